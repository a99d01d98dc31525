package org.nightline.importer.parse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The words by which headers and cells are known, in the languages of utilities' files. They are written in lower case
 * without accents. A star stands for the rest of a word. Words of scripts that have no spaces match anywhere in a text.
 */
public enum Vocabulary {
    DATE(
            "date datetime timestamp stamp epoch unix ts datum data fecha tarih tanggal dato pvm paivamaara ngay zeitstempel "
                    + "horodatage tijdstip дата ημερομηνια 日付 日時 日期 일시 날짜 일자"),
    TIME(
            "time zeit uhrzeit tijd tid tiempo tempo temps orario horario czas cas aika klo kl kell ido waktu zaman время 時刻 時間 时间 "
                    + "时刻 시간 시각"),
    YEAR("year yr yyyy jahr ano anio anno annee an jaar ar aar vuosi rok ev yil tahun nam год ετος 年 년 연도 년도"),
    MONTH(
            "month mon mo monat mes mese mois maand manad maned kuukausi kk miesiac mesic honap luna ay bulan thang месяц μηνας 月 월"),
    DAY("day dd dy tag dia giorno jour dag paiva pv dzien den nap zi ziua gun hari ngay день число ημερα 日 일"),
    HOUR(
            "hour hours hr hh he stunde std hora horas ora ore heure uur timme tunti godzina godz hodina saat jam gio saa час ωρα "
                    + "時 时 小时 시"),
    MINUTE("minute minutes min mi minuto minutos minuti minuten minuut minut minuta dakika menit минута мин 分 분"),
    /** Of a column that numbers the steps of a day. */
    PERIOD("period periode periodo interval intervall intervalo intervallo slot halfhour quarterhour viertelstunde "
            + "kwartier период интервал コマ 時間帯 时段 시간대"),
    /** Of a date that is not when its reading starts. */
    OTHER_DATE("received created inserted updated modified uploaded exported export printed generated query report "
            + "installed end ending to until bis ende fin fine fim hasta ate tot конец 終了 结束 종료"),
    PRINTED(
            "exported printed generated created downloaded exportiert gedruckt erstellt exportado impreso generado imprime stampato"),
    END("end ending ende fin fine fim hasta bis конец 終了 结束 종료"),
    TIME_ZONE("timezone tz zeitzone fuseau huso fuso tijdzone tidszon offset utcoffset пояс タイムゾーン 时区 時區"),
    ZONE(
            "zone dma district sector zona setor secteur settore distretto distrito bezirk gebiet messzone zmc strefa bolge "
                    + "зона раион сектор 配水区 区域 分区 블록 구역"),
    SENSOR(
            "id sensor channel logger tag meter site station device serial name point location parameter variable zahler "
                    + "messstelle kanal contador medidor compteur capteur contatore misuratore sensore canal nombre nome nom naam "
                    + "estacion punto ponto счетчик датчик 計器 地点 名称 水表 站点 계량기 지점"),
    NUMBER("id no nr num number code ref numero nummer codigo codice kod n номер код 番号 编号 번호"),
    FLAG(
            "flag flags quality valid validity validation status qc qa qualifier estado estatus stato statut etat qualitat "
                    + "allapot stare stav tila qualite qualita qualidade calidad kwaliteit kvalitet jakosc stan durum kalite validez validade validite "
                    + "validita valido valide gultig gultigkeit geldig kennung *status статус качество состояние 状態 状态 品質 质量 "
                    + "フラグ 상태 품질"),
    /** Of a column in which 1 or yes means that a reading failed. */
    FAULT(
            "error errors err alarm alarms fault faults failed failure invalid bad suspect estimated fehler storung alarma "
                    + "alarme allarme erro errore erreur defaut fallo falha fout ошибка 異常 异常 エラー 오류"),
    VALID("v valid validated ok good g pass passed normal approved provisional accepted verified measured actual raw "
            + "real reel reale valido valida validado valide validato bueno buena bom boa buono buona bon bonne correcto "
            + "correto corretto correct gultig gut io gemessen geldig goed giltig gyldig hyva poprawny dobry platny "
            + "gecerli normale medido mesure misurato норма достоверно 正常 有効 有效 良好 정상 유효 양호"),
    INVALID(
            "invalid* missing error* err erro erreur* bad suspect* estimat* estimad* estime* stimat* fail* fault* timeout "
                    + "offline lost uncertain questionable doubtful rejected substituted interpol* nok ungultig *fehler* *storung "
                    + "gestort ersatzwert geschatzt schlecht ausfall malo mala fallo falla falha ruim dudoso sospechoso suspeito "
                    + "errato guasto mauvais* defaut douteux panne ongeldig fout storing ogiltig ugyldig fel feil virhe blad bledny "
                    + "awaria hiba* eroare napaka greska viga klaida chyba neplatny gecersiz hata* ariza ошибка недостоверно сбои авария отказ 異常 异常 無効 无效 欠測 故障 "
                    + "エラー 오류 이상 비정상 불량 결측 고장"),
    NOT("not no non nao nicht niet kein sin sem pas inte ikke nie не нет"),
    /** Of the parts of a day or week, which come and go in a column without being flags. */
    TARIFF("night day peak offpeak off weekday weekend holiday nacht tag noche noite nuit notte dia jour giorno ht nt"),
    /** Of how a reading arrived, which says nothing of what was measured. */
    TRANSPORT(
            "gprs gsm sms lte lora lorawan sigfox nbiot iot radio modem satellite scada telemetry telemetria telemetrie funk manual manuel manuell manuale auto automatic automatico automatique automatisch"),
    /** Of an alarm that says where a reading lies, and not that it is wrong. */
    LIMIT(
            "low lo lolo l ll high hi hihi h hh min max below above bajo baja alto alta baixo baixa bas basse haut haute basso bassa niedrig tief hoch laag hoog lag hog niski wysoki dusuk yuksek низкии высокии 低 高 下限 上限 하한 상한"),
    /** Of what is logged beside flows and pressures, and is neither. */
    OTHER_QUANTITY(
            "chlorine cloro chlore chlor chloor turbidity turbidez turbidite torbidita trubung troebelheid conductivity conductividad condutividade conductivite conducibilita leitfahigkeit ph orp redox oxygen position opening velocity velocidad velocidade vitesse velocita *geschwindigkeit snelheid speed rain rainfall precipitation lluvia chuva pluie pioggia niederschlag humidity energy power frequency batt volts хлор мутность скорость 残留塩素 濁度 流速 余氯 浊度 잔류염소 탁도 유속"),
    UNIT(
            "unit units uom einheit masseinheit unidad unidades unidade unite unita udm eenheid enhet enhed yksikko jednostka "
                    + "jednotka birim satuan единица ед 単位 单位 單位 단위"),
    MULTIPLIER(
            "multiplier factor scale scaling faktor multiplikator multiplicador multiplicateur moltiplicatore fattore "
                    + "fator facteur impulswertigkeit множитель 倍率 乗率 배율"),
    PULSE("pulse pulses impuls* imp pulso pulsos puls pulsen импульс* имп パルス 脉冲 펄스"),
    NOTE("comment* note notes remark* bemerkung* kommentar* observa* nota notas comentario* opmerking* uwagi "
            + "примечание 備考 备注 비고"),
    /** Of a logger's own health, and other things that are not water. */
    HOUSEKEEPING(
            "battery voltage temp temperatur* signal rssi latitude longitude lat lon batterie bateria batteria weekday "
                    + "wochentag"),
    FLOW("flow flows inflow* outflow* flowrate* caudal caudales vazao debit portata durchfluss zufluss debiet flode "
            + "przeplyw prutok debi расход 流量 유량"),
    VOLUME("volume volumen volumi usage consumption consumo consommation verbrauch menge verbruik объем 使用量 水量 사용량"),
    PRESSURE("pressure pressures press azp aznp head presion pressao pression pressione *druck druk tryck trykk paine "
            + "cisnienie tlak basinc давление 圧力 水圧 压力 압력 수압"),
    REGISTER("cumulative totaliser totalizer index register counter zahlerstand meterstand acumulado totalizador "
            + "totalizzatore показания 積算 累计 적산"),
    TOTAL("total totals totale totales totali totaux totaal totalt subtotal sum summe gesamt* insgesamt zwischensumme "
            + "suma soma somme somma summa som yhteensa razem ogolem celkem osszesen toplam jumlah overall итого всего "
            + "сумма συνολο 合計 合计 总计 總計 小計 小计 합계 총계 소계"),
    ALL("all whole entire alle todos todas tous toutes tutti tutte ensemble все 全体 全部 전체"),
    STATISTIC(
            "min max minimum maximum mean average avg median count std stdev mittel mittelwert durchschnitt anzahl minimo "
                    + "maximo massimo media medio promedio moyenne gemiddelde medel srednia ortalama мин макс минимум максимум "
                    + "среднее 最大 最小 平均 최대 최소 평균");

