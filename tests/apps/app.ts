import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { serve } from '../../scripts/serve.js'
import { output, pack, root, scratch } from '../package/install.js'

// Vitest's own NODE_ENV would reach the apps' tools.
delete process.env.NODE_ENV
process.env.NEXT_TELEMETRY_DISABLED = '1'
process.env.ASTRO_TELEMETRY_DISABLED = '1'

/** A copy of one app, outside the checkout, with the packed package installed. */
export async function installApp(name) {
  const { dir: parent, remove } = await scratch()
  const dir = join(parent, name)
  await cp(join(root, 'tests/apps', name), dir, { recursive: true })
  const flags = ['--prefer-offline', '--no-audit', '--no-fund']
  await output('npm', ['install', ...flags, await pack(parent)], dir)
  return { dir, remove }
}

export async function freePort() {
  const { url, close } = await serve(() => {})
  close()
  return new URL(url).port
}

/** Starts a server, and gives the address that it prints. */
export async function start(dir, args, node = process.execPath) {
  const child = spawn(node, args, { cwd: dir })
  const server = {
    url: '',
    log: '',
    async stop() {
      if (child.exitCode === null && child.kill()) await once(child, 'exit')
    },
  }
  server.url = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      server.log += stripVTControlCharacters(`${chunk}`)
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(server.log) ?? []
      if (address) resolve(address)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.on('exit', () => reject(new Error(`The server stopped:\n${server.log}`)))
  })
  return server
}
