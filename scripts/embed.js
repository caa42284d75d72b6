// Writes the *.generated.ts modules, which carry data into the source. Git ignores them.
import { writeLexicon } from './lexicon.js'
import { writePageAssets } from './page-assets.js'

writeLexicon()
writePageAssets()
