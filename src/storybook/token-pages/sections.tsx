'use client'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { Button, Heading, Stack, Text } from '../../components/index.js'
import { countOf, firstOf, type Section } from './catalogue.js'
import { Specimens } from './specimens.js'
import { Swatches, type Ground } from './swatches.js'

/** How many tokens are drawn at once. More follow as the reader nears the end. */
const BATCH = 300

function More({ left, onMore }: { readonly left: number; readonly onMore: () => void }): ReactNode {
  const button = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    const observer = new IntersectionObserver(([seen]) => seen?.isIntersecting && onMore(), {
      rootMargin: '600px',
    })
    observer.observe(button.current!)
    return () => observer.disconnect()
  }, [onMore])
  return (
    <Button ref={button} variant="soft" css={{ alignSelf: 'center' }} onClick={onMore}>
      Show more ({left} left)
    </Button>
  )
}

const HINTS = {
  colors:
    'Click a name or a value to copy it. Each figure is the contrast on $background. AA marks 4.5:1 or more, enough for text.',
  motion: 'Point at a row, or move the focus into it, to play it.',
} as Partial<Record<Section['page'], string>>

interface SectionsProps {
  readonly sections: readonly Section[]
  readonly ground: Ground
}

export function Sections({ sections, ground }: SectionsProps): ReactNode {
  const [count, setCount] = useState(BATCH)
  const left = countOf(sections) - count
  return (
    <Stack gap="2rem">
      {firstOf(sections, count).map((section, index) => (
        <Stack key={`${section.scale} ${section.title}`} gap=".75rem">
          <div>
            <Heading size="xs">{section.title}</Heading>
            {index === 0 && HINTS[section.page] && (
              <Text size="sm" color="$muted">
                {HINTS[section.page]}
              </Text>
            )}
          </div>
          {section.scale === 'colors' ? (
            <Swatches section={section} ground={ground} />
          ) : (
            <Specimens section={section} />
          )}
        </Stack>
      ))}
      {left > 0 && <More left={left} onMore={() => setCount(count + BATCH)} />}
    </Stack>
  )
}
