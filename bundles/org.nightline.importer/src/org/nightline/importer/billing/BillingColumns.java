package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.table.TableColumn;

/** The columns that a table of billing can have, and the words that mark one. */
final class BillingColumns {
    /** Words that only billing has, in lower case and without accents. */
    static final String BILLED =
            "billed|billing|bills?|invoiced?|sold|sales|factur.*|fatur.*|vendid[oa]s?|vendus?|vent[ae]s?|vendas?";
    /** Words that a meter's export may have too. */
    static final String CONSUMED = "consum(ption|ed|os?|id[oa]s?)|consomm(ations?|es?)|usage";

    static final String CUSTOMER =
            "accounts?|acct|customers?|contracts?|cuentas?|contas?|comptes?|clientes?|clients?|abonados?|abonnes?|suscriptor|matricula|poliza|contratos?|contrat";

    private static final String NO_VOLUME =
            "amount|charges?|revenue|price|tariff|cost|value|importe|valor|montant|eur|usd|date|fecha|data|"
                    + "month|mes|mois|period[eo]?|days|dias|jours|id|no|number|type|status|code|cycle|address|name|from|to|unbilled|non|nao";

    static final TableColumn ACCOUNT = TableColumn.text("account", msg("Account"))
            .called(
                    "account|account id|account ref|account reference|account code|acct|acct id|customer id|customer ref|customer reference|customer code|customer account|contract|contract id|"
                            + "cuenta|código de cuenta|código de cliente|id cliente|contrato|póliza|suscriptor|abonado|conta|matrícula|código do cliente|ligação|"
                            + "compte|code client|référence client|contrat|abonné|customer|cliente|client|connection id|property id|premise id");
    static final TableColumn CATEGORY = TableColumn.text("category", msg("Customer category"))
            .called(
                    "category|customer category|customer type|customer class|class|tariff|tariff class|type|categoría|tipo de cliente|tarifa|classe|catégorie|type de client");
    static final TableColumn MONTH = TableColumn.date("month", msg("Month"))
            .called(
                    "month|billing month|bill month|year month|period|billing period|mes|mes de facturación|periodo|periodo de facturación|mês de referência|competência|referência|mois|mois de facturation|période");
    static final TableColumn YEAR = TableColumn.text("year", msg("Year")).called("year|billing year|año|année");
    static final TableColumn FROM = TableColumn.date("from", msg("Start of the period"))
            .called(
                    "from|date from|start|start date|period start|period from|billed from|bill from|bill start|billing start|billing period start|service from|service start|previous read date|previous reading date|previous date|"
                            + "desde|fecha desde|inicio|fecha de inicio|fecha de lectura anterior|data de início|data inicial|data da leitura anterior|début|date de début|début de période|du");
    static final TableColumn TO = TableColumn.date("to", msg("End of the period"))
            .called(
                    "to|date to|until|end|end date|period end|period to|billed to|bill to|bill end|billing end|billing period end|service to|service end|"
                            + "hasta|fecha hasta|fin|fecha de fin|até|fim|data de fim|data final|date de fin|fin de période|au");
    static final TableColumn DATE = TableColumn.date("date", msg("Date"))
            .called(
                    "read date|reading date|meter read date|meter reading date|current read date|current reading date|date read|fecha de lectura|fecha de lectura actual|data da leitura|data da leitura atual|date de relevé|date de relève|"
                            + "date|fecha|data|day|bill date|billing date|invoice date|fecha de factura|fecha de facturación|data de faturamento|date de facture|date de facturation");
    static final TableColumn VOLUME = TableColumn.number("volume", msg("Billed volume"), Unit.VOLUME)
            .called(
                    "billed|billed volume|billed consumption|billed metered|billed metered consumption|water billed|sold|water sold|volume sold|"
                            + "facturado|volumen facturado|consumo facturado|faturado|volume faturado|consumo faturado|facturé|volume facturé|consommation facturée|volume vendu")
            .when(BillingColumns::namesVolume);
    static final TableColumn UNMETERED = TableColumn.number("unmetered", msg("Billed unmetered volume"), Unit.VOLUME)
            .called(
                    "billed unmetered|billed unmetered consumption|unmetered|unmetered consumption|facturado no medido|faturado não medido|facturé non mesuré");
    static final TableColumn READING = TableColumn.number("reading", msg("Meter reading"), Unit.VOLUME)
            .called(
                    "meter reading|reading|current reading|present reading|meter read|current read|read|index|meter index|register|"
                            + "lectura|lectura actual|lectura del contador|lectura del medidor|leitura|leitura atual|leitura do hidrômetro|relevé|index du compteur|nouvel index");
    static final TableColumn MONTH_VOLUME = TableColumn.number(
                    "monthVolume", msg("Volume of the month in the header"), Unit.VOLUME)
            .repeated()
            .when(header -> Months.in(header, Months.ANY_YEAR).isPresent());
    static final TableColumn ZONE_VOLUME = TableColumn.number(
                    "zoneVolume", msg("Volume of the zone in the header"), Unit.VOLUME)
            .repeated();

    static final List<TableColumn> ALL = List.of(
            TableColumn.ZONE,
            ACCOUNT,
            CATEGORY,
            MONTH,
            YEAR,
            FROM,
            TO,
            DATE,
            MONTH_VOLUME,
            VOLUME,
            UNMETERED,
            READING,
            ZONE_VOLUME);

    private BillingColumns() {}

    static boolean mentions(String text, String words) {
        return new Heading(text, Optional.empty()).has(words);
    }

    private static boolean namesVolume(String header) {
        return mentions(header, BILLED + "|" + CONSUMED + "|volumen?|vol|quantity")
                && !mentions(header, NO_VOLUME)
                && !namesInflow(header);
    }

    static boolean namesInflow(String text) {
        return mentions(
                text,
                "inflows?|inlet|input|flows?|supplied|supply|produced|production|pumped|caudal|vazao|debit|entrada|entrant|suministrado|fornecido|distribu.*|produ(cido|zido|it)");
    }
}
