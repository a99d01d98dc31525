package org.nightline.importer.areas;

import java.util.HashMap;
import java.util.Map;
import org.nightline.core.settings.Setting;
import org.nightline.importer.table.TableColumn;

/** The trade's usual headers for the commonest settings, in English, Spanish, Portuguese and French. */
final class SettingNames {
    /** A setting's key, and then a line for each language. */
    private static final String NAMES = """
            population:
              resident population|population supplied|pop|residents|persons|people served|estimated population
              población|población servida|población abastecida|habitantes|población atendida
              população|população servida|população abastecida|população atendida|população residente
              population desservie|habitants|nombre d'habitants|habitants desservis
            properties:
              domestic properties|residential properties|household properties|property count|props|homes|homes served|dwellings|premises|customers|customer accounts|accounts|properties served|connected properties
              viviendas|inmuebles|propiedades|predios|hogares|abonados|clientes|suscriptores|usuarios
              economias|economias ativas|economias residenciais|imóveis|domicílios|alojamentos|fogos
              logements|foyers|ménages|abonnés|nombre d'abonnés|nombre de logements|clients|abonnés domestiques
            nonResidentialProperties:
              commercial properties|non-domestic properties|non-household properties|non-households|business properties|businesses|commercial customers|non-residential customers|non-domestic customers|shops|shops served
              comercios|locales comerciales|clientes no domésticos|abonados no domésticos|usuarios no residenciales|inmuebles no residenciales
              economias não residenciais|economias comerciais|clientes não domésticos|imóveis não residenciais
              abonnés non domestiques|nombre d'abonnés non domestiques|commerces|locaux professionnels
            connections:
              connections|connection count|services|service lines|house connections|customer connections|water connections|conns|active and inactive connections
              acometidas|conexiones|conexiones domiciliarias|conexiones de servicio|tomas|tomas domiciliarias|arranques
              ligações|ligações de água|ligações ativas|ligações prediais|ramais|ramais de ligação|ramais prediais
              branchements|nombre de branchements|raccordements|nombre de raccordements
            mainsKm:
              length|length of water mains|water mains|network length|length of distribution network|pipe length|pipeline length
              longitud|longitud de red|longitud de tuberías|longitud de la red de distribución|red|red de distribución
              extensão|extensão de rede|extensão da rede de água|comprimento|comprimento da rede|comprimento de condutas|rede|rede de distribuição
              linéaire|linéaire de réseau|linéaire de canalisations|linéaire de conduites|longueur|longueur du réseau|longueur des conduites|longueur des canalisations|réseau
            transmissionMainsKm:
              length of trunk mains
              longitud de conducciones|longitud de aducción|red de transporte|longitud de la red de transporte
              adutoras|extensão de adutoras|comprimento de adutoras
              linéaire d'adduction|conduites d'adduction|longueur d'adduction
            servicePipeKm:
              private pipe length|supply pipe length|underground supply pipes
              longitud de acometidas|longitud de conexiones
              extensão de ramais|comprimento de ramais
              linéaire de branchements|longueur des branchements
            averagePressure:
              avg pressure|average system pressure|average zone pressure|operating pressure|avg operating pressure|mean operating pressure|azp
              presión|presión media|presión promedio|presión media de servicio|presión media de operación
              pressão|pressão média|pressão média de serviço|pressão média de operação
              pression|pression moyenne|pression moyenne de service
            nightPressure:
              aznp|average night pressure|average zone night pressure
              presión nocturna|presión media nocturna
              pressão noturna|pressão média noturna|pressão nocturna
              pression nocturne|pression moyenne nocturne|pression de nuit
            minimumPressure:
              minimum service pressure|required pressure
              presión mínima|presión mínima de servicio
              pressão mínima|pressão mínima de serviço
              pression minimale|pression minimale de service
            supplyHours:
              hours of supply|daily hours of supply|service hours
              horas de servicio|horas de suministro|continuidad
              horas de abastecimento|horas de fornecimento
              heures de service|heures de desserte|heures de distribution
            hourDayFactor:
              hdf|night-day factor|ndf
              factor hora-día|factor noche-día
              fator noite-dia|fnd
              facteur jour-nuit
            nightUse:
              night use|legitimate night use|legitimate night consumption|night consumption
              consumo nocturno|consumo nocturno legítimo
              consumo noturno|consumo mínimo noturno
              consommation nocturne|consommation de nuit
            exceptionalNightUse:
              exceptional night users|large night use|large users
              grandes consumidores|grandes consumidores nocturnos
              grandes consumidores noturnos
              gros consommateurs|gros consommateurs nocturnes
            waterSupplied:
              volume supplied|water supplied volume|distribution input|water into supply
              agua suministrada|volumen suministrado|volumen de entrada al sistema|volumen distribuido|agua inyectada|volumen inyectado
              água fornecida|volume fornecido|água entrada no sistema|volume de entrada no sistema|volume disponibilizado|volume distribuído
              volume mis en distribution|eau mise en distribution|volume distribué|volume introduit
            ownSources:
              water produced|volume produced|production
              agua producida|volumen producido|producción|fuentes propias
              água produzida|volume produzido|volume de água produzido|produção
              volume produit|eau produite
            waterImported:
              volume imported|water purchased|bulk imports
              agua importada|volumen importado|agua comprada
              volume importado|volume de água importado
              volume importé|volume acheté|achats d'eau
            waterExported:
              volume exported|bulk exports
              agua exportada|volumen exportado
              volume exportado|volume de água exportado
              volume exporté|volume vendu en gros|ventes en gros
            authorisedConsumption:
              authorised use|authorised consumption volume
              consumo autorizado
              volume consommé autorisé|consommation autorisée
            billedMetered:
              billed metered use|billed metered authorised consumption|bmac
              consumo facturado medido|consumo autorizado facturado medido|facturado medido
              consumo faturado medido|consumo autorizado faturado medido|faturado medido
              consommation facturée mesurée|consommation facturée comptée|volume comptabilisé
            billedUnmetered:
              billed unmetered use|billed unmetered authorised consumption|buac
              consumo facturado no medido|consumo autorizado facturado no medido|facturado no medido
              consumo faturado não medido|consumo autorizado faturado não medido|faturado não medido
              consommation facturée non mesurée|consommation facturée non comptée|volume facturé au forfait
            unbilledMetered:
              unbilled metered use|unbilled metered authorised consumption|umac
              consumo no facturado medido|consumo autorizado no facturado medido|no facturado medido|consumo medido no facturado
              consumo não faturado medido|consumo autorizado não faturado medido|não faturado medido|consumo medido não faturado
              consommation non facturée mesurée|consommation non facturée comptée|consommation mesurée non facturée
            unbilledUnmetered:
              unbilled unmetered use|unbilled unmetered authorised consumption|uuac
              consumo no facturado no medido|consumo autorizado no facturado no medido|no facturado no medido
              consumo não faturado não medido|consumo autorizado não faturado não medido|não faturado não medido
              consommation non facturée non mesurée|consommation non facturée non comptée|volume sans comptage
            apparentLosses:
              commercial losses
              pérdidas aparentes|pérdidas comerciales
              perdas aparentes|perdas comerciais
              pertes apparentes|pertes commerciales
            theft:
              illegal consumption|illegal use|unauthorised use
              consumo no autorizado|consumo ilegal|fraude
              consumo não autorizado|uso não autorizado
              consommation non autorisée|vols d'eau
            meterUnderRegistration:
              metering inaccuracies|meter inaccuracies|customer meter inaccuracies
              subcontaje|submedición|errores de medición
              submedição|erros de medição
              sous-comptage|erreurs de comptage
            waterCost:
              marginal cost|marginal cost of water|production cost|unit production cost|variable cost
              coste del agua|costo del agua|coste de producción|costo de producción|coste marginal|costo marginal
              custo da água|custo de produção|custo marginal
              coût de l'eau|coût de production|coût marginal
            sellingPrice:
              average tariff|water tariff|retail price|price of water
              tarifa|tarifa media|precio de venta|precio del agua
              preço de venda|preço da água
              tarif|tarif moyen|prix de vente|prix de l'eau
            burstsPerYear:
              annual bursts|breaks per year
              roturas al año|roturas por año|roturas anuales
              rompimentos por ano|roturas anuais
              casses par an|casses annuelles
            lastSurvey:
              last surveyed|date of last survey
              última inspección|última campaña
              última pesquisa|última campanha
              dernière campagne|dernière recherche de fuites
            currency:
              moneda|moeda|devise|monnaie
            """;

    private static final Map<String, String> BY_KEY = new HashMap<>();

    static {
        String key = "";
        for (String line : NAMES.lines().toList()) {
            if (line.endsWith(":")) {
                key = line.substring(0, line.length() - 1);
            } else {
                BY_KEY.merge(key, line.strip(), (earlier, more) -> earlier + "|" + more);
            }
        }
    }

    private SettingNames() {}

    static TableColumn columnOf(Setting<?> setting) {
        TableColumn column = TableColumn.of(setting);
        return BY_KEY.containsKey(setting.key()) ? column.called(BY_KEY.get(setting.key())) : column;
    }
}
