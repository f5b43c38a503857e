# Each English phrase in Greek, Russian, Serbian and Finnish. These are model-translated.
Calibration certificate:
  el: Πιστοποιητικό διακρίβωσης
  ru: Сертификат калибровки
  sr: Uverenje o etaloniranju
  fi: Kalibrointitodistus
Test report:
  el: Έκθεση δοκιμής
  ru: Протокол испытаний
  sr: Izveštaj o ispitivanju
  fi: Testausseloste
Measurement certificate:
  el: Πιστοποιητικό μέτρησης
  ru: Сертификат измерений
  sr: Uverenje o merenju
  fi: Mittaustodistus
Verification certificate:
  el: Πιστοποιητικό επαλήθευσης
  ru: Свидетельство о поверке
  sr: Uverenje o overavanju
  fi: Varmennustodistus
Notice of unsuitability:
  el: Ειδοποίηση ακαταλληλότητας
  ru: Извещение о непригодности
  sr: Obaveštenje o neispravnosti
  fi: Hylkäysilmoitus
No. {number}:
  el: Αρ. {number}
  ru: № {number}
  sr: Br. {number}
  fi: Nro {number}
Page {page} of {pages}:
  el: Σελίδα {page} από {pages}
  ru: Страница {page} из {pages}
  sr: Strana {page} od {pages}
  fi: Sivu {page} / {pages}
End of document {number}:
  el: Τέλος εγγράφου {number}
  ru: Конец документа {number}
  sr: Kraj dokumenta {number}
  fi: Asiakirjan {number} loppu
Item:
  el: Αντικείμενο
  ru: Объект
  sr: Predmet
  fi: Kohde
Serial number:
  el: Αριθμός σειράς
  ru: Заводской номер
  sr: Serijski broj
  fi: Sarjanumero
Condition of the item:
  el: Κατάσταση του αντικειμένου
  ru: Состояние объекта
  sr: Stanje predmeta
  fi: Kohteen kunto
Customer:
  el: Πελάτης
  ru: Заказчик
  sr: Korisnik
  fi: Asiakas
Service:
  el: Υπηρεσία
  ru: Вид работы
  sr: Usluga
  fi: Palvelu
Place of work:
  el: Τόπος εκτέλεσης
  ru: Место проведения работ
  sr: Mesto rada
  fi: Suorituspaikka
At the laboratory:
  el: Στο εργαστήριο
  ru: В лаборатории
  sr: U laboratoriji
  fi: Laboratoriossa
Date of receipt:
  el: Ημερομηνία παραλαβής
  ru: Дата получения
  sr: Datum prijema
  fi: Vastaanottopäivä
Date of measurement:
  el: Ημερομηνία μέτρησης
  ru: Дата измерений
  sr: Datum merenja
  fi: Mittauspäivä
Date of issue:
  el: Ημερομηνία έκδοσης
  ru: Дата выдачи
  sr: Datum izdavanja
  fi: Antopäivä
Valid until:
  el: Ισχύει έως
  ru: Действительно до
  sr: Važi do
  fi: Voimassa asti
Recalibrate by:
  el: Επαναδιακρίβωση έως
  ru: Повторная калибровка до
  sr: Ponovo etalonirati do
  fi: Kalibroitava uudelleen viimeistään
Results:
  el: Αποτελέσματα
  ru: Результаты
  sr: Rezultati
  fi: Tulokset
Point:
  el: Σημείο
  ru: Точка
  sr: Tačka
  fi: Piste
Beam quality:
  el: Ποιότητα δέσμης
  ru: Качество излучения
  sr: Kvalitet snopa
  fi: Säteilylaatu
Range or setting:
  el: Περιοχή ή ρύθμιση
  ru: Диапазон или режим
  sr: Opseg ili podešenje
  fi: Alue tai asetus
Not adjusted:
  el: Χωρίς ρύθμιση
  ru: Без регулировки
  sr: Bez podešavanja
  fi: Ei viritetty
As found:
  el: Πριν από τη ρύθμιση
  ru: До регулировки
  sr: Pre podešavanja
  fi: Ennen viritystä
As left:
  el: Μετά τη ρύθμιση
  ru: После регулировки
  sr: Posle podešavanja
  fi: Virityksen jälkeen
