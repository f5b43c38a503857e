"""What registers call their columns. All but the English are model-translated."""

from budgets.imports.targets import Column
from labunc.pages.text import Text

HEADINGS = {
    "name": "customer|client|πελάτης|заказчик|клиент|korisnik|klijent|корисник|клијент|asiakas|"
    "customer name|company|organisation|organization|επωνυμία|όνομα|наименование|название|организация|"
    "naziv|назив|nimi",
    "address": "address|customer address|postal address|διεύθυνση|адрес|adresa|адреса|osoite",
    "contact": "contact person|επικοινωνία|контакт|контактное лицо|kontakt|yhteyshenkilö|yhteystiedot",
    "owner": "customer|client|πελάτης|заказчик|клиент|korisnik|klijent|корисник|клијент|asiakas|"
    "ιδιοκτήτης|владелец|vlasnik|власник|omistaja",
    "kind": "category|instrument|instrument type|είδος|вид|vrsta|врста|laji",
    "maker": "manufacturer|make|κατασκευαστής|изготовитель|производитель|proizvođač|произвођач|valmistaja",
    "model": "type|type designation|μοντέλο|модель|модел|malli",
    "serial": "serial|serial no|s/n|σειριακός αριθμός|αριθμός σειράς|серийный номер|заводской номер|"
    "зав. №|serijski broj|серијски број|sarjanumero",
    "place": "location|θέση|место|mesto|lokacija|sijainti",
    "description": "περιγραφή|описание|opis|kuvaus",
    "nuclide": "isotope|radionuclide",
    "unit": "units|μονάδα|единица|ед. изм.|jedinica|јединица|yksikkö",
    "resolution": "διακριτική ικανότητα|разрешение|rezolucija|resoluutio",
    "issuer": "issuer|laboratory|calibrated by|εργαστήριο|кем выдан|лаборатория|laboratorija|laboratorio",
    "number": "certificate|certificate no|αριθμός πιστοποιητικού|номер сертификата|номер свидетельства|"
    "broj uverenja|број уверења|todistuksen numero",
    "calibrated_on": "date|calibration date|date of calibration|ημερομηνία|ημερομηνία διακρίβωσης|дата|"
    "дата калибровки|datum|датум|päivämäärä|kalibrointipäivä",
    "valid_until": "due|due date|expires|ισχύει έως|действителен до|važi do|важи до|voimassa",
    "reference_temperature": "reference temperature",
    "reference_pressure": "reference pressure",
    "quantity": "μέγεθος|величина|veličina|suure",
    "quality": "quality|radiation quality|ποιότητα δέσμης|качество излучения|kvalitet snopa|säteilylaatu",
    "value": "τιμή|значение|vrednost|вредност|arvo",
    "expanded": "expanded uncertainty|uncertainty|αβεβαιότητα|неопределенность|nesigurnost|несигурност|"
    "epävarmuus",
    "relative": "u is in|u unit",
    "at": "reading|indication|ένδειξη|показание|pokazivanje|näyttämä",
    "range": "measuring range|περιοχή|диапазон|opseg|alue",
    "depends_on_air_density": "depends on air density",
    "k": "coverage factor|συντελεστής κάλυψης|коэффициент охвата|faktor obuhvata|kattavuuskerroin",
}


def column(key: str, label: str, advice: Text = "", *, required: bool = False) -> Column:
    return Column(key, label, HEADINGS.get(key, ""), required, advice)
