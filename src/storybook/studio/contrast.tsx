'use client'
import { useMemo, type ReactNode } from 'react'
import { Alert, Button, Stack } from '../../components/index.js'
import { checkContrast, type ContrastProblem, type Theme } from '../../tokens/index.js'
import { withColor } from './draft.js'
import type { Actions } from './use-draft.js'

/** One change mends all of a token's pairs in a mode, so only its worst is listed. */
function worstOfEach(problems: readonly ContrastProblem[]): ContrastProblem[] {
  const worst = new Map<string, ContrastProblem>()
  for (const problem of problems) {
    const key = problem.mode + problem.token
    if (problem.ratio < (worst.get(key)?.ratio ?? Infinity)) worst.set(key, problem)
  }
  return [...worst.values()]
}

interface ContrastProps {
  readonly theme: Theme
  readonly change: Actions['change']
}

export function Contrast({ theme, change }: ContrastProps): ReactNode {
  const problems = useMemo(() => worstOfEach(checkContrast(theme)), [theme])
  if (problems.length === 0) {
    return (
      <Alert role="status" color="$success">
        Text and outlines reach WCAG AA in every mode.
      </Alert>
    )
  }
  const title = `${problems.length} contrast ${problems.length > 1 ? 'problems' : 'problem'}`
  return (
    <Alert role="status" color="$warning" title={title}>
      <Stack as="ul" gap="$1" css={{ maxHeight: '8rem', margin: 0, padding: 2, overflow: 'auto' }}>
        {problems.map(({ mode, token, foreground, background, ratio, required, suggestion }) => (
          <Stack
            as="li"
            key={mode + token}
            direction="row"
            gap="$2"
            align="center"
            justify="between"
            wrap
          >
            <span>
              In {mode}, {foreground} on {background} is {ratio}:1, below {required}:1.
            </span>
            <Button
              size="sm"
              variant="outline"
              color="$warning"
              onClick={() => change((last) => withColor(last, mode, token.slice(1), suggestion))}
            >
              Set {token} to {suggestion}
            </Button>
          </Stack>
        ))}
      </Stack>
    </Alert>
  )
}