Quantity:
  el: Μέγεθος
  ru: Величина
  sr: Veličina
  fi: Suure
Value:
  el: Τιμή
  ru: Значение
  sr: Vrednost
  fi: Arvo
Unit:
  el: Μονάδα
  ru: Единица
  sr: Jedinica
  fi: Yksikkö
Reference:
  el: Τιμή αναφοράς
  ru: Опорное значение
  sr: Referentna vrednost
  fi: Vertailuarvo
Indication:
  el: Ένδειξη
  ru: Показание
  sr: Pokazivanje
  fi: Näyttämä
Response:
  el: Απόκριση
  ru: Отклик
  sr: Odziv
  fi: Vaste
Deviation, %:
  el: Απόκλιση, %
  ru: Отклонение, %
  sr: Odstupanje, %
  fi: Poikkeama, %
Deviation and U are both in percent of the reference value.:
  el: Η απόκλιση και η U δίνονται σε ποσοστό της τιμής αναφοράς.
  ru: Отклонение и U указаны в процентах от опорного значения.
  sr: Odstupanje i U dati su u procentima referentne vrednosti.
  fi: Poikkeama ja U ovat prosentteina vertailuarvosta.
The budget gives less, so U is raised to the laboratory's accredited figure.:
  el: Το ισοζύγιο δίνει μικρότερη τιμή, οπότε η U αυξήθηκε στη διαπιστευμένη τιμή του εργαστηρίου.
  ru: Бюджет даёт меньшее значение, поэтому U увеличена до значения из области аккредитации.
  sr: Budžet daje manju vrednost, pa je U povećana na akreditovanu vrednost laboratorije.
  fi: Laskelma antaa pienemmän arvon, joten U on nostettu laboratorion akkreditoituun arvoon.
'Not accredited: this result is outside the laboratory''s scope.':
  el: 'Μη διαπιστευμένο: το αποτέλεσμα είναι εκτός του πεδίου διαπίστευσης του εργαστηρίου.'
  ru: Результат получен вне области аккредитации лаборатории.
  sr: 'Nije akreditovano: rezultat je van obima akreditacije laboratorije.'
  fi: 'Ei akkreditoitu: tulos ei kuulu laboratorion pätevyysalueeseen.'
? The expanded uncertainty U is the combined standard uncertainty times the coverage factor k, and gives a coverage probability of about {probability} %. It was evaluated to JCGM 100:2008.
: el: Η διευρυμένη αβεβαιότητα U είναι η συνδυασμένη τυπική αβεβαιότητα επί τον συντελεστή κάλυψης k, και αντιστοιχεί σε πιθανότητα κάλυψης περίπου {probability} %. Εκτιμήθηκε κατά JCGM 100:2008.
  ru: Расширенная неопределённость U равна суммарной стандартной неопределённости, умноженной на коэффициент охвата k, и соответствует вероятности охвата около {probability} %. Она оценена по JCGM 100:2008.
  sr: Proširena merna nesigurnost U je kombinovana standardna nesigurnost pomnožena faktorom obuhvata k, i odgovara verovatnoći obuhvata od oko {probability} %. Procenjena je prema JCGM 100:2008.
  fi: Laajennettu epävarmuus U on yhdistetty standardiepävarmuus kerrottuna kattavuuskertoimella k, ja se vastaa noin {probability} %:n kattavuustodennäköisyyttä. Se on arvioitu ohjeen JCGM 100:2008 mukaan.
? The value ± U holds the symmetric {probability} % coverage interval of a Monte Carlo simulation to JCGM 101:2008, and k is U over the simulation's standard deviation.
: el: Η τιμή ± U περιέχει το συμμετρικό διάστημα κάλυψης {probability} % προσομοίωσης Monte Carlo κατά JCGM 101:2008, και το k είναι η U διά την τυπική απόκλιση της προσομοίωσης.
  ru: Значение ± U содержит симметричный {probability} %-й интервал охвата, полученный методом Монте-Карло по JCGM 101:2008; k равен отношению U к стандартному отклонению моделирования.
  sr: Vrednost ± U sadrži simetrični interval obuhvata od {probability} % iz Monte Karlo simulacije prema JCGM 101:2008, a k je odnos U i standardne devijacije simulacije.
  fi: Arvo ± U sisältää ohjeen JCGM 101:2008 mukaisen Monte Carlo -simuloinnin symmetrisen {probability} %:n kattavuusvälin, ja k on U jaettuna simuloinnin keskihajonnalla.
