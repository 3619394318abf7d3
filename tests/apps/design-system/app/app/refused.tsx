// `next build` checks this file, and fails if one of these lines compiles.
import { Action, Chip, Picker, styled } from '@acme/ui'
import { Button } from 'huetype'

export const Refused = () => (
  <>
    {/* @ts-expect-error a misspelt token, through the library's util */}
    <Chip css={{ px: '$guter' }} />
    {/* @ts-expect-error the library is strict */}
    <Action css={{ color: 'red' }} />
    {/* @ts-expect-error the library's theme lacks it */}
    <Chip color="$coral" />
    {/* @ts-expect-error a value that the look does not add */}
    <Button variant="rased" />
    {/* @ts-expect-error no item has this value */}
    <Picker items={['Small']} defaultValue="Huge" />
  </>
)

// @ts-expect-error the library's own styled is still checked
export const Wrong = styled('p', { color: '$ink-800' })
