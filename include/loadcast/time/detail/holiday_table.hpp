#pragma once

/// @file
/// The public holidays of the world. cmake/make_holiday_table.py writes this file, and listed_calendars.hpp reads it.

// The dates are those of the Python package `holidays` 0.111, whose licence follows.
//
// Copyright (c) Vacanza Team and individual contributors (see CONTRIBUTORS file)
// Copyright (c) dr-prodigy <dr.prodigy.github@gmail.com>, 2017-2023
// Copyright (c) ryanss <ryanssdev@icloud.com>, 2014-2017
//
// All rights reserved.
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in
// all copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
// THE SOFTWARE.

namespace loadcast::detail::calendars {

inline constexpr int first_listed_year = 2000;
inline constexpr int last_listed_year = 2050;

/// One calendar of the table.
struct Listed {
    const char* code;
    const char* name;  ///< The name of the country, or of the subdivision within its country.
    unsigned weekend;  ///< A bit for each day, from Sunday.
    int first_year;    ///< The first year of which all holidays are known.
    int last_year;     ///< The last such year.
    int base;          ///< The index of the earlier calendar from which `days` gives the differences, or -1.
    const char* days;
};

// clang-format off
inline constexpr Listed listed[] = {  // NOLINT(modernize-avoid-c-arrays): the compiler counts the rows.
{"AD", "Andorra", 65, 2000, 2050, -1,
 "(a^acccckdrdue^fihliek^lelvlw)bwccdjdmdrdufafi)bhbwczd^djdmeqfa+c`ccdodufffi)btc`dfdidodre|ff)bdbtcvcydfdieme|)bdbx"
 "cvcydkdnemfb+bpbtdcdieye|)babpcrcudcdfeiey-dfdgdidje|f^)blbtd_dbdgdjeuf^)blcdd_dbdsdveufj-bpbq33+bmbqd`dfevey3bdbe3"
 "0biblc{dbereu0cacddpdvfgfj3btbu30byc`dldrfcff+bqbudddjezf^3bhbi33+bebicwd^eneq3bxby33+bubydhdnf_fb-bebf33+bbbfctcze"
 "ken-bubv3)bmced`dcdtdwevfk+brbvdedke{f_3bibj30bnbqdadgewez+bfbjcxd_eoer3bybz33+bvbzdidof`fc3bmbn0c^cadmdsfdfg3"},
{"AD-02", "Canillo", 65, 2000, 2050, 0, "(hm"},
{"AD-03", "Encamp", 65, 2000, 2050, 0, "("},
{"AD-04", "La Massana", 65, 2000, 2050, 0, "(an"},
{"AD-05", "Ordino", 65, 2000, 2050, 0, "(fz"},
{"AD-06", "Sant Julia de Loria", 65, 2000, 2050, 0,
 "(adexg|h^)ewexg{h^)evewgzg|)eve|gyg{(adezh_h`)eyezh^h`..-)e{e|gxgz..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"AD-07", "Andorra la Vella", 65, 2000, 2050, 0,
 "(hbhchd)hahd)h`hc)h_hb(hdhehf)hchf..-)h^ha..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"AD-08", "Escaldes-Engordany", 65, 2000, 2050, 0,
 "(edfogvgw)fnfo)fmfn)flfm)flfq)fpfq..-)fkfl..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"AE", "United Arab Emirates", 65, 2000, 2050, -1,
 "(a^aeafagclcmcncodcfkjul_l`lxlylz(a^cacbcccdcwfajkl_l`lmlnlo(a^brbsbtbucleujal_l`lblcld(a^bgbhbibjcaejiukvkwkxl_l`("
 "a^a|b^b_b`bre^iikkklkml_l`(a^aqarasatbgdri^k`kakbl_l`(a^afagahaia|dghrjtjujvl_l`l{l|(a^a_aqc|hgjjjkjll_l`lplqlrls(a"
 "^agcqg{j^j_j`l_l`ldlelflglz(a^cfgqiqiriskwkxkykzl_l`lo(a^bwgfigihiiklkmknkol_l`ld(a^blfzh{h|i^kbkckdkekwl_l`(a^bafn"
 "hphqhrjvjwjxjykll_l`(a^aufchehfhgjkjljmjnkal_l`(a^ajewgygzg{j`jajbjcjvl_l`(a^a`emgngogpisitiuivjkk{l_l`lt(a^eagcgdg"
 "eigihiiijj_k{l_l`lh(a^dtfvfwfxh|i^i_i`isk{l_l`(a^dkflfmfnhrhshthuihkok{l_l`(a^f`fafbfchghhhihjh|kfl^l_l`(a^eseteuev"
 "ewg{g|h^h_htjzl^l_l`(a^eheiejekelgpgqgrgshijrl^l_l`(a^d{e^e_e`eaekelemgegfggghg{jel^l_l`(a^dqdrdsdtfxfyfzf{grizl^l_"
 "l`(a^dedfdgdhdiflfmfnfogdill_l`(a^c{c|d^fbfcfdfefxibl^l_(a^cpcqcrcsewexeyezflhyl_l`(a^cfcgchelemeneofchkl_l`(a^bwbx"
 "byeaebecedevh`l_l`(a^bkblbmdtdudvdwekgul_l`(a^babbbcdidjdkdle`gjl_l`(a^auavawd^d_d`dadtg_l_l`(a^akalamcrcsctcudhfql"
 "_l`(a^a_a`aacgchcicjd^ffl_l`ltlulv(a^byc^c_c`cre{l_l`liljlk(a^bnbobpbqcheql^l_l`(a^bcbdbebfbyeekpkqkrl_l`(a^avawaxa"
 "ybmdykekfkgl_l`(a^alamanaobbdnjzj{j|l_l`(a^aaabacadawdcjpjqjrl_l`lvlwlxly(a^alcvjdjejfl_l`ljlklllm(a^aacliwixiyl_l`"
 "lalblclu(a^cailiminksktkukvl_l`lk(a^bsiaibickhkikjkkl_l`(a^bhhuhvhwj{j|k^k_krl_l`(a^a{hkhlhmjqjrjsjtkgl_l`(a^aph`ha"
 "hbjfjgjhjij|l_l`(a^aegugvgwizi{j^j_jql_l`lz(a^gigjgkioipiqirjfl_l`lo(a^g^g_g`idieifigiyl_l`ld(a^fqfrfshxhyhzh{inkwl"
 "_l`"},
{"AF", "Afghanistan", 96, 2000, 2050, 8,
 "(a^bldcdldyhpjukxl_l`)crcwdadcdljkjukmkx)clcucwdae^jajkkckm)cacjclcuiujajwkc,brc^cqdcdliijljukx+bgbpclcui^kc+a|bfca"
 "cjhrjw)a^aqaza|bfhghrijiu+agapbgbpcrg{jalz+ada|bfgqhrhsiulolx,a|bfgfhhhriuldlm)blfzgfh^hhkwlbldlm+adcqcrfnhphsifklk"
 "ulolx+fchhifkakjldlm)ajakewfcfzgfgyg|j`jdjvk`kakj*emfcfogfgngqjkjukakjk{ltlu+cqcreafcfdgcigihikilj_jikakjk{lhli,dte"
 "xfcfvfygfh|iaisj^kakjk{l^-dkemfcgfihirkakjkokrk{.ecf`fcgfh|igkakfkgkjl^0duesetfngqhphth{klkul^3crdjeheigfhhhijpjrl^"
 "ldlm6agapd_d{e^eaekelemhlh|i^l^lz)ctd_dqdrdud{eaekelemgrg{ixiz@chdcdedfdlflfpgdhkh|ilimjukx=brcqfbfffxhlh|iijll^l`)"
 "boc^cpfbffflfxhvhyl^l`)bebocpfcflhvhy)aybeevfchkhl)amayblekev+abbee`fclw,bedtfcll,aydhevla)d^dhktla+crdtkill)chcrk^"
 "kil_l`+byd^jqkt)bmbydyjgjq,bbcri{ki)awbbipi{,albyidjq)aaalhyidl`lu+awhniplk)hchnlk,algwidkr*glhchlkg+gbhcj|,fuhcjq,"
 "figwjfkr)f_fiiyjf/eshcin"},
{"AG", "Antigua and Barbuda", 65, 2000, 2050, 0,
 "(acccckg`hdhliele)bwcce^edg_g`hchd)bhbwecedg^g_hbhc)bhc`ebecg^gdhahb)btc`e`ebgbgdh_halxly)bdbte_e`gagbh^h_lfly.a_bx"
 "ccg`helh.bpbwg_hdlf-babpc`cogdhbk`lf-e`eagbh_h`hak_lflx.blbtgbh`lf.bdcdgah_-a_bpbqlflg3g^hclf.babpc`co.bmbt-becd3lf"
 "lh3bibpcs.bhca-bmbu3.beby.apbqbxlh-bica33.bebl-a_apbqby3cslg3.buc`-bebf33ap.bbbi-bubv3.bfce.brby-a_bbbj3.bnbv.bfbm-"
 "brbz33.bvca-bfbn3c^ce3"},
{"AI", "Anguilla", 1, 2001, 2050, 10,
 "(a^drdue^fig`hdk^lvlw(dle^ede{fhg_hfhgk^lp)c|dlecedfgfhg^g_hehg)c|dqebecfgg^gdhdhf(dhe^e{f^fkgbhbhck^lnlp(a`cxe^e{f"
 "jgahahbk^lflp(dme{fihehghhk^lhlp.dedlg_hdlf-bpcoctdqffgdhbk`lf*dedieaedf_fefhhahchfhgk_lo.c_dadhe|f^gbh`lf.c_cxdudz"
 "fjgah_-c_falflg3c_cag^hclf3c_c`gdhbk`lf.c_dbdif^f_3a`c_gah_3c_lflh3c_csd^de.c|drfg3c_33dndudzf`ip.apdfdmfifplh3fgfn"
 "3byfm3fefl.cydafkfr-a`apdfdm3csfhfolg3fn.bydjdq-3f`fqip3ap.cvd^-3.cydv.dgdne{e|33.dcdj.czdb3a`33.dkdr33dodv3"},
{"AL", "Albania", 65, 2000, 2050, -1,
 "(a^a_a`aaaeagcmcsdtdud{e^e_kykzlvlx(a^a_cbcsdldme^kykzlmlnlv)bscbc|d^dldmebeclblmln*bhcbcudldmdqdrdxdykvl^lmln+b^b_"
 "cbckcldhdidldme`jpkkklk{lmlnlx-aeagarckcmcxcydtdud{jpk`lwlx.aaaeckcmdmdnd{e_jpjtlxl|)agdedfdmdndtdujjjljtlql|-bhckc"
 "tcvdqdrj^jpjqkvle)cmcucvdidjdpdqdxdyiqirj^jqkxk{.aab^b_dadbdhdiigkkklkmle.arcxcydudvh{k`kckdle-dldmhphqjjjljwlelglq"
 "3bsckhejljpjrlblelf.ctcvdqdrdxdygyj^jajc.dbdcdpdqgniqiritkx3a`argcihiik`le3agdtdufvfwi^jtlel|.a`d^d_dldmflhphqhribj"
 "pjw)d^d_dedfdrdsdydzfaflhhhihrlflg3a`euevg|ibidiqirjpkx3e_eaejgqibicigjpkm3crdndoe`gfghh{ibjpkckd.dfdgdrfvfwfyi^ibj"
 "p3cldgfmfnheibjljpjrks3c{c|fcgyibjajcjpjqksku3cqexgnibiditjpkskt.cfcyczdadbejemengqks-aabwbydfdgdrebfyks3bkduflhrks"
 "3badjdlfahhhiks.auc{c|d_djdkdqdrfc-aaakcfemen3chcre`gfghkslt3c^dmdndrfyksli)a`bobpc^cvcwdfdgdzd{l^l`lgli-aubdd_dqdr"
 "kp3awcqdidjexkekf.aaakamaocyczdvdwe_eajz.abchdgdhdudvjpltlx3a`bkdedfduecedjdjelk3badjdldydziwla3aud_dcddilktkv.awcz"
 "c{dbdce`eaiakekfki3a`chhuj|lt3c^hkjrjtli3bobph`jgl^l`.dkdlguiwi{la3awgigjipirkekf3amaododpg^iejz3abfqhyhzjplx"},
{"AM", "Armenia", 65, 2000, 2050, -1,
 "(a^a_acdddueeefeygbirl|qc)cee^eeqc)ddxz)a`ayxz)a`*cdgameobs_+eemeqcx{,aad{mdpyxz-aae_f{hoilmiqarytmujxx-abaddjgqhni"
 "kmgposotluixw/aaabadaedbgihmijiqpgsntruhuo0aaabadcddvgah^hliioip{sftctqun-abadcfdfgcgmhjinmdoupksksrtouzxz2aaabadd^"
 "egexgehpiml{pjqor^sjtuuyxy3aaabadaxdre_gyhoiln^pwq|t_ttuxxqxx4aaabadaeafdcdtgjikphposoup5aaabadcdcyiioip_uu3aaabadd"
 "niomeqqutx{7aaabadcfd_d{jhjionpdqbvxw`8aaabad)axezn^qt*iquv:))))ax"},
{"AM-AG", "Aragacotn", 65, 2000, 2050, 13, "("},
{"AM-AR", "Ararat", 65, 2000, 2050, 13, "("},
{"AM-AV", "Armavir", 65, 2000, 2050, 13, "("},
{"AM-ER", "Erevan", 65, 2000, 2050, 13, "("},
{"AM-GR", "Gegark'unik'", 65, 2000, 2050, 13, "("},
{"AM-KT", "Kotayk'", 65, 2000, 2050, 13, "("},
{"AM-LO", "Lori", 65, 2000, 2050, 13, "())))))))))))))))))ldxl*"},
{"AM-SH", "Shirak", 65, 2000, 2050, 20, "("},
{"AM-SU", "Syunik'", 65, 2000, 2050, 13, "("},
{"AM-TV", "Tavush", 65, 2000, 2050, 13, "("},
{"AM-VD", "Vayots Dzor", 65, 2000, 2050, 13, "("},
{"AO", "Angola", 65, 2000, 2050, -1,
 "(a^aabacdcedre^f^iniok_khlv)bbbxcddjdrevioki)bbbibxczdjki)bicaczdadoewf_k`*abbibuczdadbdf+bebicvczdae_lw,a_bibyczda"
 "dkio.bqbxdadcdj-bbcacrdo-cfdbdfdg.abbmbud_df.becvdsevf^lw)aabrdcdse_ki3aadaevf^)bicaczdo)bncacfd`do-aabfcvds3a_aaev"
 "f^ht,bbbjcac{dolul|-cbctdbdodpim+b`bubvbyctdgdkht1bbblbmbrcsctd_dck^-c^cdctdkdlhtio0bnbqbrcfctcuddk`3bjctdbim3b`c`c"
 "te_kglw3a_bmcfctio.bebfblbmcwd_-bqbrbybzdddk3bbbicfctd{3.bubvc`cadhdo-a_bbbebg33.bbbcbibjc{-b`bubw33bebfcfcwdt.brbs"
 "byc^dedl3bibk33bnbobubvdh.bfbgbmbncxd`3bbbybz33.bvbwcacbdidp3a_b`bmbo3c^c_cfdmdt3"},
{"AQ", "Antarctica", 65, 2000, 2050, -1, "(a^fqlv)fqfr)),*)),*)l^),l^*)),*)),*)),*)),*)),*)),*)),*)),*)),*"},
{"AR", "Argentina", 65, 2000, 2050, -1,
 "(a^d_dre^evfgfpgfhrjmlelv)djdrfgfofphqhrjejm)czd^d_djfnfohphqjejk)czc|d^dofmfnhohpjijk)c|dbdfdofmfrhmhojhji,cvdjfof"
 "qhlhqjejg.cudkdrfg.cudcdjjejl-crcuc|d_dojijj)crdgflfmhnhojijj.cud_dbdfeujxks.cdcecudrdshlhskylf-bqbrbxdbd{fofqiujej"
 "lkwlu3a|bhbibqcucyd_fnfqfrkv.c`cacrdndoe_fmfqkulw.bmbnctd`dgflfqkxld3bebfcufngekylf3bxbydjfnfpfqkq3bibjczc{dcd{fnfo"
 "fqkplul|2cacbdgdodpflfnfqgehpjkko3bubvctc|d_dffqggktld3blbmd^fqjejxkq-bxc^djdleohlhrjdjgjmkrlflq9bqbrdcdddkewfnfqjj"
 "kq3a|bhbjbqfnhnhpjhjijkkokv3fmhlhnhojijjkrlw3flggkfktkx9bebfcvcweufqjxkqks3bxbz3d{lul|3gehpjk>bubvdhflfmfqku-bebg3e"
 "ojdkrlflq3ewfpjj.bbbcbibjcsctczc{-bubw3ctggkfld.bfbgcecfcvcwdsdt-bqbsdcdehlhrjgjm3bibk3-bmbodaflfmktku.bfbgbmbncwcx"
 "d`3bybz333dgdifmfnkoku3bmbo3c^c_cecfdldmdsdt3"},
{"AR-A", "Salta", 65, 2000, 2050, 27, "(bqfnijikil))fn*)))))))))bq)+)6)))-)+)bq*,)),)),)+3*,)),)),)+3*)-)+"},
{"AR-B", "Buenos Aires", 65, 2000, 2050, 27, "())))))))))))))))))))))))))kh*"},
{"AR-C", "Ciudad Autonoma de Buenos Aires", 65, 2000, 2050, 27, "())))))))))))))))))k{*)))))))kg*"},
{"AR-D", "San Luis", 65, 2000, 2050, 27, "())))e`hv"},
{"AR-E", "Entre Rios", 65, 2000, 2050, 27, "(b`iz))))fx"},
{"AR-F", "La Rioja", 65, 2000, 2050, 27, "(eql|))))))))))))))))ha))l|*)c^d_ki)d_)bmc^)c^))-*)))))3*))3*)))))3*)))-*"},
{"AR-G", "Santiago del Estero", 65, 2000, 2050, 27, "("},
{"AR-H", "Chaco", 65, 2000, 2050, 27, "("},
{"AR-J", "San Juan", 65, 2000, 2050, 27, "()))))))))))))))ih"},
{"AR-K", "Catamarca", 65, 2000, 2050, 27, "(ehhv))))))))))))))))))id"},
{"AR-L", "La Pampa", 65, 2000, 2050, 27, "("},
{"AR-M", "Mendoza", 65, 2000, 2050, 27, "(gv"},
{"AR-N", "Misiones", 65, 2000, 2050, 27, "("},
{"AR-P", "Formosa", 65, 2000, 2050, 27, "("},
{"AR-Q", "Neuquen", 65, 2000, 2050, 27, "("},
{"AR-R", "Rio Negro", 65, 2000, 2050, 27, "("},
{"AR-S", "Santa Fe", 65, 2000, 2050, 27, "("},
{"AR-T", "Tucuman", 65, 2000, 2050, 27, "(iu)))))))))))(*"},
{"AR-U", "Chubut", 65, 2000, 2050, 27, "(d{gylj))))))))))))d{*))k`)))d{*"},
{"AR-V", "Tierra del Fuego", 65, 2000, 2050, 27, "(f^)))))))))))))))))))))kv"},
{"AR-W", "Corrientes", 65, 2000, 2050, 27, "()))))))))fq)hn)fq)))/*)),)+)),)),)),)+)))-)+)),)),)),)+"},
{"AR-X", "Cordoba", 65, 2000, 2050, 30, "())))))))))))))))))k{*"},
{"AR-Y", "Jujuy", 65, 2000, 2050, 27,
 "(cccdh^htjdko)bwbxcccd)bhbibwbx)bhbic`ca)btbuc`ca)bdbebtbu-bwby)bpbqbxby)babbbpbq-)blbmbtbu)blbm))))))))ko*)dx)jd*)"
 "ko*)))).*)))))))))3*)))).*"},
{"AR-Z", "Santa Cruz", 65, 2000, 2050, 27, "()))))))a|)))))/*jx)a|hm))))ld**hm+)))..+)))-*)))).*)))))))))3*"},
{"AS", "American Samoa", 65, 2000, 2050, -1,
 "(a^anbrdnezgagmgniajejfkgkhktlv(a^albpdneygagmi`jejkkhkikslv)alarbobpexeyi_i`jejjkiksky)aqarbnboewexi^i_jijkkxky(a^"
 "apbmdmdne|gagbgmicjgjhkhkvlulvl|-doeze{glgniaibjejgkgktkulw.a_amanbqbr.-aqarbnbo)aparbmboevewg`i^idjhjjkwkx.aoapblb"
 "m.-a_alambpbq33.-anaoblbr33.-apaqbmbn3fofp3fpfq.fp-alarbobpfp3fp3fp.Dfp3fp3fp.Dfofp33.Dfp33.Dfp33.Dfpfq33.Dfp33"},
{"AT", "Austria", 65, 2000, 2050, -1,
 "(a^acdue^f^fifshljwk^lelvlw)dmdueuf^fafifkfs)d^dmefeqeue{fafk)d^drefeqeze{fffp*d^diefe{e|fg)cydiebemeqewe|fg)cydneb"
 "emevewfbfl)dfdneneveyfbfdfl)cudfeieneseyfd1djduerfhfifs1dbdmejf`fafk+cudveiesf_fjft-331dcdnekfafbfl331d_djege|f^fh."
 "d^dsefeqfgfq33.cydoebemfcfm1dgdreofefffp3337czdfecexeyfd333?cudkeif_fi-331cwdce`euevfa-39dbdwejeufkfu1dhdsepfffgfq3"
 "31dddoelfbfcfm1c{dgedeyezfe3331dldwetfjfkfu39czdpecenfdfn3"},
{"AT-1", "Burgenland", 65, 2000, 2050, 53, "("},
{"AT-2", "Karnten", 65, 2000, 2050, 53, "("},
{"AT-3", "Niederosterreich", 65, 2000, 2050, 53, "("},
{"AT-4", "Oberosterreich", 65, 2000, 2050, 53, "("},
{"AT-5", "Salzburg", 65, 2000, 2050, 53, "("},
{"AT-6", "Steiermark", 65, 2000, 2050, 53, "("},
{"AT-7", "Tirol", 65, 2000, 2050, 53, "("},
{"AT-8", "Vorarlberg", 65, 2000, 2050, 53, "("},
{"AT-9", "Wien", 65, 2000, 2050, 53, "("},
{"AU", "Australia", 65, 2000, 2050, -1,
 "(a^awdrdudvlvlw)djdmdrdu)czd^djdm+dodu)dfdidodr)cvcydfdi)cvcydkdn+dcdi)crcudcdf0dgdm)d_dbdgdj)d_dbds-33+d`df330c{db"
 "0dp330dldris+dddj333+cwd^333+dhdn-3is3+ctcz-3Cdsdtdw+dedk330dadg+cxd_333+dido30dmds3"},
{"AU-ACT", "Australian Capital Territory", 65, 2000, 2050, 63,
 "(a^a`cqdsfij_(cpdkfhj^(awaycoc{fgjd(awaxcndpffjc(cldgdvdwfkjalvlwlxly(a^a`crcwfjj`lvlx.a_a`dlds.dddk-axaycgcncsdp(c"
 "fdhfejblwly.cecld`dgiw.ckcrcwdtjg-a^a_cicpje3chcoi{3cgcniz.dadhiylw3a^a`ckcrcxiwlv3a^cjcqdmiv3cicpc|d^ddey.c{dqdrex"
 "i{3awaxdidxf^lw3dadve|iwlvlw.a`cwcxdmdne{iw.dedfdldmeziv3awayc|exi{3dqf_iz3dbdxf^iy.cxcyd`dadv3a_a`eziv33.didjdpdq-"
 "33.cucvc|d^-axay3dx9d`dadudw.dfdgdmdn3a_33dbdcdidj.cyczdadb3a`33.djdkdqdr3awax9cxcydndo3"},
{"AU-BRISBANE", "City of Brisbane", 65, 2000, 2050, 64,
 "(a^a`cqe^hmj_(cpedhlj^(coechkjd(cnebhjjc(cle`hhjalvly(a^a`cre_hgj`.a^a`.-cgcn(cfeahijblwly.cecliwly.a`ckcrjglv-a^ci"
 "cpj^je(chhki{.ebizjc(cfhiiy(ckcxe_fjhgiw3cjcqfiivj_.a^eyfhje.ecexfgi{(cfdxeaf^fehk(cedve`e|fkjz.cxe{iw.eziv-9f_ffjc"
 ".hihk.dvhhjz-3..-3..-3dx..-3..-3..-3."},
{"AU-NSW", "New South Wales", 65, 2000, 2050, 64,
 "(a^a`cqhd(cphc(awaycohb(awcnha(cldvh_lvlwly-cqcrh^hdlv.a`.-aycgcn(cfh`lwly.cecliw(a^ckdujglv(a^cideje(chc|i{(cgdqiz"
 "(cfdbiy(ckiw(cjiv(ciey(chex(cfdxf^(cedwe|.e{iw.eziv-(cgf_.dx.dvdw-3..-dw3..-33dv.-3..-3..-9."},
{"AU-NSW-WESTERN", "New South Wales Western Division", 65, 2000, 2050, 66, "("},
{"AU-NT", "Northern Territory", 65, 2000, 2050, 65,
 "(a^a`hdhm(hchl(hbhk(hahj(h_hhlvly-h^hdhghm.a^a`.-(h`hilwly.ly.a`lv-a^j^3ecjd.ebjc.eajbly-a^fjj`lv3dmfij_.a^d^fh.dre"
 "cfg-dieafehihk(dafkh_jajzlw.dn.dfdm-dr3ebff3eafelw9fkjalv-df3d^..-9..-3..-3..-3..-3."},
{"AU-QLD", "Queensland", 65, 2000, 2050, 65, "(hm(hl(hk(hj(hh(hg..-(hi..-3..-3..)(jz..,339-3..-3..-3..-3..-3..-3."},
{"AU-SA", "South Australia", 65, 2000, 2050, 68,
 "(e^elhdj_(ederhcj^(eceqhbjd(ebephajc(dve`enh_jalw(e_emh^j`lv.a^cjel.cier-cgep(cfeah`jb.ceen.ckem-a^3cheq.aw.-lv3a^3"
 ".-aw3lv.a^.-939dwlw-3..-9..-3.dvdw.-3..-3..-9."},
{"AU-TAS", "Tasmania", 65, 2000, 2050, 63,
 "(ccfi(cidnfh(awaychd_fg(awaxcgdsff(cedjfklvlwlxly(a^a`ckczfjlvlx.a^a_cccjdo.dgdn-axaycvds(cfdkfelwly.dcdjlv.czlv-a^"
 "a_dg3d_3ds.dk-a^a`3do3dg.-awax3dc3.-away33.cy-a_a`dm3d^3dr.dj-3dn3df9cv-axay3db99dgDd^39dc9czDdn33DdkDdb3do3"},
{"AU-VIC", "Victoria", 65, 2000, 2050, 69,
 "(cjdse^(cidked(awaychc{ec(awaxcgeb(cedvdwe`(cke_lvlx.ds.dk-axay(cfeak`ly.k_lvlw.k^lx-j^kc(chjdkb(cgjcka.eaj_jbly-cx"
 "fji{j`3fiizj_kd.fhiy.ecfgix-eafej_jt9fkiujak_.cxiti{lv.-3ebffiw.ivjt.-3..-3..-3.dvdw.-3..-3..-9."},
{"AU-WA", "Western Australia", 65, 2000, 2050, 63,
 "(a`ccfbiv(cbfaiu(awaycaf`i{(awaxc`f_iz(c^dwfdixlxly(a`cdfciwlx.a_a`.-axay(c_dxf^iyly..dwiwjy-a_iuj^33.3a`33.-awax39"
 "dn.df(cac|f`it3dq3db.cyDdm3d^3dr9dj-339cvDdj39dwJdg3a_3DdcDcz3a`33DdkDdbDdo3"},
{"AW", "Aruba", 65, 2000, 2050, 0,
 "(acavckcodzf^fihliek^le)dzd{euf^fafi)efeqeufa)efeqezff*efe|)e^e_ebemeqe|.evf^fbfi+eneqeye|)eieney)eierf^1ejfa.ebemf"
 "_fj-33dwd{1dxdzekfb3dxd{*ekfb)egerevfb)egere{fg*egf^3dxd{.ebemewfc*ejeoeuez3dxd{33)ecekenev333.esezf_ff-331e`ev-3)e"
 "kevf`fk.epewe{fc33.elesewf_1edez3331etfk3)ekevexfd3"},
{"AX", "Aland Islands", 65, 2000, 2050, 63,
 "(acawdtdve^f^fffhftfukalclu)dldteuf^f`fhfsfuk`ka)c|dlefepeuf`frftk_k`)c|dqefepezfefqfsk^k_)dhdqeqeze{fefqfrfvfwk^kc"
 ")cxdhebeleqe{fufwkbkc.dmdtevf^fafh.dedleneuexf`-ctdqehezfe)ctdiehere|fpfrj|k^.dadhejeqete{.cxdudvebelf_fi-33.dbdiek"
 "ereue|33.d^deegeneqex.c|drefepe{33.cxdnebelewfbis.dfdmeoeveyfa333.cydaecejemet333?ctdjehesf^-3is3.cvd^e`egejeq-3.cy"
 "dvecemf`fj.dgdnepewezfb33Jctdcehelev.czdbedekeneu333.dkdrete{f_33dodvexf`fcfj3"},
{"AZ", "Azerbaijan", 65, 2000, 2050, -1,
 "(a^aeaqcecmcqcrefeyflfwjolxl|)aecbcmlmlx)brcblalm)bhbrkvla)b^bhkkkv)asb^k`kk)a_a`aaagasezjojtjuk`)abagcsctcucwezjij"
 "jjljtjulqlrxzx{)abcgcvcxcyfmizi{j^jijjjllelflqlrozo{uxxzx{,a_ascfcsctcucvcwcxehiqirisjok`kxkyk{oz+a`abcvegfkfyifigj"
 "ijjjlkfklkmknlqlrriwjxzx{-agcsctcucveze{fxhzh{h|jtjukckdkekftx-abhphqhrjijjjljvjwkflqlr)cvfnhehfhphqhrjljmjvjwkhxyx"
 "{)aaaccgfmfngygzhehfjajbjcjdjljmkgkhxyxz.gngogqiqirisiuivkfkxkyk{-a`gcgdhzh{h|iiijkckdketx)a`cveze{fygcgdi^i_iaiiij"
 ")aacwdhezfmfofpfxfyhshti^i_ia.a`aafbfchehfhihjjljmlx-a`aceuevewexgngogqg|h^h`iuivq|.aacfcxegeiejekfygngogpgriuivkeo"
 "zqeqmsn3cde_e`gfggghgihzh{h|kcobtxwb.drdsdufzf{i^i_iakekgrurvwax{.aaabbdcvdgdifnhshtkekhkikjl{mdpcwmwtxyxz/azcvcxcy"
 "c{c|dhfcfdfffofpfxhshtkekgkhrr3c{exezgngogqiuivkekgoz)aacgcxc{egehemeneoexezfykg3bwbxbybzebeceefxfyi^i_iake3bkbldhd"
 "udvfmfofphshtke)a`babbbkblcvdjdkdldmdudvfnkh-auavaxcfcgcxc{d_d`ehexezfmkh-aaakalcfcgczc{emeneo9a`abacchcickgcgdiiij"
 "keltlulw9c^c_fxfyi^i_iakelilj.bkblbobpbqdudvl^l_l`la-auavaxbdbed_d`kpkq3awaxcxc{exezkhki.aaakalamanaoapczc{jzj{k^.c"
 "hcickjpjqltlulx3aabkbldudvjdjejflkllln3babbdjdkdldmiwixlalb.bdbeilimkpkqktkukv.awaxiaibidkhkjDgcgdhuhviiijj|k^ke3c^"
 "c_hkhljrjsjtjulilj9bkbldudvh`hahcjgjh.gugviwixi{j^lalb3awaxgigjgkipiqiriskhki9aaakalczc{g^g_ieifOfqfrhyh|kckdtx"},
{"BA", "Bosnia and Herzegovina", 65, 2000, 2050, 63,
 "(a_adaeawcmdrdvdye^e_lwlx)aecccmdrdylnlx)btcccze`lcln*biccdodvkwln+b_cckkln)arb_cvdzkakk*agb_dkdrjukkl|+b_jjkklq)cr"
 "dvj_jjlflq*dgdnirjjkylq+igjjknlq)dvh|igkdkn*dcdjhpigjwkn3bthejllc,gyigjakn)d`dggogyiuja3argdijka+fwgyi_ja)c{dcflfwh"
 "si_*dpdwfafwhhi_3eug|irky,d_d{ejfwgqi_-dldsfwgfi_is9agddfyjul|3dgfmhejl/dcfcflhs3cqexgoiu*cfcwc{d{emfc+bwc{ebfc,bkd"
 "cdufc3badjfahh+aubwd_eb-akcfcsem3chgfislt+auc^d_li)boc^ctdxl^li*bdc^dhdokpli+awc^keli)amawjzke)abamdedljpjzlw7eafcj"
 "dlk+amiwjzla)dadhiliwktla*cxiaiwkila3chhuj|lt,hkiwjrla3boh`jgl^*didpguhki{jr+gihkipjr)dmdtg^giieip3abfqhyjplw"},
{"BA-BIH", "Federacija Bosne i Hercegovine", 65, 2000, 2050, 77,
 "(acafc^cndrdtd{efkvluly(acc^cddlefkvlolu)bucdczc|dlebecldlo*bjcddldodqdxdykxlo+b`cddhdlkllo)asb`cvcxdhe`kbkl*a`ahb`"
 "dhdkdmdtdujvkl+b`dedhjkkllr-bjcrctdodqj`kxlg*dedgdidpdqisjkkzlr+dadeihjkkolr)dadue`i^ihkeko-a`dcdldmhqjkjxlr3buhfjm"
 "ld,dadqgzihjbko)d`dbdidjdqgpgzivjb3asgeikkb+a`dmdqfxgzi`jb3c{d^dffmhtjklr-dpdqdrdydzfbgzhijb3evh^iskz3d_e`ekgrihko3"
 "dldndvggi^ke.dddfdndsfxfzi`3dhfnhfjm3c|fdgzjb3creygpiv8cgcwcydueni^ke3a`bxecfxi`3bldvfmht3bbdkfbhi-avcrdbdiey-alcgc"
 "ten3a`cigg9c^c_dfdmfxi`lj+albpcvcwcydzd{e`l_-avbed`dhdqdrkq.avaxd`dbdjkf)anaxdbdvj{kfHdgdndoe`jkjqlrlx4a`bxc{d^dmed"
 "jell+andrdvixj{lb3avd`dadcdkimkuCcvczeageibikkj>gghvk^3c^c_hljslj3bphajhl_.didkdsgvixj^lb3axgjiqkf3andmdodwg_ifj{3f"
 "rhzjqlx"},
{"BA-BRC", "Brcko distrikt", 65, 2000, 2050, 77,
 "(a`ce)a`ae)ae))e`)a`lw..-)cf...-).-a`-3--33.....---)-3..-3.)a`.-).D-3--39"},
{"BA-SRP", "Republika Srpska", 65, 2000, 2050, 78,
 "(a`akc^krkv)a`)))e`)a`.,))...,)).-+)))-)+)))-*)))ak9.c^,))-D4,)).-+))-3"},
{"BB", "Barbados", 65, 2000, 2050, 10,
 "(ardyg`h^k^k{)ase^edg_g`*dze^ecg^g`+e^ebg`gdl^,e^e`g`gbh`ly-e^g`gah^h_lf.g`helh.g_hdlf-bpcogdhbk`lf*aseaedhahdk_ly."
 "gbh`lf.gah_-aslflg3g^hclf.bpco.-3lflh3cs.-3aaab..apg|lh-as3.93lh>lg3.-3..-3..-as3..-33.-3."},
{"BD", "Bangladesh", 96, 2000, 2050, -1,
 "(abadafagahbrcncocpcwdkdme^flhlkilmlslulvlylzl{(brcccdcecncwdbdke^fbhlk^ljlklmlnlolplv(brbtbubvcncvcwdke^evhljskzl`"
 "lcldlelmlv(bibjbkbrckcncwdke^ekhljikrkskwkxkylmlv(b_b`babrc_cncwdke^e_hli{khkiklkmknlmlv(asataubqbrcncwdkdse^hliqjy"
 "j|kakbkclmlv(ahaiajbgbrcncwdhdke^hlifjqjrjujvjwlmlv(a^a_a`a{brcncwd^dke^hlhzjgjijkjljmlmlrlsltlv(aqbrcncrcwdke^hlhn"
 "iwiyj_j`jalflglhlmlv(aebrcgcncwdke^hdhlioirisitkykzk{lmlvly(brbxcncwdke^gyhli`idihiiijknkokplmlnlv(bmbrcncwdke^gnhl"
 "hwhyh|i^i_kdkekflclmlv(bbbrcncwdke^gchlhmhnhqhrhsjxjyjzkvlmlv(avbrcncwdke^fvh_hbhfhghhhljmjnjokklmlv(akbrcncwdke^fk"
 "gvgzg{g|hljbjcjdkalmlv(aabrcncwdke^f`ggglgogpgqhliuiviwjulmlulv.bxetg^g`gdgegfgyi`idihikjiknkokpliln(brcncwdke^eift"
 "fwfxfyhli_i`iaj^l^lmlv(brcncwdke^e_fefifmfnfohlhshthuirkrlmlv(brcncwdkdre^e|f_fbfcfdhihjhkhligkglmlv(brcncwdfdke^er"
 "esevewexh^h_h`hlh{j{lmlv(brcncwczdke^edegekelemgrgsgthlhpjplmlv(brcncpcwdkdze^e`eaebggghgihfhljflmlv1akcedpdrdsdtdu"
 "fkfzf{g^gvg{g|iyjbjcjdka.adbwdbdddgdhdie_fefifmfpgnhbhchdhshthuimirkr(blbrcwcyc|d^d_dke^fdfeffgchbiclmlv(babrcncqcr"
 "csctcwdke^eyeze{fwhbhwkdlmlv(aubrcbcdcgchcicwdke^eneoepfmhbhlkdlmlv(ajbrbubvbxbybzcwdke^ecedeefahahbkdlmlv(a^bfbibl"
 "bmbnbrcwdkdvdwdxe^eugvhbkdlmlslv(b^bbbcbdbrcwdkdldme^ejgkhbkdlhlmlv(anasavawaxbrcwd`dadbdke^e`g`hbkdl^lmlv(afahalam"
 "anbrctcucvcwdkdre^frhbkdkplmlvl|(a`aaabbrcicjckcwdhdke^fghbkdkelmlqlulvlw(brc_c`cacwc|dke^e|hbjykdlelfljlklllmlv(bp"
 "bqbrcrcwdke^erhbjnkdkyk{l_l`lalmlv(bebfbgbrcfcwdke^efhbjckdkkkmkqkrkslmlv(axayazbrbwcwdkdze^hbiwkckdkfkgkhlmlv(anao"
 "apblbrcwdkdoe^hbiljsjxj{j|k^kdlmlv1acadaeb^bcbddddldmejgkibjkjmjqjrjslhlxlylz(avbrcwdke^hbhujajbjejfjgkdlllmlnlv(ak"
 "brcmcwdke^hbhjiqiuixiyizkdlblcldlmlv1aaabcbcicjckdhfgh_iiijiminiokekukvkwlqlw(brbtcwdke^gthbhyi_ibicidkdkjkkklljlml"
 "v(bibrcwdke^ghhbhphshvhwhxk^k_k`kdl^lmlv(a|brcwdke^g^hbhhhlhmhnjsjtjukdkqlmlv1aqaxayazbwdzfqgxh^hahciwjhjijjkckfkh)"
 "afaqfgfqgpgrgvgwh^hahcj^j_j`jhjijjj{kgl{:b^bbbcbddldmejezgfgggjgliqirisjplhlp1aveofvfzg_g`gahuifigihjajbjfjglellln("
 "brcwdke^edfnfofrfsfthbhzh{h|ixkdkxlmlv"},
{"BE", "Belgium", 65, 2000, 2050, 53,
 "(acdtfhfsgrjwkhlelw)dldtf`fhfkfs)c|dlepe{f`fk)c|dqepe{fefp*c|dhepfg)cxdhelewe{fg)cxdmelewfafl)dedmexfafdfl)ctdeehes"
 "exfd1didte|fs1dadletfk)daduetf`fift-331dbdmeufl331d^dieqfh)d^dreqe|fffq33)dadnetf`fbfm1dfdqeyfp3337cydeemfd333<djdu"
 "f^ft-331cvdbejfa-3)dbdveufafjfu1dgdrezfq331dcdnevfm1czdfenfe3331dkdvf_fu3)dbdoeufafcfn3"},
{"BE-FLEMISH", "Flemish", 65, 2000, 2050, 83, "("},
{"BE-FRENCH", "French", 65, 2000, 2050, 83, "("},
{"BE-GERMAN", "German", 65, 2000, 2050, 83, "("},
{"BF", "Burkina Faso", 65, 2000, 2050, 77,
 "(a_a`adcedye_f^fkhbhlk^lh)cbccdjdyeuf^fafkhclmln*bsbtdye`efeuf^fklblc+bhbidvdyejezf^fkkvkw,b^b_dfdyeqf^fkhm-drdydze"
 "_ebf^fkk`kalilw.a_dgdrdyevf^fkjtju/c|dcdyenf^fkhc0cqdvdyf^fkj^j_lelf1cfdndyerf^fkiqirk_kxky.aab^b_bwd_dfejeqkmkn.bl"
 "drdsdzebf_h{h|k`kakckd-a_bac|dcdj3aubsbteulblc)akaudoe`efezgygzjajb*aucfdge`efekk_lu3aadrj|k`ka3dgdkdrjtjuj|l^3c|eg"
 "enhrhsj|kr*a_dkdweve{kgl^3iqirjzj|kxky*aadwd{e{hmjpkg.aadsdzebewjf.eoevixl^3auilj|)doe`efeziail3hvj|lu.echkjp3a_h`l"
 "^3guhrhskr3gjkg)dhdwese{g_gj-aafqhk3a_ffjf3dddke{ix3dxefeqhcil-dhdoeeg_3d`dgdyhv9dndtd{f`jp2dle_egepguhcli3a_cvdcea"
 "gu3cldpdwgj3caelesg_.bsd`dyedek>aabhjfj|3a{e{3apeq.aeclete{lz3dylo3dnexf`ld3dckwlw"},
{"BG", "Bulgaria", 65, 2000, 2050, -1,
 "(a^c`d{e^eceuicislulvlw)dldmd{*d{eb)dxdyeb*d_dhdiebedql+cae_ebetibitoiqyugun,a_dtduebmy/a_dedfevidl|prr_ulxl-e_ebl|"
 "qgqnxq/a_c_dpdqeairl|mgokqmq{uwxp.d`dadbdhdil|xh.dsdtdudve_oiopu`ug-dedfdjdkdldmmrqpr_uluz3e_e`ealtl|qoxkxr4dodpdqd"
 "re_l|qgq|xj3a_c_d_dgdjedirl|muorqluixi3dzd{qkqy8a_dkdneelx8cbdcdddedfebediu8cadwdzit:dndodpdqebevidly=e_e`ealxly)a`"
 "dsdtdudvd{e`ea.>cae`eait3e_ebewieqgq|xj.a_dgdhdidjdndodpdq.-a_a`33Cd_djdkedewieql-3-a_cbdcdgedeeiulxHcbdzd{ediu3l|9"
 "d`dadbdcdndodpdq-a`dsdwe_e`3dkdoe_eelyNa_cbeaedeeiu-cadodsewieit33d{evidlx3a`33.333"},
{"BH", "Bahrain", 96, 2000, 2050, 8,
 "(cldkdle^jul_l`lmln(cad`dae^jkl_l`*brclctcudkdljaju)bgbrcicjctcuiuja(a|bzc^iil_l`lmln*aqbgbobpcicji^iu)afaqbebfbobp"
 "hri^l{*aqayazbobphgi^lp)aoapayazg{hgldlp)acadaoapgqg{kwldlwlx*aoapgfg{klldll)fzgfkbkllalbll*fngfjvklktkull+fcgfjkki"
 "kjklll,ewgfj`k_k`klll-emgfisjsjtklk{ll)eaemigisjgjhjsjt*dtemh|irizi{jsjtk{:cldlhuipiqjukokqk{4ayazf`ifigl^lp4aoapes"
 "ethqhthzh{l^ld*eheif`gphfhghihohpifigjojr+d{e^ekelemf`gehehfhgifig,dqf`fxgpgrgygzhgifigixiz6dedfflgfgmgnklll.f`fbfw"
 "fxgbgchgiaibifigl`4cpflfmfvfwhvhyj`k_k`+dedfelfkgmgn)eaelf_f`fkfl)dteaesetf_f`)didteheieset)d^die_ehei)crd^dpdqe_*c"
 "gd^dfdge_+byczc{d^e_(bncpcqe^lmln-bccdced^e_.avbubvd^e_/albjbkd^e_0aab`bad^e_lv1ataud^e_ljlm2aiajd^e_)a_aiajkslslt*"
 "aiajkhl`lhli+aiajj{kzk{,aiajjqkokp-aiajjfkekf.aiajizjyjz/aiajiojnjo0aiajidjcjd1aiajhxiviw"},
{"BI", "Burundi", 65, 2000, 2050, 87,
 "(a`bbcedcdufkg^hbjjjrlh)dmdufafkg_hcjsln*d^dueufkjk+dddrduejfk,b_didufkkl*cyddejli.bcdgdndufk.c|dfdmfajjln-cqcudrej"
 "1cfdjdufkir2aabwdbdufk.blcydrdvkd-babcc|hqjj3aueu3akejjc.dcdjirlu3aadrj|3dgj|l^3c|d_dfjjj|kr.aud^dshij|kg3evirjzj|3"
 "bwjpj|.aacydofejf9dnfeixj|3aufefnilj|>c|ejfeffiaj|3fehvj|lu.czdbenfehkjp3bcfeh`l^3fegukr3fegjhikg.c|dkdrg_ia,czdnfq"
 "h`3a`ffjf3e{ix.bpcwd_eqgu-eeg_3dyhvkf2aadwh`5cfdhhvli3bccvguje3clgj.cadddkeeku9bsc{dchv>aabhjfj|3a{e{jr3apbpeq.aecl"
 "dldslz>gjhvlo3dndpdwg^ld3dchzkw"},
{"BJ", "Benin", 65, 2000, 2050, 87,
 "(a`agcefih^hblh)fihc)eqhc)eqff)e|ffhm*e_emfflilw+a_agfbff.ey-eiff)eif^k_.aaeue|.emfj-a_33ajakgygzjajb.a`cfevf^gngoi"
 "tiultlu3aagcgdihijj|lh3agfvfwi^i_j|k{l^9erj|kqkr.eqfgj|kfkg3cfj|3jojpj|3e_fcfjjejfj|2a_eqezj|3j|>afj|.aeafagevf^9ad"
 "aeageneuj|>a_ajakj|3agahaikqkr.aheqfg.f_ff-aaadaf-e_fbfclilw3agaiaj.eker-afah33enfk.e{fclw.erezhc33ewf_.eoev3aaadae"
 "ajakj|33.f`fg3aeag3fdfk3lw"},
{"BL", "Saint Barthelemy", 65, 2008, 2050, 53,
 "(a^acdue^f^fifshljwk^lelvlw)dmdueuf^fafifkfs)d^dmefeqeue{fafk)d^drefeqeze{fffp*d^diefe{e|fg)cydiebemeqewe|fg)cydneb"
 "emevewfbfl)dfdneneveyfbfdfl(aceeesgkjwkhlelw)esfh)f`fh)f`ft)fdftjf)e{fd)e{fp)fafp)ewfa)ewfl)e|fl)e|fq3jf3jf)f`fm)fe"
 "fm333)exfa333)fifq-33)eufe-3)fafu)fffu33)fbfq)eyfb333)eufj3)fafn3"},
{"BM", "Bermuda", 65, 2000, 2050, 63,
 "(a`awdudveufih`haiakhkj(awdmdveufhh_h`i`khki)d^dmfgfhh^h`i_i`ki)d^drewfgfmg|h_i^i_(awdidveufkgzg{ickhlxly)a`cydifjf"
 "kgyg{ibicly.a_a`dndu.dfdmfb-cudrjj-didjevfkflgzg|icidlx.dbdifkfr.cyfjfq-a_fbfhfo3fgfn3.dcdj-a`cy3fifp.a_d_dfeuev.d^"
 "dska3euevez3eueyjo3doeuexis.dgdneeeuew33eteuew3eseuev.czdbjo3a_a`euew33ka.dkdr-3is3ee.cwd_-3.czdw.dhdo3a_3.dddk.c{d"
 "c3a`33.dlds33dpdw3"},
{"BN", "Brunei", 33, 2000, 2050, 8,
 "(afagbbbtclcme|fkflgljujvkxl_l`ljlvlylz(aubtbucacbcde|glgmjkjlknl_lv(bibrbsbubvcmeueve|f^gljbkcksktl_l`lblflv(b^bgb"
 "hbjbtbuejeke|gljxkikxl_l`lv)asa|b`bgbhbjbrbse^e_e`ejekifijjmjxk^kikx(aqatbfbte|glgmjbjrjsk`kdl_l`lvlw(a_afagaiaza{b"
 "tdgdhe|gliuivjgjtl_l`lvl{l|.aubobpcacbcdhghhijizjkjlknl`lplrls(bdbte|gli^ioj`l_l`ldlflglv(awbte|f^glhsidkwkzl_l`lpl"
 "vlw(a_bkblbtbxe|gfggglhhhxhyiiijklknkol_l`lv*awb`f^gmh^hnhsi^idkbkekxkykzlp+a_atawbabbbcf^fogmgrhcidjvjykwkzlplw,aw"
 "bgbhgggwgxhihsidjkjmjnkakbkwkzlplw.ajaka|b^bdbuewexfzf{gmi^iojaldlflg.awbpfogagqgrhsidisitivkwkzk{lpltlu0a_bdbeeaeb"
 "fcfsgfgmi^igihijiok{ldlflglhlilw(a_aybtdtduexe|fifyglh|i`itjbk{l^l`lv9aubmbncacbcdenf_fofphrhthujkjlknkokqk{l`3bbbd"
 "d`ecesf^f`fafdfehghjh|i_ioj`l^ldlflg3avawbucsctdudvegehesetexg{h_hqhshtidkwkzl^lp(a_bibjbtchdjdzeheiene|glgpgrgshgh"
 "ijpjrl^l_l`lv5awb^byd`dadpd{e^ekelemf^geggghgmhsidkwkzl^lp.asatayboctdedqdrdtdvexfifxf{gpgrh|i`itiyizjbk{l_7awbebgb"
 "ucicydedfdjflfmfogehsidilimkwkzlplw(axazbtbuc_c`coc{d_e|fbfcfefyglicl^l_lv9anawbnbpcdcpcqctcueweyezflfnhshvhyidkwkz"
 "lp:a_acawbcbebucfcicjelemeof^fdhkhlhmhsidkwkzlplx;ayazbjbkbwbzc^eaedevewexf^h`hahbhsidkwkzlklplwBambgbhbkbnbpdtdudw"
 "ejelgmjxkikxla=acadasawb`bddidje`eahsidktkwkzlpFahataxaycacbcdd^d_dagmjkjlkjknl`lm(a`anbhbtcrctcudhdie|fqfrglk^l_l`"
 "lalqlvDa_abaqata|bfcgchcjd_fffgfhjbk`kdkulglvlxlyAa_awbpbqbyc_c`crcsf^hsidjgkjkwlplw(bebnbobqbtbuciere|glgmi{j^k_k`"
 "kokplalvDaybcbybzc^eeefegi^j`jrkcksldlflgDavayblbnhsidiejgjwkekhkwkzlpBalanaoatfogmgrhchshzh{i{jmjvjyjzk^k_(aaabada"
 "ubte|glgmhoiqjcjsl_l`lyDalamatbabbbcbibjcwfogrhsieiujdjgjvjyljlklmHabawb^b_cmgwgxhshyidijikiwizi{j^kwkzlblclpluQasa"
 "ucdhnhoi_iliojkjlknkskvl`llJawbgbugbgchdhehshthuiaiekhkjkkkwkzl`lpKa_awa{bhbibjf^fufvgmgwhhhshuhxhzidj{j|k_kwkzlpPa"
 "_aqata{a|bfbnbofjgnh^jbjqjrjtk`kdkhlwJa_apaqatbabbbuf`fafogcgdgrgsgth`hdhsjfjgjijvjyNaeafetfvghgxhsidizj^j_jqjrkwkz"
 "lplwl{OawbkblbuehfjfzgigmhsidioiqirjgkwkzQa_b_bdd{e^f_fofpg^gagbgci^idifigioiyizj`lelflgOataub`dqesetfdfqfth^hnhxh{"
 "i^inioipkbke"},
{"BO", "Bolivia", 65, 2000, 2050, 25,
 "(aabacccef^fshchdiniokh)bbbwccevfkfshdioki)bbbhbwe{fkki)bhc`daewe{f_fp*abbhbtdadbe{fg*bdc`f_fp)bdbxewflhdio.bpbwdaf"
 "dfk+babdesf_-cfdbfgfhfrfs-asbdbldbewf`fr)blcdcedbevf^f`ftlw)a_aaatbqcdced{fdftkilw3aaasdaevf^fr)bhc`e_e{fpk`*bhbmcf"
 "e{fafs+bebhewe{lw3a_aaasatevf^frht-bbbhbie{e|lul|.bhctdbe{fqim)b`dbfhfqfsimiojn)b`bbcsf`fhfsiok^ki.becdcte_ewfmjn.b"
 "xctcud`feflhtiojnk`-e{fqjn+b`cdfmfpkg.a_b`fafh.exf`-a_atfefl3bbbicfctd{jn3jn.fifp-a_bb33.cteue|-b`33ceexfu.fffm3a_a"
 "t33dafbfi.eyfa3bb33.fjfq3a_b`>exfn3"},
{"BO-B", "El Beni", 65, 2000, 2050, 95, "(ko"},
{"BO-C", "Cochabamba", 65, 2000, 2050, 95, "(ik"},
{"BO-H", "Chuquisaca", 65, 2000, 2050, 95, "(ev"},
{"BO-L", "La Paz", 65, 2000, 2050, 95, "(gm"},
{"BO-N", "Pando", 65, 2000, 2050, 95, "(jh"},
{"BO-O", "Oruro", 65, 2000, 2050, 95,
 "(c`(bt(be(by(bq(ba(bu(bm(b^-(bi(ca(bn33(bj(bb3(bf(c^(br3(bv3.333.-33(bc-3(b_(bs3(cb(bo(bg3(bk3(bw333.-3"},
{"BO-P", "Potosi", 65, 2000, 2050, 95, "(kg"},
{"BO-S", "Santa Cruz", 65, 2000, 2050, 95, "(iu"},
{"BO-T", "Tarija", 65, 2000, 2050, 95, "(dl)))))))))))))))))))))(*)))))))))3*)))))))))3*"},
{"BQ", "Bonaire Sint Eustatius and Saba", 65, 2011, 2050, 63,
 "(a^awdrdudvlvlw)djdmdrdu)czd^djdm+dodu)dfdidodr)cvcydfdi)cvcydkdn+dcdi)crcudcdf0dgdm)d_dbdgdj(awdud{e^f_fi)dedudven"
 "exf_fi)c|deefenepex(awdqdvdwe^ezfe(awdbdvdxe^ekeu)cxdbebekeleu)cxdmebelevfa)d^dmegeqevfa)d^dregeqe{ff)didrere{e|ff)"
 "dadiejerete|)dadnejetewfbis*dadfejeoetey3dxd{33)cydbecekemeu333.djdqesezf^fe-3is36cvdae`et-3(awdxe^f`fj7c|dgefez33."
 "dcdjelesevf^*czdredene{ff333Bdadkejf_3)dbdoekeuexfc3"},
{"BQ-BON", "Bonaire", 65, 2011, 2050, 105, "()))))))))))ic)))))))))d{)))))e_*"},
{"BQ-SAB", "Saba", 65, 2011, 2050, 105,
 "()))))))))))gvl_*g{ld+gzlc,gylb-gxla-/g|l^..-3gwl`..-3..-3..-3..-3..-3..-3..-3."},
{"BQ-STA", "Sint Eustatius", 65, 2011, 2050, 105, "()))))))))))km)))))))))))g^"},
{"BR", "Brazil", 65, 2000, 2050, -1,
 "(a^dre^idjik_kllv)dj*cz+do,df-cv.dk/dc0cr1dg2d_3ds-337d`33:c{;dp33>dl?dd3kq3kq3kq)cwd`3kq3kq3kq)dhdp-3kq3kq)ctdd-3)"
 "d`dt)dedt33)dadp)cxda333)ctdi3)d`dm3"},
{"BR-AC", "Acre", 65, 2000, 2050, 109,
 "(flkn))ce))ib)at))))knkq)kpkq)cechkokp3atcf2avic2au.--cfcgie.ataw.-atau3..-avaw3-kp.-33.-3..Hav3..D33.-33..kn3."},
{"BR-AL", "Alagoas", 65, 2000, 2050, 109, "(fufzimkq)))))))))))))k{)))))))))))kq"},
{"BR-AM", "Amazonas", 65, 2000, 2050, 111, "(fufzibimkq))))))))))kq)))k{"},
{"BR-AP", "Amapa", 65, 2000, 2050, 112, "(ibij)))cp)))))kq)+))gv"},
{"BR-BA", "Bahia", 65, 2000, 2050, 109, "(g_"},
{"BR-CE", "Ceara", 65, 2000, 2050, 109, "(cpcv))))hl)cv*)))))))))3*"},
{"BR-DF", "Distrito Federal", 65, 2000, 2050, 109, "(k{"},
{"BR-ES", "Espirito Santo", 65, 2000, 2050, 109,
 "())))))))))))))))))))dq*di+dv,dn-de.dy/dj0db1du2df3dz4-33,d_-3*e`+do33.dk/dc3333ds35dw3"},
{"BR-GO", "Goias", 65, 2000, 2050, 109, "(gwju"},
{"BR-MA", "Maranhao", 65, 2000, 2050, 109, "(gy"},
{"BR-MG", "Minas Gerais", 65, 2000, 2050, 109, "("},
{"BR-MS", "Mato Grosso do Sul", 65, 2000, 2050, 109, "(jh"},
{"BR-MT", "Mato Grosso", 65, 2000, 2050, 112, "(ib)))kq))))))0"},
{"BR-PA", "Para", 65, 2000, 2050, 109, "(hl"},
{"BR-PB", "Paraiba", 65, 2000, 2050, 109, "(hb"},
{"BR-PE", "Pernambuco", 65, 2000, 2050, 109, "())))))))c_*c^+cd,cc-ca.c`..-2cb*"},
{"BR-PI", "Piaui", 65, 2000, 2050, 109, "(jp"},
{"BR-PR", "Parana", 65, 2000, 2050, 109, "(lp)))))))))))))("},
{"BR-RJ", "Rio de Janeiro", 65, 2000, 2050, 122,
 "())kq*)))))dt)bu*bm+ce,br-bi.ca/bn0bf1by2bj3cb4bv36c^3.333<bz-33@bg33CbcDbw3GcfGbsHbk3Jbo33333.Qc_3"},
{"BR-RN", "Rio Grande do Norte", 65, 2000, 2050, 109, "(hd)))))))j`"},
{"BR-RO", "Rondonia", 65, 2000, 2050, 109, "(aa))fo"},
{"BR-RR", "Roraima", 65, 2000, 2050, 109, "(jb"},
{"BR-RS", "Rio Grande do Sul", 65, 2000, 2050, 109, "(iq"},
{"BR-SC", "Santa Catarina", 65, 2000, 2050, 109,
 "(kw(kv(l^(k{+hh(hkkx.hj.hi-hn(hmkz(hlky.-3hh..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"BR-SE", "Sergipe", 65, 2000, 2050, 109, "(ge"},
{"BR-SP", "Sao Paulo", 65, 2000, 2050, 109, "(gf"},
{"BR-SAO-PAULO-CAPITAL", "Sao Paulo Capital", 65, 2000, 2050, 122,
 "(avfsgf)fkfs)e{fk)e{fpkq*e{fg)ewfg)ewfl)fdfl)esfd)esfh)f`fh)f`ft-33kq)fafp33)e|fl)e|fq33)f`fm)fefm333)exfa333)fifq-"
 "33)eufe-3)fafu)fffu33)fbfq)eyfb333)eufj3)fafn3"},
{"BR-TO", "Tocantins", 65, 2000, 2050, 131, "(coie"},
{"BS", "Bahamas", 65, 2000, 2050, 81,
 "(a`ardye^f_ggh^jijjk{)a`asf^f_jjl|)asdzf^fdjkl|+f_fcl^*a_dzfafdgih`jhjk+a`dze_f`fdghh^h_.a`.-a`+a_f_fbjjly.a_.-asl|"
 "3ji.agji.a_agai-a`agahjgjijk3agjfjijj.agasjeji.ag-ai3aaabagahji.ahip.g|-as33.aaab333.-ahai3ip..-33.-as3..D33.D33"},
{"BT", "Bhutan", 65, 2007, 2050, -1,
 "()))))))a_aqbobpbrbsbtdwe_e|fvgojrk^khln)afaqbebfbobpdldwepe|fjfvgohbjfjrkp*aqaxbobpbvbwdweae|fdfvg_gogviyjrkf+amaq"
 "bkblbobpdtdwexe|frfvglgoitjnjrjz,abaqb`babobpdweie|flfvgggoh`iujcjrkn-aqaubobpdwe^e|fafvfzgogtisjrjukc.aiaqbhbibobp"
 "dqdweve|fofvgigojkjw.afa|bebfc_c`dlefepgdg|hbitj`jfkjkp+araubpbqdye^f_fafwfzgqgtjsjuk`kc0afagbebgdldmeperfjflgehbit"
 "jfjhkpkq)agaybfbgbxbydmeberffflg`gegxi{jhkgkq)anaybmbnbxbydvebezffftg`gmgxi{jpj|kg5a`acbbbcbrbsbtdke_fnghhaiujek^kh"
 "kpln3avaxbubweafbfdf{g_gugvitiyjwkdkf)akavbibjbubvdsewfbfqf{gkgujljwjxkd0a^a_a`a|c_caefehfjfkgdgfg|h^j`jbkjkl3asaud"
 "{e^fyfzgrgtisiukakc0agaibfbhdmdoeretflfmgeggjhjikqks0aya{bxc^ebedfffhg`gbgxgyi{j_kg;apaqfufvit;aeafbdbfdldmepeqhbhc"
 "iukpkq;bvbxg^g_itixiy;alamjmjn;aaabitiu;ataue^fafbfzf{isiujujv;aiajbhbjghgiitjrjvjw;eeeffifjg{g|;gpgqisitk_k`;dmdne"
 "resgegfitiukqkr;ayazbxbzfeffi{;fsftjp;a_a`itiuje;e`fbfcf{g^gugvitiujwkdke;bibkdrdsgjgkjl;a^a_a`b_egehgegfjb;dzd{f`f"
 "aitiuju;dodpfmfnitiujikskt;a{a|bybzecedfgfhgagbj_;bnbpe{e|jr;bcbefjgjitiujfNawaxeaebfdfegvgwiuiyNjn;h_h`jckmknNfafb"
 "isitjukbkc"},
{"BT-11", "Paro", 65, 2007, 2050, 139, "("},
{"BT-12", "Chhukha", 65, 2007, 2050, 139, "("},
{"BT-13", "Haa", 65, 2007, 2050, 139, "("},
{"BT-14", "Samtse", 65, 2007, 2050, 139, "("},
{"BT-15", "Thimphu", 65, 2007, 2050, 139,
 "()))))))inirisit*jbjgjh+iuizi{,ijinioip-j_jdje.iriviwix/igikilim0izjajb1ipitiuiv2jdjijj3iwj^j_4ilipiqir5jajfjg0iris"
 "iviy0igihikin8i{jajc3iqirix3ifigijim;iyj`ja;it;ji;iy;;33ikin;;ioipit;Ciuivj^;0j_jajf0isitiwiz3iiijimipKj^jbjcjd;iu;"
 "Ciwixj`;iminiqNjf3iyj^;;jc;"},
{"BT-21", "Tsirang", 65, 2007, 2050, 139, "("},
{"BT-22", "Dagana", 65, 2007, 2050, 139, "("},
{"BT-23", "Punakha", 65, 2007, 2050, 139, "("},
{"BT-24", "Wangdue Phodrang", 65, 2007, 2050, 139, "("},
{"BT-31", "Sarpang", 65, 2007, 2050, 139, "("},
{"BT-32", "Trongsa", 65, 2007, 2050, 139, "("},
{"BT-33", "Bumthang", 65, 2007, 2050, 139, "("},
{"BT-34", "Zhemgang", 65, 2007, 2050, 139, "("},
{"BT-41", "Trashigang", 65, 2007, 2050, 139, "("},
{"BT-42", "Monggar", 65, 2007, 2050, 139, "("},
{"BT-43", "Pema Gatshel", 65, 2007, 2050, 139, "("},
{"BT-44", "Lhuentse", 65, 2007, 2050, 139, "("},
{"BT-45", "Samdrup Jongkhar", 65, 2007, 2050, 139, "("},
{"BT-GA", "Gasa", 65, 2007, 2050, 139, "("},
{"BT-TY", "Trashi Yangtse", 65, 2007, 2050, 139, "("},
{"BV", "Bouvet Island", 65, 2000, 2050, -1, "("},
{"BW", "Botswana", 65, 2000, 2050, 63,
 "(a_a`awdsdve^f^g^gngoi{j^j_)a`dkdseuf^g_gmgo)c{dkefeug_glgnj_)c{dpefezglgmgrgs)dgdpeqezgpgqgrgslx)a`cwdge_ebeqgogq."
 "dldsevf^.dddkeneu-csdpez)csdhergqgs.d`dgejeq.cwdtdvebf_-a`33.dadheker3a`33c|ddegen.c{dqefe{g_3ly3e`9cwdmebewis.dedl"
 "eoev3j{j|3iz3elly.cxd`ecej333g_?csdies-3is3.cuc|e`eg-3el.cxduecf`.dfdmepew3a`3Jcsdbel.cydaedek3a`33.djdqete{33dndue"
 "xf`3"},
{"BY", "Belarus", 65, 2000, 2050, -1,
 "(a^adcedtd{e^eeefg`kckdlvqjwh)a_cfdldueeg_kclul|mqo`prpyqjsdwhxsxz*a_c|dtd{ebeeegekkckembqjqowhwm+acdqdtdxd{ebeceek"
 "cmaq`qjwh)a_abdhdpdxebecmamgmnm|pnq`-cdcxdtd{eeegkcoiqjwh.a_dmd{e_mrqcqjwawhx{.dedldmdndtdumqo`onpkprpyqb-a_acctdqg"
 "alwmamiryxq,a_cdcxdidpdxdyegmgoipv-aecdcxdadidjmtoipnql.cxdue_e`egqk3a_ded{mqo`ohprr{sd3kewm3a_dxdzd{ebecgalwmhsixq"
 ".dbdpdqdrdxdy3aemmoboi3dtdudve_pzx{3d^mqo`onpyqb6cdcxdrdyecedeeegkeoiqaqhwm3acmamgpapv-a_cdcxdae_ehobql3a_dn.dfmrqc"
 "qjwawh>egejmb3dyd{mapwq`3mg.aecydammqeql)cydmdve_egehqe)d^dedmdndv*dmdrdvdyed+djdmdsdv-egqe,d^dedue`+dfdjdods)cvdfd"
 "odzee-dqdsdz+dbdfdkdo2dmea.dgdudwe`3dednecel3dyd{ed3dc2czdnduei333.dk33do3"},
{"BZ", "Belize", 65, 2000, 2050, 63,
 "(awccdsdve^esihirjfkq(awcidkdve^erigirjlkp)cfcic{dkerexjijl)cfcgc{dpeuexirisjijj)cecgdgdpirisjhjjlwlx+cdcfcwc{e^e_e"
 "texjgji.a^a_dlds.dddk-csdp/c{dhevex.d`dg.cwdtdv-a^a_33.dadh333c|dd.c{dq33alh_.alcwdmeth^is.amdedlesg|3alexgz3aleuha"
 "3alevh^.cxd`eu3a^a_alesg|3alerg{.c{dq.didp-3is3.cuc|-3.cxdu.dfdm3a^a_alam3.dbdi.cyda333.djdq33dndu3"},
{"CA", "Canada", 65, 2000, 2050, 122,
 "(a`e^g^iaidjik_kl)a`dri`ia)i_i`)i^i_kq)i^iclx*a`i^iblw+a_i^ia.kq-)i^id..-a_3kq..-a`33.-33.-3..-a_a`3..-33.-3..D3..D"
 "33.-33"},
{"CA-AB", "Alberta", 65, 2000, 2050, 164,
 "(bresjfkhkj(bperg_jekhki(boeqjkkh(bnepjjkh(bmeujhkh(bretjgkh.bqbr.-bnbo-eoeujhji.blbm.-bpbq33.-blbr33.-bmbn33.-bobp"
 "33.D33.D33.D33.D33.D33.D33"},
{"CA-BC", "Colombie-Britannique", 65, 2000, 2050, 165,
 "(brhdkj(bphcki(bohb(bnha(bmh_(brh^.bqbr.-bnbo-h_h`.blbm.-bpbq3bh3bg.bf-beblbr3bj3bi9bo3bm3bl3brip9bqi{j_-i{)hahb.i{"
 ".i{-9bqi{j^..-)h^h_..-3..-3..-3..-3."},
{"CA-MB", "Manitoba", 65, 2000, 2050, 165,
 "(brkhkj(bpg_khki(bokh)bnbo)bmbn-kj.bqbr.+br)))-bp*))))kj.+))).*i{))))j_kj3i{j^+)))..+)))-*)))3.+"},
{"CA-NB", "Nouveau-Brunswick", 65, 2000, 2050, 164,
 "(hdkh)hchd)hbhc)hahb)h_ha)h^h_..-)h`ha..-3..-3.bp.bo-bn3bl.brip.bq3bp3bn3bm.3br33.>bm3ip3.>bo33.Dbq33.Dbl33.D33"},
{"CA-NL", "Newfoundland and Labrador", 65, 2000, 2050, 164,
 "(g`khkj(g_khki(kh)))..+)))-*)))3.+)))ip.+)))-3+)))..+)))-*)))3.+"},
{"CA-NS", "Nouvelle-Ecosse", 65, 2000, 2050, 169,
 "(g`(g_()))..+)))-*))bm*bl3bq.bp-bo.bn-0br..g_-3..g`33..33..-3.Dbq-3..33..-3"},
{"CA-NT", "Territoires du Nord-Ouest", 65, 2000, 2050, 166,
 "()frg_)g_)))).*)))-*bh+bg,bf-be.bj.bi0bo1bn2bl3bripi{4bqj_5bp-7bm.-bqbr-g_j^3..-j_3..-3.-bpbq-3..33..-3"},
{"CA-NU", "Nunavut", 65, 2000, 2050, 171, "()fr)))))))))))))))))))gf"},
{"CA-ON", "Ontario", 65, 2000, 2050, 167, "(lw))))ly(+))-).,))--+))-).,)i{))ly)+j_,j^-)-*lw..--).--)--3.--)."},
{"CA-PE", "Ile-du-Prince-Edouard", 65, 2000, 2050, 170,
 "(g`(g_()))..+)bf*bl+br-bq-bo.bn/)33+)))i{)g`*)))-*g_+)))..+)))-*)))3.+"},
{"CA-QC", "Quebec", 65, 2000, 2050, 164,
 "(fujf)fvg_jejf*jfjk)epjjjk*eujhjk+etjgjk.es.er-/eojijk..-3eq..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"CA-SK", "Saskatchewan", 65, 2000, 2050, 166,
 "(g`kj(ki()))..bp+bo,bm-bl.br3bq-bh1bgbn.bf.be3bjbq3bi6)))ip9i{j_+i{)))-*j^ki+)))..+)))-*)))3.+"},
{"CA-YT", "Yukon", 65, 2000, 2050, 171,
 "(g`hdhrkj(frg_hchqki(frhbhp(frhaho(frh_hm(frh^hl.fr.-(frh`hn..-3..-9.fr.fr-fr3fr.fripi{.-3fr..-3..-9fr..-3..-3..-3."
 ".-3."},
{"CC", "Cocos Islands", 65, 2000, 2050, 87,
 "(agawcedcdrdve^f^fihbhlk^lhlw)a`agcwdjdreuf^fhfihcln*a`agayclczdedreff^fgfi+a`agaxcadddodrezf^fffi,a`agb_brbtdfdrdw"
 "e^e`eqf^fifkhmkllxly-agbgcvdre_ebf^fifjlilwlx.a`aga|dkdrevf^.ascwc|d_dbdjeneujjjlln-agaxaycacrdoez+a|dgdkdxerevfefi"
 "iqirk_kxk{loly.aab_brbtd_dfe^e`ejeqklld.bgcvdsdvebf_kdkwky3bccwdjeneuhqklln3clka3ajakcagygzjajbjcjvjx.a`abcfd`dcdge"
 "kergngoiqiritiujkkxk{loltlu3a`aabggcgdj`j|li3a|fui^i_isj|.bcc{egenhqihj|klkqkr*aydgdkdpeve{fafbfgfifuhiiskfkgkh3axc"
 "feviqirj|kxk{lo3ejfdfkj|ld9bgcvdle`ebewfcfjghisjejfjgj|7agaycreofcffj|)czdddeefeofmfnilim>cac{c|fdiaibj|.axd`dcdgek"
 "erev.cwd_ecenfdfkhm>a`a|byj|3ihkqkr9czdldpefe{glj|ka0axdheoesfcff-aaenfrhmDbgcvdlebewj|3fcfi.bpctc{e`egerl`-axay3aw"
 "kf9aod_dpdtdwf`fdfk.dcdedlepew3cwje3dlgl3dadddhelesku9btcxd`dcedek3a`aaj|3jt3bperl`.didpete{l{>axgjirDd_dmexfdfk3dc"
 "hzky"},
{"CD", "DR Congo", 1, 2000, 2050, -1,
 "(a^e^eqfuf{h^jkjxknkulv)epftjj*fzjwkmkt+)g|*d{lul|+.*)..-3(a^e^enf{h^lv)a`aaamanem)a`d{emlul|*a`em))fz*em+g|.al-dc)"
 "fzh_)dbfz3dch_*dbg|)alg|)al..-a`3dch_-)-33.-3..-al-).*em33"},
{"CF", "Central African Republic", 65, 2000, 2050, 92,
 "(a^czdue^f^fihjhlk^l^lv)dmdueuf^fafi)d^dmefeqeufa)d^drefeqezff*d^diefe|)cydiebemeqe|)cydnebemevfb)dfdneneveyfbf{(cz"
 "eef{gkhjkhl^))))jf)))goiu*gdij+fwi_,flhr-fahh.eug|/gq0e_gf1drfy2dgfm3c{fd4cqex5cfczem6bweb7bkdu8badj9aud_:akcscz;a_"
 "chlt<c^li=bo>bdkp?awke@amjzAabjplwBjdlkCiwlaDilktEiakiFhuj|GhkjrHh`jgIgui{JgiipKg^ieLfqhy"},
{"CG", "Congo", 65, 2000, 2050, 92,
 "(a^due^f^fgfihlk^lv)dmdueuf^fafi)d^dmefeqeufa)d^drefeqezff*d^diefe|)cydiebemeqe|)cydnebemevfb)dfdneneveyfb(eefggkkh"
 "))ky))jf)))))))fg*)))))))))3*)))))))))3*"},
{"CH", "Switzerland", 65, 2000, 2050, -1,
 "(a^f^h^lv)euf^)efeu)efez)eqez)ebeq)ebev)enev)e^en)e^er)ejer)ejf_-33)ekez33)egev)ege{33)ejew)eoew333)ecek333)ese{-33"
 ")e`eo-3)ekf`)epf`33)ele{)edel333)e`et3)ekex3"},
{"CH-AG", "Aargau", 65, 2000, 2050, 53,
 "(a_acdrh^jw)djdr)czdj)czdo)dfdo)cvdf)cvdk)dcdk)crdc)crdg)d_dg)d_ds-33)d`do33)c{dk)c{dp33)d_dl)dddl333)cwd`333)dhdp-"
 "33)ctdd-3)d`dt)dedt33)dadp)cxda333)ctdi3)d`dm3"},
{"CH-AI", "Appenzell Innerrhoden", 65, 2000, 2050, 183, "(a_e^lw)lw)))).*)e^++)))).***)+*)+*)+***)))).*)+*)))).***)+*"},
{"CH-AR", "Appenzell Ausserrhoden", 65, 2000, 2050, 184,
 "(fshlk^le)fkfs)e{fk)e{fp)fgfp)ewfg)ewfl)fdfl)esfd)esfh)f`fh)f`ft-33)fafp33)e|fl)e|fq33)f`fm)fefm333)exfa333)fifq-33"
 ")eufe-3)fafu)fffu33)fbfq)eyfb333)eufj3)fafn3"},
{"CH-BE", "Berne", 65, 2000, 2050, 185, "(a_lw)lw)))).*)+*)))).***)+*)+*)+***)))).*)+*)))).***)+*"},
{"CH-BL", "Basel-Landschaft", 65, 2000, 2050, 186, "(a_e^))))))))e^*"},
{"CH-BS", "Basel-Stadt", 65, 2000, 2050, 187, "("},
{"CH-FR", "Freiburg", 65, 2000, 2050, 182,
 "(dr(dj(cz(do(df(cv(dk(dc(cr(dg(d_(ds-33(d`33(c{(dp33(dl(dd333(cw333(dh-33(ct-3(dt(de33(da(cx333(di3(dm3"},
{"CH-GE", "Geneve", 65, 2000, 2050, 185,
 "(idl|)icidlw)ibic)ibih)ifih)ieif..-+idig..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"CH-GL", "Glarus", 65, 2000, 2050, 186,
 "(a_dck^)dbdc)dadb)d`da)d^d`)d^dd.)dcdi-)d_d`)d_de.-3.)d`df-39.33.)dddj-33?33..-33.-3.)d^dk-3)dadg?33..333"},
{"CH-GR", "Graubunden", 65, 2000, 2050, 181, "(e^fgh^hlk^lw))))))))e^*)ky)))))))))fg*)))))))))3*)))))))))3*"},
{"CH-JU", "Jura", 65, 2000, 2050, 183, "(ftlelw)))))))))))ft*"},
{"CH-LU", "Luzern", 65, 2000, 2050, 183, "(e^)))))))(*"},
{"CH-NE", "Neuchatel", 65, 2000, 2050, 136,
 "(avc^f^gfh^idjik_kl)dreuf^)efeu)efez)eqezkq)ebeqlw*a_eqev+eneq)en)er*ej+f_lw-a_-ef.ez/ek332eg3e{33.ebew.eoev333;ec3"
 "a_33?es-33Ce`-3Ff`.epew3a_3JelKed333Oet3Qex3"},
{"CH-NW", "Nidwalden", 65, 2000, 2050, 195, "(c^cpe^hlk^le)))))lw*a_+)e^*)..+))--+)))..+))))))))33+)))..+))--+)))."},
{"CH-OW", "Obwalden", 65, 2000, 2050, 196, "(cpiv"},
{"CH-SG", "Sankt Gallen", 65, 2000, 2050, 186, "(a_k^"},
{"CH-SH", "Schaffhausen", 65, 2000, 2050, 187, "("},
{"CH-SO", "Solothurn", 65, 2000, 2050, 189, "("},
{"CH-SZ", "Schwyz", 65, 2000, 2050, 194, "(a_accp"},
{"CH-STADT-ZURICH", "Stadt Zurich", 65, 2000, 2050, 187,
 "(a_ifig)ieig)idif(a_ijik(a_ihii)igii..-)iiik..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"CH-TG", "Thurgau", 65, 2000, 2050, 187, "(a_"},
{"CH-TI", "Ticino", 65, 2000, 2050, 53, "(cpfzh^jw"},
{"CH-UR", "Uri", 65, 2000, 2050, 184, "(accp"},
{"CH-VD", "Vaud", 65, 2000, 2050, 186,
 "(iolw)inio)imin)imis)iqis)ipiq..-)iris..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"CH-VS", "Valais", 65, 2000, 2050, 196,
 "(dr(dj(cz(do(df(cv(dk(dc(cr(dg(d_(ds-33(d`33(c{(dp33(dl(dd333(cw333(dh-33(ct-3(dt(de33(da(cx333(di3(dm3"},
{"CH-ZG", "Zug", 65, 2000, 2050, 196, "(cp"},
{"CH-ZH", "Zurich", 65, 2000, 2050, 187, "("},
{"CI", "Ivory Coast", 65, 2000, 2050, 91,
 "(aaagh^hdklldlt)aaldlilt)l_li)krl_)kgkr)e_hej{kg*agjqkg+jfkg)ixjf)inix)icinjz.hxj{lw+hqin)hahq)guha)gkgu-g_hxii*fsf"
 "wgk+fhgk)f^fhhi*eqevfh+effh3dye_hx*doef)bidcdofn*afcxc|do<aeafcmjq)adafcccm>ajakbtjq?ahaibhjq/aha|do.arcxc|)aearl{-"
 "a`bte_helplw-ahajbhle.bhbpkx.a|3cmkbkf3ccjw.a`jllplw.j`jele-it3ariiku9cmi^.e_hehrjwlw3hgle9bhg|3gq9argegj3fyjw3fnhz"
 "jllw"},
{"CK", "Cook Islands", 65, 2000, 2050, 63,
 "(a_a`aaawcjevfbflgqgrgtgugvhahehljwjxle)a`aafafbguhcjzlg)exf`fafngshbhcjyjzlflg*ewf_fafmhcjzlg)clewf_fdfmgwhfhmlxly"
 "-ckfbfcgugwlx.aa.-)ewf^f_fmgxhghnly.aa.(a_a`awfafchahcjw)a`f`fafcgbhbhcjy)f_f`gagbhbjxjy)f^f_g`gajxly,a`aafag^hclx-"
 "fafbfcgdhc.a`fcgc.--fcfdg^g_ly.a`is.-3..-aa3..-aa3is3.-33.-a`3..D33.-33"},
{"CL", "Chile", 65, 2000, 2050, 122,
 "(dserfpfwhliaidioipjfjik^k_klle)dkdrdsfhfpfwg_i`iajfjl)c{dkduexfhfzg_i`jijl)c{dpduexfmkq)dgdpfdfmfyfzinjhji*cwdpetf"
 "mfxfzjgji.dldrdsfifpiakq.dddkfhgmi`inkq-csdpfmgmj|)csdh.d`dgfdgmiqj|.cwdtetgmj|-k_,c{dhiq-dhdp)dadp-cwdt3a_dpfigmjx"
 ".c|dd.c{dq33friq.cwdmfrim.dedldpfr3fq3fq3fr.cxd`3a_dpfq3fq3fr-dadi-fqfr3fqfrim39cuc|fr-fqfr>fq3cxdu9dfdmim3a_>fq3db"
 "di)cydb33fqfr39djdq39cxdn.dfdm"},
{"CL-AI", "Aisen del General Carlos Ibanez del Campo", 65, 2000, 2050, 212, "("},
{"CL-AN", "Antofagasta", 65, 2000, 2050, 212, "("},
{"CL-AP", "Arica y Parinacota", 65, 2000, 2050, 212, "()))))))))))))fd"},
{"CL-AR", "La Araucania", 65, 2000, 2050, 212, "("},
{"CL-AT", "Atacama", 65, 2000, 2050, 212, "("},
{"CL-BI", "Biobio", 65, 2000, 2050, 212, "("},
{"CL-CO", "Coquimbo", 65, 2000, 2050, 212, "("},
{"CL-LI", "Libertador General Bernardo O'Higgins", 65, 2000, 2050, 212, "("},
{"CL-LL", "Los Lagos", 65, 2000, 2050, 212, "("},
{"CL-LR", "Los Rios", 65, 2000, 2050, 212, "("},
{"CL-MA", "Magallanes", 65, 2000, 2050, 212, "("},
{"CL-ML", "Maule", 65, 2000, 2050, 212, "("},
{"CL-NB", "Nuble", 65, 2000, 2050, 212, "())))))))))))))hq"},
{"CL-RM", "Region Metropolitana de Santiago", 65, 2000, 2050, 212, "("},
{"CL-TA", "Tarapaca", 65, 2000, 2050, 212, "("},
{"CL-VS", "Valparaiso", 65, 2000, 2050, 212, "("},
{"CM", "Cameroon", 65, 2000, 2050, 87,
 "(a`bhcedrdueqhbk^lh)bicbccdjdmdrduerhclmln*bsbtczd^drdulblc+bhbidoduejekkvkw,b^b_dfdidrdue_e`eqkl-cvcydrduk`kali.dg"
 "dhdkdndrdujtju/a_bidcdfdrduerhc0crcudrduj^j_lelf1dgdjdrduiqirk_kxky2aad_dbdrdukmkn3blbmdrdsdudvh{h|kckdli-a_babbbcb"
 "ihq3bsbtlblc6dodugygzjc*a`cfczd^d`dck_3aaj|k`kali)aacvcydkdn3a_c{d_dcdfj|*dkdndpdshikh+cfdgdjdkdnevk_3ekgpj|kmkn-dk"
 "dldndoe`jejfli.dddgdkdn3bifnimj|Ac{c|doduj|3a`j|3cvcwcyczen333hikh+dhdn-aaenfr3a`e`jejf3.bpctcwc{d_eq-3kf>cvcydtdw+"
 "dedklilx3bicwje30dadgku9btcxc{d`dc3a`aabhj|33bpeq*dddgdidll{>gj0aadmds3hzlx"},
{"CN", "China", 65, 2000, 2050, -1,
 "(a^a`bbbcbdbebfe^e_e`j^j_j`ja)a`auavawaza{bbbcbdbebfeaedjbmqmrpypzuzu{xzx{*a_bbbcbdbebfbibjbkblboecedjdnfngpxpyuyuz"
 "+a`b^b_b`babebfebecedjajcjdnenfpwpxuxuy+asatavaxayaza{ebecjcjdmnmomqmrpypzqeqfuzu{vfvgxzx{-bbbcbdbebgbhbkbleaebecjb"
 "jcjdnbncp{qevevfx|)a_aza{a|b^b_b`bfbgbhbkblecjdmyncpzqeu{vfx{.a_a`auavawaza{bobpbqbrbsbtl|mqmrnnnvx{0a`bbbfbhbidae`"
 "feffikilizi{jan_n`qauxuy(a^a_avawaxayaza{dadce^eyezj^j_j`jbjcjdjemamun^q|uxvg0a_a`bibmbnbpdbe_ecedfkflfmisitiujbjcn"
 "fngnqnrpxpyrirjupuvuwuyuzvf3b_b`babbbcbfdadbe`fciijbjcjdm{nip_vevfx|3a_a`asataxaza{d_d`dad{e_e`eaedfsfti{mqmzo|p^pz"
 "u{xzx{3bfbgbhbodadbdzd{e_e`ecedfgfhfiipiqmbmcnfngnmnnpdrerfusuyvi3a|bddbdde`ebecedf_iemwnfpwpxqauxvh(a^a_bobpbqbrbt"
 "budbdce^fqfsi`iaixj^j_j`jbjcjdmanlnyucvg3a`bebibkbldae`eaebecfffgilimnbnkp{qeriuox|0avawa|b^b_d`dceye{jajdjemamsmun"
 "^nap^qxq|uxu{vg3a_a`blbmbnbsbtdbdcd{e_e`eaedfoiunhnnnunvpepz;a`babfdbfdijjdn_n`pyqbuzvi3a_aua|b^b_eaebeyezfvfwmampm"
 "un^pwqfq|ry3bhbibobpdaeaebflfmiqirisitiundnrpvqerirjuoupuv3a|b^bdbee`eaf`fcigmznipuqdx|3a`d_d`dadbd{e_e`izi{jcmrmyo"
 "|p^ptpyqcrvuzvdve>a_a`bgbhbmbodadbecedfgiminnanfngnopdpxqhukuyvi3ayaza{b^b_bbbcdadbddebe|iejepxqa3bmbnbrbue_eaebfpf"
 "qfsi`iaivixnknlqfucuq3bbbcbddadbe`eaebfgimm|ncqeriuouwveDavawaxaybbbcbdbebfdae`eyez(a^bibjbkbldae^e_fmfoisiuj^j_j`F"
 "a`b_b`babebfdbe`fbiija+a`asatauawaydadbddeyezfuja+bgbhbkbldbe`eafifkfmfoipiqisiujajbIa{a|b^b_b`bbbcbdbebfdaf^iejb;b"
 "sbudce_fsi`iajajbjcjdmanlnyucvgKa`bbbcbgbidbe`fgfhiminja0a`avawaza{a|eyeze{jc0bibjbmbnbobpdceafmisjbNa`b`babdbfdbea"
 "fdijjb0a`asawdde`exfujajbjc3a_bhbmfkfmfoiqisiu3a|b^bcbddadbf`fbigii3aravaxdadbddfsftfuiyiz0bdbebhdceafgimjb3a`aze|f"
 "^iejc3bmbnbsbtdadbfpfqivixVa`bfdae`feilinja;a`aza{dadbey3bjbpflfoisiu3b^b_bbbcbedafafdih3asdadbexfti{jc"},
{"CO", "Colombia", 65, 2000, 2050, 122,
 "(agcqdqfbfwg`gqhdhridjijmk_kckjklle(aecpdidreyfofvg_gqhdhqidjijlk_kbkiklle(adcvcydrejf`fgg^gqhdhpidjijkk_kakhklle(a"
 "ccudndrf_ftf{gqhdhoidjijjk_k`klknkqle(aicsdedreufkfrgbgqhdhmidjijok^k_kqle*acagcrdnefe{f_fcftf{gahlhojjjnk`kdkkkn.a"
 "fagdjdqdrezfbfpkq.dbdiereyfhfvkq-acadcqdnebewft(aictdfdrevflfsfzgqhdhnidklkmkqle.ahaid^deeneufdfr.cudrefe{fx-aeaf3k"
 "q3.d_dfeoevfefs3agah33czdbekerfafo.cydoejfgfu3acai33dkdre{fcfq.dcdjesezfifw3adae33gj.cvd^egene|fkgi3afaggg3gf3gl.dg"
 "dnewf_fmgk-ahai3gh3gg.csczedekeyfh-acad33cvdsege|fy.dddkete{fjfx3aeaf33d`dgepewffft.cwd_eheof^fl3agah33.dhdoexf`fn3"
 "acai3dldse|fdfr3"},
{"CR", "Costa Rica", 65, 2000, 2050, 123,
 "(dhdqgvidiljijmk_kl)didqdrjljm)cydijijl)cydn)dednjijo)cudejnjo+dhdjgvg|hlhrjijm.dbdhdidmgvg{hlhq-cqdhdkdngvgy.dfdn."
 "d^de.cudr3dbdi33)d_dn39djdqdr.czdb,d_do3gvgxhlhnikilji3e^e`gvgwijiljo+dkdoilipji,dcdgdhdogugvhkhlji3dhdlgvgzhlhpjik"
 "q3jikq)d_dn)cvd_)cvdj)czdj)czdo)dgdhdo-)cvdk)dcdk)csdc-3)d_ds)ddds33)d`do)cwd`333)cs3*dl3"},
{"CU", "Cuba", 65, 2000, 2050, -1,
 "(a^e^gvgwgxjglv))))jh*e_+a_,l|)a_))jh*e_+dc,cz-do.d`-cv0dk1c{2dp3dg3d_3dl6dd3339cw333>dh-33Bct-3DdtDde33IdaJcx333Nd"
 "i3Odm3"},
{"CV", "Cabo Verde", 65, 2000, 2050, 122,
 "(ajaqcedtgbhlidjik^k_kl)bycedldrdt)bjbyc|dl)bjcbc|dqkq)bvcbdhdq)bfbvcxdhf^)bfc^cxdm)brc^dedm)bcbrctde-dhdif^)bnbvda"
 "di)bncfdadu-brbs3f^kq3f^)bocbdbdq3bfbg3)bkc^d^dm)bkccd^dr3bvbw3)bnc_dadn3dedf.c|d^333cxcy3333didj-bgbh33)bdbscvdf-b"
 "wbx3)bocgdbdv)btcgdgdv3bkbl3)bpccdcdr3cycz3333djdk.dbdc)bpc`dbdo3"},
{"CV-BR", "Brava", 65, 2000, 2050, 234, "(fu"},
{"CV-BV", "Boa Vista", 65, 2000, 2050, 234, "(ga"},
{"CV-CA", "Santa Catarina", 65, 2000, 2050, 234, "(kv"},
{"CV-CF", "Santa Catarina do Fogo", 65, 2000, 2050, 234, "()))))kv"},
{"CV-CR", "Santa Cruz", 65, 2000, 2050, 234, "(gv"},
{"CV-MA", "Maio", 65, 2000, 2050, 234, "(ie"},
{"CV-MO", "Mosteiros", 65, 2000, 2050, 234, "("},
{"CV-PA", "Paul", 65, 2000, 2050, 234, "(anfj"},
{"CV-PN", "Porto Novo", 65, 2000, 2050, 234, "(ani_"},
{"CV-PR", "Praia", 65, 2000, 2050, 234, "(ep"},
{"CV-RB", "Ribeira Brava", 65, 2000, 2050, 234, "()))))lc"},
{"CV-RG", "Ribeira Grande", 65, 2000, 2050, 234, "(aned"},
{"CV-RS", "Ribeira Grande de Santiago", 65, 2000, 2050, 234, "())))))a|"},
{"CV-SD", "Sao Domingos", 65, 2000, 2050, 234, "(cj"},
{"CV-SF", "Sao Filipe", 65, 2000, 2050, 234, "("},
{"CV-SL", "Sal", 65, 2000, 2050, 234, "(il"},
{"CV-SM", "Sao Miguel", 65, 2000, 2050, 234, "(iz"},
{"CV-SO", "Sao Lourenco dos Orgaos", 65, 2000, 2050, 234, "()))))ef"},
{"CV-SS", "Sao Salvador do Mundo", 65, 2000, 2050, 234, "()))))gp"},
{"CV-SV", "Sao Vicente", 65, 2000, 2050, 234,
 "(ascd)bxcd)bibx)bica)buca)bebu)beby)bqby)bbbq-)bmbu)bmce)brce33)bnca)bfbn3)bjby)bjcb)bvcb3)bmc^3.333)bfbz-33)bgbv33"
 ")bcbr)bcbw3)bncf)bscf)bkbs3)bocb33333.)boc_3"},
{"CV-TA", "Tarrafal", 65, 2000, 2050, 234, "(al"},
{"CV-TS", "Tarrafal de Sao Nicolau", 65, 2000, 2050, 234, "()))))h_"},
{"CW", "Curacao", 65, 2000, 2050, 74,
 "(avcodtfhg_)dldtf`fh)c|dlepf`)c|dqepfe)dhdqe{fe)cxdhele{)cxdmelfa)dedmexfa)ctdeehexll)ctdiehe|+dadeexjg)dadu)dedu)c"
 "|de)c|dq)dbdq)cxdb)cxdm)d^dm)d^dr)didr3)dadn)dfdn333)cydb333)djdr-33)cvdf-3)dbdv)dgdv33)dcdr)czdc333)cvdk3)dbdo3"},
{"CX", "Christmas Island", 65, 2007, 2050, 122,
 "(a^dre^idjik_kllv)dj*cz+dokq)dfdo)cvdf)cvdk)a^awbpbqcpdkdvj^jllqlvlw)aybdbebpbqcncpjcjllelq)axbdbecnctdxirj^jbjck{l"
 "ely)axayblbmcsctdwdxigirjajbkmk{lx,a`b`babpbqcpcrh{j^j`jlkckdlqlx-a_ataubpbqhphqjljwlq.aybgbhbibpbqcocphej^jdlq-aya"
 "|b^b`ctcudxgyirjcjdk{ly.axaybpbqcmctgniritk{-a`b`babebfgch{ijkckd1a_aza{a|bdbecncqfufwi^j^j_jcle3bmbnbqflhrjllq.bbb"
 "cbgbhbifbhehhhijl3azcmcteuevg|irk{3bibjbmejgqigkm.a`b^b_bebfe_gcgfghijis3cpcqdsdufyhphqj^j_jw3aybjdgfnhejl3aza{a|b^"
 "b`c|fcfdgyjbjd3bnbobpbqcqexgnit3bcbdcfclcrdwemengcijj`jaly-a_a`atauaxbwbydsduebfy>bjbkbpbqdujllq3b`babcdjdlfbhhhi?a"
 "tauaxaybdbed_j^le3akbhbjblclejgq3a_a|b_che_gfghislt3ataubpbqbrc^dsdufyliDbebfbobqjll^l`lqDazbej^kple3blbmbocqexkekf"
 ".akamaobabbbhbicsjz.a_abauava|b^chjplt3a_bidujdjelk3b^b_b`bbdjdliwla3asaud_ilktku9bgbhbnbocqexiaki3a_a`a{b_chhuj|lt"
 "3bnbobpbrc^hkjrjtli9bcbdbjbkduh`jg.axazb^b_baguiwi{la3axbkbmgigjipirkekf9akb_b`bhbicsg^ie3abatfqhyhzjp"},
{"CY", "Cyprus", 65, 2000, 2050, -1,
 "(a^accjcvd^dyd{e^fphlj^jylvlw)bwcjdjdldmdyd{fafp*cjcodyd{e`ebecfpfu+cgcjdvdxd{fmfp,btcjdfdhdidyd{e|fp-cjckdydzd{e_f"
 "pfq)ccckdrdtdudze_fifq+bpbtdcdedhdieye|-,c_ckdndpdqdze_fefq-blckd_dadbdze_eufq+cdcgdsdudxdyfjfm3bwbx3-c_c`dndodpdrf"
 "eff3dfdgdhdje|f^3-djdkdldnfafb3+chckdwdye_fnfq3-ckcldzd{e`fqfr3.333.-bxby33+bubydhdjdmdnf_fb-3-bpbqdcdddedgeyez;cic"
 "kdxd{e_fofq30bmbpd`dbdedfevey-cdcedsdtdudwfjfk3dkdldmdofbfc8cocpe`eaebedfufv-c`cadodpdqdsfffg3+cmcpe`ecedfsfv333.3b"
 "mbn33"},
{"CZ", "Czechia", 65, 2000, 2050, 63,
 "(awdrdve^eegbgciyjyknlu)djdr)czdj)czdo)dfdo)cvdf)cvdk)dcdk)crdc)crdg)d_dg)d_dsdv-33)d`do)d`))))))is*"},
{"DE", "Germany", 65, 2000, 2050, 187, "(h^j`)))))))))))))))))j|*"},
{"DE-AUGSBURG", "Augsburg", 65, 2000, 2050, 183, "(a_ach^hej`le)))))))))))))))))j|*"},
{"DE-BB", "Brandenburg", 65, 2000, 2050, 83,
 "(drgrhlj`j|k^khlw)djdr)czdj)czdo)dfdo)cvdf)cvdk)dcdk)crdc)crdg)d_dg)d_ds-33)d`do33)c{dk)c{dp33)d_dl)dddl333)cwd`333"
 ")dhdp-33)ctdd-3)d`dt)dedt33)dadp)cxda333)ctdi3)d`dm3"},
{"DE-BE", "Berlin", 65, 2000, 2050, 261, "()))))))))))))))))))ce)ee*)))-*))fn*"},
{"DE-BW", "Baden-Wurttemberg", 65, 2000, 2050, 262, "(hehl"},
{"DE-BY", "Bayern", 65, 2000, 2050, 265, "("},
{"DE-HB", "Bremen", 65, 2000, 2050, 261, "())))))))))))))))))j|"},
{"DE-HE", "Hessen", 65, 2000, 2050, 265, "(ack^"},
{"DE-HH", "Hamburg", 65, 2000, 2050, 267, "("},
{"DE-MV", "Mecklenburg-Vorpommern", 65, 2000, 2050, 267, "(j|))))))))))))))))())))))ce"},
{"DE-NI", "Niedersachsen", 65, 2000, 2050, 267, "("},
{"DE-NW", "Nordrhein-Westfalen", 65, 2000, 2050, 265, "(ac"},
{"DE-RP", "Rheinland-Pfalz", 65, 2000, 2050, 272, "("},
{"DE-SH", "Schleswig-Holstein", 65, 2000, 2050, 267, "("},
{"DE-SL", "Saarland", 65, 2000, 2050, 272, "(hl"},
{"DE-SN", "Sachsen", 65, 2000, 2050, 270,
 "(ks(kr(kq(kp(kn(km..-(ko..-3..-3..-3..ce-ce3ce.ce.ce-3ce..-3ce..-3..-3..-3..-3."},
{"DE-ST", "Sachsen-Anhalt", 65, 2000, 2050, 187, "(ach^j`j|"},
{"DE-TH", "Thuringen", 65, 2000, 2050, 277, "(ac)))))))))))))))))))iq"},
{"DJ", "Djibouti", 96, 2000, 2050, 8,
 "(agcoe^fxfyl_l`lvlz)agcdcololz)bucdldlo)bjbukxld)b`bje^kmkx*atbjkbkx)aiatjvkb)a_aijljvls*aij`jvlg)isj`kzlg)iiiskokz"
 ")i^iikeko)hri^jyke)hghrjnjy)g{hgjcjn)gpg{ivjck{)gegpijiv0dtdufxi`irkz0djdkfnhqhthuiikqk{-d`f`fcg{hjjcl^.csesetewg{h"
 "_hqhtjcl^/cheheielgsg{hfhijcjojrl^:b`byd{eaekelemghkml^0bodqdtfxfyf{grivixizk{l^2bededfdifog{jc3axd^fefwfxg{iaibjcl"
 "^l`4amcpcsezflfmg{hvhyjc5abcheog{jc6byedg{jclk7bmdwg{jcl`8bcdlg{jckt9awdag{jcki:amcug{jck^;aacjg{jcjrlv.byc`edjg=bq"
 "g{izjcl_>bfg{iojckr?ayg{idjckg@aog{hyjcj|.aaadcjhnlyBg{hbjcjflm4bmdwgviylcDglg{injckv6bmdwgaickkFftg{hwjck_Gfjg{hmj"
 "cjt.f_jfjilmIesgwg{j_jcJeggkg{irjcKdzg`g{igjcLdpfsg{h{jc"},
{"DK", "Denmark", 65, 2000, 2050, 263,
 "(dqe^epj`j|)didqehep)cydidweh)cydndwem)dednedem)cudedsed)cudjdsei)dbdjeaei(cqdoj`j|*dbdfeaee)d^dfd{ee)d^drd{eq-33/c"
 "qd_do33)czdjdxei3cqe^en33)d^dkd{ej)dcdkebej3dw3em3e^)cvd_3ei3dx3en)dgdo-3ej3eb)csdc-3>cu)ddds33)d`do)cwd`333)csdh3)"
 "d_dl3"},
{"DM", "Dominica", 65, 2000, 2050, 0,
 "(accdckhdhliek^k`kale)bxcdhchdkb)bibxhbhc+cacdhahd)bucah_halx)bebue_h^h_.a_bycd.bqbx-bbca-gyh_h`i`lx.aabmbue^e`.bec"
 "ee^-a_bqbre^ed3e^ec3e^eb)bncaeaebh`ha-bfce3.a_bjbr.bicbip-bnbv3aa.bfc^.brby3bibj33.bfbmDbzcd33ip.bvca-bfbg33.bcbj-b"
 "vbw3.bgcf.bsc^Dbkbr3.bobw.bgbn333.bwcb-bgbo3c_cf3"},
{"DO", "Dominican Republic", 65, 2000, 2050, 136,
 "(agarauavbxgfhmidiujik_kckl)acagauazdrd{e^hmhqkbkc)awazdzd{hphqkakb)dzebhmhpkakg,abagauawdrkq-dre^e_hlhmkq*abafawa{"
 "hkhm.kq-kq-e^eakckf.aaabavaw.-acafaza{hmhq3kq...e^e_33.-abac33.-awazhmhp33.Ddrkq33.D33.-33.D3..D33.D33"},
{"DZ", "Algeria", 96, 2000, 2050, 89,
 "(agcodkgbk^lmlnlz(cdd`gbk^lo*agbucoctdkldlz)bjbucictkxld)b`bjbzcikmkx)atb`bobzkbkm)aiatbebojvkb)a_aiaybejljvls*aiao"
 "bej`jvlg)acaoisj`kzlglw(gbiik^kollln+aoi^j`kelalg)hri^jykektla)hghrjnjykikt)g{hgjcjnk_ki)gpg{ivjcjsk_)gegpijivjgjs)"
 "fxgei`ijizjg4befnhtipjv5befchjigjv6beewh_h{jv7beelgshpjv8beeaghhfjv9bedtgzjv)dtgngz)gbgcgn*fwgn)fkfw)f_fk)esf_)ehes"
 ")eh)dp*df+cz,cp-cd.bu/bj0b`1atlm2ai3ls4lh5k^kz6ko7ke8jy9jn:jc;iv"},
{"EC", "Ecuador", 65, 2000, 2050, 95,
 "(eufshchdhgjfk`)fkfshd)e{fk)e{fpk`*e{fg)e_ewfglw.a_flfs+fdfg-esfp1fhfrhd)asf`fhfs)e_f`ftlw*a_atd{f`fd+e{f`3ase_fr*e"
 "{fafs-ewft)ate_flhdhhlw-d{eve{e|jek^.e`e{fqhfjhk^ka3asevjn+eve|f`hfjnlul|1ete{fmhijgjnka.fefljn-e{fqjn+e_fmfphhhi.f"
 "afh.exf`3atjn3jn3jn.fifp-33.eue|-3.exfu.fffm3at3.fbfi.eyfa333.fjfq33fnfu3"},
{"EE", "Estonia", 65, 2000, 2050, 122,
 "(budtfhftfuhqidjik_kllw)dldrdtf`fh)c|dlepf`)c|dqepfekq)dhdqe{fe)cxdhele{lu)cxdmelfa)dedmexfa)ctdeehex)ctdiehe|)dadi"
 "ete|)daduetfi-3kqlu3lu)dbdqeufe33)d^dmeqfa)d^dreqff33)dadnetfb)dfdneyfb333)cydbemeu333)djdrf^ff-33)cvdfejey-3)dbdve"
 "ufj)dgdvezfj33)dcdrevff)czdcenev333)cvdkejf_3)dbdoeufc3"},
{"EG", "Egypt", 96, 2000, 2050, 279,
 "(a^codvfxfygtjcjulv)cdcodmjkju*adbucoecjaju)bjbudyeciuja)b`bjdidyiiiu)atb`die_i^ii)aiatdue_hri^)a^a_aidfduhghrls-bj"
 "g{iulg)avdqdygqg{kzlg)dbdqgfgqkokz)dbfzgfkeko)dmfnfzjyke*ecfcfzjnke+drewfzf{ke)djdremewiv*dre_eaewij+dndrduewi`+dfe"
 "mhtiv-d`drdzewhj3csg_gqh_jcjekz*avaychd`dve`f{g^gngogshfhihjjcjd.acadavaxbye_e`ebgeghgigjgkij.adaeavawbodvdxe^eafxf"
 "yg_g`gpgqi`ixiy2bedre^ebecewfogdghgtgv3axewfef{g`gtgujcjf.amavazcsdjdqezfmfoh_.abcheofcfggngogshfhi3avaxdudvdxe^edg"
 "tgxi`lk3djdvdwe^e`ekengtgwhtl`3d`dle^e_f{gagtgvhjjcjgkt.avaxdadkdrdtdufeki-abayazcudhdleofcfgk^Aaxcje^ebf{g{jrlg.aw"
 "axc`crctdgdneaedjglk.bqchcldfd{ekenizl`3axbffeio3amaybmbpdcdjezfmfoid3abaodwe`eofcfghy.awcjdodvhnjrlvly3alapavawdfe"
 "dekenhbl`lm3dldsdzgvktlclulw.bfdkdrgliokvlklo.aybmbpdceagaidkk3axaycjftjrk_krku3c`crctfjjgjt3bqchclf_izjij|k^.esj_j"
 "qjulclulwDcsdcdqegh_ir3aodzg^hyigiyi{3awdphnh{lvly"},
{"EH", "Western Sahara", 65, 2000, 2050, -1,
 "(bxceegeqfffnji)))kv*b^bre^kk+arbgdrk`,aga|dgjtl|-aqc|jjlq.agcqj^lelz/cfiqkxlo0bwigkmld1blh{kckw2bahpjwkl3auhejlka4"
 "ajgyjajv5a`gnitjklt6gcihj_lh7fvi^irk{8flhrihkq9fahhh|kf:eug|hqjz;ejgqhfjo<e_gfg{je=drfygpix>dgfmgdil?c{fcfwia@cqexf"
 "mhvAcfemfchkBbwebevh`CbkduekguDbadje`gjEaud_dtg_FakcsdhfqGa_chd^ltHc^cre{liIbochl^JbdbyeekpKawbmdykeLambbdnjzMabawd"
 "cjplwNalcvjdlkOaacliwlaluPcailktlkQbsiakil`Rbhhuj|krSa{hkjrkgTaph`jgj|Uaegui{jqlzVgiipjfloWg^ieiyldXfqhyinkw"},
{"ER", "Eritrea", 65, 2000, 2050, 287,
 "(a^adaeaqbxcmdyd{e^egeqeufffkfnfqi^ihixjilx)aeapaqcbcmdjdldyd{fafklmlx)bscbdjdle`ebfalblm)bhbsdvdxe`ebejihiiixiylb*"
 "apaqbrbsdfdhe^e`eblb+bgbsdze`eblb)a|bgdrdtdz,aqbhdcdedvdxej+agapaqbgdvdxdzlz,bgdndpdzlo-bgd_dadzld,aqdcdedsdukw3apa"
 "qcbfakllm3bskalb1bgdodqdzjv,dgdidsdujkkw3apaqbgihj_4bgdkdmdzi^ir3aqiiixiy,dgdidwdyh|jk3apaqeuhqlo8bgdzd{e_hf9bgdsdu"
 "dzg{,dkdmdwdygph|3apaqgdka3fwjv=bgdgdidzfm,dkdmd{e_fcgp3apaqevi^ir3ekih9dwdyebka,dhdjdtd{e_fc3apaqdhfqhf3d^ffg{Ebgc"
 "rdddfdzHbhchdvdzejeq3apaqbyfwHbgbmd`dbdzHa|bbdrdv0awdhdjdldndt,albydodqeaecHaadndrloluMbgdhdjdzlk,awdldne`l`>apaqg{"
 "kr3crkgQapbgdxj|,dpdre`jql`3apaqbmjf3bbiyQdldpfqinlo"},
{"ES", "Spain", 65, 2008, 2050, 122,
 "(a^dre^idjik_kllv)dj*cz+dokq)dfdo)cvdf)cvdk)dcdk)a^dce^hlk^lclelv)acjik^lc)hlk^lc)e^hllv*a^hl-jile.ac.--)a^.-3..-ac"
 "3..2)3.-33.D3...33.--3.-3."},
{"ES-AN", "Andalucia", 65, 2008, 2050, 289,
 "())))))))adbycqjj*bydfk_ld+c^d^hm,bydre_lw-a_bydb-cqcyjjlf.adcqdn.d_df-bybzcudr-dbdj3bycz.cydo333dkdr.dcdj3ad33.cvd"
 "^3a_33.dgdn-byc^33.cscz-ad33cvds.dddk3a_33d`dg.cwd_3bybz33.dhdo33dlds3"},
{"ES-AR", "Aragon", 65, 2008, 2050, 290, "())))))))bydt))byc^*)))))bybz*dtdu+))3*.*)).-+)))).*))3dt*))))D3+))>*"},
{"ES-AS", "Asturias", 65, 2008, 2050, 291, "())))))))dtie)))))ieif*)))dtdu*.*)).-+))-*.*)).*)))dt*)3*))3*.*"},
{"ES-BARCELONA", "Barcelona", 65, 2008, 2050, 289,
 "())))))))cufuihlw)cudj)dbdjlw*djdvfjih+dfdjeyfuiu,d^djeqiu)d^dreqff)dcdrf^ff)bicydcemf^ih0djdnfbiv.d_dferey,dcdsf^f"
 "g-dcdj3euiu*djdof^fcihiw.dgdn333evf^.czdbeneu333)dkdsf_fg-3iw3ezfb.cwd_eker-3.czdwenfk.dhdoe{fc33)dddsewfg)c{ddeoew"
 "333,c{dleof`33dpdwfdfk3"},
{"ES-CB", "Cantabria", 65, 2008, 2050, 292,
 "())))))))adgyieil)adk_)hmk_)hmlw)a_gvgylw.d^gviflf*a_gyjj+a_dcgvld-e_lw)a_e_)a_cz.add^dslf3djld3..33gv9.)hm)3lf.-33"
 ".-ad3...33.--3.dlds-3."},
{"ES-CE", "Ceuta", 65, 2008, 2050, 292,
 "())))))))fji_ie))fjfkhmkn*i_kd)jxkd,ieifjl-jc+ivjx/e_ii0a_i^+hsiv.hijllf3g|k_3gqkn.e`gfhbiilw.dsfzhbi^-dgfnhbhi/c|f"
 "chbhsjj.cqexg|hbld.cfemgqhb;bwebhb3bkduhbhs.badgdjfn>aud_hbjj-akcfcsem3a_che`gflt3c^dsfzli.bkbodul^-aubdd_kp3awcqex"
 "ke.akamcsjz?abhbiijp-a_bojdl^lk3badjiwla.bdilkpkt.awiakeki>e`gfhuj|3c^hkjrli3boh`jgl^.guiwi{la-giiaipki3amg^iejz.fq"
 "huhyj|"},
{"ES-CL", "Castilla y Leon", 65, 2008, 2050, 291, "()))))))))cpld)hmld+e_gv*a_hm-))))))))))dugv*"},
{"ES-CM", "Castilla-La Mancha", 65, 2008, 2050, 294,
 "())))))))adcpese|gyiljj*cpf^gyil)e|f^)e_ft*cpfdgvgy)d^e{fdil*drfdfpgy0failk_ld.cpew)ewfl)czfl.d^e{fqlf2e|fh+czf`)f`"
 "fm)fefm3*fefp3dcgy*exfp3)fl3dslf*fi-33.eu-3dc1fu2ff33*fb.eyfa333.dldsfjfq31fn3"},
{"ES-CN", "Canarias", 65, 2008, 2050, 292,
 "())))))))e{iejj)jjk_+e|hmie*e_k_)a_e_.e{iflf.)jjld)ldlw-)a_.3+e{3.-33.e|2)..-33.-3...3..--3.-3."},
{"ES-CT", "Catalunya", 65, 2008, 2050, 293,
 "())))))))))))eyiu)eqey)eqff)f^ff)bif^.fbiv*bier)erfg-)euf^)euiw.33)evff)enev-33)f_fg-)en.ezfb*ek-3-fk.33+ew,eo-33+f"
 "`3-fd."},
{"ES-EX", "Extremadura", 65, 2008, 2050, 292,
 "())))))))))cphm*))))))a_cq*))3*)a_br*bjif+))hm*)))-*)a_*)).*.*)))-*))3*"},
{"ES-GA", "Galicia", 65, 2008, 2050, 298,
 "())))))))adcpene{gv)aden+cpene|*enlw)cplw)adfu*)cqen*e_fu+)33fuld3e|hm,fulw-)).k_ld.cpe|+))ad*-*lw+).*enk_..--*.-+)"
 ".-3."},
{"ES-IB", "Islas Baleares", 65, 2008, 2050, 294,
 "())))))))c^cugyillw)c^cudj*cudblw+cudve_*dbdfgvgy)addfillw.cugv0illd.cydb)cydn)czd_dn.adlf-gylw3)dbdo)dgdo-lflw3gv."
 "c_dc1d_33cz.*d_dk-33)cwdg-3lw*dkdw)dhdw33*d_dd.c{dc333.3+cwdp3"},
{"ES-MC", "Murcia", 65, 2008, 2050, 292,
 "())))))))adcpffie)adk_)hmk_)hmlw)a_lw.cpif*a_jj.)e_k_)cpe_)cp.fglf-3-)33..-3.fg.-,.*-3.,)3..,3*.-3,"},
{"ES-MD", "Madrid", 65, 2008, 2050, 298,
 "())))))))e_e{gv)cpfhgvld+cpe|f`+ftlw+fhld)cocp)cofp+k_-e_ft+cqfp)cq)lf*k_6cpe`hm6.*)0ld.e|2)))-03,)3..D-).-3,)-3."},
{"ES-ML", "Melilla", 65, 2008, 2050, 295,
 "())))))))cpfji_iein))fjfk*e_i_)a_e_jwjx,ieiflf-jajcjj,e_k_/)a_cpinio*cpi_.cp*cji_)fjfkgqgr*cjgfghhblw+drdshbin-hbif"
 "/hb)i_ld9cphb3a_hb,.if*i_-*lw..-3.+-3+.33..-3ie."},
{"ES-NC", "Navarra", 65, 2008, 2050, 302,
 "())))))))c^cpgvjjl`lw)c^jjld*gvjjlw)cpgv**adlw*drlw.k_lw-)l`la*gv-addr)adc^1..*)drlw.c_k_1-gv*)ad*)).*.3cplw+))-*.*"
 "3*.-+"},
{"ES-PV", "Pais Vasco", 65, 2008, 2050, 306,
 "())))))))l`)))jvlw)cplw)adcp*-)jdlw2la+)adgv)adld+)iclw.+))gvk_*cp-gv+k_3cp*-*lw.,.3cp..--*.-3,.-3."},
{"ES-RI", "La Rioja", 65, 2008, 2050, 307,
 "())))))))cpff)cpdjgvld*cpdb)dbjv)cpdf*fffggvlf+.cpdj*jdjv)gvjd)d_gv.cpjv-5-iclw.)fffg*..+).cp*-*lw+))cp3..-3*.-+).-"
 "3."},
{"ES-VC", "Valenciana", 65, 2008, 2050, 299,
 "())))))))cpcqfuihjflw)cqdf)dflw)dre_fjihjflw*fulw)cofu)co)ld.cuemihjf+cpdj.)))lw*dkfcihjf+cp,)).-7,)-3..-).*dde{ihj"
 "f-,))33.,)33"},
{"ET", "Ethiopia", 65, 2000, 2050, 288,
 "(a^c_ceebeueyfqi^))ebeu*))))))))))eb*)))i^*hrhskqkr+kfkg,eu-))3*eyiaib+ey))eb*)))fq*)))))))))))))))):"},
{"FI", "Finland", 65, 2000, 2050, 75, "(ff))))))))))))))))))(*)))))))))3*)))))))))3*"},
{"FI-01", "Ahvenanmaan maakunta", 65, 2000, 2050, 75, "("},
{"FI-02", "Etela-Karjala", 65, 2000, 2050, 311, "("},
{"FI-03", "Sodra Osterbotten", 65, 2000, 2050, 311, "("},
{"FI-04", "Sodra Savolax", 65, 2000, 2050, 311, "("},
{"FI-05", "Kajanaland", 65, 2000, 2050, 311, "("},
{"FI-06", "Egentliga Tavastland", 65, 2000, 2050, 311, "("},
{"FI-07", "Mellersta Osterbotten", 65, 2000, 2050, 311, "("},
{"FI-08", "Mellersta Finland", 65, 2000, 2050, 311, "("},
{"FI-09", "Kymmenedalen", 65, 2000, 2050, 311, "("},
{"FI-10", "Lappland", 65, 2000, 2050, 311, "("},
{"FI-11", "Pirkanmaa", 65, 2000, 2050, 311, "("},
{"FI-12", "Osterbotten", 65, 2000, 2050, 311, "("},
{"FI-13", "Pohjois-Karjala", 65, 2000, 2050, 311, "("},
{"FI-14", "Pohjois-Pohjanmaa", 65, 2000, 2050, 311, "("},
{"FI-15", "Norra Savolax", 65, 2000, 2050, 311, "("},
{"FI-16", "Paijanne-Tavastland", 65, 2000, 2050, 311, "("},
{"FI-17", "Satakunta", 65, 2000, 2050, 311, "("},
{"FI-18", "Uusimaa", 65, 2000, 2050, 311, "("},
{"FI-19", "Egentliga Finland", 65, 2000, 2050, 311, "("},
{"FJ", "Fiji", 65, 2016, 2050, 260,
 "(a^due^eegbgciyjyknlulvlw)dmdu)d^dm)d^dr)didr)cydi)cydn)dfdn)cudf)cudj)dbdj)dbdv-33)dcdr)a^cwdcfuidjgj|lilvlwlx)a_c"
 "wdlfuf{jpj|l_lalilx*cwc|fufzj|kdkplilx)c|dqfzifjykdkfkhkp,cwdhfuk_kkkmlilxly-cwd`fujoj|kalily)a`d`dmjdjojvkaly-a_c|"
 "deelezfzidi{j_kdkjkp.c{c|eje|fzidimk^kdkp)c{dpeieje{e|icieimjrk^+a_dadehui{j_jikekfkjly.cxd`eneyhkhmidjojzka.dldmel"
 "ewh`idjdjnjvlx3ekevfzguidkbkdkp.c{dqgjglimjwjyk^.didpg_iciejrkk-fqfrhkhmjzk_3emexffidjdjsjujv3eweze{i{j_kgkj.cuc|eq"
 "erguj{kb-eeg_kk3dyehelhujikekf.cxdndpdufqfrk_.dcdfdmffjsju3a_cvcwgukb3clgjgljwjy.cadbdiee.bsbtcydady-a`bhdcdfdm3a{e"
 "{kg3apeqerj{.aecldjdqlzl{3dylo3dpduld3dckwky"},
{"FK", "Falkland Islands", 65, 2000, 2050, 122,
 "(a`e^fkhkidjik_kllwlx)a`dt)dsdthkjd)dsfmjcjdkqlz)fmjajcly)a`j`jalz)a_a`j_j`ly.hkj^kq--fljajb..-a_3kq..-a`33.-33ipkk"
 ".dreekk-drdskk3drkk.drkkkm.drkkkl,a`j_jd-j^jd..-3drip3ee.-3..-a_3..-a`33.-33"},
{"FM", "Micronesia", 65, 2000, 2050, -1,
 "(a^egjuk`lv)k_*ka+ef,jvkhlul|-khlw)a_kglw.khki-kh)efehjt..c|-a_c{c|*d^kalw.c|.c|-3c|.a_.-3c|kt.kt.kt-kskt3ktku.kt.-"
 "a_3kt..-33.-3..-a_3..-33.-3."},
{"FM-KSA", "Kosrae", 65, 2000, 2050, 333,
 "(ahdrhrie)djdrid*czdrif+agdodr,aidfdrhq-cvdrhs.dkdr.dcdj*crdk)aicrdg*crd_hq.cvdsku-ks3ky3kx.d`dgkw3ku3kt.dc.czdp3ag"
 "aikw3kv.cvdl7crdd3l`3l`3l`.cwd_l`>l`la3l`3l`.dhdo-ai3l_l`.dddk.ct-ag33cwdt.dedl333dadh.cxd`333.didp3agai3dmdt3"},
{"FM-PNI", "Pohnpei", 65, 2000, 2050, 334,
 "(ahc|hrieihke)c{id*d^if+agkd,aihqig-hsii..*kd+aikf.ai.c|ku-c{c|ks/c|ifky3c|kx.c|kw-3c|kt..-agai3c|kv.ce.cekt-cel`3c"
 "dcel`3cecfl`.cel`-l`la3cel`..-ai3l_l`..-ag33.-33.-3..-agai3."},
{"FM-TRK", "Chuuk", 65, 2000, 2050, 333, "(iwj^j_)j_)))ix*i{.,))iv..,)).-3,)-3..-)..-,))-3.,)3..,)).-3,)-3."},
{"FM-YAP", "Yap", 65, 2000, 2050, 333, "(c^lu)))by*lu+lt,))bz*c_..-)3.-,))-3.,)3..,)).-3,)D3..-)3.-,))-3."},
{"FO", "Faroe Islands", 65, 2000, 2050, 280,
 "(gzlul|))))))))))))))))))))))))dw*em+e^,dt-ei.dx/en0ef-2ej3eb4dq-37er8ec33;e_<du333@eg3Bek3"},
{"FR", "France", 65, 2000, 2050, 192, "(e^eegkh^hlk^khlw)))))em*fb+ey,e^-"},
{"FR-57", "Moselle", 65, 2000, 2050, 187, "(eegkh^hlk^kh)))))em*fb+ey,"},
{"FR-6AE", "Alsace", 65, 2000, 2050, 340, "("},
{"FR-971", "Guadeloupe", 65, 2000, 2050, 340,
 "(c{exgrlw)csc{)cdcs)cdcx)cocx)c`co)c`ct)clct)bycl)bycp)chcp)chc|-33)cicx33)cect)cecy33)chcu)cmcu333)caci333)cqcy-33"
 ")c^cm-3)cid^)cnd^33)cjcy)cbcj333)c^cr3)cicvex3"},
{"FR-972", "Martinique", 65, 2000, 2050, 339, "(esgr)))))))))))))))))))))))))))))))es*)))-*"},
{"FR-973", "Guyane", 65, 2000, 2050, 181, "(eegkkh)))))em*fb+ey,))ky"},
{"FR-974", "La Reunion", 65, 2000, 2050, 339, "(lq"},
{"FR-976", "Mayotte", 65, 2000, 2050, 339, "(dx"},
{"FR-BL", "Saint-Barthelemy", 65, 2000, 2050, 339, "())))))))))))jf"},
{"FR-MF", "Saint-Martin", 65, 2000, 2050, 339, "())))))))))))exgr))))))exey"},
{"FR-NC", "Nouvelle-Caledonie", 65, 2000, 2050, 339, "(iu"},
{"FR-PF", "Polynesie Francaise", 65, 2000, 2050, 340, "(cbfzlw)))))))))))))))))))))))))fzkq"},
{"FR-PM", "Saint-Pierre-et-Miquelon", 65, 2000, 2050, 339, "("},
{"FR-TF", "Terres australes francaises", 65, 2000, 2050, 339, "("},
{"FR-WF", "Wallis-et-Futuna", 65, 2000, 2050, 339, "(dyfzgz"},
{"FR-ZONE-A", "Zone A", 65, 2000, 2050, 339, "("},
{"FR-ZONE-B", "Zone B", 65, 2000, 2050, 339, "("},
{"FR-ZONE-C", "Zone C", 65, 2000, 2050, 339, "("},
{"GA", "Gabon", 65, 2000, 2050, 83,
 "(aecmf^grhmhnkhlx)aecccmeuf^lnlx)btccefeulcln)bibtefezkwlc)b_bieqezkkkw)arb_ebeqkakk)agarebevjukal|*arebenjjkalq)en"
 "j_jjlflq)erirj_kylf*ejigj_knlf+f_h|j_kdlf-hpjjjwlq3bthejllc3bigzjbkw/dnekgoiuj_lf3ardngdijka1evfwi_j_lf*ebflgdhsij)"
 "faflhhhs)eufag|hh)eugqg|)dne_gfgq*drfygq+dgfmgqh{kkklkm+c{dhdidnfcgfh{ix-cqexgqh{)cfcqex)bwcfdneb*bkcfdu+bacfdj,auc"
 "fd_-akcfcs-a_bwcheblt/c^cfli0bocfl^1bdcfkp2awcfke3amcfjz4abcfjplw5cfjdlk6cfiwla7cfilkt8cfiaki8bwebhuj|:cfhkjr;cfh`j"
 "g<cfgui{=cfgiip>cfg^ie?cffqhy"},
{"GB", "United Kingdom", 65, 2000, 2050, 122,
 "(a`ezidjik_kllw)a`dre^edeyez)ecedeyf`fa*ebedeweykq)e`ebewe|lxly)a`e_e`e{e|ly.a_a`drkq.kq-)eaebevewly..dz-a_eyfafb-e"
 "becewex..3a`33.-eaee39e{f_f`ip.ee-33.3a_a`3..-D9.-3..-a_3..D33.-33"},
{"GB-ENG", "England", 65, 2000, 2050, 358,
 "(duhy(dmhx(d^hw(drhv(dih{(cyhz.dndu.dfdm-cudr(djh|.dbdi.cydv-33.dcdj33.d_df.d^ds33.cydo.dgdn333.czdb333.dkdr-33.cwd"
 "_-3.czdw.dhdo33.dddk.c{dc333.dlds33dpdw3"},
{"GB-NIR", "Northern Ireland", 65, 2000, 2050, 359, "(cngi)cp*co+gk,)).-+gj,)-3..-)..-,))-3.,)3..,)).-3,)-3..-)..-,"},
{"GB-SCT", "Scotland", 65, 2000, 2050, 358,
 "(a_aahd(a_hc)hbhc)hahb)h_ha-h^hd(a`hdk{.k{-k{l^*h`hc.aak{.k{-a_a`3k{l_..-33.-3..-3.fl.Dk{3..-aa33.-93.D3..-33.-3."},
{"GB-WLS", "Wales", 65, 2000, 2050, 359, "("},
{"GD", "Grenada", 65, 2000, 2050, 268,
 "(bdf^hdhkhlj`jv)euf^hchdhjhl)efeuhbhchihk)efezhahbhhhj(bdeqh_hfhgj`jvlx)e_ebeqh^h_hehglx.a_evf^.eneu-ez)erh`hahghij"
 "w.beejeq.ebf_lx-a_3bs3.eker3belx3j|3ckegen9efe{333ewf_fu9eoevgajp>jp3h^hajpjq3h^h`jp.ecejh^jp>a_h^hdjp)egevhjhl3h^h"
 "bjp.esez-be3fujplx.a_eoev.e`eg-33ecf`.epew3a_3.eles.edek3be33.ete{33exf`3"},
{"GE", "Georgia", 65, 2000, 2050, -1,
 "(a^a_adapc`cedfdydzd{e^efeiewhyjkkt)djdkdldmdydzd{e^)djdkdldme`eaebec+dvdwdxdzd{e^)dgdhdidvdwdxdy-dye_*dgdhdidrdsdt"
 "du+dcdddedgdhdi-*dcdddedndodpdq+d_d`dadbdcddde-drdv33-dndr3dj3-djdn33dvdz3-dze`3.3en3enhz3en.en-en3en3en-dgdk-3en-d"
 "cdg-dwd{3hzCd_dcen-dsdw3dkdo8e`ed-dods33d{ea333.333"},
{"GF", "French Guiana", 65, 2000, 2050, 344, "("},
{"GG", "Guernsey", 65, 2000, 2050, 359, "(ef)gi*)))))))(eg*)))))))))))))gm*"},
{"GH", "Ghana", 65, 2002, 2050, 77,
 "(a^a_adaecmdudye^e_lvlx)aecccmdjdmdudylnlx(a_adbsbtcccze_e`evg^lblw)bhbibsbtczdodve`kvkw*b^b_bsbtcze`l`lb)b^b_cvdzk"
 "`kal_l`*b^b_dkdrjtjul^l`+b^b_l`ld)crdvj^j_lbldlelf*dgdniqkxkylald+irkmknl`ld,h{h|irkckdl_ld-dcdjir.cze`irlcld/irlbl"
 "d)d`dggngoitiulalb3gcgdihijirk`ka+g`i^i_l^lb.c{djg_hrhs-addpdwfafbg^hahbhiitlblc5addgdng^hairly)ced_dgdnd{e`evl`ldl"
 "x)a`cdced_dldsd{e_ghl_l`ly9a_adafdddsduevg^hairjtju3adaedgdhevfng^hahbit3adc|d^evgais3adafcrevg`gngoitiu5adcgcwd{ev"
 "l`lb6adbxevl^lb9adblc{djev*bbbxdpdwl^lc9adavev-alcg*a_a`avdldsl_lblu.bxlj)ctdxl^l_ldlj-avdhdokq+kfl^lalj)j{kfl`la)d"
 "edljqj{l_l`lw3bldceaje+ixj{l`lc.dadoimkq.cxibkf3a_a`hvlu3hllj3hal_.didpgvix3gjkf3dmdtg^g_j{3frjqlw"},
{"GI", "Gibraltar", 65, 2000, 2050, 359,
 "(cjfpigih(cie^edfoig(che^ecexf`fafgig(cge^ebfmig(cee^fkhaig(cke^fjigii..e^ed-e^eb(aicfflig.ha.dz3+cechdwecfkfn3dy.a"
 "idxe^eaid3dyibigii3dyiaigih.dyd{fhfo.dwdydz3aidye^3blcedy9brckdyip9bqcjdy-bich3bncg.bmcfea.-bqbrfifp3bpci.bibofgfn."
 "-blbm3ip.bqbr.-bnbo33.-bpbq33.-blbr33.-bmbn33"},
{"GL", "Greenland", 65, 2000, 2050, 338, "(gzlul|"},
{"GM", "Gambia", 65, 2000, 2050, 210,
 "(bodldrevf^figshdk^klldlw)dadjdldreuf^fild)cuczdadjefeqeu*cjdadjdoeuezff*c^cuczdfefe|,bpcvdadje_ebemeuhe-bfdadjdkeu"
 "evfb.azdadcdjeneuey/apcrdadjeieu)adapcrdgeierf^lx1d_dadjejjzlm.bpcvdsebemf_fjlblw-azhqku3cukj3cjk`1bfd`dkekfbgngoit"
 "iuju3bpg_g`gcgdihiiijjilhlilw3bffvi^i_j^k{l^1adc{dgegf^hrhsiqkqkrlx3apcrdpeie{fghiig3adeteuevhzlx3e`egejekgrhmhpjoj"
 "pjzlmlx6a`apcrdldydze`eiewfcggghjglw1a_bqdddodsdueofffzgugyixiyk`3bibpdedhexgmilimkj3ewfdffgbgdk`:apctd`eiekeveyfvh"
 "nly:adcecgcwdge`ecerf^flhm>a`bfbxbyeceef`fbgu3biblbpdvetgthrhsiqkqkr3bbdkdleiejexglhiig<avaxd`dhdsesewfjhelblw-aial"
 "cecgctdqenflfr3a`cickdgdhdydze`ggghhejglu3c_c{dsdufzgyixiyljBadbocqctdge`ekf^gtl_l`lx-avaxbececgd`e_klknkq3axbvcrct"
 "eyfv3anaobkblcecgcwdpdtecf`fkflj{k^<a`acbadedpepfghehiigjnjqlwlx3a_aubiblbpbqcwdvetllln>ajakexhiigixlbQa_djeleuimlt"
 "Fbtcxczedefeoeqhnibidlilkly3cickdgdhhshvk^k{lu3c_c{jsjtkpkqlj3bobpcqerhahcjhkfl_l`Md_diejeteuexf`gvj^lml{3axbviqirj"
 "ojp>cecgcwdmecexfdflg_ifjd3acbafriwjnjqkylx"},
{"GN", "Guinea", 65, 2000, 2050, 210,
 "(d`evf^fihdj_klld)euf^fild)efeqeu*euezff*efe|,e_ebemeuhe-euevfb.eneuey/eieu)eierf^1ejjz.ebemf_fjlw-hq331a`ekfbgngoi"
 "tiultlu3g_g`gcgdihiiijlhlilw3fvi^i_k{l^1egf^fhfihrhs3eie{fghikfkg3ev<)d`dydzeuewfcgfgghek^lw1a_d`eofffzk^3bid`k^3c{"
 "d`fcfdfeiaibk^;d`ekenevk^)ecekevey)evfb*dveceger+dkece{fg,d`ecesf_-cten3cidydze_gfggj`3c_fz0e`ecek-bed`kl3axey3anec"
 "f`fk.acciepewe{fclwlx3a_dvll3dklb7ecelew8ecedeokj3cik^3c_js3jh1anetfkj^3axiq>ecexfdif3aclwlx"},
{"GP", "Guadeloupe", 65, 2000, 2050, 342, "("},
{"GQ", "Equatorial Guinea", 65, 2007, 2050, 297,
 "()))))))a^cedbdce^evfbfdh`hljilelglv*adcecpeve|fbh`hajijjk^lc+accecpevf^fbfhh`hnld*acade`f`fdhahlhmjijjlx+a`acade^e"
 "_fchajijjlvlw,a^a_acadcphajijjlg-cphahbjijjjklelf.acadcpdr.cpdcf^fh-a`cplw-lg.a^a_e|.adds-cpdcdjld3cpf`.a`.-acatds3"
 "dr3k_ld.-a^a_a`33ds.-33.e|-ac3dc..De|33fb.D33.-33"},
{"GQ-AN", "Annobon", 65, 2007, 2050, 373, "()))))))fj)))))))))))))))))))))))))))))))))))))))Q*"},
{"GQ-BN", "Bioko Norte", 65, 2007, 2050, 373, "("},
{"GQ-BS", "South Bioko", 65, 2007, 2050, 373, "("},
{"GQ-CS", "South Center", 65, 2007, 2050, 373, "("},
{"GQ-DJ", "Djibloho", 65, 2007, 2050, 373, "("},
{"GQ-KN", "Kie-Ntem", 65, 2007, 2050, 373, "("},
{"GQ-LI", "Litoral", 65, 2007, 2050, 373, "("},
{"GQ-WN", "Wele-Nzas", 65, 2007, 2050, 373, "("},
{"GR", "Greece", 65, 2000, 2050, 259,
 "(d^d{j^)dld{)dleb)dxeb)dhdx)dh)dt*de-,dp-da.du331dq2di3)dm3+dy3-e_ea3e_.3e^ed33.-337dj-3:df;dz3=db>dve`.dndu@ecAdr3"
 "-dv333.333"},
{"GS", "South Georgia and the South Sandwich Islands", 65, 2012, 2050, 109,
 "(a^dre^idjik_kllv)dj*cz+do,df-cv.dk/dc0cr1dg2d_3ds0a^a_andwfriklvlw)a_d^dfij)d^drdyftijil*apd^dcdxeqfsiaijikly)aoap"
 "cydcdvdwdxfsiblxly)a_aocydnesiblx)a_d_dndrdteres)d_dser)dsdtdxfsj{ly)aodwdxfsicjzlx*a`dxf_f`fsiaj|lxly.dneeepesiaj{"
 "kk)a_eeepkkkq)fq*apdxfsly+aodwk^lxly,a`es-er.)ft-aoap+a`j|lx,a_es.-33.-a_3..-a`ao33.-ap33"},
{"GT", "Guatemala", 65, 2000, 2050, 122,
 "(dqdsf{hlidiljijqk^k_kl)didkdqdrds)cyc{didk)cyc{dndpkq)dedgdndp)cucwdedg)cucwdjdl)dbdddjdl)cqcsdbdd)cqcsdfdh)d^d`df"
 "dh)d^d`drdt-3kq3)d_dadndp33)czc|djdljqjs)czc|dodqdze^f{g^jrjs3fzf{3fyf{=didmf{gakq;dcdgf{g`3f{g^33fzf{.cvcxd^d`3f{g"
 "`3f{g_jqjs.cyc{dodqCdedi-33.cscuczc|-3.cvcxdsdu.dddfdkdm33Fd`dd.cwcyd_da333.dhdjdodq33dldndsdu3"},
{"GU", "Guam", 65, 2000, 2050, 52,
 "(ccdndrgmgngrjejfk_le)cbccdjdrgnjfjk)cacbczdjjejj)c`caczdojijk)c^c`dfdmdojgjhjijj*c`cdcvgljfjgjijj.dkdr.dcdj-crdo)c"
 "_c`crdgjhjj.d_df.cvds-33.d`dg33.c{dc.czdp33.cvdl.dddk333.cwd_333.dhdo-33.ctc{-3.cwdt.dedl33.dadh.cxd`333.didp33dmdt"
 "3"},
{"GW", "Guinea Bissau", 65, 2023, 2050, -1,
 "()))))))))))))))))))))))a^aqatcedfdre^fyh`iulv)c|dfdgdrfmfy)c{c|dgdqfcfm)cqc{dbdqexfc)cfcqcydbemex)bwcfcydmebem)bkb"
 "wd^dmdueb/badfdjfy)aubad_dr-akcfcsem)a_akchcscydnlt3c^drfyli)boc^cvdfl^li-aubdd_kp3awcqexke)amawdbdvjzke7abc|fmjplw"
 "3bkdujdlk3badjiwla)dcdriliwktla)czdciailkikt3a_chhuj|lt3c^hkjrli3bojgl^)cvdkgui{jg3awgiipke+cvdog^iejgBc|fmfqhy"},
{"GY", "Guyana", 65, 2000, 2050, 63,
 "(a`awbtcndve^flhd)a`cccgcnfaflhchdkk*a`cneuflhbhdka)bicoekeuhahbjvka*b_cdcee_e`euh_hbkakilxly-arcncwdre_flh^hdk^lx."
 "a_a`agclcndhfljrl|-cacbc|euhbhckakflq-bicocqcsekjvjylf/cfcheuh`hbjnkakyly.b_bwc^cdcee_e`kbkikn.arbmcqcrcwdrdvjwk^kd"
 "2a_bbbcceeuhbhcjwkakj3aucxeujlk`6a`akflhahdjbjcjt.a`cccfchiujnkhkylu3a`arctcwdrewgaijj{j|k^li7a_cicjeuewg`h^hbi_jpk"
 "al^8c_euewg_h^hbhskakdkr)c_crebecg^g_hhhihsjxjykdkgkhkr*cgebg_gcg|hsjzkdkkkrly3bwc^cyczebewgbgrh^jpkakbkn.a`coctebg"
 "fijisjfjgjuj{j|li.cdcicjebfzi_iyjpkikjl^-crcvfnhhhiimjxjyj|kgkh)ckcvecfdfng^gdibimjqj|.c_c`cgeyg|hwjzkekfkk.cscycze"
 "ngrhlhmjpjzka,a`chcvfng^g`haimjnj|3c^c_dvebgvhskbkdkr.cqcvdkdlfngkglimjwj|.cfcgckd`fdg`ibjqkk-csctcxenfrhlhmjzk_3ci"
 "cmcofggfisjfjgjsju3c_cbcccde|fziykgkikj.bpc^cudvergvj{kb3beckeffdibjq)axbedzefgcgdly.anaoctcxdodpfrk_.accicmddfgjs,"
 "a_becwefg_gdll9cmcvfnimj|lb.becbefku.axdzkj-a`acbiddk^-a|cwg_g`jsjtll.a_aqcwjhll.afcmj^lbl{-iqirkjlp3anaododpifle3a"
 "cddhzkxky"},
{"HK", "Hong Kong", 1, 2000, 2050, -1,
 "(a^babbbddae^fcg^ijj^j_jclv(a^auavawdbe^fvg^g_j^j_jvlv(a^bibjbkdbe^flg^irj^jklv)a|b^b`bibjbkfafliiirjajk+asatavawda"
 "fsfvg_izj_jsjv*a|b^b`bfbgbhe_fafhiiipjajhlw+a_aya{b^b`e|faiij_jajdj{.auavawbnbpbqfpfviwj_jpjv0babbbebffcfeffijilj_j"
 "cjd(a^awaxaydae^eyg^j^j`jwlv0bibkblbmflfmiritjkjm3b`bddadbe_j_jbjclw3a_atawdadbftfvjtjv3bhbkdadbfifliqirjj3f_faifii"
 "j_ja0bnbrdcfpfqg_i`iwiyjpjr0bdbge_feilimjdjfjglw3dadbe{e|jbjdjyj{3bmbqfofpiviwjnjp3bbbcbebfdadbfdfeffikil3avaweyfvj"
 "_j`jv;bkbldafkfliris;a|b_e_eeeff`falw3dadbewfsftg_i{+bgbldbelfgfkioisjhjklw;a_ayazdadbebj_jzj{lw;bobqdcddeuevg_jolw"
 "3bcbgczdadbe_ejjejfjglwlx;dkdne_ezj_j`jalw;bkbmc{d_dadbeqerg_itiulw;b`bcdpdqdse_effbfc0a_dhdidkeweyfsfui{jtjulw;cwc"
 "xczdbemenjijjjklx;b_b`dadbdldmdoe_ecf^f_j_j`lwlx;a_bpbsdcdddedgevi`j_jqjrlwFbebhctcucwe_elfgg_inipjfjh3aya|dhdidke`"
 "ebe{e|jcjdjxjz;bobpd`dadbdcesg_lw;babddtdudwehlxNdedfdhd{e_exfvg_j_j`jvjwlwlx3a_c|eoeqerfkfmiriujkjljm3b^b_bbbcdadb"
 "edeff`fbihijj`jbNddewftlwNbfbicxcyc{dce_emioipji3a{a|ebece|f^ifj`jcjz;a_bpbqdadbdcdedgevj_jp3bcbdbfbgdadbejekelfefg"
 "fhjejfLawayazb`babbdidjdlezfcijjxjy3bkblbmboeqesflfoitivjmjnNb_bbdadmdndpe_efegfafclwlx3dadbd{exeyftjujw"},
{"HM", "Heard Island and Mc Donald Islands", 65, 2000, 2050, -1, "("},
{"HN", "Honduras", 65, 2000, 2050, 384,
 "(dkf{hlj`jijqjrk^)dk*)))-*))))))))j`jdjejfjijr)jbjcjejf)dkjajd)dkj`jcjqjs)dze^f{g^j_jbjrjs-fzf{)fyfzjcjf.dkf{ga.dkf"
 "{g`-dze^jqjr)f{g^j^ja..-dk-g^g_j_jb..-33.-3..dk-3..33..-33"},
{"HR", "Croatia", 65, 2000, 2050, 260,
 "(aceee{fsgbgchbhliyjyk^knlu))acfvje)ace{fp)fgfp)ewfg)ewfl)fdfl)esfd)diesfh*daesf`+duesft-de3acc|3dq/dbesfa3cvcx3dkd"
 "m2c{d^ese|3dpdresfq;dgdifhko<d_daf`ko=dldnfmko>dddffeko?czc|ko@dodqfpkoAd`dbfakoBcwcyexko3e{fvjeko3e{fvjeko3e{fvjek"
 "oFdhdjfiko-33Jctcveuko-3Mdtdvfuko;dedifffh33=d_dcf`fb;cxc|ey333;didmfjfl3=dkdoflfn3"},
{"HT", "Haiti", 65, 2000, 2050, 96,
 "(a_cbdteohchdhljnk^)bvcbdldthd)bgbvc|dl)bgc_c|dqk`*bgbsc|dh)bcbscxdhe_lw.a_bwcbdmdt+bobsdedh-b`c_ctdq-dhdifrfs)asbk"
 "bsdadifs)bkccdadue_lw*a_atbkbpdaded{3asfr3ase_fr*bgblc|dbfs-bdcccxdu3asatfr-bgbhc|d^)bhc`d^dr3asbsbtjn3jn.bdbxcxdnj"
 "n.bpbwdfdmjn.c|d^jn3e_jnk`3jn*bdc_cydq)bdbxcydmhd3jn3jn3didjfs-bdbe33+babecvcy-btbu3*bucddjdv.bqbxdgdn3a_atbhbi3)bm"
 "c`dcdr3cyczfs3bxby333djdk3blbm*bubydkdo3"},
{"HU", "Hungary", 65, 2000, 2050, 263,
 "(cldrf^hqj`jtj|k^)cmdjdrd{euf^jsk_lul|ogpyvqvxxsxz*czdreff^hplutgxy+dodre_ezf^julupwvoxj,a_dfdreqf^lumgxo-ckcvdrebf"
 "^j|opwb.dkdrevf^.dcdjeneuprpy-crdoezxjxq+a_dgdkerevhrluoytzxp,d_dkejevluxh.cvdsebf_-ogouvqwgx^xlxsxz3lxtgtuxdxrxy3p"
 "wqg3d`dfekeqhrtexixo3obopvlwb3dk.dcegenogouvjvx.czefe{tgtuxkxr3a_dgoyxixp3d_.cvebewobow.eoev-efe{t`tg3doqgqn3d`xi,e"
 "ceolu3lu)egev)ege{)ese{-)ecew3lu)e`eo-)ekes)ekf`)epf`33)ele{)edel333)e`et3)ekex3"},
{"ID", "Indonesia", 65, 2000, 2050, 189,
 "(aeafcmdadceoflh^hnjvlxly(cbcvcwedfah^hnjllmln(btcldjevewh^hnjalcld(b^bic`cad_ekeleme{h^hnhoisiukvkw(asb^b_bsbtcrcs"
 "dbe_e`f`gbh^hniiijiqkkklkm(arbfbgchdrdseuh^hni^i_k`ka(agaza|c{dgdhejh^hnhrjujvl|(aqbocpc|f^h^hhhnjjjklq(agbdcdcqeqg"
 "{h^hnj^j_lelz(awcfcwdfefgegqh^hniqirkxlo(bkbwcmeyggh^hnigihknld(b`blcbenfzh^hnh{h|kckx(atbbctecfnh^hnhphqjwkl(aubgc"
 "ievfch^hehfhnjlkb(aka|c|dfe^elexgfgygzh^hnjbjv(a`bpcre^emf_gngoh^hniujklflu(becfe^ecesf^gcgdh^hniij_li(ayblcydue^eh"
 "f^fvfwh^hni^irl^(bmcndke^ezf^flfmfxh^hnhsihkq(bbcdd`dne^epf^fbfch^hhhni^kf(avcscve^edeuevf^g|h^hnhqjzlf(bichcke^eke"
 "wf^gqh^hhhnjq(b^byc`e^e_e`emf^ggg{h^hnje(asbocsdsdte^f^fafzgph^hniy(bebgbkchc|dgdhe^etf^fngdh^hnimkx(axazczc|d^dqe^"
 "eif^fcfxh^hnib(ambncpcrcsdbe^exe|f^fmh^hnhv(abbccecgchcye^eneqf^fch^hlhnlw(awbxbycwdme^ebefewf^h^hahnlk(bjblbmcld^d"
 "ve^elexf^guh^hnla(b`babbcbdkdre^eaemf^gjh^hnkt(atavawcud`djdte^f^fag_h^hnkj(akalbhcicscydie^etf^frh^hnk^(a`aaa|cic|"
 "d^dne^ejf^fgh^hnjrltlu(bpc^cqcsdfe^e{f^h^hnjglilj(bebpcgchcve^eqesf^h^hni{l^l_(aybebzcydje^efegf^h^hniokpkq(axblbnc"
 "ndbdye^ezf^h^hniekfkg(ambabcccdndve^eof^h^hnhzj{j|(acauawcvdcdge^edf^h^hnhojpjqlw;amchcvd^ekevewgqhchhjejfjqll(aab^"
 "c`cldre^ekf^gwh^hnixiyla(ascbcsdce^f^f_glh^hniminktlk(bgbschcze^etf^gbh^hnibickil`(a{biczdne^eif^fuh^hnhvhwk^kr;ama"
 "|crcsdbdfexfjfmhkhlhvjrkg(aqbccecve^eqf^f`h^hahbhnjhj|(afawcxdke^eff^gugvh^hni{jrlz(bkcldbe^ehexf^gjgkh^hnipjflo(b_"
 "cbdod{e^emf^g_g`h^hnieizle;avawd`dgdjdqdtfrfsg_hyiokjkx"},
{"IE", "Ireland", 65, 2000, 2050, 260,
 "(cneefbgbgchdiyjyj{knlu)e^edfafbhchdikjzj{*e^ecf`fbhbhdjyj{)ebecf_f`hahbjxjy)e`ebf_fdh_hajvjx)e_e`fcfdh^h_jvj|..ik-"
 ")eaebf^f_h`hajwjx..-3..-cv3dk.c{.dp-dg3d_3codl9bcdd3bbcz3b`do3b_d`9b^cw3bd3bb3b^.dhdo-b^b_3bdco3.ctc{-b^b`33cwdt.de"
 "dl>bc33dadh.cxd`3b^bd33.didp3b_b`3dmdt3"},
{"IL", "Israel", 96, 2000, 2050, -1,
 "(dqdwegffi{j^jfjkjr(dedkdweyioipixj_jf(cyd`dnenidieimiriy(dndtedfcixiyjcjhjo(dcdidxewiminivi{jd(dud{eifjjajbjjjojv("
 "djdpe`f_itiuj_jdjk(d`dfduetijikisixja0eeeg(dfdldzezipiqiyj`jg(c{dbdqepifigioiti{(dpdvegfeizi{jejjjq(dddjdwexinioiwj"
 "^je(cwd^dmelibicikipiw(dldrecfaiviwjajfjm(dadgdteuikilitiyjb(dtdzeifij`jajijnju(dhdne_e|irisi{jbji(c|dcdpeqigihipiu"
 "j^3eeef3;dldn(dmdsebfbiwixjbjgjn;dwdx0eiek;e^e`(d_dedsesiiijiriwj`(dsdyeifhj_j`jhjmjt33(dodueefdiyizjdjijpFdwdz(cxd"
 "_dlemicidiliqix(dkdqeaf`iuivj`jejl;dtdvFeiel(didoe^f^isitj^jcjj0dpdr;efeh;dydz(czdadoeoieifinisiz;ebed(dbdhduevilim"
 "iuizjc(dve^ekfkjbjcjkjpjw0e^e`;dqds(drdxegfgj^j_jgjljs;e^e_0dmdoVecedNdwdx"},
{"IM", "Isle of Man", 65, 2000, 2050, 359,
 "(f_gb)f^f_)f^fd(fcgd*fafd)f`fa..-(fbgc..-3..-3..-3)fa.-3..-3..-9..-3..-3..-3..-3."},
{"IN", "India", 65, 2001, 2035, 123,
 "(a^afawcndkdme^flidj_jik_klly)afbrcccgcnd_dbdcdmdrd{fbflhijwkkk{lnly*afbtcicncvdmdrdvepevflh|jkjlkakplcly+afbickcnc"
 "odhdldmdreeekflhqjbjvkekwly,afb_boc_cdcnc{d`dmdre_ewflidjskiklkwly-afarbqcecncwdmdodrdsetflhxjik^kaklly.afahbfbwclc"
 "ndcdhdkdmdrejflhmjrjvkbly/a^afa{bmcacncwc|d^dmdre_fliajkjrkfkulrly0afapcccncsdmdodreqfljfjykjlfly1aeafcgchcnd`dddmd"
 "reeflhkiriyjnk_ky2afbxc^cncudmdrdyexfli_ihjnkbknkrlnly3afbmc_cndidrenflhsh|jcjwkdkglcly4afbbbqcecndbdmdrecflhghqjuj"
 "xkjkvkyly5afavcncxdmdpdrduevflhfhyjjjmk`kkknly6afakdedjdmdrekflgzhoj`jcjtkakcly7aaafcccncyd_dmdreaflgoibivjsjukhkvl"
 "uly8afcncudldmdqdrerflgchviijhjij{kkljly9afbucjcndadfdkdmdregflfwi_i{j^jpkal_ly/bjbmczdidmd{enfmh|i`irjcjpjwkgkrktl"
 "c;afcacncrdjdmdndreofbflhihuigjejxkgkily;brccdbd{edevfbh^h{jvjwj{ln;btcicvczdrekepevewgrhph{h|jkjplc;bic^ckdhdle`ee"
 "ekemgghfhphqjfjujvkw?afcecnc{dadmdrdsebflfzgzidiyjukikxly@afcncvdhdmdnetflfngnhwimjij|klkqly;ahbfckclc|dcdgdhdkeiej"
 "fdgcibjqjrjvkq;a^a{bmcrd^e^e_exfwhwjkjqjrkekfkqlr;apcgcsctdldodpenfmhvjyjzkjkkkqlf;aebtbxcgdkecfahahjhkirixiykqkyly"
 ";bhblbxcudvdwdyeugvi^i_ihjmjnknkqln;bbbmcqejgkhrhsh|kdkqlc;avbbcecfd^d`e`ecedg`hqjujvjxkjkkkqkv;alavcgctdrdtdufrhfj"
 "jjkjmk_k`kkkq;a`akbxcicmcndddedhdidjfggzhnhojcjsjtkakqluJafbnc_cbcncyc|d^dmdre`e|flicjskgkqkvljly;bpcecrdldmesgchvh"
 "wiijikkklkql_ljLafbecfcndmdrefflly)axbebwcfdzefkfkq)anaxblbwdodzj{kf)acanbbbldddojqj{lx*anavblcwdojej{ll)akavcmcwix"
 "jelbll)a`akcbcmimixkulblu*akbtcmibixkjlblj)bibthvibk^kjl^lj1a|becfefjs)aqa|hajhjskgkq1afanbldogvj^l{+a|gjiqjpjskqlp"
 "1avcwg_iflell1akcmfrhzkxlb"},
{"IN-AN", "Andaman and Nicobar Islands", 65, 2001, 2035, 398,
 "()h|*hr+ie,hy-il.ib/hw0ii1i_2ht3if4hz5im6id38ik9ia:hv;ih;;;3;A);*i^+hs;-h{.hq/ic;;2"},
{"IN-AP", "Andhra Pradesh", 65, 2001, 2035, 398, "("},
{"IN-AR", "Arunachal Pradesh", 65, 2001, 2035, 398,
 "(bql^)dlju)jjju+j`,jr+bqjhjj,i{jj)i{jp0jd*iwjp)iwjl)jajl4bqjs*jaji)ji)jr8jf+iy,jn-jc<jt;;1js@jh;;;;dl7jk;3bqdl;dlI<"
 "jq;dl+?)),*)),l^*))0*"},
{"IN-AS", "Assam", 65, 2001, 2035, 398,
 "(ata|djdle^kul_)akdjdm))akaldl,al+),dlku,+)+dj,+)ak)al,dl,l_-,0dq+)dldr,amdr,+dl)e^ku@dr,,)dm,dl,al3-,dml_,+ak)),*)"
 "ku*,dl*a|+)0*dm+"},
{"IN-BR", "Bihar", 65, 2001, 2035, 398, "("},
{"IN-CG", "Chhattisgarh", 65, 2001, 2035, 398, "("},
{"IN-CH", "Chandigarh", 65, 2001, 2035, 398,
 "()a_k^*arjr+jglz,jykq-abjn)jdjn)jdjw)jkjw)jajk)jajs3a|jh*jsjz5aojo6adje+jxjz8amjm*jbjx:ju;ajjj;j|k^=aqjq;afjg;kq;ab"
 "an;abaclx;abCaljlDaaj`*jljs;aga|l|Gj{;;2jnjx3amanL"},
{"IN-DH", "Dadra and Nagar Haveli and Daman and Diu", 65, 2001, 2035, 398,
 "(hr)akcwhahsklkr*akdjhsigkbkg+akald_hih|jwj{(alcrhqhziokjkn(akdfhphqidk_kd(akc{hfhqhxjsjy(alcphqhyilkgkm(aldchmhpi`"
 "jzka(akcxhbhphtjoju(akcmhphukckh(aldahjhpi^jxk^(alcth_hoipkkkp(akdhhohqifkake(c|hghzjujz3hohqiniokikj(aldehnhoibj|k"
 "c(akcyhdhnhvjqjw(akcohnhwijkekj(aldchni_jyk_(alcvh`hmhsklkq;hmhr;alhhhihmhrjvjw(akalcshmh{ipkjkp;alhq;hq(akcphyikkg"
 "kl(alddhniaj{ka;akalhkhpjtju;cmhkhphthuih;akald`dahkhp(alcuh_hkiqklkq(dhhjhqiek`kf;akhjhyhzjtju(akcrhjhzimkhkn;dedf"
 "hjhn(hi)))(hh)))(hg)))(hf"},
{"IN-DL", "Delhi", 65, 2001, 2035, 398, "("},
{"IN-GA", "Goa", 65, 2001, 2035, 398,
 "(l`lp)cwhsht*djigih+d_h|i^,crioip-dfidie.c{hxhy/cpilim0dci`ia1cxhthu2cmii3dai^i_4ctipiq5dhifig6c|hzh{3inip8deibic9c"
 "yhvhw:coijik3i_ia;cvcw;;3csct;;;ikimCddiaib;;cmih;d`daGcuiqir;ieig;hyh{;imio;dedfL))))))))))))lp*"},
{"IN-GJ", "Gujarat", 65, 2001, 2035, 406,
 "(j|)dvhshtklkmkr*ekigihkckg+aleah|i^jxj{,dsioipkkkn-egidiek`kd.d{hxhyjsjtjy/dpilimkhkm0edi`iaj{ka1dxhthujojpju2emii"
 "kckdkh3ebi^i_jyk^4duipiqklkp5eiifigkbke6e^hzh{jvjz7dqiniokjkn(eeibick^kc9dyhvhwjrjw:doijikkfkj;edi_i`jzk_;kqkr;ek;a"
 "leajvjwjx3aldukjkkkl;alj|;dzd{js;ikimklkmCeeka;jojtju;ihkc;Gduiqirkmkq-eeehieifk`kf;hyhzjtjujv;imiokhkikj;eeefL"},
{"IN-HP", "Himachal Pradesh", 65, 2001, 2035, 398,
 "(avdl)bedvevfck^*bxekfjfujr+bmdleaf`fkjg,bcdsesf`jy-buegfgfsjn.bjd{e{fhjd/b_dpfnf{jw0bredfcfojk1bfdxexfdja2a{emflfw"
 "js3boebfafljh4bddueufajz5avbveifhftjo6bke^e|fjje7b`dqeqf_jx8bsdleefdfqjm9bgdyeyffjb:a|dofyju;bpedfcfnjj<bfdvfbj|;ek"
 "jqjr;eaf_f`jg?bbesfajy;fffgAbidzezfhjd;b^b_fzf{3bqbsfofqjljm;bfbgj`ja;elfl;;avfafbjzj{;avbvbwehei;dlfifj;Kbseffefqj"
 "nL))))av*)))dl*"},
{"IN-HR", "Haryana", 65, 2001, 2035, 410,
 "(avctdlg|itk^)azbehajnk^kl*bnbxhsjdkb+bcbmdlhiiwjw,bcdjhzjkkj-bjbuhpjak^k_.b_bjhfjs/atb_hyjikg0bhbrdjhmi{jz1a|bfhbi"
 "pjo2aqa{hujekc3bebohjiyjx4aybddjh_jmkk5avbkbvdjhqjbka6babkhgivju7aub`hzjjki8bibsdjdlhoj^j|9b^bghdirjq:asa|hwjgke;bf"
 "bpizjy;bebfdjh`hak^;bmbn;bbbchhhijvjw?bbh{jlkj;bjbkdjj`jak^;bibjdjis;b^b_jhjiCbhbqctdlhni{j{;bfbgdj;apaqhthu;bdbeGa"
 "vaxbdh_jnklHblbwctdjhqjbk`;dliuivjtju;khki;ctdjdlj^L))))av*)))dlk^*)ct*"},
{"IN-JH", "Jharkhand", 65, 2001, 2035, 398,
 "()hzkr*inkg+icj{,iukn-ikkd.iajy/itkm0ihka1h|ju2iokh3iek^4iwkp5ilke6ibjz38ijkc9jw:iqkj;ifk_;kqkr;;3iviw;;i`iaBiskl;D"
 "h{jt;;3hzix;kekf;;;L"},
{"IN-JK", "Jammu and Kashmir", 65, 2001, 2035, 398,
 "(cqitjvjw)cqcrcwjljw*cqcrdjjbjv)d_djivj`jb,csdjijjrjv+dfdji_jbjh,c{djhsj^jb/crhhjqjv0dddjg|jejv/cxdjgrixjb0cndjggjb"
 "jm1dadjf{jw4ctdjfojtjv3dhfdjbji4c|djexjb)c|enexjr8dedjebjgjv*czdvenizjr+coenjnjr;cqdadcjcjv0cvfojtju;cijbjk;ivj`ja)"
 "bpcsd_jajt;bfcqcrdji_;aydjhsBanjpjv-acd_dejajelwDcxdjiwjvllEdljljvla;f{ku1cud_jajukjHdhdjjjjvIc|jv;enjh*cqc|dfi{jg+"
 "c|ip)ieip,hzjhjr)hohz+hcie)gwhc+gmho)gbgm+fugw)fkfu+f`gb)etf`+ehfk)d{eh+dqet"},
{"IN-KA", "Karnataka", 65, 2001, 2035, 408,
 "(e^k^l`lp)akht)htih)i^ih,alip*i^iek^+hyi^+imip)iaim+huhy)huii+i_ia)i_iq+igii6h{+ioiq)icio,hwig)hwik+i`ic)hti`;;)i^i"
 "q;k^;)e^hyil/htib)huib;)i_ii+huirHif+hzi_)hzin;L))))))))k^*)))lp*"},
{"IN-KL", "Kerala", 65, 2001, 2035, 399,
 "(a_dqdte^hyir)didldqdtgqh{i^i_jv*cyc|dqdthehqhsht+dndtgzidifigj`,dedhdjdqdtgnhxhyhzh{jr-cucxdqdthbikiminjh.djdmdqdt"
 "gviaicidj^/dbdedldqdthihvhxjq0cqctdqdth^ihijikje1dfdidqdtgsi^i`iairix2d^dadqdthghshuhvjm3dqdrdtdug{ieigihjb4dedqdtg"
 "ph{h|jt3hchehqhthyilinioji6dldndtgwicieif3dbdedhdjdlgnhk8cxdqdth_ijilimjg3gtgvi`iaibidizj^:d^dqdthhhuhwhxirjn;dodqd"
 "rdth^iiijjc;dfdlh{jujv;cyc|d^dajk;dqgygzj`ja3dcdedfdlgngp>h`hehshtikinjh;djdmdndqgugv;d_dedfe^jqjr;cqctcvcyh^h_il3g"
 "sgth|i_ibiciwiz;czdahrhshthvjljm;dldodu;dedgdjdlhzh{i^jtju;cvc|hphriliniojijj;dldqibicidif;dbdcdfdl;cscvcxh_h`Ldgdj"
 "dqdt)d_dbdgdj)d_dbdsdv+dj)czd^dg*dgdodr+d`dcdg+cwd^-dgdn+d`df*cscvdn+dhdn30dldr3dd"},
{"IN-LA", "Ladakh", 65, 2001, 2035, 398, "(cq(cr)),*)),*)),*)),*)(,+)),*/*,)+)+)+1+),)+)+)+)+)+)+"},
{"IN-LD", "Lakshadweep", 65, 2001, 2035, 399,
 "()akhs)hsig)h|ig,alio*h|id)hxid+ilio)i`il+hthx)ht+i^i`)i^ip+if6hz+inip)ibin/hv0ij+i_ib)hsi_;;5ip;;8ik/hsia)htia;ih<"
 "i^+htiqHie?hy@im;L"},
{"IN-MH", "Maharashtra", 65, 2001, 2035, 406,
 "(bpe^)akhakr*akhskg+akalhij{,alhzkn-akhpkd.akhfjy/alhykm0alhmka1akhbju2akhukh3alcqhjk^4alh_kp5akhqke6hgjz38alhokc9a"
 "khdjw:akhwkj;alk_)h`k_kq;;alhhhi3akh_h{;alas;Bakc`cae^hykl;hmhn1hbjtk_;hthu;akalcq3h_h`Hhqkf;ak;akal;bpL"},
{"IN-ML", "Meghalaya", 65, 2001, 2035, 398, "("},
{"IN-MN", "Manipur", 65, 2001, 2035, 398, "("},
{"IN-MP", "Madhya Pradesh", 65, 2001, 2035, 398,
 "(cq)hakl*hskb+hijw,hzkj-hpk_.hfjs/hykg0hmjz1hbjo2hukc3hjjx4h_kk5hqka6hgju3kikj8hoj|9hdjq:hwke;jy;h`ha;>hhjv;hzh{;;;"
 "Chnj{;;hthu;cq3h_h`;k`ka;jtju;khki;L"},
{"IN-MZ", "Mizoram", 65, 2001, 2035, 398,
 "(a^a_ahbqc`f{gclulwl|)c_c`fl)c^c_)c^cd)cbcd)bqcacb.ahfl.a^,cbck)ccck)ccch.bq3bq33)cdlu-gc3ah)c`.393.-3gc0cj.-D.9bq-"
 "3lu..>9.9-3.lu.-3..-3."},
{"IN-NL", "Nagaland", 65, 2001, 2035, 398, "("},
{"IN-OD", "Odisha", 65, 2001, 2035, 398, "())))))))))))))))))))))))))cwcx*"},
{"IN-PB", "Punjab", 65, 2001, 2035, 411,
 "(deitk^km)a_azeveyhak^ly*arbnfjfmhslely+bcf`fchikylylz,eshzkqkuly-abbjfgfkhpk^kuly.abb_e{f`hfitkuly/abateufnhyly0ab"
 "bhfcfhhmkuly1aba|exe|hbku2abaqerflhukuly3a|befaffhjkuly-atayeyfnh_hyku5aobkfhfmhqkuly6adbadee|fbhgkuly3abaueqesevkq"
 "8ambifdfjhokuly-ayb^euf_h_hd:asfnhwkuly;ajbffcfmkuly<a_azewh`kuly=aqbmfjfkhskuly>afbbf_f`hhkulylz;ethzh{kq;abanbjbk"
 "fffkk^;abacezf`itlx;abeufoCalbhfdfehnkuly;aaabeye|ly2ajalapbfelfcht;aga|bdbefbffl|;abaxayewey;bkblfjfm;def_fb;abane"
 "sev;fdfefhfjLkuly)))de*))ku*)k^*))))3"},
{"IN-PY", "Puducherry", 65, 2001, 2035, 417,
 "(e^hmk^)aldlh{jv)hqh{jv+akalamidj`,amdjhxjr+hqikjhk^,hmhqiaj^/amdldmhvjq,dlhxihjejr/hqi^ix0hqhsjm3amdliejb)hyiejbjt"
 "3hqilji4dmhqic3djdldm8amijjg7hqi`iz8hqhujn/hyjcjt)jcju;jk0dlicidja3akaldm;akamk^;+e^hvhyjpjt;djdldm0h|iwjuChqhrjl;a"
 "lam3dmhz4hpjjjuIalib;alamdm;dlL))))))))k^*"},
{"IN-RJ", "Rajasthan", 65, 2001, 2035, 421,
 "(cqdhhfih)cfcwdvevjnjukm*cydjekfjjdjjkc+cnd_dheaf`iwj`jx,cccrdsesjkjrkk-dfegfgjajhk`.ckc{dhd{e{hfiti{jt/c`cpdpfnjij"
 "pkh0dcedfci{jdj{1cxdxexipiwjp2bycmemflihjejlkd3cpdaebfaiyjajy4cdctdueujmjskl5cweifhhfjbjikb6cmc|e^e|ivjv7cbcrdqeqjj"
 "jrkj8ctdeeefdj^jfk^9cicydyeyiriyjr:c^codojgjnkf3cqizi{jcjdjzj{;cvcwevjtju;ek;dheaf_f`hfjwjx?cdcsesjljskk;cudhfffgj`"
 "jaAcjc{dzezhfisi{jt;jhjiCcsddeefdi{jdj|;cg;cmelflihjkjl;cqd`da3cecfcucvdhdudveuHehfhjbjika;clcmdhiuivjujv;cacbjqjrk"
 "ikjKdfeffejfk^LdhM"},
{"IN-SK", "Sikkim", 65, 2001, 2035, 398,
 "(bwemgjhqjb)akhr)hrif)hqh{ifjb,alin+icif)bwhxic+ikin)i_ik,htic)amhtigl{+bai_l{)aubahqio+ambhieig6a|hyl{,arbaim-babf"
 "ia,aybhhuie)aoayhuii3bbi^i_l|1avbahr;bil{;b_emhql{6ashtiol|;bgl{;a{hwhxl{*apbgicik8babdi`9bahs)akhsih/asb`h|io4aubb"
 "i^ip3akieif;akl{Aarhtil;l{L)bw*))))))))))gj*"},
{"IN-TN", "Tamil Nadu", 65, 2001, 2035, 417,
 "(e^)alamh|jv)hrh|jv)akanhriej`,amandjhyjr+hriljh,hribj^/amanhwjq,hyiijejr/hri_ix0hrhtjm,hwifjbjq)hzifjbjt3hrimji4hr"
 "id3dj)hyikjgjr+iaidiz,hvidjn+ihikjcjg)h|ihjcju;jk0idieja3akal;akan;ib*e^iljhjp;dj)i^iiiwje,hsj^jl;alan3h{h|)hqh{jjj"
 "u0icj^;alan;L"},
{"IN-TR", "Tripura", 65, 2001, 2035, 401,
 "(atbqdqhpl^)dldqdrfygijt*dqdrgoh^ji+dqdrgdgs,fvggjq*bqdlgdgkgsgyjg,g`h^izji,gdgsgthdjo0ghgwjc.f{gdgkgsiv/gdgpgsh`jk"
 ",gehdj`jo4bqfxghjr2gdgmgsg{jh,gbh`j^jk4gdgsguhejq8dqgigwje3g_g`ixiz7gdgrgshajm,gghejbjq<fygkjs=dqgng|hpji;grgshp3bq"
 "dqdrfwfx@gkh`jg;gogp?gdhajo,fwgyjcjrDf{gviv*ghgpjcjj;gngt3bqdqdrgkhbHgmgujh;gjgp7ggh^jbjp*gbgrj^jeL)dldqdr)),*)),l^"
 "*))0*"},
{"IN-TS", "Telangana", 65, 2001, 2035, 398, "("},
{"IN-UK", "Uttarakhand", 65, 2001, 2035, 398,
 "(gm)cfcwhaink^*cydjhsinjrle+cnd_hiinjgky,cccrhzimjyku-dfhpinjnku.ckc{hfinjdku/c`cphyinjw0dchmimjkku1cxhbinjaku2bycm"
 "huinjsku3cpdahjinjhku4cdcth_imjzku5cwdhhqinjoku,byc|hghujejs3cbcciminjxjy,cddeh_hojmjz9cicyhdinjbku:c^cohwinjuku;cq"
 "dcinjjku<cfcvh`imj|ku;jqjrkule;hhhijgkuky?cdcsh{injyku;cuin;cjck;,cdddhnh{jljy;cgj`ja;cmhthu;d`daGcecuh_inj{ku;cw;c"
 "lcm;cacbFhohpLku)))))R*"},
{"IN-UP", "Uttar Pradesh", 65, 2001, 2035, 421,
 "(cq)km*kc+jx,kk-k`.jt/kh0j{1jp2kd3jy4kl5kb6jv7kj8k^9jr:kf;jz;;>jw;;;;Cj|;;;cq3HkaIjuJki;L"},
{"IN-WB", "West Bengal", 65, 2001, 2035, 401,
 "(aiatbqe^eekll^)dleeefinjtjvkmkr*eeefjcjikckg+eeefivjujxj{,jjjqkhkkklkn-bqdleeefj`jgk`kdkl.eeefisizj^jtjy/eeefjgjoj"
 "qkhkm0iyjcjej{ka.ioixjpjxj{2eeefjdjkjmkdkh3eeefixj`jbjyk^4bqjljrjtkp5eeefjajhk_kbke6eeefitj^jvjz5jcjqkckjkn8i{jejgj"
 "zk^kc9eeefipixizjrjw8jcjejijmkfkgkj-itiyj^jbjvk_<injsjukmkq;jk;jajujwjx3bqeeefjkjlkk@jgk`kdkl;iris;e^jqjrkm*irj^jcj"
 "ejtj|ka;efixjtju;jjjkjljm;3bqeeefinjlHjajhjjkakf;jujvJeeefjhjpjrkikn;eeefi{j^jzklL)dleeef)),*)),l^*))0*"},
{"IO", "British Indian Ocean Territory", 65, 2000, 2050, -1, "("},
{"IQ", "Iraq", 96, 2000, 2050, 8,
 "(acbecrdle^gkgnjul_l`)dadljkju)cudajajk)cjcuiuja)c^cje^iiiu*bpcji^iu)bfbphri^)azbfhghr)apazg{hg)adapgqg{lx*apgfg{lm"
 ")fzgflblm)fnfzkulb)fcfnkakbkkku*ajakewfnk`ku6daemgngqisiwjljuk{.eagcigihikilj_j`jik{lhlilm-dtfnfvfyh|iaj^kuk{l^.dkf"
 "niqkokrkuk{4azf`hkigl^6bfesethth{l^1eheifnhfhihpjojrkul^:c^d{ekelemheiil^3dqfngpgrgzixizkul^4dedffnfugkgmgnku(accmc"
 "rc{d_e^flfwfxgbiaibl^l_(accmcpe^faflfmfvhvhyl_l`)cpcreufafmfvhvhy)ejeuf`fl)e_ejetf`)dre_eiet*dget)crc{dgdqe_*cpe_*c"
 "fdq*bwcpcqdgl_l`+blcecpdg)b`blbvce)aub`bkbv)acajaubabk*a`bkls*acbal`li,a_aubkl^lt*ajkq.aubkkek{)jzkekpk{)jojzkfkp*j"
 "ekp*ixkf)imixjdjo)ibimiwjd"},
{"IR", "Iran", 32, 2000, 2050, -1,
 "(afagb_bhcncpcqcrcsctcvc|d^dldmevf_f`fafhfqi_jhjvkilolylz(aqbgccckcpcqcrcsctcud^d_dadbekeseuf^fafbfghtj^jlk^ldlmln("
 "afbhbtc`cqcrcsctcucvd^d_e`ehejere{fafbhiirjbjskxlcldl{(bhbibqcjckcqcrcsctcud^d_dte^e_egepfafbh_igiujikmkwkxlq(b_bgb"
 "hc^c_cpcqcrcsctc|d^dhdpdqdyedf`fagrh{ijj^kbkkklle(arazbgbpbqcpcqcrcsctcuc|d^d_dedfdndwfafbgghpi_iqjvkakbky(ahapbebf"
 "bhcqcrcsctcuczc{d^d_dddmfafbfzhehsifjljujvknl|(aeaza{bhcgcocqcrcsctcucyd^d_dcfafbfogyhhhzj`jjjkkclrlz(aoapbhbycdcec"
 "mcpcqcrcsctcvc|d^f`fafdgmg{hnisj^j_jvlfln(acadbgbmbubwccclcpcqcrcsctcud^d_eyfafbgcgqhdihiqirjkkylclwlx(bbbhbjblbtca"
 "cqcrcsctcud^d_enfafbfwgggxi^igihjaknkvlllm(avb_babhbibrcqcrcsctcud^d_edfafbfmf{gnhrh|i^iukdkllblc(akasaub^bgbhcpcqc"
 "rcsctc|d^dvf`fafogbhghphqiijwk`kukv(a`ahaiaqazbgcpcqcrcsctcud^d_dkeufafbfdfug{hfhgi_jmjukjkkltl|(a_agapbhcqcrcsctcu"
 "d^d_d`ejexfafbfjgpgzg{hsjbjjk`kaljlrltl|(afbhcqcrcsctcud^d_e_emf`fafbgegogphhiuj_jtjul_lglilqlz(bhcjcpcqcrcsctc|d^d"
 "rebesf`fafxgcgdg{iiiqjhjikqkyk{leln(bgc_cpcqcrcsctcud^d_dhdveifafbfmfwfxgqi^ifi{j^kfknkpkxlc(bhbqcqcrcsctcuc|d^d_dk"
 "e_fafbfcflfmgfhsh{ipiqj{kdkekmkv(bfbhcqcrcsctcud^d_d`drexfafbfcfzhihqifigjpjxjzkckl(azbhcecpcqcrcsctc|d^dfeleuevf`f"
 "afng|hehzh{jejmjnjvk`(anbgbvchcpcqcrcsctcuczd^d_eaejekfafbfcgrgzhohpixjbjdjlju(acbhblc^cocqcrcsctcud^d_dte`eaexfafb"
 "gggohdheinivixjbjklx(babhbocecqcrcsctcud^d_didsdtemfafbfzgdgxgyh^h_icikimiuj`ln(avbebhbvcpcqcrcsctc|d^dgdheaf`fafnf"
 "vglgmhvi_iaiiirlb(akaybgbkcpcqcrcsctcuc|d^d_dufafbfcfkgbgchkhshui^igku(a`anbabhc^c_c`cacbcccdchcqcrcsctcud^d_dkexfa"
 "fbfufvhahihjhrh{kjlt(acaubhc^cgchcqcrcsctcud^d_d`enevfafbflfmgvh_h`hhhqk`lilw(ajbhbobxbycpcqcrcsctc|d^ecekf`fagkgsg"
 "tg|hfjsl^ll(a^bcbgblbmchcpcqcrcsctc|d^dve`eteuf`fag`ghgjgrg{jikqlals(awbbbcbgc^cpcqcrcsctcud^d_dkdseiejfafbfsf{g_gg"
 "gpj_kgkulh(amavawbhbocqcrcsctcud^d_d`dhe_e`fafbfhfpfrfzgeirj{kjl^(abalambebhcpcqcrcsctc|d^dqdre{f`fafdfffnfwifjpk_k"
 "plv(a`aaaxbgcicpcqcrcsctc|d^dgdheqeyezf`fafcflhzjejskelklulv5bvc_cgchczc{c|eaegejekeoepexfcgrgzhpjbjdjhjljujyl`ljlk"
 "(acbhbpbxcqcrcsctcud^d_dzedefenewfafbheimi{jnksl_l`lw(bebhbmcecfcpcqcrcsctc|d^dodwdxebekf`fagxibipjckgkqkrlk(axbabg"
 "bvbwcpcqcrcsctc|d^dddldndveaf`fagnhvieiwj|kfkgl`5akanavayblcxc|dadcdkdtdufcfkgbhkhlhshuhzi^igiljrj{j|ktku(acakbabbb"
 "hcmcqcrcsctcucwd^d_d`difafbfwhahoibjgjqjrkjlx4aaajauavbobxbycbcjckecekfkgkgsg|hchfhuiyjejfjsk^l^lt(ajakbgbsc_cacicp"
 "cqcrcsctc|d^f`fagigwhjioixiyjrlblj4a_a`awbbbcbibqbrcgdkdseiejetfsf{gggmgph_idiminj_jgkgl_lhltlu(b^bfbhbpbycqcrcsctc"
 "ud^d_ejfafbfrgbgthxibicizkjkrlilj(asa{a|bebhbncpcqcrcsctc|d^e_f`fafgfughhmhvhwiok^kfk{l^(agaoapaxbbbgcpcqcrcsctc|d^"
 "dre|f`fafkg^hbhlhmiejsj{kpkql{(adaeamavbgcpcqcrcsctcud^d_dgeqf`fafbfqgwhahbhyjhjpkfkglplxly(abakbhcqcrcsctcuc{d^d_e"
 "fetfafbfgglgvgwhoj^jfjzj{lflnlolw0auavcbcjckdxehezfkg`gjgkgthuiqjejfjojpk^kxlbldltlu(bgcecpcqcrcsctc|d^dmd{eof`faft"
 "g_g`gwifinjdjeknkvkwlalj4anavbkblbwcxdadkdqdtedfifrfsgcglhliciliwixjrj{j|kckkkll_"},
{"IS", "Iceland", 65, 2000, 2050, 280,
 "(e^epfnhd)dpehephchd*dvdwephbhd+duemephahd,dsedeph_hd)dredh^h_.dqeiep.eaeh-doe^em1dteeeph`hd.d{ed.drdseq-33.e^ee33."
 "dxea.dwen33.dsej.ebei-en3em.ee.d{-eb3dx..-3ej..-3.ds.-3..-3..-9."},
{"IT", "Italy", 65, 2000, 2050, 260,
 "(acdtdveefagbgchliyjyk^kbknlelu)dldtf_fakakb)c|dlk`ka)c|dqk_k`)dhdqk_kd)cxdhkckd)cxdmkbkc.dedl-ctdq)ctdik_.dadh.cnc"
 "xdudv-33.dbdi3cv3dk.c{d^de.c|dpdr3dg3d_9cxdldn9dddfdm3cz3do3d`ja9cwcydaja3ja3ja3ja9dhdjdqja-3ja3ja.ctcvc{d^-3.cwcyd"
 "t.dedgdldn33.dadcdhdjNczjakc333Ndkjak`33dmdodt3"},
{"IT-AG", "Agrigento", 65, 2000, 2050, 439, "(bv"},
{"IT-AL", "Alessandria", 65, 2000, 2050, 439, "(kg"},
{"IT-AN", "Ancona", 65, 2000, 2050, 439, "(ea"},
{"IT-AO", "Aosta", 65, 2000, 2050, 439, "(id"},
{"IT-AP", "Ascoli Piceno", 65, 2000, 2050, 439, "(hb"},
{"IT-AQ", "L'Aquila", 65, 2000, 2050, 439, "(fg"},
{"IT-AR", "Arezzo", 65, 2000, 2050, 439, "(hd"},
{"IT-AT", "Asti", 65, 2000, 2050, 439, "(e_()ed*ec+ea,e`..-*eb..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"IT-AV", "Avellino", 65, 2000, 2050, 439, "(bk"},
{"IT-ANDRIA", "Andria", 65, 2000, 2050, 439, "(in(im(il(ir(ip(io..-(iq..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"IT-BA", "Bari", 65, 2000, 2050, 439, "(lc"},
{"IT-BG", "Bergamo", 65, 2000, 2050, 439, "(hw"},
{"IT-BI", "Biella", 65, 2000, 2050, 439, "("},
{"IT-BL", "Belluno", 65, 2000, 2050, 439, "(kh"},
{"IT-BN", "Benevento", 65, 2000, 2050, 439, "(hu"},
{"IT-BO", "Bologna", 65, 2000, 2050, 439, "(ja)))))))))))))))))))))))))("},
{"IT-BR", "Brindisi", 65, 2000, 2050, 439, "(i`(i_(i^(id(ib(ia..-(ic..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"IT-BS", "Brescia", 65, 2000, 2050, 439, "(bl"},
{"IT-BT", "Barletta-Andria-Trani", 65, 2000, 2050, 449, "(e`l{"},
{"IT-BZ", "Bolzano", 65, 2000, 2050, 439,
 "(fi(fa(eq(ff(e|(em(fb(ey(ei(f^(eu(fj-33(ev33(er(fg33(fc(ez333(en333(-33,ek-3*fk+e{33.ew/eo3333f`35fd3"},
{"IT-BARLETTA", "Barletta", 65, 2000, 2050, 439, "(l{"},
{"IT-CA", "Cagliari", 65, 2000, 2050, 439, "(j{"},
{"IT-CB", "Campobasso", 65, 2000, 2050, 439, "()dt"},
{"IT-CE", "Caserta", 65, 2000, 2050, 439, "(aq"},
{"IT-CH", "Chieti", 65, 2000, 2050, 439, "(eh"},
{"IT-CL", "Caltanissetta", 65, 2000, 2050, 439, "(iz"},
{"IT-CN", "Cuneo", 65, 2000, 2050, 465, "("},
{"IT-CO", "Como", 65, 2000, 2050, 439, "(h|"},
{"IT-CR", "Cremona", 65, 2000, 2050, 439, "(kj"},
{"IT-CS", "Cosenza", 65, 2000, 2050, 439, "(bi"},
{"IT-CT", "Catania", 65, 2000, 2050, 439, "(bb"},
{"IT-CZ", "Catanzaro", 65, 2000, 2050, 439, "(gm"},
{"IT-CESENA", "Cesena", 65, 2000, 2050, 439, "(fu"},
{"IT-EN", "Enna", 65, 2000, 2050, 439, "(g_"},
{"IT-FC", "Forli-Cesena", 65, 2000, 2050, 472, "(ba"},
{"IT-FE", "Ferrara", 65, 2000, 2050, 462, "("},
{"IT-FG", "Foggia", 65, 2000, 2050, 439, "(cs"},
{"IT-FI", "Firenze", 65, 2000, 2050, 472, "("},
{"IT-FM", "Fermo", 65, 2000, 2050, 439, "(hm"},
{"IT-FR", "Frosinone", 65, 2000, 2050, 439, "(fq"},
{"IT-FORLI", "Forli", 65, 2000, 2050, 439, "(ba"},
{"IT-GE", "Genova", 65, 2000, 2050, 472, "("},
{"IT-GO", "Gorizia", 65, 2000, 2050, 439, "(cm"},
{"IT-GR", "Grosseto", 65, 2000, 2050, 439, "(hg"},
{"IT-IM", "Imperia", 65, 2000, 2050, 439, "(kw"},
{"IT-IS", "Isernia", 65, 2000, 2050, 439, "(ep"},
{"IT-KR", "Crotone", 65, 2000, 2050, 439, "(jf"},
{"IT-LC", "Lecco", 65, 2000, 2050, 450, "("},
{"IT-LE", "Lecce", 65, 2000, 2050, 451, "("},
{"IT-LI", "Livorno", 65, 2000, 2050, 439, "(es"},
{"IT-LO", "Lodi", 65, 2000, 2050, 439, "(ap"},
{"IT-LT", "Latina", 65, 2000, 2050, 439, "(gc"},
{"IT-LU", "Lucca", 65, 2000, 2050, 439, "(gi"},
{"IT-MB", "Monza e Brianza", 65, 2000, 2050, 472, "("},
{"IT-MC", "Macerata", 65, 2000, 2050, 467, "("},
{"IT-ME", "Messina", 65, 2000, 2050, 439, "(f`"},
{"IT-MI", "Milano", 65, 2000, 2050, 439, "(ld"},
{"IT-MN", "Mantova", 65, 2000, 2050, 439, "(co"},
{"IT-MO", "Modena", 65, 2000, 2050, 439, "(a|"},
{"IT-MS", "Massa-Carrara", 65, 2000, 2050, 455, "("},
{"IT-MT", "Matera", 65, 2000, 2050, 473, "("},
{"IT-NA", "Napoli", 65, 2000, 2050, 439, "(ip"},
{"IT-NO", "Novara", 65, 2000, 2050, 439, "(as"},
{"IT-NU", "Nuoro", 65, 2000, 2050, 444, "("},
{"IT-OR", "Oristano", 65, 2000, 2050, 439, "(bj"},
{"IT-PA", "Palermo", 65, 2000, 2050, 439, "(gl"},
{"IT-PC", "Piacenza", 65, 2000, 2050, 439, "(ga"},
{"IT-PD", "Padova", 65, 2000, 2050, 439, "(fj"},
{"IT-PE", "Pescara", 65, 2000, 2050, 439, "(jg"},
{"IT-PG", "Perugia", 65, 2000, 2050, 455, "(hh"},
{"IT-PI", "Pisa", 65, 2000, 2050, 439, "(fn"},
{"IT-PN", "Pordenone", 65, 2000, 2050, 439, "(ie"},
{"IT-PO", "Prato", 65, 2000, 2050, 439, "("},
{"IT-PR", "Parma", 65, 2000, 2050, 439, "(aj"},
{"IT-PT", "Pistoia", 65, 2000, 2050, 439, "(gv"},
{"IT-PU", "Pesaro e Urbino", 65, 2000, 2050, 439, "(f^iu"},
{"IT-PV", "Pavia", 65, 2000, 2050, 439, "(lf"},
{"IT-PZ", "Potenza", 65, 2000, 2050, 439, "(e{"},
{"IT-PESARO", "Pesaro", 65, 2000, 2050, 439, "(iu"},
{"IT-RA", "Ravenna", 65, 2000, 2050, 439, "(gt"},
{"IT-RC", "Reggio Calabria", 65, 2000, 2050, 462, "("},
{"IT-RE", "Reggio Emilia", 65, 2000, 2050, 439, "(ku"},
{"IT-RG", "Ragusa", 65, 2000, 2050, 462, "(hz"},
{"IT-RI", "Rieti", 65, 2000, 2050, 439, "(la"},
{"IT-RM", "Roma", 65, 2000, 2050, 439, "(fz"},
{"IT-RN", "Rimini", 65, 2000, 2050, 439, "(jk"},
{"IT-RO", "Rovigo", 65, 2000, 2050, 484, "("},
{"IT-SA", "Salerno", 65, 2000, 2050, 439, "(ir"},
{"IT-SI", "Siena", 65, 2000, 2050, 439, "(l^"},
{"IT-SO", "Sondrio", 65, 2000, 2050, 439, "(fp"},
{"IT-SP", "La Spezia", 65, 2000, 2050, 439, "(cp"},
{"IT-SR", "Siracusa", 65, 2000, 2050, 439, "(lj"},
{"IT-SS", "Sassari", 65, 2000, 2050, 450, "("},
{"IT-SU", "Sud Sardegna", 65, 2000, 2050, 439, "(eo(en(em(el(ej(ei..-(ek..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"IT-SV", "Savona", 65, 2000, 2050, 497, "("},
{"IT-TA", "Taranto", 65, 2000, 2050, 439, "(eg"},
{"IT-TE", "Teramo", 65, 2000, 2050, 439, "(lp"},
{"IT-TN", "Trento", 65, 2000, 2050, 439, "(fw"},
{"IT-TO", "Torino", 65, 2000, 2050, 472, "("},
{"IT-TP", "Trapani", 65, 2000, 2050, 446, "("},
{"IT-TR", "Terni", 65, 2000, 2050, 448, "("},
{"IT-TS", "Trieste", 65, 2000, 2050, 439, "(k`)(*)))))))))3*)))).*)))-*)))).*)))))))))3*)))).*"},
{"IT-TV", "Treviso", 65, 2000, 2050, 439, "(dx"},
{"IT-TRANI", "Trani", 65, 2000, 2050, 439, "(e`"},
{"IT-UD", "Udine", 65, 2000, 2050, 492, "("},
{"IT-URBINO", "Urbino", 65, 2000, 2050, 439, "(f^"},
{"IT-VA", "Varese", 65, 2000, 2050, 439, "(ee"},
{"IT-VB", "Verbano-Cusio-Ossola", 65, 2000, 2050, 546, "("},
{"IT-VC", "Vercelli", 65, 2000, 2050, 439, "(h^"},
{"IT-VE", "Venezia", 65, 2000, 2050, 439, "(kr"},
{"IT-VI", "Vicenza", 65, 2000, 2050, 511, "("},
{"IT-VR", "Verona", 65, 2000, 2050, 439, "(er"},
{"IT-VT", "Viterbo", 65, 2000, 2050, 439, "(ia"},
{"IT-VV", "Vibo Valentia", 65, 2000, 2050, 439, "(c^"},
{"JE", "Jersey", 65, 2000, 2050, 359, "(ef)gj*)(*)))-*))))))))))ea4ix+))gl*):*)))-*)))).*)))))))))3*"},
{"JM", "Jamaica", 65, 2000, 2050, 63,
 "(awcedveth^hchdjm)bycehdjljm)bjbyjljr)bjcbjqjr)bvcbeuh_jojq*bfcbjnjqlx.a_c^ce.brby-bccb)bcbvevjpjq.bnbvlx.bfcfdv-a_"
 "brbs33.bobv3bfbg33bkbr.bjcc-bobw3.bgc_is.bsc^-bkcc33?bgbv3a_33.bwcb-bgbh3is3.bdbk-bwbx3.bhcg.btc_Dblbs3.bpbx.bhbo33"
 "3.bxcc-bhbp3c`cg3"},
{"JO", "Jordan", 96, 2000, 2050, 8,
 "(e^evl_l`lv))))e^*))))))))))k{)+dtduiris*djdkhqhukokq-d`f`l^.csesetevhqhtl^/cheheihfhijojrl^:byd{ekeleml^1bodqgpgri"
 "xizl^2bededf3axfwfxiaibl^l`4amcpflfmhvhy5ab6evlk7l`8kt9ki:k^;jrlv<jg.izl_>io?id@hy.hnjrBhb4gvDgl6gaFftGfjHf_IesJegK"
 "dzLdp"},
{"JP", "Japan", 65, 2000, 2050, -1,
 "(a^agbhcqdze`eaebgqilitjfk`ktlt)aeagbid{iujejflu*agakcqcrecimjfjkka+agajcqcreagqgrjfjjku,agaigpgqiliqjfjh-crgogqili"
 "pjfjg.a_afagcqcrgngqilio.cqcrgmgqilin-ajakcqcreaec-ecgpgqiqirisjhji.ahaicqcrcs.cq-a_aeafbicqcrisitiu3cqcrglgqil3eae"
 "c.cqcr3agahhhisit3cqcrhh3hh.cqcrd{e^e_hhhijslt3aiajbtbugqgtguhgitjilt9ahaibtgpgsgthehfjhlt3bthhlt9bthhlt3aeakbibthh"
 "hiislt3btbucqcrhhlt9bthhlt9bthhlt-a_afagcqcrisit3btcqcrltlu.aeakbiis.cqcrDbthhirisitlt3cq3cqcr.cqcr3ajakbuisit33cqc"
 "rcs9Dbthhltlu39.cqcrDbtlt3isit9.cqcr3aiajbuit9ahai9"},
{"KE", "Kenya", 65, 2000, 2050, 63,
 "(aeawdve^jgjqlilx)aelmlnlx)jrlblmln)jrkvlb,aejhkkkllj-aee_k`+a_jtkv,jjkv)j^jj)iqirj^2aeigjglj.dvf^h{jgk`.f^hphqjgjt"
 "3f^hejglb)f_gzhejr)f_gogzkw-dvgdh{,a_fwjrjvjwky2f^flj^)fbfljr*bhevfl9ekf^kkkl.dze`gdhfigihiiijisjg-a_drflkj-dgegfbk"
 "^/c|f_fljn0cqfl.cfek*bwcq)bkbw3bafb*aubkf_-akcf9a_a`gdjglt-a_bk)a_l^-aukp*kekfl^.akjz?gdjgjp.jdje3baiw.ilkp0ial^-hu"
 "jp3hk+h`ia.guiw*gigjh`3g^jz.fqhu"},
{"KG", "Kyrgyzstan", 65, 2000, 2050, 386,
 "(a^a`adaececmcre^ebefh|lx)a`cbcmedlmlx)aebscbecedi_kdlblm)bhbscgeci^i_kvlb)b^bhcgcse`egi^kekkkv*arbhbtcge_i^k`kv)a_"
 "afagare_juk`l|mlx{)a`aaabafagjijulpl|mjmlxz)abcui^j^jilelpmimjxxxzx{+abacafagcfctcueaehiqjukfkxmgmlmnoyqmxwx{.aaaba"
 "caeb^bsbtcuh{igkkklkmmmmtm{ncnqtywj.a`arcdcuech{k`kckeobqk-accucwedhphqjijwlpmjmkmrmynax{-bvcueghehfi^i_j^jkjlkelem"
 "ptnviwmxx1a_a`acarbucge_gygzibjajck`mhmomvt_.ctcueagniqiukxl|mnnroyqmxw3aeardde`eagbiik`mmp{qd3agcqddeefwi^jukcl|ml"
 "ovqjvy5a_a`arcfdddfd{e_flhqhri`k`kekfo`pyusw`3cuddegfbhhhii^j^kelemixx)aaaceaegeuevfbg|hhhikfkg8aearcsdde_ejgpgqh{k"
 "`kekfsu.a`aaabacaeecgbgfghiikemlmmnwowqdqk.a^a`aaabacafaqatcedfe^fwh`i^iukelvnvohpzvywhx{)accqcsc|dfe_e`eefmfnkcmxn"
 "vo_ohovpzqhqjwh)aaabacbtcsc|dddqeaecedeefmfnkdkemhmxo_qh)aaabdbdqmh)cydb)cydmeb*cyd^)d^dr)djdr-)a_cydn*cydf)cvdf-3)"
 "dbdv)abdgdv33)dcdr)czdc3a_33h`*dfdk3)dbdo3ab"},
{"KH", "Cambodia", 65, 2000, 2050, -1,
 "(a^adbpcedjdkdle^enerf^foiuixiyjtkfkgkhkilg)bebpedeheneriminixiyj{j|k^kgkhki)aybedwd{edehiminjbjcj{j|k^kokpkq)aybmd"
 "wd{elepivjbjckdkekokpkq)bbbme`edelepivjijjjzkdkekvkwkx*bmbtejekepesewivj_j`jzkdkeklkmkn)bjbteiemesewirisj_j`kakbkck"
 "lkmkn)b_bjebeiemirisjgjhkakbkcktkukv-bmbrejeketiviyizjzkdkekhkikj+bfbjeeemioipirisk^k_k`kakbkc+a{b_dye_ebjdjejgjhkq"
 "krksktkukv3bobpejekeliwiyjzki-b_bdefjgjhjkjlktkukvkxkykz0btbveseueweyj_jajlklko0bjbkeiemeniritjlkakd0b_b`e_ebecjgji"
 "jlktkw)b`bsecemeqeui{j^jhjikjkkklkukvkw0bfbhdjdmeeegeiioiqirjlk^ka0a{a|djdmdydze_e`eqerjdjfjgjlkqkt3bpbreoepeqeseti"
 "xi{jlkgkj;bedjdkdlecedegekf^hnhohphqhriojljtjzlg;aydjdmekf^jdjljtjzlg;bmdjdmekf^iwjljtjzlg)eaeeelepiviwjjjkkdkekwkx"
 "ky;btdmejelf^j^jljtkkknlglz+ehepirisitiviwkakbkckdkelz;b_djdmejelf^jijljtlglz+djeqeseuewizi{j_j`kikjklkm;bfejelf^in"
 "jljtj|k`lglz0dwdxd{jbjekokrlz0elemepeqixkdkglz0eaebeeefjjjmkwkzlz;bvejeleteuexeyf^jbjtlglz;bkelf^jtlglz;b`ejelf^jjj"
 "tlglz3dmeresevew;bhdjdmejelf^jtlglz;a|djdmejeleqerf^jtlglz;bpejeleqf^i{jtlglz3edeeeheiimipj{k_0dvdzetexj`jckmkp;djd"
 "meleoeplz)eaeeeoijikiliviwjxjykdke0dtdxerevj^jakkkn;djdmiqitk`kc0dzd{e`eajejhkrku;djdmepeqeteu3efegejioirk^ka;djdm;"
 "djdm;djdm"},
{"KI", "Kiribati", 65, 2000, 2050, 63,
 "(a`awdsdvefgihdlglh)a`dkdshchdlh)c{dkghglgmhbhc)cecgc{dpefgklflg)cggklxly)a`goly*a_gnhdlhlxly+hclglxly-dr-cfdqgjlx."
 ".dv-a_+lxly3.3a`33.dp-39is.33..-a_a`33?-D3.-3..D3..D33?-3dp3"},
{"KM", "Comoros", 65, 2000, 2050, 279,
 "(adclcofxfygclvlw)adcacllllw)brcaldll)bgbrkuld)a|bgkjku)aqa|k_kj)afaqjvk_kil{)afjijvlpl{.bri{ki)isi{kwld)ifisklkw)i"
 "^ifkbkl.afhol{)hdhojkjv)gxhdj`jk.gpkw)gbgcgpigis*fxgph|is)fkfxhqh|)fcfkhghq)etfcg{hg.eiisjojp*etgeg{)dtfyge*dfdjflg"
 "e+a{d^fbge,ambncocpewgdge)abamchcpelew)abbycheaellk)bmbydteal`lk)b`bmdidtktl`)awb`d^dikikt)ajawcrd^k^ki)aaajcgcrjrk"
 "^ls.eajglhlk5cogdgeizk{)bcbnioizkok{)avbcidiokgko)alavhyidj|kg.cghnjojrls)aahbhnjcjolj4bmdtgviy)glgviniyksl`4awd^ga"
 "ickh*ftglhwinj{ks)fjfthjhwjqj{.f_jcjflj4bnesgtk{4bcegghko4avdzg`kg)dpdzfsg`hxid"},
{"KN", "Saint Kitts and Nevis", 1, 2000, 2050, 81,
 "(a_a`ardyh^heimipk{)a`ase^edhdhein*a`dze^echche)dzebechbhcl^)e`ebhbiql^-e^h^he.a_.-,a`eah^ha..-a_a`as3..bo-a`3iqlp3"
 ".33aaab3he9gag|-as3.9D33.->D.-3..D3..D33.-33"},
{"KP", "North Korea", 65, 2000, 2050, -1,
 "(a^bbbmbncedldmdve^fcgxhlhyifiijglx)aubbiij^)aubiirj^)b^biblihir,asiiiy+bfbibtioir,azirjc-bibocairiv.bdbibrikir,awb"
 "tioj`0bibkbyiris3b`bb)atb`bcdaiii{km*b`bgbudbhviiipkm)a|bgbkbuieip)a|bkbpcbieix,atbcbebshvili{)aybebhbsilja*bsc_dad"
 "biliu)bbbpc_ijiu,avbsilj^)avbibwirj^,b^blc_igiu,asbpijiz,avbgbuinj^,azbwirjc0c_c`iuiv)bdbrc`iliv,axbuinj`1avbjbxisj"
 "^,b`c`iiiv)atb`bciij^4avbhbvipj^;bedadb;be-b`bsiiim;be9avblc^iuj^;babbbobp4aubrilj_;;dadb;iyiz;dadb7a{bxisjb;dadbFb"
 "cbqbs4awbfbsimja7a|byieis,b_c`ihivNbehv"},
{"KR", "South Korea", 65, 2000, 2050, -1,
 "(a^babbbcc^dbdjebehfcgnhlihiiijj`lv)atauavbabbbcdje^ehihiiiji{j^j_)atauavbhbibje^epfjg^iqirisi{j^j_lp+a|b^b_babbbcd"
 "jeeehigij+arasauavdle^ewixiyizi{j^j_*a|b^b_bebfbgeeeligihiiinioip)ayaza{bebfbgdbele|inioipjbjcjd)ayaza{bnbobpeue|iu"
 "iviwjbjcjdlp0babbbdbedbdfdjeheignihiiikil0atauawaxdbe^e_gni{j^ja)avawaxbjbkble_erf_irisitj_ja3b_b`bbbcdbdjegehgn3as"
 "avdbdhe^eygnizj_lp0bebhdbelengniniqjf3a{b_dbeceefagnidieifihiijf0bnbqeuevgnhkiuivixiyizjflp0bcbfbgdfdjeceiekijimjf3"
 "axe`efe|gnj_jajdjf3blbmbobpedeseufjgnitjflp3babbbdbedfeciiiljf3audld{e_hni{j^jajf;dbfjg^gnhmjajfjhlp;cfdbf^gnifjfjg"
 "3ardhexeyeziyj^j_jflp3bidgeceleniminipiqj^;axc`ece|f`gnjejf;bmbpc_e^evf`hnjbjflp3bcbgdje^e`ecejekgngphmjajhlx;avayd"
 "ie^gnjbjf;bible^edeqf_gniujf;bbcxe^ecefegfignjfFasavc`dbeyjf;bfbidke^e`emgngphmirjajhlx;b_e^e_fagngoigjglw;bre^e|gn"
 "hkizFbdbgcydbe^edilimipjf3dfe^e`f`gnjaje3bkblboeseuevf`itiw3b`babbbcbdbebfehejf_iiijim3atauavaxaydid{e`goj^jglw3bhc"
 "ydheoeqeriqitiuNdbe^ecedeeifiijfNc`dbdle^fai{jf;bic_dge^ecelemeognhnj^jb3azb_djidieifjajbjc;c_czevf`hnixjb3bbbcbebf"
 "cyejekelfjikio;avdiecj_jd;biblc_dlederhniujb3b^b_babbefegehf_igihikil;avc`c{e_e{f^goizj_jglw"},
{"KW", "Kuwait", 96, 2000, 2050, 556,
 "(bvbwe^evlv))))e^*)))))bw*)))))))))a_bxevh`*a`byeiemgohejojr:a_bxc^c_c`ebgigjgkg{g|jejf,bobpbxdudvg_gqixiyl|-df-axa"
 "{evffh`/amaocpcte|hvhx0lv:ev2))).*)))).*"},
{"KY", "Cayman Islands", 65, 2006, 2050, 555,
 "(a^cedrdueth^hchdjmlvlw)bycedjdmdrduhdjljm)bjbyczd^djdmjljr+cbcedoduhdjmjq)bvcbdfdidodreuh_jojq*bfcbcvcydodrjnjqlx("
 "ateletfig`h^hchdjmkj(aseretfog_h^hcjlki(ayepetfmgdh^hcjqkg(aweoeqetevflgch^hcjpkckfly.a^avbvdfdienfkgbkelvlwly(a`au"
 "dzemetfjgah^hcjnkk-asatfago(ayeqesetfng^h^hcjrkh.axay.eqkc-a`auavdz3eufifp3fhfo.esfgfnlp-awax3dk3dzfcfjip.eeeu3asay"
 "eces3d{ebfmft3eaflfs9e`fkfrlx-a`ataue^ee>ed.asay.d{-avaw3e_fcfqip3e^ee.-axay33.-asat33.-a`auav33.-awax33"},
{"KZ", "Kazakhstan", 65, 2000, 2050, -1,
 "(a^a_cee^eeefh{jvlmqc)cfctd{eel|ohovpyqcxz*cseeeglnqcqi)cgcue_egi^jxllqaqixj*e`qi)a`aacdcre_e`eghzjulpoboptxvs.a`ad"
 "agahcslnlolpmk.adcsd{h|jwlnlolqpyu_vy-adlellxj-adcfcte`egehgch|jvkxloxq.aaadaecrctcugbgcjvkmmgs`.adctgcjujvkcopvs3a"
 "`adcrcsgcjvjwl^l`lnloov1adcrctcve`edgcgejkjljvl^l_qavixy.a`crctcvedeegcgdjajvjxl^leqh.crcucvediukxl^loxq-a`edeghzii"
 "kcl^tx+cgcqcucve_jalolpooqaqhs^.a`edeehrh|jwo`ohqbtv.hhjkjlvixy-a`eeehg|iulombxq3aeedgqkml^mg3edeggfjujvkclnlpvs.cq"
 "fyi^jvl^lnlpoo-eeegfmhhjvl^l_ln*cgcucveefcfyi^jxlombs^3exh{h|iujvjwl^ln.clemgbgqh{jvl^lns`-aaclebfygdh{s^)a`aaduebe"
 "elnlo)cvdjdugeln)cgcncud_djgdgejx-aaem)a`aachcue_e`.aac^eb.bodu-bdd_3awclcmex.aaam.abchlw-a`bolk3djla.bdkt.awki3a`c"
 "hj|3c^jr3bojg.i{la-ipki3amie9chhy"},
{"LA", "Laos", 65, 2000, 2050, -1,
 "(a^cedkdldme^f^l_)))))))))))dj)a_dnl`+dn,*cf-doe_-dml`la-dof^l`.f^)cfdj*dne`.a`djf^,a_dola,cfdo,cge`)cfcg.-a_a`33.-"
 "33.-3..-a_3..-a`33.-33"},
{"LB", "Lebanon", 65, 2000, 2050, 283,
 "(acbfcvdrdyfkflgbhlk^kslvlxlz)cbcddjdkdrdyfkfllmlolxlz)bsbucbcdczdjdke`lbldlmlo*bhbjcacdcjckdjdkdodvejekkvkxlmlo*b^"
 "b`brbuc^c_czdfdge_e`lbld+bsbuczdze_e`k`kblbld)bfcvdgdhdkdrdze_edekjtjvk`kb*cvdcdddze_ecejk`kb)crdcdddveaecehejj^j`l"
 "elg*dcdddgdne`ecegejiqiskxkz-d_d`dzefk`kbkmkoldlelmln.blbmdsdtdzeeh{i^k`kbkckekwkxlblc-babbcvdddj0czdze_e`ebeik`kak"
 "jkk1ajakdodpdze_eaehgyg{jajck`kb.cvd`dniqisitivjtjukxkzltlu3eegcgeihiiijikj_j`jhjik`kblhli3bfcvdgdhdldrfvfxi^i`iris"
 "i{j^jtjvk{l^3aicvc{ddhrhtiqir.aiczdpdwe`hhhjifigkakbkjkk3aicvhzh{iqiskxkz8aid_dzd{efhohpk`kb9aidldsdze_eehehfk`kb8a"
 "icvdcdkecedejekf{3aidifokakbkjkk3aiajakd^fegbgyg{jajc.csd`dnezhzh{.chcwd_eohohp-bydddledf{3bmdwhrhtiqir*bcbydkdpdwe"
 "bek.awd^dadhdidodpfegb-amchcueo3aacje_hehflv3c`dedkf{lk.bmbqctc{dcdwdxl`-awbfdadidokr3aycsdadgezkg.amaocucwdtdud{j|"
 ".aaacadcjdedsjrlvly3bmcvdcdweajflm3bcdldqdweiiylc3awdiinkv.aycxd`daickgkk3aacjhwk^k_lv3c`hlhmjtlk3bqhbjil`.didqgwiy"
 "j_lc3aygkirkg3aodmdug`igj|3acadfsh{jrly"},
{"LC", "Saint Lucia", 65, 2000, 2050, 183,
 "(a`bsf^hlj_k^lelj)a`euf^j^j_)efeuj^jd)efezjcjd)bteqezh_jajclx-e_ebf^j_j`lx.evf^.eneu-ez)bterjbjclk.btejeq.ebf_-a`33"
 ".eker3a`33egen.efe{3bt33ewf_.eoev333.ecej333?es-bt33.e`eg-33ecf`.epew3a`3Jel.edek3a`33.ete{3bt3exf`3"},
{"LI", "Liechtenstein", 65, 2000, 2050, 83,
 "(acb_cpfsgriekhlelw)fkfs)e{fk)e{fp)fgfp)ewfg)ewfl)fdfl)esfd)esfh)f`fh)f`ft-33)fafp33)e|fl)e|fq33)f`fm)fefm333)exfa3"
 "33)fifq-33)eufe-3)fafu)fffu33)fbfq)eyfb333)eufj3)fafn3"},
{"LK", "Sri Lanka", 65, 2003, 2027, -1,
 "()))alanbabibmc^codjdkdmdoe^ekelemfkgjhhigjfkekwlelv*adalb^babbboccdbdfdidje^e_eaebf_g_g|hziyjxkhkkkwlvlw+akaraubab"
 "tcecvdjdkdsdte^eteufrgrhpinjnk^kakllllv,ahajakbabibwckdhdjdke^eiejfhgghfidjcjrjukblalvl|-a`alb^babmc`d^d_dcdjdke^e_"
 "e|f{gzhyiwjjjvkekulrltlv.alasbabqcccqcrdidjdpe^epeqfognhmikj^jkjxkilflilv/agakbabfbtcgdfdgdjdke^eeeffdgchbiairj`jnk"
 "_kyl^lvl|0akazbabxbycjczd_djdkdye^exeyfvgvhuigisjskbknkrlqlv1alapbabmbnc_cpdjdkdndse^eneoflgkhjh|ihjhjwkdkglglv2aea"
 "lbabbbdbqcddcdidje^ebecedfag`h^hph|izjxjzkjkxlvlx3akavawbabvcgcwczdjdkdldve^euevftgshfhqipjmjok_knlmlv4akalbabkbxcm"
 "djdkdoe^ekelfigigzhgiejbjejskclclv5aaalb`babncbd`djdke^e`eaf_g^gog|hziuixjxkgkvlulv6alatbabscdcscvdjdkdldre^eresfpg"
 "cgphniiimjljzkkliljlv7aiakbabgbucidgdjdke^egehfefwgehdi^ibjbjok`l^l`lv8a^aka|babjc^c{c|djdkdzd{e^ezflfxgxhshviujukc"
 "kqkslslv9alaqbabpcacqdjdkdpe^eoepeqfbfmgmhihkijjjjxkgkilhlv:agalbabebrcfcmcncocpdddgdidje^edeeevfbgah^h`i^j^j{kkkzl"
 "vlz;akaybabwchcyd_djdkdwe^ekewexfugrgthsiqjpjqkakololv;akalbicncodhdidldoe_e`ekggjukdkekwldle;acadb^dddfdidkdse_eae"
 "cf_f`fzg_g`g|h^hzh{izjxjykhkikk;akalarauavcucvczdhdidkdldsfngqgrimizj|k^kalkll;ahcjckc|dhdidofdfgfhhehfibjqjrjul|;b"
 "lbmc_c`crd_d`dceye{e|fzf{hwhxhyjjlr;cgcqcrcscwdidkdpdqengngohlikilj^jkjljxjykikjlfliljB"},
{"LR", "Liberia", 65, 2000, 2050, -1,
 "(a^bhcecldkekgwhuk_kzlv)ceckdjdkk^k_)cjckdidjk^kd)cicjdhdikckd)cgcidfdhkakc)cfcgdedfk`ka.a_.-)chcidgdhkbkc..-a_3..-"
 "93.-3..-3..-3..-3..-3..-3..-3..-3."},
{"LS", "Lesotho", 65, 2000, 2050, 63,
 "(awchdadve^f^gnja)euf^)efeuev)daefez)eqez)ebeq)eb)en*)er*ej+dvf_--ef3/ek31)eg*e{33-ewisjd.eoiz3332ec333+es--ew.eo/e"
 "`-32f`3ep336el7ed333;et3=ex3"},
{"LT", "Lithuania", 65, 2000, 2050, 455,
 "(acbmchdvedgcjakblelu)ecedf_f`kakb*ebedk`kb)eaebf^f_fuk_k`)e_eaf^fck_kd)e_fbfckckd.f_fafu.fu-,e`fbfdkc..cndv-3fu..3"
 "3..-k_3k_.k_.k_-k_3k_..-3k_..-3..-3.dv.-3..-3..-9."},
{"LU", "Luxembourg", 65, 2000, 2050, 192, "(e^fth^hlk^))))))))e^*))))))))))ef)))).*"},
{"LV", "Latvia", 65, 2000, 2050, 285,
 "(buduekhqkol|)dmduejekluxs*d^dueaeiekl{xy+drdueaehekknwl,a_didue`eaefekfvkpmgqerpwj,cydmeaeeejxs)cydneeekkxx_*cydfd"
 "{eeejkplupk-cudre_ebehqgwlws,a_cydjeeegfslumgrx.a_dbdimgqeqz.cydvlu-pkpy3ecltxk.cudreh.dcdj3lu3ebkqkxluqjx_.d_dfgfi"
 "uprpy+cydseceeei3a_mgrjrx3qeqz.cydo.dgdnezggqjqq33wews3mgmn-czdoeeef3ebqj3d{gfiupr3,czdkebefeh-3.dgdn.cwd_ej-*cwdce"
 "gkp.czdw.dhdo33.dddk.c{dc333.dlds33dpdw3"},
{"LY", "Libya", 65, 2000, 2050, 8,
 "(a^c_dcfhgti^jul_l`)cwdcjkju)clcwjajk)cacliuja)brcaiiiu)bgbri^ii)a|bghri^)a^aqa|hghr*aga|g{hrlz+a|gqhrlo)gfgqldlo.b"
 "gfzkw(a^babbbne^fnimjtl_l`lu)babbfcfnkakb)ajakewfcgyg|j`jdkakb*emfcgngqjkjlkakbk{+eafcgcgfj_j`kakbk{lhli,dtfcfvfyka"
 "kbk{l^)dkdtfvfyihiikokrl^*dtf`fvfyk{)esetf`hqht*eheif`hghijpjr+d{e^ekelemf`hk,dqf`gpgrhkixizlg-dedff`hkl^.c{d_f`fwf"
 "xhkiaibl`*cpdedfflfmhvhy0f`l^)hk)))))lu*)bnl_l`*))))0l`*im*lu,:jt*"},
{"MA", "Morocco", 65, 2000, 2050, -1,
 "(afahcndde^flg{hkhqhrkckoly)afcccncxddfbfllnly)btccclcxevfblbln)bibtcbclekevkvlb)b^bibscbe_ekkkkv)arb^bhbsdre_kakk)"
 "ara{bhdgdrjukal|*bhd^drjjkalr)agarcqd^j^jjlflrlz*arcgd^irjjkylolr)bxcgigirknkyldlo)bmbxh|igkdknkxld)bbbmh|jwkdkmkx)"
 "aubbhfjmjwkbkm*akbbgzjbkm+aabbgoiujljwkmlu,bbgciij`jwkmli-bbfwi^isjwkml^.bbflhsihjwkmkq*fbfwhiiskgl^0bbeug|jwjzkm)e"
 "jeugrg|hgjpjz:b^bsggjfkk)dse_fzgggpiyjf2dgfngdgzimjbjw3c|fdfxgzibjbjw*cqdgexgdhvimj|*cgc|enfxhlibj|)bxcgecenewfdhah"
 "l)blbxdvecelewgvha:akdkeagkjwj|km)avbbd`dkdueag`gk)alavctd`didufrg`)a`alcictd_difgfrlu*alc_csctdie|frlj*a`bpd_erfgl"
 "_lu)bebpbzcieferkql_)axbebnbzdzefkfkq)anaxbcbndodzj{kf*acbndddzjqkflx*amanbccwdojej{ll)abamcmcwixjelblllv*amcbcwimj"
 "eku:btc|fdfxj|kjla:bicqexfnk^ks:a|cgenfdjskh*aqbihahvjhks:afbldvelj^jrl{*aqgjhaiqjgjhk^lp)g_gjifiqizjglelp:alctdihz"
 "iokx"},
{"MC", "Monaco", 65, 2000, 2050, 53,
 "(acaxjwkpkqlw)kq)))hm*e_lw.a_,))k_..,a_-).ad-3,)lf33..-/..D,.*-33,)3..D3..-3,.-3."},
{"MD", "Moldova", 65, 2000, 2050, -1,
 "(a^adaeced{e^eeefhxh|)dldmdtd{ee*d{ebeceeej)dxdyecej,dhdidpd{ee-d{e_ee)dtdue_*dedfdme_-)dpdqdyeb-dadbdie_.dudv33lv-"
 "dpdrdxdylv)didjdrdy3f^lv)dmdndue_3f^lv+dydze_ec3f^lv-e`eg.dudv.3f^3f^3f^.-33-didkdqdr-3-dedgdmdn-dyd{eced3.dbdcdkdr"
 "-dudwe_e`)dndodwe`-dzd{ecek-dqdsdydz3-dvdweaeh333.333"},
{"ME", "Montenegro", 65, 2007, 2050, -1,
 "()))))))a^a_e^e_eresgjgk)gl*)e`)a`et+a`-).-a`-et+-*33kjkk.kj-kjkk)kk)gl)e`-+-)-3..-*..+a`-).-a`3+-*33"},
{"MF", "Saint Martin", 65, 2008, 2050, 92, "())))))))))))exgrjf))))))exey"},
{"MG", "Madagascar", 65, 2000, 2050, 83,
 "(ceczeyfofwgrkh)exeyfnfo)ewexfmfn)evewflfm)evfcflfq)ezfcfpfq..exf`-)evfdflfr.e{fc.lh-lh3lh.lh.e|fdlh-3lh9lh.3lh3lh."
 ".eyfa-33.cz33..-33.-39.ezfb-3.evf^.cz33..333"},
{"MH", "Marshall Islands", 65, 2000, 2050, 109,
 "(c^e^gdi^idizjik_klknl^)drgcgdi^idiyizkml^ld)gbgcicidixiykmkolcld)bygagbibiciwixkolblc)byg_gai`ibiuiwl`lblul|*byg^g"
 "ai_ibiwi{l_lblw.a_dre^.e^-bybze^)bzc_g`gaiaibiviwlalb.d{e^.e^e_-a_3e^3e^.km-33.33..kq-kq3kq.kq.klkq-a_3kq..-kl3kq3."
 "kpDkq3..kr3a_33.km339.33."},
{"MK", "North Macedonia", 65, 2000, 2050, -1,
 "(a^a_a`e^e_h_iejh)a`)if*)e`-+)dfe_eujjjtle)a_addfdyj^jj)dqdyevh`iqirj^ji*dbdyifj^)dbdve_h{ifju*a_dbdmhphqif+dbechel"
 "f,dbdrgyif.djdqgniqir-dvgbh{+a_dndrfvfwgy,aedfdrflgy.dzecfahe3iqir/dre`ejgy3h{.drfvfw3aedgdueehe3c{c|gy3cqgn.cfej-a"
 "_bwdr3bkfl3bafa+aubwdkdn-akcf3a_a`lt3dgdndrli.bkdfd{l^>gykp9dcdqkekf*drdwjzkp9dodvjp.dgedjdjeli3badsdziw3auil?dqeai"
 "a>hu3hkli3h`l^.guiw3gigjkekf3g^jz3fqjp"},
{"ML", "Mali", 65, 2000, 2050, 87,
 "(a`aqcecwduevf^hbhlisk^lh)dmdueuf^hc*d^dueff^)d^drefez)didreqezhm*cydre_ebezlilw+a_drevez.dddmeneu*a_cxev)cmcxerk_*"
 "aacbcxejhm.bscyebf_-a_bhdd3a|d^3ajakdrgygzjajb.a`agcfcmekerl|3aacyj|lilp3j|le2cxeghchrhsj|ky3cxe{f`faj|kn3cfcmeteuj"
 "|kb3cbeigqgrjwj|3bsewf_jmj|.eoevixiyjble3a|dfdgfmfnilimitj|>drfcfdihj|3a`agi^j|l|9cbecejhrj|3a_hgle3g|hrhsky*eve{gq"
 "hg)ese{gfgq-aafxhr3fmjm3fcixiyjb.cwe`egexg|-elgf3ebi^3duecf`hr.djepewfmlw3a_d^g|3csgq.ches.c^ebedek3aabofmj|3bcfc3a"
 "wex-alchelet3abeb3duexf`lk3djl`lw"},
{"MM", "Myanmar", 65, 2000, 2050, -1,
 "(aaacbic_cncpcxdidjdkdle^englgpjhjijjjxkgkqlv(aabic_cccecxdjdkdldme^ecgphaj|k^k_kmk{lglv)akbtcccecyecewguhajqjrjsj|"
 "k^k_kbkmkpkzk{lg+a`accpdidmelengjgljfjgjijjjvjxkekgkokqlt,acb_cbcncpdme`englg|jhjijjjyjzkgkikqkwlc,agascccecuecesgq"
 "hajmjnjoj|k_klkmkvk{lgl{,ahakbtcjcyehewgfgujbjcjdjqjskakbkkkpkzlp+a^b_cbdndodpdqdrd{e`gzg|jvjwjyjzkgkikukwlalclr,ae"
 "b_cbcrdhdndodpdqe`epgng|jjjkjljxjykskwlclflx*a^cgd{eegcgzj_j`jajojvjwjxk^kgkhkukylalmlr+a^bxdxd{gwgzjsjtjujvjwjxkdk"
 "gknkrkul^lalr3abaccndmdndodpdqdrkd,aecdcrebepgnh_jjjkjljxj{j|kikkkskylelflx+aibxcwdxeugsgwjmjojpjqjsjtjuk`kdkrkxl^/"
 "cld{ejghgzjbjdjejfjtjvjwjxkckgkmkula3b_cacbdndodpdqdre_e`iu,agcdcteberh_iijljmjnjxjzj{kukylelz3ahcicjegehgegfi_jajd"
 "jqjrk`kakjkklolp7a`c^cndzelgjgxhsjfjgjhjtjukoksl_lt;cncpcqdidmeneoglgmhijhjkjxjykgkhkqkrlw;ccdih^h`haj{k_klkmkzk{lf"
 "lg7ahajcjehevgfgrgtjbjcjdjpjqkkkokylp;a_a`cmcndfdgdhdiekelgggigjjejhjujvkdkeknkolslt;b_dfdgdhfzg|h^jxj{kikjkwkxlcld"
 ";agahasdndodpdqdrfnl|;a^ahazcickdndodpdqdrfdk`lwmhosozwe;bndieylrm`;a^bccrcsdhdidrenepeqgngojjjmjzj{kikjksktlflxly;"
 "a^awdiecky;a^bjdidvgvgwjrjukckdknkqkrk{l^?b`codid{emgkgzjgjhjijvjxkfkgkpkulalrlu3a^atcdced`didndodpdqdrebech^;a^aia"
 "jbhctdijm;a|cidijb;a^bpdig{g|iujwjzkhkikvkwlblc;a^afagbebpdhdidrii0awaybecgcheceeefgcgdj_jbjojpk^k_khkilmln;a^axblb"
 "yc^dndodpdqdrdydzhs;a^anbadndodpdqdrhiNa^acaucccecfdndodpdqdrecedlx;a^ajakdndodpdqdrgrll;a^b^dfdgdhdidndodpdqdrgglb"
 ";a^asdfdgdhdidndodpdqdrfzku;a^bgcucvesetfngqgrjmjpk^k_kjklkmkvkwl{Na^aha{dndodpdqdrk^;eygygzjsjujxkfkgktkul`lam`Na^"
 "adaebcdhdidrjhlf;ecj^;bjbkdvdwdxiq;b_b`ifNa^atdhdidrhzjx"},
{"MN", "Mongolia", 65, 2004, 2050, -1,
 "())))a^brbscef^ghgigjkw)bfbgbrbs)a{a|bfbg)a{a|bobp+bebg)bebfbvbw)bkblbvbw)b`babkbllz0brbtkkkwlz)bhbibsbtkakk0a{b^b_"
 "gkglktkwlz)a|b^b_bpbqbrkikt3bhgkglj|lz)bfbgbhbxbyc^j|kp3bmbnbpgkglkelz)bbbcbdbmbnbokekx3bufbgkglkmlz3bibjblewgkglkb"
 "lz3b_fkgkglku3brfagggkglkw0bfbietggj|k_0bxbyc_c`fhggkpkr3bobre|ggkgkikw;bdeqgggkglkzlz3bwc^fdggknkp;bmexgggkglkdlz;"
 "bbengggkgl0brbufafbkkkl3evewggkakb;figgksktkw;f_ggkhkikw;esggj|k{;bxbzfeggkokp;ezgg;eogg;fbfcggkmkn;biblgg;gg;f`fak"
 "jkk;0byc_fefgkokq0bmbpeze{kekf;bcbfkykz0bubxfcfeknko;;;"},
{"MO", "Macau", 65, 2000, 2050, -1,
 "(a^bbbcbddae^ijj^jclq(a^auavawdbe^j^j_jvlq)auavawbibjbkisj_jkjv)b^b_b`bibjbkiiisjajk+asatavawdadbizj_jsjv*b^b_b`bfb"
 "gbhiiipjajh)aza{a|bfbgbhipjdjhj{)aza{a|bobpbqiwjdjpj{0bbbcbebfijiljcjd)awaxaybdbebfiljajdjw0bibjblbmisitjkjm0b^b_ba"
 "bbiiijjajb0asavizjsjt0bfbidadbipiqjhjj3a|b`ifiij_ja0bobri`iwiyjpjr0bdbgilimjdjf0awaxaza{jajbjwjy0bkblbnboitivjmjn;d"
 "adbijikjcjd;auaxdadb;dadb;ihii3asavdadbi{3ioiqjhjj;dadbjzj{;bnbqjojp0bbbeikimjdje;;bjbmdadb;Fatawjujv;bgbjjijj;dadb"
 "j_;i`jqjr;dadbimin;jxjy;blbodadb;babdNj_j`jvjw;iris;dadbj`jaN;dadb;azb^jcjd;dadb;dadb3awaxaza{dadb;bjbm0b^baihiij`j"
 "bNjtju"},
{"MO-I", "Concelho das Ilhas", 65, 2000, 2050, 591, "("},
{"MO-M", "Concelho de Macau", 65, 2000, 2050, 591, "("},
{"MP", "Northern Mariana Islands", 65, 2000, 2050, 385,
 "(cccugrjfk_k`ka)cbccctjejfk`kbld*cacccvjfjkk`lf+c`ccjfjjk`)c^c`jhjj)c^cdjgjh..-)c_c`jijj.k_.-kc3..-ke3..-k`9.kv.-kb"
 "3..-kd>..>>..ct->..>>..D>.ct.>>."},
{"MQ", "Martinique", 65, 2000, 2050, 343, "("},
{"MR", "Mauritania", 96, 2000, 2050, 283,
 "(dlevgbk^ky)dadl)cuda)cjcu)c^cj)bpc^)bfbp)azbf)apaz)adapkylx*aplm)lblm)kulb)kjku)k`kj)jtk`)jhjt)i{jh)aiiqi{)ifiq)ev"
 "hzif*hoif)heho)f{gyhe*difogmhe+d^fehe,csezfvhe-cheoflhe0byedf`hz/bmdwetheFaibceiFaiawe_FaiamdqFaaaidglv4c`c{helk5bq"
 "cqhel`Faicekr7aybvhekg8aobkhej|9adbahejrlyFaiaujf;ajheiylc<a_heinkvlt=heickkli>hehwk^k_k{Faihmkp@hbhejikfAgwhej_jzB"
 "gkheirjoCg`heigjdDfsheh{iw"},
{"MS", "Montserrat", 65, 2017, 2050, 260,
 "(a^due^eegbgciyjyknlulvlw)dmdu)d^dm)d^dr)didr)cydi)cydn)dfdn)cudf)cudj)dbdj)dbdv-33)dcdr3cv*a^a_a`cndce^fbfihdlvlwl"
 "|)a`cpe^ederfbfhfihchdik)a_cocpecedegerfghbhcik)coeaecegf^fgfhflglh`hbly)e`eaeuf^fkflglgrh_h`lx-a_e^e_f_f`fbfcfigqh"
 "^hdiplx.diecezfbfifpgi-a_egeqfgfhfngg-eaebf^ffflfmgfglh`haly.evf^gegl.eneugkgr3a_gi3ghik3eggg.f_ff-3f_f`fjgjgqip.a_"
 "ezfb.eker-3.enfl.e{fc3a`3.ewf_.eoev3a`33.f`fh33fdfl3"},
{"MT", "Malta", 65, 2000, 2050, 122, "(bgcpc|fdfzhlidieirjik_kllelj)dr))kq"},
{"MU", "Mauritius", 65, 2000, 2050, -1,
 "(a^a_afarb^bbcie^k^k_lvly)afaraubbbdbrcwhskklnly*afaraxbbbidjigkalcly+afanarbbc^d_h|jvkwly,afarasbocriokiklly+auaxb"
 "fbicedfdjidiglc,axazbwc{djhxigjrjukalc/afarb_bbbmbocpiljkkfly0afarasbbbdccdci`j_jyly,auawbtcecxdfhtidirjnka,bkbwcmc"
 "{hxihjrjukb0anaob`c^c_d_dai^jvjwkw4afaratbbbcbqcthqipkjly5afarawbbbgcgdhhfifk`ly,aza|bibxcmc|gzhzihjtkb3asb`bbbnbob"
 "pgokhkikl3bebfcdcededfgchlicidj{k^ka9afaraybbbhbucyfwhvjply:afara|bbbjbmcofmhlikk^kdly;afaqarcadcfbgzi`ifjxly,auavb"
 "rcdcvdeeugchticj{kk;axaychekigihlc;anaoe`hlh|i^jujvk^kw;babbcrcsdsioiqkl;auavbfbgdhhlidiej|k^ka;bhbid^hxhyjqjrju;bl"
 "bmbnbocrhlikiljkk^ke;bcbdcgdcddi`iaj_jyjz;a`bxbycjhlirk^;bhbjbkblcmdk;babbd`dahlh|i_k^;avctcuhqipiqk`kjkk0alavaxb_b"
 "gbhcecgdfdihmj|;a`bye_gzhyjsjtlulw;bqcjgohlimiok^kgkhljFataubebfibidj{kal_l`;bucyfwhlhvjpk^k`kqFa{blbocpiljk*apayba"
 "bhhmj{k`kqNa`brcwe_hsjqkklnlw,bhbibjjek`kqNc^d_h|ixjvkw.asaybbbhimkq*anavawb_bgibix,aya{bie_hvjelw,anbncjhlix,arbbb"
 "chaimk`.anawbfgvix+azbkbncjgjk^0anaob_g_ix3atbcfrhljqk^"},
{"MV", "Maldives", 96, 2000, 2050, 556,
 "(cpevf`g`gwjuk`khkxlv)cecpeuf`fsg`jkjukmkx)bvceejeufifsjajkkckm)bkbve_ejf^fiiujajwkc)babkdqe_eqf^iiiujljw+aubvdgefe"
 "jfii^k`kc+ajbkc{dze_f^hrjw)a`ajcqc{dodzhghrijiult+aucfdddgefg{jak`lh)bwcfcyddgqg{hsi^k{lh)blbwcncygfgqhhhskpk{/ccdq"
 "eqfzh^iijlkf+aubtbwcyfnhsjzk{+ajbhblcnfchhjokp/a_a`b^cqdoewfyhgijjd*ajarbhemfcfogfiwjoli+ahajbheagfikjok{l{/blcndue"
 "xgfhhialp+ardjfohuiwkfleli/aubtd`ecfngqhkky+csevexh`iajokmkplp+chemgthujdkckfle;bkbyd_e_f^giiuix)bobyctd_g^giimixjm"
 "jw+bedjfpgtiajajdkc/axc^djemffitkfle+amcte{g^hkiiimjm+abchepfph`i_iaja/aychdjeeevhsjdkclk+bodxe{gjhhhkiil`+bedmepg_"
 "h^h`i_ktlw*amdbdxfrgjgrhhkil`ll/axc^cvgfhuitk^la(ckevezfygwjrk`khkt+cadbepfnfrgrjgll+brcveffdffgfizla/ambgexgjhhioj"
 "ql`+azcadnemepfnidki)apazdcdnebemhyidi{jg>aecwexhniaipkplplvlz+azckdjdnemhbjgln+apcad_dcebgvi{ld/cteffdglhnizk^kwFa"
 "jcifcgagfhcjokhkl;axa|fffthuit)apa|boc^fjftglju*aea|bdc^f_ftgbjjly+axa|c^esftfugwj`lo,ama|c^egfiftisld;dmdzf_g_h^ih"
 "ktkw.a|c^dpesfth|klll"},
{"MW", "Malawi", 65, 2000, 2050, 63,
 "(a`alanawc`dve^ekelgcjljm)a`ancbeljm)cacbge*cbgd)e`gdlxly-e_elemjmjnlx.a_a`aman.-)gdly..dv-a_am3..3a`an33.-39is.-3i"
 "m..D3.9-D3.-3..D3..D33.-33"},
{"MX", "Mexico", 65, 2000, 2050, -1,
 "(a^bbcre^imkql^lv)l^)))).bbbc*cpcrkpkq)babbcncpknkp)b_bacmcnkmkn)b^b_clcmklkm.bbbdkqkr-bbbcl^-cncoknko.b`ba.-b^bd3c"
 "qcrl^3l^.-b_b`33.-babbj^33.-bcbd>3j^.-b^b_33.Dj^33.Dl^>3j^.D33.Dj^33"},
{"MY", "Malaysia", 65, 2000, 2050, 596,
 "(a^agbbbcbdcneoevf`fkflh|kylv(a^auavcbedevf_h|kylmlolv(a^bibjbsevexf^h|kylbldlv*auavb^b_b`bhcaedejekelf_fdi^kvkxlml"
 "o*asatb^bibjbre_e`eaexf^fbkmlbld(a^asbfe_esetevfah|kylvlw(a^ahaza{b^dgdheievf`h|jtjvkylv.auavbobpbqcbedjllmlolr(a^b"
 "dbeepevfdh|i^kylflv(a^awaxefevfch|iskxlv0bibjbkblbmbsexeyf^fbimkmlble.asb`babfeneseth{h|i^imkckwkx3atavbabbbccbebed"
 "hriminjxlmlo3bgbhbjbseueximjmkakblbld.ajaka|b^bdbeejepimjajclf0boe`eaf_fcimitjllrltlu3asbeeresetihimlhli0awaxayaza{"
 "duefegfcfxi_iaifimirkxkyk{l^.ataubabbbcbmbnebefezf_ifigjx3bbbcbdbeeqfafcfdg{h|ifimlf3avedefevewfcfeh^imiskxky;bsewe"
 "xf^fdgrhfhgimjojplbld/b^b_bpbqe`elemgfghitjejgkokpkyltlulw;aub^brbsdtdue_e`fyimixiykm3eseuf^f`fmiljmkakb)aza{bgbhbi"
 "c{d^eiesf_f`fcfmfwfxi^iaib;bnbpbqcscteye|f^fmfnimjllr;bccfchemepeqhkhlhmi^imlf0avbwbybzecedefevfbfeh^h`ha3bjbnduefe"
 "kelexeyezfahrifig7b`bcbpbqdjdlemf`fcitltlu3atavd_ecedevewf_feh^i^;bgctdhdietf^fdfqfrjmkakb;a_aaajakche_fcfdfffgi^ja"
 "jclw;brc_crcseafbfcitltlu;boe_esihinl`lhlilw-atawaxayazbdbybzd_eceeefeg3awblcscteyeze|f_fmfnkekgFanbabcbdbeeoepi^im"
 "jzj|k^lfNabcbe_f_fcimlmlo3alambibkbmcwduekelevexeyjdjflk9b^b_bgbhbiekesfmiliwiylblu3asawaxcacbd_eaebeciliminFbibtet"
 "euiaicidjmkakbkj3a_aaa{bhbicheiejfffghuhwj|0awa{a|blezf^fbjskekg3apaqbcbdbebfboeqesh`hbhcjgl`Naeafayf`fcimisj^jqjrk"
 "xkyl{3awbkbnboexezgigkiqkekg0b^b`ekemenf`fdg^g`ifiwizlbldlelu3abatebedfqfsiniokwkxkylw"},
{"MY-01", "Johor", 65, 2000, 2050, 603,
 "(arjwkx(bdkkkn(axayk`kakc(anjtjx(bbjmkh(aujbk^(bhiuivjr(b^ijke(ati_jx(bfhsjn(a{hhkb(aiaqh^jw(bdgqkjlq(axaygfk_lg(an"
 "apb_fzi^jcjskz(b`bsctfogpkgkplx(aucte_fdiojzkdlw(a{bfctexfxi`jojxl`(a|boctegejenfni_iginjlkc(arcteceqhijbjx(axbectd"
 "udwe`ewh_iukklx(aybkctdjemijka(aoctd`emghi`iojulw(aubbctduhtki(avbicicthhj|(bhc_c`ctg|jq;b_bpcugrijkf(asbfctghjy(ay"
 "bfctfzkl(amazctfokb(acadaoctfdjwlw(bcctexkklm(axctelk_la(bkctebjsku(b`ctdvkgkj(atctdkj{k_Fctd`iuivkn(a{ctjgkc(apcic"
 "ti{jx(bdc^ctiqkl(aybpctiekakb(anbdcthyju;auayduhnhoht(anavawcthdk^k_(adbjctgwkolxNctgmgnijll;arbfgcghjzla(bfctfvkmk"
 "u;amfjfoki(aoctf_jwk_;bdesetexjskjlm"},
{"MY-02", "Kedah", 96, 2000, 2050, 603,
 "(agambdcncpjvjwkx(arcdi_jlkkkn(aqbuewjajck`kcle(apb`bji^iujtjx(aoavb`eaiijmkhkm(amasate_eti^jbk^kclw(ahalb^ekhsiujr"
 ".a^bqcdhhijkekkknlrlt(aqbgg|i^i_jxlf(aoe`gqhsisjnkzlx(anbmbye{gfghhhiikbkdko(ambce_fzh^iojwkelw(albcfngqgshri_injxj"
 "ykj(aqbiewfcgfhhjmk_(apb_exfzi^js(aobsemfogpivixkglx(ane_ebfdijiojzlw(ala{exfxi_i`jol`(arbodkegejenfnhti_iginkc(aqd"
 "`eceqjx(axcsdudwe`ewfrh^h_kklx(bkchdjemfqgrka(aoc^d`emfpiojulw(auboctdufof{g_ki(bebicifof{j|(axc_fefli^idjq(anbpcte"
 "`eyf_gbkelx(aceofqhmjylw(aya{bzecedfohckllk(ambodweyfni_inkbla(acbcfmjwktlw(dadcfli^kjkkkmlm(cteufqk^k_la(cje_elfif"
 "piojrjsjtku(brc_fojgkgkikj(bhbqerfni_ini{j{k_kal`(bfbgehfli^iojrkn(ayboe`e|friejgkckelx(anbdfqhzi{jxk^(adafe_fphoio"
 "iqkl(bkcwexfnhci_ieinkalm(b`cnfmgwgyhyizjulb(ebflglhni^ki(bte`frgbhdhfidk^kjkllx(b^bke_fpfufwgwhyiok_kokqlw(bpfjfog"
 "mjske(erf`fngcgehci_injijkjy(ayetfmfvj^kml{(bme`ehfjfriqkblqlx(d{e_enf_fqgaifjw(avdqe_esfpipkjkylw"},
{"MY-03", "Kelantan", 96, 2000, 2050, 603,
 "(cnfajwlj(cdf`kkl`(bubvf_i^k`ksle(bjfei^jtki(b`fck^khkmlw(asate_etfbjrk^lw(ahb^fajgjrjs(a^bqd^f`izi{kelr(fei^iojxlf"
 "(egfdidisjnjokzk{(bmc{c|e_fchxiikbkolw(c{c|e_fbhnjwkelw(bcecf`hbhrinjxjykhkikj(bif_gvi^jmk_k`khki3b_bjgljsjtkh(aaea"
 "fdgagbgpivkgkhki(e_esfbfsijjzj{khkilw(fifxi_i`iginjokhki(boegejf_f`fnhtiginkckhki(eqesi_jxkgkhki(egewh^h_khkikkkl(b"
 "kdze_grkakhkilw(dpemjukhkilw(audedffyf{inizi{ki(cyfmfoi^izi{j|(cofcfeffi^izi{jq(cdceeweyf_izi{ke(bue_emeohmizi{jylw"
 "(bjbzeaecedinizi{kl(b^dudweyinizi{kb(asbcdjdmgki^izi{jwjx(ahaid_dai^izi{kk(a^crcte_euizi{k_lqlw(chcjcke_izi{jsjtlgl"
 "h(brbyc_inizi{kgkz(bobqerinizi{j{ko(bdbfbgehi^izi{kckn(awayboizi{jwkc(alanaodoe_izi{jmjnjxlw(abade_eeizi{jckl(bkcwi"
 "niuizi{kalklmln(b`i^ijizi{j^jul`lb(ebi^i_izi{kikskv(bteuhtizi{k^khkj4a^crcteuhhj|kolq(bph^inizi{jqjsjtke3arbobqgsjg"
 "jijyj{ko(ghi^izj^kmknl{(bmfzioiqirizi{kb(e_enfogaidifi{jwlw.avfdhhhxh{j|k_kjkoky"},
{"MY-04", "Melaka", 65, 2000, 2050, 603,
 "(a^dljjjwkx(a^dldmjikkkn(a^dljhk`kakc(a^dljgjtjx(a^dljejmkh(a^dljbjkk^.a_iuivjrjwkx.a_ijkekkkn-i_jt(a^dlhsjfjn.hhjm"
 "kbkh.h^jbjwk^-gqijkekj3gfk_k`kakc.fzf{i_jsjx.fohsjnkg-fdh^jwjz3exiuivjojr9egehenkckkkn.ecgfjxjyk_;dmduhujikn)djduka"
 "kk)d`dadjjuka*a_ctdjkakikj(a^bqcihuhwj|)cid_hvhwjqj|)cud_hvjqkekf+hwjyj|)brc^cijykl*bncijykb)bdbnjwkb.ayd_jqkk*ambd"
 "jwk_-abc^jskl(a^a_hukglk+amj{k_la-aykkknkr*j{kckhla.amjx3c^jr3a_bnjgka+izi{jujxk_.iokiknkr-iejxk^.hxjxk_ko;a_cuhmkf"
 ";cihdjz+gwhxkmko;bngl;bdgagb3ftjrkjkkkl"},
{"MY-05", "Negeri Sembilan", 65, 2000, 2050, 603,
 "(a^arjvjw(a^bdjlkk(a^axayjak`ka(a^aniujt(a^bbiiijkh(a^aui^k^(a^a_bhhsjr(a^a_b^hhke(a^atg|jx(a^akbfgqjn(a^aka{gfkb3a"
 "kaqarfzjv3a_akfnfojlkjkk3akfcjak_k`ka3exiujsjt(a^akb`emkg3akavebi^jzk^0a_gqjnjo(a^akala|dkegehkc3akaratd`g|jy;akbdb"
 "ecsctjl0axchfck_ka(a^akaoc^ju.bbbcbfbojokikj,alavcsctj|kk4aybhfcjqk_;a_akanb_hhkf0acarasd`jxlwlx3a_jokllk;alaza{gfl"
 "a0c^jujwkt0a_bbbokikk;akayfck^;akanbkexjr;a_emjg.atazi{j^j{kbla3axiojqknCgfiekbkc;apard`hzh{jy3bdbfholk;a_chhckb;an"
 "aoc^gw;a_bcboglkj3akavawaxgbgc(a^akbjfukoNakfjhhCalasd`f`fbjxjz;etklkmlk;alehla;d{kt;bddq"},
{"MY-06", "Pahang", 65, 2000, 2050, 603,
 "(a^edeejujwlj(a^jukkl`)edk`kakkksl`)jtk`kakiks)jtjvk^khki)jrjvkh)a_eejgjuk^*a_izjrk^ke+iojrjxk^)idiojnjx.hxk^kbkh3e"
 "ehnlj-hbhcizkekj*gvhnjwk_)glgvjsk_)gagljskg)fsgajzkg2eefiizjoke*egehf_fsjzkc3esiojujy;egehesg{jul`)dzegehkakk=dpese"
 "th^kkl`*a_dedzg|kakikj(a^cyg{j|,codzjqka(a^cdesg|kekf*bucojqjy)bjbkbug|jykl*b^bujykb)asb^jwkb3ahegeh)ahk_kklq)etjsk"
 "_lglq3dekgkikjkz3cyj{j|kokp,k_kcknlq)jwkn)jmjwjxkc.jcjskllg3a_b^iuka+ijjmjujx)i_ijjuki3hthuk^lq-hhjcklko3h^kekgkz;b"
 "ugsgtjz-ghi_kikm;b^fz4fokc;ahetfdkj"},
{"MY-07", "Pulau Pinang", 65, 2000, 2050, 609,
 "(aredeegeju(bdgkju(axayedgjju(anedgiju)anbbgggijv*anaugfgi.arbhju.b^bded-anat)atbfgdghgi.a{bbgd.aqaugd3edgd3gdge3gd"
 ".b`bf3av0eegegh.a|bd.araxayju(beesgdghg{)aybegggh(aoesetgdgfh^*aybbbcgeggg|(avgegjg{,aybhgggi.b^b_beg{g|.asay-bbbcb"
 "f*asazgggk*aobfg|.bcbh-asax3aobkg{h^.b`bf.atazes39a{be.apax.bdbk3ayaz3anaogj.bbbh.avawa{-bdbj3b^b`.arasay.anbf3aza{"
 "3aoap3bc"},
{"MY-08", "Perak", 65, 2000, 2050, 610,
 "(gekx)gegk)gjgk(gi*gggj)gfgg..-kx)gdghgi.gd.gdkx-gd/gdgj.gd.3,gj.k_kx.k^kx-kckx3kbkx3ka.k`kx-gd3kdkx..-33gj.-3..-3k"
 "c..->.9-3..-3."},
{"MY-09", "Perlis", 65, 2000, 2050, 609,
 "(a^cnedeeenjujv(a^cdenjlju)bubvcdedjajl)bjbubviuja,b`cneeiiij*asbji^iu.a_ahcnhsjujv*a^ashhi^lr+asg|i^lf)eogqg|kzk{l"
 "f2cneegfko+enfzg|kelf,a_fnfog|jxlf-fcg|jmlf)exfcjdjm)emeoexivjd*ebexijjd3ahhsi_ju/dkfzgnhtke)d`dkhjhtju(a^csctesgng"
 "{h^)chcsctgrh^(a^c^enesetgih^*a_bochenf{gngrg|(a^beenfog{)axbeesfefffo+a_anboeoeyf{g{.accheogngrlwlx-a_boecf{lk)dwe"
 "cg|lalk)dmdwktla)dadmkjkt)a^ctdak^kj*cjckdaetjrkj3boc_f{jg3bebqfoi{j^-bfdaiokj)aybfeoieio*anaobfhzh{io+adbfethoioly"
 ",a_bfhciolmln-bfgwiolb)glgwkvlb4daeogbgc*etfuglk_kv3c_fjjgjsjt,f`fbgljikv+fuj^k_3ayehieiqir4ayd{enieif+dqh{j^"},
{"MY-10", "Selangor", 65, 2000, 2050, 611,
 "(kxlh)))kx*)li*)))).kx*))))lj*7k_8k^9kc:kb3ka<k`->kd..-3..-3..-J..-3.9-3..-3."},
{"MY-11", "Terengganu", 96, 2000, 2050, 606,
 "(cacbcldw)cl)bscb)bhbsdx*b^bs)aqb^-afl{*a_aqlp-bhld,aqkx)c{c|kmkx)kckm+jvkhkikx)jkjv)dxjajdjk*itjk)ihit)cbih)cbhr)h"
 "ghjhr*csg{hr+chgphr,c^gfgihr>bobpizi{)bebobpcb)axbedx*anaobe+acbelx,becblk-bedwla.bektku.axkj0bek^)jrk^.jglk*i{jr-i"
 "okj*iei{)hzie)hohz)hcho)gwhcizj^.glio+gbhc)fugb3fjjg*f`fu4etiz*ehf`)d{ehiz*dqeh"},
{"MY-12", "Sabah", 65, 2000, 2050, 603,
 "(a^dre{e|jw)djdrimjwkk)czdjk`kakk*djdojtkk)dfdojtkh-bhcvdrjwk^*a_dfdkjrkh)dcdkjrke,crdfjxkh)crdgjnjx2d_drj_jwkb3drd"
 "sj^-imjckekj3imjbk_k`ka3imjajsjt7d`drj`jwkg-cvdsjwjz3imjdjojr.a_c{dckckj.czdpjxjyk_lu-d`dgkgkklu3kakblu.cvdljujzlu."
 "dddkjokikjlu3j|k_lu/dojcjqkclu)d`doe|jqkekf*cwdojqjy)cwdkjykl)dkkbkl)dpjwkb*dhkbkk-jyk_,dljskblu-a_dde{kbkg.ctj{kb-"
 "kkkn0d`kbkc1dtjxkb3dedk3a_ka3jujw5dakbki3cwcxk^3jskolu3e{kekg3jyjzj{:dikbkm;d`;dmdp3kjkkkl"},
{"MY-13", "Sarawak", 65, 2000, 2050, 603,
 "(a^drf^f_jk(a^djf^jj(a^czf_f`ji)czdof^jhji,dfdrjfjk)cvdfjejf.a_dkdr)dcdkf_jk-crdo,cvdgjejg.d_df.cvds-jj33.d`dg33gs9"
 "c{djeneof_gsgt.czdpf^gs3gs3gs.cvdlgs.dddk-czdpf`fa3f_gs3f^f_f`gs.cwd_3a_3eneo.czdp.dhdo-33.ctc{-3f_f`.cwdt.dedl3a_3"
 ".dadh.cxd`333.didp33dmdt3"},
{"MY-14", "Wilayah Persekutuan Kuala Lumpur", 65, 2000, 2050, 613,
 "(b^lhlj)l`lj)ksl`(kilh*b`k^ks+jrksli+b_jgki,izki.ioks)b_idio*hxio.hnjr*hbhchx+gvhx/b`iz.id8)lj)))<*b^li+)))b^*)+*)9"
 "3+))-*)li*4*.3b_,,)))3"},
{"MY-15", "Wilayah Persekutuan Labuan", 65, 2000, 2050, 617,
 "(arb^dre{e|jw)arbddjdrimjwkk)axaybdczdjk`kakk(andoe{e|imjt+b`bbbddfdjkhkk-araubhcvdrjwk^(bhe{e|jr)bhjrke)atjxke*bfj"
 "nke+a{kbke,aqjwke-bdkekj.axayke/anke)anb`)auavb`0jn)a|bf)ara|)arbe0ax)aoay)aobbbc0au;jr(e{)ase|3)azbf00bb;ay)axbk;e"
 "{Cjx3Ckb)apa{Ckj;C;bc;aw*bbbj)bj;ar;;;3bc"},
{"MY-16", "Wilayah Persekutuan Putrajaya", 65, 2000, 2050, 617, "(a^arb^jw("},
{"MZ", "Mozambique", 65, 2000, 2050, -1,
 "(a^b`dde^fvfwidivjalv)fw)bade*ie+)e_iwlw.a_+-ba*jb+.*a_33.-30.-+..+de3..D*3.+33+D3+.D33.-30.-+."},
{"NA", "Namibia", 65, 2000, 2050, 575,
 "(a`chcrdaeaevgnhwjalglh)a`hxlh)evhx)daebew*csdalx+dae_)a_e_lh*e_hx-cr*hx..-a_,3ky*kx-33,/kv3.jd.iz-bv>c^eykw5ey.ey*"
 "lh+hx,Dey-+e_.a_.-/..-a_,.*-33,)3."},
{"NC", "New Caledonia", 65, 2000, 2050, 349, "("},
{"NE", "Niger", 1, 2000, 2050, 371,
 "(cnd`dcevfkflh`hlj_k^loltlulxly(cbcccdcwd`duevh`hlj_k^liljlmlnlo)bsbtbubvcbcccdclcwlblcliljlmln*bhbibjcccdcwejekhak"
 "rkskvkwliljlmln*b^b_b`bubvcle_e`kgkhkllblc+asbgbsbtbubvcldve_j{j|k`kalblclplw,a_aha|bsbtbubvcldgdhjtjulblc)a_ahaqa|"
 "dgdhjtjulr)agaqhaixiyizj^j_lelflglrlz*aqiqirkxkykzk{lr+aqkmknkolelr*blbme_h{h|iqirkckdkekzk{lplw-a_aqbabbbchlhqjxkl"
 "lr.aqhbjmkblr/ajakaqgugvgygzhajajbjcjvlr0a`aqivjllr1aqdve_g_g`ikj`lplrlw2a_aqi`iaislr3aqfhfihtiikqkrlr4aqhih|khlr5a"
 "qeteuh^hrlr6aqegeiejgrhglr.d`dydze_g_g`ghg{ikj`k^8aqd`gpk^lr)dfdggcgpgwilim*c{fffxgpgwha+fmgpgwgx)fcfdfmgx)evfcfdh`"
 ")biduekevh`*dle`evh`)dldte`ha)dhdidtfrha*d^dtdve_haj`lw+crdtha)chcicrer-bydt3bmfm,aobbcr.awd^lplw.alamcrcw/aacrlu.b"
 "ylkll.bmbtl`-awhskrlw3crjtkg:evj|5crjqjrl{3bmirjflo7criy.hsinkr"},
{"NF", "Norfolk Island", 65, 2016, 2050, 63,
 "(a^awdrdudvlvlw)djdmdrdu)czd^djdm+dodu)dfdidodr)cvcydfdi)cvcydkdn+dcdi)crcudcdf0dgdm)d_dbdgdj)d_dbds-33+d`df(cccdfe"
 "fjjgk{lx(a_ccfefijfkz(ccfefhjeky(ayccfefgfnjkkx(axccfefljikvly(ccfefkjhkulxly.a`.-ay(axccfefffmjjkw.ax.-a_a`33.-33."
 "-axay3..-a_33.D33.D33"},
{"NG", "Nigeria", 65, 2000, 2050, 387,
 "(a`aeafbtcmezhdj^lylz(btcdcgezhcj^kklnlo(buezhbj^kalcld(bjbtcoezhaj^jvkwkx+b`cecge`h_hckikllnlolxly(a`asbtcwe_ezh^j"
 "^k^kakblx(a_ahbtclezhdj^jrjujv(btcacbdidjezhcj^jijjkflp(btcsezhaizi{j^jylg(btchezh`irisj^jnkzly(btc^e`eceze|h_ifigj"
 "^kbko(btcqcreze{h^h{h|j^j`jwke(bbbtceezhchqhrj^jxjzkj3btbucxhehfjmk`lcld(ajakbtcnezgygzhaj^jbjdjt(a_a`btccezgngogqh"
 "`ivj^kh-cqcrctewgagcgdh{h|iijwj{j|ke(btcicjewezfwfxg`h^i`iaibj^j_jp(btc_ewezflfmfog_h^htj^kdkqkr(bsbtcrebecewezfafb"
 "fig^h^hhhjj^jxjykfkg(btc_cgebeuevfigch`j^kk(btcycze`ebejekewfifkgbgqh^h_j^ka(btcoe`eaebewfifjgaggghgih^j^j`jejfju(b"
 "tcddrdsduebewezfifyg`h^ixiyj^j_kikj(btcvdgdhebecewfifmfog^h^j^j|(btckc{c|d^ebewfcfffigdglh^j^jq7c`cpcrebewe{figch{h"
 "|j`jwkf.cgchcscyczejekeoezgqjzka(btbxbybzchebedeeefewfig`h^j^j_jn(blbmbtc^dwebewfig_h^j^kb.bbbccqcvdgdhdmfmfojwj|-a"
 "vawaxayc`cfcgcpcqdagcgdkekfkk-alamcgchcscucxeoezjzk_,aaabblbmc^cjckclcmdwfjg_gaj`jskbluly0cbcccpcqezg`gcj_kekfkgljl"
 "k.blbmbqc^cudwezj{kbl_l`la/bfbhblbmc^dwg_gdkbkqkr3ayc`cpcqezkekg.alamapcucxj{j|k^*adayezfjgagcj`jqjrkfkglylz+ayg_gc"
 "jejfkfkglmlnlo3bbbccocqdmixiyi{jwlc.bfbhiminkqkrkv.aybtezibicidiekfkgkkkm-adezhvhwjqjrk_lylz+g`gdhlhmiminj_jukv,asg"
 "_gdhahbhchdiminjikv*ecezg^g`gvgwhlhmj^ju3aygjgkiskfkglr,e`fkg_h_hlhmigj_ju.frfshvhwh{k_"},
{"NI", "Nicaragua", 65, 2000, 2050, 232,
 "(dhgpgvhlikjmle)jljm)jijl))jijo)jnjo.dhdngvg|hlhr.dhdmgvg{hlhq-dhdkgvgy...3,))-9.,(dhgpgxhnille*e^e`gvgwijilji+e{il"
 "ipji(dge{gpguhkikle)dgdlgugzhkhp+ilip))))))dh*)))-*)))))))))3*"},
{"NI-AN", "Costa Caribe Norte", 65, 2000, 2050, 626, "("},
{"NI-AS", "Costa Caribe Sur", 65, 2000, 2050, 626, "("},
{"NI-BO", "Boaco", 65, 2000, 2050, 626, "("},
{"NI-CA", "Carazo", 65, 2000, 2050, 626, "("},
{"NI-CI", "Chinandega", 65, 2000, 2050, 626, "("},
{"NI-CO", "Chontales", 65, 2000, 2050, 626, "("},
{"NI-ES", "Esteli", 65, 2000, 2050, 626, "("},
{"NI-GR", "Granada", 65, 2000, 2050, 626, "("},
{"NI-JI", "Jinotega", 65, 2000, 2050, 626, "("},
{"NI-LE", "Leon", 65, 2000, 2050, 626, "("},
{"NI-MD", "Madriz", 65, 2000, 2050, 626, "("},
{"NI-MN", "Managua", 65, 2000, 2050, 626, "(h^hg"},
{"NI-MS", "Masaya", 65, 2000, 2050, 626, "("},
{"NI-MT", "Matagalpa", 65, 2000, 2050, 626, "("},
{"NI-NS", "Nueva Segovia", 65, 2000, 2050, 626, "("},
{"NI-RI", "Rivas", 65, 2000, 2050, 626, "("},
{"NI-SJ", "Rio San Juan", 65, 2000, 2050, 626, "("},
{"NL", "Netherlands", 65, 2000, 2050, 263,
 "(dze^ebj`j|)dzd{eb)))).eb*)e^*)eb*)))dwd{-dxd{)eb)))-*)))3eb*)))29+))--+))-*.*)-*)))-"},
{"NL-MIDDEN", "Midden", 65, 2000, 2050, 644, "("},
{"NL-NOORD", "Noord", 65, 2000, 2050, 644, "("},
{"NL-ZUID", "Zuid", 65, 2000, 2050, 644, "("},
{"NO", "Norway", 65, 2000, 2050, 280,
 "(e^enep)ehep)dweh)dwem)edem)dsed)dsei(e^ea(doen+eeei)d{ee)d{eq-33/do33)dxei/ea33)d{ej)ebej)eb))0*)))-*)))))))))3*"},
{"NO-03", "Oslo", 65, 2000, 2050, 648, "("},
{"NO-11", "Rogaland", 65, 2000, 2050, 648, "("},
{"NO-15", "More og Romsdal", 65, 2000, 2050, 648, "("},
{"NO-18", "Nordland", 65, 2000, 2050, 648, "("},
{"NO-21", "Svalbard", 65, 2000, 2050, 648, "("},
{"NO-22", "Jan Mayen", 65, 2000, 2050, 648, "("},
{"NO-31", "Ostfold", 65, 2000, 2050, 648, "("},
{"NO-32", "Akershus", 65, 2000, 2050, 648, "("},
{"NO-33", "Buskerud", 65, 2000, 2050, 648, "("},
{"NO-34", "Innlandet", 65, 2000, 2050, 648, "("},
{"NO-39", "Vestfold", 65, 2000, 2050, 648, "("},
{"NO-40", "Telemark", 65, 2000, 2050, 648, "("},
{"NO-42", "Agder", 65, 2000, 2050, 648, "("},
{"NO-46", "Vestland", 65, 2000, 2050, 648, "("},
{"NO-50", "Troondelage", 65, 2000, 2050, 648, "("},
{"NO-55", "Tromssan", 65, 2000, 2050, 648, "("},
{"NO-56", "Finnmarkku", 65, 2000, 2050, 648, "("},
{"NP", "Nepal", 65, 2010, 2035, -1,
 "())))))))))akama{bibjbpbyc^cecudke^exezhui_igjejkjljmjnjojpkbkckdkhknlvl{*ala{babpc_cbcccecpcqdidke^enezhjhsh|iyj`j"
 "ajbjcjdjejwjxjyk^kdlvl{+alaua{bpbqbscdced^dje^eceyh_hghqjmjrjsjtjujvjwjxkjkkklkplvl{,akazbhbocecgcicwcxdjdpe^evezhe"
 "hqhyjbjhjijjjkjljmk`kakbkelvl{-aka{a|bpbxc_cecmcndedke^ekezgzhghoivj^j_j`jajbjcjtjujvjzlvl{.alara{bnbpcbcccecydke^e"
 "aezgohzibivjjjqjrjsjtjukhkikjknlvl{/ala{bfbgbpcdcecfctcudjdle^ereygdhohvijipj^jejfjgjhjijjj{j|k^kclvl{0akayazbobubx"
 "cecicjdadke^egezfwhdhli_ipirixiyizi{j^j_jpjqjrjwlvl{1akaoa{bjbmbpc^c_cecvdkd{e^ezfmhshwi`ipjgjmjnjpjqjrkdkekfkjlvl{"
 "2albbcacdcecqcrdke^eofbhiiqjbjcjejfjxjyjzk_lvl|3alavbrbucecfcgdje^edevh^ipjtjujvjwjxkkklkmknkqlvl{3amaza{bjbyc^chck"
 "cucyczdrekewexgrhshuh{i_igipjdjejijjjojpkakgkhkn0akala|b_bxc^c_c`cmcodedge`ekemgggzhghihohpipiviwj^jdjtjwjxjyjzj{3a"
 "hamasaubjbobqbrbsccc{d^djdkdsebeceyezfzh_hghqh|icikiqjljmjxkikml{l|0ahbfcdcfchctcvdhdldneretfngdhohphvhwijj^j`jejfj"
 "kj{k_k`kakckd8ahakaza{bpbwbycecjckc|dcdke^eieyfdhfhmipisizi{j^j_j`jajqjrjsjtjujxlvl{9ahalapazblbobpc_c`cecrcxdke^ey"
 "ezhyiaipjhjojpjqjrjskekfkgkhkllvl{:ahalazbdbpcccecgcrcsdkdle^eneqezhnhvipi{jcjdjejfjgjhjzj{j|kalvl{;ahalazbpbtbwbxc"
 "ecgchd`dje^eceeeyhbhjioipiviwixiyizjnjojpjtlvl{;ahalamaza{bhbibjbkblcudsdveyezhthui^i_igipjjjpkn;ahakalaza{b`babbcc"
 "hrhsh|ipkdl{l|3ahaua{bqbrbsbucgd^d`djdkevezh^h_hgjnjsknl{l|;ahakalaza{bhbibobqcicteyezheipk_kbkekf;a`ahaza{ciclcndd"
 "deezgzhnhoiuivjcjsjvlul{;ahakala{c_cacce`eaezgoibicivjpkgkjljl{;aha{bgcdcfdjdkdldmereseygdhvhwijipj^j_l_l{Cahbecee^"
 "kqlv)axbekfkq)anaxj{kf)acanjqj{lx*anjej{ll)ixjelbll)imixkulb)ibimkjku)hvibk^kj)hlhvjsk^)hahljhjs)gvhaj^jh)gjgviqj^)"
 "g_gjifiq)frg_hzif"},
{"NR", "Nauru", 65, 2000, 2050, 63,
 "(a`awa|b^enjw)a`dndviv)d_dnjy*b`dndsepjx+b_b`djdnixlxly,a`czdniwlx-a_dndo.dgdn-b`cvds-djdkeoixlx.b`dcdj.czdvdw-a_33"
 ".dddk3a`b_33d`dgg^g_.ced_dtg^hp3b_cecfg^hp3ceg^hp9ceczdpg^hpis,a_dhdtg`hrjy-d_dt3cecgg^hp.b_dddk.c{dc-a_a`dhdo3cehp"
 "hq3.dlds-b`3is3.cxd`-b`33c{dx.didp3a_33dedl.c|dd3a`b_33.dmdt3b_3dqdx3"},
{"NU", "Niue", 65, 2000, 2050, 63,
 "(a_a`aaawfbjpjqjt)a`aafafbjsjt)f`fajrjy)f_f`jsjxjy+dwfafdjsjvlxly-fbfcjtjulx.aa.-*dxf^fajsjwly.aa.-a`3..-a`33.-33ip"
 "is.-3..D3..D>3.-33dw.D3..D33.->3"},
{"NZ", "New Zealand", 65, 2000, 2050, 668,
 "(bcjpjq))jrjs)js+dw,))-*dx.,)3.+)be*).*-*bdfuipiw+gk-fy3fq.gg.fv-bd1gc3fr9gh4g_-fugk6gd7fz>go33.fugl3>gp3?g`?fu33.-"
 "33"},
{"NZ-AUK", "Tamaki-Makaurau", 65, 2000, 2050, 669, "(a|(az(ay(ax(aw-(a{..-(b^..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3"},
{"NZ-BOP", "Bay of Plenty", 65, 2000, 2050, 669, "("},
{"NZ-CAN", "Canterbury", 65, 2000, 2050, 669, "(kn(km(kl(kk(ki(kh..-(kj..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"NZ-CIT", "Chatham Islands Territory", 65, 2000, 2050, 669,
 "(kx(l`(l_(l^(kz(ky..-(k{..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"NZ-GIS", "Te Tairawhiti", 65, 2000, 2050, 669, "("},
{"NZ-HKB", "Te Matau-a-Maui", 65, 2000, 2050, 669, "(jq(jp(jv(ju(js(jr..-(jt..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"NZ-MBH", "Marlborough", 65, 2000, 2050, 669, "(j{(jz(ka(k`(k^(j|..-(k_..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"NZ-MWT", "Manawatu Whanganui", 65, 2000, 2050, 669, "("},
{"NZ-NSN", "Whakatu", 65, 2000, 2050, 670, "())ayba*axb`+awb_,)).-+))-3.,))..+)))-3+))3..,)).-+))-3.,))..+"},
{"NZ-NTL", "Te Taitokerau", 65, 2000, 2050, 670, "("},
{"NZ-OTA", "O Takou", 65, 2000, 2050, 669, "(cq(cw(cv(cu(cs(cr...(ct..--3.-3..-3..-3..-3..-3.(cx-3..33..-33.-3."},
{"NZ-STL", "Te Taiao Tonga", 65, 2000, 2050, 669,
 "(an(al(ak(aq(ap-(am..-(ao.(dg(d_(ds(dd(cz(do(d`(dt(dk(dc(dp(dh333(c{333(dl-33(cx-3(dx(di33(de(c|333(dm3(dq3"},
{"NZ-SOUTH-CANTERBURY", "South Canterbury", 65, 2000, 2050, 669,
 "(iv(iu(it(is(ix(iw..-(iy..-3..-3..-3(.-3..-3..-9..-3..-3..-3..-3."},
{"NZ-TAS", "Te tai o Aorere", 65, 2000, 2050, 669, "("},
{"NZ-TKI", "Taranaki", 65, 2000, 2050, 669, "(cj(ci(ch(cg(ce(ck..-(cf..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"NZ-WGN", "Te Pane Matua Taiao", 65, 2000, 2050, 669,
 "(au(as(ar(aq(ap-(at..-(av..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3"},
{"NZ-WKO", "Waikato", 65, 2000, 2050, 669, "("},
{"NZ-WTC", "Te Tai o Poutini", 65, 2000, 2050, 673, "(kxla())))kylb.+)))))))))3*)))).*)))-*)))).*)))))))))3*"},
{"OM", "Oman", 96, 2000, 2050, 566,
 "(a^acadbvbwgtlvlw)acadlklllvlw)lalkll)ktkula*kikjla+k^k_la,jsla)a^jhjijs*izi{js+ipjs)bwieifip*hzip)hnhohz*hchdhz+gw"
 "gxhz,gmhz)gagbgm*fugm)fjfkfu*f`fuh|i^/a_aiajakbxesetgthahbhdhqhti{j^j_kvkw,a`byemfugthehfhgjpjrkykz-a_bxbyc_c`fugjg"
 "kgtk{l^<aibxdqdvg_gpgtkskulmlnlol|/ahflfpfqfugtkqkr0a_aibxczd_d`fufwfzgtiaidkwkx1ale|fmfofugtkvkw+ceflfpfq)bvbwceee"
 "*bjce)b_b`bj*ataxbj+aiajbj,a^bjcklrlslw-bjlglh.bjkzk{/bjknkokqkr0bjkd)jyk^kd*jnjokd+jbjckdln,ivkd)ikiv)i`idik*htikk"
 "r+hihjik,h_hcik-gsgtik.ggghik/f{ik)fpf{"},
{"PA", "Panama", 65, 2000, 2050, 128,
 "(afagcdidjik_k`kgklkyle)agbxcddr)bibxkakbkhkqlf*bxcakbkq)bucakz*agbecae_lw+a_bycakc,bqca)bbbqdt)bb)kz.bedt+a_3bidt-"
 "g^.-ag-kc+.g^*33lq.lq-lq-lq)lr*kz+agkc,.g^*-33,)3.dt.,a_3..-ag3,.-93"},
{"PE", "Peru", 65, 2000, 2050, 626,
 "(dtfzgpgygzh{ikiljek^)dldt)c|dl)c|dq)dhdq)cxdh)cxdm)dedm)ctde)ctdi)dadi)dadu-33)dbdq33)d^dm)d^dr33)dadne{hclf)dfdng"
 "t)c|dffd)c|dq)dbdq)cydb)cydm)d^dm)d^dr)djdr-)cydn3fd)cvdf-3)dbdv)dgdv33)dcdr)czdc333)cvdk3)dbdo3"},
{"PF", "French Polynesia", 65, 2000, 2050, 350, "("},
{"PG", "Papua New Guinea", 65, 2000, 2050, 66,
 "(awdtdvgtguhdimj_)dldtguhchdinj^j_)c|dlhbhcinj^jd)axc|dqhahbjcjd*c|dhdwh_hbjajd+cxc|h^hbj`jd.dmdt.dedl-axctdq)ctdih"
 "`hajbjc.dadh.a`cxdvh^hw-dehchwhx3awayc|hbhw)axayjcjd.dih`hwly-a`dv)guj_j`.km.-awax.aec^cijajb.a`bwbyipis.bubwdofifm"
 "fnil-awaybwc{fgfn3bwfffnilin3bwdxfefn)dwdxfefkjajb3a`bwfifn9bwfhfn.awayc{.ilin-dw9a`bwfjfn.a`.-axay3dx.dv.-33.-a`3."
 ".-awax93"},
{"PH", "Philippines", 65, 2000, 2050, 626,
 "(dffigphxikilk^k{lel{l|)hwhx)hvhwlc*hwh|kw+dfhrhwhzkk,hrhwhyka.hrju/fhfihqji.dddffffihoj^k{l^lclwlz-dchzh|irk_kklu1"
 "fifkhthwh{igknkzk{lulxl{/dfh{kdkk.athqjujwk_4bgc{hfhrjlk_lu4a|dpgzhrjclclulw4a_bpdagnhrivkwlu-a_bebvcwgdh{igj|kdlu4"
 "a_aydlfwi_j|ka4bmbvc|ekfljuk_lu:bbbvdqejfbhihrk_lelu3avbvdcdhevg|irle2bibvd`ejgqhzkdlel|3b^bvdme`efe{gfh{j|kdlel|:a"
 "_budedfdgdre{fyj{k_kakxk{lelw3bfdge{fnhfhrhtjlle3aza|d^eie{fcgxgzjcj|lelw9bncqdadcdfexe{irle)bcbncfcqcxdaemexh{h|?a"
 "wbwdlebe{kale?bjbkc|due{juleEb`badjdqe{hrleEataud_die{hrlcle-akbcbhcfcsemk_lu>a_a|chdme{h{kdleltEbpc^dee{kaleliEbeb"
 "ocue{jul^le-atauaybdd_kp1blbwdadlebhyh|ke.akambabhcscxdujz0abatd_dihvhzjplw3bibjbkdujdlk3b^b`badjiwla.asaybddbdiilk"
 "pkt.awbgblcydaiakeki3a_a{a|chhuj|lt3bnbpc^hkjrli3bcbeboh`jgl^9awb`badqgui{3awbkblgiipke3amb_badndug^iejzUate{fqhzka"
 "le"},
{"PK", "Pakistan", 65, 2000, 2050, 82,
 "(abadbbbrctcwdkdlhkhlkfkilmlslu)abadcndadlk^kiljlklslu)cudajsk^kzl`ljlk)cjcujijskrkskzl`)c^cji{jikhkikrks)araubnbob"
 "qc^iqi{jyj|khki*agajbdbebgc^ifi{jqjrkhkil|,a`azcjhzjgjjkrkslqlt,apboc^hniwiyi{j^jakhkilelhlx-adc^hdioi{khkikxlx.c^g"
 "yi`idigi{khkilm)gngyhwhyidigkflblm0bbc^gchmhniri{jwkhkiku1c^fvh_hbhehhi{jlkhkikl2c^fkgvh^i{jbjek`khki,f`ggglgrhwhyi"
 "`jtlb-etg^g`gbgcgfgnhwhyi`jhlb5c^eifti^kfkhki)e_eifefiflftgvhrhui^iqi{*dreie|f_fafthkhli^ifi{+dfeiereteuftg|h`hzi^i"
 "{,czedehejemftgqgthoi^i{:c^cpdze_gegfhei{khki5cedpdvfyi`idigiyizlm7bebwdbddeygmhbhciminiokxlx=blc^cncyeyfcgbhbhli{k"
 "hki5bacsctewexeze{h_hehhhljlkdkl*aublcbcdcyfcflgbkd)ajaububvcbcdf`fl)a^ajbfbibubvetf`ls*ajb^bbbubvdkeif`lh+ajanasbu"
 "bve_f`l^)afahanasctdqe_kpl^l|*anasdge_kel^lq)c{dgjykelelflq*brcqdgjnkekyk{lq+cedgjckekkkmlq1ajbuf`iwkckf-bkdgiljsjx"
 "kelq.babbdgibjkjmkelq5cbcdcwflhujajblm5bubvf`hjiqiu1a_dgh_iiijkelqlt2dggthyi_kelilq1brcqghhphsjnky4dgg^hhkekplq)fqg"
 "^gxh^hbhhkp*fgg^gpgrhhjzkp+ezg^gfgghhjokp,eofvfzg^hhjdkp5bvedfnfokckf"},
{"PL", "Poland", 65, 2000, 2050, 572,
 "(acb_cpe`f^fiiekhle)euf^fafi)efeqeufa)efeqezff*efe|)ebemeqe|)ebemevfb)eneveyfb)eieney1erfi1ejfa+aceif_fj-ac3ac3ac1a"
 "cekfb3ac3ac1acegf^ki*eve{fbfg3ac3ac)ejeuewfc1eoff33lu3lu7eceylu3lu3kilu3lu<esfjlu-3lu3lu1e`ev-3)ekevf`fk1epfg331elf"
 "c1edez3331etfk3)ekevexfd3"},
{"PL-02", "Dolnoslaskie", 65, 2000, 2050, 695, "("},
{"PL-04", "Kujawsko-pomorskie", 65, 2000, 2050, 695, "("},
{"PL-06", "Lubelskie", 65, 2000, 2050, 695, "("},
{"PL-08", "Lubuskie", 65, 2000, 2050, 695, "("},
{"PL-10", "odzkie", 65, 2000, 2050, 695, "("},
{"PL-12", "Malopolskie", 65, 2000, 2050, 695, "("},
{"PL-14", "Mazowieckie", 65, 2000, 2050, 695, "("},
{"PL-16", "Opolskie", 65, 2000, 2050, 695, "("},
{"PL-18", "Podkarpackie", 65, 2000, 2050, 695, "("},
{"PL-20", "Podlaskie", 65, 2000, 2050, 695, "("},
{"PL-22", "Pomorskie", 65, 2000, 2050, 695, "("},
{"PL-24", "Slaskie", 65, 2000, 2050, 695, "("},
{"PL-26", "Swietokrzyskie", 65, 2000, 2050, 695, "("},
{"PL-28", "Warminsko-mazurskie", 65, 2000, 2050, 695, "("},
{"PL-30", "Wielkopolskie", 65, 2000, 2050, 695, "("},
{"PL-32", "Zachodniopomorskie", 65, 2000, 2050, 695, "("},
{"PM", "Saint Pierre and Miquelon", 65, 2000, 2050, 339, "("},
{"PN", "Pitcairn Islands", 65, 2016, 2050, 260,
 "(a^due^eegbgciyjyknlulvlw)dmdu)d^dm)d^dr)didr)cydi)cydn)dfdn)cudf)cudj)dbdj)dbdv-33)dcdr)a^atdcfhg_lvlw)fgfh)fffg)f"
 "eff)fefj)fifj.)fbfh)f`fb)f_f`)f^f_)f^fd-)fafb..-)fcfd..-3..-3..-3..-3."},
{"PR", "Puerto Rico", 65, 2000, 2050, 385,
 "(acagcccsdngngrgvgxjik_kgkpkqle)aeagcbccdmdngmgnkgkq)aeakcacbdldmglgm)ajakc`cadldrglgrgyjj*aiakc^cadldpglgpgw+agakc"
 "acddldoglgo.afag.-ajak-c^c_ctdpdqgpgqgw.ahai.-aeaf33ji.aidqgqgx)c_cdctjgji)cccdjfjgkgkq*cbcdjejg)cacbjejk-*c^cagwjh"
 "jk..-)c`cajjjk..-3..-3..-3..-3..-3..-3."},
{"PS", "Palestine", 65, 2000, 2050, 556,
 "(adceclcpdtd{evkl)caclcpdldtd{)brbvcac|dleb*bgbkcadldqdx+a|bacadhdlkl,aqaucacxdl-afajcadldmdtl{.a`cadedllplt-bgbkct"
 "dqldlh0cadidldpkwk{.a|badadhkp2cadldukbkf3cadejvjzkl3brbvjkjo3bgbkdxj`jd.dbdpisiwkwk{3aqauigik8cadldmh|ia3a`d^hqhul"
 "plt:cadldrdyhghk3evg{h`kwk{3e_gpgtklkp3dngegikbkf.dffxg^h|ia3flfpjkjo3fbffj`jd3ewe{isiw.cydaelepgpgt3eaeeevh|ia3dtd"
 "xhqhu3didmhghk*dbdedjdtdx-crcvelep3cgckgegiIbydfdl+bnbrcrcydze_Ibcbkdjdx.avazd^djMalapcadldv.aaadaecgckdgdulz1dbdje"
 "cljln3didmdyl`ld3d^dbdckskwRcaczdle`kh3cgckj{k`3bycajqju3bnbrjfjj.dkizj`l`ldIdiioiw3alapdoidihIdgdmdnhxia"},
{"PT", "Portugal", 65, 2000, 2050, 136,
 "(avdtdvfggfhlidjbjik^k_kll^le)dldrdt)c|dl)c|dq)dhdqfgkq)cxdhfg)cxdm)dedm)ctde)ctdi)dadi)dadu-3e{jbk^kql^)c|dqe{fp)d"
 "bdqfafp33)d^dm)d^dr33)dadn)dfdn>kq>kq)dbdq)cydb333)djdr-33)cvdf-3)db)dg33,dc-cz3331dk33do3"},
{"PT-01", "Aveiro", 65, 2000, 2050, 716, "(ei"},
{"PT-02", "Beja", 65, 2000, 2050, 716,
 "(f^(eu(ef(ez(eq(eb(ev(en()er*ej+f_-33/ek332eg3e{336ew7eo333;ec333?es-33Ce`-3Ff`Gep33JelKed333Oet3Qex3"},
{"PT-03", "Braga", 65, 2000, 2050, 716, "(fu)))))))))))))))))))))))))))))))))))))(*"},
{"PT-04", "Braganca", 65, 2000, 2050, 716, "(hs"},
{"PT-05", "Castelo Branco", 65, 2000, 2050, 716,
 "(ef()dm*ec+dx,di-e_.du/de0dy1dq2eg-336dr339dn:ed33=e`>333,dj3330dz-33)dg-3,eh-dw330ds1dk333*d{3,ea3"},
{"PT-06", "Coimbra", 65, 2000, 2050, 716, "(ga"},
{"PT-07", "Evora", 65, 2000, 2050, 716, "(fz"},
{"PT-08", "Faro", 65, 2000, 2050, 716, "(id"},
{"PT-09", "Guarda", 65, 2000, 2050, 716, "(kx"},
{"PT-10", "Leiria", 65, 2000, 2050, 716, "(es)))))))(*"},
{"PT-11", "Lisboa", 65, 2000, 2050, 716, "(fj))))))))))))))))))))))))))))))))))))))))))))))(*"},
{"PT-12", "Portalegre", 65, 2000, 2050, 716, "(et"},
{"PT-13", "Porto", 65, 2000, 2050, 719, "("},
{"PT-14", "Santarem", 65, 2000, 2050, 716, "(cp"},
{"PT-15", "Setubal", 65, 2000, 2050, 716, "(il"},
{"PT-16", "Viana do Castelo", 65, 2000, 2050, 716, "(hq"},
{"PT-17", "Vila Real", 65, 2000, 2050, 727, "("},
{"PT-18", "Viseu", 65, 2000, 2050, 716, "(ir"},
{"PT-20", "Regiao Autonoma dos Acores", 65, 2000, 2050, 716,
 "(fi(fa(eq(ff(e|(em(fb(ey(ei(f^(eu(fj-33(ev33(er(33+fc,ez3330en333)f_-33-ek-30fk1e{33)ew*eo333.f`30fd3"},
{"PT-30", "Regiao Autonoma da Madeira", 65, 2000, 2050, 716, "(g^))lw"},
{"PW", "Palau", 65, 2000, 2050, -1,
 "(a^clebgfggiajuktlv)eaggi`iakskt)eaeci_i`ksky)ckeci^i_kxky)cki^icjvkvkxlul|*ckgei^ibkukxlw.a_.-)ckcmi^idjtkwkx..e{-"
 "a_eykc3..3k^3ku3f^j^kt.e|f^j^ks-f^j^k`kx3f^j^kw9f^i{j^kv.f^j^j_-kb3f^f_j^ky.k`.-a_kd33.-k_33.-ka33.-a_kc33.-k^33.D3"
 "3"},
{"PY", "Paraguay", 1, 2000, 2050, 690,
 "(c^elfifzgygzhlh{izjek^)))))))az*)ig*fk+dpekem,ek)c^cafgfihk*fifm+ggghiyiz,bzc^izj`)bxbzhkhlj_j`,bwc^fhfm.fgfnhk0)i"
 "xiz.bybzhclf)bxbygtizj`)bxc^fdfgfiizi{*bxc`fdfifm+bxc^fdfs)fqfs"},
{"QA", "Qatar", 96, 2000, 2050, 579,
 "(c_clfhfkgti^)caclfafk)brcaeufa)bgbrejeu)a|bge^ej)aqa|dre^k`kc*afa|dge^jtjwl{+a|c|e^lolp)cqc|j^jaldlelhlp*cfc|iqitk"
 "wkxk{lp+bwc|kolp)blbwh{i^i_kbko(bbbkbne^imjtjvkllolu)aubbbibkjkjvkbkl*akbbbhbkgyg|jdkl*a`aubgbiisjkjlkblt+aubfbigcg"
 "fijj`jkkbli-bbfvfyi`isjvkll^-aubibjhriijkkbkr.auhgh|jkkbkf)bhbig{hghqh|jzkf*bfbigph|jpkf*bebhgehkhqjejz*bfbkfxhghki"
 "xjplg.flgdhkhriiilkr-a_c{d_fbfwg{hkhqiajz*bgbjewflfmgdhvil.elfcgphghkjp.eaevgeg{h`je-dtekflgdguil+bfbidie`elfcgj*bh"
 "bjd^ekg_gu.crdhewfmfqhv*bebhcgdtffg_lu*bgbkbydhe{fq.chdtekeqgu*bcbibkcreee{-avbmcrdhdyfq3albbdnelfc3aaawdceaevh`lv*"
 "bbbfbkcvdnlj-aabcbycleel`3cad^dtg_imkslk*aabgbibsclkh9bhelfcj{krIa{bbjqjtjvkgkl3apcheqjfj|.aaaeclizjql`lz*apbhbjioj"
 "|lo>elfcidiyld>eaevh`hxinkw"},
{"RE", "Reunion", 65, 2000, 2050, 345, "("},
{"RO", "Romania", 65, 2000, 2050, 582,
 "(a_adaeceeeefhxh|l^lvlw)dtee)dtej)ebej)dpeb)dp))dm-+dxfdfehl,dieteuhl-e_fifjhl3f`fahlk{3ftfuhlk{lv)dyejfeffftfu)dqd"
 "ye|f^feff)dqe|fpfq-audtduf`fblv)dcdmduexeyfafb*dudwecfafbfmfn3audnk{lv-aud{egf^fpfr3audsk{lv.dk3acadaue`3acadaudo3a"
 "cadaudgf^.acad-acad3acad3acad-dgdhdqdre|f_-3acad-dcdddmdnexez-dwdxecedfmfo3.d`dhdjdreuevf_-dsdte_e`fifk3dkdldudvfaf"
 "c8e`eaejekftfv-dodpdydzfefg33d{egehfqfs333.333"},
{"RS", "Serbia", 65, 2007, 2050, 364,
 "(a^a_adapc`cedfdydzd{e^efeiewhyjkkt)djdkdldmdydzd{e^)djdkdldme`eaebec+dvdwdxdzd{e^)dgdhdidvdwdxdy-dye_*dgdhdidrdsdt"
 "du*a^a_adblbmdfdzd{khki)dfki)bn*e`)a`)e`ki--).e^e_,a`3.--e`ea3.-en)bnhz)hz.en,a`3en.--bn-e`.df-ki..*e`.-a`--3ea.33."
 ".-3"},
{"RU", "Russia", 65, 2000, 2050, -1,
 "(a^a_a`aaadcee^e_eeeffikckdlhliqcwaxf)a`aaaecfd{eefhkclhl|ohpyqcrfwaxfxz*a`aabtbve`eeegkckelhljpxqcqowawgxfxl+aaacb"
 "tbucgeefjkclhmambqcrrwaxf*bveafkpxqowgxl*aaabagbucdcgegkakdlimambobqkrr)afagbucde_eeegfjkcnwobqcqk.a`aaabbtcfe_kakb"
 "kdlioh+acaeagbvcdcgegk`obqaqkrdw^+aebucfeeehkcmhnwqc)afbscfe`egehfkkbmhnxwj.egqk-acaeafcfedeeohqbqi+bse_fkkbnxwj)e`"
 "egfjk`.eamh*bscde`k`nq3aeafnwqc3accfe_.-afbueb3l|nqnxwj+cdfjob.-dzd{e_e`l{l|pxw_xy3eel|w^3eal|.-bueekc"},
{"RW", "Rwanda", 65, 2012, 2050, 233,
 "(a^e^gvgwgxjglv))))jh*e_+a_,l|)a_))jh*e_+a^b^dde^g^gahlhplvlw)hehp)gzhe)gogzhdit*a_e_gdgzhbih+a_dnfwg`gzhai^,a_d_fl"
 "g_gzh`hs-a_dsfagzh_hi-a_b`djeuevgcgog|hnitly/a_aadbe`ejgbgqgzhchmjhlx.a`doe_e`gdghihlx.a`dddgdndrfwfyi^-d^dgdsfafmf"
 "nhi3a_b`c|drfcgzh^.b_b`cqdcdjeuevexg|.cfczdbejemengq3a`bwbyebfwi^3bkduflhs3badjdlfahi.auc|d_dkdrfc-aaakb_cfcsemen3a"
 "ache`ghlt3c^drfyli.bkbobpcwd_dul^l`-aub`bdd_kp3awcqexkekf9amaodbdwejgqjz9abdhdoe`ghjp3a`bkdujdjelk>fahiiwla3aud_dki"
 "lktku9cqc{dcexiaki3a`chhuj|lt3c^hkjrjtli3bobpjgl^l`9badjdsgui{>b_b`cqexgigjipirDdbdpejgqie3abfqhyhzjp"},
{"SA", "Saudi Arabia", 96, 2000, 2050, 739,
 "(adahclcpcqlwl{l|(call(brbvbwlelflg(bgblkukz(a|kj(aqauavitiuk_k`kd(afakitjtjyl{(itjijmlolpltlu(iti{j^jbldlelhlo(iqk"
 "wkxl^lo(ifijikisitkokqlo(bwh{i`iaitiukblo(bkhoitjvjzj{lo(bihdhhhiitjklo(bhgxitj`jdjelo(avbggngrgsiwixiylo.bfgbggifk"
 "okq.bkbwfyh{ibkb(bjfkfofphqhrhuitlo(bifdffhghkitlo(bhetexg{h`haitlo(bfeiemengpitlo(bebse^gegigjisitktlo.bsdudvdwfxf"
 "yg_i`iaib(bjbsdfdkflfpitlo(a_bhbsbtd_fbfffgitlo(bgbscpctcuewe|itlo(bfbscickelepitlo(bebsbzc^eaeeefitiulo-bnbobpdfdk"
 "dtflfp(b`bibrbsdidmdnitlo.a_axayazd^d_dcfbfffg(ajaobgbscritlo.abbebfcgciclelepislslwlx3bycbdudvdwfxg_lh.bobpbrdtk{l"
 "alb,ajaobcbhbibrcrkokt-ajaoavcrkh)alapaqavbfbgk^k_k`kh*aaafavbebgisjojtkhlv(bkbsitjcjgljlnIbibrbsizjbl`ldlh-avbgbhb"
 "tiokhkskw.avidieifklkm/avbfbghxhyhzisj{kh3bycbhjjqjujvlhIbibjbshchehhhijf.gtgyi{j^l`le.ghgliskskw4avbfbggagbgcidiik"
 "h.bebffthyhzh|j{"},
{"SB", "Solomon Islands", 65, 2000, 2050, 187,
 "(dse^f^fffggdh^)dkdseuf^fefggc)c{dkefeufdffgcge(dpe^ezfjfkgdh^(dge^eqfhfigdh^lxlyl|-cwdsebf^fffhlx.a_dldsevf^.dddke"
 "neu-csdpez)csdherfifkly.d`dgejeq.cwdtebf_-a_33.dadheker333c|ddegen.c{dqefe{33.cwdmebewf`fgfhii.dedleoevfffgfm3dnfdf"
 "efkfl3fk3fifjfp.cxd`ecejfhfifo3a_fffgfm3fefffl3fdfefk+didlesevfmfq-3f`fnii3.cuc|e`eg-3.cxduecf`.dfdmepew3a_3.dbdiel"
 "es.cydaedek333.djdqete{33dnduexf`3"},
{"SB-CE", "Central", 65, 2000, 2050, 746, "(fz))fy*f{+)))-*)))3.+))).*)))-3+)))..+)))-*)))3.+))).*"},
{"SB-CH", "Choiseul", 65, 2000, 2050, 746, "(bv)bw*))))bu.+))).*)))-3+)ko*)..+)))-*)))3.+))).*)))-3+"},
{"SB-CT", "Capital Territory", 65, 2000, 2050, 746, "("},
{"SB-GU", "Guadalcanal", 65, 2000, 2050, 746, "(h^))))h_*))))g|.+))).*)))-ko3+)))3.+)))-*)))3.+))).*)))-3+"},
{"SB-IS", "Isabel", 65, 2000, 2050, 746, "(f_)f^*f`+))).*)))-3+)))..+)))-*)))3.(,)).-+))-3+))).*"},
{"SB-MK", "Makira-Ulawa", 65, 2000, 2050, 746, "(h`))h_*ha+)))-*)))3.+))).*)))-3+)))..+)))-*)))3.+))).*"},
{"SB-ML", "Malaita", 65, 2000, 2050, 746, "(hl))))hm*))))hk.+))).*)))-3+)))..+)))-*)))3.+))).*)))-3+"},
{"SB-RB", "Rennell and Bellona", 65, 2000, 2050, 746, "(gq))gp*gr+)))-*)))3.+))).*)))-3+)))..+)))-*)))3.+))).*"},
{"SB-TE", "Temotu", 65, 2000, 2050, 746, "(fe()+)))-*ff+))-)+)))-)+))))fd*)))).?+)))-*)))3.+))).*"},
{"SB-WE", "Western", 65, 2000, 2050, 746, "(ld))lc*le+)))-*)))3.+))).*)))-3+)))..+)))-*)))3.+))).*"},
{"SC", "Seychelles", 65, 2000, 2050, 136,
 "(a_a`avdsfbfofpfzgfhlidjik^k_klle)a`dkdrdsfp)c{dklf*dkdpf{+dgdkhmkq)a`cwdge_fchmlw*dgdlfphm)dddleifp-csdpkq)csdhf{k"
 "_.d`dg.cwdterj^-ei3kq3kq.dadhlblo3a`ig3dnfb.c|d_ddfb.cdc{dqdsfb3a`djfbjujw3dbfb9cwdmdofbfc.dedgdldn3d^fb3drfb3dcfbl"
 "blo.cxczd`db3a`33cd.didkdpdr-33.cucwc|d_-3.cxczdudw.dfdhdmdo33Fdbfbf{.cyc{dadc3a`33.djdldqds33dndpdudw3"},
{"SD", "Sudan", 96, 2000, 2050, 715,
 "(cecldte^jukl(cae^jkkl)brcacec|jajk)bgbrc|dqiuja(a|ceii(aqcecxi^kl+afbgdmdqhriul{,bgdqhgiulp)ctg{hgldlp*digqhgkwlp("
 "cee^gf)addufzgfkbkllv*addedlfngfjvlv*c|duebfcfzjkkb+dqduewfzj`kb)dbdidqemewisj`*cxdqeaewigj`.dmfzh|kb)d^dedjdmduhqh"
 "|4d`drlp3csexgqg{kw3chdaemgfgphfhhkl(bycedngjkl5bodfdufxgfixiykl>bebrdjflja7axd_fbgfkl:amdbewg{ld9abcicyelgfkl:bzea"
 "gfkllkEbncld^jul`3bdd`dihgkt.d^d_fbki-abancicrelk^.cgcicydneljrlw4dne^gjjgll.cvd^dtizl`la4bcbec|flioksCavgfidkhkl.a"
 "lancrcyhyEaadggfhnjskl.byd^hbljll.bncvgvl`la.bcdcdjgl.avczgakl>bye^ftgjhxj{.aadgfjjqjs3bnf_hcizjfla.dkesgvgxl`.dceg"
 "ks.czdodzkhkl.dgdndpj{"},
{"SE", "Sweden", 65, 2000, 2050, 311,
 "(fiftlclu)fafifsft)eqfafrfs)eqfffqfr)e|fffqfv)e|fcfufv)ftfu)fsft)fqfs)fpfq)fpfv.-)frfs..-3..-3..-3..-3..-3..-3..-3."
 ".-3..-3fc."},
{"SG", "Singapore", 65, 2000, 2050, 615,
 "(afagdce{e|f`flhfh|ly(cwe{e|f_fahfh|imk`lmlo(cleuewe{e|f^hfh|imld)cbclekeuewf^fdi^jtjukvkwkxld+b^bscwe_e`eafafbk`km"
 "lmlo(bhdre{e|fahfh|ka)azb^bhdhdrecf`faimjvka(aqboc|e{f_hfh|imjkjl+agbhcqdrfafdi^imj_kalz0cfcwf_fafchgisk`kxkylm*agb"
 "wcqfbfdi^ihlelz.bhbldredh{i^imj^kakckx3bbbccwfahrinjck`kllmlo3aucleuewhfjbkbld.agakcqgzj_jajvlz*a`aue`eafcgohdhfhgi"
 "hj`jbjkkblu.bwfafbgdihj^leli)dufafxgdiaifisj^j_jdl^li.bbbceff_fmhrifigihklkq.auf^fcg{hfi^ifkbkflu:cleuf^fegghghqj`j"
 "zldlu5agcqekhgi^jplulz+eai^ifj^jbjgkfkokpky;b^bsdrdtdue_e`gpi^iyjdkmlu:azb^ecgdjbjvlu)c{d^dhe`f_f`fxgdi^ibiljb-cqcs"
 "ctc{eke|f_fdfnhvj_jp.chc{ekfchghlhmj_jp)bzchewfbfcfdhahlhm-bmdhelf`fagdguinjb.bcc{dheagdgjjb.awaxd^dte`ecfafxg_ibil"
 "-alchdifcfrhlhm.aachd^fdfghlhm.bzcse`ewf^halj.bmchc{eleqergul_l`0efewf_fbhai^kq+bocsdye`fbhgkglj.albcdidnfrj|k^.aaa"
 "wd^dcfgjq3ambmcvcwelgujf0cld^f`fcfgiy4bccbebf`gji^iminlk.bobsbtdyicidkgl`-awbidchwjqkr9a|bzewe|hahlkg9aqbmc{elguhbh"
 "cj|.aaafclgviyjrlzl{3bodygkjfkglo9aldifrg`izle.biebfafshwiokrkxky"},
{"SH", "Saint Helena Ascension and Tristan Da Cunha", 65, 2015, 2050, 713,
 "()))))))))))))))d`dcfllvlwly*a^atfhfqg_lx)fgfhfpfqlx)bffffgfofp*fefgfnfp)fjfnly)fefifjfklx.f`fjfqip.aueefbfg-f`fefn"
 "kl)f_f`kkkl.f^fefjkj.fdfifkki+f_fbkkkn)fafbkmkn..-9fcfhfqkh..-3..-3..-3..-3."},
{"SH-AC", "Ascension", 65, 2015, 2050, 761,
 "()))))))))))))))ek*eb+ev,eg-e{.er/ej0ew1eo2ef3ez35ec3339es-33=e`-3@f`Aep33DelEed333Iet3Kex3"},
{"SH-HL", "Saint Helena", 65, 2015, 2050, 761, "()))))))))))))))er)eq*es+)))..+)))-*)))3.+))).*)))-3+)))."},
{"SH-TA", "Tristan da Cunha", 65, 2015, 2050, 762, "()))))))))))))))emhk)d{em)d{ew)ewf_)euf_)dveu)dfdv)df-*)e{*"},
{"SI", "Slovenia", 65, 2000, 2050, 695,
 "(a_bedxe_e`fsfvj|kh)fkfs)e{fk)e{fp)fgfp)ewfg)ewfl)fdfl)esfd)esfh)f`fh)acf`ft-ac3a_ac)e{fp)fafp)ewfa3ac)e|flki*flfq3"
 "ac3ac)f`fm)fefmhk3a_3a_lu)fafp)exfa3lu)e|fl3lu)fifq-3lu)fefm)eufe-3)fafu)fffu33)fbfq)eyfb333)eufj3)fafn3"},
{"SJ", "Svalbard and Jan Mayen", 65, 2000, 2050, 648, "("},
{"SK", "Slovakia", 65, 2000, 2050, 63, "(acawdve^eegbhzi^ilk^lu)kn))))))))))dv*))))))j{*)))is*)i^)kn)eeil*"},
{"SK-BC", "Banskobystricky kraj", 65, 2000, 2050, 767, "("},
{"SK-BL", "Bratislavsky kraj", 65, 2000, 2050, 767, "("},
{"SK-KI", "Kosicky kraj", 65, 2000, 2050, 767, "("},
{"SK-NI", "Nitriansky kraj", 65, 2000, 2050, 767, "("},
{"SK-PV", "Presovsky kraj", 65, 2000, 2050, 767, "("},
{"SK-TA", "Trnavsky kraj", 65, 2000, 2050, 767, "("},
{"SK-TC", "Trenciansky kraj", 65, 2000, 2050, 767, "("},
{"SK-ZI", "Zilinsky kraj", 65, 2000, 2050, 767, "("},
{"SL", "Sierra Leone", 65, 2000, 2050, 178,
 "(awdcdvdxe^fi)cwfhfi*aybocldedzfgfi+axbocadddyfffi,bobrbtdwe^fifk-bgboe_fifj.a|bobq.asbobpcwc|dbdcjj-agaxayca1bodxf"
 "efiiqkxk{lo.brbte^e`ld.bgdvkwky.a|dcfhfikl3clka3cajvjx+bqdxfefhjkkl3bgihiiijj`lh3a|fufvisk{l^9bobpcecwhrhsihkqkr.ce"
 "dedghhi^i_kakfkg-axcecfdcjk3cefdfkjojpld9bgcefcfjis)bqe_is)bpbqdedzfmil>cacecgc{fdiaib.axdc9celdDboce)bpfhfi9cekaDc"
 "acecg-Daabgce.bq.bobp-axay3aw.dw.aadc-bobq33dd9dc-dc39.>ax9."},
{"SM", "San Marino", 65, 2000, 2050, 391,
 "(bbcvd^dte{gyhbi`j^k_le)dldtfkfs)acc|d^dle{fkfvje)acc|d^dq)dhdq)cxdh)cxdm)dedm)ctde)ct))))d^*)))-*;dlfkko))))d^e{*)"
 ")))d^*)))))cv*)))3*))))3*"},
{"SN", "Senegal", 65, 2000, 2050, 91,
 "(agdadlh^)dlln)culn)cjcu)b_c^cjkl*bpcj)agbfbp*azbp)apaz)adapirlx*aplm)kdlblm*hqkulm+kjlm)k`kjlg*jtkjk{+iijhkjko.fwi"
 "{lb-iqjxjzkj.hiifjnkj/evhzjckj0eigqgrhoiwkj1gfggghheilkjlw2drdsfyfzgyiakj3fmfngnhtkj.afc|gbifjn(aeafdafv=adaebfflgs"
 ">ajakbff`gh?ahaibfetf{9aheifpkj:afe_fekj.dqexfvh^-a`dgenf`ghDaiajbfc{ed.bpcqdwetf{Lahce-bvdqexkf3bkcuflgs3bacjf`gh."
 "auc_c{edjeLahajFa_afbfhqlt.azbvkfli.apbkcuk{3adc{edkplx9etf{kflm.ajbpjzlcLafgjhqjo-apjdkkk{3bacjhziwk`"},
{"SO", "Somalia", 65, 2000, 2050, 287,
 "(a^aebxcecmdcdle^egeqfffkfnfwg^jijulx)aecbcmcwdadcdlfafkjkjulmlx)bscbclcucwdaeufajajklblm)bhbscacjclcuejeuiujalb)bh"
 "c^cacje^ejiiiu)bpc^e^i^ii)bfbphri^)azbfhghr)apazg{hg)adapgqg{lx*apgfg{lm)fzgflblm)fnfzkulb)fcfnkjku)ewfck`kj)emewjt"
 "k`)eaemjhjt)dueai{jh)djduiqi{)d`djifiq)csd`hzif)chcshohz)bychheho)bobygyhe)bebogmgy)axbefwgbgm*ambefvgm)abamflfvlv*"
 "amf`fvlk)etf`l`lk)eietktl`)e_eikikt)dqe_k^ki)dgdqffjrk^*c{dqjgk^)cqc{eqizjg*cec{iojg)bvceidio)bkbvhyid)babkhnhy)aub"
 "ahbhn)ajaugvhb)a_ajglgvlt*ajgagvli)ftgak{li)fjftkpk{)f_fjkfkp)esf_jzkf)egesjojz)dzegg^jdjo*dpegiwjo"},
{"SR", "Suriname", 65, 2000, 2050, 63,
 "(aeawdve^g^kvlx)aecglmlx)cglblm)colb)cdcokk*cocwk`+clcojt,cacohfjj)cacsj^jj)chcsiqj^)c^chigiq)c^cqdvh{ig*bvc^cehpig"
 "jgjwkj)cecxhehpjljwk_kj0bvclcngzhfjbjg)cccngogziujbjtkh)ccctgdgoijiuj{kh)cictfwgdi_ijjpj{)c_ciflfwhri_jpkd)c_crfbfl"
 "hihrjxkd8bvcdcfeug|hfjg3c^cyejgqigjgka;b^e_gfhfisjgju;asdsfzhfjgkikk6bgc^cvdgfmigjgj|7azc^ckc|fdigjgjq7bnc`dvexh{jg"
 "ke;bccfemj^jgjy;awbwebiqjgjn0bjbkduejgqkakb<b`bac^cpdjigjgjv3ataubvd_eug|;akbhbvcshejl@a_a|cmiqjgjslt@bpcbigjgkgli;"
 "bebobvctcugdijl^Baybdc^igjgknkp1blbwchebjnkcke0amb`cpdjjvjxjz0abatcfd_jpkkkl;bicyejgqjdlk;coe_gfisiwla;cddsfzilkt)a"
 "sbgiailk^kt<a{bgcvdgfmhuko;c`cqexhkjr;cfcsemh`2blgui{kckekm;bjcydugiip+b_bch`iejwjy)atb_fqhyiejwkj"},
{"SS", "South Sudan", 65, 2012, 2050, 386,
 "())))))))))))a^afdcdddedfe^emgfg{hpjwlulvlw)czc{c|d^dcdddedfhehpjljw)czc{c|d^dodpdqdrgyhejajl+d`dadbdddedfgnhpitjw)"
 "cvcwcxcyd`dadbdcgcgnihit)cvcwcxcydkdldmdnfvgci^ih-czd_fkhehrjl-dodsfagyhhja)dgdhdidjdpdqdrdsesfag|hh.d_dcejgngoit-d"
 "kdoe_fvi^3a^aqatcedcdfdge^h`hpiujwlv)czc{d^dddedg)czc|d^dodpdr*czc{d^d`dadc+cwcxc{d^em*d`dadcdkdldn,d_dodpdr)c{c|d_"
 "dpdqds+dhdidldn-em-dkdmdndo3+ctcucxcz-3)d`dadcdtdudw+dedfdidklw33-d`dbdcdd+cxcyc|d_333h`+didjdmdo3-dldndodp3lw"},
{"ST", "Sao Tome and Principe", 65, 2014, 2050, -1,
 "())))))))))))))a^aab`e^giici{lv)))))lr)a`gjid*d{lul|+e_lw,a_iz-b_lq.a`ghibls.a`ab.-a_-j^lq.b_ba.-ab33.-a`ba33.-a_b_"
 "33.-33.D3."},
{"ST-01", "Agua Grande", 65, 2014, 2050, 782, "("},
{"ST-02", "Cantagalo", 65, 2014, 2050, 782, "("},
{"ST-03", "Caue", 65, 2014, 2050, 782, "("},
{"ST-04", "Lemba", 65, 2014, 2050, 782, "("},
{"ST-05", "Lobata", 65, 2014, 2050, 782, "("},
{"ST-06", "Me-Zochi", 65, 2014, 2050, 782, "("},
{"ST-P", "Principe", 65, 2014, 2050, 782,
 "())))))))))))))andzhl))))))hk*aohm+)dy*).am.-,d{-))amhm*..+33+-*).*ao3.-D3+"},
{"SV", "El Salvador", 65, 2000, 2050, 384,
 "(f{hchljqk^k_)))))))))))))fn)))eg))jqjs)dze^f{g^jrjs+fzf{)fyfz)fyga)g`ga)g^g`0..-)g_g`..-3..-3..-3..-3..-3."},
{"SV-AH", "Ahuachapan", 65, 2000, 2050, 790, "("},
{"SV-CA", "Cabanas", 65, 2000, 2050, 790, "("},
{"SV-CH", "Chalatenango", 65, 2000, 2050, 790, "("},
{"SV-CU", "Cuscatlan", 65, 2000, 2050, 790, "("},
{"SV-LI", "La Libertad", 65, 2000, 2050, 790, "("},
{"SV-MO", "Morazan", 65, 2000, 2050, 790, "("},
{"SV-PA", "La Paz", 65, 2000, 2050, 790, "("},
{"SV-SA", "Santa Ana", 65, 2000, 2050, 790, "("},
{"SV-SM", "San Miguel", 65, 2000, 2050, 790, "("},
{"SV-SO", "Sonsonate", 65, 2000, 2050, 790, "("},
{"SV-SS", "San Salvador", 65, 2000, 2050, 790, "(h`hb"},
{"SV-SV", "San Vicente", 65, 2000, 2050, 790, "("},
{"SV-UN", "La Union", 65, 2000, 2050, 790, "("},
{"SV-US", "Usulutan", 65, 2000, 2050, 790, "("},
{"SX", "Sint Maarten", 65, 2011, 2050, 105,
 "()))))))))))dzkhll)g_*g^lllm+dzd{g^)jill+jglm)dze_jfjg+g^g_jeji,jijk-)jhji..-)jjjk..-3..-3..-3..-3..-3..-3."},
{"SY", "Syrian Arab Republic", 96, 2004, 2050, 8,
 "(a^aeafagclcmcncodcfkjul_l`lxlylz(a^cacbcccdcwfajkl_l`lmlnlo(a^brbsbtbucleujal_l`lblcld(a^bgbhbibjcaejiukvkwkxl_l`("
 "cecrdhdneciijcl_l`)cxdhe^i^ii)cxdmdthri^*cxdehgi^)ctdedxg{hg*dedidpgqhg+dadegfhg)dadufzgf-dlfnhg*c|duebfcfz+dqduewf"
 "zjc.dbdpemgqk{3eai^k{3hriris3d^dkhghqhukokqk{0drdudyf`fzl^3esetgqhqhtl^3e_eheigfhfhijpjrl^3d{e^ekelemfzl^1dfdmewgpg"
 "rixizjcl^3dedffclvlw3c{d_ewfwfxiaibjcl^l`lelvlw3cpcremflfmhvhyk{lelvlw+cyc|dedfe_eble)cydme_ec)d^dedmec)d^dedrdy)dj"
 "drdy-cr*djdulv*cydfe_,cvdjdzl_l`-dq.dbdj)dbdndv.dgdulw3de3dyl`3dc*czdre`3lv3cr3l_l`.dkl`33dndo*dbdg"},
{"SZ", "Eswatini", 65, 2000, 2050, 575,
 "(a`chdadpdvgngsicja)a`)ev)da)))ev*))))dv*))))3*)dp*)dwlx)dwe_jd+a_iz,))dqid.3,gt3.-3jd+a_.-3*dxlx.-a_3..-33--9dp."},
{"TC", "Turks and Caicos Islands", 65, 2000, 2050, 359,
 "(cje^fih^hyizjf(ciedfhh^hxiyje(checexf`fafgh^hwixjk(cgebffh^hviwjj(cee`fkh^h_h{iujh(cke_fjh^hzi{jg..-(cfeafeh^h`h|i"
 "vji..dz-eyfafb3exf`fa.ky.kx3kv3ku3kt.ks-eaee3kw.e{f_fjip.eefifp-fgfn3ffft9h{h|9hzh{>hxhy>hwhx9hvhw?huhv-Dhyhz..-3.."
 "-3..-3..-3."},
{"TD", "Chad", 65, 2000, 2050, 87,
 "(a`cef^hbhhhlkyl^lh)euf^hc*eff^hil_+ezf^)eqezhmkz*ebezlilw+evez.eneu*ev)erk_.aaejeq.ebf_-33ajakgygzjajb.a`cfeker3aa"
 "j|li3j|l^.egenhrhsj|.ceefe{hhj|kfkg3cej|3cedtejjojpj|3ceewf_jejfj|+eoerk_3cej|*eoez.eker.dtecjojp+evez)egevhc.efe{+"
 "esev-aa3jejf3.e`egl^-33ecf`+epesli33.eles.edek3aaj|33l^.ete{33exf`3lw"},
{"TF", "French Southern Territories", 65, 2000, 2050, 339, "("},
{"TG", "Togo", 65, 2000, 2050, 180,
 "(aeajcmczdxfrhjkxl^lx)aecbcmkmkxlmlx)bscbkckmlblm)bhbsjwkckvlb)b^bhjljwkkkv)arb^jajlk`kk)agariujajtk`l|*arf{ijjajjk"
 "`lq)i^ijj^jjlelq)hsi^iqj^kxle)hhhsigiqknkx)h^hhh|igkdkn1bhf{gqhpkv1b^f{gfhekk)ajfygfgzhejbjl)fofygzjb)fcfo)exfc)ene"
 "xhrhs*ecexfafb+duex)djdu)d_dj)ctd_)chct)c^ch)boc^)bebocz*aybo)amay)abamlw*amll-bela*ktll)kikt)kil^)jql^)jgjq)i{jg)i"
 "pi{)idip)hyid)hnhy)hchn)gwhc)glgw)gbgl)fugb)fifu)f_fi)esf_"},
{"TH", "Thailand", 65, 2000, 2050, -1,
 "(a^a`aebpbrdcdjdkdle^ebengmgnhihkjtlblglhlzl|)a_a`aeajbebpbrdmedengbgcgmgnhjhklhlz)a_aiajbebwdeecedewexgbgcgugvhj*a"
 "_ahajbebmbnddedelgbgcgjgkglhj+a_agajbecbdme`edf_gbgcg|h^h_hjjvlc-bpbrbte_enesetgmgngrgshkjulhlilz.a_aeakbjbpbrdndpe"
 "ienfffifjggghgmgniqlz.bec`cbe|gbgcgzg{g|lu-ahaibmbnbrelepgjgkglgngo0agajbebfdgdnedeegbgdgehjld.afagbyc^cbeqereyf_gw"
 "gxg|h^h_hj.bobtemenesetglgmgogrgsjxjyjzj{j|3a`ajakbecddffagbgch_h`3bvbweuewexgsgtgugvl{3bkbmbnejelghgigjglhh.bfcadg"
 "dmdneaeef^gcgdgeg{g|3a`aeafbsbteceqesetgogpgqgrgsjk3bhdpebegeifffifjgegfghgyiqjjjw9bec^ebedezgbgcgxgyg{jjjl.bpbvebe"
 "oeqeuf`gmgngsgtgygzjjjkl{;a_ahajbgdjdkdldmeaebecedf`gdgxgyhjiaidjjkpkqldlh;afaibidedidme`eaebecexf`gwgyiujjjvlc;a`a"
 "eahbndddme_eaebemf`gygzjjjkjulil{.bhbjcceaebegf`fbgegfggg|h^h_jwlz-aiajbpbubwdieaeoeqesgmgngqgrgsl{3bibkeaeheiejf_f"
 "`gggigkgyjj3c`caebe|f`gygzg|jjlm.bibrbsbwdieqewgogpgqgugvgwiu-a_aeakbgccebeegcgdg|h^h_lz3bxc^eaexeyezf`fagvgwgx3bnb"
 "obpeaemeoeqgkglgn.bicdeheif_faggghh_h`hahh-afagbrbsbveqeteugogpgqgsgt3bkbmejelemghgigjgkglgzjkl{3caebf^g{h_lz.bsbxe"
 "rexeygqgrgtgvgw3ahaiegehf_gegfggghhh3a_c^c_c`eze|f^gxgzg{lm3bpbrbseoeqgmgngogq.bebkedefejgbgcghgi-a`ajakbsbwbxerevg"
 "qgrgu3blbnboekemgjgm3bbcdfag_g`h_h`ha.btc^c_etevezgrgsgx3a`aeafbjbkblehejgfgggi3c_cacce{f^gzg{h^3bqbsepgogpgqgrgt.b"
 "gbhblefekgdgegfgjgkgl3agahbyc^c_exezgvgw3bnbpemeneogkglgmgngp9bkcdejfafcghgih_h`"},
{"TJ", "Tajikistan", 65, 2000, 2050, 386,
 "(a^aececmcrcse^effxifkclx)aecbcmlmlx)bscblblm)bhbsctkvlb)b^bhkkkv)arb^k`kk)agarcujtk`l|)agjjjtlql|)j^jjlelq)iqj^kxl"
 "e)igiqkmkx)h{igkm)hph{jw*heh{jl+gyh{ja,gnh{it-gch{ih.e^fvh{i^)flfvhri^)faflhhhr)eufag|hh)ejeugqg|)e_ejgfgq4a^aqatce"
 "dfdrdsh`h{iulv)c|dfdrds)c|dq)dbdq)cydb)cydm)d^dm)d^dr)djdr-cs*djdn)dfdn)cvdf-3)dbdv)dgdv33)dcdr)czdc333h`*dfdk3)dbd"
 "o3"},
{"TK", "Tokelau", 1, 2003, 2050, 63, "(a^awdrdudvlvlw)djdmdrdu)czd^djdm(awdvi`))))))))dv*))))))))))is*"},
{"TL", "Timor Leste", 65, 2006, 2050, 813,
 "(a^aececmcrcse^effxifkclx)aecbcmlmlx)bscblblm)bhbsctkvlb)b^bhkkkv)arb^k`kk)a^arcudke^eqflh{k^k_k`kikyldlelv)dcdkfdf"
 "l)crdcesfdle*dcdgfdfh)d_dgf`fh)d_dsf`fth{h|kd-hphq+czd_e{f`)czdoe{fp)d`dofafpitiu*cvdoewfpgcgdihio3c`e^fvfwl|)c{dke"
 "|flfvfw)c{dpe|fafcfq3c`e^l|3c`e^gpgql|*dgdlfhfm)dddlfefmfyfzk`*czdle{fnk`/c|doe|fpk`,d`dlfafmk`)cwd`exfa3fvfwk`3k`3"
 "fafck`)dhdpfifq-cs3k`3fyfz)ctddeufe-3)d`dtfafu)dedtfffu33)dadpfbfq)cxdaeyfbki333)ctdieufj3)d`dmfafn3"},
{"TM", "Turkmenistan", 65, 2000, 2050, 813,
 "(bpe^fxifjcjxkcli)cecq))ct)))cu))cecqjy)aieo)ctegkmknlj*h{h|kd+a_bqhqjz,jdjz)ajepgygzjajbjz.aicfctgngoitiu/aigcgdih"
 "ij-aie^fvfwhqi^i_jz1aibpe^efhrhsixjxjy)hihrhsjd)cfctevhiiyjd)a_cfeviylj+hijd)a_drds*fnjd+c|eplhlj.eviz.a_en.))jd*ep"
 "-en,a`-a_li.bp-3izkf.2)a_je3.ku.kf-)a_*.-gj3,hz"},
{"TN", "Tunisia", 65, 2000, 2050, 579,
 "(a^akc_cqdcdfe^fhgtgvhji^jl)cwdc)clcw)cacl)brcae^*bgca)a|bg)a^aqa|jl*aga|cqlz+a|lo)ldlo)i^kwld)babbbnc_e^fhgtimjtkw"
 "lu)babbjlkakb*ajakbabbgyg|j`jd*gngqjkkakb,babbgcgfj_j`lhli-babbfvfyirisk{l^.babbhqhuihiikqkr/babbhj)hj)hfhgjojpln*a"
 "khkln)lg*)c{d_*cq+hk,)))))lu*)bn*))))0*im+):jt*)gv*"},
{"TO", "Tonga", 65, 2000, 2050, 63,
 "(aweafafbgakala)fbkb)kb)eb*dwgb+lblx.a_.gagi)ebh^kb)ebgj(awdweafdgih_kelc(awe_fcghh^kdlb(a_awfainkbl`3eaf`fainl_la)"
 "f_f`k`kal_le)f_fek_k`ldle-e_gaghh^in9eafainiokakckz.a_ga.ipkl-)fdfegbk_kelcldlx.is.kz33..lx-3..-9..-3..-3..-3..-3."},
{"TR", "Turkey", 65, 2000, 2050, 739,
 "(a^cpdteph{jz)cecp)bvce)bkbv)babk)aqbak`kc*ajbajtjw+a^a`bajijllolt,bai{j^j`jalelo-bae^iqitkxlo)ifiiiqitklkokpkx*i_i"
 "qitkfkx1e^jvlo)bibkjojv)bhbijdjo.bggngqiqiwixkx*bfbhgbgeigihijikiljd-glh|i`iajv,bhbjglhrjd.glhkjo.glh`jd)bfbhgth`)b"
 "ebfgigt3dtg^gljv.fphr-a_ffh`*bgbje{fp.gt.eegi-dxfp3dmhk3dbh`.cve{-ckee/bfbkca.brdx,bicv)azbi3apjz.aecklz.caln-bgld3"
 "dbkw.azkl9k`-juln3brjj.j`ld.iskw>ih9ckh{h|"},
{"TT", "Trinidad and Tobago", 65, 2000, 2050, 558,
 "(c{e^e{fpfsh^h|iuivjgjqjwli)fkfsivjwkk)e|fkjrkakk*c|fkfqi^jukk*fgh_jhjrkakhlj*c|e_ewi^juk^.flfsjwkq.fdfkkfkk-esfqju"
 "jy*fdfhkfkm.f`fgjgjhkbkh.ewf^ftjgjwk^-f^jgkfkj3f^jg3f^f_jgjtju+fafdkhkjkw-ewftgcgdjwjz3f^hejgjpjvjwkqky-c{d`jgjrkak"
 "d.e|fqjgjxjyka3bheuf^kkkm3ejekf^jgjhkakb;c|dze`f^fmhfi^igihiiij9drdsf^feflkikq3egjgj|k^ka3c|d^jgjnjqjt;f^fafdke?exf"
 "^fgjykh>f^klkq3kbkd3jwjxjy9fifqjgjtkk-jyk_+e_fmjrjsjw.feflkgklli7bhfhj{kk-kkkn3kckekf.exfujxk_.fffmjskl3ka3jujw.fbf"
 "ikikn.c{c|eyfak^k_kc3jsko3kekgli3jyjzj{.fjfqjukm3kbkc3fnfujwjx3fqfrkjkkkl"},
{"TV", "Tuvalu", 65, 2000, 2050, 63,
 "(a`awcjdvelfghdj^j_j`kj(awcidvekffhcj^j_ki(awchdvejfehbj^j_kh(awcgdveifkhaj^j_kg(awcedvegfih_j^j_jakelxly-cjckefelf"
 "gfhh^hdjakjkklx.a_a`.-(awcfdvehfjh`j^j_kfly..dv-a_3..3a`33.jk-ji3cejh9ckisjg.cjjfkj-chkh3cgjjkg.cfkf.ke-a_a`3cijlki"
 "..-3iskk3.-3..-a_3..-a`33.-33"},
{"TV-FUN", "Funafuti", 65, 2000, 2050, 821, "(dtjr))))))))))))))))))))))))))))))))))))))dt*"},
{"TV-NIT", "Niutao", 65, 2000, 2050, 821, "(in"},
{"TV-NKF", "Nukufetau", 65, 2000, 2050, 821, "(bh"},
{"TV-NKL", "Nukulaelae", 65, 2000, 2050, 821, "(eg)))(*)))).*)))))))))3*)))).*)))-*)))).*)))))))))3*"},
{"TV-NMA", "Nanumea", 65, 2000, 2050, 821, "(aeb`"},
{"TV-NMG", "Nanumanga", 65, 2000, 2050, 821, "(dl)))))))))))))))))))))(*)))))))))3*)))))))))3*)+*"},
{"TV-NUI", "Nui", 65, 2000, 2050, 821, "(bm"},
{"TV-VAI", "Vaitupu", 65, 2000, 2050, 821, "(kv"},
{"TW", "Taiwan", 65, 2000, 2050, -1,
 "(a^babbbcbdbyd`daekfciijgpe(a^asatauavawbydbfvj^jgmq(a^bhbibjbkbydbflirjg(a^a|b^b_b`babbbydbfaihjg+aravdadbfsfviyj^"
 "mq+bdbebfbgbibjbkfhflioirnb+ayaza{b`babbe|faihjcjfvk(a^bnbobpbqbrbsbtbydbdcfofpiuivjgo`pkrtuz+bcbgdadbfefhikionb(a^"
 "a_avawaxayaza{bydaeyezj`jgmgmnrc0bhbiblbmbnbobpflfmirisnc3b_b`bcd`dbekpe0aravaxbxfsftiyi{l|nao`xs3bfbgbldafiflipiqi"
 "rntuk3a{bbdaf_faieihxx0a_bnbsbxd`dafofqiuivixiyjfo`pkrtuz3bibzdafffgfhilimiom{nbraug3a_axb_bxd`dadbeze{e|jajcnor`u{"
 "vk0bjbkbqdadcfmfoisiul|nco|xs0b_b`bcbec^fcfdiiijjhmpntvb;asaxayazd_d`dadbfwj_jfmqnlrquw;bgblbmc^d_dafkfliqjhl|nquh0"
 "a{f_f`ieifigmsxx3a_aqard`dbfsizi{jfl|mdnoo`ovrnutxs>bebfbgdafgflinirnn;axb^b_d`dadbe{iyizjfjujvlvnevk3a_blbmbnbrbte"
 "^fqivixjvjwlv0bfbgdcd{e^fdffijiliyjvlulvl|mpntvb;a_auaza{d`e^iyjvlvmgmnrcCblbmd`dadbe^fmisiyjvlv;b^bce^fbfcixiyjvlv"
 "+arasatawaydbeyezfuizj^j`ju;bkblbxd_d{e^fhiyjhjvlulvl|ntuk;aze^e_f^f_iyjvlvlwxx;bnbsbxd`dce^fpjfjvlv3bcbdbhbjbke^fh"
 "imiyjvlvnn3awb^e^e|j`jajcne3bjbkbqd_dbdcfofpiuiv3b_b`bdbfbgfdffijil3asatd`dbe_exeyezj_lw3a_bgfkflfmiqiris3a{a|bcbdf"
 "`fbigii3aqavaxdbfsftfui{j^0bcbdbhbjbxd`dcfgimjfjw3aybabze|f^iejb;a_brbxdbdcjfjwNbabbbhd`e^iliyjvlv;aza{d`dbeyixj`ja"
 "3bibpbxflfoisiu0a{c^d_d{f`faihixjhlul|3arayexfti{j_j`"},
{"TZ", "Tanzania", 65, 2000, 2050, 63,
 "(a`afagahaiawcndvdwe^flgdhelflhlylz(aiawcbdvdwe^gcgdgfhelflglx)akbtbvcbevexgcgegfhvjklcldlglx*ajbicbdyeigcgfjkkxkyl"
 "glx+b_cbe_e`gcgfhfjkjojplg)a`asaub_dse`hfjojpkakbkd+a_afajbidddgdyeijmjzj{j|kxkylh.cbc|d_dddggcjjjkjllx-ajakbiddeij"
 "_j`kxky)akcgdxdyhgirisj_j`kyk{ly.b_bxc^dde_ihiiijjojpkn.asaubmdddsdvh|i^kakb-a_bbbcc|d_hqhrjjjxjz-audedygehfj_j`jl."
 "ajgzg{j_j`jbjc.a`abcggogpgqirisitkbkyk{lu+akaudee_hfijjllilx3afdgfwfxi_iajzj{j|l^3c|d_dfdgflfmfohsjjkr.aufbfchfhjjl"
 "kgkh3ajcgeuevewg|irisjyjzkyk{9b_cscvdde_ekelengrjo.a`e`eageggghhtijisjflilx7akdddsdtdyfziyj_j`8akdgdhdyfnimj_j`)c|d"
 "^dgdhfdfniaim)crcsc|d^eyfdhwia)cgchcrcseneyhlhw)bxbycgchecenhahl)blbmbxbydvecgvha)bbbcblbmdkdvgkgv)avawbbbcd`dkg`gk"
 ")alamavawctd`frg`)a`aaalamcictfgfrlu3c_dsdte|fziyljlk+alambpcterfrl_l`)bebpeferkqkrl_l`)axbedzefkfkgkqkr)anaxdodwdz"
 "j{j|kfkg?ace_geijjqjrli)accwjejfjqjrlllx:cmdddsdtfzixlb:cbdddgdhfninku*btcmibicixiykjlb:bicrcseyhvk^:a|cgchddenhmjs"
 ":aqbxbyechbjh:afblbmdvgwj^l{:bbbcdkgjiqlp:avawd`g_ifle:alamctfshzkx"},
{"UA", "Ukraine", 65, 2000, 2021, -1,
 "(a^a`adced{e^e_e`eeeffofpfyhuhvqctx)a`aecfdldme`eeegehf`fafofpfzhvl|ohpyqbrttxxz*a`d{ebeceefofpftfuhvhwl{l|qcqhtxxy"
 "xz+a`accgdxdyd{e`eeflfmfofpf{maqctx)a_abcgdhdidxdye`eaege{e|flfmf{hthvmamgmnm|tr-cdd{eeegfofqfxhvobqcqkrvtx.a_aaaba"
 "cafdtdud{e`fhfifofpmrnanoohtxuf.a_a`aaabdedfdldmegehexeyf`famqmxngnuo`ohqbqcrmrt-a_a`aaacdzd{mamimwnfqnq|-cfdhdidpd"
 "qe`egehe{e|fdfefzhtmnmum|ndtr.a_aaaedadbdhdieteue{e|mgmnm{m|njnxoj.dudvegfifjfpfqoboiqk3a_aeafegeho`ohqbqcrtsd3egl{"
 "l|qhqor^xyxz3a_a`dqdrdxdyfeffflfmmamhmvne3abacaeafcfdhdje`egehe{f^fzhtjkmgnktr3a`aeegjkmmoboiqkrvs_9a_a`afdmdnd{e`f"
 "afbfofpjkjmlvqcqjtptx3a_a`aaabe_jkjllulvmqmxngnupyqbrmrtxs9dydzd{e_e`ebecfmfnftfujklvxrxz3a_abe_eajklvmgmhmund-cdea"
 "egfpfrfxhtjllvlxois_tyvt(a^a`adcdceoi("},
{"UG", "Uganda", 65, 2000, 2050, 63,
 "(aececmdve^f`jflx)aecbcmfflmlx)bscblblm)bhbskvlb)b^bhkkkv)arb^k`kk)agarjtk`l|*arjjk`lq)j^jjlelq)iqj^kxle)igiqkmkx)d"
 "vh{igkckm*hpigjwkm)hehpjljw)gyhejajl)gngyitja)bmgcgnihit)fvgci^ih)flfvhri^)faflhhhr)eufag|hh)ejeugqg|)e_ejgfgqis*dr"
 "ejfygq)dgdrfmfy)c{dgfcfm)alamcqc{exfc*cfc{emfc)bwcfebem)bkbwdueb)babkdjdu)aubad_dj)akaucsd_)a_akchcslt*akc^csli)boc"
 "^l^li)bdbokpl^)bdkekp)amjzke*abjpke+jdkelk,iwkela-ilkekt.iakeki/huj|ke0hkjrke1h`jgke2gui{ke3giipke4g^ieke5fqhyke"},
{"UM", "United States Minor Outlying Islands", 65, 2000, 2050, 52,
 "(dngmgnjejf)gnjfjk)jejj)jijk)dmjgjhjijj)dmdogljfjh..-)jhjj..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US", "United States", 65, 2000, 2050, 834, "(jf(je(jk(jj(jh(jg..-(ji..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-AK", "Alaska", 65, 2000, 2050, 835,
 "(cxjo)cwcx)cvcw)cvc|jn*cvcz)cycz..-*cwc{jp..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-AL", "Alabama", 65, 2000, 2050, 835,
 "(dufb(dtfa(dsf`(dyf_(dwfd(dvfc..-(dxf^..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-AR", "Arkansas", 65, 2000, 2050, 834, "("},
{"US-AS", "American Samoa", 65, 2000, 2050, 52, "("},
{"US-AZ", "Arizona", 65, 2000, 2050, 835, "("},
{"US-CA", "California", 65, 2000, 2050, 835,
 "(bhbic|ku)bhktku)d^ktkz*ktky)kwky-kukv.bhbj.-)jikxky.bijh.bhbijg-bije3bijk.bibljj.bibl-*jfjikukx.bl.bl-3.bl.-3.ke.j"
 "z-jn3kb.jw.kk3blk_3js39j{3999>9..D3..-33"},
{"US-CO", "Colorado", 65, 2000, 2050, 834, "()c|)))))))))))))))))))jb*ja+j`,j_-jd.jc..-2j^..-3..-3..-3..-3..-3."},
{"US-CT", "Connecticut", 65, 2000, 2050, 594,
 "(bhbicuk`kale)bhctk`kbld*bhcvk`lf)cvlf))bh*bjk`.,))k_.-bjkc3-))ke3.bj.+bj..bhkv.-kb,.*Dkd>.,>>3kd.ct-)..D>-)D>3kc.>"
 "..bh"},
{"US-DC", "District of Columbia", 65, 2000, 2050, 835,
 "()aq*)),dldm*dmdn)dn))aq*)dl*,*)-,dn+))0.9,)))-0+))D.+)0*9*,*)-D+))0."},
{"US-DE", "Delaware", 65, 2000, 2050, 594,
 "(cujfk`kakule)ctjejfk`kbktkuld*cvjfjkk`kukzlf+jfjjk`kuky)jhjjkwky)jgjhkvkw..-ka,jgjikvkx.bl.br-bq3bo.bn.bm3bl3bq3bp"
 ".3bn33kv.>bp3ka3.>br33.Dbm>3.ctDbo33.D3D.D33.D33"},
{"US-FL", "Florida", 65, 2000, 2050, 834,
 "(brku(bpkt(bokz(bnky(bmkw-kukv.bqbr.-bnbo-kwkx.blbm.bl*bqktkw3bl3bl.bl3br3bl3bl.-bmbn3bl3.-bobp33.Dbl33.>bm33.Dbl33"
 ".D33.D33.D33"},
{"US-GA", "Georgia", 65, 2000, 2050, 846,
 "(dujflw(dtjelu(dsjklu(dyjjlw(dwjhlt(dvjglt..-(dxjilu..bl-bl3bl.bl.bl-3bl..-dgdx3bld_dw.dldv.dddu-czds3dody.d`dg.cwd"
 "_-dddk3c{dt.czdp.dhdo-33.ctc{-3.cwdt.dedl33.dadh.cxd`333.didp33dmdt3"},
{"US-GU", "Guam", 65, 2000, 2050, 385, "("},
{"US-HI", "Hawaii", 65, 2000, 2050, 834,
 "(cwcxfhho)cxhnho)hmhn)hlhm)hlhq)cvhphq..-ka*hnhr.k_.fg-kc3..-ke3fi..-k`9..-kb>..-kd>..>>..>>..>>..>>..>>."},
{"US-IA", "Iowa", 65, 2000, 2050, 834, "(bhbi)bh)))-*bj+)))..+)))-*)))3.+))).*)))-3+)))..+)))-*)))3"},
{"US-ID", "Idaho", 65, 2000, 2050, 835, "("},
{"US-IL", "Illinois", 65, 2000, 2050, 850,
 "(ccjf(cbje(cajk(c`jj(c^jh(cdjg..-ka(c_ji.k_.-kc3..-ke3..-k`9..-kb>..-kd>..>>..>>..>>..>>..>>."},
{"US-IN", "Indiana", 65, 2000, 2050, 845,
 "(brjfkulw(bpjektlu(bojkkzlu(bnjjkylw(bmjhkwlt(brjgkvlt.bqbre_.-bnboec(bmjikxlu.bmeakw.brkv-bpeekt3bokz.boky*ebjijkk"
 "`-e`3bqkdku..edkb-k`3k_..-kb3ka..-kd3kc..>3ke..>>..>>..>>..>>."},
{"US-KS", "Kansas", 65, 2000, 2050, 834, "()))))))))))))lu)))lt*ls+))-lu..,)).-+))-3.,))..+)))-3+))3."},
{"US-KY", "Kentucky", 65, 2000, 2050, 385,
 "(ccgrk_le)cbcc)cacb)c`ca)c^c`)c^cd..-)c_c`..-3l|.l|.l|-l{l|3l|.l|.-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-LA", "Louisiana", 65, 2000, 2050, 855,
 "(cd(bx(bi(ca(bu(be(by(bq(bbka-(bmk_(ce(brkc3l|3kal|*bibn)bfbnkel{3l|)bjbykc*bycb)bvcbk`3k_.bfc^,brcb.kbkc3ka3k`(bf+"
 "bzcakd-kb3kb3k`>bgbm3ke3kd,bcbv>bwca>.bgcf.bsc^>bjbk>.bobw*bgcb>>3kc3ka.k`ka(c_3ke"},
{"US-MA", "Massachusetts", 65, 2000, 2050, 835,
 "(dnkg(dm(dl(dr(dplul|(do..-(dqg`..-3..-3..-3fo..-3..-3..-3..-3..-3..-3..-3."},
{"US-MD", "Maryland", 65, 2000, 2050, 844,
 "()))))dldm)dldn)dn)ky*kx+kw.kv-kt.kz..-3ku..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-ME", "Maine", 65, 2000, 2050, 857, "(kg()))lul|*.*))g`.+))).*3*)-3fo+.*)..-,))-*.*)3.+))).*3*)-3+"},
{"US-MI", "Michigan", 65, 2000, 2050, 854,
 "())))))))ka*)k_*)kc*l|)ka*)kel{*ku+kckt,kz-k`kx2kw.kv.-kb2ky..-kd3kc..-k_3ke..-ka3k`..>>..>>..>>."},
{"US-MN", "Minnesota", 65, 2000, 2050, 834, "("},
{"US-MO", "Missouri", 65, 2000, 2050, 835, "(ee))))ed*ef+)))..+)))-*)))3.+))).*)))-3+)))..+)))-*)))3."},
{"US-MP", "Northern Mariana Islands", 65, 2000, 2050, 594, "("},
{"US-MS", "Mississippi", 65, 2000, 2050, 834, "(du(d{(dz(dy(dw(dv..-(dx..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-MT", "Montana", 65, 2000, 2050, 835, "())))))))ka*)k_*)kc*.*)ke*.*)k`*.*)kb*.*)kd*.*>*.*>*.*>*.*>*.*>*."},
{"US-NC", "North Carolina", 65, 2000, 2050, 855,
 "(ku(kt(kz(ky(kw(kv..-(kx..-3lulwl|)kykz)kxkyly-ltlulxl{l|+kukyls,ktky.-3ltlwlx..-3..-3..-3..-3..-3..-3..-3."},
{"US-ND", "North Dakota", 65, 2000, 2050, 834, "("},
{"US-NE", "Nebraska", 65, 2000, 2050, 835, "(dy(dx(dw(dv(d{(dz..-(du..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-NH", "New Hampshire", 65, 2000, 2050, 834,
 "(ku(kt(kz(ky(kw(kv..-ka(kx.k_.-kc3..-ke3..-k`9..-kb>..-kd>..>>..>>..>>..>>..>>."},
{"US-NJ", "New Jersey", 65, 2000, 2050, 843, "())))))))ka*)k_*)kc*.*)ke*.*)k`*.*)kb*.*)kd*.*>*.*>*.*>*.*>*.*>*."},
{"US-NM", "New Mexico", 65, 2000, 2050, 846,
 "(jf(je(jk(jj(jh(jg..-(ji..bl-bl3bl.bl.bl-3bl..-3bl..-3..-3..-3..-3..-3..-3..-3."},
{"US-NV", "Nevada", 65, 2000, 2050, 869,
 "(jx(jw(jv(j|(jz(jy..-ka(j{.k_.-kc3..-ke3..-k`9..-kb>..-kd>..>>..>>..>>..>>..>>."},
{"US-NY", "New York", 65, 2000, 2050, 865,
 "(bhbi)bh)))bl)bh*bj+))/..,))k`.-kd,)kb*-k_3.,)ka*..+kc,.*-ke>.,>>..>...>,.*>>"},
{"US-OH", "Ohio", 65, 2000, 2050, 835, "("},
{"US-OK", "Oklahoma", 65, 2000, 2050, 869, "())))))))ka*)k_*)kc*.*)ke*.*)k`*.*)kb*.*)kd*.*>*.*>*.*>*.*>*.*>*."},
{"US-OR", "Oregon", 65, 2000, 2050, 834, "("},
{"US-PA", "Pennsylvania", 65, 2000, 2050, 835, "(ku(kt(kz(ky(kw(kv..-(kx..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-PR", "Puerto Rico", 65, 2000, 2050, 714, "("},
{"US-RI", "Rhode Island", 65, 2000, 2050, 835, "(hk(hj(hi(hh(hf(he..-(hg..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-SC", "South Carolina", 65, 2000, 2050, 864, "()dtd{*dsdz+))).*)))-3+)))..+)))-*)))3.+))).*)))-3+)))..+"},
{"US-SD", "South Dakota", 65, 2000, 2050, 835, "("},
{"US-TN", "Tennessee", 65, 2000, 2050, 855, "()))))))))))))l|)))l{*)))1.+))).*)))-3+)))..+)))-*)))3."},
{"US-TX", "Texas", 65, 2000, 2050, 866,
 "(apc_c|fphxlslulw)drls)))apltlu*ltlw+ls,))ap.ap.,)lulw))aply*lx+)))ly-fp))lx))3fp-+)))-ap.+))3-),)).-+)))ly-"},
{"US-UM", "United States Minor Outlying Islands", 65, 2000, 2050, 834, "("},
{"US-UT", "Utah", 65, 2000, 2050, 835, "(gu))))gt*gv+)))..+)))-*)))3.+))).*)))-3+)))..+)))-*)))3."},
{"US-VA", "Virginia", 65, 2000, 2050, 858,
 "(akku(aikt(aokz(anky(amkw-kukv.ajak..kz-kw(al.kv.ku-3ky..-3kt..k`(k_(ke(kd(kb(ka.an.-(kc..-3..-3..-3..-3..-3."},
{"US-VI", "Virgin Islands, U.S.", 65, 2000, 2050, 843,
 "(acbhbic|dqdug`k^lw)bhdidmdqdu)cyd^didm)cyd^dndr+dedm+bhcud^lw+bjdjdr+dbdedfdi)cqcudbdf*dbdjg`+d^df.cucydrdv-bj33.d"
 "_dcdfdj3bh3+czdcg`)czd_dods33+bhdkdslw.dcdgdjdn3331cvd_3bhbj330bjdcdk-33+cscvcwcz-30dodw.dddhdkdo3bj3)d`dddods0csc{"
 "g`3bh33)cscwdhdl3*dhdp3"},
{"US-VT", "Vermont", 65, 2000, 2050, 834,
 "(cdhm)cccd)cbcc)cacbhl*c_cb)c^c_..-*c`cchn..-3..-3..-3..-3..-3..-3..-3..-3..-3..-3."},
{"US-WA", "Washington", 65, 2000, 2050, 875, "(ku(kt(kz(ky(kw(kv..-(kx..-3("},
{"US-WI", "Wisconsin", 65, 2000, 2050, 854, "(bl)))))))))(*)lul|)lu)))bll{*)))3*l{+))).*)))=3+)))3.+)))D*)))33"},
{"US-WV", "West Virginia", 65, 2000, 2050, 877,
 "(fq))))fr*)))ka*fp.k_,)kc*..+ke,.*-k`9.fq,)kb*)k`.+kd,.*>(.,>*..>,.*>*.*>>."},
{"US-WY", "Wyoming", 65, 2000, 2050, 834, "("},
{"UY", "Uruguay", 65, 2000, 2050, -1, "(a^c^e^gohvlv)c^)))-*)))-*)))-*)))-*"},
{"UZ", "Uzbekistan", 65, 2000, 2050, 813,
 "(cse^fxi^ifj^kcle)))ct)))cul{l|*culplq+cuj^le,cuiqir-cu)h{h|kc*)hehf*)gngoitiu*ihii+e^fvfwi^,a_a`cpcqcse^hthuh|i`ia"
 "l|mconoutvtwueulxz-a_a`cse^fafbfci_i`l|mbr^udxy.a_cte^h|matz/cse^ekgrgsi_i`l|oxsnsu0a`aacscte^e`eaghgii_meqdsm1a_a`"
 "cqcsdrdsdue^fzf{j_mdohov:a_csdhdie^fnfoi_i`lfmcpjxk-cgctc|h|l|tz.cfeheyezl|matzxi5cse^egen6a`bye^j_7e^i`lg8dle^i_lf"
 "9cge^-cten*a`aacgj`+a_cgj_.bpl`-)cfcgctehkf.aoct.aa3a_je3dl.ku.kf-a`3jt9.-gjir3ao3hz"},
{"VA", "Vatican City", 65, 2000, 2050, 648,
 "(acbhcpdsdvenfifofsfzhkhlhmjmk^k_kalelulxl|)dkdndsdvfafgfifkfofs)c{d_dkdneqewe{fafgfk+dpdvfffiflfofpfs+dgdjdkdne|fa"
 "fcfk+cwczc{d_emeqese{jmka+dldodsfbfffhfpjmka)dddgdldoeneyf`fbfdfhfl+cscvcwczdpeiemeoew+dhdkdldof^fbfdfl+d`dcdddgene"
 "ueye{fd0dsdtdwfffjflftjmka-3dtjmka3cjdtjmka)dadddpdseve|faffflfp3cjdt3cjdpdt+c|d`dadderevexfa)c|d`dqerexe|fgfmfq3cj"
 "dpdt3cjdpdt+dmdpdqfcfgfifq+dedkezf^fafdfefh3cj3in3cjdteein)cxc{daddetevexe|fa>dpeein3cjdteein3cjeein+didof_fbfefhfi"
 "fl-3cjdteein3cjdteein+cuc{ekeqeteuex-30dqdtdudxfgfkfmfu+dfdle{f_fbfefffi33+dbdedfdiewe{f^ff+cyd`eneoereuexeye|333+d"
 "jdpf`fcfffifjfm3*djdmdndqf`fdfffn3"},
{"VC", "Saint Vincent and the Grenadines", 65, 2000, 2050, 81,
 "(arckdyg`gahdjxk{)asg_gahchd)asdzg^g`hbhcjy+g`gagdgehahdl^,clg`gagbgch`hd-g`gbh_hd..--clgbgd..-as3g^g_gegf..-33g_g`"
 "gfgg..gdgel^3aaabasavgbgcicid.+ggghg|hahd-as3er3er9er3er>Der.-3er..er-3..D3..-33.-3."},
{"VE", "Venezuela", 1, 2000, 2050, 626,
 "(cccddpfugbgpguikiljilelul|)bwbxcccd)bhbibwbx)bhbic`ca)btbuc`ca)bdbebtbu-bwby)bpbqbxby)babbbpbq-b_*babbblbmczc{c|3c"
 "cce-bpbr3le0c`ca+bmbnbqbr3bdbfcrcsctdedldodsdzecejeqex3dgdhdi8bhbjhq-bxc^c`cbchcicwdp8btbv.blbn8bxc^e{3e{.ele{hq>el"
 "e{jpjq3ele{)bebfbmbn.bzc^el-)bibjcacbdp3ele{-bebg3el3el)bbbcbqbr-bubw3)bmbncecf-bqbs3bibk3-bmbo33bybz333.-bzc_3"},
{"VG", "British Virgin Islands", 65, 2000, 2050, 81,
 "(a`arcccjdye^fgf{g^h^hehfjqjrk{)a`ascbcccicjfffgf{g_hdhfjqjs)ascacbchcidzfeffg_hchejs)c`cacgchdzfefkhbhdl^)c^c`cecg"
 "fifkhahbhcl^ly)a`c^cdcecke_fhfih^h`haly.a`.--c^c_cecffifjhb..-as3..fzg^jpjr-a`33.fdfelh-fifjjpjt3aaabcefhfig^gbjojr"
 "ks3ckf`fgfhg^gajnjrky.cjeefgfmf{g^g`g|jmjqjrkx3aschfefkkv3cgfjfkg^gdjqjrku.cffzgcjpjtkt.aaab-a`eefffmg|3cifeffg^jlj"
 "rjskw.as.-3f`.a`.-3..-as3..-a`33.-33"},
{"VI", "United States Virgin Islands", 65, 2000, 2050, 887, "("},
{"VN", "Vietnam", 65, 2000, 2050, -1,
 "(a^a`babbbcbdbebfd{e^e_i_ia(a^atauavawd{e^i_i`(a^bhbibjbkd{e^i_)a|b^b_b`babbbhbibjbk+arasave`i`-babbbcbdbgbhe`ia+a_"
 "ayaza{b`babbe_ia.atauavawbmbnbobpbqbrdw+a`bcbdbgdle_e`0atauaxayazdadci`+bjbkblbqbrdtdwe`i`nx0a`a|b^bddie_e`3a_asaxc"
 "|d_na3bfbgbldpdzqa3aza{bbdfe_i^pwucxx0a_bsbtdwdydzi`nkpv3a`bdbidmdo3awaxb_dc3bkblbrdvdwl|3babbbfbhdkdzmbqa3ataud_da"
 "dc;bgblbmdre`i`;a`bbdgdhe_e`i^;a_aqavdze_i^ia3bebldodpi`0a_awdcddi^iapw;a_brdxh|i^i`kumgtsCa`bgdme_e`i`iaku;a`audce"
 "_i^iaku0bgbhdrdte`iakukwCbcdii`kukvCavaxd^e`i^ku3bfblbmdpdrku3a{dfdgku;bmdze_i^iakunkpvCbgbidldni`iakukw3dce_kupwCd"
 "tdue`i^kunx3b_b`bfbgdjdm3atazd`e`ia3a_bgbhdqdt3a{bcdgdi3aqawaxd^dz3bkdqe`i^i`0axb_b`dce_e`3blbmbsbtdwdy;babgdle`iak"
 "wNaua{dci`kukv3bibpdsdu;a|bcdhe`kv;a`e_e`"},
{"VU", "Vanuatu", 65, 2000, 2050, 575,
 "(brcbccchdagngug{g|hljajbkz)ccg|)ev)dajc)hmjclx)e_gvhm.a_da,jc-*k{.bs.-a_j{...-bs3-)-gtgxgygzg|33jdjj.eviz-ez3am3.3"
 "a_2)9D>3iz--33.-a_...D3-)-33"},
{"WF", "Wallis and Futuna", 65, 2000, 2050, 353, "("},
{"WS", "Samoa", 65, 2008, 2050, 814,
 "()))a^dodri`lvlw)dfdidodr)cvcydfdi)cvcydkdn+dcdi.a_cseif^f_hhi`jj/a_dhehf^hgi`ji0a_d`egf^hfi`jhlx)a`d`dtefeghfhljgj"
 "h2a_a`ddekf^hji`jl3a_c{ejf^hii`jk.csdp.dadh-a`cwdt-dddlekelhjhkjfjl.a`c|dd.c{dq333dmdt.dedl33hyhz3.cxd`3339didp-33."
 "cuc|-3.cxdu.dfdm3a`3.dbdi.cyda3a`33.djdq33dndu3"},
{"XK", "Kosovo", 65, 2009, 2050, 12,
 "(a^a_a`aaaeagcmcsdtdud{e^e_kykzlvlx(a^a_cbcsdldme^kykzlmlnlv)bscbc|d^dldmebeclblmln*bhcbcudldmdqdrdxdykvl^lmln+b^b_"
 "cbckcldhdidldme`jpkkklk{lmlnlx-aeagarckcmcxcydtdud{jpk`lwlx.aaaeckcmdmdnd{e_jpjtlxl|)agdedfdmdndtdujjjljtlql|-bhckc"
 "tcvdqdrj^jpjqkvle(adbnckcmcsctdfefehjpkykzk{l^le)clcmctegehl^)cldhegk{)afdfdgdhlg*bodhjrlf+cudhjql^.--dflg.aeafbpib"
 "jp.ibjpjr-a`ibidjp3ibicjp.cribjp)afcrdfdh-aebobpclks3ibjpjqksku.a`kskt.ks+cudgkul^3ks3ks.-cs-dgdh3ks*aebqdhlg-bo33."
 "dhdi.dflg33kukv.333bpbq.-33"},
{"YE", "Yemen", 96, 2000, 2050, 745,
 "(acdce^esiwjkk{lvl|)accecwdcl^lklplvl|*acclcmdclalflglvl|+acbkcadcixktkzlvl|,acbabrdckiknlvl|)babgbritiujlk^kdkikn)"
 "aja|bgiujljsjwjyk^kd.a`aqcecwitjhjklklp-agbkcaitizjbktkzlhlz0cecwe_etipitk{l^lklo+a`aqieikisjhjkkpl^ld.bgbwhzi_i`ia"
 "k^kdkfkw-a`aqhnhsjhjkkl.a`aqhchijhjojqkal^*gwhnhsiyjvkll^)ave`eugmgrgsgwisitiwjv*gagwisiyj_jmjv+fufygwiriuiyjv,fjfp"
 "gwhuhwihiyjvl_-f`fdffgwh|iyjv.e`gwhqiyjv)e`ehengtgvhghq.bsd{e^gag{j_kt+bsdqdvdwe`g^gphqiu,bsdee`gdhq)btczd_defwgdiy"
 ".bscocueue{fmhq+cecickdefcgd,bvc^deevgdiu-bjbnbpdedxdzekgdl_2b_brbsebhq.atayazczd_dbdtfw0aicvdedhgd9a^abbsd^d`gaj_l"
 "rlx.bvc^cacrevlg3chdegdkzk{lb.b_bye`ebiykn9azbmbseuhqkdkh6bbbddegdjyk_k`?aeawbsgaj_jnlz8aldegdjbl_-aaacbyiviwiyi{j^"
 "knldlu9czd_fwikiolk?bseuhqi`ieifl`Dbsgahthxhzj_k`kr3cacrhikgkilg.alh_hdhejbjjjkjlj|3bygsiyj`jqknDbsbteugghqitjfjh5b"
 "rbyf{gbgcihknJbsfpftgainj_"},
{"YT", "Mayotte", 65, 2000, 2050, 346, "("},
{"ZA", "South Africa", 65, 2000, 2050, 63,
 "(a_a`awcrdvdxe^fmhfiuivlm)a_a`ivln)fnln)dyfn)csdkdylx*dye_.a`c^.+crdy*dshgln.dk.dveolx-a_33ed.ds3h`lx3c^3.ee-3k^.h`"
 "is.ll3ez>.ka93a_39.-D9.-9..D3..-33.-3."},
{"ZM", "Zambia", 65, 2000, 2050, 692,
 "(cicje^evfig`gagtguhdimjulw)cjfhfig_gaguhchdin)fgfhg^g`hbhcin)ewfffgg^g_gdgehahb*fgfkg^g_gbgch_hbjvlx)e_fjfkgagch^h"
 "_jvlw..-ce)cfewfeffgcgeh`ha.ce.cehw-cehwhx3cehw.hwkhlw.a_aqhw-hhijjo3cehwjo.cfgwjokm.jojv3hwjojp3aec^cig_gdhihjhuhw"
 "jo3bwbycodyipjo.bubwdodyfifmfnil-bwc{dydzfgfnjv9bwdyfffnhwilinjo9bwdyfefnhjhwlz9bwdyfkfnhwlz-budofmiljolz9bwdyfhfnl"
 "z.c{jolzl{.hkilinjolz->bwdyfjfnlz..-3hj..-3he.hk.-3.hf9-3."},
{"ZW", "Zimbabwe", 65, 2000, 2050, 63,
 "(awdodsdve^evhkhlls)dkdshjhl)c{dkhihklt)c{dodpewhhhjlt)dgdoewhfhghhhilx)cwdgdpe_hehg.a_dlds.dddk-csdodp)csdhewhghi."
 "d`dadg.cwdtdudv-a_de3c|3dq.dadbdh3cx3dm3brc|d^dd9brc{dqdr3brdi3brbs9brcwdmdndois9brdedfdl3br3br3bril.cxcyd`dail3a_b"
 "ril3il3ilim?brcsdidjil-bs3ilis3il.cucvc|d^-33cxcydudv.dfdgdmdndo3a_3.dbdcdidj.cyczdadb3bs33.djdkdqdr33dndpdqdudv3"},
};
// clang-format on

}  // namespace loadcast::detail::calendars