The results concern this item alone, under the conditions stated here.:
  el: Τα αποτελέσματα αφορούν μόνο το συγκεκριμένο αντικείμενο, υπό τις αναφερόμενες συνθήκες.
  ru: Результаты относятся только к данному объекту при указанных условиях.
  sr: Rezultati se odnose samo na ovaj predmet, pod navedenim uslovima.
  fi: Tulokset koskevat vain tätä kohdetta ilmoitetuissa olosuhteissa.
Statement of conformity:
  el: Δήλωση συμμόρφωσης
  ru: Заключение о соответствии
  sr: Izjava o usaglašenosti
  fi: Vaatimustenmukaisuuslausunto
Specification:
  el: Προδιαγραφή
  ru: Требование
  sr: Specifikacija
  fi: Vaatimus
Decision rule:
  el: Κανόνας απόφασης
  ru: Правило принятия решения
  sr: Pravilo odlučivanja
  fi: Päätössääntö
Simple acceptance (ILAC G8:09/2019, 4.2.1):
  el: Απλή αποδοχή (ILAC G8:09/2019, 4.2.1)
  ru: Простая приёмка (ILAC G8:09/2019, 4.2.1)
  sr: Jednostavno prihvatanje (ILAC G8:09/2019, 4.2.1)
  fi: Yksinkertainen hyväksyminen (ILAC G8:09/2019, 4.2.1)
Pass or fail, with a guard band of {guard}·U (ILAC G8:09/2019, 4.2.2):
  el: Αποδοχή ή απόρριψη, με ζώνη ασφαλείας {guard}·U (ILAC G8:09/2019, 4.2.2)
  ru: Бинарное заключение с защитной полосой {guard}·U (ILAC G8:09/2019, 4.2.2)
  sr: Binarna izjava, sa zaštitnim pojasom od {guard}·U (ILAC G8:09/2019, 4.2.2)
  fi: Hyväksytty tai hylätty, varmuusväli {guard}·U (ILAC G8:09/2019, 4.2.2)
Four-way statement, with a guard band of {guard}·U (ILAC G8:09/2019, 4.2.3):
  el: Δήλωση τεσσάρων εκβάσεων, με ζώνη ασφαλείας {guard}·U (ILAC G8:09/2019, 4.2.3)
  ru: Заключение из четырёх вариантов с защитной полосой {guard}·U (ILAC G8:09/2019, 4.2.3)
  sr: Izjava sa četiri ishoda, sa zaštitnim pojasom od {guard}·U (ILAC G8:09/2019, 4.2.3)
  fi: Neliportainen lausunto, varmuusväli {guard}·U (ILAC G8:09/2019, 4.2.3)
Lower limit:
  el: Κάτω όριο
  ru: Нижний предел
  sr: Donja granica
  fi: Alaraja
Upper limit:
  el: Άνω όριο
  ru: Верхний предел
  sr: Gornja granica
  fi: Yläraja
Tolerance over U:
  el: Ανοχή προς U
  ru: Допуск к U
  sr: Tolerancija prema U
  fi: Toleranssi / U
Verdict:
  el: Απόφαση
  ru: Решение
  sr: Odluka
  fi: Päätös
Risk, %:
  el: Κίνδυνος, %
  ru: Риск, %
  sr: Rizik, %
  fi: Riski, %
Pass:
  el: Αποδεκτό
  ru: Соответствует
  sr: Usaglašeno
  fi: Hyväksytty
Conditional pass:
  el: Αποδεκτό υπό όρους
  ru: Условно соответствует
  sr: Uslovno usaglašeno
  fi: Ehdollisesti hyväksytty
Conditional fail:
  el: Μη αποδεκτό υπό όρους
  ru: Условно не соответствует
  sr: Uslovno neusaglašeno
  fi: Ehdollisesti hylätty
Fail:
  el: Μη αποδεκτό
  ru: Не соответствует
  sr: Neusaglašeno
  fi: Hylätty
