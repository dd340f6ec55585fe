# Verbs that take clauses, gerunds and predicates, which Levin leaves aside. Model-labelled.
# Most templates here say "adds": their verbs keep the broad frames that WordNet gives them.

# Finite clauses

template think-verbs "Verbs with a clause, with or without that"
  note adds
  note example Basic: Nora <think+s> that the shop is closed.
  note example No that: Nora <think+s> the shop is closed.
  note example Extraction: What did Nora <think> Tom had bought?
  use clause(that|bare, none)
list use think-verbs
  accept acknowledge agree anticipate argue assume bet calculate complain concede conclude confirm consider decide doubt dream ensure
  estimate expect fear feel figure find forget gather guess hope imagine imply indicate insist learn pray predict presume pretend promise
  prove read realise realize reason recall reckon recognise recollect regret remember suppose swear think trust understand vow wager wish
  worry write

template that-verbs "Verbs with a that-clause"
  note adds
  note example Basic: Nora <reply+ed> that the shop was closed.
  use clause(that, from)
list use that-verbs
  add admire adore advocate affirm answer appreciate ascertain ask attest aver beg boast care certify check command comment comprehend
  contend counter decree deduce demand deplore desire determine dislike dread enjoy envisage establish fantasize forecast foresee foretell
  fret grasp hate hint hypothesize illustrate infer intend interject joke lament like love marvel mind muse order perceive plead pledge
  posit postulate preach prefer proclaim prophesy reflect rejoice remark reply request require resent resolve respect respond retort rule
  signify specify speculate stipulate submit support surmise teach testify theorize threaten tolerate underline urge value verify
  volunteer wonder

template wonder-verbs "Verbs with a question"
  note adds
  note example Basic: Nora <wonder+ed> whether the shop was closed.
  note example Question word: Nora <wonder+ed> what Tom had bought.
  note example Infinitive: Nora <wonder+ed> where to go.
  note rejects Nora wondered what did he buy.
  use clause(embedded, from)
list use wonder-verbs
  accept agree analyze anticipate argue ascertain ask assess calculate care check choose clarify confirm consider contemplate debate decide
  deduce define describe determine discover discuss doubt enquire establish estimate evaluate examine explore find forget foresee guess
  imagine indicate inquire investigate judge know learn measure mind ponder predict prove question read realise realize recall recognize
  recollect reject remember show specify speculate study teach tell test think understand verify watch wonder

template ask-someone-verbs "Verbs with a hearer and a question"
  note adds
  note example Basic: Nora <ask+ed> Tom where the shop was.
  use object-and-clause(embedded)
list use ask-someone-verbs
  ask question quiz

template bet-verbs "Verbs with a hearer and a clause"
  note adds
  note example Basic: Nora <bet+ed> Tom that the shop was closed.
  use object-and-clause(that|bare)
list use bet-verbs
  bet guarantee satisfy wager

template swear-verbs "Verbs with a to-phrase and a clause"
  note adds
  note example Basic: Nora <swear+ed> to Tom that the shop was closed.
  use oblique-and-clause(to, that|embedded)
list use swear-verbs
  acknowledge comment concede confirm hint imply indicate pledge pray promise prove read recommend reply swear testify vow write

template agree-with-verbs "Verbs with a with-phrase and a clause"
  note adds
  note example Basic: Nora <agree+ed> with Tom that the plan was good.
  use oblique-and-clause(with, that|embedded)
list use agree-with-verbs
  agree argue check concur confirm debate discuss joke

# The mandative subjunctive has a bare verb, whatever its subject.
ε    :: =vp[form:bare, voice:active] ++k[case:nom, wh:no] subjunctive @1 :: \event. event
that :: =subjunctive mandative :: \event. event
template demand-verbs "Verbs with a subjunctive"
  note adds
  note example Basic: Nora <demand+ed> that he be present.
  note rejects Nora believed that he be present.
  use verb(=mandative =obl[prep:to]?:recipient, do, none, \event x. self with {recipient: x, content: event})
list use demand-verbs
  advise ask beg command decree demand desire insist order prefer propose recommend request require stipulate suggest urge

# Clauses with it as the subject

template it-and-clause(features, voice, meaning)
  use verb($features =d[sort:it], $voice, none, $meaning)

