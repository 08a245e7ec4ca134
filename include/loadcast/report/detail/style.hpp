#pragma once

/// @file
/// The style sheet of a report.

#include <string_view>

namespace loadcast::detail {

/// The CSS that every page embeds. Colours 1 to 6 are from the palette of Okabe and Ito, which colour-blind readers can
/// tell apart. In print the lines also differ in their dashes.
inline constexpr std::string_view report_style = R"css(
*{box-sizing:border-box;-webkit-print-color-adjust:exact;print-color-adjust:exact}
body{font:15px/1.45 system-ui,sans-serif;color:#1d2329;background:#fff;max-width:1040px;margin:0 auto;padding:12px 16px 40px;
overflow-wrap:anywhere}
main{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,340px),1fr));column-gap:32px}
main>*{grid-column:1/-1;min-width:0}
main>figure:not(.wide){grid-column:auto}
h1{font-size:clamp(19px,5vw,24px);margin:12px 0 0}
h2{font-size:20px;margin:32px 0 0;border-bottom:2px solid #1d2329}
h3{font-size:17px;margin:24px 0 0;border-bottom:1px solid #c8cdd2}
p{margin:10px 0 0;max-width:75ch}
p.note{border-left:3px solid #e69f00;padding-left:8px}
figure{margin:18px 0 0;break-inside:avoid}
figcaption{font-weight:600}
.key,.x-title{font-size:13px;color:#4a545e}
.key b,.key span{font-weight:400;margin-right:14px;display:inline-block}
.key i{display:inline-block;width:16px;height:9px;margin-right:5px;background:currentColor}
.key svg{width:26px;height:10px;margin-right:5px}
.key svg path{stroke-width:2.4}
.key .marks,.key .dots{width:9px;border-radius:50%;opacity:1}
.x-title{text-align:center}
.plot{display:block;width:100%;height:200px}
.wide .plot{height:min(260px,50vw)}
.plot,.plot svg{overflow:visible}
.plot line{stroke:#e3e6e9}
.plot text{font-size:12px;fill:#4a545e;text-anchor:middle}
.plot .y{text-anchor:end}
path{fill:none;stroke:currentColor;stroke-width:1.6;stroke-linecap:round;stroke-linejoin:round;vector-effect:non-scaling-stroke}
path.dense{stroke-width:.8}
path.band{fill:currentColor;stroke:none}
.band{opacity:.2}
.key .inner{opacity:.36}
path.dots{stroke-width:2.5;opacity:.45}
path.marks{stroke-width:6}
path.stems{stroke-width:2;stroke-linecap:butt}
.colour0{color:#39424b}.colour1{color:#0072b2}.colour2{color:#d55e00}.colour3{color:#009e73}
.colour4{color:#cc79a7}.colour5{color:#e69f00}.colour6{color:#56b4e9}
.table{overflow-x:auto;margin-top:12px;background:linear-gradient(to left,#fff 14px,#fff0) right/40px 100% no-repeat local,
linear-gradient(to left,#0005,#0000) right/14px 100% no-repeat}
table{border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}
th,td{padding:3px 14px 3px 0;text-align:right;border-bottom:1px solid #e3e6e9;white-space:nowrap}
th{white-space:normal;overflow-wrap:normal;vertical-align:bottom}
tr>:first-child,.facts td{text-align:left;white-space:normal;overflow-wrap:break-word}
.facts td:first-child{color:#4a545e}
.facts td+td{overflow-wrap:anywhere}
.bars{width:100%;max-width:720px}
.bars td:last-child{width:35%;min-width:56px;padding-right:0}
.bars svg{display:block;width:100%;height:12px;fill:#0072b2}
.bars .negative{fill:#d55e00}
@media screen and (max-width:480px){.optional{display:none}}
@media print{
body{max-width:none;padding:0;font-size:13px}
main{display:block;font-size:13px}
main>figure:not(.wide){display:inline-block;width:49%;vertical-align:top}
h2,h3{break-after:avoid}
tr{break-inside:avoid}
.table{overflow:visible;background:none}
table{font-size:12px}
.plot,.wide .plot{height:170px}
path.line.colour2{stroke-dasharray:5 4}
path.line.colour3{stroke-dasharray:1 4}
path.line.colour4{stroke-dasharray:9 4 1 4}
path.line.colour5{stroke-dasharray:12 6}
path.line.colour6{stroke-dasharray:3 7}
}
)css";

}  // namespace loadcast::detail
