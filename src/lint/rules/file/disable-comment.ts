import type { Rule } from '../../rule.js'

export const disableComment: Rule<'disable-comment'> = {
  name: 'disable-comment',
  severity: 'warning',
  description: 'A disable comment that is misspelled, names an unknown rule or suppresses nothing.',
  example: {
    wrong: '# sumerish-disable-next-line swap-test\nGiven Login-me-is',
    right:
      '# sumerish-disable-next-line not-sumerish -- shared with the web team\nGiven I am logged in',
  },
}
