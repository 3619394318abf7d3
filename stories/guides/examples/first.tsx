import { Badge, Button, Input, Stack, Switch, ThemeScope } from 'huetype'
import { useState } from 'react'

export function AnyColour() {
  const [primary, setPrimary] = useState('#ffd400')
  return (
    <ThemeScope colors={{ primary }}>
      <Stack direction="row" gap="$3" align="center" wrap>
        <Input
          type="color"
          aria-label="Brand colour"
          value={primary}
          onValueChange={setPrimary}
          css={{ width: '4rem' }}
        />
        <Button>Save</Button>
        <Button variant="soft">Share</Button>
        <Button variant="outline">Cancel</Button>
        <Badge>New</Badge>
        <Switch defaultChecked>Weekly summary</Switch>
      </Stack>
    </ThemeScope>
  )
}
