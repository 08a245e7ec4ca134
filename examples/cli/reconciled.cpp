#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include <loadcast/fleet/mint.hpp>
#include <loadcast/io/read_hierarchy.hpp>

#include "../common/text_table.hpp"
#include "console.hpp"
#include "forecasters.hpp"
#include "model_paths.hpp"
#include "reconciled.hpp"

namespace cli {
namespace {

using Trial = lc::Trial<double>;
using Places = std::map<std::string, std::size_t>;

/// How far back top-down takes its shares from, and MinT its errors. The value is a judgement: whole weeks, enough for
/// a covariance, and still of the present season.
constexpr std::chrono::days evidence_span{28};

/// Whether the forecasts of the sums are only added up, so that their own models play no part.
bool only_adds_up(const Options& options) {
    return options.reconcile == Reconcile::bottom_up && options.quantiles.empty();
}

/// Reads the file of `--hierarchy`, and refuses the options that cannot work with it.
lc::Hierarchy hierarchy_of(const Options& options) {
    if (options.reconcile == Reconcile::mint && !options.resume_file.empty())
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "--reconcile mint needs a backtest on the whole history, so it does not work with --resume; "
                        "give the history without --resume, or use bottom-up");
    for (const std::string& path : {options.save_file, options.resume_file}) {
        if (!path.empty() && !is_folder(path))
            throw lc::Error(lc::ErrorCode::invalid_argument,
                            "a hierarchy has a model for each series; give a folder, as in '" + path + "/'");
    }
    return lc::read_hierarchy(path_of(options.hierarchy_file));
}

/// Reconciles the forecasts of one model in place, one span of time after another. In each span, a sum that lacks a
/// part gets no forecast, and what remains of the hierarchy is reconciled without it.
class Spans {
public:
    Spans(const lc::Hierarchy& hierarchy, const std::vector<NodeSeries>& series, const Places& places,
          const Options& options, std::vector<Reconciled::Node>& nodes)
        : hierarchy_(hierarchy),
          series_(series),
          places_(places),
          options_(options),
          nodes_(nodes),
          left_out_(hierarchy.size()) {}

    void reconcile() {
        // A span is known by its start, its steps and its end.
        std::map<std::array<std::int64_t, 3>, std::vector<Trial*>> spans;
        std::vector<std::vector<Trial>> bases(hierarchy_.size());
        for (std::size_t node = 0; node < bases.size(); ++node) {
            bases[node].swap(nodes_[node].base.result.trials);
            for (Trial& trial : bases[node]) {
                const std::size_t size = trial.forecast.size();
                auto& span = spans[{trial.forecast.time(0).time_since_epoch().count(), static_cast<std::int64_t>(size),
                                    trial.forecast.time(size).time_since_epoch().count()}];
                span.resize(bases.size());
                span[node] = &trial;
            }
        }
        for (const auto& [times, trials] : spans) reconcile_span(trials);
        for (std::size_t node = 0; node < bases.size(); ++node) report_left_out(node);
    }

private:
    /// Why a node has no reconciled forecast in some spans.
    struct LeftOut {
        std::optional<lc::Error> cause{};  ///< In one such span.
        bool lost_parent = false;          ///< Whether it was reconciled without the sums above it.
    };

    /// `trials` has each node's forecast of one span, or null.
    void reconcile_span(const std::vector<Trial*>& trials) {
        const Trial& any = **std::ranges::find_if(trials, std::identity{});
        renew_evidence(any);
        std::vector<bool> sound(trials.size(), true);
        std::vector<std::size_t> a_leaf(trials.size());
        for (std::size_t node = trials.size(); node-- > 0;) {
            const bool is_sum = node < hierarchy_.sums();
            if (!is_sum) a_leaf[node] = node;
            if (is_sum && only_adds_up(options_)) {
                sound[node] = sound[node] && series_[node].series.ok();
            } else {
                sound[node] = sound[node] && trials[node] != nullptr && has_evidence(node);
            }
            const auto parent = hierarchy_.parent(node);
            if (!parent) continue;
            a_leaf[*parent] = a_leaf[node];
            if (sound[node]) continue;
            sound[*parent] = false;
            if (!left_out_[*parent].cause) left_out_[*parent].cause = missing_part(hierarchy_.names()[node]);
        }
        if (sound != sound_) make_reconciler(std::move(sound));

        std::vector<lc::Outcome<lc::Forecast<double>>> forecasts;
        for (std::size_t node = 0; node < trials.size(); ++node) {
            if (trials[node] == nullptr || (!sound_[node] && node < hierarchy_.sums())) continue;
            const auto parent = hierarchy_.parent(node);
            const bool is_linked = parent && sound_[*parent];
            if (parent && !is_linked) left_out_[node].lost_parent = true;
            if (is_linked || node < hierarchy_.sums()) {
                forecasts.emplace_back(hierarchy_.names()[node], trials[node]->forecast);
            } else {
                nodes_[node].base.result.trials.push_back(*trials[node]);
            }
        }
        if (!reconciler_) return;
        for (auto& reconciled : reconciler_->reconcile(forecasts)) {
            const std::size_t node = places_.at(reconciled.name());
            const bool is_added = node < hierarchy_.sums() && only_adds_up(options_);
            const Trial& like = *trials[is_added ? a_leaf[node] : node];
            lc::BacktestResult<double>& result = nodes_[node].base.result;
            result.trials.push_back({like.origin, like.first, std::move(reconciled.value()), like.actual});
            if (is_added) adopt(node, a_leaf[node]);
        }
    }