    static final char FIRST_UNSPACED = '\u2e80';
    private static final Pattern ACCENTS = Pattern.compile("[\u0300-\u036f]");

    private final Set<String> whole = new HashSet<>();
    private final List<String> partial = new ArrayList<>();

    Vocabulary(String words) {
        for (String word : words.split(" ")) {
            whole.add(word.replace("*", ""));
            if (word.contains("*")) {
                partial.add(word);
            } else if (word.charAt(0) >= FIRST_UNSPACED && word.length() > 1) {
                partial.add("*" + word + "*");
            }
        }
    }

    /** Tells whether any word of the text is one of these. */
    public boolean isIn(String text) {
        for (String word : words(text)) {
            if (holds(word)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the text is one of these words and nothing else, punctuation apart. */
    public boolean is(String text) {
        return whole.contains(String.join("", words(text))) && text.chars().noneMatch(Character::isDigit);
    }

    /** Tells whether a word, as {@link #words} gives it, is in this vocabulary. */
    public boolean holds(String word) {
        if (whole.contains(word)) {
            return true;
        }
        for (String part : partial) {
            int from = part.charAt(0) == '*' ? 1 : 0;
            int to = part.length() - (part.endsWith("*") ? 1 : 0);
            if (from == 0
                    ? word.regionMatches(0, part, 0, to)
                    : to == part.length() ? word.endsWith(part.substring(1)) : word.contains(part.substring(1, to))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the runs of letters, folded. A capital inside a word starts a new one. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            boolean letter = at < text.length() && (Character.isLetter(text.charAt(at)) || text.charAt(at) == '#');
            if (!letter || at > start && startsWord(text, at)) {
                if (at > start) {
                    words.add(fold(text.substring(start, at)));
                }
                start = letter ? at : at + 1;
            }
        }
        return words;
    }

    private static boolean startsWord(String text, int at) {
        return Character.isUpperCase(text.charAt(at))
                && (Character.isLowerCase(text.charAt(at - 1))
                        || at + 2 < text.length()
                                && Character.isLowerCase(text.charAt(at + 1))
                                && Character.isLowerCase(text.charAt(at + 2)));
    }

    /** Returns the text in lower case and without accents. */
    public static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > '~') {
                String bare = ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
                return Normalizer.normalize(bare, Normalizer.Form.NFC)
                        .replace('ı', 'i')
                        .replace('ł', 'l')
                        .replace('ø', 'o')
                        .replace("ß", "ss");
            }
        }
        return lower;
    }

    /** Tells whether a name is that of a sum of others and nothing more: "Total", "All zones", "Summe". */
    public static boolean namesTotal(String name) {
        List<String> words = words(name);
        return name.chars().noneMatch(Character::isDigit)
                && words.stream().anyMatch(word -> TOTAL.holds(word) || ALL.holds(word))
                && words.stream()
                        .allMatch(
                                word -> TOTAL.holds(word)
                                        || ALL.holds(word)
                                        || FLOW.holds(word)
                                        || ZONE.holds(word)
                                        || word.endsWith("s") && ZONE.holds(word.substring(0, word.length() - 1))
                                        || word.matches(
                                                "grand|sub|genera?l|generale|geral|of|the|las|los|les|as|os|le|de|des|as|zonen|"
                                                        + "sectores|areas?|systems?|network|utility|utilities|company|city|town|meters|sites"));
    }

    /** Tells whether a label marks its row or column as a total or a statistic of readings. */
    public static boolean namesSummary(String label) {
        return TOTAL.isIn(label) || STATISTIC.isIn(label);
    }
}
