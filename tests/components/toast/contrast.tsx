import { Toast, useToast } from 'huetype'
import { useEffect } from 'react'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'
import { popupWith } from '../_popup/popups.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

const signs = () =>
  [...document.querySelectorAll('svg')].map((sign) => edgeProbe('sign', sign, 'color'))

test('a toast, its sign, its buttons and its focus ring are readable in any colour', async () => {
  function Notify() {
    const toast = useToast()
    useEffect(() => {
      const action = { label: 'action', onClick() {} }
      toast.add({ title: 'title', description: 'description', action, timeout: 0 })
    }, [toast])
    return null
  }
  renderThemed(
    <Toast.Provider>
      <Notify />
    </Toast.Provider>,
  )
  const ring = edgeProbe('ring', await popupWith('title'), 'outline-color')
  expect(failuresOf([...everyText(), ...signs(), ring])).toEqual([])
})
