// The words by which the drafter finds its way through an English phrase, in lower case.
import type { Suffix } from '../../parser/step/suffixes.js'
import { wordSet } from './word-lists.js'

// Articles and pronouns

/** The articles, and the other words that a draft drops as it does them: "these", "please". */
export const ARTICLES = wordSet(
  'the a an this these those its his her their your some following please simply really actually',
)

/** The word after one of these belongs to a thing, and is no link: "the from address". */
export const TRUE_ARTICLES = wordSet('a an the')

/** These announce things, so a word in -s after them is a plural: "the following user accounts". */
export const ANNOUNCERS = wordSet('following these')

/** Whoever tells the scenario, as a subject. A draft leaves that subject out. */
export const SPEAKERS = wordSet('i we')

/** The speaker in any place of a sentence: `Self-me`. */
export const SPEAKER_PRONOUNS = wordSet('i me myself we us')

/** These become `-me`: "my cart" is `Cart-me`. */
export const SPEAKER_POSSESSIVES = wordSet('my our')

/** After a link, these open a second clause: "after it loads". */
export const SUBJECT_PRONOUNS = wordSet('i we it he she they')

/** As a subject, these are people. */
export const PERSON_PRONOUNS = wordSet('he she they')

/** The verb after these ends in -s: "she orders". */
export const SINGULAR_PRONOUNS = wordSet('he she it')

/** The verb after these has its base form: "they order". */
export const PLURAL_PRONOUNS = wordSet('they you')

/** Besides the articles, these open an object and so show a verb before it: "lists my orders". */
export const OBJECT_OPENERS = wordSet('my our no')

/** Besides the articles, these open an object and so end a verb's helpers: "do my homework". */
export const OBJECT_OPENERS_AFTER_HELPER = wordSet('my no')

/** Besides the articles, these end one thing and open the next: "give the guest my key". */
export const THING_OPENERS = wordSet('me my our no not never')

/** Besides the articles and the helpers, these are no roots of a thing's chain. */
export const SILENT_IN_THING = wordSet("my our 's there")

/** Besides the articles and the forms of "be", a draft of joined words can do without these. */
export const SILENT_WHEN_JOINED = wordSet('i should')

/** The grammar words that are no article, helper, negation or link. */
export const OTHER_GRAMMAR_WORDS = wordSet('i me my we our no there it')

/** The only grammar words that a verb can follow: "it works", "never works". */
export const GRAMMAR_WORDS_BEFORE_VERB = wordSet('it not never')

// Helpers: the verbs that stand before another, as in "should have been sent"

export const BE = wordSet('is are am was were be been being')
export const HAVE = wordSet('has have had')

/** The modal verbs, and "do", which helps a verb as they do. */
export const MODALS = wordSet('should shall must will would can could may do does did')

/** These say how things ought to be, and not what someone does. */
export const EXPECTING_MODALS = wordSet('should shall must will would can could may')

/** A draft says `can` for each of these. */
export const ABILITY_MODALS = wordSet('can could may')

/** These may stand before a verb of checking: "I should see that". */
export const CHECKING_MODALS = wordSet('should can')

/** These put a clause in the past. */
export const PAST_HELPERS = wordSet('was were been had did')

/** These negate a verb. */
export const NEGATIONS = wordSet('not never')

/** After "to", these always open a verb: "to be", "to not exist". */
export const INFINITIVE_OPENERS = wordSet('be have not')

/** After "to", these open a state that is awaited: "wait for the page to be ready". */
export const AWAITED_STATE_OPENERS = wordSet('be not')

// Links

/** The prepositions that become a suffix: "from the cart" is `Cart-ex`. */
export const PLACES: ReadonlyMap<string, Suffix> = new Map([
  ['in', 'in'],
  ['on', 'in'],
  ['at', 'in'],
  ['to', 'go'],
  ['into', 'go'],
  ['onto', 'go'],
  ['from', 'ex'],
  ['about', 're'],
])

/** These open a clause of their own. */
export const SUBORDINATORS = wordSet(`
  although because if that though unless when where whether which while who whom whose
`)

/** Before an article or "my", these open a whole second clause: "when the page loads". */
export const CLAUSE_OPENERS = wordSet('that when while if')

export const CONJUNCTIONS = wordSet('and or but')

/** These make one object of two values: "a" and "b". */
export const PAIRING_CONJUNCTIONS = wordSet('and or')

/** Links of two words, besides the comparisons and those that the grammar knows. */
export const TWO_WORD_LINKS = ['instead of', 'out of', 'rather than', 'same as'] as const

/** Besides the links, these make the count after them a limit: "at least 3 times". */
export const COUNT_QUALIFIERS = wordSet('least most than to no not')

/** These particles can be prepositions too: "log in", but "type in the box". */
export const PLACE_PARTICLES = wordSet('in on over')

/** A particle and "to" in one word: "log into the site". */
export const PARTICLES_WITH_TO = wordSet('into onto')

/** With these verbs, "in" or "on" is always the particle: "turn on the light". */
export const PHRASAL_VERBS_WITH_PLACE = wordSet('fillin handin plugin switchon turnon')

// Verbs

/** These only say that what follows is checked: "I expect that". */
export const CHECKING_VERBS = wordSet(`
  assert asserts check checks confirm confirms ensure ensures expect expects notice notices
  see sees validate validates verify verifies
`)

