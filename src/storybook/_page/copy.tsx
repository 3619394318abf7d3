'use client'
import { createContext, useCallback, useContext, useEffect, useState, type ReactNode } from 'react'
import { styled } from '../../style/index.js'

type Copy = (text: string, name?: string) => void

const CopyContext = /* @__PURE__ */ createContext<Copy>(() => {})

/** Gives a function that copies a text, and says so by its `name`. */
export const useCopy = (): Copy => useContext(CopyContext)

const Note = /* @__PURE__ */ styled('div', {
  position: 'fixed',
  zIndex: '$toast',
  insetInline: '1rem',
  bottom: '1.5rem',
  width: 'fit-content',
  marginInline: 'auto',
  borderRadius: '$lg',
  background: '$text',
  color: '$background',
  fontSize: '.875rem',
  overflowWrap: 'anywhere',
  pointerEvents: 'none',
  '&:not(:empty)': { padding: '.5rem 1rem', boxShadow: '$md' },
})

const SHOWN_FOR = 2500

/** Lets all inside it copy. It has its own note, since the page may already have a `Toast.Provider`. */
export function Copying({ children }: { readonly children: ReactNode }): ReactNode {
  const [note, setNote] = useState<{ text: string }>()
  useEffect(() => {
    const timer = note && setTimeout(() => setNote(undefined), SHOWN_FOR)
    return () => clearTimeout(timer)
  }, [note])
  const copy = useCallback(async (text: string, name = text) => {
    try {
      await navigator.clipboard.writeText(text)
      setNote({ text: `Copied ${name}` })
    } catch {
      setNote({ text: `The browser did not allow copying ${name}` })
    }
  }, [])
  return (
    <CopyContext value={copy}>
      {children}
      <Note role="status">{note?.text}</Note>
    </CopyContext>
  )
}
