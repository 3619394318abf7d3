'use client'
import { useId, useState, type ReactNode } from 'react'
import { Input, Text } from '../../components/index.js'
import { styled } from '../../style/index.js'
import { clip, parseColor, toHex } from '../../tokens/color.js'

interface TextFieldProps {
  readonly label: string
  readonly value: string
  /** Gives the reason if it refuses the text. */
  readonly onChange: (text: string) => string | undefined
  readonly placeholder?: string
  readonly start?: ReactNode
}

/** Keeps what is typed, with the reason while it is refused, until the value changes otherwise. */
export function TextField({ label, value, onChange, ...rest }: TextFieldProps): ReactNode {
  const id = useId()
  const [typed, setTyped] = useState<{ text: string; over: string; error: string | undefined }>()
  if (typed && typed.over !== value) setTyped(undefined)
  function type(text: string): void {
    const error = onChange(text.trim())
    setTyped({ text, error, over: error ? value : text.trim() })
  }
  return (
    <>
      <Input
        {...rest}
        size="sm"
        dir="ltr"
        spellCheck={false}
        autoComplete="off"
        aria-label={label}
        aria-invalid={Boolean(typed?.error)}
        aria-describedby={typed?.error && id}
        value={typed?.text ?? value}
        onValueChange={type}
        css={{ minWidth: 0, '& input': { textOverflow: 'ellipsis' } }}
      />
      {typed?.error && (
        // In a row of fields, it goes below them all.
        <Text
          id={id}
          role="alert"
          size="xs"
          color="$error"
          css={{ gridColumn: '1 / -1', order: 1 }}
        >
          {typed.error}
        </Text>
      )}
    </>
  )
}

const Well = /* @__PURE__ */ styled('span', {
  display: 'block',
  flex: 'none',
  width: '$5',
  height: '$5',
  marginInlineStart: '-$1',
  borderRadius: '$sm',
  boxShadow: 'inset 0 0 0 1px $text/20',
  forcedColorAdjust: 'none',
  '&:has(:focus-visible)': { outline: '2px solid $text' },
})

const Picker = /* @__PURE__ */ styled('input', {
  display: 'block',
  width: '100%',
  height: '100%',
  padding: 0,
  border: 0,
  opacity: 0,
  cursor: 'pointer',
})

/** A colour or a token to type, and the browser's picker. `color` is what it comes to. */
export function ColorField({
  color,
  ...props
}: TextFieldProps & { readonly color: string }): ReactNode {
  const parsed = parseColor(color)
  const picker = (
    <Well style={{ backgroundColor: color }}>
      <Picker
        type="color"
        aria-label={`Pick: ${props.label}`}
        value={parsed ? toHex(clip(parsed)) : '#000000'}
        onChange={(event) => props.onChange(event.target.value)}
      />
    </Well>
  )
  return <TextField {...props} start={picker} />
}
