import type { TSESLint } from '@typescript-eslint/utils'
import { slotOf } from '../../parser/step/suffixes.js'
import { onDeclarations, OPTIONS, type RuleContext } from './declarations.js'
import { wordOf } from './name.js'

export const slotOrder: TSESLint.RuleModule<'order', RuleContext['options']> = {
  meta: {
    type: 'suggestion',
    docs: { description: "Require a name's Sumerish suffixes to be in slot order" },
    schema: OPTIONS,
    messages: { order: "'{{name}}' has {{early}} before {{late}}. Rename it to '{{sorted}}'." },
  },
  create: (context) =>
    onDeclarations(context, ({ id, root, suffixes }) => {
      // In `itemsIsEn`, `En` stands too `late` and `Is` too `early`. Only the first such pair is named.
      const late = suffixes.find((suffix, index) =>
        suffixes.slice(0, index).some((earlier) => slotOf(earlier) > slotOf(suffix)),
      )
      if (!late) return
      const early = suffixes.find((candidate) => slotOf(candidate) > slotOf(late))
      if (!early) return
      const inSlotOrder = suffixes.toSorted((a, b) => slotOf(a) - slotOf(b))
      const sorted = root + inSlotOrder.map(wordOf).join('')
      const data = {
        name: id.name,
        early: `-${early} (slot ${slotOf(early)})`,
        late: `-${late} (slot ${slotOf(late)})`,
        sorted,
      }
      context.report({ node: id, messageId: 'order', data })
    }),
}