template it-seems-verbs "Verbs with it and a clause"
  note adds
  note example Basic: It <seem+s> that the shop is closed.
  note example Experiencer: It <seem+s> to me that the shop is closed.
  note rejects Nora seems that the shop is closed.
  use it-and-clause(=c[type:that|bare] =obl[prep:to]?:experiencer, happen, \clause x it. self with {content: clause, to: x})
list use it-seems-verbs
  appear emerge follow happen matter occur seem transpire

as if, as though, like :: =t[subject:no] likeness :: \t. {like t}
template look-as-if-verbs "Verbs with as if"
  note adds
  note example Basic: Nora <look+s> as if she has seen a ghost.
  use verb(=likeness =d[sort:thing]:theme, happen, to, \likeness x. by self (be x likeness))
list use look-as-if-verbs
  act appear behave feel look seem smell sound taste

template it-is-said-verbs "Verbs with an impersonal passive"
  note adds
  note example Basic: It is <believe+en> that the shop is closed.
  use it-and-clause(=c[type:that|bare|embedded], passive, \clause it. self with {content: clause})
list use it-is-said-verbs
  accept acknowledge admit agree allege announce anticipate argue assert assume believe claim conclude confirm decide declare demonstrate
  determine discover establish estimate expect explain fear feel find hope imagine know learn mention note observe predict presume propose
  prove realize reckon recognize recommend report reveal say show state suggest suppose suspect think understand whisper

template rumor-verbs "Verbs that are only passive"
  note example Basic: It is <rumor+en> that Nora is rich.
  note example 8.1 Obligatory passive: Nora is <repute+en> to be rich.
  note rejects People repute Nora rich.
  note lacks clause is used only in the passive
  use it-and-clause(=c[type:that|bare], passive, \clause it. self with {content: clause})
  use verb(=inf[subject:raised], passive, none, \event. self with {content: event})
list use rumor-verbs
  repute rumor rumour

# Control

template try-verbs "Subject control verbs"
  note adds
  note example Basic: Nora <try+ed> to open the door.
  note example Passive infinitive: Nora <hope+ed> to be chosen.
  note rejects There tried to be a solution.
  use subject-control
list use try-verbs
  ache afford agree aim apply arrange ask aspire attempt bear beg bother care choose claim come condescend consent conspire contrive crave
  dare decide decline deign demand deserve desire determine disdain dread dream elect endeavor endeavour enjoy expect fail fear fight
  forget get hanker hasten hate hesitate help hope hunger hurry intend itch learn like live long love lust manage mean need neglect offer
  opt pay pine plan plead pledge plot pray prefer prepare presume pretend proceed profess promise propose refuse regret remember request
  resolve rush scheme scramble seek serve strain strive struggle swear think thirst threaten trouble try undertake venture volunteer vote
  vow wait want wish work yearn

template persuade-verbs "Object control verbs"
  note adds
  note example Basic: Nora <persuade+ed> Tom to open the door.
  note example 5.1 Verbal passive: Tom was <persuade+en> to open the door.
  note rejects Nora persuaded to open the door.
  note rejects Nora persuaded there to be a solution.
  use object-control(act)
list use persuade-verbs
  admonish advise alert appoint ask assign authorize beg beseech bid bribe cable cajole caution challenge choose coax coerce command
  commission compel condemn convince counsel dare defy designate direct drive elect email embolden employ empower encourage engage enjoin
  enlist entice entitle entreat equip exhort fax forbid force goad help hire impel implore incite induce influence inspire instruct invite
  lead lure motivate move nag name nominate obligate oblige order pay persuade petition phone pick prepare press pressure prod prompt
  provoke push radio recruit remind request select send sentence signal spur stimulate summon teach telegraph telephone tell tempt train
  trust urge use warn wire

template promise-verbs "Subject control past an object"
  note adds
  note example Basic: Nora <promise+ed> Tom to open the door.
  use verb(=inf[subject:pro] =d[sort:animate]:recipient +k[case:acc], control, none, \event x. self with {recipient: x, content: event})
list use promise-verbs
  promise

