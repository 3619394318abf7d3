// Shows one story at a time in a plain page, with our Storybook's decorators and none of its UI.
import { composeStories } from '@storybook/react-vite'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { userEvent, within } from 'storybook/test'
import preview from '../.storybook/preview.js'

const frame = () => new Promise((done) => requestAnimationFrame(done))

/** Waits for popups to be placed, then ends each animation, or holds one that has no end. */
export async function settle() {
  do await frame()
  while (document.querySelector('[data-starting-style]'))
  await frame()
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish()
    else {
      animation.pause()
      animation.currentTime = 0
    }
  }
}

/**
 * @param {Record<string, any>} files Story files by path. A module whose default export is a
 *   component counts as a file with one story, `Default`.
 */
export function createStage(files) {
  const main = /** @type {HTMLElement} */ (document.querySelector('main'))
  /** @type {import('react-dom/client').Root | undefined} */
  let root
  /** @type {(path: string, globals?: object) => Record<string, any>} */
  const storiesOf = (path, globals) => {
    const file = files[path]
    const isStoryFile = typeof file.default !== 'function'
    return composeStories(
      isStoryFile ? file : { default: { component: file.default }, Default: {} },
      {
        ...preview,
        initialGlobals: { ...preview.initialGlobals, ...globals },
      },
    )
  }
  return {
    list: () =>
      Object.keys(files).flatMap((path) =>
        Object.keys(storiesOf(path)).map((name) => ({ path, name })),
      ),
    /** @param {{ path: string, name: string, globals?: object, play?: boolean }} story */
    async show({ path, name, globals, play }) {
      const Story = storiesOf(path, globals)[name]
      root?.unmount()
      document.body.style.margin = Story.parameters.layout === 'fullscreen' ? '0' : '1rem'
      /** @type {unknown[]} */
      const errors = []
      const next = (root = createRoot(main, { onUncaughtError: (error) => errors.push(error) }))
      flushSync(() => next.render(<Story />))
      if (errors.length > 0) throw errors[0]
      if (play) await Story.play?.({ canvasElement: main, canvas: within(main), userEvent })
      await settle()
    },
  }
}
