import { useState, useSyncExternalStore } from 'react'
import { css, dark, globalCss, keyframes, Panel, styled } from '../stitches.config'

const reset = globalCss({ body: { margin: '$5' }, div: { paddingLeft: 0 } })
const note = css({ color: '$brand', variants: { loud: { true: { fontWeight: 700 } } } })
const fade = keyframes({ to: { opacity: 0.5 } })
const Faded = styled(Panel, { animation: `${fade} 0s forwards`, marginTop: '$1' })
const Late = styled(Panel, { px: '7px' })

const never = () => () => {}

// Each request renders it anew, in a process that has rendered it before.
export const getServerSideProps = () => ({ props: {} })

export default function Page() {
  reset()
  const [isDark, setDark] = useState(false)
  const isHydrated = useSyncExternalStore(
    never,
    () => true,
    () => false,
  )
  return (
    <main className={isDark ? dark : undefined}>
      <Panel id="panel" roomy css={{ marginTop: '$5' }} />
      <Faded id="faded" roomy />
      <p id="note" className={note({ loud: true })} />
      <section className={dark}>
        <Panel id="themed" />
      </section>
      <button disabled={!isHydrated} onClick={() => setDark(true)}>
        Dark
      </button>
      {isDark && <Late id="late" />}
    </main>
  )
}
