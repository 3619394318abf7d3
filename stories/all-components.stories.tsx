import type { Meta, StoryObj } from '@storybook/react-vite'
import { Card, Grid, Heading, Link, Stack } from 'huetype'
import { createElement, type ElementType, type MouseEvent, type ReactNode } from 'react'
import { addons } from 'storybook/preview-api'
import { GROUPS } from './groups.js'

const meta: Meta = {
  title: 'All components',
  tags: ['!autodocs', 'page'],
}

export default meta

interface Drawing {
  args?: object
  render?: (args: object) => ReactNode
}

interface StoryFile {
  default: Drawing & { title: string; component: ElementType }
  Default: Drawing
}

const files = Object.values(
  import.meta.glob<StoryFile>('./components/*.stories.tsx', { eager: true }),
)

/** Following the link itself would reload Storybook, and lose the choices in its toolbar. */
function go(event: MouseEvent, storyId: string) {
  if (event.metaKey || event.ctrlKey || event.shiftKey || parent === window) return
  event.preventDefault()
  addons.getChannel().emit('selectStory', { storyId })
}

/** A component's first story, under a link to its page. */
function Sample({ file: { default: shared, Default } }: { file: StoryFile }) {
  const { title, component } = shared
  const args = { ...shared.args, ...Default.args }
  const render = Default.render ?? shared.render
  const id = `${title.replace('/', '-').toLowerCase()}--docs`
  return (
    <Card
      variant="outline"
      size="sm"
      css={{ display: 'grid', gridTemplate: 'auto 1fr / 100%', gap: '$3' }}
    >
      <Heading as="h3" size="xs">
        <Link
          href={`./?path=/docs/${id}`}
          target="_top"
          onClick={(event) => go(event, id)}
          underline="hover"
        >
          {title.split('/')[1]}
        </Link>
      </Heading>
      <div>{render ? render(args) : createElement(component, args)}</div>
    </Card>
  )
}

const Gallery = () => (
  <Stack gap="$8" css={{ maxWidth: '76rem', marginInline: 'auto', paddingBlock: '$4' }}>
    {GROUPS.map((group) => (
      <Stack key={group} gap="$3">
        <Heading size="sm">{group}</Heading>
        <Grid columns="repeat(auto-fill, minmax(min(21rem, 100%), 1fr))" gap="$3">
          {files
            .filter((file) => file.default.title.startsWith(`${group}/`))
            .map((file) => (
              <Sample key={file.default.title} file={file} />
            ))}
        </Grid>
      </Stack>
    ))}
  </Stack>
)

export const AllComponents: StoryObj = { name: 'All components', render: () => <Gallery /> }
