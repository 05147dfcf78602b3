//! The words that headers use, in lower case and without accents. Cyrillic and Greek are spelt as
//! `deunicode` spells them.

/// The words for x and for y, in families. The first that a header has in full is taken. The later
/// ones add other languages, whose words may also mean something else: `Länge` is a length too.
pub const PLANE: [[&str; 2]; 5] = [
    ["x xcoord", "y ycoord"],
    ["easting east e rechtswert", "northing north n hochwert"],
    ["longitude long lon lng", "latitude lat"],
    [
        "longitude long lon lng longitud longitudine lange laenge langengrad laengengrad lengte \
         lengtegraad longitudi langd laengde lengdegrad pituusaste dlugosc delka hosszusag dolgota",
        "latitude lat latitud latitudine breite breitengrad breedte breedtegraad latitudi bredd \
         bredde breddegrad leveysaste szerokosc sirka szelesseg shirota",
    ],
    [
        "easting east e eastings est este leste ost ostwert osting oest oost ostlig ita rechts rw \
         wschod vychod vostok abscisse abscisa",
        "northing north n northings nord norte nordwert nording noord nordlig pohjoinen hoch hw \
         polnoc sever ordonnee ordenada",
    ],
];

/// How many families have only the plainest words.
pub const PLAIN_FAMILIES: usize = 3;

/// The families of longitude and latitude.
pub const GEOGRAPHIC: [usize; 2] = [2, 3];

/// The words for z, the surest first.
pub const HEIGHT: [&str; 3] = [
    "z zcoord",
    "elevation elev ele height altitude alt depth h",
    "rl contour ht hgt elv hohe hoehe tiefe kote hauteur profondeur cote cota altitud altura \
     elevacion elevacao profundidad profundidade quota altezza altitudine profondita hoogte diepte \
     hojd hojde hoyde korkeus wysokosc rzedna vyska magassag vysota",
];

/// Words that make a column something other than a position, as in `Easting RMS`.
pub const OTHER_QUANTITIES: &str = "err error rms sd std stdev stddev sigma sig var acc acy \
    accuracy prec precision uncertainty unc residual res delta diff offset vel velocity speed \
    normal scale size antenna ant instrument target geoid datum code flag";

/// The names of columns that number the rows.
pub const COUNTER: &str = "id index idx fid gid oid objectid ogc no nr num number row unnamed \
    point pt punkt punto ponto numero nummer";

/// What a spreadsheet's last row may be called.
pub const SUMMARY: [&str; 5] = ["total", "totals", "sum", "average", "mean"];

pub const DEGREES: &str = "deg degree degrees d grad grados degres gradi";
pub const MINUTES: &str = "min minute minutes m minuten minutos minuti";
pub const SECONDS: &str = "sec second seconds s sek sekunden seg segundos secondes secondi";

pub const UNITS: &str =
    "m mm cm km ft usft in deg dd metre metres meter meters feet degree degrees px";

/// Words that add nothing to the name of a coordinate.
pub const FILLERS: &str = "coord coords coordinate coordinates koord koordinate coordenada \
    coordonnee coordinata point pos position utm decimal";

pub fn has(list: &str, word: &str) -> bool {
    // The first test is only a shortcut.
    list.contains(word) && list.split_ascii_whitespace().any(|known| known == word)
}
