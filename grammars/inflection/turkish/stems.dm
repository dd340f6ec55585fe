# Turkish nouns whose alternations cannot be told from their shape (model-labelled)

# Monosyllables, and stems in t, whose last consonant voices before a vowel
list [+n +voicing]
  but cep cilt dert dip gök güç uç öç kap kurt yurt tat taç çok renk denk cenk borç burç harç hınç genç dinç tunç
  linç plak art bant
  ağıt armut arnavut angut avurt barut cellat ceset cirit damat dört geçit hudut icat inat kâğıt kağıt
  kanat kenet kilit kiremit maksat mabet mescit metot milat mevlit murat mürit öğüt senet simit söğüt stat
  şehit şerit tehdit tereddüt umut ümit üstat vücut yiğit yoğurt züğürt evlat ecdat feryat fesat cihat imdat adet
  tecrit tahdit takyit teyit mevcut mucit periyot anot katot diyot elektrot iyot standart hamt
  piramit velet kement levent bent

# Polysyllables whose last consonant does not voice
list [+n]
  ahlak ahlâk hukuk evrak ittifak tebrik tetkik tahkik tatbik tasdik teşvik tahrik tazyik nifak erzak afak revak
  mahluk mahlûk misak ketçap
  parazit kompozit transit kesit

# Loans that take front suffixes after a back vowel
list [+n +front]
  saat dikkat hakikat kabahat kanaat menfaat seyahat sıhhat şefkat sadakat liyakat cemaat ziraat itaat şefaat
  istirahat takat harf gol rol hal alkol petrol kontrol protokol sembol futbol basketbol voleybol
  hentbol beyzbol metropol parabol hiperbol etanol metanol kolesterol mentol ampul usul kabul mahsul meçhul
  hayal ihtimal ihmal ihlal ihtilal istiklal istikbal işgal ithal hilal helal kemal cemal celal misal sual
  ideal moral normal mineral general amiral kristal metal festival sinyal terminal materyal orijinal
  santral final lokal vokal integral enstrümantal tuval emlak idrak iştirak istimlak helak infilak
stem kalp harp vaat : [+n +front +voicing]

# A high vowel that drops before a vowel
list [+n +syncope]
  ağız akıl alın asıl asır bağır beyin boyun burun böğür cisim cürüm devir emir fasıl fikir filim geniz göğüs gönül
  hüküm hüzün ilim isim izin kabir kahır karın keşif kesir kısım kibir metin meyil mühür nakil nefis nehir nesil
  nesir nutuk oğul omuz ömür özür resim ritim sabır satıh seyir sihir şehir şekil şükür tavır ufuk vasıf vakıf
  vezin zehir zihin zikir zulüm lafız nabız
stem kayıp kayıt kutup nakit akit : [+n +syncope +voicing]
stem vakit hacim kavim rahim bahis hapis haciz kavis : [+n +syncope]

# A last consonant that doubles before a vowel
stem af hak hat his sır zam zan şık haz üs şer : [+n +geminate]
stem tıp ret zıt : [+n +geminate +voicing]
stem had hac rab : [+n +geminate]

stem su akarsu : [+n +glide]

# Compounds written as one word
list [+n +compound +closed]
  ayçiçeği atasözü buzdolabı cezaevi gökkuşağı hanımeli ahududu kitabevi yayınevi huzurevi doğumevi
  ateşböceği balkabağı bilinçaltı devekuşu havaalanı havalimanı ipucu kasımpatı köpekbalığı
  semizotu dereotu soyadı yeryüzü gökyüzü yılbaşı zeytinyağı samanyolu demiryolu karayolu havayolu
stem denizanası : [+n +compound +open]
