import type { Meta, StoryObj } from '@storybook/react-vite'
import { ThemeScope, Toast } from 'huetype'
import { expect, screen, waitFor } from 'storybook/test'
import { shown } from '../components/_popup/popups.js'
import { Customers as CustomersPage } from './customers.js'
import { Dashboard as DashboardPage } from './dashboard.js'
import { Settings as SettingsPage } from './settings.js'
import { Shell } from './shell.js'
import { SignIn as SignInPage } from './sign-in.js'

interface Args {
  brand?: string
}

const meta: Meta<Args> = {
  title: 'Examples',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
  argTypes: { brand: { description: 'The one colour that themes the screen.', control: 'color' } },
  decorators: [
    (Story, { args }) => (
      <ThemeScope colors={{ primary: args.brand || undefined }}>
        <Toast.Provider>
          <Story />
        </Toast.Provider>
      </ThemeScope>
    ),
  ],
}

export default meta
type Story = StoryObj<Args>

export const Dashboard: Story = {
  render: () => (
    <Shell page="Dashboard">
      <DashboardPage />
    </Shell>
  ),
}

export const Customers: Story = {
  render: () => (
    <Shell page="Customers">
      <CustomersPage />
    </Shell>
  ),
}

export const Settings: Story = {
  render: () => (
    <Shell page="Settings">
      <SettingsPage />
    </Shell>
  ),
}

export const SignIn: Story = { name: 'Sign in', render: () => <SignInPage /> }

// The rest are tests, and are left out of the sidebar.

export const NewInvoiceInYellow: Story = {
  ...Dashboard,
  tags: ['!dev'],
  args: { brand: '#ffd400' },
  async play({ userEvent }) {
    await userEvent.click(screen.getByRole('button', { name: 'New invoice' }))
    await shown('dialog')
    await expect(screen.getByRole('button', { name: 'Create draft' })).toHaveStyle({
      backgroundColor: '#ffd400',
    })
  },
}

export const BillingInPink: Story = {
  ...Settings,
  tags: ['!dev'],
  args: { brand: '#f21361' },
  async play({ userEvent }) {
    await userEvent.click(screen.getByRole('tab', { name: 'Billing' }))
    await userEvent.click(screen.getByRole('radio', { name: 'Starter' }))
    await userEvent.click(screen.getByRole('button', { name: 'Discard' }))
    await waitFor(() => expect(screen.getByRole('radio', { name: 'Team' })).toBeChecked())
    await expect(screen.getByRole('button', { name: 'Discard' })).toHaveFocus()
  },
}

export const WrongPasswordInGreen: Story = {
  ...SignIn,
  name: 'Wrong password in green',
  tags: ['!dev'],
  args: { brand: '#17c964' },
  async play({ userEvent }) {
    await userEvent.type(screen.getByLabelText('Email'), 'name@example.com')
    await userEvent.type(screen.getByLabelText('Password'), 'secret{Enter}')
    await screen.findByText(/do not match/, {}, { timeout: 10_000 })
    await expect(screen.getByLabelText('Email')).toHaveValue('name@example.com')
  },
}
