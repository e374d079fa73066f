"the archive is damaged or has a password; unpack it, and name the table":
  "l'archivio è danneggiato o protetto da password; estrarlo e indicare la tabella"
"this is an OpenDocument file, which is not read; save the table as .xlsx or .csv":
  "questo è un file OpenDocument, che non viene letto; salvare la tabella come .xlsx o .csv"
"the archive is packed by an unusual method; unpack it, and name the table":
  "l'archivio è compresso con un metodo insolito; estrarlo e indicare la tabella"
"it is not clear which file in the archive is the table; name one of {listed} under sheet":
  "non è chiaro quale file dell'archivio sia la tabella; indicarne in sheet uno tra {listed}"
"there are no data under the headings; add them": "sotto le intestazioni non ci sono dati; aggiungerli"
"\"{cell}\" is not a number; correct it, or list it under gaps if it is a code":
  "\"{cell}\" non è un numero; correggerlo, o elencarlo in gaps se è un codice"
"\"{cell}\" has \"{mark}\" where line {first} has \"{other}\", so one may mark thousands; use one decimal mark throughout":
  "\"{cell}\" ha \"{mark}\" mentre la riga {first} ha \"{other}\", quindi uno dei due potrebbe separare le migliaia; usare ovunque lo stesso separatore decimale"
"semicolons": "punti e virgola"
"tabs": "tabulazioni"
"commas": "virgole"
"bars": "barre verticali"
"blanks": "spazi"
"an old or password-protected Excel workbook": "un file Excel di vecchio formato o protetto da password"
"an xz archive": "un archivio xz"
"a bzip2 archive": "un archivio bzip2"
"a 7-Zip archive": "un archivio 7-Zip"
"a RAR archive": "un archivio RAR"
"EnergyPlus weather (EPW)": "meteo di EnergyPlus (EPW)"
"raw ISD": "ISD grezzo"
"Campbell binary (TOB)": "binario Campbell (TOB)"
"NetCDF or HDF": "NetCDF o HDF"
"GRIB or BUFR": "GRIB o BUFR"
"HTML or XML": "HTML o XML"
"the table is over the limit of {limit:g} MB, unpacked; keep only the columns and the period that are needed":
  "la tabella, decompressa, supera il limite di {limit:g} MB; tenere solo le colonne e il periodo necessari"
"the compressed file is damaged or cut short; copy or pack it again":
  "il file compresso è danneggiato o troncato; copiarlo o comprimerlo di nuovo"
"this is {kind}; save the table as .csv, .csv.gz or .xlsx":
  "questo è {kind}; salvare la tabella come .csv, .csv.gz o .xlsx"
"this is in the {kind} format, which is not read; convert it to .csv":
  "il file è nel formato {kind}, che non viene letto; convertirlo in .csv"
"this is not text, or is damaged here; save the table as .csv, .csv.gz or .xlsx":
  "il file non è di testo, o qui è danneggiato; salvare la tabella come .csv, .csv.gz o .xlsx"
"the text is damaged; save the table again, as UTF-8":
  "il testo è danneggiato; salvare di nuovo la tabella, in UTF-8"
"the text is not wholly UTF-8, UTF-16 or Windows-1252; save the table as UTF-8":
  "il testo non è interamente UTF-8, UTF-16 o Windows-1252; salvare la tabella in UTF-8"
"is not a date; write it as 2024-01-31 or 31/01/2024":
  "non è una data; scriverla come 2024-01-31 o 31/01/2024"
"does not show which number is the year, or its century; write the year in full":
  "non lascia capire quale numero sia l'anno, o il suo secolo; scrivere l'anno per intero"
"may have the day or the month first, and no date in the file settles it; give date_order: day_first or month_first":
  "può avere prima il giorno o prima il mese, e nessuna data del file lo chiarisce; indicare date_order: day_first o month_first"
"has the month first, where the day is expected; use one order throughout":
  "ha prima il mese, dove è atteso il giorno; usare ovunque lo stesso ordine"
"columns {places} both have this heading; give each its own":
  "le colonne {places} hanno la stessa intestazione; darne a ciascuna una diversa"
"there is no such column; the columns are {listing}":
  "questa colonna non esiste; le colonne sono {listing}"
"1 cell": "1 cella"
"{count} cells": "{count} celle"
"this row has {cells} under {count} headings": "questa riga ha {cells} sotto {count} intestazioni"
"; give each column a heading": "; dare un'intestazione a ogni colonna"
", and has {others} where they have {separators}; use one separator":
  ", e usa {others} dove le intestazioni usano {separators}; usare un solo separatore"
", so a comma may be a separator or a decimal mark; separate the cells with semicolons":
  ", quindi una virgola può essere un separatore di celle o decimale; separare le celle con il punto e virgola"
"; between blanks every cell must be one word, so write a gap as NAN":
  "; tra spazi ogni cella deve essere una sola parola, quindi scrivere NAN per un dato mancante"
"; give it one for each, separated by {separators}, or begin a note with #":
  "; mettere una cella per intestazione, separandole con {separators}, o cominciare una nota con #"
"a quotation mark opens here and is never closed; close it or remove it":
  "le virgolette aperte qui non sono mai chiuse; chiuderle o eliminarle"
"the table is over the limit of {max_rows} rows; split it, or keep a part":
  "la tabella supera il limite di {max_rows} righe; dividerla, o tenerne una parte"
"the headings must be within the first {max_heading_lines} lines; remove some lines above them":
  "le intestazioni devono trovarsi entro le prime {max_heading_lines} righe; eliminare alcune delle righe che le precedono"
"the file is empty; it needs a row of headings, and data below them":
  "il file è vuoto; servono una riga di intestazioni e, sotto, i dati"
"the columns cannot be told apart, as a comma may be decimal; add a row of headings":
  "le colonne non si distinguono, perché una virgola può essere decimale; aggiungere una riga di intestazioni"
"the table has no row of headings; add one with {expect}, or name each column by its number":
  "la tabella non ha la riga delle intestazioni; aggiungerne una con {expect}, o indicare ogni colonna con il suo numero"
"the table has no row of headings; add one above the data":
  "la tabella non ha la riga delle intestazioni; aggiungerla sopra i dati"
"there is no worksheet {title}; the worksheets are {sheets}":
  "il foglio {title} non esiste; i fogli sono {sheets}"
"the worksheets {fitting} could each be the table; keep one, or give sheet":
  "ciascuno dei fogli {fitting} potrebbe essere la tabella; tenerne uno, o indicare sheet"
"\"{clocks}\" is not a time of day; write it as 13:30": "\"{clocks}\" non è un orario; scriverlo come 13:30"
"the year is missing from these columns; add its column under time, or give it as year":
  "in queste colonne manca l'anno; aggiungerne la colonna in time, o indicarlo in year"
"this is not an Excel workbook, or it is damaged; save the table as .xlsx or .csv":
  "questo non è un file Excel, o è danneggiato; salvare la tabella come .xlsx o .csv"
"the formula in cell {cell} has never been calculated; open the workbook in a spreadsheet and save it":
  "la formula nella cella {cell} non è mai stata calcolata; aprire il file con un foglio di calcolo e salvarlo"
"the month is missing from these columns; add its column under time":
  "in queste colonne manca il mese; aggiungerne la colonna in time"
