# Open-class words from WordNet 3.0. Written by tools/Tacit.Tools; do not edit.
#
# This software and database is being provided to you, the LICENSEE, by
# Princeton University under the following license.  By obtaining, using
# and/or copying this software and database, you agree that you have
# read, understood, and will comply with these terms and conditions.:
#
# Permission to use, copy, modify and distribute this software and
# database and its documentation for any purpose and without fee or
# royalty is hereby granted, provided that you agree to comply with
# the following copyright notice and statements, including the disclaimer,
# and that the same appear on ALL copies of the software, database and
# documentation, including modifications that you make for internal
# use or for distribution.
#
# WordNet 3.0 Copyright 2006 by Princeton University.  All rights reserved.
#
# THIS SOFTWARE AND DATABASE IS PROVIDED "AS IS" AND PRINCETON
# UNIVERSITY MAKES NO REPRESENTATIONS OR WARRANTIES, EXPRESS OR
# IMPLIED.  BY WAY OF EXAMPLE, BUT NOT LIMITATION, PRINCETON
# UNIVERSITY MAKES NO REPRESENTATIONS OR WARRANTIES OF MERCHANT-
# ABILITY OR FITNESS FOR ANY PARTICULAR PURPOSE OR THAT THE USE
# OF THE LICENSED SOFTWARE, DATABASE OR DOCUMENTATION WILL NOT
# INFRINGE ANY THIRD PARTY PATENTS, COPYRIGHTS, TRADEMARKS OR
# OTHER RIGHTS.
#
# The name of Princeton University or Princeton may not be used in
# advertising or publicity pertaining to distribution of the software
# and/or database.  Title to copyright in this software, database and
# any associated documentation shall at all times remain with
# Princeton University and LICENSEE agrees to preserve same.

list adv[kind:manner]
  abaxially abjectly ably abnormally abominably abortively abruptly absently absentmindedly absolutely abstemiously abstractedly
  abstractly abstrusely absurdly abundantly abusively abysmally academically acceptably accidentally accommodatingly accordingly accurately
  accusingly acoustically actively acutely adamantly adaxially additionally adequately adjectivally adjectively administratively admirably
  admiringly admittedly adorably adoringly adroitly adulterously advantageously adverbially adversely advertently advisedly aerially
  aesthetically affably affectedly affectingly affectionately affirmatively aggravatingly aggressively agilely agonizingly agreeably aimlessly
  airily alarmingly alertly algebraically allegedly allegorically alliteratively allowably alphabetically alternately alternatively altruistically
  amateurishly amazingly ambiguously ambitiously amiably amicably amorally amorously amply amusingly anachronistically analogously
  analytically anarchically anatomically anciently angelically angrily animatedly anisotropically annoyingly annually anomalously anonymously
  antagonistically antecedently anteriorly antithetically anxiously apathetically apologetically appallingly apparently appealingly appositively appreciably
  appreciatively apprehensively appropriately approvingly approximately aptly arbitrarily architecturally archly ardently arduously arguably
  argumentatively aristocratically arithmetically arrogantly artfully articulately artificially artistically artlessly ascetically asexually ashamedly
  assertively assiduously assuredly astonishingly astronomically astutely asymmetrically asymptotically atonally atrociously attentively attractively
  attributively atypically audaciously audibly aurally auspiciously austerely authentically authoritatively autocratically automatically avariciously
  avidly avowedly awfully awkwardly axially axiomatically bacterially baldly balefully balmily banefully banteringly
  barbarously barefacedly barely basely bashfully basically bawdily beastly becomingly befittingly belatedly believably
  believingly belligerently beneficially benevolently benignantly benignly beseechingly bestially bewilderedly bewilderingly bewitchingly biannually
  biennially bilaterally bilingually bimonthly binaurally biochemically biologically biradially bitingly bitterly biweekly biyearly
  blamelessly blandly blankly blasphemously blatantly bleakly blessedly blindly blissfully blithely bloodily bloodlessly
  bluffly bluntly boastfully bodily boisterously boldly bombastically bonnily boorishly boringly boundlessly bounteously
  bountifully boyishly brashly bravely brazenly breathlessly breezily briefly brightly brilliantly briskly broad-mindedly
  broadly brotherly brusquely brutally brutishly bumptiously buoyantly bureaucratically busily buxomly cagily cajolingly
  calculatingly callously calmly calumniously candidly cannily canonically cantankerously capably capriciously captiously captivatingly
  carefully carelessly carnally casually catalytically catastrophically categorically caudally causally caustically cautiously cavalierly
  ceaselessly centennially centrally cerebrally ceremonially ceremoniously chaotically characteristically charily charitably charmingly chastely
  chattily cheaply cheekily cheerfully cheerily cheerlessly chemically chiefly childishly chintzily chirpily chivalrously
  chorally chromatically chromatographically chronically chronologically churlishly circularly circumspectly circumstantially civilly clammily clamorously
  clannishly classically cleverly climatically clinically cliquishly closely cloyingly clumsily coarsely coaxingly cognitively
  coherently coincidentally coincidently cold-bloodedly coldly collectedly collectively colloidally colloquially combatively comfortably comfortingly
  comically commensally commercially commonly communally compactly comparably comparatively compassionately compatibly competently competitively
  complacently complainingly complexly composedly comprehensively compulsively compulsorily computationally concavely conceitedly conceivably conceptually
  concernedly concisely conclusively concretely concurrently condescendingly conditionally confessedly confidentially confidently confidingly conformably
  confoundedly confusedly confusingly congenially conically conjecturally conjointly conjugally conscientiously consciously consecutively consequentially
  consequently conservatively considerably considerately consistently consolingly conspicuously constantly constitutionally constrainedly constructively contagiously
  contemporaneously contemptibly contemptuously contentedly contextually continually continuously contractually contradictorily contrarily contrastingly contritely
  controversially contumaciously contumeliously conveniently conventionally conversationally conversely convexly convincingly convivially convulsively coolly
  cooperatively coordinately copiously coquettishly cordially correctly correspondingly corruptedly corruptly cortically cosily cosmetically
  coterminously counteractively counterintuitively courageously courteously covertly covetously coyly cozily craftily crazily creakily
  creakingly creatively credibly creditably credulously criminally crisply critically crookedly cross-linguistically crossly crucially
  crudely cruelly crushingly cryptically cryptographically culpably culturally cumulatively cunningly curiously currently currishly
  cursedly cursively cursorily curtly curvaceously cussedly customarily cutely cuttingly cynically cytophotometrically cytoplasmically
  daftly daily daintily damnably damply dandily dangerously daringly darkly dashingly dauntingly dauntlessly
  dazedly dazzlingly deadly dearly deathly deceitfully deceivingly decently deceptively decidedly decipherably decisively
  decoratively decorously deeply defectively defencelessly defenselessly defensively deferentially defiantly definitely deftly dejectedly
  deliberately delicately deliciously delightedly delightfully deliriously delusively demandingly demeaningly dementedly democratically demoniacally
  demonstrably demonstratively demurely denominationally densely departmentally dependably deplorably deprecatively depressingly derisively derisorily
  descriptively deservedly designedly desolately despairingly desperately despicably despitefully despondently destructively determinedly detestably
  detrimentally deucedly developmentally devilishly deviously devotedly devoutly dexterously dextrously diabolically diagonally diagrammatically
  dialectically diametrically dichotomously dictatorially didactically differentially differently diffidently diffusely digitally digitately diligently
  dimly dingily diplomatically direfully dirtily disadvantageously disagreeably disappointedly disappointingly disapprovingly disastrously disbelievingly
  disconcertingly disconsolately discontentedly discordantly discouragingly discourteously discreditably discreetly discursively disdainfully disgracefully disgustedly
  disgustingly dishonestly dishonorably dishonourably disingenuously disinterestedly disjointedly disloyally dismally disobediently disparagingly dispassionately
  dispiritedly displeasingly disproportionately disputatiously disquietingly disreputably disrespectfully disruptively dissolutely distally distantly distastefully
  distinctively distinctly distractedly distressfully distressingly distributively distrustfully disturbingly diversely divertingly divinely dizzily
  doctrinally doggedly dogmatically dolefully doltishly domestically domineeringly dorsally dorsoventrally dottily doubly doubtfully
  doubtlessly dourly dowdily downwardly drably draggingly dramatically drastically dreadfully dreamfully dreamily drearily
  drily drippily droopingly drowsily drunkenly dryly dubiously dully duly dumbly dutifully dynamically
  eagerly earnestly easterly ebulliently eccentrically ecclesiastically ecologically economically ecstatically editorially educationally eerily
  effectively effectually efficaciously efficiently effortlessly effusively egotistically elaborately electrically electronically electrostatically elegantly
  elementarily eloquently embarrassingly eminently emotionally empathetically emphatically empirically emulously enchantingly encouragingly endearingly
  endlessly endogenously enduringly energetically engagingly enigmatically enjoyably enormously enquiringly enterprisingly entertainingly enthrallingly
  enthusiastically entirely entreatingly enviably enviously environmentally episodically equably equally equitably equivocally erectly
  erotically erratically erroneously eruditely eschatologically especially essentially esthetically eternally ethically ethnically euphemistically
  evasively evenhandedly evenly eventually everlastingly evidently evilly evolutionarily exaggeratedly exasperatingly exceedingly excellently
  exceptionally excessively excitedly excitingly exclusively excruciatingly excusably exhaustively exorbitantly expansively expectantly expediently
  expeditiously expensively experimentally expertly explicitly explosively exponentially expressively expressly exquisitely extemporaneously extemporarily
  extensively externally extortionately extraordinarily extravagantly exuberantly exultantly exultingly fabulously facetiously facially factually
  faddily faddishly faintly faithfully faithlessly falsely falteringly familiarly famously fanatically fancifully fantastically
  farcically fascinatingly fashionably fastidiously fatally fatefully fatuously faultily faultlessly favorably favourably fearfully
  fearlessly fearsomely feasibly fecklessly federally feebly feelingly felicitously ferociously fervently fervidly feudally
  feverishly fictitiously fiendishly fiercely fierily fifthly figuratively filthily financially finely finitely firmly
  firstly fiscally fishily fitfully fitly fittingly fixedly flabbily flagrantly flamboyantly flashily flatly
  flawlessly fleetly flexibly flimsily flippantly flirtatiously floridly fluently focally fondly foolishly forbiddingly
  forcefully forcibly forgetfully forgivably forgivingly forlornly formally formerly formidably formlessly forthrightly fortnightly
  fortuitously fortunately foully fourthly foxily fractiously frankly frantically fraternally fraudulently freakishly freely
  frenetically frenziedly frequently freshly fretfully frighteningly frightfully frigidly friskily frivolously frontally frostily
  frothily frowningly frugally fruitfully fruitlessly frumpily frumpishly fugally fully fulsomely functionally fundamentally
  funnily furiously furtively fussily futilely gaily gainfully gainlessly gallantly gamely garishly garrulously
  gaudily gayly genealogically generally generically generously genetically genially genteelly gently genuinely geographically
  geologically geometrically geothermally gibingly giddily gingerly girlishly glacially gladly glaringly gleefully glibly
  gloatingly globally gloomily gloriously glossily gloweringly glowingly glumly gluttonously good-naturedly gorgeously governmentally
  gracefully gracelessly graciously gradually grammatically grandiloquently grandiosely grandly graphically gratefully gratifyingly gratingly
  gratuitously gravely gravitationally grayly greasily greatly greedily greenly gregariously greyly grievously grimly
  gropingly grossly grotesquely grouchily grubbily grudgingly gruesomely gruffly grumpily grungily guardedly guiltily
  gushingly gutturally habitually haggardly half-heartedly half-hourly half-yearly haltingly handily handsomely haphazardly haply
  happily haptically harmfully harmlessly harmonically harmoniously harshly hastily hatefully haughtily hazardously hazily
  healthily heartily heartlessly heatedly heavenwardly heavily hebdomadally hectically heedfully heedlessly heinously hellishly
  helpfully helplessly hermetically heroically hesitantly hesitatingly hideously hierarchically hieroglyphically high-handedly high-mindedly highly
  hilariously hinderingly histologically historically hoarsely homeostatically homogeneously honestly honorably honourably hopefully hopelessly
  horizontally horribly horridly horrifyingly horticulturally hospitably hostilely hotly hourly huffily hugely humanely
  humanly humbly humiliatingly humorlessly humorously humourlessly hungrily hurriedly huskily hydraulically hydraulicly hygienically
  hyperbolically hypnotically hypocritically hypothalamically hypothetically hysterically icily ideally identically identifiably ideographically ideologically
  idiomatically idiotically idly idolatrously idyllically ignobly ignominiously ignorantly illegally illegibly illegitimately illiberally
  illicitly illogically illustriously imaginatively immaculately immaturely immeasurably immediately immensely imminently immoderately immodestly
  immorally immovably immunologically immutably impalpably impartially impassively impatiently impeccably impenitently imperatively imperceptibly
  imperfectly imperially imperiously impermissibly impersonally impertinently impetuously impiously impishly implausibly implicitly imploringly
  impolitely importantly importunately imposingly impossibly impotently impracticably imprecisely impregnably impressively improbably improperly
  improvidently imprudently impudently impulsively inaccessibly inaccurately inadequately inadvertently inadvisably inalienably inanely inappropriately
  inarticulately inattentively inaudibly inaugurally inauspiciously incautiously incessantly incestuously incidentally incisively incoherently incomparably
  incompatibly incompetently incompletely inconceivably inconclusively incongruously inconsequentially inconsequently inconsiderately inconsistently inconspicuously incontrovertibly
  inconveniently incorrectly increasingly incredibly incredulously incriminatingly incurably indecently indecisively indecorously indefatigably indefinitely
  indelibly independently indescribably indeterminably indifferently indigenously indignantly indirectly indiscreetly indiscriminately indistinctly individualistically
  individually indolently indubitably indulgently industrially industriously ineffably ineffectively ineffectually inefficaciously inefficiently inelegantly
  ineloquently ineluctably ineptly inequitably inescapably inevitably inexactly inexcusably inexhaustibly inexorably inexpediently inexpensively
  inexpertly inexpressively inextricably infectiously infelicitously infernally infinitely inflexibly influentially informally informatively infrequently
  ingeniously ingenuously ingloriously ingratiatingly inherently inhospitably inhumanely inimitably iniquitously initially injudiciously injuriously
  innately innocently inoffensively inopportunely inordinately inorganically inquiringly inquisitively insanely insatiably inscriptively inscrutably
  insecticidally insecurely insensately insensibly insensitively inseparably insidiously insignificantly insincerely insinuatingly insipidly insistently
  insolently inspirationally instantaneously instantly instinctively institutionally instructively insubstantially insufficiently insultingly insuperably integrally
  intellectually intelligently intelligibly intemperately intensely intensively intentionally intently interchangeably interestingly intermediately interminably
  intermittently internally internationally interracially interrogatively intimately intolerably intolerantly intractably intradermally intramuscularly intransitively
  intravenously intrepidly intricately intrinsically intuitively invariably inventively inversely invidiously invincibly invisibly invitingly
  involuntarily inwardly irately ironically irrationally irregularly irrelevantly irreparably irreproachably irresistibly irresolutely irresponsibly
  irretrievably irreverently irreversibly irrevocably irritably irritatingly isotropically jaggedly jarringly jauntily jealously jeeringly
  jejunely jerkily jestingly jocosely jointly jokingly jolly journalistically jovially joyfully joylessly joyously
  jubilantly judicially judiciously jurisprudentially justifiably justifiedly justly keenly killingly kinaesthetically kindly kinesthetically
  knavishly knowingly laboriously lackadaisically laconically lamely lamentably languidly languorously largely lasciviously lastingly
  lastly lately laterally latterly laudably laughably laughingly lavishly lawfully lawlessly laxly lazily
  learnedly legally legibly legislatively legitimately leisurely lengthily leniently lethargically lewdly lexically liberally
  licentiously licitly lifelessly light-handedly light-headedly light-heartedly lightly lightsomely limitedly limnologically limpidly limply
  lineally linearly lingeringly lingually linguistically lispingly listlessly literally lividly locally loftily logarithmically
  logically logogrammatically long-windedly longingly longitudinally loosely lopsidedly loquaciously loudly lovingly loweringly loyally
  lucidly luckily ludicrously lugubriously lukewarmly luridly lusciously lustfully lustily luxuriantly luxuriously lyrically
  macroscopically madly magically magisterially magnanimously magnetically magnificently magniloquently mainly majestically maladroitly malevolently
  maliciously malignantly malignly manageably managerially mandatorily manfully mangily maniacally manifestly manipulatively manly
  manually marginally markedly martially marvellously marvelously masochistically massively masterfully materialistically materially maternally
  mathematically matrilineally maturely mawkishly maximally meagerly meagrely meanderingly meaningfully meanly meanspiritedly measurably
  measuredly mechanically mechanistically medially medically medicinally meditatively meekly mellowingly mellowly melodically melodiously
  melodramatically memorably menacingly mendaciously menially mentally mercifully mercilessly merely meretriciously meritoriously merrily
  messily metabolically metaphorically metaphysically meteorologically methodically methodologically meticulously metonymically metrically microscopically mightily
  mildly militarily mincingly mindfully mindlessly minimally ministerially minutely miraculously mirthfully mischievously miserably
  misleadingly mistakenly mistily mistrustfully mockingly moderately modestly modishly moistly momentarily momently momentously
  monaurally monolingually monosyllabically monotonously monstrously monthly moodily moonily morally morbidly mordaciously morosely
  morphologically mortally mostly motherly motionlessly mournfully movingly mulishly multifariously multilaterally multiplicatively multiply
  mundanely municipally munificently murderously murkily musically musicologically musingly mutely mutually mysteriously mystically
  naively nakedly namely narrow-mindedly narrowly nasally nastily nationally nattily naturally naughtily neatly
  nebulously necessarily needfully needlessly nefariously negatively neglectfully negligently nervelessly nervily nervously neurotically
  newly nightly nimbly nobly nocturnally noiselessly noisily nominally non-verbally nonchalantly noncompetitively noncomprehensively
  nonlexically nonspecifically nonverbally nonviolently normally northeastwardly northerly northwestwardly nostalgically notably noticeably notoriously
  noxiously numbly numerically nutritionally nuttily obdurately obediently objectionably objectively obligatorily obligingly obliquely
  obnoxiously obscenely obscurely obsequiously observably observantly observingly obsessionally obsessively obstinately obstreperously obstructively
  obtrusively obtusely occasionally oddly odiously offensively offhandedly officially officiously ominously one-sidedly onerously
  opaquely openly operationally operatively opportunely oppositely oppressively optically optimally optimistically optionally opulently
  orally ordinarily organically organizationally originally ornamentally ornately osmotically ostensibly ostentatiously outlandishly outrageously
  outspokenly outstandingly outwardly overbearingly overly overpoweringly overtly overwhelmingly owlishly pacifically pacifistically painfully
  painlessly painstakingly palatably palely pallidly palmately palpably paradoxically parasitically pardonably parentally parenterally
  parenthetically parochially partially particularly partly passably passionately passively patchily patently paternally pathetically
  pathogenically pathologically patiently patrilineally patriotically patronisingly patronizingly peaceably peacefully peculiarly pedagogically pedantically
  peevishly pejoratively pellucidly penally penetratingly penetratively penitentially penitently pensively penuriously perceptibly perceptively
  perceptually peremptorily perennially perfectly perfidiously perfunctorily perilously periodically peripherally perkily permanently permissibly
  permissively perniciously perpendicularly perpetually perplexedly perseveringly persistently personally perspicuously persuasively pertinaciously pertinently
  pertly pervasively perversely pessimistically pettily pettishly petulantly pharmacologically phenomenally philanthropically philatelically philosophically
  phlegmatically phonetically photoelectrically photographically photometrically phylogenetically physically physiologically pictorially picturesquely piercingly pig-headedly
  piggishly pinnately piously piquantly piratically piteously pithily pitiably pitifully pitilessly pityingly placatingly
  placidly plaguily plainly plaintively plastically plausibly playfully pleadingly pleasantly pleasingly pleasurably plenarily
  plenteously plentifully ploddingly pluckily pneumatically poetically poignantly pointedly pointlessly poisonously polemically politely
  politically polygonally polyphonically polysyllabically pompously ponderously popishly popularly pornographically portentously positively possessively
  possibly posthumously postoperatively potentially potently poutingly powerfully powerlessly practicably practically pragmatically praiseworthily
  pre-eminently precariously precedentedly preciously precipitately precipitously precisely precociously predicatively predictably predominantly preeminently
  preferably preferentially prematurely preponderantly prepositionally preposterously presciently presentably presently presidentially pressingly presumably
  presumptively presumptuously pretentiously preternaturally prettily previously priggishly primarily primitively primly principally prissily
  privately privily probabilistically problematically prodigally prodigiously productively profanely professedly professionally professorially proficiently
  profitably profitlessly profligately profoundly profusely progressively prohibitively prominently promiscuously promisingly promptly properly
  prophetically propitiously proportionally proportionately prosaically prosily prosperously protectively protractedly proudly provably proverbially
  providentially providently provincially provisionally provocatively provokingly prudently prudishly pruriently pryingly psychically psychologically
  publically publicly puckishly pugnaciously punctiliously punctually pungently punily punishingly punitively punitorily purely
  puritanically purportedly purposefully purposelessly purposely pusillanimously pyramidically quaintly qualitatively quantitatively quarterly quaveringly
  queasily queerly querulously questionably questioningly quietly quixotically quizzically racially racily radially radiantly
  radically radioactively raffishly raggedly rakishly ramblingly rampantly randomly rapaciously rapidly rapturously rarely
  rashly raspingly rationally raucously ravenously ravingly ravishingly readably realistically reasonably reassuringly rebelliously
  rebukingly recently receptively reciprocally recklessly recognizably recurrently redly reflectively reflexly refreshfully refreshingly
  regally regimentally regionally regretfully regrettably regularly relatively relativistically relentlessly relevantly reliably religiously
  reluctantly remarkably reminiscently remorsefully remorselessly remotely repeatedly repellently repellingly repentantly repetitively reportedly
  reprehensibly reprehensively reproachfully reproducibly reprovingly repulsively reputably reputedly resentfully reservedly residentially resignedly
  resolutely resoundingly resourcefully respectably respectfully respectively resplendently responsibly restfully restively restlessly restrictively
  retentively reticently retroactively retrospectively revengefully reverentially reverently reversely reversibly revoltingly rewardingly rhapsodically
  rhetorically rhythmically richly ridiculously righteously rightfully rightly rigidly rigorously riotously ripely riskily
  ritually robustly roguishly rollickingly romantically roomily rotationally rottenly rotundly roughly roundly routinely
  rowdily royally rudely ruefully ruggedly ruinously rurally ruthlessly sacredly sacrilegiously sadly safely
  sagaciously sagely salaciously sanctimoniously sanely sapiently sarcastically sardonically satirically satisfactorily satisfyingly saucily
  savagely scandalously scantily scarcely scarily scathingly scenically sceptically schematically schismatically scholastically scientifically
  scoffingly scornfully scrappily screakily screamingly scrumptiously scrupulously scurrilously scurvily searchingly seasonably seasonally
  secondarily secondly secretively secretly securely sedately seductively sedulously seemingly selectively self-conceitedly self-consciously
  self-evidently self-indulgently self-righteously selfishly selflessly semantically semiannually semimonthly semiweekly sensationally senselessly sensibly
  sensitively sensually sensuously sententiously sentimentally separably separately sequentially serenely serially seriously servilely
  seventhly severally severely sexually shabbily shaggily shakily shallowly shambolically shamefacedly shamefully shamelessly
  shapelessly sharply sheepishly shiftily shockingly shoddily shortly showily shrewdly shrewishly shrilly shudderingly
  shyly sickeningly sidesplittingly signally significantly silently silkily similarly simperingly simply simultaneously sincerely
  single-handedly single-mindedly singly singularly sinuously sinusoidally sixthly skeptically sketchily skilfully skillfully skimpily
  skittishly slackly slanderously slangily slantingly slavishly sleekly sleepily sleeplessly slenderly slickly slightingly
  slimly slopingly sloppily slouchily slouchingly slowly sluggishly slyly small-mindedly smarmily smartly smashingly
  smilingly smolderingly smoulderingly smugly smuttily snappishly sneakily sneakingly sneeringly snidely snobbishly snootily
  snugly sobbingly soberly sociably socially sociobiologically socioeconomically sociolinguistically sociologically softly solely solemnly
  solicitously solidly solitarily somberly sombrely somnolently sonorously soothingly sordidly sorely sorrowfully sottishly
  soughingly soulfully soullessly soundlessly soundly sourly southeastwardly southerly southwestwardly spaciously sparely sparingly
  sparsely spasmodically spatially specially specifically speciously spectacularly spectrographically speculatively speechlessly speedily spherically
  spicily spinally spirally spiritedly spiritually spitefully splendidly spontaneously spookily sporadically sportingly sportively
  spotlessly sprucely spuriously squalidly squarely squeamishly stably staggeringly stagily staidly stanchly standoffishly
  starkly startlingly statistically statutorily staunchly steadfastly steadily stealthily steeply stereotypically sternly stertorously
  stickily stiffly stiltedly stingily stirringly stochastically stockily stodgily stoically stolidly stonily stormily
  stoutly stragglingly straightforwardly strangely strategically strenuously strictly stridently strikingly stringently strongly structurally
  stubbornly studiously stuffily stunningly stupendously stupidly sturdily stylishly stylistically suavely subconsciously subcutaneously
  subjectively sublimely submissively subsequently subserviently substantially subtly successfully successively succinctly suddenly sufficiently
  suggestively suitably sulkily sullenly sultrily summarily sumptuously sunnily superbly superciliously superficially superfluously
  superlatively supernaturally superstitiously supinely supposedly supremely surely surgically surlily surpassingly surprisedly surprisingly
  surreptitiously suspiciously sweepingly sweetly swiftly swimmingly syllabically symbiotically symbolically symmetrically sympathetically symptomatically
  synchronously synergistically synonymously syntactically synthetically systematically tacitly taciturnly tactfully tactically tactlessly tactually
  talkatively talkily tamely tangentially tangibly tantalizingly tardily tartly tastefully tastelessly tastily tattily
  tauntingly tautly tawdrily taxonomically tearfully teasingly technically technologically tediously telegraphically telescopically tellingly
  temperamentally temperately temporally temporarily temptingly tenaciously tendentiously tenderly tensely tentatively tenthly tenuously
  tepidly terminally terrestrially terribly terrifically territorially tersely testily tetchily thankfully theatrically thematically
  theologically theoretically therapeutically thermally thermodynamically thermostatically thickly thievishly thinly thirdly thirstily thoroughly
  thoughtfully thoughtlessly threateningly thriftily thriftlessly thusly tidily tightly timely timidly timorously tiredly
  tirelessly tiresomely tolerably tolerantly tonelessly topically topographically topologically toppingly topsy-turvily torpidly tortuously
  torturously touchily touchingly toughly traditionally tragically traitorously tranquilly transcendentally transiently transitionally transitively
  transitorily transparently transversally transversely treacherously treasonably tremendously tremulously trenchantly trepidly trickily trimly
  trippingly tritely triumphantly trivially tropically truculently truly trustfully trustingly truthfully tumultuously tunefully
  tunelessly turbulently turgidly tutorially twirlingly typically typographically ulteriorly ultimately ultrasonically unabashedly unacceptably
  unaccountably unachievably unadvisedly unalterably unambiguously unambitiously unanimously unappealingly unappreciatively unarguably unashamedly unassailably
  unassertively unassumingly unattainably unattractively unavoidably unbearably unbecomingly unbelievably unbelievingly unblinkingly unblushingly uncannily
  unceasingly unceremoniously uncertainly unchangeably uncharacteristically unchivalrously uncivilly unclearly uncomfortably uncommonly uncomparably uncomplainingly
  uncompromisingly unconcernedly unconditionally unconsciously unconstitutionally uncontrollably uncontroversially unconventionally unconvincingly uncouthly uncritically unctuously
  undecipherably undemocratically undeniably undependably underhandedly understandably understandingly undeservedly undesirably undiplomatically undisputedly undoubtedly
  undramatically unduly uneasily unemotionally unendingly unenergetically unenthusiastically unequally unequivocally unerringly unethically unevenly
  uneventfully unexcitingly unexpectedly unfailingly unfairly unfaithfully unfalteringly unfashionably unfavorably unfavourably unfeelingly unfeignedly
  unforgettably unforgivably unforgivingly unfortunately ungracefully ungraciously ungrammatically ungratefully ungrudgingly unhappily unharmoniously unhelpfully
  unhesitatingly unhurriedly unhygienically uniformly unilaterally unimaginably unimaginatively unimpeachably unimpressively uninformatively uninstructively unintelligently
  unintelligibly unintentionally uninterestingly uninterruptedly uninvitedly uniquely unitedly universally unjustifiably unjustly unkindly unknowingly
  unlawfully unluckily unmanageably unmanfully unmanly unmelodiously unmemorably unmercifully unmindfully unmistakably unmusically unnaturally
  unnecessarily unnoticeably unobtrusively unofficially unoriginally unpalatably unpardonably unpatriotically unpleasantly unprecedentedly unpredictably unpretentiously
  unproductively unprofitably unpropitiously unqualifiedly unquestionably unquestioningly unquietly unreadably unrealistically unreasonably unreasoningly unrecognizably
  unrelentingly unreliably unremarkably unrepentantly unreproducibly unreservedly unrestrainedly unrighteously unromantically unsatiably unsatisfactorily unscientifically
  unscrupulously unseasonably unselfconsciously unselfishly unsentimentally unshakably unsmilingly unsociably unsparingly unspeakably unsportingly unsteadily
  unstintingly unsuccessfully unsuitably unsuspectingly unswervingly unsymmetrically unsympathetically unsystematically unthinkably unthinkingly untidily untimely
  untruly untruthfully untypically ununderstandably unusually unutterably unwantedly unwarily unwarrantably unwaveringly unwillingly unwisely
  unwittingly unwontedly unworthily uppishly uprightly uproariously upwardly urbanely urgently usefully uselessly usuriously
  utterly uxoriously vacantly vacuously vaguely vainly valiantly validly valorously vanishingly vapidly variably
  variously vastly vauntingly vehemently venally vengefully venomously ventrally verbally verbosely verily vertically
  vexatiously vicariously viciously victoriously vigilantly vigorously vilely vindictively violently virtually virtuously virulently
  viscerally viscidly visibly visually vitally vitriolically vivaciously vividly vocally vocationally vociferously volcanically
  volitionally volubly volumetrically voluntarily voluptuously voraciously voyeuristically vulgarly vulnerably wackily waggishly wanly
  wantonly warily warmly wastefully watchfully weakly wealthily wearily weekly weightily weirdly westerly
  wheezily wheezingly whimsically wholeheartedly wholesomely wholly wickedly widely wildly wilfully willfully willingly
  willy-nilly windily winsomely wisely wishfully wistfully witheringly wittily wittingly woefully wolfishly wonderingly
  wondrously woodenly wordily wordlessly worriedly worryingly worthily worthlessly wrathfully wretchedly wrongfully wrongheadedly
  wrongly wryly yearly yearningly yieldingly youthfully zealously zestfully zestily

list name[sort:abstract|communication|group|person|place]
  Tadzhik Tajik

list name[sort:abstract|event|group|place]
  Dunkirk

list name[sort:abstract|group]
  Magi Trimurti

list name[sort:abstract|group|person]
  Frankenstein Hades Thanatos Wassermann

list name[sort:abstract|group|place]
  Coventry Hollywood Rubicon Sion Zion

list name[sort:amount|group|person]
  Bel

list name[sort:animal|communication|group|person|place]
  Omaha

list name[sort:animal|group]
  Affirmed Whirlaway

list name[sort:animal|group|object]
  Apus Ara Capella Columba Corvus Cygnus Delphinus Grus Kodiak Lepus Musca Pavo
  Procyon Regulus

list name[sort:animal|group|object|person]
  Venus

list name[sort:animal|group|object|person|place]
  Pisces Sagittarius

list name[sort:animal|group|object|person|role]
  Draco

list name[sort:animal|group|object|place]
  Aquila

list name[sort:animal|group|person]
  Angus Arius Athene Brahma Capra Nestor Otis Penelope Phaethon Plautus Proteus Selene
  Tethys Uma Zeus

list name[sort:animal|group|person|place|role]
  Lincoln

list name[sort:animal|group|person|role]
  Morgan

list name[sort:animal|group|place]
  Adalia Aegina Angora Anguilla Argentina Arizona Chihuahua Devon Durham Galloway Hampshire Lhasa
  Newfoundland Sealyham Shetland

list name[sort:artifact|container|group]
  Sangraal

list name[sort:artifact|container|group|person]
  Dewar

list name[sort:artifact|container|group|person|role]
  Gladstone

list name[sort:artifact|container|group|place]
  Marineland

list name[sort:artifact|garment|group|person|place|role]
  Wellington

list name[sort:artifact|garment|group|place]
  Panama

list name[sort:artifact|group]
  AFRL AHPCRC NASDAQ NRL USACIL

list name[sort:artifact|group|object|place]
  Columbia

list name[sort:artifact|group|person|place]
  Harvard Penn Stanford Yale

list name[sort:artifact|group|person|role|tool]
  Spode Wedgwood

list name[sort:artifact|group|person|substance]
  Adam

list name[sort:artifact|group|person|tool]
  Amati Guarnerius Mauser Pitot

list name[sort:artifact|group|place]
  AMEX Alhambra Auschwitz Belmont Belsen Bourse Buchenwald Caaba Cambridge Colosseum Dachau Dartmouth
  Kaaba Kurdistan MIT NYSE Newgate Parthenon Pennsylvania Pimlico Princeton Sorbonne Tuileries Vatican
  Versailles WTC

list name[sort:artifact|group|place|substance]
  Valenciennes

list name[sort:artifact|group|place|tool]
  Winchester

list name[sort:artifact|group|tool]
  Excalibur Salyut Skylab

list name[sort:artifact|group|vehicle]
  Merrimac

list name[sort:communication|group]
  Acts Aeneid Aranyaka Atharva-Veda Avesta Ayurveda Bhagavad-Gita Bhagavadgita Brahmana Canticles Colossians Decalogue
  Deuteronomy EAS Ecclesiastes Ecclesiasticus Ephesians Erewhon Fatiha Fatihah Galatians Gemara Gita Granth
  Habacuc Haftarah Haftorah Hagiographa Hallel Haphtarah Haphtorah Hebrews Iliad Internationale Josue Judges
  Kamasutra Ketubim Konqueror Koran Lamentations Laws Leviticus Linux MEDLARS MS-DOS Magnificat Mahabharata
  Mahabharatam Mahabharatum Marseillaise Mishna Mishnah Nebiim Nehemiah Netscape Nibelungenlied OED Pentateuch Philippians
  Prophets Proverbs Psalms Quran Ramayana Rig-Veda Romans Sama-Veda Samhita Septuagint Sirach Susanna
  Talmud Tanach Tanakh Tobit Torah Upanishad Vedanga Vulgate Writings Yajur-Veda Zend-Avesta

list name[sort:communication|group|object]
  Algol

list name[sort:communication|group|object|person|place]
  Alabama Delaware James Kansas Missouri Osage Shasta

list name[sort:communication|group|object|place]
  Baltic Yenisei

list name[sort:communication|group|person]
  Abdias Achomawi Aggeus Amos Beethoven Brahms Chopin Ezechiel Ezekiel French Habakkuk Haggai
  Handel Haydn Hosea Isaiah Jeremiah Joel Jude Judith Kechua Malachi Malachias Micah
  Micheas Morse Mozart Nahum Obadiah Pahlavi Philemon Quechua Sophonias Stravinsky Titus Wagner
  Xhosa Zacharias Zechariah Zephaniah Zulu

list name[sort:communication|group|person|place]
  Biloxi Cheyenne Dakota Illinois Iowa Kazak Kazakh Kirghiz Kirgiz Massachusetts Mohave Mojave
  Muskogee Turkmen Uzbek Wichita Yuma

list name[sort:communication|group|person|role]
  Baruch Bodoni Daniel Esther Ezra Joshua Luke Matthew Powhatan Seneca

list name[sort:communication|group|place]
  Suomi Tonga

list name[sort:event|group]
  Agincourt Alamo Argonne Bannockburn Bataan Blenheim Borodino Bouvines Boyne Brunanburh Cannae Caporetto
  Chaeronea Chalons Chalons-sur-Marne Chapultepec Chateau-Thierry Chickamauga Corregidor Cowpens Crecy Cunaxa Drogheda Fontenoy
  Granicus Ipsus Issus Ivry Iwo Jena Langside Lepanto Leuctra Leyte Lutzen Makin
  Maldon Mantinea Mantineia Marengo Meuse-Argonne Minden Navarino Panipat Parousia Passero Pharsalus Plassey
  Pleven Plevna Poitiers Pydna Ravenna Rocroi Rossbach Saint-Mihiel Salerno Sempatch Shiloh Soissons
  Somme Tannenberg Tarawa-Makin Tertry Tewkesbury Thermopylae Ticonderoga Trafalgar Trasimeno Tsushima Valmy Verdun
  Watergate Ypres Zama

list name[sort:event|group|object|place]
  Aegospotami Aegospotamos Meuse Michigan

list name[sort:event|group|person|place]
  Hastings

list name[sort:event|group|place]
  Actium Armageddon Atlanta Austerlitz Chancellorsville Charleston Chattanooga Chicago Cynoscephalae Dardanelles Dunkerque Eniwetok
  Flodden Fredericksburg Gettysburg Guadalcanal Hohenlinden Inchon Jutland Kwajalein Lexington Lucknow Naseby Okinawa
  Omdurman Orleans Petersburg Philippi Plataea Saipan Santiago Spotsylvania Syracuse Tarawa Vicksburg Vietnam
  Wagram Yorktown

list name[sort:event|group|time]
  Renaissance

list name[sort:food|group|object|place|substance]
  Madeira

list name[sort:food|group|person|role]
  Baldwin Chateaubriand

list name[sort:food|group|person|substance]
  Burton Guinness Reuben

list name[sort:food|group|place|substance]
  Bordeaux Chablis

list name[sort:group]
  ABB AIAI ALIR ANO ASALA AUC Aum Beatles CIRA CNPZ Chukaku-Ha Contras
  DFLP EGTK ELA ELN FARC FLNC Fatah Fatah-RC Fuqra GIA GRAPO GSPC
  Greenpeace HUA HUJI Hamas Harkat-ul-Jihad-e-Islami Harkat-ul-Mujahidin Hezbollah Hizballah Hizbollah Hizbullah IBDA-C IMU
  INLA Interahamwe JEM JRA Jaish-e-Muhammad Jaish-i-Mohammed Jayshullah Jund-ul-Islam KKK Kach Klan LTTE
  Lashkar-e-Jhangvi Lashkar-e-Omar Lashkar-e-Taiba Lashkar-e-Tayyiba Lashkar-e-Toiba MAK MDI MEK MKO MRTA Markaz-ud-Dawa-wal-Irshad NIPR
  NPA PAGAD PDFLP PFLP PFLP-GC PIJ PLF PPK PSF Provos Qaeda RAF
  RHD RIRA RPA-ABB RUF Sipah-e-Sahaba Tanzim Tigers UDA al-Asifa al-Fatah al-Jihad al-Muhajiroun
  al-Qaeda al-Qaida al-Tawhid al-Ummah

list name[sort:group|object]
  Aldebaran Altair Antares Antlia Arcturus Argo Auriga Betelgeuse Bootes Caelum Callisto Canicula
  Canopus Capricornus Centaurus Cetus Circinus Deimos Deneb Denebola Dorado Eridanus Eurasia Europa
  Everglades Fornax Gondwanaland Hesperus Hydrus Laurasia Lyra Mensa Microscopium Octans Ophiuchus Pangaea
  Pangea Perejil Phobos Pictor Polaris Pollux Proxima Puppis Quaoar Rigel Rigil Schwarzwald
  Scorpius Sedna Serpens Sirius Skaw Sothis Spica Telescopium Triangulum Tucana Vela Volans
  Vulpecula

list name[sort:group|object|person]
  Asterope Cassiopeia Cepheus Ceres Ganymede Hercules Jupiter Mars Neptune Orion Pallas Pegasus
  Perseus Pleiades Pluto Saturn Sterope Uranus Vega Vesta

list name[sort:group|object|person|place]
  Anapurna Annapurna Aquarius Aries Aristarchus Canadian Capricorn Champlain Copernicus Erie Gemini Hubbard
  Hudson Leo Libra Mackenzie McKinley Murray Ottawa Penobscot Rhine Sabine Scorpio Taurus
  Virgo Volta Whitney

list name[sort:group|object|person|place|role]
  Adams Charles Cumberland Nasser Sherman Victoria Wilson

list name[sort:group|object|place]
  Aar Aare Abila Abukir Abyla Acheron Aconcagua Adige Adirondacks Adriatic Aegean Aire
  Alleghenies Allegheny Alps America Amur Ancohuma Andes Angara Apalachicola Apennines Appalachians Araguaia
  Araguaya Ararat Aras Arauca Araxes Argun Arkansas Arno Atlantic Australia Avon Baikal
  Balaton Balkans Baykal Berkshires Bodensee Bonete Bosporus Brahmaputra Brazos Cachi Caloosahatchee Caribbean
  Carpathians Carpentaria Cascades Caspian Catskills Caucasus Changjiang Changtzu Chari Chattahoochee Chimborazo Cocytus
  Colorado Connecticut Constance Coosa Coropuna Cuquenan Danau Danube Dapsang Denali Dhaulagiri Dnieper
  Ebro Elbe Euphrates Everest Eyre Galan Ganges Garonne Gasherbrum Gila Gosainthan Guaira
  Heilong Himalaya Himalayas Housatonic Huascaran Humber Huron IJssel IJsselmeer Iguassu Iguazu Illampu
  Illimani Ilmen Indigirka Indus Irrawaddy Irtish Irtysh Isere Kamet Kanawha Kanchanjanga Kanchenjunga
  Karakoram Kasai Kattegatt Kilimanjaro Kinchinjunga Kissimmee Kivu Klamath Kuenlun Kukenaam Kunlun Kura
  Ladoga Lascaux Laudo Lethe Lhotse Liakoura Limpopo Llullaillaco Loire Magdalena Makalu Marmara
  Marmora Matterhorn Mediterranean Mekong Mercedario Merrimack Mississippi Moho Monongahela Murrumbidgee Mustagh Muztag
  Muztagh Nacimiento Namoi Neckar Neosho Neva Niagara Niger Nile Niobrara Nuptse Oder
  Ohio Okeechobee Olimbos Olympus Onega Ontario Orinoco Ouachita Ouse Outaouais Ozarks Parana
  Parnahiba Parnaiba Parnassus Pecos Pissis Platte Plattensee Potomac Poyang Purus Pyrenees Rakaposhi
  Ranier Rappahannock Rhein Rhone Rockies Ruhr Rushmore Saale Sajama Samanala Sambre Saone
  Scheldt Severn Seyhan Shari Sinai Skagerak Skagerrak Solent Styx Susquehanna Tagus Takakkaw
  Tallapoosa Tanganyika Tennessee Tevere Thames Tiber Tigris Tocantins Tombigbee Trent Tugela Tunguska
  Tupungato Tyne Urals Urmia Urubupunga Vanern Vetluga Vistula Volga Volkhov Wabash Weisshorn
  Weser Willamette Winnipeg Wisconsin Yalu Yangtze Yazoo Yellowstone Yenisey Yerupaja Yosemite Yukon
  Zambezi

list name[sort:group|person]
  Aalto Abel Abelard Abkhas Abraham Achilles Adad Adapa Aditi Adrian Aegisthus Aeneas
  Aengus Aeolus Aeschylus Aesculapius Aesop Agamemnon Agassiz Agdistis Agee Agni Agrippina Ahab
  Ahriman Aides Aidoneus Aiken Ailey Ajax Akhenaten Akhenaton Aladdin Alaric Albee Albers
  Alberti Alcaeus Alcides Alcott Alcyone Alfred Alger Algren Alhacen Alhazen Ali Allah
  Alonso Amaethon Amaterasu Amen-Ra Amon-Ra Amor Amundsen Ananias Anaxagoras Anaximander Anaximenes Andersen
  Anderson Andrew Andrews Anouilh Anpu Anshar Antichrist Antigone Antoninus Antum Anu Anubis
  Aphrodite Apollinaire Apollo Apsu Aquinas Arawn Archimedes Arendt Ares Arhant Arhat Ariadne
  Arianrhod Arianrod Aristophanes Aristotle Arjuna Armstrong Arouet Arp Arrhenius Artaxerxes Artemis Arthur
  Aruru Asch Asclepius Ashir Ashton Ashtoreth Ashurbanipal Asimov Asklepios Assurbanipal Astaire Astarte
  Asura Asurbanipal Ate Aten Athanasius Athelstan Athena Aton Atreus Atropos Attila Auchincloss
  Auden Audubon Augeas Augustine Aurelius Austen Avalokiteshvara Avalokitesvara Avogadro Baal Babar Bacchus
  Baeda Bairava Bakunin Balanchine Balarama Balder Baldr Balenciaga Balthasar Balthazar Balzac Bankhead
  Banks Baraka Barbarossa Bardeen Barnum Barrie Barrymore Barth Barthelme Bartholdi Bartok Baryshnikov
  Bathsheba Baudelaire Baum Bayes Beatrice Beauvoir Beckett Becquerel Beda Bede Beelzebub Beerbohm
  Behmen Behrens Behring Bel-Merodach Bellerophon Bellini Belloc Benchley Benet Bentham Beowulf Bergman
  Bergson Bering Berlage Berlioz Bernard Bernhardt Bernini Bernoulli Bernstein Bertillon Bertolucci Berzelius
  Bessel Bessemer Bethe Beveridge Bhaga Bierce Bigfoot Binet Bizet Blackbeard Blake Blitzstein
  Blixen Bloch Blok Bloomfield Bluebeard Boann Boccaccio Boddhisatva Bodhisattva Boehm Boehme Boell
  Bogart Bohme Bohr Bolingbroke Boltzmann Bonhoeffer Bonney Bontemps Boole Boone Borges Borodin
  Bosch Bose Boswell Botticelli Boulez Bowditch Bowie Boyle Bradbury Bradstreet Brady Brage
  Bragi Brahe Bramante Brancusi Braque Braun Brecht Breuer Breughel Bridget Brigid Brigit
  Brihaspati Brinton Britten Broca Brockhouse Broglie Bronte Brooke Browne Bruch Bruckner Bruegel
  Brueghel Brummell Brunelleschi Brunhild Brunnhilde Brynhild Buber Buchanan Buchner Buddha Bultmann Bulwer-Lytton
  Bunuel Burbage Burbank Burk Burnett Burnham Burns Burroughs Burt Bushnell Butterfield Byron
  Cabell Cabot Cagliostro Cagney Cain Calder Calderon Caldwell Caligula Callas Calvin Calvino
  Campbell Camus Canetti Canute Capek Capet Capone Caravaggio Carducci Carew Carlos Carlyle
  Carmichael Carnot Carolus Carothers Carrere Carroll Carson Cartier Caruso Casals Casanova Caspar
  Cassandra Cassirer Cather Catherine Catullus Cavendish Cellini Celsius Cervantes Cezanne Chagall Chambers
  Champollion Chandi Chaplin Charlemagne Chaucer Cheever Chekhov Chekov Cherubini Chesterton Chico Chirico
  Chomsky Christie Chuang-tzu Cimabue Cinderella Claudius Cleanthes Clemens Cline Clio Clotho Clovis
  Clytemnestra Cnut Cockcroft Cocteau Cocus Cody Cohan Cohn Coleridge Colette Compton Comstock
  Comte Condorcet Confucius Congreve Conrad Cooke Coolidge Copland Copley Coppola Cora Corbett
  Corday Corelli Corneille Cornell Corot Correggio Cortes Cortez Couperin Courbet Cousteau Craigie
  Crawford Creon Crichton Crius Croesus Cronus Cronyn Crookes Crosby Crouse Cunningham Curtis
  Curtiss Cuvier Cybele Cynewulf Cynthia Cynwulf Cytherea Czerny Daedalus Dagan Dagda Dagon
  Daguerre Daimler Dali Dalton Damgalnunna Damkina Damon Dana Dante Danton Danu Dardanus
  Daumier Davy Davys DeMille Debs Debussy Decius Deere Defoe Dekker Delacroix Delbruck
  Delibes Delilah Delius Delorme Demeter Democritus Demogorgon Dempsey Depardieu Derain Descartes Despoina
  Devi Diaghilev Dias Diaz Dickinson Diderot Didion Dietrich Dindymene Dinesen Diocletian Diogenes
  Dionysius Dionysus Diophantus Dior Dirac Dis Disney Dix Doctorow Dodgson Dolby Domingo
  Domitian Donar Donatello Donatus Donizetti Donkin Doppler Dostoevski Dostoevsky Dostoyevsky Douglass Dowland
  Downing Dreiser Drew Dryden Dubya Dubyuh Duchamp Dufy Dukas Dumas Dumuzi Duncan
  Durant Durante Durga Durkheim Durrell Duse Duvalier Dvorak Dyaus Dyaus-pitar Dylan Eadwig
  Eames Eastman Eccles Eck Eckhart Eddington Edgar Edison Edwards Edwin Edwy Egbert
  Eglevsky Ehrenberg Ehrlich Eichmann Eiffel Eigen Einstein Einthoven Eisenstaedt Eisenstein Ekman Electra
  Elgar Elia Elijah Eliot Elli Ellington Ellison Emerson Emile Empedocles En-lil Endecott
  Endicott Enesco Enki Enkidu Enlil Eos Epictetus Epicurus Epona Epstein Erasmus Erato
  Eratosthenes Erebus Eresh-kigal Ereshkigal Ereshkigel Erinyes Eris Erlenmeyer Ernst Esaki Esau Ethelbert
  Ethelred Euclid Euler Eumenides Euripides Eurydice Eustachio Evans Evers Eyck Eysenck Ezekias
  FDR Faberge Fafnir Fagin Fahd Fahrenheit Fairbanks Faisal Falkner Falla Fallopio Fallopius
  Falstaff Faraday Farrell Father-God Fatima Fatimah Faulkner Faunus Faust Faustus Fawkes Fechner
  Feifer Fellini Fenrir Ferber Ferdinand Fermat Feynman Fiedler Fields Fillmore Finnbogadottir Fitzgerald
  Flaubert Fleming Fletcher Florio Flory Fonda Fontanne Fonteyn Forseti Fortuna Foucault Fourier
  Fragonard Franck Frazer Fremont Fresnel Frey Freya Freyja Freyr Frick Friedan Friedman
  Frigg Frigga Frisch Frobisher Fuchs Fuentes Fugard Fulton Furnivall Gabor Gaboriau Gaea
  Gagarin Gaia Gainsborough Gaiseric Gaius Galahad Galatea Galen Galileo Galois Galsworthy Galton
  Galvani Gamow Ganapati Ganesa Ganesh Ganesha Garbo Gardiner Garfield Gargantua Garnier Garrick
  Gaskell Gaspar Gates Gatling Gaudi Gauguin Gauri Gautama Gawain Gay-Lussac Geb Geiger
  Geisel Gell-Mann Genseric Gershwin Gesell Gesner Giacometti Gibbs Gibran Gide Gielgud Gilgamesh
  Gilgamish Gillespie Gillette Gilman Gilmer Ginsberg Giotto Girard Giraudoux Girru Gish Gjellerup
  Glaser Glinka Gluck Godard Goddard Godel Godhead Godunov Goebbels Goering Goethals Goethe
  Gogh Gogol Goldberg Golding Goldman Goldmark Goldoni Goldwyn Golgi Gombrowicz Goncourt Gongora
  Gonne Goodall Goodman Goodyear Gordimer Gordius Goring Gould Gounod Goya Gracie Grahame
  Grainger Grappelli Graves Greco Greeley Greenberg Greene Gresham Grieg Griffith Grimm Gris
  Gropius Groucho Guarneri Guarnieri Guenevere Guevara Guggenheim Guinevere Gulliver Gustavus Guthrie Gwydion
  Gwyn Gwynn Gynne Gywn Haber Hachiman Hadrian Haeckel Hahn Halevy Haley Halley
  Hals Hammerstein Hammett Hammurabi Hammurapi Hampton Hamsun Hanks Harding Harefoot Hargreaves Harlow
  Harmsworth Harpo Harrison Harrod Harte Hartley Hasek Hassam Hassel Hathaway Haworth Hawthorne
  Hayek Hayes Hearst Heaviside Hebbel Hebe Hecate Hecht Hegel Heidegger Heimdal Heimdall
  Heimdallr Heinlein Heinz Heisenberg Hel Hela Helen Helios Hellman Helmholtz Heloise Heming
  Hemingway Hemminge Hendrix Henson Hepburn Hephaestus Hephaistos Hepworth Hera Heracles Heraclitus Herakles
  Herbart Herbert Herculius Herman Hermaphroditus Hermes Herod Herodotus Herrick Herschel Hertha Herzberg
  Hesiod Hess Hesse Hestia Hevesy Heyerdahl Heyrovsky Heyse Heyward Hezekiah Hieronymus Hilbert
  Himmler Hinault Hindemith Hipparchus Hirohito Hirschfeld Hitchcock Hitchings Hitler Hoagland Hobbes Hoder
  Hodr Hodur Hoenir Hoffman Hoffmann Hoffmannsthal Hokusai Hollerith Holmes Honegger Hooke Horace
  Horne Horowitz Horta Horus Hotei Hoth Hothr Houdini Housman Houyhnhnm Howells Hubble
  Hubel Huggins Hugo Humboldt Hume Humperdinck Hurok Hus Huss Husserl Huston Hutchinson
  Huxley Huygens Hygeia Hypatia Hyperborean Hyperion Hypnos Iago Iapetus Ibert Ibrahim Ibsen
  Icarus Idun Igigi Iglesias Ikhanaton Inanna Inca Indra Ingres Inka Ionesco Iphigenia
  Irenaeus Irving Isaac Iseult Isherwood Ishmael Ishtar Isis Isocrates Isolde Issachar Ithunn
  Ivanov Ives Izanagi Izanami JFK JHVH Jacob Jacobi Jafar Jaffar Jagannath Jagannatha
  Jagganath Jagger Jahvey Jahweh Jakobson Jamison Jansen Janus Japheth Jarrell Jason Jeffers
  Jefferson Jehovah Jensen Jerome Jespersen Jesus Jevons Jewison Jimenez Joachim Jocasta Joffrey
  Johns Johnson Joliet Joliot Joliot-Curie Jolliet Jolson Jong Jonson Joplin Jove Jowett
  Joyce Julian Jung Junkers Juno Jussieu Justinian Juvenal Kachaturian Kafka Kahn Kalki
  Kama Kami Kandinski Kandinsky Kant Karlfeldt Karloff Karsavina Kartikeya Karttikeya Kastler Kaufman
  Kean Keaton Keats Keb Kekule Keller Kellogg Kelly Kendall Kendrew Kennelly Kepler
  Kerouac Kesey Kettering Keynes Khachaturian Khepera Kierkegaard Kieslowski Kilroy Kinsey Kipling Kirchhoff
  Kirchner Kishar Klaproth Klee Kleist Klimt Kline Klopstock Klotho Knox Knut Koch
  Koestler Kongfuze Koopmans Korda Kore Korzybski Koussevitzky Krasner Krebs Kreisler Krishna Kroeber
  Kronecker Kropotkin Kroto Krupp Kubrick Kuhn Kuiper Kurosawa Kuznets Kwan-yin Kwannon Kyd
  LBJ LLud LaSalle Laban Labrouste Lachaise Lachesis Laertes Laffer Laffite Lafitte Laius
  Lakshmi Lamarck Lancelot Landowska Lange Langmuir Langtry Lao-tse Lao-tzu Lao-zi Laocoon Laplace
  Lardner Larousse Latrobe Laughton Laurentius Lavoisier Lazarus Leacock Leadbelly Leakey Leander Lear
  Leary Leda Ledbetter Leeuwenhoek Lehar Leibnitz Leibniz Leigh Lemaitre Lemmon Lenard Lennon
  Leonard Leonardo Leonidas Leontief Lermontov Lerner Lessing Leuwenhoek Levi-Strauss Libby Lichtenstein Lillie
  Lin Lind Lindsay Ling-pao Linnaeus Lipchitz Lipmann Lippi Lippmann Lipscomb Liston Liszt
  Littre Livermore Livy Lloyd Llyr Lobachevsky Locke Loeb Loewe Logos Loki Longfellow
  Loos Lorca Lorelei Loren Lorentz Lorenz Lorre Louis Lovelace Lovell Lowry Loyola
  Lubitsch Lucas Lucretius Lugh Lugosi Lulli Lully Luna Lunt Luther Lutyens Lyly
  Lysenko Lysippus Lytton MacDowell MacGregor MacLeish Macaulay Macbeth Mach Macleod Madonna Maeterlinck
  Magellan Magritte Mahler Mahomet Mahound Maillol Maimonides Maitland Maitreya Malamud Malebranche Malevich
  Malinowski Mallarme Mallon Malone Malory Malpighi Malraux Malthus Mamet Manannan Manawydan Manawyddan
  Mandelbrot Mandelshtam Mandelstam Manes Manet Mansart Mantell Manzoni Marat Marceau Marciano Marconi
  Marcuse Marduk Marini Marino Markoff Markov Markova Marks Marley Marlowe Marquand Marstan
  Marti Martian Marvell Marx Mary Masefield Massenet Massine Masters Matisse Matoaka Maugham
  Mauldin Maupassant Mauriac Maurois Maximian Mayakovski Mayer Mazzini McCartney McCauley McCormick McCullers
  McKim McLuhan McMaster Medawar Medea Meissner Meitner Melanchthon Melba Melchior Mellon Melpomene
  Melville Menander Mendel Mendeleev Mendeleyev Mendelsohn Mendelssohn Menelaus Menotti Menuhin Mephistopheles Mercator
  Merckx Mercouri Meredith Mergenthaler Merodach Merton Metchnikoff Metchnikov Methuselah Meyerbeer Meyerhof Micawber
  Michelangelo Michelson Michener Midas Middleton Milhaud Millais Millay Millikan Mills Milne Milton
  Minerva Minkowski Minnewit Minos Minuit Mirabeau Mitchum Mitford Mithra Mithras Mithridates Mitra
  Mnemosyne Mobius Modigliani Mohammad Mohammed Mohorovicic Molech Moliere Molnar Mommsen Momos Momus
  Mondrian Monet Monnet Monod Montagu Montaigne Montesquieu Monteverdi Montez Moore Morley Mormon
  Morpheus Morrigan Morrigu Morrison Mors Morton Mosander Moses Mossbauer Motherwell Mott Moussorgsky
  Muhammad Muir Munchausen Munchhausen Munro Murillo Murrow Musset Mussolini Mussorgsky Mutsuhito Muybridge
  Mylitta Myrdal Nabokov Nabu Nammu Namtar Namtaru Naomi Napier Nash Nast Natta
  Nazimova Nebo Nebuchadrezzar Neel Nephthys Nereus Nergal Nernst Nero Nerthus Neruda Nerva
  Nervi Nessie Neumann Nevelson Newcomb Nibelung Niebuhr Nielsen Nietzsche Nijinsky Nike Nilsson
  Nina Ningal Ningirsu Ningishzida Ninhursag Ninib Ninigi Ninigino-Mikoto Ninkharsag Ninkhursag Nintoo Nintu
  Ninurta Niobe Nixon Njord Njorth Noah Nobel Noemi Noether Noguchi Norris Norrish
  Northrop Nostradamus Nox Noyes Nuffield Nureyev Nusku Nyx Oakley Oates Occam Oceanus
  Ochoa Ockham Odets Odin Odoacer Odovacar Odovakar Odysseus Oedipus Oengus Offenbach Oken
  Okenfuss Oldenburg Oldfield Oliver Olivier Olmsted Ondaatje Ono Onsager Oort Opel Oppenheimer
  Ops Orbison Orcus Orczy Orestes Origen Ormandy Ormazd Ormuzd Orozco Orpheus Orwell
  Osborne Osiris Ostwald Oswald Othello Ouranos Ovid Owen Ozawa Paganini Pahlevi Palestrina
  Palgrave Palladio Pandora Pangloss Panini Panofsky Paraclete Parashurama Pareto Parjanya Parker Parks
  Parmenides Parrish Parsons Parvati Pasiphae Pasternak Pasteur Paton Patroclus Paul Pauli Pauling
  Pavarotti Pavlov Paxton Peary Pei Peirce Pelagius Peleus Pepin Pepys Persephone Perutz
  Petrarca Petrarch Petronius Pheidias Phidias Phintias Phoebus Piaf Piaget Picasso Pickford Pierrot
  Pincus Pindar Pinter Pirandello Pizarro Planck Plath Plato Pliny Plotinus Plutarch Pocahontas
  Poe Poitier Polk Polyhymnia Ponselle Pontiac Poseidon Poulenc Poussin Powys Prajapati Praxiteles
  Presley Priam Priapus Priestley Procrustes Prokhorov Prokofiev Prometheus Proserpina Proserpine Proust Ptah
  Ptolemy Puccini Pugin Pulitzer Purcell Purkinje Pusey Pushan Pushkin Pygmalion Pyle Pynchon
  Pyrrhus Pythagoras Pythia Pythias Pythius Quetzalcoatl Quine Rabelais Rachel Rachmaninoff Rachmaninov Rahu
  Rain-giver Rama Ramachandra Rameau Rameses Ramesses Ramman Ramses Raphael Rask Raskolnikov Rasmussen
  Rasputin Rattigan Rayleigh Reagan Reaumur Rebecca Rebekah Redford Regiomontanus Reichstein Reid Reiter
  Rembrandt Remus Renoir Respighi Reyes Reynolds Ricardo Richardson Richler Riemann Riesman Riley
  Rilke Rimbaud Rimski-Korsakov Rimsky-Korsakov Ringling Rittenhouse Rivera Robbins Robert Robeson Robespierre Rockefeller
  Rockwell Rodgers Rodin Roebling Rogers Romberg Romulus Rontgen Rossetti Rossini Rostand Roth
  Rothko Rothschild Rousseau Rubens Rubinstein Rudra Rumpelstiltskin Runyon Ruritanian Rushdie Saarinen Sacagawea
  Sacajawea Sacco Sade Saint-Saens Sakharov Sakti Saladin Salim Salinger Salk Salome Samuel
  Sanchez Sandburg Sapir Sappho Sarah Sarasvati Sargent Sarnoff Saroyan Sarpanitu Sarpedon Sartre
  Sasquatch Satan Satchmo Satie Saul Saussure Savitar Savonarola Sayers Scaramouch Scaramouche Scarface
  Scheele Schiaparelli Schiller Schleiden Schlesinger Schliemann Schnabel Schoenberg Schonbein Schonberg Schoolcraft Schopenhauer
  Schrodinger Schubert Schulz Schumann Schumann-Heink Schumpeter Schwann Scorsese Scriabin Scripps Scylla Seaborg
  Seeger Segal Segovia Sekhet Sellers Selznick Senefelder Sennacherib Sennett Serkin Serra Sessions
  Seth Seurat Shahn Shakespeare Shakspere Shakti Shamash Shankar Shannon Shapley Shawn Shelley
  Shem Shen-pao Shepard Sheridan Sherrington Sherwood Shevchenko Shirer Shockley Shostakovich Shute Sibelius
  Siddhartha Siddons Sidney Siegfried Sif Sigurd Sikorsky Sills Silvanus Silverstein Simenon Simon
  Sinatra Sinbad Sinclair Siqueiros Sisyphus Sita Sitwell Siva Skanda Skeat Skuld Smalley
  Smetana Smollett Socinus Socrates Solomon Solvay Solzhenitsyn Sondheim Sontag Sophocles Sorensen Soufflot
  Sousa Southey Soutine Spallanzani Speer Speke Spencer Spengler Spenser Sperry Spielberg Spillane
  Spinoza Stael Standish Stanley Stanton Starkey Starr Steele Steen Steffens Steichen Steinbeck
  Steinberg Steinem Steiner Steinman Steinmetz Steinway Stella Steller Stendhal Stephen Stephenson Sterne
  Stevens Stewart Stieglitz Stockton Stokowski Stopes Stoppard Stowe Strachey Stradivari Stradivarius Strasberg
  Strauss Streep Streisand Strickland Strindberg Stroheim Stuart Stubbs Styron Sumner Surya Sutherland
  Svedberg Svengali Sverdrup Swammerdam Swanson Swedenborg Swinburne Sylvanus Symonds Symons Synge Szell
  Szent-Gyorgyi Szilard Tacitus Tagore Talbot Tallchief Tamburlaine Tamerlane Tamm Tandy Tange Tanguy
  Tantalus Tappan Tarantino Tarbell Tarkovsky Tarquin Tarquinius Tarzan Tashmit Tashmitum Tasman Tasso
  Tati Tatum Tawney Tchaikovsky Teasdale Tebaldi Tecumseh Tecumtha Telemann Tellus Temujin Tenniel
  Tennyson Terence Teresa Tereshkova Tertullian Thackeray Thaddaeus Thales Thalia Tharp Thea Theia
  Themis Theodosius Theophrastus Theresa Theseus Thespis Thompson Thomson Thor Thoreau Thorndike Thornton
  Thoth Thucydides Thurber Tiamat Tiberius Tien-pao Tiepolo Tiffany Tillich Timur Tinbergen Tindal
  Tindale Tintoretto Tiresias Titaness Titian Tiu Tobey Tobin Tocqueville Todd Tojo Toklas
  Tolkien Tolstoy Tombaugh Torricelli Toscanini Toulouse-Lautrec Townsend Toynbee Tracy Tradescant Trajan Traubel
  Trevelyan Trevithick Tristan Tristram Trollope Truffaut Truman Trumbo Tubman Tuchman Tudor Tunney
  Turgenev Turgot Turing Turpin Tussaud Tutankhamen Tyche Tyndale Tyndall Tyr Tyrr Tyson
  Tzara Uhland Ulanova Ulysses Undset Untermeyer Updike Upjohn Urania Urd Urey Urth
  Ushas Ustinov Utnapishtim Utrillo Utu Utug Valkyrie Vanbrugh Vanderbilt Vanzetti Varese Varro
  Varuna Vasarely Vasari Vaughan Vaux Vayu Veblen Velazquez Venn Ventner Verdandi Verdi
  Vergil Verlaine Vermeer Verne Verner Veronese Verrazano Verrazzano Versace Verthandi Vesalius Vesey
  Vespasian Vespucci Vestris Vidal Vigee-Lebrun Villa-Lobos Villard Villon Vinogradoff Virgil Visconti Vishnu
  Vitus Vivaldi Vizcaino Vlaminck Voltaire Volund Vonnegut Voznesenski Vuillard Vulcan Wahvey Wajda
  Wallace Waller Walter Walton Wanamaker Warburg Warhol Watson Watteau Watts Waugh Wayland
  Webb Wegener Weil Weill Weinberg Weismann Welles Wells Welty Wen-Ti Werfel Westinghouse
  Weston Wharton Wheatley Wheatstone Whittier Wickliffe Wiclif Wieland Wiesel Wiesenthal Wigner Wilde
  Wilder Wilkes Wilkins Wilkinson Wilmut Winckelmann Windaus Winslow Wister Wittgenstein Wodan Wodehouse
  Woden Wolfe Wolff Wollaston Wollstonecraft Woodbury Woodhull Woodward Woolf Woolley Woolworth Wordsworth
  Wotan Wouk Wurlitzer Wyat Wyatt Wycherley Wyclif Wycliffe Wyeth Wyler Wylie Wynette
  Xenophanes YHVH YHWH Yahve Yahveh Yahwe Yahweh Yama Yeats Yerkes Yersin Yevtushenko
  Ygdrasil Yggdrasil Ymir Yukawa Zangwill Zanuck Zapata Zarathustra Zarpanit Zeeman Zeno Zeppo
  Ziegfeld Ziegler Zimbalist Zinnemann Zinsser Zinzendorf Zirbanit Zola Zoroaster Zsigmondy Zubird Zukerman
  Zurvan Zweig Zwingli Zworykin al-Haytham deVries

list name[sort:group|person|place]
  Abkhaz Appleton Aragon Ashur Bougainville Cleveland Columbus Constantine Cordova Darwin Doris Edo
  France Gaul Gorki Gorky Hershey Indiana Judah Kennedy Kent London Madison Mansfield
  Marquette Miami Monroe Ogden Pontus Racine Rhodes Roma Taos Tyler Vancouver Worcester

list name[sort:group|person|place|plant]
  Paris

list name[sort:group|person|place|role]
  Beaumont Berkeley Bismarck Bryan Churchill Clinton Decatur Eugene Hamilton Hannibal Hays Houghton
  Houston Huntington Jackson Kazan Lafayette Lawrence Molotov Montgomery Paterson Pompey Raleigh Saxe
  Washington

list name[sort:group|person|plant]
  Alexander Dracula Euterpe

list name[sort:group|person|role]
  Aaron Acheson Adenauer Agricola Agrippa Al-hakim Albert Alcibiades Allen Ambrose Anne Anselm
  Anthony Antigonus Antonius Antony Arafat Armin Arminius Arnold Asanga Ashe Astor Ataturk
  Attlee Augustus Averroes Avicenna Balfour Barany Barkley Bartholin Bayard Beaverbrook Beecher Belisarius
  Bellarmino Belshazzar Bennett Benton Beria Berra Bethune Bevin Blair Bleriot Bligh Boethius
  Boleyn Bonaparte Borgia Bowdler Bradford Bradley Bragg Brandt Brezhnev Bridges Brooks Bruce
  Bruno Brutus Bukharin Bunche Bunyan Burgoyne Byrd Caesar Carnegie Cassius Castro Cattell
  Cavell Caxton Charcot Chavez Chippendale Christopher Ciardi Cincinnatus Clark Clausewitz Clemenceau Cleopatra
  Clive Cochise Cochran Comenius Connolly Connors Cornwallis Cowper Crispin Crockett Crohn Cromwell
  Culbertson Cushing Custer Cyrus Damocles Darrow David Davis Dawes Dayan Demetrius Demosthenes
  Derrida Dewey DiMaggio Diana Dido Didrikson Disraeli Dominic Donne Doolittle Douglas Dowding
  Dreyfus Dulles Durer Earhart Ederle Edward Eijkman Eisenhower Elizabeth Ellsworth Engels Erving
  Eusebius Fallot Farragut Fischer Flaminius Florey Fosbury Franco Freud Froebel Frye Fulbright
  Gaddafi Galbraith Gallaudet Gandhi Gardner Gehrig George Geraint Gerbert Geronimo Gibson Glendower
  Glenn Godiva Gompers Gorbachev Gorgas Goudy Graf Granville-Barker Gregory Gretzky Gromyko Grotius
  Groves Gutenberg Haldane Haman Hammarskjold Hancock Harriman Harris Harvey Hasdrubal Havel Hawkins
  Hawkyns Haywood Hazlitt Hermann Hiawatha Hickock Higginson Hildebrand Hillary Hillel Hindenburg Hippocrates
  Hirschsprung Hobbs Hodgkin Hoffa Hogarth Holbein Holofernes Hopkins Hopkinson Horney Howard Howe
  Hoyle Hrolf Hughes Husain Husayn Hussein Hutchins Hutton Ignatius Ike Inge Ironsides
  Isabella Jacobs Jaspers Jenner Jinnah Joffre Johnston Jones Joseph Josephus Kalinin Karpov
  Kasparov Kaunda Keble Kenyata Keokuk Kerensky Khadafy Khama Khomeini Khrushchev Kidd Kissinger
  Kitchener Klein Klinefelter Konoe Konoye Korbut Korchnoi Kosciusko Kosciuszko Krafft-Ebing Kruger Kutuzov
  Landsteiner Laney Laurens Lendl Lenin Lesseps Levi Lewis Liliuokalani Lindbergh Livingston Livingstone
  Loewi Lowell Lozier Luce Lucullus Luculus Lysander Lysimachus MacArthur Machiavelli Maginot Mahan
  Mahdi Maintenon Makataimeshekiakiak Mandela Mann Manson Mantegna Masoud Massasoit Mathias Mays McCarthy
  McGraw McGuffey McPherson Meade Meir Mencken Meniere Menninger Mesmer Metternich Miltiades Mitchell
  Mitterrand Monophthalmos Montespan Montessori Montfort Montgolfier Morris Mortimer Moynihan Mubarak Murdoch Musial
  Naismith Nanak Nansen Navratilova Nefertiti Nehru Nestorius Newman Ney Nicholas Nicklaus Nicolson
  Nimitz Nimrod Norman Ochs Octavian Odo Orff Orr Ortega Otho Owens Paderewski
  Paget Paige Paine Palmer Paracelsus Parkinson Parnell Patrick Peabody Percy Pericles Peron
  Pershing Philip Photius Pickett Pitt Powell Proudhon Putin Qaddafi Qadhafi Quincy Radhakrishnan
  Raffles Rain-in-the-Face Ralegh Rankin Rehnquist Reich Richards Richelieu Rickenbacker Rickover Roberts Robertson
  Robinson Rochambeau Rockingham Roget Rolf Rollo Rommel Roosevelt Ross Rous Rundstedt Rupert
  Ruskin Russell Rutledge Sadat Saddam Salomon Samson Sanger Santa Sarazen Schmidt Schweitzer
  Scipio Scopes Scott Selcraig Seles Seleucus Selkirk Sequoya Sequoyah Seton Seward Seymour
  Shaw Simpson Siraj-ud-daula Smuts Snead Snellen Spassky Spock Stalin Stanislavsky Stengel Steuben
  Stevenson Stilwell Stuyvesant Suharto Sukarno Sullivan Supermex Sydenham Taft Talleyrand Tancred Taney
  Tashunca-Uitco Tate Taylor Themistocles Thomas Thorpe Tilden Tito Torquemada Tourette Trevino Trilling
  Trotsky Trumbull Tully Ulfila Ulfilas Ussher Vargas Verwoerd Vinson Virchow Wahunsonacock Waite
  Waldheim Walesa Wallenstein Walpole Warwick Wavell Wayne Webster Weizmann Wernicke Wesley Whitman
  Willard Willebrand Williams Willis Winfred Witherspoon Woollcott Wulfila Wykeham Wynfrith Wyszynski Xavier
  Xenophon Yamamoto Yamani Yastrzemski Zaharias Zhukov ibn-Roshd ibn-Sina

list name[sort:group|person|role|substance]
  Mao

list name[sort:group|person|role|time]
  Sunday

list name[sort:group|person|time]
  Cambrian Mississippian Pennsylvanian Tammuz

list name[sort:group|place]
  A-horizon Aachen Aalborg Aalst Aarhus Abadan Aberdare Aberdeen Abidjan Abilene Abkhazia Abruzzi
  Abuja Abydos Abyssinia Acadia Acapulco Accho Accra Achaea Acores Acragas Adana Adelaide
  Aden Adrianople Adrianopolis Adzhar Adzharia Aegates Aeolia Aeolis Afghanistan Agra Agrigento Ahvenanmaa
  Aigina Aix-la-Chapelle Akaba Aken Akka Akko Akmola Akron Al-Hudaydah Al-Iraq Al-Magrib Al-Mukalla
  Alaska Albania Albany Alberta Albion Alborg Albuquerque Alep Aleppo Aleutians Alexandria Algeria
  Algerie Algiers Allentown Alma-Ata Almaty Alpena Alsace Alsatia Altoona Amarillo Amman Amsterdam
  Anaheim Anatolia Andalucia Andalusia Andorra Anglesea Anglesey Anglia Angola Ankara Annaba Annam
  Annapolis Antakiya Antakya Antalya Antananarivo Antarctic Antigua Antilles Antioch Antofagasta Antwerp Antwerpen
  Anvers Anzio Apeldoorn Apia Appalachia Apulia Aqaba Aquitaine Aquitania Arabia Aram Arcadia
  Ardennes Areopagus Arequipa Argos Arhus Arlington Armenia Arnhem Artois Aruba Asahikawa Asama
  Asheville Ashkhabad Asmara Asmera Aspadana Aspinwall Assam Assouan Assuan Assur Assyria Astana
  Asuncion Asur Aswan Athens Athinai Athos Attica Auckland Augusta Australasia Austria Austria-Hungary
  Austronesia Auvergne Avignon Ayr Azerbaijan Azerbajdzhan Azores B-horizon Babylon Babylonia Bagdad Baghdad
  Bahamas Bahrain Bahrein Bairiki Bakersfield Baku Bali Baltimore Bamako Bandung Banff Bangalore
  Bangkok Bangladesh Bangor Bangui Banjul Barbados Barbary Barbuda Barcelona Bari Barranquilla Barstow
  Bartlesville Basel Basia Basilicata Basle Basra Basse-Normandie Basseterre Basutoland Batna Bavaria Bayonne
  Bayrut Beantown Beckley Beijing Beira Beirut Belarus Belau Belem Belfast Belgique Belgium
  Belgrade Belize Bellingham Belorussia Bemidji Bengal Benghazi Benin Bennington Beograd Bergen Berkshire
  Bermuda Bermudas Bern Berne Bethlehem Bethlehem-Judah Bharat Bhutan Bida Bihar Billings Binghamton
  Bioko Birmingham Bisayas Bishkek Biskek Bissau Bithynia Blackpool Blacksburg Blantyre Blida Bloemfontein
  Bloomington Bloomsbury Boeotia Bogota Boise Bolzano Bombay Bonaire Bonn Borneo Bosnia Bosnia-Herzegovina
  Boston Botswana Bourgogne Bozeman Braga Brandenburg Brasil Brasilia Brasov Bratislava Brattleboro Braunschweig
  Brazzaville Breiz Bremen Bremerhaven Brescia Breslau Brest Bretagne Bridgeport Bridgetown Brighton Brindisi
  Brisbane Bristol Britain Brno Broadway Bromberg Bronx Brooklyn Brownsville Bruges Brummagem Brunei
  Brunn Brunswick Brusa Brussels Bruxelles Bucharest Bucharesti Bucuresti Budapest Buganda Bujumbura Bulawayo
  Bulgaria Burlington Burma Burundi Byblos Bydgoszcz Byelarus Byelorussia Byzantium C-horizon Cadiz Caesarea
  Cairo Calabria Calais Calcutta Caledonia Calgary Cali California Caloocan Calpe Cambodia Cambria
  Camden Camelot Cameroon Cameroun Camlan Campania Campeche Canaan Canada Canara Canaries Canberra
  Cancun Cannes Canterbury Cappadocia Capri Caracas Carbondale Cardiff Caribees Carlsbad Carolina Carolinas
  Cartagena Carthage Casablanca Casper Castile Castilla Castries Catalonia Cathay Caucasia Cebu Celebes
  Ceylon Chalcedon Chaldaea Chaldea Champagne-Ardenne Changan Charleroi Charlestown Charlottetown Chartres Chechenia Chechnya
  Chelyabinsk Chemnitz Chemulpo Chennai Cherbourg Cherepovets Chernobyl Chester Cheviots Chiloe Chios Chisinau
  Chittagong Chongqing Christchurch Christiania Chungking Cincinnati Citlaltepetl Clarksburg Clichy Clichy-la-Garenne Cnossos Cnossus
  Coahuila Colchis Colima Colombia Colombo Colossae Comoros Conakry Concepcion Constantina Constantinople Cooperstown
  Copenhagen Corinth Cornwall Corse Corsica Cotacachi Cotonou Cotopaxi Cotswolds Cracow Cremona Crete
  Crimea Croatia Cuba Culebra Culiacan Cumana Cumbria Curitiba Cusco Cuzco Cyclades Cymru
  Cyprus Czechoslovakia Czestochowa D-layer DPRK Dacca Dae-Han-Min-Gook Dahna Dahomey Dairen Dakar Dalian
  Dallas Dalmatia Damascus Danmark Danzig Darfur Dasht-e-Kavir Dasht-e-Lut Daugavpils Dawson Dayton Delhi
  Delphi Demavend Denmark Denver Detroit Deutschland Devonshire Dhahran Dhaka Dhodhekanisos Dijon Dimash
  Dipylon Disneyland Dixieland Djakarta Djanet Djibouti Dneprodzerzhinsk Dnipropetrovsk Dobrich Dodecanese Dodoma Doha
  Dominica Donbas Donbass Donetsk Donetske Dortmund Douala Dover Dresden Dubai Dublin Dubrovnik
  Dubuque Duluth Durango Durazzo Durban Durres Dusanbe Dushanbe Dusseldorf Dyushambe Ecuador Edinburgh
  Edirne Edmonton Eelam Egypt Ehadhamen Eindhoven Eire El-Aksur Elam Elisabethville Ellas Elmont
  Elsass Emilia-Romagna England Enid Entebbe Ephesus Epirus Eritrea Erivan Esfahan Espana Espoo
  Essen Essex Esthonia Estonia Ethiopia Etruria Evansville Ezo FRG Faeroes Faisalabad Fargo
  Farmington Faroes Fayetteville Fengtien Ferrara Fes Fiji Fijis Finland Firenze Flanders Florida
  Formosa Fort-Lamy Franche-Comte Frankfort Frankfurt Fredericton Freetown Fresno Friesland Frisia Frunze Fuego
  Fuji-san Fujinoyama Fujiyama Fukuoka Funafuti Gabon Gaborone Gabun Gadsden Gafsa Gainesville Galapagos
  Galatia Galeras Galicia Galilee Gallia Gallup Galveston Galway Gambia Gand Gansu Gascogne
  Gascony Gaza Gdansk Geneve Genf Genoa Genova Georgetown Germany Ghana Ghent Gibraltar
  Giza Gizeh Glasgow Gloucester Gloucestershire Goa Gobi Goeteborg Golan Goldsboro Golgotha Goma
  Gomel Gomorrah Gomorrha Gorkiy Goteborg Gothenburg Granada Graz Greece Greenland Greensboro Greenville
  Greenwich Grenada Grenoble Gronland Grozny Groznyy Guadalajara Guadeloupe Guallatiri Guam Guangdong Guangzhou
  Guantanamo Guatemala Guayaquil Guiana Guine-Bissau Guinea-Bissau Gujarat Gujerat Gulu Guyana Hagerstown Haifa
  Haiphong Haiti Halab Halicarnassus Halifax Halle Halle-an-der-Saale Hamburg Hamelin Hameln Han-Gook Hangchow
  Hangzhou Hannover Hanoi Hanover Harare Hargeisa Harlem Harrisburg Hartford Hattiesburg Haute-Normandie Havana
  Hawaii Hayastan Hayti Hebei Hebrides Hedjaz Hefa Hejaz Hellespont Helsingfors Helsinki Herat
  Herculaneum Hermosillo Hertfordshire Hibbing Hibernia Highlands Hijaz Hilo Hindustan Hiroshima Hispaniola Hobart
  Hodeida Hohhot Hokkaido Holland Homel Homyel Hondo Honduras Honiara Honolulu Honshu Hopeh
  Hopei Hrvatska Hsian Huainaputina Huambo Hunan Hungary Huntsville Hyderabad Ibadan Iberia Iceland
  Idaho Ile-St-Louis Ile-de-France Ilion Illyria Incheon India Indianapolis Indochina Indonesia Innsbruck Interlaken
  Ionia Irak Iran Iraq Ireland Ischia Isfahan Islamabad Israel Istanbul Italia Italy
  Ithaca Ithaki Izmir Jabalpur Jacksonville Jaffa Jakarta Jalalabad Jamaica Jamestown Jeddah Jerevan
  Jerez Jericho Jerusalem Jidda Jiddah Jinja Johannesburg Jonesboro Joppa Juarez Jubbulpore Juda
  Judaea Judea Jugoslavija Juneau Jylland Kabul Kadikoy Kahoolawe Kalahari Kalamazoo Kalimantan Kaluga
  Kampala Kampuchea Kananga Kanara Kandahar Kandy Kansu Karachi Karbala Karelia Karl-Marx-Stadt Karnataka
  Kashmir Katar Kathmandu Katmandu Katowice Katsina Kauai Kaunas Kazakhstan Kazakstan Kennewick Kentucky
  Kenya Kerbala Kerbela Khabarovsk Kharkiv Kharkov Khartoum Khios Kiev Kigali Kikladhes Kingston
  Kingstown Kinshasa Kirghizia Kirghizstan Kirgizia Kirgizstan Kiribati Kirkuk Kishinev Kisumu Kitakyushu Klaipeda
  Klyuchevskaya Knossos Knoxville Kobe Kobenhavn Kolkata Koln Kolonia Konakri Kordofan Korea Korinthos
  Kosovo Kovna Kovno Koweit Krakatao Krakatau Krakatoa Krakau Krakow Kriti Kuangchou Kulun
  Kumasi Kursk Kuwait KwaZulu-Natal Kwangchow Kwangju Kwangtung Kyoto Kyrgyzstan Kyushu Kyyiv Labrador
  Laconia Lagos Lahore Lakeland Lancashire Lancaster Lanchou Lanchow Languedoc-Roussillon Lansing Lanzhou Laos
  Lapland Lappland Laramie Laredo Lassa Lateran Latium Latvia Lausanne Lawton Lazio Lebanon
  Leeds Leicester Leicestershire Leiden Leipzig Lemnos Leningrad Lentia Leopoldville Lesbos Lesotho Lesvos
  Lewiston Leyden Liberia Libreville Libya Liechtenstein Liepaja Lietuva Liguria Lille Lilongwe Lima
  Limeira Limnos Limousin Lincolnshire Lindesnes Linz Lisboa Lisbon Lithuania Liverpool Livonia Ljubljana
  Lobito Lodz Lofoten Logrono Lombardia Lombardy Lome Lothringen Louisiana Louisville Lower-Normandy Lowlands
  Loyang Luanda Lubavitch Lubbock Lubeck Lublin Lubumbashi Lucania Luda Lufkin Luik Luluabourg
  Lund Luoyang Lusaka Lushun Lusitania Luta Luxembourg Luxembourg-Ville Luxemburg Luxor Luzon Lyallpur
  Lycia Lynchburg Lyon Lyonnais Lyons Maarianhamina Macao Macau Macedon Macedonia Madagascar Madeiras
  Madrid Maghreb Magyarorszag Maharashtra Mahgrib Maiduguri Maine Majorca Makedonija Malabo Malaga Malawi
  Malaya Malaysia Maldives Mali Malmo Malta Managua Manama Manchester Manchuria Mandalay Manipur
  Manitoba Mankato Mannheim Maputo Maracaibo Maracay Marche Marches Marianas Mariehamn Maritimes Maroc
  Marrakech Marrakesh Marruecos Marseilles Martinique Maryland Maseru Mashhad Mashriq Masqat Massawa Matamoros
  Maui Mauritania Mauritanie Mauritius Mawlamyine Mayenne Mazar-i-Sharif Mazatlan Mbabane Mbeya McAlester McAllen
  Medan Medellin Medford Melanesia Melbourne Memel Memphis Merida Mesoamerica Mesopotamia Messina Mexicali
  Mexico Micronesia Mideast Midi-Pyrenees Midwest Milan Milano Milwaukee Mindanao Mindoro Minneapolis Minnesota
  Minsk Missoula Mocambique Mogadiscio Mogadishu Moldavia Moldova Moline Molise Molokai Moluccas Mombasa
  Monaco Monaco-Ville Mongolia Monrovia Montana Montenegro Monterey Monterrey Montevideo Montmartre Montpelier Montreal
  Montserrat Moravia Morgantown Morristown Moscow Mosul Motown Moukden Moulmein Mozambique Muenchen Mukalla
  Mukden Mumbai Muncie Munich Muritaniya Murmansk Muscovy Mwanza Myanmar Mycenae Mysore Mytilene
  Nablus Nafud Nagano Nagasaki Nagoya Nairobi Najd Nakuru Nalchik Namibia Nampa Namur
  Nan-chang Nan-ning Nanaimo Nanchang Nanjing Nanking Nanning Nantes Nantucket Naples Napoli Nashville
  Nassau Natchez Nauru Nazareth Naze Ndjamena Nebraska Nederland Nefud Negev Nejd Nemea
  Nepal Netherlands Nevada Nevis Newark Newburgh Newcastle Newcastle-upon-Tyne Newport Niamey Nicaea Nicaragua
  Nicosia Nidaros Nigeria Nihau Nihon Nijmegen Nineveh Nippon Nogales Nome Nord-Pas-de-Calais Noreg
  Norfolk Norge Normandie Normandy Northampton Northamptonshire Northumberland Northumbria Norway Nouakchott Novgorod Novosibirsk
  Nubia Numidia Nunavut Nuremberg Nurnberg Nyamuragira Nyasaland Nyiragongo Oahu Oakland Oaxaca Oceania
  Oceanica Odesa Odessa Oesterreich Oklahoma Olympia Oman Omiya Omsk Oporto Oran Oregon
  Orissa Orizaba Orlando Orleanais Orly Orono Orumiyeh Osaka Osasco Oslo Ostrava Ottumwa
  Oujda Oviedo Owensboro PRC Padova Padua Paducah Pakistan Palau Palermo Palestine Papeete
  Paraguay Paramaribo Parkersburg Parthia Pasadena Pasto Patagonia Patavium Patrai Patras Peiping Peking
  Pelew Peloponnese Peloponnesus Pennines Pensacola Peoria Pergamum Pernambuco Persepolis Persia Perth Peru
  Peshawar Peterburg Petrograd Pfalz Phenicia Philadelphia Philippines Philippopolis Philistia Phoenicia Phrygia Picardie
  Picardy Piemonte Pilsen Pinatubo Pinsk Pisa Pittsburgh Pittsfield Plano Plovdiv Plymouth Plzen
  Pocatello Poitou Poitou-Charentes Poland Polska Polynesia Pompeii Port-au-Prince Port-of-Spain Portland Porto Portsmouth
  Portugal Potsdam Pozsony Prag Prague Praha Praia Prescott Pressburg Pretoria Preussen Principe
  Provence Provo Prussia Puebla Puglia Punjab Purace Pusan Putrajaya Pyongyang Qandahar Qatar
  Quebec Queens Queensland Quito Qum Rabat Ragusa Rangoon Rasht Rawalpindi Recife Redding
  Redonda Reggane Reims Reno Resht Reykjavik Rheims Rheinland Rhineland Rhodesia Rhone-Alpes Richmond
  Riga Rio Riviera Riyadh Roanoke Rochester Rockford Rodhos Romania Rome Rosario Roseau
  Rostock Rostov Roswell Rotterdam Roumania Ruanda Rumania Rus Russia Rustbelt Rutland Rwanda
  Saba Sabah Sachsen Sacramento Safaqis Saginaw Sahara Saida Saigon Sakartvelo Sakkara Salem
  Salina Salisbury Salonica Salonika Salvador Salzburg Samarang Samarcand Samaria Samarkand Samoa Sana
  Sanaa Sangay Sapporo Saqqara Saqqarah Saragossa Sarajevo Sarasota Saratov Sarawak Sardegna Sardinia
  Sardis Saskatchewan Saxony Sayda Scandinavia Schenectady Schlesien Schweiz Scotland Scranton Scythia Seattle
  Sebastopol Sedalia Seeland Selma Semarang Senegal Seoul Serbia Serdica Serengeti Setubal Sevastopol
  Sevilla Seville Seychelles Sfax Sheffield Shenyang Shikoku Shiraz Shreveport Siam Sian Siberia
  Sichuan Sicilia Sicily Sidon Sikkim Singan Singapore Sinkiang Siracusa Sitka Sitsang Sjaelland
  Skagway Skopje Skoplje Slask Slezsko Slovakia Slovenia Slovenija Smolensk Smyrna SoHo Soledad
  Solingen Solomons Somalia Soudan Sousse Soweto Spain Sparta Spitsbergen Spitzbergen Spokane Springfield
  Srbija Stabroek Staffa Stagira Stagirus Stalinabad Stalingrad Stalino Stamboul Stambul Stavanger Stockholm
  Stonehenge Strasbourg Strassburg Stratford-on-Avon Stratford-upon-Avon Stuttgart Sudan Sudbury Suez Suisse Sulawesi Sumatra
  Sumer Sunbelt Sunderland Sur Surinam Suriname Susa Susah Susiana Sussex Suva Svalbard
  Sverige Svizzera Swansea Swaziland Sweden Switzerland Sydney Syria Szechuan Szechwan Tabora Tabriz
  Tabuk Tacoma Tadjik Tadzhikistan Taegu Tahiti Taichung Taif Taipeh Taipei Taiwan Taiyuan
  Tajikistan Talien Tallahassee Tallin Tallinn Tammerfors Tampa Tampere Tampico Tangier Tangiers Tangshan
  Tanzania Tarabulus Tartary Tartu Tashkent Taskent Tasmania Tatary Tbilisi Tchad Tegu Tegucigalpa
  Teheran Tehran Temuco Tenerife Tepic Tessin Texarkana Texas Thailand Thebes Thessalia Thessalonica
  Thessaloniki Thessaly Thibet Thorshavn Thrace Thule Thuringia Tianjin Tibet Tibur Ticino Tientsin
  Tiflis Tijuana Timbuktu Timgad Timimoun Timor Tirana Tirol Tivoli Tobago Togo Tokio
  Tokyo Tolbukhin Toledo Topeka Torino Toronto Torreon Toscana Toulon Toulouse Tours Toyohashi
  Toyonaki Toyota Trablous Transcaucasia Transvaal Transylvania Trento Trenton Trinidad Trondheim Tsaritsyn Tucson
  Tulsa Tunis Tunisia Tupungatito Turin Turkestan Turkistan Turkmenia Turkmenistan Turkomen Tuscaloosa Tuscany
  Tuskegee Tuvalu Tyrol USA USSR Ufa Uganda Ukraine Ukrayina Ulaanbaatar Umbria Upper-Normandy
  Uppsala Upsala Urbana Urga Uruguay Uskub Usumbura Utah Utica Utrecht Uzbekistan Vaduz
  Valdez Valdosta Valencia Valetta Valletta Valparaiso Vanuatu Venetia Veneto Venezia Venezia-Euganea Venezuela
  Venice Veracruz Vermont Verona Vesuvius Viborg Vichy Vidalia Vienna Vienne Vientiane Vieques
  Vila Villahermosa Vilna Vilnius Vilno Vladivostok Volgograd Waco Waikiki Wales Warsaw Warszawa
  Waterbury Waterford Watertown Wausau Weimar Wembley Wessex Westminster Whitehall Whitehorse Wiesbaden Williamstown
  Wilmington Wilno Wimbledon Windhoek Windsor Winston-Salem Witwatersrand Wroclaw Wuerzburg Wuhan Wurzburg Wyoming
  Xian Xinjiang Xizang Yafo Yakima Yalta Yaltopya Yamoussukro Yangon Yaounde Yeddo Yedo
  Yekaterinoslav Yellowknife Yemen Yerevan Yerwa-Maiduguri Yezo Yisrael Yokohama Yorkshire Youngstown Yucatan Yugoslavia
  Yunnan Zabrze Zagreb Zambia Zanzibar Zaragoza Zaria Zarqa Zealand Zetland Zimbabwe Zomba
  Zurich off-Broadway

list name[sort:group|place|substance]
  Eureka

list name[sort:group|substance]
  IAA

list name[sort:group|time]
  Cenozoic D-day Devonian Eocene Epipaleolithic Hadean Holocene Jurassic Mesozoic Miocene Oligocene Ordovician
  Paleocene Paleozoic Permian Phanerozoic Pleistocene Pliocene Precambrian Priscoan Silurian Triassic

otherwise adjective
  a-ok a-okay a-one abactinal abandoned abashed abasic abatable abatic abaxial abbatial abbreviated
  abdicable abdominal abdominous abdominovesical abducent abducting abecedarian aberdonian aberrant abeyant abhorrent abiding
  abient abiogenetic abject abkhaz abkhazian ablated ablative ablaze able able-bodied abloom ablutionary
  abnaki abnormal abolishable abolitionary abomasal abominable aboral aboriginal abortifacient abortive aboulic abounding
  above above-mentioned above-named aboveboard aboveground abranchial abranchiate abranchious abrasive abreast abridged abroach
  abroad abrupt abruptly-pinnate abscessed absent absentminded absolute absolutist absolutistic absolved absolvitory absorbable
  absorbed absorbefacient absorbent absorbing absorptive abstemious abstentious abstinent abstract abstracted abstractionist abstractive
  abstruse absurd abulic abundant abused abusive abuzz abysmal abyssal academic acanthoid acanthotic
  acanthous acapnial acapnic acapnotic acarpellous acarpelous acarpous acatalectic acaudal acaudate acaulescent accelerando
  accelerated accelerative acceleratory accented accentual acceptable acceptant accepted accepting acceptive accessary accessible
  accessional accessorial accessory accident-prone accidental accipitrine acclivitous accommodating accommodational accommodative accompanied accompanying
  accomplishable accomplished accordant according accountable accoutered accoutred accredited accretionary accretive accrued acculturational
  acculturative accumbent accumulated accumulative accurate accursed accurst accusative accusatorial accusatory accusing accusive
  accustomed ace acellular acentric acephalous acerate acerb acerbic acerose acervate acetabular acetic
  acetonic acetose acetous acetylenic acetylic achaean achenial acheronian acherontic achievable aching achlamydeous
  achlorhydric achondritic achondroplastic achromatic achromatinic achromatous achromic achromous achy acicular aciculate acid
  acid-fast acid-forming acid-loving acid-tasting acidic acidimetric acidophilic acidophilous acidotic acidulent acidulous aciduric
  acinar acinic acinose acinous acknowledgeable acknowledged acned acneiform acold acorn-shaped acoustic acoustical
  acquainted acquiescent acquirable acquired acquisitive acquitted acrid acrimonious acritical acrobatic acrocarpous acrocentric
  acrogenic acrogenous acromegalic acronymic acronymous acropetal acrophobic acroscopic across-the-board actable actinal acting
  actinic actinoid actinometric actinometrical actinomorphic actinomorphous actinomycetal actinomycetous actinomycotic actionable activated activating
  active activist activistic actual actuarial actuated actuating acuate aculeate aculeated acuminate acute
  acyclic ad-lib adactylous adagio adamant adamantine adaptable adaptational adaptative adapted adaptive adaxial
  addable addible addicted addictive additional additive addlebrained addled addlepated addressable addressed adducent
  adducting adductive adenocarcinomatous adenoid adenoidal adept adequate adherent adhesive adiabatic adient adipose
  adjacent adjectival adjective adjudicative adjudicatory adjunct adjunctive adjuratory adjustable adjusted adjustive adjuvant
  administrable administrative admirable admired admissible admissive admittable admittible admonishing admonitory adnate adnexal
  adolescent adonic adoptable adopted adoptive adorable adored adoring adorned adpressed adrenal adrenergic
  adrenocortical adrenocorticotrophic adrenocorticotropic adrift adroit adscititious adscript adscripted adsorbable adsorbate adsorbent adsorptive
  adulatory adult adulterant adulterate adulterated adulterating adulterine adulterous adumbrative adust advance advanced
  advancing advantageous advective adventitial adventitious adventive adventuresome adventuristic adventurous adverbial adversative adverse
  advertent advertised advisable advised advisory adynamic aecial aegean aeolian aeolotropic aeonian aerated
  aerial aeriferous aeriform aerobic aerobiotic aerodynamic aerolitic aerological aeromechanic aeromedical aeronautic aeronautical
  aerophilatelic aerophilic aerophilous aerosolised aerosolized aery aeschylean aesculapian aesthetic aesthetical aestival aetiologic
  aetiological afeard afeared afebrile affable affected affecting affectional affectionate affective afferent affiliated
  affinal affine affined affirmable affirmative affirmatory affixal affixed affixial afflicted afflictive affluent
  affordable afghan afghani afghanistani afire aflame aflare aflicker afloat aflutter afoot aforementioned
  aforesaid aforethought afoul afraid african african-american afrikaans afrikaner afro-american afro-asian aft after-hours
  after-school aftermost aftershafted agamic agamogenetic agamous agape agaze age-old age-related aged ageing
  ageless agelong agential agglomerate agglomerated agglomerative agglutinate agglutinative aggravated aggravating aggregate aggregated
  aggregative aggressive aghast agile aging agitated agitating agitative agleam aglitter aglow agnate
  agnatic agnostic agnostical agog agonadal agonal agone agonised agonising agonistic agonistical agonized
  agonizing agoraphobic agranulocytic agraphic agrarian agreeable agreed agrestic agricultural agrobiologic agrobiological agrologic
  agrological agronomic agronomical aground agrypnotic aguish ahistorical ahorse ahorseback aided ailing aimless
  ain air-breathing air-conditioned air-cooled air-dried air-dry air-filled air-tight air-to-air air-to-ground air-to-surface airborne
  aired airheaded airless airlike airsick airtight airworthy airy ajar akimbo akin alabaster
  alabastrine alacritous alar alarmed alarming alary alaskan alate alated albanian albescent albigensian
  albinal albinic albinistic albinotic albitic albuminous albuminuric alcalescent alchemic alchemical alchemistic alchemistical
  alcohol-dependent alcohol-soluble alcoholic aldehydic aldermanic aldermanly aleatory alert aleuronic aleutian alexandrian alexic
  alfresco algal algebraic algebraical algerian algid algoid algolagnic algometric algometrical algonkian algonquian
  algonquin algophobic algorithmic alien alienable alienated alienating aliform alight aligned aligning alike
  alimental alimentary alimentative aliphatic aliquot alive alkahestic alkalescent alkalic alkaline alkaline-loving alkaloidal
  alkalotic alkylic all-around all-devouring all-embracing all-encompassing all-fired all-important all-inclusive all-knowing all-mains all-metal
  all-night all-or-none all-or-nothing all-out all-powerful all-purpose all-round all-time all-victorious all-weather allantoic allantoid
  allargando alleged allegiant allegoric allegorical allegretto allegro allelic allelomorphic allergenic allergic alleviated
  alleviative alleviatory alliaceous allied alligatored alliterative allocable allocatable allochronic allochthonous allogamous allogeneic
  allographic allomerous allometric allomorphic allopathic allopatric allophonic allotropic allotropical allotted allover allowable
  alloyed alluring allusive alluvial allylic almighty almond-eyed almond-scented almond-shaped alone aloof alopecic
  alpestrine alpha alphabetic alphabetical alphabetised alphabetized alphameric alphamerical alphanumeric alphanumerical alpine alright
  alsatian altaic alterable alterative altered alternate alternating alternative altissimo altitudinal altitudinous alto
  altricial altruistic alular aluminiferous aluminous alveolar alveolate alvine amalgamate amalgamated amalgamative amaranthine
  amateur amateurish amative amatory amaurotic amazed amazing ambagious ambassadorial amber amber-green ambidextrous
  ambient ambiguous ambitionless ambitious ambivalent ambiversive amblyopic ambrosial ambrosian ambulacral ambulant ambulatory
  ameban amebic ameboid amebous ameliorating ameliorative amelioratory amenable amendable amendatory amended amenorrheal
  amenorrheic amenorrhoeal amenorrhoeic amentaceous amentiferous amerciable american amerind amerindic ametabolic ametabolous amethyst
  amethystine ametropic amharic amiable amicable amidship aminic amino amiss amitotic ammino ammoniac
  ammoniacal ammoniated ammonitic amnesiac amnesic amnestic amnic amnionic amniotic amoeban amoebic amoeboid
  amoebous amok amoristic amorous amorphous amort amphibian amphibiotic amphibious amphiprostylar amphiprostyle amphiprotic
  amphistylar amphitheatric amphitheatrical amphitropous amphoric amphoteric ample ampullar ampullary amuck amused amusing
  amusive amygdaliform amygdaline amygdaloid amygdaloidal amylaceous amyloid amyloidal amylolytic anabatic anabiotic anabolic
  anachronic anachronistic anachronous anaclinal anaclitic anacoluthic anadromous anaemic anaerobic anaerobiotic anaesthetic anaglyphic
  anaglyphical anaglyptic anaglyptical anagogic anagogical anagrammatic anagrammatical anal analeptic analgesic analgetic analog
  analogical analogous analogue analphabetic analytic analytical analyzable analyzed anamnestic anamorphic anapaestic anapestic
  anaphasic anaphoric anaphrodisiac anaphylactic anaplastic anarchic anarchical anarchistic anasarcous anastigmatic anastomotic anatomic
  anatomical anatropous ancestral anchoritic ancient ancillary andalusian andante andantino andean andorran androgenetic
  androgenic androgenous androgynous ane anecdotal anecdotic anecdotical anechoic anemic anemographic anemometric anemometrical
  anemophilous anencephalic anencephalous aneroid anesthetic anestric anestrous aneuploid aneurismal aneurismatic aneurysmal aneurysmatic
  anfractuous angelic angelical angered anginal anginose anginous angiocarpic angiocarpous angiomatous angiospermous angled
  anglican anglo-catholic anglo-indian anglo-jewish anglo-saxon anglophilic anglophobic angolan angry anguillan anguine anguished
  angular angulate anhydrous anicteric anile animal animalistic animate animated animating animatistic animist
  animistic anionic anise-scented aniseikonic anisogametic anisogamic anisogamous anisometric anisometropic anisotropic ankle-deep ankylotic
  annalistic annelid annelidan annexal annexational annihilated annihilating annihilative announced annoyed annoying annual
  annular annulate annulated annunciatory anodal anodic anodyne anoestrous anomalous anomic anonymous anoperineal
  anopheline anorectal anorectic anorexic anorexigenic anorthic anorthitic anosmatic anosmic another anoxemic anoxic
  anserine answerable answering antacid antagonistic antarctic antebellum antecedent antecubital antediluvial antediluvian antemeridian
  antemortem antenatal antennal antennary antenuptial antepartum antepenultimate anterior anterograde anthelminthic anthelmintic antheral
  antheridial anthophagous anthophilous anthracitic anthropic anthropical anthropocentric anthropogenetic anthropogenic anthropoid anthropoidal anthropological
  anthropometric anthropometrical anthropomorphic anthropomorphous anthropophagous anti anti-american anti-intellectual anti-semite anti-semitic antiadrenergic antiaircraft
  antiapartheid antiauthoritarian antibacterial antibiotic antiblack antic anticancer anticholinergic anticipant anticipated anticipative anticipatory
  anticlimactic anticlimactical anticlinal anticlockwise anticoagulative anticyclonic antidotal antidromic antiferromagnetic antifertility antifungal antigenic
  antiguan antiheretical antiknock antiknocking antimagnetic antimicrobial antimicrobic antimonial antimonic antimonious antimonopoly antineoplastic
  antinomian antiparallel antipathetic antipathetical antipersonnel antiphlogistic antiphonal antiphonary antipodal antipodean antipollution antipyretic
  antiquarian antiquated antique antisatellite antisemitic antiseptic antisocial antistrophic antisubmarine antitank antithetic antithetical
  antithyroid antitoxic antitrust antitumor antitumour antitypic antitypical antiviral antler-like antlered antonymous antrorse
  antsy anuran anuretic anuric anurous anxiolytic anxious aoristic aortal aortic apathetic apelike
  aperient aperiodic apetalous aphaeretic aphakic aphanitic aphasic apheretic aphetic aphonic aphoristic aphotic
  aphrodisiac aphrodisiacal aphyllous apian apiarian apical apiculate apicultural apish apivorous aplacental aplanatic
  aplitic apneic apnoeic apocalyptic apocalyptical apocarpous apochromatic apocrine apocryphal apocynaceous apodal apodeictic
  apodictic apodous apogametic apogamic apogamous apogean apolitical apologetic apomictic apomictical aponeurotic apopemptic
  apophatic apophyseal apoplectic apoplectiform apoplectoid aposiopetic apostate apostolic apostolical apostrophic apothecial apothegmatic
  apothegmatical apotropaic appalachian appalled appalling appareled apparent apparitional appealable appealing appeasable appeasing
  appellant appellate appellative appendaged appendant appendicular apperceptive appetent appetising appetitive appetizing applaudable
  apple-scented apple-shaped apple-sized applicable applicative applicatory applied appointed appointive apportionable apportioned apposable
  apposite appositional appositive appraising appreciable appreciated appreciative apprehended apprehensible apprehensive apprenticed appressed
  approachable approaching approbative approbatory appropriable appropriate appropriative approved approving approximate approximative appurtenant
  apractic apraxic apropos apsidal apteral apterous aptitudinal aquacultural aquaphobic aquatic aqueous aquicultural
  aquiferous aquiline arabian arabic arable araceous arachnidian arachnoid aramaean aramaic aramean araneidal
  araneidan arawakan arbitrable arbitral arbitrary arbitrational arbitrative arboraceous arborary arboreal arboreous arborescent
  arboresque arborical arboriform arborous arcadian arcane arced arch archaean archaeologic archaeological archaeozoic
  archaic archaistic archangelic archangelical archdiocesan archducal archean arched archegonial archegoniate archeologic archeological
  archeozoic archepiscopal archesporial archetypal archetypical archidiaconal archiepiscopal arching archipelagic architectonic architectural archival
  archosaurian arciform arco arctic arcuate ardent arduous areal arenaceous arenicolous areolar areolate
  argent argentic argentiferous argentine argentinian argentous argillaceous argive arguable argumentative argus-eyed arid
  ariled arillate ariose aristocratic aristocratical aristotelean aristotelian aristotelic arithmetic arithmetical armed armenian
  armillary arminian armless armlike armor-clad armor-plated armored armorial armour-clad armour-plated armoured aroid
  aromatic around-the-clock aroused arranged arrant arrayed arresting arrhythmic arrhythmical arrogant arrow-shaped arsenical
  arsenious artefactual arterial arteriolar arteriosclerotic arteriovenous artesian artful arthralgic arthritic arthromeric arthropodal
  arthropodan arthropodous arthrosporic arthrosporous arthurian articled articular articulary articulate articulated articulative articulatory
  artifactual artificial artiodactyl artiodactylous artistic artless artsy-craftsy arty arty-crafty arundinaceous aryan asat
  ascendable ascendant ascendent ascendible ascending ascensional ascensive ascertainable ascertained ascetic ascetical ascitic
  asclepiadaceous ascocarpous ascomycetous ascosporic ascosporous ascribable aseptic asexual ash-blonde ash-gray ash-grey ashamed
  ashen ashy asian asiatic asinine askance askant askew aslant asleep aslope asocial
  aspectual asphaltic aspheric aspherical asphyxiated asphyxiating aspirant aspiring asquint assailable assamese assassinated
  assaultive assentient assertable asserted asserting assertive assessable assiduous assignable assigned assimilable assimilating
  assimilative assimilatory assistant assisted assistive associable associate associational associative associatory assonant assorted
  assuasive assumed assuming assumptive assured assurgent assuring astatic asteriated asterisked asterismal asternal
  asteroid asteroidal asthenic asthmatic astigmatic astir astomatal astomatous astonied astonished astonishing astounded
  astounding astragalar astral astringent astrocytic astrological astronautic astronautical astronomic astronomical astrophysical astute
  astylar asunder asymmetric asymmetrical asymptomatic asymptotic asynchronous asyndetic asynergic atactic ataractic ataraxic
  atavistic ataxic ateleiotic atheist atheistic atheistical athenian atheromatic atheromatous atherosclerotic athirst athletic
  atilt atlantic atmospheric atmospherical atomic atomistic atomistical atonal atonalistic atonic atoxic atrabilious
  atrial atrioventricular atrip atrocious atrophic atrophied attachable attached attacking attainable attained attempted
  attendant attended attention-getting attentional attentive attenuate attenuated attested attic attired attitudinal attractable
  attractive attributable attributive attrited attritional atypical auburn auctorial audacious audenesque audible audile
  audio-lingual audiometric audiovisual auditive auditory augean augitic augmentative augmented august augustan auld
  aural aureate auric auricular auriculate auriculated auriculoventricular auriferous auriform auroral aurorean aurous
  auscultatory auspicious austenitic austere austral australasian australian australopithecine austrian austronesian autacoidal autarchic
  autarchical autarkic autarkical authentic authenticated authorial authorised authoritarian authoritative authorized autistic autobiographic
  autobiographical autocatalytic autochthonal autochthonic autochthonous autocratic autodidactic autoecious autoerotic autofluorescent autogamic autogamous
  autogenetic autogenic autogenous autographed autographic autoicous autoimmune autoloading autologous autolytic automated automatic
  automatonlike automotive autonomic autonomous autophytic autoplastic autoradiographic autosemantic autosomal autotelic autotomic autotrophic
  autotypic autumn-blooming autumn-flowering autumnal auxetic auxiliary auxinic available avant-garde avaricious avascular avellan
  avellane avenged average averse aversive avertable avertible avestan avian avid avifaunal avifaunistic
  avionic avirulent avitaminotic avocado avocational avoidable avowed avuncular awaited awake awakened award-winning
  aware awash away awe-inspiring aweary awed aweigh aweless awesome awestricken awestruck awful
  awheel awing awkward awl-shaped awless awned awninged awnless awny awol awry axenic
  axial axile axillary axiological axiomatic axiomatical axonal azerbaijani azido azimuthal azo azoic
  azonal azonic azotemic azotic azure azygos azygous babelike baboonish baby-faced babyish babylonian
  baccate bacchanal bacchanalian bacchantic bacchic bacciferous baccivorous bacillar bacillary bacilliform back back-channel
  back-geared back-to-back backbreaking backed backhand backhanded backless backmost backstage backstair backstairs backswept
  bacteremic bacterial bactericidal bacterioid bacterioidal bacteriologic bacteriological bacteriolytic bacteriophagic bacteriophagous bacteriostatic bacteroid
  bacteroidal baculiform bad bad-mannered bad-tempered baffled baffling bag-shaped baggy bahai bahamian bahraini
  bailable baked baking balanced balconied bald bald-faced bald-headed bald-pated balding baleful balking
  balky ball-hawking ball-shaped balletic ballistic bally balmy balsam-scented balsamic balsamy baltic balzacian
  banal banausic bandaged banded bandy bandy-legged baneful bang-up banging bangladeshi bankable bankrupt
  banned banner bantam bantering bantoid bantu bantu-speaking baptised baptismal baptistic baptized bar-shaped
  barbadian barbarian barbaric barbarous barbate barbecued barbed barbellate bardic bare bare-ass bare-assed
  bare-breasted bare-knuckle bare-knuckled bareback barebacked bared barefaced barefoot barefooted barehanded bareheaded barelegged
  bargain-priced baric baritone barky barmy barographic barometric barometrical baronial baroque barred barrel-shaped
  barreled barrelled barren barricaded barytic basal basaltic base base-forming baseborn based baseless
  bashful basic basidial basidiomycetous basidiosporous basifixed basilar basilary basilican basinal basined basipetal
  basiscopic basket-shaped basophilic bass bastard bastardised bastardized bastardly bastioned bated bathetic batholithic
  batholitic bathyal bathymetric bathymetrical batrachian bats batter-fried battered battery-powered battle-scarred battleful battlemented
  batty batwing bauxitic bavarian bawdy bay bayesian beaded beadlike beady beady-eyed beaked
  beakless beaklike beaming beamish beamy bean-shaped bear-sized bearable bearded beardless beardown bearing
  bearish beastly beat beat-up beatable beaten beaten-up beatific beatified beauteous beautiful becalmed
  becoming bedaubed bedded bedewed bedfast bedimmed bedless bedraggled bedrid bedridden beechen beefed-up
  beefy beery beethovenian beetle beetle-browed beetling befitting befogged beforehand befouled befuddled beggarly
  beginning begotten begrimed beguiled beguiling behavioral behaviorist behavioristic behavioural behaviourist behaviouristic beheaded
  behind-the-scenes behindhand beholden beige belarusian belated belemnitic belgian believable belittled belittling bell-bottom
  bell-bottomed bell-shaped bellbottom belletristic bellicose bellied belligerent belly-up bellying bellyless beloved belowground
  belt-fed belt-like belt-shaped belted beltless beltlike bemused bendable bended benedictine benedictive benedictory
  benefic beneficed beneficent beneficial beneficiary benevolent bengali benighted benign benignant beninese bent
  benthal benthic benthonic bentonitic benumbed benzenoid benzoic benzylic bereaved bereft bermudan berried
  berrylike berserk beseeching besieged besotted bespectacled bespoke bespoken besprent best best-known best-loved
  best-selling bestial bestubbled beta betrothed better better-known better-looking bettering betting betulaceous bewhiskered
  bewildered bewitched bewitching bhutanese biannual bias biased biaural biauricular biaxal biaxate biaxial
  bibbed bibless biblical bibliographic bibliographical bibliolatrous bibliomaniacal bibliophilic bibliopolic bibliothecal bibliothecarial bibliotic
  bibulous bicameral bicapsular bicentenary bicentennial bicentric bicephalous bichromated bichrome bicipital bicolor bicolored
  bicolour bicoloured biconcave biconvex bicorn bicornate bicorned bicornuate bicornuous bicuspid bicuspidate bicyclic
  bicylindrical biddable bidentate bidirectional biedermeier biennial biface bifacial bifid bifilar biflagellate bifocal
  bifoliate biform bifurcate bifurcated big big-bellied big-boned big-chested big-shouldered big-ticket bigamous bigeminal
  bigeneric bigger biggish bigheaded bighearted bigmouthed bignoniaceous bigoted bilabial bilabiate bilateral bilgy
  biliary bilinear bilingual bilious billed billiard billionth billowing billowy bilobate bilobated bilobed
  bilocular biloculate bimanual bimestrial bimetal bimetallic bimetallistic bimillenial bimodal bimolecular bimonthly bimorphemic
  bimotored binary binate binaural bindable binding binocular binomial binominal binuclear binucleate binucleated
  biocatalytic biochemical bioclimatic biodegradable biogenetic biogenic biogenous biogeographic biogeographical biographic biographical biologic
  biological biologistic bioluminescent biomedical bionic bionomic bionomical biosynthetic biosystematic biotic biotitic biotypic
  biovular biparous bipartisan bipartite bipartizan biped bipedal bipinnate bipinnatifid bipolar biquadratic biracial
  biradial biramous birch birchen birefringent birken bisectional biserrate bisexual bismarckian bismuthal bismuthic
  bisontine bistered bistred bistroic bisulcate bit-by-bit bitchy biting bitter bitterish bittersweet bittie
  bitty bitumenoid bituminoid bituminous bivalent bivalve bivalved bivariate biweekly biyearly bizarre bizonal
  blabbermouthed blabby black black-and-blue black-and-tan black-and-white black-barred black-coated black-gray black-grey black-haired black-marked
  black-market black-seeded black-tie blackened blackguardly blackish blackish-brown blackish-gray blackish-grey blackish-red bladderlike bladdery
  bladed bladelike blae blamable blame blameable blamed blameful blameless blameworthy blanched bland
  blank blanket blanketed blaring blase blasphemous blasted blastemal blastematic blastemic blasting blastocoelic
  blastodermatic blastodermic blastogenetic blastomeric blastomycotic blastoporal blastoporic blastospheric blastular blatant blate blazing
  bleached bleak blear blear-eyed bleary bleary-eyed blebbed blebby blemished blended blessed blest
  blighted blimpish blind blinded blindfold blindfolded blinding blinking blissful blistering blistery blithe
  blithesome blockaded blockading blocked blockheaded blockish blocky blond blonde blood-and-guts blood-filled blood-red
  blood-related bloodcurdling blooded bloodguilty bloodless bloodshot bloodstained bloodsucking bloodthirsty bloody bloody-minded blooming
  blotched blotchy blotto blow-by-blow blown blown-up blowsy blowy blowzy blubbery blue blue-black
  blue-blind blue-blooded blue-chip blue-collar blue-eyed blue-flowered blue-fruited blue-gray blue-green blue-grey blue-lilac blue-purple
  blue-ribbon blue-sky blue-violet blue-white blueish bluff bluish bluish-gray bluish-grey bluish-lilac bluish-purple bluish-violet
  bluish-white blunt blunted blurred blurry blushful blushing blustering blusterous blustery boastful boat-shaped
  bobtail bobtailed bodacious bodied bodiless bodily bodyless boeotian boffo bogartian boggy bogus
  bohemian boiled boisterous bold bolivian bolographic bolometric bolshevik bolshevist bolshevistic bolshy bombastic
  bombproof bondable bone bone-covered bone-dry bone-idle bone-lazy boned boneheaded boneless bonelike boney
  bonkers bonnie bonny bony bony-plated bonzer bookable booked bookish boolean booming boon
  boorish boot-shaped booted bootleg bootless bootlicking boozy boracic borated bordered borderline boreal
  boric boring born born-again boronic boskopoid bosky bosnian bosomed bosomy boss boss-eyed
  bossy botanic botanical botched botchy bothered bothersome botonee botonnee botryoid botryoidal botswanan
  bottle-fed bottle-green bottle-shaped bottom bottom-dwelling bottom-feeding bottom-up bottomed bottomless bottommost botuliform botulinal
  bouffant boughed boughless boughten bouldered bouldery bouncing bouncy bound bounded bounden bounderish
  boundless bounteous bountied bountiful bourgeois boustrophedonic bovid bovine bowed bowelless bowery bowfront
  bowing bowl-shaped bowleg bowlegged box-shaped boxed boxed-in boxlike boxy boyish boylike boytrose
  braced brachial brachiate brachiopod brachiopodous brachycephalic brachycranial brachycranic brachydactylic brachydactylous brachypterous brachyurous
  bracing brackish bracteal bracteate bracted bracteolate brag braggart bragging braggy brahminic brahminical
  braided brainish brainless brainsick brainwashed brainy braised braky braless brambly bran-new branched
  branchial branchiate branching branchiopod branchiopodan branchiopodous branchless branchy brand-new branded brash brassbound
  brasslike brassy brattish bratty brave braw brawny brazen brazen-faced brazilian breakable breakaway
  breakneck breast-fed breasted breastless breathed breathing breathless breathtaking breech-loading breeched breeding breezy
  bregmatic briary bribable brick-shaped brickle brickly bridal bridgeable brief briefless briery bright
  bright-red brightly-colored brightly-coloured brilliant brimful brimfull brimless brimming brinded brindle brindled brine-cured
  briny brisant brisk bristle-pointed bristled bristlelike bristly britannic british briton brittle broached
  broad broad-brimmed broad-headed broad-leafed broad-leaved broad-minded broad-shouldered broadband broadleaf broadloom broadnosed broadside
  brobdingnagian brocaded broiled broke broken broken-backed broken-down broken-field brokenhearted bromic bromidic bronchial
  bronchiolar bronchitic bronchoscopic bronze bronze-red bronzed bronzy brooding broody brotherlike brotherly brown
  brown-black brown-gray brown-green brown-grey brown-haired brown-purple brown-speckled brown-striped browned brownish brownish-black brownish-gray
  brownish-green brownish-grey brownish-orange brownish-purple brownish-red brownish-speckled brownish-striped brownish-yellow bruising brumal brummagem brumous
  bruneian brunet brunette brushed brushlike brushy brusk brusque brut brutal brute brutish
  bryophytic bubaline bubbling bubbly bubonic buccal buck-toothed buckram buckshee bucolic buddhist buddhistic
  budding buddy-buddy budgetary buff buff-brown buff-colored buff-coloured buffeted buffoonish bugged buggy built
  built-in built-up buirdly bulb-shaped bulbaceous bulbar bulbed bulblike bulbous bulgarian bulging bulgy
  bulimic bulky bullate bullet-headed bulletproof bullheaded bullish bullnecked bullocky bully bullying bum
  bumbling bumper-to-bumper bumpkinly bumptious bumpy bunchy bundled-up bungaloid bungled bunglesome bungling buoyant
  burbling burbly burdened burdenless burdensome bureaucratic burglarious burglarproof buried burked burled burlesque
  burly burmese burnable burned burned-out burned-over burning burnished burnt burnt-out burr-headed burred
  burrlike burry bursal bursiform burundi burundian bush bush-league bushed bushwhacking bushy businesslike
  bust busted bustling busty busy busybodied butch butcherly buteonine butterfingered butterfly-shaped buttery
  button-down button-shaped buttoned buttoned-down buttoned-up buttonlike buttony buttressed butyraceous butyric buxom buzzing
  bygone bypast byzantine cabalistic cachectic cackly cacodaemonic cacodemonic cacodylic cacogenic cacophonic cacophonous
  cacuminal cadastral cadaveric cadaverous caddish cadenced cadent caducean caducous caecal caecilian caesarean
  caesarian caespitose caesural caffeinic cagey cagy cairned caitiff calamitous calando calcaneal calcareous
  calced calceiform calceolate calcic calcicolous calciferous calcific calcifugous calcitic calculable calculated calculating
  calculative calculous calcuttan calefacient calefactive calefactory calendered calendric calendrical calibrated caliche-topped calico
  calicular californian caliginous calisthenic callable caller calligraphic calligraphical callipygian callipygous callithumpian callous
  calloused callow calm caloric calorie-free calorifacient calorific calorimetric calumniatory calumnious calvinist calvinistic
  calvinistical calyceal calycinal calycine calycled calycular calyculate calyptrate cambial cambodian cambrian cameroonian
  camouflaged camp camp-made campanular campanulate campanulated campestral camphoraceous camphorated camphoric campy campylotropous
  can-do canadian canalicular canaliculate canary canary-yellow cancellate cancellated cancelled cancellous cancerous cancroid
  candent candescent candid candied candy-like candy-scented canescent canicular canine cankerous canned cannibalic
  cannibalistic cannular canny canonic canonical canonised canonist canonized canopied canorous cantabile cantankerous
  canted cantering cantonal canty capable capacious capacitive caparisoned capetian capillary capital capitalist
  capitalistic capitate capitular capitulary cappadocian capped capricious caprine capsular capsulate capsulated captious
  captivated captivating captive caramel carangid carbocyclic carbolated carbonaceous carbonated carbonic carboniferous carbonous
  carbonyl carbonylic carboxyl carboxylic carbuncled carbuncular carcinogenic carcinomatous card-playing cardboard cardiac cardinal
  cardiographic cardiologic cardiopulmonary cardiorespiratory cardiovascular care-laden cared-for carefree careful careless careworn carinal
  carinate carinated caring carious carmelite carminative carmine carnal carnassial carnation carnivorous carolean
  caroline carolingian carotid carousing carpal carpellary carpellate carpetbag carpetbagging carpeted carpophagous carposporic
  carposporous carroty carsick cartesian carthaginian carthusian cartilaginous cartographic cartographical caruncular carunculate carunculated
  carunculous carved carvel-built carven caryophyllaceous case-by-case case-hardened casebook cased caseous cash-and-carry cashable
  cashed cassocked cast-iron cast-off casteless castellated castled castrated casual casuistic casuistical cata-cornered
  catabatic catabolic catachrestic catachrestical cataclinal cataclysmal cataclysmic catacorner catadromous catalan catalatic catalectic
  cataleptic catalytic catamenial cataphatic cataphoretic cataplastic catapultian catapultic catarrhal catarrhine catarrhinian catastrophic
  catatonic catching catchpenny catchy catechetic catechetical catechismal catechistic categorematic categorial categoric categorical
  categorised categorized catenulate cater-cornered catercorner caterpillar-tracked cathartic cathectic cathedral cathodic catholic cationic
  catkinate catoptric catoptrical cattish catty catty-corner catty-cornered caucasian caucasic caucasoid caudal caudate
  caudated caulescent cauline caulked causal causative causeless caustic cautionary cautious cavalier cavernous
  cavitied ccc ceaseless cecal cedar-scented cedarn ceilinged celebrated celebratory celestial celiac celibate
  cell-free cell-like cellular celluloid cellulosid celtic cementitious cenobitic cenobitical cenogenetic cenozoic censored
  censorial censorious censurable centenarian centenary centennial center centered centesimal centigrade central centralised
  centralising centralist centralistic centralized centralizing centric centrical centrifugal centripetal centrist centroidal centromeric
  centrosomic centrosymmetric cephalic cephalopod cephalopodan ceramic cercarial cereal cerebellar cerebral cerebrospinal cerebrovascular
  ceremonial ceremonious ceric cerise cernuous cerous certain certifiable certificated certificatory certified cerulean
  ceruminous cervical cervine cesarean cesarian cespitose cetacean cetaceous ceylonese chadian chaetal chaetognathan
  chaetognathous chafed chafflike chaffy chagrined chained chainlike chaldaean chaldean chaldee chalky challengeable
  challenging chalybeate chambered champion champleve chance chanceful chancroidal chancrous chancy changeable changed
  changeful changeless changing chanted chantlike chaotic chapfallen chapleted chapped characteristic characterless charcoal
  charcoal-gray charcoal-grey chargeable charged charismatic charitable charmed charming charnel chartaceous chartered chartless
  chartreuse chary chasidic chassidic chaste chatoyant chatty chauvinistic cheap cheapjack cheating chechen
  checked checkered cheeky cheerful cheering cheerless cheery cheeselike cheeseparing cheesy chelate chelated
  cheliceral chelicerate chelicerous cheliferous chelonian chemic chemical chemiluminescent chemisorptive chemoreceptive chemosorptive chemotherapeutic
  chemotherapeutical chequered cherished cherry cherry-red cherry-sized cherty cherubic chestnut chestnut-brown chestnut-colored chestnut-coloured
  chesty chewable chewy chian chiasmal chiasmatic chiasmic chic chichi chicken chicken-breasted chickenhearted
  chief chilblained child-centered childbearing childish childless childlike childly chilean chiliastic chilling chilly
  chimeral chimeric chimerical chinchy chinese chinese-red chinked chinless chintzy chippendale chipper chiromantic
  chirpy chisel-like chiseled chitinous chivalric chivalrous chlamydeous chlamydial chlorophyllose chlorophyllous chlorotic chock-full
  chockablock chockful chocolate-brown chocolate-colored chocolate-coloured choice choke-full choked choky choleraic choleric cholinergic
  chondritic choosey choosy chopfallen chopped choppy choragic choral chordal chordate choreographic choric
  chorionic christian christianly christless christlike christly christological chromatic chromatinic chromatographic chromatographical chromosomal
  chronic chronological chthonian chthonic chubby chuck-full chuffed chukker-brown chummy chunky churchgoing churchillian
  churchly churlish churned-up churning churrigueresco churrigueresque chylaceous chylifactive chylifactory chyliferous chylific chylous
  cigar-shaped cilial ciliary ciliate ciliated cimmerian cinematic cinerary cinnabar cinnamon-colored cinnamon-coloured cinnamon-red
  cinnamon-scented circadian circinate circuitous circular circular-knit circulating circulative circulatory circumboreal circumferent circumferential
  circumlocutious circumlocutory circumpolar circumscribed circumspect circumstantial cisalpine cislunar cismontane cissy citified citric
  citrous city-born city-bred city-like cityfied citywide civic civil civil-libertarian civilian civilised civilized
  clad clairvoyant clamant clamatorial clammy clamorous clandestine clanging clangorous clanking clannish clarifying
  clarion clashing class-conscious classic classical classicistic classifiable classificatory classified classless classy clastic
  clathrate clattery clausal claustrophobic claw-shaped clawed clawlike clayey clean clean-burning clean-cut clean-handed
  clean-limbed clean-living clean-shaven cleanable cleansing clear clear-cut clear-eyed clear-sighted clear-thinking cleared clearheaded
  cleavable cleft cleistogamic cleistogamous clement clenched clerical clever cliched client-server cliff-hanging climactic
  climatic climatical climbable clinched clincher-built clinical clinker-built clinking clinquant clip-on clipped cliquish
  clitoral clitoric cloak-and-dagger cloaked clockwise cloddish clogged clogging cloggy cloisonne cloistered cloistral
  clonal clonic close close-fitting close-grained close-hauled close-knit close-minded close-packed close-set closed closed-captioned
  closed-chain closed-circuit closed-door closed-minded closed-ring closefisted closelipped closely-held closemouthed closing clothed clothesless
  clotted cloud-covered clouded cloudless cloudlike cloudy clove-scented cloven cloven-footed cloven-hoofed clownish clownlike
  cloying cloze club-shaped clubable clubbable clubbish clubby clubfooted clueless clumsy clunky clustered
  cluttered clv clx clxv clxx clxxv clxxx co-ed co-occurrent co-ordinated co-referent coagulable
  coagulate coagulated coal-black coal-burning coal-fired coalesced coalescent coalescing coarctate coarse coarse-furred coarse-grained
  coarse-haired coarse-textured coarsened coastal coastwise coated coaxal coaxial coaxing cobwebby coccal coccoid
  coccygeal cochlear cock-a-hoop cockamamie cockamamy cockeyed cockney cocksure cocky cod codified coeducational
  coeliac coenobitic coenobitical coequal coercive coetaneous coeval coexistent coexisting coextensive cogent cogged
  cogitable cogitative cognate cognisable cognisant cognitive cognizable cognizant cognoscible coherent cohesive coiled
  coiling coin-operated coincident coincidental coinciding coital cold cold-blooded cold-eyed cold-temperate coldhearted coleridgean
  coleridgian colicky collaborative collagenic collagenous collapsable collapsible collarless collateral collect collectable collected
  collectible collective collectivised collectivist collectivistic collectivized collegial collegiate collinear colloidal colloquial collusive
  colombian colonial colonic colonised colonized colonnaded color color-blind colorectal colored colorfast colorful
  colorimetric colorimetrical colorless colossal colour colour-blind coloured colourful colourless coltish columbian columnar
  columned columniform columnlike comal comate comatose comb-like combat-ready combatant combative combed combinable
  combinational combinative combinatorial combinatory combined comburant comburent combustible combustive come-at-able comely comestible
  comet-like cometary cometic comfortable comforted comforting comfortless comfy comic comical coming commanding
  commemorating commemorative commendable commensal commensurable commensurate commercial commercial-grade commercialised commercialized comminatory commiserative
  commissioned committed commodious common common-law commonplace commonsense commonsensible commonsensical communal communicable communicational
  communicative communicatory communist communistic commutable commutative comose compact companionable companionate comparable comparative
  compartmental compartmentalised compartmentalized compartmented compassionate compatible compelling compendious compensable compensated competent competitive
  competitory complacent complaining complaintive complaisant complemental complementary complete completed completing complex compliant
  complicated complimentary composed composite compositional compound compounded comprehended comprehendible comprehensible comprehensive compressed
  compressible compromising compulsive compulsory computable computational comradely concave concavo-concave concavo-convex concealed concealing
  conceited conceivable concentrated concentric concentrical conceptional conceptive conceptual conceptualistic concerned concerted concessive
  conciliable conciliative conciliatory concise concluded concluding conclusive concomitant concordant concrete concretistic concupiscent
  concurrent concurring condemnable condemnatory condemning condescending condign conditional conditioned condolent conducive conductive
  condylar cone-bearing cone-shaped conelike confederate confederative confident confidential confiding configurational configured confined
  confining confirmable confirmative confirmatory confirmed confirming confiscate conflicting confluent conformable conforming conformist
  confounded confounding confrontational confucian confusable confused confusing confutable confutative congealed congeneric congenerical
  congenerous congenial congenital congested congestive conglomerate congolese congratulatory congregational congregationalist congressional congruent
  congruous conic conical coniferous conjectural conjoined conjoint conjugal conjugate conjugated conjunct conjunctival
  conjunctive connate connatural connected connective conniving connotational connotative connubial conquerable consanguine consanguineal
  consanguineous conscience-smitten conscienceless conscientious conscionable conscious consecrate consecrated consecutive consensual consentaneous consentient
  consenting consequent consequential conservative conserved considerable considerate considered consistent consolable consolatory consolidated
  consolidative consoling consonant consonantal conspecific conspicuous conspirative conspiratorial constant constipated constituent constituted
  constitutional constitutive constrained constraining constricted constricting constrictive constructive constructive-metabolic consubstantial consular consultative
  consultatory consultive consumable consuming consummate consummated consumptive contagious contained contaminated contaminating contaminative
  contemplative contemporaneous contemporary contemptible contemptuous content contented contentious conterminous contestable contested contextual
  contiguous continent continent-wide continental contingent continual continuant continued continuing continuous contorted contraband
  contrabass contraceptive contraclockwise contractable contracted contractile contractual contradictory contralateral contralto contrapuntal contrarious
  contrary contrasting contrastive contrasty contributing contributive contributory contrite contrived controllable controlled controlling
  controversial contumacious contumelious convalescent convenient conventional conventionalised conventionalized conventual convergent conversant conversational
  converse converted convertible convex convexo-concave convexo-convex conveyable convinced convincible convincing convivial convolute
  convoluted convulsive cooccurring cooked cookie-cutter cookie-sized cool cool-white coolheaded cooperative coordinate coordinated
  coordinating coordinative copacetic copasetic copernican copesetic copesettic copious coplanar copper-bottomed coppery coptic
  copular copulative copulatory copyrighted coquettish coral coral-red corbelled cordate corded cordial cordiform
  cordless coreferent coreferential coriaceous corinthian corked corking corky cormose cormous corn-fed corneal
  corned corneous cornered cornish corny coronary coroneted corporal corporate corporatist corporeal corpulent
  corpuscular correct correctable corrected correctional corrective correlate correlated correlational correlative correspondent corresponding
  corrigible corroborant corroborative corroboratory corroded corrosion-resistant corrosive corrugated corrupt corrupted corruptible corrupting
  corruptive corsican cortical corticifugal corticipetal cortico-hypothalamic corticoafferent corticoefferent corticofugal coruscant corvine corymbose
  coseismal coseismic cosher cosignatory cosmetic cosmic cosmogenic cosmogonic cosmogonical cosmologic cosmological cosmopolitan
  cost-effective cost-efficient cost-plus costal costate costive costless costly costumed cosy coterminous cottony
  cottony-white cotyloid cotyloidal couchant countable counter counteractive counterbalanced counterclockwise counterfactual counterfeit counterinsurgent
  counterintuitive counterpoised counterproductive counterrevolutionary countertenor counterterror counterterrorist countless countrified country-bred country-style countryfied
  countrywide countywide coupled courageous court-ordered courteous courtly cousinly couth couthie couthy covalent
  covariant covered covert coveted covetous cowardly cowl-shaped cowled coy cozy crabbed crabby
  crabwise crack crackbrained cracked cracker-barrel crackers cracking crackle crafty cragfast cragged craggy
  cramped cranial craniometric craniometrical crank cranky crannied crappy crapulent crapulous crashing crass
  craved craven crazed crazy creaky cream-colored creamy creamy-colored creamy-white creamy-yellow crease-resistant creaseless
  creaseproof creative credal credentialled credible creditable credited creditworthy credulous creedal creepy creepy-crawly
  crenate crenated crenulate crenulated creole crepuscular crescendo crescent crescent-shaped cresson crested crestfallen
  cretaceous cretinous criminal criminative criminatory criminological crimson crimson-magenta crimson-purple crimson-yellow cringing crinkled
  crinkly crinoid crippled crippling crisp crispate crispy crisscross crisscrossed criterial criterional critical
  croaky croatian crocked crocketed cromwellian crookback crookbacked crooked cropped cross cross-banded cross-cultural
  cross-eyed cross-grained cross-linguistic cross-modal cross-ply cross-pollinating cross-section cross-sectional cross-sentential cross-shaped cross-town crossbred
  crossed crosshatched crosstown crosswise crotchety croupy crow-sized crowded crowing crowned crowning crownless
  crucial cruciate cruciferous cruciform cruddy crude cruel crumbly crummy crumpled crural crushed
  crushing crustacean crustaceous crustal crusted crustlike crustose crusty crying cryogenic cryonic cryptanalytic
  cryptic cryptical cryptobiotic cryptogamic cryptogamous cryptographic cryptographical cryptologic cryptological crystalised crystalized crystalline
  crystallised crystallized ctenoid cuban cube-shaped cubelike cubic cubical cubiform cubist cubistic cubital
  cuboid cuboidal cucumber-shaped cucurbitaceous cuddlesome cuddly culinary culpable cultivable cultivatable cultivated cultural
  cultured cumbersome cumbrous cumulative cumuliform cumulous cuneal cuneate cuneiform cunning cuplike cupric
  cuprous cupular cupulate curable curative curatorial curdled cured curious curled curling curly
  curly-coated curly-grained curly-haired curly-leafed curly-leaved curmudgeonly current curricular currish cursed cursive cursorial
  cursory curst curt curtained curtainless curtal curvaceous curved curvey curvilineal curvilinear curving
  curvy cushioned cushiony cushy cuspate cuspated cusped cuspidal cuspidate cuspidated cussed custard-like
  custodial custom custom-built custom-made customary cut cut-and-dried cut-and-dry cut-price cut-rate cutaneal cutaneous
  cute cuticular cuttable cutthroat cutting cutting-edge cxl cxlv cxv cxx cxxv cxxx
  cxxxv cyan cyanobacterial cyanogenetic cyanogenic cyanophyte cybernetic cyclic cyclical cycloid cycloidal cyclonal
  cyclonic cyclonical cyclopean cyclothymic cylindric cylindrical cylindrical-stemmed cymose cynical cyprian cyprinid cyprinoid
  cypriot cypriote cyrillic cystic cytoarchitectonic cytoarchitectural cytogenetic cytogenetical cytokinetic cytologic cytological cytolytic
  cytomegalic cytopathogenic cytophotometric cytoplasmatic cytoplasmic cytoplastic cytotoxic czarist czaristic czech czechoslovakian dabbled
  dacitic dactylic daedal daft dagger-like daily dainty daisylike dalmatian damaged damaging damascene
  damask damn damnable damnatory damned damning damp dampish danceable dandified dandy dandyish
  dangerous danish dank dantean dantesque dapper dappled daredevil daring dark dark-blue dark-brown
  dark-coated dark-colored dark-coloured dark-fruited dark-gray dark-green dark-grey dark-haired dark-skinned dark-spotted darkened darkening
  darkish darkling darling darned darwinian dashed dashing dastard dastardly data-based datable dateable
  dated dateless daughterly daunted daunting dauntless day-after-day day-and-night day-by-day day-old day-to-day daylong
  dazed dazzled dazzling de-iodinating dead dead-end dead-on deadened deadening deadlocked deadly deadpan
  deaf deaf-and-dumb deaf-mute deafened deafening dear dearly-won deathless deathlike deathly debased debasing
  debatable debauched debile debilitated debilitating debilitative debonair debonaire deboned debonnaire decadent decalescent
  decapitated decasyllabic decayable decayed deceased deceitful decent decentralised decentralising decentralized decentralizing deceptive
  decided deciding deciduous decimal decipherable deciphered decisive deckle-edged deckled declamatory declarable declarative
  declaratory declared declassified declivitous decollete decomposable decompositional decompound deconsecrated deconstructionist decorated decorative
  decorous decreased decreasing decreed decrepit decrescendo decumbent decurved decussate dedicated dedifferentiated deducible
  deductible deductive deep deep-chested deep-eyed deep-fried deep-laid deep-lobed deep-mined deep-pink deep-rooted deep-sea
  deep-seated deep-set deep-water deep-yellow deepening defamatory defeasible defeated defective defenceless defendable defending
  defenseless defensible defensive deferent deferential defervescent defiant deficient defiled definable defined definite
  definitive deflated deflationary deflective defoliate defoliated deformational deformed deft defunct degage degenerate
  degenerative degraded degrading degressive dehiscent dehumanised dehumanized dehydrated deictic deific deist deistic
  dejected delayed delectable deleterious deliberate deliberative delible delicate delicious delightful delimited delineate
  delineated delineative delinquent deliquescent delirious deliverable delphian delphic deltoid delusional delusive delusory
  deluxe demagogic demagogical demanding demeaning demented democratic demode demographic demolished demon-ridden demoniac
  demoniacal demonic demonstrable demonstrated demonstrative demoralised demoralising demoralized demoralizing demosthenic demotic demulcent
  demure demythologised demythologized denary denatured denaturised denaturized dendriform dendritic dendroid dendroidal deniable
  denigrating denigrative denigratory denominational denotative denotive dense dental dentate dented denticulate denudate
  denuded denumerable denunciative denunciatory departed departmental dependable dependant dependent depicted depictive depilatory
  depilous depletable depleted deplorable depopulated depraved deprecating deprecative deprecatory depreciating depreciative depreciatory
  depressant depressing deprived deranged derelict derisive derisory derivable derivational derivative derived dermal
  dermatologic dermatological dermic derogative derogatory descendant descendent descending describable described descriptive desecrated
  desegrated desensitising desensitizing deserted deserved deserving desiccate desiccated designate designative designed designing
  desirable desired desirous desk-bound deskbound desolate despairing desperate despicable despised despiteful despoiled
  despondent despotic despotical destined destitute destroyable destroyed destructible destructive destructive-metabolic desultory detachable
  detached detailed detectable detected detergent determinable determinant determinate determinative determined determining deterministic
  deterrent detersive detestable detested detonative detractive detrimental deuced deuteranopic devalued devastating developed
  developing developmental deviant deviate devil-may-care devilish devious devoid devoted devotional devouring devout
  deweyan dewy dewy-eyed dexter dexterous dextral dextrorotary dextrorotatory dextrorsal dextrorse dextrous diabatic
  diabetic diabolic diabolical diachronic diacritic diacritical diadromous diagnosable diagnostic diagonal diagonalizable diagrammatic
  diagrammatical dialectal dialectic dialectical diamagnetic diamantine diametral diametric diametrical dianoetic diaphanous diaphoretic
  diaphyseal diaphysial diarrheal diarrheic diarrhetic diarrhoeal diarrhoeic diarrhoetic diastolic diatomic diatonic diazo
  dicarboxylic dicey dichotomous dichromatic dickensian dickey dicky diclinous dicotyledonous dictated dictatorial dictyopteran
  didactic didactical die-cast die-hard diestrous diestrual dietary dietetic dietetical different differentiable differential
  differentiated difficult diffident diffuse diffused diffusing diffusive digestible digestive dighted digital digitate
  digitigrade dignified dignifying digressive dilapidated dilatory dilettante dilettanteish dilettantish diligent dilute diluted
  diluvial diluvian dim dim-sighted dim-witted dimensional dimensioning diminished diminishing diminuendo diminutive dimmed
  dimorphic dimorphous dingy dinky diocesan dioecian dioecious dioestrous dioestrual dionysian diploid diplomatic
  diplomatical dipolar dipped dipterous dipylon dire direct directed directing directional directionless directive
  direful dirigible dirt dirty dirty-faced dirty-minded disabled disabling disabused disadvantaged disadvantageous disaffected
  disagreeable disappointing disapproving disarming disarranged disarrayed disastrous disavowable disbelieving disc-shaped discalceate discalced
  discarded discernable discernible discerning discharged disciform disciplinal disciplinary disciplined disclike disclosed discoid
  discoidal discombobulated discomfited discomposed discomycetous disconcerted disconcerting disconfirming disconnected disconsolate discontent discontented
  discontinued discontinuous discordant discorporate discouraged discouraging discourteous discoverable discovered discreditable discredited discreet
  discrepant discrete discretional discretionary discriminable discriminate discriminating discriminative discriminatory discursive disdainful diseased
  disembodied disenchanted disenchanting disenfranchised disentangled disfigured disfranchised disgraced disgraceful disgruntled disguised disgusted
  disgustful disgusting dish-shaped disharmonious disheartened disheartening dished disheveled dishevelled dishonest dishonorable dishonored
  dishonourable dishy disillusioned disillusioning disinclined disinfectant disingenuous disinherited disintegrable disintegrative disinterested disjoined
  disjoint disjointed disjunct disjunctive disk-shaped disklike dislikable disliked dislocated dislogistic disloyal dismal
  dismantled dismayed dismaying dismissed dismissible dismissive disobedient disobliging disordered disorderly disorganised disorganized
  disoriented disorienting disparaging disparate dispassionate dispensable dispensed dispersed dispersive dispirited dispiriting displeased
  displeasing disposable disposed dispossessed disproportional disproportionate disputable disputatious disputative disputed disqualified disqualifying
  disquieted disquieting disregarded disreputable disrespectful disrupted disruptive dissatisfactory dissatisfied dissected disseminative dissentient
  dissenting dissentious dissident dissilient dissimilar dissimulative dissipated dissociable dissociative dissoluble dissolute dissolvable
  dissolved dissonant dissuasive distaff distal distant distasteful distensible distinct distinctive distinguishable distinguished
  distortable distorted distracted distrait distraught distressed distressful distressing distributed distributional distributive distrustful
  disturbed disturbing disunited disused disyllabic dithyrambic diurnal divalent divergent diverging divers diverse
  diversified diversionary diverted diverting dividable divided divinatory divine divisible divisional divisive dizygotic
  dizygous dizzy djiboutian do-it-yourself do-nothing do-or-die doable docile doctoral doctorial doctrinaire doctrinal
  documental documentary documented doddering doddery dodgy dog-eared dog-sized dog-tired dogged dogging doglike
  dogmatic dogmatical dolabrate dolabriform doleful dolichocephalic dolichocranial dolichocranic dolomitic dolorous dolourous doltish
  dome-shaped domed domestic domesticated domiciliary dominant dominated dominating domineering dominical dominican donatist
  done donnean donnian donnish doomed door-to-door doped dopey dopy dorian doric dormant
  dormie dormy dorsal dorsoventral dosed dostoevskian dostoyevskian dot-com doting dotted dotty double
  double-barreled double-barrelled double-bass double-bedded double-breasted double-chinned double-dealing double-dyed double-edged double-faced double-geared double-humped
  double-jointed double-quick double-spaced double-tongued doubled doubtful doubting doughnut-shaped doughy dour dovish dowdy
  dowered dowerless down down-and-out down-to-earth downbound downcast downfield downhearted downlike downmarket downright
  downscale downstage downstair downstream downtown downtrodden downward-arching downward-sloping downwind downy dozy drab
  draconian drafty dragging draggled drained draining dramatic dramaturgic dramaturgical draped drastic draughty
  drawn drawn-out dread dreaded dreadful dreamed dreamless dreamlike dreamy drear dreary drenched
  dress dressed dressed-up dressy dried dried-out dried-up drifting drill-like drilled drinkable drip-dry
  dripless drippy driven driving drizzling drizzly droll drooping droopy dropping dropsical drowsing
  drowsy drudging drug-addicted drug-free drugged drugless drum-like drum-shaped drumhead drunk drunken drupaceous
  dry dry-cleaned dry-eyed dry-shod dual dual-lane dualistic dubious dubitable ducal duck-billed duckbill
  ductile ductless dud due dulcet dull dull-purple dull-white dulled dumb dumbfounded dumbfounding
  dumbstricken dumbstruck dumfounded dumfounding dummy dumpy dun dun-colored dun-coloured duncical duncish duodecimal
  duodenal duple duplex duplicable duplicatable duplicate duplicitous durable dural dusky dusky-colored dusky-coloured
  dust-covered dustlike dusty dutch duteous dutiable dutiful duty-bound duty-free dwarfish dwindling dyadic
  dyed dying dynamic dynamical dynastic dysfunctional dysgenic dyslectic dyslexic dyslogistic dyspeptic dysphemistic
  dysphoric dysplastic dyspneal dyspneic dyspnoeal dyspnoeic dystopian each eager eagle-eyed ear-like ear-shaped
  eared earless earlier earliest early early-blooming early-flowering earlyish earned earnest earsplitting earthborn
  earthbound earthen earthlike earthly earthshaking earthy eased east east-central eastbound easterly eastern
  easternmost eastmost eastside eastward easy easygoing eatable ebionite ebon ebony ebracteate ebullient
  eccentric ecclesiastic ecclesiastical eccrine ecdemic echoic echoing echoless echolike echt eclectic ecologic
  ecological econometric economic economical ecstatic ectodermal ectodermic ectomorphic ectopic ectothermic ectozoan ecuadorian
  ecumenic ecumenical edacious edematous edental edentate edentulate edentulous edged edgeless edgy edible
  edified edifying edited editorial educated educational educative edwardian eel-shaped eellike eerie eery
  effaceable effected effective effectual effeminate efferent effervescent effervescing effete efficacious efficient efflorescent
  effluent effortful effortless effulgent effusive egalitarian egg-filled egg-producing egg-shaped egocentric egoistic egoistical
  egotistic egotistical egregious egyptian eidetic eight eight-day eight-fold eight-membered eight-sided eighteen eighteenth
  eightfold eighth eightieth eightpenny eighty eighty-eight eighty-fifth eighty-five eighty-four eighty-nine eighty-one eighty-seven
  eighty-six eighty-three eighty-two einsteinian elaborate elaborated elapsed elastic elasticised elasticized elated elating
  elder elderly eldest eldritch elect elected elective electoral electric electrical electrifying electrocardiographic
  electrochemical electroencephalographic electrolytic electromagnetic electromechanical electromotive electronegative electroneutral electronic electrophoretic electropositive electrostatic
  eleemosynary elegant elegiac elemental elementary elephantine elevated eleven eleven-sided eleventh elfin elfish
  elflike elicited eligible elite elizabethan ellipsoid ellipsoidal elliptic elliptical elocutionary elongate elongated
  eloquent elucidative elusive elvish elysian emaciated emancipated emancipative emarginate emasculate emasculated embarrassed
  embarrassing embattled embedded embezzled emblematic emblematical embodied emboldened embolic embonpoint embossed embroiled
  embryologic embryonal embryonic embryotic emended emergent emerging emeritus eminent emmetropic emollient emotional
  emotionless emotive empathetic empathic emphasised emphasized emphatic emphysematous empiric empirical employable employed
  empowered empty empty-bellied empty-handed empty-headed empurpled empyreal empyrean emulous enabling enamored enate
  enatic encased enceinte enchained enchanted enchanting encircled encircling enclosed encomiastic encompassing encouraged
  encouraging encroaching encrusted encumbered encyclical encyclopaedic encyclopedic encysted end-rhymed end-stopped end-to-end endangered
  endearing ended endemic endemical endergonic endermatic endermic endless endocentric endocrinal endocrine endodontic
  endoergic endogamic endogamous endogenetic endogenic endogenous endometrial endomorphic endoparasitic endoscopic endothelial endothermal
  endothermic endovenous endowed endozoan endozoic endurable enduring energetic energising energizing energy-absorbing energy-releasing
  energy-storing enervated enervating enfeebling enforceable enforced enfranchised engaged engaging english english-speaking engorged
  engraved engrossed engrossing enhanced enhancive enigmatic enigmatical enjoyable enkindled enlarged enlightened enlightening
  enlivened enlivening enmeshed ennobling enolic enormous enough enraged enraptured ensiform ensorcelled ensuant
  ensuing entangled enteral enteric enterprising entertained entertaining enthralled enthralling enthusiastic enticing entire
  entitled entomologic entomological entomophilous entozoan entozoic entranced entrancing entrenched entrepreneurial enumerable enured
  enveloping enviable envious environmental envisioned enwrapped enzootic enzymatic eolithic eolotropic eonian eosinophilic
  eparchial epenthetic ephemeral ephesian epic epical epicarpal epicene epicurean epicyclic epicyclical epideictic
  epideictical epidemic epidemiologic epidemiological epidermal epidermic epidural epigastric epigrammatic epileptic epilithic epimorphic
  epiphyseal epiphysial epiphytic epiphytotic episcopal episcopalian episodic epistemic epistemological epistolary epistolatory epithelial
  epitheliod epizoan epizoic epizootic epoch-making epochal eponymic eponymous equable equal equanimous equatorial
  equestrian equiangular equidistant equilateral equine equinoctial equipoised equipotent equipped equiprobable equipt equitable
  equivalent equivocal eradicable erasable erasmian erect erectile eremitic eremitical ergodic ergonomic ergotic
  ergotropic eristic eristical eritrean eroded erogenous erose erosive erotic errant erratic errhine
  erring erroneous error-prone errorless ersatz erstwhile erudite eruptive erythematous erythroid erythropoietic escaped
  eschatological esophageal esoteric especial essene essential established esteemed esthetic esthetical estimable estival
  estonian estranged estranging estrogenic estrous estuarial estuarine esurient etched eternal ethereal ethical
  ethiopian ethnic ethnical ethnocentric ethnographic ethnographical ethnologic ethnological etiolate etiolated etiologic etiological
  etymological eucaryotic eucharistic euclidean euclidian eudaemonic eudemonic eugenic eukaryotic eulogistic euphemistic euphonic
  euphonical euphonious euphonous euphoriant euphoric eupneic eupnoeic eurafrican eurasian eurasiatic eurocentric european
  europocentric eusporangiate eutherian eutrophic evacuant evaluative evanescent evangelical evangelistic evaporable evaporated evaporative
  evasive even even-pinnate even-tempered even-textured even-toed evenhanded eventful eventual ever-changing ever-present evergreen
  everlasting every everyday evidenced evident evidential evidentiary evil evil-looking evil-minded eviscerate evitable
  evocative evoked evolutionary ex ex-directory exacerbating exact exacting exaggerated exalted exalting exanimate
  exasperated exasperating exaugural exceeding excellent exceptionable exceptional excess excessive exchangeable exchanged excitable
  excitant excitative excitatory excited exciting exclamatory exclusive excogitative excrescent excretory excruciating exculpated
  exculpatory excursive excusable excusatory excused execrable executable executed executive exegetic exegetical exemplary
  exemplifying exempt exergonic exhausted exhaustible exhausting exhaustive exhibitionistic exhilarated exhilarating exhortative exhortatory
  exigent exiguous exilic existent existential existentialist existing exocentric exocrine exodontic exoergic exogamic
  exogamous exogenic exogenous exonerated exonerative exorbitant exoteric exothermal exothermic exotic expandable expanded
  expandible expansible expansile expansionist expansive expectable expectant expected expedient expeditionary expeditious expendable
  expensive experienced experient experiential experimental expert expiable expiative expiatory expiratory expired explainable
  explanatory explicable explicit exploded exploitative exploitatory exploited exploitive explorative exploratory explosive exponential
  exportable exposed expositive expository express expressed expressible expressionist expressionistic expressionless expressive expurgated
  exquisite exsanguine exsanguinous extant extemporaneous extemporary extempore extendable extended extendible extensible extensile
  extensional extensive extenuating exterior exterminable exterminated external exteroceptive exterritorial extinct extinguishable extinguished
  extirpable extortionate extra extracellular extractable extractible extracurricular extradural extragalactic extrajudicial extralegal extralinguistic
  extramarital extramural extraneous extraordinaire extraordinary extrasensory extrasystolic extraterrestrial extraterritorial extravagant extraversive extravert
  extraverted extravertive extreme extremist extricable extrinsic extropic extrospective extroversive extrovert extroverted extrovertish
  extrovertive extrusive exuberant exultant exulting exuvial eye-catching eye-deceiving eye-popping eyed eyeless eyelike
  eyes-only fab fabian fabled fabricated fabulous face-saving face-to-face faced faceless faceted facetious
  facial facile facilitative facilitatory fact-finding factious factitious factorial factory-made factual facultative faddish
  faddy faded faecal fagged fahrenheit fail-safe failing fain faineant faint faint-hearted fainthearted
  fair fair-and-square fair-haired fair-minded fairish faithful faithless fake falcate falciform falconine fall-blooming
  fall-flowering fallacious fallen fallible falling fallow false falsetto falsifiable falstaffian faltering famed
  familial familiar familiarised familiarising familiarized familiarizing famished famous fan-leafed fan-leaved fan-shaped fanatic
  fanatical fancied fanciful fancy fancy-free fang-like fanged fanlike fanned fantabulous fantastic fantastical
  far far-famed far-flung far-off far-out far-right faraway farcical farfetched farinaceous farming farseeing
  farsighted farthermost farthest fascinated fascinating fascist fascistic fashionable fashioned fast fast-breaking fast-flying
  fast-footed fast-growing fast-paced fastened fastidious fastigiate fat fat-free fat-soluble fatal fatalist fatalistic
  fated fateful fatheaded fatherless fatherlike fatherly fathomable fatigued fatless fattened fattening fattish
  fatty fatuous faucal faultfinding faultless faulty faustian faux faveolate favorable favored favorite
  favourable favourite fawn-colored fawn-coloured fawning fazed fearful fearless fearsome feasible featherbrained feathered
  featheredged featherless featherlike feathery featured featureless febrile fecal feckless feculent fecund federal
  federate federated feeble feebleminded feigned feisty felicitous feline fell felonious felted female
  feminine feminist femoral fencelike fenestral feral ferial ferine fermentable ferned fernless fernlike
  ferny ferocious ferret-sized ferric ferromagnetic ferrous fertile fertilizable fervent fervid festal festive
  fetal fetching fetid fettered feudal feudalistic feudatory fevered feverish feverous fewer fewest
  fey fiber-optic fiberoptic fibre-optic fibreoptic fibrillose fibrinous fibrocalcific fibrocartilaginous fibrous fickle fictile
  fictional fictitious fictive fiddle-shaped fiddling fidgety fiducial fiduciary field-crop fiendish fierce fiery
  fifteen fifteenth fifth fiftieth fifty fifty-eight fifty-fifth fifty-fifty fifty-five fifty-four fifty-nine fifty-one
  fifty-seven fifty-six fifty-three fifty-two fig-shaped fighting figural figurative figured fijian filamentlike filamentous
  filar filarial filariid file-like filial filiform filipino filled filmable filmed filmy filter-tipped
  filthy fimbriate finable final financial fine fine-grained fine-leafed fine-leaved fine-looking fine-textured fine-tooth
  fine-toothed fineable finer finespun fingered fingerless fingerlike finical finicky finished finite finnish
  finno-ugric-speaking fire-resistant fire-resisting fire-resistive fire-retardant fired fireproof firm firmamental first first-class first-come-first-serve
  first-rate first-string first-year firstborn firsthand fiscal fisheye fishy fissile fissionable fissiparous fistular
  fistulate fistulous fit fitful fitted fitter fitting five five-fold five-hundredth five-lobed five-membered
  five-needled five-petaled five-petalled five-pointed five-sided five-year-old fivefold fixed fizzing fizzy flabbergasted flabby
  flaccid flag-waving flagellate flagellated flagging flagitious flagrant flakey flaky flamboyant flame-colored flame-coloured
  flame-orange flame-retardant flameproof flaming flammable flaring flash flash-frozen flashy flat flat-bellied flat-bottom
  flat-bottomed flat-footed flat-growing flat-top flat-topped flatbottom flatbottomed flattened flattering flatulent flatus-relieving flaunty
  flavorful flavorless flavorous flavorsome flavourful flavourless flavourous flavoursome flawed flawless flaxen flea-bitten
  flecked fledged fledgeless fledgeling fledgling fleeceable fleecy fleet fleeting flemish flemish-speaking flesh-colored
  flesh-coloured flesh-eating fleshly fleshy flexible flexile flexuous flickering flighted flightless flighty flimsy
  flint flinty flip flippant flipper-like flirtatious floating floaty floccose flocculent flooded floodlighted
  floodlit floored floppy floral florentine floricultural florid flossy flourishing floury flowered flowering
  flowerless flowery flowing fluctuating fluent fluffy fluid flukey fluky fluorescent flush flush-seamed
  flushed flustered fluvial fly fly-by-night flyaway flyblown flying flyspeck foaming foamy focal
  focused focussed foetal foetid fogbound fogged foggy fogyish foiled foldable foldaway folding
  foliaceous foliaged foliate foliated foliolate foliose folksy follicular following fond foodless foolhardy
  fooling foolish foolproof foot-shaped football-shaped footed footless footling footloose footsore footsure foppish
  forbearing forbidden forbidding forced forceful forceless forcible forcipate fordable fore fore-and-aft foreboding
  foregoing foregone forehand forehanded foreign foreign-born foremost forensic foreordained foreseeable foreshadowing foresighted
  foresightful forested forethoughtful forfeit forfeited forficate forged forgetful forgettable forgivable forgiving forgotten
  fork-like forked forlorn form-only formal formalised formalistic formalized formative formed former formic
  formidable formless formosan formulaic formulary formulated forte fortemente forthcoming forthright fortieth fortified
  fortissimo fortnightly fortuitous fortunate forty forty-eight forty-eighth forty-fifth forty-first forty-five forty-four forty-fourth
  forty-nine forty-ninth forty-one forty-second forty-seven forty-seventh forty-six forty-sixth forty-third forty-three forty-two forward
  forward-looking forward-moving fossil fossiliferous fossilised fossilized fossorial foster foul foul-mouthed foul-smelling foul-spoken
  fouled found four four-dimensional four-fold four-footed four-hundredth four-lane four-lobed four-membered four-needled four-party
  four-petaled four-petalled four-ply four-pronged four-sided four-wheel four-wheeled four-year-old fourfold fourhanded fourpenny fourscore
  foursquare fourteen fourteenth fourth fourth-year foxy fractional fractious fragile fragmental fragmentary fragmented
  fragrant frail framed franciscan frangible frank frankish frantic fraternal fraudulent fraught frayed
  freakish freaky freckled free free-and-easy free-enterprise free-flying free-lance free-living free-range free-soil free-spoken
  free-swimming free-thinking freeborn freehand freehanded freehearted freelance freestanding freewheeling freewill freeze-dried french
  french-speaking frenetic frenzied frequent fresh fresh-cut freshman fretful fretted freudian friable fricative
  frictional frictionless fried friendless friendly frightened frightening frightful frigid frigorific frilled frilly
  fringed fringy frisian frisky frivolous frizzly frizzy frolicky frolicsome front frontal frontmost
  frore frost-bound frostbitten frosted frostian frosty frothing frothy froward frowning frowsty frowsy
  frowzled frowzy frozen frugal fruit-eating fruitful fruiting fruitless fruity frumpish frumpy frustrated
  frustrating frustrative fruticose fruticulose fucked-up fucking fuddled fueled fugacious fugal fuggy fugitive
  fugly fulfilled fulgent fulgid fulgurant fulgurating fulgurous full full-blood full-blooded full-blown full-bodied
  full-bosomed full-clad full-dress full-face full-fashioned full-fledged full-grown full-length full-page full-scale full-size full-strength
  full-term full-time fulminant fulsome fumbling fumed functional functioning fundamental fundamentalist fundamentalistic funded
  funerary funereal fungal fungible fungicidal fungoid fungous funguslike funicular funky funnel-shaped funny
  fur-bearing furious furled furlike furnished furred furrowed furry further furthermost furthest furtive
  fuscous fused fusible fusiform fussy fusty futile future futureless futurist futuristic fuzzed
  fuzzy gabby gabled gabonese gaelic gaelic-speaking gaga gainful gainly galactic galilaean galilean
  gallant galled gallic gallican gallinaceous galling galore galvanic galvanising galvanizing galwegian gambian
  game gamey gammy gamopetalous gamy gandhian gangling gangly gangrenous gap-toothed gaping garbed
  garbled gardant gargantuan garish garlicky garmented garmentless garnet-colored garnet-coloured garrulous gas-filled gas-tight
  gaseous gasified gassy gastric gastroduodenal gastroesophageal gastrointestinal gastronomic gastronomical gathered gauche gaudy
  gauguinesque gaumless gaunt gauntleted gaussian gauze-like gauzy gawky gay geared gelatinlike gelatinous
  gelded gelid gemmed gemmiferous genealogic genealogical general general-purpose generalised generalized generational generative
  generic generous genetic genetical genial genic geniculate genital genitive genitourinary genoese genotypic
  genotypical genovese genteel gentile gentle gentlemanlike gentlemanly genuine geocentric geodesic geodesical geodetic
  geographic geographical geologic geological geometric geometrical geomorphologic geomorphological geophysical geophytic geopolitical georgian
  geostationary geostrategic geosynchronous geothermal geothermic geriatric german german-american german-speaking germane germanic germfree
  germicidal germinal germy gerontological gerundial gestational gesticulating gestural get-at-able getable getatable gettable
  ghanaian ghanese ghanian ghastly ghostlike ghostly ghoulish giant gibbose gibbous gibelike gibraltarian
  giddy gifted gigantic gilbertian gilded gill-less gilled gilt gilt-edged gimbaled gimcrack gimpy
  ginger ginger-scented gingerly gingery gingival girlish given giving glabellar glabrescent glabrous glace
  glacial glaciated glad gladdened gladiatorial gladsome glamorous glamourous glandular glaring glary glass-like
  glassed glassless glassy glaswegian glaucous glazed gleaming gleeful glial glib glib-tongued glimmery
  glinting glistening glistering glittering glittery global globose globular glomerular gloomful glooming gloomy
  glorified glorious glossopharyngeal glossy glossy-coated glossy-furred glossy-haired glottal glottochronological gloved gloveless glowering
  glowing glued gluey glum gluteal glutinous glutted gluttonous glycogenic gnarled gnarly gnomic
  gnomish gnostic go-as-you-please go-to-meeting goaded goal-directed goalless goateed goblet-shaped gobsmacked god-awful god-fearing
  goddam goddamn goddamned godforsaken godless godlike godly goethean goethian goggle-eyed gold gold-bearing
  gold-colored gold-coloured golden golden-brown golden-green golden-yellow gonadal gonadotrophic gonadotropic gone gonzo good
  good-for-naught good-for-nothing good-hearted good-humored good-humoured good-looking good-natured good-tempered good-time goodish goodly goody-goody
  gooey goofy gooselike goosey goosy gordian gorgeous gormless gory gossamer gossipy gothic
  gouty governable governing governmental gowned grabby graceful graceless gracile gracious gradable gradational
  gradatory grade-appropriate grade-constructed graded gradual graduate graduated graeco-roman graecophile graecophilic grainy gram-negative
  gram-positive grammatic grammatical grand grandiloquent grandiose granitelike granitic granted granular granulated granuliferous
  granulocytic granulomatous granulose grape-sized grapelike grapey graphic graphical grapy graspable grasping grass-covered
  grass-eating grassless grasslike grassroots grassy grassy-leafed grassy-leaved grateful gratified gratifying grating gratis
  gratuitous gratulatory grave gravelly graven gravid gravimetric gravitational gravitative gray gray-black gray-blue
  gray-brown gray-green gray-haired gray-headed gray-pink gray-white grayish grayish-black grayish-blue grayish-brown grayish-green grayish-pink
  grayish-white grazed greased greaseproof greasy great greater greatest greathearted grecian greco-roman greedy
  greek green green-blind green-eyed green-white greenhouse greenish greenish-brown greenish-gray greenish-grey greenish-white greensick
  greenside gregarious gregorian grenadian grey grey-black grey-blue grey-brown grey-green grey-haired grey-headed grey-pink
  grey-white greyed greyish greyish-black greyish-blue greyish-brown greyish-green greyish-pink greyish-white grief-stricken grieving grievous
  grilled grim grimy gripping grisly gristly gritty grizzled grizzly groggy groomed grooved
  groovy groping gross grotesque grotty grouchy ground-floor ground-hugging groundbreaking groundless grouped groveling
  grovelling growing grown grownup grubby grudging grueling gruelling gruesome gruff grumbling grumose
  grumous grumpy grungy guardant guarded guatemalan gubernatorial guided guiding guileful guileless guilt-ridden
  guiltless guilty guinean guitar-shaped gullible gum-like gummed gummy gumptious gushing gushy gusseted
  gustative gustatorial gustatory gusty gutless gutsy guttural guyanese gymnastic gymnosophical gymnospermous gynaecological
  gynandromorphic gynandromorphous gynecologic gynecological gyral gyroscopic h-shaped habilimented habit-forming habitable habited habitual
  hackneyed hadal hadean haemal haematal haematic haematogenic haematological haematopoietic haemic haemolytic haemophilic
  haemopoietic haemorrhagic hag-ridden haggard hagridden hail-fellow hail-fellow-well-met hair-raising hair-shirt hair-shirted haired hairless
  hairlike hairsplitting hairy haitian halal halcyon hale half half-and-half half-baked half-blooded half-bound
  half-bred half-breed half-clothed half-crazed half-dozen half-evergreen half-hardy half-hearted half-hourly half-length half-seas-over half-size
  half-timber half-timbered half-time half-track half-tracked half-witted half-yearly halfhearted halfway hallowed hallucinating hallucinatory
  hallucinogenic halt halting ham-fisted ham-handed hammer-shaped hammered hammy hand-crafted hand-down hand-held hand-hewn
  hand-loomed hand-me-down hand-operated hand-to-hand hand-to-mouth handed handed-down handelian handheld handicapped handled handleless
  handless handmade hands-down hands-off hands-on handsewn handsome handstitched handwoven handwritten handy hangdog
  hanoverian haphazard hapless haploid haploidic happy happy-go-lucky haptic harassed hard hard-and-fast hard-baked
  hard-bitten hard-boiled hard-core hard-fought hard-hitting hard-line hard-nosed hard-of-hearing hard-pressed hard-shelled hard-to-please hardback
  hardbacked hardbound hardcore hardcover hardened hardfisted hardheaded hardhearted hardline hardscrabble hardworking hardy
  harebrained harmful harmless harmonic harmonical harmonious harmonised harmonizable harmonized harnessed harp-shaped harried
  harrowing harsh harsh-voiced harum-scarum hasidic hassidic hastate hasty hatched hated hateful hatless
  hatted haughty haunted haunting hawaiian hawk-eyed hawkish haywire hazardous hazel hazel-brown hazy
  head-in-the-clouds head-on head-to-head headed headfirst headless headlike headlong heads-up headstrong heady healed
  healing healthful healthier healthy hearable heard hearing hearing-impaired hearsay heart-healthy heart-shaped heart-to-heart
  heart-whole heartbreaking heartbroken heartening heartfelt heartless heartrending heartsick heartwarming hearty heat-absorbing heat-releasing
  heatable heated heathen heathenish heathlike heatless heaven-sent heavenly heavenward heavier-than-air heavy heavy-armed
  heavy-coated heavy-duty heavy-footed heavy-handed heavy-laden heavy-limbed heavyhearted heavyset hebdomadal hebdomadary hebephrenic hebraic
  hebraical hebrew hebridean hectic hedged hedonic hedonistic heedful heedless hefty hegelian heightening
  heinous held heliac heliacal helical heliocentric hell-bent hellenic hellenistic hellenistical hellish helmet-shaped
  helmeted helminthic helpful helpless helter-skelter hemal hematal hematic hematogenic hematologic hematological hematopoietic
  hemic hemimetabolic hemimetabolous hemimetamorphic hemimetamorphous hemingwayesque hemiparasitic hemispheric hemispherical hemodynamic hemolytic hemophilic
  hemopoietic hemorrhagic hemostatic hempen henpecked hep hepatic hepatotoxic heralded heraldic heraldist herbaceous
  herbal herbivorous herculean hereditary heretical heritable hermaphrodite hermaphroditic hermeneutic hermetic hermitic hermitical
  heroic heroical hertzian hesitant hesitating hesperian het heterocercal heterocyclic heterodactyl heterodox heterodyne
  heteroecious heterogeneous heterogenous heteroicous heterologic heterological heterologous heterometabolic heterometabolous heterosexual heterosporous heterothermic
  heterotrophic heterozygous heuristic hewn hex hexadecimal hexagonal hexangular hexed hi-fi hi-tech hibernal
  hibernating hick hidden hidebound hideous hidrotic hiemal hierarchal hierarchic hierarchical hieratic hieratical
  hieroglyphic hieroglyphical hifalutin higgledy-piggledy high high-altitude high-and-mighty high-backed high-ceilinged high-class high-crowned high-energy
  high-fidelity high-flown high-grade high-handed high-interest high-keyed high-level high-minded high-necked high-octane high-performance high-pitched
  high-potential high-power high-powered high-pressure high-priced high-principled high-ranking high-resolution high-rise high-risk high-sounding high-speed
  high-spirited high-stepped high-stepping high-strung high-sudsing high-tech high-tension high-ticket high-toned high-top high-topped high-velocity
  high-voltage high-yield highborn highbrow highbrowed higher higher-ranking highfalutin highfaluting highflying highland highly-developed
  highly-sexed hilar hilarious hilly himalayan hind hinder hindering hindermost hindi hindmost hindoo
  hindu hindustani hip hip-length hiplength hipless hipped hippocratic hircine hired hirsute hispanic
  hispaniolan hispid histologic histological historic historical historied histrionic hit-and-run hit-or-miss hitlerian hitless
  hittite hmong ho-hum hoar hoarse hoary hobnailed hogged hoggish hoity-toity hokey hole-and-corner
  hole-in-corner holey holier-than-thou holistic hollow hollow-eyed hollow-horned hollywood holographic holographical holometabolic holometabolous
  holophytic holozoic holy home home-baked home-brewed home-cured home-loving home-style homebound homegrown homeless
  homelike homely homemade homeopathic homeostatic homeothermic homeric homesick homespun homeward homeward-bound homey
  homicidal homiletic homiletical hominal homing hominian hominid hominine homocentric homocercal homochromatic homocyclic
  homoecious homoerotic homogeneous homogenised homogenized homogenous homoiothermic homologic homological homologous homonymic homonymous
  homophile homophobic homophonic homophonous homosexual homosporous homostyled homostylic homostylous homothermic homozygous homy
  honduran honest honest-to-god honest-to-goodness honey honey-colored honey-coloured honey-scented honeycombed honeyed honeylike honied
  honorable honorary honored honorific honourable hoofed hooflike hook-nosed hook-shaped hooked hooklike hooved
  hoped-for hopeful hopeless hopped-up horary horizontal hormonal horn-rimmed horn-shaped horned hornless hornlike
  horny horrendous horrible horrid horrific horrified horrifying horror-stricken horror-struck horse-and-buggy horse-drawn hortative
  hortatory horticultural hospitable hostile hot hot-blooded hot-tempered hotheaded hottish hourglass-shaped hourlong hourly
  house-proud house-to-house house-trained housebound housebroken housewifely howling hoydenish huddled hueless huffish huffy
  huge hugger-mugger hugoesque hulking hulky human human-centered human-centred human-sized humane humanist humanistic
  humanitarian humanlike humble humbled humbling humdrum humic humid humified humiliated humiliating humongous
  humoral humorless humorous humourless humourous humpbacked humped hunchbacked hunched hundred hundred-and-eightieth hundred-and-fifteenth
  hundred-and-fifth hundred-and-fiftieth hundred-and-fifty-fifth hundred-and-first hundred-and-fortieth hundred-and-forty-fifth hundred-and-ninetieth hundred-and-seventieth hundred-and-seventy-fifth hundred-and-sixtieth hundred-and-sixty-fifth hundred-and-tenth
  hundred-and-thirtieth hundred-and-thirty-fifth hundred-and-twentieth hundred-and-twenty-fifth hundredth hungarian hungry hunky-dory hunted hurried hurrying hurt
  hurtful husbandly hush-hush hushed hushed-up husky huxleian huxleyan hyaline hyaloid hyaloplasmic hybrid
  hydrated hydraulic hydric hydrocephalic hydrodynamic hydroelectric hydrographic hydrographical hydrokinetic hydrolyzable hydrometric hydropathic
  hydrophilic hydrophobic hydrophytic hydroponic hydrostatic hydrous hydroxy hygienic hygienical hygrophytic hygroscopic hymenal
  hymeneal hymenopterous hyoid hypaethral hyperactive hyperbolic hyperboloidal hypercatalectic hypercritical hyperemic hyperfine hypermetropic
  hyperopic hypersensitised hypersensitive hypersensitized hypertensive hyperthermal hypertonic hypertrophied hypethral hypnagogic hypnogogic hypnoid
  hypnotic hypnotised hypnotized hypoactive hypochondriac hypochondriacal hypocritical hypodermal hypodermic hypoglycaemic hypoglycemic hypognathous
  hypophyseal hypophysectomised hypophysectomized hypophysial hypotensive hypothalamic hypothermic hypothetic hypothetical hypotonic hypovolaemic hypovolemic
  hysteric hysterical iambic iatrogenic iberian ibsenian ice-clogged ice-cold ice-free icebound icelandic icelandic-speaking
  ichorous icky iconic iconoclastic icosahedral ictal icteric icterogenic ictic icy ideal idealised
  idealistic idealized ideational idempotent identical identifiable identified ideographic ideologic ideological idiographic idiomatic
  idiomatical idiopathic idiosyncratic idiotic idle idolatrous idolised idolized idyllic iffy igneous ignescent
  ignitable ignited ignitible ignoble ignominious ignorant ignored iii iliac ill-advised ill-affected ill-bred
  ill-chosen ill-conceived ill-considered ill-defined ill-dressed ill-equipped ill-famed ill-fated ill-favored ill-favoured ill-fed ill-fitting
  ill-formed ill-gotten ill-humored ill-humoured ill-judged ill-mannered ill-natured ill-omened ill-proportioned ill-scented ill-shapen ill-smelling
  ill-sorted ill-starred ill-tempered ill-timed ill-treated ill-used illative illegal illegible illegitimate illiberal illicit
  illimitable illiterate illogical illuminated illuminating illusional illusionary illusive illusory illustrative illustrious ilx
  ilxx ilxxx imaginable imaginary imaginative imbalanced imbecile imbecilic imbricate imbricated imitation imitative
  immaculate immanent immaterial immature immeasurable immediate immemorial immense immensurable imminent immiscible immobile
  immoderate immodest immoral immortal immotile immovable immoveable immune immunised immunized immunochemical immunocompetent
  immunocompromised immunodeficient immunogenic immunologic immunological immunosuppressed immunosuppressive immunotherapeutic immutable impacted impaired impalpable
  imparipinnate impartial impassable impassioned impassive impatient impeccable impeccant impecunious impeded impeding impelled
  impellent impelling impendent impending impenetrable impenitent imperative imperceptible imperfect imperfectible imperforate imperial
  imperialist imperialistic imperious imperishable impermanent impermeable impermissible impersonal impertinent imperturbable imperviable impervious
  impetiginous impetuous impious impish implacable implanted implausible implemental implemented implicated implicational implicative
  implicit implike imploring impolite impolitic imponderable important important-looking imported importunate imposed imposing
  impossible impotent impoverished impracticable impractical imprecise impregnable impressed impressible impressionable impressionist impressionistic
  impressive imprisoned improbable impromptu improper improvable improved improvident improving improvised imprudent impudent
  impugnable impuissant impulsive impure imputable imputrescible in-between in-bounds in-chief in-person in-situ in-your-face
  inaccessible inaccurate inactive inadequate inadmissible inadvertent inadvisable inaesthetic inalienable inalterable inane inanimate
  inapplicable inapposite inappreciable inappropriate inapt inarguable inarticulate inartistic inattentive inaudible inaugural inauspicious
  inauthentic inboard inborn inbound inbred inbuilt incalculable incan incandescent incapable incapacitated incapacitating
  incarnate incased incautious incendiary incensed incertain incessant incestuous inchoate inchoative incident incidental
  incipient incised incisive incitive inclement inclined included inclusive incognito incognizable incognizant incognoscible
  incoherent incombustible incoming incommensurable incommensurate incommodious incommunicado incommunicative incommutable incomparable incompatible incompetent
  incomplete incomprehensible incomprehensive incompressible incomputable inconceivable inconclusive incongruent incongruous inconsequent inconsequential inconsiderable
  inconsiderate inconsistent inconsolable inconspicuous inconstant incontestable incontestible incontinent incontrovertible inconvenient inconvertible incorporate
  incorporated incorporative incorporeal incorrect incorrigible incorrupt incorruptible increased increasing incredible incredulous incremental
  incriminating incriminatory inculpable inculpative inculpatory incumbent incurable incurious incursive incurvate incurved indebted
  indecent indecipherable indecisive indecorous indefatigable indefeasible indefensible indefinable indefinite indehiscent indelible indelicate
  indentured independent indescribable indestructible indeterminable indeterminate indexical indexless indian indicative indicatory indictable
  indie indifferent indigenous indigent indigestible indignant indigo indirect indiscernible indiscreet indiscrete indiscriminate
  indiscriminating indispensable indisposed indisputable indissoluble indistinct indistinguishable individual individualised individualist individualistic individualized
  indivisible indo-aryan indo-european indo-germanic indocile indolent indomitable indonesian indoor indrawn indubitable induced
  inducive inductive indulgent indurate indusial industrial industrial-strength industrialised industrialized industrious indwelling inebriated
  inedible ineffable ineffective ineffectual inefficacious inefficient inelaborate inelastic inelegant ineligible ineluctable inept
  inequitable ineradicable inerrable inerrant inert inertial inescapable inessential inestimable inevitable inexact inexcusable
  inexhaustible inexorable inexpedient inexpensive inexperienced inexperient inexpert inexpiable inexplicable inexplicit inexpressible inexpressive
  inexpugnable inexpungeable inexpungible inextensible inexterminable inextinguishable inextirpable inextricable infallible infamous infantile infatuated
  infeasible infected infectious infective infelicitous inferential inferior infernal infertile infinite infinitesimal infinitival
  infirm inflamed inflammable inflammatory inflatable inflated inflationary inflected inflectional inflexible inflowing influent
  influential informal informational informative informatory informed infrahuman inframaxillary infrangible infrared infrasonic infrequent
  infuriated infuriating ingenious ingenuous inglorious ingrained ingratiating ingratiatory ingrowing ingrown inguinal inhabitable
  inhabited inhalant inharmonic inharmonious inherent inheritable inherited inheriting inhibited inhibitory inhomogeneous inhospitable
  inhuman inhumane inhumed inimical inimitable iniquitous initial initiative initiatory injectable injudicious injured
  injurious ink-black ink-jet inky inky-black inlaid inland inmost innate inner innermost innocent
  innocuous innovational innovative innoxious innumerable innumerate innumerous inodorous inoffensive inoperable inoperative inopportune
  inordinate inorganic inpouring inquiring inquisitive inquisitorial inquisitory insalubrious insane insanitary insatiable insatiate
  inscribed inscriptive inscrutable insectan insecticidal insectivorous insecure insensate insensible insensitive insentient inseparable
  inshore inside-out insidious insightful insignificant insincere insinuating insipid insistent insolent insoluble insolvable
  insolvent insomniac insouciant inspirational inspiratory inspired inspiring inspiriting inst instant instantaneous instigative
  instinct instinctive institutional institutionalised institutionalized instructional instructive instrumental insubordinate insubstantial insufferable insufficient
  insular insulting insuperable insupportable insurable insured insurgent insurmountable insurrectional insurrectionary insusceptible intact
  intangible integral integrated integrative integumental integumentary intellectual intelligent intelligible intemperate intended intense
  intensified intensifying intensional intensive intent intentional interactional interactive interbred intercalary intercellular interchangeable
  interchurch intercollegiate interconnected intercontinental intercostal intercrossed interdenominational interdepartmental interdependent interdisciplinary interest-bearing interested
  interesting interfacial interfaith interfering intergalactic interim interior interlaced interlacing interlineal interlinear interlinking
  interlobular interlocking interlocutory intermediate intermeshed interminable intermittent intermolecular intermural internal international internationalist
  internationalistic internecine interoceptive interoperable interpersonal interplanetary interpretable interpretative interpreted interpretive interracial interred
  interrelated interrogative interrogatory interrupted interscholastic interschool intersectant intersecting intersexual interspecies interspecific interstate
  interstellar interstitial intertidal intertribal intervening intervertebral interwoven intestate intestinal intimal intimate intimidated
  intimidating intolerable intolerant intoned intoxicant intoxicated intoxicating intracellular intracerebral intracranial intractable intracutaneous
  intradepartmental intradermal intradermic intragroup intralinguistic intralobular intramolecular intramural intramuscular intransigent intransitive intrapulmonary
  intrasentential intraspecies intraspecific intrastate intrauterine intravenous intraventricular intrepid intricate intriguing intrinsic intrinsical
  introductory introjected introspective introuvable introversive introverted introvertish introvertive intruding intrusive intuitionist intuitive
  intumescent inundated inured inutile invading invalid invalidated invalidating invaluable invariable invariant invasive
  inventive inverse invertebrate inverted invertible investigative investigatory inveterate invidious invigorated invigorating invincible
  inviolable inviolate invisible invitational invitatory inviting involucrate involuntary involute involved invulnerable inward
  inward-developing inward-moving inwrought iodinated iodinating iodised iodized ionian ionic ionised ionized ipsilateral
  iraki iranian iraqi irascible irate ireful irenic iridaceous iridescent iridic irish iritic
  irksome iron iron-gray iron-grey ironclad ironed ironic ironical ironlike ironshod irrational irreclaimable
  irreconcilable irrecoverable irredeemable irreducible irrefutable irregular irrelevant irreligious irremediable irremovable irreparable irreplaceable
  irrepressible irreproachable irreproducible irresistible irresolute irresponsible irretrievable irreverent irreversible irrevocable irrevokable irritable
  irritated irritating irritative irruptive ischaemic ischemic isentropic islamic ismaili isobilateral isochronal isochronous
  isoclinal isoclinic isocyclic isogonic isolable isolated isolating isolationist isolationistic isomeric isometric isometrical
  isomorphic isomorphous isopteran isosceles isosmotic isothermal isothermic isotonic isotopic isotropic isotropous israeli
  isthmian italian italian-speaking italic itchy item-by-item iterative itinerant itsy-bitsy itty-bitty ivied ivy-covered
  ixc ixl jacksonian jacobean jacobinic jacobinical jade jade-green jaded jagged jaggy jailed
  jain jainist jam-packed jamaican jamesian jammed jangling jangly janus-faced japanese japanese-speaking jarring
  jaundiced jaunty javan javanese jawed jawless jazzy jealous jeering jeffersonian jejune jelled
  jellied jellylike jerking jerkwater jerky jerry-built jesting jesuit jesuitic jesuitical jet jet-black
  jet-propelled jetting jeweled jewelled jewish jewish-orthodox jiggered jihadi jilted jingling jingly jingoistic
  jinxed jittering jittery jobless jocose jocular jocund joined joint jointed joking jolly
  jolted jolting jolty jordanian journalistic jovial jovian jowly joyful joyless joyous jubilant
  judaic judaical judeo-christian judgmental judicable judicial judicious jugular juiceless juicy julian jumbled
  jumbo jumentous jumped-up jumpy jungian jungly junior junior-grade junoesque jural jurassic juridic
  juridical jurisdictional jurisprudential juristic jury-rigged justifiable justificative justificatory justified jutting juvenile juxtaposed
  kabbalistic kafkaesque kaleidoscopic kaleidoscopical kampuchean kannada-speaking kantian kaput karyokinetic kashmiri katabatic katabolic
  katari katharobic kayoed kazakhstani kechuan keel-shaped keeled keen keen-eyed keen-sighted kempt kenyan
  kept key keyed keyless keynesian khaki kid-glove kidney-shaped killable killing kiln-dried kin
  kinaesthetic kind kind-hearted kindhearted kindled kindly kindred kinesthetic kinetic king-size king-sized kinglike
  kingly kinky kiplingesque kitschy kittenish kitty-corner kitty-cornered kiwi-sized knackered knavish knee-deep knee-length
  knifelike knightly knitted knobbed knobbly knobby knock-down knock-down-and-drag-out knock-kneed knockabout knockdown knockdown-dragout
  knocked-out knockout knotted knotty knowable knowing knowledgeable known kokka kookie kooky koranic
  korean kosher kurdish kuwaiti kyphotic kyrgyzstani l-shaped la-di-da labeled labelled labial labiate
  labile labor-intensive labored laboring laborious laborsaving labour-intensive laboured labouring laboursaving labyrinthian labyrinthine
  laced lacelike lacerate lacerated lacertilian lachrymal lachrymatory lachrymose laciniate lackadaisical lacking lackluster
  lacklustre laconic lacrimal lacrimatory lactating lacteal lactic lactogenic lacustrine lacy ladder-proof laden
  ladened ladylike laggard laic laid laid-back laid-off laissez-faire lamarckian lambent lamblike lame
  lamellibranch lamentable lamented lamenting laminal laminar lamplit lanate lancastrian lance-shaped lancelike lanceolate
  lancet-shaped lancinate lancinating landed landless landlocked landlubberly landscaped languid languorous laniary lank
  lanky lantern-jawed lao laotian lap-jointed lap-strake lap-straked lap-streak lap-streaked lapidarian lapidary lapsed
  laputan larboard large large-cap large-capitalisation large-capitalization large-grained large-headed large-hearted large-leafed large-leaved large-minded
  large-mouthed large-scale larger larger-than-life larghetto larghissimo largish largo larval laryngeal laryngopharyngeal lascivious
  lash-like lashing last last-ditch last-minute last-place lasting late late-blooming late-flowering late-ripening late-spring-blooming
  lateen lateen-rigged latent later lateral latest lathery latin latin-american latinate latino latish
  latitudinal latitudinarian latter latter-day latticed latticelike latvian laudable laudatory laughable laughing laureate
  laureled laurelled lavender lavender-pink lavender-tinged lavish law-abiding lawful lawfully-begotten lawless lax laxative
  lay layered lazy lead-colored lead-coloured lead-free leaded leaden leading leadless leaf-like leafed
  leafless leaflike leafy leafy-stemmed leakproof leaky leal lean leaning learned leased leather-leafed
  leather-leaved leathered leatherlike leathery leaved leavened lebanese lecherous lee leechlike leering leery
  leeward left left-eyed left-hand left-handed left-of-center left-slanting left-wing leftish leftist leftmost leftover
  legal legato legendary legged leggy legible legion legislative legitimate legless leglike leguminous
  leibnitzian leibnizian leisured leisurely lemon-scented lemonlike lemony lendable lengthened lengthways lengthwise lengthy
  lenient lenitive lenten lentic lenticular lentiform lentiginose lentiginous lentissimo lento leonardesque leonine
  lepidote leprose leprous leptorhine leptorrhine leptorrhinian leptorrhinic leptosporangiate lesbian less less-traveled lessened
  lesser lethal lethargic letter-perfect lettered levantine level level-headed levelheaded levitical levorotary levorotatory
  lewd lexical lexicalised lexicalized lexicographic lexicographical lexicostatistic liable libellous libelous liberal liberalistic
  liberated liberian libertine libidinal libidinous libyan licenced licensed licentious licit licked lidded
  lidless liechtensteiner liege lienal life-and-death life-giving life-or-death life-size life-sized life-support life-sustaining life-threatening
  lifeless lifelike lifelong lifesize lifted light light-armed light-blue light-boned light-colored light-duty light-fingered
  light-footed light-green light-haired light-handed light-headed light-hearted light-minded light-sensitive light-skinned light-tight lighted lighter-than-air
  lightheaded lighthearted lighting-up lightless lightly-armed lightproof lightsome lightweight ligneous lii liii likable
  like like-minded likeable liked likely lilac lilac-blue lilac-colored lilac-pink lilac-purple liliaceous lilliputian
  lilting lily-livered lily-white limacine limacoid limbed limber limbic limbless limited limiting limitless
  limnological limp limpid lincolnesque lincolnian lineal linear lined linelike lingual linguistic lingulate
  linked linnaean linnean lionhearted lip-shaped lipless liplike lipophilic lipotropic lipped liquefiable liquefied
  liquescent liquid liquid-fueled liquifiable liquified lissom lissome listed listless lit lite literal
  literary literate lithe lithe-bodied lithesome lithic lithographic lithomantic lithophytic lithuanian litigious littered
  little little-known littler littoral liturgical liv livable live live-bearing liveable liveborn livelong
  lively liver liver-colored liveried liverish liverpudlian livery livid living livonian-speaking load-bearing loaded
  loamless loamy loath loathly loathsome lobar lobate lobated lobed lobeliaceous lobster-backed lobular
  local localised localized located locker-room loco locomotive locomotor lofty logarithmic loggerheaded logical
  logistic logistical logogrammatic logographic logy lone lonely lonesome long long-acting long-ago long-armed
  long-bodied long-branched long-chain long-dated long-distance long-faced long-familiar long-haired long-handled long-headed long-jawed long-lasting
  long-legged long-life long-lived long-play long-playing long-range long-run long-shanked long-snouted long-spurred long-stalked long-staple
  long-suffering long-term long-wearing long-winded long-wool long-wooled longanimous longed-for longhand longish longitudinal longsighted
  longstanding longtime look-alike looking loony loopy loose loose-fitting loose-jointed loose-jowled looseleaf loosened
  looted lop-eared lopsided loquacious lordless lordly lordotic lossless lossy lost loth lotic
  louche loud loud-mouthed loud-voiced lousy loutish louvered lovable loveable loved loveless lovelorn
  lovely loverlike loverly lovesick lovesome loving low low-altitude low-backed low-beam low-budget low-cal
  low-ceilinged low-class low-cost low-cut low-density low-down low-grade low-growing low-interest low-key low-keyed low-level
  low-lying low-necked low-pitched low-powered low-pressure low-priced low-resolution low-rise low-set low-spirited low-sudsing low-tech
  low-tension low-toned low-voltage lowborn lowbred lowbrow lowbrowed lower-class lower-middle-class lower-ranking lowercase lowered
  lowering lowermost lowest lowland lowly lowset loyal lubberly lubricated lubricious lucent lucid
  lucifugal lucifugous luckless lucky lucrative luculent lucullan ludicrous lugubrious lukewarm lumbar lumbering
  lumbosacral luminescent luminous lumpen lumpish lumpy lunar lunate lunatic lung-like lunisolar lupine
  lurid luscious lush lusitanian lusterless lustful lustreless lustrous lusty luteal lutheran luxe
  luxembourgian luxemburger luxuriant luxurious lvi lvii lviii lxi lxii lxiii lxiv lxv
  lxvi lxvii lxviii lxx lxxi lxxii lxxiii lxxiv lxxv lxxvi lxxvii lxxviii
  lxxx lxxxi lxxxii lxxxiii lxxxiv lxxxv lxxxvi lxxxvii lxxxviii lymphatic lymphoblast-like lymphocytic
  lymphoid lynx-eyed lyonnaise lyophilised lyophilized lyrate lyre-shaped lyric lyrical lysogenic macabre macaronic
  macedonian macerative machiavellian machine-accessible machine-controlled machine-driven machine-made machinelike macho macrencephalic macrencephalous macro
  macrobiotic macrocephalic macrocephalous macrocosmic macroeconomic macromolecular macroscopic macroscopical maculate mad madagascan madcap
  maddened maddening made made-to-order made-up magenta maggoty magic magical magisterial magnanimous magnetic
  magnetised magnetized magnificent magnified magniloquent magyar mahogany-red maiden maidenlike maidenly mail-cheeked mail-clad
  mailed maimed main mainstreamed maintainable maintained majestic major majuscular majuscule make-believe makeshift
  maladaptive maladjusted maladjustive maladroit malapropos malarial malawian malay malayan malayo-polynesian malaysian malcontent
  male maledict malefic maleficent malevolent malformed malfunctioning malian malicious malign malignant malleable
  malnourished malodorous malodourous malposed malted maltese malthusian maltreated mammalian mammary mammoth man-made
  man-portable man-sized man-to-man manageable managerial manchurian mancunian mandaean mandatory mandean mandibular mandibulate
  mandibulofacial maneuverable manful mangey mangled mangy maniac maniacal manic manic-depressive manichaean manichean
  manichee maniclike manifest manifold manipulable manipulative manky manlike manly manned mannered mannerly
  mannish manoeuvrable manorial manque mansard mantic mantled manual manufactured manx many many-chambered
  many-lobed many-sided maoist maple-like maplelike marauding marbled marbleised marbleized marginal marian marine
  marital maritime marked marked-up marketable markovian marly marmoreal marmorean maroc maroon maroon-purple
  maroon-spotted marooned marred marriageable married marshy marsupial martial martian marvellous marvelous marxist
  marxist-leninist masculine masked masochistic masonic masoretic mass mass-produced mass-spectrometric massive masted master
  mastered masterful masterless masterly mastoid mastoidal mat matched matching matchless mated mateless
  material materialistic maternal maternalistic matey mathematical matriarchal matriarchic matricentric matrilineal matrilinear matrimonial
  matronly matt matte matted matter-of-course matter-of-fact maturational mature matured matutinal maudlin mauritanian
  mauritian mauve mauve-blue mauve-pink maverick mawkish maxi maxillary maxillodental maxillofacial maxillomandibular maximal
  maximising maximizing maximum mayoral mazed mazy meager meagerly meagre mealy mealy-mouthed mealymouthed
  mean meandering meaning meaningful meaningless meanspirited measly measurable measured measureless meat-eating meatless
  meaty mechanic mechanical mechanised mechanistic mechanized mecopterous meddlesome meddling mediaeval medial median
  mediate mediated mediatorial mediatory medical medicative medicinal medicolegal medieval mediocre meditative mediterranean
  medium medium-dry medium-large medium-size medium-sized medullary medullated medusoid meek meet megakaryocytic megalithic
  megaloblastic megalomaniacal megalomanic megascopic meiotic melancholic melancholy melanesian meliorative mellifluous mellisonant mellow
  mellowed melodic melodious melodramatic meltable melted melting membered memberless membrane-forming membranous memorable
  menacing mendacious mendelian mendicant menial meningeal menopausal mensal menstrual mensurable mensural mental
  mentholated mephistophelean mephistophelian mephitic mercantile mercenary mercerised mercerized merchantable merciful merciless mercurial
  mercuric mercurous mercury-contaminated mere meretricious merged merging meridian meridional meritable merited meritless
  meritocratic meritorious merovingian merry mesenteric meshed meshuga meshugga meshugge meshuggeneh meshuggener mesial
  mesic mesmeric mesmerised mesmerized mesmerizing mesoamerican mesoblastic mesodermal mesolithic mesomorphic mesonic mesophytic
  mesozoic messianic messy metabolic metabolous metacarpal metacentric metagrabolised metagrabolized metagrobolised metagrobolized metal
  metal-colored metal-coloured metal-cutting metal-looking metallic metallic-colored metallic-coloured metallic-looking metallike metalloid metallurgic metallurgical
  metameric metamorphic metamorphous metaphoric metaphorical metaphysical metastable metastatic metatarsal meteoric meteoritic meteoritical
  meteorologic meteorological methodical methodist methodological methylated meticulous metonymic metonymical metric metrical metrological
  metropolitan mettlesome mexican miasmal miasmic micaceous michelangelesque micro microbial microbic microcephalic microcephalous
  microcosmic microcrystalline microeconomic microelectronic micrometeoric micrometeoritic micropylar microscopic microscopical microsomal mid mid-atlantic
  middle middle-aged middle-class middle-level middle-of-the-road middlemost middling midget midi midland midmost midway
  midweekly midwestern miffed mighty migrant migrational migratory milanese milch mild mild-mannered mild-tasting
  militant militarised militaristic militarized military milk-sick milk-white milkless milklike milky milled millenarian
  millenary millennial millennian million millionth mimetic mimic minacious minatory mincing mind-altering mind-bending
  mind-blowing mind-boggling mind-expanding minded mindful mindless mined mineral mingy mini miniature minimal
  minimalist minimized minimum miniscule ministerial ministrant minoan minor mint mint-scented minty minus
  minuscular minuscule minute miotic miraculous mired mirky mirrored mirrorlike mirthful mirthless miry
  misanthropic misanthropical misappropriated misbegot misbegotten misbranded miscellaneous mischievous miscible miserable miserly misfortunate
  misguided mishnaic mislabeled mislaid misleading mismatched mismated misogynic misogynistic misogynous misplaced misrelated
  misrepresented missed misshapen missing missional missionary mistakable mistaken mistreated mistrustful misty misty-eyed
  misunderstood misused mithraic mithraistic mitigable mitigated mitigative mitigatory mitotic mitral mixable mixed
  mixed-up mnemonic mnemotechnic mnemotechnical moated mobbish mobile moblike mock mocking mod modal
  model modeled moderate moderate-size moderate-sized moderating moderato modern modern-day moderne modernised modernistic
  modernized modest modifiable modified modish modular modulated mohammedan moire moist molal molar
  moldable molded moldovan moldy molecular molten momentaneous momentary momentous monacan monandrous monarchal
  monarchic monarchical monastic monastical monatomic monaural monecious monegasque moneran monestrous monetary moneyed
  moneyless moneymaking mongol mongolian mongoloid monied monistic monitory monkish mono monoatomic monocarboxylic
  monocarpic monochromatic monochrome monochromic monochromous monocled monoclinal monoclinic monoclinous monoclonal monocotyledonous monodic
  monodical monoecious monoestrous monogamous monogenic monogynic monogynous monoicous monolingual monolithic monomaniacal monometallic
  monomorphemic mononuclear mononucleate monophonic monophysite monophysitic monoploid monopolistic monopteral monosemous monosyllabic monotheistic
  monotone monotonic monotonous monotypic monounsaturated monovalent monovular monozygotic monstrous montane monthlong monthly
  montserratian monumental moody moon-faced moon-round moon-splashed moonless moonlike moonlit moonstruck moony moorish
  moot mop-headed moraceous moral moralistic moravian morbid morbific morbilliform mordacious mordant more
  moresque morganatic moribund mormon moroccan moronic morose morphemic morphologic morphological morphophonemic mortal
  mortgaged mortified mortifying mortuary mosaic moslem moss-grown mosstone mossy most most-favored-nation most-valuable
  moth-eaten moth-resistant mother-naked motherless motherlike motherly mothproof mothy motile motional motionless motivated
  motivating motivational motivative motive motiveless motley motor motor-assisted motored motorial motorised motorized
  motorless mottled mouldy mountainous mounted mournful mourning mouse-colored mouse-eared mouse-sized mouselike mousey
  mousy mouth-watering mouthless mouthlike movable moveable moved moving mown mozambican mozartean mozartian
  much muciferous mucilaginous mucinoid mucinous mucky mucocutaneous mucoid mucoidal mucopurulent mucosal mucose
  mucous mud-beplastered mud-brick muddied muddled muddleheaded muddy muffled muggy muhammadan mulish mullioned
  multi-color multi-colored multi-colour multi-coloured multi-ethnic multi-seeded multi-stemmed multi-valued multicellular multicolor multicolored multicolour
  multicoloured multicultural multidimensional multiethnic multifaceted multifactorial multifarious multiform multilane multilateral multilevel multilingual
  multinational multinomial multinucleate multiparous multipartite multiphase multiple multiple-choice multiplex multiplicative multiplied multipotent
  multipurpose multiracial multistorey multistoried multistory multitudinous multivalent multivariate mum mummy-brown mundane municipal
  munificent mural murdered murderous murine murky murmuring murmurous muscle-bound muscovite muscular musculoskeletal
  mushy musical musicological musing musk-scented musky musky-scented muslim mussy mustached mustachioed musty
  mutable mutafacient mutagenic mutant mutational mutative mute muted mutilated mutinous mutual mutualist
  muzzle-loading muzzy myalgic mycenaean myelic myelinated myelinic myeloid myocardial myoid myopathic myopic
  myotic myotonic myriad myrmecophagous myrmecophilous myrmecophytic mysophobic mysterious mystic mystical mystified mystifying
  mythic mythical mythologic mythological n-th nacreous nagging naiant naif nail-biting naive naked
  naked-muzzled naked-tailed namby-pamby nameless namibian naming nanocephalic napoleonic napped napping nappy narcissistic
  narcoleptic narcotic narcotised narcotising narcotized narcotizing narial narrative narrow narrow-bodied narrow-minded narrow-mouthed
  narrowed narrowing nary nasal nascent nasopharyngeal nasty natal national nationalist nationalistic nationwide
  native native-born nativist nativistic natriuretic natty natural naturalised naturalistic naturalized naturistic naughty
  nauruan nauseated nauseating nauseous nautical naval navicular navigable navigational nazarene nazi neandertal
  neanderthal neanderthalian neapolitan near near-blind nearby nearsighted neat nebular nebulose nebulous necessary
  necessitous neck-deep necked neckless necklike necromantic necromantical necrotic nectar-rich nectariferous nectarous nee
  needed needful needle-shaped needled needlelike needless needy nefarious negative neglected neglectful negligent
  negligible negotiable negro negroid neighboring neighborly neighbourly neo neo-darwinian neo-lamarckian neoclassic neoclassical
  neoclassicist neoclassicistic neocortical neoliberal neolithic neonatal neoplastic neotenic neotenous nepalese nepali nephritic
  nephrotoxic neritic nerve-racking nerve-wracking nerveless nervous nervy nescient nestled nestorian net nether
  nethermost netlike nett netted nettled nettlesome networklike neural neuralgic neurasthenic neuroanatomic neuroanatomical
  neurobiological neuroendocrine neurogenic neuroglial neurologic neurological neuromatous neuromotor neuromuscular neuronal neuronic neurophysiological
  neuropsychiatric neuropsychological neurotic neurotoxic neurotropic neuter neutered neutral neutral-colored neutral-coloured neutralised neutralized
  never-ending never-say-die new new-made new-mown new-sprung newborn newfangled newfound newsless newsworthy newsy
  newtonian next next-to-last nibbed nicaean nicaraguan nice nicene nickel-and-dime nidicolous nidifugous niffy
  nifty nigerian nigerien niggardly niggling nigh nighted nightlong nightly nightmarish nihilistic nilotic
  nilpotent nimble nimble-fingered niminy-piminy nine nine-fold nine-membered nine-sided ninefold ninepenny nineteenth ninetieth
  ninety-eight ninety-fifth ninety-five ninety-four ninety-nine ninety-one ninety-seven ninety-six ninety-three ninety-two ninth nipping
  nipponese nippy nisi nitid nitric nitrogen-bearing nitrogen-fixing nitrogenous nitrous nitwitted no-account no-count
  no-frills no-go no-good no-hit no-nonsense no-win noachian noble noble-minded nocent nociceptive noctilucent
  nocturnal nodding nodular nodulated noduled nodulose noetic noiseless noisome noisy nomadic nominal
  nominalistic nominated nominative nomothetic non-aromatic non-automatic non-buoyant non-conducting non-elective non-finite non-invertible non-living
  non-metric non-miscible non-negotiable non-paying non-poisonous non-profit-making non-resinous non-resiny non-slave non-u non-water-soluble non-white
  non-zero nonabsorbent nonabsorptive nonadaptive nonaddictive nonadhesive nonadjacent nonadsorbent nonadsorptive nonaged nonagenarian nonaggressive
  nonalcoholic nonaligned nonappointive nonarbitrable nonarbitrary nonarboreal nonassertive nonassociative nonastringent nonautonomous nonbearing nonbelligerent
  noncaloric noncarbonated noncausal noncausative noncellular nonchalant nonchristian nonchurchgoing noncivilised noncivilized nonclassical noncollapsable
  noncollapsible noncolumned noncombatant noncombinative noncombining noncombustible noncommercial noncommissioned noncommittal noncommunicable noncompetitive noncompliant
  noncomprehensive nonconcentric nonconducting nonconductive nonconforming nonconformist nonconscious noncontagious noncontentious noncontinuous noncontroversial nonconvergent
  noncritical noncrucial noncrystalline noncurrent noncyclic noncyclical nondeductible nondenominational nondescript nondigestible nondisposable nonechoic
  noneffervescent nonelected nonelective nonenterprising nonenzymatic nonequivalent nonessential nonexempt nonexistent nonexplorative nonexploratory nonexplosive
  nonextant nonextensile nonfat nonfatal nonfictional nonfigurative nonfinancial nonfissile nonfissionable nonflammable nonflavored nonflavoured
  nonflowering nonfunctional nonglutinous nongranular nongregarious nonhairy nonharmonic nonhereditary nonheritable nonhierarchic nonhierarchical nonhuman
  nonimitative nonimmune nonindulgent nonindustrial noninfectious noninflammatory noninheritable noninstitutional noninstitutionalised noninstitutionalized nonintegrated nonintellectual
  noninterchangeable nonintersecting noninvasive nonionic nonionised nonionized nonjudgmental nonkosher nonleaded nonlegal nonlethal nonlexical
  nonlinear nonlinguistic nonliteral nonliterary nonliterate nonliving nonmagnetic nonmandatory nonmaterial nonmeaningful nonmechanical nonmechanistic
  nonmedicinal nonmetal nonmetallic nonmetamorphic nonmigratory nonmilitary nonmodern nonmonotonic nonmotile nonmoving nonmusical nonnative
  nonnatural nonnegative nonnomadic nonnormative nonobjective nonobligatory nonobservant nonopening nonoperational nonoscillatory nonparallel nonparametric
  nonparasitic nonpareil nonparticulate nonpartisan nonpartizan nonpasserine nonperiodic nonpersonal nonphotosynthetic nonphysical nonplused nonplussed
  nonpoisonous nonpolar nonpolitical nonporous nonpregnant nonprehensile nonprescription nonproductive nonprofessional nonprofit nonprognosticative nonprogressive
  nonproprietary nonprotractile nonpsychoactive nonpublic nonpurulent nonracial nonracist nonradioactive nonrandom nonrational nonreciprocal nonreciprocating
  nonrecreational nonreflecting nonreflective nonrenewable nonrepetitive nonrepresentational nonrepresentative nonresident nonresidential nonresilient nonresinous nonresiny
  nonresistant nonresonant nonrestrictive nonreticulate nonretractable nonretractile nonreturnable nonreversible nonrhythmic nonrigid nonruminant nonsectarian
  nonsegmental nonsegregated nonsense nonsensical nonsensitive nonsexual nonsignificant nonskid nonslip nonslippery nonsocial nonsovereign
  nonspatial nonspeaking nonspecific nonspherical nonstandard nonsteroidal nonstick nonstop nonstructural nonsubjective nonsubmergible nonsubmersible
  nonsuppurative nonsurgical nonsweet nonsyllabic nonsymbiotic nonsynchronous nonsynthetic nontaxable nontechnical nontelescopic nontelescoping nonterritorial
  nonthermal nontoxic nontraditional nontransferable nontranslational nontransmissible nonturbulent nonuniform nonunion nonunionised nonunionized nonuple
  nonvenomous nonverbal nonviable nonviolent nonviscid nonvisual nonvolatile nonvolatilisable nonvolatilizable nonvoluntary nonwashable nonwoody
  nordic normal norman normative normotensive norse north north-central north-polar northbound northeast northeasterly
  northeastern northeastward northerly northern northernmost northmost northward northwest northwesterly northwestern northwestward norwegian
  nosed noseless nosey nosocomial nosohusial nostalgic nosy notable notched noted noteworthy noticeable
  noticed notifiable notional notorious nourished nourishing nouveau-riche novel noxious nth nubbly nubby
  nubile nuclear nucleate nucleated nude nugatory null nullified numb numberless numbing numerable
  numeral numerate numeric numerical numerological numerous numidian numinous nuptial nursed nurtural nurturant
  nut-bearing nutbrown nutlike nutmeg-shaped nutrient nutritional nutritionary nutritious nutritive nuts nutty nymphomaniac
  nymphomaniacal oafish oaken oaten obdurate obedient obese objectionable objective oblanceolate oblate obligate
  obligated obligational obligatory obliged obliging oblique oblique-angled obliterable obliterate obliterated oblivious oblong
  obnoxious obovate obscene obscure obsequious observable observant observational observed observing obsessed obsessional
  obsessive obsessive-compulsive obsolescent obsolete obstetric obstetrical obstinate obstreperous obstructed obstructive obtainable obtrusive
  obtuse obviating obvious occasional occidental occipital occluded occlusive occult occupational occupied occurrent
  oceangoing oceanic ocellated ocher ochre octagonal octal octangular octogenarian octosyllabic octuple ocular
  odd odd-job odd-pinnate oddish odds-on odious odoriferous odorless odorous odourless oecumenic oecumenical
  off-and-on off-base off-center off-centered off-color off-colour off-guard off-key off-limits off-line off-putting off-site
  off-street off-the-cuff off-the-peg off-the-rack off-the-shelf off-the-shoulder off-the-wall off-white offbeat offenceless offended offending
  offenseless offensive offhand offhanded official officious offish offshore offside offsides offstage ohmic
  oil-bearing oil-fired oil-soluble oiled oily okay old-fashioned old-hat old-line old-maidish old-time old-womanish
  old-world olden older oldish oldline oleaceous oleaginous oleophilic oleophobic olfactive olfactory oligarchic
  oligarchical olive olive-brown olive-colored olive-coloured olive-drab olive-gray olive-grey olive-like olive-sized olivelike olympian
  olympic omani ominous omissible omissive omnibus omnidirectional omnifarious omnipotent omnipresent omniscient omnivorous
  on-going on-key on-line on-site on-street on-the-job on-the-scene on-the-spot oncologic oncological oncoming one-armed
  one-celled one-dimensional one-eared one-eyed one-handed one-horse one-humped one-man one-member one-on-one one-party one-person
  one-piece one-seed one-seeded one-sided one-time one-to-one one-way one-winged one-woman one-year one-year-old oneiric
  onerous onetime ongoing online only onomastic onomatopoeic onomatopoeical onomatopoetic onshore onside onstage
  ontogenetic ontological onymous oozing oozy opalescent opaline opaque open open-air open-and-shut open-chain
  open-collared open-ended open-eyed open-hearth open-minded open-plan open-source opencast opencut opened openhanded openhearted
  opening openmouthed operable operant operatic operating operational operationalist operative operculate operculated operose
  ophthalmic opinionated opinionative opisthognathous opponent opportune opportunist opportunistic opposable opposed opposing opposite
  oppositive oppressed oppressive opprobrious optative opthalmic optic optical optimal optimistic optimum optional
  opulent oracular oral orange orange-brown orange-colored orange-coloured orange-flowered orange-hued orange-red orange-sized orangish
  orangish-red oratorical orb-weaving orbicular orbiculate orbital orbitual orchestral orchestrated ordained ordered orderly
  ordinal ordinary organic organicistic organisational organised organismal organismic organizational organized orgiastic oriental
  orientated orientating oriented orienting original originative ornamental ornate ornery ornithological oropharyngeal orotund
  orphaned orphic orthodontic orthodox orthogonal orthographic orthomolecular orthopaedic orthopedic orthopedical orthoptic orthostatic
  orthotropous orwellian oscan-speaking oscillating oscillatory oscine oscitant osmotic osseous ossicular ossiculate ossiferous
  ossified osteal ostensible ostensive ostentatious otc other otherwise otherworldly otic otiose ototoxic
  ottoman out-and-out out-of-bounds out-of-date out-of-door out-of-pocket out-of-school out-of-the-way out-of-town outback outboard outbound
  outbred outcast outcaste outclassed outdated outdoor outdoorsy outer outermost outfitted outflowing outgoing
  outlandish outlaw outlawed outlined outlying outmoded outmost outraged outrageous outre outrigged outright
  outside outsize outsized outspoken outspread outstanding outstretched outward outward-bound outward-developing outward-moving oval
  oval-bodied oval-fruited oval-shaped ovarian ovate oven-ready oven-shaped over over-embellished over-the-counter over-the-hill over-the-top
  overabundant overactive overage overaged overall overambitious overanxious overarm overawed overbearing overblown overbold
  overburdened overbusy overcareful overcast overcautious overconfident overcredulous overcritical overcurious overdelicate overdone overdressed
  overdue overeager overemotional overenthusiastic overexcited overfamiliar overfed overflowing overfond overfull overgenerous overgreedy
  overgrown overhand overhanded overhasty overhead overheated overindulgent overjealous overjoyed overladen overland overlarge
  overloaded overlooked overlooking overlying overmodest overmuch overnice overnight overpowering overpriced overprotective overproud
  overreaching overrefined overriding overripe oversea oversensitive overserious oversewn oversexed overshot oversize oversized
  oversolicitous overstated overstrung overstuffed oversubscribed oversuspicious overt overturned overvaliant overweening overweight overwhelming
  overwrought overzealous oviform ovine oviparous ovoid ovoviviparous ovular owing owlish own owned
  owner-occupied ownerless ox-eyed oxford-gray oxford-grey oxidative oxidised oxidizable oxidized oxonian pachydermal pachydermatous
  pachydermic pachydermous pacific pacifist pacifistic packable packaged packed padded paddle-shaped paederastic paediatric
  pagan paid paid-up pain-free pained painful painless painstaking paintable painted painterly paired
  pakistani palaeolithic palaeontological palatable palatal palatalised palatalized palatial palatine palatoglossal pale pale-colored
  pale-faced pale-hued paleoanthropological paleocortical paleolithic paleontological paleozoic palestinian palingenetic palish palladian palliative
  pallid pally palm-shaped palmar palmate palmately-lobed palmatifid palmlike palmy palpable palpatory palpebrate
  palpitant palpitating palsied palsy-walsy paltry pampering pan-hellenic panamanian pancake-like pancake-style pancreatic pandemic
  pandurate panduriform panegyric panegyrical paneled panhellenic panic-stricken panic-struck panicked panicky panicled paniculate
  panoplied panoptic panoptical panoramic pantalooned pantheist pantheistic pantropic pantropical papal paperback paperbacked
  paperlike papery papillary papillate papilliform papillose papist papistic papistical pappose papuan parabolic
  parabolical paraboloidal paradigmatic paradisaic paradisaical paradisal paradisiac paradisiacal paradoxical paraguayan parallel paralytic
  paralytical paralyzed paramagnetic paramedical parametric paramilitary paramount paranasal paranoid paranormal paraphrastic paraplegic
  parapsychological parasitic parasitical parasiticidal parasympathetic parasympathomimetic parched pardonable parental parented parenteral parenthetic
  parenthetical parentless pareve parheliacal parhelic parietal paripinnate parisian parked parky parliamentary parlous
  parochial paroicous parotid parous paroxysmal parrotlike parsimonious part-time parted parthenogenetic parthian partial
  partible participating participatory participial particolored particoloured particular particularised particularistic particularized particulate partisan
  partitive partizan parttime parturient party-spirited parve parvenu parvenue paschal pass passable passant
  passe passee passerine passing passionate passionless passive past pasted pastel pastel-colored pastelike
  pasteurian pasteurised pasteurized pastoral pasty pat patched patchy patellar patelliform patent patented
  paternal paternalistic pathetic pathless pathogenic pathologic pathological patient patriarchal patriarchic patricentric patrician
  patrilineal patrilinear patrimonial patriotic patristic patristical patronised patronising patronized patronizing patronless patronymic
  patterned pauline paunchy paved pavlovian pawky payable paying pea-green peace-loving peaceable peaceful
  peacekeeping peach-colored peachy peachy-colored peachy-coloured peacock-blue peaked peaky peanut pear-shaped pearlescent pearly
  pearly-white peaty pebble-grained pebbly peccable peccant peckish pectic pectinate pectineal pectoral peculiar
  pecuniary pedagogic pedagogical pedal pedantic pedate pederastic pedestrian pediatric pedigree pedigreed pedunculate
  peeled peerless peeved peevish pegged-down pejorative pelagic pelecypod pelecypodous pell-mell pellucid peloponnesian
  peltate pelvic pemphigous penal penciled pencilled pendant pendent pending pendulous penetrable penetrating
  penetrative penial penicillin-resistant penile peninsular penitent penitential penitentiary pennate penniless penny-pinching penny-wise
  pensionable pensive pent pent-up pentagonal pentamerous pentangular pentasyllabic pentatonic pentavalent pentecostal penultimate
  penumbral penurious peopled peppery peppy peptic perambulating perceivable perceived perceptible perceptive perceptual
  percipient percussive percutaneous perdurable peregrine peremptory perennial perfect perfected perfectible perfervid perfidious
  perfoliate perforate perforated perfumed perfunctory perianal pericardiac pericardial perigonal perilous perinasal perinatal
  perineal periodic periodical periodontal periodontic peripatetic peripheral periphrastic peripteral perirhinal perishable peristylar
  perithelial peritoneal peritrichous periwigged perky permanent permanent-press permeable permeant permeating permeative permed
  permissible permissive permutable pernicious pernickety peroneal perpendicular perpetual perplexed perplexing persevering persian
  persistent persisting persnickety person-to-person personable personal personalised personalized perspicacious perspicuous persuadable persuasible
  persuasive pert pertinacious pertinent perturbed perturbing peruked peruvian pervasive perverse perversive perverted
  pervious pesky pessimal pessimistic pessimum pestered pestering pestiferous pestilent pestilential pet petal-like
  petaled petalled petalless petallike petaloid petalous petite petitionary petrifying petrous petticoated pettish
  petty petulant phagocytic phalangeal phallic phantasmagoric phantasmagorical phantasmal phantom pharaonic pharisaic pharisaical
  pharmaceutic pharmaceutical pharmacologic pharmacological pharyngeal phenomenal phenotypic phenotypical philanthropic philatelic philatelical philharmonic
  philhellene philhellenic philippine philistine philological philosophic philosophical phlegmatic phlegmatical phlegmy phobic phocine
  phoenician phonemic phonetic phoney phonic phonogramic phonologic phonological phony phosphorescent phosphoric phosphorous
  photic photochemical photoconductive photoelectric photoelectrical photoemissive photogenic photographic photomechanical photometric photometrical photosensitive
  photosynthetic photovoltaic phrasal phreatic phrenetic phrenic phrenological phyletic phylliform phyllodial phylogenetic physical
  physicochemical physiologic physiological physiotherapeutic phytophagic phytophagous phytophilous piagetian pianissimo pianistic piano picaresque
  picayune pickled picky pictographic pictorial pictural pictured picturesque piddling pie-eyed piebald piecemeal
  pied pierced piercing pietistic pietistical piezoelectric piffling pig-sized pigeon-breasted pigeon-toed piggish piggy
  pigheaded pilar pilary pillaged pillar-shaped pillared pilose pilosebaceous pilotless pilous pimpled pimply
  pinchbeck pinched pineal pinioned pink pink-collar pink-lavender pink-orange pink-purple pink-red pink-slipped pink-tinged
  pink-tipped pinkish pinkish-lavender pinkish-orange pinkish-purple pinkish-white pinnate pinnate-leafed pinnate-leaved pinnated pinnatifid pinnatisect
  pinstriped pint-size pint-sized pinwheel-shaped pious piquant piratical piscatorial piscatory piscine piscivorous pissed
  pistillate pitch-black pitch-dark pitched pitcher-shaped pitchy piteous pithy pitiable pitiful pitiless pitted
  pituitary pivotal pixilated pizzicato placable placating placative placatory placeable placed placental placid
  placoid plagiarised plagiaristic plagiarized plagioclastic plaguey plaguy plain plain-woven plainspoken plaintive planar
  planate plane plane-polarized planetal planetary plangent planktonic planless planned planoconcave planoconvex planographic
  plant-eating plantal plantar planted plantigrade plastered plastic platelike platinum-blonde platitudinal platitudinous platonic
  platonistic platyrhine platyrhinian platyrrhine platyrrhinian platyrrhinic plausible plausive playable played playful pleading
  pleasant pleasant-smelling pleasant-tasting pleased pleasing pleasurable plebeian pledged plenary plenteous plentiful pleochroic
  pleomorphic pleonastic plethoric pleural pleurocarpous pliable pliant plodding plotted ploughed plowed plucked
  plucky plugged plumaged plumate plumb plumbable plumbaginaceous plumbic plumbous plume-tipped plumed plumelike
  plumlike plummy plumose plump plumping plumy plundered plundering pluperfect plural pluralistic plus
  plush plush-like plushy plutocratic plutocratical plutonian plutonic pneumatic pneumococcal pneumogastric pneumonic po-faced
  poached pocked pocket-size pocket-sized pocketable pockmarked podgy podlike poetic poetical poignant poikilothermic
  poikilothermous point-blank point-of-sale pointed pointed-toe pointillist pointillistic pointless pointy-toed poised poisonous poker-faced
  pokey poky polar polarographic pole-handled polemic polemical polemoniaceous policy-making polish polished polite
  politic political polluted pollyannaish poltroon polyandrous polyatomic polychromatic polychrome polychromic polycrystalline polydactyl
  polydactylous polyestrous polygamous polygenic polyglot polygonal polygynous polyhedral polymeric polymorphemic polymorphic polymorphous
  polynesian polynomial polyoestrous polyoicous polypetalous polyphase polyphonic polyphonous polyploid polysemantic polysemous polysyllabic
  polysynthetic polytheistic polytonal polyunsaturated polyvalent pomaded pompous ponderable pondering ponderous pontifical poor
  poor-spirited pop popeyed popish popliteal popular populated populous porcine poriferous pornographic porose
  porous porphyritic port portable portentous porticoed portly portrayed portuguese posed posh positionable
  positional positioning positive positivist positivistic possessed possessive possible post-communist post-free postal postbiblical
  postdiluvian postdoctoral posted posterior postexilic postganglionic postglacial postgraduate posthumous postictal postindustrial postmenopausal
  postmeridian postmillennial postmodern postmodernist postmortal postmortem postnatal postnuptial postoperative postpaid postpartum postpositive
  postprandial postulational postural postwar pot-trained potable potbellied potbound potent potential potholed potted
  potty potty-trained pouch-shaped pouched pouchlike pound-foolish pouring poverty-stricken powder-puff powdered powdery powdery-blue
  power-assisted power-driven powered powerful powerless practicable practical practiced practised praetorial praetorian pragmatic
  pragmatical praiseful praiseworthy praising prakritic prandial prankish prayerful pre-christian pre-columbian pre-emptive pre-existent
  pre-existing pre-jurassic pre-raphaelite pre-socratic preachy preadolescent preanal precancerous precarious precast precative precatory
  precautional precautionary precedent precedented precedential preceding precious precipitant precipitate precipitating precipitous precise
  preclinical preclusive precocial precocious precognitive preconceived preconcerted preconditioned precooked precooled precordial precursory
  predaceous predacious predatory predestinarian predestinate predestined predetermined predicative predictable predictive predigested predisposed
  predominant predominate preeminent preemptive preexistent preexisting prefab prefaded prefatorial prefatory prefectural preferable
  preferent preferential preferred prefigurative prefrontal pregnant prehensile prehistoric prehistorical prejudiced prejudicial prejudicious
  prelapsarian preliminary preliterate premarital premature premedical premeditated premenopausal premenstrual premier premiere premium
  premonitory prenatal prenominal prenuptial preoccupied preoperative prepackaged prepacked prepaid preparative preparatory prepared
  preponderant preponderating prepositional prepossessing preposterous preprandial prepubertal prepubescent prepupal prerecorded prerequisite presbyopic
  prescient prescribed prescription prescriptive present present-day presentable presentational preservable preservative preserved preset
  presidential presocratic pressed pressing pressor prestigious prestissimo presto presumable presumptive presumptuous presymptomatic
  preteen pretend pretended pretentious preternatural pretorial pretorian pretty pretty-pretty prevailing prevalent prevenient
  preventable preventative preventive previous prewar priapic price-controlled priceless pricey prickly prickly-leafed prickly-leaved
  pricy prideful priestlike priestly priggish prim prima primaeval primal primary prime primed
  primeval primiparous primitive primo primordial princely principal principled printable prior prismatic prisonlike
  prissy pristine private private-enterprise privileged privy prize prizewinning pro pro-american pro-choice pro-inflammatory
  pro-life proactive probabilistic probable probationary probative probatory probing problematic problematical procaryotic procedural
  processed processional proclaimed proconsular procreative procrustean procumbent procurable prodigal prodigious prodromal prodromic
  productive profanatory profane profaned professed professional professorial proficient profit-maximising profit-maximizing profitable profitless
  profligate profound profuse progestational prognathic prognathous prognostic prognosticative progressive prohibited prohibitive prohibitory
  proinflammatory projected projectile projecting prokaryotic prolate proletarian prolific prolix prolonged prolusory prominent
  promiscuous promising promissory promotional promotive prompt promulgated prone pronged prongy pronominal pronounceable
  pronounced proof proofed propaedeutic propagandist propagandistic propagative propellant propellent propelling proper propertied
  property-owning propertyless prophetic prophetical prophylactic propitiative propitiatory propitious proportionable proportional proportionate proprietary
  proprioceptive propulsive prosaic proscribed prosodic prospective prospering prosperous prospicient prostate prostatic prosthetic
  prosthodontic prostrate prostyle prosy protanopic protean protected protecting protective proteinaceous proteolytic proterozoic
  protestant proto protogeometric prototypal prototypic prototypical protozoal protozoan protozoic protozoological protracted protractible
  protractile protruding protrusible protrusile protrusive protuberant proud proustian provable proved proven provencal
  proverbial provident providential provincial provisional provisionary provisory provocative provoked provoking prox proximal
  proximate proximo prudent prudential prudish prurient prussian prying pseudo pseudohermaphrodite pseudohermaphroditic pseudonymous
  pseudoperipteral pseudoprostyle pseudoscientific psychedelic psychiatric psychiatrical psychic psychical psychoactive psychoanalytic psychoanalytical psychogenetic
  psychogenic psychokinetic psycholinguistic psychological psychometric psychomotor psychoneurotic psychopathic psychopathologic psychopathological psychopharmacological psychosexual
  psychosomatic psychotherapeutic psychotic psychotropic pteridological ptolemaic pubertal puberulent pubescent pubic public public-spirited
  publicised publicized publishable published pucka puckish puddingheaded pudendal pudgy puerile puerperal puff
  puffed puffy pug-faced pug-nose pug-nosed pugilistic pugnacious puissant pukka pulchritudinous pulmonary pulmonic
  pulpy pulseless pulverised pulverized pumped pumped-up pumpkin-shaped punch-drunk punctilious punctual puncturable punctured
  punctureless pungent punic punishable punished punishing punitive punitory punk puny pupal pupillary
  puppyish puppylike puranic purblind purchasable pure pureblood pureblooded purebred purgative purgatorial purging
  purifying puritanic puritanical purple purple-black purple-blue purple-brown purple-eyed purple-flowered purple-green purple-lilac purple-red
  purple-spotted purple-tinged purple-tinted purple-veined purple-white purplish purplish-black purplish-blue purplish-brown purplish-green purplish-lilac purplish-red
  purplish-white purpose-built purpose-made purposeful purposeless purposive purse-proud pursuant pursued pursuing pursy purulent
  pushful pushy pusillanimous pussy pustulate put-up put-upon putative putdownable putrefacient putrefactive putrefiable
  putrescent putrescible putrid putrid-smelling puzzled puzzling pyaemic pycnotic pyemic pyknic pyknotic pyloric
  pyogenic pyramidal pyramidic pyramidical pyrectic pyretic pyrochemical pyroelectric pyroelectrical pyrogallic pyrogenetic pyrogenic
  pyrogenous pyrographic pyroligneous pyrolignic pyrolytic pyrotechnic pyrotechnical pyrrhic pythagorean qabalistic qatari quack
  quadrangular quadraphonic quadrasonic quadrate quadratic quadrilateral quadrillionth quadripartite quadriphonic quadrisonic quadruped quadrupedal
  quadruple quadruplex quadruplicate quaggy quaint qualified qualitative quality quantal quantifiable quantitative quantized
  quarantined quarrelsome quartan quarterly quartzose quasi quasi-religious quasi-royal quaternary quaternate quavering queasy
  quebecois quechuan queen-size queen-sized queenlike queenly queer quelled quenched quenchless querulous questionable
  questioning quick quick-change quick-drying quick-eared quick-frozen quick-sighted quick-tempered quick-witted quickset quicksilver quiescent
  quiet quilted quincentenary quincentennial quinquefoliate quintessential quintillionth quintuple quirky quits quixotic quizzical
  quondam quotable quotidian rabbinic rabbinical rabbit-sized rabble-rousing rabelaisian rabid racemose rachitic racial
  racist rackety racking racy raddled radial radial-ply radiant radiate radiating radical radio
  radio-controlled radio-opaque radioactive radiographic radiological radiolucent radiopaque radiophonic radiosensitive radiotelephonic raffish raftered
  ragged raging raiding raimentless raining rainless rainproof rainy raisable raiseable raised raising
  rakish rallentando rallying ramate rambling rambunctious ramose ramous rampageous rampant ramshackle rancid
  rancorous random randomised randomized randy ranging rangy rank rank-smelling ranked ranking ransacked
  ransomed rapacious raped rapid rapt raptorial rapturous rare rare-roasted rarefied rarified raring
  rascally rash raspberry-red rasping raspy rastafarian ratable rateable ratified ratiocinative rational rationalist
  rationalistic rationed ratlike rattlebrained rattled rattlepated rattling ratty raucous raunchy ravaged ravaging
  ravening ravenous ravishing raw rawboned rayless razed razor-backed razor-sharp razorback re-created re-entrant
  re-formed reachable reactionary reactionist reactive readable ready ready-cooked ready-made ready-to-eat ready-to-wear real
  real-time realised realistic realizable realized reanimated rear rearing rearmost rearward reasonable reasoned
  reasoning reasonless reassured reassuring rebarbative rebellious reborn recalcitrant receding receivable received recent
  receptive recessed recessional recessionary recessive rechargeable recherche reciprocal reciprocative reciprocatory reckless reclaimable
  reclaimed recluse reclusive recognisable recognised recognizable recognized recoilless recollective recombinant reconcilable reconciled
  reconciling recondite reconstructed reconstructive record-breaking recorded recoverable recovered recovering recreant recreational recriminative
  recriminatory recrudescent rectal rectangular rectifiable rectified rectilineal rectilinear rectosigmoid recumbent recuperative recurrent
  recurring recursive recurvate recurved recusant recyclable red red-blind red-blooded red-brick red-brown red-carpet
  red-coated red-faced red-flowered red-fruited red-gray red-grey red-handed red-hot red-lavender red-letter red-orange red-purple
  red-rimmed red-streaked red-striped red-violet redbrick reddened reddish reddish-brown reddish-gray reddish-grey reddish-lavender reddish-orange
  reddish-pink reddish-striped reddish-violet reddisn-purple redeemable redeemed redeeming redemptional redemptive redemptory redheaded redistributed
  redolent redoubled redoubtable reduced reducible reductionist reductive redundant redux reechoing reedlike reedy
  reefy reeking reentrant referable referenced referent referential refined reflected reflecting reflective reflex
  reflexed reflexive reform-minded reformable reformative reformatory reformed reformist refractile refractive refractory refractory-lined
  refreshed refreshful refreshing refrigerant refrigerated refrigerating refulgent refutable regal regardant regardful regardless
  regenerate regenerating regent regimental regimented regional registered regnant regressive regretful regrettable regular
  regulated regulation regulative regulatory rehabilitative reigning reincarnate reinforced reinvigorated reiterative rejected rejective
  rejoicing related relatiative relational relative relativistic relaxant relaxing releasing relentless relevant reliable
  reliant relieved religious relinquished relocated reluctant remaining remarkable rembrandtesque remediable remedial remindful
  reminiscent remiss remittent remorseful remorseless remote remote-controlled removable removed remunerated remunerative renal
  renascent rending renegade renewable renewed renewing reniform renowned rent-free rentable rental renunciant
  renunciative reorganised reorganized repand reparable repayable repeatable repeated repellant repellent repelling repentant
  repetitious repetitive replaceable replete reply-paid reportable reported reposeful reprehensible representable representational representative
  represented repressed repressing repressive reproachful reprobate reproducible reproductive reproving reptilian republican repudiative
  repugnant repulsive reputable requested required requisite rescindable rescued resentful reserved resettled resident
  residential residual residuary resilient resinated resinlike resinous resiny resistant resistible resistive resistless
  resolute resolvable resolved resonant resonating resounding resourceful resourceless respectable respected respectful respective
  respiratory resplendent respondent responsible responsive rested restful restive restless restorative restrained restricted
  restricting restrictive resultant resupine resurgent resuscitated retained retaliatory retarded retentive reticent reticular
  reticulate retinal retired retiring retractable retracted retractile retral retributive retributory retrievable retro
  retroactive retroflex retroflexed retrograde retrogressive retrorse retrospective retrousse returnable returning reusable revealing
  revelatory revenant revengeful reverberant reverberating reverberative revered reverend reverent reverential reverse reversed
  reversible reversionary reversive revertible reverting revised revitalised revitalising revitalized revitalizing revivalistic revived
  reviving revocable revokable revolting revolutionary revolved rewardful rewarding rh-negative rh-positive rhapsodic rhenish
  rheologic rheological rhetorical rheumatic rheumatoid rheumy rhinal rhizoidal rhizomatous rhodesian rhombic rhombohedral
  rhomboid rhomboidal rhymed rhymeless rhyming rhythmic rhythmical riant ribald ribbed ribbon-shaped ribbonlike
  ribbony ribless riblike rich rickettsial rickety riddled ridged ridiculous riemannian rife rifled
  rigged right right-angled right-down right-eyed right-hand right-handed right-minded right-side-out right-side-up right-wing righteous
  rightful rightish rightist rightmost rigid rigorous riled rimed rimeless riming rimless rimmed
  rimose rimy ring-shaped ringed ringleted ringlike riotous rip-roaring riparian ripe ripened ripping
  rippled risen risible rising risk-free riskless risky risque ritardando ritenuto ritual ritualistic
  ritzy rivalrous riveting roadless roan roaring roast roasted robed robotic robotlike robust
  robustious rock-bottom rock-inhabiting rock-loving rock-ribbed rock-steady rockbound rocket-propelled rocklike rocky rococo rod-shaped
  rodlike roentgenographic roguish roiled roiling roily rolled rollicking rolling roly-poly romaic roman
  romance romani romanian romanic romanist romansh romantic romanticist romanticistic romany romish roofed
  roofless roomy rooseveltian rootbound rooted rootless ropey ropy rosaceous rose rose-cheeked rose-colored
  rose-lavender rose-lilac rose-mauve rose-purple rose-red rose-tinged rose-tinted roseate rosicrucian rostrate rosy rosy-cheeked
  rosy-colored rosy-purple rot-resistant rotary rotatable rotated rotational rotatory rotted rotten rotund rouged
  rough rough-and-ready rough-and-tumble rough-cut rough-haired rough-spoken rough-textured roughdried roughened roughhewn roughish roughshod
  roumanian round round-arm round-backed round-bottom round-bottomed round-eyed round-faced round-fruited round-shouldered round-the-clock roundabout
  rounded roundheaded roundish rousing rousseauan routine roving rowdy royal ruandan rubber rubberlike
  rubbery rubbishy rubicund ruby ruby-red rudder-like rudderless ruddy rude rudimentary rueful ruffianly
  ruffled rugged rugose ruined ruinous rule-governed ruled ruling ruly rum rumanian rumansh
  rumbling rumbustious ruminant ruminative rummy rumpled run-down run-of-the-mill run-of-the-mine run-on run-resistant runaway
  runcinate runic running runny runproof runty rupestral rupicolous rural ruritanian rush rushed
  rushlike rushy russet russian russian-speaking rust rust-brown rust-colored rust-free rust-red rust-resistant rusted
  rustic rustless rustling rustproof rustproofed rusty rusty-brown rusty-red ruthful ruthless rutted ruttish
  rutty rwandan s-shaped sabahan sabbatarian sabbatic sabbatical saber-toothed sabertoothed sabine sable sabre-toothed
  saccadic saccharine sacculate sacculated sacerdotal sacked saclike sacral sacramental sacred sacrificeable sacrificial
  sacrilegious sacrosanct sad sad-faced saddle-shaped saddle-sore saddled sadducean sadistic sadomasochistic safe safety-related
  sagacious sage sage-green sagging sagittal sagittate sagittiform saharan said sainted saintlike saintly
  salable salacious salamandriform salaried saleable salient salientian saliferous saline salivary sallow salmon
  salt salt-cured salted saltish saltlike salty salubrious salutary salvadoran salvadorean salvageable salverform
  salvific salving same samoan samoyedic-speaking sanative sanctified sanctimonious sanctionative sanctioned sanctioning sand-blind
  sandaled sandalled sandlike sandpapery sandy sane sanguinary sanguine sanguineous sanious sanitary sanitised
  sanitized sapid sapiens sapient sapiential sapless saponaceous saponified saporous sapphic sapphire sapphirine
  sappy saprobic saprophagous saprophytic saprozoic sarawakian sarcastic sarcoid sarcolemmal sarcolemmic sarcolemnous sarcosomal
  sardinian sardonic sartorial sassy satanic satellite satiable satiate satiated satiny satiric satirical
  satisfactory satisfiable satisfied satisfying saturated saturnine satyric satyrical saucer-eyed saucer-shaped saucy saudi
  saudi-arabian saurian sausage-shaped saute sauteed savage saved saving savorless savory savourless savoury
  saw-like saw-toothed sawed-off sawn-off sawtoothed-edged saxatile saxicoline saxicolous saxon scabby scabrous scalable
  scalar scaled scaleless scalelike scalene scaley scalic scalloped scaly scaly-tailed scandalmongering scandalous
  scandent scandinavian scant scanty scaphoid scapose scapular scapulohumeral scarce scarecrowish scared scarey
  scarlet scarlet-crimson scarlet-pink scarred scary scathing scatological scatterbrained scattered scattershot scatty scenic
  scented scentless sceptered sceptical sceptred scheduled schematic scheming schismatic schismatical schizoid schizophrenic
  schmaltzy schmalzy scholarly scholastic schoolboyish schoolgirlish schoolwide sciatic scientific scintillant scintillating sciolistic
  scissor-tailed sclerosed sclerotic scopal scorbutic scorched scorching scoreless scorned scornful scotch scotomatous
  scots scottish scoundrelly scoured scowling scrabbly scraggly scraggy scrambled scrappy scratchy scrawny
  screaky screaming screechy screw-loose screw-topped screwball screwy scrimpy scrimy scripted scriptural scrivened
  scrofulous scrotal scrub scrubbed scrubby scruffy scrumptious scrupulous sculpted sculptural sculptured sculpturesque
  scummy scurfy scurrilous scurrying scurvy scythian sea-green sea-level seaborne seafaring seagirt seagoing
  sealed seamanlike seamanly seamed seamless seamy sear searching seared searing seasick seasonable
  seasonal seasoned seated seaward seaworthy sebaceous sec secluded second second-best second-class second-rate
  second-sighted second-string second-year secondary secondhand secret secretarial secretive secretory sectarian sectional sectioned
  sectorial secular secure sedate sedative sedentary sedgelike sedgy sedimentary seditious seductive sedulous
  see-through seeable seeded seedless seedy seeing seeming seemly seeping seething segmental segmented
  segregated seismal seismic seismologic seismological select selected selective self self-abnegating self-absorbed self-acting
  self-activating self-addressed self-aggrandising self-aggrandizing self-appointed self-asserting self-assertive self-assured self-aware self-balancing self-centered self-centred
  self-collected self-colored self-coloured self-complacent self-conceited self-confessed self-confident self-conscious self-consistent self-constituted self-contained self-contradictory
  self-defeating self-denying self-deprecating self-destructive self-directed self-disciplined self-educated self-effacing self-employed self-enclosed self-established self-evident
  self-examining self-explanatory self-fertilised self-fertilized self-forgetful self-generated self-giving self-governing self-important self-imposed self-induced self-indulgent
  self-involved self-limited self-loading self-locking self-loving self-luminous self-made self-moving self-opinionated self-pollinated self-pollinating self-possessed
  self-proclaimed self-produced self-propelled self-propelling self-referent self-regulating self-reliant self-renewing self-respectful self-respecting self-restraining self-righteous
  self-sacrificing self-satisfied self-sealing self-seeded self-seeking self-service self-serving self-sowed self-sown self-styled self-sufficient self-sufficing
  self-supporting self-sustained self-sustaining self-whispered self-willed self-winding selfish selfless selfsame seljuk sellable semantic
  semestral semestrial semi-climbing semi-dry semi-erect semi-evergreen semi-formal semi-processed semi-prostrate semi-tuberous semi-upright semi-wild
  semiabstract semiannual semiaquatic semiarid semiautobiographical semiautomatic semicentenary semicentennial semicircular semicomatose semiconducting semiconductive
  semiconscious semidark semidetached semiempirical semiformal semihard semiliquid semiliterate semilunar semimonthly seminal seminiferous
  seminude semiofficial semiopaque semiotic semiotical semiparasitic semipermanent semipermeable semipolitical semiprecious semiprivate semipublic
  semirigid semiskilled semisoft semisolid semisweet semisynthetic semite semiterrestrial semitic semitic-speaking semitransparent semitropic
  semitropical semiweekly sempiternal senatorial senecan senegalese senescent senile senior sensate sensational sensationalistic
  sensed senseless sensible sensitised sensitising sensitive sensitized sensitizing sensorial sensorimotor sensorineural sensory
  sensual sensuous sent sentential sententious sentient sentimental sepaline sepaloid separable separate separated
  separatist separative septal septate septic septicemic septrional septuple sepulchral sequent sequential sequestered
  sequined seraphic seraphical serbian sere serendipitous serene serflike serial sericeous sericultural seriocomic
  seriocomical serious serious-minded serologic serological serous serpentine serrate serrated serried serrulate serviceable
  servile servo servomechanical sesquipedalian sessile set set-apart set-aside setaceous setose settled seven
  seven-day seven-fold seven-membered seven-sided sevenfold seventeen seventeenth seventh seventieth seventy-eight seventy-fifth seventy-five
  seventy-four seventy-nine seventy-one seventy-seven seventy-six seventy-three seventy-two severable several several-seeded severe severed
  sewed sewn sex-limited sex-linked sex-starved sexagenarian sexagesimal sexed sexist sexless sextuple sexual
  sexy seychellois shabby shabby-genteel shackled shaded shadowed shadowy shady shagged shaggy shaggy-coated
  shaggy-haired shakable shakeable shakedown shaken shakespearean shakespearian shaky shallow shallow-draft shallow-draught sham
  shamanist shamanistic shambolic shamed shamefaced shameful shameless shaped shapeless shapely shaping shared
  sharing sharp sharp-angled sharp-cornered sharp-eared sharp-eyed sharp-limbed sharp-nosed sharp-pointed sharp-set sharp-sighted sharp-tasting
  sharp-toothed sharp-worded sharpened shattered shattering shatterproof shaved shaven shavian sheared sheathed shed
  sheeny sheepish sheeplike sheer sheetlike shelflike shelfy shell-less shelled shellproof sheltered shelvy
  shield-shaped shielded shifting shiftless shifty shimmery shingly shining shinto shintoist shintoistic shiny
  shipboard shipshape shirty shitless shitty shivering shivery shoaly shock-absorbent shock-headed shockable shocked
  shocking shod shodden shoddy shoed shoeless shona shopsoiled shopworn shoreward shorn short
  short-beaked short-billed short-bodied short-dated short-eared short-haired short-handed short-handled short-headed short-lived short-nosed short-order
  short-range short-run short-snouted short-spurred short-staffed short-stalked short-stemmed short-tailed short-tempered short-term short-winded short-winged
  shortened shorthand shortish shortsighted shot shouldered shouted showery showy shredded shrew-sized shrewd
  shrewish shrieked shrill shrimpy shrinkable shriveled shrivelled shrubby shrunken shuddering shuddery shuha
  shut shut-in shuttered shy siamese siberian sibilant sibyllic sibylline sicilian sick sick-abed
  sickening sickish sickle-shaped sickly side side-to-side sidearm sidelong sidereal sidesplitting sighted sightless
  sightly sigmoid sigmoidal sign sign-language signal signed significant significative sikh silenced silent
  siliceous silicious silk-lined silken silklike silky silky-haired silky-leafed silky-leaved silly silty silvan
  silver silver-blue silver-bodied silver-colored silver-gray silver-green silver-grey silver-haired silver-leafed silver-leaved silver-scaled silver-tongued
  silver-white silverish silvern silvery silvery-blue silvery-bodied silvery-gray silvery-green silvery-grey silvery-leafed silvery-leaved silvery-white
  simian similar simple simple-minded simplex simplified simplistic simulated simultaneous sincere sinewy sinful
  singable singaporean singhalese singing single single-barreled single-barrelled single-bedded single-breasted single-celled single-channel single-handed
  single-humped single-lane single-minded single-seeded single-shelled single-spaced single-stranded singsong singular sinhala sinhalese sinister
  sinistral sinistrorsal sinistrorse sinitic sinkable sinless sinning sintered sinuate sinuous sinusoidal siouan
  siouan-speaking sissified sissy sissyish sisterlike sisterly sisyphean sitting situated six-fold six-membered six-pointed
  six-sided sixfold sixpenny sixteen sixteenth sixth sixtieth sixty sixty-eight sixty-fifth sixty-five sixty-four
  sixty-fourth sixty-nine sixty-one sixty-seven sixty-six sixty-three sixty-two sizable size sizeable sized sizzling
  skanky skeletal skeptical sketchy skew skew-eyed skew-whiff skewed skilful skilled skillful skim
  skimmed skimpy skin-deep skin-tight skinless skinned skinnerian skinny skint skintight skirting skittish
  sky-blue skyward slack slain slaked slam-bang slanderous slangy slanted slanting slap-up slapdash
  slaphappy slapstick slashed slashing slate-black slate-gray slate-grey slatey slatternly slaty slaty-gray slaty-grey
  slaughterous slav slaveholding slaveless slavelike slavic slavish slavonic sleazy sleek sleeping sleepless
  sleepy sleepy-eyed sleepyheaded sleety sleeved sleeveless slender slender-bodied slender-waisted slender-winged sliced slick
  slicked sliding slight slighting slim slim-bodied slim-waisted slimed slimy slipper-shaped slippered slippery
  slipping slippy slipshod slithering slithery slivery sloped sloping slopped sloppy sloshed slothful
  slouchy sloughy slovakian slovenian slovenly slow slow-moving slow-witted slowgoing slubbed sluggish sluicing
  slumberous slumbery slumbrous slummy slurred slushy sluttish sly small small-cap small-capitalisation small-capitalization
  small-eared small-fruited small-grained small-minded small-scale small-seeded small-time small-toothed small-winged smaller smallish smarmy
  smart smashed smashing smelling smelly smiling smitten smoggy smoke-cured smoke-dried smoke-filled smoke-free
  smoked smokeless smoking smoky smoldering smooth smooth-bodied smooth-faced smooth-haired smooth-shaven smooth-shelled smooth-skinned
  smooth-spoken smooth-textured smooth-tongued smoothbore smoothed smoothened smothered smothering smouldering smudgy smug smuggled
  smutty snafu snake-haired snakelike snaky snappish snappy snarled snarly snazzy sneak sneaking
  sneaky sneering sneezy snide sniffly sniffy snobbish snobby snoopy snooty snorty snot-nosed
  snotty snotty-nosed snow-blind snow-blinded snow-capped snow-clad snow-covered snow-white snowbound snowy snub snub-nosed
  snuff snuff-brown snuffling snuffly snug snuggled so-called so-so soaked soapy soaring sober
  sobering sobersided sociable social socialised socialist socialistic socialized societal sociobiologic sociobiological sociocultural
  socioeconomic sociolinguistic sociological sociopathic socratic sodden sodding soft soft-boiled soft-finned soft-footed soft-haired
  soft-nosed soft-spoken soft-witted softened softening softheaded softhearted softish soggy soi-disant soigne soignee
  soil-building soiled solanaceous solar sold sold-out soldierlike soldierly sole soled soleless solemn
  solicitous solid solid-colored solid-coloured solid-hoofed solid-state solidified solitary solo solomonic soluble solvable
  solved solvent somali somalian somatic somatogenetic somatogenic somatosensory somber sombre some sometime
  somniferous somnific somnolent sonant songful songlike sonic sonorous sonsie sonsy soot-black soothing
  sooty sooty-black sophistic sophistical sophisticated sophomore soporiferous soporific soppy sopranino soprano sorbed
  sorbefacient sorcerous sordid sore sore-eyed sororal sorrel sorrowful sorrowing sorry sorted soteriological
  sotho sottish souffle-like soughing sought sought-after soul-destroying soul-stirring soulful soulless sound soundable
  sounding soundless soundproof soupy sour sour-tasting soured sourish soused south south-central south-polar
  southbound southeast southeasterly southeastern southeastward southerly southern southernmost southmost southward southwest southwesterly
  southwestern southwestward sovereign soviet sown sozzled spaced spaced-out spacey spacial spaciotemporal spacious
  spacy spade-like spade-shaped spangled spangly spanish spanish-speaking spanking spare sparing sparkling sparkly
  sparrow-sized sparse spartan spasmodic spastic spatial spatiotemporal spattered spatula-shaped spatulate spavined spayed
  speakable speaking spearhead-shaped special specialised specialistic specialized specifiable specific specified specious specked
  speckled speckless spectacled spectacular spectral spectrographic spectrometric spectroscopic spectroscopical specular speculative speech-endowed
  speechless speedy spell-bound spellbinding spellbound spendable spendthrift spent sperm-filled spermatic spermicidal spermous
  spheric spherical spheroidal sphingine spic spic-and-span spicate spice-scented spick spick-and-span spicy spider-shaped
  spiderlike spiderly spidery spiffing spiffy spiked spikelike spiky spinal spindle-legged spindle-shanked spindle-shaped
  spindly spine-tipped spineless spinnable spinnbar spinose spinous spiny spiny-backed spiny-edged spiny-finned spiny-leafed
  spiny-leaved spiny-stemmed spiral spiral-shelled spiraling spirant spirited spiritless spiritous spiritual spiritualist spiritualistic
  spirituous spiteful splanchnic splashed splashy splattered splay splayfoot splayfooted splendid splendiferous splenetic
  splenic splinterless splinterproof splintery split splitting splotched spoilable spoiled spoilt spoken spondaic
  spongelike spongy spontaneous spooky spoon-shaped sporadic spore-bearing sporogenous sporting sportive sportsmanlike sporty
  spotless spotted spotty spousal spouting sprawling sprawly spray-dried spread spread-eagle spread-out sprigged
  sprightly spring-blooming spring-flowering spring-loaded springless springlike springy sprouted spruce spry spumy spunky
  spur-of-the-moment spurious spurned spurting squab squabby squalid squalling squally squamulose squandered square
  square-built square-jawed square-rigged square-shaped square-shouldered square-tailed square-toed squared squared-toe squarish squashed squashy
  squat squatty squawky squeaking squeaky squealing squeamish squeezable squelched squiffy squiggly squinched
  squint squint-eyed squinting squinty squirrel-sized squirting squishy stabbing stabile stabilised stabilising stabilized
  stabilizing stable staccato stacked stage-struck staged stagey stagflationary staggering stagnant stagy staid
  stainable stained stainless stale stalemated stalinist stalked stalkless stall-fed stalwart staminate stand-alone
  stand-up standard standardised standardized standby standing standoffish standpat stannic stannous staphylococcal staple
  star star-shaped starboard starchless starchlike starchy staring stark starkers starless starlike starlit
  starred starring starry starry-eyed starting startled startling starved starving statant state-controlled state-of-the-art
  state-supported stated stateless stately statesmanlike statesmanly statewide static stationary statistical stative statuary
  statuesque statute statutory staunch stay-at-home steadfast steadied steady steady-going steadying stealthy steam-powered
  steamed steaming steamy stearic steel-plated steely steep steep-sided steepish steerable stellar stellate
  stemless stemmatic stemmed stenographic stenographical stenosed stenotic stentorian step-by-step stepwise stereo stereophonic
  stereoscopic stereotyped stereotypic stereotypical sterile sterilised sterilized sterling stern sternal sternutative sternutatory
  steroidal stertorous stewed stick-in-the-mud stick-on sticking sticky stiff stiff-backed stiff-branched stiff-haired stiff-necked
  stiff-tailed stifled stifling stigmatic still stillborn stilly stilted stimulant stimulated stimulating stimulative
  stinging stingless stingy stinking stinky stinting stipendiary stippled stipulatory stirred stirring stirrup-shaped
  stitched stochastic stock stock-still stocked stockinged stocky stodgy stoic stoical stoichiometric stolid
  stoloniferous stomachal stomachic stomatal stomatous stone stone-blind stone-broke stone-cold stone-dead stone-deaf stone-gray
  stone-grey stone-sober stoned stoneless stonelike stony stony-broke stonyhearted stooped stooping stoppable stopped
  stopped-up stoppered store-bought stored-program storeyed storied storm-beaten storm-tossed stormbound stormproof stormy stout
  stout-billed stout-stemmed stouthearted stovepiped straggling straggly straight straight-backed straight-billed straight-from-the-shoulder straight-grained straight-laced
  straight-legged straight-out straightarrow straightaway straightforward straightlaced strained straining strait strait-laced straitlaced stranded
  strange strangled strapless straplike strapping strategic strategical stratified stravinskian stravinskyan straw straw-colored
  straw-coloured stray straying streaked streaky streaming streamlined streetwise strengthened strenuous strep streptococcal
  streptococcic stressed stressful stretch stretchable stretched stretchy striate stricken strict strident strikebound
  striking stringent stringy strip-mined striped stripped stripped-down stripy strong strong-arm strong-boned strong-flavored
  strong-growing strong-minded strong-scented strong-smelling strong-willed stroppy struck structural structured struggling strung strung-out
  stubbled stubbly stubborn stubby stuck stuck-up studded studied studious stuffed stuffy stumpy
  stung stunned stunning stunted stupefied stupefying stupendous stupid stuporous sturdy stygian styleless
  stylised stylish stylistic stylized styptic suasible suave sub-rosa sub-saharan subacid subacute subalpine
  subaltern subaquatic subaqueous subarctic subartesian subatomic subclavian subclinical subconscious subcortical subcutaneous subduable
  subdued subdural subfusc subgross subhuman subjacent subject subjective subjugable subjugated subjunctive sublimate
  sublimated sublime sublimed subliminal sublingual subliterary sublittoral sublunar sublunary submarine submerged submergible
  submersed submersible submissive subnormal subocean suboceanic subocular suborbital subordinate subordinating subordinative subscribed
  subscript subsequent subservient subsidiary subsidised subsidized subsonic substandard substantial substantiating substantiative substantival
  substantive substitutable substitute subsurface subterminal subterranean subterraneous subtle subtractive subtropic subtropical suburban
  suburbanised suburbanized subversive succeeding successful successive succinct succinic succulent such suchlike suckled
  suctorial sudanese sudden sudorific sudsy suety sufferable suffering sufficient suffocating suffocative suffrutescent
  suffusive sufi sugar-coated sugared sugarless sugary suggestible suggestive suicidal suitable suited sulcate
  sulfur-yellow sulfuretted sulfuric sulfurized sulfurous sulky sullen sulphur-yellow sulphuretted sulphuric sulphurous sultry
  sumatran sumerian summary summational summative summer-blooming summer-flowering summery sumptuary sumptuous sun-drenched sun-dried
  sun-loving sunbaked sunburned sunburnt sunday-go-to-meeting sundried sundry sunk sunken sunken-eyed sunless sunlit
  sunny sunrise sunset sunstruck suntanned super superable superabundant superannuated superb supercharged supercilious
  supercritical supererogatory superfatted superficial superfine superfluous superhuman superimposed superincumbent superior superjacent superlative
  superlunar superlunary supernal supernatant supernatural supernaturalist supernaturalistic supernormal supernumerary superordinate superpatriotic superposable
  supersaturated superscript supersensitised supersensitive supersensitized supersonic superstitious supervised supervisory supine supperless supple
  supplemental supplementary suppliant supplicant supplicatory supportable supported supporting supportive supposable supposed suppositional
  suppositious supposititious suppressed suppressive suppurative supranational supranormal supraocular supraorbital suprasegmental supreme surd
  sure sure-enough sure-fire sure-footed sure-handed surefooted surface surface-active surface-assimilative surface-to-air surficial surgical
  surging surly surmisable surmountable surmounted surpassing surpliced surplus surprised surprising surreal surrealistic
  surreptitious surrogate surrounded surrounding surviving susceptible suspect suspected suspended suspenseful suspensive suspicious
  sustainable sustained sustentacular susurrant susurrous svelte swagger swaggering swallow-tailed swampy swank swanky
  swart swarthy swashbuckling swayback swaybacked swazi swedish sweeping sweet sweet-breathed sweet-faced sweet-flavored
  sweet-scented sweet-smelling sweetened sweetheart sweetish swell swelled sweltering sweltry swept sweptback sweptwing
  swift swift-footed swimming swingeing swinging swingy swinish swish swishy swiss swollen swollen-headed
  swooning sword-shaped swordlike sworn sybaritic sycophantic syllabic syllabled syllogistic sylphlike sylvan symbiotic
  symbolic symbolical symmetric symmetrical sympathetic sympathomimetic sympatric sympetalous symphonic symphonious symptomatic symptomless
  synaesthetic synaptic syncarpous syncategorematic synchronal synchronic synchronised synchronized synchronous synclinal syncopated syncretic
  syncretical syncretistic syncretistical syndetic synecdochic synecdochical synergetic synergistic synesthetic synoecious synoicous synonymous
  synoptic synoptical synovial synsemantic syntactic syntactical syntagmatic synthetic synthetical syphilitic syrian syrupy
  systematic systemic systolic t-shaped tabby taboo tabu tabular tacit taciturn tacky tactful
  tactical tactile tactless tactual tadpole-shaped tagged tahitian tai tail-shaped tailed tailless taillike
  tailor-made tailored tainted taiwanese tajikistani take-away take-home taken takeout taking talebearing talented
  talentless taliped talismanic talkative talky tall tall-growing tall-stalked tallish taloned tamable tame
  tameable tamed tamil tan tangential tangerine tangible tangled tangy tanned tannic tannish
  tansy-scented tansy-smelling tantalising tantalizing tantamount tantric tantrik tanzanian taoist tape-recorded taped tapered
  tapering tapestried tapped tardive tardy target-hunting tarred-and-feathered tarry tarsal tart tartarean tartaric
  tasmanian tassel-shaped tasseled tasselled tasteful tasteless tasty tatterdemalion tattered tattling tatty taunting
  taupe taurine taut tautologic tautological tawdry tawny tawny-brown tawny-colored tawny-coloured tax-exempt tax-free
  taxable taxing taxonomic taxonomical taxpaying tea-scented teachable teal tearaway tearful tearing tearless
  teary teary-eyed teased teasing technical technical-grade technological technophilic technophobic techy tectonic tedious
  teeming teen teenage teenaged teensy teensy-weensy teentsy teeny teeny-weeny teetotal tegular telegnostic
  telegraphic telemetered teleological telepathic telephonic telescoped telescopic telling telltale tellurian telluric telocentric
  temerarious temperamental temperate tempered tempering tempest-swept tempest-tossed tempest-tost tempestuous temporal temporary temptable
  tempting ten-fold ten-membered ten-sided tenable tenacious tenanted tendencious tendentious tender tenderhearted tenderised
  tenderized tending tendinous tendril-climbing tenebrific tenebrious tenebrous tenfold tenor tense tensed tensile
  tensional tensionless tentacled tentacular tentative tenth tenuous tenured tepid teratogenic terefah terete
  terminable terminal terminated terminative terminological ternary ternate terpsichorean terrene terrestrial terrible terrific
  terrified terrifying territorial terror-stricken terror-struck terse tertian tertiary tessellated testaceous testamentary testate
  tested testicular testimonial testy tetanic tetchy tete-a-tete tethered tetragonal tetramerous tetrametric tetravalent
  teutonic texan textbook textile textual textured thai thalamocortical thalassic thalloid thallophytic thankful
  thankless thawed theatrical theban theist theistic theistical thematic thenal thenar theocratic theological
  theoretic theoretical theory-based theosophical therapeutic therapeutical thermal thermic thermionic thermodynamic thermodynamical thermoelectric
  thermoelectrical thermogravimetric thermohydrometric thermolabile thermometric thermonuclear thermoplastic thermoset thermosetting thermostatic thespian thick
  thick-billed thick-bodied thick-branched thick-haired thick-lipped thick-skinned thick-skulled thick-stemmed thickened thickening thicket-forming thickheaded
  thickset thickspread thieving thievish thimble-shaped thin thin-bodied thin-shelled thin-skinned thinkable thinking thinned
  third third-dimensional third-rate third-year thirdhand thirsty thirteen thirteenth thirtieth thirty thirty-eight thirty-eighth
  thirty-fifth thirty-first thirty-five thirty-four thirty-fourth thirty-nine thirty-ninth thirty-one thirty-second thirty-seven thirty-seventh thirty-six
  thirty-sixth thirty-third thirty-three thirty-two thistlelike thoracic thoreauvian thoriated thorn-tipped thornless thorny thorough
  thoroughbred thoroughgoing thought-provoking thoughtful thoughtless thousand thousandth thracian threadbare threaded threadlike thready
  threatened threatening three three-cornered three-d three-dimensional three-figure three-fold three-hundredth three-lane three-legged three-lipped
  three-lobed three-membered three-needled three-party three-petaled three-petalled three-piece three-ply three-pronged three-seeded three-sided three-way
  three-wheel three-wheeled three-year-old threefold threepenny threescore thriftless thrifty thrilled thrillful thrilling thriving
  throated throaty throbbing thrombosed thronged throwaway throwback thrown thrown-away thudding thumbed thumping
  thundering thunderous thunderstruck thundery thwarted thwarting thwartwise thyroid thyroidal thyrotoxic tibetan tibial
  tickling ticklish tidal tiddly tidy tie-on tied tiered tiger-striped tigerish tight tight-fitting
  tight-knit tight-laced tightfisted tightfitting tightlipped tiled tillable tilled tilted timber-framed timbered time-consuming
  time-honored time-honoured time-release time-tested timed timeless timely timeserving timeworn timid timorese timorous
  tined tingling tinkling tinkly tinned tinny tinpot tinseled tinselly tiny tip-and-run tip-tilted
  tip-up tipped tippy tipsy tiptoe tiptop tired tireless tiresome tiring titanic titillated
  titillating titled tittering titular titulary toadyish toasted tobagonian tod toed toeless toffee-nosed
  togged togolese toilet-trained toiling toilsome token tokenish tolerable tolerant toll-free tomboyish tomentose
  tomentous tonal tone-deaf toned toneless tongan tongue-in-cheek tongue-shaped tongue-tied tongued tongueless tonguelike
  tonic tonsorial tonsured too-careful too-generous too-greedy toothed toothless toothlike toothsome toothy top
  top-down top-flight top-grade top-heavy top-hole top-notch top-quality top-secret topical topknotted topless topmost
  topnotch topographic topographical topologic topological topped topping tops topsy-turvy tormented torn toroidal
  torpid torrential torrid tortious tortuous tortured torturesome torturing torturous torulose total totaled
  totalistic totalitarian totemic totipotent tottering tottery touch-and-go touchable touched touching touchy touchy-feely
  tough tough-minded tough-skinned toughened toupeed touristed touristy tousled towering towheaded toxic toxicant
  toxicologic toxicological trabeate trabeated trabecular trabeculate traceable tracheal trackable tracked trackless tractable
  tractile tractive trademarked traditional traditionalist traditionalistic tragic tragical tragicomic tragicomical trained traitorous
  tralatitious tramontane trancelike tranquil tranquilising tranquilizing tranquillising tranquillizing transactinide transalpine transatlantic transcendent
  transcendental transcontinental transcribed transcultural transcutaneous transdermal transdermic transeunt transferable transferrable transfixed transformable
  transformed transgender transgendered transient transistorised transistorized transitional transitive transitory translatable translational translucent
  translunar translunary transmissible transmittable transmitted transmontane transmundane transmutable transnational transoceanic transonic transparent
  transpiring transplacental transplantable transpolar transportable transposable transposed transsexual transuranic transversal transverse transvestic
  transvestite trapezoidal trapped trashy traumatic travel-soiled travel-stained travel-worn travelable traveled travelled traversable
  treacherous treacly treasonable treasonous treasured treated treble tree-living tree-shaped treed treeless treelike
  tref trembling tremendous tremulous trenchant trend-setting trendsetting trendy trepid trespassing trial-and-error triangular
  triangulate triassic tribadistic tribal tributary tricentenary tricentennial trichromatic trichrome tricked-out tricksy tricky
  triclinic tricolor tricuspid tricuspidate tried triennial trifid trifling trifoliate trifoliated trifoliolate trig
  trigger-happy trigonal trigonometric trihydroxy trilateral trilingual trilled trillion trillionth trilobate trilobated trilobed
  trim trimmed trimotored trinidadian trinuclear trinucleate trinucleated tripartite tripinnate tripinnated tripinnatifid triple
  triple-crown triplex triploid tripping triskaidekaphobic tritanopic trite triumphal triumphant triune trivalent trivial
  trochaic trojan trophic trophoblastic trophotropic tropic tropical trouble-free troubled troublesome troubling troublous
  trousered truant truculent true true-blue true-false true-to-life truehearted trumped-up trumpet-like trumpet-shaped truncate
  truncated trussed trusted trustful trusting trustworthy trusty truthful trying tsarist tsaristic tubal
  tubby tube-nosed tube-shaped tubed tubeless tubelike tubercular tuberculate tuberculoid tuberculous tuberous tubular
  tucked tudor tufted tumble-down tumescent tumid tumultuous tuneful tuneless tunisian tuppeny turbaned
  turbid turbinate turbulent turgid turkey-sized turkic turkic-speaking turkish turkmen turned turnip-shaped tuscan
  tusked tutelar tutelary tutorial tuxedoed twee tweedy twelfth twelve twelve-sided twentieth twenty
  twenty-eight twenty-eighth twenty-fifth twenty-first twenty-five twenty-four twenty-fourth twenty-nine twenty-ninth twenty-one twenty-second twenty-seven
  twenty-seventh twenty-six twenty-sixth twenty-third twenty-three twenty-two twiggy twiglike twilight twilit twilled twin
  twin-bedded twinkling twinkly twinned twinning twisted twisting twisty two-a-penny two-chambered two-channel two-dimensional
  two-eared two-faced two-fold two-footed two-handed two-humped two-hundredth two-lane two-leafed two-leaved two-lipped two-lobed
  two-needled two-part two-party two-piece two-ply two-pronged two-sided two-timing two-toe two-toed two-way two-wheel
  two-wheeled two-year two-year-old twofold twopenny twopenny-halfpenny twoscore tympanic tympanitic typic typical typographic
  typographical tyrannic tyrannical tyrannous tyrolean tyrolese tzarist u-shaped ubiquitous ugandan ugly ukrainian
  ulcerated ulcerative ulcerous ulnar ult ulterior ultimate ultimo ultra ultraconservative ultramarine ultramicroscopic
  ultramodern ultramontane ultranationalistic ultrasonic ultraviolet umbel-like umbellar umbellate umbelliferous umbelliform umber umbilical
  umbilicate umbrageous umbrella umbrella-shaped umbrellalike umpteen umpteenth umptieth umteen umteenth un-american un-come-at-able
  un-get-at-able unabashed unabated unable unabridged unabused unaccented unacceptable unaccepted unaccessible unaccommodating unaccompanied
  unaccountable unaccredited unaccustomed unachievable unacknowledged unacquainted unacquisitive unactable unadaptable unadapted unaddicted unaddressed
  unadjustable unadjusted unadoptable unadorned unadulterated unadventurous unadvisable unadvised unaerated unaesthetic unaffected unaffecting
  unaffectionate unaffiliated unaffixed unafraid unaged unaggressive unagitated unaided unaired unairworthy unalarming unalert
  unalienable unalike unalloyed unalterable unaltered unambiguous unambitious unamended unanalyzable unanalyzed unangry unanimated
  unanimous unannealed unannounced unanswerable unanswered unanticipated unapologetic unappareled unapparent unappealable unappealing unappeasable
  unappendaged unappetising unappetizing unappreciated unappreciative unapprehensive unapproachable unarbitrary unarguable unargumentative unarmed unarmored
  unarmoured unarticulate unarticulated unartistic unary unascertainable unascribable unashamed unasked unassailable unassertive unassignable
  unassigned unassisted unassuming unassured unasterisked unattached unattackable unattainable unattended unattired unattractive unattributable
  unauthentic unauthorised unauthorized unavailable unavailing unavenged unavoidable unavowed unawakened unaware unawed unbacked
  unbaffled unbalanced unbalconied unbanded unbaptised unbaptized unbarred unbarreled unbarrelled unbearable unbeatable unbeaten
  unbecoming unbefitting unbeholden unbeknown unbeknownst unbelievable unbelieving unbeloved unbelted unbendable unbending unbeneficed
  unbent unbiased unbiassed unbigoted unbitter unbleached unblemished unblended unblessed unblinking unbloody unblushing
  unbodied unbolted unbooked unbordered unborn unbound unbounded unbowed unbraced unbrainwashed unbranched unbranching
  unbranded unbreakable unbridgeable unbridled unbroken unbrushed unburdened unburied unburnished unbuttoned uncalled-for uncamphorated
  uncanny uncapped uncarbonated uncared-for uncaring uncarpeted uncarved uncastrated uncategorised uncategorized uncaulked uncaused
  unceasing uncensored unceremonial unceremonious uncertain uncertified unchained unchallengeable unchallenged unchangeable unchanged unchanging
  uncharacteristic uncharged uncharitable uncharted unchartered unchaste uncheckable unchecked uncheerful unchewable unchivalrous unchristian
  unchristianly unchristlike uncial uncivil uncivilised uncivilized unclad unclaimed unclassifiable unclassified unclean uncleanly
  unclear uncleared unclimbable unclipped unclogged unclothed unclouded uncluttered uncoated uncoerced uncoiled uncollected
  uncollectible uncolored uncoloured uncolumned uncombable uncombed uncombined uncomely uncomfortable uncommercial uncommercialised uncommercialized
  uncommitted uncommon uncommunicative uncomparable uncompartmented uncompassionate uncompensated uncompetitive uncomplaining uncomplete uncompleted uncomplicated
  uncomplimentary uncompounded uncomprehended uncomprehending uncomprehensible uncompromising unconcealed unconcerned unconditional unconditioned unconfessed unconfined
  unconfirmed unconformable unconformist unconfused uncongenial unconnected unconquerable unconquered unconscientious unconscionable unconscious unconsecrated
  unconsidered unconsolable unconsolidated unconstipated unconstitutional unconstrained unconstricted unconstructive unconsumed unconsummated uncontaminated uncontaminating
  uncontested uncontrived uncontrollable uncontrolled uncontroversial unconventional unconverted unconvertible unconvinced unconvincing uncooked uncool
  uncooperative uncoordinated uncordial uncorrectable uncorrected uncorrelated uncorroborated uncorrupted uncounted uncoupled uncousinly uncouth
  uncovered uncrannied uncreased uncreative uncritical uncropped uncrossed uncrowded uncrowned uncrystallised uncrystallized unctuous
  uncultivable uncultivatable uncultivated uncultured uncurbed uncured uncurled uncurtained uncurved uncurving uncut undamaged
  undatable undated undaunted undeceived undecided undecipherable undeciphered undeclared undecomposable undecomposed undecorated undedicated
  undefeated undefendable undefended undeferential undefiled undefinable undefined undelineated undemanding undemocratic undemonstrative undeniable
  undenominational undependable undepicted under-the-counter under-the-table underactive underage underarm underbred underclass underclothed undercoated
  undercover underdeveloped underdone underdressed undereducated underemployed underfed underground underhand underhanded underhung underivative
  underived underlying undermanned undermentioned undernourished underpopulated underprivileged undersea undersealed undersexed undershot undersize
  undersized underslung understaffed understandable understanding understated understood underwater underway underweight undescended undescriptive
  undeserved undeserving undesigned undesirable undesired undesiring undesirous undestroyable undetectable undetected undeterminable undetermined
  undeterred undeveloped undeviating undiagnosable undiagnosed undifferentiated undigested undignified undiluted undiminished undimmed undiplomatic
  undirected undiscerning undischarged undisciplined undisclosed undiscouraged undiscoverable undiscovered undiscriminating undisguised undismayed undisputable
  undisputed undissolved undistinguishable undistinguished undistorted undistributed undisturbed undiversified undividable undivided undoable undocumented
  undogmatic undogmatical undomestic undomesticated undone undrained undramatic undraped undrawn undreamed undreamt undressed
  undried undrinkable undue undulant undulate undulatory undutiful undyed undying undynamic uneager unearned
  unearthly uneasy uneatable uneconomic uneconomical unedifying unedited uneducated uneffective unelaborate unelaborated unembarrassed
  unembellished unembodied unemotional unemphatic unemployable unemployed unenclosed unencouraging unencumbered unended unending unendowed
  unendurable unenergetic unenforceable unenforced unengaged unenlightened unenlightening unenlivened unenrgetic unenterprising unenthusiastic unentitled
  unenviable unequal unequaled unequalised unequalized unequalled unequipped unequivocal unerasable unerect unerring unessential
  unestablished unethical uneven uneventful unexacting unexampled unexceeded unexcelled unexceptionable unexceptional unexchangeable unexcitable
  unexcited unexciting unexclusive unexcused unexhausted unexpansive unexpected unexpendable unexpended unexpired unexplainable unexplained
  unexploded unexploited unexplorative unexploratory unexplored unexportable unexpressed unexpressible unexpressive unexpurgated unextended unfaceted
  unfading unfailing unfair unfaithful unfaltering unfamiliar unfashionable unfastened unfastidious unfathomable unfathomed unfattened
  unfavorable unfavourable unfearing unfeasible unfeathered unfed unfeeling unfeigned unfeminine unfenced unfermented unfertile
  unfertilised unfertilized unfettered unfilled unfilmed unfinished unfirm unfit unfitting unfixed unflagging unflappable
  unflattering unflavored unflavoured unflawed unfledged unflinching unfluctuating unflurried unflustered unfocused unfocussed unforbearing
  unforced unforceful unforeseeable unforeseen unforesightful unforested unforethoughtful unforfeitable unforgettable unforgivable unforgiving unformed
  unfortunate unfounded unframed unfree unfrequented unfretted unfriendly unfrightened unfrosted unfrozen unfruitful unfueled
  unfulfilled unfunctional unfunded unfunny unfurnished unfurrowed ungainly ungallant ungarbed ungarmented ungathered ungeared
  ungenerous ungentle ungentlemanlike ungentlemanly ungetatable unglamorous unglamourous unglazed ungodly ungovernable ungoverned ungraceful
  ungracious ungraded ungrammatical ungrasped ungrateful ungratified ungratifying ungreased ungregarious ungroomed ungrudging ungual
  unguaranteed unguarded unguiculate unguiculated unguided ungulate ungulated ungummed ungusseted unhallowed unhampered unhappy
  unhardened unharmed unharmonious unhatched unhazardous unheaded unhealed unhealthful unhealthy unhearable unheard unheard-of
  unhearing unheated unheeded unheeding unhelpful unheralded unhesitating unhewn unhindered unhinged unholy unhomogenised
  unhomogenized unhoped unhoped-for unhopeful unhuman unhumorous unhurried unhurt unhygienic uniate unicameral unicellular
  unicuspid unidentifiable unidentified unidimensional unidirectional unifacial unified unifilar unifoliate uniform uniformed unifying
  unilateral unilluminated unilluminating unimaginable unimaginative unimagined unimodal unimpaired unimpassioned unimpeachable unimpeded unimportant
  unimposing unimpregnated unimpressed unimpressionable unimpressive unimprisoned unimproved unincorporated unindustrialised unindustrialized uninebriated uninfected
  uninflected uninfluenced uninfluential uninformative uninformed uninhabitable uninhabited uninhibited uninitiate uninitiated uninjectable uninjured
  uninominal uninquiring uninquisitive uninspired uninspiring uninstructed uninstructive uninsurable uninsured unintegrated unintelligent unintelligible
  unintended unintentional uninterested uninteresting uninterrupted unintimidated unintoxicated unintrusive uninucleate uninventive uninvited uninviting
  uninvolved union unionised unionized uniovular uniovulate uniparous unipolar unique unironed unisex unisexual
  unitarian unitary united univalent univalve universal universalist universalistic univocal unjointed unjust unjustifiable
  unjustified unkempt unkept unkeyed unkind unkindled unkindly unknowable unknowing unknowledgeable unknown unlabeled
  unlabelled unlaced unladylike unlamented unlatched unlaureled unlaurelled unlawful unleaded unlearned unleavened unlettered
  unlicenced unlicensed unlifelike unlighted unlikable unlike unlikeable unlikely unlimited unlined unlipped unlisted
  unlit unliterary unlittered unlivable unliveable unliveried unloaded unlobed unlocated unlocked unlogical unlooked-for
  unlovable unloved unlovely unloving unlubricated unlucky unmade unmalicious unmalleable unmalted unmanageable unmanful
  unmanlike unmanly unmanned unmannered unmannerly unmapped unmarked unmarketable unmarred unmarried unmatchable unmatched
  unmated unmeasurable unmeasured unmechanical unmechanised unmechanized unmediated unmedical unmedicative unmedicinal unmelodic unmelodious
  unmelted unmemorable unmentionable unmercenary unmerchantable unmerciful unmerited unmeritorious unmethodical unmilitary unmindful unmined
  unmingled unmistakable unmitigable unmitigated unmixable unmixed unmoderated unmodernised unmodernized unmodifiable unmodified unmodulated
  unmolested unmortgaged unmotivated unmotorised unmotorized unmourned unmovable unmoved unmoving unmown unmusical unmutilated
  unmyelinated unnameable unnamed unnatural unnaturalised unnaturalized unnavigable unnecessary unneeded unneighborly unneighbourly unnerved
  unnerving unneurotic unnotched unnoted unnoticeable unnoticed unnourished unnumberable unnumbered unnumerable unobjectionable unobjective
  unobligated unobliging unobservable unobservant unobserved unobstructed unobtainable unobtrusive unobvious unoccupied unoffending unofficial
  unoiled unopen unopened unopposable unopposed unordered unorganised unorganized unoriented unoriginal unornamented unorthodox
  unostentatious unowned unoxygenated unpackaged unpaid unpainful unpaintable unpainted unpaired unpalatable unparallel unparalleled
  unpardonable unparented unparliamentary unpartitioned unpassable unpasteurised unpasteurized unpatented unpatriotic unpatronised unpatronized unpatterned
  unpaved unpeaceable unpeaceful unpeopled unperceivable unperceived unperceiving unperceptive unperformed unpermed unpermissive unperplexed
  unpersuadable unpersuaded unpersuasive unperturbed unpictured unpicturesque unpierced unpigmented unpillared unpitying unplaced unplanned
  unplanted unplayable unplayful unpleasant unpleasant-smelling unpleasing unpledged unploughed unplowed unplumbed unpointed unpolished
  unpolitical unpolluted unpompous unpopular unpopulated unportable unposed unpotted unpowered unpracticed unpractised unprecedented
  unpredictable unpredicted unpredictive unprejudiced unpremeditated unprepared unprepossessing unpresentable unpresidential unpressed unpretending unpretentious
  unpreventable unpriestly unprincipled unprintable unproblematic unprocessed unprocurable unproductive unprofessional unprofitable unprogressive unpromised
  unpromising unprompted unpronounceable unprophetic unpropitious unprotected unprotective unprovable unproved unproven unprovocative unprovoked
  unprovoking unpublishable unpublished unpunctual unpunished unpurified unqualified unquenchable unquestionable unquestioned unquestioning unquiet
  unquotable unraised unranked unratable unratified unreachable unreached unreactive unread unreadable unready unreal
  unrealised unrealistic unrealizable unrealized unreasonable unreasoning unreassuring unreceptive unreciprocated unrecognisable unrecognised unrecognizable
  unrecognized unreconcilable unreconciled unreconstructed unrecorded unrecoverable unredeemable unredeemed unreduced unrefined unreflected unreflective
  unreformable unreformed unrefreshed unregenerate unregenerated unregistered unregretful unregretting unregulated unrehearsed unrelated unrelaxed
  unreleased unrelenting unreliable unrelieved unremarkable unremarked unremedied unremitting unremorseful unremunerative unrenewable unrenewed
  unrentable unrepaired unrepeatable unrepentant unreplaceable unreportable unreported unrepresentative unrepressed unreproducible unrequested unrequited
  unresentful unreserved unresistant unresisting unresolvable unresolved unrespectable unresponsive unrested unrestrained unrestricted unrestrictive
  unretentive unretrievable unrevealed unreverberant unrevised unrevived unrewarded unrewarding unrhetorical unrhymed unrhythmic unrhythmical
  unrifled unrigged unrighteous unrimed unripe unripened unrivaled unrivalled unromantic unroofed unrouged unruffled
  unruly unsaddled unsafe unsaid unsalable unsalaried unsaleable unsalted unsanctified unsanctioned unsanded unsanitary
  unsaponified unsarcastic unsated unsatiable unsatiated unsatisfactory unsatisfiable unsatisfied unsatisfying unsaturated unsaved unsavory
  unsavoury unscalable unscathed unscheduled unscholarly unschooled unscientific unscripted unscrupulous unsealed unseamanlike unseamed
  unseasonable unseasoned unseaworthy unsectarian unsecured unseductive unseeable unseeded unseeing unseemly unseen unseeyn
  unsegmented unsegregated unselected unselective unselfconscious unselfish unsensational unsent unsentimental unserviceable unservile unsettled
  unsexed unsexy unshackled unshaded unshadowed unshakable unshaken unshaped unshapely unshapen unshared unsharpened
  unshaved unshaven unsheared unsheathed unshelled unshielded unshockable unshod unshoed unshorn unshrinkable unshrinking
  unshuttered unsighted unsightly unsigned unsilenced unsinkable unsized unskilled unskillful unsleeping unsloped unsmiling
  unsmooth unsmoothed unsnarled unsociable unsocial unsoiled unsold unsoldierly unsolicited unsoluble unsolvable unsolved
  unsophisticated unsorted unsought unsound unsoundable unsounded unsoured unsown unspaced unsparing unspeakable unspecialised
  unspecialized unspecific unspecified unspectacular unspent unspoiled unspoilt unspoken unsporting unsportsmanlike unspotted unstable
  unstaged unstained unstarred unstated unstatesmanlike unsteady unsterilised unsterilized unstilted unstimulating unstinted unstinting
  unstirred unstoppable unstoppered unstrained unstratified unstressed unstructured unstrung unstuck unstudied unstudious unstylish
  unsuasible unsubdivided unsubduable unsubdued unsubmissive unsubstantial unsubstantiated unsubtle unsuccessful unsufferable unsugared unsuitable
  unsuited unsullied unsung unsupervised unsupportable unsupported unsupportive unsuppressed unsure unsurmountable unsurpassable unsurpassed
  unsurprised unsurprising unsusceptible unsuspected unsuspecting unsuspicious unswayed unsweet unsweetened unswept unswerving unsworn
  unsyllabic unsyllabled unsymbolic unsymmetric unsymmetrical unsympathetic unsympathising unsympathizing unsynchronised unsynchronized unsynchronous unsystematic
  untactful untagged untainted untalented untalkative untamed untangled untanned untaped untapped untarnished untasted
  untaught untaxed untechnical untellable untempered untempting untenable untenanted untended untested untethered unthankful
  unthawed untheatrical unthematic unthinkable unthinking unthought unthought-of unthoughtful unthreatening untidy untied untilled
  untimbered untimely untipped untired untiring untitled untoasted untold untoothed untouchable untouched untoughened
  untoward untraceable untracked untraditional untrained untrammeled untrammelled untransferable untranslatable untransmutable untraveled untravelled
  untraversable untraversed untreated untried untrimmed untrod untrodden untroubled untrue untrusting untrustworthy untrusty
  untruthful untucked untufted untuneful unturned untutored untwisted untypical ununderstood unusable unuseable unused
  unusual unutterable unuttered unvaccinated unvalued unvaned unvanquishable unvanquished unvaried unvarnished unvarying unveiled
  unvendible unvented unventilated unverbalised unverbalized unverifiable unverified unversed unvigilant unvindictive unvitrified unvoiced
  unvoluntary unvulcanised unvulcanized unwanted unwarmed unwarrantable unwarranted unwary unwashed unwatchful unwavering unwaxed
  unweaned unwearable unwearied unweary unwearying unweathered unwebbed unwed unwedded unwelcome unwell unwholesome
  unwieldy unwilled unwilling unwise unwished unwished-for unwitting unwomanly unwonted unwooded unworkable unworkmanlike
  unworldly unworried unworthy unwounded unwoven unwrapped unwrinkled unwritten unyielding up-and-coming up-to-date up-to-the-minute
  upbeat upbound upcoming upcountry upcurved upended upfield upfront upland uplifted upmarket upmost
  upper upper-class upper-level upper-lower-class upper-middle-class uppercase uppermost uppish uppity upraised upright uproarious
  upscale upset upsetting upside-down upstage upstair upstairs upstanding upstart upstream uptight uptown
  upturned upwind uraemic urban urbane urbanised urbanized urceolate uremic urethral urgent uric
  uricosuric urinary urn-shaped urogenital ursine uruguayan usable useable used useful useless user-friendly
  usual usufructuary usurious uterine utile utilised utilitarian utility utility-grade utilizable utilized utmost
  utopian utter utterable uttered uttermost uveal uveous uvular uxorial uxorious uzbekistani v-shaped
  vacant vaccinated vacillant vacillating vacuolate vacuolated vacuous vagabond vagal vagile vaginal vagrant
  vague vain vainglorious valedictory valent valetudinarian valetudinary valiant valid validated validating validatory
  valorous valuable valued valueless valved valvular vaned vanilla vanilla-scented vanished vanquishable vapid
  vaporific vaporish vaporizable vaporized vaporous vapourific vapourisable vapourised vapourish vapourous variable variant
  varicelliform varicolored varicoloured varicose varied variegated variform variolar variolic variolous various varnished
  varying vascular vase-shaped vasiform vasomotor vast vatic vatical vaulted vaulting vedic vegetal
  vegetational vegetative vegetive vehement vehicular veiled veinal veined veinlike velar velvet velvet-textured
  velvety velvety-furred velvety-haired velvety-plumaged velvety-skinned venal vendable vendible venerable venerating venereal venetian
  venezuelan vengeful venial venomed venomous venose venous vented ventilated ventilatory ventral ventricose
  ventricous ventricular venturesome venturous veracious verbal verbalised verbalized verbatim verbose verboten verdant
  veridical verifiable verificatory verified verifying verisimilar veritable vermicular vermiculate vermiculated vermiform vermilion
  vermillion verminous vernacular vernal verrucose versatile versed vertebral vertebrate vertical verticillate verticillated
  vertiginous very vesical vesicant vesicatory vesicular vestal vested vestiary vestibular vestigial vestmental
  vestmented veteran veterinary vexatious vexed vexing viable viatical vibrant vibrational vibratory vibrionic
  vicarial vicarious vice-presidential vicenary vicennial viceregal vicinal vicious victimised victimized victorian victorious
  viennese vietnamese viewable viewless vigesimal vigilant vigorous vii viii vile villainous vinaceous
  vincible vindicated vindicatory vindictive vinegarish vinegary vinous violable violated violative violent violet
  violet-black violet-blue violet-colored violet-coloured violet-flowered violet-pink violet-purple violet-scented violet-streaked violet-tinged violet-tinted viral
  virgin virginal viricidal virile virological virtual virtuoso virtuous virucidal virulent visaged visceral
  viscid viscoelastic viscometric viscosimetric viscous viselike visible visionary visored visual visualised visualized
  vital vitalizing vitiated vitiliginous vitreous vitrified vitriolic vituperative viva-voce vivace vivacious vivid
  viviparous vixenish vocal vocalic vocational vocative vociferous voguish voiced voiceless void voidable
  volant volar volatile volatilisable volatilised volatilizable volatilized volcanic volitional voltaic voltarean voltarian
  voluble volumed volumetric volumetrical voluminous voluntary volunteer voluptuary voluptuous volute voluted voracious
  voteless votive vowellike voyeuristic voyeuristical vulcanised vulcanized vulgar vulnerable vulpecular vulpine vulturine
  vulturous vulval vulvar w-shaped wacky wafer-like wafer-thin wage-earning waggish wagnerian wailful wailing
  wainscoted waist-length waiting wakeful wakeless waking walk-in walk-on walk-to walk-up walking walleyed
  walloping wan wandering waning wanted wanting wanton war-ridden war-torn war-worn warlike warm
  warm-blooded warm-toned warmed warmhearted warming warning warped warring warriorlike wartlike warty wary
  wash-and-wear washable washed washed-out washed-up washingtonian washy wasp-waisted waspish waste wasted wasteful
  watchful water-cooled water-insoluble water-loving water-repellent water-resistant water-soluble water-washed waterborne watercress watered waterless
  waterlogged watermelon-shaped waterproof waterproofed watertight waterworn watery watery-eyed wavelike wavering wavy wavy-grained
  waxed waxen waxing waxlike waxy way-out wayfaring wayward weak weak-kneed weak-stemmed weakened
  weakening weakly wealthy weaned weaponed weaponless weapons-grade wearable wearied wearing wearisome weary
  wearying weasel-worded weather weather-beaten weather-bound weather-stripped weathered weatherly weatherproof weatherworn web-footed web-toed
  webbed webby weblike wed wedded wedge-shaped wedged wee weedless weedy weeklong weekly
  weensy weeny weeping weepy weighted weightless weighty weird welcome welcoming welfare-statist welfarist
  well well-adjusted well-advised well-appointed well-balanced well-behaved well-bound well-branched well-bred well-chosen well-conducted well-connected
  well-defined well-disposed well-done well-dressed well-educated well-endowed well-favored well-favoured well-fed well-fixed well-formed well-found
  well-founded well-groomed well-grooved well-grounded well-heeled well-informed well-intentioned well-kept well-knit well-known well-lighted well-lined
  well-made well-mannered well-marked well-meaning well-meant well-mined well-nourished well-off well-ordered well-preserved well-proportioned well-qualified
  well-read well-rounded well-set well-shaven well-situated well-spoken well-thought-of well-timed well-to-do well-tried well-turned well-wishing
  well-worn wellborn welsh wesleyan west west-central westbound westerly western westernmost westmost westside
  westward wet whacked whacking whacky whatsoever wheaten wheel-like wheeled wheelless wheezing wheezy
  whimsical whiney whiny whiplike whipping whippy whirring whiskered whiskerless whiskery whispered whispering
  white white-blotched white-bread white-collar white-edged white-flowered white-haired white-hot white-lipped white-livered white-pink white-ribbed
  white-seeded white-shoe white-streaked white-tie whitened whitewashed whitish whole whole-souled whole-wheat wholehearted wholemeal
  wholesale wholesome whopping whorled wiccan wicked wide wide-angle wide-awake wide-cut wide-eyed wide-open
  wide-ranging wide-screen wideband widespread widowed wieldy wifelike wifely wigged wiggly wigless wild
  wild-eyed wildcat wilful willful willing willowy wilsonian wilted wily wimpish wimpy windblown
  windburned windburnt winded winding windless windswept windup windward windy wine-red winey wing-shaped
  winged wingless winglike winking winless winning winsome winter-blooming winter-flowering wintery wintry winy
  wire-haired wired wireless wiry wiry-coated wiry-stemmed wise wished-for wishful wishy-washy wisplike wispy
  wistful witching witchlike with-it withdrawn withered withering witless wittgensteinian witting witty wizard
  wizardly wizen wizened wobbling wobbly woebegone woeful wolf-sized wolfish wolflike womanish womanlike
  womanly womb-to-tomb won wonder-struck wonderful wondering wonderworking wondrous wonky wonted wood-burning wood-fired
  wooded wooden wooden-headed woodsy woody woody-stemmed woolen woolgathering woollen woolly woolly-haired woolly-headed
  woolly-stemmed wooly wooly-haired wooly-minded woozy word-blind word-of-mouth word-perfect wordless wordsworthian wordy work-shy
  workable workaday working working-class workmanlike world world-class world-shaking world-shattering world-weary world-wide worldly
  worldly-minded worldly-wise worldwide worm-eaten worm-shaped wormlike wormy worn worn-out worried worrisome worrying
  worse worsened worsening worshipful worshipped worst worth worthful worthless worthwhile worthy would-be
  wound wounded wounding woven wraithlike wrapped wrathful wrecked wrenching wretched wriggling wriggly
  wrinkle-resistant wrinkled wrinkleless wrinkleproof wrinkly writhed writhen writhing written wrong wrong-side-out wrongful
  wrongheaded wroth wrothful wrought wry wysiwyg x-linked xanthous xci xcii xciii xciv
  xcl xcv xcvi xcvii xcviii xenogeneic xenophobic xeric xerographic xerophytic xii xiii
  xiv xix xli xlii xliii xliv xlv xlvi xlvii xlviii xvi xvii
  xviii xxi xxii xxiii xxiv xxix xxv xxvi xxvii xxviii xxx xxxi
  xxxii xxxiii xxxiv xxxv xxxvi xxxvii xxxviii y-shaped yankee yarn-spinning yawning year-around
  year-end year-round yearlong yearly yearned-for yeastlike yeasty yeatsian yelled yellow yellow-banded yellow-beige
  yellow-bellied yellow-brown yellow-gray yellow-green yellow-grey yellow-marked yellow-orange yellow-spotted yellow-striped yellow-tinged yellow-tipped yellow-white
  yellowed yellowish yellowish-beige yellowish-gray yellowish-grey yellowish-orange yellowish-white yemeni yielding yogic yogistic yokel-like
  yokelish yon yonder young young-bearing young-begetting younger youngish youthful yucky yugoslav yugoslavian
  yuman yummy zaftig zairean zairese zambian zany zapotec zealous zenithal zero zeroth
  zestful zesty zig-zag zigzag zillion zimbabwean zionist zippy zodiacal zoftig zoic zolaesque
  zonal zonary zoological zoonotic zoophagous zoroastrian zygodactyl zygomatic zygomorphic zygomorphous zygotic zymoid
  zymolytic zymotic

otherwise use broad-clause
  accent accentuate accept accomplish account achieve acknowledge add admit adumbrate adventure advertise
  advise advocate affirm agnise agnize agree allege animadvert announce answer anticipate apologise
  apologize append appreciate apprehend apprise apprize approximate argue arrange ascertain ask assert
  asseverate assume assure attain attest augur aver avow ballyhoo bare bark beef
  begrudge believe bellyache bet bitch blubber blunder blurt bluster boast bottom brag
  bruit bulletin cable cackle calculate certificate chance check choose cipher claim cognise
  cognize comment compass complain comprehend compute concede conclude concur condition confess confirm
  confute conjecture connote contend contest corroborate count counter croak cross-check crow cry
  cypher daydream debate decide declare decree deduce deduct deem deliberate demand demonstrate
  denote deny depone depose derive describe designate desire detect determine disclose discover
  disprove disregard dissemble divine divulge dogmatise dogmatize doubt dream echo ejaculate elicit
  emphasise emphasize enact endorse enjoin ensure enthuse envisage envision establish estimate evaluate
  evidence exact exclaim expect explain explicate expose expostulate extrapolate fancy fantasise fantasize
  fantasy fathom fear feel feign ferret figure find forebode forecast foreknow foreordain
  foresee foretell forget gamble gas gasconade gauge gazette generalise generalize gloat gnarl
  grant grasp gripe grizzle groan grok grouse grumble grunt guarantee guess guesstimate
  hazard hear heliograph hint hiss holler hope hypothecate hypothesise hypothesize ideate ignore
  image imagine imply indicate indorse infer ingeminate insinuate instruct insure interject interpose
  intimate intuit iterate judge know kvetch learn lilt lodge marvel maunder mention
  mind moan moot mumble murmur mussitate mutter negate note notice notify object
  observe opine oppugn opt ordain order outcry overemphasise overemphasize overstress parrot particularise
  particularize penetrate perceive petition picture pipe plain plead pledge plight point posit
  postulate pray preach predestinate predestine predetermine predicate predict prefer preordain presume presuppose
  pretend previse proclaim profess prognosticate promise promulgate prophesy protest prove provide publicise
  publicize punctuate purpose question quetch quip rasp re-emphasise re-emphasize read reaffirm realize
  reason reassert reassure recall reckon recognize recollect recommend reconfirm reconstruct record regret
  reiterate reject rejoin relate remark remember repeat reply report repress repugn request
  resent resolve respond restate retell retort retrace reveal rhapsodise rhapsodize riposte risk
  roar rule rumor rumour savvy say seal see sense set sham shew
  shout show shriek shrill sibilate sigh signify siss sizz snap snarl snivel
  snub specialise specialize specify speculate squawk stargaze state stipulate stress substantiate suggest
  suppose surmise suspect swan swash swear teach telegraph tell testify theorise theorize
  think thunder tout translate triumph trust underline underscore understand unwrap urge vaticinate
  vaunt venture verify visualise visualize volunteer vote vouch vow wager want warn
  weigh whine whisper will wire wish witness woolgather worry write yammer yawp

otherwise use broad-ditransitive
  abnegate accord address adjudge advance airmail allot allow allowance appoint ask assign
  award baptise baptize begrudge bequeath bid bill brand bung cable call charge
  christen cite commit concede consecrate convey cost create declare dedicate deem delegate
  demo demonstrate deny depute designate devote distribute dub e-mail email enquire envy
  exhibit express-mail facsimile fax fee feed finagle forgive forward gift give grant
  hand hold indicate inquire judge label leak lease leave lend let loan
  mail make manage name netmail nickname nominate offer owe pardon pass pay
  point portion post present proclaim proffer promise pronounce propose quote radio reach
  read reallot rededicate refund refuse reimburse remit render rent repay reserve return
  save sell show slip sneak spam spare spoonfeed teach telefax telegraph telex
  tell tender throw thrust tip unteach vouchsafe wangle will wire wish write
  yield

otherwise use broad-gerund
  abstain approach attempt avoid await ban bask begin cease commence complete contemplate
  continue dabble desist die discontinue enjoy entertain expect finish hope keep like
  mulct plan prefer proceed propose quit recall recollect recommence reconsider refrain regret
  relish remember risk savor scheme smatter start stop supplicate undertake wait

otherwise use broad-infinitive
  acquaint adore agree aim ambition anticipate appear ask aspire assay attempt begin
  bother care cease choose collude commence concur condescend conspire continue contract contrive
  decline deign demand descend design desire dissemble dread elect endeavor endeavour enjoy
  essay expect facilitate fail fear feign forget fund-raise fundraise grope guarantee happen
  help hesitate holler incline intend introduce know labor labour larn lean learn
  like look love manage neglect offer omit overleap overlook persist plan prepare
  presume pretend pretermit proceed promise propose prove purport purpose race re-introduce re-start
  ready recommence refuse regret reintroduce resolve restart resume seek seem serve service
  sham sign start stop strive succeed swear tend threaten try tug undertake
  unlearn volunteer vow waffle wait want waver wish

otherwise use broad-linking
  act appear become behave compact excavate fall fare feel get go grow
  look plead proceed prove rate read remain resonate savor savour seem smell
  sound stand stay taste unearth

otherwise use broad-object-infinitive
  actuate adjure advise advocate allow allure apply apprise apprize ask assure authorise
  authorize badger beg beseech bid can cause certify clamor coach coerce command
  commission commit compel condition conjure consecrate counsel countenance dare dedicate defy destine
  devote direct disallow disincline displace dispose disqualify doom employ encourage enjoin entitle
  entreat evaluate exhort expect fate forbid force get guess hale imagine impel
  implore incite indispose induce inspire instigate instruct intend interdict judge let licence
  license motivate nag nix nudge obligate oblige opine order permit persuade petition
  pray preach press pressure prohibit promise prompt propel proscribe provoke push qualify
  reckon rede rededicate reduce remind request require requisition sack schedule see sentence
  slate stimulate suppose teach tempt think threaten trust unteach urge use utilise
  utilize veto want witness

otherwise use broad-question
  ascertain ask bethink cogitate consider debate decide deliberate determine enquire foreordain hesitate
  influence inquire investigate moot pause predestine predetermine preordain query question regulate shape
  study waffle waver wonder

otherwise use broad-transitive
  abacinate abandon abase abash abate abbreviate abduce abduct abet abhor abide abjure
  ablactate ablate abnegate abolish abominate abort abound abrade abrase abridge abrogate abscise
  absent absolve absorb abstract abuse abut aby abye accelerate accent accentuate accept
  access accession acclaim accommodate accompany accomplish accord accost account accouter accoutre accredit
  accrete accrue accumulate accurse accuse accustom ace acerbate acetify acetylate acetylise acetylize
  achieve achromatise achromatize acid-wash acidify acidulate acknowledge acquaint acquire acquit act action
  activate actualise actualize actuate acuminate ad-lib adapt add addict addle address adduce
  adhere adjoin adjourn adjudicate adjure adjust admeasure administer administrate admire admit admix
  admonish adopt adore adorn adsorb adulate adulterate adumbrate advance advantage advect adventure
  advert advertise advertize advise advocate aerate aerify aerosolise aerosolize affect affiance affirm
  affix afflict afford afforest affranchise affright affront age agenise agenize agglomerate aggrade
  aggrandise aggrandize aggravate aggregate aggrieve aggroup agitate agnise agnize agonise agonize aid
  ail aim air air-condition air-cool air-drop air-freight air-ship air-slake airbrush airfreight airlift
  airmail airt alarm alchemise alchemize alcoholise alcoholize alert alibi alien alienate align
  aliment aline alkalify alkalinise alkalinize alkalise alkalize allay allege allegorise allegorize alleviate
  allocate allot allow alloy allure ally alphabetise alphabetize alter alternate aluminise aluminize
  amalgamate amass amaze ambuscade ambush ameliorate amend amerce americanise americanize ammoniate ammonify
  amnesty amortise amortize amount amplify amputate amuse anaesthetise anaesthetize analyse analyze anastomose
  anathematise anathematize anathemise anathemize anatomise anatomize anchor ancylose anele anesthetise anesthetize anger
  angle angle-park anglicise anglicize anguish angulate animalise animalize animate animise animize ankylose
  anneal annex annihilate annotate announce annoy annul annunciate anodise anodize anoint answer
  antagonise antagonize ante antecede antedate anthologise anthologize anthropomorphise anthropomorphize anticipate antiquate antique
  antisepticize ape apologise apologize apostatise apostatize apostrophise apostrophize apotheose apotheosise apotheosize appal
  appall apparel appeal appease append apperceive applaud applique apply appoint apportion appose
  appraise appreciate apprehend apprentice apprise apprize approach approbate appropriate approve approximate aquatint
  arc arch archaise archaize archive argue arm armor armour aromatise aromatize arouse
  arraign arrange array arrest arrogate arterialise arterialize article articulate ascend ascertain ascribe
  ash ask asperse asphalt asphyxiate aspirate assail assassinate assault assay assemble assert
  assess asseverate assibilate assign assimilate assist associate assoil assort assuage assume assure
  asterisk astonish astound astringe astrogate atom-bomb atomise atomize atone attach attack attain
  attaint attemper attempt attend attenuate attest attire attract attribute attune auction auctioneer
  audit augment augur aurify auscultate auspicate authenticate author authorise authorize autoclave autograph
  automate automatise automatize autotomise autotomize avail avenge aver average avert avianise avianize
  aviate avoid avouch avow avulse await awaken award awe axe azure babbitt
  babble baby baby-sit back backcross backdate background backhand backslap backstitch bacterise bacterize
  badge badger badmouth baffle bag bail bait bake balance bale balkanise balkanize
  ball ballast ballyhoo ballyrag bamboozle ban band bandage bandy bang banish bank
  bankroll bankrupt banquet baptise baptize bar barb barbarise barbarize barbecue barbeque bard
  barde bare barge bark baronetise baronetize barrack barrage barrel barricade barricado base
  bash basify bask bastardise bastardize baste bastinado bat batch bate batfowl bath
  bathe batik batten batter battle bawl bay bayonet beacon bead beak beam
  bean bear beard beat beatify beautify becalm bechance becharm beckon becloud become
  bed bedamn bedaub bedaze bedazzle bedeck bedevil bedew bedight bedim bedizen bedraggle
  beep beeswax beetle befall befit befog befool befoul befriend befuddle beg beget
  beggar begild begin begrime beguile behave behead behold bejewel belabor belabour belay
  beleaguer belie believe belittle bell bellow belly-land belong belt bemire bemoan bemock
  bemuse bench bend benday benefact benefice beneficiate benefit benficiate benight benumb beplaster
  bequeath berate bereave berth beseech beseem beset beshrew besiege besmear besmirch besot
  bespangle bespatter bespeak bespeckle bespot besprinkle best bestialise bestialize bestir bestow bestrew
  bestride bet bethink betide betoken betray betroth better bevel bewail beware bewhisker
  bewilder bewitch bewray bias bid biff bight bilge bilk bill billet bin
  bind bioassay birch birdlime birl birle birth bisect bite bitt bitter bituminise
  bituminize black blackball blacken blackguard blackjack blacklead blacklist blackmail blacktop blackwash blame
  blanch blandish blank blanket blare blaspheme blast blaze blazon bleach blear bleed
  blemish blend bless blight blind blindfold blindside blink blinker blister blitz bloat
  blob block blockade blog blood bloody blot blotch blow blubber bludgeon blue-pencil
  blueprint bluff blunder blunt blur blurt board boast bob bobble bode bodge
  body bodypaint bog boggle boil boldface bollix bollocks bolshevise bolshevize bolster bolt
  bomb bombard bombproof bond bonderise bonderize bone bonk bonnet boo book boom
  boost boot bootleg bootstrap bop border bore borrow bosom boss botch bother
  bottle bottlefeed bottleneck bottom bounce bound bouse bow bowdlerise bowdlerize bower bowl
  bowse box boycott brace bracket brad braid brail braille brain brainwash braise
  brake brand brandish brandmark brattice brave bravo bray braze brazen breach bread
  break breakfast bream breast breastfeed breathalyse breathalyze breathe breed brevet brew bribe
  bridge bridle brief brigade brighten brim brine bring bristle broach broadcast broaden
  broadside brocade broider broil broker bromate brominate bronze brooch brook broom browbeat
  brown brown-nose browse bruise brush brutalise brutalize bubble buck bucket buckle buckram
  buff buffalo buffer buffet bug bugger bugle build bulge bulk bull bulldog
  bulldoze bulletin bulletproof bully bullyrag bulwark bum bumble bump bunch bunco bundle
  bung bungle bunk bunker bunt buoy bur burden burglarise burglarize burgle burke
  burl burlesque burn burnish burr burst burthen bury bus bush bushel bushwhack
  buss bust busy butcher butt butt-weld butter butterfly button buttonhole buttress buttweld
  butylate buy buzz bypass cabbage cabin cable cache cackle cadge cage cake
  calcify calcimine calcine calculate calendar calender calibrate caliper calk call calliper callous
  callus calm calumniate camber camouflage camp campaign camphorate can canal canalise canalize
  cancel candle candy cane canker cannibalise cannibalize cannonade cannulate cannulise cannulize canoe
  canonise canonize canoodle canopy cant cantilever cantillate canton canulate canvas canvass cap
  capacitate caparison capitalise capitalize caponise caponize capsulate capsule capsulise capsulize captain caption
  captivate capture caramelise caramelize carbonate carbonise carbonize carboxylate carburet carburise carburize card
  care caress caricature carjack cark carmine carnalise carnalize carol carpet carry cart
  cartoon carve cascade case cash cashier casket cast castigate castle castrate cat
  catabolise catabolize catalog catalogue catalyse catalyze catapult catcall catch catechise catechize categorise
  categorize catenate catenulate cater cathect catheterise catheterize catholicise catholicize caulk cause causeway
  cauterise cauterize caution cave cavern cease cede celebrate cement cense censor censure
  census center centralise centralize centre centrifugate centrifuge cere certificate certify chafe chaff
  chagrin chain chair chairman chalk challenge chamber chamfer champ champion chance change
  channel channelise channelize chant chaperon chaperone char character characterise characterize charcoal charge
  chariot charm chart charter chase chasten chastise chatter chauffeur chaw cheapen cheat
  check checker checkmate checkrow cheek cheer cheerlead cheese chemisorb cheque chequer cherish
  chevvy chevy chew chicane chide child-proof childproof chill chine chink chip chiromance
  chisel chivvy chivy chlorinate chloroform chock choke chomp choose chop chord choreograph
  chorus chouse christen christianise christianize chrome chromium-plate chronicle chuck chunk church churn
  cinch cinematise cinematize cipher circle circularise circularize circulate circumambulate circumcise circumfuse circumnavigate
  circumscribe circumstantiate circumvallate circumvent circumvolve cite citify citrate civilise civilize clabber claim
  clamor clamour clamp clang clangor clangour clank clap clapboard clapperclaw clarify clarion
  clasp class classicise classicize classify claw claxon clean cleanse clear clear-cut cleat
  cleave clench clew click climb clinch cling clink clinker clip clitter cloak
  clobber clock clog cloister clone close closet closure clot clothe cloture cloud
  clout cloy club clue clump cluster clutch clutter co-author co-educate co-opt co-sign
  co-star coach coagulate coal coalesce coapt coarsen coat cobble cobblestone cocainise cocainize
  cock cocker cockle cocoon cod coddle code codify coeducate coffin cog cogitate
  cognise cognize cohere coif coiffe coiffure coil coin coinsure cold-cream cold-shoulder coldcock
  coldwork collapse collar collate collateralize collect collectivise collectivize collide colligate collimate collocate
  colly colonise colonize color colorcast colorise colorize colour colourise colourize comb combat
  combine combust come comfit comfort command commandeer commemorate commence commend comment commercialise
  commercialize comminate commingle comminute commission commit commix commove communalise communalize commune communicate
  communise communize commutate commute compact companion company compare compart compartmentalise compartmentalize compass
  compassionate compel compensate compile complement complete complexify complexion complicate compliment comport compose
  compost compound comprehend compress comprise compromise compute computerise computerize con concatenate conceal
  concede conceive concenter concentrate concentre conceptualise conceptualize concern concert conciliate conclude concoct
  concord concrete concretize concuss condemn condense condescend condition condone conduct cone confabulate
  confect confection confer confess confide configure confine confirm confiscate conflagrate confound confront
  confuse confute congest conglutinate congratulate conjoin conjugate conjure conk conn connect connive
  connote conquer conscript consecrate consent conserve consider consign consist consociate console consolidate
  constellate consternate constipate constitute constitutionalise constitutionalize constrain constrict constringe construct construe consubstantiate
  consult consume consummate contact contain containerise containerize contaminate contemn contemplate contemporise contemporize
  contend content contest continue contort contour contract contradict contradistinguish contraindicate contrast contravene
  contribute contrive control controvert contuse convect convene conventionalise conventionalize convert convey convict
  convince convoke convolute convolve convoy convulse cook cool cooper coordinate cop copper
  copper-bottom copy copyedit copyread copyright corbel cord corduroy core cork corn corner
  cornice coronate corrade corral correct correlate correspond corroborate corrode corrugate corrupt corset
  cosh cosign cosponsor cosset cost costume couch cough counsel count countenance counter
  counter-drill counteract counterbalance counterchallenge counterchange countercheck counterfeit countermand countermine counterplot counterpoint counterpoise
  counterpose countersign countersink countervail counterweight couple course court court-martial cover covet cow
  cowhide cowl cozen crab crack crackle cradle craft cram cramp cranch crane
  crank crape crash crate craunch crave crayon craze cream crease create credit
  cremate crenel crenelate crenellate creosote crepe crest crew crib crick criminalise criminalize
  criminate crimp crinkle cripple crisp crispen crisscross criticise criticize critique crochet crock
  crook croon crop croquet cross cross-check cross-fertilise cross-fertilize cross-index cross-link cross-pollinate crossbreed
  crosscut crosshatch crowd crown crucify cruise crumb crump crumple crunch crusade crush
  cry crystalise crystalize crystallise crystallize cube cuckold cuckoo cuddle cudgel cue cuff
  cull culminate cultivate culture cumber cup curb curdle cure curl curry currycomb
  curse curtail curtain curve cushion custom-make customise customize cut cutinize cybernate cycle
  cyclostyle cypher dab dabble dado daisy-chain dam damage damascene damn damp dampen
  dance dandle dangle dapple dare darken darn dash date date-mark dateline datemark
  daub daunt daze dazzle de-access de-aerate de-emphasise de-emphasize de-energise de-energize de-escalate de-ice
  de-iodinate de-ionate deaccession deactivate deaden deaerate deaf deafen deal deaminate deaminize debar
  debase debate debauch debilitate debit debone debrief debug debunk debut decaffeinate decalcify
  decant decapitate decarbonate decarbonise decarbonize decarboxylate decarburise decarburize deceive decelerate decentralise decentralize
  decerebrate decertify dechlorinate decide decimalise decimalize decimate decipher deck declaim declare declassify
  declaw decline decoct decode decoke decollate decolonise decolonize decolor decolorise decolorize decolour
  decolourise decolourize decommission decompose decompress deconcentrate deconsecrate deconstruct decontaminate decontrol decorate decorticate
  decouple decoy decrease decrepitate decriminalise decriminalize decry decrypt decussate dedicate deduce deduct
  deep-dye deep-fat-fry deep-fry deep-six deepen deface defalcate defame defang defat defeat defeminise
  defeminize defend defenestrate defer defibrillate defibrinate defile define deflagrate deflate deflect deflower
  defog defoliate deforest deform defraud defray defrock defrost defuse defy degas degauss
  deglaze deglycerolise deglycerolize degrade degrease degust dehorn dehumanise dehumanize dehumidify dehydrate dehydrogenate
  deice deify deionize deject delay delegate delete deliberate delight delimit delimitate delineate
  delist deliver delocalize delouse delude deluge delve demagnetise demagnetize demand demarcate demasculinise
  demasculinize demean demilitarise demilitarize demineralise demineralize demise demist demo demobilise demobilize democratise
  democratize demodulate demolish demonetise demonetize demonise demonize demonstrate demoralise demoralize demote demulsify
  demyelinate demystify demythologise demythologize denationalise denationalize denaturalise denaturalize denature denazify denigrate denitrify
  denominate denote denounce dent denudate denude deny deodorise deodorize deodourise deoxidise deoxidize
  deoxygenate depart depend depersonalise depersonalize depict depilate deplete deplore deploy deplumate deplume
  depolarise depolarize depopulate deport depose deposit deprave deprecate depreciate depress depressurise depressurize
  deprive depute deputise deputize deracinate derail derange derate derecognise derecognize deregulate derequisition
  derestrict deride derive derogate desacralize desalinate desalinise desalinize desalt descale describe descry
  desecrate desegregate desensitise desensitize desert deserve desex desexualise desexualize desiccate design designate
  desire desolate desorb despatch despise despoil destabilise destabilize destain destalinise destalinize destress
  destroy destruct desulfurize desulphurize desynchronise desynchronize detach detail detain detect deter deterge
  determine detest dethaw dethrone detick detonate detox detoxicate detoxify detract detransitivise detransitivize
  detribalise detribalize detusk devaluate devalue devastate devein develop deviate devil devilise devilize
  devise devitalise devitalize devitrify devoice devolve devote devour diabolise diabolize diagnose diagonalise
  diagonalize diagram dial dialyse dialyze diazotize dibble dice dichotomise dichotomize dictate diddle
  differentiate diffuse dig digest digitalise digitalize digitise digitize dignify dike dilapidate dilate
  dilute dim dimension diminish dimple din dine dinge dip direct dirty disable
  disabuse disadvantage disaffect disafforest disallow disambiguate disappoint disapprove disarm disarrange disarray disarticulate
  disassemble disavow disband disbar disbelieve disbud disburden disburse discard discase discern discerp
  discharge discipline disclaim disclose discolor discolorise discolorize discolourise discombobulate discomfit discommode discompose
  disconcert disconnect discontent discontinue discount discountenance discourage discourse discover discredit discriminate discuss
  disdain disembarrass disembody disembowel disembroil disenable disenchant disencumber disenfranchise disengage disentangle disestablish
  disesteem disfavor disfavour disfigure disforest disfranchise disgorge disgrace disgruntle disguise disgust dish
  disharmonize dishearten dishevel dishonor dishonour disillusion disincarnate disincline disinfect disinfest disinherit disintegrate
  disinter disinvest disinvolve disjoin disjoint disk dislike dislocate dislodge dismantle dismay dismember
  dismiss disobey disoblige disorder disorganise disorganize disorient disorientate disown disparage dispatch dispel
  dispense disperse dispirit displace display displease displume disport dispose dispossess dispread disprove
  dispute disqualify disquiet disregard disrespect disrobe disrupt diss dissatisfy dissect dissemble disseminate
  dissever dissimilate dissimulate dissipate dissociate dissolve dissonate dissuade distance distemper distend distil
  distill distinguish distort distract distrain distress distribute district distrust disturb disunite ditch
  ditto divaricate dive-bomb diversify divert divest divide divine divorce divulge dizen dizzy
  do dock docket doctor document dodge doff dog dogfight dogmatise dogmatize domesticate
  domesticise domesticize domiciliate dominate domineer don donate doom dope dose dot double
  double-check double-glaze double-park double-space double-team doubt douche douse dovetail dower down downgrade
  download downplay downsize dowse draft drag draggle dragoon drain dramatise dramatize drape
  draught draw drawl dread dream dredge drench dress dribble drift drill drink
  drip drip-dry drive drizzle drop drop-kick dropforge dropkick drown drub drug drum
  dry dry-dock dry-nurse dry-rot dry-wall drydock dub duck duel dulcify dulcorate dull
  dumbfound dummy dump dun dung dunk dupe duplex duplicate dust dwarf dwell
  dye dyke dynamise dynamite dynamize e-mail eagle earmark earn earth ease eat
  ebb ebonise ebonize echo eclipse economise economize edge edify edit educate educe
  edulcorate efface effect effectuate effeminise effeminize effuse egest egg ejaculate eject elaborate
  elate elbow elect electrify electrocute electroplate elevate elicit elide eliminate elocute elongate
  elucidate elude elute emaciate email emanate emancipate emasculate embalm embank embargo embarrass
  embattle embed embellish embezzle embitter emblazon embody embolden emboss embower embrace embrangle
  embrittle embrocate embroider embroil embrown emend emit emote empale empanel empathise empathize
  emphasise emphasize emplace employ empower empty empurple emulate emulsify enable enact enamel
  enamor enamour encapsulate encase enchain enchant encipher encircle enclose enclothe encode encompass
  encore encounter encourage encrimson encroach encrust encrypt encumber end endanger endear endorse
  endow endue endure energise energize enervate enfeeble enfeoff enfilade enfold enforce enfranchise
  engage engender engild engineer engraft engrave engross engulf enhance enjoin enjoy enkindle
  enlace enlarge enlighten enlist enliven enmesh ennoble enounce enquire enrage enrapture enrich
  enrobe enrol enroll ensconce enshrine enshroud ensile ensky enslave ensnare ensnarl ensure
  entail entangle enter entertain enthral enthrall enthrone enthuse entice entitle entomb entrance
  entrap entreat entrench entrust entwine enucleate enumerate enunciate envelop envenom environ envisage
  envision envy enwrap epilate epitomise epitomize epoxy equal equalise equalize equate equilibrate
  equilibrise equilibrize equip eradicate erase erect erode eroticize eruct escalade escalate escallop
  escape eschew escort espouse espy essay establish esteem esterify estimate estrange etch
  eternalise eternalize eternise eternize etherealize etherialise etherify etherise etherize etiolate etymologise etymologize
  eulogise eulogize europeanise europeanize evacuate evade evaluate evangelise evangelize evaporate even evert
  evict evidence evince eviscerate evoke evolve exacerbate exact exaggerate exalt examine exasperate
  excavate exceed except excerpt exchange excise excite exclaim exclude excogitate excommunicate excoriate
  excrete excruciate exculpate excuse execrate execute exemplify exempt exenterate exercise exert exfoliate
  exhale exhaust exhibit exhilarate exhort exhume exile exit exonerate exorcise exorcize expand
  expatiate expatriate expect expectorate expedite expel expend expense experience expiate expire explain
  explicate explode exploit explore export expose exposit expound express express-mail expropriate expunge
  expurgate exsert extemporise extemporize extend extenuate exteriorise exteriorize exterminate externalise externalize extinguish
  extirpate extol extort extract extradite extrapolate extravasate extricate extrude exudate exude eye
  eyeball eyewitness fabricate face face-harden face-lift facilitate facsimile factor factorise factorize fag
  faggot fagot fail fair fake fall falsify falter familiarise familiarize famish fan
  fancify fancy fantasise fantasize farce farm fascinate fashion fasten fat father fathom
  fatigue fatten fault favor favour fax faze fear feast feather featherbed feature
  fecundate federalise federalize federate fee fee-tail feed feel feign feint felicitate fell
  fellate felt feminise feminize fence fend ferment ferret ferry fertilise fertilize festoon
  fetch fete fetishize fetter fettle feudalize fictionalise fictionalize fiddle field field-test fight
  figure filch file filet filiate fill fillet film filter filtrate fin finalise
  finalize finance find fine fine-tune finedraw finger finger-paint fingerprint finish fire firebomb
  fireproof firm fish fishtail fissure fit fix fixate flabbergast flag flagellate flail
  flake flambe flame flank flap flash flash-freeze flatten flatter flaunt flavor flavour
  flaw flay fleck fledge fleece flense flesh flex flick flight flim-flam fling
  flip flip-flop float flocculate flog flood floodlight floor floss flour flourish flout
  flow flub fluctuate fluff flummox flump flunk fluoridate fluoridise fluoridize flurry flush
  fluster flute flutter fly fob focalise focalize focus fodder fog foil foist
  fold foliate follow foment fondle fool foolproof foot footnote foray forbid force
  force-feed ford forearm forebode forecast foreclose foredate foredoom forefend forego foreground foreordain
  foresee foreshadow foreshorten foreshow forest forestall foreswear foretell forewarn forfeit forfend forge
  forget forgive forgo fork form formalise formalize format formularise formularize formulate forsake
  forswear fort fortify forward fossilise fossilize foster foul found fox fractionate fracture
  fragment fragmentise fragmentize frame franchise frank frap fray frazzle freckle free free-associate
  free-base freeze freeze-dry freight french french-fry frenchify frequent fresco freshen fret fricassee
  fright frighten fringe frisk fritter frizz frizzle frock frog frogmarch front frost
  fructify fruit frustrate fry ftp fuck fuddle fudge fuel fulfil fulfill full
  fulminate fumble fume fumigate function fund funnel furbish furl furlough furnish furrow
  further fuse fusillade fuss fustigate gag gage gain gainsay gall gallop galvanise
  galvanize game gang gang-rape gaol gap garage garb garble gargle garland garment
  garner garnish garnishee garotte garrison garrote garrotte garter gas gash gasify gate
  gather gauffer gauge gazette gazump gear gel gelatinise gelatinize geld geminate general
  generalise generalize generate gentle gentrify germinate gerrymander gestate get ghettoise ghettoize ghost
  ghostwrite gibber gibbet gift gift-wrap gild gin ginger gip gird girdle girth
  give glaciate gladden glamorise glamorize glamour glamourise glamourize glance glass glaze glean
  glide glide-bomb glimpse globalise globalize glom glorify gloss glue glut glycerolise glycerolize
  gnarl gnash gnaw go goad gobble goffer gold-plate goldbrick goldplate gong goof-proof
  goofproof google goose gore gouge govern gown grab grace gradate grade graduate
  graft grain grant granulate graph grapple grasp grass grate gratify grave gravel
  gray graze grease greet grey griddle grieve grill grime grind grip grit
  groak groin grok groom groove grope gross ground group grout grow grub
  grubstake grudge gruntle guarantee guard guess guesstimate guggle guide guillotine gull gulp
  gum gurgle gut gutter guttle guy guzzle gyp gyrate habilitate habit habituate
  hack hackle haemagglutinate hail hale halloo hallow hallucinate halt halter halve ham
  hammer hamper hamstring hand hand-build hand-dye hand-pick hand-wash handbuild handcolor handcolour handcraft
  handcuff handicap handle handstamp handwash handwrite hang happen harangue harass harbinger harbor
  harbour harden harlequin harm harmonise harmonize harness harpoon harrow harry harshen harvest
  hash hasp hassle hasten hat hatch hatchel hate haul haunt have hawk
  hay hazard haze head headbutt headline headquarter heal heap hear hearten heat
  heave heckle hectograph hector hedge heed heel heft heighten heist heliograph help
  hem hemagglutinate hemstitch hen-peck henna herald herd hero-worship heterodyne hew hex hibachi
  hide highjack highlight hightail hijack hike hill hinder hinge hire hiss hit
  hitch hive hoard hoax hob hobble hobnail hock hoe hog hog-tie hoist
  hold hole holler hollo hollow holystone home home-school homestead homogenise homogenize homologise
  homologize hone honey honeycomb honk honor honour hood hoodwink hook hoop hoover
  hop hope hopple horn hornswoggle horrify horripilate horse horseshoe horsewhip hose hospitalise
  hospitalize host hot-wire hot-work hound house house-train housebreak hover huckster hue huff
  hug hull hum humanise humanize humble humbug humidify humify humiliate humor humour
  hump hunt hurdle hurl hurry hurt hurtle husband hush husk hustle hybridise
  hybridize hydrate hydrogen-bomb hydrogenate hydrolise hydrolize hygienise hygienize hymn hype hyperbolise hyperbolize
  hyperextend hyperventilate hyphen hyphenate hypnotise hypnotize hypophysectomise hypophysectomize hypostatise hypostatize hypothecate ice
  idealise idealize ideate identify idolise idolize ignite ignore ill-treat ill-use illegalise illegalize
  illume illuminate illumine illustrate image imagine imbed imbibe imbricate imbrue imbue imitate
  immaterialise immaterialize immerse immigrate immingle immobilise immobilize immolate immortalise immortalize immunise immunize
  immure impact impair impale impanel impart impeach impede impel imperil impersonate impinge
  implant implement implicate implode imply import importune impose impound impoverish imprecate impregnate
  impress imprint imprison improve improvise improvize impugn impulse-buy impute inactivate inaugurate incandesce
  incapacitate incarcerate incarnadine incarnate incase incense incinerate incise incite incline inclose include
  incommode inconvenience incorporate increase incriminate incrust inculcate inculpate incur incurvate indemnify indent
  indenture index indicate indict indispose indite individualise individualize individuate indoctrinate indorse induce
  induct indue indulge indurate industrialise industrialize indwell inebriate infatuate infect infer infest
  infiltrate infix inflame inflate inflect inflict influence inform infract infuriate infuse ingeminate
  ingest ingraft ingrain ingratiate inhabit inhale inherit inhibit inhume initial initialise initialize
  initiate inject injure ink inlay innervate innovate inoculate inosculate input inquire inscribe
  inseminate insert inset insinuate insist insolate inspan inspect inspire inspirit inspissate instal
  install instance instantiate instigate instil instill institute institutionalise institutionalize instruct instrument instrumentate
  insufflate insulate insult insure integrate intend intensify inter interbreed intercalate intercept interchange
  intercommunicate interconnect interdict interest interiorise interiorize interject interlace interlard interleave interlink interlock
  intermingle intermix intern internalise internalize internationalise internationalize interpellate interpenetrate interpolate interpose interpret
  interrelate interrogate interrupt intersperse interstratify intertwine interview interweave intimate intimidate intonate intone
  intoxicate intransitivise intransitivize intrench intrigue introduce intromit introvert intrust intubate intuit inunct
  inundate inure invade invaginate invalid invalidate inveigh invent inventory invert invest investigate
  invigilate invigorate invite invoice invoke involve inweave iodinate iodise iodize ionate ionise
  ionize irk iron irradiate irrigate irritate islamise islamize isolate isomerise isomerize issue
  italicise italicize itch itemise itemize iterate jab jack jacket jacklight jade jag
  jail jam jampack japan jar jaundice jaunt jaw jazz jellify jelly jeopardise
  jeopardize jerk jettison jewel jiggle jilt jimmy jinx job jockey jog joggle
  join joint jolt jostle jot journey joy jubilate judder judge jug juggle
  julienne jumble jump jump-start jumpstart junk junket justify juxtapose kayo keen keep
  kennel keratinise keratinize kern key keynote kibosh kick kick-start kid kidnap kill
  kindle kink kiss kit kite knap knead kneecap knell knife knight knit
  knock knot know knuckle label labialise labialize lace lacerate lack lacquer lactate
  lade laden ladle lag laicise laicize lam lambast lambaste lame lament laminate
  lampoon lance land landscape lap lapidate lapidify lapse lard larn larrup lash
  lasso last latch lateralize lather latinise latinize laud launch launder lave lavish
  lay layer leach lead leaf leak lean leap learn lease leash leather
  leave leaven lecture leech legalise legalize legislate legitimate legitimatise legitimatize legitimise legitimize
  lend lengthen lenify lessen let letter level lever leverage levitate levy lexicalise
  lexicalize libel liberalise liberalize liberate librate licence license lick lie lift ligate
  light lighten lighter lignify like liken limber lime limit limn line linearise
  linearize link lionise lionize lip-read lipread lipstick liquefy liquidate liquidise liquidize liquify
  list listen literalise literalize lithograph litigate litter live liven load loan loathe
  lob lobby localise localize locate lock lodge loft log logroll look loop
  loose loosen loot lop lord lose lot louden lour love lowball lower
  lube lubricate lucubrate lug lull lump lunch lurch lure lurk lustrate luxate
  luxuriate lynch lyophilise lyophilize lyric lysogenize macadamise macadamize macerate machicolate machinate machine
  machine-wash macrame maculate madden madder madrigal magnetise magnetize magnify mail maim mainline
  maintain make maledict malign malnourish malt maltreat malversate man manacle manage mandate
  manducate maneuver mangle manhandle manicure manifest manifold manipulate manoeuver manoeuvre mantle manufacture
  manumit manure map mapquest mar marble marbleise marbleize marcel march marginalise marginalize
  marinade marinate mark market maroon marry marshal martyr martyrise martyrize marvel masculinise
  masculinize mash mask masquerade mass-produce massacre massage master mastermind masticate masturbate mat
  match mate mature maul maunder maximise maximize mean measure mechanise mechanize medicate
  medicine meet melanise melanize meld meliorate mellow melodise melodize melt memorialise memorialize
  memorise memorize menace mend mensurate mention mentor mercerise mercerize merchandise merge merit
  mesh mesmerise mesmerize mess message metabolise metabolize metal metalize metallize meter metricate
  metricise metricize metrify micro-cook microcopy microfilm microwave middle miff mildew militarise militarize
  militate milk mill mime mimeo mimeograph mimic mince mind mine mineralize mingle
  miniate miniaturise miniaturize minify minimise minimize minstrel mint mire mirror misaddress misadvise
  misalign misally misapply misapprehend misappropriate misbehave miscalculate miscall miscarry miscast misconceive misconduct
  misconstrue miscount miscreate misdate misdeal misdeliver misdemean misdirect misdo misestimate misgauge misgive
  misgovern misguide mishandle misidentify misinform misinterpret misjudge mislay mislead mismanage mismatch mismate
  misname misperceive misplace misplay misprint mispronounce misquote misread misremember misrepresent miss misspeak
  misspell misspend misstate mist mistake mistime mistranslate mistreat mistrust misunderstand misuse miter
  mitigate mix mobilise mobilize mock model moderate modernise modernize modify modulate moil
  moisten moisturise moisturize mold molder molest mollify mollycoddle monetise monetize monger mongrelise
  mongrelize monish monitor monkey monopolise monopolize monumentalise monumentalize mooch moon moor moot
  mop moralise moralize morph mortar mortgage mortice mortify mortise mothball mother mothproof
  motivate motley motorise motorize mottle mould moulder mound mount mousse mouth move
  mow muck mud muddle muddy muff muffle mug mulch mulct mull multiply
  mumble mummify munch munition murder murk murmur mush muss mussitate muster mute
  mutilate mutter muzzle mystify mythicise mythicize mythologise mythologize nab nag nail name
  narcotise narcotize nark narrate narrow nasale nasalise nasalize nationalise nationalize naturalise naturalize
  nauseate navigate nazify near neaten necessitate neck need needle negate negative neglect
  negociate negotiate neighbor neighbour nerve nest nestle net netmail nett nettle neuter
  neutralise neutralize nibble nick nickel nickel-and-dime nigrify nip nitrate nitrify nitrogenise nitrogenize
  nix nobble nock nod nominate nonplus noose normalise normalize nose notarise notarize
  notate notch note notice notify nourish novate novelise novelize nudge nuke nullify
  numb number numerate nurse nurture nutrify nuzzle obey obfuscate objectify objurgate obligate
  oblige obliterate obnubilate obscure observe obsess obstipate obstruct obtain obtrude obtund obturate
  obviate occasion occidentalise occidentalize occlude occult occupy odorize odourise off offend offer
  officer officialise officialize offload offsaddle offset ogle oil okay omen omit ooze
  opacify opalise opalize open operate oppose oppress oppugn opsonize opt optimise optimize
  orb orbit orchestrate ordain order ordinate organise organize orient orientalise orientalize orientate
  originate ornament orphan osculate ossify ostentate ostracise ostracize oust out out-herod outbid
  outbrave outcall outclass outcry outdistance outdo outdraw outface outfight outfit outflank outfox
  outgeneral outgo outgrow outguess outlast outlaw outline outlive outmaneuver outmanoeuvre outmarch outmatch
  outmode outnumber outpace outperform outplay outpoint output outrage outrange outrank outride outrival
  outroar outrun outsail outscore outsell outshine outshout outsmart outspan outstare outstay outstrip
  outvie outvote outwear outweigh outwit ovenbake over-correct over-refine overact overarch overawe overbalance
  overbear overboil overburden overcapitalise overcapitalize overcast overcharge overclothe overcloud overcome overcompensate overcook
  overcrop overcrowd overcultivate overdo overdramatise overdramatize overdraw overdress overdrive overemphasise overemphasize overestimate
  overexert overexploit overexpose overextend overfatigue overfeed overfill overfly overgeneralise overgeneralize overgrow overhang
  overhaul overhear overheat overjoy overlap overlay overleap overlie overload overlook overmaster overpay
  overplay overpower overpraise overprice overprint overproduce overprotect overrate overreach overrefine override overrule
  overrun oversee oversew overshadow overshoot oversimplify overspend overspread overstate overstay overstep overstock
  overstrain overstress overstretch overstuff oversupply overtake overtax overthrow overtire overtop overturn overuse
  overvalue overweary overwhelm overwork overwrite owe own oxidate oxidise oxidize oxygenate oxygenise
  oxygenize ozonise ozonize pace pacify pack package pad paddle padlock paganise paganize
  page paginate pain paint pair palatalise palatalize palisade pall palliate palm palpate
  palpitate palsy pamper pan pan-broil pan-fry pander panel panhandle panic pant paper
  par parade paragraph parallel parallel-park parallelize paralyse paralyze paraphrase parboil parcel parch
  pardon pare parent parget park parlay parody parole parrot parry parse part
  partake parti-color participate particularise particularize partition partner pass paste pasteurise pasteurize pasture
  pat patch patent patinate patinise patinize patrol patronage patronise patronize pattern pattern-bomb
  pauperise pauperize pave paw pawn pay peck peculate peddle pedicure peel peep
  peeve peg pelt pen penalise penalize pencil penetrate pension people pepper peptise
  peptize perambulate perceive perch percolate percuss perfect perforate perform perfume perfuse peril
  perjure perm permeate permit permute peroxide perpetrate perpetuate perplex persecute personalise personalize
  personate personify persuade pertain perturb peruse pervade pervaporate pervert pester pestle pet
  petition petrify phase phlebotomise phlebotomize phone phosphoresce photocopy photograph photosensitise photosensitize photostat
  phrase pick picket pickle picture piece piece-dye pierce pig pigeonhole piggyback pigment
  pile pilfer pillage pillory pillow pilot pin pinch ping pinion pink pinkify
  pinnacle pinpoint pioneer pip pipe pipe-clay pique pirate pistol-whip pit pitch pitchfork
  pith pity pivot placard placate place place-kick plagiarise plagiarize plague plait plan
  plane plank plant plash plaster plasticise plasticize plastinate plat plate platinize play
  pleach plead please pleat pledge plicate plight plonk plop plot plough plow
  pluck plug plumb plume plump plunder plunge plunk pluralise pluralize ply poach
  pock pocket pockmark pod podcast poetise poetize point poise poison poke polarise
  polarize pole poleax poleaxe police polish politicise politicize poll pollard pollenate pollinate
  pollute polychrome polychromise polychromize polymerise polymerize pomade pommel pompadour poniard pooch pooh-pooh
  pool pop popularise popularize populate porcelainize port portend porter portion portray pose
  posit position possess post postdate postmark postpone postpose postulate pot potentiate pother
  pouch poultice pound pour powder powderise powderize power power-dive powerwash practice practise
  praise prance prang prank prearrange preassemble precede precipitate precis preclude preconceive precondition
  precook predate predecease predestinate predestine predetermine predicate predict predigest predispose preempt preen
  prefabricate preface prefer prefigure prefix preform preheat prehend preisolate prejudge prejudice prelude
  premeditate premier premiere premise premiss preoccupy preordain prepare prepay prepose prepossess prerecord
  presage prescribe present preserve press pressure pressure-cook pressure-wash pressurise pressurize presume presuppose
  pretend pretermit prettify prevent preview previse prey price prick prickle pride prim
  prime primp prink print prioritise prioritize prise privatise privatize privilege prize probate
  probe process proclaim procrastinate proctor procure prod produce profane profess professionalise professionalize
  proffer profile prognosticate program programme prohibit project prolong promise promote prompt promulgate
  pronounce proof proofread prop propagandise propagandize propagate propel prophesy propitiate proportion propose
  proposition propound prorate prorogue proscribe prosecute prospect prostitute prostrate protect protest protract
  protuberate prove provide provision provoke prowl prune pry psalm psychoanalyse psychoanalyze ptyalise
  ptyalize publicise publicize publish pucker puddle puff pull pulp pulsate pulse pulverise
  pulverize pumice pummel pump punch punctuate puncture punish punt purchase puree purge
  purify purl purloin purple purpurate purse pursue purvey push put putt putty
  puzzle pyramid quadruple quadruplicate quaff qualify quantify quantise quantize quarantine quarry quarter
  quash quaver queen queer quell quench query quest question quick-freeze quicken quiet
  quieten quilt quintuple quirk quit quiz quote rabbet race rack racket raddle
  radiate radicalize radio radiolocate raffle raft rafter rag raid rail railroad raiment
  rain raise rake rally ram ramble ramp randomise randomize range rank rankle
  ransack ransom rap rape rarefy rarify rase rasp rasterize rat rate ratify
  ration rationalise rationalize rattle ravage ravel raven ravish ray raze razor razz
  re-address re-afforest re-argue re-assume re-create re-emphasise re-emphasize re-enter re-equip re-examine re-explain re-explore
  re-incorporate re-introduce re-start reach reacquaint reactivate read readapt readjust readmit ready reaffirm
  realign realine realise realize reallocate reallot ream reanimate reap reapportion reappraise rear
  rear-end rearm rearrange reassail reassemble reassert reassess reassign reassure reattribute reave reawaken
  rebate rebind reboot rebroadcast rebuff rebuild rebuke rebury rebut recalculate recall recant
  recap recapitulate recapture recast recede receipt receive recess recharge reciprocate recite reckon
  reclaim reclassify recline recode recognise recognize recollect recombine recommence recommend recommit recompense
  reconcile recondition reconfirm reconnoiter reconnoitre reconquer reconsecrate reconsider reconstitute reconstruct reconvert reconvict
  recopy record recount recoup recover recreate recriminate recruit rectify recuperate recur recurve
  recuse recycle red-ink redact redden rede redecorate rededicate redeem redefine redeploy redeposit
  redesign redetermine redevelop redirect rediscover redispose redistribute redline redo redouble redress reduce
  reduplicate reecho reef reek reel reelect reenact reenforce reestablish reevaluate reeve reexamine
  reface refashion refer referee reference refill refinance refine refinish refit reflate reflect
  reflectorise reflectorize refloat refocus reforest reforge reform reformulate refract refracture refresh refreshen
  refrigerate refuel refund refurbish refurnish refuse refute regain regale regard regenerate regiment
  register regret regroup regrow regularise regularize regulate regurgitate rehabilitate reharmonise reharmonize rehash
  rehear rehearse reheat reheel rehouse reify reignite reimburse reimpose rein reincarnate reinforce
  reinstall reinstate reinsure reintegrate reinterpret reintroduce reinvent reinvigorate reissue reiterate reject rejig
  rejoice rejoin rejuvenate rekindle relace relate relativise relativize relax relay relearn release
  relegate relieve reline relinquish relish relive reload relocate relyric remainder remake remand
  remark remarry remediate remedy remember remilitarise remilitarize remind remit remodel remold remonstrate
  remould remount remove remunerate rename rend render render-set renege renegociate renegotiate renew
  renormalise renormalize renounce renovate rent reopen reorder reorganise reorganize reorient reorientate repaint
  repair repatriate repay repeal repeat repel repent rephrase replace replant replay replenish
  replete replicate reply repoint report repose reposit reposition repossess repot reprehend represent
  repress reprieve reprimand reprint reprise reprize reproach reprobate reprocess reproduce reproof reprove
  republish repudiate repugn repulse repurchase repute request require requisition requite reread rerun
  rescale reschedule rescind rescue reseal research reseat resect reseed resell resemble resent
  reserve reset resew reshape reship reshoot reshuffle reside resift resign resile resinate
  resist resize resmudge resole resolve resonate resort respect respire respite respond rest
  restart restate restitute restock restore restrain restrengthen restrict restructure resubmit result resume
  resurface resurrect resuscitate resuspend ret retail retain retake retaliate retard retch retell
  rethink retick reticulate retie retire retool retouch retrace retract retrain retranslate retransmit
  retread retreat retrieve retrofit retroflex retrograde retrospect retry return reunify reunite reuse
  rev revalue revamp reveal revenge reverberate revere reverence reverse revet review revile
  revise revisit revitalise revitalize revive revivify revoke revolt revolutionise revolutionize revolve reward
  rewire reword rework rewrite rhapsodise rhapsodize rib rice rick rid riddle ride
  ridge ridicule riffle rifle rig right rigidify rile rim ring rinse rip
  ripen ripple risk ritualise ritualize rival rive rivet roach roam roast rob
  robe rock rocket roil roll romance romanise romanize romanticise romanticize roof rook
  root rootle rope rosin rot rotate rouge rough rough-dry rough-hew rough-house rough-sand
  roughcast roughen round rouse rout route rove row rub rubber rubberise rubberize
  rubberstamp rubbish rubify rubric rubricate ruckle ruddle rue ruffle ruggedise ruggedize ruin
  rule rumple run rupture rush rust rusticate rustle rut saber sabotage sabre
  saccharify sack sacrifice sadden saddle safeguard sag sail saint salaam salinate sallow
  salt saltate salute salvage salve sample sanctify sanction sand sandbag sandblast sandpaper
  sandwich sanitate sanitise sanitize sap saponify sate satellite satiate satirise satirize satisfy
  saturate sauce saute savage save savor savour savvy saw say scaffold scald
  scale scallop scalp scam scamp scan scandalise scandalize scant scar scare scarf
  scarify scatter scavenge scent schedule schematise schematize scheme schlep schnorr school scintillate
  scissor sclaff scoff scold scollop scoop scorch score scorn scotch scour scourge
  scout scrabble scrag scramble scrap scrape scratch scrawl screen screw scribble scribe
  script scrounge scrub scrunch scruple scrutinise scrutinize scry scuff scull sculpt sculpture
  scum scupper scythe seal seam sear search season seat secern secernate seclude
  second second-guess secrete section sectionalise sectionalize secularise secularize secure sedate sediment seduce
  see seed seek seel seem segment segregate seine seize select sell sellotape
  semaphore semi-automatise semi-automatize send sense sensibilise sensibilize sensify sensitise sensitize sensualise sensualize
  sentence sentimentalise sentimentalize separate sequence sequester sequestrate serenade serialise serialize serrate serve
  service set settle sever severalise severalize sew sex sexualise sexualize shackle shade
  shadow shaft shake shallow sham shame shampoo shanghai shank shape share sharpen
  shatter shave she-bop shear sheathe shed sheer sheet shell shellac shellack shelter
  shelve shepherd shew shield shift shine shingle ship shipwreck shirk shirr shirt
  shit shlep shnorr shoal shock shoe shoehorn shoetree shoo shoot shop shoplift
  shore short short-change short-circuit shorten shortlist shoulder shout shove shovel show shower
  shred shriek shrill shrine shrink shrinkwrap shrive shroud shuck shuffle shun shunt
  shush shut shutter shuttlecock shy sibilate sic sicken sideline sidestep sideswipe sieve
  sift sigh sight sight-read sight-sing sightread sightsing sign signal signalise signalize signify
  signpost silence silhouette silkscreen silver silver-plate silverplate simmer simonise simonize simplify simulate
  sing singe singsong singularise singularize sink sinter sip siphon sire siss sit
  site situate size sizz sizzle skate sketch skew skewer ski skid skim
  skimcoat skimp skin skip skip-bomb skirt skitter skive skulk skunk sky skyjack
  slack slacken slag slake slam slam-dunk slander slang slant slap slash slat
  slate slather slaughter slay sledge sledgehammer sleek sleep slenderise slenderize slice slick
  slide slight slime sling slip slit sliver slog slop slot slow slug
  sluice slum slur slurp smack smash smatter smear smell smelt smile smirch
  smite smock smoke smooth smoothen smother smudge smuggle smut smutch snaffle snafu
  snag snap snare snarf snarl snatch sneak snick sniff snip snipe snitch
  snog snooker snort snow snow-blind snowball snub snuff snuffle snuggle soak soap
  sober socialise socialize sock sod sodomise sodomize soft-pedal soft-soap soft-solder soften soil
  sojourn solace solarise solarize solder sole solemnise solemnize solicit solidify solmizate solvate
  solve sonnet soot soothe sop sophisticate sorb sorcerise sorcerize sort sound soundproof
  soup sour source souse sovietise sovietize sow space spade spam span spang
  spangle spank spar spare sparge spark spat spatchcock spatter spawn spay speak
  spear spearhead specialise specialize specify speck speckle speech-read speed spell spellbind spend
  spew spice spiel spike spill spin spin-dry spirit spiritise spiritize spiritualise spiritualize
  spit spite splash splat splatter splay splice splint splinter split splosh splotch
  splutter spoil spondaise spondaize sponge sponsor spoof spook spool spoon spoonfeed sport
  sporulate spot spot-check spot-weld spotlight spotweld sprain spray spray-dry spread spread-eagle spreadeagle
  spring sprinkle spritz spruce spud spue spur spurn sputter spy squander square
  squash squat squeegee squeeze squelch squire squirt squish stab stabilise stabilize stable
  stack staff stag stage stagger stagnate stain stake stalemate stalinise stalinize stalk
  stall stammer stamp stampede stanch stand standardise standardize staple star starboard starch
  start startle starve stash state station staunch stave stay steady steal steam
  steam-heat steamroll steamroller steel steep steepen steer stem stencil step stereotype sterilise
  sterilize stet stew stick stiffen stifle stigmatise stigmatize still still-fish still-hunt stimulate
  sting stipple stipulate stir stitch stock stock-take stockade stockpile stoke stomach stone
  stone-wash stonewall stonewash stool stop stopper stopple store storm stow straddle strafe
  straighten strain straiten strand strangle strangulate strap stratify straw stray streak stream
  streamline strengthen stress stretch strew striate strickle stride stridulate strike string strip
  strip-search stripe stroke strong-arm strop structure struggle strum stub stucco stud study
  stuff stultify stump stun stunt stupefy stutter style stylise stylize stymie stymy
  subcontract subdivide subdue subedit subject subjoin subjugate sublease sublet sublimate sublime subluxate
  submarine submerge submerse submit subordinate suborn subpoena subrogate subscribe subserve subside subsidise
  subsidize substantiate substitute subsume subtend subtilise subtilize subtitle subtract suburbanise suburbanize subvent
  subvention subvert subvocalise subvocalize succeed succor succour succuss suck suckle suction suds
  sue suffer suffix suffocate suffuse sugar sugarcoat suggest suit sulfate sulfur sulfurette
  sully sulphur sulphurette sum summarise summarize summate summerise summerize summit summon summons
  sun sunder sup superannuate supercede supercharge superimpose superinfect superintend superordinate superpose superscribe
  supersede supervise supinate supplant supple supplement supplicate supply support suppose suppress suppurate
  surcharge surf surface surface-mine surfeit surmise surmount surpass surprise surrender surround surtax
  surveil survey survive suspect suspend suspire sustain suture swab swaddle swage swagger
  swallow swamp swan swank swap swash swat swathe sway swear sweep sweeten
  swell swig swill swim swindle swing swinge swipe swirl switch switch-hit swivel
  swob swoop swop swot syllabicate syllabify syllabise syllabize symbolise symbolize symmetrise symmetrize
  sympathise sympathize sync synchronise synchronize syncopate syncretise syncretize syndicate synthesise synthesize syphon
  syringe systematise systematize systemise systemize table taboo tabularise tabularize tabulate tack tackle
  tag tail tailgate tailor tailor-make taint take talc talk tally tame tamp
  tamper tampon tan tangle tank tantalise tantalize tap tape taper tar tar-and-feather
  target tariff tarmac tarnish task taste tat tattoo taunt tauten tax teach
  tear teargas tease tee telecast telefax telegraph telephone teleport telescope televise telex
  tell temper tempt tenant tend tender tenderise tenderize tense tenure tergiversate term
  terminate terrace terrasse terrify territorialise territorialize terrorise terrorize tessellate test testify tether
  thank thatch thaw theme theologise theologize theorize thermostat thicken thieve thin think
  thoriate thrash thread threaten thresh thrill throne throttle throw thrum thrust thud
  thumb thumbtack thump thurify thwack thwart tick ticket tickle tide tidy tie
  tie-dye tighten tile till tilt time tin tinct tincture ting tinge tinsel
  tint tip tire tissue tithe titillate titivate title titrate tittivate toast toe
  toenail tog toggle toilet-train tolerate toll tomahawk tone tongue tongue-tie tonsure tool
  toot tootle top topdress topicalize topple torch torment torpedo torture toss tot
  total totalise totalize tote touch toughen tour tousle tow towel toy trace
  track trade trademark traduce traffic trail train trammel tramp trample trance tranquilize
  tranquillise tranquillize transaminate transcend transcribe transduce transect transfer transfigure transfix transform transfuse
  transgress transistorise transistorize transit transitivise transitivize translate transliterate translocate transmit transmute transplant
  transport transpose transship transubstantiate transude trap trash traumatise traumatize travel traverse travesty
  tread treadle treasure treat treble tree trellis trench trepan trephine trespass triangulate
  tribulate trice trick trigger trill trim trip triple triple-space triple-tongue triplicate trisect
  triumph trivialise trivialize troll trot trouble trouble-shoot troubleshoot trounce trowel truck truckle
  true trump trumpet truncate truss trust try tube tuck tucker tug tumble
  tumefy tune turf turn tusk tussle tutor twang tweak tweedle tweet tweeze
  twiddle twill twin twine twinge twinkle twirl twist twit twitch type typecast
  typeset typewrite typify tyrannise tyrannize uglify ulcerate ultracentrifuge umpire unarm unbalance unbar
  unbelt unbend unbind unblock unbolt unbosom unbox unbrace unbraid unbridle unbuckle unburden
  unbutton uncase unchain unchurch unclasp unclip uncloak unclog unclothe unclutter uncoil uncompress
  uncork uncouple uncover uncrate uncross uncurl undeceive underact underbid undercharge undercoat undercut
  underdevelop underdress underestimate underexpose undergird undergo undergrow underlay underlie underline undermine undernourish
  underpay underperform underpin underplay underprice underproduce underquote underrate underscore undersell undershoot undersign
  underspend understand understate understock undertake undervalue underwrite undo undock undrape undress undulate
  unearth unfasten unfit unfold unfreeze unfrock unfurl unhallow unhand unharness unhinge unhitch
  unhook uniform uniformise uniformize unify unionise unionize unite unitise unitize universalise universalize
  unknot unlace unlade unlash unlax unlearn unleash unlive unload unlock unloose unloosen
  unmake unman unmask unmuzzle unnerve unpack unpick unpin unplug unravel unreel unroll
  unsaddle unsanctify unsay unscramble unscrew unseal unseat unsettle unsex unsheathe unsnarl unsolder
  unspell unstaple unstrain unstrap unstring unstuff unsubstantialise unsubstantialize untangle unthaw untie untune
  untwine untwist unveil unweave unwind unwire unwrap unyoke unzip up upbraid update
  upend upgrade upheave uphold upholster uplift upload upraise uproot upset upstage urbanise
  urbanize urge urinate urticate use usher usurp utilise utilize utter vacate vaccinate
  vacuum vacuum-clean vagabond valet validate valuate value vamp vandalise vandalize vanquish vaporise
  vaporize variegate varnish vary vascularise vascularize vasectomise vasectomize vaticinate vault vegetate veil
  vein velcro vellicate vend veneer venerate vent ventilate venture verbalise verbalize verbify
  verdigris verge verify vermiculate vermilion verse versify vesiculate vest vesture vet veto
  vex vibrate victimise victimize victual videotape view vilify vilipend vindicate vinify violate
  virilise virilize visa visit visualise visualize vitalise vitalize vitaminise vitaminize vitiate vitrify
  vitriol vituperate vivify vivisect vocalise vocalize vociferate voice void volatilise volatilize volley
  volunteer voodoo vote vouch vouchsafe vow vowelise vowelize voyage vulcanise vulcanize vulgarise
  vulgarize wad wade wag wager waggle wait waive wake waken walk wall
  wallop wallow wallpaper wander wangle wank want wanton warble ward ware warehouse
  warm warn warp warrant wash wassail waste watch water water-wash watercolor watercolour
  waterproof wattle wave wax waylay weaken wean weaponize wear weary weather weatherproof
  weatherstrip weave web wed wedge weed weigh weight welcome weld welt wend
  westernise westernize wet wet-nurse whack wham whang whap wharf wheel wheelbarrow whelm
  whet whiff whip whipsaw whirl whisk whisker whisper whistle white white-out whiten
  whiteout whitewash whittle wholesale whomp whoop whoosh whop widen widow wield wiggle
  will win winch wind window-dress wine wink winkle winnow winterise winterize wipe
  wire wiretap wish witch withdraw withhold withstand witness wive wolf womanize wonder
  woo woosh word work worry worsen worship worst wound wow wrack wrangle
  wrap wreak wreathe wreck wrench wrest wrick wring wrinkle write wrong x-ray
  xerox yank yarn-dye yearn yield yoke zap zero zest zinc zip zipper
  zone

otherwise use broad-unaccusative
  abate abduct aberrate abort abound about-face abscise absorb accelerate accord accrete accrue
  accumulate acetify acetylate acetylise acetylize ache acidify acidulate act adapt addle adduct
  adhere adjust admit advance aerify aerosolise aerosolize aestivate affiliate afford age agglomerate
  agglutinate aggress agitate agree aid air alight align alkalify alkalinise alkalinize alkalise
  alkalize alligator allow alter alternate amalgamate amass ameliorate americanise americanize amplify anastomose
  anchor ancylose angle angulate ankylose answer appear appease apply appreciate apprise apprize
  approach aquaplane arborise arborize arc arch arise arouse arrive articulate ascend assibilate
  assimilate assist associate assonate astringe atrophy attach attack attenuate attract augment avalanche
  baa babble back backfire backlash backlog backscatter backslide backtrack bag bake balance
  balloon bang barber bark basify basset bawl bay beach beacon bead beam
  beat bechance beckon become beep befall begin belch bellow belly belly-land belong
  bend berth bestow better bifurcate bilge billow bind biodegrade birr black blacken
  blare blast blat blate blaze bleach bleat bleed bleep blend blink blister
  bloat bloom blossom blow blow-dry blue blunder blur blush bob bog boil
  bolt bombilate bombinate bond bong boom boomerang bother bottleneck bottom bounce bound
  bourgeon brachiate braise brake branch brattle bray break breathe brecciate breed breeze
  brew brighten brim bring brisk brisken bristle broaden broil bromate brominate broom
  browse brush bubble buck buckle bud budge build bulge bulk bull bunch
  bundle bunk buoy burble burgeon burn burrow burst bust butterfly buzz ca-ca
  cackel calcify call callus calm calve camber canker cant canter cantilever capriole
  capsize caracole caramelise caramelize carbonise carbonize carburise carburize careen career carnify carom
  carry cascade caseate catapult catch caterwaul caw cease center centralise centralize chafe
  champ chance chandelle change chap charge chatter check cheep chelate chill chime
  chink chip chirk chirp chirr chirrup chitter choke chondrify chop chronologise chronologize
  chug churn churr cicatrise cicatrize circle circulate circumvolute clabber clack clang clangor
  clangour clank clap clash clatter claxon clean clear cleave clew click climax
  climb cling clink clinker clitter clog clop close clot cloud cloy cluck
  clue clump clunk cluster co-occur co-vary coact coagulate coalesce coast cockle coexist
  coggle cohere coil coincide coke collapse collide collocate collude color colour combine
  combust come commence commingle commix communicate commute compare complect complexify compost concentrate
  concertina conclude concord concretise concretize concur condense conduce conflagrate conflate conflict conform
  congeal congest conglobate conglobe conglomerate conglutinate conjoin conjugate conk connect consist consociate
  consolidate consonate consort conspire constellate constrict constringe consubstantiate contemporise contemporize continue contract
  contrast converge convert convolute convolve convulse coo cooccur cook cool coordinate copolymerise
  copolymerize copy corkscrew corner correct correlate correspond corrode coruscate count counterpoint course
  cover crab crack crackle crank crap crash crash-dive crawl craze creak crease
  creep creolize crepitate crescendo crest crinkle crisp croak crock cronk crook crop
  cross cross-fertilise cross-fertilize cross-refer crouch crow cruise crumble crump crumple crunch crush
  crust cry crystalise crystalize crystallize cub culminate cumulate curdle cure curl curve
  curvet cut cycle dabble damage damp dampen dance dangle darken dash dawdle
  dawn de-escalate de-ice deaden debouch debut decalcify decarboxylate decay decelerate decentralise decentralize
  decline decoct decompose deconcentrate decrease decrepitate decrescendo dedifferentiate deepen defecate defile deflagrate
  deflate deflect deform defrost degenerate degrade dehisce dehydrate deice deliquesce dematerialise dematerialize
  democratise democratize demulsify depart depend depreciate derail derive descend desiccate desorb desquamate
  destabilise destabilize detach deteriorate dethaw detonate devaluate devalue develop deviate devitrify devolve
  didder die differ differentiate diffract diffuse digest digress dilapidate dilate dilute dim
  diminish din ding dingdong dip diphthongise diphthongize disaccord disagree disappear disband discharge
  discolor discolour discontinue discord disengage disentangle disintegrate disjoin disjoint dislodge disperse dissent
  dissimilate dissipate dissociate dissolve dissonate distend distil distill distort distribute disunify divaricate
  dive diverge diversify divert divide do dock dominate dong double douse drag
  drain draw drench dribble drift drip drizzle drone droop drop drum dry
  dry-rot duck dulcify dulcorate dull dump dung duplicate dusk dwell dwindle earth
  eat ebb echo eddy edge edulcorate effervesce effloresce effuse egress elapse emanate
  emerge empty emulsify encroach encrust end endure engage engrave enlarge ensue enter
  equate erode erupt escape esterify estivate etherify evanesce evaporate even eventuate evolve
  excel excite exfoliate exist exit expand expire explode exsiccate extend extravasate exudate
  exude exuviate face factor fade fail fall falter famish farrow fasten fawn
  feather featherbed federalise federalize federate feed fell felt ferment fibrillate figure fill
  filter fin find finish fire firm fit fixate fizz fizzle flag flail
  flake flame flap flare flash flatten fledge fleet flex flick flicker flight
  flip flip-flop flitter float flood flop flourish flow flower fluctuate flump fluoresce
  flush flutter flux fly foal foam focalise focalize focus fold foliate follow
  forage foray force force-land forge fork form format formicate fossilise fossilize foul
  founder fox fracture fray frazzle freeze frenchify freshen fret froth fructify fruit
  fry fuel full fulminate fumble fume function furcate furl fuse gaggle gain
  gall gallop galumph gape gasify gather gee gel gelatinise gelatinize geminate generalise
  generalize germinate get geyser ghost gibe give glaciate glare glass glaze gleam
  glide glimmer glint glisten glitter glow glug gnaw go gobble gradate grain
  granulate gravitate gray graze green grey grill ground grow growl grumble grunt
  grunt-hoot guggle gum gurgle gush gutter gyrate hail halt hang hap happen
  harden hare harm harmonise harmonize hasten haze head heal heat heave hee-haw
  heel heighten help hibernate hide hie hiss hit hitch hive hold holler
  hollo home homogenise homogenize honk hoodoo hoot hop hop-skip hotfoot howl hue
  hulk hum hunker hunt hurl hurt hurtle hush hydrate hydrolyse hydrolyze hypertrophy
  idle ignite imbricate immigrate immingle immix impart impend impinge implant implode improve
  incandesce inch incinerate incline increase incrust incubate incur incurvate indurate industrialise industrialize
  infest infiltrate inflame inflate infringe infuscate infuse inhere initialise initialize inosculate inspissate
  instill integrate intensify interchange intercommunicate interconnect interdepend interlink intermingle intermix interpenetrate interrelate
  intersect intervene introvert intumesce intussuscept invade invaginate ionise ionize iridesce irrupt isomerise
  isomerize issue itch iterate jackrabbit jactitate jam jangle jar jell jellify jerk
  jet jibe jiggle jingle jingle-jangle jog joggle join joint jolt jounce judder
  jumble jump jut keep keratinise keratinize kick kill kindle kink kiss kitten
  knell knock knot ladder lade laden lag lam lamb lance land languish
  lap lapse last lather lay leach lead leaf league leak lean leap
  leapfrog leave lend lengthen lessen level liberalise liberalize librate lie lift ligate
  light lighten limp linger link liquefy liquify list litter live load localise
  localize lock locomote loll lollop loom loop loose loosen lose louden low
  lubricate luff lull luminesce lunge lurch luxuriate macerate maculate magnify make malfunction
  malt manifest manifold mantle map mat match materialise materialize matt-up matte matter
  maturate mature meander mediate meet melanise melanize meld meliorate mellow melt mend
  meow merge mesh metamorphose metastasise metastasize mew miaou miaow micturate migrate mildew
  mill mingle mire miscarry misfire misfunction miss mist mix mizzle modify moil
  mold molder molt moo moor morph moulder moult mount move muckrake multiply
  mummify mushroom mutate narrow navigate near neigh nest nick nicker nigrify nod
  noise normalise normalize nose nosedive nucleate nuzzle obsolesce obtain obtrude occult occur
  oink ooze opacify opalesce open operate orb orbit organise organize orient originate
  oscillate osculate ossify out outbalance outcrop outweigh overbalance overboil overcloud overcook overflow
  overgrow overhang overheat overlap overload overrun overspecialise overspecialize overturn oxidate oxidise oxidize
  pace paddle pair pall palpitate pan pant-hoot part pass pasture patter pattern
  peak peal pee pee-pee peel peep pelt penetrate perch percolate perennate permeate
  permute persevere persist pertain pervaporate photograph piddle pig piggyback pigment pinch ping
  pink piss pitch pitter-patter pivot place plane plasticise plasticize play please plop
  plug plume plummet plump plunge plunk ply pod poise polarise polarize polymerise
  polymerize pop port pouch pounce pound pour powderise powderize power-dive prance precede
  precess precipitate predominate preen preexist premier premiere preponderate press prevail prick prickle
  prim proceed professionalise professionalize progress project prolapse proliferate promote pronk propagate prosper
  protrude protuberate prove provide pucker puddle puff pull pullulate pulsate pulse pulverise
  pulverize pump punch puncture pup pupate purl purple purr purse push putrefy
  pyramid quack quadruple quake qualify quaver queen quell quest quicken quiesce quiet
  quieten quintuple quiver race rack racket radiate rage rain rally ram ramble
  ramify ramp range rap ratchet rattle ravel raven ray re-arm re-emerge re-enter
  re-start reabsorb react reappear rear rearm rebound recede receive recline recoil recombine
  recommence reconvene recover recrudesce recuperate recur redden redouble redound reduce reecho reek
  refer reflate reflect reform refresh refreshen refuel regenerate register regress regroup reign
  rein rejuvenate relate relax relent remain remit rend reorganise reorganize reorient repeat
  repercuss replete replicate reposition reseed reside resile resonate resorb resound resplend respond
  rest restart restore resublime result resume resurface resurge resurrect retail retard reticulate
  retire retool retreat retrench retrieve retroflex retrograde retrogress retrovert return reunify reunite
  revalue reverberate reverse revert revise revive revolve rhyme ricochet riddle ride ridge
  riffle right rigidify rim rime ring rip ripen ripple rise ritualise ritualize
  rive roar roast rock rocket roil roll roneo roost root rot rotate
  rub ruck ruckle ruffle ruin rule rumble rumple run rupture rush rust
  rustle rut sag sail saponify sate satiate saute savor savour scan scarper
  scat scatter scend school scintillate scoot scorch scram scranch scratch scraunch screak
  scream screech scrounge scrunch scuff sear secede sediment seed seek seep seesaw
  seethe segment segregate segue self-destroy self-destruct sell senesce separate sequester serve service
  set settle shade shake shallow sharpen shatter shear shed sheer sheet shell
  shift shimmer shimmy shine shit shiver shoal shock shoot shore shorten shout
  show shred shrink shrivel shudder shut shuttle shy sibilate side-slip sidetrack sift
  silt silver simmer sing singe single-foot sink siss sit sizz sizzle skew
  skid skim skip skirl skitter skreak skyrocket slack slacken slam slant slash
  sleet slew slide slip slither sliver slope slosh slough slow slue sluice
  slump slur slush smart smash smell smoke smolder smoothen smoulder smut snake
  snap snow snowball soar soften solarise solarize solidify solvate sop sough sound
  sour source spang spangle spar spark sparkle spat spatter spawn speak spear
  specialise specialize speciate speed spike spill spin spiral spirt splash splat splay
  splinter split splosh spoil sporulate spot spout sprawl spray spread spring sprinkle
  sprout spud spume spurt sputter squall square squat squeak squeal squelch squirm
  stabilise stabilize stagnate stain stale stall stampede stand start starve stay steam
  steamer steamroll steamroller steepen stew stick stiffen stimulate stink stir stock stooge
  stool stoop stop straggle straighten strain strangulate stratify stream strengthen stretch stridulate
  strike string subdivide sublimate sublime submarine submerge submerse subside subsist suburbanise suburbanize
  succeed suck suds suffer suffice suffuse sully summate superannuate superfetate supervene supplement
  surface surge surpass survive swag swamp swan swarm swatter sway sweep sweeten
  swell swerve swim swing swirl swish switch swivel swoop swoosh swosh symphonise
  symphonize synchronise synchronize syncretise syncretize synthesize tack talk tally tangle tap taper
  tarnish taste tauten taxi tear teem teeter telescope tense terminate tessellate thaw
  thicken thin thrash thread threaten thresh thrill thrive throb thrombose thrum thrust
  thud thump thunder tick ticktack ticktock tide tighten tiller tilt ting tingle
  tink tinkle tinsel tintinnabulate tip tool toot tootle topple toss totter touch
  tower track trade trail transaminate transfer transfigure transform transfuse transgress transit transition
  translate transmigrate transmogrify transmute transpirate transpire transplant transpose transude travel traverse treble
  tremble tremor trend trickle trifurcate trill trim triple troat troll trouble trump
  trumpet trundle tug tumble tumefy tumesce tunnel turn turtle twang tweedle tweet
  twiddle twig twin twine twinge twinkle twirl twirp twist twitch twitter ulcerate
  ululate unbend unclog underachieve underperform underproduce undervalue undock undulate unfasten unfold unfreeze
  unfurl unify unite unknot unlock unpick unravel unroll unscramble untangle unthaw unwind
  upend uplift uprise urinate vacillate vanish vaporise vaporize vary vascularise vascularize vault
  veer vegetate vellicate venture vesicate vesiculate vibrate victual vitrify volley voyage vroom
  vulcanise vulcanize waft wag waggle wail walk wallow wamble wane warble warm
  warp wash waste water waul wave waver wawl wax weaken wear weather
  weave wee wee-wee weigh well welter wharf wheel whelp whicker whine whinny
  whip whir whirl whirligig whirlpool whirr whish whistle white whiten whiz whizz
  whoosh widen wiggle wigwag wilt win wind wing wink winkle withdraw wither
  wobble work worm worsen worship wrawl wreathe wrench wrestle wriggle wrinkle writhe
  yammer yap yaup yaw yawl yawn yawp yell yellow yelp yield yip
  yoke yowl zigzag zip zoom

otherwise use broad-unergative
  aah abdicate aberrate abide abjure abort about-face abreact abscond abseil absquatulate abstain
  abstract accede accelerate acclaim acclimate acclimatise acclimatize accord accost account acculturate ache
  acquiesce acquire act ad-lib adapt add adhere adjourn adjust administer administrate admonish
  adolesce advance advert advocate affiliate age aggress agitate agonise agonize agree aid
  ail aim alight alliterate allude alter altercate alternate amble ambulate ambush ameliorate
  americanise americanize anagram anagrammatise anagrammatize analogise analogize anchor anger angle angle-park anguish
  animadvert animalise animalize answer antic antique aphorise aphorize apologise apologize appeal appear
  appertain applaud apply apprentice approach approve approximate aquatint arbitrage arbitrate argue argufy
  arise arm arouse arrive ascend ask asphyxiate assemble assent assimilate assist associate
  assort astrogate atone atrophy attach attack attend attest attitudinise attitudinize attorn audit
  audition automobile autopsy awake awaken babble baby-sit bach bachelor back backbite backfire
  backpack backpedal backslap backspace backstitch backstop backstroke backtrack bake balance bald balk
  balloon ballot bandy bang bank banquet banter barbarise barbarize barbecue barbeque barf
  bargain barge bark barnstorm barrack barter base bask baste bat bath bathe
  battle baulk bawl bay beach beam beat beaver bebop beckon become bed
  bed-hop bedhop beef beep beetle beg begin behave belch believe bellow belly-flop
  belly-land bellyache bellylaugh belong bend benefit berry bet better beware bib bicker
  bicycle bid bide bike billet billow binge bird bird-nest birdie birdnest birdwatch
  bitch bivouac blab blabber blackberry blackleg blanch blare blaspheme blast blather blaze
  bleat bleed blench blend blether blink blither blitzkrieg block blossom bloviate blow
  blub blubber bluff blunder blush bluster board boast boat boat-race bob bobble
  bobsled bodge body-surf bog bogey boggle boil bollix bollocks bolt bomb bond
  bone bonk boo boob boogie book boondoggle bootleg bootlick booze bop bosom
  botanise botanize botch bounce bound bow bowl box brabble brace brachiate brag
  brainstorm brake brattle bravo brawl bray braze break break-dance breakfast breast breastfeed
  breaststroke breathe breeze bridle brigade bristle broaden broil broker bronze brood broom
  browse bruit brunch brush brutalise brutalize bubble buccaneer buck buckle budge budget
  build bull bullshit bum bumble bump bunch bundle bungle bunk bunt buoy
  burble burn burp burst bus bushwhack busk buss bustle butterfly buy by-bid
  ca-ca cab cabal cable cachinnate cackle caddie caddy cadge cakewalk calcify calculate
  call calligraph calm camp campaign cannibalise cannibalize cannon cannonade canoe canter cantillate
  canton caper capitalise capitalize capitulate capriole caracole caravan care careen career carom
  carouse carp carpenter carry cartwheel cast cat catalog catalogue catapult catch cater
  catnap caucus cave cavil cavort celebrate center centre cerebrate cha-cha chafe chaff
  chaffer chain-smoke chair challenge champ chandelle change channel-surf channelise channelize chant charge
  chariot charleston chasse chat chatter chauffeur cheat check cheer cheerlead chew chicane
  chicken-fight chickenfight chill chin chip chiromance chirp chisel chit-chat chitchat choir choke
  chomp choose choreograph chortle chorus chuck chuckle chuff chute circle circuit circularize
  circulate cite clack claim clam clamber clamor clamour clap claret clarion clash
  clatter claver claw claxon clean cleanse clear cleave clerk click climb clinch
  cling clip clog clomp clop close clot clown club cluck clump clunk
  cluster co-sign co-star coach coalesce coast cock coconspire cocoon coexist coggle cogitate
  cognise cognize cohabit cohere collaborate collapse collide collogue collude color colour combat
  combine combust come commence commend comment commentate commingle commiserate commune communicate commute
  comparison-shop compere compete complain complete complot comply comport compose compromise concede conceive
  concentrate conceptualise conceptualize concertise concertize conciliate concord concur condescend condition condole confab
  confabulate confederate confer confess confide conflate conflict conform conga conge congee congratulate
  congregate conjoin conjure conk connect connive consider consist consociate consort conspire constellate
  constitutionalize consult contemplate contend continue contradance contravene contredanse contribute convalesce convene converge
  converse convert convey convulse coo cook cool cooperate cope copulate copyedit copyread
  coquet coquette corkscrew corner correspond coruscate cosign costume cotton cough count counter
  counterattack counterclaim countermarch counterplot countersign counterstrike country-dance couple course court covenant cover
  cower cox cozen crab crack crackle cradle cram cramp crank crap crash
  crash-dive crave crawfish crawl creak create credit creep crib cricket crimson cringe
  criticise criticize croak crochet cronk croon croquet cross cross-dress cross-file cross-refer crossruff
  crouch crow crowd cruise crumble crumple crunch crusade cry cuddle cull culminate
  curl curse curtsey curtsy cuss cut cycle dabble dally dance dandify dare
  dart dash date dawdle daydream deal debark debate debouch debut decamp decay
  decease decelerate decide declaim declare decline declutch decompress decree deduct default defecate
  defect defend defer defervesce deflect degenerate dehydrate deliberate delight deliquesce delve demob
  demobilise demobilize demonstrate demur depart deplane derive descant descend describe desert desiccate
  design desist despair despond destabilise destabilize deteriorate determine detour detrain develop deviate
  devolve dial dice dicker dictate didder diddle die diet differ differentiate dig
  digest digress dilapidate dilate dilly-dally dillydally dimple dine dip direct disagree disappear
  disapprove disassociate disband disc-jockey discase disco discolor discolour discourage discourse discriminate discuss
  disembark disgorge disinvest disjoin disjoint disk disk-jockey dislodge dismount disperse display disport
  dispute disrobe disrupt dissemble dissent dissertate dissipate dissociate dissolve distrain disunite dither
  divagate dive diverge diversify divert divest divide divine divorce do dock dodder
  dodge dogfight dogmatise dogmatize dogsled domicile domiciliate dominate donate doodle dope doss
  dot dote double double-check double-date double-park douche dowse doze drag draw drawl
  dream dress dribble drift drill drink drive drivel drone drool droop drop
  drown drowse drudge drum duck duel dump dust dwell eagle eat eavesdrop
  echo economise economize edge editorialise editorialize eff egotrip egress ejaculate eject elaborate
  electioneer elegise elegize elocute elope emaciate embark embattle embed embrace emcee emerge
  emigrate emplane encamp endure energise energize engage englut engorge enjoy enlarge enlist
  enplane enquire enrol enroll enter entrain equalise equalize equivocate err eruct erupt
  escalate escape estimate etymologise etymologize euphemise euphemize evacuate evade evangelise evangelize evidence
  examine excel except exchange excogitate exercise exhale exist exit expand expatiate expatriate
  expect expectorate expel experiment expire explode exposit expostulate expound exsiccate extemporise extemporize
  exuberate exult face facilitate facsimile fade fag faggot fagot fail faint fake
  falcon fall falter famish fan fantasise fantasize fantasy fare farm fart fast
  fatigue fawn fax fear feast feather featherbed feel feminise feminize fence fend
  ferment ferret ferry festinate fete feud fib fiddle fidget field fight figure
  file filibuster filigree film film-make fin finagle financier find finger-paint finger-spell fingerspell
  finish fink fire fish fistfight fixate flag flake flap flare flash flat-hat
  flee fleer fleet flex flick flinch fling flip flirt flit float flock
  flop floss flounce flounder flourish flout flow flub fluctuate fluff flunk flurry
  flush fluster flutter flux fly fly-fish flyfish focalise focalize focus fold follow
  foment fool foot footle footslog forage foray forbear force force-land forearm foregather
  forgather forge forget form fornicate forswear fort fortify fossilise fossilize foul founder
  fowl foxhunt foxtrot fraction fraternise fraternize freak freckle free-base freelance freeload freewheel
  freeze frenchify freshen fress fret frisk frivol frolic froth frown fry fuck
  fuddle fudge fullback fulminate fumble fume function fund-raise fundraise funk fuse fuss
  gab gabble gad gag gage gain gallivant gallop galumph gamble gambol game
  gang gape garden gargle gas gasconade gasp gate-crash gather gauge gawk gawp
  gaze gee generalise generalize genuflect gestate gesticulate gesture get ghost gibber gibe
  giggle gimp gird give gladden glance glare glide glint glissade gloat globe-trot
  glom glory glow glower glue glug glut gluttonise gluttonize gnarl go goggle
  goldbrick golf goof google gorge gormandise gormandize gossip gourmandize govern grab grade
  graduate grandstand grant grapple grass gravitate graze grieve grimace grin grind grip
  gripe grizzle groan groom grope grouch ground grouse grovel grow growl grub
  grudge grumble grunt guard guess guffaw guggle guide gun gurgle gush gybe
  gyrate habilitate hack haggle hail halloo hallucinate halt ham hang hanker harden
  hare hark harken harm harmonise harmonize harp harrow hasten hat hatch haw
  hawk head heal hear hearken heave heckle hedgehop heel helm help hem
  hemorrhage hemstitch hen-peck herd hesitate hibachi hibernate hiccough hiccup hide hie higgle
  high-tail hike hint hiss hit hitch hitchhike hive hobble hobnob hoe hoist
  hold hole holiday holler hollo home homer honeymoon honk hoodoo hoof hook
  hoot hoover hop hop-skip hope horripilate horse-race horse-trade hot-dog hotfoot houseclean housekeep
  hover howl huckster huddle huff hug hum humbug hump hunch hunger hunker
  hunt hurl hurrah hurry hurt hurtle hush hustle hydroplane hymn hyperventilate idealise
  idealize identify idle immerse immigrate immix immunise immunize implore imprecate improve improvise
  improvize inch incline incorporate incubate indulge indurate inebriate inform infringe ingurgitate inhabit
  inhale inmarry inoculate inquire inscribe insist inspire instantiate integrate intensify interact intercede
  intercommunicate interfere interleave interlock interlope interlude intermarry intermediate intermit intern interpose interpret
  interrelate interrupt intersect intertwine intervene interview interweave intonate intone intrigue introject introspect
  intrude inveigh investigate invoke irrupt issue itch itinerate jab jabber jack jackknife
  jacklight jackrabbit jactitate jade jam jar jaunt jaw jawbone jaywalk jazz jeer
  jerk jest jib jibe jig jiggle jitterbug jive job jockey jog joggle
  join joke jollify jolly jolt josh jostle jounce journey joust joy joyride
  jubilate judge juggle jump junket junketeer kayak keel kibbitz kibitz kick kid
  kip kiss kite knap kneel knit knock know knuckle kotow kowtow kvetch
  labor labour lace lactate lag lallygag lam lance land landscape languish lap
  lapse lark larn last laugh launch lave layer laze lead leaf league
  lean leap leapfrog learn leave lecture leer legislate letter levant level levitate
  liaise lie lifehack lift light lighten lilt limp linger link lip-read lip-sync
  lip-synch lipread lipstick liquidize lisp list listen litigate litter live loaf lobby
  locate lock locomote lodge loft log log-in logroll loiter loll lollop lollygag
  long look loop loose loosen loot lope lose louden lounge lour love
  lower lucubrate luff luge lumber lunch lunge lurch lurk lust luxuriate machinate
  macrame mainline major make malinger mambo manage manducate maneuver manifest manipulate manoeuver
  manoeuvre maraud marcel march mark market marry marvel mash masquerade mass masticate
  masturbate mate matriculate maturate mature maunder meander meddle mediate meditate meet meld
  meliorate melt menace mend menstruate mentor merge mesh mess message mewl miaou
  miaow micturate migrate mime mince mind mingle minister mire misbehave misbelieve miscalculate
  miscarry miscegenate misconduct miscount misdemean misestimate misgovern mishandle mismarry misperceive misplay miss
  mistake mix moan mob mobilise mobilize model moderate modify moil monish monkey
  monologuise monologuize mooch moon moonlight moonshine moot mop mope moralise moralize mortify
  mosey mosh motion motor motorbike motorboat motorcycle mount mountaineer mourn mouse mouth
  move mow muck mud-wrestle mudwrestle muff mull multiply mumble murmur muscle muse
  mush mushroom mussitate mutiny mutter nag namedrop nap nark narrate narrow nasalise
  nasalize natter navigate near neaten negociate neighbor neighbour nest nestle network nibble
  nickel-and-dime nictate nictitate niggle nitpick nod noise nominate nose nosedive nosh nurse
  nut nutate nuzzle object observe obsess obstinate obtrude offer officiate okay one-step
  ooh open operate oppose optimise optimize orate order organise organize oscillate osculate
  oust out outbid outrank outsource over-correct overachieve overact overbear overbid overcapitalise overcapitalize
  overcompensate overcrowd overdose overdress overeat overflow overgeneralise overgeneralize overgorge overindulge overpay overplay
  overpopulate overreach overreact oversimplify oversleep overspecialise overspecialize overspend overstock overtrump overwinter ovulate
  owe oyster pace pack pad paddle page paint pair pal palaver pale
  pall palpebrate palpitate palter pander panhandle panic pant pantomime parachute parade paragraph
  parallel-park park parlay parley part partake participate party pass patter pause pay
  peach pearl peck pedal pee pee-pee peek peel peep peer penetrate penny-pinch
  people perambulate perch percolate peregrinate perforate perform perish perk perorate perseverate persevere
  persist perspire pertain pet pettifog philander philosophise philosophize phonate phone photocopy photograph
  photostat pick picket picnic piddle piffle pig piggyback pigment pile pilot pimp
  pine pink pipe pirouette piss pitch pitter-patter pivot plagiarise plagiarize plain platitudinize
  play playact plea-bargain plead please plod plop plot plough plow pluck plume
  plunder plunge plunk ply poach podcast poetise poetize point poke polemicise polemicize
  polemise polemize politick polka poll ponder pontificate pool pop populate pore port
  porter pose post posture pother potter pounce pound pour pout powwow practice
  practise prance prate prattle prawn pray preach preachify preamble precede precipitate predominate
  preen prefer premeditate prepare prepay present preside press pressure-cook presume pretend prevail
  prevaricate prey prim primp prink print prizefight probe proceed process procrastinate procreate
  procure profess profit profiteer program programme progress project prologise prologize prologuize promenade
  pronate proof proofread prophesy propose prorate prorogue prosecute proselytise proselytize prospect prosper
  prostitute protest provide prowl pry ptyalise ptyalize pub-crawl publish puddle puff puke
  pule pull pullulate pun punch punt purchase purge purify purl purr pursue
  push pussyfoot putter puzzle pyramid quack quail quake qualify quarrel quarter quarterback
  quaver quest quetch queue quibble quicken quickstep quiesce quiet quieten quip quit
  quiver quote rabbit race rack racket racketeer radiate raft rage rail rally
  ram ramble ramp rampage ranch range rank rant rap rappel rasp rat
  ratiocinate rationalise rationalize rave raven re-arm re-emerge re-enter re-start reach react read
  readapt readjust realise realize reappear rear rearm reason rebate rebel rebound rebuild
  recalcitrate recall recant recap recapitulate recede receive recess recidivate reciprocate recite reckon
  recline recoil recommence reconcile reconnoiter reconnoitre reconstruct reconvene recover recreate recrudesce recruit
  recumb recuperate recur red-eye redden reduce reef reek reel refer referee reflect
  reform refrain refresh refreshen refuel regenerate register regorge regress regroup regularise regularize
  regulate regurgitate rehearse reign rein reincarnate reject rejoice rejoin rejuvenate relapse relate
  relax relent relocate rely remain remarry remember reminisce remonstrate remount render rendezvous
  renegade renege renegociate renegotiate renounce renovate reorganise reorganize reorient repay repent repine
  reply report repose reposition represent reproduce republish rerun resettle reside resign resile
  resist resound respire respond rest restart restore resume resurface resurrect resuscitate retaliate
  retard retch rethink retire retool retort retract retrain retreat retrench retrofit retroflex
  retrograde retrogress retrovert return reunify reunite revel reverberate reverse revert revet revise
  revive revoke revolt rhapsodise rhapsodize rhumba rhyme riddle ride riff riffle rifle
  right rime ring rinse riot rip riposte ripple rise rivet roam roar
  roast rock roister roleplay roll rollerblade rollick romance romanticize romp room roost
  root rotate roughhouse round rove row rubberneck rubricate ruckle ruff ruffle rule
  rumba rumble ruminate rummage rumor rumour rumpus run rush rusticate rustle sadden
  sag sail sailplane salaam salivate saltate salute samba sanction sashay sass satiate
  satisfice satisfise saunter save scab scallop scamper scant scarf scarper scat scatter
  scavenge scheme schmoose schmooze schnorr schuss scintillate scoff scold scollop scoot score
  scout scowl scram scramble scranch scrap scrape scraunch scrawl screak scream screech
  screw scribble scrimmage scrimp scrimshank scroll scrounge scrub scrunch scruple scry scud
  scuff scuffle sculpt sculpture scurry scuttle seal seaplane secede see seesaw seethe
  segregate segue seine self-destroy self-destruct sell semaphore senesce sentimentalise sentimentalize sentimentise sentimentize
  separate serenade sermonise sermonize serve set settle sew shack shadowbox shag shake
  shamanise shamanize shamble shampoo share shark sharpshoot shave she-bop shell shift shill
  shillyshally shimmy shin shine shinny ship shipwreck shit shiver shlep shmoose shmooze
  shnorr shock shoot shop shoplift shout shove shovel shower shriek shrill shrimp
  shrink shrug shudder shuffle shuttle shy sibilate sick sicken side side-slip sidetrack
  sidle sift sigh sight sight-read sight-sing sightread sightsee sightsing sign signal signalise
  signalize simper sin sing single singsong sink siss sit sizz skank skate
  skateboard skedaddle ski skid skimp skin skin-dive skinny-dip skip skipper skirl skirmish
  skitter skittle skreak skreigh skulk skydive skylark slabber slack slacken slalom slam
  slam-dunk slang slant slash slave slaver sled sledge sleep sleepwalk sleigh slenderize
  sleuth slew slice slide slim slink slip slither slobber slog sloganeer slop
  slosh slouch slow slue slug slumber slump slurp slush smack smash smatter
  smell smile smirk smoke smolder smooch smoulder smuggle snack snail snake snap
  snarl sneak sneer sneeze snicker sniff sniffle snigger snipe snitch snivel snog
  snooker snoop snooze snore snorkel snort snowboard snowmobile snowshoe snuffle snuggle soak
  soar sob sober socialise socialize soften soldier solicit soliloquise soliloquize solmizate solo
  solve somersault somnambulate sonnet sorrow sound souse spacewalk spade spar sparkle spat
  speak specialise specialize speciate specify spectate speculate speech-read speechify speed spell spelunk
  spew spiel spill spin spiral spirt spit splash splinter split splosh splurge
  spoil sponge spoon sport sportscast spot-check spout sprawl spread-eagle spree spring spring-clean
  sprint spruce spue spurt sputter spy squabble squall square squat squawk squeak
  squeal squeeze squelch squinch squint squirm squish stabilise stabilize stag stagger stagnate
  stake stalk stall stammer stamp stampede stand star stare stargaze start startle
  starve stay steal steam steamroll steamroller steer stenograph step stet stew stick
  stickle stiffen stifle still-fish still-hunt stimulate stink stint stipulate stir stitch stomp
  stonewall stooge stool stoop stop storm straddle straggle straighten strain strangle stray
  streak stream street-walk streetwalk strengthen stretch stride strike string strip strive stroke
  stroll struggle strut study stuff stumble stump stunt stutter sub subcontract subedit
  submarine submerge submerse submit subscribe subside subsist substitute subtract subvocalise subvocalize succeed
  succumb suck suckle suction sudate sue suffer suffocate suggest sulk summarise summarize
  summer summit sun sunbathe sunburn suntan superfetate supplicate support surf surface surface-mine
  surfboard surge surpass surrender survive suspire susurrate swag swagger swan swap swarm
  swash swatter sway swear sweat sweep swelter swim swing swirl swish switch
  switch-hit swivel swoon swoop swoosh swop swosh swot syllogise syllogize symbolise symbolize
  sympathise sympathize symphonise symphonize syndicate tack tailor tailor-make take talk tally tamper
  tan tango tank tap tapdance tape tarry taste tat tattle taxi teach
  team tear tease teem teeter teeter-totter teetertotter teethe teetotal telecommunicate telefax telegraph
  telepathise telepathize telephone tell temporise temporize tender tense tent tergiversate testify theologise
  theologize theorize thin think thirst thrash thread thresh thrill thrive throb throne
  throng thrum thrust thumb thunder tick tie till tilt tinker tip tipple
  tippytoe tiptoe tire tithe titter tittle-tattle tittup toady toboggan toddle toe toil
  tongue tool toot tootle top tope topicalize topple toss totter touch touch-type
  tour tourney tout toy trace track trade traffic trail train traipse tram
  tramp trample transact transfer transgress transit transition translate transmigrate transpire travail travel
  traverse trawl tread treat treble trek trench trespass trifle trill trip triple
  triple-tongue triumph troll troop trot trouble-shoot troubleshoot truckle trudge trump trumpet trust
  try tsk tube tug tumble tunnel turn turtle tussle tut tut-tut twaddle
  tweedle tweet twiddle twig twin twirl twirp twist twitch two-step two-time type
  typewrite ululate umpire unbend uncase unclothe uncurl underachieve underact underbid underdress underpay
  underperform underplay underspend understand understock understudy undock undress unfold unhorse unicycle unify
  unionise unionize unite unwind upchuck upgrade uprise urinate usher utter vacate vacation
  vaccinate vacillate vacuum vacuum-clean vagabond vamoose vanish vary vault vaunt vegetate venesect
  venture verbalise verbalize verse versify vest vet vibrate victual videotape vie visit
  visualise visualize vituperate vocalise vocalize volley volunteer vomit vote vouch voyage vulgarise
  vulgarize waddle wade waffle waft wage wager waggle wail wait waitress wake
  waken walk wallow waltz wamble wan wander wangle wank wanton war warble
  warn wash wassail waste watch waul wave waver wawl weaken weary weave
  wedel wee wee-wee weed weekend weep weight-lift weightlift welch welsh welter wench
  wet-nurse whale wheel wheeze whelk whimper whine whirl whish whisk whisper whistle
  whistlestop whizz whoop whoosh whore wiggle wigwag wilt win wince wind window-shop
  windsurf wine wing wink winnow winter wire wisecrack withdraw wither wive wobble
  wolf-whistle womanise womanize wonder woolgather work worm worry worsen worship wrangle wrawl
  wreathe wrench wrestle wriggle write writhe xerox yacht yack yak yammer yarn
  yaup yaw yawl yawn yawp yearn yell yen yield yodel yowl zigzag
  zip zoom

otherwise use count-noun(abstract|amount|artifact|container)
  cup

otherwise use count-noun(abstract|amount|artifact|container|place)
  sack

otherwise use count-noun(abstract|amount|person|role)
  cardinal

otherwise use count-noun(abstract|artifact|body|container|place)
  pouch

otherwise use count-noun(abstract|artifact|communication|container)
  portfolio

otherwise use count-noun(abstract|artifact|container)
  bowl envelope

otherwise use count-noun(abstract|artifact|container|money|place)
  pocket

otherwise use count-noun(abstract|artifact|container|vehicle)
  carriage

otherwise use count-noun(abstract|artifact|person)
  clone snorter

otherwise use count-noun(abstract|artifact|person|substance)
  maroon

otherwise use count-noun(abstract|artifact|person|tool)
  crook mainstay predictor rake

otherwise use count-noun(abstract|artifact|tool|vehicle)
  bus

otherwise use count-noun(abstract|artifact|vehicle)
  plane train

otherwise use count-noun(abstract|body|person)
  member prick

otherwise use count-noun(abstract|body|person|role)
  gob

otherwise use count-noun(abstract|communication|person)
  bengali forerunner soprano

otherwise use count-noun(abstract|event|person)
  antecedent apparition embodiment prodigy reincarnation

otherwise use count-noun(abstract|food|person|substance)
  divinity

otherwise use count-noun(abstract|object|person|place)
  chap

otherwise use count-noun(abstract|person)
  achaean aeolian attracter attractor blond blonde bugaboo bugbear canary celebrity character chichi
  consort dorian dwarf eristic faerie faery fantasm felon genius hobgoblin incubus ingenue
  ionian killer moneymaker outlier parent pashtun pathan phantasm phantasma phantom pisser slouch
  soubrette spectre spirit spook successor tao theurgy

otherwise use count-noun(abstract|person|role)
  brahman brahmin favourite hero saceur saclant servant stemmer teacher

otherwise use count-noun(amount)
  abamp abampere abcoulomb abfarad abhenry abohm absorptance abvolt abwatt acre acre-foot addend
  aleph-nought aleph-null aleph-zero aliquant aliquot amp ampere ampere-hour ampere-minute ampere-second ampere-turn angstrom
  arcdegree archine arcminute arcsecond ardeb armful arpent arroba atm augend aught bagful
  bandwidth barnful barrelful barrels barrowful barye basinful basketful baud bbl billy-ho billyo
  billyoh binful biquadrate boatload bottleful bowlful boxcars boxful btu bucketful bushel busload
  byte calorie candela canful capful carat cardinality carful cartload cartonful caseful caskful
  cattie catty cc cental centare centiliter centilitre centimeter centimetre centner cgs chaldron
  chiliad chlorinity cicero cinque cm coefficient congius containerful coss coulomb cran crateful
  crith crore cubit cupful curie cwt cytotoxicity dal daraf decagram decaliter decalitre
  decameter decametre decibel decigram deciliter decilitre decimal decimeter decimetre dekagram dekaliter dekalitre
  dekameter dekametre denominator dessertspoon dessertspoonful dessiatine deuce-ace diddley diddly diddly-shit diddly-squat diddlyshit
  diddlysquat diopter dioptre dishful distich divisor dkg dkl dkm dol dollop doodly-squat
  doppelzentner double-bogey doubleton dozen dozens drachm dreg drib driblet droplet duad duodecimal
  dustpanful dyad dyne ebit eib eibit eighter ennead epha ephah erg erlang
  exabit exabyte exbibit exbibyte farad femtometer femtometre femtovolt fermi fingerbreadth fistful fistmele
  flaskful fluidounce fluidram foot-lambert foot-pound foot-poundal foot-ton footcandle fourscore ft-l fthm furlong
  g-force gallon gauss gazillion gbit gee gibibit gibibyte gibit gigabit gigabyte gilbert
  glassful gm gobs googol googolplex gram gramme hairsbreadth halfpennyworth handbreadth handful handsbreadth
  hatful headcount headspace heaps hectare hectogram hectoliter hectolitre hectometer hectometre henry heptad
  hexad hin horsepower horsepower-hour houseful houseroom hundred hundredweight iii inch integer irrational
  jarful jillion joule jugful karat kbit kegful kelvin kettleful kib kibibit kibibyte
  kibit kilderkin kilo kilobit kilobyte kilocalorie kilogram kilogram-meter kiloliter kilolitre kilometer kilometre
  kiloton kilovolt kilovolt-ampere kilowatt klick km kor kos kw-hr lakh lambert langley
  lapful lashings lb lebensraum light-year ligne liter litre loads lots lux lxx
  lxxviii lxxx magneton maund maxwell mbit mcg mebibit mebibyte mediety meg megabit
  megabyte megaflop megaton megawatt megohm mflop mg mho mib mibit mickle microbar
  microfarad microgauss microgram micromicron micromillimeter micromillimetre micron microradian microvolt mile milliampere milliard
  millibar millicurie millidegree millifarad milligram millihenry milliliter millilitre millimeter millimetre millimicron milline
  milliradian millivolt milliwatt minuend mips ml mm modicum modulus mol monas morgen
  muckle mugful multiplicand multiplier mutchkin myg mym myriad myriagram myriameter myriametre nada
  nanogram nanometer nanometre nanovolt newton nihil nil niner nix nothing nought null
  numerator nybble obolus octad octillion octonary oersted ogdoad ohm one-billionth one-eighth one-fifth
  one-fourth one-half one-hundred-millionth one-hundred-thousandth one-hundredth one-millionth one-ninth one-quadrillionth one-quarter one-quintillionth one-seventh one-sixteenth
  one-sixth one-sixtieth one-sixty-fourth one-ten-thousandth one-tenth one-third one-thirty-second one-thousandth one-trillionth one-twelfth oodles ordinal
  oxtant pailful parsec pascal passel pbit pdl pebibit pebibyte pennyweight pennyworth pentad
  petabit petabyte phon phot pib pibit picofarad picometer picometre picovolt picul pint
  pipeful pitcherful plateful pocketful pood potful poundal quadrillion quadrillionth quart quartern quartic
  quatern quaternary quaternion quaternity quintal quintillion quintillionth quire rad radian radix rafts
  rankine ream reflectance roentgen roomful rotl rutherford rydberg sabin sackful scads schtickl
  schtikl scoopful scores secpar self-inductance septenary septillion sevener sextillion sextuplet shelfful shipload
  shoeful shovelful shtickl shtikl siemens sise sixer sixty-fourth skepful skinful slew slews
  smidge smidgen smidgeon smidgin sone soupcon spadeful spoonful steradian sthene stp subtrahend
  tablespoonful tad tael tankful tbit teacupful teaspoonful tebibit tebibyte ten-thousandth terabit terabyte
  teraflop tercet ternary ternion terzetto tesla tetrad therm thimbleful thirty-second thou thousand
  three-fourths three-quarters tib tibit tittle tod ton tonne tons top-up torr trainload
  transmittance trillion trillionth trine troy tubful twain twenty-eight twenty-four twenty-nine twenty-seven twenty-six
  twenty-three two-thirds ullage var vara verst vii viii volt volt-ampere wads watt
  watt-hour weber weighting whit xii xiii xiv xix xvi xvii xviii xxi
  xxii xxiii xxiv xxix xxv xxvi xxvii xxviii ybit yib yibit yobibit
  yobibyte yottabit yottabyte zbit zebibit zebibyte zettabit zettabyte zib zibit zilch zillion
  zippo

otherwise use count-noun(amount|animal)
  emu mite nit ounce whisker

otherwise use count-noun(amount|animal|artifact|place)
  dam

otherwise use count-noun(amount|animal|artifact|tool)
  rod

otherwise use count-noun(amount|artifact)
  cordage dag fin load raft shoestring

otherwise use count-noun(amount|artifact|body|place)
  partition

otherwise use count-noun(amount|artifact|container)
  bin bottle bucket carton cask crate dustpan firkin flask hogshead jug keg
  pail tablespoon teacup teaspoon thimble tub

otherwise use count-noun(amount|artifact|container|event)
  jar

otherwise use count-noun(amount|artifact|container|food|substance)
  dish

otherwise use count-noun(amount|artifact|container|group|vehicle)
  troika

otherwise use count-noun(amount|artifact|container|object|place)
  basin

otherwise use count-noun(amount|artifact|container|object|place|tool)
  kettle

otherwise use count-noun(amount|artifact|container|person|role)
  pitcher

otherwise use count-noun(amount|artifact|container|place)
  box reservoir

otherwise use count-noun(amount|artifact|container|place|vehicle)
  barrow

otherwise use count-noun(amount|artifact|container|tool)
  bag basket pot spoon

otherwise use count-noun(amount|artifact|container|vehicle)
  tank

otherwise use count-noun(amount|artifact|person|vehicle)
  bogey

otherwise use count-noun(amount|artifact|place)
  barn haymow stacks yard

otherwise use count-noun(amount|artifact|place|tool)
  cutoff

otherwise use count-noun(amount|artifact|tool)
  candle cord micrometer pounder seventy-eight sextant shovel twenty-two yarder

otherwise use count-noun(amount|body)
  digit headful lumen xxx

otherwise use count-noun(amount|body|person)
  mug

otherwise use count-noun(amount|group)
  battalion carload couple duet duo fivesome foursome league moiety threesome trinity twosome

otherwise use count-noun(amount|group|place)
  lot neighborhood

otherwise use count-noun(amount|object)
  scintilla

otherwise use count-noun(amount|object|place)
  mountain ocean swath

otherwise use count-noun(amount|person)
  cypher gal grad quint tot welterweight

otherwise use count-noun(amount|person|role)
  miler

otherwise use count-noun(amount|place)
  extremum lea

otherwise use count-noun(animal)
  aardvark aardwolf abalone abomasum abortus abramis abrocoma abrocome abudefduf abyssinian acanthisitta acanthisittidae
  acanthocephala acanthocephalan acanthocybium acanthophis acanthopterygian acanthopterygii acanthoscelides acanthuridae acanthurus acarid acaridae acarina
  acarine acarus accentor accipiter accipitridae accipitriformes acherontia acheta achoerodus acidophil acidophile acidophilus
  acinonyx acipenser acipenseridae acnidosporidia acridid acrididae acridotheres acris acrobates acrocephalus acrodont acropora
  actias actinaria actinia actinian actiniaria actiniarian actinomyces actinomycetaceae actinomycetales actinomycete actinomyxidia actinomyxidian
  actinopod actinopoda actinozoa actinozoan actitis aculea adapid addax adelges adelgid adelgidae adelie
  adenota adenovirus aedes aegypiidae aegypius aegyptopithecus aepyceros aepyornidae aepyorniformes aepyornis aerobacter aerobe
  aetobatus affenpinscher africander afropavo agama agamid agamidae agapornis agelaius agkistrodon agnatha agnathan
  agonidae agonus agouti agriocharis agrobacterium agua ailuropoda ailuropodidae ailurus airedale aix ajaia
  akeridae alauda alaudidae albula albulidae alca alcedinidae alcedo alcelaphus alces alcidae alcyonacea
  alcyonaria alderfly alectis alectoris alectura alepisaurus aleyrodes aleyrodidae alga algae algeripithecus allantois
  allice alligatorfish alligatoridae allis allmouth allosaur allosaurus alopex alopiidae alopius alosa alouatta
  alphavirus alsatian alsophila alytes amadavat amazona amberfish amberjack ambloplites amblyrhynchus ambulacrum ambystoma
  ambystomatidae ambystomid ameba ameiuridae ameiurus amia amiidae ammodytes ammodytidae ammotragus amnion amnios
  amniota amniote amoeba amoebida amoebina amphibia amphibolips amphidiploid amphineura amphioxidae amphioxus amphipod
  amphipoda amphiprion amphisbaenia amphisbaenidae amphiuma amphiumidae anabantidae anabas anabrus anacanthini anaconda anaerobe
  anagasta anapsid anapsida anarhichadidae anarhichas anas anasa anaspid anaspida anastomus anatidae anatotitan
  ancistrodon ancylidae ancylostomatidae ancylus andrena andrenid andrenidae andricus aneides angelfish anglerfish anglewing
  angleworm anguidae anguillidae anguilliformes anguillula anguis angwantibo anhima anhimidae anhinga anhingidae ani
  animal animalcule animalculum animalia anisoptera anisotremus ankylosaur ankylosaurus annelid annelida anniellidae anoa
  anobiidae anodonta anole anolis anomala anomalopidae anomalops anomalopteryx anomiidae anopheles anopheline anoplura
  anostraca anser anseres anseriformes anserinae ant antbird anteater antedon antedonidae antelope antennariidae
  antheraea anthidium anthonomus anthozoa anthozoan anthropoidea anthus antidorcas antigonia antilocapra antilocapridae antilope
  antler antlion antrozous anura anuran aotus aoudad apar apatosaur apatosaurus apatura aperea
  aphasmidia aphid aphididae aphidoidea aphis aphriza aphrophora apidae apis aplacophora aplacophoran aplodontia
  aplodontiidae aplysia aplysiidae apodeme apodemus apodidae apodiformes apogon apogonidae apoidea apolemia appaloosa
  appendicularia appenzeller aptenodytes apterygidae apterygiformes apteryx arachnid arachnida arame aramus aranea araneae
  araneida araneus arborvirus arbovirus arca arcella arcellidae archaebacteria archaebacterium archaeobacteria archaeopteryx archaeornis
  archaeornithes archenteron archeobacteria archeopteryx archerfish archiannelid archiannelida archidiskidon archilochus architeuthis archosargus archosaur
  archosauria archosaurian arcidae arctictis arctiid arctiidae arctocebus arctocephalus arctonyx ardea ardeidae arenaria-melanocephala
  arenaviridae arenavirus argal argali argasid argasidae argentine argentinidae argentinosaur argiope argiopidae argonauta
  argonautidae argus argusianus argynnis argyrotaenia ariidae arilus ariomma arista armadillidiidae armadillidium armadillo
  armyworm arrowworm artamidae artamus artemia arthropod arthropoda artiodactyl artiodactyla arui arvicola ascaphidae
  ascaphus ascaridae ascaridia ascaris aschelminthes ascidiaceae ascidian ascophyllum asilidae asio asp aspidelaps
  aspidiotus aspidophoroides aspis astacidae astacura astacus asteroidea astrophyton astropogon ateles atherinidae atherinopsis
  atherurus athiorhodaceae atrichornis atrichornithidae atropidae atticus audad auk auklet aulacorhyncus aulostomidae aulostomus
  auriparus aurochs australopithecine australopithecus automeris avadavat avahi aves avocet axolotl aye-aye ayrshire
  aythya baa-lamb babesiidae babiroussa babirusa babirussa baboon babyrousa bacillaceae bacillariophyceae bacillus backswimmer
  bacteria bacteriophage bacterium bacteroid bacteroidaceae bacteroides badger baiomys bairdiella balaena balaeniceps balaenicipitidae
  balaenidae balaenoptera balaenopteridae balanidae balanus balistes balistidae balloonfish bandicoot bandtail bangiaceae bangtail
  bankia bantam banteng banting baranduki barbel barbet barbu bark-louse barnacle baronduki barosaur
  barosaurus barracouta barracuda barramundi barrelfish bartramia barunduki basenji basiliscus bassariscidae bassariscus bassarisk
  basset batfish bathyergidae bathyergus batoidei batrachia batrachian batrachoididae batrachoseps baya beagle bearcat
  beaugregory bedbug beefalo belemnite belemnitidae belemnoidea bellbird belonidae belostomatidae beluga bemisia bergall
  beroe berycomorphi bettong bettongia bibos biddy bigeye bighorn bilby billfish binturong biped
  bison bitis bittacidae bittern bivalve bivalvia blaberus blackbeetle blackbird blackbuck blackburn blackcock
  blackfish blackfly blackpoll blacksnake blacktail bladdernose bladderwrack blanquillo blarina blastocele blastocoel blastocoele
  blastocyst blastoderm blastodisc blastomere blastopore blastosphere blastula blatta blattaria blattella blattidae blattodea
  blenniidae blennioid blennioidea blennius blenny blindworm blissus bloodhound bloodsucker bloodworm blowfly blue-belly
  bluebill bluebird bluegill bluehead bluethroat bluetick bluewing boar boarfish boarhound boatbill bobcat
  bobolink bobtail bobwhite boidae bollworm bolti bombina bombus bombycid bombycidae bombycilla bombycillidae
  bombyliidae bombyx bonasa bonefish bonnethead bonobo bonxie booklouse borrelia borzoi bos boselaphus
  bot botaurus botfly bothidae bothrops bottlenose bottom-dweller bottom-feeder botulinum botulinus bovid bovidae
  bovinae bovine bovini bowerbird bowfin bowhead boxfish brachinus brachiopod brachiopoda brachyura brachyuran
  bradypodidae bradypus brama brambling bramidae branchia branchiobdella branchiobdellidae branchiopod branchiopoda branchiopodan branchiostegidae
  branchiostomidae branchiura brant branta brent brevicipitidae brevoortia briard brill bristletail brit britt
  brittle-star broadbill brocket bronc broncho bronco brontosaur brontosaurus broodmare broody brosmius brotula
  brotulidae browntail brucella bruchidae bruchus bruin bryozoa bryozoan bubalus bubulcus buccinidae bucconidae
  bucephala buceros bucerotidae budgereegah budgerigar budgerygah budgie budorcas bufflehead bufo bufonidae bulbul
  bull-snake bullbat bulldog bullfinch bullfrog bullhead bullock bullterrier bumblebee bungarus bunyaviridae bunyavirus
  burbot burhinidae burhinus burmeisteria burrfish burro burunduki bushbaby bushbuck bushtit bustard butcherbird
  buteo buteonine butterflyfish button-quail buzzard by-catch bycatch cabassous cabbageworm cacajao cacatua cachalot
  cacicus cacique cackler cacomistle cacomixle caddice-fly caddis-fly caddisworm cadra caeciliadae caecilian caeciliidae
  caenolestes caenolestidae caiman cairina caliculus calidris callicebus callimorpha callinectes callionymidae calliophis calliphora
  calliphoridae callisaurus callithricidae callithrix callophis callorhinus calosoma calymmatobacterium calypter cambarus camel camelidae
  camelopard camelus campephilus camponotus campylorhynchus canachites cancridae canecutter canid canidae canis cankerworm
  canvasback capelan capelin capercaillie capercailzie capibara capitonidae capiz caplin caprella capreolus capricornis
  caprimulgid caprimulgidae caprimulgiformes caprimulgus caproidae capromyidae capros capsidae capybara carabao carabidae caracal
  caracara caracul carageen carancha carangid carangidae caranx carapace carapidae carassius carcajou carcase
  carcass carcharhinidae carcharhinus carcharias carchariidae carcharodon cardiidae cardinalfish cardium carduelinae carduelis caretta
  cariama cariamidae caribe caribou carinate carnivora carnivore carnosaur carnosaura carphophis carpocapsa carpodacus
  carrageen carragheen carrion carthorse caseworm casmerodius cassowary castoridae castoroides casuaridae casuariiformes casuarius
  catacala catalufa catamount catamountain catarrhine catbird caterpillar catharacta cathartes cathartid cathartidae catoptrophorus
  catostomid catostomidae catostomus cattalo cattle caudata cavalla cavia caviidae cavy cayman cayuse
  cazique cebidae cebuella cebus cecidomyidae cecropia cedarbird centipede centrarchid centrarchidae centriscidae centrocercus
  centropomidae centropomus centropristis centropus cephalaspid cephalaspida cephalobidae cephalochordata cephalochordate cephalopod cephalopoda cephalopterus
  cepphus cerambycidae cerapteryx ceras cerastes ceratitis ceratodontidae ceratodus ceratopogon ceratopogonidae ceratopsia ceratopsian
  ceratopsidae ceratosaur ceratosaurus ceratotherium cercaria cercocebus cercopidae cercopithecidae cercopithecus cere cero certhia
  certhiidae cervid cervidae cervus ceryle cestida cestidae cestoda cestode cestum cetacea cetacean
  cetonia cetoniidae cetorhinidae cetorhinus chachalaca chacma chaenopsis chaeta chaetodipterus chaetodon chaetodontidae chaetognath
  chaetognatha chaffinch chaja chalcid chalcidae chalcidfly chalcididae chalcis chalcostigma chamaea chamaeleo chamaeleon
  chamaeleonidae chamaeleontidae channidae chara characeae characid characidae characin characinidae charadrii charadriidae charadriiformes
  charadrius charales charina charolais charophyceae charr charronia chateura chauna cheetah cheewink chelicera
  chelicerata chelifer chelonethida chelonia chelonian chelonidae cheloniidae chelydra chelydridae chen chenfish chermidae
  chetah cheviot chevrotain chewink chickadee chickeree chigetai chigger chigoe chilomastix chilomeniscus chilomycterus
  chilopoda chimaeridae chimp chimpanzee chinch chinchillidae chinchillon chipmunk chirocephalus chironomidae chironomus chiroptera
  chiropteran chlamydera chlamydiaceae chlamydomonadaceae chlamydomonas chlamydosaurus chlamyphore chlamyphorus chlorella chlorococcales chlorococcum chlorophis
  chlorophoneus chlorophthalmidae chlorophyceae chlorophyta chlorophyte chlorura choanocyte choeronycteris choloepus chondrichthian chondrichthyes chondrus
  chordamesoderm chordata chordate chordeiles chordomesoderm chorioallantois chorion choriotis chorizagrotis chough chronoperates chrysalis
  chrysaora chrysemys chrysochloridae chrysochloris chrysolophus chrysomelid chrysomelidae chrysophrys chrysophyceae chrysophyta chrysopid chrysopidae
  chub chuckwalla chunga cicada cicadellidae cicadidae cicala cichlid cichlidae cicindelidae ciconia ciconiidae
  ciconiiformes cigarfish ciliata ciliate cilioflagellata ciliophora ciliophoran cimarron cimex cimicidae cinclidae cinclus
  circaetus cirriped cirripede cirripedia cistothorus citellus citharichthys civet cladorhyncus clamatores clangula cleg
  clegg clerid cleridae clethrionomys clingfish clinid clinidae clostridia clostridium clumber clupea clupeid
  clupeidae clydesdale clypeus cmv cnemidophorus cnidaria cnidarian cnidosporidia coati coati-mondi coati-mundi cobia
  cobitidae cobra cocci coccidae coccidia coccidium coccinellidae coccobacillus coccoidea coccothraustes coccus coccyzus
  cochin cochlearius cockateel cockatiel cockatoo cockchafer cocker cockerel cockroach cocoon codling coelacanth
  coelenterata coelenterate coelenteron coelophysis coereba coerebidae colaptes coleonyx coleoptera colinus coliphage collembola
  collembolan collie collocalia colobus colt coluber colubrid colubridae colugo columbidae columbiformes colymbiformes
  comatula comatulid comatulidae comb-plate commensal compsognathus conceptus conch conchfish condor condylura conenose
  conepatus coney conferva congenator congeneric conger congridae conilurus connochaetes conodont conodonta conodontophorida
  conspecific constrictor contopus conuropsis convictfish cony coondog coonhound coot cooter cootie copepod
  copepoda copperhead coracias coraciidae coraciiformes coragyps corbina cordylidae cordylus coregonidae coregonus coreid
  coreidae corgi corixa corixidae cormorant corncrake cornetfish corrodentia corvidae corydalidae corydalus corynebacteriaceae
  corynebacterium coryphaenidae corythosaur corythosaurus coscoroba cosmid cosmocampus costia cotinga cotingidae cotswold cottidae
  cottonmouth cottontail cottonwick cottus coturnix coucal cougar courlan cowbird cowfish cowrie cowry
  cows coxsackievirus coydog coypu cracidae cracticidae cracticus crake crampfish crangon crangonidae craniata
  craniate crapaud crassostrea craw crawdaddy crax creepy-crawly creole-fish crex cricetidae cricetus crinoid
  crinoidea critter cro-magnon crocethia crocodile crocodilia crocodilian crocodilus crocodylia crocodylidae crocodylus crocuta
  crossbill crossbreed crossopterygian crossopterygii crotalidae crotalus crotaphytus crotonbug crotophaga croupe crow-bait crowbait
  crustacea crustacean cryptacanthodes cryptobranchidae cryptobranchus cryptocercidae cryptocercus cryptomonad cryptophyceae cryptophyta cryptophyte cryptoprocta
  cryptotermes cryptotis ctene ctenidium ctenizidae ctenocephalides ctenocephalus ctenophora ctenophore cuckoo-bumblebee cuculidae cuculiformes
  cuculus culex culicidae cuniculus cunner cuon curassow curculionidae curlew currawong cursorius cuscus
  cushat cusk-eel cuterebra cuterebridae cuticula cutlassfish cuttle cuttlefish cutworm cyamus cyanobacteria cyanocitta
  cyanophyceae cyanophyta cycliophora cyclopes cyclops cyclopteridae cyclopterus cyclosporeae cyclostomata cyclostome cydippea cydippida
  cydippidea cygnet cymatiidae cynipidae cynips cynocephalidae cynocephalus cynodont cynodontia cynoglossidae cynomys cynopterus
  cynoscion cyon cypraea cypraeidae cyprinid cyprinidae cypriniformes cyprinodont cyprinodontidae cyprinus cystophora cytomegalovirus
  cytostome dabchick dace dacelo dachshund dachsie dacninae dactylopiidae dactylopius dactylopteridae dactylopterus dactyloscopidae
  dalmatian dama damaliscus damselfish damselfly danaid danaidae danaus daphnia darter das dassie
  dasyatidae dasyatis dasypodidae dasyprocta dasyproctidae dasypus dasyure dasyurid dasyuridae dasyurus daubentonia daubentoniidae
  daw dayfly dealfish deathwatch decapod decapoda decapterus deer deerhound defoliator deinocheirus deinonychus
  delichon delphinapterus delphinidae dendraspis dendroaspis dendrocolaptes dendrocolaptidae dendroctonus dendroica dendrolagus denisonia denticle
  dermacentor dermaptera dermatobia dermestidae dermochelyidae dermochelys dermoptera desmid desmidiaceae desmidium desmodontidae desmodus
  desmograthus devilfish dhole diadophis dialeurodes diamondback diapheromera diapsid diapsida diaspididae diatom diatomophyceae
  dibranch dibranchia dibranchiata dibranchiate dicamptodon dicamptodontid dicamptodontidae diceros dickey-bird dickeybird dicky-bird dickybird
  dicrostonyx dictyoptera dicynodont dicynodontia didelphidae didelphis difflugia digitigrade dihybrid dik-dik dimetrodon dingo
  dinoceras dinocerata dinocerate dinoflagellata dinoflagellate dinornis dinornithidae dinornithiformes dinosaur diodon diodontidae diomedeidae
  diphylla diplococcus diplodocus diploid diplopoda dipnoi dipodidae dipodomys dipsosaurus diptera dipteran dipteron
  dipus discocephali discoglossidae dobbin doberman dobson dobsonfly doctor-fish doctorfish doe dogfish doggie
  doggy dogie dogy dolichonyx dolichotis doliolidae doliolum dollarfish dolphin dominick dominique dorbeetle
  dorking dormouse dorylinae dotrel dotterel douroucouli dovekie dowitcher dracunculidae dragonet dragonfly drake
  drayhorse dreissena drepanididae drepanis driftfish dromaeosaur dromaeosauridae dromaius dromedary drosophila drosophilidae drumfish
  drymarchon dryopithecine dryopithecus duckbill dug dugong dugongidae dulse dumetella dunlin dunnock duplicidentata
  dusicyon dysdercus dytiscidae dziggetai eacles eaglet ear-shell earthworm earwig ebv echeneididae echeneis
  echidna echidnophaga echinococcus echinoderm echinodermata echinoidea echovirus ectoblast ectoderm ectoparasite ectopistes ectoproct
  ectoprocta ectotherm ectozoan ectozoon edaphosauridae edaphosaurus edentata edentate edmontonia edmontosaurus eelblenny eelpout
  eelworm eft eggar egger egret egretta eider eimeria eimeriidae eira elagatis eland
  elanoides elanus elaphe elaphure elaphurus elapid elapidae elasmobranch elasmobranchii elater elaterid elateridae
  electrophoridae eleotridae elephantidae elephas eleutherodactylus eliomys elk elkhound elopidae elops elytron emberiza
  emberizidae embiodea embioptera embiotocidae emmet emydidae encolure endameba endamoeba endamoebidae endoblast endoderm
  endoparasite endoprocta endozoan engraulidae engraulis enhydra ensis entellus enterics enterobacteria enterobacteriaceae enterobius
  enterovirus entlebucher entoblast entoderm entomostraca entoparasite entoproct entoprocta entozoan entozoon entric eohippus
  eoraptor ephemeral ephemerid ephemerida ephemeridae ephemeron ephemeroptera ephemeropteran ephestia ephippidae ephippiorhynchus epilachna
  epinephelus epizoan epizoon eptatretus eptesicus equetus equid equidae equine equus erethizon erethizontidae
  eretmochelys erignathus erinaceidae erinaceus eriosoma erithacus ern erne erolia erwinia erythrocebus escherichia
  eschrichtiidae eschrichtius escolar esocidae esox estrilda etropus euarctos eubacteria eubacteriales eubacterium eucaryote
  eucinostomus euderma eudyptes euglena euglenaceae euglenid euglenoid euglenophyceae euglenophyta euglenophyte eukaryote eumeces
  eumenes eumetopias eumops eunectes euphagus euphausiacea euphractus euplectella euproctis euronithopod euronithopoda euryalida
  eurylaimi eurylaimidae eurypterid eurypterida eutamias eutheria eutherian euthynnus ewe exaeretodon exmoor exocoetidae
  exocycloida exoderm exopterygota eyas eyra falco falcon falcon-gentil falcon-gentle falconidae falconiformes fanaloka
  fang fasciola fasciolidae fasciolopsis feist felid felidae feline felis fenusa fer-de-lance ferret
  fetlock fetus fice fieldfare fieldmouse fig-bird figeater filariidae filefish filly filoviridae filovirus
  finback finch fingerling firebird firebrat firefly fish-fly fishbone fishworm fissiped fissipedia fissurella
  fissurellidae fistularia fistulariidae fitch flagellata flagellate flagfish flamefish flamingo flathead flatworm flaviviridae
  flavivirus flea flickertail flinthead flycatcher foal foetus foram foraminifer foraminifera fore-wing forefoot
  foreleg forelimb forepaw forewing forficula forficulidae formicariidae formicarius formicidae foulmart foumart foxhound
  francisella frankliniella fratercula freetail fregata fregatidae friesian fringilla fringillidae frogfish froghopper frogmouth
  fucaceae fucales fucoid fucus fulgoridae fulica fulmar fulmarus fundulus fungia furcula furnariidae
  furnarius gadidae gadiformes gadoid gadus galago galbulidae galeocerdo galeorhinus galleria gallfly galliformes
  gallina gallinacean gallinago gallinula gallinule gallirallus gambelia gambusia gander gannet ganoid ganoidei
  gar garfish garganey garpike garrulinae garrulus gaskin gasterophilidae gasterophilus gasteropoda gasterosteidae gasterosteus
  gastrophryne gastropod gastropoda gastrula gator gaur gavia gavial gavialidae gavialis gavidae gaviiformes
  gayal gazella gazelle gecko gee-gee gekkonidae gelding gelechia gelechiid gelechiidae gempylid gempylidae
  gempylus gemsbok gemsbuck genet genetta genus-fenusa genus-megapodius genus-milvus genyonemus geochelone geococcyx geoduck
  geometrid geometridae geomyidae geomys geophilidae geophilomorpha geophilus geothlypis gerbil gerbille gerbillinae gerbillus
  gerenuk gerfalcon gerreidae gerres gerrhonotus gerridae gerrididae gerris ghostfish giardia gib gibbon
  gigartinaceae ginglymostoma giraffa giraffe giraffidae gizzard glareola glareole glareolidae glaucomys gliridae glis
  globefish globicephala globigerina globigerinidae glossina glossinidae glossopsitta glowworm gnat gnatcatcher gnathostomata gnathostome
  gnawer gnu goatfish goatsucker gobiesocidae gobiesox gobiidae gobio goby godwit goggle-eye goldcrest
  goldeneye goldfinch goldfish gomphothere gomphotheriidae gomphotherium gonococcus gonorhynchidae gonorhynchus gooney goonie goony
  goosander goosefish gopherus goral gorgonacea gorgoniacea gorgonian gorgonocephalus gorilla goshawk gosling goujon
  gracilariid gracilariidae gracillariidae grackle gracula grampus grassfinch grayback grayhen graylag grebe greenbottle
  greeneye greenfly greenling greenshank greenwing gregarine gregarinida greyhen greyhound greylag grindle grison
  grivet grizzly groenendael grosbeak grossbeak ground-shaker groundfish groundhog grubby gruidae gruiformes gryllidae
  guacharo guan guanaco gudgeon guenon guereza guib guillemot guitarfish gulfweed gulo guppy
  gurnard gymnelis gymnogyps gymnophiona gymnorhina gymnura gypaetus gyps gyrfalcon gyrinidae hackee hadrosaur
  hadrosauridae hadrosaurus haematobia haematopodidae haematopus haemopis haemoproteid haemoproteidae haemoproteus haemosporidia haemosporidian haemulidae
  haemulon hagfish hairstreak hairtail haldea halfbeak haliaeetus halicoeres halictidae haliotidae haliotis halobacter
  halobacteria halobacterium halophil halophile haltere haminoea hamster hangbird hanuman haploid haplosporidia haplosporidian
  harlequin-snake harpia hart hartebeest harvestfish harvestman hatchling hausen hawfinch hawkbill hawkmoth hawksbill
  he-goat headfish heathfowl hedgehog heifer heleodytes helicidae heliobacter heliothis heliozoa heliozoan hellbender
  helleri hellgrammiate helminth heloderma helodermatidae hemachatus hemerobiid hemerobiidae hemigalus hemigrammus hemimetabola hemipode
  hemiprocnidae hemiptera hemipteran hemipteron hemipteronatus hemiramphidae hemitripterus hepadnavirus herbivore hereford hermissenda heron
  herpestes herrerasaur herrerasaurus hesperiphona heterocephalus heterodon heterokontae heterokontophyta heteromyidae heteroploid heteroptera heteroscelus
  heterosomata heterostracan heterostraci heterotrichales hexagrammidae hexagrammos hexamita hexanchidae hexanchus hexapod hexapoda himantopus
  hind hindfoot hindlimb hinny hippo hippobosca hippoboscid hippoboscidae hippodamia hippoglossoides hippoglossus hippopotamidae
  hippopotamus hipposideridae hipposideros hippotragus hipsurus hirudinea hirudinean hirudinidae hirudo hirundinidae hirundo hoactzin
  hoatzin hock-joint hogchoker hogfish hogg hogget holbrookia holibut holocentridae holocentrus holocephalan holocephali
  holocephalian holometabola holothuria holothurian holothuridae holothuroidea holstein holstein-friesian homaridae homarus homeotherm hominid
  hominidae hominoid hominoidea homoiotherm homona homoptera homopteran homotherm honeybee honeycreeper honeysucker hoof
  hoopoe hoopoo hornbill hornet hornpout horse-head horsefish horsefly horsehead horseleech housedog housefly
  hsv-i hsv-ii humankind humans humblebee hummingbird hyaena hyaenidae hyalophora hyalospongiae hydrobates hydrobatidae
  hydrochoeridae hydrochoerus hydrodamalis hydroid hydromantes hydromyinae hydromys hydrophidae hydrozoa hydrozoan hyemoschus hyena
  hyla hylactophryne hylidae hylobates hylobatidae hylocichla hylophylax hymenopter hymenoptera hymenopteran hymenopteron hynerpeton
  hypentelium hypermastigina hypermastigote hyperoartia hyperodontidae hyperoglyphe hyperoodon hyperotreta hyphantria hypoblast hypoderma hypodermatidae
  hypodermis hypopachus hypsiglena hypsiprymnodon hyracoidea hyracotherium hyrax hystricidae hystricomorpha ibero-mesornis ibex ibis
  ichneumon ichneumonidae ichthyosaur ichthyosauria ichthyosauridae ichthyosaurus ichyostega ictalurus icteria icteridae ictiobus ictodosaur
  ictodosauria ictonyx iguana iguania iguanid iguanidae iguanodon iguanodontidae impala inachis inchworm indicatoridae
  indri indriidae indris infusoria infusorian insecta insectivora insectivore insessores instar invertebrate ipidae
  irena irenidae iridoprocne ischigualastia isopod isopoda isoptera isospondyli istiophoridae istiophorus isuridae isurus
  ivorybill ixobrychus ixodes ixodid ixodidae jabiru jacamar jackal jackdaw jackknife-fish jackrabbit jacksmelt
  jacksnipe jaculus jaeger jaguar jaguarondi jaguarundi jassid jassidae javanthropus javelina jawfish jay
  jaybird jellyfish jennet jenny jerboa jewfish jird jointworm jordanella jument junco jynx
  kakatoe kalotermes kalotermitidae kanchil kangaroo karakul katsuwonidae katsuwonus katydid kea keeshond kelp
  kenyapithecus kestrel kiang kildeer killdeer killifish kine kingbird kingfisher kinglet kingsnake kinkajou
  kinosternidae kinosternon kitten kittiwake kitty-cat klebsiella knife-handle koala kob kobus kogia komondor
  koodoo kookaburra koudou krait krill krypterophaneron kudu kuvasz kyphosidae kyphosus labridae labyrinthodont
  labyrinthodonta labyrinthodontia lacerta lacertid lacertidae lacertilia lacewing lachnolaimus lactobacillaceae lactobacillus lactobacteriaceae lactophrys
  ladybeetle ladybird ladybug ladyfish lagidium lagodon lagomorph lagomorpha lagopus lagorchestes lagostomus lagothrix
  lambis lambkin lamellibranch lamellibranchia lamellicornia laminaria laminariaceae laminariales lammergeier lammergeyer lamna lamnidae
  lamprey lampridae lampris lampropeltis lampshell lampyridae lancelet lancetfish langur laniidae lanius lantern-fly
  lanternfish lanthanotidae lanthanotus lapdog lapwing largemouth laricariidae larid laridae lark larus larva
  larvacea larvacean lasiocampa lasiocampid lasiocampidae lasiurus lates latimeria latimeridae latinae latrodectus launce
  leaf-cutter leaf-miner leaf-roller leafhopper leatherback leatherfish leatherjack leatherjacket lebistes lechwe legionella leiopelma
  leiopelmatidae leipoa leishmania lemming lemmus lemur lemuridae lemuroidea leonberg leoncita leontocebus leopardess
  lepadidae lepas lepidochelys lepidocybium lepidoptera lepidopteran lepidopteron lepidosauria lepisma lepismatidae lepisosteidae lepisosteus
  lepomis leporid leporidae leporide leppy leptinotarsa leptocephalus leptodactylid leptodactylidae leptodactylus leptoglossus leptoptilus
  leptospira leptotyphlopidae leptotyphlops lerot leuciscus leucocytozoan leucocytozoon leveret lichanura liger limacidae limanda
  limax limenitis limicolae limnocryptes limnodromus limosa limpkin limulidae limulus linnet lintwhite liomys
  lioness lionet lionfish liopelma liopelmidae liparidae liparididae lipizzan liposcelis lipotyphla lippizan lippizaner
  listeria lithodidae litocranius littorina littorinidae live-bearer livestock liza lizardfish llama loach lobata
  lobefin lobipes lobotes lobotidae lobworm locusta locustidae lofortyx loir loligo long-legs longhorn
  longicorn longlegs longwool lookdown looper lophiidae lophius lophodytes lopholatilus lophophorus lorica loricata
  loriinae lorikeet lorisidae lory lotte louvar lovebird lowan loxia loxodonta loxostege lucanidae
  lucilia lucy lufengpithecus lugworm lumbus lumpenus lumpfish lumpsucker lunda lungfish luscinia lutjanidae
  lutjanus lutra lutrinae luvaridae luvarus lycaena lycaenid lycaenidae lycaeon lycosa lycosidae lygaeid
  lygaeidae lygus lymantria lymantriid lymantriidae lyrebird lyrurus lyssavirus macaca macaque macaw machilid
  machilidae macrocephalon macrocheira macroclemys macrodactylus macronectes macropodidae macropus macrorhamphosidae macrotis macrotus macrouridae
  macrozoarces macruridae mademoiselle madoqua madreporaria madrepore maeandra maggot magicicada maia maiger maigre
  maja majidae makaira mako malacanthidae malaclemys malaconotinae malacopterygian malacopterygii malacosoma malacostraca malamute
  malemute maleo malinois mallard mallophaga mallotus malopterurus mamba mammal mammalia mammalian mammoth
  mammut mammuthus mammutidae mamo manatee mandrill mandrillus manduca mangabey manidae maniraptor maniraptora
  manis mankind manteidae manteodea mantid mantidae mantis mantispid mantispidae mantophasmatodea manul mapinguari
  mara marabout margate margay marginocephalia marginocephalian markhoor markhor marlin marmoset marmot marmota
  marsupial marsupialia marten martes martin massasauga masticophis mastiff mastigophora mastigophoran mastigophore mastigoproctus
  mastodon mastodont mastotermes mastotermitidae mavis maxostoma mayetiola mayfish mayfly mazama meadowlark mealworm
  mealybug mecoptera mecopteran medfly medusa medusan medusoid meerkat megabat megachile megachilidae megachiroptera
  megaderma megadermatidae megalobatrachus megalonychidae megaloptera megalosaur megalosauridae megalosaurus megapode megapodiidae megapodius megaptera
  megathere megatherian megatheriid megatheriidae megatherium melanerpes melanitta melanogrammus melanoplus melanotis meleagrididae meleagris
  meles melinae meliphagidae mellivora melogale meloid meloidae melolontha melolonthidae melophagus melopsittacus melospiza
  melursus membracidae menhaden menippe menopon menotyphla menticirrhus menura menurae menuridae mephitinae mercenaria
  merganser merginae mergus merino meriones merl merlangus merle merlin merluccius meropidae merops
  merostomata merozoite mesenchyme mesoblast mesocricetus mesoderm mesohippus metabola metamere metatheria metatherian metazoa
  metazoan methanogen micro-organism microbat microbe microcentrum microchiroptera micrococcaceae micrococcus microdesmidae microdipodops microhylidae
  micromyx microorganism micropogonias micropterus microsporidian microstomus microtus micruroides micrurus midge mierkat milcher
  milker millepede milliped millipede milvus mimidae mimus mina minah minnow mirid miridae
  mirounga mithan moa mobula mobulidae mockingbird mojarra moke mola molidae mollie mollienesia
  mollusc mollusca mollusk molly mollymawk moloch molossidae molothrus molter molva momot momotidae
  momotus monal monaul monera moneran moneron mongoose monocanthidae monocanthus monochamus monodon monodontidae
  monohybrid monomorium monotremata monotreme moo-cow moonfish moonshell moor-bird moorbird moorcock moorfowl moorgame
  moorhen moose moray morone morula moschus mosquito mosquitofish motacilla motacillidae moth motmot
  moufflon mouflon moulter mound-bird mouser mouthbreeder mouthpart mudder mudskipper mudspringer mugil mugilidae
  mugiloidea muishond mullidae mulloidichthys mulloway mullus mummichog muntiacus muntjac muraenidae muridae murine
  muroidea murre mus muscardinus muscicapa muscicapidae muscidae muscivora muscivora-forficata muscoidea musophaga musophagidae
  musquash mustang mustela mustelid mustelidae musteline mustelus mutillidae mutt muttonfish mya myaceae
  myacidae myadestes mycetophilidae mycobacteria mycobacteriaceae mycobacterium mycoplasma mycoplasmataceae mycoplasmatales mycrosporidia mycteria mycteroperca
  myctophidae myliobatidae mylodon mylodontid mylodontidae myna mynah myocastor myomorpha myopus myotis myriapod
  myriapoda myrmecia myrmecobius myrmecophaga myrmecophagidae myrmecophile myrmeleon myrmeleontidae mysidacea mysidae mysis mysticeti
  mytilid mytilidae mytilus myxine myxinidae myxiniformes myxinikela myxinoidea myxinoidei myxobacter myxobacterales myxobacteria
  myxobacteriaceae myxobacteriales myxobacterium myxocephalus myxophyceae myxosporidia myxosporidian myxovirus naemorhedus naja nandu nanny-goat
  nanomia napu narwal narwhal narwhale nasalis nasua natantia naticidae natrix natterjack naucrates
  nautilidae neandertal neanderthal neb necturus needlefish negaprion nekton nematocera nematoda nematode nemertea
  nemertean nemertina nemertine neoceratodus neofiber neomys neophron neotoma nepa nephrops nephropsidae nepidae
  nerita neritid neritidae neritina nerodia nesokia neuroptera neuropteran neuropteron neurotrichus newt nightcrawler
  nightingale nightjar nightwalker nilgai nimravus nitella nitrobacter nitrobacteria nitrobacteriaceae nitrobacterium nitrosobacteria nitrosomonas
  no-see-um noctiluca noctua noctuid noctuidae nomia nostoc nostocaceae notechis notemigonus nothosaur nothosauria
  notochord notomys notonecta notonectidae notophthalmus notornis notoryctidae notoryctus notostraca notropis nucifraga nuda
  nudibranch nudibranchia numbat numbfish numenius numida numididae numidinae nummulite nummulitidae nuthatch nutria
  nyala nyctanassa nyctereutes nycticebus nycticorax nyctimene nylghai nylghau nymphalid nymphalidae nymphalis nymphicus
  oarfish oceanites ocelot ochotona ochotonidae octopod octopoda octopodidae ocyurus odobenidae odobenus odocoileus
  odonata odonate odontaspididae odontaspis odontoceti odontophorus oecanthus oedogoniaceae oedogoniales oedogonium oestridae ogcocephalidae
  oilbird oilfish okapi okapia oldwench oldwife oligochaeta oligochaete oligoplites olm omasum ommastrephes
  omomyid oncorhynchus ondatra oniscidae oniscus onychogalea onychomys onychophora onychophoran opah openbill operculum
  opheodrys ophidia ophidian ophidiidae ophiodon ophiodontidae ophiophagus ophisaurus ophiurida ophiuroidea opiliones opisthobranchia
  opisthocomidae opisthocomus opisthognathidae opossum orang orangutan orangutang orb-weaver orca orchestia orchestiidae orcinus
  oreamnos orectolobidae orectolobus oreortyx oriole oriolidae oriolus ormer ornithischia ornithischian ornithomimid ornithomimida
  ornithopod ornithopoda ornithorhynchidae ornithorhynchus orpington ortalis orthomyxovirus orthopristis orthoptera orthopteran orthopteron orthotomus
  ortolan ortygan orycteropodidae orycteropus oryctolagus oryx oryzomys oscillatoriaceae oscine oscines osmeridae osmerus
  osprey ostariophysi osteichthyes osteoglossidae osteoglossiformes osteostracan osteostraci ostraciidae ostracod ostracoda ostracoderm ostracodermi
  ostrea ostreidae otaria otariidae otides otididae otterhound otus ouranopithecus ousel ouzel ovalipes
  ovenbird ovibos ovipositor oviraptorid ovis owl owlet ox oxen oxtail oxybelis oxylebius
  oxyura oxyuranus oxyuridae oyster-fish oystercatcher oysterfish paca pacer pachycephala pachycephalosaur pachycephalosaurus pachyderm
  packhorse padda paddlefish paddymelon pademelon pagellus pagophila pagophilus pagrus paguridae pagurus palaemon
  palaemonidae paleacrita palfrey palinuridae palinurus palometa palomino panda pandion pandionidae pangolin panonychus
  panorpidae panther panthera pantotheria papillon papio papovavirus paprilus paracheirodon paradisaeidae paradoxurus parakeet
  paralichthys paralithodes paramecia paramecium paramyxovirus paranthias paranthropus parapodium paraquet parascalops parazoa parazoan
  paridae parophrys paroquet parr parrakeet parroket parroquet parrotfish parula parulidae parus parvo
  parvovirus pasang passeres passeridae passeriformes passerina passerine pastern patas patellidae pathogen pauropoda
  pea-chick peachick peacock peafowl peahen pearl-fish pearlfish peba peccary peckerwood pectinibranchia pectinidae
  pediculati pediculidae pediculus pedioecetes pedionomus pedipalpi peewit pekan peke pekinese pekingese pelage
  pelecanidae pelecaniformes pelecanoididae pelecanus pelecypod pelican pellicle pelobatidae peludo pelycosaur pelycosauria pembroke
  pempheridae pen-tail peneidae peneus penguin pennatula pennatulidae pentail pentastomid pentastomida peramelidae perca
  percheron percidae perciformes percina percoid percoidea percoidean percomorphi percophidae perdicidae perdicinae perdix
  peregrine peridinian peridiniidae peridinium periophthalmus peripatidae peripatopsidae peripatopsis peripatus periplaneta perisoreus perissodactyl
  perissodactyla peristediinae peristedion pernis perodicticus perognathus peromyscus petaurista petauristidae petaurus petchary petrel
  petrogale petromyzon petromyzoniformes petromyzontidae pewee pewit pezophaps phacochoerus phaeophyceae phaeophyta phaethontidae phage
  phalacrocoracidae phalacrocorax phalaenoptilus phalanger phalangeridae phalangida phalangiidae phalangium phalarope phalaropidae phalaropus pharomacrus
  phascogale phascolarctos phasianid phasianidae phasianus phasmatidae phasmatodea phasmid phasmida phasmidae phasmidia phenacomys
  philaenus phillidae philohela philomachus philophylla phoca phocidae phocoena phoebe phoenicopteridae phoeniculidae phoeniculus
  phoenicurus pholadidae pholas pholidae pholis phoronid phoronida phoronidea photoblepharon phoxinus phragmacone phragmocone
  phrynosoma phthiriidae phthirius phthirus phthorimaea phyllidae phyllium phyllorhynchus phylloscopus phyllostomatidae phyllostomidae phyllostomus
  phylloxera phylloxeridae physa physalia physeter physeteridae physidae phytomastigina phytoplankton picariae pichiciago pichiciego
  picidae piciformes picoides picornavirus piculet picumnus picus piddock pie-dog pierid pieridae pigeon
  pigfish piggy piglet pika pike-perch pikeblenny pilotfish pinche pinctada pineus pinfish pinguinus
  pinicola pinnatiped pinniped pinnipedia pinnotheres pinnotheridae pinscher pintado pintail pinto pinworm pipa
  pipefish pipidae pipile pipilo pipistrel pipistrelle pipistrellus pipit pipra pipridae pirana piranga
  piroplasm pisanosaur pisanosaurus pismire pithecanthropus pithecia pitta pittidae pituophis pitymys placental placoderm
  placodermi placuna planaria planarian plankton planococcus planthopper plantigrade planula plasmodiidae platalea plataleidae
  platanistidae platichthys platy platycephalidae platyctenea platyctenean platyhelminth platyhelminthes platypoecilus platypus platyrrhine platyrrhini
  platyrrhinian plecoptera plecopteran plecotus plectognath plectognathi plectophera plectrophenax pleopod plesianthropus plesiosaur plesiosauria
  plesiosaurus plethodon plethodont plethodontidae pleurobrachia pleurobrachiidae pleurodont pleuronectes pleuronectidae plicatoperipatus ploceidae ploceus
  plover pluvialis pluvianus pneumococcus pochard podargidae podargus podiceps podicipedidae podicipediformes podicipitiformes podilymbus
  poeciliid poeciliidae poecilocapsus poecilogale poephila pogge pogonophora pogonophoran poikilotherm polecat poler polioptila
  poliovirus polistes pollachius pollinator polliwog pollyfish pollywog polyangiaceae polyangium polyborus polychaeta polychaete
  polychete polycirrus polydactylus polyergus polygonia polymastigina polymastigote polymorph polynemidae polyodon polyodontidae polyoma
  polypedates polypedatidae polyplacophora polyplacophore polyploid polyprion polyzoa polyzoan pomacanthus pomacentridae pomacentrus pomatomidae
  pomatomus pomeranian pomfret pomolobus pomoxis pond-skater pongid pongidae pongo pooch poodle pooecetes
  poorwill popillia porbeagle porcellio porcellionidae porcupine porcupinefish porifera poriferan pork-fish porker porkfish
  poronotus porphyra porphyrio porphyrula porpoise portunidae portunus porzana possum post-horse potamogale potamogalidae
  potamophis potoroinae potoroo potorous potos potto poxvirus poyou pplo prancer pratincole praunus
  praya prehensor presbytes priacanthidae priacanthus prickleback primates prinia priodontes prionace prionotus pristidae
  pristis probiotic proboscidean proboscidian procaryote procavia procaviidae procellaria procellariidae procellariiformes prociphilus procnias
  procyonid procyonidae progne prokaryote prokayotae prongbuck pronghorn prosauropoda prosimian prosimii prosopium proteidae
  proteles proterochampsa prothorax protist protista protistan protoavis protoceratops protoctist protoctista protohippus protomammal
  prototheria prototherian protozoa protozoan protozoon protura proturan prunellidae psalterium psaltriparus psenes psephurus
  psetta psettichthys pseudacris pseudaletia pseudechis pseudemys pseudococcidae pseudococcus pseudomonad pseudomonadales pseudomonas pseudomonodaceae
  pseudopleuronectes pseudopod pseudopodium pseudoryx pseudoscorpion pseudoscorpiones pseudoscorpionida psithyrus psittacidae psittaciformes psittacosaur psittacosaurus
  psittacula psittacus psocid psocidae psocoptera psophia psophiidae psychodid psychodidae psylla psyllid psyllidae
  ptarmigan pteriidae pternohyla pterocles pteroclididae pterocnemia pterodactyl pterodactylidae pterodactylus pterois pteropus pterosaur
  pterosauria ptilocercus ptilocrinus ptilonorhynchidae ptilonorhynchus ptloris ptyas ptychozoon pudding-wife puddingwife puffbird puffin
  puffinus pug pug-dog puku pulex pulicidae pulmonata puma pumpkinseed punkey punkie punky
  pupa pureblood purebred pycnogonid pycnogonida pye-dog pygopodidae pygopus pygoscelis pylodictus pyralid pyralidae
  pyralididae pyralis pyrausta pyrocephalus pyrophorus pyrrhocoridae pyrrhula pyrrhuloxia pyrrophyta pythonidae pythoninae quack-quack
  quadruped quagga queenfish quiaquia quiscalus rabbitfish racehorse racerunner rachycentridae rachycentron racoon radiolaria
  radiolarian rajidae rajiformes rallidae rambouillet ramphastidae ramphomicron rana ranatra rangifer ranid ranidae
  raphicerus raphidae raphidiidae raphus raptor raptores rasher ratel ratitae ratite rattail rattlesnake
  rattus raven razor-fish razorback razorbill recombinant recurvirostra recurvirostridae redbelly redbird redbone redbreast
  redbug redhorse redpoll redshank redstart redtail reduviid reduviidae redwing reedbird reeve regalecidae
  reglaecus reindeer reithrodontomys remilegia remora remount reoviridae reovirus reptantia reptile reptilia reptilian
  reticulitermes retriever retrovirus reynard rhabdoviridae rhabdovirus rhagoletis rhea rheidae rheiformes rhesus rhincodon
  rhincodontidae rhino rhinobatidae rhinoceros rhinocerotidae rhinolophidae rhinonicteris rhinoptera rhinotermitidae rhinovirus rhiptoglossa rhizobiaceae
  rhizobium rhizopod rhizopoda rhizopodan rhodophyceae rhodophyta rhodymenia rhodymeniaceae rhyacotriton rhynchocephalia rhynchoelaps ribbonfish
  ricebird richmondena rickettsia rickettsiaceae rickettsiales ridgel ridgeling ridgil ridgling ridley riflebird ringdove
  ringhals ringtail rinkhals riparia rissa rivulus roadkill roadrunner robalo robin roccus rockchuck
  rockweed rodent rodentia rodolia roebuck rooster rorqual rotavirus rotifer rotifera rottweiler roughleg
  rudapithecus rudd rudderfish rumen ruminant ruminantia rupicapra rupicola rutilus rynchopidae rynchops rypticus
  sabertooth saddlebill sagitta sagittariidae saiga saimiri salamandra salamandridae salientia salientian salmo salmonella
  salmonid salmonidae salp salpa salpidae salpinctes saluki salvelinus sambar sambur samia samoyede
  sanderling sandfish sandfly sandgrouse sandhopper sandpiper sapsucker saratoga sarcocystidean sarcocystieian sarcocystis sarcodina
  sarcodine sarcodinian sarcophaga sarcophilus sarcoptes sarcoptid sarcoptidae sarcorhamphus sarcosporidia sarcosporidian sarda sardina
  sardinops sargasso sargassum sassaby saturnia saturniid saturniidae satyridae saurel sauria saurian saurischia
  saurischian sauromalus sauropod sauropoda sauropodomorpha sauropterygia saurosuchus saury sawbill sawfish sawfly saxicola
  sayornis scad scandentia scaphiopus scaphopod scaphopoda scarab scarabaean scarabaeid scarabaeidae scarabaeus scardinius
  scaridae scartella scaup sceliphron sceloglaux sceloporus schipperke schistosoma schistosomatidae schistosome schizomycetes schizophyceae
  schizophyta schizopoda schnauzer sciaena sciaenid sciaenidae sciaenops sciara sciarid sciaridae scincella scincid
  scincidae scincus scissortail sciuridae sciuromorpha sciurus sclerite scleropages scleroparei scolopacidae scolopax scolytidae
  scolytus scomber scomberesocidae scomberesox scomberomorus scombresocidae scombresox scombridae scombroid scombroidea scophthalmus scorpaena
  scorpaenid scorpaenidae scorpaenoid scorpaenoidea scorpion scorpionfish scorpionida scoter scottie scrub-bird scrubbird sculpin
  scut scute scutigera scutigerella scutigeridae scyliorhinidae scyphozoa scyphozoan sea-ear seabird seafowl seagrass
  seagull seahorse searobin seashell seasnail seaweed sebastodes seismosaur seismosaurus seiurus selachian selachii
  selar selenarctos sennenhunde sepiidae sericterium serictery seriema serin serinus seriola seriphus serotine
  serow serpentes serranid serranidae serranus serrasalmus serratia sertularia sertularian serval setophaga sewellel
  shadfly shanny sharksucker she-goat shearwater sheatfish sheep-tick sheepdog sheepshead sheldrake shelduck shigella
  shih-tzu shipworm shoat shoebill shoebird shorebird shorthorn shote shovelhead shrewmouse shrike shrimp-fish
  shrimpfish sialia sialidae sialis siamang sigmodon sika sild silkworm sillaginidae sillago silurid
  siluridae siluriformes silurus silver-tip silverback silverfish silverside silversides silverspot silvertip silvia simian
  simuliidae simulium sinanthropus sinornis siphonaptera siphonophora siphonophore sipuncula sipunculid sirenia sirenian sirenidae
  siskin sistrurus sisyridae sitophylus sitotroga sitta sittidae sivapithecus skilletfish skink skipjack skua
  skylark slater slave-maker slowworm smallmouth smew smiledon smoothhound snailfish snake-fish snakebird snakeblenny
  snakefish snakefly snipefish snoek snook snowbird soapfish solan soldier-fish soldierfish solea soleidae
  solenichthyes solenidae solenogaster solenogastres solenopsis somateria somite songbird sonora sorex soricidae soup-fin
  soupfin souslik spadefish spadefoot spalacidae spalax spaniel sparid sparidae sparrow spatangoida spawn
  spawner spearfish spermophile spermophilus sphecidae sphecius sphecoid sphecoidea sphecotheres spheniscidae sphenisciformes spheniscus
  sphenodon sphingid sphingidae sphyraena sphyraenidae sphyrapicus sphyrna sphyrnidae spilogale spinus spirilla spirillaceae
  spirillum spirochaeta spirochaetaceae spirochaetales spirochaete spirochete spirogyra spirula spirulidae spittlebug spitz spizella
  splitworm spodoptera spongefly spongillafly spoonbill sporozoa sporozoan sporozoite sprigtail springbok springbuck springtail
  spyeria squalidae squalus squama squamata squaretail squatina squatinidae squilla squillidae squirrelfish stablemate
  stag staghound stallion staph staphylinidae staphylococci staphylococcus starfish starling staurikosaur staurikosaurus stayer
  steatornis steatornithidae steed steenbok steeplechaser steganopus stegocephalia stegosaur stegosaurus steinbok stenopelmatidae stenopelmatus
  stenopterygius stenotomus stercorariidae stercorarius stereospondyli sterna sterninae sternotherus stichaeidae stickleback stictomys stictopelia
  stifle stiltbird stingray stinkbird stirk stizidae stizostedion stoat stocker stomatopod stomatopoda stonechat
  stonefish stonefly stonewort storeria stork strawworm stray strep strepera strepsiceros strepsirhini streptobacillus
  streptococci streptococcus streptomyces streptomycetaceae streptopelia strigidae strigiformes strix stromateid stromateidae strombidae strombus
  struthio struthiomimus struthionidae struthioniformes strymon studhorse stumpknocker sturgeon sturnella sturnidae sturnus stylet
  styracosaur styracosaurus suckerfish suidae sula sulidae sumpter superbug superslasher surfbird surffish surfperch
  surgeonfish suricata suricate surmullet surnia sus suslik swamphen swan swiftlet swimmeret swine
  swordtail sylviidae sylviinae sylvilagus symphalangus symphilid symphyla synagrops synanceja synapsid synapsida synaptomys
  synentognathi synercus syngnathidae syngnathus synodontidae syrrhaptes tabanidae tabby tachinidae tachyglossidae tachyglossus tachypleus
  tadarida tadorna tadpole taeniidae taguan tailorbird taipan taira takahe takin talapoin talon
  talpidae tamandu tamandua tamanoir tamarao tamarau tamarin tamias tamiasciurus tanager tantilla tapeworm
  tapir tapiridae tapirus tarantula tardigrada tardigrade taricha tarpan tarpon tarsier tarsiidae tarsioidea
  tarsius tatou tatouay tatu taurotragus tautog tautoga tautogolabrus taxidea tayassu tayassuidae tayra
  teg teiid teiidae teju teleost teleostan teleostei telosporidia telsontail temnospondyli tench tendrac
  tenebrionid tenebrionidae tenpounder tenrec tenrecidae tentaculata tenthredinidae teras tercel tercelet terebella terebellidae
  teredinid teredinidae teredo termes termite termitidae tern terrapene terrapin terrier testacea testacean
  testudinata testudines testudinidae tethyidae tetra tetragonurus tetrahymena tetranychid tetranychidae tetrao tetraodontidae tetraonidae
  tetrapod tetrapturus tettigoniid tettigoniidae thalarctos thalassoma thaliacea thamnophilus thamnophis thecodont thecodontia theraphosidae
  therapsid therapsida theridiid theridiidae thermoacidophile thermobia theropod theropoda thick-knee thickhead thiobacillus thiobacteria
  thiobacteriaceae thomomys thornbill thraupidae thread-fish threadfin threadfish threadworm threskiornis threskiornithidae thrip thripid
  thripidae thrips thryothorus thunnus thylacine thylacinus thylogale thyreophora thyreophoran thysanopter thysanoptera thysanopteron
  thysanura thysanuron tibicen tichodroma tichodrome tiercel tiglon tigon tigress tilapia tilefish timalia
  timaliidae timucu tinamidae tinamiformes tinamou tinca tineid tineidae tineoid tineoidea tineola tingidae
  tipulidae titanosaur titanosaurian titanosauridae titanosaurus titlark titmouse tmv toad toadfish todidae todus
  tody togaviridae tolypeutes tom tomcat tomistoma tomtate tomtit tongue-fish tonguefish topminnow torpedinidae
  torpediniformes torsk tortoise tortoiseshell-cat tortricid tortricidae tortrix toucan toucanet touraco towhee toxicognath
  toxostoma toxotes toxotidae trachinotus trachipteridae trachipterus trachodon trachodont trachurus tragelaphus tragopan tragulidae
  tragulus tree-frog treehopper trematoda trematode trepang trephritidae treponema treponemataceae triaenodon triakidae trialeurodes
  triatoma tribolium tribonema tribonemaceae triceratops trichechidae trichechus trichina trichiuridae trichodesmium trichodontidae trichoglossus
  trichomonad trichophaga trichoptera trichopteran trichopteron trichosurus trichys tridacna tridacnidae triga triggerfish triglidae
  triglinae trilobite trimorphodon trinectes tringa trionychidae trionyx triopidae triops tripletail triton triturus
  trochilidae trogium troglodytes troglodytidae trogon trogonidae trogoniformes trombicula trombiculid trombiculidae trombidiid trombidiidae
  trophoblast trophozoite tropicbird tropidoclonion trotter trumpetfish trunkfish trypetidae tsetse tsine tuatara tubulidentata
  tumblebug tunga tunicata tunicate tup tupaia tupaiidae tupinambis turaco turacou turakoo turbatrix
  turbellaria turdidae turdinae turdus turnicidae turnix turnstone tursiops turtledove tusker tussah tusseh
  tusser tussore tussur twitterer tylenchidae tylenchus tympanuchus typhlopidae tyranni tyrannid tyrannidae tyrannosaur
  tyrannosaurus tyrannus tyto tytonidae tzetze uakari uca udder uintathere uintatheriidae uintatherium ulva
  ulvaceae ulvales ulvophyceae umbrina unai unau underfur underpart underwing unguiculata unguiculate ungulata
  ungulate unio unionidae univalve upupa upupidae uranoscopidae uria urial urochord urochorda urochordata
  urochordate urocyon urodele urodella urophycis uropsilus uropygi uropygium urosaurus ursidae ursus urus
  uta utahraptor vanellus vanessa vaquita varan varanidae varanus varment vedalia veery velociraptor
  veneridae ventriculus verdin vertebrata vertebrate vervet vesiculovirus vespa vespertilio vespertilionid vespertilionidae vespid
  vespidae vespula vetchworm vibrio vibrion vibrissa vicugna vidua villus vinegarroon viper vipera
  viperidae vireo vireonidae virion viroid virusoid viscacha viverra viverricula viverridae viverrinae viverrine
  vizsla vole volvocaceae volvocales volvox vombatidae vorticella vulpes vultur wader wagtail walkingstick
  wallaby walrus wapiti warble warragal warrigal warthog wasp waterbird waterbuck waterdog waterfowl
  waxwing weaverbird webfoot webworm weevil weimaraner weka wether whalesucker wheatear wheatworm whelp
  whidah whinchat whip-scorpion whip-snake whippet whippoorwill whipsnake whiptail whitefly whitetail whitethroat whooper
  whydah widgeon wigeon wildebeest willet wirehair wireworm wisent wishbone withers wolffish wolfhound
  wolverine wombat wood-creeper wood-frog wood-rat woodborer woodchuck woodcock woodcreeper woodhewer woodlouse woodpecker
  woodworm wrasse wreckfish wren wren-tit wrymouth wtv xanthomonad xanthomonas xanthophyceae xantusiidae xenarthra
  xenicidae xenicus xenopodidae xenopus xenorhyncus xenosauridae xenosaurus xerobates xiphias xiphiidae xiphosura xylocopa
  xyphophorus yellowbird yellowfin yellowhammer yellowlegs yellowtail yellowthroat zaglossus zalophus zapodidae zapus zebra
  zebu zeidae zenaidura zeomorphi zinjanthropus ziphiidae zoarces zoarcidae zonotrichia zooflagellate zooid zoomastigina
  zoomastigote zoophyte zooplankton zoril zygnema zygnemales zygnemataceae zygnematales zygoptera

otherwise use count-noun(animal|artifact)
  foretop gunnel manta mongrel pennon pompon rostrum shield solitaire springer taenia windowpane

otherwise use count-noun(animal|artifact|container)
  clamshell dipper eyecup laver

otherwise use count-noun(animal|artifact|container|person|tool)
  poacher

otherwise use count-noun(animal|artifact|container|person|vehicle)
  racer

otherwise use count-noun(animal|artifact|container|tool)
  jigger kit

otherwise use count-noun(animal|artifact|container|tool|vehicle)
  doodlebug

otherwise use count-noun(animal|artifact|container|vehicle)
  amphibian hackney

otherwise use count-noun(animal|artifact|garment)
  boa capuchin chiton flipper mule topi topknot turtle

otherwise use count-noun(animal|artifact|garment|person)
  coxcomb

otherwise use count-noun(animal|artifact|garment|tool)
  coronet

otherwise use count-noun(animal|artifact|group)
  armor armour

otherwise use count-noun(animal|artifact|group|tool)
  horse

otherwise use count-noun(animal|artifact|object|place)
  vent

otherwise use count-noun(animal|artifact|object|tool)
  web

otherwise use count-noun(animal|artifact|person)
  basilisk frog hawk quarry snake spouter warhorse wildcat

otherwise use count-noun(animal|artifact|person|role)
  manakin

otherwise use count-noun(animal|artifact|person|role|tool)
  miller sweeper

otherwise use count-noun(animal|artifact|person|tool)
  adder chum hammerhead salamander stepper

otherwise use count-noun(animal|artifact|place)
  formica nib siphon syphon

otherwise use count-noun(animal|artifact|tool)
  beetle billy blower bongo borer charger claw comb crane flagellum muzzle nutcracker
  onager pincer pricket ram rook skate stilt syrinx thrasher thresher throstle wing
  workhorse

otherwise use count-noun(animal|artifact|tool|vehicle)
  sidewinder

otherwise use count-noun(animal|artifact|vehicle)
  dory man-of-war nautilus rattler

otherwise use count-noun(animal|body)
  cilium mane paw snout

otherwise use count-noun(animal|body|person)
  honker peeper

otherwise use count-noun(animal|communication|person)
  maltese samoyed screamer welsh

otherwise use count-noun(animal|event|person)
  offspring suckling

otherwise use count-noun(animal|food|person)
  emperor shrimp

otherwise use count-noun(animal|food|person|role)
  striper

otherwise use count-noun(animal|group)
  bee

otherwise use count-noun(animal|group|person)
  giant host

otherwise use count-noun(animal|object|person|place)
  feeder

otherwise use count-noun(animal|object|place)
  horseback mare sierra

otherwise use count-noun(animal|person)
  adult amazon anthropoid ape arab arabian babbler baldpate barker beast booby brute
  butterball captive cat chameleon chatterer chela chick coon cow crawler creature cub
  cuckoo cur dabbler demoiselle denizen dodo dog dragon euryale female firebug fledgeling
  fledgling gadfly gamecock glutton goat gobbler gopher griffon grunter gull hag halcyon
  hamadryad harpy harrier hog homo hound insect jackass kelpie lamb leech lion
  lizard loggerhead loon louse magpie male man-eater maverick migrator mocker monarch monkey
  mutant nag nester nestling nighthawk nipper nonstarter nymph omnivore ostrich packrat parasite
  parrot peewee percher pig piranha popinjay pouter predator prey pup puppy pussycat
  python ratter redhead shark sheep shrew sleuthhound songster squealer stargazer stentor stinkpot
  survivor tattler thoroughbred tiger trumpeter varmint vermin vixen vulture warbler weasel whale
  whistler whiteface wiggler wolf wriggler yearling

otherwise use count-noun(animal|person|role)
  adjutant admiral angler balancer bellwether boxer bunny courser coyote diver fisher grenadier
  greyback mate nanny primate proconsul queen rat sawyer schoolmaster searcher setter shoveler
  shoveller sire slider soldier tinker viceroy watchdog weaver worker

otherwise use count-noun(animal|place)
  guernsey shire

otherwise use count-noun(artifact)
  add-on additive adjuvant adps adrenergic after-shave afterdeck agal aglet aiglet aigret aigrette
  aiguilette ambo americana ammo amulet anaglyph angiocardiogram angiogram angiotensin angiotonin annex annexe
  annulet antefix antimacassar antiperspirant appendicle applique aquaplane armchair armet armguard armhole armilla
  armlet armoire arms arras arteriogram arthrogram ashlar astrodome audiogram autoradiograph awning backband
  backcloth backdrop backplate backstage backstitch baffle baldachin bandage bandelet bandelette bandlet bandstand
  bangle banquette barbwire bargello barndoor baseboard basinet baste batten bazooka beachball beading
  beads beadwork becket bedclothes bedcover bedframe bedroll bedspread bedstead beefcake bezel bijou
  binnacle bird-scarer birdhouse bitmap bitstock blackboard blackface blazon blazonry bleachers blinder blindfold
  bling bobber bobfloat bologram bolograph bolster bookcase bookmark bookmarker bootlace bore-hole bottlecap
  boule boulle boutonniere bowstring bracelet braiding brainchild brassard breadboard breakable breastpin breastplate
  breech bric-a-brac brigandine brilliantine briquet briquette broach broadloom brolly brooch broomstick buckler
  buhl bullfight bungee burthen butt-weld buttonhole byrnie cabasset call-board cameo campstool candlewick
  caning cargo carpeting carrycot cartouch cartouche casque casquet casquetel cataphract cataplasm cathedra
  cavetto cellaret cellophane centerboard centreboard ceramic cerement chalkboard chalkpit chamfer chamfron chandelier
  chanfron chaplet checkerboard chessboard chiaroscuro chiffonier chinaware chinoiserie chock chopstick chromatogram cincture
  cladding clews clingfilm clipboard closeup clothesline clothespress coalpit coattail cobble cobblestone cockade
  cockhorse codpiece coldcream collectable collectible cologne colophon colors colours columbary commode commodity
  connecter connector contraband cookstove coping coronal corrida corsage corselet corslet cosmetic cosy
  cot cote counterfeit counterpane counterpoise countertop counterweight coverlet cowling cozy crankcase crapper
  credenza crewelwork crochet crockery crocket cross-stitch cubitiere cufflink cuirass cuisse cummerbund curbing
  curbside curbstone curio cushioning cuspidation custom-built custom-made cutwork cyberart cyberspace cyclorama cyma
  cymatium dado daggerboard daguerreotype dais damascene dartboard davenport daybed deadlight decker decolletage
  decor deep-freeze deepfreeze delf deliverable deodorant deodourant depilator desk diaglyph diagram dice
  dinnerware diorama diptych dishware disposable doily doodad doodle doohickey doojigger doorhandle doorknob
  doorplate dossal dossel dovecote dovetail downstage doyley doyly drainboard drawnwork drawstring dreck
  drop-leaf drugget drumhead dryer drygoods drywall dsl duplicate durables duvet eardrop earflap
  earlap earmuff earring echinus echogram eds effigy egg-and-anchor egg-and-dart egg-and-tongue eggcup egis
  elastoplast electroplate ell embouchure embrasure emollient empennage epaulet epaulette epauliere epergne epilator
  escritoire escutcheon etagere etcetera etd ethernet export eyehole eyeliner eyepatch eyeshadow faceplate
  faggoting fagoting falderol fall-board fallal fallboard falsie fancywork fanion fauld fauteuil featherbed
  featheredge felloe felly fenestella ferrule fess fesse festoon festoonery fiberboard fibreboard figurine
  filagree filigree fillagree fingerstall finial firebrick fishplate fitment flagstone flatiron flatware fleur-de-lys
  floorboard floss flotilla flotsam fluorescent fluting flybridge folderal footboard footplate footrest footstool
  fore foredeck foredge forestage fosse four-poster four-pounder freezer freshener fridge frippery front-stall
  frontal frontispiece frontlet frontstall fungible furbelow furniture futon gaddi gambrel gameboard gamp
  garboard gargoyle garter gasmask gaud gauffer gearbox gewgaw gimcrack gimcrackery glassware glasswork
  glyph glyptics golliwog golliwogg gorgerin gorget gps graffiti graffito graphic graticule greasepaint
  greave greegree gres-gris grigri grisaille gubbins gueridon guilloche gunnery gunpoint gunwale gusher
  habergeon haft half-length half-relief halftone halliard hallstand halyard handcraft handgrip handhold handiwork
  handline handwork hardback hardcover hardware hassock hatband hauberk havelock hawse hawsehole hawsepipe
  hawser haywire headband headboard headfast headstall hearthrug hearthstone heaume heliogravure helve hemming-stitch
  hemstitch hemstitching henroost herm highboard highboy highchair hilt holloware hollowware hologram hone
  hookup hotplate housetop howitzer hubcap hula-hoop hypertensin hysterosalpingogram icebox iconography identikit ikon
  imbrication infrastructure ingot inkle inkpad intelnet intercom interlayer internet interphone intranet ironmongery
  ironware ironwork jabot jack-in-the-box jackstraw jambeau jdam jetsam jewellery jewelry joss judas
  kakemono keepsake kerb kerbstone kern keyhole kitsch knickknack knickknackery knitwork knockoff kohl
  kotex l-plate lacework lacquerware lacuna lading lagan lagend lamphouse lampshade lan landline
  landside laniard lanyard lapboard lapel lapping larboard lariat lash-up lasso lastex lateen-rig
  lath launchpad lavalier lavaliere lavalliere lean-to leatherwork lectern lego lei ligan lilo
  limning linecut linocut lip-gloss lipstick lithoglyptics locknut lockstitch longshot louver louvre love-token
  loveseat lowboy lymphangiogram mainsheet makeweight mammogram mandala mangle manhole mansard marionette marline
  marqueterie marquetry mascara masonite matchboard matchbook mattress meccano medline merchandise metalware mezzo-relievo
  mezzo-rilievo mezzotint microdot middling milling millwork mineshaft miniature minibar miniver moat mobile
  mock-up monochrome monolith montage mopboard morion mortice mortise mothball mousepad mugshot mulch
  mullion mural musnud myelogram nameplate nammad napery nard naumachia naumachy nearside neckband
  necklace necklet neckline nicknack night-line nomogram nomograph nosegay novillada numberplate numdah oeuvre
  offstage ogee ogive oilstone omnirange one-spot openwork ordnance orlop ornament orrery oscillogram
  ottoman ouija outfall outturn oven ovenware overcasting overlapping overlay overlayer overload overprint
  ovolo packthread padding paddle-box paillasse pallette palliasse paneling panelling paperback paperweight parasol
  pargetry parquet parqueterie parquetry pass-through passementerie paste-up pavis pavise peacock-throne peag peen
  peephole pegboard pel pen-and-ink pendant pendent pennoncel pennoncelle penoncel pentimento pew pharmacopoeia
  phenylephrine phenylpropanolamine phlebogram photo photocopy photoengraving photograph photolithograph photomicrograph photomontage photomosaic photostat
  pickelhaube picot pieta pillow pillowcase pinata pincushion pinhole pipefitting pixel planchette plank-bed
  plasterboard plasterwork plastron plat platen playhouse plaything pleat plessimeter pleximeter plughole plumb
  plummet ply pneumoencephalogram podium polaroid polychrome pomade pomatum pommel popgun portiere posthole
  postmodernism posy potholder potsherd pouffe poultice powderpuff pressor prie-dieu prolonge prow pulpit
  punchboard pyelogram pyrograph quadruplicate quarterdeck quarterlight quay quilt rabato rabbet radial radiograph
  radiophoto radiophotograph radome rainfly rariora raster ratlin ratline ready-made reata rebato recliner
  refractory refrigerator relic relievo remake remaking replica rerebrace reticle retread revere revers
  revetement riata riband ribband rickrack ricrac rilievo ring-binder ringside ripcord roentgenogram rolodex
  rood rood-tree rosary rosemaling rouge rouleau rug rya sabaton saddlebow salade sallet
  saltire sandpile sawtooth scabbard scaffold scaffolding scarecrow scarer scarfpin scheduler schematic schlock
  scrabble scrapbook screwtop scrimshaw scutcheon seats secretaire sectional seesaw seismogram self-portrait sellotape
  selsyn semi-abstraction sennit sequin serigraph serviette servo servomechanism servosystem setline sett settee
  sgraffito shadowgraph shard sheathing sheetrock sheraton sherd shirtfront shirtsleeve shlock shoelace shoji
  shopfront showerhead showpiece shrapnel shrink-wrap shroud siamese sickbed sideboard sidetrack silkscreen silverpoint
  silverware silverwork sinapism sketchbook skiagram skiagraph skidpan slab slat slingshot slipcover smocking
  snapline snapshot snippet snipping snowboard snowman sofa soffit soft-cover softback solleret sonogram
  soutache spandrel spandril spangle spectrogram spikenard spillikin spin-off spirogram splashboard splasher splay
  splice splicing spline spork spot-weld spout spyhole squirter stabile stair-carpet stairhead starboard
  statue statuette stela stencil stickpin stitchery storefront straightaway strake subbase subsection sunblind
  sunblock sundries sunroof sunscreen sunshade sunshine-roof superload surbase surfboard surprint suspensory swathe
  swathing sweatband synchro synchromesh synthetism tablecloth tablefork tabletop tableware taboret tabouret tailpiece
  talisman tallboy tandoor tasse tassel tasset taxiway teeter teeter-totter teeterboard teetertotter teetotum
  telephoto telephotograph tenia tent-fly tessella tessera testiere testudo tetraskele tetraskelion thermojunction thingamabob
  thingamajig thingmabob thingmajig thingumabob thingumajig thingummy throughput thumbhole thumbnut thumbstall tiepin tightrope
  time-ball tinfoil tinplate tinsel tinware tire toecap toiletry tole topside tore tourniquet
  towline towrope tracery tramline tricolor tricolour trimmings trinket triplicate triptych triskele triskelion
  trivia trotline truckle tubeless tuffet tuille tumble-dryer turnup tyre underfelt underlay underlayment
  upstage urinal vambrace vasoconstrictive vasoconstrictor vasopressor venogram vent-hole venthole viewgraph voussoir waft
  wainscot waistband waistcloth wakeboard walkie-talkie walky-talky wallboard wampumpeag wan wardrobe ware washcloth
  washrag washstand watchband watchstrap waterscape wats weaponry weatherstrip weatherstripping weave weft whacker
  wharf whatchamacallit whatchamacallum whatnot whatsis wheelchair whetstone whipstitch whipstitching wick wickerwork wifi
  willow-pattern willowware wilton winding-clothes winding-sheet windscreen windshield wlan wobbler woodcarving woodcut woodenware
  woof work-board workbench workboard workpiece worktable wrapping wreath wreckage wringer wristband wristlet
  www xerox yo-yo

otherwise use count-noun(artifact|body)
  anvil labyrinth membrane nozzle

otherwise use count-noun(artifact|body|container|place)
  breadbasket

otherwise use count-noun(artifact|body|garment)
  sheath

otherwise use count-noun(artifact|body|garment|place|tool)
  crown

otherwise use count-noun(artifact|body|garment|tool)
  pump

otherwise use count-noun(artifact|body|object|place)
  beehive canal wall

otherwise use count-noun(artifact|body|person)
  quad

otherwise use count-noun(artifact|body|person|place)
  heel

otherwise use count-noun(artifact|body|person|substance)
  antagonist

otherwise use count-noun(artifact|body|person|tool)
  clapper suppresser suppressor

otherwise use count-noun(artifact|body|place)
  airway attic capillary chamber cusp frame passageway seat temple vestibule

otherwise use count-noun(artifact|body|place|tool)
  bypass

otherwise use count-noun(artifact|body|tool)
  apparatus diaphragm hammer stirrup toothbrush

otherwise use count-noun(artifact|communication|container|person)
  mailer

otherwise use count-noun(artifact|communication|container|tool|vehicle)
  pickup

otherwise use count-noun(artifact|communication|container|vehicle)
  compact

otherwise use count-noun(artifact|communication|person)
  strawman

otherwise use count-noun(artifact|communication|person|place)
  oracle

otherwise use count-noun(artifact|communication|person|role)
  ensign stalking-horse

otherwise use count-noun(artifact|communication|person|substance)
  vamp

otherwise use count-noun(artifact|communication|person|tool)
  baritone flack flak siren troll

otherwise use count-noun(artifact|communication|person|vehicle)
  trailer

otherwise use count-noun(artifact|communication|substance|vehicle)
  vehicle

otherwise use count-noun(artifact|communication|vehicle)
  conveyance

otherwise use count-noun(artifact|container)
  airbrush airmailer alembic amphora ampoule ampul ampule ash-bin ash-pan ashbin ashcan ashtray
  atomiser atomizer audiocassette autoclave backpack bain-marie bale bandbox baptistery baptistry bathtub beaker
  beanbag bedpan bellarmine bidet billfold birdbath bota bread-bin breadbox briefcase bunk caddy
  canister cannikin cannister carafe carboy cardcase carpetbag carryall cashbox casket cassette censer
  cesspit cesspool chalice chamberpot cheeseboard churn coalbin coalhole coffer coffin container creamer
  creel crewet crucible cruet cruse cupel cuspidor cylix decanter deedbox demijohn digester
  dishpan double-magnum dumpster dustbin etui ewer eyebath feedbag flagon flowerpot fob footbath
  footlocker gamebag goblet gripsack gunnysack handbag handbasin handbasket hatbox haversack hipflask hod
  holdall icetray in-basket in-tray inhaler inkpot inkstand inkwell jamjar jampot jeroboam jorum
  kitbag knapsack kylix ladle lavabo litter-basket litterbin lockbox locket long-beard longbeard lota
  luggage magnum mailbag manger matchbox mazer moneybag nebuchadnezzar nebuliser nebulizer nosebag notecase
  oilcan ossuary ostensorium out-basket out-tray packsack paintbox pannikin phial pix play-box playbox
  porringer postbag potty punnet pyx reliquary reticule rucksack rummer sachet saddlebag safe-deposit
  safety-deposit saltcellar saltshaker salver sandbag sandbox sarcophagus satchel sauceboat schoolbag scyphus seabag
  seidel sheaf shook sickbag six-pack sixpack skep sleeve snifter snuffbox soapbox soupspoon
  spittoon sporran steeper stein steriliser sterilizer stoup strongbox suitcase sump tankard thermos
  thurible tidy toby toolbox tote tray tucker-bag tun tureen turntable urceole valise
  vase vat vial vitrine wallet washbasin washbowl washtub wastebasket wastebin waterskin wineglass
  wineskin workbag workbasket workbox

otherwise use count-noun(artifact|container|event)
  bath paintball

otherwise use count-noun(artifact|container|event|place)
  parcel

otherwise use count-noun(artifact|container|event|place|vehicle)
  remise

otherwise use count-noun(artifact|container|garment)
  argyle argyll roll-on shoe

otherwise use count-noun(artifact|container|garment|place)
  pillbox

otherwise use count-noun(artifact|container|garment|tool)
  castor

otherwise use count-noun(artifact|container|garment|vehicle)
  four-in-hand

otherwise use count-noun(artifact|container|group|object)
  hive

otherwise use count-noun(artifact|container|group|person|vehicle)
  smoker

otherwise use count-noun(artifact|container|group|vehicle)
  van

otherwise use count-noun(artifact|container|money)
  purse

otherwise use count-noun(artifact|container|money|vehicle)
  convertible

otherwise use count-noun(artifact|container|person)
  attache cocotte dispenser faggot fagot gasbag greybeard overnighter shaker weekender

otherwise use count-noun(artifact|container|person|place)
  drawer

otherwise use count-noun(artifact|container|person|place|role)
  tumbler

otherwise use count-noun(artifact|container|person|place|vehicle)
  diner

otherwise use count-noun(artifact|container|person|role)
  planter sprayer

otherwise use count-noun(artifact|container|person|role|tool)
  caster hopper

otherwise use count-noun(artifact|container|person|role|vehicle)
  coach skidder wrecker

otherwise use count-noun(artifact|container|person|tool)
  baggage muller

otherwise use count-noun(artifact|container|person|tool|vehicle)
  scrambler

otherwise use count-noun(artifact|container|person|vehicle)
  camper carrier loaner nonsmoker stroller tipper tourer

otherwise use count-noun(artifact|container|place)
  aquarium bunker canteen catchall corncrib mailbox pannier scuttle shoebox

otherwise use count-noun(artifact|container|place|tool)
  locker

otherwise use count-noun(artifact|container|place|vehicle)
  cab caboose car go-cart gondola hatchback saloon

otherwise use count-noun(artifact|container|plant)
  gourd receptacle

otherwise use count-noun(artifact|container|plant|substance)
  capsule

otherwise use count-noun(artifact|container|substance)
  duffel duffle save-all

otherwise use count-noun(artifact|container|substance|vehicle)
  apc

otherwise use count-noun(artifact|container|tool)
  aspersorium bier boiler bumper caldron cauldron coffeepot dixie flute gasometer hamper inhalator
  pan percolator pottle samovar saucepot stockpot teakettle teapot urn videocassette

otherwise use count-noun(artifact|container|tool|vehicle)
  equipage golfcart rig transporter

otherwise use count-noun(artifact|container|vehicle)
  ambulance angledozer auto automobile barouche bassinet berlin bicycle bicycle-built-for-two bike bloodmobile boat
  boneshaker bookmobile boxcar brougham buckboard buggy bulldozer cabriolet caisson camion caroche cart
  chaise chariot choo-choo clarence coach-and-four conestoga coupe cruiser diesel-electric diesel-hydraulic dinkey dinky
  dogcart dozer dray droshky drosky dumpcart dumper dustcart flatbed flatcar forklift four-wheeler
  gharry go-kart handcar handcart hansom hardtop hearse horse-cart horsecar hot-rod ice-wagon jalopy
  jeep jinrikisha landau landrover limber limo limousine locomotive lorry milkwagon minibike minicab
  minicar minivan monocycle moped motorbike motorcar motorcycle motortruck off-roader oxcart pantechnicon panzer
  pedicab perambulator phaeton ponycart pram pullman push-bike pushcart pushchair railcar ricksha rickshaw
  roadster runabout schooner scooter sedan shay shunter skateboard sno-cat snowmobile snowplough snowplow
  stagecoach stanhope stockcar streetcar subcompact sulky surrey suv taxi taxicab teacart tractor
  tram tramcar tricycle trike trolley truck tub-cart tumbrel tumbril two-seater unicycle used-car
  velocipede waggon wagon wagon-lit wain wheelbarrow

otherwise use count-noun(artifact|event|person|place|role)
  backstop

otherwise use count-noun(artifact|event|person|role|tool)
  breaker comber

otherwise use count-noun(artifact|event|person|substance)
  skunk

otherwise use count-noun(artifact|event|person|tool)
  bombshell pivot

otherwise use count-noun(artifact|event|substance|vehicle)
  jet

otherwise use count-noun(artifact|event|vehicle)
  ferry icebreaker shipwreck transport

otherwise use count-noun(artifact|food|person|role)
  snapper

otherwise use count-noun(artifact|food|person|role|substance|tool)
  bishop

otherwise use count-noun(artifact|food|person|substance|tool)
  torpedo

otherwise use count-noun(artifact|food|person|substance|vehicle)
  bomber

otherwise use count-noun(artifact|food|substance|vehicle)
  submarine

otherwise use count-noun(artifact|garment)
  a-line abaya accouterment accoutrement activewear afghan afro-wig alb anklet anklets anorak apparel
  arctic ascot attire aventail babushka balaclava baldric baldrick balldress balmoral bandeau bandoleer
  bandolier bathrobe beachwear beanie beany bell-bottoms beret berretta bib-and-tucker bicorn bicorne biggin
  bikini biretta birretta blazer bloomers blouse blucher bobbysock bobbysocks bodice boilersuit bola
  bonnet bootee boothose bootie bow-tie bowtie boxers boxershorts bra brassiere breechcloth breechclout
  breeches briefs britches brogan brogue buckskins burberry burka burnoose burnous burnouse burqa
  busby buskin bustier bvd caftan cagoule calash calceus caleche calpac calpack camail
  camise camisole capote cardigan cassock chadar chaddar chador chapeau chasuble chemise chesterfield
  chopine chuddar churidars civies civvies cleats cloak cloche clodhopper clothes clothing coatdress
  coatee coonskin cords corduroys corset costume coverall cowl cravat culotte cutaway daishiki
  dashiki deerstalker derby dhoti dirndl dolman domino doublet drawers dress duds espadrille
  eveningwear fatigues fedora fez fichu finery flats flatwork footgear footwear formalwear frock
  fur-piece g-string gaberdine gaiter gallus galosh garb garibaldi garment geta getup ghillie
  glengarry golosh greatcoat grizzle gymslip habiliment haick haik hairpiece half-slip hand-me-down handwear
  headdress headpiece headscarf helmet hessian holster homburg hoopskirt hosiery housecoat huarache huaraches
  hug-me-tight izar jackboot jammies jellaba jerkin jockstrap jodhpur jodhpurs jumpsuit kaffiyeh kaftan
  kalansuwa kalpac kameez kanzu kepi kerchief khakis khimar kilt kimono kirtle knee-hi
  knee-high knickerbockers knickers knitwear kurta lambrequin lavalava lederhosen legging leghorn leging leotard
  leotards levis lingerie loincloth loungewear mac mack maillot mantilla mantua maxi middy
  mini miniskirt miter mitre mitten mobcap mocassin moccasin mortarboard muumuu napkin nappy
  neckcloth neckerchief neckpiece necktie neckwear neglige negligee newmarket night-robe nightclothes nightdress nightgown
  nightie nightshirt nightwear niqab nylons oilskin outerwear overclothes overgarment overshoe overskirt oxford
  pajama pantaloon pantie pantsuit panty pantyhose parka patka patten peacoat peignoir pelisse
  peplos peplum peplus periwig peruke petticoat pinafore pinner pinny playsuit plimsoll polo-neck
  polonaise poncho pontifical porkpie postiche pullover puttee pyjama raglan raiment raincoat rayons
  ready-to-wear rebozo regimentals reversible rigout robe robe-de-chambre sabot sacque salwar sandal sarape
  saree sari sarong scanty scapulary scarf scrubs scuffer serape shako shalwar shawl
  shinpad shirt shirtdress shirtwaist shirtwaister shorts silks singlet skivvies slacks sleepwear slingback
  slip-on slipover smock snowsuit sombrero soutane spacesuit sportswear stays step-in stetson stole
  stomacher straightjacket strapless sunbonnet sundress sunhat sunsuit surcoat surplice surtout suspender suspensor
  swallowtail sweatpants sweats sweatshirt sweatsuit swimsuit swimwear t-shirt tabard tabi tabis tailcoat
  tailor-made tails talaria tallis tallith tam tarboosh teddy threads tiara tights tippet
  tirolean titfer toga togs topcoat topee toque toupe toupee trappings trews tricorn
  tricorne trilby trouser trousseau trunks tudung turban turtleneck tutu tux tuxedo two-piece
  tyrolean ulster underbodice underclothes underclothing underdrawers undergarment underpants undershirt underskirt underwear undies
  uniform unitard unmentionable ventail vest vestiture vestment waders waistcoat washables wearable wedgie
  weeds wimple windbreaker windcheater work-clothes work-clothing work-shirt workwear wraparound wrapper yarmelke yarmulka
  yarmulke yashmac yashmak zori

otherwise use count-noun(artifact|garment|group)
  gown

otherwise use count-noun(artifact|garment|group|tool)
  outfit

otherwise use count-noun(artifact|garment|object)
  cape vesture

otherwise use count-noun(artifact|garment|person)
  accessory lounger mufti romper slicker slipper sneaker spectator sweater

otherwise use count-noun(artifact|garment|person|place)
  walker

otherwise use count-noun(artifact|garment|person|role)
  boater bowler gillie gumshoe jock jumper lumberjack sailor

otherwise use count-noun(artifact|garment|person|tool)
  skimmer

otherwise use count-noun(artifact|garment|place)
  apron belt hose laundry mantelet millinery stovepipe

otherwise use count-noun(artifact|garment|tool)
  bolo cap diadem glove halter headgear jacket muffler regalia seatbelt thong

otherwise use count-noun(artifact|garment|vehicle)
  mackinaw

otherwise use count-noun(artifact|group)
  bureau elevated funicular grandstand impressionism lawcourt metro monorail orchestra panel pointillism railroad
  railway scum totem turnout

otherwise use count-noun(artifact|group|object|place)
  bench pool

otherwise use count-noun(artifact|group|person|place)
  powerhouse

otherwise use count-noun(artifact|group|person|place|role)
  spearhead

otherwise use count-noun(artifact|group|person|role|tool)
  processor

otherwise use count-noun(artifact|group|person|tool)
  machine

otherwise use count-noun(artifact|group|place)
  airline athenaeum atheneum bastion brokerage cabinet camp chancery college conservatory convent conventicle
  court embassy forum gallery garrison headquarters hospital house levee lobby lyceum ministry
  newsroom outpost palace plenum subway university vestry waterworks

otherwise use count-noun(artifact|group|place|tool)
  rail

otherwise use count-noun(artifact|group|tool)
  chute-the-chute club echelon hypercoaster staff

otherwise use count-noun(artifact|object)
  blanket carpet clinker curtain jag overburden piece roof segment

otherwise use count-noun(artifact|object|person|tool)
  satellite transmitter

otherwise use count-noun(artifact|object|place)
  bed berm ditch escarpment flume fountain hammock hole honeycomb inlet island nest
  oxbow rathole reef saddleback sandpit scarp steps strip surface tent trench tunnel
  watercourse waterway

otherwise use count-noun(artifact|object|place|tool)
  aperture hill incline shelf shore

otherwise use count-noun(artifact|object|tool)
  dipole motor radiator sill splint

otherwise use count-noun(artifact|person)
  bastard brick chachka choker coaster comforter conveyer conveyor doll doormat dummy entrant
  figurehead goffer improver jewel kachina kneeler pouf puppet sham sphinx spiller standby
  standee stinker tchotchke tester toaster tormenter tormentor tsatske tshatshke twin winker

otherwise use count-noun(artifact|person|place)
  clotheshorse dike divider dyke fence florist ironmonger john khan obstructer obstructor outfitter
  pinhead repository tobacconist ward

otherwise use count-noun(artifact|person|place|role)
  cog lookout slammer tribune

otherwise use count-noun(artifact|person|place|tool)
  riser

otherwise use count-noun(artifact|person|role)
  chatelaine crackerjack dishwasher dresser god goldbrick jimdandy jimhickey leader manikin mannequin mannikin
  marquise painter shoofly trencher voider

otherwise use count-noun(artifact|person|role|substance)
  blocker pcp rep superman

otherwise use count-noun(artifact|person|role|substance|tool)
  tracer

otherwise use count-noun(artifact|person|role|tool)
  accumulator bagger baster beater checker decoy digger excavator fumigator governor guard hanger
  harvester heaver hunter knight lifesaver lister parer peacekeeper peeler plunger printer prompter
  pruner puncher putter ramrod reaper recorder regulator rigger riveter rivetter router scratcher
  scribe scrubber server shifter slicer sorter splicer stamper starter stoker stringer tacker
  tackle tilter timekeeper trainer trimmer tuner turncock washer weeder winder wiper

otherwise use count-noun(artifact|person|role|tool|vehicle)
  minuteman

otherwise use count-noun(artifact|person|role|vehicle)
  dragger fighter kamikaze oiler privateer sharpie sharpshooter tanker trawler whaler

otherwise use count-noun(artifact|person|substance)
  alleviator crank expectorator fag knave lame narcoleptic spanker tucker

otherwise use count-noun(artifact|person|tool)
  adapter applier automaton backscratcher bard battle-ax battle-axe broadcaster calculator changer client computer
  controller cottar cotter crimper cultivator deadeye decoder developer distributer dowser dumbbell edger
  ejector energiser energizer fan fastener finder flasher generator golem graduate granny grappler
  guest gun guy hob holder incendiary juicer kingpin mantrap masher mouthpiece mute
  organiser organizer pacifier partisan partizan planner rafter rapper receiver rectifier reformer repeater
  rounder ruler scanner seeder seeker selector self-starter sender shaper shaver shooter sketcher
  slasher snuffer speaker spinner squawker stirrer stud subtracter synthesiser synthesizer thruster timer
  viewer whirler

otherwise use count-noun(artifact|person|vehicle)
  bogie bogy commuter corsair dandy deadhead derelict destroyer hulk pirate steamroller

otherwise use count-noun(artifact|place)
  abatis abattis abattoir abbey abode abutment acropolis adit aerodrome air-intake airdock airdrome
  airfield airframe airlock airport airstrip aisle alcazar alcove alehouse alley alleyway altar
  altarpiece ambulatory amphitheater amphitheatre antechamber anteroom apadana apartment apiary apse apsis aqueduct
  arboretum arbour arc-boutant arcade architrave archive archway areaway arrowhead arsenal asylum atelier
  athanor auberge auditorium autobahn autostrada aviary baby-walker backroom backstairs backyard bagnio bailey
  bakehouse bakery bakeshop balcony ballroom balusters balustrade banister bannister barbacan barbershop barbette
  barbican barnyard barrack barrelhouse barricade barroom bascule basement basilica bastille bathhouse bathroom
  battlement batwing bawdyhouse bazar bed-and-breakfast bedchamber bedroom bedsit bedsitter belfry beltway bema
  bethel bilges billboard bindery birdcage bistro bitthead bivouac blockhouse blowgun blowpipe blowtube
  boardinghouse boardroom boards boardwalk boathouse boatyard bodega bombproof bookbindery bookshop bookstall bookstore
  booth bordello borstal boudoir boulevard boutique bower brasserie brattice breakwater breastwork breechblock
  brewery brewpub brickfield brickkiln brickwork brickyard brim brothel bulkhead bullpen bullring bulwark
  bung bungalow buttery buttress buttressing bypath byre byroad byway cabana cabin cafe
  cafeteria caff calean calk calkin calumet campanile cannery cannula cantonment capitol caravansary
  caravanserai card-house cardcastle cardhouse cardroom carport carrefour carrel carrell carriageway cartroad casement
  casern casing casino-hotel catacomb catchment cathedral catheter cathouse catwalk causeway cellar cellblock
  cenotaph center centrex chalet chancel chancellery chapiter chapterhouse charcuterie charnel charterhouse chateau
  checkroom cheval-de-frise chevaux-de-frise chicha chimney chimneypot chimneystack chokey choky chophouse chunnel cinerarium
  citadel classroom cleaners clearstory clearway clerestory cloakroom cloister closet cloverleaf clubhouse clubroom
  coaming coatrack coatroom cockloft coffeehouse cofferdam coliseum colliery colonnade columbarium commissary companionway
  compartment condo condominium conduit confectionary confessional conservatoire consulate cookfire cookhouse coop corner
  cornice corral corridor cottage couchette countinghouse courthouse courtroom courtyard cowbarn cowcatcher cowhouse
  cowshed creamery creche crematorium crematory crest croft cromlech crosscut crossroad crosswalk crossway
  crypt cubby cubbyhole cubicle cuddy cul cullis culvert cupboard cupola curtilage customhouse
  customshouse cybercafe dacha dairy darkroom deathtrap deck-house deckle defilade deli depositary depository
  depot detour detox diggings digs dinette dining-hall dining-room discotheque discounter dispensary distillery
  dollhouse dolmen domicile domiciliation donjon doorcase doorframe doorway dooryard dorm dormer dormitory
  dosshouse downcast drainpipe drainplug drawbridge drive-in driveway drome drugstore drydock duckboard dudeen
  dungeon duomo duplex durbar dwelling dye-works earth-closet earthwork eatery eaves edging edifice
  embankment emporium entablature entranceway entrenchment entrepot entresol entryway escarp espalier esplanade estaminet
  expressway eyeshade factory fanlight fantail farm farm-place farmhouse farmplace farmyard farthingale feedlot
  fieldwork fipple firebase firebox fireguard firehouse fireplace fireplug fireroom fireside firetrap fishery
  fixer-upper flange flashboard flashboarding flatlet fleabag fleapit flophouse flowerbed footbridge footpath footstall
  forecastle forecourt forge fort fortress fots foundry foxhole foyer fraise freeway fretwork
  friary funeral-residence furnace fuselage gable gangboard gangplank gangway gantry gaol garage garner
  garret gasworks gatehouse gateway gauntry gazebo ghat ghq gildhall ginmill glasshouse glassworks
  goalmouth godown golconda goldmine granary grange gravestone greengrocery greenhouse greenmarket greenroom grill
  grille grillroom grocery groyne guardhouse guardrail guardroom guesthouse guestroom guildhall gulag gym
  gymnasium haberdashery hall hallway handbarrow handrail hangar hank harbor harbour hareem harem
  hatchway hatrack haven hayloft hayrack hayrig headrace headstone hearth hedgerow heliport hencoop
  henhouse hermitage hideaway high-rise highroad highway hippodrome hoarding hogan home home-farm homeroom
  honky-tonk honkytonk hoodmold hoodmould hookah hoosegow hoosgow horse-trail hosepipe hostel hostelry hotel
  hotel-casino hothouse hotspot hovel hub hub-and-spoke hubble-bubble hubbly-bubbly hut hutch hutment hypermarket
  icehouse igloo iglu imaret incinerator infield infirmary inglenook inn innersole insole interstate
  intrenchment ironworks jail jailhouse jakes jalousie jetty jobcentre kalian kennel kiln kiosk
  kirk kitchen kitchenette knobble kraal kremlin laager lab laboratory lamasery laminate lanai
  landscape lane latrine latticework launderette laundromat lav lavatory lay-by layby lazaret lazarette
  lazaretto lichgate lido lighthouse limbers limekiln links living-room lock-gate lodgings loge loggia
  loo loop-line lost-and-found lounge lumbermill lumberyard lunchroom lunette lychgate machicolation madhouse maildrop
  maisonette maisonnette mall manse mansion mantlet manufactory maquiladora marina marquee mart masjid
  mastaba mastabah matting mausoleum meetinghouse megalith menhir merlon messuage metalworks mews mezzanine
  microbrewery mihrab milldam millrace millrun minaret minster monastery monument mooring morgue mortuary
  mosque motel motorway moulding mow mudguard mudhif muffle mukataa munition museum musjid
  nacelle nailhead narghile nargileh narthex natatorium nave newsstand nightclub nightspot nogging nook
  nunnery nursery nuthouse oasis oast observatory off-licence orchard oriel orphrey oubliette outbuilding
  outfield outhouse outlet outsole outwork overcrossing overhang overpass oxbridge packinghouse paddock pagoda
  palaestra palestra paling palisade panhandle panopticon pantry parapet park parkway parlor parlour
  parsonage parterre parvis paseo patchboard patio patisserie pave pavilion pawnshop pediment pelmet
  penitentiary penthouse perfumery pergola peristyle pesthouse pharos phrontistery pied-a-terre piggery pigpen pigsty
  pilothouse pinfold piscary piste pithead pitprop pizzeria playground playpen playroom plaza plinth
  plugboard plyboard plywood pob pokey poky poolroom poorhouse porch portcullis porte-cochere porthole
  portico postbox postern posthouse pothouse praetorium prefab presbytery presidio pretorium priory privy
  prong proscenium pub pull-in pull-off pylon quarters racecourse racetrack raceway railhead railyard
  rampart ranch rathskeller rectory redoubt refectory refinery reformatory reredos restaurant restroom revetment
  ringway rink roadbed roadhouse roadside roadway rockery roomette rooms ropewalk rotisserie rotunda
  route sacristy safehold saleroom salesroom salon saltbox saltworks sanatarium sanatorium sanctuary sanitarium
  sash sauna sawbuck sawhorse scenery schnorchel schnorkel schoolhouse schoolroom scoreboard scriptorium scullery
  scupper seascape seawall seaway seedbed selvage selvedge sepulcher sepulchre seraglio serail set-back
  setoff shack sheepcote sheepfold sheeprun sheepwalk sheesha shelterbelt shipway shipyard shisha shoe-shop
  shopwindow shortcut showroom shrine sickbay sickroom sidewalk sidewall signboard silhouette silo skein
  skybox skylight skyscraper skywalk slaughterhouse slideway slipway slopshop sluice sluiceway smelter smeltery
  smithy smokehouse smokestack snowbank snug snuggery socle soddy solarium souk soundboard soundbox
  spa speakeasy spear-point spearpoint speedway spillway spire splash-guard sprag squinch stable stabling
  stadium staircase stairs stairway stairwell stall stalls standpipe statehouse stateroom steakhouse steelworks
  steeple stent stepladder stillroom stockade stockroom stockyard stoep stokehold stokehole stonework stopple
  storehouse storeroom storey stronghold strongroom studio stupa substation substructure sudatorium summerhouse sunporch
  sunroom suntrap superhighway supermarket superstructure sweatshop switchboard synagogue t-junction tabernacle taffrail tailboard
  tailgate tailpipe tailrace tampax tampion tampon tannery taphouse taproom tavern teahouse tearoom
  teashop teepee telferage telpherage tenement tenon tenter tepee terminal terrarium thoroughfare thriftshop
  throughway thruway tine tipi toastrack tokamak tolbooth tollbar tollbooth tollgate tollhouse tomb
  tombstone tompion toolhouse toolshed tope towpath toyshop transept treillage trellis trestle trestlework
  triclinium trou-de-loup tubing tumulus tupek tupik turnery turnpike turnstile turret underframe underpass
  understructure upcast valance vault velodrome venturi veranda verandah viaduct vicarage villa vinery
  vineyard visor vivarium vizor volary volute vomitory wainscoting wainscotting walk-up walkway wardroom
  warehouse washhouse washroom wasteweir watchtower watercannon ways wayside weir wellhead wellpoint wheelhouse
  whorehouse wickiup wigwam wikiup windbreak window winery woodlet woodshed workhouse workplace workroom
  yardarm yurt ziggurat zikkurat zikurat zimmer zodiac zoo

otherwise use count-noun(artifact|place|tool)
  automat bar bioscope bubbler castle cathode chandlery chute cleat cockpit condenser derrick
  desktop earplug fender flue gaff grating gridiron hoop housing hydrant impedimenta lancet
  lever mat passe-partout pen penstock planetarium prop quoin resonator revolver rotary roundabout
  runway saddlery sawmill sconce silencer snorkel spigot spile sprocket stocks sweatbox tambour
  tape tee transom truss undercarriage wicket wire

otherwise use count-noun(artifact|place|tool|vehicle)
  stretcher

otherwise use count-noun(artifact|place|vehicle)
  brig dugout galley

otherwise use count-noun(artifact|plant|tool|vehicle)
  rocket

otherwise use count-noun(artifact|tool)
  a-bomb abacus abrader accelerometer accordion ack-ack actinometer actuator adaptor add-in addressograph adz
  adze aerator aerofoil aerogenerator afterburner agateware agglomerator aileron airbrake airfoil airgun airscrew
  algometer alidad alidade alpenstock altazimuth alternator altimeter ammeter amplifier analyser analyzer anastigmat
  andiron android anemometer aneroid angioscope ankus annunciator anode anovulant antiaircraft apishamore appliance
  applicator appurtenance aqua-lung aqualung arbalest arbalist armature armrest arquebus arrester arthroscope asdic
  aspergill asphyxiator aspirator assagai assegai astrolabe atherodyde athodyd atmometer attenuator audiometer audiotape
  audiovisual auger auriscope auroscope auto-changer autocue autofocus autoinjector autoloader awl ax axe
  axle axletree backbench backboard backhoe backlighting backrest backsaw backspace backspacer backstay backsword
  bagpipe balalaika ballcock ballista ballistocardiograph ballpen ballpoint baluster banderilla bandoneon bandsaw banjo
  barbell barograph barometer barong barrette barretter bars bassoon bathometer bathymeter bathyscape bathyscaph
  bathyscaphe bathysphere baton battlesight bayonet bbs bedpost bedspring beeper bellows bellpull bellyband
  besom betatron bevatron bifocals billhook billystick binoculars bioarm biochip bioweapon biprism birdfeeder
  biro biteplate bitewing bitt blender blowlamp blowtorch bludgeon blunderbuss bobbin bodkin bollard
  bolometer bombard bombardon bombie bomblet bombsight bones bookend bookshelf bootjack bootstrap bottlebrush
  bourdon bow bowknot bowline bowsprit braces bracing brad bradawl brail brakes brasier
  brassie brazier breathalyser breathalyzer breechloader bren bricole bridged-t bridgework bridoon broadax broadaxe
  broadsword brochette bronchoscope brooder bubblejet bucksaw buckshot bullhorn bullnose bunsen buret burette
  burin burner busbar buttonhook buzzer bwr c-clamp caber calender caliper calliope calliper
  calorimeter cam camcorder camera camshaft candelabra candelabrum candlepin candlesnuffer candlestick cangue cannon
  cannonball cantilever cantle capacitor caparison capstan carabiner carbine carburetor carburettor cardiograph carousel
  carrousel cartridge caryatid cascabel castanets catafalque catapult catling cauterant cd-r cd-rom cd-wo
  celesta cello cellphone cembalo chains chainsaw chanter checkrein cheekpiece chequer chessman chime
  chimneypiece china chisel chordophone chronograph chronometer chronoscope ciderpress cine-camera cine-film circuitry cither
  cithern citole cittern clapperboard clappers clarinet clarion clavichord clavier clawhammer claxon claymore
  clayware cleaver clepsydra clevis clinometer clip-on clock clockwork cloisonne clothesbrush clothespin club-head
  clubhead coelostat cogwheel coign coigne colander collet collider collimator colonoscope colorimeter colter
  commutator compressor concertina condom console contrabass contrabassoon contraceptive contrafagotto contraption convector converter
  convertor cooker cookware copier copperware copyholder corbel corbie-step corbiestep corer corkscrew cornet
  corrective cosh cosmotron coulisse coulter counter counterbore countersink coupler cowbell cpu crackleware
  crampon crampoon craniometer crankshaft crayon creese cringle cro cromorne crossbar crossbeam crossbench
  crossbow crosse crosspiece crosstie crowbar crownwork crt cruet-stand crumhorn crupper crusher cryometer
  cryoscope cryostat cudgel cuff culdoscope cullender culverin curet curette curler currycomb cursor
  cushion cutlas cutlass cutlery cutout cyclostyle cyclotron cymbal cymograph cytophotometer dampener dash-pot
  dashboard dasymeter dat davit deadbolt deaf-aid declinometer defibrillator deflector defroster deicer delft
  demister demodulator demulen densimeter densitometer denture dermatome derringer detector detent detonator dial
  dialyzer diapason diaphone dibber dibble dicer dickey dickey-seat dickie dickie-seat dicky dicky-seat
  dictaphone diesel diestock diffuser diffusor digitiser digitizer dilater dildo dimmer diode dipstick
  dirk diskette dog-iron dongle doorbell doorjamb doorknocker doorlock doornail doorpost doorsill doorstep
  doorstop doorstopper dosemeter dosimeter doubler doubletree dowel dragunov drawbar drawknife drawshave dredge
  driveshaft dropper dubbing duckpin dulciana dulcimer dumbwaiter dumdum duplicator dustmop dvd dynamo
  dynamometer e-bomb earphone earpiece earthenware easel echocardiograph echoencephalograph eggwhisk electrocardiograph electrode electrodynamometer
  electroencephalograph electrograph electrolytic electromagnet electrometer electromyograph electrophorus electroscope elevator emitter enamelware endoscope
  enginery enlarger enovid entanglement eolith epee epidiascope eprom equaliser equatorial equipment eraser
  ergometer escapement esophagoscope etna eudiometer euphonium evaporometer exerciser exercycle extinguisher extractor eyeglass
  eyeglasses eyelet eyepiece facsimile fae faience fail-safe fairlead falchion fathometer faucet fax
  ferule fet fetoscope fetter fiberscope fiddle fiddlestick fife filature filter firearm firebomb
  firedog firelock fishgig fishhook fishnet flagpole flagstaff flail flambeau flamethrower flaps flashbulb
  flashgun flashlight flick-knife flintlock floodlight floppy fluegelhorn flugelhorn fluoroscope fluxmeter flyswat flyswatter
  flytrap flywheel foetoscope foglamp footlights forceps fore-topmast foremast forestay forte-piano forty-five fpd
  free-reed freewheel fretsaw frisbee frypan fugo fulcrum fusain fuse fusee fusil fuze
  fuzee gad gadget gadgetry gallous gallows gallows-tree galvanometer gamba gangsaw garand garotte
  garrote garrotte gasket gastroscope gat gatepost gaussmeter gavel gear gearing gearset gearshift
  gearstick geartrain gibbet gimbal girandola girandole girder gismo gittern gizmo glasses glockenspiel
  gnomon goalpost goggles golf-club gong goniometer gramophone graniteware grapeshot grapnel grater graver
  gravimeter grease-gun grenade griddle grindstone gristmill grommet groover grummet guitar gumshield gun-sight
  gunlock gunsight gunstock gyrocompass gyroscope gyrostabiliser gyrostabilizer h-bomb hackamore hackbut hacksaw haemostat
  hagbut hairbrush hairgrip hairpin hairspring halberd hame handbell handbow handcuff handgun handlebar
  handlock handloom handrest handsaw handset handspike handstamp handwheel harmonica harmonium harness harp
  harpoon harpsichord harquebus harrow hasp hatchel hatchet hatpin hautbois hautboy hayfork headlamp
  headlight headphone headpin headrest headset headstock heckelphone heckle hectograph helicon heliograph heliometer
  heliotype hemodialyzer hemostat hibachi highlighter hitchrack hobnail hodometer hodoscope hoe hoist holdfast
  hop-picker horologe horse-pistol horsecloth horseshoe horsewhip hotbox houdah hourglass houselights howdah humanoid
  hurdy-gurdy hydrometer hygrodeik hygrometer hygroscope hypodermic hypsometer i-beam icepick iconoscope ied impeller
  implant implement inclinometer incubator inductor inflater inflator injector inlay instillator integrator interferometer
  interrupter inverter iol ipod irons iud jackhammer jacklight jackscrew jamb jammer jemmy
  jibboom jiggermast jigsaw jimmy jointer joist joystick jukebox kalashnikov karabiner katharometer kazoo
  keelson keratoscope kettledrum keyboard keypad khukuri kicksorter kickstand kiley kinescope kinetoscope kingbolt
  kirpan kitchenware klavier klaxon klystron knobkerrie knobkerry knout knuckles knucks koto kris
  krummhorn kylie kymograph l-p ladder-back lagerphone lally lamp lamppost lance lantern laparoscope
  laptop laryngoscope laser latch latchet latchkey latchstring lathe lathee lathi launcher layette
  lcd led leister lense lgb lidar lightbulb limiter linac linkup linotype linstock
  lintel liquidiser liquidizer lithograph lockring loestrin longbow lopper lorgnette loud-hailer loudspeaker loupe
  low-warp-loom lucifer lusterware lyre machete machmeter magneto magnetograph magnetometer magnetron magnifier mahlstick
  mailsorter main-topmast mainframe mainmast mainspring maiolica majolica mallet manacle mandola mandolin mandrel
  mandril mangonel manometer mantel mantelpiece mantlepiece maraca marimba marlinespike marlingspike marlinspike martingale
  maser mashie matchet matchlock matchstick materiel mattock maul maulstick maypole megaphone membranophone
  menorah meterstick metrestick metronome microbalance microchip microcircuit microcomputer microfiche microfilm micronor microphone
  microphotometer microprocessor microscope microtome middlebreaker midiron mike mileometer milliammeter millivoltmeter millwheel milometer
  mimeo mimeograph mincer mine minicomputer minisub minisubmarine mizenmast mizzenmast modem modicon modillion
  moistener moldboard monkey-wrench monocle mouldboard mower multiplexer multiprocessor musette musket nailbrush nailfile
  neolith nephoscope newel niblick nicad nickelodeon night-light nightstick ninepin nog noisemaker noose
  nor-q-d noria norinyl norlestrin noseband nosepiece nosewheel oar oarlock oboe obturator ocarina
  octant ocular odometer oesophagoscope ohmmeter oilrig oilstove oled ophthalmoscope orbiter orthicon orthoscope
  oscillator oscillograph oscilloscope otoscope outrigger overmantel ovocon ovral ovrette ovulen oximeter packsaddle
  paddle paddlewheel padlock pager paintbrush paleolith panga panpipe pantograph paperclip paperknife parachute
  paramagnet parang paraphernalia parasail passkey patchcord paternoster patty-pan pavior paviour pawl pay-phone
  pay-station pda peavey peavy pedometer pegleg pelham pelvimeter pendulum penknife penlight pennywhistle
  pentode percussor periscope pessary pestle petard petcock phonograph photocathode photocell photocoagulator photocopier
  photoflash photoflood photometer pianoforte pianola pibgorn piccolo pickax pickaxe pier piezometer pikestaff
  pilaster piling pillion pillory pince-nez pinger pintle piolet pipet pipette pipework pistol
  piston pitchfork piton pitsaw planchet planer planimeter plate platter plectron plectrum plessor
  plethysmograph plexor plough ploughshare plowshare plug-in pluviometer plyers pocketcomb pocketknife pointel pointrel
  polarimeter polariscope poleax poleaxe polisher polygraph pom-pom poniard poppet porcelain portable positioner
  potentiometer pothook precipitator proctoscope projector propeller propellor prosthesis protractor psaltery psychrometer pto
  puck pull-through pulley pulley-block punchball punkah purifier pushpin put-put pwr pyrometer pyroscope
  pyrostat quadraphony quarterstaff quern quipu quirt quoit rachet racquet radar radio-gramophone radio-phonograph
  radiolocation radiometer radiomicrometer radiophone rails ramjet rammer rangefinder rapier ratan ratch ratchet
  ravehook razor razorblade reactor reamer reflectometer reflector refractometer reproducer reset resistor respirator
  resuscitator retractor retrorocket rheometer rheostat rhinoscope ricer ridgepole rifle rigging rings ripsaw
  rivet robot roentgenoscope rollerblade rom roneo roneograph rooftree roost rotor rowel rowlock
  rudder rudderpost rudderstock rundle rung rushlight saber sabre sackbut saddlecloth salinometer samisen
  sandblaster sander sandglass saucepan sax saxhorn saxophone scaler scalpel scantling scattergun scauper
  scimitar sclerometer scorper scraper scratchpad screen scriber scsi scuba scythe searchlight secateurs
  segway seine seismograph self-feeder self-loader semaphore semiautomatic sensitometer sensor separator sequenator sequencer
  serger setscrew shackle shades shamisen sharpener shawm sheepshank shillalah shillelagh shim shiv
  shoehorn shoetree shofar shophar short-stop shotgun shredder shutter shuttlecock sickle sidelight sidesaddle
  sieve sifter sights sigmoidoscope signet simulator singlestick sitar six-gun six-shooter skeg skewer
  ski skillet skittle sledgehammer slipknot slipstick sluicegate small-arm smoothbore smoother snaffle snips
  snowshoe snuffers solenoid sonar sonograph sonometer sordino sounder soundtrack sourdine sousaphone spandau
  spanner spatula speakerphone spear specs spectacles spectrograph spectrometer spectrophotometer spectroscope speculum speedometer
  spermatocide spermicide spherometer sphygmomanometer spicemill spinet spirograph spirometer splitsaw spoke spokeshave spool
  spreader sprinkler sprit sputnik spyglass squeegee squeezer stabiliser staddle stair stair-rod stanchion
  staplegun stapler stator steelyard stem-winder stereo stereophony stereoscope sternpost stethoscope stewpan stile
  stiletto stob stock-in-trade stockhorn stoneware stopcock stopwatch stove strad stradavarius straightedge straightener
  strainer strap streetlight strengthener strickle string strobe stroboscope strop stylus sub-assembly subwoofer
  sundial sunglass sunglasses sunlamp supercharger supercomputer superhet supplejack swab swage swatter sweep-second
  swingletree switchblade swivel swob sword synchrocyclotron synchroflash synchroniser synchronizer synchronoscope synchroscope synchrotron
  syringe t-network t-scope t-square tabor tabour tabulator tach tacheometer tachistoscope tachograph tachometer
  tachymeter tailfin taillight tailplane tailstock tam-tam tambourine tamp tamper tangram tannoy tapeline
  taping tappet tawse taximeter tea-strainer telamon telegraph telemeter teleprinter teleprompter telescope telethermometer
  teletypewriter telex telly tenoroon tenpin tensimeter tensiometer tenterhook tether tetrode theodolite theremin
  thermel thermistor thermocouple thermograph thermogravimeter thermohydrometer thermometer thermometrograph thermopile thermoregulator thermostat thill
  thole tholepin threader throttle thumbscrew thumbtack thunderer tidemark tie-in tieback timbrel time-fuse
  time-switch timepiece timpani tinsnips tintack tintometer titrator tom-tom tomahawk tomograph tonometer toothpick
  topmast totalisator totaliser totalizator totalizer touchscreen toy trackball trammel trampoline transducer transformer
  transistor transponder trapeze trapping trave trawl tread-wheel treadle treadwheel trebuchet trebucket treenail
  trenail trepan trephine trident triode triphammer tripod trivet trombone trowel trumpet truncheon
  trundle trunnel tuba turbine turbogenerator turnbuckle turnspit tv tv-antenna tweeter tweezer two-by-four
  tympan tympani typewriter udometer uke ukulele ultracentrifuge ultramicroscope utensil uzi vane vaporiser
  vaporizer variometer vcr vdu ventilator vernier vibes vibraharp vibraphone vibrator victrola videodisc
  videodisk videotape viewfinder viol violin violoncello virginal viscometer viscosimeter vise voltmeter volumeter
  vouge walkman warmer washboard waterfinder waterwheel wattmeter waveguide weathercock weatherglass weathervane webcam
  weed-whacker weighbridge weldment wheelwork whiffletree whippletree whipsaw whirligig whisk widget wiffle wimble
  winch windlass windmill windowsill winepress wmd wok woodscrew woodwind woofer workings workstation
  wristwatch xylophone yagi yataghan zamboni zapper zarf zill zipper zither zithern

otherwise use count-noun(artifact|tool|vehicle)
  abm clipper eggbeater exocet fan-jet fanjet gig hydrofoil icbm lander lem manpad
  missile outboard projectile sam scull shuttle skyhook sledge spacecraft spaceship starship submersible
  turbofan turbojet

otherwise use count-noun(artifact|vehicle)
  aeroplane airbus aircraft airliner airplane airship ark autobus autogiro autogyro balloon bareboat
  barge barque battleship battlewagon biplane birchbark blimp blockade-runner bobsled bobsleigh brigantine bumboat
  canoe car-ferry carack carrack catamaran catboat cattleship chairlift charabanc cockleshell containership coracle
  corvette dhow dinghy dirigible dodgem dogsled dolly double-decker double-prop dreadnaught dreadnought dredger
  felucca ferryboat fireboat flagship flatboat floatplane fore-and-after freighter frigate galleon glider gunboat
  gurney gyroplane helicopter horsebox houseboat hovercraft hoy hum-vee humvee hydroplane iceboat indiaman
  interceptor ironclad jampan jetliner jitney jumbojet kayak keelboat ketch knockabout lifeboat lightship
  longboat luge lugger mailboat merchantman minelayer minesweeper minibus monoplane motorboat motorbus motorcoach
  narrow-body narrowboat ornithopter orthopter paddle-wheeler palankeen palanquin pigboat pinnace pirogue pontoon powerboat
  propjet pung raceabout ropeway rowboat sailboat sailplane sampan scow seaplane semitrailer ship
  showboat shrimper side-wheeler ski-plane skibob skiff sled sleigh sloop speedboat square-rigger steamboat
  steamship sternwheeler streamliner supertanker surfboat t-bar telfer telpher toboggan towboat tramway trimaran
  trireme trolleybus troopship tugboat turboprop twin-prop twin-propeller-plane twinjet u-boat warplane warship whaleboat
  wherry whirlybird wide-body windjammer yacht yawl zeppelin

otherwise use count-noun(body)
  ab abdomen abdominal abducens abducent acanthion acanthocyte acaryote acetabulum acromion acrosome adductor
  adenohypophysis adenoid adnexa adrenal adventitia afferent afro afterbirth agnail akaryocyte akaryote ala
  albuginea allele allelomorph allograft alpha-adrenoceptor alveolus ameloblast ampulla amygdala anastomosis anisogamete ankle
  anklebone anlage annexa annualry ans anterior antrum anus aorta aponeurosis appendage arachnoid
  archipallium arcus areola arm armpit arse arsehole arteria arteriola arteriole artery arthromere
  articulatio arytaenoid arytenoid ass asterion astragal astragalus astrocyte astroglia atheroma atrium attilio
  auricle auriculare autograft autosome axilla axolemma back ballock bandyleg baroreceptor basophil basophile
  beta-adrenoceptor betweenbrain biceps bicuspid blackhead bladder blastema blastocyte bleb blowhole bod body
  bollock bonce bonelet bouffant bowel bowleg braid brain-stem braincase brainpan brainstem breastbone
  bregma bronchiole bronchus brow buccula bucktooth bulla bullethead bunghole buns burnside bursa
  buttock buttocks cadaver caecum cakehole calcaneus calvaria canaliculus canine capitate cardia carina
  carpal carpus cartilage caruncle caruncula cauda caudate caul cavum cecum cellulite celom
  celoma centriole centromere centrum cerebellum cerebrum cervix cftr chassis cheekbone chemoreceptor chest
  chiasm chiasma chignon chin chondriosome choroid chromosome cingulum cistern cisterna cistron claustrum
  clavicle clit clitoris cloaca clot cns coagulum coccyx cochlea coelom coif coiffure
  collarbone comedo commissure concha condyle condylion conjunctiva conk cornea cornu coronion corpse
  cortex costa cowlick coxa cranium cremains crotaphion crus cubitus cuspid cuticle cutis
  cytomembrane cytoskeleton cytosmear dacryocyst dacryon decidua decussation deltoid depressor derriere dewlap diaphysis
  diarthrosis dictyosome diencephalon dorsum dreadlock ductule ductulus duodenum dura eardrum earlobe efferent
  elbow enarthrosis encephalon end-plate endocardium endocranium endometrium endoneurium endoskeleton endosteum endothelium endplate
  energid enteroceptor enteron entomion entrails eosinophil eosinophile ependyma epicanthus epicardia epicardium epicondyle
  epicranium epididymis epigastrium epiglottis epiphysis epithelium erythroblast erythrocyte esophagus ethmoid exocrine exoskeleton
  extensor exteroceptor exuviae eyeball eyebrow eyelash eyelid eyetooth facia fanny fascia fasciculus
  fauces femoris femur fenestra fibroblast fibrocartilage fibula filum fimbria finger fingernail fist
  flab flattop flexor follicle fontanel fontanelle foot forearm forebrain forefinger forehead forelock
  foreskin fornix fovea freckle frill fundus gallbladder gamete gametocyte gangliocyte ganglion gastrocnemius
  gene genitalia genitals genu gingiva ginglymus girdle glabella gland glans glia glomerulus
  glossa glottis glute gluteus gnathion goatee gonad gonion granulocyte gristle groin gullet
  gut gyrus hairdo hairstyle hallux hamate hammertoe hamstring handle-bars hangnail haplotype haunch
  heelbone heterograft heterozygote hilus hindbrain hindgut hindquarters hip hipbone hippocampus histiocyte homeobox
  homograft homozygote hooknose hooks hooter humerus hyaloid hybridoma hymen hyoid hypochondrium hypoglossal
  hypophysis hypothalamus ileum ilium imperial incisor incus infundibulum inguen inion innards inosculation
  instep integument interbrain intercostal interoceptor interstice intestine intima introitus ischium isogamete jaw
  jawbone jejunum jowl jugale karyon karyotype keister kidney kinetochore knee kneecap kneepan
  knuckle labium labrocyte lacteal lamina lanugo lappet laryngopharynx larynx lat leg lemniscus
  lentigo leptomeninges leucocyte leukocyte levator lid ligament limbus lingua liposome lobule locule
  loculus loins lung lunula lunule lymphoblast lymphocyte lysosome macrocyte macroglia macrophage macule
  maidenhead malar malleus mamilla mammilla mandible mandibula manubrium manus marcel marsupium masseter
  mastocyte mastoid mastoidal mastoidale maulers maw maxilla maxillary meatus mediastinum megacolon megakaryocyte
  megaloblast megalocyte melanoblast melanocyte meninges meninx meniscus mesencephalon mesentery mesocolon mesophyron mesothelium
  metacarpal metacarpus metaphysis metatarsal metatarsus metencephalon metopion microcyte microglia microgliacyte micropenis microphage
  microphallus microtubule mid-calf midbrain midriff midsection milium minge minimus mitochondrion mitt modiolus
  mohawk molar monoblast monocyte mons motoneuron moustache moustachio mouth mps mucosa muscle
  musculature musculus mustache mustachio myelencephalon myeloblast myelocyte myocardium myometrium myringa nail naris
  nasion nasopharynx nates navicular neencephalon neocortex neoencephalon neopallium nephron nervus neurilemma neuroblast
  neuroepithelium neuroglia neurogliacyte neurohypophysis neurolemma neuron neuropil neuropile neutrophil neutrophile nipple noggin
  nonallele nose nostril nucleole nucleolus obelion occiput oculomotor oculus oesophagus olecranon oligodendria
  oligodendrocyte oligodendroglia omentum ommatidium oncogene onyxis oocyte ootid ophryon optic orbitale organ
  organelle orifice oropharynx os osmoreceptor ossicle ossiculum osteoblast osteoclast osteocyte osteophyte otoganglion
  overlip oviduct ovotestis ovum palaeencephalon paleencephalon paleocerebellum paleocortex paleoencephalon paleostriatum pallidum pallium
  palpebra pancreas parafovea parathyroid parthenote patella pathway paunch pearly pecker pecs pectoral
  pectoralis pectus pelvis penis pericardium perimysium perineum perineurium periosteum perithelium peritoneum perm
  peroneus pes peter phagocyte phalanx phallus pharynx phiz physiognomy pigtail pilus pinguecula
  pinkie pinky pisiform pituitary plait plaque plasmablast plasmacyte platysma pleura plexus plica
  pneumogastric pogonion pollex polygene pompadour pons ponytail porta postcava potbelly prat precava
  precordium premolar prepuce primordium privates proboscis pronator pronucleus prosencephalon prostate prostheon prosthion
  proto-oncogene protoplast psoas pterion pterygium pubes pubis pudding-face pudendum puss pussy putamen
  pylorus quadriceps quiff radicle ramus raphe ras rbc receptor recessive rectum rectus
  res rete reticulocyte reticulum retina rhaphe rhinencephalon rhinion rhombencephalon ribosome rima ruff
  ruga saccule sacculus sacrum salpinx sarcolemma sarcomere sarcosome sartorius scalenus scalp scapula
  schnoz schnozzle sclera scrotum secreter secretor sensorium serosa serratus sesamoid shinbone shunt
  side-whiskers sideburn sideroblast siderocyte sinciput sinus skin skull socket soleus soup-strainer sperm
  spermatid spermatocele spermatocyte spermatozoan spermatozoon sphenion sphenoid spherocyte sphincter spicule spiculum spiracle
  splayfoot splenius spongioblast stapes stephanion sternocleidomastoid sternum striatum submaxilla submucosa subthalamus sulcus
  supercilium supinator sutura suture symphysion synapse synovium tarsal tarsus tastebud teat teeth
  tegument telencephalon temporalis tendon tentorium teres testicle testis thalamus thalmencephalon thenar thermoreceptor
  thighbone thorax throat thumb thumbnail thymus thyroid tibia tibialis ticker tit titty
  toe toenail tonsil tonsilla tooshie tooth torso trabecula trachea tragus transgene trapezius
  tress triceps trigeminal trigeminus triquetral trochanter trochlear trochlearis tuberosity tubule tum tummy
  tunic tunica turbinal turbinate tush tympanum ulna umbilical umbo underbody underlip unguis
  ureter urethra uterus utricle utriculus uvea uvula vacuole vagina vagus vallecula valve
  valvelet valvula valvule vandyke vas vena ventricle venula venule vermis vertebra vesica
  vesicle vessel viscera viscus vitals vomer vulva waist waistline wbc whiskers whitehead
  windpipe womb wrist xenograft xxy xyy yap zona zonula zonule zygoma zygomatic
  zygote

otherwise use count-noun(body|communication|person)
  person

otherwise use count-noun(body|group)
  corporation

otherwise use count-noun(body|group|place)
  left side

otherwise use count-noun(body|object)
  isthmus remains

otherwise use count-noun(body|object|place)
  gorge talus

otherwise use count-noun(body|person)
  abductor articulator asshole boob cunt kisser mamma mummy pageboy putz smiler snoot
  spindlelegs spindleshanks twat venter

otherwise use count-noun(body|person|place)
  pupil

otherwise use count-noun(body|person|role)
  agonist dick flatfoot palatine

otherwise use count-noun(body|person|role|substance)
  scab

otherwise use count-noun(body|person|substance)
  booger buff effector snot

otherwise use count-noun(body|place)
  backside bellybutton bottom canthus corium corneum derma dermis diastema epidermis fingertip foramen
  nape navel nucha omphalos omphalus palate paries proprioceptor punctum region scruff telomere
  tiptoe umbilicus

otherwise use count-noun(communication|event|person)
  coloratura holdout personification referral

otherwise use count-noun(communication|event|vehicle)
  quitclaim

otherwise use count-noun(communication|food|person)
  catawba

otherwise use count-noun(communication|food|person|role|substance)
  mace

otherwise use count-noun(communication|group|person)
  aleut circassian frisian manchu

otherwise use count-noun(communication|person)
  abkhasian abkhazian abnaki albanian algonkian algonkin algonquian algonquin altaic alto anathema anglo-saxon
  annamese arapaho arapahoe arawak arawakan aricara arikara armenian ascender assamese assyrian atakapa
  athabaskan athapascan athapaskan atsugewi attacapan australian austronesian azerbaijani babylonian bach badaga bantu
  basque basso beneficiary berber blackfoot brahui bravo breton browser bucolic bulgarian burmese
  byelorussian caddo cahita cakchiquel canaanite carelian carib catalan caucasian cayuga cebuan chechen
  cheremis cheremiss chichewa chickasaw chimariko chipewyan chippewa chit choctaw chukchi chuvash classifier
  cochimi cocopa cocopah cognate comanche compiler contralto costanoan countertenor cree cyberpunk czech
  descender dhegiha diegueno dravidian egyptian elamite eskimo esquimau esselen evenki ewenki exponent
  farsi fijian filipino fleer fula fulani gadaba gazetteer georgian german gnome gujarati
  gujerati haida hakham hakka hausa haussa havasupai herald herero herr hidatsa hindustani
  hitchiti hittite hmong hoka hopi hualapai hualpai hungarian hunkpapa hupa indian indo-european
  indonesian ingrian ioway iranian iroquois javanese jinx joker kalka kamia kanarese kansa
  karakalpak karelian karok kashmiri kassite kekchi khalka khalkha khanty khirghiz kickapoo kiliwa
  kiliwi kiowa koasati komi korean kota kotar kui kusan kvetch kwakiutl lao
  lapp latino latvian lithuanian livonian luba macedonian magyar mahican maidu malay malaysian
  malecite malto mam mandaean mandean mansi maraco mari maricopa mattole maya mayan
  menominee menomini mezzo mezzo-soprano miao micmac miwok mohican mongolian mordva mordvin mordvinian
  muskhogean muskogean nahuatl nanticoke navaho navajo nepali nganasan nootka norse norwegian nun
  occidental ofo ogalala oglala ojibwa ojibway oneida onondaga oriya orphan oscan ostyak
  ostyak-samoyed oto otoe paiute pamlico panjabi papuan parthian patient patwin pawnee persian
  phoenician phrygian pima placeholder polemic polynesian pomo ponca ponka potawatomi predecessor proxy
  punjabi quapaw rebutter recipient reckoner rider romanian romany russian ryukyuan saame saami
  sahaptin sami santee sardinian savara scandinavian scythian selkup seminole shahaptian shawnee shocker
  shona shoshone sindhi singhalese sinhalese siouan skagit slovak slovene somali sorbian sotho
  speller swazi tagalog tagger tahitian tai taiwanese takelma tamil tatar telugu thai
  thracian throwaway tlingit toda tongan toughie translator tsimshian tswana tuareg tulu tungus
  tungusic tupi turcoman turki turkoman tuscan tuscarora tutelo udmurt uighur uigur usbeg
  usbek ute uygur uzbak uzbeg veps vepse vepsian vietnamese vogul votyak voucher
  wakashan walapai walloon wanderer warrantee winnebago wintun witness yahi yakut yana yavapai
  yeniseian yoruba yucatec yucateco zapotec zapotecan

otherwise use count-noun(communication|person|role)
  counsel editor envoy flier paster pilot poser pro qualifier stuffer subordinate superordinate
  supervisor teaser voluntary walloper

otherwise use count-noun(communication|person|sound)
  cuss devil

otherwise use count-noun(event|feeling|person)
  abomination

otherwise use count-noun(event|food|person)
  souse

otherwise use count-noun(event|object|person|place|sound)
  chink

otherwise use count-noun(event|person)
  bacchanal ball-breaker ball-buster barnburner casualty chinaman dud exile eyeful felo-de-se filicide flirt
  fratricide fuckup fundraiser gainer heartbreaker hummer infanticide knockout laugher matricide mime monstrosity
  mutation occult ouster parricide patricide producer pushover regicide rummy schlep screwball shlep
  smasher spitter squirt striptease stunner tease throwback transient twit upstart uxoricide wag
  walk-in

otherwise use count-noun(event|person|role)
  apotheosis attendant catcher doctor escort filibuster fullback goalie goalkeeper goaltender halfback holdover
  linebacker netkeeper quarterback shortstop swagger tailback wingback write-in

otherwise use count-noun(event|person|role|sound)
  quack

otherwise use count-noun(event|person|sound)
  whiz

otherwise use count-noun(event|person|time)
  incarnation

otherwise use count-noun(feeling|person)
  soul

otherwise use count-noun(food|person)
  brat brownie chaser eater fruitcake macaroni scrag sundowner tart

otherwise use count-noun(food|person|plant|substance)
  sage

otherwise use count-noun(food|person|role)
  cooky doughboy roaster

otherwise use count-noun(food|person|role|substance)
  batter fodder nonpareil poilu seasoner

otherwise use count-noun(food|person|substance)
  cobbler criollo dodger hotdog nan roly-poly smoothie taco

otherwise use count-noun(group)
  a-team aarp academe academia academy acc aclant adhocracy admass aec afisr afl
  afl-cio afspc aged aircrew airforce akhbari albigenses alinement allies amphictyony ancients ang
  arda argosy aristocracy army arng asean assizes atf authoritarianism authorities automaker avant-garde
  baffled baptists baronage beanfeast beatniks beats benelux bikers bja bjs bloc bmdo
  bohemia bollywood booboisie bookclub bootboys bottler bourgeoisie brethren brigade bundesbank bureaucracy bureaucratism
  businessmen businesspeople caesarism camarilla camorra cardinalate carmaker cartel cathari cathars caucus cautious
  cavalry ccrc cdc chabad-lubavitch chasidim chassidim christendom church-state cia cid cim cio
  cis city-state clan clergy clerisy clientele clique coastguard coevals cohort combo committee
  commonalty conclave consistory consortium constabulary constituency constructivism contemporaries contingent copartnership corp corps
  coterie council coven crew crowd cse csis ctc cubism culturati curia dadaism
  dail darpa dccp dea deaf dealership deco deconstructivism defeated demimonde dia diarchy
  dictatorship dippers directorate disabled discomfited dixiecrats dod doei doi doj dojc doomed
  dot-com drms dtic duma dunkers dyarchy dynasty ecosoc eec elite enosis entourage
  epa episcopacy escadrille europol exec expressionism faa faction fao fauvism fbi fcc
  fcs fda fdic fedayeen fema fha fhlmc filmdom fincen firm fletc fnma
  folk folks fps frat fraternity frs fsb ftc fto fws galere gallicanism
  gamelan gang gangdom gangland gao gatt gaudy gendarmerie gendarmery gens gentlefolk gentry
  gerontocracy gestapo gild gironde gop government-in-exile gpo gridlock gsa guild guomindang gynarchy
  gynecocracy habsburg haganah han handicapped hapsburg haredi hasidim hassidim hawala hebraism hedgefund
  hegemon hegemony hhs hierocracy highschool hippies hipsters hohenzollern homebound homefolk horde household
  housewarming hud iaea ibrd icao icc icu ida idf ifc iis ilo
  imagism imf imo inc indaba indie infantry ingroup inr ins inspectorate insurer
  intelligentsia interpol irs isi iskcon isn israelites issuer iww jati jewry jirga
  junta junto jury karaites kashag kgb khalsa kibbutz kindergarten kindred kinfolk kinsfolk
  kith klavern knesset knesseth knighthood koinonia kokka kolkhoz kuomintang lablink law-makers leaders
  legion legislature liao literati luftwaffe luminism lumpenproletariat lycee madrasa madrasah maffia mafia
  maimed majors manpower mariachi marines marshals masque mates mcia medici men menage
  methodists militia ming minimalism minors minyan mishpachah mishpocha mob mobocracy mods monarchy
  monocracy mormons moshav mossad mounties msb mujahadeen mujahadein mujahadin mujahedeen mujahedin mujahideen
  mujahidin multiversity mutawa nac nara nasa nation nato nawcwpns ncdc needy neoexpressionism
  neoromanticism nga ngb ngo nicu nih nij nist nlrb noaa nonalignment nonalinement
  npc nra nrc nro nsa nsc nsf nsw nswc ntis nuwc oas
  ochlocracy oecumenism officialdom oig oireachtas ois oligarchy omayyad omb ommiad oni opcw
  opec osha pac panchayat panchayet papacy paramilitary paratroops party peasantry peerage peoples
  personnel pesantran pesantren pharma philharmonic phratry phs phyle plantagenet platoon playschool plo
  plutocracy police politburo polytechnic pontificate populace porte posse praesidium preschool presidium priesthood
  proletariat psychedelia public punchayet punks qin qing quadrumvirate quakers quango quasi-ngo quorum
  rabble ragtag rastafari rastas rave-up rcmp rearguard reductivism regiment reit republic reserves
  retarded retinue retreated riffraff rockers rotc sabaoth sabbat sanhedrin sas saxe-coburg-gotha sayeret
  sba schutzstaffel scientology screenland seanad seance secretariat secretariate sect seljuk seminary senate
  sept sevensome sezession shakers shang shia shiah shindig shindy shogunate shua sirc
  sixsome skinheads slain snarl-up sociable sodality soiree soldiery sorority soviets squad squadron
  squirearchy ssa sss stalinism stratocracy strings sturmabteilung subcommittee subculture sung superpower suprematism
  surrealism suzerain svr symposium syndicalism syndicate synod taleban taliban tammany tech technocracy
  telco throng timid townsfolk townspeople tradespeople trainband tribunal triumvirate troop troops troupe
  tsa turnverein ulama ulema umayyad umma ummah unconfessed underclass unemployed unesco unicef
  uninitiate unionism usaf uscb usda usmc usn usps usss usuli utn valois
  varsity vaudois venire vfw vicariate vicarship waldenses wei wmo womankind workforce wto
  yeomanry yeshiva yeshivah york zhou

otherwise use count-noun(group|object|person)
  hood

otherwise use count-noun(group|object|place)
  bank

otherwise use count-noun(group|person)
  acquirer affiliate ally brits chosen dada dealer distributor enemy genevan homeless kin
  maker manufacturer maquis merovingian ninja protestant raider rastafarian romanoff romanov samurai shipper
  sunni swiss underperformer underwriter yakuza

otherwise use count-noun(group|person|role)
  armorer armourer bodyguard commando crammer executive fed picket publisher shipbuilder subsidiary territorial
  wac

otherwise use count-noun(group|person|time)
  youth

otherwise use count-noun(group|place)
  borough burgh city commons commonwealth commune country den empire fiefdom hamlet metropolis
  municipality neighbourhood parish suburbia town village

otherwise use count-noun(object)
  achondrite acicula aerolite africa alluvium altocumulus altostratus ammonite ammonoid anion antarctica antibaryon
  antielectron antilepton antimeson antimuon antineutrino antineutron antiparticle antiproton antiquark antitauon archipelago asteroid
  b-meson badlands baryon beachfront belay bilestone birdnest blackbody bog boson bottomland boulder
  bowlder cation champaign chondrite cinder cirrocumulus cirrostratus clast coastland comet commemorative continent
  contrail coprolith craton crystallite cumulonimbus cystolith daystar desideratum deuteron dregs drey drumlin
  eggshell electron eliminator ember enlivener enterolith faecalith fallow fecalith fenland fermion floodplain
  fomite footwall froth gallstone geode globule gluon graviton greensward greenwood hadron hairball
  hyperon icefall impairer indument indumentum inessential ingrowth invigorator ion isle islet k-meson
  kaon kappa-meson kbo landmass lees llano macrocosm mainland marsh marshland meson mesotron
  meteorite meteoroid micelle microfossil micrometeor micrometeorite micrometeoroid moor moorland morass mu-meson muon
  mutagen nebule negatron nephrolith ness neutrino neutron neve nonessential norma nova nubbin
  nucleon nugget obliterator outcrop outcropping outthrust pallasite pebble peneplain peneplane peninsula permafrost
  photoelectron photon pi-meson pinetum pion placer planetesimal planetoid plasmid ploughland plowland polder
  polestar positron prion proton ptyalith pulsar quag quagmire quasar quickener rangeland relaxer
  represser repressor requisite retardant retardent satisfier scablands scurf sediment settlings shortener sialolith
  silva sky sliver snowcap snowdrift snowfield soapsuds spall spawl splinter spume squark
  stalactite stalagmite steppe stercolith stratus stressor subcontinent supergiant supernova superstring swampland sward
  sylva tauon teratogen thermion thundercloud thunderhead tidewater timberland trichobezoar tundra twinkler urolith
  virino weakener wetland whinstone whitewater woodland xenolith

otherwise use count-noun(object|person)
  chiron fossil galilean hunk neighbor neighbour planet sod star starlet vagabond

otherwise use count-noun(object|person|place)
  affluent growler

otherwise use count-noun(object|person|place|role)
  collector

otherwise use count-noun(object|place)
  abysm abyss acclivity aerie aery alp anthill aquifer arete arroyo asthenosphere atoll
  backwater bayou beach ben berg billabong bolt-hole brae briny brooklet burrow butte
  caldera canyon canyonside cave cavern cay chang chasm chromosphere chuckhole cirque cliff
  clyde col confluent corrie cove crag crater creek crevasse cwm dale declivity
  defile dell diapir dingle distributary divot downslope dune embayment esker estuary exosphere
  eyrie eyry farmland faulting fiord firth fishpond fjord floe folium foothill foreland
  foreshore formicary forth geosphere geyser glacier glen grot grotto gulch gully guyot
  headland headstream highland hillock hillside hogback horsepond horst hummock hydrosphere icecap jordan
  knoll kopje koppie lagoon laguna lagune lakefront lakeshore lakeside landfill ledge lena
  liman lithosphere loch logan lough lowland maar maria massif mesa mesosphere mid-water
  midstream millpond molehill monocline mountainside mull nullah oceanfront ozonosphere pacific photosphere piedmont
  plage plateau polynya pond pothole precipice promontory ravine ridgeline rill river riverbank
  riverbed riverside rivulet runnel saltpan sandbank sandbar sawpit scissure scree sea-coast seabed
  seaboard seacoast seamount seashore seaside shoreline sinkhole spoor stratosphere streambed streamlet swale
  tableland tarn thermosphere tideland tideway tor tributary tropopause troposphere turf upland vale
  valley versant volcano wadi waterfall waterside wormhole

otherwise use count-noun(person)
  abator abbe abbess abbot abdicator abecedarian abenaki aberrant abetter abettor abhorrer abiogenist
  abjurer abnegator abo abolitionist abominator aboriginal aborigine abrogator absconder abseiler absentee absolutist
  abstainer abstinent abstracter abstractionist abstractor abuser abutter acadian accessary accommodator accompanist accompanyist
  accordionist accountant accused accuser achaian achiever acoustician activist actor actress actuary addict
  addle-head addlehead addressee adducer adept adherent aditya adjudicator adjuster adjustor adman admirer
  adolescent adonis adoptee adopter adorer adulator adulterer adulteress advancer adventist adventurer adventuress
  adversary advertiser advertizer advisee adviser advisor advocator aerophile aesir aesthete affiant affine
  affirmer afghanistani aficionado african-american afrikander afrikaner afro-american agent-in-place aggravator aggregator agitator aglaia
  agnate agnostic agriculturalist agriculturist agronomist ahura alabaman alabamian alarmist alaskan albino alchemist
  alcoholic alderman alecto aleutian alexandrian alexic algebraist algerian alien alienator alienee alienor
  aliterate alky all-rounder allayer allegoriser allegorizer alliterator allocator almighty almoravid almsgiver alphabetiser
  alphabetizer altoist altruist alumna alumnus amalgamator ambler ambusher ameer amen amerindian amhara
  amigo amir amish amnesiac amnesic amon amoralist amorist amphisbaena amputee amun anabaptist
  analogist analphabet analphabetic analysand anarchist anasazi anatomist ancestor ancestress anchorite anchorman anchorperson
  andorran androgyne andvari anecdotist angel angevin angevine anglo-american anglo-indian anglophil anglophile anglophobe
  angolan angolese anguillan animist annalist annihilator annotator announcer annoyer annuitant anointer anomalist
  anorectic anorexic answerer antediluvian anthropologist anthropophagite anthropophagus anti-american anti-intellectual anti-semite anticipant anticipator
  antifeminist antiguan antihero antinomian antiquarian antiquary anunnaki apache ape-man aper aphakic aphasic
  aphorist apiarist apiculturist apologist apostate apostle appalachian appeaser appellant applauder applicant appraiser
  appreciator apprehender apprentice appropriator approver arabist aramaean aramean arb arbiter arbitrager arbitrageur
  arbitrator arboriculturist arborist arcadian archaeologist archaist archeologist archer archimandrite architect archivist areopagite
  argentinian argive argonaut arguer arianist aristotelean aristotelian arithmetician arizonan arizonian arkansan arkansawyer
  arminian arms-runner arranger arriver arriviste arrogator arsonist arthritic artist artiste aryan ascetic
  ashkenazi asian asiatic asker aspirant aspirer ass-kisser assailant assassin assassinator assaulter assayer
  assemblyman assemblywoman assenter asserter assessee asseverator assignee assignor assimilator asthmatic astrologer astrologist
  astronaut astronomer astrophysicist asvins atavist atheist athenian atlantides attacker attempter attendee attestant
  attestator attester attestor auctioneer audile auditor augur augustinian aunt auntie aunty auspex
  aussie austrian auteur authenticator author authoress authoriser authoritarian authorizer autobiographer autochthon autocrat
  autodidact automobilist avatar avenger avower awol aztec b-girl babe baboo babu baby
  bachelorette back-number backbiter backer backpacker backslapper backslider backwoodsman bacteriologist baddie badgerer bagpiper
  bahamian bahraini bahreini bailee bailor bairn baldhead baldy balkan balker balladeer ballerina
  balletomane bambino banderillero bandit bandleader bandmaster bandsman bangladeshi banker bankrupt banshee banshie
  bantamweight baptist barbadian barbarian bargainer barrater barrator barrow-boy barrow-man barterer barytone basileus
  basketmaker basketweaver basotho bassist bassoonist bather batswana battler baulker bavarian bawd bawler
  beachcomber beadsman bearer beatnik beau bechuana bedesman bedfellow bedlamite bedouin beduin bedwetter
  beekeeper begetter beggar beggarman beggarwoman beginner beguiler begum behaviorist behaviourist behemoth beholder
  beldam beldame belgian believer belle belligerent bellower bellyacher belorussian benedick benedict benefactor
  benefactress beninese bereaved berk berliner bermudan bermudian berserk berserker besieger bestower betrayer
  betrothed bettor bhutanese bhutani bibliographer bibliophile bibliopole bibliopolist bibliotist bicycler bicyclist bigamist
  bigot bigwig bilingual bilingualist billionaire bimbo bimetallist binger biochemist biographer biologist biophysicist
  birdbrain birder bisayan bisexual biter blabber blabbermouth blackamoor blackfriar blackguard blackmailer blackshirt
  blasphemer bleeder blighter blockhead blogger bloke blowhard blubberer bludgeoner bluecoat bluenose bluestocking
  bluffer blunderer blusterer boarder boaster boatbuilder bobby-socker bobbysoxer boche bodybuilder boer boffin
  bogeyman bohemian bolivian bolshie bolshy bondholder bondmaid bondman bondsman bondswoman bondwoman bonehead
  boniface boogeyman bookdealer booker bookie bookkeeper booklover bookmaker bookman bookseller bookworm boomer
  boor booster bootblack bootlegger bootlicker bootmaker boozer borderer bornean borrower bostonian botanist
  botcher boulevardier bourgeois bowman boy boyfriend bozo brachycephalic braggart bragger brain-worker brainiac
  brainworker brawler brazilian breeder brewer briber bride bride-to-be bridegroom brigand britisher briton
  broker broker-dealer broncobuster brother brother-in-law brownshirt bruiser brule brummie brummy bruneian brunet
  brunette buccaneer buddhist buddy buffoon bug-hunter bugger bugler bugologist bulimic bullfighter bully
  bullyboy bum bumbler bumpkin bungler bunkmate burgess burgher burglar bursar burundian bushman
  businessman businessperson businesswoman busker busman buster busybody butch butterfingers buttinsky buyer by-blow
  bystander byzantine cabalist cabby cabdriver cabman cacodaemon cacodemon cad cadet cadger cadmus
  caffer caffre cairene caitiff cajun calapooya calapuya calif californian caliph caller caller-out
  caller-up calvinist cambodian cameraman cameroonian campmate canarese candlemaker candymaker cannibal canonist cantabrigian
  canuck canvasser capetian capitalist captor capturer caricaturist carillonneur carlovingian carmelite caroler carolingian
  carolinian caroller carouser carper carpetbagger carrottop cartesian carthaginian carthusian cartographer cartoonist cashier
  castaway castillian castrate castrato casuist cataleptic catamite catechumen caterer catholic caveman caviler
  caviller celebrater celebrator celibate cellist celt cenobite centaur centenarian centrist centurion cerberus
  cewa chadian chain-smoker chaldaean chaldean chaldee chamberlain chandler changeling chapelgoer chapman charlatan
  charmer chartist chased chasid chassid chauffeur chauffeuse chauvinist chawbacon cheap-jack cheapjack cheapskate
  cheater chebab cheerer cheesemonger cheops cherub chewa chewer chicano child chilean chiliast
  chiluba chimakum chiromancer chiropractor chiseler chiseller choirboy choirmaster chooser choreographer chorine chorister
  christ chronicler chump churchgoer churl chutzpanik cinematographer circe cistercian citizen claimant clairvoyant
  clansman clanswoman clarinetist clarinettist classicist classmate claustrophobe clericalist climatologist cloakmaker clothier clown
  co-beneficiary co-defendant co-discoverer co-ed co-respondent co-star co-worker coauthor coaxer cobber cockatrice cocksucker
  coconspirator coddler codefendant coder codetalker codger coenobite coeval cofounder cognoscente collaborationist collaborator
  colleague colleen collegian colombian colonial colonialist coloniser colonist colonizer coloradan colorist colossian
  colossus columnist combatant comedian comedienne commentator committeeman committeewoman commoner communicant communicator compatriot
  compeer compere complainant complainer complexifier composer compromiser comptroller compulsive comrade conceiver concert-goer
  concessionaire concessioner conchologist conciliator concubine confectioner conferee conferrer confidant confidante conformist confrere
  confucian confucianist confuter congolese congregant congregationalist conjurer conjuror connecticuter connoisseur conoy conqueror
  conquistador conservationist conservativist consignee consigner consignor conspirator constitutionalist constructivist constructor consultant consumer
  consumptive contadino contemplative contester contra contrabandist contrapuntist contrarian contributor contriver controversialist convalescent
  conventioneer conversationalist conversationist converso coolie cooly cooperator coordinator copartner copt copycat coquette
  coreligionist corespondent corinthian cornetist cornishman cornishwoman coroner corporatist correspondent cosignatory cosigner cosmetologist
  cosmographer cosmographist cosmologist cosmonaut cosmopolitan cosmopolite cossack costermonger costumer costumier cotenant cottager
  cottier coue councillor councilman councilwoman counter-revolutionist counterdemonstrator counterfeiter counterrevolutionary counterrevolutionist counterspy counterterrorist
  countryman countrywoman courier courtesan cousin cousin-german couturier coward cpa crackpot cracksman crafter
  craniologist crap-shooter crapshooter crasher craven creator creditor cretan cretin crier criminal criminologist
  cripple croat croatian crofter crone crony crookback crooner cross-dresser cross-examiner cross-questioner crosspatch
  croupier cruiserweight crusader crybaby cryptanalyst cryptographer cryptologist crystallographer cuckold culprit cultist cummings
  cunctator curandera curandero curmudgeon customer cut-up cutler cutpurse cutthroat cyber-terrorist cybernaut cyborg
  cyclist cymbalist cymry cynic cyprian cypriot cypriote cytogeneticist cytologist czar czechoslovak czechoslovakian
  dacoit dad daddy daedal daemon dago daimon dakoit dalesman dallier dame damoiselle
  damosel damozel damsel dancer dane danseur danseuse dardan dardanian daredevil darkey darkie
  darky darling darwinian dastard dauber daughter daughter-in-law dawdler dayboy daydreamer daygirl deadbeat
  deaf-mute dear dearest dearie deary deb debaser debater debauchee debaucher debitor debtor
  debutante decadent deceased decedent deceiver decipherer decorator defalcator defamer defeatist defecator defector
  defendant defiler defrauder degas degenerate degrader deipnosophist deist deity delawarean delawarian delayer
  delinquent demander demimondaine demiurge democrat demographer demographist demon demoniac departed departer dependant
  deponent deportee deposer depositor depreciator depressive dervish descendant descendent deserter designer desperado
  despoiler despot detainee determinist detractor deviant deviate deviationist devisee deviser devisor devotee
  devourer dharma diabetic diabolist dialectician diarist dibbuk dichromat dickhead dictator diehard dieter
  dietician dietitian differentiator dignitary dilettante dilly-dallier dillydallier dimwit dingbat dipsomaniac disarmer disbeliever
  disburser disciple disciplinarian discoverer discriminator discussant disentangler disparager disprover disputant dissembler disseminator
  dissenter dissident dissimulator distiller distortionist disturber diva diversionist diviner divorcee djiboutian djinn
  djinni djinny do-gooder do-nothing doctrinaire dodderer doer dogmatist dogsbody dolichocephalic dolt dominatrix
  dominican donatist donee donna donor doofus doppelganger dork dosser dotard double-crosser double-dealer
  doubter dowager down-and-out doxy doyen doyenne drafter dragoman dramatist draper drawee drawler
  dreamer dressmaker drifter drinker driveller drooler dropout drumbeater drummer drunk drunk-and-disorderly drunkard
  druse druze dryad dualist dubliner ducky dude dueler duelist dueller duellist duffer
  dulcinea dullard dumbass dunce dunderhead dunkard dupe dustman dutchman dweeb dweller dybbuk
  dynamiter dynamitist dynast dyslectic dyspeptic earth-god earth-goddess earthling earthman east-sider easterner eavesdropper
  ebionite eblis eccentric ecdysiast eclectic eclecticist ecologist econometrician econometrist economiser economist economizer
  ectomorph ecuadoran ecuadorian editorialist educatee educationalist educationist edwardian effecter effendi egalitarian egghead
  egocentric egoist egomaniac egotist egyptologist ejaculator eldest elector electrocutioner electrotherapist elegist elf
  elitist elizabethan elocutionist emancipationist emancipator embezzler embroiderer embroideress emcee emeer emeritus emigrant
  emigre emigree emir emissary empiricist empress emptor emulator enate enchanter enchantress encroacher
  encyclopaedist encyclopedist endomorph endorser engineer englishman englishwoman enjoyer enlistee enologist enophile enquirer
  enrollee enterpriser entertainer enthusiast entomologist entrepreneur enuki environmentalist enzymologist eolian ephesian epicene
  epicure epicurean epidemiologist epigon epigone epileptic epimetheus episcopalian epistemologist equalitarian equestrian equivocator
  eradicator eremite eritrean erotic escapee escapist escapologist eschatologist esq essayer essayist essene
  esthete estimator etcher ethician ethicist ethiopian ethnarch ethnographer ethnologist ethologist etonian etruscan
  etymologist eudaemon eudemon eulogist eunuch euphrosyne eurafrican eurasian evacuee evaluator evenk everyman
  evildoer evolutionist ex-boyfriend ex-gambler ex-husband ex-president ex-spouse ex-wife examinee examiner exchanger excogitator
  excursionist excuser executant executioner executor executrix exegete exhibitioner exhibitionist exhibitor existentialist exorciser
  exorcist expat expatriate expender experimenter expert exploiter explorer exporter expositor expounder expressionist
  exterminator extoller extortioner extortionist extraterrestrial extravert extremist extrovert eyeish eyewitness fabricator fabulist
  faddist fairy fakeer faker fakir falangist falsifier fanatic fancier fantasist fantast faqir
  faquir farmer fascist fascista fashionmonger fatalist fathead father-figure father-in-law fatso fatty faultfinder
  faun fauntleroy fauve fauvist fawner fay featherweight federalist fella fellata fellow feminist
  fence-sitter fencer fencesitter fermentologist fetishist feudatory fiance fiancee fibber fiddler fiduciary fieldworker
  fiend figurer fill-in fille filmmaker finagler financier fink finn fire-swallower firedrake first-nighter
  first-rater firstborn fishmonger fishwife fitter flag-waver flagellant flapper flatmate flatterer flautist flibbertigibbet
  flogger floozie floozy florentine floridian flouter flutist fly-by-night flyweight foeman fogey fogy
  follower fomenter fomor fomorian fondler foodie fool footpad fop forager forbear forebear
  forecaster forefather foreigner forelady foremother foreperson forester forgiver fornicator fornicatress fortuneteller fossilist
  foster-brother foster-child foster-daughter foster-sister foster-son fosterling foundling foundress four-flusher franc-tireur franciscan franco-american
  francophil francophile francophobe franklin freak free-liver freebooter freedman freedwoman freeholder freeloader freeman
  freemason freethinker freewheeler freewoman frenchman frenchwoman frequenter fresher freshman freudian friar friend
  frogman frontiersman frontierswoman frotteur fruiterer frump fry fucker fuckhead fuddy-duddy fugitive fulah
  fulbe fumbler functionalist fundamentalist furrier fuss-budget fusspot futurist g-man gabonese gabriel gadabout
  gadgeteer gael gagman gagster gagwriter galatian galilaean galoot gambian gambist gambler gamin
  gamine ganef gangsta gangster ganof gaolbird garbageman garment-worker garmentmaker garroter garrotter garuda
  gastronome gatecrasher gawk gawker geek geezer geisha genealogist generalist geneticist genie genitor
  genoese gent gentile gentleman-at-arms gentlewoman geographer geologist geomancer geometer geometrician geophysicist germanist
  geryon ghanian ghostwriter ghoul giantess gibraltarian giggler gigolo ginzo girl girlfriend girondin
  girondist git gitana gitano giver gladiator glassmaker glaswegian globetrotter glossarist gnostic go-between
  go-getter goblin godchild goddaughter goddess godfather godmother godparent godson goer gold-worker goldsmith
  goldworker goliard goliath gond goner gonif goniff good-for-naught good-for-nothing goody-goody goof goof-off
  goofball goofy goon gorger gorgon gossiper gossipmonger goth gouger gourmand gourmandizer gourmet
  goy grabber grader graecophile grammarian gramps gran grandad grandaunt grandchild granddad granddaddy
  granddaughter grandfather grandma grandmother grandnephew grandniece grandpa grandparent grandson grandstander granduncle granger
  grannie grantee granter grantor graphologist graverobber graybeard grazier greaseball greaser great-aunt great-nephew
  great-niece great-uncle grecian greengrocer greenhorn greeter gremlin grenadian griever griffin grifter gringo
  grinner griot groaner grocer groom-to-be grouch groundbreaker groundling groupie groveler groveller grower
  grownup grumbler grump gryphon guarantor guatemalan guerilla guerrilla guesser guinean guitarist gulper
  gunman gunrunner gunslinger guttersnipe guyanese guzzler gymnosophist gynandromorph haberdasher habitant habitue hack-driver
  hadji haemophile haemophiliac haggard haggler hagiographer hagiographist hagiologist hairsplitter haitian haji hajji
  halchidhoma half-breed half-brother half-caste half-pint half-sister half-wit handicapper handy hanger-on hangman hanoverian
  haranguer harasser hardliner hardwareman hardy harijan harlequin harlot harmoniser harmonizer harper harpist
  harpsichordist harridan harum-scarum has-been hasid hassid hatemonger hater hatmaker hatter hauler haulier
  have-not hayseed he-man headcounter headhunter headliner headsman healer hearer heartthrob heathen heavyweight
  hebraist heckler hector hedonist hegelian heir heir-at-law heiress hell-kite hell-rooster hellcat hellene
  hellhound hellion helot helpmate helpmeet hemiplegic hemophile hemophiliac henchman herbalist heretic heritor
  hermaphrodite hermit heroine herpetologist hesitater hesitator hesperides heterosexual hick high-muck-a-muck high-up highbinder
  highbrow highflier highflyer highjacker highwayman hijacker hiker hillbilly hinayanist hindoo hindu hippie
  hippy hipster hispanic hisser histologist historian historiographer histrion hitchhiker hitman hoarder hoaxer
  hobbit hobbledehoy hobbler hobbyist hobo hoister holidaymaker hollander hombre home-builder homebody homeboy
  homebuilder homegirl homemaker homeowner homesteader homophile homophobe homosexual homunculus honduran honeymooner honkey
  honkie honky honoree hoodlum hoofer hooligan hoosier hopeful hoper hornist horologer horologist
  horseman horsewoman horticulturist hosier hostage hothead hotshot hotspur houri house-builder housebuilder housefather
  houseguest householder househusband housemate housewife hoyden hubby huckster huddler hugger huguenot humanist
  humanitarian humorist humourist hun hundred-percenter hunter-gatherer husband husbandman hussite hussy hustler hutu
  hyades hydrologist hydromancer hymie hyperope hypertensive hypnotiser hypnotist hypnotizer hypochondriac hypocrite hypotensive
  hysteric ianfu iberian icelander ichthyologist iconoclast idahoan idealist idealogue ideologist ideologue idiot
  idler idolater idolatress idoliser idolizer igbo ignoramus illegitimate illinoisan illusionist illustrator imbecile
  imbiber imitator immigrant immune immunologist imp imperialist impersonator importee importer imposter impostor
  impresario impressionist in-law inamorata inamorato incan inciter incompetent incurable indianan indigen indigene
  individual individualist indorser industrialist inebriate infant infernal infidel infiltrator informant informer inger
  ingerman ingrate inhabitant inheritor inheritress inheritrix injun inmate innkeeper innovator inpatient inquirer
  inquisitor insolvent insomniac instigant instrumentalist insured insurgent insurrectionist intercessor interlocutor interloper intermediary
  intermediator internee interpreter interrogator intersex intervenor interviewee interviewer intriguer introvert intruder inuit
  invader invalid inventor investor invitee iowan iraki irani iraqi irelander irishman irishwoman
  ironist ironman ironside ironworker irredentist irreligionist irridentist islamist island-dweller islander ismaili ismailian
  isolationist israeli israelite jabberer jackanapes jacksonian jacobean jacobin jacobite jailbird jainist jamaican
  janissary jansenist jap jat javan jaywalker jazzman jeerer jeffersonian jerk-off jerker jerry
  jerry-builder jester jesuit jew jew-baiter jeweler jeweller jewess jezebel jigaboo jihadist jilt
  jingo jingoist jinnee jinni jnr jobber jockey jogger jokester jonah jongleur jordanian
  jotun jotunn journalist journeyer juggernaut juggler jugoslav jugoslavian jungian junior junker junkie
  junky juror juryman jurywoman justifier juvenile kabbalist kafir kaiser kalapooia kalapuya kalif
  kaliph kampuchean kansan katari kazakhstani kelpy kelt kentuckian kenyan keyboardist keynesian khalif
  khalifah khufu kibbutznik kibitzer kichai kiddy kidnaper kidnapper kike killjoy kindergartener kindergartner
  kingmaker kinsman kinsperson kinswoman klansman kleptomaniac klutz kluxer knitter knocker know-all know-it-all
  knower knucklehead kolam kolkhoznik kook kraut krauthead kshatriya kurd kuwaiti laconian lad
  laddie ladino lady ladylove laggard lagger laird lakota lamaist lamarckian lamenter lamia
  lampooner lancastrian landholder landlady landlord landlubber landman landowner landscaper landscapist landsman langobard
  languisher laotian lapidarist lapidator lapplander larcener larcenist lass lassie latecomer latinist latitudinarian
  latona laudator lauder laughingstock laureate lawbreaker layabout layman layperson lazar lazybones leaker
  learner leaseholder leaver lebanese lech lecher legate legatee lender lensman leper lepidopterist
  lepidopterologist leprechaun ler lesbian lessee lessor letch leto levantine leveler leveller leviathan
  levite lexicographer lexicologist liar libber libeler liberal liberalist liberator liberian libertarian libertine
  librettist libyan licensee licentiate lie-abed liechtensteiner liege liegeman lifer liftman light-of-love lightweight
  lilith lilliputian limey limner limnologist limper line-shooter linendraper lingerer linguist liquidator lir
  lisper listener literate lithographer lithomancer litigant litigator litterateur litterbug litterer liturgist liverpudlian
  loafer loather lobbyist locater locator locum lodger logician logistician logomach logomachist lohan
  loiterer lolita lombard londoner loner longbowman look-alike looker looker-on looney loony looter
  lord lothario lotus-eater loudmouth louisianan louisianian loup-garou lout lover lowbrow lowerclassman lowlander
  lowlife loyalist lubavitcher lubber lulu luminary lummox lunatic luncher lunger lunkhead lurcher
  lurker lush lutanist lutenist lutheran lutist luxembourger luxemburger lycanthrope lyricist lyrist ma
  machiavellian machinator macho macho-man mackem macroeconomist macushla madagascan madam madame madcap madman
  madrigalist madwoman maenad maestro mafioso magdalen magician magnate magnifico maha mahatma mahayanist
  mahdist mahratta maimer mainer maintainer majorette make-peace malacologist malahini malawian malayan malcontent
  maldivan maldivian malefactor malfeasant malian maligner malingerer malthusian maltman maltreater maltster mama
  mammalogist man-about-town man-child mancunian mandatary mandator maneuverer mangler maniac manic-depressive manichaean manichean
  manichee manipulator manoeuvrer manslayer mantichora manticora manticore mantiger manumitter maoist map-reader maquisard
  maratha marauder marketer marksman marrano martial martinet martyr marut marveller marxist marylander
  mascot masker masochist masorete masorite masquer masquerader massager masseur masseuse massorete master
  mastermind masturbator matador matcher matchmaker mater materialist mathematician matman matriculate matrikin matrisib
  mauler mauritanian mauritian maven mavin meanie meany measurer meatman mechanist meddler mediator
  mediatrix meeter megaera megalomaniac melancholiac melancholic melchite meliorist melkite memoriser memorizer memsahib
  mendelian mendicant mennonite mensch mensh mentioner mentor mercenary mercer merchandiser merchant merchant-venturer
  mermaid merman merrymaker meshuggeneh meshuggener mesmerist mesmerizer mesoamerican mesomorph messenger messiah messmate
  mestiza mestizo metalhead metallurgist meteorologist methodist metic metis mexican mexican-american mexicano michael
  michigander mick mickey microbiologist microeconomist microscopist middlebrow middleman middleweight midget midshipman migrant
  mikado mikmaq milanese militant militarist milksop millenarian millenarist milliner millionaire millionairess milquetoast
  mimer mimic mimicker mimir mineralogist miniaturist miniconju minimalist minion minnesotan minoan minotaur
  minstrel minx misanthrope misanthropist misbeliever mischief-maker miscreant miser misfit misogamist misogynist missioner
  missis missourian missus missy mithraist mixed-blood mnemonist moaner mobster mod modeler modeller
  moderationist modernist modiste moghul mohammedan moirae moirai molester moll mollah mollycoddle mollycoddler
  mom momma mommy monacan monarchist monegasque monetarist moneygrubber moneylender moneyman monger mongol
  mongoloid monk monochromat monogamist monogynist monolingual monologist monomaniac monophysite monopoliser monopolist monopolizer
  monotheist monsieur monster montanan montserratian mooch moocher moon-curser moonie moonshiner mope moppet
  moralist moro moroccan moron morosoph mortal mortgagee mortgager mortgagor moslem moss-trooper mossback
  mother-in-law motherfucker motile motorcyclist motorist motorman motormouth moujik mountebank mourner moviegoer mozambican
  muadhdhin muazzin muckraker mudslinger muezzin muggee mugger muggins mugwump muhammadan muhammedan mujahid
  mujik mujtihad mulatto mulla mullah multi-billionaire mumbler mummer muncher muralist murderee murderer
  murderess murmurer muscle-builder musclebuilder muscleman muser musher musician musicologist muslim muslimah mutilator
  mutineer mutterer muttonhead muzhik muzjik mycenaen mycologist mycophage mycophagist myope myrmidon mystic
  mythologist nagger naif namby-pamby namer namesake namibian nance nanna nanus naprapath narcissist
  narcist narrator natator nationalist nativist naturalist naturist naturopath nauruan naysayer nazarene nazi
  neapolitan nebbech nebbish nebraskan necessitarian necker necromancer needer needlewoman needleworker negativist neglecter
  negotiant negotiator negotiatress negotiatrix negress negro negroid neoclassicist neocon neoconservative neoliberal neologist
  neonate neoplatonist neopolitan nepalese nephew nepotist nerd nereid nestorian netherlander neurasthenic neurobiologist
  neurolinguist neuroscientist neurotic neutralist nevadan newbie newcomer newlywed newsagent newscaster newsdealer newsman
  newsmonger newspaperman newspaperwoman newsperson newsreader newsvendor newswoman newswriter newtonian nibbler nicaraguan niece
  nigerian nigerien nigga niggard nigger niggler nightbird nightrider nigra nihilist nimby nincompoop
  ninny nipponese niqaabi nisei nitpicker nitwit no-account no-show nob nobelist noc noctambulist
  nomad nominalist nominator non-catholic non-jew non-resistant nonachiever nonagenarian nonattender nonbeliever noncitizen noncompliant
  nonconformist nondescript nondrinker nondriver nonmember nonparticipant nonpartisan nonpartizan nonperson nonreader nonresident nonworker
  normaliser normalizer norn norseman northerner northman nosey-parker nosher nosy-parker notability nouveau-riche novelist
  novice novillero nubian nudger nudist nudnick nudnik nullipara numen numerologist numidian numismatist
  numismatologist numskull nurseling nurser nurseryman nursling nutcase nutritionist nutter nymphet nympho nympholept
  nymphomaniac oaf oberson objector oblate obliger oboist obscurantist observer obsessive obsessive-compulsive obstructionist
  occultist occupant oceanid oceanographer octogenarian octoroon odalisque oddball odds-maker odist oenologist oenophile
  offender offerer offeror ogler ogre ogress ohioan oklahoman old-timer oldster oldtimer oligarch
  olmec omani ombudsman onanist oneiromancer onlooker onomancer operagoer operative opportunist opposer oppressor
  optimist optometrist orangeman orator orchestrator orderer oread oregonian organ-grinder organist orientalist originator
  orleanist ornamentalist ornithologist orthoepist osculator osmanli osteologer osteologist osteopath osteopathist ostrogoth out-and-outer
  outcast outcaste outdoorsman outdoorswoman outgoer outlander outlaw outpatient overachiever overcomer overlord owner
  owner-driver owner-occupier oxonian pa pacha pachuco pacificist pacifist packman padder paederast paedophile
  pagan pakistani pal palaeontologist paleface paleo-american paleo-amerind paleo-indian paleographer paleographist paleontologist palestinian
  pallbearer palmist palmister palooka pamperer pamphleteer panamanian pandar pander panderer panegyrist panelist
  panellist panhandler panjandrum pansexual pantheist pantomimer pantomimist pantywaist papa paparazzo papist papoose
  pappa pappoose parachuter parachutist parader paragrapher paraguayan paralytic paramour paranoiac paranoid paraplegic
  parapsychologist parcae pardner paretic pariah parishioner parisian parisienne parliamentarian parodist parolee parsee
  parsi part-owner partaker partitionist partner partygoer parvenu pasha pashtoon passamaquody passenger passer
  passer-by passerby patentee pater pathfinder patrial patrikin patriot patrioteer patrisib patron patroness
  patronne patsy patternmaker pauper pawer pawnbroker payee payer paymaster paynim peacemaker peacenik
  pearler peculator pedaler pedaller pedant peddler pederast pedestrian pedlar pedophile pen-friend penetrator
  penitent penman penologist pensioner pentecostal pentecostalist perceiver percipient percussionist perfectionist performer perfumer
  peri peripatetic perisher perjurer perpetrator persecutor personage perspirer persuader peruvian pervert peshmerga
  pessimist pesterer petitioner petter pettifogger phalangist pharaoh pharisee philanderer philanthropist philatelist philhellene
  philhellenist philippian philistine philologist philologue philomath philosopher philosophiser philosophizer phoner phonetician phoney
  phonologist photographer photojournalist photometrician photometrist phrenologist physicist physiologist physiotherapist phytochemist phytologist pianist
  picador picaninny piccaninny pickaninny picklepuss picknicker pickpocket picnicker pierce pigmy pilferer pilgrim
  pillager pillock pimp pinchgut pioneer pip-squeak piper piute plagiariser plagiarist plagiarizer plainsman
  plaintiff plantsman platitudinarian platonist play-actor playactor playboy playfellow playgoer playmate playwright pleaser
  pleb plebe plebeian pledgee pledger plodder ploughboy plowboy plug-ugly plugger plunderer plutocrat
  poet poet-singer poetess poetiser poetizer pointillist poisoner polack polemicist polemist policyholder pollster
  polluter poltergeist poltroon polyandrist polycarp polygamist polyglot polygynist polymath polytheist pom pommy
  pomologist ponce ponderer pontos poof pooh-bah pooler poove populariser popularizer populist pornographer
  portraitist portrayer poseur poseuse positivist posseman possessor post-impressionist postdiluvian postgraduate postilion postillion
  postimpressionist postponer postulant posturer potentate pothead potholer potterer poulterer poultryman pow powderer
  powerbroker pragmatist prankster prater prattler pre-raphaelite pre-socratic precentor predestinarian predestinationist preemie premie
  premier prentice presbyope presbyterian preschooler presenter presentist preservationist prestidigitator preteen preteenager pretender
  preterist prevaricator prickteaser prig primigravida primipara primogenitor printmaker prioress prisoner prizefighter pro-lifer
  process-server procrastinator procurer procuress prodigal profiteer profligate progenitor progeny prognosticator programmer prohibitionist
  prole proletarian promisee promiser promisor promoter propagandist propagator prophesier prophet prophetess proponent
  proposer propositus proprietor proprietress proselyte prosthetist prostitute protagonist protectionist protege protegee protester
  protozoologist provider provisioner provocateur provoker prowler prude prussian psalmist psephologist pseud pseudohermaphrodite
  psychic psycho psycholinguist psychologist psychoneurotic psychopath psychophysicist psychopomp psychotherapist psychotic pteridologist publiciser
  publicist publicizer pudden-head puddler pudge puerpera pugilist pundit punster puppeteer purchaser purist
  puritan pursued pursuer purveyor pusher pushtun putterer pygmy pyrographer pyromancer pyromaniac pythoness
  qatari quadripara quadriplegic quadroon quaffer quaker quarreler quarreller quebecois querier quester questioner
  quibbler quidnunc quietist quin quintipara quisling quitter quizmaster quizzer quoter racialist racist
  racketeer raconteur radiobiologist radiochemist raftman raftsman ragamuffin ragpicker railbird rajpoot rajput rakehell
  rambler rancher ranter raper rapist rappeller rapscallion rascal rasta ratepayer ratifier ratiocinator
  rationalist raver ravisher reactionary reader realist realtor reasoner rebel rebuker recidivist recitalist
  reciter recluse reconciler recoverer recreant recusant red-header redeemer redheader redneck redskin reeler
  reenactor ref reformist refugee refuter regent registrant relative-in-law religionist remunerator renegade renter
  rentier repatriate reporter reproacher reprobate reprover republican requester rescuer researcher resister respecter
  respondent responder restauranter restaurateur rester retailer retaliator retard retiree retreatant reveler reveller
  revenant revenuer reversioner reversionist reviewer revolutionist rex rhabdomancer rhadamanthus rhetorician rheumatic rhibhus
  rhymer rhymester ribald ribhus ridiculer riffian right-winger righthander rightist ringer ringleader ringmaster
  rioter ripper ritualist roadhog roamer roarer robber roc rogue roisterer romani romantic
  romanticist romeo rommany rookie roomer roomie roommate roomy rooter rosicrucian rotarian rotter
  roue roughneck roughrider roundhead rover rowdy royalist rubberneck rubbernecker rube ruffian ruiner
  ruminator rumormonger rumourmonger rumrunner runner runt ruralist rustic rustler rwandan sabahan sabbatarian
  saboteur sabra sacrificer saddhu saddler sadducee sadhu sadist sadomasochist safebreaker safecracker sahaptino
  sahib sailmaker salian salmacis salutatorian saluter salvadoran salvadorean salvadorian salvager salvor samaritan
  samnite samoan sandbagger sandboy sandman sangoma sannup sannyasi sannyasin sanyasi saphead sapper
  saracen sarawakian sartor sassenach satanist satirist satyr saudi sauk saunterer savant saver
  savior saviour savoyard saxist saxon saxophonist scalawag scallywag scalper scammer scamp scandalmonger
  scapegoat scapegrace scaremonger scatterbrain scattergood scenarist scene-stealer sceptic schemer schizophrenic schlemiel schlepper
  schlimazel schlockmeister schmo schmoozer schmuck schnook schnorrer scholar scholastic scholiast schoolboy schoolchild
  schoolfellow schoolfriend schoolgirl schoolman schoolmate scientist sciolist scion scoffer scofflaw scolder scorekeeper
  scorner scot scotchman scotchwoman scotsman scotswoman scoundrel scourger scouser scouter scrapper scrawler
  screecher screenwriter scribbler scrimshanker scriptwriter scrooge scrounger scrutineer scrutiniser scrutinizer sculptor sculptress
  sculpturer seamster seamstress secessionist second-rater seconder sectarian sectarist sectary secularist secundigravida securer
  seducer seductress seedman seedsman seer segregationist segregator seigneur seignior seismologist seizer self-seeker
  seller semanticist seminarian seminarist semiotician semite sempstress sendee senegalese senhor senior sensationalist
  sensualist sentimentalist separationist separatist sephardi septuagenarian seraph serb serbian serf sericulturist serologist
  settlor sexagenarian sexist sexpot seychellois shadower shah shaheed shaitan shakespearean shakespearian shaktist
  shammer shamus shanghaier shareholder shareowner sharer shavian shaytan she-devil shedder sheeny shegetz
  sheik sheika sheikh sheikha sherlock sherpa shiite shiksa shikse shintoist ship-breaker shipmate
  shipowner shirker shirtlifter shirtmaker shithead shitter shivaist shlemiel shlepper shlimazel shlockmeister shmo
  shmuck shnook shnorrer shoeblack shoemaker shogun shopaholic shopkeeper shoplifter shopper shoshoni shouter
  shover show-off showgirl showman shut-in shutterbug shylock shyster sib siberian sibling sibyl
  sicilian sidekick sightreader sightseer signaler signaller signatory signer signior signor signora signore
  signorina sigyn sihasapa sikh silenus silvan silver-worker silversmith silverworker simeon simperer simpleton
  singaporean singer sinner sinologist sioux sipper sir sirdar sirrah sis sissy sister
  sister-in-law six-footer sixth-former skeptic skin-diver skinflint skinhead skinnerian skirmisher skulker skydiver slacker
  slanderer slant-eye slapper slattern slav slaveholder slaver slayer sleeper sleepwalker sleepyhead sleuth
  slinger slob slobberer sloganeer slogger slop-seller slopseller sloucher sloven slovenian slowcoach slowpoke
  slugabed sluggard slumberer slut slyboots smallholder smarta smirker smoothy smotherer smuggler snacker
  snatcher sneak sneerer sneezer sniffer sniffler sniper snitch snitcher sniveler sniveller snob
  snoop snooper snoopy snorer snowboarder snuffler so-and-so sobersides socialiser socialite socializer socinian
  sociobiologist sociolinguist sociologist sociopath sodalist sodbuster sodomist sodomite softie softy sojourner solitudinarian
  soloist solver somalian someone somnambulist somniloquist son son-in-law songstress songwriter sonneteer sonny
  soothsayer soph sophist sophisticate sophomore sorcerer sorceress sorehead sorrower sot sourpuss southerner
  sovereign sower spaceman spacewalker spammer spaniard sparer spartan spastic specialiser specializer specifier
  speculator speechifier speechmaker speechwriter speeder spelaeologist speleologist spellbinder spelunker spend-all spender spendthrift
  spewer spic spick spik spinmeister spinster spiritualist spitfire spiv spoilsport spokesman spokesperson
  spokeswoman sportscaster sportswriter spouse sprawler sprite spurner spy squabbler squanderer squatter squaw
  squint-eye squinter squirmer stabber staggerer stakeholder stalinist stalwart stammerer stand-in standardiser standardizer
  stander starer starets starveling stationer statistician stay-at-home stealer steelmaker steelman steelworker stepbrother
  stepchild stepdaughter stepfather stepmother stepparent stepsister stepson stheno stick-in-the-mud stickler stifler stigmatic
  stigmatist stinter stockbroker stockholder stockist stockjobber stockman stoic stomper stoner stonewaller stooge
  stoolie stoolpigeon stooper storekeeper storyteller stowaway straggler stranger straphanger strapper strategian strategist
  strayer streaker streetwalker strider stripling stripteaser strong-armer strongman struggler strumpet student stumblebum
  stumbler stupe stutterer stylite subcontractor subdivider subduer subjectivist subjugator submitter subnormal suborner
  subscriber subsidiser subsidizer subsister suburbanite subversive subverter subvocaliser subvocalizer succeeder succorer succourer
  succuba succubus sudanese suer sufferer suffragette suffragist sufi suggester suitor sultan sumatran
  sumerian summercater summercaters sunbather sunnite supergrass supermarketeer supermarketer supermom supernatural supernumerary superstar
  supplanter suppliant supplicant supplier supremacist suprematist supremo surfboarder surfer surmounter surpriser surrealist
  surrenderer surrogate surveyor survivalist sustainer sutler swaggerer swain swami swashbuckler swayer swearer
  sweetheart sweetie swellhead swindler switcher switchman swordsman swot sybarite sycophant syllogiser syllogist
  syllogizer sylph sylvan symboliser symbolist symbolizer sympathiser sympathizer symphonist symposiarch symposiast syncopator
  syndic syndicalist syndicator synonymist syntactician synthesist syphilitic syrian systematiser systematist systematizer systemiser
  systemizer t-man tablemate tactician tagalong tailgater taker talebearer taleteller talker tantaliser tantalizer
  tantrist tanzanian taoiseach taoist taracahitian tarahumara tarheel tartufe tartuffe taste-tester taster tatterdemalion
  tattletale taxidriver taximan taxonomer taxonomist taxpayer tchotchkeleh teammate tearaway technologist technophile technophobe
  ted teenager teetotaler teetotalist teetotaller telecaster telegrapher telegraphist teleologist telepathist telephoner telephonist
  telltale tellurian temporiser temporizer tempter temptress tenant tenderfoot tennessean tenno tenorist tentmaker
  tergiversator termagant termer terminator terpsichorean terrorist tertigravida testate testator testatrix testee testifier
  teton teuton teutonist texan thatcherite thaumaturge thaumaturgist theatergoer theatregoer theban theist theologian
  theologiser theologist theologizer theoretician theoriser theorist theorizer theosophist therapist thespian thessalian thessalonian
  thetis thief thinker third-rater thirster thought-reader throttler thug thunderbird thwarter tiddler tightwad
  tike timberman timeserver timorese timpanist tinkerer tippler tipster tiro tisiphone titan tither
  titterer toady toastmaster tobagonian toddler toff togolese toltec tomboy tomfool toolmaker toper
  toreador torero tort-feasor tortfeasor torturer tory tosser totalitarian totemist toter totterer toucher
  tourist tout touter tovarich tovarisch towhead townee towner townes townie townsman towny
  toxicologist tractarian trader tradesman traditionalist traducer trafficker tragedian tragedienne trailblazer trainee traitor
  traitress tramper trampler transactor transalpine transcendentalist transcriber transexual transferee transferer transferor transferrer
  transgressor transmigrante transplanter transsexual transvestite trappist trapshooter traveler traveller traverser treasonist treasurer
  treater trekker trembler trencherman trespasser tribade tribesman tribologist tricker trickster trifler triggerman
  trigonometrician trinidadian trinitarian tripper tritheist troglodyte trollop trombonist trotskyist trotskyite troubadour troublemaker
  troubler trouper truant trucker truckler trudger truelove trustee truster trustor trusty tsar
  tub-thumper tubercular tunisian tunker turk turncoat tutee tutsi twaddler twerp twiddler twirp
  two-timer tycoon tyke tympanist typhoeus typhon tyrant tyro tzar ugandan ukranian ull
  ullr ultraconservative ultramontane ump umpire unbeliever uncle underachiever underclassman underdog undergrad undergraduate
  underseller understudy undesirable undine undoer unfastener uniat uniate unicorn unicyclist unilateralist unitarian
  unperson unraveler unraveller untier untouchable upbraider upholder uprooter upstager uranologist urchin urinator
  uruguayan user usufructuary usurer usurper utahan utiliser utilitarian utilizer utterer uxor vacationer
  vacationist vaccinee vacillator vagrant vaishnava vajra valedictorian valentine valetudinarian vali valuator valuer
  vamper vampire vandal vanir vanisher vanquisher vassal vaticinator vaudevillian vaunter vedist vegan
  vegetarian vendee vender vendor venerator venetian venezuelan ventriloquist venturer verbaliser verbalizer verifier
  vermonter versifier vestal vexer vibist vibraphonist vicegerent victim victimiser victimizer victorian victualer
  victualler vidar viking vilifier villager villain villainess villein vindicator vintner violator violinist
  violist violoncellist vip virago virgin virginian virologist virtuoso visayan visigoth visionary visitant
  visitor visualiser visualizer vitaliser vitalist vitalizer vithar vitharr viticulturist vivisectionist vocaliser vocalist
  vocalizer vociferator voluptuary vomiter voter vouchee vower voyager voyeur vulgarian vulgariser vulgarizer
  wacko waddler waffler wagerer wagnerian wahabi wahhabi waif wailer walk-on wally waltzer
  wampanoag wangler wanker wannabe wannabee wanter wanton warlock warmonger warner warranter warrantor
  warrior washingtonian wassailer waster wastrel watchmaker watercolorist watercolourist watusi watutsi waverer wax-chandler
  wayfarer weakling wearer weatherman weeper weirdie weirdo weirdy weisenheimer welcher welcomer well-wisher
  welsher welshman wench wencher werewolf wesleyan west-sider westerner wetback whacko wheedler whiner
  whipper whippersnapper whisperer whistle-blower whistleblower whitey whittle whittler whiz-kid whizz whizz-kid wholesaler
  whore whoremaster whoremonger whoreson wiccan widow widower widowman wife wight wigmaker wildcatter
  wimp windbag windtalker winemaker wino wire-puller wiretapper wisconsinite wiseacre wisenheimer witch witch-hunter
  withdrawer withholder withstander witnesser wittol wivern wiz wizard wobbly wog wolfman womaniser
  womanizer wonderer wonk wooer woolgatherer woolsorter wop word-painter wordmonger wordsmith workaholic workfellow
  worldling worrier worrywart worshiper worshipper wrester wrestler wretch writer wrongdoer wuss wykehamist
  wyomingite wyrd wyvern xylophonist yahoo yank yankee yankee-doodle yanker yardie yawner yearner
  yeller yemeni yenta yes-man yeti yid yielder yob yobbo yobo yodeller yogi
  yokel youngster younker yugoslav yugoslavian zairean zairese zambian zany zealander zealot zimbabwean
  zionist zombi zombie zoologist zoroastrian zuni

otherwise use count-noun(person|place)
  airhead mandatory

otherwise use count-noun(person|place|role)
  justiciary

otherwise use count-noun(person|plant)
  archangel pixie sucker

otherwise use count-noun(person|plant|role)
  elder

otherwise use count-noun(person|role)
  abbreviator abortionist abridger absolver academician accomplice accoucheur accoucheuse acolyte acrobat administrator admonisher
  aerialist aeronaut aesthetician aetiologist aggressor aide aide-de-camp aircraftman aircraftsman aircrewman airman airwoman
  alcalde alienist allergist almoner alpinist also-ran amah amanuensis amateur ambassador ambassadress amora
  amputator anaesthetist anagnost analyst anesthesiologist anesthetist angiologist animator anthologist antipope anzac apothecary
  apparatchik appointee aquanaut archbishop archdeacon archduchess archduke archpriest aristocrat armiger armor-bearer arouser
  arrowsmith artificer artilleryman artisan assessor assistant astrogator athlete attender attorney auto-mechanic auxiliary
  aviator aviatress aviatrix ayah ayatollah baas baby-sitter babyminder babysitter bacchant bacchante bachelor
  bachelor-at-arms backbencher backstroker baggageman bagman bahai bailiff baker balloonist ballplayer banneret barber
  bargee bargeman barkeep barkeeper barmaid barman barnstormer baron baroness baronet barrister bart
  bartender basketeer batman batsman beadle beautician beefeater bellboy bellhop bellman bey bibliothec
  bidder blackleg blacksmith blaster bleacher bluejacket boatman boatswain bobby bolshevik bolshevist bombardier
  bonesetter bookbinder boss bosun bouncer bounder bowdleriser bowdlerizer bracero brakeman breadwinner breaststroker
  bricklayer bridesmaid brigadier buckaroo buckeroo budge bunter bureaucrat burgomaster burgrave burke busboy
  bushwhacker butcher butler cabinetmaker caddie cager calligrapher calligraphist campaigner candidate cannoneer canoeist
  cantor capo captain car-mechanic carabineer carabinier carbineer cardholder cardiologist cardsharp cardsharper careerist
  caregiver caretaker carhop carpenter carter cartwright carver caseworker cataloger cataloguer catechist catholicos
  cattleman cavalier cavalryman celebrant censor centerfielder ceo ceramicist ceramist cfo chairman chairperson
  chairwoman challenger chambermaid champ champion chancellor chaperon chaperone chaplain chargeman charioteer charon
  charwoman cheerleader chef chemist chevalier chieftain chimneysweep chimneysweeper chiropodist choragus chucker-out churchman
  churchwarden cicerone clergyman cleric clerk clinician clockmaker clocksmith closer co-pilot coachbuilder coachman
  coadjutor coalman coastguardsman coiffeur coiffeuse coiner collectivist collier colonel comer commandant commander
  commie commissar commissionaire commissioner commodore communist companion competitor compositor concierge conductress confederate
  confessor congressman congresswoman conscript conservator constable consul contender contestant contestee contortionist contractor
  convener conveyancer cooper cop copilot coppersmith copyist copyreader copywriter cornerback cornhusker corporal
  cosmetician counsellor counselor counselor-at-law counterman counterperson counterwoman countess courtier cowboy cowgirl cowhand
  cowherd cowman cowpoke cowpuncher cox coxswain craftsman cragsman crewman cricketer critic cropper
  crossbencher cuirassier cupbearer curate curator currier custodian cutter cyril czarina czaritza dairymaid
  dairyman dancing-master darner dauphin dci deacon deaconess dean deckhand declarer defaulter defender
  deliverer deliveryman demagog demagogue demigod demonstrator dentist denturist deputy dermatologist deskman detective
  diagnostician die-sinker diemaker diesinker diocesan diplomat diplomate diplomatist director dispatcher doc docent
  dock-walloper docker dockhand dockworker doge dogfighter domine dominee dominie dominus don doorkeeper
  doorman doula draftee draftsman draftsperson dragoon draughtsman dribbler driver dropkicker drover drudge
  druggist druid duce duchess duenna duke dunker dyer earl earner ecclesiastic educator
  electrician electrologist electroplater embalmer embassador embryologist employable employee employer endocrinologist endodontist enforcer
  engraver enumerator eparch equerry escalader esquire esthetician etiologist evangelist evert ex-mayor ex-serviceman
  exarch exciseman exodontist expurgator extern fabian facilitator factotum falconer faller famulus farmerette
  farmhand farrier father fellah feller ferryman fielder fieldhand fieldsman filer filibusterer finalist
  finisher fire-eater firefighter fisherman flamen flanker floorwalker flunkey flunky foe footballer footman
  footslogger foreman forewoman forger forty-niner foster-father foster-mother foster-nurse foster-parent fowler framer free-lance
  freelance freelancer front-runner frontbencher fugleman fuller funambulist functionary fusilier gaffer gallant galvaniser
  galvanizer gamekeeper games-master games-mistress ganger gaoler gardener garnishee gasman gastroenterologist gatekeeper gatherer
  gaucho gendarme generalissimo gentleman geriatrician gerontologist gilder gipsy glass-cutter glassblower glassworker glazer
  glazier gleaner goatherd gofer gold-beater goldbeater golfer gondolier gondoliere gongorist gospeler gospeller
  governess grandee grandmaster gravedigger greenskeeper groom groomsman groundkeeper groundskeeper groundsman guardian guardsman
  guestworker gunner gunsmith gurkha guru guvnor gymnast gynaecologist gynecologist gypsy hack hacker
  haematologist hairdresser hairstylist hakeem hakim halberdier hale handler handyman harpooneer harpooner hawker
  hawkshaw hazan head-shrinker headman headmaster headmistress headwaiter hedger helmsman helper hematologist herder
  herdsman hewer hierarch higher-up highlander hireling hirer hitter hodman homeopath homoeopath honcho
  hooker hoover horseshoer hosteller hostess hostler hotelier hotelkeeper hotelman housebreaker housekeeper housemaid
  houseman housemaster housemother housewrecker humdinger huntress huntsman hurdler hurler hussar hygienist ice-skater
  iceman imam imaum incumbent indexer inductee infantryman infielder initiator inoculator insider inspector
  inspirer instigator instructor instructress intern internationalist interne internist internuncio invalidator investigator invigilator
  itinerant jack-tar jailer jailor janitor jawan jobholder johnny joiner journeyman jurist justiciar
  keeper kennan khedive kicker king knacker knight-errant laborer labourer labourite lacer lackey
  lady-in-waiting lama laminator lamplighter lancer landgrave langlaufer lapidary lapidist lascar lasher laundress
  laundryman laundrywoman lawgiver lawmaker lawman lawyer leaper leatherneck lector lecturer ledgeman left-hander
  left-winger lefthander leftist lefty legionary legionnaire legislator letterer letterman librarian licenser lieutenant
  lifeguard lifter lighterman lineman linesman linkboy linkman linksman lion-hunter litter-bearer liveryman loader
  lobsterback lobsterman lockkeeper lockman lockmaster locksmith logger longshoreman loser lpn luddite luger
  lumberman lumper luthier macebearer macer machinist magistrate magus maharaja maharajah maharanee maharani
  mahout maid maidservant mailman major-domo major-general malik mammy man man-at-arms manager manageress
  manicurist manservant mapper marathoner marcher marchioness margrave marine mariner marquess marquis marshal
  marshall mason master-at-arms materfamilias matriarch matron mayor mayoress mechanic medalist medallist medico
  melter mender menial menshevik metalworker midinette midwife milady militiaman milkmaid milkman mill-girl
  mill-hand millwright milord minder miner mineworker minister ministrant minter misleader missionary mistress
  mixologist moneyer monitrice monsignor moody moonlighter mopper mortician mountaineer mounter mountie mover
  muleteer musketeer muzzler mvp nabob nailer narc nark navigator navvy nawab netminder
  neurologist neurosurgeon newsboy nobleman noblewoman nominee noncandidate noncom noncombatant nonesuch nonsuch notary
  noticer nullifier nuncio nurse nurse-midwife nursemaid oarsman oarswoman obstetrician occupier oceanaut oculist
  office-bearer officeholder officer official officiant oilman olympian oncologist ophthalmologist opponent optician ordainer
  orderly ordinand orthodontist orthopaedist orthopedist orthoptist ostiarius ostiary ostler otolaryngologist otologist otorhinolaryngologist
  outfielder outrider outsider overseer oyabun packer paddler padre padrone paediatrician paladin palsgrave
  pantryman paper-pusher paperboy paperer paperhanger paralegal paramedic paramedical paraprofessional paratrooper pardoner parlormaid
  parlourmaid parson part-timer participant pastor paterfamilias pathologist patriarch patrician patroller patrolman patzer
  peasant pedagog pedagogue pediatrician pediatrist pedodontist peeress pendragon penpusher pensionary pentathlete peon
  perfecter perinatologist periodontist pharmacist pharmacologist phlebotomist physician picker pigman pilate pin-up pinko
  pistoleer pitchman pitman place-kicker placekicker placeman placeseeker plainclothesman plaiter plasterer platelayer plater
  player playmaker pleader plenipotentiary plier plotter ploughman ploughwright plower plowman plowwright plumber
  pluralist plyer podiatrist pointsman pol policeman policewoman politician politico pontifex pontiff pope
  porter portwatcher postman postmaster postmistress postulator potboy potemkin pothunter potman potter potyokin
  practician practitioner praetor praetorian pre-emptor preacher prebendary preceptor preemptor prefect prelate presbyter
  preserver president pressman pretor prexy priest priest-doctor priestess primus prince princeling princess
  privateersman probationer proctologist proctor procurator prof professor projectionist promulgator proofreader propman prosecutor
  prospector prosthodontist protector provost psychiatrist psychoanalyst publican puller punter purser qadi quaestor
  quarrier quarryman quartermaster rabbi rabble-rouser racker radiographer radiologist radiotherapist ragsorter rail-splitter railroader
  railwayman rainmaker raiser raja rajah ranee ranger rani ranker rapporteur rat-catcher reb
  receptionist record-breaker record-holder record-keeper recruiter recruiting-sergeant rector redact redactor redcap redcoat referee
  refiner refinisher registrar reliever renovator repairer repairman representative reservist resident restorer reverend
  reviser revisionist revivalist rewriter rheumatologist rhinolaryngologist rifleman right-hander rival roadman rocker roller-skater
  rollerblader roofer rope-maker ropedancer ropemaker roper ropewalker roundsman rouser roustabout rower runner-up
  rusher sachem sacristan sagamore saint salesclerk salesgirl saleslady salesman salesperson saleswoman salter
  sandwichman satrap sawbones sceneshifter schoolmarm schoolmistress schoolteacher scorer scourer scout scoutmaster scpo
  screener screwballer scrivener sculler scullion seafarer seaman seasonal second-in-command second-stringer secretary selectman
  selectwoman semifinalist semipro semiprofessional senator seneschal sentinel sentry sergeant sergeant-at-law serjeant serjeant-at-arms
  serjeant-at-law sermoniser sermonizer serviceman servitor settler sexton shaman sharecropper sharper sharpy shearer
  sheepherder sheepman sheller shelver shepherd shepherdess sheriff shielder shill shingler shipwright shopwalker
  shuffler sidesman signalman sitter skateboarder skater skier skinner skinny-dipper skipper skivvy skycap
  slaughterer slave slavey sledder slugger smith smsgt snarer socialist solderer solicitor solon
  sommelier soundman southpaw specialist speedskater splitter spoiler sponger sportsman sportswoman spot-welder spotter
  sprigger sprinter sprog spymaster squire stableboy stableman stacker staffer stagehand stager stainer
  stalker standard-bearer statesman stateswoman stationmaster steamfitter steeplejack steerer steersman stenographer stevedore steward
  stewardess stipendiary stippler stitcher stock-taker stocktaker stonecutter stonemason strafer stretcher-bearer strikebreaker striker
  striver styler stylist subaltern subdeacon subeditor sublieutenant submariner suffragan sully supercargo superintendent
  supermodel supporter surgeon swaggie swagman swimmer swineherd swinger switch-hitter tackler tallyman tamer
  tapper tapster taskmaster taskmistress taste-maker taxer taxidermist taxman teamster tec techie technician
  technocrat tekki televangelist teller temp templar thane thatcher thrower throwster thurifer tiler
  tinner tinsmith tinter title-holder tobogganist toiler toller tollgatherer tollkeeper tollman topper torchbearer
  touch-typist tracker tracklayer trainbandsman trainbearer trainman trainmaster trapper trend-setter trier triumvir troller
  trooper troubleshooter trustbuster tsarina tsaritsa tugger turner turnkey turtler tutor twiner twirler
  typesetter typist typographer tzarina ubermensch underboss underling undersecretary undertaker unionist upholsterer upsetter
  uriah urologist usher usherette vaccinator valet vaquero varlet varnisher vaulter verger vestryman
  vestrywoman vet veteran veterinarian veterinary vicar vicar-general vice-regent vicereine victor vigilante vintager
  viscount viscountess vizier voicer volunteer votary vulcaniser vulcanizer waggoner waggonwright wagoner wagonwright
  wainwright waiter waitress waker wall-paperer wallah wallpaperer ward-heeler warden warder wardress warehouseman
  warehouser warlord warrener washerman washerwoman washwoman watcher watchman waterer waterman webmaster weigher
  weightlifter welder wet-nurse wetnurse wheeler wheelwright whiffer whig whipper-in wicket-keeper winger wingman
  winner wireman wirer woman woodcarver woodcutter woodman woodsman woodworker workingman workman workmate
  world-beater wrangler wright yachtsman yachtswoman yardbird yardman yardmaster yeoman yuppie

otherwise use count-noun(person|role|substance)
  conductor fixer

otherwise use count-noun(person|substance)
  kid mother puke punk

otherwise use count-noun(person|time)
  aeon maiden

otherwise use count-noun(place)
  abbacy aerospace airspace antapex antinode antipodes apex aphelion apoapsis apojove apolune aposelene
  archbishopric archdeaconry archdiocese archduchy ariana ashram austin backwoods balkline barren barrio barycenter
  battlefield battlefront battleground baulk-line beam-ends bed-ground bedground bedside beeline bilocation biosphere birthplace
  bishopric blighty boondocks borderland borderline bounds bowels bowery bridgehead brittany burg cabstand
  campground campong campsite campus canton casbah cemetery centre centroid checkpoint churchyard coalface
  coalfield coastline conurbation corncob cornfield countryside county cowtown crawlspace crinion dec delimitation
  desert diocese district dmz dockside dockyard downtown duchy dumpsite earreach earshot ecliptic
  empyrean enclave endpoint environs eparchy epicenter epicentre equinoctial erin exarchate exterior exurbia
  eyeshot fairground fairway fatherland faubourg field firebreak firmament flies florence flyway forepart
  frederick gary gasfield georgia glade goldfield grainfield grassland graveyard greenbelt greenway habitat
  half-mast half-staff hangout harborage harbourage hatchery haunt hayfield headspring headwater heartland heathland
  heaven heavens heights helena heliopause heliosphere hellhole hemline heronry hideout hilltop hinterland
  hipline hole-in-the-wall holy homeland hometown inside interior ionosphere irredenta irridenta isarithm isobar
  isochrone isoclinal isogone isogram isohel isopleth isotherm junkyard kampong kasbah kimberley lair
  lawn lee leon ley litoral littoral locale locality longitude lorraine loxodrome lydia
  marchland meadow mecca medina megalopolis meshed mete midair midfield midland midpoint midst
  midway minefield mona motherland nancy narco-state natal necropolis nombril northland occident oilfield
  orient out-of-doors outback outport outskirt outskirts outstation palatinate pampas papua paradise parkland
  parts pastureland penetralia periapsis perigee perihelion perijove perilune periselene pesthole piazza pierre
  polls prairie precinct premises principality protectorate provenance provenience pueblo purlieu qibla quadrant
  quarter-circle rearward regina rhumb roads roadstead rooftop rookery salient sanctum sandlot sands
  santos savanna savannah schoolyard scour scrubland seafront seaport semidesert semitropics shanghai shangri-la
  shantytown sheikdom sheikhdom shipside showplace sind skyline skyway slum sodom sofia southland
  subtopia subtropics suburb sultanate tara taxistand terrain terreplein tiltyard timberline top touchline
  township trailhead trichion tropic tropics underside undersurface upside uptown veld veldt venue
  viceroyalty vicinity virginia waste-yard wasteland wasteyard waterfront waterline wavefront weald welkin wheatfield
  whereabouts wold workspace zenith zone

otherwise use mass-noun(abstract)
  aaa abarticulation abasia abc abcs abdominousness aberrance aberrancy abetalipoproteinemia abeyance abience ability
  abjection ablepharia abnormalcy abnormality abocclusion abolitionism aboulia abrachia abrasiveness abruptness abscess abscissa
  absentmindedness absoluteness absorbance absorbency absorptivity abstemiousness abstention abstractedness abstractness abstruseness abstrusity abulia
  abundance academicism academism acantha acanthocytosis acantholysis acanthoma acanthosis acapnia acardia acariasis acaridiasis
  acariosis acarophobia acataphasia acathexia acathexis acceptability acceptableness accessibility accidence accountability accuracy acephalia
  acephalism acephaly acerbity acetonemia acetonuria achievability aching achlorhydria acholia achondroplasia achondroplasty achromasia
  achromaticity achromatism achromia achylia acidemia acidity acidosis acidulousness acne acorea acousma acousticophobia
  acoustics acquaintanceship acquirement acquisitiveness acreage acridity acridness acrimony acroanaesthesia acroanesthesia acrocephaly acrocyanosis
  acromegalia acromegaly acromicria acromikria acromphalus acromyotonia acrophobia actinism actinomycosis activeness activism actuality
  acuity acuteness ada-scid adactylia adactylism adactyly adamance adaptability adenitis adenocarcinoma adenoma adenomegaly
  adenomyosarcoma adenomyosis adenopathy adenosis adeptness adequacy adequateness adhd adhesiveness adience adiposeness adiposis
  adiposity adjacency admirability admirableness admissibility adorability adorableness adroitness advantageousness adventism adventurism adventurousness
  advertence advertency advisability advisement advowson adynamia aerodontalgia aerodynamics aeroembolism aerology aeromechanics aeromedicine
  aeronautics aesthesia aesthesis aesthetics aestivation affability affableness affaire affirmativeness afflatus affluence afibrinogenemia
  afterimage afterpains aftersensation aftertaste afterworld agalactia agalactosis agammaglobulinemia agedness agelessness agerasia agility
  agnation agnosia agnosticism agoraphobia agranulocytosis agranulosis agraphia agreeability agreeableness agrobiology agrology agromania
  agronomy aids ailment ailurophobia aimlessness airiness airmanship airs airsickness airworthiness akinesia akinesis
  alacrity alalia alastrim albedo albigensianism albinism albuminuria alcaptonuria alchemy alcoholism aldosteronism alertness
  alexia algebra algidity algology algophobia algorithm alienage alienism alikeness aliveness alkalemia alkalinity
  alkalinuria alkalosis alkaluria alkaptonuria allergology allergy allometry allopatry allure allusiveness aloneness alopecia
  als alt alterability alternative altitude altogether altruism alveolitis alzheimers amastia amateurishness amateurism
  amaurosis ambidexterity ambidextrousness ambit ambitiousness ambiversion amblyopia amd amebiasis amebiosis amelia amenability
  amenableness amenia amenity amenorrhea amenorrhoea amentia ametria ametropia amiableness aminoaciduria amity ammoniuria
  amnesia amoebiasis amoebiosis amoralism amorality amour amphidiploidy ampleness amyloidosis amyotonia amyotrophia amyotrophy
  amyxia ana anabaptism anabiosis anaclisis anaemia anaesthesia anagoge analbuminemia analgesia analog analogue
  analphabetism analyticity anaphylaxis anaplasia anaplasmosis anarchism anarchy anarthria anasarca anchylosis ancientness androgyny
  androphobia anemia anencephalia anencephaly anergy anesthesia anesthesiology anestrum anestrus aneuploidy aneurism aneurysm
  angelology angiitis angina angioedema angiohemophilia angiology angioma angiopathy angiosarcoma angiotelectasia anglicanism anglo-catholicism
  anglomania angriness angularity anhedonia anhidrosis anhydrosis anima animalism animality animateness animation animatism
  animatronics animism aniseikonia anisometropia anisotropy ankyloglossia ankylosis annwfn annwn anoestrum anoestrus anomalousness
  anomia anomie anomy anonymity anopia anorchia anorchidism anorchism anorexia anorgasmia anorthography anorthopia
  anosmia anova anoxemia anoxia answerability answerableness antecedence antecedency anteriority anthracosis anthrax anthropocentricity
  anthropocentrism anthropology anthropomorphism anthroposophy anti-catholicism anti-semitism antialiasing antibiosis anticyclone antiestablishmentarianism antiestablishmentism antinomianism
  antipodal antipode antisemitism antitype antonymy anuresis anuria aortitis aphagia aphakia aphasia aphonia
  aplasia aplomb apnea apologetics apophatism apoplexy apparency apparentness appealingness appendicitis apperception appetisingness
  appetizingness applicability appositeness appro approachability appropriateness apraxia aptitude aptness aqua aquaphobia arab-berbers
  arability arachnophobia arbitrariness arcado-cyprians arccos arccosecant arccosine arccotangent archaeology archeology archetype archidiaconate
  architectonics archness arcsec arcsecant arcsin arcsine arctan arctangent ards arduousness areflexia arianism
  aridity aridness aristotelianism arithmancy arithmetic arity armada armamentarium arminianism armistice aroma arrangement
  arrhythmia arrogance artefact arteriectasia arteriectasis arteriolosclerosis arteriosclerosis arteritis artfulness arthralgia arthritis arthropathy
  articulateness artifact artificiality artistry artlessness arts asana asbestosis ascariasis ascendance ascendancy ascendence
  ascendency ascites ascription asexuality asgard asininity aspect aspergillosis asperity asphyxia assailability assertiveness
  asset assiduity assiduousness associability associableness associationism assuredness assyriology astasia astereognosis asthenia asthenopia
  astheny asthma astigmatism astigmia astraphobia astringence astringency astrobiology astrodynamics astrology astrometry astronautics
  astronomy astrophysics astuteness asymmetry asymptote asynchronism asynchrony asynclitism asynergia asynergy asystole ataraxia
  ataxia ataxy atelectasis ateleiosis ateliosis athanasianism atheism atherogenesis atherosclerosis athetosis athleticism atlantis
  atomism atonia atonicity atony atopognosia atopognosis atopy atresia atrociousness atrophedema attainability attainableness
  attentiveness attractiveness attribution atypicality audaciousness audacity audibility audibleness audiology aura auspiciousness austereness
  austerity autarky authenticity autism autochthony autoimmunity automysophobia autonomy autotelism avail availability availableness
  avariciousness averageness avifauna avionics avitaminosis awareness awayness awfulness awkwardness axiology azeri azotaemia
  azotemia azoturia azure azymia backache backfield background backwardness bacteremia bacteriaemia bacteriemia bacteriology
  badness bafflement bagascosis bagassosis bahaism balagan balanitis balanoposthitis baldness balefulness balkiness balletomania
  balminess bane barbarousness bareness baroque baroqueness barrenness baseness basis basophilia bastardy bauhaus
  bawdiness beastliness beatitude beaut beauteousness becomingness bedlam bedsore befoulment befuddlement behaviorism behaviourism
  behmenism beholding beige being beingness belief believability believing bellicoseness bellicosity bellyache bellyful
  bemusement bendability bends benignancy berbers bereavement beriberi bewilderment bewitchery bewitchment bias bibliomania
  bibliotheca bibliotics bighead bigheartedness bigness bigotry bilateralism bilaterality bilharzia bilharziasis bilingualism biliousness
  bio-assay bioassay biochemistry bioclimatology biodiversity bioengineering bioethics biofeedback biogeography biome biomedicine biometrics
  biometry bionics bionomics biont biophysics biopsy biosafety bioscience biostatistics biosystematics biosystematy biota
  biotech biotechnology biotype bipedalism birthmark bitchiness bizarreness blackness blackwater blain blamelessness blameworthiness
  blandness blankness blastocytoma blastoma blastomycosis blatancy bleakness bleeding blemish blepharism blepharitis blepharospasm
  blessedness blight blindness bliss blissfulness bloat blob blondness bloodguilt bloodiness bloodstain bloodstock
  bloodthirstiness blotch blue-blindness blueness bluetongue bluffness bluntness blur blurriness boastfulness boatmanship body-build
  boehmenism boldness bolshevism bonhomie boniness bonyness bookishness boon boorishness boringness bosk botany
  botheration bottomlessness botulism bounciness boundedness boundlessness bounteousness bountifulness boyishness bph bpi brachium
  brachycephalism brachycephaly brachydactylia brachydactyly brackishness bradycardia brain-fag brainpower brainstorm brand-newness brashness braveness
  bravura brawn brawniness brazenness breadline breadth breakability breakableness breathlessness breed breeziness briefness
  brightness brilliance brilliancy brininess brio briskness bristliness brittleness broad-mindedness broadness brobdingnag bronchiolitis
  bronchitis bronchopneumonia brood brownness brownout brucellosis bruise brunt brushwork brusqueness bse bubbliness
  bubo bugginess bugology bulge bulginess bulimarexia bulimia bulk bulkiness bullheadedness bummer bumpiness
  bumptiousness bunion burdensomeness burgundy burnability burnish bursitis busyness buxomness byzantinism caboodle cachexia
  cachexy cacoethes cacogenesis cacogenics cadency caesaropapism caffeinism calefaction caliber calibre callosity callousness
  callowness calvinism camaraderie camelpox campana cancer cancroid candidiasis candidness candlepower candor candour
  canebrake canker capability capableness capaciousness capitalism capriciousness captivity carcinoid carcinoma carcinosarcoma cardioid
  cardiology cardiomegaly cardiomyopathy cardiopathy carditis carefulness carmine carotenemia cartilaginification castroism casualness casuistry
  catalepsy cataphasia cataphatism catarrh catatonia category catena catenary catharism cathexis catholicism catholicity
  catoptrics cattiness causalgia causality cautiousness cavalcade cease-fire ceaselessness cecity celerity celioma cellularity
  cellulitis centerline centile centralism centrality centrism cephalalgia cephalhematoma cephalitis cephalohematoma cer cerebration
  cerebromeningitis ceremoniousness cerise cert certainty certitude cerulean cervicitis chalazion chancre chancroid changeability
  changeableness changefulness changelessness chaparral chariness charisma charitableness charley-horse chartism chartreuse chasidism chassidism
  chasteness cheapness checksum cheekiness cheilitis cheiloschisis cheilosis cheloid chemoimmunology chemosis chic chickenpox
  chicness chilblain chilblains childbed childishness childlessness chiliasm chilliness chimera chiralgia chirology chiromancy
  chiropody chirpiness chivalry chloasma chlorosis choiceness cholangitis cholecystitis cholelithiasis cholera cholestasis chondrodystrophy
  chondroma chondrosarcoma choppiness chorditis chorea choriomeningitis chorioretinitis christology chroma chromaesthesia chromaticity chromatism
  chromesthesia chromoblastomycosis chubbiness chumminess chunking chutzpa chutzpah chyloderma cicatrice cicatrix circularity circumspection
  circumstance cirrhosis citizenry citizenship civics cjd clade cladistics cladogram clamminess clannishness claque
  clarity classicalism classicism classics claudication claustrophobia clavus clawfoot cleanliness cleanness clearcutness clearness
  cleverness clientage climate climatology clime clinocephalism clinocephaly clinodactyly cliquishness clock-watching clon clonus
  cloud-cuckoo-land cloudiness cloudlessness clowder clubbing clubfoot clumsiness cluster clustering co-ordinate coccidioidomycosis coccidiomycosis
  coccidiosis cockaigne cockiness cocksureness coexistence coextension cogency cogitation cognation cognisance cognition cognizance
  coherence coherency cohesiveness coldness colic colitis collectivism colligation collywobbles color colorlessness colourlessness
  colpitis colpocele colpocystitis colpocystocele colpoxerosis columella columniation comatoseness combativeness combination combustibility combustibleness
  come-on comeliness comicality comity commensalism commensurateness committedness commodiousness commonness commonplaceness commonweal communications
  communicativeness communism commutability compactness companionability companionableness companionship comparability competence competency competitiveness complaisance
  complementarity complementary complementation completeness complexion complexity complexness compliancy complicatedness complicity comportment compositeness
  composure comprehensibility comprehension comprehensiveness compressibility compulsiveness compulsivity comradeliness comradery comradeship comtism concatenation
  concaveness concavity conceitedness conceivability conceivableness concentricity concept conceptualism conceptuality conclusiveness concomitance concreteness
  concretism condescendingness conditionality conditioning confidentiality configuration configurationism confines conformance conformism confucianism confusedness
  congeniality congenialness congeries congestion congregationalism congruence congruity congruousness conic conjugation conjunctivitis conjuring
  conjury connectedness connectivity connexion conniption connoisseurship conoid consanguinity conscientiousness consciousness consensus conservatism
  conservativism considerateness consistence consistency conspicuousness constancy constatation constructiveness consubstantiation contemplativeness contemporaneity contemporaneousness
  contemptibility contemptuousness contentedness contentiousness contextualism contiguity contiguousness continence continency continuousness contractility contradictoriness
  contradictory contradistinction contrariety contrariness contrary conventionalism conventionality conversance conversancy convertibility convexity convexness
  convincingness convulsion cooperativeness copiousness coppice coprolalia copse cordiality corditis coreference coronary corporality
  corporatism corporeality corpulence corpulency correctitude correctness correlation correlative correlativity corruptibility corruptness coryza
  cosec cosecant cosine cosiness cosmogeny cosmogony cosmology costalgia costiasis costliness costochondritis cotan
  cotangent coughing countercheck counterculture counterexample counterfactuality counterplan counterplot counterreformation counterterrorism countertransference countlessness
  courage courageousness courtliness covalence covalency covariance covariation covertness cowardice cowardliness cowpox coyness
  coziness crabbedness crabbiness crabs crack-up craftiness craftsmanship craniology craniometry crankiness crassitude crassness
  cravenness craze creaminess creationism creativeness creativity cred credibility credibleness creditworthiness credo credulity
  credulousness creepiness crenation crenature crescendo crescent cretinism crick criminalism criminality criminalness criminology
  crinkle crispiness crisscross criticality criticalness crookedness cross-classification cross-division cross-eye cross-purpose crosshairs crosshatch
  crotchetiness crowding cruciality crudeness crudity cruelness crumbliness cryaesthesia cryesthesia cryoanaesthesia cryoanesthesia cryobiology
  cryogenics cryogeny cryonics cryopathy cryophobia cryptanalysis cryptanalytics cryptobiosis cryptococcosis cryptology cryptorchidism cryptorchidy
  cryptorchism crystallography cubicity cuboid cuckoldom cull culpability culpableness cultus cumbersomeness cumulation cuneus
  cunning cupidity curability curableness curiousness curliness currentness curtness curvaceousness curvature cussedness cuteness
  cva cyan cyanosis cyberculture cybernetics cyberphobia cybersex cyclicity cycloid cyclopia cyclothymia cylindricality
  cylindricalness cynophobia cystitis cystocele cystoparalysis cystoplegia cytoarchitectonics cytoarchitecture cytogenetics cytology cytopenia dacryocystitis
  dactylomegaly daftness dagestani daintiness daltonism dampness dandyism dangerousness dankness daoism dapperness dapple
  dapple-gray dapple-grey dappled-gray dappled-grey daredevilry daredeviltry darsana darwinism dastardliness data datum dauntlessness
  daydream daydreaming dazzle deadliness deadlock deadness deaf-muteness deaf-mutism deafness dearness dearth debility
  decadence decadency decagon decahedron deceitfulness decency deceptiveness deciding decile decisiveness declarative deconstruction
  deconstructionism decorativeness decorousness decorum decrepitude decrescendo decubitus deepness defect defectiveness defencelessness defenselessness
  defensibility defensiveness deficiency defilement definiteness deformity deftness defunctness degeneracy deism deixis delectability
  deliberateness deliciousness delirium demeanor demeanour dementedness dementia demographic demography demonism demonstrability demonstrativeness
  demureness demyelination dengue denominationalism denseness density dentistry dependability dependableness dependance dependence depicting
  depigmentation depopulation deportment depravation dermatitis dermatoglyphic dermatoglyphics dermatology dermatomycosis dermatomyositis dermatophytosis dermatosclerosis
  dermatosis descendants descensus descriptivism deservingness deshabille desirability desirableness desperation despicability despicableness destitution
  destructibility destructiveness desuetude desynchronisation desynchronization desynchronizing detainment detergence detergency determinateness determinism deterrent
  deuteranopia devices deviousness devoutness dewdrop dexterity dextrality dextrocardia diabetes diabolism diachrony diagnostics
  diagonalisation diagonalization dialectic dialectics dialectology diam diameter diarrhea diarrhoea diastasis diathesis dichotomy
  dichromacy dichromasy dichromatism dichromatopsia dichromia dieback diestrum diestrus dietetics differentia difficultness diffuseness
  digestibility digestibleness digitisation digitization dignity dilatoriness dilemma dimension dimensionality diminuendo diminutiveness dimness
  dimout dinge dinginess diphtheria diplegia diploidy diplopia dipsomania directionality directiveness directivity directness
  dirtiness disability disablement disadvantage disagreeableness disarrangement disarray disassociation disbelief discernability discernment discipline
  disconnect disconnectedness discontinuity discredit discreetness discreteness discretion discursiveness disdainfulness disease disenchantment disequilibrium
  disesteem disfavor disfavour disfluency disfunction disgrace disgracefulness disgustingness dishabille disharmony dishonor dishonorableness
  dishonour dishonourableness disillusion disillusionment disincentive disingenuousness disinterest disinterestedness disjointedness disjuncture disloyalty disorder
  disorderliness disorientation disparateness disparity dispassion dispassionateness dispensability dispensableness disproportion disrepair disreputability disreputableness
  disrepute dissimilarity dissimilitude dissolubility dissoluteness dissonance dissymmetry distastefulness distinction distinctiveness distinctness distomatosis
  distressfulness distressingness distrust distrustfulness disunity disuse dither diuresis diverseness diversity diverticulitis diverticulosis
  diverticulum divisibility dizziness dle docetism docility doctrine dodecagon dodecahedron doggedness dogmatism dolichocephalism
  dolichocephaly domineeringness donatism doublethink doubt doubtfulness dovishness dowdiness downiness downrightness downside dowse
  dowsing drab drabness dracunculiasis drawback dreadfulness dreaming dreamland dreamworld dreariness drippiness droop
  dropsy drowsiness druidism drusen druthers dryness dts dualism duality dub dubiety dubiousness
  ductileness ductility dullness dumbness dumpiness dumps dunghill duplicability durability durance durative duress
  duskiness dustiness dutifulness dwarfishness dwarfism dynamic dynamics dynamism dysaphia dysarthria dyscalculia dyschezia
  dyscrasia dysentery dysfunction dysgenesis dysgenics dysgraphia dyskinesia dyslexia dyslogia dysmenorrhea dysomia dysosmia
  dyspepsia dysphagia dysphasia dysphonia dysplasia dyspnea dyspnoea dyssynergia dysthymia dystrophy dysuria earache
  earliness eastward easygoingness ebn ebola ebs ebullience eccentricity ecclesiology eccyesis echinococcosis eclampsia
  eclecticism ecology econometrics economics economy ecosystem ecru ectasia ectasis ectomorphy ectopia ectrodactyly
  eczema edacity edema edibility edibleness edification eeriness effectiveness effectivity effectuality effectualness effeminacy
  effeminateness efficaciousness efficacy efficiency effortfulness effortlessness effrontery effulgence effusiveness egalitarianism egalite egality
  egocentrism egoism egomania egyptology ehf eidos eigenvalue eightieth eightvo elaborateness elasticity elastosis
  eldorado electorate electrochemistry electromagnetics electronegativity electronics electrosleep electrostatics elegance elephantiasis eleventh elicitation
  eligibility elitism ellipse ellipsoid ellipticity elusiveness elysium emaciation embitterment embolus embonpoint embroilment
  embryology emmetropia emotionalism emotionality emphysema empyema enanthem enanthema enantiomorphism encephalitis encephalocele encephalomeningitis
  encephalomyelitis encephalopathy enchondroma encompassment encopresis encyclopaedism encyclopedism end-all endaemonism endangerment endarteritis endemism
  endlessness endocarditis endocervicitis endocrinology endodontia endodontics endogamy endometriosis endometritis endomorphy endurance enduringness
  ene english-gothic engram engrossment enhancer enjoyableness enl enlightenment enology enormity enormousness entailment
  entasis entelechy enteritis enterobiasis enterolithiasis enteropathy enteroptosis enterostenosis enterotoxemia enterprisingness enthalpy entireness
  entirety entitlement entity entomology entomophobia entropy envisioning enzymology eosinopenia eosinophilia ephemerality ephemeralness
  epicondylitis epicureanism epicurism epicycle epicycloid epidemiology epididymitis epidural epiglottitis epigraphy epilepsy episcleritis
  episcopalianism epispadias epistaxis episteme epistemology epithelioma equalitarianism equality equanimity equatability equidistribution equilateral
  equivalence equivalent equivocalness erastianism erectness eremitism erethism ergodicity ergonomics ergotism errancy erroneousness
  ersatz eruditeness erudition erysipelas erythema erythroblastosis erythroderma escapology eschatology ese esop esophagitis
  esotropia esprit essentiality essentialness establishmentarianism establishmentism esthesia esthesis esthetic esthetics estivation estrus
  esurience ethicism ethics ethnicity ethnocentrism ethnography ethnology ethnos ethology ethos eubstance eudaemonia
  eudaimonia eudemonism eugenics eunuchoidism euphony eurocentrism euthenics evangelicalism evasiveness evenness eventration everlastingness
  everydayness evilness evocation evolutionism exactitude exactness examen example exanthem exanthema exceedance excellence
  excellency excess excessiveness exchangeability excitability excitableness exclusion exclusiveness excogitation executability exemplar exiguity
  existentialism exobiology exodontia exodontics exogamy exomphalos exophthalmos exorbitance exorcism exostosis exoticism exoticness
  exotism exotropia expansionism expansiveness expectedness expedience expediency expeditiousness expensiveness experimentalism expertise expertness
  explicitness expo exponential expressiveness exquisiteness extensiveness extent externality exteroception extrados extraneousness extraordinariness
  extrapolation extravagancy extraversion extremeness extremism extroversion eye-catcher eyedness eyelessness eyes eyesight eyesore
  eyespot eyestrain fabianism facer facet facetiousness factorial factoring factorisation factorization factuality factualness
  fad faineance faintheartedness fair-mindedness fairness fairyland faithfulness faithlessness falange falconry fallaciousness fallacy
  fallibility falseness falsetto fame familiarisation familiarity familiarization famishment fanaticism fanatism fandom fantods
  farawayness fardel fare-thee-well farness farrago farsightedness fas fasciculation fascioliasis fasciolopsiasis fasciolosis fascism
  fastidiousness fatalism fatherliness fatigability fatness fattiness fatuity fatuousness faultiness faultlessness favism favorableness
  favourableness favus fealty feasibility feasibleness featheriness febricity febrility fecklessness feculence fecundity federalism
  feeblemindedness feebleness feeling felicitousness felicity femaleness feminineness femininity femtochemistry ferociousness ferocity fester
  festination fetidness fetology fetor fettle feudalism feverishness fewness fibroadenoma fibroid fibroma fibromyositis
  fibrosis fibrositis fibrosity fibrousness fickleness fidelity fierceness fieriness fiftieth figment figuring filariasis
  filiation fillip filthiness finality findings fineness finesse fingermark finiteness finitude firepower firmness
  fitfulness fitness fittingness fixedness fixity flabbiness flaccidity flair flakiness flamboyance flammability flashiness
  flashpoint flatulency flavor flavorlessness flavorsomeness flavour flavourlessness flavoursomeness flaw flawlessness fleetingness fleetness
  fleshiness flexibility flexibleness flightiness flimsiness flinders flippancy flora floridity floridness flu fluffiness
  fluidity fluidness fluorosis fluster foaminess focus focussing foetology foetor fogginess folie folklore
  folliculitis followers foolhardiness footedness foppishness forcefulness foreignness foreordination foreshadowing foresight foresightedness foresightfulness
  forestry foretaste forethought forgetfulness forgivingness formalness formication formidability forthcomingness forthrightness fortieth fortissimo
  fortitude fortuitousness forwardness fossilology foulness foursquare fourteenth foxiness fractal fractiousness fragility fragrance
  fragrancy frailness frailty frambesia framboesia frangibility frangibleness frankness frazzle freakishness freedom freemasonry
  freethinking frenzy freshness friability friendlessness friendship frightfulness frigidity frigidness friskiness frivolousness frizz
  frolicsomeness frostbite frostiness frothiness fructosuria frugality frugalness fruitfulness fruitlessness frustum fuddle fug
  fugaciousness fugacity fullness functionalism functionality fundamentalism fundamentals fungibility funiculitis furcation furiousness furtiveness
  furuncle furunculosis fuschia futility futuristics futurology fuzziness gaap gaggle gainfulness galactocele galactosemia
  gallimaufry gam gameness gamesmanship gaminess gammopathy garboil garbology gargoylism garishness garrulity garrulousness
  gaseousness gastralgia gastritis gastroenteritis gastroenterology gaucheness gaudiness gauntness gawkiness gcse gehenna gelatinousness
  gelidity gemmule gene-splicing generalisation generality generalization generousness geneticism genetics geniality genome genomics
  genotype genteelness gentility gentleness genuineness genus geochemistry geodesic geodesy geographics geography geology
  geomancy geometry geomorphology geophysics geopolitics geostrategy geriatrics germaneness gerontology gestalt get-up-and-go ghastliness
  ghostliness giantism giardiasis gibbosity gibbousness giddiness gigantism gimmickry gimp gimpiness gingivitis girlishness
  girondism givenness glamor glamour glanders glaucoma glibness glimmering glioblastoma glioma glisten glister
  glitch glitz glob globosity globularness glomerulonephritis gloriole glory glossalgia glossiness glossitis glossodynia
  glossolalia glossoptosis glottochronology glucosuria glueyness gluiness glut glutinosity glutinousness glycosuria gnarl gnosis
  gnosticism godlessness godliness goiter goitre gonorrhea gonorrhoea good-humoredness good-humouredness good-naturedness good-neighborliness good-neighbourliness
  good-temperedness goodness gooseneck gourmandism gout governed grace gracefulness gracelessness gracility graciousness gradient
  graduality gradualness graininess graining grammar grandeur grandness granularity granulocytopenia granuloma graphology graphospasm
  graveness gravidation gravidity gravidness gravitas grayness greasiness greatness greediness green-blindness greenishness greenness
  greensickness gregariousness greyness grime griminess grimness gripes griping grippe grogginess grossness grotesqueness
  grotesquerie grotesquery groundlessness groupthink grubbiness gruesomeness gruffness grumpiness grundyism grunge guessing guesstimate
  guesswork guestimate guiltiness guiltlessness guise gullibility gumboil gumma gumminess gummosis gumption gustation
  gutlessness guts gutsiness gymnosophy gynaecology gynecology gynecomastia gynophobia gyre habitability habitableness habitus
  hachure hadj haecceity haemangioma haematocele haematocoele haematocolpometra haematocolpos haematocytopenia haematocyturia haematology haematoma
  haematuria haemoglobinemia haemoglobinopathy haemoglobinuria haemophilia haemoptysis haemorrhage haemorrhoid haemosiderosis haemothorax hairiness hairlessness
  hairsplitting haj hajj haleness half-cock half-intensity hallucination hallucinosis hamartia hamartoma handedness handicap
  handiness handsomeness hang-up haphazardness haploidy hard-on hardihood hardiness hardness harelip harmfulness harmonic
  harmonics harmoniousness harshness hassidism hastiness hatefulness haughtiness hauteur hawkishness haycock hayrick haystack
  hazardousness haziness headache health healthfulness healthiness heartburn heartiness heartrot heathenism heatstroke heaves
  hebephrenia hebetude hedonism heebie-jeebies heedfulness heedlessness heft heftiness height heinousness hellenism hellfire
  helminthiasis helpfulness hemangioma hematocele hematocoele hematocolpometra hematocolpos hematocyst hematocytopenia hematocyturia hematology hematoma
  hematuria hemeralopia hemianopia hemianopsia hemicrania hemicycle hemiplegia hemochromatosis hemodynamics hemoglobinemia hemoglobinopathy hemoglobinuria
  hemophilia hemoptysis hemorrhage hemorrhoid hemosiderosis hemothorax hepatitis hepatocarcinoma hepatoma hepatomegaly heptagon herbarium
  hereditarianism hereness heresy hermaphrodism hermaphroditism hermeneutics hernia herniation heroism herpangia herpetology herrenvolk
  heterodoxy heterogeneity heterogeneousness heterology heteroploidy heterosis heterotaxy heterotroph heterozygosity heuristic hexagon hexagram
  hexahedron hiccough hiccup hickey hiddenness hideousness high-handedness high-mindedness high-spiritedness highlight highlighting highness
  hilliness hinayanism hindsight hirsuteness hirsutism histiocytosis histoincompatibility histology historicalness historicism hives hoariness
  hoarseness hodgepodge hoggishness holiness holism hollow-back hollowness holography holonymy holotype homelessness homeliness
  homeostasis homiletics homogeneity homogeneousness homogeny homology homomorphism homomorphy homonymy homophobia homozygosity honestness
  honorableness honourableness hoo-ha hoo-hah hoodooism hordeolum horizontality horniness horology horoscopy horridness horsemanship
  hospitableness hotness housecraft houyhnhnms hoydenism hubris hudood hudud hue huff hugger-mugger humaneness
  humanitarianism humanities humanness humdrum humidity humidness humorousness hump hunger hurriedness hurting hush
  huskiness hutzpah hyalinisation hyalinization hydatid hydatidosis hydramnios hydrarthrosis hydraulics hydremia hydrocele hydrocephalus
  hydrocephaly hydrodynamics hydrography hydrokinetics hydrology hydromancy hydronephrosis hydrophobia hydrophobicity hydrops hydrostatics hydrothorax
  hygiene hygienics hyperacidity hyperactivity hyperacusia hyperacusis hyperadrenalism hyperadrenocorticism hyperaemia hyperaldosteronism hyperbetalipoproteinemia hyperbilirubinemia
  hyperbola hyperboloid hypercalcaemia hypercalcemia hypercalcinuria hypercalciuria hypercapnia hypercarbia hypercellularity hypercholesteremia hypercholesterolemia hyperdactyly
  hyperemia hyperglycaemia hyperglycemia hypericism hyperkalemia hyperlipaemia hyperlipemia hyperlipidaemia hyperlipidemia hyperlipoidaemia hyperlipoidemia hyperlipoproteinemia
  hypermetropia hypermetropy hypermotility hypernatremia hypernymy hyperopia hyperparathyroidism hyperpiesia hyperpiesis hyperpigmentation hyperpituitarism hyperplasia
  hyperpyrexia hypersensitivity hypersomnia hypersplenism hypertension hyperthermia hyperthermy hyperthyroidism hypertonia hypertonicity hypertonus hypertrophy
  hypervitaminosis hypervolaemia hypervolemia hypesthesia hyphema hypnophobia hypnosis hypoadrenalism hypoadrenocorticism hypobetalipoproteinemia hypocalcaemia hypocalcemia
  hypocapnia hypocellularity hypochondria hypochondriasis hypocycloid hypoesthesia hypogammaglobulinemia hypoglycaemia hypoglycemia hypogonadism hypokalemia hypolipoproteinemia
  hyponatremia hyponymy hypoparathyroidism hypopigmentation hypoplasia hypoproteinemia hyposmia hypospadias hypotension hypotenuse hypothermia hypothetical
  hypothrombinemia hypothyroidism hypotonia hypotonicity hypotonus hypovitaminosis hypovolaemia hypovolemia hypoxia hysterics hysterocatalepsy ichthyology
  ichthyosis iciness iconoclasm iconology icosahedron icterus ictus iddm idea idealism ideality ideation
  identicalness identity ideology idiocy idiopathy idiosyncrasy ignobility ignobleness ignominiousness ignominy ignorance ignorantness
  ileitis ileus ilk ill-being ill-breeding illation illegality illegibility illegitimacy illiberality illicitness illiteracy
  illness illogic illogicality illogicalness illuminance illustriousness imagery imagination imaginativeness imbalance immaculateness immanence
  immanency immateriality immatureness immaturity immediacy immediateness immenseness immensity imminence imminency imminentness immobility
  immoderateness immoderation immotility immovability immovableness immunity immunoassay immunochemistry immunocompetence immunodeficiency immunofluorescence immunogenicity
  immunology immunopathology immunosuppression immurement immutability immutableness impaction impalpability impartiality impeachability impeccability impecuniousness
  impendence impendency impenetrability impenetrableness impenitence impenitency imperativeness imperceptibility imperfect imperfectibility imperfection imperfective
  imperfectness imperiousness imperishability imperishableness imperishingness impermanence impermanency impermeability impermeableness impermissibility imperviousness impetigo
  impetuosity impetuousness impiety impiousness impishness implausibility implausibleness implicitness impoliteness imponderable importance impossibility
  impossibleness impotence impotency impracticability impracticableness impracticality impreciseness imprecision impregnability impression impressiveness imprinting
  improbability improbableness improperness improvidence imprudence impuissance impulsiveness impunity impureness inability inaccessibility inaccuracy
  inaction inactiveness inadequacy inadequateness inadmissibility inadvertence inadvertency inadvisability inanimateness inanition inanity inapplicability
  inappositeness inappropriateness inaptitude inaptness inattention inattentiveness inaudibility inaudibleness inauspiciousness incalescence incapability incapableness
  incapacity incarceration incaution incautiousness incertitude incessancy incessantness inchoative incisiveness incisura incisure incivility
  inclemency inclementness incognizance incommodiousness incommutability incompatibility incompetence incompetency incompleteness incomprehensibility incomprehension incompressibility
  inconceivability inconceivableness inconclusiveness incongruity incongruousness inconsequence inconsiderateness inconsideration inconsistency inconspicuousness inconstancy incontrovertibility
  incontrovertibleness inconvenience inconvertibility incoordination incorporeality incorrectness incorruptibility incorruption incorruptness incredibility incredibleness incredulity
  inculpability inculpableness incurability incurableness incurvature indebtedness indecision indecisiveness indecorousness indefatigability indefatigableness indefiniteness
  indefinity independency indestructibility indeterminacy indeterminateness indetermination indicative indictability indigence indigenousness indigestibility indigestibleness
  indigestion indirectness indiscipline indiscreetness indispensability indispensableness indisposition indisputability indistinctness indistinguishability individualisation individualism
  individuality individualization individuation indolence indomitability indubitability induration industrialism industriousness inebriation inebriety ineffectiveness
  ineffectuality ineffectualness inefficaciousness inefficacy inefficiency inelasticity inelegance ineligibility ineluctability ineptitude ineptness inequality
  inequity inerrancy inertness inessentiality inevitability inevitableness inexactitude inexactness inexorability inexorableness inexpedience inexpediency
  inexpensiveness inexperience inexplicitness infallibility infamy infarct infarction infeasibility infelicity inference inferiority infertility
  infestation infidelity infiniteness infinitesimal infirmity inflammability inflexibility inflexibleness inflexion influenza informality informatics
  infrequency ingeniousness ingenuity ingenuousness inharmoniousness inherence inherency inhomogeneity inhospitableness inhumaneness injudiciousness injuriousness
  inkblot inkiness inkling inmarriage innateness innervation innocence innocency innovativeness innumerableness inopportuneness inordinateness
  inquisitiveness insalubriousness insalubrity insaneness insanity inscrutability insecureness insensibility insensitiveness insensitivity insentience insidiousness
  insightfulness insignificance insincerity insipidity insipidness insobriety insolubility insolvency insomnia instability instancy instantaneousness
  instantiation instinct instrumentalism insubstantiality insufficiency insularism insularity insurability insurrectionism intactness intangibility intangibleness
  integral integrality integrity intellection intelligibility intensity intensiveness intentionality intentness intercept interchangeability interchangeableness
  interconnectedness interdependence interdependency interest interestedness interestingness intermarriage intermittence intermittency internalisation internality internalization
  internationalism internationality interoception interoperability interpreting interrelatedness interrelation interrelationship intestacy intolerance intractability intractableness
  intrados intransigence intransigency intransitiveness intransitivity intravasation intrepidity intricacy intrigue introject introjection introspection
  introspectiveness intrusiveness intuition intuitionism inutility invalidism invalidity invalidness invaluableness invariability invariable invariableness
  invariance invariant inventiveness inverse invincibility invisibility invisibleness involuntariness invulnerability inwardness iridescence iridocyclitis
  iridokeratitis iridoncus iritis iron-gray iron-grey irrationality irreality irredentism irrelevance irrelevancy irreligion irreligiousness
  irreplaceableness irrepressibility irreproducibility irresistibility irresistibleness irresoluteness irresolution irresponsibility irresponsibleness irreversibility irridentism irritant
  ischaemia ischemia islamophobia ism ismailism isogon isomerism isometropia isomorphism isomorphy isostasy isotropy
  itchiness itching iterative jacobinism jactation jaggedness jansenism jaundice jauntiness jejuneness jejunitis jejunity
  jejunoileitis jeopardy jerkiness jesuitism jesuitry jitters jnd jobbery jocoseness judaica judging judicatory
  judiciousness juiciness jurisprudence justness juvenility kala-azar kalemia kaliuresis kaluresis keloid kelter ken
  keratalgia keratectasia keratitis keratoacanthoma keratocele keratoconjunctivitis keratoconus keratoderma keratodermia keratoiritis keratomalacia keratomycosis
  keratonosis keratonosus keratoscleritis keratosis kerfuffle kerion kernicterus ketoacidosis ketoaciduria ketonemia ketonuria ketosis
  keynesianism kibe kilter kinaesthesia kinaesthesis kinanesthesia kind kindliness kinematics kinesiology kinesthesia kinesthesis
  kinesthetics kinetics kinetosis kingship kinship kleptomania kludge knack knife-edge knightliness knock-knee knottiness
  know-how knowing knowingness knowledge knowledgeability knowledgeableness kraurosis krishnaism kuru kwashiorkor kyphosis laboriousness
  labyrinthitis lack lactosuria ladylikeness lagophthalmos laity lamaism lamarckism lambdacism lambency lameness laminitis
  lankiness laparocele laputa larcenous largeness laryngitis laryngopharyngitis laryngospasm laryngostenosis laryngotracheobronchitis lastingness lateness
  lateralisation laterality lateralization laudability laudableness lawfulness lawlessness laxity laxness lazuline lcm leakiness
  leanness learnedness learning left-handedness leftism leftover legalism legality legerity legibility legitimacy legs
  leiomyoma leiomyosarcoma leishmaniasis leishmaniosis leisureliness length lengthiness leninism lenity lepidophobia lepidopterology lepidoptery
  leprosy leptomeningitis leptospirosis leresis lesion lethality lethargy letters leucaemia leucocytosis leucoma leucopenia
  leukaemia leukemia leukocytosis leukoderma leukoencephalitis leukoma leukopenia level levirate lewdness lexicology lexicostatistics
  lexis lgv liability liberalism liberality liberalness libertarianism liberty licitness life life-style lifelessness
  lifestyle light-mindedness lightheadedness lightlessness likelihood likeliness lilliput lilt limbo limen limiting limitlessness
  limnology limpidity limping limpness linearity linemen linguistics lipaemia lipemia lipidaemia lipidemia lipidosis
  lipochondrodystrophy lipoidaemia lipoidemia lipoma lipomatosis liposarcoma liquidity liquidness lisp lissomeness listeriosis lit
  literacy literalism literalness litheness lithiasis lithology lithomancy litigiousness littleness liturgics liturgiology livedo
  liveness lividness loathsomeness lobularity lockjaw locoism loftiness logagraphia logginess logic logicality logicalness
  logicism loginess logjam logomania logorrhea lonesomeness long-sufferance long-suffering longanimity longevity longness longsightedness
  looseness lopsidedness loquaciousness loquacity lordliness lordosis lordship lore lotusland loudness lousiness loveliness
  loving-kindness lowliness ltm lucidity lucidness luckiness lucrativeness lues lugubriousness lukewarmness lumbago luminance
  luminosity luminousness lung-power lupus lusciousness lushness luster lusterlessness lustiness lustre lustrelessness lutheranism
  luxuriance luxuriousness luxury lycanthropy lying-in lymphadenitis lymphadenoma lymphadenopathy lymphangiectasia lymphangiectasis lymphangioma lymphangitis
  lymphedema lymphocytopenia lymphocytosis lymphogranuloma lymphoma lymphopenia lymphuria lyricality lyricism lysinemia lysogenicity lysogeny
  lyssa m-theory macguffin machiavellianism machination machismo macrencephaly macrobiotics macrocephaly macrocytosis macroeconomics macroglossia
  magenta magnanimity magnanimousness magnetics magnetohydrodynamics magnificence magnitude mahayanism mahdism maidenliness maidism mainstream
  majesty malacia malacology maladjustment maladroitness malady malaise malaria maleness malevolency malignance malignancy
  malleability malnourishment malnutrition malocclusion malodor malodorousness malodour malposition malthusianism mammalogy mammon manageability
  manageableness mandaeanism mandeanism maneuverability manfulness mange manginess mania manichaeanism manichaeism manipulability manliness
  manner manners manoeuvrability maoism marasmus marbleisation marbleising marbleization marbleizing marcionism marginality marksmanship
  marriageability marxism marxism-leninism masculinity masses massiveness mastalgia mastitis mastoiditis mastopathy materialism materiality
  maternity math mathematics maths matriarchate matriarchy matrilineage matsyendra matt matter matureness mauve
  mayas mayidism mazdaism mazopathy mbd mbundu mcguffin meagerness meagreness meaningfulness meanness measles
  measurability meddlesomeness mediacy median mediateness meditation meditativeness megacardia megacephaly megalocardia megalocephaly megalohepatia
  megalomania megrim megrims melagra melancholia melange melanism melanoderma melanoma melanosis melasma meliorism
  melodiousness meme memento memorability memorisation memorization memory mendacity mendelianism mendelism mendicity meningioma
  meningism meningitis meningocele meningoencephalitis mennonitism mentalism mentality mentation meq meralgia merchantability meretriciousness
  merit meritocracy meritoriousness meromelia meronymy merriness mesalliance mesomorphy mesothelioma messiness metacenter metacentre
  metacyesis metadata metaknowledge metallurgy metamathematics metamorphopsia metaphysics metarule metastability methodicalness methodism methodology
  meticulosity meticulousness metralgia metrics metritis metrology metroptosis metrorrhagia mettle mettlesomeness miasm miasma
  microbiology microbrachia microcephalus microcephaly microcosm microcytosis microeconomics microelectronics micropaleontology midgard midline midplane
  mien miff mightiness migraine milage mildness miliaria milieu militance militancy militarism millenarianism
  millenarism millenniumism milliequivalent mimamsa mind mind-set mindfulness mindlessness mindset mineralogy minginess mingle-mangle
  minuteness minutia misalignment misalliance misapprehension miscellanea misconception miserableness miserliness mishmash mismatch misplacement
  misshapenness mistiness mistrust mithraicism mithraism mittelschmerz mixology mnemonics mobility modality mode moderateness
  moderationism moderatism modernity modernness modestness modesty modishness mohammedanism moistness moisture mojo molality
  molarity moldiness molluscum momentousness momentum monandry monarchism monasticism monetarism money-spinner mongolianism mongolism
  moniliasis monism mono monochromacy monochromasy monochromatism monochromia monocytosis monogamousness monogamy monogyny monomania
  mononeuropathy mononucleosis monophysitism monoplegia monopoly monopsony monorchidism monorchism monosemy monosomy monotheism monothelitism
  monotony mooneye moorish mopes morale morality morals morbidity morbidness morbilli mordacity mores
  mormonism moronity morphea morphology morphophonemics morphophysiology mosaicism motherhood motherliness motionlessness motivator motivity
  motorcade mottle movability movableness moxie muchness muckheap muckhill mucopolysaccharidosis mucoviscidosis muddiness muddle
  mugginess muhammadanism muliebrity mulishness multicollinearity multiculturalism multifariousness multinomial multiplicity multitudinousness multivalence multivalency
  mumps mumpsimus mundaneness mundanity munificence murk murkiness murrain muscularity mushiness musicality musicalness
  musicianship musicology musing muskiness musophobia muss mussiness mustiness mutability mutableness muteness mutism
  mutualism mutuality mutualness myalgia myasthenia mycology mycosis myelatelia myelitis myelofibrosis myeloma myelomeningocele
  myiasis myocardiopathy myocarditis myoclonus myodynia myoglobinuria myology myoma myometritis myopathy myopia myosarcoma
  myositis myotonia mysophobia mysticism mystique mythology myxedema myxoedema myxoma myxomatosis naiveness naivete
  naivety nakedness namelessness nanism nanocephaly nanophthalmos nanotechnology narcism narcissism narcolepsy narcosis narrow-mindedness
  narrowness nasality nastiness nationhood nativeness natriuresis nattiness naturalness naughtiness naupathia nauseatingness navel-gazing
  navigability naziism nazism nbe nbw nearness nearsightedness neatness nebe nebn nec necromancy
  necromania necrophilia necrophilism neediness nefariousness negativeness negativism negativity neglectfulness negritude neighborliness neighbourliness
  nemesis neo-darwinism neo-lamarckism neoclassicism neoconservatism neoliberalism neonatology neophobia neoplasm neoplatonism neoteny neotony
  nephology nephralgia nephritis nephroangiosclerosis nephroblastoma nephrocalcinosis nephrolithiasis nephrology nephropathy nephroptosia nephroptosis nephrosclerosis
  nephrosis nervelessness nerves nescience nestorianism netherworld neuralgia neuralgy neurasthenia neurilemoma neurinoma neuritis
  neuroanatomy neurobiology neuroblastoma neurodermatitis neuroepithelioma neuroethics neurofibroma neurofibromatosis neurolinguistics neurology neuroma neuropathy
  neurophysiology neuropsychiatry neuropsychology neurosarcoma neuroscience neurosis neurosyphilis neuroticism neutropenia nevus newness newsworthiness
  nexus ngu niceness niddm niff niggardliness niggardness night-sight nightmare nihilism nihility nimbleness
  nimiety ninetieth nitty-gritty nlp nne nnw no-goal noble-mindedness nobleness noddle noesis noiselessness
  noisomeness noli-me-tangere noma nominalism non-discrimination non-issue nonabsorbency nonagon nonbeing nonchalance nonequivalence nonexistence
  nonindulgence nonoccurrence nonpartisanship nonuniformity norm normalcy normothermia northeastward northernness northward northwestward nosebleed
  nosiness nosology noticeability noticeableness notion notoriety noumenon nous nowness noxiousness nrem nsu
  nubbiness nubble nucleonics nudeness nudity numbness numeracy numerology numerosity numerousness nutritiousness nutritiveness
  nwbn nwbw nyctalopia nyctophobia nympholepsy oarsmanship obduracy obesity obiism objectionableness objectiveness objectivity
  oblateness obligingness obliqueness obliquity oblivion obliviousness oblong oblongness obnoxiousness obscureness obscurity obsequiousness
  obsession obsessiveness obsessivity obsoleteness obstetrics obstinacy obstinance obstipation obstreperousness obtrusiveness obtuseness obviousness
  occasions occidentalism occultism oceanography oceanology ochronosis octagon octahedron octavo oddments oddness odds
  odiousness odontalgia odontology odor odour odynophagia oedema oenology oesophagitis oestrus off-white offensiveness
  officiousness oiliness old-fashionedness oldness oleaginousness olfaction oligodactyly oligodontia oligopoly oligospermia olive-green ology
  omnipotence omnipresence omniscience omnium-gatherum omphalocele omphaloskepsis onchocerciasis oncology one-dimensionality oneirism oneiromancy oneness
  onerousness onomancy onomastics onomatomania ontology onus onycholysis onychosis oology oomph oophoritis opalescence
  opaqueness openhandedness openness operand operationalism operoseness ophidism ophthalmia ophthalmitis ophthalmology ophthalmoplegia opisthorchiasis
  opisthotonos opportuneness opportunism opportunity oppositeness opprobrium optative optics opulence orangeness orchidalgia orchitis
  orderliness ordinariness ordinate organicism organism organon orientalism originalism originality orleanism orneriness ornithology
  ornithosis orography orology orphanhood orthochorea orthodontia orthodontics orthodonture orthodoxy orthogonality orthopaedics orthopedics
  orthopnea oscheocele oscheocoele osteitis ostentatiousness osteoarthritis osteoblastoma osteochondroma osteodystrophy osteology osteoma osteomalacia
  osteomyelitis osteopetrosis osteoporosis osteosarcoma osteosclerosis otalgia otherness otherworld otherworldliness otitis otolaryngology otology
  otorhinolaryngology otorrhea otosclerosis outlandishness outlawry outrageousness outsize outspokenness outwardness oval ovaritis over-crowding
  overabundance overanxiety overbearingness overbite overconfidence overcredulity overemphasis overgrowth overmuch overmuchness overplus overpopulation
  overrating overreckoning oversupply overtolerance overweight ovimbundu ovoid oxycephaly oxyopia ozaena ozena pachycheilia
  pachyderma pacificism pacifism paediatrics paganism painstakingness palaeoanthropology palaeobiology palaeobotany palaeoclimatology palaeodendrology palaeoecology
  palaeoethnography palaeogeography palaeogeology palaeology palaeontology palaeopathology palaeornithology palaeozoology palaetiology palatability palatableness paleness
  paleoanthropology paleobiology paleobotany paleoclimatology paleodendrology paleoecology paleoethnography paleogeography paleogeology paleography paleology paleomammalogy
  paleontology paleopathology paleornithology paleozoology paletiology palilalia pallidity pallidness pallor palmature palmistry palpability
  palpitation palsy paltriness pancarditis pancreatitis pancytopenia pandemonium panencephalitis panoply pansinusitis pantheism papilledema
  papilloma papule papulovesicle parabola paraboloid paracosm paraesthesia parallelepiped parallelepipedon parallelism parallelogram parallelopiped
  parallelopipedon paralogism paralysis parametritis paramnesia paramountcy paranoia paraparesis paraphrenia paraplegia parasitaemia parasitemia
  parasitism paratyphoid parenthood paresis paresthesia parkinsonism parochialism paronychia parosamia parotitis paroxysm parseeism
  parsiism parsimoniousness parsimony partialness particularism particularity partisanship parturiency passiveness passivism passivity pastel
  pasteurellosis pastness patchiness patency paternalism pathology patness patriarchy patrilineage patriotism paucity paunchiness
  pauperism payable paygrade pct peaceableness pedagogics pediatrics pediculosis pedology pelagianism peliosis pellagra
  pellucidity pellucidness pelting pemphigus penetrability pennilessness penny-pinching penology pentacle pentagon pentagram pentahedron
  pentangle pentecostalism penumbra penuriousness penury pep pepperiness peppiness peradventure percent percentile percept
  perceptibility perception perdition perdurability perfectibility perfectionism perfective perfidiousness periarteritis pericarditis pericementoclasia perilousness
  perimeter perinatology periodicity periodontia periodontics periodontitis peripateticism periphery perishability perishableness peritonitis perleche
  permanence permanency permeability permeableness permissibility permissiveness permutability permutableness perniciousness pernio perpendicularity perpetuity
  perplexity persistency persona personableness personhood perspective perspicaciousness perspicacity perspicuity perspicuousness persuasiveness pertinacity
  pertinence pertinency pertness pertussis pervasiveness perverseness perversity perviousness pestilence pestis petechia petite
  petiteness petitio petrology pettiness pettishness phaeochromocytoma phalacrosis phalangitis phaneromania phantasmagoria pharmaceutics pharmacogenetics
  pharmacokinetics pharmacology pharyngitis phenomenology phenotype phenylketonuria pheochromocytoma philistinism philology philosophy phimosis phlebitis
  phlebothrombosis phlebotomus phobia phobophobia phocomelia phonemics phonetics phonology phonophobia photalgia photochemistry photophobia
  photoretinitis photosensitivity phrenitis phrenology phthisis phycology phycomycosis physicalism physicality physicalness physics physiography
  physiology phytochemistry phytology pianissimo picturesqueness pid pietism piety pigeonholing piggishness pigheadedness pilosity
  pimple pinealoma pinkeye pinkness pinkroot piousness piquance piquancy piquantness pityriasis pizzaz pizzazz
  pkd pku plagiocephaly plainness planeness plangency plasmacytoma plasticity platonism plausibility plausibleness pleasingness
  plenitude plenteousness plentifulness plentitude plethora pleuralgia pleurisy pleurodynia pleuropneumonia pliability pliancy pliantness
  pluckiness plumbism plumpness pluperfect pluralisation pluralization pms pneumatics pneumoconiosis pneumocytosis pneumonia pneumonitis
  pneumonoconiosis pneumothorax pock pockmark podalgia podiatry poenology poetics poignance poignancy pointedness pointlessness
  polarity polemics polio poliomyelitis poliosis politesse pollinosis poltroonery polyandry polyarteritis polycythemia polydactyly
  polydipsia polygamy polygon polygyny polyhedron polymyositis polyneuritis polynomial polyploidy polypus polysemy polysomy
  polytheism polyuria polyvalence polyvalency pomology pomposity pompousness ponderosity ponderousness pong poorness popularity
  populism porosity porousness porphyria portability portraying positiveness positivism positivity posology possessiveness possibility
  possibleness post-maturity post-menopause posteriority posterity posthitis posture posturing potence potency potentiality pother
  potomania poverty powderiness powerfulness powerlessness pox practicability practicableness practicality pragmatics pragmatism praiseworthiness
  praisworthiness prankishness pre-eclampsia pre-emption prearrangement precariousness preciosity preciousness precipitance precipitancy precipitateness precipitousness
  preciseness precision precociousness precocity preconception predestinarianism predicament predictability predisposition predominance predomination preeclampsia
  preeminence preemption preexistence prefiguration preformation pregnancy prejudgement prejudgment prejudice prematureness prematurity premeditation
  preordination preparedness preponderance prepossession prepotency prerequisite prerogative presbyopia presbyterianism prescience prescriptivism presentism
  presentness prestige prestigiousness presumption presumptuousness presupposition pretentiousness preterit preterite pretermission prettiness prevalence
  prevision priapism pricelessness pricing prickliness prickling priestcraft priggishness primacy primality primatology primitiveness
  primness principle priority prismatoid prismoid privacy privateness privilege probabilism probability probity proclivity
  proctalgia proctitis proctocele proctology prodroma prodrome productiveness productivity profaneness professionalism proficiency profitability
  profitableness profoundness profundity profuseness profusion progeria prognathism progressiveness progressivism progressivity prolapse prolapsus
  prolificacy prominence promptitude promptness proneness properness propinquity propitiousness proportionality proportionateness propriety proprioception
  prosaicness prosiness prosperity prospicience prostatitis prosthetics prosthodontia prosthodontics protanopia proteinuria proteomics protestantism
  protoanthropology protoarchaeology protoarcheology protohistory protology prototype protozoology protuberance provability provincialism prowess proxemics
  prudence prudery prudishness prurigo pruritus prying psammoma psephology pseudocyesis pseudohallucination pseudohermaphroditism pseudorubella
  pseudoscience pseudosmallpox pseudovariola psittacosis psoriasis psychiatry psychodynamics psycholinguistics psychology psychometrics psychometrika psychometry
  psychoneurosis psychonomics psychopathology psychopathy psychopharmacology psychophysics psychophysiology psychosexuality psychosis psychotherapeutics pteridology ptosis
  ptsd puce pucker puckishness pudginess puerility puffiness pugnacity puissance pulchritude pulpiness punctiliousness
  punctuality puniness pureness purgatory puritanism purity purpleness purplish-red purpose purposefulness purposelessness purpura
  purulency purview puseyism pushiness pusillanimity pusillanimousness pustule putrescence putridity putridness puzzlement pyaemia
  pycnodysostosis pycnosis pyelitis pyelonephritis pyemia pyknosis pyorrhea pyorrhoea pyre pyrexia pyromancy pyromania
  pyrophobia pyrosis pyuria qabbala qabbalah qcd qed quadrantanopia quadrate quadratics quadric quadrilateral
  quadriplegia quadrivium quadruple quaintness quakerism quality quandary quantic quantifiability quantity quantum quarrelsomeness
  quartan quartile quarto quasiparticle queasiness querulousness quick-wittedness quickness quietism quietus quinsy quintuple
  quirkiness quixotism quodlibet quotability rabidity rabidness rabies rachischisis rachitis raciness radiancy radicalism
  radiculitis radiobiology radiochemistry radioimmunoassay radioprotection radiosensitivity raggedness rainforest raininess raiu raj rajanya
  rakishness rancidity rancidness randomness ranking rankness ranula rapaciousness rapidity rapidness rapport rapture
  raptus rareness rash rashness rastafarianism ratability rateability ratio rationale rationalism rationality rationalness
  raunch ravenousness rawness re-echo re-experiencing reactionism reactivity readability readership readiness realism reality
  realness realpolitik reappraisal reasonableness reasoning reassessment recalcitrance recalcitrancy recency recentness receptiveness receptivity
  recession reciprocality recklessness reclusiveness recollection reconditeness rectangle rectangularity rectitude rectocele recursion red-blindness
  redness redolence reductio reductionism redundance reek reevaluation reflectiveness reflexiveness reflexivity reformism refractiveness
  refractivity refractoriness refulgence refulgency refurbishment regimen regularity reincarnationism reinforcer relatedness relations relationship
  relativism relativity relentlessness relevance relevancy reliability reliableness reliance religionism religiosity religiousism religiousness
  reliving reluctivity remembering reminiscence remissness remoteness remuda renown repertoire replaceability reprehensibility reprobation
  reproducibility republicanism repulsiveness reputability reputation repute requisiteness resemblance residuum resoluteness resolving resourcefulness
  respect respectability respectfulness resplendence resplendency responsibleness responsiveness restfulness restrictiveness retentiveness retentivity rethink
  reticence retinitis retinoblastoma retinopathy retro retrospect retrospective retrovision revaluation reverberance reverie reversibility
  revery revisionism revivalism revolutionism rhabdomancy rhabdomyoma rhabdomyosarcoma rhabdosarcoma rhagades rheology rheumatism rheumatology
  rhinitis rhinolaryngology rhinopathy rhinophyma rhinorrhea rhinosporidiosis rhinostenosis rhinotracheitis rhomb rhombohedron rhombus rhythmicity
  richness rick ricketiness rickets rickettsialpox rickettsiosis right-handedness righteousness rightfulness rightism rightness rigidity
  rigidness rigor rigorousness rigour rigourousness rinderpest ringworm rioting ripeness risc risibility riskiness
  risklessness roadworthiness robotics robustness rocketry rockiness rococo rolypoliness romanesque romanism romanticism roominess
  roots ropiness rosacea roseola rosicrucianism rosiness rote rottenness rotundness roughness roundedness rowdiness
  rowdyism rubella rubeola rubor ruddiness rudeness ruggedness rum-blossom runniness runtiness rurality ruritania
  rusticity rustiness s-shape saccharinity sacerdotalism sacredness sacrilegiousness safeness sagaciousness sagacity saintliness salaah
  salaat salability salableness salaciousness salacity salafism salah salat salesmanship salience saliency salinity
  sallowness salmonellosis salpingitis salubriousness salubrity sameness sanctimoniousness sanctimony sanctitude sanctity sandiness saneness
  sang-froid sanguine sanitariness sanity sapidity sapidness sapience sapraemia sapremia sarcoidosis sarcoma sars
  satanism satanophobia satiety satisfactoriness satori saturnism sauciness savageness savoir-faire savoriness savorlessness savour
  savourlessness savvy sawm sbe sbw scabies scalability scalar scale scaliness scandalousness scantiness
  scantness scaphocephaly scar scarceness scarcity scarlatina scarlet scent scepticism schema schemozzle scheol
  schistorrhachis schistosomiasis schizoid schizophrenia schizothymia schmaltz schmalz schmear schmeer scholasticism sciatica scid
  science sciolism scleredema scleritis scleroderma sclerosis scoliosis scorbutus scorch scotch scotoma scours
  scrapie scrappiness scratchiness scrawniness scrofula scrubbiness scruples scrupulousness scurvy seamanship seasickness seasonableness
  seaward seaworthiness sebe seborrhea sebs secant secessionism secrecy secretiveness sectarianism sectionalism secularism
  secureness sedateness sedulity sedulousness seediness seeing seemliness segregationism seismology selectivity selenology self-absorption
  self-assertiveness self-assurance self-awareness self-centeredness self-command self-concern self-confidence self-contemplation self-criticism self-cultivation self-deceit self-deception
  self-determination self-direction self-education self-examination self-government self-hypnosis self-interest self-knowledge self-possession self-regard self-reliance self-respect
  self-restraint self-rule self-seeking self-sufficiency self-will self-worth selfishness selfsameness selva semantics semasiology semicircle
  semicoma semiconsciousness semidarkness semidiameter semifluidity seminoma semiology semiotics semitrance semitransparency sempiternity seniority
  senselessness sensibleness sentience sentiency separability separateness sepsis septicaemia septicemia sequela sereness serfdom
  serfhood serious-mindedness serology serviceability serviceableness servility servitude seventeenth seventieth severeness severity sexlessness
  sexuality shadiness shadowiness shagginess shahadah shakeout shakiness shallowness shamanism shamefulness shamelessness shapelessness
  shapeliness sharia shariah sharp-sightedness sharpness shebang sheen shemozzle shf shiftiness shiftlessness shigellosis
  shiism shingles shingon shininess shintoism shirtsleeves shivering shmaltz shmear shoddiness shoes shortage
  shortcoming shortfall shortness shortsightedness showiness showmanship shrewdness shrewishness shrillness shudra shuteye sialadenitis
  sickeningness sickness sideropenia siderosis sids sigeh sightedness sightlessness signage signal-to-noise sikhism silence
  silicosis silkiness silliness silviculture similarity simmpleness simpleness simplicity simultaneity simultaneousness sine sinfulness
  singe single-mindedness singleness singularity singultus sinistrality sinlessness sinology sinuosity sinuousness sinusitis siriasis
  sissiness situation sizeableness skepticism sketchiness skewness skill skillfulness skinniness skittishness sky-blue slackness
  slagheap slanginess slant slatternliness sle sleaze sleaziness sleekness sleepiness sleeplessness sleight slenderness
  slightness sliminess slimness slipperiness sloppiness slothfulness slovenliness slow-wittedness slowing slowness slub sluggishness
  slumber sluttishness slyness smallness smallpox smarminess smarting smartness smell smithereens smog smogginess
  smuttiness snakebite snappishness sneakiness sneeze sneezing snit snobbery snobbishness snobbism snoopiness snootiness
  snow-blindness snowblindness snuff-color snuff-colour snugness soapiness soberness sobriety sociability sociableness socialism sociality
  sociobiology sociolinguistics sociology sociometry sodoku softness sogginess solarisation solarization soldiership solemness solferino
  solidarity solidity solidness solipsism solitariness solubleness solvability solvency somaesthesia somaesthesis somataesthesis somatesthesia
  somatosense somatotype somesthesia somesthesis somnolence songfulness sonority sonorousness sooth soothsaying sootiness sophism
  sophistication sophistry sopor sorcery sordidness sorriness soteriology sottishness soul-searching soundlessness soundness soupiness
  sourness southeastward southernness southward southwestward sovereignty sovietism space-time spaciousness spareness sparseness sparsity
  spasticity spatiality spavin specialness species specificity speciousness speckle speculativeness speechlessness speed-reading speediness
  spf sphericalness sphericity spheroid spherule spicery spiciness spiff spinal spinelessness spininess spinnability
  spinnbarkeit spinney spinsterhood spiritedness spiritism spiritlessness spiritualism splashiness splendor splendour splenitis splenomegaly
  splodge splotch spondylarthritis spondylitis spondylolisthesis sponginess spongioblastoma spontaneity spontaneousness sporotrichosis sportiveness sportsmanship
  spotlessness spots sprachgefuhl sprain sprawling sprightliness springiness spruceness sprue spuriousness squalidness squalor
  squareness squatness squattiness squeamishness squeezability sse sspe ssw stability stableness stagecraft staggers
  staginess stagnancy stagnation staidness stainability staleness stalwartness stamina stance standoffishness standpoint stardom
  stardust starkness stasis statecraft stateliness statesmanship statics stationariness statistic statistics statuary stature
  status staunchness steadfastness steadiness stealthiness steaminess steatocystoma steatopygia steatorrhea steepness stemmatics stemmatology
  stench stenosis steprelationship stereoscopy stereotype sterileness sterility sternness sternutation stickiness stiffness stigmata
  stigmatism stillness stimulus sting stinginess stinging stink stinkiness stm stochasticity stodginess stoichiometry
  stoicism stolidness stomachache stomatitis stoutheartedness stoutness strabismus straggle straightforwardness straightness strangeness strangles
  strategics strategy stratigraphy streak strength strenuosity strenuousness stretchability stretchiness stria striation strictness
  stridence stridency stridor strikingness stringency structuralism struma stubbiness stubbornness studiousness stuffiness stuntedness
  sturdiness stutter stye stylemark stylishness stymie stymy stypsis suaveness suavity sub-interval subclass
  subconscious subconsciousness subduedness subfamily subfigure subgenus subgroup subjectiveness subjectivism subjectivity subjunctive subkingdom
  sublimity submissiveness subnormality suborder subordinateness subordination subpart subphylum subpopulation subsequentness subservience subservientness
  subset subsidiarity subspace subspecies substantiality substantialness substitutability subsystem subtotal subversiveness succedaneum successfulness
  successiveness succulence succulency suddenness sudra sufferance suffrage suffragism sufism sugariness suggestibility suitability
  suitableness sumerology summoning sumptuosity sumptuousness sunburn sunniness sunstroke suntan superabundance superciliousness superclass
  superego superfamily superficiality superfluity superfund superinfection superiority supernaturalism supernaturalness superorder superordination superpatriotism
  superphylum superstition supersymmetry suppleness supposal suprainfection supremacism supremacy sureness surliness surplus surplusage
  surprisingness susceptibility susceptibleness suspicion suspiciousness sustainability svoboda swad swank swarthiness swashbuckling swbs
  swbw sweetness swiftness swirl swither sword-cut swordsmanship sycophancy syllogism symbiosis symbology symmetricalness
  sympatry synaesthesia synchroneity synchronicity synchronism synchrony syndactylism syndactyly syndrome synechia synesthesia synonymity
  synonymousness synonymy synovitis synset syntax syph syphilis systematics tabes tableau taboo tabu
  tachycardia taciturnity tackiness tact tactfulness tactic tactics tactility tactlessness taint talentlessness talipes
  talkativeness tallness tameness tamponade tamponage tan tangent tangibility tangibleness tanginess tantrum taphephobia
  tarantism tardiness tarnish tarsitis tartarus tartness tastefulness tastelessness tastiness tat taupe tautness
  tawdriness tawniness tax-increase taxability taxidermy taxon tay-sachs technicality technicolor technique tectonics tediousness
  teemingness teleology telerobotics telescopy temerity temperature tempestuousness template templet temporariness temptingness tenability
  tenableness tenaciousness tenacity tenantry tendentiousness tendinitis tendonitis tendosynovitis tenesmus tenonitis tenosynovitis tenseness
  tension tensity tenuity tepidity tepidness teratology teratoma terribleness tesseract tetanilla tetany tetartanopia
  tetragon tetrahedron texture thalassaemia thalassemia thanatology thanatophobia thatcherism theanthropism theatricality theism theodicy
  theogony theorisation theorization theory theosophism theosophy therapeutics theravada thereness thermalgesia thermionics thermochemistry
  thermodynamics thermostatics thicket thievishness thing-in-itself thinking thinness third-dimensionality thirst thirstiness thirteenth thirtieth
  thomism thorniness thoroughness thought thought-image thoughtfulness thoughtlessness thraldom thralldom three-dimensionality threescore thriftiness
  thriftlessness throe thrombasthenia thrombocytopenia thrombocytosis thromboembolism thrombopenia thrombophlebitis thrombosis thrombus throttlehold throw-weight
  thyroiditis thyromegaly thyrotoxicosis tia tic tidiness tightfistedness tightness timbre timelessness timeliness tinea
  tingling tininess tinnitus tint tipsiness tiredness tirelessness tiresomeness titer titre tizzy to-do
  tocology toilsomeness tomboyishness tonicity tonsillitis tonus toothache toothsomeness topicality topognosia topognosis topography
  topology topos topsy-turvydom topsy-turvyness toroid torpidity torpidness torpor torridity torticollis tortuosity tortuousness
  totalism totemism totipotence totipotency toughness toxaemia toxemia toxicology toxoplasmosis tracheitis tracheobronchitis trachoma
  tractability tractableness tractarianism tradecraft tradition traditionality trait traitorousness trance transcendence transcendency transcendentalism
  transferability transience transiency transitiveness transitivity transitoriness translucence translucency transmutability transparentness transposability transsexualism
  trapezohedron trashiness trauma traumatology traumatophobia treble trembles trenchancy triangularity tribalism tribology trichiniasis
  trichinosis trichomoniasis trichotillomania trichotomy trichromacy trichuriasis trickiness trig trigonometry trilateral trilogy trimness
  trinitarianism trinketry triplicity triskaidekaphobia trismus trisomy tritanopia triteness tritheism trivium trombiculiasis trophobiosis
  troponomy troponymy trotskyism troublesomeness truce truculence truculency trueness trustfulness trustiness trustingness trustworthiness
  truthfulness tss tubbiness tuberculosis tularaemia tularemia tumescence tumidity tumidness tumor tumour tumultuousness
  tunefulness turbidity turbidness turgor turn-on tussock tweediness twenty-twenty twitching two-dimensionality tympanites tympanitis
  typhoid typhus typicality tyrosinemia ubiety ubiquitousness ubiquity ufo ugliness uhf ulalgia ulatrophia
  ulcer ulemorrhagia ulitis ulteriority ultimacy ultimateness ultramontanism ultranationalism umbra unacceptability unacceptableness unadaptability
  unaffectedness unalterability unambiguity unanimity unappetisingness unappetizingness unapproachability unassumingness unattainableness unattractiveness unavailability unavoidability
  unawareness unbalance unbecomingness unbelief unboundedness unbreakableness unceremoniousness uncertainness uncertainty unchangeability unchangeableness unchangingness
  uncleanliness uncleanness unclearness uncloudedness uncommonness uncommunicativeness uncongeniality unconnectedness unconscientiousness unconsciousness unconstraint unconventionality
  uncouthness uncreativeness unctuousness uncus undecagon undependability undependableness underbrush underestimate underestimation underevaluation undergrowth
  undernourishment underrating underreckoning understandability undervaluation underwood undesirability undiscipline undress undutifulness unease unemployment
  unenlightenment unequivocalness unevenness unexchangeability unexpectedness unfaithfulness unfamiliarity unfavorableness unfavourableness unfeasibility unfeelingness unfitness
  ungainliness ungodliness ungracefulness ungraciousness unhealthfulness unhealthiness unhelpfulness unholiness unhurriedness uniformity uniformness unilateralism
  unimportance uninsurability uninterestingness uniqueness unitarianism universalism universality unjustness unkemptness unkindness unknowing unknowingness
  unlawfulness unlikelihood unlikeliness unlikeness unmalleability unmanageableness unmanliness unmercifulness unmindfulness unnaturalness unneighborliness unnoticeableness
  unobtrusiveness unoriginality unorthodoxy unpalatability unpalatableness unperceptiveness unpermissiveness unpersuasiveness unpleasingness unpointedness unpopularity unpredictability
  unpretentiousness unproductiveness unprofitability unprofitableness unpropitiousness unprotectedness unquestionability unquestionableness unrealism unreality unreason unregularity
  unrelatedness unreliability unreliableness unrespectability unresponsiveness unrestraint unrighteousness unruliness unsanctification unsanitariness unsatisfactoriness unsavoriness
  unscrupulousness unseasonableness unseemliness unselfconsciousness unsightliness unsimilarity unskillfulness unsociability unsociableness unsolvability unsoundness unstableness
  unsteadiness unsuitability unsuitableness unsusceptibility unthoughtfulness untidiness untimeliness untrustiness untrustworthiness untruthfulness untypicality unusefulness
  unusualness unvariedness unwariness unwellness unwholesomeness unwieldiness unwillingness unwiseness unworthiness unyieldingness up-tick up-to-dateness
  uppishness uppityness uprightness uraemia uranology urarthritis uratemia uraturia urbanity uremia ureteritis ureterocele
  ureterostenosis urethritis urethrocele urgency uricaciduria urocele urodynia urology uropathy urticaria urtication usability
  usableness useableness usefulness uselessness usualness usufruct utilitarianism utmost utopianism uttermost utterness uveitis
  uvulitis uxoriousness vaccina vaccinia vacuolation vacuolisation vacuolization vacuousness vaginitis vaginocele vagrancy vagueness
  vainglory vaisya valence valetudinarianism valgus valhalla valiance valiancy validity validness valor valorousness
  valour valuableness value-system valuelessness values valvulitis vapidity vapidness vaporousness vapors vapourousness vapours
  variability variableness variate varicella varicocele varicosis varicosity variedness variety variola varix varna
  varus vascularity vasculitis vasovesiculitis vassalage vastness vaticination vedanta vedism vehemence vellication venality
  venerability venerableness ventriloquism ventriloquy venturesomeness veracity verdancy verisimilitude verity vermilion vernation verruca
  versatility verticality verticalness verticil verticilliosis vertigo vertu verve vesicopapule vesiculitis vhf viability
  vibe vibrancy viciousness victoriana viewers vigilance vigor vigour vileness villainage villainousness villoma
  vim vinegariness vinegarishness viraemia viremia virginity viridity virilism virility virology virtue virtuosity
  virtuousness virulence virulency viscidity viscidness viscosity viscousness vishnuism visibility visibleness vision vista
  visualisation visualization vitalisation vitalism vitalization vitalness vitiligo vivacity vividness vlf vodoun vogue
  volatility volcanology volubility voluminosity voluminousness voluptuousness volvulus voodooism voraciousness voracity vulcanology vulgarity
  vulnerability vulvitis vulvovaginitis wahabism wahhabism wakefulness waking walhalla walloons wanderlust wangle wangling
  wanness wantonness wariness warmongering wart wasting watchfulness wateriness waterlessness wavelength wavering waviness
  waxiness wbn wbs weakness weal wealthiness weariness weatherliness wedlock weeness weighing weightiness
  weightlessness weirdness well-being wellbeing wellness weltanschauung welter wen wesleyanism wesleyism westward wetness
  wheal wheelbase wheeziness wherefore whimsey whimsicality whimsy whiteness whitlow wholeheartedness wholeness wholesomeness
  wideness width wiggliness wildlife wilfulness wiliness willfulness willingness willpower windburn windlessness wine-colored
  wine-coloured wingspan wingspread winsomeness wiriness wisdom wiseness witchcraft witchery withdrawnness wits wizardry
  wnw womanishness womanlike womanliness wonderfulness wont woodcraft woodenness woodgrain woodgraining woodiness woodpile
  woods woodsiness woolgathering word-splitting workaholism workmanship worldliness worriment worthiness worthlessness worthwhileness wraith
  wretchedness wrick wrinkle wrongfulness wrongness wsw x-scid xanthelasma xanthemia xanthoma xanthomatosis xanthopsia
  xanthosis xenophobia xeroderma xerodermia xeroma xerophthalmia xerophthalmus xerostomia xerotes xxy-syndrome yang yardage
  yatobyo yaws yellow-blindness yellowness yin yips yogacara youngness youthfulness zag zakat zealotry
  zeitgeist zig zigzag zit zoanthropy zoology zoomorphism zoonosis zoophobia zoopsia zoroastrianism zoster
  zymology zymurgy

otherwise use mass-noun(abstract|amount)
  advantage avoirdupois batch billionth capacity chunk cube deficit expansivity hundredth infinitude limitation
  mass metric millionth nip normality par parity pica piles plenty plurality poise
  quotient reflectivity rem remainder sixteenth sixtieth smattering solubility sufficiency tenth thousandth tinge
  toxicity twelfth unity worth zero

otherwise use mass-noun(abstract|amount|artifact)
  loading volume

otherwise use mass-noun(abstract|amount|artifact|container|vehicle)
  heap

otherwise use mass-noun(abstract|amount|artifact|place)
  room

otherwise use mass-noun(abstract|amount|artifact|substance)
  dose singleton yoke

otherwise use mass-noun(abstract|amount|artifact|tool)
  brace pole zip

otherwise use mass-noun(abstract|amount|communication)
  biquadratic metre number proof scoop score stack standard suggestion

otherwise use mass-noun(abstract|amount|communication|sound)
  deuce

otherwise use mass-noun(abstract|amount|event)
  clearance factor magnetisation magnetization mesh

otherwise use mass-noun(abstract|amount|event|sound)
  splash

otherwise use mass-noun(abstract|amount|feeling)
  scruple

otherwise use mass-noun(abstract|amount|group)
  flock lineage multitude octet pair quartet septet sestet triad unit

otherwise use mass-noun(abstract|amount|money)
  pile

otherwise use mass-noun(abstract|amount|money|person|role)
  para

otherwise use mass-noun(abstract|amount|person)
  quadruplet quintuplet triplet

otherwise use mass-noun(abstract|amount|place)
  atmosphere square

otherwise use mass-noun(abstract|amount|substance)
  speck

otherwise use mass-noun(abstract|amount|time)
  frequency majority pace peak span

otherwise use mass-noun(abstract|animal)
  albatross chimaera chlamydia croup dun fauna fawn fossa herpes hiv hookworm humanity
  hydra imago pacesetter polyp roundworm tang teal tentacle tuft walleye wryneck

otherwise use mass-noun(abstract|animal|artifact|substance)
  plume

otherwise use mass-noun(abstract|animal|artifact|tool)
  antenna bug

otherwise use mass-noun(abstract|animal|body)
  germ

otherwise use mass-noun(abstract|animal|communication)
  feeler hybrid virus

otherwise use mass-noun(abstract|animal|event)
  sloth

otherwise use mass-noun(abstract|animal|food)
  salmon

otherwise use mass-noun(abstract|animal|object)
  shiner

otherwise use mass-noun(abstract|animal|person)
  humpback mouse thrush

otherwise use mass-noun(abstract|animal|substance)
  congener

otherwise use mass-noun(abstract|animal|time)
  tail

otherwise use mass-noun(abstract|artifact)
  abstractionism adumbration afterthought arabesque banding bead blueprint bottleneck bouquet capstone centerpiece centrepiece
  circlet cityscape collage component connection copestone cornerstone cosmography counterpart covert credence curiosity
  darn drape foible forte frontage furring furrow heraldry hinge hobbyhorse image inspiration
  juju kaleidoscope keystone lifeline likeness linkage map maze millstone mosaic novelty obverse
  oddity overcast palette panache panorama patchwork peculiarity perfume perpendicular picture pinprick plan
  primitivism product quirk rarity rim semblance serration shade similitude simulacrum souvenir stitch
  strand superficies table tangency taper torus totality triviality virtu vis-a-vis wale welt

otherwise use mass-noun(abstract|artifact|body)
  bosom ringlet slit

otherwise use mass-noun(abstract|artifact|body|place)
  arch dome fundament whorl

otherwise use mass-noun(abstract|artifact|body|tool)
  keel pacemaker

otherwise use mass-noun(abstract|artifact|communication)
  burden ceiling charm cordon depiction item motif motive potpourri slick subject supplement

otherwise use mass-noun(abstract|artifact|communication|container)
  package packet

otherwise use mass-noun(abstract|artifact|communication|garment)
  array

otherwise use mass-noun(abstract|artifact|communication|place)
  channel interface

otherwise use mass-noun(abstract|artifact|communication|substance)
  dot unction

otherwise use mass-noun(abstract|artifact|communication|tool)
  audio clincher clout

otherwise use mass-noun(abstract|artifact|container)
  deck grail ragbag showcase tinderbox

otherwise use mass-noun(abstract|artifact|container|group)
  cast

otherwise use mass-noun(abstract|artifact|container|money)
  bundle

otherwise use mass-noun(abstract|artifact|container|place)
  barrel fishbowl

otherwise use mass-noun(abstract|artifact|container|substance)
  mold

otherwise use mass-noun(abstract|artifact|container|vehicle)
  applecart bandwagon caravan tandem

otherwise use mass-noun(abstract|artifact|event)
  admixture art binding concealment containment elongation flap fork frivolity gash gimmick imitation
  innovation invention make-up makeup making masking modernism modification mystification ornamentation pattern portion
  representation reproduction simulation transparency

otherwise use mass-noun(abstract|artifact|event|garment)
  disguise habit

otherwise use mass-noun(abstract|artifact|event|place)
  architecture blockage chicane engineering erection flight fortification groundwork hatch hazard hinderance hindrance
  hurdle ladder lodging nick ruin stoppage works

otherwise use mass-noun(abstract|artifact|event|sound|tool)
  drum

otherwise use mass-noun(abstract|artifact|event|substance)
  medicine

otherwise use mass-noun(abstract|artifact|event|tool)
  automation brush constraint emergency light lighting loop roulette setup toehold

otherwise use mass-noun(abstract|artifact|event|vehicle)
  smack

otherwise use mass-noun(abstract|artifact|feeling|substance)
  distemper

otherwise use mass-noun(abstract|artifact|food|place|substance)
  entree

otherwise use mass-noun(abstract|artifact|food|substance)
  ingredient trifle

otherwise use mass-noun(abstract|artifact|garment)
  collar straitjacket tie

otherwise use mass-noun(abstract|artifact|garment|group)
  grey

otherwise use mass-noun(abstract|artifact|garment|substance)
  motley

otherwise use mass-noun(abstract|artifact|garment|tool)
  flip-flop

otherwise use mass-noun(abstract|artifact|group)
  instrumentality voodoo

otherwise use mass-noun(abstract|artifact|group|place)
  choir foundation institution school

otherwise use mass-noun(abstract|artifact|group|substance)
  zen

otherwise use mass-noun(abstract|artifact|group|tool)
  battery drove

otherwise use mass-noun(abstract|artifact|money|place)
  counterbalance encumbrance incumbrance

otherwise use mass-noun(abstract|artifact|object)
  chain globe part thread

otherwise use mass-noun(abstract|artifact|object|place)
  barrier gap notch terrace track trail trough

otherwise use mass-noun(abstract|artifact|object|place|tool)
  mound

otherwise use mass-noun(abstract|artifact|person)
  constituent fixture idol nude

otherwise use mass-noun(abstract|artifact|person|place)
  plant sampler sewer

otherwise use mass-noun(abstract|artifact|person|place|role)
  gutter

otherwise use mass-noun(abstract|artifact|person|role)
  hoodoo

otherwise use mass-noun(abstract|artifact|person|tool)
  anchor scourge

otherwise use mass-noun(abstract|artifact|place)
  access arena armory armoury ballpark block column convenience crenel crenelle cylinder doghouse
  dogleg door edge facility fastness flagging framework garden grid grounds grove helix
  hotbed impasse impediment intersection junction knob lattice layer library loft menagerie niche
  obstacle obstruction orphanage pantheon pharmacy pigeonhole pinnacle pipe prison purdah quadrangle refuge
  repertory right roadblock seam setting shambles shelter sphere station street structure sty
  surgery terminus toilet turnoff

otherwise use mass-noun(abstract|artifact|place|substance)
  compound manifold network patch

otherwise use mass-noun(abstract|artifact|place|time)
  pinpoint threshold turnaround

otherwise use mass-noun(abstract|artifact|place|tool)
  balk baulk bridge cage cell coil funnel goal module pedestal rattrap safety
  trap tube

otherwise use mass-noun(abstract|artifact|place|vehicle)
  tower

otherwise use mass-noun(abstract|artifact|plant)
  cone rosette

otherwise use mass-noun(abstract|artifact|substance)
  aggregate ballast bolus camouflage canvas canvass chalk coating daub ecstasy element fabric
  remnant stimulant system tapestry

otherwise use mass-noun(abstract|artifact|substance|tool)
  charcoal knot pencil sable wood

otherwise use mass-noun(abstract|artifact|substance|vehicle)
  litter

otherwise use mass-noun(abstract|artifact|time)
  antiquity nap stage

otherwise use mass-noun(abstract|artifact|tool)
  autopilot backseat bait ball buckle compass contrivance cramp crease differential disc disk
  distaff dragnet floodgate foil footing foreground gauge girth haematocrit hematocrit hook key
  knife limelight linchpin link lynchpin machinery magnet mirror monotype objective overdrive pallet
  pellet piano pitfall prism rein saucer scope sequence snare spotlight triangle trigon
  weight wheel

otherwise use mass-noun(abstract|artifact|vehicle)
  watercraft

otherwise use mass-noun(abstract|body)
  adhesion backbone caput cyst eminence excrescence fistula heart lineament physique rhomboid rudiment
  shape specimen teardrop tensor trapezium trapezoid venation

otherwise use mass-noun(abstract|body|communication)
  countenance feature queue smear

otherwise use mass-noun(abstract|body|event)
  anatomy convolution groove vegetation

otherwise use mass-noun(abstract|body|event|substance)
  sweat

otherwise use mass-noun(abstract|body|feeling|substance)
  melancholy phlegm

otherwise use mass-noun(abstract|body|group)
  stemma

otherwise use mass-noun(abstract|body|money)
  corpus

otherwise use mass-noun(abstract|body|object|place)
  fissure

otherwise use mass-noun(abstract|body|person)
  crimp

otherwise use mass-noun(abstract|body|person|substance)
  blood

otherwise use mass-noun(abstract|body|place)
  area crotch hemisphere middle poll underbelly

otherwise use mass-noun(abstract|body|place|plant)
  pore sac

otherwise use mass-noun(abstract|body|plant)
  blister peduncle tubercle

otherwise use mass-noun(abstract|body|substance)
  dimple fibre lifeblood plasma purulence

otherwise use mass-noun(abstract|communication)
  abstract absurdity account acknowledgement acknowledgment acquiescence act agenda agreement ague alerting algorism
  alphabet ambiguity anamnesis antithesis apology appreciation approximation argumentation article assurance authorisation authorization
  badge baronetcy basics beggary blues bracket brand brevity cadence callathump callithump caution
  censure challenge characteristic cheer chi chord chronology clew clutter coarseness collection collusion
  commandment communication concord concordance condescension condition confabulation confirmation confutation conjecture conjunction connotation
  consideration consonance content context continuity contour contradiction cornucopia correspondence coupon creed crispness
  criterion criticism critique crotchet cue curlicue cynosure damnation daring deed definition degree
  deliberation demerit denotation description descriptor detail determinative determiner diplomacy disagreement discord disrespect
  dissension divination docket dogma dystopia earmark echo eclat edition emphasis enigma epitome
  estimation ethic etymology evidence exception excoriation excuse exemplification explanation exposition expression fact
  falsity fantasy fermata fingerprint flatness flatulence flemish fluency footprint foretelling form format
  fugue fulsomeness funk gamut gender genre gist gloss go-ahead gothic guideline guidepost
  hallmark harmony honor honour how-do-you-do hypocrisy hypothesis idiom illumination illustration imbroglio impertinence
  implication imprint impudence imputation incoherence incoherency indenture index information input intent interrogative
  intimation invitation invocation irony issue jactitation jingoism jocosity judgement keynote lallation laurels
  law leer lexicon liaison licence license line lineup list literature localism lodgement
  lodgment lucubration luridness maori meaning meaninglessness melody menace mendicancy meteorology mimesis miscellany
  misunderstanding mystery nativism nicety nonconformity nothingness nullity object obloquy opinion order ornateness
  orthoepy ostentation overestimate overestimation overtone overvaluation paradigm passport patristics patrology peepshow persuasion
  phantasy playbook plight policy pomp precedent precept precondition prediction pretence pretension pretext
  problem program projection prophecy prosody protocol publicity pungency quadratic quiddity ratiocination reading
  reason recessional recognition recommendation reconsideration redundancy regionalism regulation remark remembrance renunciation reproach
  retrospection revelation ribaldry romance rotundity roundness rule ruralism saltiness say-so scepter sceptre
  schedule scheme scroll secret sensationalism sense sentimentalism series sharing show-stopper showstopper shucks
  sight signature significance slickness slur smoothness southernism stamp std stress stricture style
  subsumption subtlety superlative supposition symbol symptom telecommunication testament thalweg theme theorem threat
  three-d tone topic toponomy toponymy trademark truth understanding undertone unintelligibility upbeat utopia
  verge verification version viscountcy vocabulary will windiness

otherwise use mass-noun(abstract|communication|event)
  acceptation accommodation accompaniment accounting americanism amnesty analysis appeal appraisal assumption attraction blessing
  bluster browse closure conciliation concurrence conjuration constitution construction contagion continuation courtesy curve
  deceit dedication defiance demand despatch detection deterrence difference discourtesy discovery dispatch dissemination
  enlargement enquiry equation equivocation estimate exhibition expansion exposure flare fraudulence fuss glimpse
  gradation identification imperialism incitement indentation inflection inquiry insistence interpolation interpretation involution justification
  magic magnification marking mistake music nomination parade parameter portrayal pretense prevarication process
  prognostication provision provocation qualification raree-show realisation realization reckoning reconstruction reflection refutation reinforcement
  reinterpretation rendering rendition reprieve resolution retroversion riot rot sanction signal standing strain
  study submission summation symbolisation symbolization test thaumaturgy traffic transformation tune variance

otherwise use mass-noun(abstract|communication|event|sound)
  obscenity retroflection retroflexion ringing scrape voice

otherwise use mass-noun(abstract|communication|feeling)
  contempt disapproval execration humor pathos

otherwise use mass-noun(abstract|communication|feeling|sound)
  aspiration

otherwise use mass-noun(abstract|communication|food|substance)
  wedge

otherwise use mass-noun(abstract|communication|group)
  command conspiracy convention denomination franchise intelligence macumba minstrelsy name partnership

otherwise use mass-noun(abstract|communication|group|person)
  english

otherwise use mass-noun(abstract|communication|money)
  benefit check coverage debt insurance speculation

otherwise use mass-noun(abstract|communication|object)
  row

otherwise use mass-noun(abstract|communication|object|place)
  delta upgrade

otherwise use mass-noun(abstract|communication|person)
  bass bitch tenor wit

otherwise use mass-noun(abstract|communication|person|role)
  reminder

otherwise use mass-noun(abstract|communication|place)
  derivation destination itinerary outline plot point reservation source spot

otherwise use mass-noun(abstract|communication|plant)
  spur thorn

otherwise use mass-noun(abstract|communication|sound)
  accent articulation complaint hoot snarl thickness voicelessness vulgarism

otherwise use mass-noun(abstract|communication|substance)
  assay derivative essence solution tincture

otherwise use mass-noun(abstract|communication|time)
  calendar history rhythm

otherwise use mass-noun(abstract|event)
  abasement aberration abrasion absolution abstinence abstraction acceptance accomplishment acculturation accumulation action activity
  adherence admittance adulteration adversity aetiology affair affairs affectedness affiliation affinity affixation affliction
  aftereffect agglomeration aggregation aim allegiance allurement amplification amplitude amputation analogy annulment antisepsis
  apostasy appearance apposition approaching arc arousal asceticism asepsis asphyxiation assimilation assistance assortment
  atrocity atrophy attainment attending attention attenuation attitude audiometry audition aureole avarice ballgame
  ballistics banishment bankruptcy barbarity beatification beguilement behalf behavior behaviour bending benignity bestiality
  betrayal betterment bifurcation bigamy biology bioremediation bisexuality blastogenesis blizzard blot bondage bonding
  boost brainwave breakdown breakthrough breeding brutalisation brutality brutalization cabotage calcification calculation carelessness
  case catastrophe categorisation categorization celibacy centering championship chance change chaos chastity chauvinism
  choice chokehold choking civility classification cleavage clemency co-occurrence coarctation cohesion coincidence collapse
  coloration colouration combustion coming commitment commotion comparison compartmentalisation compartmentalization competition compliance complication
  composing compulsion computation computing concentration conception conceptualisation conceptualization condensation conditions confinement conformity
  conglobation conglomeration consequence conservation constipation constriction consumerism consumption contact contemplation contingency contortion
  contrast control contusion convergence convergency conversion conviction conviviality convoy coordination corollary corrosion
  corrugation corruption coruscation craziness crisis crosscheck cryptography cultivation current curtailment custody cyclone
  danger dealings death debarment debasement decision decline decomposition decrement defection deference deferral
  deflection deflexion deforestation degeneration degradation dehydration delusion demineralisation demineralization dent depersonalisation depersonalization
  depilation depletion depravity deprivation derangement dereliction descent desiccation destruction detention deterioration determination
  deviance deviation differentiation difficulty diffusion digestion dilapidation dilatation diligence disaster discoloration discolouration
  disconnection discordance discrepancy discrimination disfiguration disfigurement dishonesty disintegration disjunction dislocation disobedience disorganisation
  disorganization dispersion disposal disposition dispossession disproof disqualification disregard disruption dissection dissociation distension
  distention distortion distraction distribution disturbance divergence divergency diversification doldrums domestication domesticity dominance
  domination dormancy drunkenness earthquake easement ecchymosis ecclesiasticism education effect effervescence election electromagnetism
  elevation elimination elision emasculation embrace empiricism employment encapsulation energy enervation enfranchisement engorgement
  ennoblement enslavement enticement environmentalism erosion error eructation eruption etiolation etiology evaluation event
  eversion evil excitation excommunication excruciation exhaustion exigency exoneration experience experiment experimentation exploration
  externalisation externalization extinction extraction extravagance extrusion facilitation failing failure falsification famine fashion
  fatality fatherhood fault favor favoritism favouritism federalisation federalization feminism fenestration fermentation fetichism
  fetishism fibrillation finishing fissiparity fixation flash flection flexion flexure fluctuation flutter focusing
  fog folly foolishness forbearance force forking formalism formality formation fragmentation friction fruition
  function furor furore fusion gallantry gangrene gaucherie generalship generosity getaway glaciation glare
  gleam gleaming glimmer glint glitter glorification glow gluttony granulation grasping gratification gravitation
  greed grounding grouping guile habituation halo hardball hardening hardship harm haste hatching
  haze heat heredity hesitation hibernation hiding hike hunch hypsography idealisation idealization idleness
  illusion imaging imbecility immersion immodesty immorality impairment imperative imposition impoverishment imprisonment impropriety
  improvement inactivity incandescence incidence incident incision incitation incontinence incorporation increment incurvation indecency
  indecorum indelicacy independence indiscretion inducement induction indulgence inertia infantilism infection inflammation inflation
  infliction influence infrared inhibition inhumanity iniquity initiation initiative injury injustice insistency insolation
  insolence instance insubordination intemperance intention interconnection internment introversion intumescence intumescency invagination inversion
  investigation invigoration involvement ionisation ionization irradiation irregularity irreverence jog judgment juncture jut
  kindness laceration lavishness layout laziness leeway lenience leniency leverage licentiousness liveliness localisation
  localization locomotion lubrication luck luminescence lunacy maceration maculation magnetism mailing make-believe malformation
  maneuver manhood mannerism manoeuvre mapping marbles march mastering mastership mastery maternalism matrimony
  mechanics mechanisation mechanization melioration mercantilism method metier midwifery mirage mischief mischievousness misfortune
  mitsvah mitzvah moderation mollification motility motivation mourning mummification myosis narrowing naturalisation naturalization
  negligence neutrality nonconformance nonconformism nullification nurture obedience obfuscation obligation obscurantism observance occasion
  occlusion occurrence oliguria omission opacity operation opposition ordering ordination orientation oscitance oscitancy
  osculation ostracism outlook overkill oversight overspill papism participation partitioning paternity patience pauperization
  pedagogy penetration peonage perfection perfidy peril perseverance perseveration persistence perturbation perversion phenomenon
  photomechanics picturing pigmentation placement planning planting plication pluck pluralism plus poisoning polarisation
  polarization politeness politics pollution possession potential power precaution precedence precedency precession predestination
  predetermination preoccupancy preoccupation preservation pressure privation procrastination prodigality profligacy progression project prolongation
  prosecution prostration protraction protrusion providence psilosis psychotherapy puppetry pursuance pursuit putrefaction pyrotechnics
  qualifying quantification quarantine queerness quest quickening quiescence quiescency quivering race racism radiance
  radiation radiology raising ramification rapacity rascality rating rationalisation rationalization reaction rearing rebelliousness
  receivership reciprocity recourse refinement reflexology reflux reformation regress regression regularisation regularization regurgitation
  reinstatement rejection reluctance remit renovation reorientation repletion repression research resilience resiliency resonance
  respite responsibility restoration restraint restriction retention retirement retrieval reverberation revocation risk ritualism
  roguishness role rotation ruination rumination rummage running rupture rustication rut sainthood salvation
  sampling sanitation satiation saturation savagery scald scandalisation scandalization schooling scintillation secernment seclusion
  sedation segregation seizure selection self-analysis self-control self-denial self-discipline self-gratification self-indulgence selflessness senescence
  sensing sensitisation sensitization separation separatism shabbiness shading shaking shoeshine shrinkage sin slavery
  sleeping slump smirch smudge soldiering sorting sounding spark sparkle spasm specialism speciality
  specialty spectrum spelaeology speleology sphacelus spiral squint stalemate stand-down standardisation standardization standdown
  standstill starvation stimulation stock-taking stocktaking storm straits stranglehold strangulation stratagem stratification strife
  stroke stupidity subjection subjugation subsequence substantiation success succession suffocation sultriness sunshine superposition
  supplementation support surfeit survival swelling symphysis synchronisation synchronization synchronizing syncretism synergism synthesis
  tailspin tasting taxonomy teaching technology temperament temperance temperateness tempest tetanus theology thing
  tickle tie-up timing tip-off tolerance toleration torsion traditionalism training transference transparence transposition
  transubstantiation travail treachery treason treatment tremor trial triangulation trip triple trouble truncation
  tryout turbulence turnabout twinkle twirl typification ulceration undercurrent underdevelopment undulation unfairness unification
  unitisation unitization unselfishness upbringing upheaval urbanisation urbanization utilization vaccination vacillation valency validation
  vampirism variant variegation veto vibration vice vicissitude victimization view vigil villainy violence
  vitality vivification volition vortex war warp wastefulness welfare wheeze whiplash wickedness wilt
  windage wrongdoing yoga

otherwise use mass-noun(abstract|event|feeling)
  addiction aggression alienation anger approval benevolence comfort covetousness cruelty demoralisation demoralization detachment
  devastation easiness embarrassment emulation enjoyment excitement gravity humiliation impulse isolation loyalty mercifulness
  mercy oppression pity playfulness repose reverence sex shame solace stupefaction temptation tumult
  turmoil wound

otherwise use mass-noun(abstract|event|food|substance)
  coloring colouring concoction juice nutrition

otherwise use mass-noun(abstract|event|group)
  alignment association charity coalition confederation congregation defence delegacy division enterprise fold government
  industry judicature labor labour leadership marriage polity relay union utility womanhood

otherwise use mass-noun(abstract|event|money)
  acquisition aid bond custom delinquency endowment exemption gift inheritance investment option ownership
  penalty superannuation

otherwise use mass-noun(abstract|event|money|sound)
  toll

otherwise use mass-noun(abstract|event|object)
  cloud crystallization

otherwise use mass-noun(abstract|event|object|place)
  camber cascade cavity declension fracture leak stream swell

otherwise use mass-noun(abstract|event|person)
  deification destiny fate relation washout

otherwise use mass-noun(abstract|event|person|role)
  hangover justice

otherwise use mass-noun(abstract|event|place)
  conformation course equilibrium fringe hearing origin pitch repair scene way

otherwise use mass-noun(abstract|event|plant)
  bunt ray

otherwise use mass-noun(abstract|event|sound)
  boom cacophony clap clash clump crunch ding katzenjammer noise racket sound tremolo
  twang uproar zing

otherwise use mass-noun(abstract|event|substance)
  bleach contamination extravasation ferment insulation mould preparation rain rust thickening waste

otherwise use mass-noun(abstract|event|time)
  absence acceleration beginning blackout cycle deceleration efflorescence heartbeat rest speed twilight

otherwise use mass-noun(abstract|feeling)
  affectionateness aggressiveness agitation agony aloofness ambition amiability amicability amicableness anguish antagonism anticipation
  antipathy anxiety anxiousness apathy apprehension belligerence beneficence bitterness bravery buoyancy calmness captivation
  carefreeness chafe cheerfulness chill closeness comfortableness compassion compatibility concern confidence confusion conscience
  coolness creeps crossness daze delight desire desolation despair disaffection discomfort discomposure disinclination
  dislike disquiet distress dream eagerness earnestness ego egotism elan elation emotionlessness enchantment
  enmity enthusiasm eroticism erotism esteem estrangement expectancy expectation exuberance faintness fancy fascination
  fatigue favour fearfulness fearlessness fervor fervour fever fondness friendliness fury fussiness gloom
  gloominess glumness grief guilt happiness heaviness helplessness hesitancy hopefulness hostility humbleness humility
  hungriness hysteria impatience indifference infatuation insecurity insight intimacy intoxication irritability irritation jealousy
  joviality joy keenness languor lassitude leaning levity lightness lightsomeness listlessness lividity loneliness
  lovingness lowness madness maleficence malevolence malice malignity mawkishness meekness mellowness mercilessness misanthropy
  misery misgiving mood moodiness moroseness murderousness nationalism nausea nervousness odium oppressiveness optimism
  pain painfulness pang panic partiality passion peace peacefulness peevishness pensiveness perceptiveness perkiness
  pessimism pitilessness placidity pleasantness pleasure predilection preference pride propensity protectiveness qualm quietness
  rage repugnance restiveness restlessness ruthlessness sadness self-consciousness self-importance self-love sensibility sensitiveness sensitivity
  sensualism sentiment sentimentality serenity seriousness sincerity solacement solemnity somberness sombreness soreness sorrow
  sorrowfulness spite spitefulness stolidity storminess stupor suffering sulkiness sullenness suspense sympathy taste
  tedium temper tendency tenderness timidity timorousness tingle torment torture tranquility tranquillity twinge
  uncheerfulness uncomfortableness unconcern uneasiness unemotionality unfriendliness unhappiness unpleasantness unrest vanity velleity vexation
  warmness warmth whim wildness woe zeal zest

otherwise use mass-noun(abstract|feeling|food|substance)
  relish

otherwise use mass-noun(abstract|feeling|group)
  brotherhood

otherwise use mass-noun(abstract|feeling|money)
  goodwill relief satisfaction security

otherwise use mass-noun(abstract|feeling|person)
  annoyance love sensation

otherwise use mass-noun(abstract|food)
  blackheart cos doughnut flank jumble scallop

otherwise use mass-noun(abstract|food|group|substance)
  jam

otherwise use mass-noun(abstract|food|money)
  slice

otherwise use mass-noun(abstract|food|plant)
  apricot lemon meat orange strawberry tangerine

otherwise use mass-noun(abstract|food|plant|substance)
  rose saffron vanilla wheat

otherwise use mass-noun(abstract|food|substance)
  caramel chocolate claret coral delicacy food hotchpotch mess mixture pabulum pickle sake
  salmagundi salt smorgasbord soup sour spice stew sweetener turnover vintage wine

otherwise use mass-noun(abstract|group)
  absolutism agency alliance ancestry audience autarchy autocracy aviation band bevy bloodline brahmanism
  brahminism buddhism bunch cabal cadre caste chabad christianity circle cisc class commonality
  company constitutionalism cortege countryfolk covey crossroads cult culture democracy despotism diaspora ensemble
  faculty faith family fleet futurism genealogy grade hasidism herd hierarchy hinayana hindooism
  hinduism humanism islam islamism jainism judaism judiciary living mahayana membership musketry muslimism
  nationality naturalism navy nobility noblesse obeah obi octette organisation organization parentage pedigree
  people phylum population quartette quintette rank regime religion ruck saktism sector septette
  sextette shaktism shinto shivaism sisterhood sistership sivaism society swarm tantrism taoism team
  theocracy totalitarianism tribe tyranny underworld vaishnavism vaisnavism vanguard wicca zurvanism

otherwise use mass-noun(abstract|group|money)
  fellowship

otherwise use mass-noun(abstract|group|object)
  europe world

otherwise use mass-noun(abstract|group|place)
  colony department jungle state stratum summit

otherwise use mass-noun(abstract|group|place|plant)
  axis

otherwise use mass-noun(abstract|group|plant)
  branch

otherwise use mass-noun(abstract|group|time)
  generation minority

otherwise use mass-noun(abstract|money)
  amount arrears assessment bail balance birthright bonus bounty carry-over circumstances cost currency
  deduction due equity heritage incentive indemnity largess largesse margin mileage mortmain pearl
  percentage perquisite poundage price profit pyramid residual resource scholarship severalty spirituality stockpile
  subsistence sum temporalty terms valuation value villeinage wealth

otherwise use mass-noun(abstract|money|person)
  fare floater surety

otherwise use mass-noun(abstract|money|place)
  anchorage barony property

otherwise use mass-noun(abstract|money|substance)
  backlog diamond emerald gold ruby sapphire silver

otherwise use mass-noun(abstract|money|time)
  hospitalization rate

otherwise use mass-noun(abstract|object)
  asia asterism bedrock biohazard bubble calculus constellation cumulus dandruff existence fleck forest
  inclusion loadstar lodestar necessity nimbus nub rainbow requirement sample slough swamp tangle
  tilth universe variable vector wonderland

otherwise use mass-noun(abstract|object|person)
  nature

otherwise use mass-noun(abstract|object|person|role)
  lather

otherwise use mass-noun(abstract|object|place)
  bight cataract cleft coast core cranny crevice crust declination depression expanse gulf
  hollow nidus quicksand recess ridge shoal slope strait warren

otherwise use mass-noun(abstract|object|place|plant)
  pit snag

otherwise use mass-noun(abstract|object|place|substance)
  matrix

otherwise use mass-noun(abstract|object|plant)
  coma

otherwise use mass-noun(abstract|object|substance)
  ground mire nebula soil

otherwise use mass-noun(abstract|object|time)
  retardation

otherwise use mass-noun(abstract|person)
  acquaintance ascendant ascendent authority beauty clod ghost gravida hunchback intellect kink lump
  mediocrity mogul nonentity nuisance operator personality pest pillar prospect psyche self sort
  specter talent thrall type wisp

otherwise use mass-noun(abstract|person|place)
  anomaly presence

otherwise use mass-noun(abstract|person|plant)
  mum

otherwise use mass-noun(abstract|person|plant|role)
  fuzz

otherwise use mass-noun(abstract|person|role)
  favorite founder handmaid handmaiden ideal model paragon substitute tier

otherwise use mass-noun(abstract|person|substance)
  active jade

otherwise use mass-noun(abstract|place)
  acme ambiance ambience angle azimuth bailiwick baseline bearing benthos border boundary bourn
  bourne brink chokepoint circumference darkness demarcation dependency depth direction distance domain dominion
  dukedom earldom east eden emptiness environment equator equipoise exaltation forefront front frontier
  ghetto horizon imperium inclination jurisdiction kingdom latitude leeward locus meridian midden nadir
  nirvana north northeast northwest orbit parallel patriarchate perigon place position princedom proportion
  province proximity radius range realm rear scrapheap shadow shrubbery solitude south southeast
  southwest space surroundings suzerainty symmetry territory tiptop trend vacancy vacuity vacuum vantage
  vertex viewpoint viscounty void west wilderness windward x-axis y-axis z-axis

otherwise use mass-noun(abstract|place|plant)
  bent bush rootage

otherwise use mass-noun(abstract|place|substance)
  air crud determinant

otherwise use mass-noun(abstract|place|time)
  limit

otherwise use mass-noun(abstract|plant)
  acumen annulus callus carnation composite crop deadwood enation endemic ergot galaxy gall
  heather honesty kernel lavender lichen maize node pip pith pod taproot thrift
  tree verdure violet

otherwise use mass-noun(abstract|plant|substance)
  burl ebony indigo mahogany smut

otherwise use mass-noun(abstract|sound)
  androglossia boisterousness noisiness racketiness unison

otherwise use mass-noun(abstract|substance)
  agglomerate alabaster alloy amalgam amber aquamarine biomass blubber brushwood carbuncle chemistry colour
  composition dejection dirt filth gamboge gas granite grease grit group impurity incense
  ivory leaven leavening liquid matte mephitis mercury musk ocher ochre poison ptomaine
  pvc quintessence repellant repellent residue sand sepia size solid spunk straw substance
  topaz turquoise ultramarine umber weatherboard

otherwise use mass-noun(abstract|substance|time)
  suspension

otherwise use mass-noun(abstract|time)
  adolescence adulthood age babyhood bachelorhood childhood conclusion drought drouth duration embolism eternity
  fertility flush futurity gestation hitch immortality infancy interval isometry latency lull maturity
  moratorium mortality phase reign sec senility spacing spell widowhood

otherwise use mass-noun(amount|animal|event)
  homer

otherwise use mass-noun(amount|animal|money)
  eagle quetzal

otherwise use mass-noun(amount|animal|substance)
  monad

otherwise use mass-noun(amount|artifact|communication|tool)
  meter record

otherwise use mass-noun(amount|artifact|container|substance)
  glass

otherwise use mass-noun(amount|artifact|event)
  addition

otherwise use mass-noun(amount|artifact|event|money|vehicle)
  punt

otherwise use mass-noun(amount|artifact|event|tool)
  flood leash

otherwise use mass-noun(amount|artifact|money|place)
  agora

otherwise use mass-noun(amount|artifact|money|tool)
  slug

otherwise use mass-noun(amount|artifact|person|substance)
  ace

otherwise use mass-noun(amount|artifact|plant)
  nut

otherwise use mass-noun(amount|artifact|substance)
  dosage fraction shred snuff spray trey

otherwise use mass-noun(amount|body|communication)
  figure

otherwise use mass-noun(amount|body|event)
  skeleton

otherwise use mass-noun(amount|communication)
  cipher couplet gamma hint iota jot minim psi trace

otherwise use mass-noun(amount|communication|event)
  circulation correction transmission

otherwise use mass-noun(amount|communication|group)
  complement quintet sextet trio

otherwise use mass-noun(amount|communication|money)
  ban quota

otherwise use mass-noun(amount|communication|money|substance)
  filler

otherwise use mass-noun(amount|communication|person)
  footer

otherwise use mass-noun(amount|communication|substance)
  shit

otherwise use mass-noun(amount|event)
  accretion craps dab deluge eye-drop eyedrop headroom headway increase inundation naught nibble
  outage parking picking precipitation scattering schtick schtik shtick shtik spate spillage spoilage
  spraying sprinkling step stride supply torrent twenty-one

otherwise use mass-noun(amount|event|money)
  breakage split tankage

otherwise use mass-noun(amount|event|money|sound)
  birr

otherwise use mass-noun(amount|event|money|time)
  kip

otherwise use mass-noun(amount|event|object|place)
  sea

otherwise use mass-noun(amount|event|sound)
  footstep splatter

otherwise use mass-noun(amount|feeling|money)
  yen

otherwise use mass-noun(amount|food)
  morsel mouthful

otherwise use mass-noun(amount|food|money)
  quid

otherwise use mass-noun(amount|food|person)
  crumb

otherwise use mass-noun(amount|food|person|role)
  jack

otherwise use mass-noun(amount|food|person|substance)
  mole

otherwise use mass-noun(amount|food|substance)
  wad

otherwise use mass-noun(amount|money)
  afghani anna asper austral avo baht baisa baiza balboa bolivar boliviano butat
  butut cedi cent centas centavo centesimo centime centimo chetrum chon conto copeck
  cordoba dalasi deutschmark dinar dirham dividend dobra dollar dong drachma dram escudo
  euro eurodollar eyrir fils florin forint franc gourde groschen grosz guarani guilder
  gulden haler hao hryvnia inti jiao kapeika khoum kina kobo kopeck kopek
  kopiyka koruna krona krone kroon kurus kwacha kwai kwanza kyat lari lats
  lek lempira leone leu lev likuta lilangeni linage lira litas loonie loti
  lumma lwei manat markka metical mil millime mongo naira ngultrum ngwee ouguiya
  paisa pataca pengo penni penny peseta pesewa peso pfennig piaster piastre pound
  pul pula pya qepiq qindarka qintar qurush rand rial riel ringgit riyal
  riyal-omani rouble rubel ruble rupee rupiah santims satang schilling sen sene seniti
  sent sente shekel shilling som stotinka subunit sucre taka tala tambala tanga
  tenge tenner tetri thebe tical tiyin toea tughrik tugrik tyiyn won yuan
  zaire zloty

otherwise use mass-noun(amount|money|object)
  fen lepton

otherwise use mass-noun(amount|money|person)
  denier heller

otherwise use mass-noun(amount|money|substance)
  ore

otherwise use mass-noun(amount|object|time)
  bit

otherwise use mass-noun(amount|place|time)
  quarter

otherwise use mass-noun(amount|plant)
  gill mint oka

otherwise use mass-noun(amount|time)
  century decade half millenary teens tierce

otherwise use mass-noun(animal|artifact|communication|garment)
  spat

otherwise use mass-noun(animal|artifact|communication|tool)
  horn spider

otherwise use mass-noun(animal|artifact|event)
  hobby

otherwise use mass-noun(animal|artifact|event|sound)
  rattle

otherwise use mass-noun(animal|artifact|event|tool)
  bat

otherwise use mass-noun(animal|artifact|food)
  squab

otherwise use mass-noun(animal|artifact|garment|substance)
  coat fur mink scapular

otherwise use mass-noun(animal|artifact|substance)
  alpaca bristle bunting chinchilla eiderdown shell undercoat vicuna wool

otherwise use mass-noun(animal|artifact|substance|tool)
  pinion quill serpent

otherwise use mass-noun(animal|body|food)
  rump

otherwise use mass-noun(animal|body|food|substance)
  egg

otherwise use mass-noun(animal|body|substance)
  calf

otherwise use mass-noun(animal|communication)
  cairn chat comma cornish donkey elephant lynx manx pony pout yak

otherwise use mass-noun(animal|communication|event)
  howler

otherwise use mass-noun(animal|communication|event|sound)
  crow tick

otherwise use mass-noun(animal|communication|food)
  beef

otherwise use mass-noun(animal|communication|food|substance)
  stinger

otherwise use mass-noun(animal|communication|person)
  bull drone worm

otherwise use mass-noun(animal|communication|person|role)
  poster

otherwise use mass-noun(animal|event)
  butterfly cricket flicker snipe snowflake stunt whiff wrack

otherwise use mass-noun(animal|event|food)
  chinook

otherwise use mass-noun(animal|event|sound)
  bow-wow mew

otherwise use mass-noun(animal|event|substance)
  feather

otherwise use mass-noun(animal|event|time)
  stint

otherwise use mass-noun(animal|feeling|person)
  pet

otherwise use mass-noun(animal|food)
  albacore alewife anchovy blowfish bluefin bluefish bluepoint bonito bream brisling buffalo buffalofish
  butterfish capon carp catfish cherrystone chine cisco cob cockle codfish coho cohoe
  crappie crawdad crawfish crayfish croaker cusk dolphinfish duckling ecrevisse eel elver escallop
  fish flatfish fowl grouper grouse haddock hake halibut hare hen herring kingfish
  langouste limpet lingcod littleneck lobster loin mackerel mahimahi monkfish mudcat mullet muskellunge
  mussel octopus oyster partridge pheasant pickerel pilchard plaice pollack pollock pompano porgy
  poultry prawn puffer pufferfish pullet quahaug quahog quail redfish rockfish roe rosefish
  sailfish schrod scollop scrod scup shad shellfish smelt snail sockeye sparling sprat
  squid sunfish swordfish trout tunny turbot weakfish whelk whitebait whitefish whiting winkle

otherwise use mass-noun(animal|food|money)
  clam

otherwise use mass-noun(animal|food|person)
  bird chicken crab dove goose turkey

otherwise use mass-noun(animal|food|plant)
  cod kiwi tuna

otherwise use mass-noun(animal|food|substance)
  chow grasshopper grub hock milt rabbit saki sardine vitellus yolk

otherwise use mass-noun(animal|money)
  guinea kitty

otherwise use mass-noun(animal|object|plant)
  cirrus

otherwise use mass-noun(animal|person|plant)
  creeper

otherwise use mass-noun(animal|person|role|substance)
  char

otherwise use mass-noun(animal|person|substance)
  fox scavenger

otherwise use mass-noun(animal|place|plant)
  beak

otherwise use mass-noun(animal|plant)
  aculeus anemone arenaria blackcap bluebottle calycle calyculus chalaza coachwhip cupule dracunculus embryo
  filaria fritillary kaki ling nervure oenanthe peristome pholidota pieris pollard proboscidea prunella
  seta sticktight theca titi wahoo

otherwise use mass-noun(animal|plant|substance)
  locust

otherwise use mass-noun(animal|substance)
  aftershaft alligator alula bacteriochlorophyll broadtail buckskin byssus capsid chamois chlorofucin chlorophyl chlorophyll
  cinnabar cochineal ermine ganoin ganoine hackle lapin leopard marabou muskrat otter pelt
  phycobilin phycocyanin phycoerythrin plasmodium plumage plumule raccoon roan squirrel tortoiseshell tusk

otherwise use mass-noun(artifact|body|communication|place|tool)
  portal

otherwise use mass-noun(artifact|body|communication|tool)
  atlas lens peg

otherwise use mass-noun(artifact|body|container|plant)
  trunk

otherwise use mass-noun(artifact|body|event)
  bust

otherwise use mass-noun(artifact|body|event|substance)
  gore

otherwise use mass-noun(artifact|body|event|vehicle)
  chopper

otherwise use mass-noun(artifact|body|food)
  shank

otherwise use mass-noun(artifact|body|food|place)
  sole

otherwise use mass-noun(artifact|body|food|substance|tool)
  grinder

otherwise use mass-noun(artifact|body|food|tool)
  rib

otherwise use mass-noun(artifact|body|garment|plant)
  skullcap veil

otherwise use mass-noun(artifact|body|garment|substance)
  beaver

otherwise use mass-noun(artifact|body|plant)
  dogtooth lamella

otherwise use mass-noun(artifact|body|plant|tool)
  iris stump

otherwise use mass-noun(artifact|body|substance)
  enamel

otherwise use mass-noun(artifact|body|substance|tool)
  spindle

otherwise use mass-noun(artifact|communication)
  album armband banner bauble blank boilerplate book broadside chart chevron connective copperplate
  copy crosshead diary emblem embossment embroidery encephalogram facade folder fount garland glossy
  graphics gravure holograph horoscope icon intaglio loophole nonsense novel oriflamme pastiche pennant
  pic platform portrait radiogram radiotelegraph radiotelegraphy recap roundel screed scribble sketch stripe
  tanka tete-a-tete trophy trumpery vignette whopper yarn

otherwise use mass-noun(artifact|communication|container)
  font monstrance portmanteau retort well

otherwise use mass-noun(artifact|communication|container|place)
  crib

otherwise use mass-noun(artifact|communication|container|substance)
  crock garbage

otherwise use mass-noun(artifact|communication|event)
  bagatelle blowup decoration delineation drawing embellishment improvisation instrumentation output photogravure pin production
  spectacle staging streamer tattoo ventilation

otherwise use mass-noun(artifact|communication|event|garment)
  bolero

otherwise use mass-noun(artifact|communication|event|place)
  backdoor billet cabaret passage piping rodeo walk-through

otherwise use mass-noun(artifact|communication|event|sound|tool)
  click

otherwise use mass-noun(artifact|communication|event|substance)
  screening

otherwise use mass-noun(artifact|communication|event|substance|tool)
  packaging

otherwise use mass-noun(artifact|communication|event|tool)
  beam device hornpipe stopping transcription

otherwise use mass-noun(artifact|communication|feeling)
  attachment

otherwise use mass-noun(artifact|communication|feeling|tool)
  alarm

otherwise use mass-noun(artifact|communication|food|place)
  plug

otherwise use mass-noun(artifact|communication|garment)
  gantlet gauntlet sock wig

otherwise use mass-noun(artifact|communication|group)
  artillery divan magazine newspaper

otherwise use mass-noun(artifact|communication|group|place)
  clinic diwan suite

otherwise use mass-noun(artifact|communication|money)
  document inventory

otherwise use mass-noun(artifact|communication|money|place)
  hedge

otherwise use mass-noun(artifact|communication|money|tool)
  stake

otherwise use mass-noun(artifact|communication|object)
  fragment ribbon

otherwise use mass-noun(artifact|communication|object|place|substance)
  sheet

otherwise use mass-noun(artifact|communication|person)
  import

otherwise use mass-noun(artifact|communication|place)
  barb beacon cinema disco escalator floor heading masthead memorial multiplex obelisk opera
  pipeline shanty story theater theatre

otherwise use mass-noun(artifact|communication|place|sound)
  hem

otherwise use mass-noun(artifact|communication|place|time)
  grave

otherwise use mass-noun(artifact|communication|plant)
  flag stem

otherwise use mass-noun(artifact|communication|plant|substance)
  leaf

otherwise use mass-noun(artifact|communication|plant|tool)
  wand

otherwise use mass-noun(artifact|communication|sound)
  ha-ha haw-haw

otherwise use mass-noun(artifact|communication|sound|tool)
  rasp

otherwise use mass-noun(artifact|communication|substance)
  ammunition blackwash card folio fustian material prescription shirttail skyrocket stopper tag timecard
  verso

otherwise use mass-noun(artifact|communication|substance|time)
  rag

otherwise use mass-noun(artifact|communication|substance|tool)
  primer

otherwise use mass-noun(artifact|communication|time)
  future slot

otherwise use mass-noun(artifact|communication|tool)
  arrow birdcall blinker cable cachet corker cryptograph dagger drogue film fingerboard foghorn
  gag goad guillotine header indicator jig lead-in ligature marker notebook pedal phone
  pointer radio radiotelephone read-out readout reel riddle saw shaft slapstick squelch squelcher
  stave stenograph tab taw telegraphy telephone television tocsin toggle token video weapon
  wireless yardstick

otherwise use mass-noun(artifact|communication|vehicle)
  mail omnibus

otherwise use mass-noun(artifact|container|event)
  aerosol grip

otherwise use mass-noun(artifact|container|event|tool|vehicle)
  engine

otherwise use mass-noun(artifact|container|event|vehicle)
  semi

otherwise use mass-noun(artifact|container|food|substance)
  casserole coquille demitasse kibble ramekin ramequin

otherwise use mass-noun(artifact|container|food|substance|tool)
  marmite

otherwise use mass-noun(artifact|container|money)
  dime pocketbook swag

otherwise use mass-noun(artifact|container|plant)
  pyxis

otherwise use mass-noun(artifact|container|substance)
  mortar tin

otherwise use mass-noun(artifact|event)
  adornment aegis anamorphism anamorphosis animalization aquatint armament autotype basting batting by-product byproduct
  cabinetwork carving casting clench conge consignment creation crocheting crucifix decoupage duplication engraving
  etching exit exportation fetich finger-painting flashing flounce foliation follow-up followup forgery fresco
  glyptography hairdressing handicraft hanging headshot homestretch importation intake ivp joinery knitting masterpiece
  metalwork microwave modeling necking needlecraft needlework objectification painting pressing puncture release reticulation
  retrofit rubbing ruffle sculpture seating seizing sewing shielding shipment shopping shower smokescreen
  snip springboard squeaker sunburst tacking tatting throne tracing trimming umbrella upholstery vermiculation
  whipping widening woodwork work x-ray

otherwise use mass-noun(artifact|event|feeling)
  fetish

otherwise use mass-noun(artifact|event|food)
  sinker

otherwise use mass-noun(artifact|event|food|garment)
  nightcap

otherwise use mass-noun(artifact|event|food|place)
  rack

otherwise use mass-noun(artifact|event|food|place|substance)
  confectionery

otherwise use mass-noun(artifact|event|food|substance)
  congee intermixture lacing

otherwise use mass-noun(artifact|event|food|substance|tool)
  punch

otherwise use mass-noun(artifact|event|garment)
  furnishing hat hijab ironing livery mending muff scuff shimmy stocking uplift washing

otherwise use mass-noun(artifact|event|garment|group)
  mask masquerade

otherwise use mass-noun(artifact|event|garment|person)
  suit

otherwise use mass-noun(artifact|event|garment|substance)
  duster

otherwise use mass-noun(artifact|event|garment|tool)
  switch

otherwise use mass-noun(artifact|event|group)
  appointment assemblage

otherwise use mass-noun(artifact|event|group|place)
  church concourse market office

otherwise use mass-noun(artifact|event|group|vehicle)
  craft

otherwise use mass-noun(artifact|event|money)
  draft freight lockage means protection

otherwise use mass-noun(artifact|event|money|place)
  dockage portage stowage transportation

otherwise use mass-noun(artifact|event|money|tool)
  backing cartwheel

otherwise use mass-noun(artifact|event|object)
  covering encrustation incrustation

otherwise use mass-noun(artifact|event|object|place)
  enclosure perforation

otherwise use mass-noun(artifact|event|person|role)
  chair

otherwise use mass-noun(artifact|event|person|role|substance)
  conditioner

otherwise use mass-noun(artifact|event|person|role|tool)
  instrument

otherwise use mass-noun(artifact|event|person|tool)
  opener tool

otherwise use mass-noun(artifact|event|place)
  approach avenue bazaar berth blockade boarding bodywork building bustle butchery casino centerfield
  chapel chase crenelation crenellation deanery dive drain emplacement encampment entrance excavation firewall
  fluke flyover framing habitation heating hospice installation interchange job juke lamination landing
  landscaping leftfield lockup luff marketplace masonry molding mounting path plumbing post promenade
  pull-up quartering residence retrenchment ribbing rightfield road roundhouse sepulture shop sideline steerage
  storage topiary vaulting waterspout workshop

otherwise use mass-noun(artifact|event|place|sound)
  clink grate

otherwise use mass-noun(artifact|event|place|substance)
  fencing snow

otherwise use mass-noun(artifact|event|place|tool)
  assembly circuit foothold mill pottery transit

otherwise use mass-noun(artifact|event|plant)
  fruit

otherwise use mass-noun(artifact|event|plant|sound|vehicle)
  bark

otherwise use mass-noun(artifact|event|plant|tool)
  spike

otherwise use mass-noun(artifact|event|sound)
  splat

otherwise use mass-noun(artifact|event|sound|substance)
  thunder ticking

otherwise use mass-noun(artifact|event|sound|tool)
  bell clack crackle rumble

otherwise use mass-noun(artifact|event|substance)
  aborticide decalcomania fluff inhalation liner lining medication meshing netting panting pargeting pargetting
  paving placebo planking plating remedy sacking salve shampoo tornado veneering vomit waterproofing
  whitewash

otherwise use mass-noun(artifact|event|substance|tool)
  priming roofing spar

otherwise use mass-noun(artifact|event|time)
  checkout

otherwise use mass-noun(artifact|event|tool)
  aerial baseball basketball bastinado battledore bender blockbuster bolt bomb boomerang bridle capacitance
  carillon cautery cinch clinch clip cooling coupling crutch cryocautery curb damper discus
  douche equalizer fastening fixing football handball haymaker heater helm hi-fi hobble ignition
  inductance interlock jackknife jackstones javelin joggle lashing merry-go-round mousetrap override playback poker
  pullback racquetball recording roller scuffle shear shoring shot skid softball spitball strut
  take-up treadmill trigger volleyball wiring

otherwise use mass-noun(artifact|event|tool|vehicle)
  bullet

otherwise use mass-noun(artifact|event|vehicle)
  jolly shipping

otherwise use mass-noun(artifact|feeling)
  horror pall

otherwise use mass-noun(artifact|feeling|garment|place)
  boot

otherwise use mass-noun(artifact|feeling|substance)
  pique

otherwise use mass-noun(artifact|food)
  broiler cheesecake garnish

otherwise use mass-noun(artifact|food|garment|substance)
  sling slops

otherwise use mass-noun(artifact|food|group|substance)
  cream

otherwise use mass-noun(artifact|food|group|substance|tool)
  mixer

otherwise use mass-noun(artifact|food|object|place|tool)
  saddle

otherwise use mass-noun(artifact|food|person|substance)
  dope

otherwise use mass-noun(artifact|food|place)
  delicatessen pike

otherwise use mass-noun(artifact|food|place|substance)
  barbecue barbeque cooler jook lager larder port

otherwise use mass-noun(artifact|food|plant|substance|tool)
  mast

otherwise use mass-noun(artifact|food|plant|tool)
  grape

otherwise use mass-noun(artifact|food|substance)
  banger bootleg buffet cake crape crepe dragee filet fixings foodstuff gelatin generic
  hash intoxicant lozenge mousse pasty stuffing undercut

otherwise use mass-noun(artifact|food|substance|tool)
  chuck gimlet gin gyro screwdriver spud

otherwise use mass-noun(artifact|food|substance|vehicle)
  sidecar sub three-decker

otherwise use mass-noun(artifact|food|tool)
  drumstick flageolet

otherwise use mass-noun(artifact|food|tool|vehicle)
  steamer

otherwise use mass-noun(artifact|food|vehicle)
  sausage

otherwise use mass-noun(artifact|garment|person|plant)
  cockscomb

otherwise use mass-noun(artifact|garment|plant)
  banian banyan bluebonnet chlamys skirt

otherwise use mass-noun(artifact|garment|substance)
  aba bearskin camlet chino crinoline denim diaper flannel gabardine guimpe jean jersey
  macintosh mackintosh overcoat pinstripe sackcloth sealskin tammy tweed waterproof

otherwise use mass-noun(artifact|garment|time)
  chukka

otherwise use mass-noun(artifact|group|money|place)
  treasury

otherwise use mass-noun(artifact|group|substance)
  board

otherwise use mass-noun(artifact|group|substance|tool)
  brass

otherwise use mass-noun(artifact|money)
  bullion daybook impost kite ledger prize rebate treasure wampum wharfage

otherwise use mass-noun(artifact|money|person|role|tool)
  pawn retainer

otherwise use mass-noun(artifact|money|place)
  cellarage chantry farmstead hacienda homestead manor pipage plantation

otherwise use mass-noun(artifact|money|place|tool)
  buck cache gate store

otherwise use mass-noun(artifact|money|plant|substance)
  five-spot

otherwise use mass-noun(artifact|money|substance)
  soap sparkler stuff undercharge

otherwise use mass-noun(artifact|money|tool)
  footage net stock

otherwise use mass-noun(artifact|object|place|time|tool)
  spring

otherwise use mass-noun(artifact|object|substance)
  chip crystal scrap shag stone webbing

otherwise use mass-noun(artifact|person|plant)
  butt

otherwise use mass-noun(artifact|person|plant|tool)
  tiller

otherwise use mass-noun(artifact|person|role|substance)
  cleaner

otherwise use mass-noun(artifact|person|substance)
  gem pill

otherwise use mass-noun(artifact|person|substance|tool)
  sap spade

otherwise use mass-noun(artifact|person|time)
  anachronism

otherwise use mass-noun(artifact|place|plant)
  belvedere dock hull oxeye

otherwise use mass-noun(artifact|place|plant|tool)
  arbor burr ramp

otherwise use mass-noun(artifact|place|substance)
  bilge brownstone buffer corduroy cork dripstone grillwork meerschaum pavement sewerage shingle sudatory

otherwise use mass-noun(artifact|place|substance|tool)
  preventative preventive railing

otherwise use mass-noun(artifact|place|time)
  breather cradle round

otherwise use mass-noun(artifact|plant)
  blusher catgut cinquefoil fleur-de-lis foliage laurel pachouli patchouli patchouly sprig stele trefoil
  waxwork weld wing-nut

otherwise use mass-noun(artifact|plant|substance)
  arnica balsam belladonna cannabis coca cotton cubeb ganja hemp locoweed marihuana marijuana
  pad peyote stool tapa tappa tobacco weed

otherwise use mass-noun(artifact|plant|substance|tool)
  birch

otherwise use mass-noun(artifact|plant|tool)
  blackjack brake broom bugle bulb bur button cane malacca needle pinwheel pricker
  rattan reed scape stick torch viola willow withe

otherwise use mass-noun(artifact|substance)
  abortifacient acebutolol acetaminophen acetanilid acetanilide acetate acetophenetidin acetphenetidin achromycin acid acoustic acrilan
  acrylic actifed actinomycin activase acular acyclovir adapin adobe advil aertex aflaxen albuterol
  aldomet alendronate aleve alkeran alleviant allopurinol aloes alpha-blocker alpha-interferon alprazolam altace alupent
  amethopterin amidopyrine aminophylline aminopyrine amiodarone amitriptyline amobarbital amoxicillin amoxil amphetamine amphotericin ampicillin
  amrinone amytal anaesthetic analeptic analgesic anaprox anesthetic anesthyl anodyne ansaid antabuse anthelminthic
  anthelmintic anti-inflammatory antiarrhythmic antibacterial antibiotic anticholinergic anticholinesterase anticoagulant anticonvulsant antidepressant antidiabetic antidiarrheal
  antidiuretic antidote antiemetic antiepileptic antiflatulent antifungal antihistamine antihypertensive antimalarial antimetabolite antimicrobial antimicrobic
  antimycin antimycotic antineoplastic antiprotozoal antipruritic antipsychotic antipyretic antiseptic antispasmodic antisyphilitic antitussive antivert
  antiviral anxiolytic aperient aphrodisiac apomorphine apresoline araroba arava argyrol asparaginase aspirin astringent
  atabrine ataractic atarax atenolol ativan atorvastatin atromid-s atropine atrovent augmentin aureomycin azactam
  azathioprine azithromycin azt aztreonam baccy bacitracin bactericide bagging baize balbriggan balm bandana
  bandanna barbital barbitone barbiturate basuco batik batiste battery-acid baycol bayer bedding belting
  benadryl bennie bentwood benzedrine benzocaine benzodiazepine benzylpenicillin beta-interferon bextra bhang bib bitumastic
  blocadren bombazine botanical boucle bracer brevibloc broadcloth brocade bronchodilator bronze buckram bufferin
  burlap burster bushing buspar buspirone butacaine butazolidin calan calcimine calico cambric camelhair
  camo canopy capoten captopril carafate carbomycin carbon cardizem cardura carminative carvedilol casein
  cashmere cataflam catapres cathartic catholicon cefadroxil cefobid cefoperazone cefotaxime ceftazidime ceftin ceftriaxone
  cefuroxime celebrex celecoxib cephalexin cephaloglycin cephaloridine cephalosporin cephalothin cerate cerecloth cerivastatin chaff
  challis chambray cheesecloth chenille cheroot chiffon chintz chlor-trimeton chlorambucil chloramine chloramine-t chloramphenicol
  chlordiazepoxide chlorhexidine chloroform chloromycetin chloroquine chlorothiazide chlorpromazine chlortetracycline chlorthalidone chrism chrisom chrysarobin
  cialis cigar cigaret cigarette cigarillo cimetidine cipro ciprofloxacin claforan claro cleanser clinoril
  clioquinol clofibrate clomid clomiphene clomipramine clonidine cloth clozapine clozaril cobweb cocain cocaine
  codeine coke colchicine collyrium confetti cordarone cordite corgard coricidin couch coumadin counterirritant
  counterpoison courtelle cretonne cristal crixivan crossjack cuprimine curative cure cure-all cyclobenzaprine cyclopropane
  cycloserine cyproheptadine dacron dalmane damask dapsone daricon darvon datril daypro ddc ddi
  decal declomycin decoagulant decongestant delavirdine demerol demulcent dentifrice deoxyephedrine depilatory depokene depressant
  des desipramine desyrel detergent dexedrine diabeta diacetylmorphine diamante diaphoretic diazepam diazoxide dibucaine
  dicloxacillin dicoumarol dicumarol didanosine dideoxycytosine dideoxyinosine diethylmalonylurea diethylstilbesterol diflunisal digitoxin digoxin dihydrostreptomycin
  dilantin dilaudid diltiazem dimenhydrinate dimetane dimetapp dimity diovan diphenhydramine diphenylhydantoin dishcloth dishrag
  dishtowel disinfectant disulfiram diuretic diuril doeskin dolobid doriden downer doxazosin doxepin doxorubicin
  doxycycline dramamine drapery drier drixoral dronabinol drug dungaree dustcloth dustrag dynamite dynapen
  e-mycin edecrin edronax eight-spot elavil elixophyllin elspar elvis embrocation emeside emetic emetrol
  empirin emulsion enalapril enbrel encainide encaustic enflurane enkaid equanil erythrocin erythromycin esidrix
  esmolol estazolam etamin etamine etanercept ethchlorvynol ethocaine ethosuximide ethoxyethane ethrane ethril etodolac
  euphoriant excitant expectorant eye-lotion eyewash facing faille famotidine febrifuge feldene felt fenoprofen
  fentanyl feosol fergon fingerpaint firecracker firework fixative flagyl flannelette flecainide fleece flexeril
  flooring floxuridine flunitrazepan fluorouracil fluoxetine fluphenazine flurazepam flurbiprofen fluvastatin fore-topsail foresail fortaz
  fosamax foulard four-spot fradicin frieze fulvicin fungicide furosemide gabapentin gaffsail gamma-interferon gantanol
  gantrisin garamycin gauze gel gelignite gelly gemfibrozil gemonil gentamicin georgette germicide ghb
  gilding gilt gingham glipizide glucophage glucotrol glutethimide glyburide goop gossamer gouache gramicidin
  griseofulvin grogram grosgrain groundsheet guanabenz gunflint gunny haart haematinic haircloth hairnet halcion
  haldol hallucinogen haloperidol halothane handkerchief hankey hankie hanky haschisch hasheesh hashish headsail
  helminthic hematinic heparin heroin herringbone hexachlorophene homespun hopsack hopsacking horsehair housepaint huck
  huckaback hydantoin hydralazine hydrochlorothiazide hydrodiuril hydroflumethiazide hydromorphone hydroxychloroquine hydroxytetracycline hydroxyzine hygroton hyoscine
  hyoscyamine hyperstat hypnotic hytrin ibuprofen ilosone imavate imipramine immunogen immunosuppressant immunosuppressive immunosuppressor
  imuran indapamide inderal indinavir indocin indomethacin infliximab inh inhalant inocor inset interferon
  invirase iodine iodochlorhydroxyquin iodoform ipecac iproclozide ipv isocarboxazid isoflurane isoniazid isoproterenol isoptin
  isordil isosorbide isuprel itraconazole jaconet jacquard japan jib kafocin kanamycin kantrex kaopectate
  kat kavrin keflex keflin keftab kemadrin ketalar ketamine ketoprofen ketorolac khaddar khadi
  khaki khat knit labetalol lace lacquer lamisil lamivudine lanolin lanoxin larium larotid
  lasix lateen latex laudanum laxative leatherette leflunomide lenitive lescol leukeran levallorphan levitra
  libritabs librium lidocaine lincocin lincomycin linen liniment linsey-woolsey lint lipitor lipo-hepin liquaemin
  lisinopril lisle lodine lomotil lomustine longyi loniten lopid lopressor lorazepam lorfan lotion
  lovastatin loxapine loxitane lozal lsd lugsail luminal lungi lungyi lypressin macadam macrame
  macrodantin madras main-topsail mainsail mandelamine mannitol maoi marocain marplan marseille mavik max
  maxzide mdma mebaral mebendazole mecholyl meclizine meclofenamate meclomen medicament mefloquine mefoxin mellaril
  melphalan menthol mepacrine meperidine mephaquine mephenytoin mephobarbital meprin meprobamate merbromine mercaptopurine mercurochrome
  merthiolate mesantoin mescaline meshwork metallic metaproterenol metformin meth methacholine methadon methadone methamphetamine
  methapyrilene methaqualone metharbital methedrine methenamine methicillin methocarbamol methotrexate methyldopa methylenedioxymethamphetamine methylphenidate metoprolol
  metrazol metronidazole metycaine mevacor mexiletine mexitil miconazole micronase microzide midazolam mifepristone milontin
  miltown minipress minocin minocycline minoxidil miotic mithracin mithramycin mitomycin moban mohair moire
  moleskin molindone monistat moquette moreen morphia morphine motrin muslin mutamycin mycomycin mycostatin
  mydriatic myotic mysoline nabumetone nadolol nafcil nafcillin nainsook nalfon nalline nalorphine naloxone
  naltrexone nankeen naphazoline naprosyn naproxen naqua narcan narcotic nardil nauseant navane nebcin
  needlepoint nefazodone neggram nelfinavir nembutal neobiotic neomycin neosporin neostigmine neuroleptic neurontin nevirapine
  nifedipine nine-spot ninon nitrazepam nitrofurantoin nitrospan nitrostat nnrti nontricyclic norflex normodyne nortriptyline
  norvasc norvir nostrum novobiocin novocain novocaine nrti nsaid nuke nuprin nydrazid nylon
  nystan nystatin oddment oil oilcloth ointment oncovin opiate opium opv organdie organdy
  organza orinase orlon orphenadrine orudis oruvail osmitrol overcoating oxacillin oxaprozin oxazepam oxyphenbutazone
  oxyphencyclimine oxytetracycline oxytocic painkiller paisley palliative pamelor panacea panadol panatela pane panetela
  panetella papaverine paregoric paroxetime patina paxil payload pediamycin penicillamine penicillin pentaerythritol pentamethylenetetrazol
  pentazocine pentobarbital pentothal pentoxifylline pentylenetetrazol pepcid pepper-and-salt percale periactin peritrate perphenazine pharmaceutic
  pharmaceutical phenacetin phenaphen phenazopyridine phencyclidine phenelzine phenergan pheniramine phenobarbital phenobarbitone phenolphthalein phensuximide
  phentolamine phenylacetamide phenylbutazone phenyltoloxamine phenytoin physic pigment pilocarpine pimozide pindolol piperacillin piperazine
  piperocaine pipracil piroxicam placidyl placket plaid plaquenil plaster plastique plavix plush pneumovax
  pocket-handkerchief polycillin polyester polymox polymyxin polypropenonitrile pongee ponstel poplin powder pravachol pravastatin
  prazosin primaquine primaxin primidone principen prinival privine probenecid procaine procarbazine procardia prochlorperazine
  procyclidine promethazine propanolol propoxyphene prosom prostigmin proteosome protriptyline proventil prozac psilocin psilocybin
  purgative purinethol pyocyanase pyocyanin pyridium pyrilamine pyrotechnic qat quaalude quat quilting quinacrine
  quinidex quinidine quinine quinora radiopharmaceutical ramipril ranitidine rappee rau-sed raudixin rayon reboxetine
  reducer reefer refill relafen relaxant remicade repp rescriptor reseau reserpine restoril retrovir
  ribavirin rifadin rifampin rimactane ritalin ritonavir robaxin robitussin rocephin rofecoxib rogaine rohypnol
  roofy rope rophy roughcast rubefacient russet sailcloth salvinorin samite sandril saquinavir sarafem
  sarcenet sarsenet sateen satin satinet satinette scag scopolamine scrim secobarbital seconal sectral
  sedative sedative-hypnotic seersucker semigloss sens serax serge serpasil sertraline serzone sess seven-spot
  shabu shantung sharkskin sheeting shellac shirting siding sildenafil silesia silk simvastatin sinequan
  six-spot sk-ampicillin skag skysail slate slo-bid snood soporific spandex sparker spasmolytic spectinomycin
  spinnaker spliff sporanox spritsail squib ssri stammel staple statin staysail stilbesterol stockinet
  stockinette stogie stogy streptomycin streptothricin styptic sublimaze subtilin succinylcholine sucralfate sudafed sudorific
  suede suiting sulamyd sulfa sulfacetamide sulfadiazine sulfamethazine sulfamethoxazole sulfamezathine sulfanilamide sulfapyridine sulfisoxazole
  sulfonamide sulfonylurea sulindac sulpha suppository suppressant surmontil swatch synergist tablet tadalafil taffeta
  tagamet talcum talwin tambocor tamoxifen tandearil tapis tarmac tarmacadam tarot tarp tarpaulin
  tartan tatter tazicef temazepam tempera tempra ten-spot tenoretic tenormin terazosin terbinafine terramycin
  terry terrycloth terylene tetracaine tetrachlorethylene tetrachloroethylene tetracycline tetrahydrocannabinol textile thalidomide thalidone thc
  theobid theophylline thiabendazole thiazide thimerosal thioguanine thiopental thioridazine thiosulfil thiotepa thiothixene thorazine
  thrombolytic timolol tnt tobramycin tocainide tofranil tolazamide tolazoline tolbutamide tolectin tolinase toner
  tonocard toothpaste toothpowder topsail topv toradol torodal towel toweling towelling trandate trandolapril
  tranquilizer tranquilliser tranquillizer tranylcypromine trazodone trental triavil triazolam tribromoethanol trichlormethiazide trichloromethane tricot
  tricyclic triiodomethane trimipramine trimox trinitrotoluene trousering tulle twill tylenol tyrocidin tyrocidine tyrothricin
  ultracef ultrasuede underseal unguent urex vaccine vaccinum valdecoxib valium valsartan vancocin vancomycin
  vardenafil varnish vaseline vasodilative vasodilator vasomax vasotec veiling velban velcro velour velours
  velvet velveteen veneer ventolin verapamil verdigris vermicide vermifuge veronal versed viagra vibramycin
  vinblastine vincristine viocin viomycin vioxx viracept viramune virazole viscose visken vistaril viyella
  voile voltaren vomitive warfarin warhead wash-and-wear water-color water-colour watercolor watercolour watered-silk whipcord
  whizbang whizzbang wicker wincey winceyette wirework woolen woollen worsted wytensin xanax xtc
  xylocaine zalcitabine zantac zarontin zdv zestril zidovudine zinacef zithromax zocor zoloft zovirax
  zyloprim

otherwise use mass-noun(artifact|substance|tool)
  abradant accelerator binder cowhide fizgig gage gusset hypo igniter ignitor iron lumber
  lute marble mizen mizzen pick-me-up popper prophylactic restorative rubber seal semiconductor stabilizer
  steel tile timber topgallant trump

otherwise use mass-noun(artifact|substance|tool|vehicle)
  lighter

otherwise use mass-noun(artifact|substance|vehicle)
  junk

otherwise use mass-noun(artifact|time)
  deathbed

otherwise use mass-noun(body)
  autoplasty beard belly bone brain breast cheek colon dilator duct ear extremity
  eye face facial flesh graft hair haircut half-moon hand head hilum joint
  jugular lap leaflet limb lip liver lobe marrow neck nerve nucleus ocellus
  orb palm parenchyma roach septum shin shoulder sinew sinusoid spine spleen stomach
  thatch thigh tissue tongue transplant vein visage wattle

otherwise use mass-noun(body|communication)
  appendix cobblers dactyl fascicle lambda nasal oblique sura

otherwise use mass-noun(body|communication|event|place)
  hiatus

otherwise use mass-noun(body|communication|feeling|substance)
  humour

otherwise use mass-noun(body|communication|food|substance)
  pap

otherwise use mass-noun(body|communication|place)
  hairline tract

otherwise use mass-noun(body|communication|plant)
  stigma

otherwise use mass-noun(body|communication|substance)
  drivel drool

otherwise use mass-noun(body|event)
  dentition macula outgrowth

otherwise use mass-noun(body|event|food)
  chop

otherwise use mass-noun(body|event|place)
  parting tonsure

otherwise use mass-noun(body|event|sound)
  bang

otherwise use mass-noun(body|event|substance)
  dribble festering perspiration secretion suppuration

otherwise use mass-noun(body|feeling|substance)
  choler

otherwise use mass-noun(body|food)
  fillet noodle

otherwise use mass-noun(body|food|place|substance)
  pate

otherwise use mass-noun(body|food|substance)
  colostrum fiber foremilk gum milk

otherwise use mass-noun(body|money)
  lien

otherwise use mass-noun(body|object|plant|substance)
  nodule

otherwise use mass-noun(body|place|plant)
  cambium stoma

otherwise use mass-noun(body|plant)
  acinus apophysis aster auricula funiculus gladiolus haw mentum orchis ovary ovule papilla
  pinna placenta rachis soma stroma tomentum velum

otherwise use mass-noun(body|plant|substance)
  filament

otherwise use mass-noun(body|substance)
  achromatin acth adh adrenalin adrenaline adrenocorticotrophin adrenocorticotropin antiserum autacoid autocoid axon axone
  bile bloodstream calcitonin cementum centrosome cholecystokinin chromatid chromatin chyle clay collagen corpuscle
  corticotrophin corticotropin cum cytol cytoplasm cytoplast cytosol dendrite dentin dentine ecf ectoplasm
  elastin endocrine endolymph endoplasm epinephrin epinephrine eschar gastrin ghrelin gleet glucagon gonadotrophin
  gonadotropin grume histamine hormone humulin hyaloplasm ichor ink insulin karyolymph karyoplasm leucorrhea
  leukorrhea linin liothyronine lochia lymph medulla melatonin menorrhea microsome motilin mucus myofibril
  myofibrilla neurohormone noradrenaline norepinephrine nucleoplasm operon oxytocin parathormone perilymph pitocin pitressin plasm
  prostaglandin protoplasm protropin pus relaxin saliva sanies sarcoplasm sarcostyle sebum secretin semen
  serum slobber smegma somatotrophin somatotropin spittle sputum sth stubble succus sudor syncytium
  synovia tetraiodothyronine thymosin thyrocalcitonin thyroxin thyroxine triiodothyronine vasopressin waters

otherwise use mass-noun(communication)
  a-list aas aave abdication abecedarius abetment abettal abjuration ablative ablaut abls abor
  abracadabra abridgement abridgment absurdness acatalectic acciaccatura accidental acclaim acclamation accolade accusal accusation
  accusative acquittance acronym acrophony acrostic ad ad-lib adage addendum adducing adieu adios
  adjective adjuration admonishment admonition adnoun adonic adulation adverb adverbial advert advertisement advertizement
  advertizing advertorial advice advisory aeolic aerogram aerogramme aether affidavit affirmation affirmative affricate
  affricative afrasian afrikaans afro-asiatic afroasiatic afterpiece aga agendum agha agitprop agnomen agrapha
  ahimsa aide-memoire air-sleeve airmail airpost airwave akan akha akkadian aku alarmism alarum
  alcaic aleph alexandrine alias alibi allegation allegement allegory alliteration allocution allograph allophone
  allusion almanac aloha alphanumerics altercation ambage amerind amharic amoy ampersand amphibology amphiboly
  amphibrach amphigory amusd anacoluthia anacoluthon anadiplosis anagram analecta analects anapaest anapest anaphor
  anaphora anastrophe anatolian anatomical anecdote angas anglian anglo-french anglo-norman animadversion annals annamite
  announcement annunciation anonym answer antepenult antepenultima antepenultimate anthem anthology antido antigram antilog
  antilogarithm antinomasia antinomy antiphon antiphonal antiphonary antiphony antiphrasis antistrophe antonym aorist apartheid
  apercu aphorism apocope apocrypha apologia apologue apophasis apophthegm aposiopesis apostrophe apothegm appellation
  appellative applause applet appoggiatura apprisal arabic aramaic arcadic arcanum archaicism archaism archives
  argle-bargle argot arguing argument argy-bargy aria arietta arioso arm-twisting arpeggio arraignment arrivederci
  artsd artwork arulo asamiya ascii asking asl aspirate assay-mark assembler assent assenting
  assertion asseveration assize assonance asterisk asyndeton atakapan atayalic atonalism atonality attacapa attestation
  austro-asiatic autobiography autograph averment avestan avouchment avowal axiom ayin aztecan babbling babytalk
  baccalaureate back-formation backbeat backchat backdown backgrounder backtalk bade badinage baedeker bahasa bai
  baic balderdash balinese ballad ballade ballistocardiogram ballyhoo balochi baloney baltic-finnic balto-slavic balto-slavonic
  baluchi banality bangla banning banning-order banns banter banzai barcarole barcarolle bargaining barish
  basuto bata batrachomyomachia bayat bebop beck befooling begging behest belarusian belles-lettres belling
  benchmark benison berating berceuse bestiary bestseller beta beth bible bibliography bicker bickering
  bidding bigram bihari bilabial bilgewater billing billingsgate bimonthly biography birdsong biu-mandara biweekly
  blacklist blah blarney blather blatherskite blether blitt blog blurb bmi bmus bns
  boasting bodo-garo bokkos bokmaal bokmal bolanci boldface boloney bombast boogie boogie-woogie booklet
  bookplate bop bosh bouffe boustrophedon bouyei brag braggadocio bragging brahmi braille brain-teaser
  brandish bravado breve brevet breviary briefing brinkmanship briticism brittanic broadcast broadcasting broadsheet
  brochure brythonic bsarch bulletin bullshit bumf bumph buncombe bunkum buoy bura burlesque
  burmese-yi bushido bust-up buyi buzzword bye bye-bye bylaw byname byword cabala cabbala
  cabbalah cablegram cacography cadaster cadastre caddoan cadenza caduceus cahoot cajolery call-in call-out
  callback calligraphy calque calumniation canaanitic canard cantata canticle canto cantonese canvassing capriccio
  caption cardiogram caret caricature carping carte cartoon casebook castilian catachresis catalectic catalexis
  catalog catalogue catchphrase catchword catechism categorem categoreme causerie caveat cavil cebuano cedilla
  celtic certiorari chadic chaga chagatai chagga chahta channels chantey chanty characterisation charade
  chari-nile charivari charter chastening checklist cheering cheerio chemakuan chemakum chiasmus chickenshit chiding
  chimwini chin-wag chin-wagging chingpo chinookan chippewaian chippewyan chirography chishona chit-chat chitchat chivaree
  chiwere choral chorale chrestomathy chromolithography chronicle ciao circumflex circumlocution citation clairvoyance clapping
  claptrap classified clause clef clericalism clerihew cli cliche climb-down cloture clue coaxing
  cobol cockney coda code codex codicil codswallop cognomen colloquialism colloquy collotype colorcast
  colourcast comedy commendation comment commentary commination commonplace communicating communique comp compendium compliment
  compliments conceding concert concerto concession conciseness concision concordat condolence confab confrontation congratulation
  congratulations conjunctive connivance consent consonant conspectus construal consuetudinal consuetudinary contents contestation continuant
  continuative continuo contraindication controversy contumely conundrum conversation cookbook copehan coptic copula copulative
  copybook copyright coronach corrigenda corrigendum corroboration counseling counselling counterargument counterattraction counterblast counterfoil
  countermand counteroffer counterplea counterpoint counterproposal countersign countersignature courting courtship covenant cpi credendum
  credential credentials credits creole crosier cross-examination cross-index cross-question cross-reference crossbones crossheading crowing
  crozier crux cryptogram cuneiform cupid curiosa curriculum cursive curtsey curtsy cushitic cyclopaedia
  cyclopedia cymric cyrillic daba daffo dafla dah daleth dangaleat dangla dano-norwegian dard
  dardic dari database dative dba dbms dds death-roll debate debriefing debugger decasyllable
  declamation declaration decree ded deictic demagoguery demagogy demisemiquaver demo demodulation demonisation demonization
  demonstrative demotic demur demurral demythologisation demythologization denotatum denouncement dental denunciation deriving descant
  designatum detailing details determent devanagari diacritic diaeresis dialect dialog dialogue diatribe dibrach
  dibs dictation dictionary dictum didacticism dieresis diesis digest digram digraph diminutive dinka
  diphthong diploma directive directory dirge disaffirmation disambiguation disambiguator disapprobation disavowal discant disceptation
  disclaimer disclosure discography discourse discussion disinformation disowning disownment disputation disquisition dissertation dissidence
  dissuasion dissyllable disyllable dit dithyramb ditto ditty divertimento divulgement divulgence dmd dmus
  doctorate doctorspeak docudrama documentary dog-ear doggerel dogshit doh dona doo-wop doric dossier
  double-spacing double-u doublespeak downbeat downstroke doxology dph dphil dramaturgy dravidic droning dropline
  duologue dustup dyirbal dysphemism e-mail earful ebonics ebullition ecc ecg echocardiogram echoencephalogram
  eclogue ecobabble ecphonesis ecumenicalism ecumenicism edd edict editing editorial eeg eisegesis ekg
  elamitic electrocardiogram electroencephalogram electromyogram electroretinogram elegy elocution eloquence elucidation email embargo emg
  emmy emoticon enallage enchiridion encomium encyclical encyclopaedia encyclopedia endorsement enets enfeoffment enjambement
  enjambment enjoining enjoinment entreaty entsi entsy envoi eolic epanalepsis epanaphora epanodos epanorthosis
  ephemeris epi epic epigram epigraph epilog epilogue epiphora epiplexis epistle epistrophe epitaph
  epithalamium epithet eponym epos epsilon erratum erse eskimo-aleut esoterica esp esperantido esperanto
  esthonian estonian estoppel eta etiquette etude etymologizing etymon eulogium eulogy euphemism euphuism
  eurobabble europan evangel evangelism exam excerpt excerption excursus exegesis exhortation exode exordium
  expatiation explanandum explanans explicandum explication expounding extolment extropy ezed fable factoid fado
  faeroese fairytale fanfare fantasia faq faroese fasces fascicule fatwah faultfinding felicitation fennic
  festschrift fiat fib fiberoptics fibreoptics fiction fiddle-faddle filename finger-pointing fingerpointing fingerpost fingerspelling
  finnic finnish finno-ugrian finno-ugric firmware fisa flash-forward flashcard flattery flaunt florilegium flowchart
  fogsignal folderol folksong folktale follies footmark footnote forbidding forecasting foreknowledge forename forewarning
  foreword formative formatting formosan formula formulary fortran fortunetelling fracas frau fraulein freemail
  freeware frequentative fricative friuli friulian ftp fukien fukkianese ful funnies funniness gab
  gabble gabfest gaelic galician gallicism garnishment gasconade gathic gaudery gazette geminate gen
  genitive genuflection genuflexion geordie germanic gerund gesticulation gheg gibber gibberish gibe gidar
  gigo gigue gikuyu gimel giriama glasnost glissando glossary goading gobbledygook goidelic gondi
  gongorism good-by good-bye goodby goodbye google gospel gospels gossiping gossipmongering gotterdammerung gpa
  grandiloquence grandiosity graph grapheme greeting grimace grimoire grinning gripe groupware guff gui
  guidebook guideword gur guttural hacek hagada haggada haggadah haggle haggling hagiography hagiology
  haiku hakenkreuz halacha halaka halakah half-truth hallelujah hamitic hamito-semitic handbill handbook handclap
  handclasp handshake handshaking hani hansard harangue harbinger hashmark hastinapura hdtv headline headlinese
  heads-up headword hearsay heart-to-heart heliogram hellenic hello helvetica hemidemisemiquaver hendiadys heteronym heth
  hex hexameter hi hieratic hieroglyph hieroglyphic high-five higi himalayish hindi hindoostani hindostani
  histogram histrionics hnd hocus-pocus hogwash hokkianese hokum holonym homepage homily homograph homonym
  homophone honorific honours hooey hoof-mark hoofprint hoopla hooray hornbook horseshit hospitality hottentot
  howdy html http hullo hurrah hymeneal hymn hymnal hymnary hymnbook hypallage hype
  hyperbaton hyperbole hypercatalectic hyperlink hypermedia hypernym hypertext hyphen hypocorism hyponym hypozeugma hypozeuxis
  iamb iambic iambus icelandic identifier ideogram ideograph ideography idiolect ido idyl ijtihad
  illyrian impartation imparting impeachment importunity imprecation imprimatur impromptu in-joke incantation incrimination inculpation
  indent indention indic indicant indication indictment indo-aryan indo-hittite indo-iranian indorsement infinitive infix
  info infomercial informercial informing infotainment ingathering inhospitality initialisation initialization injunction innuendo inquiring
  inquisition insignia insisting instructions intensifier intension intensive intercommunication interdict interdiction interlanguage interlingua
  interrogation interrogatory interview intransitive intro introit invective invoice ionic ipsedixitism iroquoian irula
  isolationism isometric italic izzard jabber jabbering jabberwocky jagatai jaghatai jape jazz jeer
  jeering jeremiad jibe jiggery-pokery jinghpaw jinghpo jirrbal jive jotter jotting journalese judeo-spanish
  jutish kabala kabbala kabbalah kachin kachinic kadai kafiri kalapooian kalapuyan kam-sui kam-tai
  kamarupan kamba kannada kaph kappa kapsiki karen karenic katharevusa kechuan keen kenning
  kentish kera kerugma kerygma keycard khamti khi khoikhoi khoikhoin khoisan khowar khuen
  kichaga kinyarwanda kiswahili koan koine kolami kongo kordofanian kotoko kotow kowtow kuchean
  kudos kuki kuki-chin kulanapan kurdish kurux kuvi kwa kwela labanotation labial labiodental
  laconicism laconism ladin ladyship lah lahu lallans lamedh lampoon landsmaal landsmal language
  lappic lappish larghetto largo latinesce latinism leaf-book lede legalese legend leitmotif leitmotiv
  lettercard lettering letterpress lettish lexeme libel libretto lied limerick line-shooting lingam lingo
  lingual lingualumina lipogram lisu litany litotes llb lld llm loan-blend loanblend loanword
  locative locution logarithm logbook logion logo logogram logograph logomachy logotype lolo lolo-burmese
  loloish long-windedness longhand love-song low-down lowercase ludian luganda luo lusatian luvian luwian
  luyia lycian lydian lyric mackle macro macron madrigal mafa mag magadhan magniloquence
  mahratti mailing-card majuscule malaprop malapropism malarkey malarky malayalam malayo-polynesian malediction maleseet malignment
  mals malti manda mandamus mandara mande manifesto mantissa mantra manuscript maple-leaf mapquest
  marathi marginalia mariposan marque masa masai masculine mashi masora masorah matabele matakam
  matinee matronymic maxim mayday mba mdiv mearstone med medal mediant medley meerestone
  megillah melodrama mem memo memoir memorabilia memoranda memorandum merestone meronym message messaging
  metalanguage metalepsis metaphor metonym metonymy metronymic mezuza mezuzah mfa microcode midrash mikir-meithei
  milepost mintmark minuscule minutes miri mirish misconstrual misconstruction misinformation misinterpretation misnomer misprint
  misquotation misquote misreading missal missive misspelling misstatement mistaking mister mistranslation mlitt mls
  mmpi mock-heroic modal modulation mokulu mon-khmer monario mongolic moniker monition monody monogram
  monograph monologue monophony monosyllable monotone moquelumnan moralizing morceau morpheme morphophoneme mosan mot
  motet motherese motto moue movie mrd mrs msc muckraking multimedia mulwi mummery
  munda munda-mon-khmer muniments munjuk musd musgoi musgu mwera myogram mystifier myth mythologisation
  mythologization na-dene naga nagari naiki name-dropping names nancere narration narrative nay naysaying
  ndebele necrology negation nenets nentsi nentsy neo-latin neuter neutralism newari news newsbreak
  newscast newsflash newsletter newsreel newssheet nguni nickname niger-congo niger-kordofanian nilo-saharan nilotic nocturne
  nomenclature nominal nominative non-ugric nonaggression nonfiction noninterference nonintervention nonsensicality nordic norman-french nothings
  notturno noun nov-esperanto nov-latin novelette novella novial nuance numbering numeral nung nyamwezi
  nynorsk obbligato obit obituary objurgation obligato obstruent occitan occlusive oceanic octameter octosyllable
  ode offbeat officialese offprint okay okeh okey oldie ollari omerta omicron omotic
  on-license one-liner onomasticon onomatopoeia operetta optez opus oration oratorio oratory orinasal orison
  orthography oscar osco-umbrian ossete ostinato outtake ovation overappraisal overbid overcall overstatement overview
  oxymoron oxytone pabir pablum pact paean pagination paiwanic palaic palatal palaver pali
  palimpsest palindrome pamphlet panegyric papers parable paradox paragraph paralanguage paraleipsis paralepsis paralipomenon
  paralipsis paraph paraphrase paraphrasis parapsychology paregmenon parenthesis parenthetical parisology parji parlance parley
  paronomasia paroxytone parser participial participle particularisation particularization partita partitive partsong pashto pashtu
  pasigraphy pasquinade password pastoral pastorale patent patois patronym patronymic pax paxto pean
  pedantry pehlevi penmanship pentameter pentatone penult penultima penultimate perestroika periodical periphrasis permic
  peroration persiflage pertainym perusal perusing petition pettifoggery peul pharmacopeia pharyngeal phd phi
  philippic philippine philosophizing phonation phone-in phonebook phoneme phonogram photo-offset photojournalism photolithography phrase
  phraseology phylactery pianism pibroch pictograph pidgin pidlimdi piffle pindaric pinning pithiness pizzicato
  placard plainchant plainsong planography platitude plattdeutsch plaudit plaudits playbill playlet playlist playscript
  pleading pleonasm ploce plosion plosive plural poem poesy poetry pokomo polyphone polyphony
  polyptoton polysemant polysyllable polysyndeton polytonalism polytonality poppycock popularism posit possessive postcard postcode
  postfix postlude postmark postposition postscript postulate postulation potboiler praenomen pragmatic prakrit prate
  prattle prayerbook pre-empt preachification preaching preachment preamble precis precognition predicate predication predicator
  preempt preface prefix prelims premiere premise premiss preposition prescript pressmark preterition pretrial
  preview prevue primo printout processional prodding professing proffer profiling programma programme prolegomenon
  prolepsis prolixity prolixness prolog prologue promptbook prompting pronominal pronoun pronouncement pronunciamento propaganda
  proparoxytone proposal proposition prose prosodion prosopopoeia prospectus protectionism protestation prothalamion prothalamium proto-norse
  provencal proverb proviso psalm psalter pseudepigrapha pseudonym psychobabble psychokinesis puffery pujunan pun
  punic punning purana purism put-down putoff puzzler qabala qabalah qiang qiangic qoph
  quantifier quarter-tone quarterly quatrain quechuan query question questioning questionnaire quibble quip quiz
  quoratean quotation racecard racon radiocommunication radiotelephony ragnarok ragtime raillery rant ranting ratification
  ratting raving re-introduction reaffirmation reassertion rebroadcast rebuke rebus rebuttal recantation recasting recipe
  recital recitative recounting recrimination redefinition rediffusion reduplication reference referent reflexive refrain refusal
  reggae registry regrets reharmonisation reharmonization rehash reintroduction reissue rejoinder relatum remonstrance remonstration
  renouncement rent-roll reorder repartee repetitiousness repetitiveness rephrasing report reportage reporting reprehension reprimand
  reprint reprinting reproof reproval repulse request requiem requiescat rerun rescript resh respects
  restatement retronym revealing revilement revisal revising revue rewording rewrite rewriting rfd rhaeto-romance
  rhaeto-romanic rhapsody rhetoric rho rhodomontade rhyme rico rictus ridiculousness riff riksmaal riksmal
  ritz roadbook rock-and-roll rockabilly rodomontade rogation romaic roman romanal romansh ron rondeau
  rondel rondelet rondo roster rota roundelay roundtable rubric rudiments rumansh rumor rumour
  run-in rundown rune rusticism sabellian sadhe saek safe-conduct saga saharan salaam salishan
  salutation salutatory salute samekh samizdat samoyedic sango sanskrit sarcasm sass sassing satire
  sayanci saying sayonara scandalmongering scansion scd scherzo schmegegge schmoose schmooze scholia scholium
  schoolbook schwa scoffing scolding scolion scorecard scots scottish scowl scrawl screenplay script
  scripture scurrility scuttlebutt sechuana secondo segno self-accusation self-condemnation self-contradiction self-expression self-incrimination self-justification
  self-praise self-reproof semibreve semicolon semimonthly semiquaver semitic semitone semivowel semiweekly sendup senor
  senora senorita separatrix serbo-croat serbo-croatian serenade serer serial serialism serif seriocomedy seriph
  sermon sesotho sesquipedalia sesquipedalian sesquipedality setswana sforzando sgml shan shareware shastan shema
  shibboleth shina shitlist shivaree shmegegge shmooze shorthand shortlist shoshonean shoshonian showdown shwa
  sibilant sibine sidebar sidesplitter sigma sign signaling signalisation signalization signification signified signifier
  signing signpost silents simile simper simulcast single-spacing sinhala sinitic sino-tibetan sitcom skiffle
  skinny skulduggery skullduggery skywriting slang slanguage slavic slavonic slogan sloganeering smarm smiley
  smiling smirk sneer sobriquet software soh sokoro solfa soliloquy solmisation solresol somrai
  sonant sonata sonatina songbook songhai sonnet sos soubriquet southwestern spam spec specification
  speechmaking spell-checker spelling spiel spirant spondee spoof spoonerism sportscast spreadsheet sprechgesang sprechstimme
  spurring spyware squabble squiggle stanza statement statute stephead stoplight storybook storyline stripes
  strophe studbook studying stumper suasion subcontract subdirectory subdominant subhead subheading submediant submenu
  subornation subpoena subprogram subroutine subscript substantive substring subterfuge subtitle subtonic succinctness sudoku
  suffix sukur sum-up summarisation summarization summary summons sumpsimus sundanese superscript supertitle supertonic
  surd surmisal surmise surname surrebuttal surrebutter surrejoinder surtitle susian sutra swahili swastika
  syllabary syllabicity syllable syllabus syllepsis symploce syncategorem syncategoreme synecdoche synonym synopsis synoptics
  syntagm syntagma taal tablature tabloid tachogram tachygraphy tajiki takilman tale talkie talking
  talks tanoan tantra taps taradiddle tarradiddle tatahumara tattle tau tautology tay tayalic
  tcp teach-in tearjerker techno technobabble tefillin telecast telecasting telecom teleconference teleconferencing telefilm
  telegnosis telegram telegraphese telekinesis telepathy telephony televangelism telling temporal tenet tense tera
  terminology terseness testimonial testimony teth tetragram tetragrammaton tetralogy tetrameter text text-matching textbook
  thanatopsis thanksgiving thb thd theatrical thermogram thesaurus thesis theta thigh-slapper thm tho
  thraco-phrygian threnody thriller thumbprint tibeto-burman ticket ticket-of-leave tickler ticktack tidings tiff tilde
  timeline timetable tipstaff tirade title tittle-tattle toccata tocharian tome tommyrot tonality tongue-lashing
  toon topicalization toponym tosh tosk touchstone tra-la tra-la-la trad trade-last traducement trafficator
  tragicomedy transactions transcript transitive transliteration travelog travelogue travesty treatise treaty trigram triple-spacing
  tripos trisyllable trochee trojan trope troponym troth truism tshiluba tsouic tucket tunguz
  tupi-guarani turfan turgidity turgidness turkic turkish turko-tatar tushery tutorial twaddle twofer typeface
  typescript typewriting typing typo ubykh ugaritic ugrian ugric ukase ukrainian ultima ultimatum
  umbrian umbundu umlaut unabridged uncial underscore understatement unix unmasking untruth upbraiding update
  uplink uppercase upsilon upstroke ural-altaic uralic urdu url uto-aztecan valedictory vaporing variorum
  vaudeville vaunt veda velar verb verbalisation verbalism verbalization verbiage verboseness verbosity vernacular
  verse versicle versification very-light vestige vilification virgule visa vituperation viva vocable vocalisation
  vocalism vocative voicemail voiceprint volapuk volgaic voltaic vowel vox wafture waggishness walbiri
  wandala warji warlpiri warning warranty watchword waveband waving waw waybill webpage well-wishing
  wellerism whimper whine whip-round whodunit wigging windows windsock wisecrack witticism wittiness wolof
  wooing word word-painting wordbook wordfinder wordiness wording wordnet wordplay words workbook wow
  wrangle wrangling writ wye yack yakety-yak yamaltu yanan yay yea yearbook yearly
  yenisei-samoyed yiddish yielding yodh yue yuman yurak-samoyed zaar zayin zed zee zend
  zeta zeugma zhuang zinger zydeco zyrian

otherwise use mass-noun(communication|event)
  abbreviation abnegation abuse accentuation accordance adagio adaptation advance advancement advertising affray airing
  aliyah alpha amendment anglicism annotation anticlimax application arbitration aspersion assassination assignment attack
  augmentation authentication ballet ballot barrage bastardization beguine belittling benediction betrothal blandishment blip
  blowback bombardment bowing britishism browsing buildup bundling by-line call-back calumny cancellation cantillation
  capitalisation capitalization capitulation carioca carnival carol caroling castigation certification chanting characterization chastisement
  choreography claim clarification cliffhanger climax clipping closing clowning codification collision collocation comeback
  commemoration commerce commutation compilation compromise concurrency condemnation confession conga consultation contention contract
  contraction countercharge counterdemonstration cradlesong crooning crossfire debunking debut deception defamation deletion delivery
  demonstration demurrer denial denigration denouement deposition deprecation derision derogation designation detraction digression
  dilation diminution dismissal dismission disparagement dispute dissembling dissent divagation divestiture documentation dodging
  drama dramatics drollery duplicity echolalia effusion elaboration electioneering enactment encore enumeration episode
  erasure essay evasion exaggeration examination exchange excision exculpation exhibitionism extemporisation extemporization extenuation
  fabrication face-off falsehood farewell feedback feigning fictionalisation fictionalization firestorm flamenco flashback flick
  floorshow forbiddance fosterage fostering fulmination fun furtherance gambit gape gavotte gemination gesture
  give-and-take giving glide going-over graduation guidance habanera handout handwriting harmonisation harmonization historiography
  horseshow humbug hymnody idyll impersonation implosion inaugural inclosure inscription insertion insinuation instalment
  instigation instruction insult intercession intercourse interference intermezzo interpellation intervention intonation introduction jest
  joke journalism juggle juggling karaoke landler lecture legerdemain legislation lesson listing lithography
  lullaby manifestation manual mazurka mediation meiosis milestone minuet misdirection misrepresentation mitigation mockery
  modernization moralisation moralism moralization motion naming negotiation neologism neology notation notification numeration
  obeisance objection observation omega onslaught orchestration ordinance outburst oversimplification overture pacification pardon
  parody parole part-singing pavan pavane performance permission phrasing plagiarism playing plea ploy
  polka pop-up popularisation popularization portraiture post-mortem posting postmortem potshot prayer preferment prelim
  prelude presentation presentment prestidigitation printing probate procedure proceedings proclamation prognosis prolusion promotion
  promulgation propagation proscription proselytism protest psalmody publication punctilio punctuation put-on pyrrhic quadrille
  quickstep rave rebuff recapitulation receipt recitation redaction reenforcement reexamination reflexion relinquishing relinquishment
  repetition replication republication repudiation requisition response result retraction reveille revision rhumba ridicule
  rigamarole rigmarole riposte rotogravure roundup routine rumba safeguard sally salvo saraband scandal
  scat schottische secondment self-assertion send-off sequel sequestration showing sideshow simplification simplism singalong
  singing singsong skimming slander smoke solfege solfeggio solicitation solmization solo sparring spiccato
  splurge spreading stenography stipulation stultification superscription supplication survey tabulation takedown takeoff tally
  tango tarantella thanks tragedy translation tribute trickery typography umpirage unveiling urging usage
  valediction variation viewing vindication vocalizing waggery waltz whammy wince wings withdrawal writing
  yodeling

otherwise use mass-noun(communication|event|feeling)
  discouragement encouragement jocularity

otherwise use mass-noun(communication|event|feeling|sound)
  jubilation

otherwise use mass-noun(communication|event|food)
  takeaway

otherwise use mass-noun(communication|event|group)
  circus dance engagement patronage profession registration symbolism

otherwise use mass-noun(communication|event|group|sound)
  chorus

otherwise use mass-noun(communication|event|money)
  admission award charge cleanup coinage depreciation entry subscription

otherwise use mass-noun(communication|event|object)
  filing hail

otherwise use mass-noun(communication|event|object|place)
  bluff

otherwise use mass-noun(communication|event|object|sound)
  scraping

otherwise use mass-noun(communication|event|person)
  backup con crossover

otherwise use mass-noun(communication|event|place)
  funfair landmark mandate

otherwise use mass-noun(communication|event|plant)
  samba

otherwise use mass-noun(communication|event|sound)
  assibilation blasphemy chatter clamor drumbeat ejaculation growling grumbling hiss howl humming interjection
  jingle lamentation laughter mumbling murmuring muttering patter quaver rap roar roaring scatology
  screaming screeching shriek shrieking sibilation song splutter sputter squawk susurration syncope whispering
  whistling

otherwise use mass-noun(communication|event|substance)
  formulation slating

otherwise use mass-noun(communication|event|time)
  ending extension finale interlude sentence session

otherwise use mass-noun(communication|feeling)
  approbation bathos commiseration conceit disdain disheartenment grievance premonition resignation scorn self-reproach

otherwise use mass-noun(communication|feeling|sound)
  exultation rejoicing

otherwise use mass-noun(communication|food)
  sop takeout tripe

otherwise use mass-noun(communication|food|money)
  medallion

otherwise use mass-noun(communication|food|object)
  mush

otherwise use mass-noun(communication|food|person|role)
  cookie

otherwise use mass-noun(communication|food|plant)
  fig

otherwise use mass-noun(communication|food|plant|sound)
  raspberry

otherwise use mass-noun(communication|food|substance)
  applesauce farce flummery jawbreaker menu roulade tonic treacle wish-wash

otherwise use mass-noun(communication|group)
  colloquium communion confederacy conference dos duette ecumenism entente hip-hop powwow reception settlement
  symphony zionism

otherwise use mass-noun(communication|group|person)
  spanish

otherwise use mass-noun(communication|group|substance)
  trash

otherwise use mass-noun(communication|group|time)
  chapter

otherwise use mass-noun(communication|money)
  bargain bill certificate credit debenture deductible giveaway hedging incidental installment journal loan
  markup offering postage solidus

otherwise use mass-noun(communication|money|place)
  tip

otherwise use mass-noun(communication|money|time)
  lease

otherwise use mass-noun(communication|object)
  binary brickbat skim stub

otherwise use mass-noun(communication|object|person)
  adjunct

otherwise use mass-noun(communication|object|person|place|role)
  canon

otherwise use mass-noun(communication|object|place)
  cant mantle section

otherwise use mass-noun(communication|object|substance)
  particle

otherwise use mass-noun(communication|person)
  athabascan cassite cherokee chinese gossip greek hawaiian hebrew hokan khmer latin letter
  massachuset modifier penutian portuguese rumanian salish tibetan yokuts

otherwise use mass-noun(communication|person|place)
  target

otherwise use mass-noun(communication|person|role)
  flyer

otherwise use mass-noun(communication|person|role|substance)
  page

otherwise use mass-noun(communication|person|substance)
  poop precursor

otherwise use mass-noun(communication|person|time)
  mon

otherwise use mass-noun(communication|place)
  address dateline fountainhead medium midi profile scenario substratum superstrate superstratum watermark wellspring

otherwise use mass-noun(communication|place|plant)
  root

otherwise use mass-noun(communication|place|time)
  culmination

otherwise use mass-noun(communication|place|tool)
  site

otherwise use mass-noun(communication|plant)
  bluegrass grapevine lemma sticker

otherwise use mass-noun(communication|plant|substance)
  papyrus

otherwise use mass-noun(communication|sound)
  affrication ahem bawdry bawdy bellowing boo cachinnation catcall clamoring clamour clamouring croak
  croaking cry dickens diction drawl enunciation epenthesis exclaiming exclamation expletive expostulation giggle
  groan guffaw halloo hee-haw holla hollering hollo holloa homophony horselaugh hosanna howling
  lament mispronunciation moan nasalisation nasalization oath outcry paging plaint profanity pronunciation rasping
  razz razzing sandhi shouting snicker snigger speaking speech suspiration swearing swearword syncopation
  titter trill ululation utterance vocalization vociferation whoop yell yelling yodel yowl

otherwise use mass-noun(communication|substance)
  allomorph blotter bromide celluloid centerfold centrefold crap ether flyleaf foldout foolscap gatefold
  glop interleaf jargon label letterhead log mud notepaper paper plank post-it recto
  rime rubbish sheepskin sol solvent spreadhead stationery vitriol worksheet

otherwise use mass-noun(communication|time)
  afternoon allegretto allegro andante caesura curfew evensong lights-out midterm morning octave past
  prohibition term

otherwise use mass-noun(communication|tool)
  chatroom crossword website

otherwise use mass-noun(event)
  abandonment abatement abdominocentesis abdominoplasty abduction abidance abiogenesis abiotrophy ablactation ablation able-bodiedism able-bodism
  ableism ablism ablution abolishment abolition abort abortion about-face abreaction abrogation abruption abscission
  abscondment abseil absenteeism absorption academicianship accenting accident acclimation acclimatisation acclimatization accouchement accountancy
  accountantship accreditation accrual accruement acedia acetylation achievement acidification acidimetry acquiring acquittal acrobatics
  acting actinometry actinotherapy activating activation actualisation actualization actuation acupressure acupuncture acylation adaption
  adduction adenoidectomy adjournment adjudication adjunction adjustment administrivia ado adoption adoxography adrenalectomy adrenarche
  adsorption adultery advection advent adventure advocacy aegir aeration aerobatics aerobics aerobiosis aerophagia
  aerophilately affectation afforestation affront affusion aftercare aftermath aftershock agamogenesis ageing ageism agenesia
  agenesis agglutination aggrandisement aggrandizement aggro aging agism agon agribusiness agrypnia aikido airburst
  airdrop airflow airlift airstream algometry alkalimetry allogamy allomerism allopathy allotropism allotropy alluviation
  alms alms-giving almsgiving alphabetisation alphabetization alpinism alteration altering alternation amalgamation ambages ambassadorship
  amble ambulation ambuscade ambush amelioration amelogenesis americanisation americanization amitosis ammonification amnio amniocentesis
  amortisation amortization amperage amphimixis amygdalotomy amylolysis anabolism anaglyphy anagrams anaplasty anastalsis anastylosis
  anathematisation anathematization androgenesis androgeny anemography anemometry angiogenesis angiography angioplasty anglicisation anglicization angling
  angulation animal-worship animalisation anisogamy annealing annexation annihilation annotating annoying anointing anointment anovulation
  anthesis anthropogenesis anthropogeny anthropolatry anthropometry anthropophagy antic anticoagulation antifeminism antiferromagnetism antipyresis antiredeposition
  antitrade antitrades apery aphaeresis apheresis aphesis apiculture apocalypse apogamy apomixis apoptosis apostleship
  appalling appearing appeasement appendectomy appendicectomy apportioning apportionment apprenticeship approving aquaculture aquatics aquiculture
  arbitrage arbitrament arbitrement arboriculture arborolatry archery arming aromatherapy arranging arrogation arson arteriography
  arthrocentesis arthrodesis arthrography arthroplasty arthroscopy artifice ascending ascension ascesis assault assembling assignation
  assigning associateship astrolatry astronavigation at-bat atavism athletics atmospherics atomisation atomization attainder attempt
  attorneyship auction audible augury auscultation auspice auspices authorship auto-da-fe auto-suggestion autocatalysis autoeroticism
  autoerotism autofluorescence autogamy autogenesis autogenics autogeny autolatry autolysis automatism autopsy autoradiography autoregulation
  autosexing autosuggestion autotomy autotypy auxesis avalanche avaritia averting avocation avoidance avulsion awakening
  awarding babbitting babel babinski babysitting baccarat bacchanalia back-blast backbend backblast backfire backflow
  backflowing backgammon backgrounding backhand backhander backlash backpacking backsliding backspin backstroke backwash bacteriolysis
  bacteriostasis badgering badminton bailiffship bailment baiting baking balancing balefire ballooning balloting ballottement
  balls-up ballup bandaging banditry banking banqueting baptism barbarisation barbarism barbarization barbecuing bardolatry
  bareboating baring barracking barratry barring barter bash basketry bastardisation bathing bathymetry battering
  battle battue bawling beagling beanball beaner beano beating beautification bed-wetting bedevilment bedrest
  beekeeping beggar-my-neighbor beggar-my-neighbour beheading belch belching beleaguering beneficiation berit berith besieging betise
  bezique bhakti bible-worship bibliolatry bicycling biff billiards billow binge bingle bingo bioattack
  biodefence biodefense bioelectricity biogenesis biogeny biologism bioluminescence biopiracy biosynthesis bioterrorism birdnesting birefringence
  birling birthing bise bisection bishopry bitchery bivouacking biz bize blackball blackening blackmail
  blastoff blaxploitation blaze blending blinking blistering blitz blitzkrieg blocking bloodbath bloodletting bloodshed
  blooming blooper blossoming blow blowing blowjob blowout blunder bmr boating bobble bobsledding
  bocce bocci boccie bodybuilding bohemianism boiling bolide bolivia bombing boner bonfire boo-boo
  bookbinding booking bookkeeping boondoggle bootlegging booze-up boozing bopeep boreas boring borrowing bosie
  bossism botch bouncing bowdlerisation bowdlerism bowdlerization bowling bowls boxing boycott brachiation brainstorming
  brainwashing braising branching branding brawl break-in breakaway breakers breaking breakout breakup breaststroke
  breathing breeze brewing bribery bricklaying bridal bringing bris brisance briss brith broadening
  broil broiling bronchospasm browning brush-off brushing brushup bruxism buccaneering buck-and-wing budding buffeting
  buffoonery buggery bullfighting bullying bun-fight bunce bunco bunfight bungle bunko burglary burial
  burnup burp burping burying buss busywork butchering butt-welding buyback buying buyout by-election
  bye-election byplay c-section cabalism cabg cabinetmaking cabinetry cadetship caenogenesis caesarean caesarian cainogenesis
  cakewalk calamity calcination calibration calisthenics calling callisthenics callosectomy callosotomy calming calorimetry calvary
  calving campaign campaigning campfire camping canalisation canalization canasta cancan candidacy candidature candlelight
  candlepins canfield cannibalism cannonade cannulation cannulisation cannulization canonisation canonization canter canulation canulisation
  canulization capillarity capriole capsizing captaincy captainship caravanning carbonation carbonisation carbonization cardinalship cardiography
  cardiospasm cards careen career careerism caress caressing caries carjacking carnage carom carousal
  carouse carpentry cartage carting cartography casework cassino castling castration catabiosis catabolism cataclysm
  catalysis catamenia cataphoresis cataplasia catching catechesis catering catharsis catheterisation catheterization catnap causa
  causation causing cauterisation cauterization cbc cbr ceding ceilidh celebration celiocentesis celioscopy cenogenesis
  censoring censorship census centesis centralisation centralization centrifugation cephalometry ceramics ceremonial ceremony cesarean
  cesarian cessation cession cha-cha cha-cha-cha chairmanship champerty chance-medley chancellorship chandelle change-of-pace change-up
  changeover channelisation channelization chanoyu chaplaincy chaplainship charades charlatanism charybdis chasse cheating check-in
  checkers checkmate checkup chelation chemiluminescence chemisorption chemosorption chemosurgery chemosynthesis chemotaxis chemotherapy chewing
  chicanery chieftaincy chieftainship childbearing childbirth childcare chiller chilling chin-up chipping chiropractic chlorination
  cholangiography cholecystectomy cholelithotomy chomp chomping chore christening christianisation christianization chromatography chrysotherapy cinematography
  circularisation circularization circumcision circumduction circumnavigation circumscription circumvention circumvolution clampdown clanger classwork clawback
  cleaning cleansing cleistogamy clerking clerkship climbing clitoridectomy cloning closedown closeout clotting cloudburst
  clouding clutches clyster cmb cmbr co-optation co-option coaching coaction coagulation coalescence coalescency
  cobbling cockfight cockfighting cockup cocooning coding coeducation coercion cohabitation coition coitus collaboration
  collaborationism collecting collectivisation collectivization collimation colonialism colonic colonisation colonization colonoscopy colorimetry colostomy
  comb-out combat combing combining comedown comeupance comeuppance comint commandership commandery commercialisation commercialism
  commercialization commissioning committal commixture communalism communisation communization commuting compaction comparing compiling completion
  compounding compressing compression comptrollership computerization comstockery concealing conchology concomitant concubinage concussion condensing
  condonation conductance conducting conduction conductivity conferment conferral confiscation conflagration conflux congealment congelation
  conglutination congregating conjuncture conquering conquest conscription consecration consuetude consulship consultancy consummation contest
  contingence contraception contracting contracture contradance contravention contredanse contretemps controllership contumacy convalescence convection
  convening conventionalisation conventionalization converging conveyancing conveying cookery cooking cooperation copout coprophagia coprophagy
  copulation copying coquetry coronation corposant corrasion corroding corvee cosmetology cosmolatry costing cotilion
  cotillion councillorship councilorship counsellorship counselorship countdown counter-sabotage counteraction counterattack counterblow counterbombardment counterclaim
  countercoup countercurrent counterespionage counterfire counterglow counterinsurgency counterintelligence countermarch countermeasure countermine countermove counteroffensive
  counterplay counterpunch counterrevolution countershot countersubversion countersuit counting country-dance coup courante coursework coursing
  couture couvade cover-up cozenage cpr crackdown craniotomy crapette crapshoot crapulence crawling creeping
  cremation cribbage crime criminalisation criminalization cronyism crop-dusting croquet cross-fertilisation cross-fertilization cross-link cross-linkage
  cross-pollination crossbreeding crosscurrent crosstalk crosswind crucifixion crusade crying cryosurgery crystallisation crystallizing cuckoldry
  cuddle cuddling culdoscopy cultism cunctation cunnilinctus cunnilingus cupping curacy curatorship curdling curettage
  curettement curietherapy curing curling curvet custodianship cut-and-thrust cut-in cutback cyber-terrorism cybercrime cybernation
  cyberwar cycling cyclosis cytogenesis cytogeny cytokinesis cytolysis cytophotometry dacoity dairying dakoity dalliance
  damage dampening dancing dangling darkening darning darts dating daubing dawah dawdling daycare
  de-escalation de-iodination de-nazification de-stalinisation de-stalinization deactivation deadening dealignment dealing deamination deaminization deanship
  deathblow debacle debarkation debauch debauchery debilitation debridement decalcification decalescence decampment decantation decapitation
  decarboxylation decathlon decay decease decentalisation decentralisation decentralization decimalisation decimalization decimation decipherment declassification
  decoction decoding decolonisation decolonization decompressing decompression decontamination decortication decriminalisation decriminalization decryption dedifferentiation
  deeds deepening deerstalking defacement defecation defenestration deferment defervescence defibrillation defining deflagration deflation
  defloration defoliation deformation defrayal defrayment defusing degaussing deglutition degustation dehiscence dehumanisation dehumanization
  dekko delegating deliquium deliverance demagnetisation demagnetization demarche demobilisation demobilization democratisation democratization demolishing
  demolition demonetisation demonetization demonolatry demotion denationalisation denationalization denazification densification densitometry denudation deossification
  departure deployment depolarisation depolarization deportation depredation deracination derailment deregulating deregulation dermabrasion derring-do
  desalination desalinisation desalinization desecration desegregation desensitisation desensitization desertification desertion deserts designing desorption
  despoilation despoilment despoliation desquamation destabilisation destabilization destalinisation destalinization detecting detente dethronement detonation
  detoxification detribalisation detribalization detriment detrition detumescence devaluation developing development deviationism devil-worship devilment
  devilry deviltry devisal devising devitalisation devitalization devoir devolution devolvement devotional dextrorotation diabolatry
  diagnosing diagnosis diagramming dialysis diamagnetism diapedesis diaphoresis diastole diastrophism diathermy dichotomisation dichotomization
  dichroism didactics dielectrolysis dieting diffraction digenesis digging digitalisation digitalization dimorphism dining dink
  dint dionysia directorship dirtying disappearance disappearing disarmament disarming disassembly disbandment disbarment discipleship
  discontinuance discontinuation disembarkation disembarkment disembarrassment disembowelment disenfranchisement disengagement disentanglement disestablishment disforestation disfranchisement
  disgorgement dishwashing disinfection disinfestation disinflation disinheritance disinterment disinvestment dislodgement dislodgment dismantlement dismantling
  dismemberment dispersal displacement dispraise disservice dissilience dissimilation dissimulation dissipation dissolution dissolving distillment
  distraint disunion dithering divarication dive-bombing diversion diving divorce divorcement do-si-do docking doddle
  dogfight dogtrot doings dominoes dominos donkeywork doom dorsiflexion dosimetry double-crossing double-dealing doubleheader
  doubles doubling dousing doweling down-bow downdraft downfall downpour downshift downsizing downspin downswing
  downtick downturn drafting draftsmanship drainage dramatisation dramatization draughts drenching dressage dressmaking dribbling
  driftage drifting drilling drinking drippage driving drizzle dropkick drowse drubbing drudgery drugging
  drumfire drumming dry-gulching ducking duckpins duel dumping dunk dupery dwindling dyeing e-commerce
  eagre earthing easing easter easterly eating ebb ebbing ebbtide eburnation ecarte eccm
  ecdysis ecesis echocardiography echoencephalography echography echolocation eclipse eclipsis ecm eco-warfare ecoterrorism ecotourism
  ect eddy editorship edp edutainment effacement effectuation effleurage effluence efflux effort egress
  egression eisteddfod ejection elastance elbowing eldership elective electrification electrocardiography electrocautery electrocution electrodeposition
  electrolysis electromyography electrophoresis electroshock electrosurgery electrotherapy elements eleven-plus elint elisa ellipsis elopement
  eluding elusion elution elves emancipation embalmment embarkation embarkment embezzlement embolectomy embracement embracing
  emda emendation emergence emersion emesis emf emigration emphasizing empowerment emptying encasement encephalography
  encirclement enclosing encoding encounter encroachment encryption enculturation endarterectomy endearment endeavor endeavour endgame
  endogeny endoscopy enema energizing enfeeblement enfilade enfolding enforcement enhancement enlisting enrolment entering
  enterostomy enterotomy entertainment enthronement enthronisation enthronization entombment entrapment enucleation enuresis envelopment epidemic
  epigenesis epikeratophakia epilation epiphany epiphenomenon episiotomy epistasis epitaxy eponymy equalisation equalization equating
  equilibration equipping equitation eradication erecting ergotropism eroding erotica errand erythropoiesis escalade escalation
  escapade escapism esm espial espionage espousal eucharist euchre eupnea eupnoea eurhythmics eurhythmy
  europeanisation europeanization eurythmics eurythmy euthanasia eutrophication evacuation evanescence evaporation eventuality everting eviction
  evildoing evisceration evolution exacerbation exacta exaction excreting excursion executing execution exenteration exercise
  exercising exertion exhumation exodus expatriation expectoration expedient expelling expending exploitation explosion exponentiation
  exporting expressage expropriation expulsion expunction expunging expurgation exteriorisation exteriorization extermination extinguishing extirpation
  extradition extrasystole extravaganza extrication eye-beaming facelift facula fadeout fading fakery falanga fallback
  falloff falsifying faltering fandango fantan farandole fare-stage farming faro farrow farrowing fart
  farting fartlek fashioning fastball fasting fatism fattism fatwa feasting feat featherbedding feathering
  fecundation feeding feint fellatio fellation felony feminisation feminization fender-bender fermenting ferrimagnetism ferromagnetism
  ferrying fertilisation fertilization festivity fete feticide fetometry fetoscopy feud fiasco fibbing fibrinolysis
  fielding fiesta fifo fighting figuration filming filtration finalisation finalization financing finger-roll fingering
  fingerprinting fire fire-raising fire-worship firelight firing fish-worship fishing fission fistfight fisticuffs five-hitter
  fives flagellation flame flame-out flaming flapping flare-up flashflood flashover flatus flex flimflam
  flinch flirtation flirting flit floatation flocculation flogging floodhead flooding florescence floriculture flotation
  flowering flowing flub flunk fluorescence fluoridation fluoridisation fluoridization fluoroscopy flurry fluttering fluxion
  fly-by fly-fishing flying flypast fmri focalisation focalization foehn foetometry foetoscopy fogbank fohn
  foiling folding follow-on follow-through fondling foolery footfault footrace footwork foraging foray force-out
  fording foreclosure foregrounding forehand foremanship forensics foreplay foreshock forestalling foretoken forging forgoing
  formalisation formalities formalization fornication forsaking forswearing fortuity forwarding fossilisation fossilization foul foul-up
  foundering founding four-hitter fox-trot foxhunt foxtrot fractionation frame-up fraternisation fraternization fray free-for-all
  freeing freestyle freeze-drying freezing freshet frisk frisking frolic frottage frying fuck fucking
  fueling fume fumigation funambulism functioning funeral funrun fusillade g-jo gaffe gala galactosis
  gale galvanisation galvanism galvanization gambling gambol game gametogenesis gaming gaolbreak gardening gasification
  gaslight gasp gassing gastrectomy gastroenterostomy gastrogavage gastromy gastroscopy gastrostomy gastrulation gavage gayness
  gca gegenschein gemmation generalcy genesis genocide gentrification geophagia geophagy geotropism germanism germination
  gerrymander getting give-and-go glamorisation glamorization glamourisation glamourization glance gliding glissade globalisation globalization
  glycogenesis glycolysis go-around go-slow goal-kick godsend godspeed goldbricking golf golfing gonioscopy googly
  goosebump gooseflesh governing governorship grading grafting grammatolatry grappling grassfire gravimetry gravity-assist grazing
  greening greenmail grilling grooming grooving groundball groundbreaking grounder growth gsr guardianship gula
  gulp gulping gumming gunfight gunfire gunplay gunrunning gunshot gust guzzling gymkhana gymnastics
  gynaeolatry gyneolatry gynogenesis gyp gyration habitude hackwork hadith haemagglutination haematemesis haematochezia haematogenesis
  haematolysis haematopoiesis haemodialysis haemogenesis haemolysis haemopoiesis haemorrhoidectomy haemostasia haemostasis hagiolatry hailstorm hair-raiser
  haircare hairweaving half-light halma hammering hammerlock hamming handling handoff handover handspring handstand
  hap happening happenstance hara-kiri harakiri harikari harlequinade harlotry harmattan harvesting hassle haulage
  hauling havoc hawking haymaking headlock headmastership headmistressship headshake headshaking headship headstand headwind
  healing healthcare hearts heaving hecatomb heckling hegira heist hejira heliolatry heliotherapy heliotropism
  helpdesk hemagglutination hematemesis hematochezia hematogenesis hematolysis hematopoiesis hemimetabolism hemimetaboly hemimetamorphosis hemodialysis hemogenesis
  hemolysis hemopoiesis hemorrhoidectomy hemostasia hemostasis heroics heterogenesis heterometabolism heterometaboly heterosexism heterosexualism heterosexuality
  heterospory hide-and-seek hidrosis hierolatry high-low high-low-jack highjack highjacking highlife highwater hijack hijacking
  hijinks hiking histocompatibility hitting hoax hobbyism hockey hold-down holdup holocaust holometabolism holometaboly
  homage homecoming homemaking homeopathy homework homicide homoeopathy homoeroticism homogenisation homogenization homosexualism homosexuality
  homospory honoring hoofing hooking hooky hooliganism hoops hop-step-and-jump hopscotch horripilation horseplay horseshoes
  horsewhipping horticulture hospitalisation hostilities hotfoot house-raising housebreaking housecleaning housekeeping housewifery housework hrt
  huffing hugging hula hula-hula hullabaloo humanisation humanization humification humoring hunting hurdles hurdling
  hurling hurricane hurrying husbandry husking hustings hustle hybridisation hybridization hybridizing hydration hydrocracking
  hydroelectricity hydrogenation hydrolysis hydrometry hydropathy hydroponics hydrotherapy hymeneals hyperalimentation hyperemesis hyperextension hyperhidrosis
  hyperidrosis hypermenorrhea hyperpnea hypersecretion hyperventilation hyphenation hypnoanalysis hypnogenesis hypnopedia hypnotherapy hypnotism hypophysectomy
  hypopnea hypostatisation hypostatization hypsometry hysterectomy hysteresis hysteroscopy hysterotomy ichthyolatry iconolatry idiolatry iditarod
  idling idolatry idolisation idolization idp ileostomy ill-treatment ill-usage imbibing imbibition immobilisation immobilization
  immobilizing immolation immunisation immunization immunoelectrophoresis immunohistochemistry immunotherapy impact impalement impasto impedance impetus
  impingement impinging implantation implementation importing imposture impounding impoundment impressment impulsion in-fighting in-migration
  inactivation inauguration inbreeding incasement incendiarism inception incest incineration inclining incoming incontinency inculcation
  incurrence incurring incursion indexation indexing indignity indirection indoctrination inducing indulging industrialisation industrialization
  infiltration inflaming inflow influx infolding infraction infrigidation infringement infructescence ingestion ingraining ingratiation
  ingress inhabitancy inhabitation inhumation innings inoculating inoculation inpour inpouring inquest inroad inrush
  insemination inspection inspectorship inspissation installing instauration instilling instillment instilment instroke instructorship insufflation
  insurgence insurgency insurrection integrating integration intellectualisation intellectualization intemperateness intensification interaction interbreeding interception
  intercommunion interlocking intermediation interment internationalisation internationalization internship interpenetration interplay interposition interreflection interspersal
  interspersion intifada intifadah intromission intrusion intubation intussusception inunction invalidation invasion inventorying investigating
  investing investiture invidia invigilation iodination ionophoresis iontophoresis iontotherapy iop ipo ira iridectomy
  iridotomy irrigation irruption isoagglutination isogamy isomerisation isomerization isometrics issuance issuing itemisation itemization
  iteration itineration jab jabbing jacks jackstraws jailbreak jamboree jamming japery jaunt jehad
  jejunostomy jerking jerry-building jiggle jihad jinks jitter jitterbug jiujitsu jogging joining jollification
  jolt jostle jostling jounce journey journeying joust joyride judgeship judo jugglery jujitsu
  jujutsu jump-start jumping jumpstart junketing jutting juvenescence kabbalism kainogenesis karate karma karyokinesis
  karyolysis katabolism katamorphism katharsis kayo keeping keno kenogenesis keratinisation keratinization keratoplasty keratoscopy
  keratotomy keystroke khamsin kicking kidnapping kinesis kismat kismet kissing kittee klondike knavery
  kneeling knockdown knuckleball knucklebones knuckler kuroshio kwanzaa lachrymation lacrimation lacrosse lahar lam
  laminectomy lamplight lancers landslide landslip laparoscopy laparotomy lapidation lapsing larceny laryngectomy laryngismus
  lasek lasik lateral latria launching laundering lavage lavation law-breaking lawmaking lawsuit laxation
  lay-up laying layoff layover layup leach leaching leafing leakage leaner leapfrog leaping
  lease-lend leave-taking leaving lechery lectureship lecturing leg-pull leg-pulling legalisation legalization legateship legislating
  legislatorship legitimation lend-lease lending lengthening lesbianism lessening leucotomy leukotomy levanter leveling leveraging
  levitation levorotation lexicalisation lexicalization lexicography liberalisation liberalization liberation librarianship libration licking lie-in
  lieu lieutenancy lifesaving lifework lifo liftoff ligation lightening lightning likening lindy lingering
  lipectomy liposuction lipreading liquefaction liquidation listening lithotomy lithuresis litigation liturgy load-shedding loafing
  loaning lob lobbyism lobectomy lobotomy locating lockdown locking lockout lockstep lode logging
  logistics logrolling longways look-over looking lookup loop-the-loop looping loosening looting lope lordolatry
  lottery lotto lovemaking lowering luau ludo luging lumbering lumpectomy lunching luxation luxuria
  luxuriation lying lymphangiography lymphography lymphopoiesis lynching lyophilisation lyophilization lysis lysogenisation lysogenization macroevolution
  maelstrom magistracy magistrature maglev magnetosphere mah-jongg mahjong make-do make-work makeover makeready makeshift
  malabsorption malfeasance malfunction malingering malpractice maltreatment malversation mambo mammography mammothermography managership manduction
  manhunt manicure manipulation manslaughter manufacture manufacturing manumission mapmaking marathon maraud marching marginalisation
  marginalization mariticide marketing marshalship martyrdom marvel masculinisation masculinization massacre massage masse mastectomy
  masterstroke mastication mastoidectomy mastopexy masturbation match-up matchmaking matchup materialisation materialization mating matric
  matriculation maturation maturement maundy maximation maximisation maximization mayhem mayoralty mccarthyism measurement measuring
  meatpacking meddling medevac medicaid medicare medivac megadeath megahit meld melee mellowing meltdown
  melting memorialisation memorialization menarche meniscectomy menorrhagia menses menstruation mensuration merchandising merger merging
  merrymaking meshugaas mesmerism mess-up messiahship metabolism metagenesis metalworking metamorphism metamorphosis metastasis metathesis
  metempsychosis meteortropism metrication metrification microevolution micrometry microphoning microscopy microseism microsurgery micturition mid-off
  mid-on might-have-been mikvah militainment militarisation militarization mimicry minelaying minesweeping mingling miniaturisation miniaturization
  minimisation minimization mining ministration minus miosis miracle miracle-worship misadventure misapplication misappropriation misbehavior
  misbehaviour miscalculation miscarriage miscegenation mischance mischief-making misconduct miscount miscreation miscue misdeal misdeed
  misdemeanor misdemeanour misestimation misfeasance misfire misgovernment mishap mishegaas mishegoss mismanagement misplay misreckoning
  misrule misstep mist mistral mistreatment mistrial misuse mitosis mix-up mixing mizzle mnemonic
  mobilisation mobilization modelling moderatorship modernisation moistening moksa molestation molt molting momism monetisation
  monetization moneymaking monitoring monoculture monogenesis monolatry monopolisation monopolization monte moon-ray moon-worship moonbeam
  moonlight moonwalk moot mopping morphallaxis morphogenesis motivating motorcycling motoring motorisation motorization mottling
  moult moulting mountaineering movement moviemaking mpeg mri mudra mudslide mugging multiplication multiprocessing
  multiprogramming mumble-the-peg mumblety-peg munch murder musclebuilding mutagenesis mutilation mutiny mycophagy mydriasis myelinisation
  myelinization myelography myonecrosis myotomy myringectomy myringoplasty myringotomy nafta naprapathy narcoterrorism narcotraffic nascence
  nascency natation nationalisation nationalization nativity naturism naturopathy nauch nautch navigation nazification neap
  necrobiosis necrolysis necrophagia necrophagy necropsy necrosis nelson neocolonialism neoplasia nephrectomy nephrotomy nepotism
  netball neurectomy neurogenesis neuroplasty neurosurgery neurotropism neutering neutralisation neutralization newspapering newspeak nictation
  nictitation nidation night-stop nightlife nightwork nim ninepins ninjitsu ninjutsu nisus nitrification nmr
  no-brainer no-hitter no-trump noctambulation noctambulism nocturia nomenklatura non-engagement non-involvement non-proliferation nonacceptance nonaccomplishment
  nonachievement nonappearance nonattendance noncompliance nondevelopment nondisjunction nonevent nonfeasance nonobservance nonparticipation nonperformance nonprofit
  nonproliferation nonresistance nonstop nonviolence nookie nooky noreaster normalisation normalization northeaster norther northerly
  northwester nosecount nosedive not-for-profit novation novelisation novelization novena nucleosynthesis nudge nudism numbers
  numismatics numismatology nuptials nurturance nutation nycturia nystagmus oblation obliteration obsolescence obstructionism obtainment
  obtention obviation occultation occupancy occupation occurrent oculism odontiasis odyssey offensive officiating officiation
  offshoot offside ohmage oligomenorrhea olympics omen omophagia onanism once-over oncoming one-and-one one-hitter
  one-off one-step one-upmanship onrush onset ontogenesis ontogeny oogenesis oophorectomy oophorosalpingectomy oozing opacification
  operations ophiolatry ophthalmectomy ophthalmoscopy opsonisation opsonization optimisation optimization optometry orchidectomy orchiectomy orchiopexy
  orchotomy ordeal organification orgasm orgy origami origination ornamentalism orogeny orthoptics oscillation osmosis
  ossification osteoclasis osteolysis osteopathy osteotomy ostomy otoplasty ousting out-migration outbreak outcome outercourse
  outfitting outreach outstroke ovariectomy overachievement overacting overactivity overcapitalisation overcapitalization overeating overexertion overexploitation
  overexposure overfeeding overflight overflow overhaul overheating overindulgence overlordship overpressure overproduction overprotection overreaction
  overrefinement overrun overshielding overshoot overstrain overtaking overthrow overuse overutilisation overutilization overwork overworking
  ovulation oxidation oxidation-reduction oxidisation oxidization oxidoreduction oxygenation pachinko pachisi paederasty paedophilia pageant
  pageantry pains pairing palatopharyngoplasty palingenesis pall-mall palliation pallone palpation palpebration paltering pampering
  pancreatectomy pandemic pandiculation panhysterectomy panto pantomime paperhanging papering papermaking paperwork paracentesis parachuting
  paragliding parallax paramagnetism paraphilia parapraxis parasailing parceling parcellation parcelling parcheesi parchesi parchisi
  parhelion parimutuel parlay parry parthenocarpy parthenogenesis parthenogeny parturition pas passado passing pasteurisation
  pasteurization pastime pastorship patching pathogenesis pauperisation pea-souper peacekeeping peasanthood peccadillo peculation peddling
  pederasty pedesis pedicure pedophilia peeing peek peekaboo peeling pelota pelvimetry penalisation penalization
  penning pentathlon penuchle peptisation peptization perambulation percolation peregrination perennation perfecta performing perfusion
  perineotomy peripeteia peripetia peripety peristalsis perjury permeation permutation perpetration perpetuation persecution personation
  pervaporation pervasion petrification petrissage petroglyph petting petty phacoemulsification phagocytosis phalloplasty phase-out pheresis
  philanthropy philately phlebectomy phlebotomy phonics phosphorescence photocoagulation photoconduction photoconductivity photoelectricity photoemission photography
  photometry photosynthesis phototherapy phototropism phylogenesis phylogeny physiatrics physiotherapy phytotherapy piaffe pick-off pickings
  piecework piezoelectricity piggyback pigsticking pileup pilferage pilgrimage pillaging pilotage piloting pinball ping-pong
  pinochle pinocle pinocytosis piquet piracy pirouette piss-up pissing pitching pitting placation place-kicking
  place-worship plagiarisation plagiarization planation plasmapheresis plastering plastination plateletpheresis playacting playoff pleasantry pleating
  plebiscite pleochroism pleomorphism pleximetry plodding ploughing plowing plumbery plunderage plundering plunker pneumonectomy
  poaching pogey pogonip pogrom pogy poking polarography polishing pollenation pollination polo polyhidrosis
  polymerisation polymerization polymorphism polypectomy pony-trekking pop-fly popery pork-barreling porn porno pornography portent
  posing positioning potentiation potlatch poudrin pounce pounding ppp practice praetorship prance prang
  prank pratfall praxis preakness precentorship preceptorship prechlorination preclusion predation prefabrication prefixation prehension
  preindication premiership prep prepayment presidentship press-up pretending prevention price-fixing pricking primateship primping
  principalship printmaking priorship prison-breaking prisonbreak privatisation privatization prizefight proceeding processing procession proconsulate
  proconsulship procreation proctoplasty proctorship proctoscopy procural procurance procurement profanation professionalisation professionalization professorship
  prognostic programing programming progress proliferation prom promiscuity promiscuousness pronation propaedeutic propaedeutics prophylaxis
  propitiation props propulsion proration prorogation prostatectomy prostitution protagonism protectorship proteolysis prowl psychoanalysis
  psychogenesis psychosurgery psyop ptyalism publicizing publishing puffing pugilism puking pulling pullout pullulation
  pulsation pulsing punch-up punishment punting purchasing purgation purge purging purification pursual purveyance
  pushball pushing pushup putout putsch putt putting pyelography pyramiding pyrochemistry pyroelectricity pyrography
  pyrolatry pyrolysis pyrotechny quackery quadrature quadrupling quake quantisation quantization quarrying quarterfinal quelling
  quellung quenching quickie quicky quintupling quislingism quoits racialism racing racketeering radio-opacity radioactivity
  radiography radiolysis radiopacity radiophotography radioscopy radiotherapy raffle raid railroading rain-wash raindrop rainfall
  rainmaking rainstorm rallying ramble rampage ranching randomisation randomization ransacking rapine rappel rapprochement
  rarefaction rassling rationing ravage ravaging ravel razing razmataz razzle razzle-dazzle razzmatazz rbi
  re-afforestation re-creation re-establishment re-formation re-sentencing re-uptake reabsorption reaching reactance readjustment readmission readying
  reaffiliation reallotment reappearance reapportionment rearmament rearrangement reassembly reassignment reassurance rebellion rebirth rebound
  rebuilding reburial reburying recalculation recce recco reccy receding recidivism reciprocation recirculation recission
  reclamation reclassification reclining recoding recoil recombination recommencement reconciliation reconnaissance reconnoitering reconnoitring recovery
  recreation recrudescence recruitment rectification rectoplasty rectorate rectorship recuperation recurrence recusal recusancy recusation
  recycling rededication redeployment redeposition redetermination redevelopment redeye rediscovery redisposition redistribution redox redshift
  reducing reduction reelection reenactment reenlistment reentry refabrication refereeing referendum refilling refining refit
  reflation reflex refocusing reforestation reform refraction refrigeration refueling refutal regaining regatta regeneration
  regimentation regulating rehabilitation rehearing rehearsal reification reimposition reiteration rejuvenation relapse relapsing relegating
  relegation relishing relistening relocation remand remarriage rematch remediation remilitarisation remilitarization remotion removal
  renascence renege renewal renting reordering reorganisation reorganization repatriation repeal repeating repechage repercussion
  replacing replay replenishment repositing reposition repositioning repossession reprisal republishing repurchase resale rescission
  resection resettlement reshipment reshuffle reshuffling residency resistance resistivity resorption respiration rest-cure resumption
  resurgence resurrection resurvey resuscitation retail retailing retake retaking retaliation retch retraining retrial
  retrogression reunification reuptake revel revelry revenge reversal reverting revitalisation revitalization revivification revoke
  revolt revolution rhinoplasty rhinoscopy rhinotomy rhizotomy rhytidectomy rhytidoplasty ricochet riddance riding riffle
  rifling rigidification rigidifying ring-a-rosy ring-around-a-rosy ring-around-the-rosy rinsing rip-off ripening ripple rippling riptide
  rite ritual rivalry roasting robbery rockslide roentgenography roguery roleplaying rollback rollerblading rollover
  romanticisation romanticization rooting rope-a-dope roping rorschach rotting rough-and-tumble rounders rounding rousing routemarch
  roving rowing royalism rubber-necking rubdown ruckus ruction ruffianism rugby ruggedisation ruggedization rugger
  ruining rulership ruling rumpus run-through run-up runoff runup ruse rushing rusting sabotage
  saccade sacrament sacrilege safari safekeeping sailing sailing-race sailplaning sale salivation salpingectomy saltation
  salting samiel samsara sanctification sandblast sandstorm sanguification sanitisation sanitization saponification sapphism sashay
  saturnalia satyagraha saunter sauteing saving savoring savouring scalage scaling scam scamper scanning
  scathe scatophagy scheduling schematisation schematization schism schizogony schoolwork scission sclaff sclerotomy scnt
  scorcher scoring scouring scouting screwing screwup scrimmage scrubbing scrum scrummage scrutiny scud
  scudding sculling scumble scurry sea-duty sea-poose sea-purse sea-puss seafaring sealing seaquake search
  secretaryship sectionalisation sectionalization secularisation secularization sedimentation sedition seduction seeking seepage segmentation segue
  seiche seism seismography selenolatry self-abasement self-abnegation self-abuse self-aggrandisement self-aggrandizement self-annihilation self-defence self-defense
  self-destruction self-digestion self-discovery self-effacement self-fertilisation self-fertilization self-flagellation self-fulfillment self-help self-improvement self-induction self-mortification
  self-organisation self-organization self-pollination self-preservation self-protection self-punishment self-realisation self-realization self-reformation self-renewal self-renunciation self-sacrifice
  self-service self-stimulation self-suggestion self-worship selling selloff sellout semifinal senatorship sending sensitising sensitizing
  sentimentalisation sentimentalization separationism seppuku septation septectomy sequella serendipity serialisation serialization sericulture serigraphy
  serpent-worship service services servicing set-to setback settling seven-up sevens severance severing sexcapade
  sexism sexploitation shadowboxing shadowing shake-up shakedown shakeup shamble shambling shape-up shaping share-out
  shattering shearing shedding shellfire shelling shenanigan shiatsu shillyshally shimmer shining shinney shinny
  shipbuilding shirking shirring shitting shitwork shoemaking shogi shoo-in shoot-down shooting shootout shoplifting
  shove-halfpenny shovelboard showjumping shrift shrinking shtup shuffleboard shuffling shufti shunning shutdown shutout
  shutting side-glance side-look sideslip sidestep sidestroke sideswipe siege siesta sifting sighting sightseeing
  sigint sigmoidectomy sigmoidoscopy simmering simony simoom simoon single-foot singles sinning sip sirocco
  sit-down sit-in sit-up sixty-nine skateboarding skating skedaddle skeet skiagraphy skiing skin-dive skincare
  skinny-dip skirmish skit skittles skulking skydiving slackening slacking slalom slapshot slaughter slaveholding
  slaying sledding sleep-learning sleepover sleepwalking sleet sleuthing slicing slinging slip-up slippage slipstream
  sloughing slowdown slugfest smacker smacking smash-up smashing smelling smoking smolder smooch smooching
  smoulder smuggling snafu snick snickersnee sniffle snivel sniveling snogging snooker snooze snoring
  snorkeling snorting snowboarding snowfall snowstorm snp snuffle snuggle snuggling soakage soaking soaring
  sob sobbing socage soccer socialisation socialising socialization socializing sodomy soft-shoe softening soiling
  soilure soixante-neuf sojourn soldering solecism solemnisation solemnization solicitorship solidification solidifying soliton solvation
  solving somersault somersaulting somerset somnambulation somnambulism somniloquism somniloquy sonography sorption sortie sortition
  souring sousing southeaster souther southerly southwester spacefaring spaceflight spadework spallation spank spanking
  sparge sparkling spasmolysis spaying speakership specialisation specialization speciation spectrometry spectroscopy speeding speedup
  spelldown spermatogenesis spillikins spillover spinning spiritualisation spiritualization spirometry spirt spitting splashdown splashing
  splenectomy splintering splitsville spoilation spoiling spoliation sponsorship spoonfeeding sportfishing sporulation spot-welding spotting
  spree spring-cleaning springtide sprint sprites spritz sprouting spurt spying squall squandering squandermania
  square-bashing squatting squeezing squirm stabilisation stabilization stagflation staining stakeout stalinisation stalinization stalking
  stalling stampede standoff stapedectomy stargazing starlight start-off starting startup starving stations stead
  stealing stealth steeplechase steering steganography step-down step-up sterilisation sterilization stertor stewardship stickball
  stickup stiffening stifling stigmatisation stigmatization stillbirth stirring stitching stock-take stockpiling stocktake stomp
  stonewalling stoning stopgap stops stovepiping stowing strabotomy strafe straight-arm straining strangling strapado
  strappado strengthening stretching strewing strikebreaking strikeout strip-jack-naked striping stripping striving stroking stroll
  struggle studentship stumping stunting stylisation stylization stylostixis sub-test subbing subduction subjoining subjunction
  sublimation subluxation submergence submerging submersion subrogation subsidence subsiding substituting substitution subtraction subversion
  succor succour succussion sucking suction sudation suffixation suffusion summersault summerset sumo sun-ray
  sun-worship sunbeam sundog sunlight sunna sunnah sunspot superbia superconductivity supererogation superfecta superfecundation
  superfetation superintendence supersedure supersession supertwister supervention supervising supervision supination supping supplanting supplying
  supporting suppression suprarenalectomy surcease surf surfacing surfboarding surfing surfriding surge surprisal surveillance
  surveying sustainment sustentation suttee suturing swabbing swap swash swat sweating sweeping sweepstakes
  swerve swerving swig swilling swimming swindle swinging swipe switcheroo switching swiz swoon
  swop swordplay syllabication syllabification symbol-worship symbolatry symbolising symbolizing symbololatry sympathectomy synaeresis synapsis
  synchronising syndication syneresis synergy synezesis synizesis systematisation systematism systematization systole syzygy taekwondo
  taichi taichichuan tailing tailoring tailwind take-in takeover taking tampering tanning tantalization tap-off
  tapering tapotement tarantelle tarriance task taunt taunting tauromachy taxis teachership teamwork tearing
  tears teasing teeoff teething teetotaling teetotalism telecommerce telecommuting telemark telemarketing telemetry telephotography
  teleportation teleprocessing teleselling teleworking telint temblor tempering ten-strike tenancy tenderisation tenderization tending
  tennis tenpins tenting teratogenesis tergiversation terpsichore territorialisation territoriality territorialization terrorisation terrorism terrorization
  tessellation test-cross testcross testing tetherball thaneship thaumatolatry thaw thawing theft thelarche theophany
  theoterrorism therapy thermocautery thermocoagulation thermoelectricity thermography thermogravimetry thermometry thermotherapy thermotropism thievery thieving
  thimblerig thinning thoracentesis thoracocentesis thoracotomy thrash thrashing three-bagger three-hitter threshing thrombectomy thrombolysis
  throttling throw-in thrusting thuggee thuggery thunderbolt thundershower thunderstorm thwack thwarting thyroidectomy tic-tac-toe
  tick-tack-toe tickling ticktacktoe ticktacktoo tiddlywinks tightening tiling tilling timework tin-plating tinning tinting
  tit-tat-toe titivation titration tittivation tko tlc toasting tobogganing toe-in toil toilette toke
  tombola tomfoolery tomography tone-beginning tonometry tonsillectomy topolatry topspin torchlight torque tort torturing
  toss-up tossup touchback touchdown touching tourism touristry tournament tourney tow towage toying
  tpn tracheostomy tracheotomy tracking traction trade trade-off tradeoff trading trailing trajectory tramontana
  tramontane transaction transamination transduction transferral transfiguration transfusion transgression transition translocation transmigration transmittal
  transmitting transmogrification transmutation transpiration transplantation transplanting transshipment transvestism transvestitism trapshooting traveling travelling
  traversal treasurership tree-worship trek trente-et-quarante trephination trespass triage tribadism tribalisation tribalization tribulation
  tribuneship trichroism trickle trifling trifurcation trip-up tripling trolling trophotropism tropism trouncing truancy
  trucking truckling trumping try-on tsunami tsuris tug-of-war tumbling tumefaction tune-up tuning turbulency
  turndown turnround turp turpitude tussle tutelage tutorship tweak twiddle twisting two-bagger two-baser
  two-hitter two-step tying tympanoplasty typhoon typology tyrannicide u-turn ultracentrifugation ultrasonography ultrasound ultraviolet
  uncovering underachievement underexposure underproduction undertaking undertide undoing unfastening unfolding unionisation unionization uniting
  unloading unsnarling untangling untying up-bow updating updraft upending upkeep uplifting uppercut uppp
  uprising upshot upsurge uptake upthrow upthrust uptick upturn uranalysis uranoplasty urinalysis urination
  urochesia urochezia using usurpation utilisation uvulopalatopharyngoplasty vacationing vaccinating vagabondage vagary vaginismus valse
  valvotomy valvulotomy vandalism vanishing vaporisation vaporization variolation variolization vascularisation vascularization vasectomy vasoconstriction
  vasodilation vasosection vasotomy vasovasostomy veering vendetta vending vendition vendue venesection vengeance venipuncture
  venography venting verbolatry verdict vesication vesiculation vesper viatication viaticus viceroyship victimisation victory
  vigilantism vingt-et-un viniculture vinification violation virga virilisation virilization viscometry viscosimetry visitation visiting
  vitiation viticulture vitrectomy vivisection viziership voicing voidance voiding volcanism volley voltage volte-face
  volution vomiting voting voyage voyeurism vulcanisation vulcanization vulgarisation vulgarization vulvectomy waddle wading
  wages waggle wailing waiting waiver wake wakening walkabout walkaway walking walkout walkover
  walloping wane waning wank wardenship wardership warehousing warfare warm-up warming warping washing-up
  washup watching water-skiing watering waterloo waterpower wattage wave wave-off waveform wavelet waxing
  wayfaring weakening weaning wearing weather weaving weeping weightlift weightlifting welding wester westerly
  westernisation westernization wetting whacking whang wheedling wheeling whirling whirlpool whirlwind whist whitecap
  whitelash whitening whiteout wholesale whoopee whoredom wildfire wile wilting wind winding window-washing
  windstorm windup winemaking winking winning winnow winnowing wipeout wiretap witch-hunt witching withering
  woman-worship woodworking word-worship work-in workflow workload workout worrying worsening wounding wrecking wrestle
  wrestling wriggle wring x-radiation x-raying xenogenesis xenotransplant xenotransplantation xerography xeroradiography yachting yaw
  yawn yawning zap zephyr zoning zooerastia zooerasty zoolatry zoom zoophilia zoophilism zymolysis
  zymosis

otherwise use mass-noun(event|feeling)
  admiration adoration afterglow agape aggravation alleviation amusement attrition aversion belligerency brooding conflict
  consolation defeat delectation devotion disappointment electricity exasperation foreboding forgiveness frustration fulfillment fulfilment
  harassment intimidation ire lust merriment mortification offense outrage penance presage ravishment relaxation
  repulsion shock sinking stab stewing surprise thrill titillation triumph undertow veneration warpath
  worship wrath

otherwise use mass-noun(event|feeling|group)
  offence

otherwise use mass-noun(event|food)
  draught gastronomy icing libation potation serving twister windfall

otherwise use mass-noun(event|food|group|substance)
  feast

otherwise use mass-noun(event|food|money|substance)
  refresher sustenance

otherwise use mass-noun(event|food|plant)
  plum squash

otherwise use mass-noun(event|food|plant|substance)
  caper

otherwise use mass-noun(event|food|sound|substance)
  plonk

otherwise use mass-noun(event|food|substance)
  alimentation collation confection dressing drink filling flip forage gravy junket moonshine nourishment
  oktoberfest refreshment rum seasoning seder shortening sweetening

otherwise use mass-noun(event|food|substance|time)
  picnic

otherwise use mass-noun(event|group)
  administration admiralty agriculture baronetage bookfair business civilisation civilization co-op congress conservancy convocation
  cooperative cornhusking corrections court-martial defense delegation deputation eightsome enrollment establishment expedition federation
  gathering governance hands immigration legation management meeting migration mission nursing parliament pastorate
  patrol percussion prelacy prelature rabbinate rally reunion revival rout secession seminar sitting
  tryst vocation wedding

otherwise use mass-noun(event|group|money)
  commission

otherwise use mass-noun(event|group|place)
  rendezvous subdivision

otherwise use mass-noun(event|group|time)
  attendance

otherwise use mass-noun(event|money)
  accession allocation allotment amends appropriation atonement audit benefaction bestowal bestowment boodle compensation
  contribution defalcation default demurrage disbursal disbursement discount dispensation dole donation duty enrichment
  expenditure expense expiation extortion forfeit forfeiture fortune freightage funding gamble grant-in-aid holding
  indemnification jointure killing lighterage loss maintenance mintage nonpayment outlay overcompensation overpayment pavage
  payback payment pillage porterage ransom reallocation recompense redemption redress refund remission remitment
  remittal remuneration rental reparation repayment requital restitution retribution reversion reward sacrifice salvage
  seigneury seigniory share sinecure spending subsidisation subsidization subvention taxation truckage tuition underpayment
  usury venture wager wastage withholding write-off

otherwise use mass-noun(event|money|place)
  moorage

otherwise use mass-noun(event|object)
  alluvion concretion consolidation deposit discard exfoliation finding meander mechanism meteor petrifaction pruning
  shaving tillage turning

otherwise use mass-noun(event|object|person)
  fireball flake sun

otherwise use mass-noun(event|object|place)
  ascent bonanza breach crossing drop-off flowage ford landfall opening outflow outpouring rift

otherwise use mass-noun(event|object|place|plant|sound)
  bay

otherwise use mass-noun(event|object|sound|substance)
  grinding

otherwise use mass-noun(event|person)
  arrival double fraud hypostasis indweller pelter replacement romp runaway soaker sport suicide
  transfer

otherwise use mass-noun(event|person|role)
  fireman

otherwise use mass-noun(event|place)
  beachhead caliphate clearing confluence emirate hell inferno juxtaposition khanate lineation location prefecture
  stopover trusteeship watershed

otherwise use mass-noun(event|place|time)
  end termination

otherwise use mass-noun(event|plant)
  bloomer chess corona cutting fructification harvest inflorescence mildew placentation sunray wilding

otherwise use mass-noun(event|plant|time)
  bloom

otherwise use mass-noun(event|sound)
  angelus baa bam banging beep blare blaring blast bleat bleep bombilation bombination
  bong bray brouhaha caterwaul caw chattering cheep chirp chirrup chug clang clangor
  clangoring clangour clank clatter click-clack clickety-clack clickety-click clip-clop clippety-clop clop clopping cluck
  clucking clumping clunk clunking cock-a-doodle-doo coo cracking crash creaking crepitation decrepitation din
  ding-dong dripping fizzle footfall gobble growl gurgle hissing honk hubbub hushing jangle
  knell knocking meow miaou miaow miaul moo murmuration mussitation neigh nicker oink
  paradiddle peal pealing peep ping pitter-patter plash plop plump plunk popping purr
  rale rat-a-tat rat-a-tat-tat rat-tat rataplan rattling rhonchus rub-a-dub rumbling rustling scratching scrunch
  shrilling sizzle skirl spatter spattering splattering sputtering squeak squeal squish stridulation strum
  susurrus swish swoosh tapping throbbing thrum thud thumping thunderclap thunk ticktock tictac
  ting tinkle tintinnabulation tocktact toot tootle trampling tweet twitter vibrato vroom whack
  whicker whinny whir whirr whirring whoosh yelp yelping yip zizz

otherwise use mass-noun(event|sound|substance)
  crackling gargle

otherwise use mass-noun(event|substance)
  adp blueing bluing condensate dilution discharge distillation emanation emission excretion exhalation exudation
  fallout fomentation frost impregnation infusion injection instillation kindling menstruum ooze packing pee
  piss pulverisation pulverization rinse shingling skank transudation vapor vapour vitrification

otherwise use mass-noun(event|substance|time)
  breath flux

otherwise use mass-noun(event|time)
  anaphase aurora birth bout commencement continuance dawn daylight diakinesis diplotene doomsday enlistment
  esr expiration expiry feria festival finis flow gait haying incubation incumbency intermission
  interruption kickoff lactation lapse leisure leptotene lustrum metaphase monsoon olympiad outing pachytene
  pacing postponement presidency probation prophase pulse ramadan regency sheepshearing shift sunrise sunset
  telophase tide time times tour trick usance vacation vice-presidency zygotene

otherwise use mass-noun(feeling)
  abashment abhorrence affection affright algolagnia algophilia amativeness amazement ambivalence ambivalency amorousness anaphrodisia
  anglophilia anglophobia angst animosity animus aphrodisia appetence appetency appetite appreciativeness apprehensiveness ardor
  ardour assuagement astonishment ataraxis avidity avidness awe bashfulness belonging blahs blitheness bloodlust
  boding bonheur boredom brokenheartedness caprice caring carnality chafing chagrin cheerlessness coldheartedness compassionateness
  complacence complacency compunction concupiscence consternation contentment contriteness contrition craving creepy-crawlies cynicism defeatism
  dejectedness despisal despising despondence despondency detestation devotedness diffidence discombobulation discomfiture disconcertion disconcertment
  disconsolateness discontent discontentedness discontentment disgruntlement disgust dismay dispiritedness displeasure disquietude dissatisfaction distaste
  dolefulness dolor dolour downheartedness dread dreaminess dudgeon dysphoria edginess emotion empathy enamoredness
  ennui enragement enthrallment entrancement enviousness eros euphoria euphory exhilaration fear feelings fervency
  fervidness fidget fidgetiness forlornness fretfulness fright frisson gaiety gladfulness gladness gladsomeness glee
  gleefulness gloat gloating gratefulness gratitude grudge gusto hackles hankering hardheartedness hatred heartache
  heartbreak heartburning heartlessness heartsickness heartstrings heavyheartedness hesitance hilarity homesickness hopelessness huffiness huffishness
  impassiveness impassivity imperturbability imperturbableness indignation infuriation ingratitude inquietude insouciance intertrigo irascibility jitteriness
  jocundity jolliness jollity joyfulness joylessness joyousness jubilance jubilancy jumpiness kind-heartedness kindheartedness lasciviousness
  lecherousness letdown libido lightheartedness liking loathing longing lovesickness low-spiritedness lubricity lustfulness maliciousness
  masochism mirth mirthfulness misocainea misogamy misogynism misogyny misology misoneism misopedia mournfulness mysophilia
  nostalgia nymphomania oversensitiveness passionateness peeve penchant penitence perceptivity petulance philhellenism philia philogyny
  pining placidness plaintiveness presentiment pridefulness prurience pruriency quietude rancor rancour razbliuto regret
  remorse repentance resentment revulsion ruefulness ruth ruthfulness sadism sadomasochism sanguineness sanguinity satyriasis
  schadenfreude scunner self-complacency self-depreciation self-disgust self-distrust self-doubt self-esteem self-hatred self-pity self-pride self-satisfaction
  self-torment self-torture sensuality sensualness sensuousness sexiness shamefacedness sheepishness shyness smugness softheartedness solicitousness
  solicitude soulfulness sulk swivet tearfulness technophilia technophobia tenderheartedness testiness tetchiness thankfulness throes
  timidness togetherness touchiness trepidation tsoris umbrage unassertiveness ungratefulness vengefulness vindictiveness warmheartedness weepiness
  weltschmerz willies wishfulness wishing wistfulness woefulness wonderment world-weariness yearning zestfulness

otherwise use mass-noun(feeling|food|plant|substance)
  rue

otherwise use mass-noun(feeling|object)
  dander

otherwise use mass-noun(feeling|person)
  terror

otherwise use mass-noun(feeling|place)
  pleasance

otherwise use mass-noun(feeling|substance)
  venom

otherwise use mass-noun(food)
  ackee aguacate aitchbone ananas anjou annon atole baba babka bacon baklava bartlett
  battercake beechnut beefsteak beignet biltong bismark blini blintz blintze bliny bloater boeuf
  bologna bosc bouchee brandysnap bratwurst brazil breadcrumb bridecake brisket butterbean buttercrunch calamari
  calamary cappelletti casaba caviar caviare chaw cherimolla chile chilli chilly chincapin chinkapin
  chipolata chipotle chitlings chitlins chitterlings choc chopsteak chorizo chou clingstone cocoanut coffeecake
  collards confit copra cortland couverture crabmeat crookneck cruller crumpet cuisine cuke cupcake
  cutlet damson delicious donut dowdy dumplings eclair edda eggfruit eggshake entrecote escargot
  escarole farfalle fastnacht fatback fedelline fettuccine fettuccini finnan finocchio flannel-cake flapcake flapjack
  flitch fordhooks forequarter foreshank frangipane frank frankfurter freestone fricandeau friedcake frier fritter
  frosting frumenty fryer fugu gammon gateau genipap genoise giblet giblets gigot gingerbread
  gingersnap gnocchi gobbet goober granola greengage greens grits guanabana halal haslet headcheese
  helping hindquarter hindshank honeydew horseflesh horsemeat hotcake huitre jak jambon jellyroll jimmies
  jonathan jumbal juneberry kasha kipper knackwurst knockwurst ladyfinger lamb-chop lambchop langoustine lansa
  lansat lanseh lanset latke leechee leftovers lichi linguica linguine linguini litchee liverwurst
  lox lychee macaroon macoun malted manicotti marrowbone mcintosh meringue milkshake mostaccioli mouton
  muesli mutton napoleon offal oreo organs orzo pancake pandowdy panfish pastrami pearmain
  pemican pemmican penne pepperoni pfannkuchen pie pieplant pignolia pippin polenta polony porc
  porkchop porterhouse posset potherb poulet prima profiterole prosciutto prune quaff quantong quiche
  radicchio raisin ravioli rechauffe ribier rigatoni romaine rugelach ruggelach rugulah salami sangaree
  sangria sapota saskatoon savarin saveloy savoy scampo scuppernong seafood seckel seedcake shadberry
  shandy shandygaff shortbread sirloin sops sowbelly spaghettini sparerib spatchcock split-pea sprinkles stayman
  steak stockfish streusel strudel sultana sunchoke sup sweetbread sweetbreads tabasco tagliatelle tartlet
  teacake tipple toad-in-the-hole tomalley topping torte tortellini tortilla tournedos tourtiere twinkie ugli
  veal veau veg veggie venison vermicelli vol-au-vent volaille waffle weenie wheatflake wiener
  wienerwurst wildfowl winesap ziti

otherwise use mass-noun(food|group|substance)
  banquet diet dinner supper

otherwise use mass-noun(food|money)
  pork

otherwise use mass-noun(food|money|person)
  pledge

otherwise use mass-noun(food|money|plant)
  cabbage kale lettuce

otherwise use mass-noun(food|money|substance)
  bread dough lolly ration sugar

otherwise use mass-noun(food|object)
  paring

otherwise use mass-noun(food|object|place)
  iceberg

otherwise use mass-noun(food|object|substance)
  grain quark suds

otherwise use mass-noun(food|person)
  ham

otherwise use mass-noun(food|person|plant)
  peach

otherwise use mass-noun(food|person|plant|substance)
  grass

otherwise use mass-noun(food|person|substance)
  butter cracker honey toast

otherwise use mass-noun(food|place)
  shebeen tenderloin

otherwise use mass-noun(food|place|substance)
  paddy pasture

otherwise use mass-noun(food|plant)
  acerola akee almond amarelle apple artichoke asparagus aubergine avocado banana bean beet
  beetroot berry bilberry blackberry blueberry boxberry boysenberry breadfruit broccoli butternut canistel cantaloup
  cantaloupe capulin carambola cardoon carrot cashew cauliflower celeriac celery celtuce ceriman chard
  checkerberry cherimoya chickpea chinquapin citrange citron citrus clementine cobnut coconut cocoyam cocozelle
  cole courgette cowberry cowpea crabapple cranberry cress cucumber cumin currant cushaw dahl
  dasheen dewberry durian earthnut eggplant elderberry endive feijoa filbert frijole garambulla garbanzo
  genip gooseberry grapefruit groundnut guava hackberry haricot hazelnut huckleberry icaco ilama jaboticaba
  jackfruit jalapeno kail ketembilla kitambilla kitembilla kohlrabi kumquat leek legume lentil lichee
  lingonberry litchi loganberry longanberry loquat mamey mammee mangel-wurzel mango mangosteen marang medlar
  melon mombin monstera morello mulberry muscadine muskmelon nectarine okra onion oxheart papaw
  papaya parsnip pawpaw pea pear periwinkle persimmon pigweed pimento pimiento pineapple pistachio
  pitahaya plantain plumcot pomegranate pomelo pulasan pulassan pumpkin quandang quince radish rambotan
  rambutan rhubarb rutabaga salsify sapodilla sapote satsuma scallion scorzonera serviceberry shaddock shallot
  sloe soursop soya soybean spiceberry spinach sugarberry swede sweetsop tamarind tamarindo tangelo
  taro teaberry tomatillo tomato turnip vegetable watercress watermelon whortleberry wintergreen witloof yam
  zucchini

otherwise use mass-noun(food|plant|substance)
  absinthe alfalfa allspice ambrosia angelica anise barley barleycorn basil borage buckwheat caraway
  cardamom cardamon carob cayenne cereal chardonnay cheese cherry chervil chestnut chicory chives
  cilantro cinnamon clove coffee comfrey coriander corn costmary dill estragon fennel fenugreek
  garlic ginger gumbo herb horehound horseradish hyssop jujube licorice liquorice lovage manna
  marjoram merlot mescal millet mimosa muscadet muscat mustard nasturtium nutmeg oat oregano
  paprika parsley pasturage pecan pepper peppermint popcorn potato rice riesling rosemary rye
  sarsaparilla sassafras savory snowball sorghum soy tarragon tea thyme timothy truffle turmeric
  verdicchio waldmeister walnut wasabi wort

otherwise use mass-noun(food|substance)
  absinth acetum ade adermin adobo afters agar ail aioli akvavit albumen alcohol
  ale aliment allemande alpha-tocopheral amaretto amontillado aneurin aniseed anisette antipasto aperitif appetiser
  appetizer applejack aquavit arak armagnac arrack ashcake aspartame aspic axerophthol bagel baguet
  baguette bannock bap barley-sugar barmbrack bearnaise beaujolais bechamel beefburger beer beigel benedictine
  benniseed bercy beverage bialy bialystoker bigos bioflavinoid biotin birdseed biriani biryani biscuit
  bisque bitok bitters blanc blancmange bleu blt bock bonbon booze bordelaise borsch
  borscht borsh borshch borsht bortsch bouillabaisse bouillon bourbon bourguignon bovril bran brandy
  brandyball bread-stick breadstick breadstuff breakfast brew brewage brie brine brioche brittle broth
  brunch bubbly bulghur bulgur bullshot bun burger burgoo burrito buttermilk butterscotch butty
  c-ration cabernet cachou calciferol calvados camembert canape candy candyfloss cannelloni canola cappuccino
  carbonado carbonara cardamum cassareep cassiri catsup cetchup challah champagne chapati chapatti charlotte
  cheddar cheeseburger chevre chianti chili chips choc-ice cholecalciferol choline chowchow chowder chutney
  chyme cider citrin clabber clambake cobalamin cock-a-leekie cocktail cocky-leeky cocoa cognac cola
  colbert coleslaw collins comestible comfit commissariat compote condiment confect confiture congo congou
  conserves consomme cookout cordial cornbread cornmeal cornpone couscous cracklings crisp croissant croquette
  crouton crudites cud cuppa cupper curacao curacoa curd curry custard cyanocobalamin cyder
  dainty daiquiri danish darjeeling decaf dehydroretinol dejeuner demerara demi-glaze demiglace dessert dolmas
  drambuie drinkable drippings dubonnet duff dumpling eatable eatage eats edam edible eggnog
  eggs elixir emmental emmentaler emmenthal emmenthaler enchilada ensilage entremets ergocalciferol espagnole espresso
  falafel farina felafel firewater fishpaste fizz flan flatbread flatbrod flavorer flavoring flavourer
  flavouring flour folacin folate fondant fondu fondue forcemeat frappe fricassee fries frittata
  fudge galantine galliano gazpacho geneva ghee gherkin gingerroot glogg gluten goody gorgonzola
  gouda goulash graham grappa grenadine griddlecake grissino grist groats grog gruel gruyere
  guacamole gulyas gumdrop haggis half-and-half hallah hamburger hardbake hardtack hay hepatoflavin herbal
  highball hoagie hoagy hoecake hollandaise hollands homebrew hominy hommos hooch hootch hotpot
  hoummos hummus humous humus hushpuppy hydromel hyson icecream inebriant ingesta inositol jambalaya
  java jell-o jello jelly johnnycake julep julienne kabob kahlua kava kavakava kebab
  kedgeree ketchup kickshaw kirsch kishke knish kosher koumiss kumis kummel kvass lactoflavin
  lard lasagna lasagne latte lekvar lemonade liebfraumilch liederkranz limburger limeade limpa liqueur
  liquor loaf loblolly lobscouse lobscuse lollipop love-philter love-philtre love-potion lunch luncheon lutefisk
  lutfisk macedoine macon maconnais madrilene malmsey malt manhattan manzanilla maraschino marbling marc
  marchpane margarin margarine margarita marge marinade marinara marmalade marsala marshmallow martini marzipan
  mascarpone mash matelote matzah matzo matzoh mayo mayonnaise mead meatball meatloaf medoc
  menadione metheglin micronutrient mince mincemeat minestrone miso mocha molasses montrachet moselle moussaka
  mozzarella msg muenster muffin mulligan mulligatawny multivitamin munchener murphy muscadel muscadelle muscatel
  naan nacho nantua naphthoquinone nectar negus nesselrode niacin nipa nosh nosh-up nougat
  nutrient nutriment oatcake oatmeal octoberfest oenomel oleo oleomargarine omelet omelette oolong orangeade
  ouzo ovalbumin ovoflavin paella panocha panoche pantothen parfait parmesan pasta pastil pastille
  pastis pastry patty pavlova peel pekoe penoche penuche peppercorn pepsi perishable pernod
  perry pesto pet-food petfood philter philtre phosphate phyllo phylloquinone phytonadione piccalilli pigswill
  pigwash pilaf pilaff pilau pilaw pilsener pilsner pinole pirogi piroshki pirozhki pita
  pizza poi poivrade pone popover popsicle porcupines porkholt porridge postum pot-au-feu potable
  potage poteen potion potluck potpie pottage poulette pousse-cafe praline premix preserves pretzel
  provender provisions pruno pud pudding pulque pumpernickel puree purloo pyridoxal pyridoxamine pyridoxine
  quesadilla ragout raita rarebit ratafee ratafia ratatouille ravigote ravigotte ready-mix refection repast
  retinol retsina rhenish riboflavin rickey ricotta rijstafel rijstaffel rijsttaffel rind rioja risotto
  rissole rollmops roquefort rotgut roughage roux rusk sabayon saccharin salad salmi salsa
  saltine sambuca samosa sandwich sapsago sashimi sauce sauerbraten sauerkraut saute sauterne sauternes
  savoury sazerac scallopine scallopini scampi schnapps schnaps schnecken schnitzel scone scouse scrapple
  scrumpy seltzer semolina sherbert sherbet sherry shortcake silage sillabub simnel sirup skilly
  slaw slivovitz slop slumgullion smitane snack soave soda soochong sorbet soubise souchong
  souffle sourball souvlaki souvlakia soymilk spaghetti spareribs spirits spoilable spritzer starches stilton
  stodge stover succade succotash suet sugarloaf sugarplum sukiyaki sundae sushi sweetmeat swill
  swizzle syllabub syrup tabbouleh tabooli taffy tahini tamale tapenade tapioca tater teatime
  tempura tequila teriyaki terrine tetrazzini thiamin thiamine tidbit tiffin timbale tiramisu tisane
  titbit tocopherol toddy toffee toffy tofu tokay tostada triple-decker troche tunaburger tutti-frutti
  varietal vegetarianism veloute velveeta vermouth viand viands vichyssoise victual victuals vinaigrette vinegar
  vino viosterol vitamin vodka vouvray wafer wassail weissbier weizenbier weizenbock whey whiskey
  whisky wonton worcestershire yoghourt yoghurt yogurt yquem zabaglione zep zinfandel zwieback

otherwise use mass-noun(food|substance|time)
  meal

otherwise use mass-noun(group|money)
  community estate fund giro payroll royalty

otherwise use mass-noun(group|person|time)
  date

otherwise use mass-noun(group|place|time)
  episcopate

otherwise use mass-noun(group|substance)
  conglomerate

otherwise use mass-noun(money)
  acres agio agiotage airfare alimony allowance amenities amercement annuity ante apanage appanage
  arles assets backsheesh baksheesh bakshis bakshish bankbook banknote bankroll bawbee belongings benefice
  bequest bezant bezzant bimetallism booty bribe bride-gift budget bursary byzant c-note capitation
  carfare carry-forward cash cashcard chattel checkbook cheque chequebook chickenfeed clams clobber coin
  coinsurance collateral comforts commonage conveniences copyhold corkage costs countryseat customs damages debit
  deflator dinero divvy doubloon dower dowery dowry ducat earnest earnings ebitda effects
  eightpence emolument escheat escrow etf eurocurrency exchequer excise farthing fee feoff fica
  fief finances fisc fivepence fiver fourpence freebee freebie freehold funds gdp gelt
  glebe gnp gratuity greenback groat grubstake guaranty guerdon half-pay halfpenny heirloom hereditament
  hire-purchase hmo hoard honorarium immovable income intangible iou jackpot kickback lagniappe landholding
  leasehold legacy leger letting liabilities livelihood loot losings losses lucre meed megabucks
  money moolah mortgage movable mulct never-never ninepence nonremittal octroi offertory outgo overage
  overcharge overdraft palimony passbook patrimony payables paycheck paye payoff payola paysheet payslip
  peanuts pelf pension perk personalty pittance plunder postdoctoral pourboire prebend premium primogeniture
  proceeds profits proprietary proprietorship quayage quittance rake-off ratables rateables rates realty receipts
  receivables recognisance recognizance redraft reimbursement reinsurance remittance rent-a-car rent-rebate rente revenue riches
  salary sales savings scrip seigniorage self-drive self-insurance shareholding shekels shinplaster signory simoleons
  sixpence smallholding sou specie spiritualty stakes stash sterling stipend stockholding stockholdings sublease
  sublet subsidy subtreasury supertax surcharge surtax t-bill takings tariff tax tax-exempt temporality
  tenpence things threepence tithe tonnage tontine trade-in traineeship tranche trove tunnage tuppence
  twopence u-drive vigorish wage water-rate wherewithal winnings write-down you-drive

otherwise use mass-noun(money|object|place)
  land rent

otherwise use mass-noun(money|object|substance)
  ice

otherwise use mass-noun(money|person)
  postdoc stater

otherwise use mass-noun(money|person|role)
  principal tanner

otherwise use mass-noun(money|person|role|substance)
  copper

otherwise use mass-noun(money|place)
  capital demesne orangery

otherwise use mass-noun(money|place|time)
  overhead

otherwise use mass-noun(money|plant)
  tare

otherwise use mass-noun(money|substance)
  nickel plastic

otherwise use mass-noun(money|time)
  tenure

otherwise use mass-noun(object|person|plant)
  blade

otherwise use mass-noun(object|person|substance)
  agent rock tartar

otherwise use mass-noun(object|place|plant)
  falls relict

otherwise use mass-noun(object|place|substance)
  lake puddle water

otherwise use mass-noun(object|place|time)
  offing

otherwise use mass-noun(object|plant)
  cosmos whin

otherwise use mass-noun(object|plant|substance)
  pulp

otherwise use mass-noun(object|substance)
  chondrule coal coprolite earth firestone foam granule heterocycle holystone matchwood moraine siderite
  supernatant tophus wormcast

otherwise use mass-noun(object|time)
  moon

otherwise use mass-noun(person|plant)
  chatterbox climber kaffir naiad neophyte pansy peanut phoenix pixy rosebud strangler wallflower

otherwise use mass-noun(person|plant|role)
  mandarin medic seed

otherwise use mass-noun(person|role|substance)
  moderator remover sealer sourdough stripper tar wetter

otherwise use mass-noun(person|substance)
  acceptor adulterator alum builder catalyst firebrand gook inducer radical restrainer sponge

otherwise use mass-noun(person|time)
  eon novitiate

otherwise use mass-noun(place|plant)
  axil capitulum heath hydathode lenticel micropyle stomate treetop

otherwise use mass-noun(place|substance)
  epitope knothole levant substrate

otherwise use mass-noun(place|time)
  apogee equinox

otherwise use mass-noun(plant)
  aalii abele abelia abelmoschus abelmosk abies abronia abutilon acacia acalypha acanthaceae acanthocereus
  acanthus acer aceraceae acervulus achene achillea achimenes achira achras acinos acocanthera acokanthera
  aconite aconitum acoraceae acorn acorus acrasiomycetes acrocarp acrocarpus acroclinium acrocomia acrogen acrostichum
  actaea actinidia actinidiaceae actiniopteris actinomeris adam-and-eve adansonia adenanthera adenium adiantaceae adiantum adlumia
  aeciospore aecium aegiceras aegilops aeonium aerides aerophyte aeschynanthus aesculus aethionema aethusa aframomum
  afrocarpus agalinis agamete agapanthus agaric agaricaceae agaricales agaricus agastache agathis agavaceae agave
  agdestis ageratina ageratum aglaomorpha aglaonema agrimonia agrimony agropyron agrostemma agrostis agueweed ailanthus
  aizoaceae ajuga albatrellus albizia albizzia albuca albuginaceae albugo alcea aldrovanda alecost alectoria
  alehoof aletris aleurites alexanders alfilaria alfileria algarobilla algarroba algarrobilla alisma alismales alismataceae
  alismatidae alkanet allamanda allgood alliaceae alliaria allionia allioniaceae allium alnus alocasia aloe
  aloeaceae alopecurus alpinia alsobia alstonia alstroemeria alstroemeriaceae alternanthera althaea althea alumbloom alumroot
  alyssum amanita amaranth amaranthaceae amaranthus amaryllidaceae amaryllis amatungulu amauropelta amberbell amberboa ambrosiaceae
  amelanchier ament amentiferae amianthum ammobium amorpha amorphophallus amphicarpa amphicarpaea amsinckia amsonia amygdalaceae
  amygdalus anacardiaceae anacardium anacyclus anadenanthera anagallis anagyris anaphalis anastatica anchusa andelmin andira
  andreaea andreaeales androecium andromeda andropogon andryala anemonella anemopsis anethum angelim angelique angiocarp
  angiopteris angiosperm angiospermae angostura angraecum angrecum anigozanthus annona annonaceae anoectochilus anogramma antennaria
  anthemis anther anthericum antheridiophore antheridium antheropeas antherozoid anthoceropsida anthoceros anthocerotaceae anthocerotales anthophyta
  anthriscus anthurium anthyllis antirrhinum aphyllanthaceae aphyllanthes aphyllophorales apiaceae apios apium aplectrum apocynaceae
  apocynum apomict aporocactus apothecium applemint aquatic aquifoliaceae aquilege aquilegia arabidopsis arabis araceae
  arachis arales aralia araliaceae arariba araucaria araucariaceae araujia arborvitae arbutus arceuthobium archegonium
  archespore archesporium arctium arctostaphylos arctotis ardisia areca arecaceae arecidae arenga arere arethusa
  argemone argyranthemum argyreia argyroxiphium aril ariocarpus arisaema arisarum arishth aristolochia aristolochiaceae aristolochiales
  aristotelia armeria armillaria armillariella armoracia arnoseris aroid arrhenatherum artemisia arthropteris arthrospore artocarpus
  arugula arundinaria arundo asarabacca asarum asclepiad asclepiadaceae asclepias ascocarp ascolichen ascoma ascomycete
  ascomycetes ascomycota ascomycotina ascospore ascus ash-key asimina aspalathus asparagaceae aspen aspergillaceae aspergillales
  aspergillus asperula asphodel asphodelaceae asphodeline asphodelus aspidistra aspleniaceae asplenium asteraceae asteridae astilbe
  astrantia astreus astroloma astronium athrotaxis athyriaceae athyrium atriplex atropa attalea aucuba aureolaria
  auricularia auriculariaceae auriculariales austrocedrus austrotaxus autophyte autotroph avaram avena avens averrhoa avicennia
  avicenniaceae awlwort awn axseed ayapana azadirachta azalea azaleastrum azedarach azederach azolla azollaceae
  babassu bacca baccharis bakeapple balibago ballota balsaminaceae balsamorhiza balsamroot bambusa bambuseae baneberry
  banksia baobab baphia baptisia barbarea barbasco barberry barilla barrenwort bartonia basidiocarp basidiolichen
  basidiomycete basidiomycetes basidiomycota basidiomycotina basidiospore basidium bassia batidaceae batis bauhinia bayberry beanstalk
  bearberry bearwood beaumontia bedder bedstraw beebalm beetleweed beggar-ticks beggarweed begonia begoniaceae belamcanda
  bellflower bellis bellwort benne bennet bennettitaceae bennettitales bennettitis benni benny bent-grass benweed
  berberidaceae berberis bergamot bergenia berteroa bertholletia bessera besseya betel betula betulaceae bidens
  biennial bigarade bignonia bignoniaceae bignoniad bilimbi bilsted bimli bindweed bine bird-on-the-wing birthroot
  birthwort biscutella bitter-bark bittercress bitternut bitterroot bittersweet bitterweed bitterwood blackberry-lily blackseed blackthorn
  bladderpod bladderwort blaeberry blandfordia blastocladia blastocladiales blastodiaceae blastomyces blastomycete blechnaceae blechnum blephilia
  bletia bletilla blewits blighia blinks blolly blood-twig bloodberry bloodleaf bloodroot bloodwort bloomeria
  blowball bluebell bluestem blueweed bocconia boehmeria bogbean bogmat bolbitis boletaceae bolete boletellus
  boletus boll boltonia bomarea bombacaceae bombax bonavist bonduc boneset bonsai booyong boraginaceae
  borago borassus borecole boswellia botrychium bottle-grass bottle-tree bougainvillaea bougainvillea bough bourtree bouteloua
  bowiea boxthorn boykinia boys-and-girls brachychiton brachycome brachystegia bracken bract bracteole bractlet bramble
  branchlet brasenia brassavola brassia brassica brassicaceae breadroot break-axe breakax breakaxe breakstone briar
  briarroot brickellia bridal-wreath brier brierpatch brinjal briony bristlegrass brittlebush broad-bean brodiaea brome
  bromegrass bromelia bromeliaceae bromus brooklime brookweed broom-weed broomcorn broomweed broussonetia browallia bruckenthalia
  brugmansia brunfelsia brya bryaceae bryales bryanthus bryony bryophyta bryophyte bryopsida bryum buchloe
  buckbean buckeye buckleya buckthorn bud buddleia bugbane bugleweed bugloss bulbil bulblet bullace
  bullbrier bullrush bulnesia bulrush bumelia bunchberry bunchgrass bunji-bunji buphthalmum burdock burgrass burmannia
  burmanniaceae burrawong bursera burseraceae butea butter-and-eggs butter-flower butter-print butterbur buttercup butterflower butterweed
  butterwort buttonwood buxaceae buxus cabomba cabombaceae cacalia cacao cactaceae cactus caesalpinia caesalpiniaceae
  caesalpinioideae caimitillo caimito cajanus cakile calaba calabash calabazilla calabura caladenia caladium calamagrostis
  calamint calamintha calamus calandrinia calanthe calceolaria calendula calisaya calla calliandra calliopsis callirhoe
  callistephus callitrichaceae callitriche callitris calluna calocarpum calocedrus calochortus calophyllum calopogon calostomataceae caltha
  caltrop calvatia calycanthaceae calycanthus calycophyllum calypso calyptra calystegia calyx camachile camas camash
  camass camassia camelia camelina camellia camomile camosh campanula campanulaceae campanulales campeachy camphorweed
  campion camptosorus campyloneurum camwood canafistola canafistula cananga canangium canavalia cancerweed candelilla candida
  candleberry candlenut candlewood candytuft candyweed canella canella-alba canellaceae cankerweed canna cannabidaceae cannaceae
  cantharellus capeweed capparidaceae capparis caprifig caprifoliaceae capsella capsicum caracolito caragana caranda caranday
  cardamine cardiospermum carduus carex carica caricaceae carissa carlina carnegiea carpel carpenteria carpetweed
  carpinaceae carpinus carpobrotus carpophore carpospore carrizo carthamus carum carya caryocar caryocaraceae caryophyllaceae
  caryophyllales caryophyllidae caryopsis caryota casava cascara cascarilla cassia cassie cassiope castanea castanopsis
  castanospermum castilleia castilleja casuarina casuarinaceae casuarinales catalpa catananche cataphyll catasetum catbrier catchfly
  catchweed catclaw catha catharanthus cathaya catkin catmint catnip cattail cattleya caudex caulophyllum
  cecropiaceae cedrela cedrus ceiba ceibo celandine celastraceae celastrus celosia celtis cenchrus centaurea
  centaurium centaury centranthus centrolobium centrosema centrospermae centunculus cephalanthera cephalotaceae cephalotaxaceae cephalotaxus cephalotus
  cerastium ceratonia ceratopetalum ceratophyllaceae ceratophyllum ceratopteris ceratostomataceae ceratostomella ceratozamia cercidiphyllaceae cercidiphyllum cercidium
  cercis cercospora cercosporella cereus ceroxylon cestrum ceterach cetraria chadlock chaenactis chaenomeles chafeweed
  chaffweed chamaecrista chamaecyparis chamaecytisus chamaedaphne chamaemelum chamomile chanal chanar chantarelle chanterelle charlock
  chaulmoogra chaulmugra cheatgrass checkerbloom cheeseflower cheilanthes cheiranthus chelidonium chelone chenopodiaceae chenopodiales chenopodium
  chichipe chickweed chicot chiggerflower chilopsis chimaphila chimonanthus chinaberry chincherinchee chinchona chiococca chionanthus
  chittamwood chittimwood chive chlamydospore chloranthaceae chloranthus chlorenchyma chloris chloroxylon chokecherry cholla chordospartium
  chorizema christella christmasberry chrysanthemum chrysobalanus chrysolepis chrysophyllum chrysopsis chrysosplenium chrysothamnus chufa chytridiaceae
  chytridiales chytridiomycetes cibotium cicer cichorium cicuta cimicifuga cinchona cineraria cinnamomum circaea cirio
  cirrhus cirsium cistaceae cistus citroncirus citrullus cive cladode cladonia cladoniaceae cladophyll cladrastis
  clammyweed clary clathraceae clathrus clavariaceae claviceps clavicipitaceae claytonia clearweed cleavers cleistes cleistocarp
  cleistothecium clematis cleome clethra clethraceae clianthus cliff-brake cliftonia clinopodium clintonia clitocybe clitoria
  clivers clocks clotbur cloudberry clover clover-root cloveroot club-moss clusia clusiaceae cnicus cnidoscolus
  cocculus cochlearia cockle-bur cockle-burr cocklebur cockleburr cocksfoot cockspur coco cocobolo cocos codariocalyx
  codiaeum codlins-and-cream coeloglossum coelogyne coffea coffeeberry cohosh cohune coigue colchicaceae colchicum coleus
  colewort colicroot collard collinsia collinsonia colocasia coloradillo coltsfoot colubrina columbine columbo columnea
  colutea colza comandra combretaceae combretum commelina commelinaceae commelinales commelinidae commiphora compositae comptonia
  conacaste coneflower conessi conidiospore conidium conifer coniferales coniferophyta coniferophytina coniferopsida coniogramme conium
  conker connaraceae connarus conocarpus conoclinium conopodium conospermum conradina consolida convallaria convallariaceae convolvulaceae
  convolvulus conyza coolwart coontie copernicia coprinaceae coprinus coptis coracan corakan coral-wood coralbells
  coralberry corallorhiza coralroot coralwood coralwort corchorus cordaitaceae cordaitales cordaites cordgrass cordia cordyline
  coreopsis coriandrum corkwood corm cornaceae cornel cornflower cornhusk cornsilk cornsmut cornstalk cornus
  corokia corolla coronilla corozo cortaderia corticium cortina cortinariaceae cortinarius coryanthes corydalis corylaceae
  corylopsis corylus corymb corypha coryphantha cosmea costusroot cotinus cotoneaster cottonseed cottonweed cottonwood
  cotula cotyledon coumarouna courbaril coville cowage cowherb cowslip coyol crabgrass crackerberry crambe
  crampbark cranesbill craspedia crassula crassulaceae crataegus crateva crazyweed creamcups creashak crepis crescentia
  crinkle-root crinkleroot crocus cronartium crotal crotalaria croton crottal crottle crowberry crowfoot crown-beard
  crown-of-the-field crownbeard crucifer cruciferae cryptocoryne cryptogam cryptogamia cryptogramma cryptogrammataceae cryptomeria cuckooflower cuckoopint
  cucumis cucurbit cucurbita cucurbitaceae cudweed culcita culm cultivar cumfrey cuminum cumquat cunoniaceae
  cupflower cupressaceae cupressus curcuma curly-heads currajong curtisia cuscuta cush-cush cyamopsis cyathea cyatheaceae
  cycad cycadaceae cycadales cycadofilicales cycadophyta cycadophytina cycadopsida cycas cyclamen cycloloma cyclophorus cyclosorus
  cycnoches cydonia cymbid cymbidium cyme cymling cymule cynancum cynara cynodon cynoglossum cyperaceae
  cyperus cyphomandra cypre cypripedia cypripedium cyrilla cyrilliaceae cyrtomium cystopteris cytisus daboecia dacrycarpus
  dacrydium dacrymyces dacrymycetaceae dactylis dactyloctenium dactylorhiza daffodil dagame dagga dahlia daikon daisy
  daisy-bush daisybush dak dalbergia dalea dallisgrass dalo danaea dandelion danewort dangle-berry dangleberry
  daphne darlingtonia darmera darnel datura daucus davallia davalliaceae daviesia dayflower daylily decumaria
  decumary deerberry delairea delonix delphinium dematiaceae dendranthema dendrobium dendrocalamus dendromecon dennstaedtia dennstaedtiaceae
  dentaria deodar deparia derris descurainia desmanthus desmodium deuteromycetes deuteromycota deuteromycotina deutzia devilwood
  dhak dhal dhava dhawa diacalpa dianthus diapensia diapensiaceae diapensiales dicentra dichondra dicksonia
  dicksoniaceae dicot dicotyledon dicotyledonae dicotyledones dicranaceae dicranales dicranopteris dicranum dictamnus dictostylium dictyophera
  dieffenbachia diervilla digitaria dika dillenia dilleniaceae dilleniidae dimocarpus dimorphotheca dionaea dioon dioscorea
  dioscoreaceae diospyros dipladenia diplopterygium diplotaxis dipogon dipsacaceae dipsacus dipterocarp dipterocarpaceae dipteronia dipteryx
  dirca disa discina discomycete discomycetes dita ditchmoss dittany divi-divi dodder dodonaea dogbane
  dolichos domatium dombeya doob doodia doronicum dorotheanthus doryopteris doura dourah dovyalis draba
  dracaena dracaenaceae dracenaceae dracocephalum dracontium dragonhead drimys drop-seed dropseed drosera droseraceae drosophyllum
  drupe drupelet dryadella dryas drymoglossum drynaria dryopteridaceae dryopteris drypis duckweed durio durion
  durmast durra durum dyeweed earth-ball earth-tongue earthball earthstar earthtongue ebenaceae ebenales eburophyton
  ecballium echinacea echinocactus echinocereus echinochloa echinops echium eddo edelweiss eelgrass egeria eglantine
  eichhornia elaeagnaceae elaeagnus elaeis elaeocarpaceae elaeocarpus elecampane eleocharis elephant-tusk elephantopus elettaria eleusine
  elk-wood elkwood elodea elsholtzia elymus embothrium emilia emmanthe emmer empetraceae empetrum encelia
  enceliopsis encephalartos encyclia endocarp endogen endomycetales endosperm endospore engelmannia english-weed ensete entandrophragma
  entelea enterolobium entoloma entolomataceae entomophthora entomophthoraceae entomophthorales epacridaceae epacris ephedra ephedraceae epicalyx
  epicarp epidendron epidendrum epigaea epilobium epimedium epipactis epiphyllum epiphyte epipremnum episcia episperm
  equisetaceae equisetales equisetatae equisetum eragrostis eranthis ercilla erianthus erica ericaceae ericales erigeron
  eringo eriobotrya eriocaulaceae eriocaulon eriodictyon eriogonum eriophorum eriophyllum erodium eruca eryngium eryngo
  erysimum erysiphaceae erysiphales erysiphe erythrina erythronium erythroxylaceae erythroxylon erythroxylum eschalot eschscholtzia esparcet
  euascomycetes eubryales eucalypt eucarya eugenia eumycetes eumycota euonymus eupatorium euphorbia euphorbiaceae eurotiales
  eurotium eusporangium eustoma evening-snow evergreen everlasting evernia exacum exocarp exogen ezo-yama-hagi fabaceae
  fabiana fagaceae fagales fagopyrum fagus fair-maids-of-france fairy-slipper falcatifolium fanweed fanwort farkleberry feather-foil
  featherfoil feathertop federita felicia felwort fern ferocactus fescue festuca feterita fetterbush feverfew
  feverroot ficus fiddlehead fiddleneck figwort filago filaree filicales filicinae filicopsida finger-flower finger-root
  fingerflower fingerroot fire-bush fire-on-the-mountain fire-wheel firethorn fireweed firmiana fistulina fistulinaceae five-finger flacourtia
  flacourtiaceae flagroot flamboyant flame-flower flameflower flammulina flannelbush fleabane fleawort flindersia flindosa flindosy
  floating-moss floret flower-of-an-hour floweret flowers-of-an-hour foamflower foeniculum fomes footsteps-of-spring forestiera forget-me-not forsythia
  fortunella fothergilla fouquieria fouquieriaceae foxberry foxglove foxtail fragaria framboise francoa frangipani frangipanni
  frasera fraxinella fraxinus freesia fremontia fremontodendron frijol frijolillo frijolito fringepod fritillaria froelichia
  frogbit frond frost-weed frostweed frostwort fruitage fruitlet fuchsia fuji fumaria fumariaceae fumeroot
  fumewort fumitory fungi fungus funicle funka funkaceae furze fusanus fuscoboletinus gaillardia galangal
  galax galbulus galea galega galeopsis galingale galium gall-berry gallberry gametangium gametoecium gametophore
  gametophyte garcinia gardenia garget gari gasteromycete gasteromycetes gastroboletus gastrocybe gastrolobium gastromycete gastromycetes
  gaultheria gay-feather gayfeather gaylussacia gaywings gazania gean geastraceae geastrum geebung geglossaceae gelsemium
  gemma genipa genista genlisea gentian gentiana gentianaceae gentianales gentianella gentianopsis geoffroea geoglossaceae
  geoglossum geophyte geraniaceae geraniales geranium gerardia gerbera gerea germander gesneria gesneriaceae gesneriad
  geum gidgee gill-over-the-ground gillyflower ginep gingko ginkgo ginkgoaceae ginkgoales ginkgophytina ginkgopsida ginseng
  gipsywort gladdon gladiola glasswort glaucium glaux gleba glechoma gleditsia gleichenia gleicheniaceae gliricidia
  globeflower glochid glochidium glomerule gloriosa glossodia gloxinia glume glyceria glycyrrhiza gnaphalium gnetaceae
  gnetales gnetophyta gnetophytina gnetopsida gnetum goatsbeard goatsfoot goldcup goldenbush goldenrod goldenseal goldfields
  goldilocks goldthread gomphrena gomuti goniopteris good-king-henry goodenia goodeniaceae goodyera goose-tansy goosefoot gopherwood
  gorse gosan-chiku gosmore gossypium grama graminaceae graminales gramineae gramma grammatophyllum granadilla granadillo
  graptophyllum grass-of-parnassus gravelweed greasewood greenbrier greenery greenhood greenweed grevillea grewia gri-gri grias
  grindelia griselinia groenlandia gromwell grossulariaceae ground-berry groundberry groundcover groundsel grouse-berry grouseberry grugru
  guama guar guayule guevina gumbo-limbo gumweed gutierrezia guttiferae guttiferales gymnadenia gymnadeniopsis gymnocalycium
  gymnocarpium gymnocladus gymnomycota gymnopilus gymnosperm gymnospermae gymnospermophyta gymnosporangium gynobase gynoecium gynophore gynostegium
  gynura gypsophila gypsyweed gypsywort gyromitra haastia habenaria hackelia hackmatack haemanthus haematoxylon haematoxylum
  haemodoraceae haemodorum hagberry hakea halenia halesia halimodendron halm halocarpus halogeton halophyte haloragaceae
  haloragidaceae hamamelidaceae hamamelidae hamamelidanthum hamamelidoxylon hamamelis hamamelites hamelia haoma haplopappus hardenbergia hardheads
  hardinggrass harebell harpulla harpullia harrisia harvest-lice hatiora haulm haustorium hawkbit hawkweed hawthorn
  hay-scented hazardia he-huckleberry heart-leaf heartleaf heartsease heartseed hedeoma hedera hediondilla hedysarum hegari
  helenium heliamphora helianthemum helianthus helichrysum helicteres heliophila heliopsis helipterum hellebore helleborine helleborus
  helmetflower helminthostachys helotiaceae helotiales helotium helvella helvellaceae helwingia helxine hemerocallidaceae hemerocallis hemiascomycetes
  hemiepiphyte hemiparasite hen-of-the-woods henbane henbit hepatic hepatica hepaticae hepaticopsida heracleum herbage hercules-club
  heritiera hermannia hernaria hesperis heteranthera heterobasidiomycetes heteromeles heterotheca heuchera hevea hexalectris hexenbesen
  hibbertia hibiscus hieracium himantoglossum hippeastrum hippocastanaceae hippocrepis hogweed hoheria holarrhena holcus holly
  hollygrape hollyhock holophyte homobasidiomycetes homogyne honey-flower honeybells honeyflower honeypot honeysuckle hops hordeum
  hornbeam horneophyton hornwort horse-brier horsebean horsemint horsetail horseweed hortensia hosta hostaceae hotei-chiku
  hottonia houhere houseplant houttuynia hovea hoya huamachil hudsonia hugueninia huisache hulsea humulus
  hunnemannia hyacinthaceae hyacinthoides hyalosperma hybanthus hydnaceae hydnocarpus hydnoraceae hydnum hydrangea hydrangeaceae hydrastis
  hydrilla hydrocharidaceae hydrocharis hydrocharitaceae hydrophyllaceae hydrophyllum hydrophyte hygrocybe hygrophoraceae hygrophorus hygrophyte hygrotrama
  hylocereus hymenaea hymenanthera hymenium hymenogastrales hymenomycetes hymenophyllaceae hymenophyllum hyoscyamus hypanthium hypericaceae hypericales
  hypericum hypobasidium hypochaeris hypochoeris hypocreaceae hypocreales hypopitys hypoxidaceae hypoxis hyssopus iberis idesia
  ilex iliamna illecebrum illicium imbauba immortelle incienso indigofera indusium inga inkberry innocense
  internode inula involucre ipomoea iresine iridaceae iron-tree ironweed irvingia isatis islay isoetaceae
  isoetales isoetes isopyrum iva ivy ixia jaboncillo jacaranda jack-a-lantern jack-by-the-hedge jack-in-the-pulpit jack-o-lantern
  jacksonia jacquinia jagua jamberry jambos jambosa jamesonia japonica jasmine jasminum jatropha jellyleaf
  jessamine jew-bush jewbush jewels-of-opar jewelweed jimsonweed jiqui jocote joewood johnny-jump-up jonquil juglandaceae
  juglandales juglans juncaceae juncaginaceae juncus jungermanniaceae jungermanniales juniperus jupati jupaty kahikatea kalantas
  kali kalmia kalumpang kanaf kaoliang kapuka katharobe kaury kawaka kelpwort kennedia kennedya
  kentan keteleeria keurboom khaya khesari kiaat kiggelaria kingcup kirkia kiss-me-over-the-garden-gate kitten-tails kittul
  kitul knapweed knawe knawel knightia kniphofia knotgrass kochia koellia kohleria kok-saghyz kok-sagyz
  kola kolkwitzia konini kosteletzya kowhai krigia krubi ku-chiku kudzu kurakkan kurchee kurchi
  kuri-chiku kurrajong kurrat kweek kyo-chiku labiatae lablab laburnum laccopetalum lacebark lacepod lactarius
  lactuca lady-of-the-night lady-slipper laelia lagarostrobus lagenaria lagenophera lagerstroemia laguncularia lambertia lambkill lamiaceae
  lamium langsat langset lantana laportea lappula lardizabala lardizabalaceae larix larkspur larrea lasthenia
  lastreopsis latanier lathyrus laticifer lauhala lauraceae laurel-tree laurelwood laurus lavandula lavatera lawyerbush
  layia leadplant leadwort leafage leafstalk leatherleaf leatherwood lecanopteris lecanora lecanoraceae leccinum lechanorales
  lecythidaceae ledum leguminosae leiophyllum leitneria leitneriaceae lemaireocereus lemanderin lemna lemnaceae lemon-wood lennoaceae
  lentibulariaceae lentinus lentisk leonotis leontodon leontopodium leonurus leopardbane lepechinia lepidium lepidobotryaceae lepidobotrys
  lepidodendraceae lepidodendrales lepidothamnus lepiota lepiotaceae leptarrhena leptopteris leptosporangium lespedeza lesquerella leucadendron leucaena
  leucanthemum leucogenes leucothoe levisticum lewisia leycesteria leymus liana liatris libocedrus lichenales lichenes
  life-of-man lightwood lignosae lignum ligularia ligule ligustrum lilac liliaceae liliales liliidae liliopsid
  liliopsida lilium lily lilyturf limnobium limonium linaceae linanthus linaria lindera lindheimera lingberry
  lingenberry linnaea linum liparis lipfern liriodendron liriope listera lithocarpus lithophragma lithophyte lithops
  lithospermum live-and-die live-forever livelong liverleaf liverwort livistona loasa loasaceae lobelia lobeliaceae lobularia
  lodgepole logania loganiaceae loiseleuria lolium lomariopsidaceae lomatia loment lomogramma lonas lonchocarpus longan
  longroot lonicera lontar loosestrife lophophora lophosoria lophosoriaceae loranthaceae loranthus lorchel lords-and-ladies lotus
  love-in-a-mist love-in-idleness love-in-winter love-lies-bleeding lovoa loxoma loxomataceae lucerne lunaria lungen lupin lupine
  lupinus lychnis lycium lycoperdaceae lycoperdales lycoperdon lycopersicon lycopersicum lycophyta lycopod lycopodiaceae lycopodiales
  lycopodiate lycopodineae lycopodium lycopsida lycopus lyginopteridales lyginopteris lygodium lyonia lyre-flower lyreflower lysichiton
  lysichitum lysiloma lysimachia lythraceae lythrum macadamia macamba machaeranthera macleaya maclura macowanites macrosporangium
  macrospore macrothelypteris macrotyloma macrozamia madake madder madderwort madia madnep madrona madrono madwort
  magnolia magnoliaceae magnoliidae magnoliophyta magnoliopsid magnoliopsida maguey mahagua mahoe mahonia mahuang maianthemum
  maidenhair maikoa majagua majorana makomako malacothamnus malanga malaxis malaxis-unifolia malcolmia maleberry mallee
  mallow malope malosma malpighia malpighiaceae malus malva malvaceae malvales malvasia malvastrum malvaviscus
  mammea mammillaria mamoncillo man-of-the-earth man-on-a-horse mandevilla mandioc mandioca mandragora mandrake mangifera manglietia
  mangold mangold-wurzel mangrove manihot manilkara manroot manzanita maranta marantaceae marasca marasmius marattia
  marattiaceae marattiales maravilla marble-wood marblewood marchantia marchantiaceae marchantiales margosa marguerite marigold mariposa
  markweed marlberry marri marrubium marsilea marsileaceae martagon martynia martyniaceae marum marumi marupa
  marvel-of-peru masdevallia masterwort mastigomycota mastigomycotina matai matchbush matchweed matricaria matteuccia matthiola maxillaria
  mayaca mayacaceae mayapple mayeng mayflower mayhaw maypop mayweed mazzard meadowgrass mealberry mealie
  meconopsis medicago medick medinilla megagametophyte megasporangium megaspore megasporophyll mei melampodium melampsora melampsoraceae
  melanthiaceae melastoma melastomaceae melastomataceae melia meliaceae melicocca melicoccus melicytus melilot melilotus melissa
  melocactus melosa meniscium menispermaceae menispermum mentha mentzelia menyanthaceae menyanthes menziesia mercurialis mericarp
  meristem mertensia meryta mesembryanthemum mesocarp mesophyte mespilus mesquit mesquite mesua metasequoia metroxylon
  mezcal mezereon mezereum microflora microgametophyte microgramma microgramma-piloselloides micromeria microsorium microsporangium microspore microsporophyll
  microsporum microstrobos midgrass midrib midsummer-men midvein mignonette mikania milfoil milk-vetch milkcap milkweed
  milkwort millettia milo miltomate miltonia mimosaceae mimosoideae minniebush minuartia mirabilis mirasol miro
  mist-flower mistflower mistletoe mitchella mitella miterwort mitrewort mniaceae mnium mockernut moehringia mohria
  molle molluga molucella momordica monarda monardella moneses moneywort monilia moniliaceae moniliales monkeypod
  monkshood monocarp monocot monocotyledon monocotyledonae monocotyledones monotropa monotropaceae montezuma montia moonflower moonseed
  moonwort moorwort moose-wood moosewood moraceae morchella morchellaceae morel morus moss mother-of-thousands motherwort
  msasa mucor mucoraceae mucorales mucuna mugwort muhlenbergia mullein multiflora mung munj munja
  munjeet muntingia musa musaceae musales muscari musci mushroom muskat muskwood mutinus mutisia
  mycelium myosotis myrcia myrciaria myrica myricaceae myricales myricaria myriophyllum myristica myristicaceae myrmecophyte
  myrobalan myroxylon myrrhis myrsinaceae myrsine myrtaceae myrtales myrtillocactus myrtle myrtus myxomycete myxomycetes
  myxomycota nabalus naboom nagami nageia nagi naiadaceae naiadales naias nailrod najadaceae najas
  nakedwood nameko napa napaea naranjilla narcissus nardo nardoo narthecium nauclea nectary needle-bush
  needle-wood needlebush needlewood neem nelumbo nelumbonaceae nemophila neohygrophorus neolentinus nepenthaceae nepenthes nepeta
  nephelium nephrolepis nephthytis nerium nerveroot nettle neurospora nicandra nicotiana nidularia nidulariaceae nidulariales
  nierembergia nigella nightshade nigroporus nimblewill nin-sin nitweed nolina nopal nopalea nothofagus nucellus
  nuphar nutgrass nutlet nutmeg-yew nutsedge nutshell nuytsia nyctaginaceae nyctaginia nymphaea nymphaeaceae nypa
  nyssa nyssaceae obechi oca ochna ochnaceae ochroma ocimum ocotillo odontoglossum oenothera oilseed
  old-man-of-the-woods olea oleaceae oleales oleander oleandra oleandraceae olearia oleaster olfersia oligoporus ombu
  omphalotus onagraceae oncidium onobrychis onoclea ononis onopordon onopordum onosmodium onychium oomycetes oosphere
  oospore opepe ophioglossaceae ophioglossales ophioglossum ophrys opuntia opuntiales orach orache orbignya orchid
  orchidaceae orchidales order-chenopodiales oreopteris origanum orites ormosia ornamental ornithogalum orobanchaceae orontium orpin
  orpine orris orrisroot orthilia oryza oryzopsis osier osmanthus osmund osmundaceae ostiole ostrya
  ostryopsis othonna owlclaws oxalidaceae oxalis oxandra oxlip oxtongue oxydendrum oxytropis ozonium ozothamnus
  pachyrhizus pachysandra packera padauk padouk paeonia paeoniaceae paeony pahautea paigle pakchoi palaquium
  palas paliurus palmaceae palmae palmales palmetto palmyra paloverde panamica panamiga panax pandanaceae
  pandanales panicle panicum papaia papaver papaveraceae papaverales paphiopedilum papilionaceae papilionoideae papooseroot pappus
  parasitaxus parathelypteris parietales parietaria parkeriaceae parkia parkinsonia parmelia parmeliaceae parnassia parochetus parrotia
  parrotiopsis parthenium parthenocissus partridgeberry paspalum pasqueflower passiflora passifloraceae passionflower pastinaca pavonia payena
  pe-tsai peach-wood peachwood pearl-weed pearlweed pearlwort peasecod pecopteris pedaliaceae pedicel pedicle pedilanthus
  pediocactus pedwood peepul peireskia pelargonium pellaea pellicularia pellitory pellitory-of-spain pellitory-of-the-wall peltandra peltiphyllum
  penicillium pennisetum pennycress pennyroyal penstemon peony peperomia pepperidge pepperwood pepperwort perennial pereskia
  perianth pericallis pericarp peridium perigone perigonium perilla periploca perisperm perithecium peronospora peronosporaceae
  peronosporales persea persoonia pertusaria pertusariaceae petal petasites petiole petiolule petrocoptis petroselinum petteria
  petunia peziza pezizaceae pezizales phacelia phaius phalaenopsis phalaris phallaceae phallales phalsa phanerogam
  phanerogamae phaseolus phegopteris phellodendron philadelphaceae philadelphus phillyrea philodendron phlebodium phleum phloem phlomis
  phlox phoenicophorium pholiota pholistoma phoradendron photinia phragmipedium phragmites phycomycetes phyllitis phylloclad phyllocladaceae
  phylloclade phyllocladus phyllode phyllodoce phylloporus phyllostachys physalis physaria physostegia physostigma phytelephas phytolacca
  phytolaccaceae phytophthora pia pica-pica picea pichi pickerelweed pickeringia picrasma picris pignut pilea
  pileus pilewort pillwort pilosella pilularia pimenta pimpernel pimpinella pinaceae pinckneya pine-weed pinecone
  pinesap pineweed pinguicula pinnule pinon pinophytina pinopsida pinot pinus pinyon pipal piperaceae
  piperales pipewort pipsissewa piptadenia pipturus pipul piqueria piscidia pisonia pistacia pistia pistil
  pistillode pisum pitanga pithecellobium pithecolobium pityrogramma plagianthus planera plantae plantaginaceae plantaginales plantago
  plantlet plasmodiophora plasmodiophoraceae platan platanaceae platanthera platanus platycerium platylobium platymiscium platystemon plectania
  plectomycetes plectorrhiza plectranthus pleione pleiospilos pleurocarp pleurosorus pleurothallis pleurotus plum-yew plumbaginaceae plumbaginales
  plumeria plumiera pluteaceae pluteus pneumatophore poa poaceae podalyria podaxaceae podetium podocarp podocarpaceae
  podocarpus podophyllum pogonia pogostemon poinciana poinsettia poison-berry poisonberry pokeweed polanisia polemoniaceae polemoniales
  polemonium polianthes pollen pollinium polyanthus polybotria polybotrya polygala polygalaceae polygonaceae polygonales polygonatum
  polygonum polypodiaceae polypodiales polypodium polypody polyporaceae polypore polyporus polystichum pomaderris pome poncirus
  ponderosa pondweed pongamia pontederia pontederiaceae poppy populus poroporo portulaca portulacaceae possumwood potamogeton
  potamogetonaceae potentilla poterium pothos pouteria prenanthes prickle prickle-weed pride-of-india primrose primula primulaceae
  primulales princewood pritzelago privet progymnosperm promycelium prophyll prosopis protea proteaceae proteales protium
  prumnopitys prunus pseudobombax pseudobulb pseudocarp pseudocolus pseudolarix pseudophloem pseudotaxus pseudotsuga pseudowintera psidium
  psilophytaceae psilophytales psilophyte psilophyton psilopsida psilotaceae psilotales psilotatae psilotum psophocarpus psoralea psychopsis
  psychotria psyllium pteretis pteridaceae pteridium pteridophyta pteridophyte pteridosperm pteridospermae pteridospermaphyta pteridospermopsida pteris
  pterocarpus pterocarya pteropogon pteropsida pterospermum pterostylis puccinia pucciniaceae puccoon puckerbush pueraria puffball
  puka pulicaria pulsatilla pummelo pungapung punica punicaceae purau purslane pussley pussly pussy-paw
  pussy-paws pussytoes puttyroot pycnanthemum pycnidium pyracanth pyracantha pyrenomycetes pyrola pyrolaceae pyrrosia pyrularia
  pyrus pythiaceae pythium pyxidanthera pyxidium pyxie quackgrass quamash quamassia quandong quarter-vine quartervine
  quercus quickset quillwort rabbit-weed rabbiteye rabbitweed rabbitwood raceme radiigera radyera raetam rafflesiaceae
  ragee ragi ragweed ragwort ramalina ramee ramie ramona ramontchi rampion ramsons ranales
  rangpur ranunculaceae ranunculales ranunculus raoulia rapateaceae rapeseed raphanus ratibida rattle-top rattlebox rauvolfia
  ravenala red-berry redberry redbrush redbud redmaids redroot reedmace regnellidium reseda resedaceae rest-harrow
  restharrow retama retem retrophyllum rewa-rewa rhamnaceae rhamnales rhamnus rhapis rhexia rhipsalis rhizoctinia
  rhizome rhizophora rhizophoraceae rhizopogon rhizopogonaceae rhizopus rhodanthe rhododendron rhodosphaera rhoeadales rhus rhyncostylis
  rhynia rhyniaceae ribbonwood ribes ribgrass ribwort ricegrass richea richweed ricinus rimu ripple-grass
  rivina robinia roble rocambole roccella roccellaceae rockcress rockfoil rockrose romneya rooibos rootlet
  rootstalk rootstock ropebark roquette roridula roridulaceae rorippa rosa rosaceae rosales rose-root rosebay
  rosebush rosehip roselle rosellinia rosidae rosilla rosinweed rosita rosmarinus rougeberry rowan rowanberry
  roystonea rozelle rubia rubiaceae rubiales rubus rudbeckia ruddles rumex rumohra runch ruptiliocarpon
  rupturewort ruscaceae ruscus rush-grass russula russulaceae ruta rutaceae ryegrass sabal sabbatia sabinea
  saccharomyces saccharomycetaceae saccharum sadleria safflower sagebrush sagina sagittaria sagittate-leaf saguaro sahuaro sainfoin
  saintpaulia salai salal salicaceae salicales salicornia salix sallow salmonberry salmwood salpichroa salpiglossis
  salsilla salsola saltbush saltwort salvadora salvadoraceae salvia salvinia salviniaceae saman samara sambucus
  samolus samphire sandberry sandbur sandspur sandwort sanfoin sang sanguinaria sanicle sanicula sansevieria
  santalaceae santalales santalum santolina sanvitalia sapindaceae sapindales sapindus sapling saponaria sapotaceae saprobe
  saprolegnia saprolegniales saprophyte sarcobatus sarcocephalus sarcochilus sarcodes sarcoscyphaceae sarcosomataceae sarcostemma sarracenia sarraceniaceae
  sarraceniales satinleaf satinpod satureia satureja sauce-alone saururaceae saururus saussurea sawwort saxe-gothea saxegothea
  saxifraga saxifragaceae saxifrage scabiosa scabious scammonyroot scaphosepalum schaffneria schefflera scheuchzeriaceae schinus schizachyrium
  schizaea schizaeaceae schizanthus schizocarp schizopetalon schizophragma schizosaccharomyces schizosaccharomycetaceae schlumbergera schnittlaugh schomburgkia sciadopityaceae
  sciadopitys scilla scindapsus scirpus scleranthus sclerodermataceae sclerodermatales sclerotinia sclerotiniaceae sclerotium scoke scolopendrium
  scolymus scopolia scorpionweed screwbean scrophularia scrophulariaceae scrophulariales scutellaria sea-rocket sebastiana secale secotiaceae
  secotiales sedge sedum seedcase seedling seedpod selaginella selaginellaceae selaginellales selenicereus selenipedium self-heal
  semi-climber semiepiphyte semiparasite senecio senega senna sepal septobasidiaceae septobasidium sequoiadendron serenoa sericocarpus
  seriphidium serratula sesame sesamum sesbania seseli setaria setterwort shad-flower shadblow shadbush shadflower
  shagbark shaggymane shall-flower shallon shallu shamrock shawny she-oak shell-flower shellbark shellflower shiitake
  shinleaf shittah shittim shorea short-grass shortgrass shortia shrub shrublet shumac sicklepod sida
  sidalcea sideritis silene silicle siliqua silique silkgrass silkweed silkwood silphium silver-bush silver-lace
  silverberry silverbush silverrod silversword silvervine silverweed silybum simal simarouba simaroubaceae sinapis sing-kwa
  single-leaf sinningia siris sisham sison sissoo sissu sisyrinchium sium skirret skunk-weed skunkbush
  skunkweed slipperwort sloanea smilacaceae smilax smilo smoothbark smyrnium snail-flower snailflower snake-head snakeberry
  snakehead snakeroot snakeweed snakewood snapdragon sneezeweed sneezewort snow-in-summer snow-on-the-mountain snowbell snowberry snowdrop
  soap-weed soapberry soapweed soapwort sobralia soja solanaceae solandra solanopteris solanum soleirolia solenostemon
  solidago sonchus sophora sorbus sorgho sorgo sorrel sorus souari sourwood southernwood sowbane
  sowbread spadix sparaxis sparganiaceae sparganium sparkleberry sparmannia spartina spartium spathe spathiphyllum spatterdock
  spearmint speedwell spelt spergula spergularia spermatophyta spermatophyte spermatozoid sphacele sphacelotheca sphaeralcea sphaeriaceae
  sphaeriales sphaerobolaceae sphaerocarpaceae sphaerocarpales sphaerocarpos sphaerocarpus sphagnales sphagnum sphenopsida spicebush spiderflower spiderwort
  spikelet spikemoss spinacia spindleberry spiraea spiranthes spirea spirodela spleenwort spondias spoonflower sporangiophore
  sporangium spore sporobolus sporocarp sporophore sporophyl sporophyll sporophyte spraguea spurge squamule squaw-bush
  squawbush squawroot squill stachys staggerbush staghead stamen stanhopea stanleya stapelia staphylaceae staphylea
  star-duckweed star-glory star-of-bethlehem star-thistle starflower starwort statice stelis stellaria stenocarpus stenochlaena stenotaphrum
  stenotus stephanomeria stephanotis sterculia sterculiaceae stevia sticherus stickweed stingaree-bush stinkhorn stinkweed stipe
  stipule stitchwort stizolobium stokesia stolon stone-face stone-root stonecress stonecrop stoneface stoneroot storksbill
  strawflower strekelia strelitzia strelitziaceae streptocarpus streptosolen stringybark strobile strobilomyces strobilus strongylodon strophanthus
  stropharia strophariaceae stylomecon stylophorum stylopodium styphelia styracaceae styrax subshrub subularia succory succulent
  suffrutex sugar-bush sugarcane sugi suillus suksdorfia sulla sumach sunberry sundacarpus sundew sundrops
  sunflower sunrose swainsona swallowwort swan-flower swan-neck swanflower swanneck sweetbriar sweetbrier sweetleaf sweetpea
  swertia swietinia switch-ivy syconium symphoricarpos symphytum symplocaceae symplocarpus symplocus syncarp synchytriaceae synchytrium
  syngonium syringa syzygium tabernaemontana tacamahac tacca taccaceae tagasaste tageteste tail-flower tailflower tailwort
  talinum talipot tall-grass tallgrass tamarack tamaricaceae tamarillo tamarindus tamarisk tamarix tamus tanacetum
  tanbark tanekaha tanglebush tangor tannia tansy tar-wood taraktagenos taraktogenos taraxacum tarrietia tarweed
  tarwood taxaceae taxales taxodiaceae taxodium taxophytina taxopsida taxus teasel teasle teazel tecophilaeacea
  tectaria tectona teff telanthera teliospore tellima telopea templetonia tendergreen tendril tepal tephrosia
  terebinth terrietia testa tetraclinis tetragonia tetragoniaceae tetraneuris tetrasporangium tetraspore tetterwort teucrium thalictrum
  thallophyta thallophyte thallus theaceae thelephoraceae thelypteridaceae thelypteris theobroma theophrastaceae thermopsis thespesia thevetia
  thielavia thimbleberry thimbleweed thistle thistledown thlaspi thoroughwort thrinax throatwort thuja thujopsis thunbergia
  thymelaeaceae thymelaeales thyrse thyrsopteris thyrsus thysanocarpus tiarella tick-weed tickseed tickweed tidytips tilia
  tiliaceae tiliomycetes tillandsia tilletia tilletiaceae tipu tipuana tithonia toadflax toadshade toadstool todea
  toetoe tofieldia toitoi tollon tolmiea tongue-flower tongueflower toona toothwort tornillo torreya totara
  touch-me-not townsendia toxicodendron toyon tracheid trachelospermum tracheophyta tracheophyte tradescantia tragopogon trapa trapaceae
  trautvetteria tread-softly treelet trema tremella tremellaceae tremellales tribulus trichoceros tricholoma tricholomataceae trichomanes
  trichophyton trichostema trichostigma trifoliata trifolium triglochin trigonella trilisa trilliaceae trillium triostium tripleurospermum
  triplochiton triticum tritoma trollius trompillo tropaeolaceae tropaeolum trumpet-wood trumpets trumpetwood truncocolumella tsuga
  tuber tuberaceae tuberales tubercularia tuberculariaceae tuberose tuckahoe tulestoma tulip tulipa tulostoma tulostomaceae
  tulostomataceae tulostomatales tumbleweed tung turreae turritis turtlehead tussilago tutsan twayblade twice-pinnate twig
  twinberry twinflower twistwood typha typhaceae ulex ulmaceae ulmus umbel umbellales umbellifer umbelliferae
  umbellularia umbrellawort undershrub uredinales urginea urocystis ursinia urtica urticaceae urticales usnea usneaceae
  ustilaginaceae ustilaginales ustilaginoidea ustilago utricularia uvularia uvulariaceae vaccaria vaccinium valerian valeriana valerianaceae
  valerianella vallisneria vanda vangueria vase-fine velvet-leaf velvetleaf velvetweed venushair veratrum verbascum verbena
  verbenaceae verbesina verdolagas vernonia veronica verpa verticillium vervain vesicaria vetch vetchling viburnum
  vicia vigna viminaria vinca vincetoxicum vine vinegarweed vinifera violaceae virgilia viscaceae viscum
  vitaceae vitidaceae vitis vittaria vittariaceae volva volvaria volvariaceae volvariella wake-robin wampee wandflower
  waratah wartweed wartwort water-mint water-shield water-target waterleaf watermeal waterweed waxberry waxflower waxmallow
  waxycap weigela welwitschia welwitschiaceae wheat-grass wheatgrass whinberry whitecup whitethorn whitlavia whitlowwort whorlywort
  wickup wicopy wildflower willowherb windflower wineberry wingstem wintera winteraceae winterberry wistaria wisteria
  witchgrass withy woadwaxen wolfbane wolffia wolffiella wolfsbane wonderberry wood-fern woodbine woodfern woodruff
  woodsia woodwardia woodwaxen wormseed wormwood wynnea xanthium xanthorrhoeaceae xanthorroea xanthosoma xeranthemum xerophile
  xerophyllum xerophyte xylaria xylariaceae xylem xylomelum xylopia xylosma xyridaceae xyridales xyris yacca
  yanquapin yardgrass yarrow yautia ylang-ylang youth-on-age yucca zaman zamang zamia zamiaceae zannichellia
  zannichelliaceae zantedeschia zanthoxylum zea zigadene zigadenus zingiber zingiberaceae zinnia zizania ziziphus zoisia
  zoospore zostera zosteraceae zoysia zygocactus zygomycetes zygomycota zygomycotina zygophyllaceae zygophyllum zygospore

otherwise use mass-noun(plant|substance)
  abaca ahuehuete alder amboyna anil applewood archil arrowroot arum ash balata balsa
  bamboo bassine basswood bast beech beechwood beefwood blackwood bole boxwood brazilwood briarwood
  brier-wood brierwood cantala carnauba cassava catechu cedar cedarwood chloroplast chromoplast citronwood cocoswood
  cocuswood coir conidiophore cutch cypress digitalis dogwood duramen elemi elm elmwood eucalyptus
  fir flax fruitwood girasol guaiac guaiacum gumwood hazel hazelwood heartwood hemlock hickory
  husk hyacinth hypha ilang-ilang ironwood juniper kapok kauri kenaf kingwood kino kutch
  labdanum lacewood ladanum lancewood larch lemongrass lemonwood linden liquidambar logwood loofa loofah
  luffa manioc maple mastic myrrh oak obeche olive orangewood orchil pandanus paraphysis
  physostigmine pine plastid plumbago poon poplar pyinma pyrene pyrethrum quassia quercitron quira
  raffia rauwolfia redwood rhizoid rhizomorph rosewood sabicu sandalwood sandarac sandarach sapwood satinwood
  savin scammony sequoia shittimwood sisal spruce storax sumac sycamore teak teakwood tolu
  tulipwood tupelo vanillin whitewood woad yeast yellowwood yew zebrawood

otherwise use mass-noun(plant|time)
  blossom flower

otherwise use mass-noun(substance)
  abrasive abs absorbate absorbent absorber acaracide acaricide accroides acetal acetaldehyde acetaldol acetamide
  acetin acetone acetyl acetylcholine acetylene acrolein acrylamide acrylate acrylonitrile acrylonitrile-butadiene-styrene actin actinide
  actinium actinoid actinolite actinon activator actomyosin acyl acylglycerol ada adamant adduct adenine
  adenosine adesite adhesive adrenosterone adsorbate adsorbent adulterant afp afterdamp agar-agar agate agene
  agglutinin agglutinogen alanine alar albite albumin albuminoid alcahest alcapton aldactone aldehyde aldehyde-alcohol
  aldohexose aldol aldose aldosterone aleurone alexandrite algin alizarin alizarine alka-seltzer alkahest alkali
  alkaliser alkalizer alkaloid alkane alkapton alkene alkyd alkyl alkylbenzene alkylbenzenesulfonate alkyne allergen
  alloantibody allotrope allyl almandine almandite alnico alpha-lipoprotein alpha-naphthol alumina aluminate aluminium aluminum
  alundum ambergris amblygonite americium amethyst amide amine amino aminoalkane aminobenzine aminomethane aminopherase
  aminoplast aminotransferase ammine ammonia ammoniac ammonium amphibole amphibolite amygdalin amygdaloid amyl amylase
  amyloid amylum anatoxin andesite andradite androgen androsterone anhydride aniline anime anionic anorthite
  antacid anthophyllite anthracite antiacid antibody anticatalyst antifreeze antigen antiknock antimatter antimony antioxidant
  antitoxin antivenene antivenin apatite aphanite aplite apoenzyme aragonite argent argentite argil argillite
  arginine argon argonon argyrodite aristocort aristopak arsenate arsenic arsenical arsenide arsenopyrite arsine
  asafetida asafoetida asbestos asparagine asphalt astatine astrakhan atar athar atom atp atrazine
  attar augite austenite autoantibody auxin aventurine azadirachtin azide azoimide azote azurite babbitt
  bacteriacide bacteriostat baddeleyite bagasse bakelite balas baleen ballistite barf barite barium barm
  baryta barytes basalt bastnaesite bastnasite batholite batholith bauxite bdellium beebread beeswax bendopa
  benjamin bentonite benzene benzine benzoate benzofuran benzoin benzol benzoquinone benzyl berkelium beryl
  beryllium beta-carotene beta-lactamase beta-lipoprotein beta-naphthol betaine bicarbonate bichloride bichromate bilirubin bimetal biocatalyst
  biotite birdlime bismuth bister bistre bitartrate bitumen blackdamp blacking blacktop blacktopping blende
  bloodstone bluestone bohrium bonemeal borate borax bornite boron borosilicate botox breccia brimstone
  brioschi brocadopa bromeosin bromine bromo-seltzer bromoform brucine buckminsterfullerene buckyball buna buntal butadiene
  butane butanol butanone butene butterfat butyl butylene butyrin cabochon cacodyl cadaverine cadmium
  caesium caffein caffeine cairngorm calamine calc-tufa calcedony calcite calcium calcium-cyanamide calfskin caliche
  californium calomel calx camphor canavanine cannabin caoutchouc capsaicin carbamate carbamide carbide carbohydrate
  carboloy carbonate carbonyl carborundum carboxyl carcinogen cardboard carnallite carnelian carnotite carotene carotenoid
  carotin carrageenan carrageenin caspase cassiterite catalase catechin catecholamine caulk caulking caustic cdna
  celestite cellulose cellulosic cement cementite ceratin ceresin cerium cerumen ceruse cerussite cesium
  cetrimide ceylonite cfc chabasite chabazite chad chalcanthite chalcedony chalcocite chalcopyrite chalkstone chalybite
  chammy chamosite chelate chemical chert chicle chipboard chitin chlorate chloride chlorine chlorite
  chlorobenzene chlorofluorocarbon chloropicrin chloroprene chlorpyrifos chokedamp cholesterin cholesterol cholinesterase chondrin chromate chrome
  chromite chromium chromogen chromophore chrysoberyl chrysolite chrysoprase chrysotile chylomicron chymosin cinchonine cinnamene
  citrate citrine citrulline clapboard claystone clorox clunch coagulant coagulase coagulator cobalt cobaltite
  cocarboxylase codon coenzyme cofactor collagenase collodion colloid colophony coltan columbite columbite-tantalite columbium
  combustible compost concrete conima conjugate constantan contaminant coolant copaiba copal copaline copalite
  copolymer cordierite cordovan cordwood corkboard cornelian cornflour cornstarch corrosive cortef corticoid corticosteroid
  corticosterone cortisol cortisone corundom corundum cothromboplastin coumarone counterstain cowpie cowskin creatin creatine
  creosol creosote cresol cristobalite crocolite crp cryogen cryolite cudbear cumarone cuprite cupronickel
  curare curium cutin cyanamid cyanamide cyanide cyanite cyanogen cyanohydrin cyanuramide cyclohexanol cyclooxygenase
  cymene cysteine cystine cytidine cytochrome cytokine cytokinin cytolysin cytosine cytotoxin dacite damar
  daminozide dammar damourite darmstadtium ddt de-iodinase debris decadron decarboxylase deerskin defoliant deltasone
  demantoid denaturant deoxyadenosine deoxycytidine deoxyguanosine deoxyribose deoxythymidine derv desiccant detritus deuterium dew
  dexamethasone dexone dextrin dextroglucose dextrose di-iodotyrosine diamagnet diamine diazonium dichloride dichlorodiphenyltrichloroethane dichloromethane
  dichromate dielectric diethylstilbestrol diethylstilboestrol digestive digitalin dihydroxyphenylalanine diluent dilutant dimer dimethylglyoxime diol
  diorite dioxide dioxin disaccharidase disaccharide dishwater dissolvent dissolver distillate dna dolomite dopa
  dopamine dopastat dottle driftwood droppings dross dscdna dubbin dubnium dung durabolin duralumin
  dust dye dyestuff dyewood dysprosium earwax ebonite edta effluent effluvium einsteinium elastase
  elastomer electrolyte electrum elinvar eluate emery emmenagogue emulsifier enamine enantiomer enantiomorph endonuclease
  endorphin endotoxin enkephalin enol enterokinase enterotoxin enzyme eosin ephedrine episome epoxy erbium
  ergonovine ergosterol ergotamine erythrite erythrocytolysin erythrolysin erythropoietin eskalith essonite ester estradiol estriol
  estrogen estrone estronol ethanal ethanamide ethane ethanediol ethanoate ethanol ethene ethyl ethylene
  ethyne euphorbium europium eutectic evaporite excelsior excrement excreta exon exonuclease exotherm exotoxin
  exudate faeces feces fecula feedstock feldspar felspar fergusonite fermium ferricyanide ferrite ferritin
  ferrocerium ferroconcrete ferrocyanide fertiliser fertilizer fetoprotein fiberglass fibreglass fibril fibrin fibrinase fibrinogen
  fibrinolysin fibrinopeptide fieldstone filaggrin filtrate fireclay firedamp firelighter firewood flavin flavone flavonoid
  flaxedil flaxseed flimsy flint flintstone floc floccule fluid fluor fluorapatite fluorescein fluoresceine
  fluoride fluorine fluorite fluoroboride fluorocarbon fluorochrome fluoroform fluorspar fluosilicate flypaper flyspeck foetoprotein
  formaldehyde formalin formol foryml francium frankincense freon freshwater fructose fsh fuel fullerene
  fulminate fumes fumigant furan furane furfural furfuraldehyde furfuran gaba gabbro gadolinite gadolinium
  galactagogue galactose galbanum galena gallamine gallium garnet garnierite gasohol gasolene gasoline gelatine
  gemstone germanite germanium gesso ghatti ghrf gibberellin gibbsite gingerol glauconite globin globulin
  glucinium glucocorticoid glucosamine glucose glucoside glutamate glutamine glutelin glyceraldehyde glyceride glycerin glycerine
  glycerite glycerogel glycerogelatin glycerol glycerole glyceryl glycine glycogen glycol glycoprotein glycoside glyoxaline
  gneiss goatskin goethite goitrogen goldstone goo gothite graphite gravel greaves greenockite greensand
  greisen gritrock gritstone groundmass grout guanine guano guanosine guck gum-lac gummite guncotton
  gunite gunk gunmetal gunpowder gutta-percha gypsum haem haematite haematohiston haematoidin haemitin haemoglobin
  haemolysin haemoprotein haemosiderin hafnium hahnium hailstone halide halite halitosis halitus haloalkane halocarbon
  haloform halogen halon haptoglobin hardboard hardpan hardwood hassium hausmannite hazmat hcfc hcg
  hdl heliotrope helium hematin hematite hematochrome hematohiston hematoidin heme hemiacetal hemimorphite hemin
  hemofil hemoglobin hemolysin hemoprotein hemosiderin henna hepatotoxin heptane herbicide hessonite heterocyclic heulandite
  hexadrol hexane hexestrol hexose hfc hiddenite histaminase histidine histone hoar hoarfrost holmium
  homogenate hornblende hornfels hornstone horsehide humate humectant humin hyalin hyaline hyaluronidase hyazyme
  hydrargyrum hydrate hydrazine hydrazoite hydride hydrocarbon hydrochloride hydrochlorofluorocarbon hydrocolloid hydrocortisone hydrocortone hydrofluorocarbon
  hydrogel hydrogen hydrolith hydrolysate hydroxide hydroxybenzene hydroxyl hydroxymethyl hydroxyproline hypnagogue hypochlorite icicle
  icsh idocrase iga igd ige igg igm illuminant ilmenite imidazole imide iminazole
  immunoglobulin inconel indene indigotin indium inhibitor injectant inoculant inoculum inosine insecticide insectifuge
  insulant insulator interleukin intron intropin inulin invar invertase iodide iodin iodocompound iodoprotein
  iodopsin iodothyronine iodotyrosine iridium iridosmine isinglass isoagglutinin isoagglutinogen isoantibody isobutylene isocyanate isoleucine
  isomer isomerase isopropanol isothiocyanate isotope jacinth jadeite jadestone jaggary jaggery jagghery jargoon
  jasper jute k-lor k-lyte kabolin kainite kaochlor kaolin kaoline kaolinite kenalog kendal
  keratin keratohyalin kernite kerosene kerosine ketohexose ketone ketose ketosteroid kidskin kieserite kimberlite
  kinase kinin kleenex klorvess kraft krypton kunzite kwell kyanite l-dopa lac lactaid
  lactalbumin lactase lactate lactifuge lactogen lactose laetrile laevulose lagging lambskin lampblack langbeinite
  lansoprazole lanthanide lanthanoid lanthanon lanthanum larodopa larvacide larvicide latakia laterite latten lava
  lawrencium lazuli ldl leather lechatelierite lecithin lectin lepidocrocite lepidolite lepidomelane leucine levodopa
  levulose ligand lignin lignite lime limestone limewater limonene limonite linalool lindane lino
  linoleum linseed linuron lipase lipid lipide lipo-lutin lipoid lipoprotein lithane lithium lithonate
  litmus loam loess lube lubricant lubricator luciferin lucite lutecium lutein luteotropin lutetium
  luting lycopene lye lymphokine lysin lysine lysol lysozyme maalox macromolecule magilp magma
  magnesia magnesite magnesium magnetite malachite malathion maleate malonylurea maltha maltose manganate manganese
  manganite manila manilla manioca manure marl marlite marlstone martensite massicot massicotite meconium
  medroxyprogesterone megestrol megilp meitnerium melaena melamine melanin melena meltwater mendelevium mestranol metabolite
  metal methanal methane methanol methionine methyl methylbenzene methylene methyltestosterone meticorten mica microtaggant
  millboard millerite mineral mineralocorticoid minium mispickel mitogen molecule molybdenite molybdenum monazite mono-iodotyrosine
  monoamine monoclonal monohydrate monomer monosaccharide monosaccharose monoxide moonstone mordant morganite morocco mote
  mother-of-pearl mouthwash mrna msh mucilage mucin muck mucoid mucopolysaccharide muramidase muscovite muton
  mycotoxin myelin myeline mylanta mylar myoglobin myosin nacre nad nadp nandrolone nanotube
  napalm naphtha naphthalene naphthol natrolite neodymium neon neoprene nepheline nephelinite nephelite nephrite
  nephrotoxin neptunium neurochemical neurolysin neurotoxin neurotransmitter newsprint ngf ni-hard ni-resist nichrome nicotine
  niobite niobium niter nitramine nitrate nitre nitride nitril nitrile nitrite nitrobenzene nitrocalcite
  nitrocellulose nitrochloroform nitrocotton nitrofuran nitrogen nitrogenase nitroglycerin nitroglycerine nobelium nonconductor nonmetal nonsteroid
  nonsteroidal norethandrolone norethindrone norethynodrel norgestrel norlutin notepad nrna nuclease nucleoprotein nucleoside nucleotide
  oakum obsidian octane oestradiol oestriol oestrogen oestrone oilpaper ola olefin olefine olein
  oleoresin olibanum oligoclase oligosaccharide olivenite olivine olla omeprazole onionskin onyx opal opopanax
  opsin opsonin oradexon orasone ordure oreide organophosphate ormolu ornithine oroide orpiment orthoclase
  orthophosphate osmiridium osmium ottar oxalacetate oxalate oxaloacetate oxidant oxidase oxide oxidiser oxidizer
  oxidoreductase oxime oxyacetylene oxyacid oxybenzene oxygen oxygenase oxyhaemoglobin oxyhemoglobin ozocerite ozokerite ozone
  ozonide paba pahoehoe palladium palmitin pancreatin pantile papain paper-mache paperboard papier-mache paraffin
  paragonite paraldehyde paraquat parathion parchment parget particulate paste pasteboard pbs pearlite peat
  pectin pediapred pediculicide pegmatite penicillinase pentlandite pentose pentoxide pepsin pepsinogen peptidase peptide
  pepto-bismal peptone perchlorate perchloride perchloromethane percolate perfluorocarbon periclase peridot peridotite permalloy permanganate
  peroxidase peroxide perspex pesticide petrochemical petrol petrolatum petroleum pewter pfc phellem pheno-safranine
  phenol phenolic phenoplast phenothiazine phenylalanine phenylamine phenylethylene pheromone phillipsite phlogiston phlogopite phosgene
  phosphatase phosphine phosphocreatine phospholipid phosphoprotein phosphor phosphorus photopigment phytochemical phytohormone phytotoxin piddle
  pigskin pinchbeck pinite pipeclay piperin piperine pitchblende pitchstone plagioclase plasmin plasminogen plasticine
  plasticiser plasticizer platelet platinum pleonaste plexiglas plexiglass pluton plutonium podsol podzol pollucite
  pollutant polonium polyamide polybutene polybutylene polyelectrolyte polyethylene polyfoam polymer polymerase polyose polypeptide
  polyphosphate polypropene polypropylene polysaccharide polystyrene polytetrafluoroethylene polythene polyurethan polyurethane polyvinyl-formaldehyde porphyrin porphyry
  posterboard potash potassium praseodymium precipitant precipitin prednisolone prednisone pregnanediol prelone preservative prevacid
  prilosec proaccelerin proconvertin proenzyme progesterone progestin progestogen prolactin prolamine proline promethium propanal
  propanamide propane propanediol propanol propanone propellant propellent propenal propene propenoate propenonitrile propionaldehyde
  proprionamide propyl propylene propylthiouracil protactinium protamine protease protein proteinase proteome prothrombin prothrombinase
  protirelin protoactinium protoheme protohemin provera provirus provitamin psa pseudoephedrine psilomelane ptomain ptyalin
  pulpwood pumice purine putrescine putty pva pyrectic pyrex pyridine pyrimidine pyrite pyrites
  pyrocellulose pyrogallol pyrogen pyrolusite pyromorphite pyrope pyrophosphate pyrophyllite pyroxene pyroxylin pyroxyline pyrrhotine
  pyrrhotite quartz quartzite quicklime quicksilver quinone raddle radiocarbon radiochlorine radioisotope radiothorium radium
  radon raffinose rainwater raphia ratsbane raveling ravelling rawhide reactant reagent reagin realgar
  reddle reductant reductase refrigerant regosol regur renin rennet rennin rensselaerite resid resin
  resinoid resolvent resorcinol resorcinolphthalein resuspension retinal retinene rhenium rheum rhinestone rhodium rhodochrosite
  rhodolite rhodonite rhodopsin rhyolite ribonuclease ribonucleinase ribose ricin rna rnase roentgenium rolaids
  rosin rotenone rottenstone rubble rubicelle rubidium ruddle ruthenium rutherfordium rutile saccharase saccharide
  saccharose saffranine safranin safranine sago saleratus salicylate saline salol saltpeter saltpetre saltwater
  samarium samarskite sandpaper sandstone sangapenum saponin sapphirine saprolite sapropel saran sarcosine sard
  sardius sardonyx sawdust saxitoxin scabicide scandium scheelite schist schorl scleroprotein scoria scraps
  seaborgium sealant seawater secretase selenium sensitiser sensitizer sepiolite serine serotonin sewage shale
  shammy shite shoddy shuck sial siccative siderophilin sienna silex silica silicate silicide
  silicon silicone siloxane silt siltstone silvex sima simazine simoniz sinoper sinopia sinopis
  sizing slag slime sls sludge slurry slush smaltite soap-rock soaprock soapstone sodalite
  sodium softener softwood solute solvate soot sorbate sorbent spackle spelter spermaceti sphalerite
  spiegel spiegeleisen spindrift spinel spironolactone splinters spodumene spoondrift stachyose stacte stainless stannite
  starch steam stearin steatite stellite stercobilinogen sternutator sternutatory steroid sterol stibnite stiffener
  stilbestrol stilboestrol strawboard streptodornase streptokinase streptolysin strontianite strontium strophanthin strychnine stucco styrene
  styrofoam sublimate subsoil sucrase sucrose sulfate sulfide sulfonate sulfur sulphate sulphide sulphur
  sunstone supermolecule superoxide surfactant sylvanite sylvine sylvite tachylite taconite talc tallow tambac
  tannin tantalite tantalum tartrate taurine tce technetium teflon tektite telluride tellurium telomerase
  tenderiser tenderizer terbium terpene testosterone tetrabromo-phenolsulfonephthalein tetrachloride tetrachloromethane tetrafluoroethylene tetrahalide tetramethyldiarsine tetrasaccharide
  tetrodotoxin tetrose tetroxide tetryl thallium theelin thermoplastic thiazine thickener thinner thiocyanate thiodiphenylamine
  thiouracil thorite thorium thortveitite threonine thrombin thrombocyte thrombokinase thromboplastin thulium thymidine thymine
  thymol thyroglobulin thyronine thyroprotein thyrotrophin thyrotropin tinder titania titanium tnf toluene tombac
  tombak topsoil touchwood tourmaline toxicant toxin toxoid tragacanth transactinide transaminase transcriptase transferase
  transferrin transposon transudate tremolite trf trh tri-chad tri-iodomethane tri-iodothyronine triacetate triamcinolone triazine
  tribromomethane tributyrin trichloride trichloroethane trichloroethylene tridymite trifluoromethane triglyceride trimer trinitroglycerin triolein triose
  trioxide tripalmitin triphosphopyridine tripoli trisaccharide tristearin tritium trna trypsin trypsinogen tryptophan tryptophane
  tsh tuberculin tubocurarine tufa tuff tums tungstate tungsten turd turpentine turps twins
  tyramine tyrosine ubiquinone undersoil unnilquadium unq ununbium ununhexium ununpentium ununquadium ununtrium uracil
  uraninite uranium uranyl urate urea urease urethane urine urobilin urobilinogen urokinase uub
  uuh uup uuq uut valine vanadate vanadinite vanadium vellum vermiculite vernix vesicant
  vesicatory vesuvian vesuvianite vinyl vinylbenzene vinylite viricide virucide vldl volatile vomitus vulcanite
  wadding wallpaper wastewater wax weatherboarding weedkiller weewee whalebone whitener wiesenboden wolfram wolframite
  wollastonite wulfenite wurtzite xanthate xanthine xanthophyl xanthophyll xenon xenotime xylene xylol xylose
  yellowcake ylem ytterbite ytterbium yttrium zeaxanthin zeolite zinc zinkenite zinnwaldite zircon zirconia
  zirconium zootoxin zymase zymogen

otherwise use mass-noun(substance|tool)
  aflatoxin botulin botulismotoxin chloroacetophenone chlorobenzylidenemalononitrile diatomite kieselguhr lachrymator lacrimator loadstone lodestone nitrochloromethane
  sarin seb soman tabun teargas

otherwise use mass-noun(time)
  accelerando adar afterlife aghan airspeed allhallows allhallowtide anniversary annum apr april archaeozoic
  archean archeozoic asadha asarh asin asvina attosecond aug august autumn baisakh bedtime
  bhadon bhadrapada bicentenary bicentennial bimester bimillenary bimillennium birthday birthrate boyhood bpm bps
  brumaire by-and-by bygone caitra candlemas canicule carboniferous centenary centennial chait channukah channukkah
  chanukah chanukkah chislev christmas christmastide christmastime chukker climacteric clocking cockcrow complin compline
  continuum cps crepuscle crepuscule cretaceous cst dawning day daybreak days dayspring daytime
  deadline deathrate december decennary decennium demise dinnertime dogwatch dominicus dormition dotage downtime
  dusk dying eastertide eighties eld ellul elul eolithic ephemera epoch era ert
  eschaton est eve evenfall evening eventide feb february femtosecond fifties floreal forenoon
  forties fortnight frequence fri friday frimaire fructidor full-of-the-moon furlough geezerhood germinal get-go
  ghz gigacycle gigahertz girlhood gloam gloaming gmt groundspeed half-century half-holiday half-hour half-life
  half-term halftime halloween hallowmas hallowmass hannukah hanukah hanukkah hebdomad hereafter hertz heshvan
  heyday hogmanay holiday honeymoon hour hours hr hypervelocity ides incipience incipiency indiction
  infinity inning instant intercalation interim interregnum iyar iyyar jan january jeth jiffy
  jubilee july june jyaistha kartik karttika kc khz kilocycle kilohertz kislev kph
  lammas lammastide langsyne lent lententide letup life-time lifespan lifetime longueur lunation lunchtime
  magh magha maidenhood maidhood manana margasivsa martinmas matins mealtime meantime megacycle megahertz
  menopause mesasamkranti mesolithic messidor mhz michaelmas michaelmastide microsecond mid-april mid-august mid-december mid-eighties
  mid-february mid-fifties mid-forties mid-january mid-july mid-june mid-march mid-may mid-nineties mid-november mid-october mid-september
  mid-seventies mid-sixties mid-thirties mid-twenties midafternoon midday midnight midsummer midwatch midweek midwinter millennium
  millisecond min minute misdating mistiming moharram moment monday month morn morrow msec
  mst muharram muharrum multistage musth nanosecond natality neolithic night nightfall nighttime nineties
  nisan nissan nivose noel nonage nonce nones noon noonday noontide noruz nov
  november noviciate nowadays nowrooz nowruz oct october off-day off-season oftenness outset overtime
  owlt palaeolithic paleolithic pansa pasch pascha passover payday peacetime pentecost period pesach
  pesah phagun phalguna picosecond playday playtime pluviose prairial prehistory prepuberty preseason proterozoic
  pst puberty pubescence puerperium purim quadragesima quadrennium quarter-century quarter-hour quatercentenary quatercentennial quattrocento
  quincentenary quincentennial quinquagesima quinquennium rajab ramanavami rev roi rpm rtlt rubato run-time
  sabbath sabbatical sabbatum safar saphar sat saturday sawan scet schooldays schooltime sclk
  season seedtime semester semicentenary semicentennial sep september septuagesima sesquicentennial seventies sext shaaban
  shabuoth shavous shavuot shavuoth shawwal shebat shevat shibah shiva shivah showtime shrovetide
  sivan siwan sixties solstice springtime sravana steerageway succos succoth sukkoth summer summertime
  sundown sunup suppertime tabernacles tdt tebet tempo terahertz terce tercentenary tercentennial tertiary
  tet tevet thammuz then thermidor thirties thirty-something thursday thz tiebreaker time-out timekeeping
  tishri today tomorrow trice triennial trimester trm tues tuesday twelfthtide twelvemonth twenties
  twinkling uptime utc v-day vac vaisakha veadar velocity vendemiaire ventose vespers wartime
  washday wed wednesday wee week weekday weekend weeknight while whit-tuesday whitmonday whitsun
  whitsunday whitsuntide whitweek winter wintertime workday workweek wpm xmas year year-end years
  yesterday yesteryear yore yr yule yuletide

otherwise use seldom-count-noun(abstract|event|person)
  bore grind

otherwise use seldom-count-noun(abstract|person)
  heavy native

otherwise use seldom-count-noun(abstract|person|role)
  general major ordinary

otherwise use seldom-count-noun(amount)
  enough imaginary little million much peck rational twenty-five

otherwise use seldom-count-noun(amount|artifact|container)
  frail

otherwise use seldom-count-noun(amount|artifact|tool)
  birdie grand perch

otherwise use seldom-count-noun(amount|place)
  minimum

otherwise use seldom-count-noun(animal)
  entire human husky sow swift

otherwise use seldom-count-noun(animal|artifact)
  fly

otherwise use seldom-count-noun(animal|group)
  young

otherwise use seldom-count-noun(animal|person)
  bear relative

otherwise use seldom-count-noun(artifact)
  basic compress grotesque handle lower pale purl settle twine working

otherwise use seldom-count-noun(artifact|body)
  stern

otherwise use seldom-count-noun(artifact|body|tool)
  lock

otherwise use seldom-count-noun(artifact|communication|person)
  extra

otherwise use seldom-count-noun(artifact|container)
  empty

otherwise use seldom-count-noun(artifact|container|event|vehicle)
  technical

otherwise use seldom-count-noun(artifact|container|place|tool)
  safe

otherwise use seldom-count-noun(artifact|container|vehicle)
  electric

otherwise use seldom-count-noun(artifact|event|person|place)
  creep

otherwise use seldom-count-noun(artifact|event|vehicle)
  launch

otherwise use seldom-count-noun(artifact|garment)
  cope overall

otherwise use seldom-count-noun(artifact|group)
  blind underground

otherwise use seldom-count-noun(artifact|group|place)
  lodge

otherwise use seldom-count-noun(artifact|object)
  plain

otherwise use seldom-count-noun(artifact|object|place)
  main

otherwise use seldom-count-noun(artifact|person)
  antique classic irregular

otherwise use seldom-count-noun(artifact|person|role|tool)
  monitor screw

otherwise use seldom-count-noun(artifact|place)
  central shed

otherwise use seldom-count-noun(artifact|place|tool)
  base tack

otherwise use seldom-count-noun(artifact|substance|vehicle)
  local

otherwise use seldom-count-noun(artifact|tool)
  automatic bevel centrifuge choke clamp coax die loom mop peripheral plow pry
  remote thwart upright

otherwise use seldom-count-noun(artifact|vehicle)
  limited

otherwise use seldom-count-noun(body)
  cock parasympathetic permanent posterior quick

otherwise use seldom-count-noun(body|person)
  stiff

otherwise use seldom-count-noun(communication|event|person)
  natural

otherwise use seldom-count-noun(communication|food|group|person|substance)
  irish

otherwise use seldom-count-noun(communication|group|person)
  dutch

otherwise use seldom-count-noun(communication|person)
  american inferior italian japanese modern primitive same

otherwise use seldom-count-noun(communication|person|role)
  guide

otherwise use seldom-count-noun(event|food|person|sound|substance)
  pop

otherwise use seldom-count-noun(event|object|person|place)
  rip

otherwise use seldom-count-noun(event|person)
  miss waver

otherwise use seldom-count-noun(event|person|role)
  hire

otherwise use seldom-count-noun(event|person|time)
  jerk

otherwise use seldom-count-noun(group)
  collective damned elderly elect enlightened far free friendly hostile institute lost military
  poor rich sick social soviet wounded

otherwise use seldom-count-noun(group|person)
  brave british initiate

otherwise use seldom-count-noun(object)
  essential necessary

otherwise use seldom-count-noun(object|place)
  mere narrow rapid shallow steep

otherwise use seldom-count-noun(person)
  african alternate ancient anglican anti beloved born broad christian civilian colored comic
  conservative contemporary convert convict crazy cuban cubist delegate dependent desperate dry equal
  ethnic european foster gay great illiterate immortal innocent intellectual intimate minor moderate
  monastic national neutral newborn notable oriental phony prior probable pseudo queer religious
  revolutionary savage scold secular segregate sensitive silly sponsor steady stupid sue suspect
  tailor teach teen tell tough tramp unfortunate utopian weird worthy

otherwise use seldom-count-noun(person|role)
  academic advocate associate begin chief cook divine domestic familiar federal independent judge
  lovely metropolitan more noble peer private professional provincial recruit regular shrink super
  superior temporary wade

otherwise use seldom-count-noun(place)
  common nice outside overlook rough see surround

otherwise use seldom-mass-noun(abstract)
  absolute absurd ache add aesthetic attribute average bad bind binomial boil brown
  burn cold compare construct cool coordinate correlate cough crimson damn damp defensive
  diagonal downgrade ease eighteenth employ external feel fifteenth fit former give given
  good grasp heed high horizontal idle impossible infinite international join know large
  latter lean mar mean multiple muse nineteenth normal optimum partial passive perfect
  plague proportional purple quiet raw ready reject remove sag savor say shine
  simmer smart sore stammer think transpose trembling true twentieth twitch ultimate unconscious
  unseen wet whole wise worse yellow

otherwise use seldom-mass-noun(abstract|amount)
  constant drop eighth fifth gain ninth pinch

otherwise use seldom-mass-noun(abstract|amount|artifact|container)
  pack

otherwise use seldom-mass-noun(abstract|amount|communication)
  fourth seventh sixth

otherwise use seldom-mass-noun(abstract|amount|event)
  third

otherwise use seldom-mass-noun(abstract|amount|group)
  pick

otherwise use seldom-mass-noun(abstract|amount|person)
  catch

otherwise use seldom-mass-noun(abstract|amount|place)
  maximum

otherwise use seldom-mass-noun(abstract|amount|time)
  first

otherwise use seldom-mass-noun(abstract|artifact)
  fret original overlap total trim

otherwise use seldom-mass-noun(abstract|artifact|communication)
  file

otherwise use seldom-mass-noun(abstract|artifact|communication|tool)
  press

otherwise use seldom-mass-noun(abstract|artifact|container|feeling)
  quiver

otherwise use seldom-mass-noun(abstract|artifact|event)
  bend

otherwise use seldom-mass-noun(abstract|artifact|event|garment)
  wear

otherwise use seldom-mass-noun(abstract|artifact|event|place)
  spread

otherwise use seldom-mass-noun(abstract|artifact|event|tool)
  gouge probe reverse swing wrench

otherwise use seldom-mass-noun(abstract|artifact|food|substance)
  tuck

otherwise use seldom-mass-noun(abstract|artifact|food|substance|tool)
  white

otherwise use seldom-mass-noun(abstract|artifact|garment|group)
  blue gray

otherwise use seldom-mass-noun(abstract|artifact|object|place)
  crack

otherwise use seldom-mass-noun(abstract|artifact|place)
  cross

otherwise use seldom-mass-noun(abstract|artifact|place|tool)
  stand

otherwise use seldom-mass-noun(abstract|artifact|sound)
  ring

otherwise use seldom-mass-noun(abstract|artifact|substance)
  specific

otherwise use seldom-mass-noun(abstract|artifact|tool)
  black low lure secondary vertical

otherwise use seldom-mass-noun(abstract|body)
  build curl

otherwise use seldom-mass-noun(abstract|body|substance)
  fat

otherwise use seldom-mass-noun(abstract|communication)
  accord alert dictate guess mark notice particular promise purport regard resolve universal
  welcome

otherwise use seldom-mass-noun(abstract|communication|event)
  dodge measure review stay tilt touch

otherwise use seldom-mass-noun(abstract|communication|event|group)
  fair

otherwise use seldom-mass-noun(abstract|communication|event|sound)
  murmur

otherwise use seldom-mass-noun(abstract|communication|money)
  register

otherwise use seldom-mass-noun(abstract|communication|object)
  slash

otherwise use seldom-mass-noun(abstract|communication|place)
  dig

otherwise use seldom-mass-noun(abstract|event)
  arrest blush bother bounce bump burning calm clutch conduct dash decrease design
  drag fight finance find fix following fundamental graze halt hang hold hurry
  look make neglect pose pull push reciprocal resultant rub scatter scrub set
  smother straddle sway throb throw turn upset use vote walk whirl worst
  wreck wrong

otherwise use seldom-mass-noun(abstract|event|feeling)
  care stir wonder

otherwise use seldom-mass-noun(abstract|event|group)
  hunt

otherwise use seldom-mass-noun(abstract|event|money)
  squeeze

otherwise use seldom-mass-noun(abstract|event|object|place)
  raise

otherwise use seldom-mass-noun(abstract|event|person|role)
  help sweep

otherwise use seldom-mass-noun(abstract|event|place)
  reach

otherwise use seldom-mass-noun(abstract|event|sound)
  hum knock

otherwise use seldom-mass-noun(abstract|event|time)
  last

otherwise use seldom-mass-noun(abstract|feeling)
  abandon hope hurt itch scare urge worry

otherwise use seldom-mass-noun(abstract|feeling|substance)
  complex

otherwise use seldom-mass-noun(abstract|food)
  bite glaze roast

otherwise use seldom-mass-noun(abstract|food|place|substance)
  preserve

otherwise use seldom-mass-noun(abstract|food|substance)
  bitter concentrate stout sweet

otherwise use seldom-mass-noun(abstract|group)
  faithful

otherwise use seldom-mass-noun(abstract|money)
  scratch trust

otherwise use seldom-mass-noun(abstract|money|person)
  red

otherwise use seldom-mass-noun(abstract|money|person|role)
  reserve

otherwise use seldom-mass-noun(abstract|object)
  need want

otherwise use seldom-mass-noun(abstract|person)
  possible progressive solitary

otherwise use seldom-mass-noun(abstract|person|place)
  dip

otherwise use seldom-mass-noun(abstract|person|plant|role)
  pink

otherwise use seldom-mass-noun(abstract|place)
  clear dark divide extreme green resort sprawl wild

otherwise use seldom-mass-noun(abstract|substance)
  lead polish stain

otherwise use seldom-mass-noun(abstract|time)
  finish sleep

otherwise use seldom-mass-noun(amount|animal|food)
  duck

otherwise use seldom-mass-noun(amount|artifact|body|money|vehicle)
  bob

otherwise use seldom-mass-noun(amount|artifact|group|substance)
  nine

otherwise use seldom-mass-noun(amount|artifact|substance)
  four three

otherwise use seldom-mass-noun(amount|communication|event)
  deal

otherwise use seldom-mass-noun(amount|event)
  haul single squat

otherwise use seldom-mass-noun(amount|event|person|role)
  count

otherwise use seldom-mass-noun(amount|money)
  gross real

otherwise use seldom-mass-noun(amount|substance)
  fill

otherwise use seldom-mass-noun(amount|time)
  prime

otherwise use seldom-mass-noun(animal|artifact|event|tool)
  drill

otherwise use seldom-mass-noun(animal|artifact|place|substance)
  lug

otherwise use seldom-mass-noun(animal|artifact|substance)
  royal

otherwise use seldom-mass-noun(animal|communication)
  steer

otherwise use seldom-mass-noun(animal|communication|event)
  permit

otherwise use seldom-mass-noun(animal|event|food)
  swallow

otherwise use seldom-mass-noun(animal|event|object|place)
  mount

otherwise use seldom-mass-noun(animal|event|object|substance)
  primary

otherwise use seldom-mass-noun(animal|event|person|sound)
  grunt

otherwise use seldom-mass-noun(animal|food)
  flounder

otherwise use seldom-mass-noun(animal|substance)
  hide

otherwise use seldom-mass-noun(artifact|body|object|substance|tool)
  spit

otherwise use seldom-mass-noun(artifact|communication)
  print

otherwise use seldom-mass-noun(artifact|communication|container|object)
  flat

otherwise use seldom-mass-noun(artifact|communication|event)
  display insert slide

otherwise use seldom-mass-noun(artifact|communication|event|sound|tool)
  whistle

otherwise use seldom-mass-noun(artifact|communication|event|vehicle)
  express

otherwise use seldom-mass-noun(artifact|communication|garment)
  separate

otherwise use seldom-mass-noun(artifact|communication|money)
  cut

otherwise use seldom-mass-noun(artifact|communication|tool)
  negative positive prod puzzle quarrel sharp

otherwise use seldom-mass-noun(artifact|container|event|place)
  stoop

otherwise use seldom-mass-noun(artifact|container|event|tool)
  grapple

otherwise use seldom-mass-noun(artifact|container|person|plant)
  poke

otherwise use seldom-mass-noun(artifact|event)
  cover fitting gather leading mend scan tread

otherwise use seldom-mass-noun(artifact|event|garment)
  formal

otherwise use seldom-mass-noun(artifact|event|garment|place)
  clog

otherwise use seldom-mass-noun(artifact|event|garment|sound)
  pant

otherwise use seldom-mass-noun(artifact|event|group|tool)
  combine

otherwise use seldom-mass-noun(artifact|event|money)
  yield

otherwise use seldom-mass-noun(artifact|event|object|place)
  sink stretch

otherwise use seldom-mass-noun(artifact|event|object|place|substance)
  wash

otherwise use seldom-mass-noun(artifact|event|person)
  fake

otherwise use seldom-mass-noun(artifact|event|place)
  short

otherwise use seldom-mass-noun(artifact|event|place|sound)
  drip

otherwise use seldom-mass-noun(artifact|event|place|substance)
  sail spill

otherwise use seldom-mass-noun(artifact|event|sound|tool)
  tap

otherwise use seldom-mass-noun(artifact|event|substance)
  fell

otherwise use seldom-mass-noun(artifact|event|time)
  lag

otherwise use seldom-mass-noun(artifact|event|time|tool)
  watch

otherwise use seldom-mass-noun(artifact|event|tool)
  clasp dart drive grab match ride spare traverse

otherwise use seldom-mass-noun(artifact|event|vehicle)
  tug

otherwise use seldom-mass-noun(artifact|food|garment|substance)
  wrap

otherwise use seldom-mass-noun(artifact|food|person|role|substance|tool)
  whip

otherwise use seldom-mass-noun(artifact|money|place)
  keep

otherwise use seldom-mass-noun(artifact|place|substance)
  paint

otherwise use seldom-mass-noun(artifact|substance)
  exhaust explosive therapeutic upper

otherwise use seldom-mass-noun(artifact|substance|tool)
  elastic

otherwise use seldom-mass-noun(body)
  lash small tear

otherwise use seldom-mass-noun(body|communication)
  dominant

otherwise use seldom-mass-noun(body|communication|event)
  snatch

otherwise use seldom-mass-noun(body|substance)
  come ejaculate

otherwise use seldom-mass-noun(communication)
  acute affix alveolar babble blame boast bold brief cancel chant circular cite
  classical collect commercial comparative comprehensive converse daily dare dissolve exclusive expose feminine
  flourish forecast frown funny gradual grin heroic initial invite latest lay literal
  manifest mention monthly moral musical northern note oral personal pictorial praise prompt
  quote read recall reply resume revise scoff shrug singular smile spectacular spiritual
  swedish underline vocal vow weekly

otherwise use seldom-mass-noun(communication|event)
  bid blend cause exhibit final gush jump nod offer play return roll
  show snub static swoop talk trot twist

otherwise use seldom-mass-noun(communication|event|feeling)
  surrender

otherwise use seldom-mass-noun(communication|event|food)
  puff

otherwise use seldom-mass-noun(communication|event|place)
  beat dump retreat

otherwise use seldom-mass-noun(communication|event|sound)
  cackle grumble mutter scream screech sigh whisper

otherwise use seldom-mass-noun(communication|event|time)
  close leave wink

otherwise use seldom-mass-noun(communication|feeling)
  wish

otherwise use seldom-mass-noun(communication|food|substance)
  shake special

otherwise use seldom-mass-noun(communication|group)
  huddle

otherwise use seldom-mass-noun(communication|money)
  guarantee warrant

otherwise use seldom-mass-noun(communication|money|person|role)
  tender

otherwise use seldom-mass-noun(communication|money|time)
  present

otherwise use seldom-mass-noun(communication|object|place|sound)
  holler

otherwise use seldom-mass-noun(communication|person|place)
  unknown

otherwise use seldom-mass-noun(communication|place)
  lie

otherwise use seldom-mass-noun(communication|plant)
  annual

otherwise use seldom-mass-noun(communication|sound)
  bellow call chortle chuckle curse laugh mumble shout snort wail

otherwise use seldom-mass-noun(communication|substance)
  extract

otherwise use seldom-mass-noun(event)
  assist bathe blazing blink burst capture carry clamber clean commute constitutional crawl
  crouch cruise crushing dismount doze drift eager escape exploit fade faint falter
  fetch fling floating freeze frightening fumble gallop gaze get glower glowing grope
  growing heave hit hug hurl impress inevitable interrupt kill kneel leap let
  lift limp lunge lurch medical meet melt mock move nestle overturn pleasing
  plod plunge preliminary pretend put recapture recount repeat rescue rising run save
  scramble seek sell serve shave shifting shove shuffle shy skip slap slight
  smash smooth sniff soak soar spin sprinkle stagger stare startle stop streaming
  strike striking stumble suck swim thermal thrust toss travel tremble trudge try
  tumble wallop wandering wiggle willing wipe wobble

otherwise use seldom-mass-noun(event|feeling)
  envy kick shiver shudder

otherwise use seldom-mass-noun(event|food)
  chew

otherwise use seldom-mass-noun(event|food|substance)
  kiss mix treat

otherwise use seldom-mass-noun(event|food|time)
  snap

otherwise use seldom-mass-noun(event|group)
  muster visit

otherwise use seldom-mass-noun(event|money)
  bet entail grant levy purchase spoil steal take win

otherwise use seldom-mass-noun(event|object)
  lick

otherwise use seldom-mass-noun(event|object|person|place)
  draw

otherwise use seldom-mass-noun(event|object|place)
  break climb rise wallow

otherwise use seldom-mass-noun(event|object|place|substance)
  slack

otherwise use seldom-mass-noun(event|object|place|time)
  fall

otherwise use seldom-mass-noun(event|person)
  best flop

otherwise use seldom-mass-noun(event|plant)
  hop rape rush shoot

otherwise use seldom-mass-noun(event|plant|substance)
  stalk

otherwise use seldom-mass-noun(event|sound)
  buzz creak pat rolling rustle slam snore thump trample

otherwise use seldom-mass-noun(event|substance)
  slip

otherwise use seldom-mass-noun(event|time)
  delay pass pause second start wait

otherwise use seldom-mass-noun(feeling)
  affect hate

otherwise use seldom-mass-noun(feeling|group|substance)
  crush

otherwise use seldom-mass-noun(food)
  cling jerky produce sorb

otherwise use seldom-mass-noun(food|money|time)
  float

otherwise use seldom-mass-noun(food|plant)
  sprout

otherwise use seldom-mass-noun(food|substance)
  conserve dietary feed western

otherwise use seldom-mass-noun(group|time)
  dead

otherwise use seldom-mass-noun(money)
  buy devise fine found pay valuable

otherwise use seldom-mass-noun(money|plant|time)
  offset

otherwise use seldom-mass-noun(person|plant)
  cheat simple

otherwise use seldom-mass-noun(plant)
  glad

otherwise use seldom-mass-noun(substance)
  crude glue intermediate organic precipitate refuse render solder synthetic

otherwise use seldom-mass-noun(time)
  cease full recent
