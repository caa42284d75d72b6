// What the lexicon doesn't know, or gets wrong for the language of specifications.
import type { Usage } from './word-class.js'

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/))

export const MODERN_WORDS: readonly (readonly [Usage, words: string])[] = [
  [
    { usual: ['noun'] },
    'api app avatar backend barcode changelog checkbox config cron csv dataset dropdown endpoint faq frontend homepage hostname iban id inbox json lockfile metric navbar outbox passcode pdf permalink pin playlist plugin popup postcode repo screenshot sidebar sku sms timestamp todo tooltip url username voucher waitlist webhook website wishlist workflow workspace xml',
  ],
  [
    { usual: ['noun'], isUncountable: true },
    'data metadata content information news mail shipping storage access output input feedback stock',
  ],
  [
    { usual: ['noun'], isPerson: true },
    'admin member guest owner manager customer client patient student teacher author editor reviewer driver passenger agent visitor buyer seller doctor nurse employee subscriber moderator player team user administrator coworker',
  ],
  [
    { usual: ['noun', 'verb'] },
    'email tag queue cache bookmark comment invoice ping alert upload download',
  ],
  [{ usual: ['noun', 'verb'], isUncountable: true }, 'text'],
  [{ usual: ['noun'] }, 'he she it they them'],
  [{ usual: ['verb'] }, 'have doubleclick onboard offboard retry sync dedupe unsubscribe'],
  [
    { usual: ['adjective'] },
    'present blank secure valid visible online offline inactive overdue readonly',
  ],
]

/** With a value, these are what that value is: "the title is "Home"". */
export const ATTRIBUTES = wordSet(`
  address age amount answer balance body branch charge code color colour content cost count country
  currency date description discount email fee format height id label language length level limit
  locale location message mode name number output password path percentage position price
  priority quantity rate rating reason response result score size slug state status stock subtotal
  sum tax text time title total type url username value version weight width
`)

/** With a value, these are named by it: "there is a file "a.txt"". So are people. */
export const NAMED_THINGS = wordSet(`
  account article attribute button category channel collection contract cookie coupon directory
  document element event executable field file folder group image index invoice item job link method option
  order organisation organization page post product profile project promotion record report role
  rule tag task taxon ticket variant zone
`)

/** These can be verbs or adjectives too, but as the last root of a state they are nearly always things. */
export const THINGS: ReadonlySet<string> = new Set([
  ...ATTRIBUTES,
  ...NAMED_THINGS,
  ...wordSet(
    'alert badge comment entry error form key list log mail note notice receipt request review seat slot table token warning',
  ),
])

/** Everyday text has these as nouns or adjectives, but as the last root of a state they are verbs. */
export const VERBS = wordSet(`
  archive block cancel change check close complete delete display export filter flag focus freeze
  highlight host import lock mark match pin place process rank redirect refund register release
  reserve reset return schedule select set share ship show sign sort store suspend track update use
`)

/** They act, though they are no people. */
export const AGENTS = wordSet(
  'app application bot browser client he it script server service she shop store system they tool',
)

/** Things that one is on, or at, and not in. */
export const SURFACES = wordSet(
  'axis branch channel dashboard disk homepage host page screen server site step tab',
)
export const POINTS = wordSet('address position price time url')

/** Without a value, these stand for the step's doc string or table. */
export const CONTENTS = wordSet(
  'body configuration content data information json output pattern text',
)

/** These take no article. */
export const DETERMINERS = wordSet(
  'all another any anything each every everything he her him his it its one she some something that their them these they this those',
)

/** These read in capitals. */
export const ACRONYMS = wordSet(
  'api cli css csv html http https id ip json pdf sms sql tls url xml',
)

/** These verbs read in the active: "the payment failed". Every other verb reads in the passive. */
export const INTRANSITIVE = wordSet(`
  abort agree appear arrive begin belong board bounce come crash decrease depart die differ disappear drop elapse
  end exist expire fail fall finish fit go grow hang happen increase land lapse lag leave match meet
  navigate occur operate overlap pass persist reappear recover remain reply respond ring rise run sleep stay start
  stop succeed vanish wait work
`)

/** Said of a person, these read in the active too: "the customer paid". */
export const DEEDS = wordSet(
  'answer bid browse lose order pay play proceed register scroll search shop subscribe unsubscribe vote win',
)

/** Their subject has or matches what follows, whatever it is: "my cart contains the item "apple"". */
export const HOLDINGS = wordSet('contain cost equal exceed have include match')

/** With two things, the first is their subject too: "the page shows the title". */
export const RELATIONS = wordSet(`
  accept allow become charge define display get give grant hold keep list need offer operate own print
  produce provide receive require return see ship show support take track use
`)

/** They take another verb, which stands before them in a chain: `Order-cancel-try-do`. */
export const LEADING_VERBS = wordSet('attempt begin choose decide fail need start try want wish')

/** Written as one word in Sumerish: `Signin`, `Rollback`. */
export const PHRASAL_BASES = wordSet(`
  back call cash check clean clock drop fail fall fill follow hand lock log look opt pay pick plug
  roll scale sell set shut sign start switch take time top turn warm write zoom
`)
export const PARTICLES = wordSet('in out up down on off over back')
export const INTRANSITIVE_PHRASAL_BASES = wordSet(
  'cash check clock fail fall log opt sign start take time zoom',
)
/** What one is after doing these lasts: "I am logged in". */
export const LASTING_PHRASAL_BASES = wordSet('check clock log opt sign zoom')