/** Of the verbs of checking, these need no "that": "I expect the page to load". */
export const EXPECTING_VERBS = wordSet('expect expects')

/** These say how things are, even with a person for their subject. */
export const STATE_VERBS = wordSet(`
  appear become belong consist contain cost depend equal exist find get hold include know lack
  last like live look manage match need owe own prefer receive remain require see stay support want weigh
`)

/** In -s these could be plurals, but after a thing they are verbs: "the statement reads". */
export const SHOWING_VERBS = wordSet('display hold list offer read show')

/** What the speaker does these to is `-visible`. */
export const SEEING_VERBS = wordSet('see notice observe')

/** With "to", `-do-go` says these by itself. */
export const GOING_VERBS = wordSet('go navigate')

/** After a verb of pointing, a preposition of pointing only leads to the object: "click on". */
export const POINTING_VERBS = wordSet('click doubleclick tap press look focus hover')
export const POINTING_PREPOSITIONS = wordSet('on at over')

/** These lead into a verb in -ing: "start editing". */
export const PHASE_VERBS = wordSet('start begin stop finish')

/** After "is", these are states, and no deeds in progress. */
export const ADJECTIVES_IN_ING = wordSet('missing pending')

/** These give a thing its name, and are never a sentence's verb: "a book titled "Emma"". */
export const NAMING_PARTICIPLES = wordSet('named called titled labeled labelled')

/** A draft says these by joining the name to its thing: `File-"a.txt"`. */
export const SILENT_NAMING_PARTICIPLES = wordSet('named called')

/** Before a place, these add nothing: "listed in" says no more than "in". */
export const SILENT_PLACING_PARTICIPLES = wordSet('listed shown displayed located')

// Nouns

/** These stay behind their number: `5-seconds`, `2-nd`. */
export const UNITS = wordSet(`
  cm day days degree degrees dollar dollars euro euros g gb hour hours kb kg km kwh l lb lbs m mb
  mbps mg mile miles millisecond milliseconds min mins minute minutes ml mm month months ms nd
  night nights percent pixel pixels pound pounds px rd s sec second seconds secs st tb th time
  times week weeks year years
`)

/** After a number, these say how often. */
export const TIMES = wordSet('time times')

/** What follows these and "of" is not their owner: "the list of users". */
export const UNOWNED_BEFORE_OF = wordSet('list number set pair kind type one copy out')

/** These would be taken for the plural of another word. */
export const FALSE_PLURALS = wordSet(`
  aws cors data diabetes dns https ios js media ms news os rabies series sms species them they tls
`)

/** The only plurals of fewer than four letters that are trusted. */
export const SHORT_PLURALS = wordSet('ids men')

// Spellings

/** Written with a hyphen, these are still part of their word: "e-mail", "re-send". */
export const HYPHENATED_PREFIXES = ['e', 're', 'un', 'pre'] as const

/** After these, "out of stock" and "up to date" are adjectives. */
export const BEFORE_ADJECTIVE_IDIOM = ['is', 'are', 'be', 'not'] as const

/** Contractions, signs and hidden negations, with the words that they stand for. */
export const SPELLED_OUT: ReadonlyMap<string, string> = new Map([
  ["can't", 'can not'],
  ['cannot', 'can not'],
  ["won't", 'will not'],
  ["shan't", 'shall not'],
  ["i'm", 'I am'],
  ["there's", 'there is'],
  ["it's", 'it is'],
  ['unable', 'not able'],
  ['none', 'no'],
  ['nobody', 'no anyone'],
  ['nothing', 'no anything'],
  ['neither', 'no'],
  ['nor', 'or'],
  ['&', 'and'],
  ['%', 'percent'],
  ['=', 'equals'],
  ['==', 'equals'],
  ['>', 'over'],
  ['<', 'under'],
  ['+', 'plus'],
  ['/', 'or'],
  ['$', 'dollars'],
  ['€', 'euros'],
  ['£', 'pounds'],
])

/** The endings that are words of their own. "'s" stays as it is, since it may show an owner. */
export const CONTRACTED_ENDINGS: ReadonlyMap<string, string> = new Map([
  ["n't", 'not'],
  ["'ve", 'have'],
  ["'re", 'are'],
  ["'ll", 'will'],
  ["'d", 'would'],
  ["'s", "'s"],
])

/** Numbers in words. */
export const NUMBER_WORDS = wordSet(`
  zero one two three four five six seven eight nine ten eleven twelve
`)

/** After a count, or after "last" or "next", these say when or how often, and are no thing. */
export const TIME_UNITS = wordSet(`
  time times second seconds minute minutes hour hours day days week weeks month months year years
`)

/** A second clause can follow these: "until the fee is paid". */
export const CLAUSE_JOINERS = wordSet(`
  after although and because before but if once so though unless until when while
`)

/** Before "to", these mean "can". */
export const ABLE = wordSet('able allowed permitted')

/** An adjective after these says what their subject is like: "the light turns green". */
export const LINKING_VERBS = wordSet('become feel get look seem turn')

/** They say how or when, though each looks like a place. */
export const MANNER_IDIOMS: readonly string[] = [
  'at once',
  'at all',
  'at first',
  'at last',
  'at random',
  'at the same time',
  'by default',
  'by hand',
  'in advance',
  'in full',
  'in order',
  'in parallel',
  'in time',
  'in total',
  'in turn',
  'on purpose',
  'on time',
]