template control-by-oblique(prep)
  use verb(=inf[subject:pro] =obl[prep:$prep]:recipient, do, none, \event x. self with {recipient: x, content: fill 'pro x event})
template rely-verbs "Control by the object of on"
  note adds
  note example Basic: Nora <rely+ed> on Tom to open the door.
  use control-by-oblique(on)
list use rely-verbs
  bank call count depend prevail rely
list use control-by-oblique(to)
  appeal say
list use control-by-oblique(with)
  plead

template arrange-for-verbs "Verbs with a for-clause"
  note adds
  note example Basic: Nora <arrange+ed> for Tom to open the door.
  use clause(for, none)
list use arrange-for-verbs
  ache apply arrange ask beg hanker hate hope hunger intend itch like long love mean need pay pine plan plead pray prefer push say thirst
  vote wait wish yearn

# Raising and exceptional case

template seem-verbs "Raising verbs"
  note adds
  note example Basic: Nora <seem+s> to like the house.
  note example Expletive: There <seem+s> to be a problem.
  note rejects Nora seems likes the house.
  use raising
list use seem-verbs
  appear begin cease chance come commence continue fail grow happen need promise prove seem start tend threaten

# These have no passive or participle of their own, so they are listed as they are written.
template raising-word(form, meaning)
  =inf[subject:raised] vp[form:$form, voice:active, takes:none, level:verb] :: $meaning
used :: use raising-word(past, \event. tense 'past (aspect 'habitual event))
going, about :: use raising-word(predicate, aspect 'prospective)
likely, unlikely, certain, sure, bound, apt, liable :: use raising-word(predicate, modal self)

template believe-verbs "Exceptional case verbs"
  note adds
  note example Basic: Nora <believe+s> him to like the house.
  note example Expletive: Nora <believe+s> there to be a problem.
  note example 5.1 Verbal passive: He is <believe+en> to like the house.
  note rejects Nora believes he to like the house.
  use exceptional-case
list use believe-verbs
  acknowledge allow assume believe cause consider declare deem determine discover enable estimate expect feel find hold imagine intend
  judge know mean observe perceive permit presume prove reckon report require reveal show suppose suspect take think understand

template want-someone-verbs "Exceptional case verbs with no passive"
  note adds
  note example Basic: Nora <want+s> him to open the door.
  use verb(=infinitival, do, none, \event. self with {content: event})
list use want-someone-verbs
  desire get hate like love need prefer want wish

template said-to-verbs "Verbs that take an infinitive only in the passive"
  note adds
  note example Basic: Nora is <say+en> to like the house.
  note rejects People say there to be a problem.
  use verb(=inf[subject:raised], passive, none, \event. self with {content: event})
list use said-to-verbs
  allege claim hear make say schedule see

# Gerunds

template enjoy-verbs "Verbs with a gerund"
  note adds
  note example Basic: Nora <avoid+ed> opening the door.
  note example With a subject: Nora <recall+ed> his opening the door.
  note rejects Nora avoided to open the door.
  use gerund-object(act)
list use enjoy-verbs
  acknowledge admit advise advocate allow anticipate attempt avoid bear begin cease commence complete consider contemplate continue defend
  defer delay deny describe discuss encourage endure entail envisage envision escape excuse face finish forbid foresee forget forgive help
  imagine include intend involve justify keep mean mind necessitate need oppose permit picture postpone practice practise prefer prevent
  profess prohibit propose quit recall recollect recommend rehearse remember require resist resume risk start stop try understand visualize

template insist-on-verbs "Verbs with on and a gerund or a noun"
  note adds
  note example Basic: Nora <insist+ed> on opening the door.
  use oblique(on, oblique, do, none, \x. self with {content: x})
list use insist-on-verbs
  bank bet comment concentrate decide depend dwell elaborate focus insist plan rely settle speculate
template think-about-verbs "Verbs with about or of"
  note adds
  note example Basic: Nora <dream+ed> of opening a shop.
  use oblique(about|of, oblique, do, none, \x. self with {content: x})
list use think-about-verbs
  daydream dream enquire fantasize forget inquire learn speculate think

template prevent-verbs "Verbs with an object and from"
  note adds
  note example Basic: Nora <prevent+ed> Tom from opening the door.
  note example 5.1 Verbal passive: Tom was <prevent+en> from opening the door.
  use verb(=obl[prep:from, sort:clause] =d[sort:thing]:theme, cause, none, \event x. by self (not (fill 'pro x event)))
list use prevent-verbs
  ban bar block deter disqualify dissuade forbid hinder inhibit keep preclude prevent prohibit protect restrain save stop

template talk-into-verbs "Verbs with an object and into"
  note adds
  note example Basic: Nora <trick+ed> Tom into opening the door.
  use verb(=obl[prep:into|out, sort:clause|event|abstract] =d[sort:thing]:theme, cause, none, \event x. by self (fill 'pro x event))
list use talk-into-verbs
  badger blackmail bribe bully cajole coax coerce con deceive dupe fool force goad lure manipulate mislead nag pressure push seduce talk
  trick

# Small clauses

template watch-verbs "Perception verbs with a small clause"
  note adds
  note example Basic: Nora <watch+ed> him open the door.
  note example Progressive: Nora <watch+ed> him opening the door.
  note rejects Nora watched he open the door.
  use small-clause(bare|ing|passive)
list use watch-verbs
  feel have hear notice observe overhear see watch witness

template let-verbs "Causative verbs with a bare infinitive"
  note adds
  note example Basic: Nora <let+ed> him open the door.
  note rejects Nora let he open the door.
  use small-clause(bare)
list use let-verbs
  bid help let make

template catch-verbs "Verbs with an object and a participle"
  note adds
  note example Basic: Nora <catch+ed> him opening the door.
  note example 5.1 Verbal passive: He was <catch+en> opening the door.
  use small-clause(ing|passive)
  use verb(=vp[form:ing|passive, voice:active|passive], passive, none, \event. self with {content: event})
list use catch-verbs
  catch detect discover find get glimpse hear keep leave need observe photograph see sense show smell spot spy want

template keep-verbs "Verbs with an object and an adjective"
  note adds
  note example Basic: Nora <keep+ed> the room warm.
  note example 5.1 Verbal passive: The room was <keep+en> warm.
  use object-and-predicate(adjective, cause, \state x. by self (be x state))
list use keep-verbs
  drive get hold keep leave render set turn

template like-it-hot-verbs "Verbs of preference with an object and an adjective"
  note adds
  note example Basic: Nora <like+s> her coffee black.
  use object-and-predicate(adjective, hold, \state x. self with {content: be x state})
list use like-it-hot-verbs
  like need prefer

# It stands in for a clause that comes last.
template find-it-verbs "Verbs with it, an adjective and a clause"
  note adds
  note example Basic: Nora <find+ed> it strange that the shop was closed.
  note example Infinitive: Nora <find+ed> it hard to sleep.
  use verb(=c[type:that|for] =ap =d[sort:it], act, none, \clause state it. self with {content: be clause state})
  use verb(=inf[subject:pro] =ap =d[sort:it], act, none, \event state it. self with {content: be event state})
list use find-it-verbs
  believe consider deem find judge make think

template like-it-that-verbs "Verbs with it and a clause as their object"
  note adds
  note example Basic: Nora <like+s> it that Tom sings.
  use verb(=c[type:that] =d[sort:it], hold, none, \clause it. self with {content: clause})
list use like-it-that-verbs
  admire adore appreciate deplore detest dislike enjoy hate like loathe love regret resent

# Linking verbs

as :: =vp[form:ing, voice:active] +k[case:null] predicate[type:as] @1 :: \event. event

template become-verbs "Verbs of becoming with an adjective or a noun"
  note example Basic: Nora <become+ed> famous.
  note example Noun: Nora <become+ed> a doctor.
  note rejects A doctor was become by Nora.
  use linking(adjective|noun, \state x. space 'ident (become x state))
list use become-verbs
  become

template grow-old-verbs "Verbs of becoming with an adjective"
  note adds
  note example Basic: The soup <get+ed> cold.
  use linking(adjective, \state x. by self (space 'ident (become x state)))
list use grow-old-verbs
  come fall get go grow run turn wax

template remain-verbs "Verbs of seeming and staying with an adjective or a noun"
  note adds
  note example Basic: Nora <remain+ed> calm.
  note example Noun: Nora <remain+ed> a mystery.
  use linking(adjective|noun, \state x. by self (space 'ident (be x state)))
list use remain-verbs
  prove remain seem stay

template seem-in-verbs "Verbs of seeming with a prepositional phrase"
  note adds
  note example Basic: Nora <seem+ed> like a good choice.
  use verb(=obl[prep:like|in|at|out|of, sort:ordinary] =d[sort:topic]:theme, happen, to, \state x. by self (space 'ident (be x state)))
list use seem-in-verbs
  seem

template keep-calm-verbs "Verbs of seeming and staying with an adjective"
  note adds
  note example Basic: Nora <keep+ed> quiet.
  use linking(adjective, \state x. by self (space 'ident (be x state)))
list use keep-calm-verbs
  act appear keep lie sit stand

template get-passive "The passive with get"
  note adds
  note example Basic: The thief <get+ed> arrested by the police.
  use verb(=vp[form:passive, voice:passive], happen, none, \event. event)
list use get-passive
  get
