import { Button, GlobalStyles, Link, Select } from 'huetype'
import { Suspense } from 'react'
import { Await, Link as RouterLink, useLoaderData } from 'react-router'

export const links = () => [{ rel: 'icon', href: 'data:,' }]

export const loader = () => ({ slow: new Promise((done) => setTimeout(done, 300, 'Late')) })

export default function Other() {
  const { slow } = useLoaderData()
  return (
    <>
      <GlobalStyles css={{ body: { order: 3 } }} />
      <Link as={RouterLink} to="/">
        Back
      </Link>
      <Select aria-label="Size" items={['Small', 'Large']} />
      <Suspense fallback={<GlobalStyles css={{ body: { cursor: 'wait' } }} />}>
        <Await resolve={slow}>
          {(text) => (
            <Button id="late" css={{ marginTop: '$9' }}>
              {text}
            </Button>
          )}
        </Await>
      </Suspense>
    </>
  )
}