The risk is the probability that the verdict is wrong, for a normal distribution.:
  el: Ο κίνδυνος είναι η πιθανότητα να είναι λανθασμένη η απόφαση, για κανονική κατανομή.
  ru: Риск — вероятность ошибочного решения при нормальном распределении.
  sr: Rizik je verovatnoća da je odluka pogrešna, uz normalnu raspodelu.
  fi: Riski on väärän päätöksen todennäköisyys normaalijakaumalla.
Conditions:
  el: Συνθήκες
  ru: Условия
  sr: Uslovi
  fi: Olosuhteet
Departures from the method:
  el: Αποκλίσεις από τη μέθοδο
  ru: Отклонения от методики
  sr: Odstupanja od metode
  fi: Poikkeamat menetelmästä
Data supplied by the customer:
  el: Δεδομένα που παρείχε ο πελάτης
  ru: Данные, предоставленные заказчиком
  sr: Podaci koje je dostavio korisnik
  fi: Asiakkaan toimittamat tiedot
The laboratory is not responsible for these data. They can affect the validity of the results.:
  el: Το εργαστήριο δεν ευθύνεται για τα δεδομένα αυτά. Μπορούν να επηρεάσουν την εγκυρότητα των αποτελεσμάτων.
  ru: Лаборатория не несёт ответственности за эти данные. Они могут повлиять на достоверность результатов.
  sr: Laboratorija ne odgovara za ove podatke. Oni mogu uticati na validnost rezultata.
  fi: Laboratorio ei vastaa näistä tiedoista. Ne voivat vaikuttaa tulosten oikeellisuuteen.
Remarks:
  el: Παρατηρήσεις
  ru: Примечания
  sr: Napomene
  fi: Huomautukset
Measured and submitted:
  el: Μέτρηση και υποβολή
  ru: Измерения выполнил
  sr: Merenje izvršio
  fi: Mitannut
Reviewed, and authorised for issue:
  el: Έλεγχος και έγκριση έκδοσης
  ru: Проверил и утвердил
  sr: Pregledao i odobrio
  fi: Tarkastanut ja hyväksynyt
Signed electronically:
  el: Ηλεκτρονική υπογραφή
  ru: Подписано электронно
  sr: Potpisano elektronski
  fi: Allekirjoitettu sähköisesti
This document may be reproduced only in full, unless the laboratory agrees otherwise in writing.:
  el: Το έγγραφο αναπαράγεται μόνο στο σύνολό του, εκτός αν το εργαστήριο συμφωνήσει εγγράφως διαφορετικά.
  ru: Документ может быть воспроизведён только полностью, если лаборатория письменно не разрешила иное.
  sr: Dokument se sme umnožavati samo u celini, osim uz pisanu saglasnost laboratorije.
  fi: Asiakirjan saa kopioida vain kokonaan, ellei laboratorio kirjallisesti muuta salli.
Check this document:
  el: Έλεγχος του εγγράφου
  ru: Проверка документа
  sr: Provera dokumenta
  fi: Tarkista asiakirja
Audit trail at approval, event {sequence}:
  el: Ίχνος ελέγχου κατά την έγκριση, συμβάν {sequence}
  ru: Журнал аудита при утверждении, событие {sequence}
  sr: Revizorski trag pri odobrenju, događaj {sequence}
  fi: Kirjausketju hyväksyttäessä, tapahtuma {sequence}
This replaces no. {number} of {date}.:
  el: Αντικαθιστά το υπ' αρ. {number} της {date}.
  ru: Выдан взамен № {number} от {date}.
  sr: Zamenjuje br. {number} od {date}.
  fi: Korvaa asiakirjan nro {number}, {date}.
No document was issued under that number.:
  el: Με αυτόν τον αριθμό δεν εκδόθηκε έγγραφο.
  ru: Документ с этим номером не выдавался.
  sr: Pod tim brojem nije izdat nijedan dokument.
  fi: Kyseisellä numerolla ei ole annettu asiakirjaa.
What changed, and why:
  el: Τι άλλαξε και γιατί
  ru: Что изменено и почему
  sr: Šta je izmenjeno i zašto
  fi: Muutokset ja niiden syy
Before:
  el: Πριν
  ru: Было
  sr: Pre
  fi: Ennen
Now:
  el: Τώρα
  ru: Стало
  sr: Sada
  fi: Nyt
Method:
  el: Μέθοδος
  ru: Методика
  sr: Metoda
  fi: Menetelmä
