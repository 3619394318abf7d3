'use client'
import type { ReactNode } from 'react'
import { useTextControl, type TextControlProps } from '../_form/text-control.js'

/** The client half of `Textarea`. */
export const TextareaRoot = (props: TextControlProps<'textarea'>): ReactNode => (
  <textarea {...useTextControl(props)} />
)
