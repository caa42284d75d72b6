// "Fix these first": the topics of a review's notes, from the most pressing down.
import type { RuleName } from '../../lint/rules/index.js'
import type { Topic } from '../model.js'
import type { PlacedNote } from '../walk.js'
import { NEGATIVE_ONLY_TITLE } from './negative-only.js'
import { topicOfRule } from './notes.js'
import { PLAIN_CHECK } from './plain-checks.js'

const SHOWN_PLACES = 3
const LEVELS_WORST_FIRST = ['error', 'warning', 'advice'] as const
const REWORD = 'The note at each step gives the right form.'

interface TopicWords {
  readonly title: string
  readonly advice: string
}

const about = (title: string, advice: string): TopicWords => ({ title, advice })

/**
 * In words for a tester, and in order: first what lets a scenario pass unchecked or not run, last
 * what is only style.
 */
const TOPICS: Record<RuleName | 'plain-check', TopicWords> = {
  'unproven-check': about(
    'Checks that were never seen to fail',
    'In an audit they passed whatever had happened. Ask a developer what they look at.',
  ),
  'ignored-value': about(
    'Values that make no difference',
    'In an audit their steps passed with other values too. Ask a developer to compare them.',
  ),
  'early-negative': about(
    'Negated steps that look too soon',
    'A moment later they no longer held. Use -no-will, or check something positive first.',
  ),
  'idle-action': about(
    'Scenarios that pass without their actions',
    'That is right only where nothing is meant to happen. Elsewhere, check what the action changes.',
  ),
  'gherkin-syntax': about(
    'Files that Cucumber cannot read',
    'None of their scenarios run. Fix the line that the note names.',
  ),
  'size-limit': about('Files or steps too large to check', 'Split them up.'),
  'stray-step': about(
    'Steps that never run',
    'Cucumber takes them for description. Start each with Given, When or Then, spelled just so.',
  ),
  'never-runs': about(
    'Scenarios that test nothing',
    'They lack their steps, or their Examples lack rows or a column. The note at each says which.',
  ),
  'lost-verdict': about(
    'Checks whose answer is ignored',
    'Their steps can pass whatever is true. Ask a developer to fix them.',
  ),
  'missing-for': about(
    'Steps that say "stays", but look only until it is so',
    'They pass even if it stops being so a moment later. Give each a header such as [for 2s]:.',
  ),
  'stray-wait': about(
    'Waits that are only wording',
    "Their steps don't wait as they say. The note at each step gives the form that does.",
  ),
  'stray-window': about(
    'Time limits that are only wording',
    'Their steps can pass after that time. Put it in a header, such as [2s]:.',
  ),
  'no-check': about(
    'Scenarios without a Then',
    'They check nothing, so they pass whatever the outcome. Add a Then that says what should be true.',
  ),
  'negative-only': about(
    NEGATIVE_ONLY_TITLE,
    'Nothing shows that they can ever be true, so their steps may pass whatever happens. Add a scenario in which it is true. If only the negative is defined, ask a developer for the positive.',
  ),
  'unused-column': about(
    'Examples columns that nothing uses',
    'Their values make no difference, so rows may test less than they seem to. Use each in a step, or remove it.',
  ),
  'duplicate-scenario': about(
    'Scenarios that repeat another',
    'The copy may lack the change that its name promises. Give it that change, or remove it.',
  ),
  'english-keyword': about(
    'English steps under the wrong keyword',
    'An action under Then reads as a check, and a check under When as none. Change the keyword.',
  ),
  'keyword-role': about(
    'Steps under the wrong keyword',
    'A Then must check and a When must act. Change the keyword or the step.',
  ),
  'invalid-definition': about(
    'Definitions that stop the whole run',
    'Ask a developer to fix them.',
  ),
  'undefined-step': about(
    'Steps without a definition',
    'No code stands behind them. Correct the wording, or ask a developer for the definition.',
  ),
  'ambiguous-step': about(
    'Steps with several definitions',
    'Cucumber cannot choose. Ask a developer to keep one.',
  ),
  'unchecked-step': about(
    'Steps whose definition is unknown',
    'Some definitions could not be read, so these may have none. A run will show, or a developer can tell.',
  ),
  'verdict-as-boolean': about(
    'Checks that misread a comparison',
    'Their steps can fail although they are true. Ask a developer to fix them.',
  ),
  'unknown-placeholder': about(
    'Placeholders without a column',
    'Use the name of a column in the Examples.',
  ),
  'one-head': about(
    'Steps that say nothing, or two things',
    'Make each step do or state exactly one thing.',
  ),
  'root-collision': about('Words that read as a suffix', 'Join them, as in Signin.'),
  'stray-negation': about('Words that look like a negation', 'Use the suffix -no.'),
  'unknown-suffix': about('Unknown suffixes', REWORD),
  'chain-order': about('Suffixes in the wrong order', REWORD),
  'duplicate-suffix': about('Repeated suffixes', REWORD),
  'chain-syntax': about('Stray characters', 'The note at each step says what to do with them.'),
  'context-first': about('Faulty headers', 'A header such as [Checkout/2s]: comes first.'),
  'root-binding': about(
    'Loose words that should be suffixes',
    'The note at each step names the suffix.',
  ),
  'example-shape': about('Examples that split a step', 'Put the placeholder in quotes.'),
  'conflicting-suffix': about('Suffixes that contradict each other', 'Keep the one that is meant.'),
  'several-rounds': about(
    'Scenarios with several When-Then rounds',
    'When one fails, it is unclear which behaviour broke. Give each round its own scenario.',
  ),
  'long-scenario': about(
    'Long scenarios',
    'The point gets lost in them. Fold details into one step that says what matters, or split the scenario.',
  ),
  'long-background': about(
    'Long Backgrounds',
    'A reader must keep all of it in mind. Fold details into one step that says what matters.',
  ),
  'screen-step': about(
    'Steps about the screen',
    'They break when the screen changes. Say what the person wants to do, not what they press.',
  ),
  'long-chain': about(
    'Steps with an overlong chain',
    'They are hard to take in. Split the chain in two, or use a shorter root.',
  ),
  'duplicate-name': about(
    'Scenarios without a name of their own',
    'A report cannot tell them apart. Name each after what sets it apart.',
  ),
  'not-sumerish': about(
    'Steps not yet in Sumerish',
    'They run as they are, but nothing checks that they assert. Translate them as you touch them.',
  ),
  'plain-check': about(PLAIN_CHECK.title, `${PLAIN_CHECK.harm} ${PLAIN_CHECK.remedy}`),
  'swap-test': about('Filler words', 'Drop them: the step is as true without.'),
  'twin-step': about(
    'One fact in two forms',
    'Each form needs a definition of its own, and the two can drift apart. Keep one form.',
  ),
  'unused-definition': about(
    'Definitions that no step uses',
    'A scenario may be missing. If not, a developer can remove them.',
  ),
  'disable-comment': about('Comments that disable nothing', 'Remove or correct them.'),
}

/** Groups the notes by topic, in the order of `TOPICS`. A topic has the level of its worst note. */
export function topicsOf(notes: readonly PlacedNote[]): Topic[] {
  return Object.entries(TOPICS).flatMap(([rule, { title, advice }]) => {
    const id = topicOfRule(rule)
    const onTopic = notes.filter(({ note }) => note.topic === id)
    const levels = new Set(onTopic.map(({ note }) => note.level))
    const level = LEVELS_WORST_FIRST.find((candidate) => levels.has(candidate))
    if (!level) return []
    const places = onTopic
      .slice(0, SHOWN_PLACES)
      .map(({ path, line, text }) => ({ path, line, text }))
    return { id, title, advice, level, count: onTopic.length, places }
  })
}