Traceability:
  el: Ιχνηλασιμότητα
  ru: Прослеживаемость
  sr: Sledivost
  fi: Jäljitettävyys
The results are traceable through the certificates of these standards, each in force on the day of measurement.:
  el: Τα αποτελέσματα είναι ιχνηλάσιμα μέσω των πιστοποιητικών αυτών των προτύπων, που ίσχυαν την ημέρα της μέτρησης.
  ru: Прослеживаемость результатов обеспечена сертификатами этих эталонов, действовавшими в день измерений.
  sr: Rezultati su sledivi preko uverenja ovih etalona, koja su važila na dan merenja.
  fi: Tulokset ovat jäljitettäviä näiden mittanormaalien todistusten kautta, jotka olivat voimassa mittauspäivänä.
Used as:
  el: Χρήση
  ru: Назначение
  sr: Namena
  fi: Käyttö
Standard:
  el: Πρότυπο
  ru: Эталон
  sr: Etalon
  fi: Mittanormaali
Certificate:
  el: Πιστοποιητικό
  ru: Сертификат
  sr: Uverenje
  fi: Todistus
Calibrated:
  el: Διακρίβωση
  ru: Дата калибровки
  sr: Etalonirano
  fi: Kalibroitu
Uncertainty budget:
  el: Ισοζύγιο αβεβαιότητας
  ru: Бюджет неопределённости
  sr: Budžet merne nesigurnosti
  fi: Epävarmuuslaskelma
Scope and best measurement capability:
  el: Πεδίο διαπίστευσης και βέλτιστη μετρητική ικανότητα
  ru: Область аккредитации и наилучшие измерительные возможности
  sr: Obim akreditacije i najbolja merna mogućnost
  fi: Pätevyysalue ja paras mittauskyky
Audit trail of run {number}:
  el: Ίχνος ελέγχου της μέτρησης {number}
  ru: Журнал аудита измерения {number}
  sr: Revizorski trag merenja {number}
  fi: Mittauksen {number} kirjausketju
Record of readings and calculations:
  el: Πρακτικό μετρήσεων και υπολογισμών
  ru: Протокол измерений и расчётов
  sr: Zapisnik o merenjima i proračunima
  fi: Mittaus- ja laskentapöytäkirja
Type of source:
  el: Τύπος πηγής
  ru: Тип источника
  sr: Tip izvora
  fi: Lähteen tyyppi
Activity:
  el: Ενεργότητα
  ru: Активность
  sr: Aktivnost
  fi: Aktiivisuus
Surface emission:
  el: Επιφανειακή εκπομπή
  ru: Внешнее бета-излучение
  sr: Površinska emisija
  fi: Pintaemissio
Error, %:
  el: Σφάλμα, %
  ru: Погрешность, %
  sr: Greška, %
  fi: Virhe, %
Limit, %:
  el: Όριο, %
  ru: Предел, %
  sr: Granica, %
  fi: Raja, %
Values refer to:
  el: Ημερομηνία αναφοράς
  ru: Значения приведены на
  sr: Vrednosti se odnose na
  fi: Arvojen viitepäivä
Confidence probability:
  el: Πιθανότητα εμπιστοσύνης
  ru: Доверительная вероятность
  sr: Nivo poverenja
  fi: Luottamustaso
Half-life of Sr-90:
  el: Χρόνος ημιζωής του Sr-90
  ru: Период полураспада Sr-90
  sr: Vreme poluraspada Sr-90
  fi: Sr-90:n puoliintumisaika
The source meets the requirements for a reference source of grade {grade}.:
  el: Η πηγή πληροί τις απαιτήσεις για πηγή αναφοράς τάξης {grade}.
  ru: Источник соответствует требованиям к эталонным источникам {grade}-го разряда.
  sr: Izvor ispunjava zahteve za referentni izvor {grade}. reda.
  fi: Lähde täyttää luokan {grade} vertailulähteen vaatimukset.
The source is unsuitable, and may not be used.:
  el: Η πηγή είναι ακατάλληλη και δεν επιτρέπεται να χρησιμοποιηθεί.
  ru: Источник непригоден и к применению не допускается.
  sr: Izvor je neispravan i ne sme se koristiti.
  fi: Lähde on hylätty, eikä sitä saa käyttää.
