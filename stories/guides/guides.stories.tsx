import type { Meta, StoryObj } from '@storybook/react-vite'
import { source } from '../source.js'
import { AnyColour as AnyColourExample } from './examples/first.js'
import anyColourCode from './examples/first.tsx?raw'
import { Tokens as TokensExample } from './examples/tokens.js'
import tokensCode from './examples/tokens.tsx?raw'
import { Variants as VariantsExample } from './examples/variants.js'
import variantsCode from './examples/variants.tsx?raw'
import { Wrapping as WrappingExample } from './examples/wrapping.js'
import wrappingCode from './examples/wrapping.tsx?raw'
import { Chips as ChipsExample } from './examples/chips.js'
import chipsCode from './examples/chips.tsx?raw'
import { ToneColors as ToneColorsExample } from './examples/tone-colors.js'
import toneColorsCode from './examples/tone-colors.tsx?raw'
import { OwnModes as OwnModesExample } from './examples/own-modes.js'
import ownModesCode from './examples/own-modes.tsx?raw'
import { Showing as ShowingExample } from './examples/showing.js'
import showingCode from './examples/showing.tsx?raw'
import { System as SystemExample } from './examples/system.js'
import systemCode from './examples/system.tsx?raw'

const meta: Meta = { title: 'Guides/Live examples', tags: ['!autodocs', '!dev'] }

export default meta

export const AnyColour: StoryObj = {
  render: () => <AnyColourExample />,
  parameters: source(anyColourCode),
}

export const Tokens: StoryObj = { render: () => <TokensExample />, parameters: source(tokensCode) }

export const Variants: StoryObj = {
  render: () => <VariantsExample />,
  parameters: source(variantsCode),
}

export const Wrapping: StoryObj = {
  render: () => <WrappingExample />,
  parameters: source(wrappingCode),
}

export const Chips: StoryObj = { render: () => <ChipsExample />, parameters: source(chipsCode) }

export const ToneColors: StoryObj = {
  render: () => <ToneColorsExample />,
  parameters: source(toneColorsCode),
}

export const OwnModes: StoryObj = {
  render: () => <OwnModesExample />,
  parameters: source(ownModesCode),
}

export const Showing: StoryObj = {
  render: () => <ShowingExample />,
  parameters: source(showingCode),
}

export const System: StoryObj = { render: () => <SystemExample />, parameters: source(systemCode) }
