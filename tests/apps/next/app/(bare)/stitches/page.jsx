import { Panel, styled } from '../../../stitches.config'

const Title = styled('h1', { margin: '$1', [`${Panel} &`]: { margin: '$5' } })

export default function Page() {
  return (
    <Panel id="panel" roomy={{ '@initial': false, '@wide': true }} css={{ marginTop: '$5' }}>
      <Title>From a Server Component</Title>
    </Panel>
  )
}
