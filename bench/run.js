// `npm run bench` runs every benchmark, and `npm run bench -- runner types` only those.
import { availableParallelism, cpus } from 'node:os'
import { removeFolders } from './measure.js'

const ALL = ['lint', 'runner', 'audit', 'types', 'migrate', 'translate', 'review', 'editor']
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
const unknown = names.find((name) => !ALL.includes(name))
if (unknown) throw new Error(`There is no benchmark '${unknown}'. Choose from ${ALL.join(', ')}.`)

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`)
try {
  for (const name of names) {
    console.log(`\n${name}`)
    await (await import(`./${name}.js`)).run()
  }
} finally {
  removeFolders()
}
