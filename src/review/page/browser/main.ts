// The page's script. It runs in the browser.
import { startBreakdown } from './breakdown.js'
import { colourChains } from './chains.js'
import { startControls } from './controls.js'

colourChains(document)
startControls()
startBreakdown()
