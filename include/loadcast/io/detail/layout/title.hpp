#pragma once

/// @file
/// Judges what a column holds by the words in its header. The reader's lists of such words are collected here.

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/io/read_options.hpp>

namespace loadcast::detail {

/// The header of one column, and what its words say about the column. The words come mostly from English, German,
/// French, Dutch, Spanish and Italian files. They are general words, and none is specific to one publisher.
class Title {
public:
    explicit Title(std::string_view written) : written_(written), name_(covariate_name(written)) {
        std::string spaced;  // With a space at each change of case: GMTIntervalEnd becomes GMT Interval End.
        const auto upper = [&](std::size_t i) { return i < written.size() && written[i] >= 'A' && written[i] <= 'Z'; };
        const auto lower = [&](std::size_t i) { return i < written.size() && is_letter(written[i]) && !upper(i); };
        for (std::size_t i = 0; i < written.size(); ++i) {
            const bool starts_word = upper(i) && i > 0 && (lower(i - 1) || (upper(i - 1) && lower(i + 1)));
            if (starts_word) spaced += ' ';
            spaced += written[i];
        }
        words_ = folded(spaced);
    }

    /// The header as it stands in the file.
    [[nodiscard]] const std::string& written() const noexcept { return written_; }
    /// The header as `covariate_name` gives it.
    [[nodiscard]] const std::string& name() const noexcept { return name_; }

    /// Whether the header contains one of `words`, which spaces separate. A word written as `*word` may also be part of
    /// a longer word.
    [[nodiscard]] bool has(std::string_view words) const { return has_word(name_, words) || has_word(words_, words); }

    /// Whether the whole header is one of `words`, ignoring spaces, punctuation and everything from the first bracket
    /// on.
    [[nodiscard]] bool is(std::string_view words) const {
        std::string bare = name_.substr(0, name_.find_first_of("(["));
        std::erase_if(bare, [](char c) { return !is_letter(c) && !is_digit(c); });
        return text(" ", words, " ").find(text(" ", bare, " ")) != std::string::npos;
    }

    /// Whether the header names a date, a timestamp, an hour or a year.
    [[nodiscard]] bool is_time() const {
        return has("date horodate *datum *datetime *timestamp *settlementdate time zeit *zeitstempel tijd fecha epoch "
                   "unix ds "
                   "ts utc") ||
               is_hour() || is_year() ||
               std::ranges::any_of(std::array{"时间", "時間", "日時", "日期", "일시"},
                                   [&](const char* word) { return name_.find(word) != std::string::npos; });
    }
    [[nodiscard]] bool is_year() const { return is("year yr yyyy jahr annee jaar ano anno"); }
    [[nodiscard]] bool is_month() const { return is("month mon mo mm monat mois maand mes mese"); }
    [[nodiscard]] bool is_day() const { return is("day dd dy dayofmonth tag jour dag dia giorno"); }
    [[nodiscard]] bool is_hour() const {
        return has("hour *hourending hours hr he hh stunde heure heures uur hora ora godzina timme tunti") &&
               !is_measure();
    }
    [[nodiscard]] bool is_minute() const { return is("minute minutes min minuut minuto"); }
    /// Whether the header names a numbered period of the day, such as a settlement period.
    [[nodiscard]] bool is_period() const {
        return has("*period interval sp ptu isp slot block quarter *halfhour *viertelstunde kwartier") &&
               !is_measure() && !is_length();
    }
    /// Whether the header names the length of an interval, whose cells may look like times of day.
    [[nodiscard]] bool is_length() const { return has("length duration dauer duree resolution"); }
    /// Whether the header names a time of day, an hour or a numbered period.
    [[nodiscard]] bool is_clock() const {
        return is_hour() || is_period() || (has("time zeit uhrzeit tijd") && !is_measure());
    }
    [[nodiscard]] bool is_zone() const {
        return has("*timezone tz *utcoffset *gmtoffset *zeitzone fuseau tijdzone") || is("offset") ||
               (has("time utc gmt") && has("zone offset"));
    }
    /// Whether the header names a flag for daylight saving time or for the repeated hour.
    [[nodiscard]] bool is_dst_flag() const { return has("dst *dstflag *repeat *duplicate daylight *sommerzeit"); }

