import type { Meta, StoryObj } from '@storybook/react-vite'
import { ThemeScope } from 'huetype'
import { expect, screen, waitFor } from 'storybook/test'
import { shown } from '../components/_popup/popups.js'
import { Admin as AdminPage } from './admin.js'
import { OneTimeCode } from './one-time-code.js'

interface Args {
  brand?: string
}

const meta: Meta<Args> = {
  title: 'Examples/Store',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
  argTypes: { brand: { description: 'The one colour that themes the screen.', control: 'color' } },
  decorators: [
    (Story, { args }) => (
      <ThemeScope colors={{ primary: args.brand || undefined }}>
        <Story />
      </ThemeScope>
    ),
  ],
}

export default meta
type Story = StoryObj<Args>

export const Admin: Story = { render: () => <AdminPage /> }

export const SignIn: Story = { name: 'Sign in', render: () => <OneTimeCode /> }

export const Code: Story = {
  name: 'One-time code',
  render: () => <OneTimeCode sentTo="name@example.com" />,
}

// The rest are tests, and are left out of the sidebar.

export const OrderInGreen: Story = {
  ...Admin,
  tags: ['!dev'],
  args: { brand: '#17c964' },
  async play({ userEvent }) {
    await userEvent.click(screen.getByText('#4096'))
    await shown('dialog')
    await expect(screen.getByRole('radio', { name: 'Standard' })).toBeChecked()
  },
}

export const Filtered: Story = {
  ...Admin,
  tags: ['!dev'],
  async play({ userEvent }) {
    await userEvent.click(screen.getByText('10'))
    await screen.findByText('91–96 of 96 orders')
    await userEvent.click(screen.getByText('Filters'))
    await shown('dialog')
    await userEvent.click(screen.getByLabelText('Refunded'))
    await expect(screen.getByText('1–10 of 13 orders')).toBeInTheDocument()
  },
}

export const WrongCodeInPink: Story = {
  ...Code,
  name: 'Wrong code in pink',
  tags: ['!dev'],
  args: { brand: '#f21361' },
  async play({ userEvent }) {
    await userEvent.click(screen.getByLabelText('Code'))
    await userEvent.paste('111 111')
    await screen.findByText(/has expired/, {}, { timeout: 10_000 })
    await waitFor(() => expect(screen.getByLabelText('Code')).toHaveValue(''))
  },
}
