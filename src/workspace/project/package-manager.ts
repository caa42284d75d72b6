// Which package manager a project uses, so that advice names its own commands.
import { dirname } from 'node:path'
import { manifestIfAny } from './manifest.js'
import { findUpward } from './project.js'

/** The starts of its commands. */
export interface PackageManager {
  readonly init: string
  readonly install: string
  readonly addForDevelopment: string
  /** Runs an installed program. */
  readonly exec: string
  /** Runs a script of package.json. */
  readonly run: string
}

const MANAGERS = {
  npm: {
    init: 'npm init -y',
    install: 'npm install',
    addForDevelopment: 'npm install --save-dev',
    exec: 'npx',
    run: 'npm run',
  },
  yarn: {
    init: 'yarn init',
    install: 'yarn install',
    addForDevelopment: 'yarn add --dev',
    exec: 'yarn',
    run: 'yarn run',
  },
  pnpm: {
    init: 'pnpm init',
    install: 'pnpm install',
    addForDevelopment: 'pnpm add --save-dev',
    exec: 'pnpm exec',
    run: 'pnpm run',
  },
  bun: {
    init: 'bun init -y',
    install: 'bun install',
    addForDevelopment: 'bun add --dev',
    exec: 'bunx',
    run: 'bun run',
  },
} satisfies Record<string, PackageManager>

const BY_LOCK_FILE: Readonly<Record<string, PackageManager>> = {
  'yarn.lock': MANAGERS.yarn,
  'pnpm-lock.yaml': MANAGERS.pnpm,
  'bun.lock': MANAGERS.bun,
  'bun.lockb': MANAGERS.bun,
  'package-lock.json': MANAGERS.npm,
}

/** Going by package.json, and else by the nearest lock file. */
export function packageManagerOf(folder: string): PackageManager {
  const { packageManager } = manifestIfAny(findUpward(folder, 'package.json') ?? '')
  const declared = Object.entries(MANAGERS).find(([name]) =>
    String(packageManager).startsWith(`${name}@`),
  )
  if (declared) return declared[1]
  const locks = Object.entries(BY_LOCK_FILE).flatMap(([name, manager]) => {
    const path = findUpward(folder, name)
    return path === undefined ? [] : { manager, depth: dirname(path).length }
  })
  // All these folders lie on the way up from `folder`, so the longest path is the nearest.
  return locks.sort((a, b) => b.depth - a.depth)[0]?.manager ?? MANAGERS.npm
}

/** Under Yarn's Plug'n'Play there is no node_modules. */
export function usesPlugAndPlay(folder: string): boolean {
  return findUpward(folder, '.pnp.cjs') !== undefined
}
