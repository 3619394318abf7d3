import type { Root } from 'postcss'
import { dig, type Token } from '../model.js'
import { EXTENSION, groupsWith, startsWithMark } from '../own-format.js'
import type { Files } from './files.js'

/** The `OwnSettings` in a sheet's second comment. */
function settingsOf({ nodes: [, second] }: Root): unknown {
  const text = second?.type === 'comment' ? second.text : ''
  try {
    return text.startsWith(`${EXTENSION} `) ? JSON.parse(text.slice(EXTENSION.length)) : undefined
  } catch {
    return undefined
  }
}

/** For a sheet that huetype wrote, a function that gives the exact place of a variable. */
export function ownSheet(
  files: Files,
  sheet: Root,
): ((variable: string) => Pick<Token, 'home' | 'path'> | undefined) | undefined {
  if (sheet.first?.type !== 'comment' || !startsWithMark(sheet.first.text)) return undefined
  const settings = settingsOf(sheet)
  files.noteModes(dig(settings, 'modes'))
  const groups = groupsWith(dig(settings, 'scales'))
  return (variable) => {
    const [home, group] = groups.find(([, each]) => variable.startsWith(`--${each}-`)) ?? []
    // A colour's variable does not say where its shade starts.
    if (!group || home === 'colors') return undefined
    return { home, path: [group, variable.slice(group.length + 3)] }
  }
}