    /// Moves the latest trial of a sum, which has the slots and the readings of one of its leaves, to the sum's series.
    void adopt(std::size_t sum, std::size_t leaf) {
        const lc::Series<double>& series = series_[sum].series.value();
        lc::BacktestResult<double>& result = nodes_[sum].base.result;
        Trial& trial = result.trials.back();
        const lc::Slot first = series.axis().first_slot(trial.forecast.time(0));
        trial.origin += first - std::exchange(trial.first, first);
        for (std::size_t lead = 0; lead < trial.actual.size(); ++lead) {
            const lc::Slot slot = first + static_cast<lc::Slot>(lead);
            trial.actual[lead] =
                slot < 0 ? lc::missing<> : lc::detail::value_at(series.values(), static_cast<std::size_t>(slot));
        }
        result.observed_future = nodes_[leaf].base.result.observed_future;
        result.expected_future = nodes_[leaf].base.result.expected_future;
    }

    /// Moves the evidence on to the origin of `trial`, for the first span and whenever a backtest refits.
    void renew_evidence(const Trial& trial) {
        const lc::Axis& axis = trial.forecast.axis();
        if (!sound_.empty() && (!options_.refit || axis.time(0) < next_fit_)) return;
        if (options_.refit) next_fit_ = axis.time(axis.shift(0, *options_.refit));
        origin_ = axis.time(trial.origin - trial.first);
        sound_.clear();
    }

    /// The evidence of a node before the origin. It covers `evidence_span`, or at least 28 steps.
    [[nodiscard]] lc::Series<double> evidence_of(std::size_t node) const {
        const lc::Series<double>& all = nodes_[node].base.evidence;
        if (all.empty()) return all;
        const lc::Slot span = std::max<lc::Slot>(all.axis().slots_in(evidence_span), evidence_span.count());
        return all.first(static_cast<std::size_t>(std::max<lc::Slot>(0, all.axis().first_slot(origin_))))
            .last(static_cast<std::size_t>(span));
    }

    /// Whether the method has what it needs of a node's past.
    bool has_evidence(std::size_t node) {
        const bool is_mint = options_.reconcile == Reconcile::mint;
        if (options_.reconcile == Reconcile::bottom_up || (!is_mint && node < hierarchy_.sums())) return true;
        const lc::Series<double> evidence = evidence_of(node);
        if (lc::detail::count_present(evidence.values()) >= (is_mint ? 2 : 1)) return true;
        left_out_[node].cause =
            lc::Error{lc::ErrorCode::short_history,
                      lc::detail::text("this series has too few readings in the ", evidence_span.count(),
                                       " days before the forecast to be reconciled; use --reconcile bottom-up")};
        return false;
    }

    /// Makes the reconciler of the nodes that are `sound`, if any of them is a sum.
    void make_reconciler(std::vector<bool> sound) {
        sound_ = std::move(sound);
        std::vector<lc::Link> links;
        std::vector<NamedSeries> evidence;
        for (std::size_t node = 0; node < sound_.size(); ++node) {
            const auto parent = hierarchy_.parent(node);
            if (parent && sound_[*parent]) links.push_back({hierarchy_.names()[*parent], hierarchy_.names()[node]});
            evidence.push_back({hierarchy_.names()[node], evidence_of(node)});
        }
        reconciler_.reset();
        if (links.empty()) return;
        lc::Hierarchy rest{links};
        switch (options_.reconcile) {
            case Reconcile::bottom_up:
                reconciler_.emplace(lc::bottom_up(std::move(rest)));
                break;
            case Reconcile::top_down:
                reconciler_.emplace(lc::top_down(std::move(rest), evidence));
                break;
            case Reconcile::mint:
                reconciler_.emplace(lc::mint(std::move(rest), evidence));
                break;
        }
    }

    /// Gives a node an error if it was left out of every span, and a note if it was left out of some.
    void report_left_out(std::size_t index) {
        Reconciled::Node& node = nodes_[index];
        const auto& [cause, lost_parent] = left_out_[index];
        const auto note = [&](std::string message) {
            node.notes.push_back({.code = lc::NoteCode::input, .message = std::move(message)});
        };
        if (node.base.result.trials.empty()) {
            if (!node.error || (cause && index < hierarchy_.sums()))
                node.error = cause.value_or(
                    lc::Error{lc::ErrorCode::bad_data,
                              "there is no forecast of this sum, because none of its parts has one; see their errors"});
        } else if (cause) {
            note(std::string{"at some or all times, "} + cause->what());
        } else if (lost_parent && options_.reconcile != Reconcile::bottom_up) {
            note(
                "the sum above this series has no forecast at some or all times, and plays no part in its forecast "
                "there");
        }
    }

