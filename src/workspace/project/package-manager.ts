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

/** The package manager that package.json declares, else that of the nearest lock file, else npm. */
export function packageManagerOf(folder: string): PackageManager {
  // Such as "pnpm@9.1.0".
  const { packageManager: declared } = manifestIfAny(findUpward(folder, 'package.json') ?? '')
  for (const [name, manager] of Object.entries(MANAGERS)) {
    if (String(declared).startsWith(`${name}@`)) return manager
  }
  const locks = Object.entries(BY_LOCK_FILE).flatMap(([name, manager]) => {
    const path = findUpward(folder, name)
    return path === undefined ? [] : { manager, folder: dirname(path) }
  })
  // All these folders lie on the way up from `folder`, so the longest path is the nearest.
  const [nearest] = locks.sort((a, b) => b.folder.length - a.folder.length)
  return nearest?.manager ?? MANAGERS.npm
}

/** Whether a folder comes under Yarn's Plug'n'Play, where there is no node_modules. */
export function usesPlugAndPlay(folder: string): boolean {
  return findUpward(folder, '.pnp.cjs') !== undefined
}
