// The page's script. It runs in the browser.
import { startBreakdown } from './breakdown.js'
import { colourChains } from './chains.js'
import { startControls } from './controls.js'
import { startSwitches } from './switches.js'

colourChains(document)
startSwitches()
startControls()
startBreakdown()
