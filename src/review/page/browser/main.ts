// The page's script. It runs in the browser, and writes to the page only through `textContent`.
import { startBreakdown } from './breakdown.js'
import { startFilters } from './filters.js'

startFilters()
startBreakdown()
