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
    'data metadata content information news mail shipping storage access output input feedback stock cash motion insurance equipment luggage baggage stdout stderr',
  ],
  [
    { usual: ['noun'], isPerson: true },
    'admin member guest owner manager customer client patient student teacher author editor reviewer driver passenger agent visitor buyer seller doctor nurse employee subscriber moderator player team user administrator coworker coach developer diner organiser organizer pilot sender staff superuser tester viewer anyone everyone someone',
  ],
  [
    { usual: ['noun', 'verb'] },
    'email tag queue cache bookmark comment invoice ping alert upload download page commit',
  ],
  [{ usual: ['noun', 'verb'], isUncountable: true }, 'text'],
  [{ usual: ['noun'] }, 'he she it they them'],
  [
    { usual: ['verb'] },
    'have doubleclick onboard offboard retry sync increment decrement dedupe unsubscribe',
  ],
  [
    { usual: ['adjective'] },
    'present blank secure valid visible online offline inactive overdue readonly',
  ],
]

/** With a value, these are what that value is: "the title is "Home"". */
export const ATTRIBUTES = wordSet(`
  address age amount answer balance body bonus branch budget capacity charge code color colour
  content cost count country currency date deadline deductible description discount distance dose
  duration email fare fee format frequency height humidity id interval label language latency
  length level limit locale location message mileage mode name number output password path
  percentage position premium pressure price priority quantity quota radius rate rating reason
  rent response result salary score size slug speed state status stock subtotal sum tax
  temperature text threshold time title total type url username value version volume weight width
`)

/** With a value, these are named by it: "there is a file "a.txt"". So are people. */
export const NAMED_THINGS = wordSet(`
  account article attribute button category channel collection contract cookie coupon directory
  document element event executable field file folder group image index invoice item job link method option
  order organisation organization page post product profile project promotion record report role
  rule tag task taxon ticket variant zone
`)

/** With a number, these have that amount: "a balance of 5". Any other thing has a name: "seat 5". */
export const AMOUNTS = wordSet(`
  age amount balance bonus budget capacity charge cost count credit deductible deposit discount
  distance dose duration fare fee height humidity interval latency length limit mileage percentage
  premium pressure price quantity quota radius rate rating rent salary score size speed stock
  subtotal sum tax temperature threshold timeout total volume weight width
`)