    /// Whether the header says that its times are the starts of intervals. `marks_end` says the same of ends.
    [[nodiscard]] bool marks_start() const { return has("*start *begin from von ab debut van desde inicio inizio"); }
    [[nodiscard]] bool marks_end() const {
        return has("end *ending ended *endtime *enddate *periodend *intervalend *endzeit stop he to until till bis "
                   "ende fin tot *eind hasta fine") &&
               !marks_start();
    }

    /// Whether the header names a time that is not that of the reading, such as when the row was published or when the
    /// peak came.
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

    /// Whether the header names a forecast or a schedule. Such a column is not read unless the user asks for it, or the
    /// file is one of covariates only.
    [[nodiscard]] bool is_forecast() const {
        return has(
            "*forecast *predict *prognos *previs *voorspel *schedul *ahead *vorhersage fcst fc pred da expected "
            "planned programada");
    }

    /// Whether the header is just a word for load, as "Demand (MW)" is and "North demand" is not.
    [[nodiscard]] bool is_plain_load() const {
        return is("load demand consumption usage last verbrauch consommation verbruik demanda consumo y");
    }

    /// Whether the header contains a word for load, or a unit of power or energy.
    [[nodiscard]] bool mentions_load() const {
        return has(
            "*load *demand *consum *consom *verbrauch *verbruik *netzlast last actual usage *power *energ *leistung "
            "puissance "
            "mw kw gw mwh kwh gwh");
    }

    /// Whether the header names an identifier of a place or a meter.
    [[nodiscard]] bool is_label() const {
        return is("series zone region area meter site station feeder substation customer client building node ean mpan "
                  "nmi ptid lclid") ||
               (has("id ids code no nr number") && !mentions_load());
    }

    /// Whether the header calls its values load, demand or power, which a cumulative register is not.
    [[nodiscard]] bool names_power() const {
        return has("*load *demand *power *leistung *netzlast puissance") || is("last y");
    }

    /// Whether the header names a meter's cumulative register.
    [[nodiscard]] bool names_register() const {
        return has("register index *cumul *kumul counter *meterstand *zahlerstand *zaehlerstand odometer lifetime");
    }

    /// Whether the text names gas, water or heat, or a unit in which those are metered. An electric water heater is
    /// load.
    [[nodiscard]] bool names_other_commodity() const {
        const auto has_unit = [&](std::string_view unit) {
            const std::size_t at = name_.find(unit);
            return name_ == unit ||
                   (at != std::string::npos && at > 0 && !is_letter(name_[at - 1]) && !has("kw kwh w wh"));
        };
        const bool is_named =
            has("gas *gasverbr *erdgas *aardgas gaz water *wasser eau agua steam therm therms ccf mcf hcf "
                "gallons litres liters btu mmbtu gj");
        return (is_named || has_unit("m3") || has_unit("m³")) && !has("heater pump *electric");
    }

    /// Whether the header names a code for the quality of a reading.
    [[nodiscard]] bool is_quality() const {
        return has("status *qualit *kwaliteit calidad flag flags qc qa qf valid validity estado") ||
               is("estimated substituted");
    }

    /// Whether the header shows that the numbers in the column are something other than load.
    [[nodiscard]] bool rules_out_load() const {
        return is_forecast() || is_weather(name_) || is_holiday() || is_label() || is_year() || is_month() ||
               is_day() || is_minute() || is_dst_flag() || is_length() ||
               ((is_time() || is_clock()) && !is_measure()) ||
               is("index row n weekday dayofweek dow week weekend season") || name_.starts_with("unnamed") ||
               name_ == "#" || is_quality() || names_other_commodity() || name_.find('$') != std::string::npos ||
               name_.find("€") != std::string::npos || name_.find("£") != std::string::npos ||
               (has("tariff") && !has("*electricity *consum usage")) ||
               has("*price *preis prix prijs precio prezzo rrp lmp cost costs *kosten cout coste costo charges credit "
                   "pence cents eur usd gbp aud *voltage volt spannung tension *intensity amps *frequency hz *reactive "
                   "kvar kvarh mvar *capacity");
    }

private:
    /// Whether the header names a measured quantity, so that "Load per hour" is not taken for a column of hours.
    [[nodiscard]] bool is_measure() const { return mentions_load() || is_weather(name_); }

    std::string written_;
    std::string name_;
    std::string words_;  ///< Like `name_`, but split into words at changes of case.
};

}  // namespace loadcast::detail