The standard equates this error with an expanded uncertainty at k = 2.:
  el: Το πρότυπο εξισώνει το σφάλμα αυτό με διευρυμένη αβεβαιότητα για k = 2.
  ru: По стандарту эта погрешность равна расширенной неопределённости при k = 2.
  sr: Standard izjednačava ovu grešku sa proširenom nesigurnošću za k = 2.
  fi: Standardi rinnastaa tämän virheen laajennettuun epävarmuuteen, kun k = 2.
Air temperature:
  el: Θερμοκρασία αέρα
  ru: Температура воздуха
  sr: Temperatura vazduha
  fi: Ilman lämpötila
Gamma dose rate:
  el: Ρυθμός δόσης γάμμα
  ru: Мощность дозы гамма-излучения
  sr: Jačina doze gama zračenja
  fi: Gammasäteilyn annosnopeus
Temperature:
  el: Θερμοκρασία
  ru: Температура
  sr: Temperatura
  fi: Lämpötila
Pressure:
  el: Πίεση
  ru: Давление
  sr: Pritisak
  fi: Paine
Relative humidity:
  el: Σχετική υγρασία
  ru: Относительная влажность
  sr: Relativna vlažnost
  fi: Suhteellinen kosteus
Distance:
  el: Απόσταση
  ru: Расстояние
  sr: Rastojanje
  fi: Etäisyys
Reference temperature:
  el: Θερμοκρασία αναφοράς
  ru: Нормальная температура
  sr: Referentna temperatura
  fi: Vertailulämpötila
Reference pressure:
  el: Πίεση αναφοράς
  ru: Нормальное давление
  sr: Referentni pritisak
  fi: Vertailupaine
Reference chamber:
  el: Θάλαμος αναφοράς
  ru: Эталонная камера
  sr: Referentna komora
  fi: Vertailukammio
Reference source:
  el: Πηγή αναφοράς
  ru: Эталонный источник
  sr: Referentni izvor
  fi: Vertailulähde
Comparator:
  el: Συγκριτής
  ru: Компаратор
  sr: Komparator
  fi: Komparaattori
Thermometer:
  el: Θερμόμετρο
  ru: Термометр
  sr: Termometar
  fi: Lämpömittari
Barometer:
  el: Βαρόμετρο
  ru: Барометр
  sr: Barometar
  fi: Ilmapuntari
Ionisation chamber:
  el: Θάλαμος ιονισμού
  ru: Ионизационная камера
  sr: Jonizaciona komora
  fi: Ionisaatiokammio
Dosimeter:
  el: Δοσίμετρο
  ru: Дозиметр
  sr: Dozimetar
  fi: Annosmittari
Survey meter:
  el: Μετρητής χώρου
  ru: Измеритель мощности дозы
  sr: Monitor zračenja
  fi: Säteilymittari
Radioactive source:
  el: Ραδιενεργός πηγή
  ru: Радионуклидный источник
  sr: Radioaktivni izvor
  fi: Säteilylähde
U in percent is of the reference value.:
  el: Η U σε ποσοστό αναφέρεται στην τιμή αναφοράς.
  ru: U в процентах отнесена к опорному значению.
  sr: U u procentima odnosi se na referentnu vrednost.
  fi: U prosentteina on laskettu vertailuarvosta.
Where the simulation has no finite standard deviation, k is that of the first-order budget.:
  el: Όπου η προσομοίωση δεν έχει πεπερασμένη τυπική απόκλιση, το k είναι αυτό του ισοζυγίου πρώτης τάξης.
  ru: Если моделирование не даёт конечного стандартного отклонения, k взят из бюджета первого порядка.
  sr: Gde simulacija nema konačnu standardnu devijaciju, k je iz budžeta prvog reda.
  fi: Jos simuloinnilla ei ole äärellistä keskihajontaa, k on ensimmäisen kertaluvun laskelmasta.
The instrument's readings were corrected for air density, to {temperature} °C and {pressure} kPa.:
  el: Οι ενδείξεις του οργάνου διορθώθηκαν για την πυκνότητα του αέρα, στους {temperature} °C και {pressure} kPa.
  ru: Показания прибора приведены по плотности воздуха к {temperature} °C и {pressure} kPa.
  sr: Očitavanja instrumenta korigovana su za gustinu vazduha, na {temperature} °C i {pressure} kPa.
  fi: Laitteen lukemat on korjattu ilman tiheyden suhteen oloihin {temperature} °C ja {pressure} kPa.
