// gherkin-lint loads only `*.js` from a rules folder, with require(), so this folder is CommonJS.
// Each export is assigned by name for gplint, whose newer releases use import().
const rule = require('../dist/hosts/gherkin-lint/rule.js')

exports.name = rule.name
exports.availableConfigs = rule.availableConfigs
exports.run = rule.run