/** These can be verbs or adjectives too, but as the last root of a state they are nearly always things. */
export const THINGS: ReadonlySet<string> = new Set([
  ...ATTRIBUTES,
  ...NAMED_THINGS,
  ...wordSet(
    'alert badge comment entry permit error form key list log mail note notice receipt request review seat slot table token warning',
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
export const SURFACES = wordSet(`
  agenda axis bill board calendar canvas coast dashboard device disk display floor friday holiday
  homepage host invoice laptop leaderboard line loan map menu monday network page phone plan
  platform receipt road route sale saturday screen server shelf site statement step sunday tab
  tablet tariff terminal thursday timeline track trial tuesday vacation waitlist website wednesday
  weekend wishlist
`)
export const POINTS = wordSet(`
  address airport branch checkout college counter customs degree depot desk door entrance gate
  home kiosk level location machine midnight night noon point position price prompt reception
  school stage station stop till time university url venue
`)

/** Without a value, these stand for the step's doc string or table. */
export const CONTENTS = wordSet(
  'body configuration content data information json output pattern text',
)

/** These take no article. */
export const DETERMINERS = wordSet(`
  all another any anyone anything each eight every everyone everything few fewer five four he her
  him his it its many more most nine no nobody nothing one seven several she six some someone
  something ten that their them these they this those three two
`)

/** These read in capitals. */
export const ACRONYMS = wordSet(
  'api cli css csv html http https id ip json pdf sms sql tls url xml',
)

/** These verbs read in the active: "the payment failed". Every other verb reads in the passive. */
export const INTRANSITIVE = wordSet(`
  abort agree appear arrive beep begin belong blink board bounce climb come consent continue crash
  decrease depart die differ disappear disconnect drop elapse emerge end exist exit expire fail
  fall finish fit flash go grow hang happen increase lag land lapse leave listen live match meet
  navigate occur operate overlap pass persist point proceed rain reappear reconnect recover remain
  reply resolve respond resume ring rise run sit sleep sound start stay stop succeed travel vanish
  vibrate wait work
`)

/** Said of a person, these read in the active too: "the customer paid". */
export const DEEDS = wordSet(`
  answer apply attend bid browse complain graduate lose order pay play proceed resign scroll
  search shop unsubscribe vote win withdraw
`)

/** Their subject has or matches what follows, whatever it is: "my cart contains the item "apple"". */
export const HOLDINGS = wordSet('contain cost equal exceed have include match owe weigh')

/** With two things, the first is their subject too: "the page shows the title". */
export const RELATIONS = wordSet(`
  accept allow become charge cover define detect display emit enter get give grant hit hold keep
  list measure need offer operate own print produce provide reach read receive reflect report
  require return say see serve ship show suggest support take track use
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
export const ADVERBS = wordSet(`
  again ago already also always anymore eventually just now once only still then today tomorrow
  tonight twice yesterday yet
`)

/** These verbs take their value with "to": set the price to 5. */
export const SETTERS = wordSet('change limit rename reset set update')

/** What these verbs act on is new to the reader: "I add an item", but "I remove the item". */
export const INTRODUCING_VERBS = wordSet(`
  add attach create detect file generate get have issue make post raise receive request schedule
  send write
`)

/** These lead into any other verb, even one that is mostly a noun: "I try to book". */
export const ALWAYS_LEADING_VERBS = wordSet('attempt try want')

/** Loose words that say what is possible or required: `Guest can Room-book-is`. */
export const MODALS = wordSet('can may must')

/** Loose words that start another clause. */
export const CLAUSE_LINKS = wordSet('although because but if that unless when where which while')

/** Two loose words that together lead into the next chain. */
export const LINKING_PAIRS: ReadonlySet<string> = new Set([
  'instead of',
  'out of',
  'rather than',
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
export const INDEFINITE_ADJECTIVES = wordSet(`
  different duplicate expired incorrect insufficient invalid malformed new single unknown valid
`)

/** Alone, these name a process, and take no article: "shipping is free". */
export const PROCESSES = wordSet(`
  authentication billing cash customs housekeeping maintenance motion overtime playback pricing
  production publishing shipping shopping staging stderr stdout surgery testing
`)

/** These adverbs end a sentence: "the webhook was retried twice". The others go with the verb. */
export const LATE_ADVERBS = wordSet(`
  again ago anymore automatically first last left manually once second third today tomorrow
  tonight twice yesterday yet
`)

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

/** Said of someone who acts, these take an object too: "the student passed the exam". */
export const ALSO_TRANSITIVE = wordSet(`
  abort begin board decrease drop end exit finish increase leave meet operate pass run start stop
`)

/** The word that leads from a verb to its thing: "respond to the invitation". */
export const PREPOSITIONS_OF_VERBS: ReadonlyMap<string, string> = new Map([
  ...[...wordSet('agree belong consent listen navigate reply respond subscribe')].map(
    (verb) => [verb, 'to'] as const,
  ),
  ['wait', 'for'],
  ['unsubscribe', 'from'],
])

/** With these, `-go` is "into": "I type the name into the field". */
export const INSERTING_VERBS = wordSet('deposit enter import insert load merge paste plug put type')

/** Whoever these are said of, if nobody else is named, is the speaker: "I receive an alert". */
export const RECEIVING_VERBS = wordSet('get receive see')

/** In the passive these keep a value after them: "it is labelled "New"". */
export const GIVING_VERBS = wordSet(`
  assign award bill call charge fine give grade grant label mark name offer pay price rank rate
  refund send tag tell title
`)

/** After these, "by" names a key and takes no article: "sorted by price". */
export const ORDERING_VERBS = wordSet('filter group order rank search sort')

/** After "by" or "via", these take no article: "by card". */
export const MEANS = wordSet(`
  air bus car card cash cheque courier default email fax hand mail phone post sea sms text train
  transfer voucher
`)

/** These are about something, so a `-re` belongs to them: "the warning about the allergy". */
export const MESSAGES = wordSet(`
  alert article banner comment complaint email error hint letter mail message note notice
  notification question reminder report sms warning
`)

/** These lead somewhere, so a `-go` belongs to them: "the link to the menu". */
export const WAYS = wordSet(`
  access connection door flight link path road route shortcut train trip
`)

/** With a value, these are that text, and can stand somewhere: "the text "refund" is in the letter". */
export const TEXTS = wordSet('phrase string text word')

/** Names that the lexicon has as other words, or that look like two words. They take no article. */
export const NAMES = wordSet(`
  monday tuesday wednesday thursday friday saturday sunday january february april june july august
  september october november december english french german spanish italian japanese chinese dutch
  ben bob carlos carol charlie dave erin james jane john maria mary peter sam sarah tom dropbox
  facebook github gitlab javascript linkedin mastercard paypal powerpoint sharepoint typescript
  whatsapp wordpress youtube
`)

/** Though they end in -ly, these stand before the verb: "I successfully pay". */
export const ADVERBS_BEFORE_VERB = wordSet(`
  currently eventually finally immediately initially only previously recently successfully
`)

/** These take a "to" of their own: "the link is sent to me". */
export const MOVING_VERBS = wordSet(`
  add assign attach change copy deliver divert email forward give go grant lead limit mail move
  point redirect reroute restrict send set show
`)

/** After "before" or "after", these take no article: "after delivery". */
export const MOMENTS = wordSet(`
  approval arrival breakfast completion delivery departure dinner expiry lunch midnight noon
  payment registration submission sunrise sunset tax
`)

/** A thing that starts with one of these is known to the reader already: "the same key". */
export const DEFINITE_ADJECTIVES = wordSet(`
  correct current default first last latest next old original previous same wrong
`)

export const SET_PHRASES_WITHOUT_ARTICLE: ReadonlySet<string> = new Set(
  Object.entries({
    at: 'home midnight night noon reception school',
    for: 'approval collection delivery download free payment pickup renovation repair review sale',
    from: 'home stock storage',
    in: 'advance check colour color draft error full progress review stalemate stock storage transit use',
    on: 'holiday loan sale time trial vacation',
    to: 'stock storage zero',
  }).flatMap(([link, words]) => words.split(' ').map((word) => `${link} ${word}`)),
)

/** With one of these before a number, a thing is compared: "the level is below 20". */
export const COMPARING_LINKS = wordSet('above below between over under within')

/** A deed in the past, and a state from then on: "I registered", "I am registered". */
export const MEMBERSHIPS = wordSet('register subscribe')
