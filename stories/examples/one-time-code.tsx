import { Alert, Avatar, Button, Card, Field, Grid, Heading, Input, Link } from 'huetype'
import { Meter, OtpField, PasswordInput, Stack, Text } from 'huetype'
import { useActionState, useState, type ReactNode } from 'react'
import { money, ORDERS } from './admin-data.js'
import { StatusBadge } from './admin-drawers.js'
import { Icon } from './admin-icons.js'
import { Brand } from './admin-navigation.js'

/** Stands for a server, which takes one code. */
async function verify(_: unknown, form: FormData) {
  await new Promise((done) => setTimeout(done, 500))
  return form.get('code') === '246810' ? 'right' : 'wrong'
}

const Intro = ({ title, children }: { title: string; children: ReactNode }) => (
  <Stack gap="$2">
    <Heading as="h1">{title}</Heading>
    <Text size="sm" color="$muted">
      {children}
    </Text>
  </Stack>
)

const Credentials = ({ onDone }: { onDone: (email: string) => void }) => (
  <Stack as="form" action={(form) => onDone(form.get('email') as string)} gap="$5">
    <Intro title="Welcome back">Sign in, and we will send you a code.</Intro>
    <Field label="Email">
      <Input
        name="email"
        type="email"
        size="lg"
        autoComplete="username"
        placeholder="name@example.com"
        required
      />
    </Field>
    <Field label="Password">
      <PasswordInput name="password" size="lg" autoComplete="current-password" required />
    </Field>
    <Button type="submit" size="lg">
      Continue
    </Button>
    <Link href="#reset" target="_self" size="sm" css={{ alignSelf: 'center' }}>
      Forgot your password?
    </Link>
  </Stack>
)

function Code({ email, onBack }: { email: string; onBack: () => void }) {
  const [result, submit, pending] = useActionState(verify, undefined)
  if (result === 'right')
    return (
      <Alert color="$success" title="You are signed in">
        {email}
      </Alert>
    )
  return (
    <Stack as="form" action={submit} gap="$5">
      <Avatar name="" aria-hidden size="lg">
        <Icon name="mail" />
      </Avatar>
      <Intro title="Check your email">
        We sent a six-digit code to{' '}
        <Text color="$text" weight="$medium">
          {email}
        </Text>
        . It works for ten minutes.
      </Intro>
      <Field
        label="Code"
        description="In this example, it is 246810."
        error={result === 'wrong' && !pending && 'That code is wrong, or has expired.'}
      >
        <OtpField
          name="code"
          size="lg"
          required
          autoSubmit
          autoFocus
          readOnly={pending}
          css={{ width: '100%' }}
        />
      </Field>
      <Button type="submit" size="lg" loading={pending}>
        Verify
      </Button>
      <Link as="button" type="button" size="sm" onClick={onBack} css={{ alignSelf: 'center' }}>
        Use another email
      </Link>
    </Stack>
  )
}

const Preview = () => (
  <Stack gap="$8" css={{ width: '100%', maxWidth: '25rem' }}>
    <Heading size="lg">Every order, payment and parcel in one place.</Heading>
    <Card css={{ backgroundColor: '$background', boxShadow: '$md' }}>
      <Stack>
        {ORDERS.slice(0, 3).map(({ id, customer, total, status }) => (
          <Stack key={id} direction="row" align="center" gap="$3">
            <Avatar name={customer} aria-hidden />
            <Stack gap="$0" css={{ flex: 1 }}>
              <Text size="sm" weight="$medium">
                {customer}
              </Text>
              <Text size="xs" color="$muted">
                {money(total)}
              </Text>
            </Stack>
            <StatusBadge status={status} />
          </Stack>
        ))}
        <Meter label="Shipped this week" value={82} css={{ marginTop: '$2' }} />
      </Stack>
    </Card>
  </Stack>
)

/** A password, and then a code. With `sentTo`, it starts at the code. */
export function OneTimeCode({ sentTo = '' }: { sentTo?: string }) {
  const [email, setEmail] = useState(sentTo)
  return (
    <Grid columns={{ '@initial': 1, '@lg': 2 }} gap="$0" css={{ minHeight: '100dvh' }}>
      <Stack as="main" gap="$8" css={{ padding: '$6', '@lg': { padding: '$8' } }}>
        <Brand />
        <Stack css={{ width: '100%', maxWidth: '22rem', margin: 'auto', paddingBottom: '$12' }}>
          {email ? (
            <Code email={email} onBack={() => setEmail('')} />
          ) : (
            <Credentials onDone={setEmail} />
          )}
        </Stack>
      </Stack>
      <Card
        as="aside"
        color="$primary"
        variant="soft"
        css={{
          display: 'none',
          placeItems: 'center',
          margin: '$3',
          padding: '$12',
          '@lg': { display: 'grid' },
        }}
      >
        <Preview />
      </Card>
    </Grid>
  )
}
