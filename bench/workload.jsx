import { useEffect } from 'react'

function Switch({ library, controls }) {
  const setMode = library.useSetMode()
  useEffect(() => void Object.assign(controls, { setMode }))
  return null
}

/** `children` under a library's provider. `controls` is given a `setMode`. */
export const page = (library, children, controls) => (
  <library.Provider>
    {controls && <Switch library={library} controls={controls} />}
    <div>{children}</div>
  </library.Provider>
)