export const PREFIXES = ['re', 'un', 'de', 'pre', 'auto'] as const

/** Loose words that lead into the next chain. */
export const LINKS = wordSet(`
  above across after against along among and around as before behind below beside between by during
  except for inside like near of off onto or outside over per since than through under until using
  via with within without
`)

/** Loose words that say how many of the next thing. */
export const QUANTIFIERS = wordSet('all both each every exactly only')

/** Two loose words that compare with an amount, besides those that the grammar knows. */
export const COMPARISONS = ['more than', 'less than', 'fewer than', 'greater than'] as const

/** Loose words that go with the verb. So do those in -ly. */
export const ADVERBS = wordSet(
  'again already also always anymore eventually just now once only still then today tomorrow twice yesterday yet',
)

/** These verbs take their value with "to": set the price to 5. */
export const SETTERS = wordSet('change limit rename reset set update')

/** What these verbs act on is new to the reader: "I add an item", but "I remove the item". */
export const INTRODUCING_VERBS = wordSet('add create have')

/** These lead into any other verb, even one that is mostly a noun: "I try to book". */
export const ALWAYS_LEADING_VERBS = wordSet('attempt try want')

/** Loose words that say what is possible or required: `Guest can Room-book-is`. */
export const MODALS = wordSet('can may must')

/** Loose words that start another clause. */
export const CLAUSE_LINKS = wordSet('but if that when where which while')

/** Two loose words that together lead into the next chain. */
export const LINKING_PAIRS: ReadonlySet<string> = new Set([
  'instead of',
  'same as',
  'equal to',
  'close to',
])

/** These make one subject of two things: "the branches and the tag". */
export const CONJUNCTIONS = wordSet('and or')

/** What follows one of these belongs to the thing before it: "the page of the user". */
export const JOINERS: ReadonlySet<string> = new Set([...CONJUNCTIONS, 'of', ','])

/** These links say where or when a thing is: "the file is inside the box". */
export const LOCATING_LINKS = wordSet(
  'above after before below between inside near outside over under within',
)

/** These links say where a thing goes, or where it comes from. */
export const DIRECTIONS = wordSet('from to')

/** After these links, a thing without a name takes "a": "as an admin". */
export const INDEFINITE_LINKS = wordSet('as without')

/** A scope that starts with one of these needs no "in": "for staff". */
export const SCOPE_PREPOSITIONS = wordSet('by for')

/** Like the links, these start a glossary's phrase that describes a thing: "out of stock". */
export const DESCRIBING_OPENERS = wordSet('at in not on out')

/** The ordinals that are written in letters. */
export const ORDINALS = wordSet('first second third fourth fifth last')

/** These can stand between a count and its thing: "2 more customers". */
export const COUNT_MODIFIERS = wordSet('more other')

/** With a count, these say how often: "50 times". */
export const REPETITIONS = wordSet('time times')

/** These quantifiers leave no thing out, so a "not" goes before them: "not all the jobs". */
export const UNIVERSAL_QUANTIFIERS = wordSet('all both each every')

/** These quantifiers take the things one at a time: "each one of my orders". */
export const DISTRIBUTIVE_QUANTIFIERS = wordSet('each every')

/** These quantifiers stand in place of an article: "both orders", but "all the orders". */
export const QUANTIFIERS_WITHOUT_ARTICLE = wordSet('both each every')

/** A thing that starts with one of these takes "a": "a new order". */
export const INDEFINITE_ADJECTIVES = wordSet('new single')

/** Alone, these name a process, and take no article: "shipping is free". */
export const PROCESSES = wordSet('billing publishing shipping shopping testing')

/** These adverbs end a sentence: "the webhook was retried twice". The others go with the verb. */
export const LATE_ADVERBS = wordSet('again anymore once today tomorrow twice yesterday yet')

/** As they start a reading. They are no names, whether or not the lexicon has them. */
export const SENTENCE_OPENERS = wordSet('A An Could For In It My The These They This What')

/** These verbs can take a "not" after them: "the door is not open". */
export const HELPER_VERBS = wordSet('am are can did do does is must should was were will')

/** These helpers can be the main verb too: "I do my work". */
export const FORMS_OF_DO = wordSet('did do does')

/** Under a "not", these would leave it unclear what is denied. */
export const WORDS_THAT_MUDDLE_NOT: ReadonlySet<string> = new Set([
  ...wordSet('all and any both each every just only or some still that which who'),
  'at least',
  'at most',
])

/** After these, "'s" is a verb, and marks no owner: "it's open". */
export const CONTRACTING_PRONOUNS = wordSet('he it she that there what')

/** These say that something is yet to happen. */
export const FUTURE_WORDS = wordSet('eventually will')

/** With one of these, a sentence says for itself how it waits. */
export const WAITING_WORDS: ReadonlySet<string> = new Set([...FUTURE_WORDS, 'never', 'wait'])

/** These negate. So does every word in "n't". */
export const NEGATIONS = wordSet('cannot neither never no nobody none not nothing unable without')

/** One of these shows that a phrase is English. */
export const ONLY_ENGLISH = wordSet('are has have is not should the with')

/** One of these suggests that a phrase is in another language. */
export const ONLY_FOREIGN = wordSet(
  'das de der di een ein eine el est eu het ich il ist je la las le les los um uma un una une',
)

/** The only words of one or two letters that say anything about a phrase's language. */
export const SHORT_ENGLISH_WORDS = wordSet('i my of to')
