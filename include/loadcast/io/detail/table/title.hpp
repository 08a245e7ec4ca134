#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/io/read_options.hpp>

namespace loadcast::detail {

/// A column's header, and what its words say about the column. The words are those of English, German, French, Dutch,
/// Spanish and Italian files, and belong to no one publisher.
class Title {
public:
    explicit Title(std::string_view written) : written_(written), name_(covariate_name(written)) {
        std::string spaced;  // GMTIntervalEnd is three words.
        const auto upper = [&](std::size_t i) { return i < written.size() && written[i] >= 'A' && written[i] <= 'Z'; };
        const auto lower = [&](std::size_t i) { return i < written.size() && is_letter(written[i]) && !upper(i); };
        for (std::size_t i = 0; i < written.size(); ++i) {
            if (upper(i) && i > 0 && (lower(i - 1) || (upper(i - 1) && lower(i + 1)))) spaced += ' ';
            spaced += written[i];
        }
        words_ = folded(spaced);
    }

    [[nodiscard]] const std::string& written() const noexcept { return written_; }
    [[nodiscard]] const std::string& name() const noexcept { return name_; }

    /// Whether it has one of some words, which have spaces between them. `*word` may be part of a longer one.
    [[nodiscard]] bool has(std::string_view words) const { return has_word(name_, words) || has_word(words_, words); }

    /// Whether it is one of some words, apart from punctuation and whatever stands in brackets.
    [[nodiscard]] bool is(std::string_view words) const {
        std::string bare = name_.substr(0, name_.find_first_of("(["));
        std::erase_if(bare, [](char c) { return !is_letter(c) && !is_digit(c); });
        return text(" ", words, " ").find(text(" ", bare, " ")) != std::string::npos;
    }

    [[nodiscard]] bool is_time() const {
        return has("date *datum *datetime *timestamp *settlementdate time zeit *zeitstempel tijd fecha epoch unix ds "
                   "ts utc") ||
               is_hour() || is_year();
    }
    [[nodiscard]] bool is_year() const { return is("year yr yyyy jahr annee jaar ano anno"); }
    [[nodiscard]] bool is_month() const { return is("month mon mo mm monat mois maand mes mese"); }
    [[nodiscard]] bool is_day() const { return is("day dd dy dayofmonth tag jour dag dia giorno"); }
    [[nodiscard]] bool is_hour() const {
        return has("hour *hourending hours hr he hh stunde heure heures uur hora ora godzina timme tunti") &&
               !is_measure();
    }
    [[nodiscard]] bool is_minute() const { return is("minute minutes min minuut minuto"); }
    [[nodiscard]] bool is_period() const {
        return has("*period interval sp ptu isp slot block quarter *halfhour *viertelstunde kwartier") &&
               !is_measure() && !is_length();
    }
    [[nodiscard]] bool is_length() const { return has("length duration dauer duree resolution"); }
    [[nodiscard]] bool is_clock() const {
        return is_hour() || is_period() || (has("time zeit uhrzeit tijd") && !is_measure());
    }
    [[nodiscard]] bool is_zone() const {
        return has("*timezone tz *utcoffset *gmtoffset *zeitzone fuseau tijdzone") || is("offset") ||
               (has("time utc gmt") && has("zone offset"));
    }
    [[nodiscard]] bool is_dst_flag() const { return has("dst *dstflag *repeat *duplicate daylight *sommerzeit"); }

    [[nodiscard]] bool marks_start() const { return has("*start *begin from von ab debut van desde inicio inizio"); }
    [[nodiscard]] bool marks_end() const {
        return has("end *ending ended *endtime *enddate *periodend *intervalend *endzeit stop he to until till bis "
                   "ende fin tot *eind hasta fine") &&
               !marks_start();
    }

    /// A time beside that of the reading: when the row was made, or when the peak came.
    [[nodiscard]] bool marks_other_time() const {
        return has(
            "*publi *created *updated *modified *changed *issue *export *import loaded *revis *insert *ingest *receiv "
            "entered run peak max min");
    }

    [[nodiscard]] bool is_holiday() const {
        return is(
            "holiday holidays isholiday publicholiday bankholiday holidayflag holidayname feiertag ferie jourferie "
            "feestdag festivo");
    }

    /// Something published ahead of time, which no unasked input may be.
    [[nodiscard]] bool is_forecast() const {
        return has(
            "*forecast *predict *prognos *previs *voorspel *schedul *ahead *vorhersage fcst fc pred da expected "
            "planned programada");
    }

    /// The load under its plain name, as in "Demand (MW)".
    [[nodiscard]] bool is_plain_load() const {
        return is("load demand consumption usage last verbrauch consommation verbruik demanda consumo y");
    }

    [[nodiscard]] bool mentions_load() const {
        return has(
            "*load *demand *consum *consom *verbrauch *verbruik *netzlast last actual usage *power *energ *leistung "
            "puissance "
            "mw kw gw mwh kwh gwh");
    }

    /// Identifies a place or a meter.
    [[nodiscard]] bool is_label() const {
        return is("series zone region area meter site station feeder substation customer client building node ean mpan "
                  "nmi ptid lclid") ||
               (has("id ids code no nr number") && !mentions_load());
    }

    /// Numbers under this title are surely something else than a load.
    [[nodiscard]] bool rules_out_load() const {
        return is_forecast() || is_weather(name_) || is_holiday() || is_label() || is_year() || is_month() ||
               is_day() || is_minute() || is_dst_flag() || is_length() ||
               ((is_time() || is_clock()) && !is_measure()) ||
               is("index row n weekday dayofweek dow week weekend season") || name_.starts_with("unnamed") ||
               name_ == "#" ||
               has("*price *preis prix prijs precio prezzo rrp lmp cost tariff eur usd gbp aud *voltage volt spannung "
                   "tension *intensity "
                   "amps *frequency hz *reactive kvar kvarh mvar *capacity status quality flag");
    }

private:
    [[nodiscard]] bool is_measure() const { return mentions_load() || is_weather(name_); }

    std::string written_;
    std::string name_;
    std::string words_;
};

}  // namespace loadcast::detail