    const lc::Hierarchy& hierarchy_;
    const std::vector<NodeSeries>& series_;
    const Places& places_;
    const Options& options_;
    std::vector<Reconciled::Node>& nodes_;
    std::vector<LeftOut> left_out_;
    lc::Instant origin_{};     ///< Where the evidence ends.
    lc::Instant next_fit_{};   ///< The first target from which it is renewed.
    std::vector<bool> sound_;  ///< The nodes for which `reconciler_` was made.
    std::optional<lc::Reconciler> reconciler_;
};

}  // namespace

Forecaster point_forecaster(const std::string& name, Options options, const std::optional<Forecaster>& pool) {
    options.quantiles.clear();
    options.save_file.clear();
    return make_forecaster(name, options, false, pool);
}

lc::Series<double> past_errors(const Forecaster& forecaster, const lc::Series<double>& series,
                               const lc::Series<double>& expected, lc::BacktestOptions plan, lc::Slot origin,
                               const lc::BacktestResult<double>& later, const lc::Execution& execution) {
    const lc::Axis& axis = series.axis();
    const lc::Series<double> past = series.first(static_cast<std::size_t>(std::max<lc::Slot>(0, origin)));
    // The later half of a short history is tested, in whole days, so that the origins keep their time of day.
    const lc::Slot day = std::max<lc::Slot>(1, axis.slots_per_day());
    const lc::Slot days = std::clamp<lc::Slot>(std::ssize(past) / day / 2, 1, evidence_span.count());
    const lc::Slot first = later.trials.empty() ? origin : later.trials.front().first;
    plan.from = first - (days + (first - origin + day - 1) / day) * day;
    plan.to.reset();
    plan.refit.reset();
    plan.levels.clear();
    lc::BacktestResult<double> all =
        lc::detail::in_context("the backtest for the past errors of --reconcile mint", [&] {
            try {
                return lc::backtest(forecaster, past, expected, plan, execution);
            } catch (const lc::Error& error) {
                // The weather forecasts may not reach back that far.
                if (error.code() != lc::ErrorCode::missing_covariate || expected.empty()) throw;
                return lc::backtest(forecaster, past, lc::Series<double>{}, plan, execution);
            }
        });
    for (const Trial& trial : later.trials) all.trials.push_back(trial);
    return all.errors();
}

Reconciled::Reconciled(LoadFile& file, const Options& options)
    : file_(&file),
      options_(&options),
      hierarchy_(hierarchy_of(options)),
      series_(read_nodes(file, hierarchy_, options)) {
    for (const NodeSeries& node : series_) places_.emplace(node.series.name(), places_.size());
}

std::optional<lc::Instant> Reconciled::latest_end() const {
    std::optional<lc::Instant> latest;
    for (std::size_t node = 0; node < hierarchy_.size(); ++node) {
        if (!series_[node].series.ok()) continue;
        const lc::Series<double> readings = series_[node].series.value().observed();
        const lc::Instant end = readings.axis().time(std::ssize(readings));
        if (!readings.empty() && (!latest || end > *latest)) latest = end;
    }
    return latest;
}

void Reconciled::add_model(const std::string& activity, const Work& work) {
    std::vector<Node>& nodes = models_.emplace_back(series_.size());
    const bool keeps_models = !options_->save_file.empty() || !options_->resume_file.empty();
    const auto work_on = [&](std::size_t index, const lc::Execution& execution) {
        // A sum that is only added up needs no model, unless a later run is to resume it for its quantiles.
        const bool is_added = index < hierarchy_.sums() && only_adds_up(*options_);
        const auto& series = series_[index].series;
        if (!series.ok() || (is_added && !keeps_models)) return;
        Node node;
        NamedSeries named{series.name(), series.value()};
        SeriesTask task{named, execution};
        try {
            named.series = file_->with_covariates(named);
            node.base = work(task);
        } catch (const lc::Error& error) {
            node.error = error;
        }
        node.notes = task.notes();
        if (!is_added) {
            nodes[index] = std::move(node);
        } else if (node.error) {
            nodes[index].notes.push_back(
                {.message = std::string{"the sum has no model of its own, which only --quantiles and "
                                        "the other methods need: "} +
                            node.error->what()});
        }
    };
    ProgressBar bar{activity};
    lc::detail::for_each_task(nodes.size(), nodes.size(), bar.execution(options_->threads), work_on);
    Spans{hierarchy_, series_, places_, *options_, nodes}.reconcile();
}

const lc::BacktestResult<double>& Reconciled::result(SeriesTask& task, std::size_t model) const {
    const std::size_t place = places_.at(task.named().name);
    if (model == 0) {
        for (const std::string& note : series_[place].notes) task.note(note);
    }
    const Node& node = models_[model][place];
    for (const lc::Notice& note : node.notes) task.note(note);
    if (node.error) throw lc::Error{*node.error};
    return node.base.result;
}

}  // namespace cli
