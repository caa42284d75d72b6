// What the lexicon doesn't know, or gets wrong for the language of specifications.
import type { Usage } from './word-class.js'

const set = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/))

export const MODERN_WORDS: readonly (readonly [Usage, words: string])[] = [
  [
    { usual: ['noun'] },
    'api app avatar backend barcode changelog checkbox config cron csv dataset dropdown endpoint faq frontend homepage hostname iban id inbox json lockfile metric navbar outbox passcode pdf permalink pin playlist plugin popup postcode repo screenshot sidebar sku sms timestamp todo tooltip url username voucher waitlist webhook website wishlist workflow workspace xml',
  ],
  [
    { usual: ['noun'], isUncountable: true },
    'data metadata mail shipping storage access output input feedback stock',
  ],
  [
    { usual: ['noun'], isPerson: true },
    'admin member guest owner manager customer client patient student teacher author editor reviewer driver passenger agent visitor buyer seller doctor nurse employee subscriber moderator player team',
  ],
  [
    { usual: ['noun', 'verb'] },
    'email tag queue cache bookmark comment invoice ping alert upload download',
  ],
  [{ usual: ['noun', 'verb'], isUncountable: true }, 'text'],
  [{ usual: ['verb'] }, 'onboard offboard retry sync dedupe unsubscribe'],
  [{ usual: ['adjective'] }, 'online offline inactive overdue readonly'],
]

/** These can be verbs or adjectives too, but as the last root of a state they are nearly always things. */
export const THINGS = set(`
  account address amount badge balance code comment count date discount email entry error fee field
  file form invoice label level limit link list log mail message name note number option order page
  price rate receipt record report result score seat size slot state status stock table tag tax text
  ticket time title token total type value version warning weight
`)

/** These verbs read in the active: "the payment failed". Every other verb reads in the passive. */
export const INTRANSITIVE = set(`
  agree appear arrive begin belong board bounce come crash decrease depart die differ disappear drop elapse
  end exist expire fail fall finish fit go grow hang happen increase land lapse lag leave match meet
  occur overlap pass persist reappear recover remain reply respond ring rise run sleep stay start
  stop succeed vanish wait work
`)

/** Said of a person, these read in the active too: "the customer paid". */
export const DEEDS = set('answer bid lose pay play register subscribe unsubscribe vote win')

/** The chain before the head is their subject: "my cart contains item "apple"". */
export const HOLDINGS = set('contain display have hold include list offer show')

/** With the value after them, they are a value: "the total is over 100". */
export const COMPARISONS = set('above below over under')

/** Written as one word in Sumerish: `Signin`, `Rollback`. */
export const PHRASAL_BASES = set(`
  back call cash check clean clock drop fail fall fill follow hand lock log look opt pay pick plug
  roll scale sell set shut sign start switch take time top turn warm write zoom
`)
export const PARTICLES = set('in out up down on off over back')
export const INTRANSITIVE_PHRASAL_BASES = set(
  'cash check clock fail fall log opt sign start take time zoom',
)
/** What one is after doing these lasts: "I am logged in". */
export const LASTING_PHRASAL_BASES = set('check clock log opt sign zoom')

export const PREFIXES = ['re', 'un', 'de', 'pre', 'auto'] as const

/** Loose words that lead into the next chain. */
export const LINKS = set(`
  above across after against along among and around as before behind below beside between by during
  except for inside like near of off onto or outside over per since than through under until using
  via with within without
`)

/** These verbs take their value with "to": set the price to 5. */
export const SETTERS = set('change limit rename reset set update')