The instrument's reading does not depend on air density, and was not corrected for it.:
  el: Η ένδειξη του οργάνου δεν εξαρτάται από την πυκνότητα του αέρα και δεν διορθώθηκε για αυτήν.
  ru: Показание прибора не зависит от плотности воздуха, и поправка на неё не вводилась.
  sr: Očitavanje instrumenta ne zavisi od gustine vazduha i nije korigovano za nju.
  fi: Laitteen lukema ei riipu ilman tiheydestä, eikä sitä ole korjattu sen suhteen.
The instrument's readings were not corrected for air density.:
  el: Οι ενδείξεις του οργάνου δεν διορθώθηκαν για την πυκνότητα του αέρα.
  ru: Поправка на плотность воздуха в показания прибора не вводилась.
  sr: Očitavanja instrumenta nisu korigovana za gustinu vazduha.
  fi: Laitteen lukemia ei ole korjattu ilman tiheyden suhteen.
Whether its reading depends on air density was not on record.:
  el: Δεν είχε καταγραφεί αν η ένδειξή του εξαρτάται από την πυκνότητα του αέρα.
  ru: Сведений о том, зависит ли его показание от плотности воздуха, в записях не было.
  sr: Nije bilo zabeleženo da li njegovo očitavanje zavisi od gustine vazduha.
  fi: Ei ollut kirjattu, riippuuko sen lukema ilman tiheydestä.
The reading of {standard} does not depend on air density, and was not corrected for it.:
  el: Η ένδειξη του {standard} δεν εξαρτάται από την πυκνότητα του αέρα και δεν διορθώθηκε για αυτήν.
  ru: Показание {standard} не зависит от плотности воздуха, и поправка на неё не вводилась.
  sr: Očitavanje etalona {standard} ne zavisi od gustine vazduha i nije korigovano za nju.
  fi: Normaalin {standard} lukema ei riipu ilman tiheydestä, eikä sitä ole korjattu sen suhteen.
"Polarity: the readings of {symbols} were negative. The results are for their magnitudes.":
  el: "Πολικότητα: οι ενδείξεις {symbols} ήταν αρνητικές. Τα αποτελέσματα αφορούν τις απόλυτες τιμές τους."
  ru: "Полярность: показания {symbols} были отрицательными. Результаты относятся к их абсолютным значениям."
  sr: "Polaritet: očitavanja {symbols} bila su negativna. Rezultati se odnose na njihove apsolutne vrednosti."
  fi: "Napaisuus: lukemat {symbols} olivat negatiivisia. Tulokset koskevat niiden itseisarvoja."
"The conditions are stated as read. The calculation adds these corrections: {corrections}.":
  el: "Οι συνθήκες δίνονται όπως διαβάστηκαν. Ο υπολογισμός προσθέτει τις εξής διορθώσεις: {corrections}."
  ru: "Условия указаны по показаниям. В расчёте прибавлены поправки: {corrections}."
  sr: "Uslovi su navedeni kako su očitani. U proračunu su dodate korekcije: {corrections}."
  fi: "Olosuhteet on ilmoitettu luettuina. Laskennassa on lisätty korjaukset: {corrections}."
The correction on the certificate of {standard} was not applied, and is counted in U.:
  el: Η διόρθωση του πιστοποιητικού του {standard} δεν εφαρμόστηκε και συνυπολογίζεται στην U.
  ru: Поправка из сертификата {standard} не вводилась и учтена в U.
  sr: Korekcija iz uverenja etalona {standard} nije primenjena i uračunata je u U.
  fi: Normaalin {standard} todistuksen korjausta ei ole tehty, ja se sisältyy epävarmuuteen U.
No value is taken from the certificate of {standard}.:
  el: Καμία τιμή δεν λαμβάνεται από το πιστοποιητικό του {standard}.
  ru: Значения из сертификата {standard} не использованы.
  sr: Nijedna vrednost nije uzeta iz uverenja etalona {standard}.
  fi: Normaalin {standard} todistuksesta ei ole käytetty mitään arvoa.
