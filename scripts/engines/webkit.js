// Safari's engine: WebKitGTK on a virtual screen, driven by WebDriver.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { findOnPath } from '../browser.js'
import { serve } from '../serve.js'

const SCREEN = '200x200x24'
/** With no window manager, the focus is where the pointer is: mid-screen, on the toolbar's edge. */
const CORNER = { x: 99, y: 99 }
const PATIENCE = 120_000

export const findWebKit = () => findOnPath(['Xvfb']) && findOnPath(['WebKitWebDriver'])

/** Calls `attempt` until it does not throw. @template T @param {() => Promise<T>} attempt */
async function retry(attempt) {
  for (const end = Date.now() + PATIENCE / 4; ; await sleep(50)) {
    try {
      return await attempt()
    } catch (error) {
      if (Date.now() > end) throw error
    }
  }
}

/** Settings that shrink the browser's toolbar, which would keep its window wider than a phone. */
function writeSettings() {
  const folder = mkdtempSync(join(tmpdir(), 'huetype-webkit-'))
  mkdirSync(join(folder, 'gtk-3.0'))
  const css = 'button, entry, image { min-width: 0; margin: 0; padding: 0; border: 0 }'
  writeFileSync(join(folder, 'gtk-3.0', 'gtk.css'), css)
  return folder
}

/** Starts the screen and the driver. They end with `stop`, or with this process. */
async function startDriver() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', SCREEN, '-terminate'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE) })
  const free = await serve(() => {})
  free.close()
  const settings = writeSettings()
  const driver = spawn('WebKitWebDriver', [`--port=${new URL(free.url).port}`, '--host=local'], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      XDG_CONFIG_HOME: settings,
      GDK_BACKEND: 'x11',
      // With no GPU, painting on one is emulated, at many times the cost.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    },
  })
  // The browser ends when its screen does.
  const stop = () => {
    process.off('exit', stop).off('SIGTERM', quit).off('SIGINT', quit)
    driver.kill()
    screen.kill()
    rmSync(settings, { recursive: true, force: true })
  }
  const quit = () => process.exit(1)
  process.on('exit', stop).on('SIGTERM', quit).on('SIGINT', quit)
  return { url: free.url, stop }
}

/** @returns {Promise<import('./driver.js').Driver>} */
export async function openWebKit() {
  const { url, stop } = await startDriver()
  /** @type {(method: string, path: string, body?: object) => Promise<any>} */
  const send = async (method, path, body) => {
    const response = await fetch(url + path, {
      method,
      ...(body && { body: JSON.stringify(body) }),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }
  const alwaysMatch = { timeouts: { script: PATIENCE } }
  const { sessionId, capabilities } = await retry(() => send('GET', '/status'))
    .then(() => send('POST', '/session', { capabilities: { alwaysMatch } }))
    .catch((error) => {
      stop()
      throw error
    })
  const session = `/session/${sessionId}`
  /** @param {string} expression */
  const run = (expression) =>
    send('POST', `${session}/execute/sync`, { script: `return (${expression})`, args: [] })

  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (address) => send('POST', `${session}/url`, { url: address }),
    run,
    // WebDriver sizes the window, which also holds a toolbar.
    resize: (width, height) =>
      retry(async () => {
        const [innerWidth, innerHeight, toolbar] = await run(
          '[innerWidth, innerHeight, outerHeight - innerHeight]',
        )
        if (innerWidth === width && innerHeight === height) return
        await send('POST', `${session}/window/rect`, { ...CORNER, width, height: height + toolbar })
        throw new Error(`WebKit stays at ${innerWidth}x${innerHeight}, not ${width}x${height}.`)
      }),
    async click(value) {
      const element = await send('POST', `${session}/element`, { using: 'css selector', value })
      await send('POST', `${session}/element/${String(Object.values(element)[0])}/click`, {})
    },
    screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session).finally(stop),
  }
}
