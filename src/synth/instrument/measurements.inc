// Made by scripts/measure-instruments from isolated notes of FluidR3_GM, which is copyright
// 2000-2002, 2008 Frank Wen, under the MIT licence. docs/instruments.md has the format.
// General MIDI's 128 programs, and then its standard drum kit.
// 1
R"(26 25 -29.6 5 2.4 105 0 0 0 0 1 58 0
wxyz|}~~~}}}}~~~~~}}||{{zzyywvusqomk
J)LrMuP^RfTMUwW2X=Y<Z3[$[e\O]/]g^A^s_H_u`D`ma9a_b(b?bmc2cQcpd3dP
]`vwy{}}z}}y
eeeeeeeeeeeeeeeeeeeeeeee
rpvskuweinogkhj^f^^`c\_Z_gTb]`^U!R#T#########]msqrkfYTJ
{pvskqsaejleheg[c[[]`Z^X]eS`[_\S![#T#########\knkljeXQG
zpwumpq_dikdhdfZc[Z\_[^X^eR`\`\S!]#V#########]lljkidWMC
{mvulno\dhkci`fYbYXZ^[\TZ_P_]aVS!Y#T#########\klihiaTI>
|eutlnn]dhkcm^eYbZWZ]\ZUY\Q^`cXT!V>SOOHMFGA#;[klgdg\MA
|Qurmnn^ejidj^fYc[U[\b]VY\U[`c`T!PIKJIJHGGECM[ike_bUE
|Nuonmm_gkleh`gYe^T_ZfbTWZU]_a^U!PIFECDDDBA?K[hjaZ[L
}Luloii]hmmfjdfWd_]a^dbVY^R^bc^U!OIFCDBBDB?=K[gg`XYH
}Jrlnnj\gmmdjfeWbb`aceaVY`S_be^X!MHDBDCBDB?=L[ig`XXH
30 29 -28.4 5 2.3 105 0 0 0 0 1 41 0
uvwxy{}~~}||||||||{{{{zzyyxwvtqnjgih
CXHAJ-MyP^RgTNUwW3X>Y=Z4[$[h\O]/]g^@^r_F_s`B`ka6a[b#b=bhc-cMckd,
VUrwx|z|||y
eeeeeeeeeeeeeeeeeeeeeeee
PjtwustndgjijnkfW]^b_dnebepdaflj!>#`ZW########dtnmhh]TL
Wr|rpnqkaehfgjhbSZZ^\`i`]`k`\age!E#gUS########_ojideZQF
er|romqlbgieghg`QXX][`h_]]j^[agd!Q#fVR########^ohgccWMB
Wp|rqmrk`fhdfhhaOYU]\`h_][h]\cie!F#YQQ########^nhg`bVI?
U]}rqlrk`fhcgkhbPXR^\`h_\Zf\[bie!QDXOMNMJLN@<<\lgc\`QD
VT}qqkrj`fibgfidQYO_]^g_ZScZWbgc!KBOEGGGHHFA?<Yid]ZYI<
WR}qqiri_fibhfieRZP`\[a]WO`W]dc]!M;IDEDHEED?=#Xhb\TOE
ZR}ppgsj^fkijhhiS[Q`YX`[WP^Taec]!M:HDGCHCEC><#[jdZRME
XR}opkpkZekjifimV\R`XXc\WP]Saad^!J#HCFDHCEC###_je[QMH
34 33 -30.4 5 2.3 105 0 0 0 0 0.997 41 0
ruxz|~~}{zz{{zzzyyyxxwwvvuttrpnljifd
C[EVH]J,MvP\RfTKUuW1X;Y;Z3Z~[h\L],]d^>^p_D_q`@`ia4aZa}bEbfb~cJch
WKns||w||z
eeeeeeeeeeeeeeeeeeeeeeee
ontwwgiqj^lhecohhW^degkloifeN_ap!K##`#########Cisrki_OD>
qpvyvfhpj]licamffV]bdeiilfcbK\]l!N##`#########@foleb^OF
plrxxkiskaokabohgV]dfgkjmg`dM[]m!N##_#########?gqmfd`PD
qihxykismbok_cohhS]dfhkkmgUeRW^l!TAH`[NROLHC###gqldc]L@
q_^yyljsobnlacnhfR]cfhjjldUdWV_h!QO#VPNNMMNLJIFgmjacYI<
sXUyymirpcllb`ifbRZafeefh\V`[V`j!PJUKLJKLJJHFIBcnf]^XD
tSPzxofrrbgh^_ccfRWbb`^gg]TdXVbk!QHUKKMKLJIFEF>dnh[YS>
sRP{uoptp`aa`bebiU[b]baegdVfX[dk!RJVLMLMKHHFFF>fngZXQ=
sQPzunpvo]e^abdciTX]]``ghcWe[[hk!SGVMKKLLHGEEF#dogXXP
38 37 -31.4 5 2.2 105 0 0 0.05 2 1 49 0
xz|}~~~}}}}}~~~~}|{zyxwusrpomkjieb^Z
C[J0MuPaRhTNUSUxW3X>Y=Z4[$[K[i\O]0]h^A^s_G_t`C`la8aUaxbIb`c#c/cO
Xjyx{w|}{
eeeeeeeeeeeeeeeeeeeeeeee
{srpudflcijqfdehjc]ke^fblfibW`\f!U?k#\d#########komd^QF
{urnsfgndjkpecdhic]je^fclfjcW`\g!VAk#]c#########kpkd]QD
{poprchnelnrh`ijje\lf\fclfgeZa[i!]Ed#[\#########kplc]QE
|rkno`Zlcjlqe[jifcZjeYeajb]eZ^Uf!Vb^G]ZTXCNLJD#Ghki]_MC
|tknpcMkdllpdWhjge^ieXgdk`Xd[\Vb!R[UVQQQRAOQPMMHjmh\`M?
{tnmrhNmgpnraKiikg`eb[igl`WdZYVe!QTSTMOOPCQPQMKFlnh_]K=
wrposmPtkrrqhDilkgcif`llqb[f]\Vj!QOMQKNORESQQOQHopk_ZH
soossuQukrukiBhlkdghk_mpqcZe^^Xk!OKJNJMORFSSSPSHmmj]VB
qoorqvOrjswif#immcfhk]krqeXe^^Zl!HHHOILNQESSSOSGlnj\T
42 41 -27.3 5 2.3 105 0 0 0.04 2 0.997 69 0
osuxz|}}}~}}||{|{{zzyyxwvusrpomkhfdc
C[J(MwP$P^RgTLUvW2X=Y<Z4[$[i\N]/]h^A^t_G_u`E`na:a`b)bLboc4cTc`cs
`nx|{z|z
eeeeeeeeeeeeeeeeeeeeeeee
zjumojaldfkc`\anebihahng_ddiYogv!UIFY#^#########Fljih]TB
}mrlnj_g_bf_]X]j`^ee]dibY_`dTjbq!ZMI\#_#########AhecbWM;
}plelg`g\ae^]VYh\[bd[bhaY\\aRh^l!]##X#W#M#######;eb`^TG
}rkTmh`h\ce]]\\g[[beZdhbZ\]bUf[k!WAVU@WQSMNHJLIF=eb_ZSD
}okKni`h\cd[\[_gZ[ceXegc[\^aT_Yf!T#UOOMNLJIGFHKNOd_[WO>
~jkKoj_g\d`V\]`eYXceUefd[[_`SaWd!S#QHKKKLHHEDFGKKa\ZSM
~dkLqk]e[eXR]]baZVbdTcfc\Y^]OaSb!U#MGHIJJHHDBEFIHa[WPE
~djKphf`XeUVZ_ka^`cbZ_d^^TYWP`Q^!U#LDGFHHFEB@CCFCa[RL>
~ajFjdldTa\[Vcoa^^daX^^[^R[TM`R^!R#MEFEHFEG##D#F#]\RL
46 45 -27.4 5 2.3 105 0 0 0.12 2 1.003 83 0
nrvy{|}~~~~~}}|||{zyxwusqnlihfc_^\YX
?iC[J7N#PcRmTSU}W9XDYDZ;[+[q\W]7]q^I^|_P_~`M`waCaib2bVbxc\c}d@d]
`rx|}|u
eeeeeeeeeeeeeeeeeeeeeeee
szmulfng^cmniknnegljdZkqeZh[mc\Y!L###_#b#########QXgeeQ@
t|rtkehbX`gjefij_bgf_WfmaTdWh_[U!I###b#a#########OTd`_K<
p}srjcf^Tabjdahg\^eb]Xck_MbYbX[T!N##U\P^[HJAIEC##LSa[XE
]}tsjdf^Sabjebgg[^f^`Wbj^Ha\a\\T!L#CVR#TPLMJKMLNHNS_XSD
Z}qtjef\RbdjfaehY^f_bTbh[K^^`][P!M=DQMRMLHJHHMKMMPP_YSB
Z}lvjhg]Sdgjg`dhX]eccZfh[Q`\`]\T!N>DPILLNJLIHLJKNQSaWP<
]zizklifSfljiagk^dkgfcmnbUfbbc`V!UEANJMOPNPJHLKQVVT`WL
[wjzopikPirokblmbhlihgnnfXigbfe[!VE#NLMPRQRKHMMSXYYaVJ
\yjxrojjQhsrk_hnchmhgfnpeVkhefb^!U#####OPPQ####SXXZaW
50 49 -28.8 5 2.4 105 0 0 0.04 2 0.999 99 0
nu{~~}}~}|||||{{{zzyxwwvusronljhgfec
=QA;C[J+MtP\RgTMUvW3X=Y>Z5[%[l\Q]1]l^E^x_M_{`K`uaBahb1bVbyc?c`d#
pzy{{}
eeeeeeeeeeeeeeeeeeeeeeee
hpw{qmkjhdip_hhkoh]iga^]l`Xbg_ce!#####]#aW#########kf[TI
hqyznmjjiehq^gfglfZgfc]_l_Vbe__e!#####Y#cR#########je\TJ
cpyzopijjdgr_hgfkcYfefZ`k`Uac[Zd!S###]^LaVVPJTQOSF?hbYPE
]_y{ppijicgrahhdh\YdefX_i^S_`XXa!SA#<RVZVQPOMMRQWRPf^WO@
[Yy{onhih]gqdhgaj]X`cdT]bXO\[UW[!P>##OQYQPOMKKOOQLIe\RK=
[Wy|olfheXemecbalaU[b_T]d\OZYSV]!P>##MMZOMJHIGKKMLJdYMD
ZUx|midc_^blcadajeU_``U]d\NYWOU[!UC##KM[NLJECAFIMLH`VI<
VOs}ok[[_bapaefbj_T^^]U`aXMSRSQ[!SA##IL\KJHA#>EHMHH_VA
SLo}nl[[^b]qafebi^T[]\S`^VKQOTNY!P###HM\KIG#####LG#_V
54 53 -28.4 5 2.2 105 0 0 0.06 2 0.999 168 0
ltz|}~}}}~~~}}}||{{zzyxwwvusqnllkjhg
:w?GC[J.MxP`RiTOU{W8XBYBZ;[,[r\X];]u^D_'_Y`,`Ya(aQaybDbhc.cTcvd;
spz|}
eeeeeeeeeeeeeeeeeeeeeeee
dny{mohaim]eaejdll]Vc^^bgcQY^`QK!#####Na#\##########_ZMC
fkz{gie`hkbg_ef_jhXTb[\ad_NV^]ML!######_#XTR########^XM?
dfz{hhd]hkaf_ed\efQMbY]_d\MRaZFO!#####[\D[WTPOVVTURF^VO
Yaz{hgd]ijbf^dcYcfOFbY^\b]PPYYBL!K#MX#RSYPQKKLQRPRRG[SL
X\{zgfe]ki_g]dbQfdKR`X\Yb[LSRUGE!K#IW#MMSLNJIJMPMNNCXPB
YT}xcdfYke[eZbaOf^HX^UZWa\HPTQFG!L#EX#KJQIIGFGHKIIJAVH
WL}t]cdSj_[aU]^Sa`HYZUVU[SEJOOBB!M#EY#LHLEA@?@@BBDF#M=
TI~q``bPg`[dSVaM^^C]URROYNBGMH@C!K#EY#LFKB?<##;=<@?#H
TH~q``bPf`[eSVaJ]^C]VRRMYNBHMG#D!J#EY#LEKB##########H
58 57 -30.7 5 2.4 105 0 0 0.1 2 1.004 240 0
mx~~}}|}~~~}}|||{{zyxwvtspnkjhedeab_
:`?9C[HmJ1M{PbRkTSU|W;XFYHZ@[2[{\a]E^%^\_5_h`<`ka;afb3b\c6cLcqd8
wwv|
eeeeeeeeeeeeeeeeeeeeeeee
mu|cjg_mckknniilkneaideg[daQiV#V!#########\#########H^SG
lm|lplclbljmplinmoebidegXdaRiVRX!########MaUNWTWTSTDP\QF
lf|]ukdh_likpkgmjmb^ebbbM]]MeVST!T####Obc#XUSUSZ[W]UUYM@
d\}Rvjeh`nhjokfmbi\Z]_\]QU[M_RNM!R###[QXVSPQPQNSVSYQOSH
bV}Rvifh`nfiljck^bUS\X[[RVXHYLJL!R###YNRMTMNMNKQTOTMPMA
_P|Txhgg^nchhgaf__[T[\_YKTV@SHAA!R###XNOJSIGGGFJNKPIIA
_L{VzgggTmbjee_c^cZUYXYQEMO#N==!X###WMMHVFBC@?EIGMCE
^I{W{eggVkgheh]e^aYPQTTMBHK#M!V###VLMFWE####CHDJ
^I{W{effVkgheh]d^aXPQTTM##K#L!U###VLM#W########I
62 61 -31.1 5 3.4 101 0 0 0.1 1 0 0 0
jw|}|}}~~~~~}}}}||{{zyxvtqnkkjf_^][X
81C[J1M{PbRiTSV#W<XJYJZD[6[~\f]I^)^a_<_o`D`taFaqb?c9cZd#dHdle3eU

eeeeeeeeeeeeeeeeeeeeeeee
p|rkkpjnksjolalof_aYa`SaaUSMWXVM!########b#\#########V#G
q|tkmkkpmqgpkeioe_cZa^N`[TPMQTQL!###Zf]#dgL_\_^YaZX]QW;C
n|vjlfhkmidng`blfXaW\WLZUONPKIEE!R#hd]`M`_^WSTWZ\VZ_QO>>
e}vjmeikle^kc[]idV^SUVIYXNGKGC<:!T#`ZT[EWUUPOQTUXPTYKI
b}uimchihaYf`T_e[YWWVVCVPHDFA>!P#\UKS?QPQKLLNQRJNTEC
a}tfmdcge_^g\U_d\YPURS<NEB;<!R#VNIT;MKNGEGIKKHJTB<
a}sfne`mh[ZeX[\e`QOPLL#E:<!V#RKIU<NIMCAFGJLEGR@
_~pbnj`heW\dU_Ub_LKOGM!S#MHGU#MFJ##BBDE#CL
^}tbql^ifY]eWaXaaO#P!S####T############P
66 65 -34.5 5 3.8 101 0 0 0.31 2 0 0 0
mw|~}}|~}}{{zzyyxwwvusqnkihfca`\\YWT
8IC[J.MzP`RlTTV$W=XKYMZF[:\)\m]Q^2^l_G_|`Ra'aUb'bYb}cKcsd=dde,

eeeeeeeeeeeeeeeeeeeeeeee
xtirtttenuijmjqfea[TV_[^RQNIBCB!########Na#############A
tvpnuvtgovjimiodb\YRY[Z[QNJCB@B!###YedY#ghL_^_e_b^b^QL;:
pzukrtreoughlflc_Z[SYTWTLDA;!`##fb]dOc`[WZZ]\]W[YMK>
i{vinsn\mrfhlakfc\XSVSQPG#<!Z##^ZYXBVVUVUXXVVSVVIG
g|uihrl_kqiimaicaURQRMAHC!Z##WQQR?SPSRQRSQROVSCA
f|rmlulgloihk\fa\NLMKF:#A!a##IILQ@RPRORSTTSNXS?;
e{wsurmijphff[c_YHJKD>!e##GFGP#OOTQSRRRRNZSB
a|uvqmmbele`_[_YU##J!`#####P#LJQLMLMNMIYM
_|tummlbdkc_]Z^YU!]#################X
70 69 -28.2 5 6 105 0 0 0.17 2 0 0 0
gry|~~~}~~}}||{{zzyxwvusqolhc_]ZXUQM
58@3C[GNJ2MyPdRnTVV)WCXQYUZP[E[t\z]`^C_#_\`6`jaBar

eeeeeeeeeeeeeeeeeeeeeeee
ps{mhpwmrnnc`chie_]OQWXLV!#############Z#####a##M
lf}chgrlqijd^`caaZXLQQMGL!###Ua]K#NaZ#Y]]ZY\T^PDE
iZ~Uibljqegh`]\Z\ZUILH>>>!M##_YXG\#WQRORWQTSP[H=<
bN~#igghpdag^[YSWSOHAA:!O##WSR#W#LHJFLPKNKKSC#:
`H~#gijbia\^VT[NPNMD=!P##SLH#Q#FCFBHKFHEDO>
^B~#cikYa\^\QMQPEFG!T##JC@#Q#C??<@F?@?>J<
^?~#ahn]g```SQQRB@@!Z##GA;#P#D;>#>F>E@?I?
`F~#ckqbfedgWUSUG!\##NGE#R#J###FK##E#LE
`#~#clqbefdgXU#U!Z
74 73 -32.6 5 6.4 105 0 0 0.27 2 0 0 0
jtz~~}~~}||{zywvutsqomjjkjkf`__[YVRM
3)=bC[J0N#PfRsT\V.WKX[YaZ_[U[y\I]5]z^_

eeeeeeeeeeeeeeeeeeeeeeee
srxnyjunlkrff^_feUZ!###########^SbXX[XYJ#FI
rhyoymunkkodcX[a^PT!###ZfaTgmVh\Y^]^^ZZZSMB
p`{rxpsmhin`aWXW[IH!V##c^]H]a`ZUUVYVUTRSMF=
kU|uumpifjobbVTTVFB!U##]YY?UWWOMQKRQOPMRJB
kO|stjqkekk_YQVPM!X##ZTS#LLUJINEOPMMJKC<
oF{uworjdjfYVHPB@!a##VMJ#BGTFDKBPPMJGH@<
k#|nymnd^`[KF!a##RD###FTD###IGFFD
l#{uynpd]a[I!d##P####GSG#I#KKIJHG
l#{vynpd]a[!c########T
78 77 -30.7 5 4.8 105 0 0 0.38 2 0 0 0
hs{}~~}|zyxwutsrpnlihfdbbffc^[XXTSPL
3\@}C[GdJ1M}PhRuTaV5WSXhYpZp[f\`]P^6_&

eeeeeeeeeeeeeeeeeeeeeeee
sotgulwyotbbeX]MRDE!##############eZVaZ\XQF
mj{arltwoqa]aRVHK<A!]####c`cd#K_Z_a\\YXYZXA
jW|Rtpqsmna__SRJL#<!\cZ#`a]^]baXUYZUXTUUWS=
iQ}Dunqohf`caQNHG!\bY#ZYWVUXXOKRWQTRPPSR;
jC{#vlvsjfXe^II@@!ac[#WSPOJQWIGOTQSQMLSS
l#y#ypxqcgQbX#G!ef^#RNKIBOTDDOSQPLKHRP
d#}#ofqm^\OVO!b`X#K####MW###J
a#}#resm`[MXO!b`W######LW
b#}#rfsn`\#X!b`W#######W
84 82 -30.9 5 4.8 101 0 0 0.32 4 0 0 0
gw~~|zzyxuuusrqnkihgfefeacd`ZYWUSPNJ
->9cC[G/J/M~PgRwTfV<W_XvZ&[0

eeeeeeeeeeeeeeeeeeeeeeee
ll}lnopmmheXWM!#########`aW##XgWda]XXY=
nl|csprokhdSVF!###Wbh_#ebbghjecc`^[TSU
oY|^wnslih_WV!^##acded`^\cdc_\\\XUPON
lW|HvppnmeaSQ!]##`]\`^[VU\UVYUVXRQLLH
pR{Kwoumkd`ME!e##^YZ\SVPMUSSXTTWQNJF@
nI{Lzpm_aXQ!f##UOOO#IHHRMLTNMMIGF
f#}#wiaNN!a##J#######RI#M
f#}#vf]!d##########T##N
f#}#vf^!d
90 88 -26.7 4.09 0 97 0 0 0.38 4 0 0 0
ev|~~}{{zyxwtrolkjjigca_\X[YQNOHIC@;
+rC[J0N#PjR{TjV@Wc

eeeeeeeeeeeeeeeeeeeeeeee
i~`effYLN!#######``\Z]h#a`YZSPNEC=
h~iccdYKK!###T\[a\\[XYfd_[SUMLHC=
g~kda\WKG!S###XX[Y\WRS^^XRLKIFB>
f~haa_WIG!V##ZWVVWWQNNUQOJGIHE@=
k~jgc_TDD!\##XSRRPIKEGOPPHFHEB
l~me`PM!`##UPHKF####ONME
h~ne[!_##R
b~naW!Z
#~m!
94 93 -26.9 1.61 0 95 2 7.8 0.33 6 0 0 0
hpw{y{~}|{{zyxvtrolifc`a`^[VSONMIC=;
*]@3C[J7N0Q$S<U3

eeeeeeeeeeeeeeeeeeeeeeee
io}tdYZA!########`]`dV#Xig#aYUOC
f^~raTU=!#####Z]a[[]_`gjb[[UONE<
b\~n^JS=!YA##OWW[YYXX]]f[TRQIJ>
`O~iXLS;!U\P#VVVTUSSNUV]OONMBI:
aJ~iVOS!U[S#RQTRMKLGJNYOOONCI<
hL~lYTR!]bZ#VQOSIJJEJO\QQROHJ
e#~nYRO!]bY#SQNN######Y#OO
e#~q\W!^bY###########Z
c#~p!ba
99 97 -35.9 1.9 0 86 0 0 0.21 5 0 0 0
lv|~zvvwuvurnifeb^[]]ZX[[XSQOMKHEB>:
'D7(=g@_CfF.I/J6MVN=PiQ8QvSX

eeeeeeeeeeeeeeeeeeeeeeee
caop}mfoXdKZD!################WgU^PI<
ibem}ferVc?ZA<!####FS^c\#Zdgpoqie^XOG
lcfm}b_pUb#Z=:!\R##ZS`c`J[cjijmda[TME
pa`g~ebmXe=Y=!b###\L]b^_\]bdgi^`\TMF
q]\h}kfrZh#Y!c###\M]bYZXZ^eig_baXQL
lRRe~gakU]!_###X##Y####V_abZ[Y
e##^~_Wb#S!Z############X[^TT
a###~##d!
####~!
102 101 -38 1.86 0 86 0 0 0.19 6 0 0 0
ow~}xwxxxvsojgfa]^`_[^`^ZVTRPNLIFB?:
'g8N=D@rChF2GaI0J9MXN@OLQ;SI

eeeeeeeeeeeeeeeeeeeeeeee
ceqq}legoR_EOC!########\YM########[Y#=
h_lo}h_cqR^COC!SG###HS^c\_Jklpopie\VJ@
jPlk}`W]lO]?OB!ZT###ZN^a^_]gkigmb`YQG<
j]`g~g[cmTb@OB!\ih\g]H\b\\[bdegh_`\SKB
iSaj~k\fpT_#L!^gh\e[IX_TWU]_fef_a_TN
b#Ub~cS[dNS!Wa`T[S##T###PT][]UXQ
b#Q]~\#Ra!V[[#WP#######PWY_TS
d##\~###a!################`
####~!
)",
// 2
R"(26 25 -30.1 5 2.4 105 0 0 0 0 1 58 0
wxyz|}~~~}}}}~~~~~}}||{{zzyywvusqomk
J)LrMuP^RfTMUwW2X=Y<Z3[$[e\O]/]g^A^s_H_u`D`ma9a_b(b?bmc2cQcpd3dP
c_twy{}}z}}y
eeeeeeeeeeeeeeeeeeeeeeee
rpvskuweinngkhj^f^^`c\_Z_gTb]`^U!R#T#########]msqrkf[XPA
{pvskqsaejleheg[c[[]`Z^X]eS`[_\S![#T#########\knkmjfZUM>
zpwumpq_dikdhdfZcZZ\_[^X^eR`\`\S!]#V#########]lljkieYQJ;
{mvulno\dhkci`fYbYXZ^[\TZ_P_]aVS!Y#T#########\kliijbULD
|eutlnn]dhkcm^eYbZWZ]\ZUY\Q^`cXT!V>SOOHMFGA#;[klgeg]OE;
|Qurmnn^ejidj^fYc[U[\b]VY\U[`c`T!PIKJIJHGGECM[ike`cVG;
|Nuonmm_gkleh`gYe^T_ZfbTWZU]_a^U!PIFECDDDBA?K[hjaZ[L<
}Luloii]hmmfjdfWd_]a^dbVY^R^bc^U!OIFCDBBDB?=K[gg`XYI:
}Jrlnnj\gmmdjfeWbb`aceaVY`S_be^X!MHDBDCBDB?=L[ig`XYH
30 29 -28.9 5 2.3 105 0 0 0 0 1 41 0
uvwxy{}~~}||||||||{{{{zzyyxwvtqnjgih
CXHBJ.MyP_RhTNUxW3X>Y>Z4[$[h\O]/]g^A^s_F_t`C`la7a\b$b>bic.cMcld-
\Tqwx|z|||y
eeeeeeeeeeeeeeeeeeeeeeee
PjtwustndgjijnkeW]^b_dnebepdaflj!>#`ZW########dtnmii^XSF@
Wr|rpnqkaehegjhbSZZ^\`i`]`k`\age!E#gUS########_ojief\UM@
er|romqlbgieghg`QXX][`h_]]j^\agd!Q#fVR########^ohgcdYQI;
Wp|rqmrk`fhdfhhaOYU]\`h_][h^\cie!F#YQQ########^nhgacXMF
U]}rqlrk`fhcgkhbPXR^\`h_\Zf\[bie!QDXOMNMJLN@<<\lgc\aRH?
VT}qqkrj`fibgfidQYO_]^g_ZScZWbgc!KBOEGGGHHFA?<Yie]ZYK@
WR}qqiri_fibhfieRZP`\[a]WO`W]dc]!M;IDEDHEED?=#Xhb\TPF
ZR}ppgsj^fkijhhiS[Q`YX`[WP^Taec]!M:HDGCHCEC><#[jdZRNF
XR}opkpkZekjifimV\R`XXc\WP]Saad^!J#HCFDHCEC###_je[RNI
34 33 -30.9 5 2.3 105 0 0 0 0 0.997 41 0
ruxz|~~}{zz{{zzzyyyxxwwvvuttrpnljifd
C[EVH]J,MvP\RfTKUuW1X;Y;Z3Z~[h\L],]d^>^p_D_q`@`ia4aZa}bEbfb~cJci
]Kmt||w||z
eeeeeeeeeeeeeeeeeeeeeeee
ontwwgiqj^lhdcohhW^degkloifeN_`p!K##`#########CisrljaTLLE
qpvyvfhpj]licamffV]bdeiilfcbK\^m!M##`#########@fplec`SNA
plrxxkiskaojabohgV]dfgkjmg`dM[]m!N##_#########?gqmfebTK@
qihxykismbok_cohhS]dfhkkmgUeRW^l!TAH`[NROLHC###gqldd_PH=
q_^yyljsobnlacnhfR]cfhjjldUdWV_h!QO#VPNNMMNLJIGgmjad[MC<
sXUyymirpcllb`ifbRZafeefh\V`[V`j!PJTKLJKLJJHFIBdnf]_ZH>;
tSPzxofrrbgh^_ccfRWbb`^gg]TdXVbk!QHUKKMKLJIFEF>dnh[ZUA<;
sRP{uoptp`aa`bebiU[b^bafgdVfX[dk!RJVLMLMKHHFFF>fngZYR@<<
sQPzunpvo]e^abdciTX]]``ghcWe[[hk!SGVMKKLLHGEEF#eogYYR
38 37 -31.9 5 2.2 105 0 0 0.05 2 1 49 0
xz|}~~~}}}}}~~~~}|{zyxwusrpomkjieb^Z
C[J0MuPaRhTNUSUxW3X>Y=Z4[$[K[i\O]0]h^A^s_G_t`C`la8aUaxbIb`c#c/cO
[izy{w|}{
eeeeeeeeeeeeeeeeeeeeeeee
{rrpudflcijqfdehjc]ke^fblfibW`\f!U?k#[d#########kpme`UM;
{urnsfgndjkpecdhic]je^fclfjcW`\g!VAk#]c#########kpld_UL
{poprchnelnrh`ijje\lf\fclfgeZa[i!]Ed#[\#########kpld_VM;
|rkno`Zlcjlqe[jifcZjeYeajb]eZ^Uf!Vb^G]ZTXCNLJD#Ghkj^aQJ
|tknpcMkdllpdWhjge^ieXgdk`Xd\\Vb!R[UVQQQRAOQPMMHjmh]bQG
{tnmrhNmgpnraKiikg`eb[igl`WdZYVe!QTSTMOOPCQPQMKFloh`_OE
wrposmPtkrrqhDilkgcif`llqb[f]\Vj!QOMQKNORESQQOQHopk`]L=;
soossuQukrukiBhlkdghk_mpqcZe^^Xk!OKJNJMORFSSSPSHmmj]XG
qoorqvOrjswif#immcfhk]krqeXe^^Zl!HHHOILNQESSSOSGlok]V
42 41 -27.8 5 2.3 105 0 0 0.04 2 0.997 69 0
psuxz|}}}~}}||{|{{zzyyxwvusrpomkhfdc
C[J(MwP$P^RgTLUvW2X=Y<Z4[$[i\N]/]h^A^t_G_u`E`na:a`b)bLboc4cTc`cs
`my|{z|z
eeeeeeeeeeeeeeeeeeeeeeee
zjumnjakdfkc`\anebihahng_deiYogv!UIFY#]#########Fmjii`\OA
}mrlnj_g_bf_]X]j`^ee]dibY_`dTkbq!ZMI\#_#########Ahedd[UI:
}plelg`g\ae^]VYh\[bd[bhaY\\bRh^l!]##X#W#M#######;eca`XOC
}rkTmh`h\ce]]\\g[[be[dhbZ\]bUf[k!WAVU@WQSMNHJLIF=fb`\WL?
}okKni`h\cd[\[_gZ[ceXegc[\^bT`Yg!T#UOOMNLJIGFHKNOe_\XRF
~jkKoj_g\d`V\]`eYXceUefd[[_`SaWe!S#QHKKKLHHEDFGKLa]ZUQ>
~dkLqk]e[eXR]]baZVbdTcgc\Y^]OaSb!U#MGGIJJHHDBEFIHa\WRI
~djKphf`XeUVZ_ka^`cbZ_d_^TYXP`Q^!U#LDGFHHFEB@CCFCa\SNB
~ajFjdldTa\[Vcoa^^daX^^\^R[UM`R^!R#MEFEHFEG##D#F#]\SM
46 45 -27.9 5 2.3 105 0 0 0.12 2 1.003 83 0
nrvy{|}~~~~~}}|||{zyxwusqnlihfc_^\YX
?iC[J7N#PcRmTSU}W9XDYDZ;[+[q\W]7]q^I^|_P_~`M`waCaib2bVbxc\c}d@d]
`tx|}|u
eeeeeeeeeeeeeeeeeeeeeeee
szmulfng^cmniknnegljdZkqeZh[mc\Y!L###_#b#########QYhghYM?
t|rtkdhbW`gjefij_bgf_XfmaUeWi_[U!I###b#a#########OTebcSJ<
p}srjcf^Tabjdahg\^eb]Xck_MbYcX\T!N##U\P^[HJAIEC##MSb\[ME
]}tsjdf^Tabjebgg[_f^`Wbj_Ha\a\\U!L#CVR#TPLMJKMLNINS`ZWLA
Z}qtjef\RbdjfaehY^f_bTbh\K^^`^[Q!M=DQMRMLHJHHMKMMPQ`[VJ;
Z}lvjhg]Sdgjg`dhX]edcZfh[Q`\`]\T!N>DPILLNJLIHLJKNRSbYSD
]zizklifSfljiagk^dkgfcmnbVfbccaW!UEANJMOPNPJHLKQVVTaYO@>
[wjzopikPirokblmbhlihgnnfXigcge[!VE#NLMPRQRKHMMSXYYbXM
\yjxrojjQhsrk_hnchnhgfopeVkhegc^!U#####OPPQ####SXX[bX
50 49 -29.3 5 2.4 105 0 0 0.04 2 0.999 99 0
nu{~~}}~}|||||{{{zzyxwwvusqonljhgfec
=QA;C[J+MtP\RgTMUvW3X=Y>Z5[%[l\Q]1]l^E^x_M_{`K`uaBahb1bVbyc?c`d#
rzy{{}
eeeeeeeeeeeeeeeeeeeeeeee
hpw{qmkihdip_hhkoh]igb^]m`Xcg_cf!#####]#aW#########lh`[VC
hqyznmjjidhq^gfglfZgfc^_l_Wce_`e!#####Y#cR#########jg`[VB
cpyzopijjdgr_hgfkcYfef[`k`Ubd[[d!S###]^LaVVPJTQOSG@id]WP>
\_y{ppijichrahhdh\YdefY_i^T``XXa!SA#<RVZVQPOMMRQWRQf`[VK
[Yy{onhih]gqdhgbj]X`cdT]cYO\[UX\!P>##OQYQPOMKKOOQLJf^VRI
[Wy|okfheXemecbalaU[b_T^d\O[ZTW^!P>##MMZOMJHIGKKMLJe[QKB
ZUx|midc_^blcadajeU_``U]d\OYXPU\!UC##KM[NLJECAFIMLIaXMC<
VOs}ok[[_bapaefbj_T^^]V`aYMSSTQ[!SA##IL\KJHA#>EHMIH`YE
SLo}nl[[^b]qafebi^T\]]Ta^WLRPUOY!P###HM\KIG#####LH#`Y
54 53 -28.8 5 2.2 105 0 0 0.06 2 0.998 168 0
mtz|}~}}}~~~}}}||{{zzyxwwvusqnlljjhg
:w?GC[J.MxP`RiTOU{W8XBYBZ;[,[r\X];]u^D_'_Y`,`Ya(aQaybDbhc.cTcvd;
rsz|}
eeeeeeeeeeeeeeeeeeeeeeee
dny{mohaim]eaejdll]Vd__cgdRZ`bSM!#####Na#\##########a^UQG
fkz{gie`hkbg_ef_jhXTb\]ae`OW`_NM!######_#XTR########`]TMA
dfz{hhd]hkaf_ed\efQNcY]`d\NSb\HQ!#####[\D[WTPOVVTURG`[VH
Yaz{hgd]ijbf^dcYcgOFbY^\c]QQ[ZDN!K#MX#RSYOQKKLQRPSSH^WS?
X\{zgfe]ki_g]dbQfdKRaY\Zb[MTSWHG!K#IW#MMSLNJIJMPMNNDZTI
YT}xcdfYke[eZbaOf^HX^UZXb]IQURHI!L#EX#KJQIIGFGHKIIJAXL@
WL}t]cdSj_[aU]^Sa`HZZUWU[TFKPPDD!M#EY#LHLEA@?@@BBDF#OA
TI~q``bPg`[dSVaM^^D]VRSPZOCHNIBE!K#EY#LFKB?<##;=<@@#J=
TH~q``bQf`[eSVaJ^^C]VSSNZOCINHBF!J#EY#LEKB##########J
58 57 -31.2 5 2.4 105 0 0 0.1 2 1.005 240 0
nx~~~}|}~~~}}|||{{zyxwvtrpnkjhedeaa_
:`?9C[HmJ1M{PbRkTSU|W;XFYHZ@[2[{\a]E^%^\_5_h`<`ka;afb3b\c6cLcqd8
wvv|
eeeeeeeeeeeeeeeeeeeeeeee
mu|cjg_mbkknniillnebjdeh\ebTlX#Z!#########[#########Jc[TH
lm|lplclaljmplinmoebjefhYebTlYU\!########M`UNWTWTSUDRbXRE
lf|]ukdh_likpkhnjmc_ecccN^_OgYWX!T####Obc#XUSUSZ[W]VX^TM>
d\|Rvjeh`nhjokfmbi\[^`]^SV]PbUQQ!R###[QXVSPQOQNSVSZRRXOE
bV}Rvifh`nfiljck^bVT]Y\\TXZJ\OMP!R###YNRLTMNMNKQTPTMRRH<
_P|Txhgg^nchhgaf__[T\]`[MUXBVKDF!R###XNOJSIGGGFJNKQJKF=
_L{VzgggTmbjee_d_c[UZYZRFOQ#Q@@!X###WMMHVFBC@?EIGNDH<
^I{W{eggVkgheh]e^aYPRUUNDJL#P!V###VLMFWE####CHEJ#D
^I{W{effVkgheh]d^aYQRTUN##M#O!U###VLM#W########J
62 61 -31.5 5 3.4 101 0 0 0.1 1 0.996 343 0
kw|}|}}~~~~~}}}}||{{zyxvtqnkkjf_^][X
81C[J1M{PbRiTSV#W<XJYJZD[6[~\f]I^)^a_<_o`D`taFaqb?c9cZd#dHdle3eU
qi
eeeeeeeeeeeeeeeeeeeeeeee
p|rkkpjnksjolalpf`c[dcWee[ZT_a`Y!########b#\#########[#WK
q|tkmkkpmqgpkejof`d\caPd_ZVTZ][W!###Zf]#dgL_[^^YaZX^R\BRG
n|vjlfhkmidngacmgYbX^YO^ZUUWSSOP!R#hd]`M`^^WSTWZ\WZ`SSGMC
e}vjmeikle^kd\^ieW_TWYL]\TNSOLGE!T#_ZT[EWUUPOQTUXPTZMMAG<
b}uimchihaZgaU`f\ZXXXYFZTNJNJG?=!P#\UKS?QPQKLLOQRJOTGG<?
a}tfmdche_^h\V_e]ZQWUU?RJHAD;=!R#VNIT;MKNGEGIKKIJTD@
a}sfne`mh[ZfY\]e`RPRNN#I?B;!V#RKIU<NIMCAFGJLFGSB=
_~pbnj`heW\eV`Vb`NLQIP!S#MHGU#MFJ##BBDE#DL
^}tbql^ifY]fXbXbbP#Q#O!S####T############P
66 65 -34.8 5 3.8 101 0 0 0.31 2 1 409 0
mw|~}}|~}|{zzzyyxwwvusqnkhgfca`\\YWT
8IC[J.MzP`RlTTV$W=XKYMZF[:\)\m]Q^2^I^l_G_|`Ra'aUb'bYb}cKcsd=dde,
y0
eeeeeeeeeeeeeeeeeeeeeeee
xtirttsenuijnjrhf_c^X[daf[[YVPRT!########Na############>S
svpmuutgovjinjpfeZ_\V^a`cZXUOPOS!###XecY#ghL_^_e_b^cXUSHN
pzukrtqeouhhlgmeaV]_W^Y]\UNLHHGI!`##fa\dOc_[WZZ]\]W\ZQSKH
i{vinsn\mrfhlalhfS_[X[YXXPDGCC@!Z##^ZYWBVUUVTXXVVSWVMOG?
g|uhhrl_kqjjnbkecQXVUWSHPL#A=!Z##WQQR>SPSRQRSQRPWSGH@
f|rlkulglpiik]gc^KQPQPLAAK!a##IILQ@RPRORSTTSNYTCC?;
ezwsurmijpiff\ea[GKMOID##B!e##GFGP#OOTQSRRRRN[UFED@
a|uvqmmbflea`\a[W#I#N!`#####P#LJQLMLMNNJZN
_|tummlbdkd_^[_ZW!]#################Y
70 69 -28.6 5 6 105 0 0 0.17 2 0 0 0
gsy|~~~}~~}}||{{zzyxwvusqolhc_]ZXUQM
58@3C[GNJ2MyPdRnTVV)WCXQYUZP[E[t\z]`^C_#_\`6`jaBarbDbv

eeeeeeeeeeeeeeeeeeeeeeee
pszmhpwmrnndadjkhcbUX_bYcWZ!#############Z#####c##<H
le}chgrlqike_adcd^]RXZWSYLQ!###Ua]K#N`Z#Y]]ZY\UaTMRE
iZ}Uibljqehha^^]_^ZOSPIILFA!M##_YXF\#WQRORWQTSP]LFJ
bN~#ighhpebh_\ZUZWUNHJE=A:;!O##WSR#W#LHJFLPKNLLUG@J
`H~#gijcia\_VV\PSRRJE?!P##SLH#Q#FCFBHKFIEEQB;@
^B~#cikYa\^]RNSRHJL<!T##JC@#P#C??<@F@@@?M@
^?~#ahn^ga``SRSTEDF!Z##GA;#P#D;>#>F>E@@KC>=
`F~#ckqbfedgXVUWJEH!\##NGE#R#J###FK##E#NI
`#~#clqbefdhYVTW!Z
74 73 -32.9 5 6.4 105 0 0 0.27 2 0 0 0
jtz~~}}~}||{zxwvutsqoljjkjkf`__[YUQM
3)=bC[J0N#PfRsT\V.WKX[YaZ?Z_[U[y\I]5]z^`_A`$`\a9am

eeeeeeeeeeeeeeeeeeeeeeee
sqxnyiunllsh\ibclk]eRRNJF!###########^SbXX[XZK#LL?
qgyoymunklpfXf\`geY^IGFJD!###YfaTglVh\Y^]^^Z[YWTM@
p_{rxpsmhjpbSd[\\bRSA;:D!V##c^]H]a`YUUUYVUTSSQNIB
kU|uumqifkqdSeZXZ\NM###;!U##]YY?UWVOMQKRQPQNONJE
kO|stjqkellaL\UZUTBD!X##ZSS#LLUJINEOPMMKJHD@
oF{uworjekh[FYLUHG!`##VMJ#BGTFDKBPPMJHHEDC=
k#|nymne_a\M#I#F!a##RD###FTD###IGFFEEEFE
l#{uynpd^b\K!d##P####GSG#I#KKIJIIIJJ
l#{vynqd^b\!c########T
78 77 -30.9 5 4.7 105 0 0 0.38 2 0 0 0
ht{}~~}|zyxvutsrpnlihfdabffb][XXTSPL
3[@}C[GdJ1M}PhRuTaV5WSXHXhYpZCZp[f[}\`]P^6_&_h

eeeeeeeeeeeeeeeeeeeeeeee
sotgtlwyoud\ei]^daW_TXO!##############dZVa[VXSTF
mi{arltworcY`fZY]aSYLTO!]####c`cd#J_Z_a\\YY[ZUN?
jV|RtpqtnocXbdUZZ\UYEON!\cZ#`a]^]baXUYZUXUVWVQK<
iP}DunqpihbUgfKWV[ST?JG!\bY#ZYWVUXXOKRWQTSQRPNH:
jC{#vlwtjgZUicMPN\KM!ac[#WSOOJQVIGOTQSQNOPIE
l#y#ypxqdhSRe]OFGYEB!ef^#RMKI#OTDDOSQPLKJPIH
d#}#ofqm_]Q#ZS###L!b`X#K####MW###J
a#}#resn`]O#[T###M!b`W######LW
b#}#rfsna]##[!b`W#######W
84 82 -31.2 5 4.8 101 0 0 0.32 4 0 0 0
gw~~|zzywuutsrpnkihgfefeacd_ZXWUSPMJ
->9cC[G/J/M~PgRwTfV<W_XvZ&ZLZk[1\+

eeeeeeeeeeeeeeeeeeeeeeee
ll}knopnolk`bcbZT!#########_aW##XgWeb_\`RM
nl|csprpmki[a]`TN!###Wbh_#ebbggjecc`_]X[TI
nX|^vnsmkkd_aYVLL!^##`cded`^\bcc_\\\XWTWOF
lV|Gvpqooig[\SN=H!]##`]\`^[VU\UVYUVXSRPTHB
pR{KwounmgeUQJD!e##^YY[SVPLUSSXTTWRPONI>
nH{Lzpm`c\V!f##UOOO#IHGRMLTNMMJIJJH
f#}#wjbOP!a##I#######RI#M####IJK
f#}#vf^!d##########T##N######N
f#}#vf^!d
90 88 -27.2 4.09 0 97 0 0 0.34 6 0 0 0
ev|~~}{{zyxwtrolkjjigca_\X[YQNOHIC@;
+rC[J0N#PjR{TjV@WcXz

eeeeeeeeeeeeeeeeeeeeeeee
i~`fhi_V\O!#######``\Z]h#a`YZTSSMQL
h~ideg_UYJ!###T[[a\\[XYfd_[TUNNMKKF
g~kdb`^UUG!S###XX[Y[WRS^^XRMLJIGGDB
f~hbcc]SUD!V##ZWVVWWQNNUQOJHJIGDEB?
k~jhdbZNR@!\##XRRRPIKEGOPPHFHFDBA@
l~mfaTS#E!`##TPHKF####ONME
h~ne\!_##R
b~naX!Z
#~m!
94 93 -27.3 1.61 0 95 2 7.8 0.33 6 0 0 0
hpw{y{~}|{{zyxvtrolifc`a`^[VSONMIC=;
*]@3C[J7N0Q$S<U3

eeeeeeeeeeeeeeeeeeeeeeee
in}te^cO!########`]`cV#Xig#a[YVOK
f^~sbX^L!#####Z]a[Z]_`fjb[[VQRMID
b\~o_N\L!YA##OWW[YYXX]]f[TRRKNFA@
`O~iZP\J!U\P#VVVTUSSNUV]OOONDLB@@
aJ~jXS\G!U[S#RQTRMKLGJNYOOONEMDB@
hL~l[X[D!]bZ#UQOSIJJEJO\QQRPJNIGF
e#~n[VX!]bY#SQNM######Y#OON
e#~q][Y!^bY###########Z
c#~p!ba
99 97 -36.3 1.89 0 86 0 0 0.21 5 0 0 0
mv|~zvvwuvurnifeb^[]]ZX[[XSQOMKHEB>:
'C7(=g@_CfF.I/J6MVN=PjQ8QwRkSXTP

eeeeeeeeeeeeeeeeeeeeeeee
c`op}mgp[gScPGK@!################WgU_VO#>
ibem}fesYfHcLEM@!####ES^c\#Zdgooqie_ZSOF=
lcfm}b_pXe:cI@KA!\R##ZS`c`J[cjijmdb\VRMB
p``g~ebm[hCbH>IB!b###\L]b^_[]bdgi^`]VRNH=
q]\h}kgs]lJbG#J!c###[M]bYZXZ^eig_cbYVTOG
kRRe~gbkWa!_###X##Y####V_abZ[ZQ
e##^~_WcSW!Z############X[^TT
a###~##e!
####~!
102 101 -38.2 1.86 0 86 0 0 0.19 6 0 0 0
ow~}xwxxxvsojhfb]^`_[^`^ZVTRPNLIFB>:
'f8M=D@rChF3GaI1J9MYNAOMQ;S$SI

eeeeeeeeeeeeeeeeeeeeeeee
cdqq}lehqYfN_H[!########\YL########H]#JB
h_lo|h_esXeM_H[!SG###HS^c\^Iklpopie^ZSMB
iPkk}`W_nUdJ_H[!YS###ZM]a^_\gkiglba[UPJ?
j]`g~g[doZjL_G[!\ih\f]H\b\\[bdefh_a^WSPD
iR`j}k\gqZg#\#W!^fh\d[IX_TWT]_edf_b`XVRK
b#Ub~dT\fT[!Wa`T[S##S###OT][]UYS
a#Q]~\#TbRU!VZ[#WO#######PWY_TS
d##\~###c!################`
####~!
)",
// 3
R"(31 28 -26.5 5 6.2 76 0 0 0 0 0.994 1188 0
~~~~~}}}}||||}}}}}|{zyxxxwvtqnid_XQK
@NC[J.M{PdRrT^V2WRXGXcYGYlZ@Zj[c\U]D^+^n_&_T_k`1`kaDajaybOc$cRcs
pcffqrpxqw{
eeeeec]]eeeeec__eeeeefii
jqvsrqpnb[eXkWlihjjfWVUX]e^hnjhN!V#Z##O####B#AposutmbaRE
krvtsrpoc[fXlXnjjlkgYXWZ]f^hnjhN!W#Z##P####D#Bpnrtqk`]NA
jsuvvurpc[gZmXnjjlkfXWXZ[d^fmhgL!X#Y##R####B#@oimoibWOB
irwwvuspa[f[mWmiijhcTQVY]a\ckfbM!V#U##O####B#Bjcff]TG?
aswwwuro`WeXlVlhhhf^RKRXX_Z\gb]S!ZUSSPPONOULDQe\^ZPI@
Sqwvxwro^VcWgUighea]LCLSSZVUaYVO!YRKNKKIKPSLEN]ORKHA;
Joxvxwrn[RaOdNhfe_XZ@#EJKQPLULM<!QMHLIJGJHIB>CKBB@=
HoxvxwrnYA`Ad=hed^VZ##DIJON#PHJ!MKIKKKHF;??=<<:<;;
#oxvxwqnY#`Od#hed^VZ####JON#P#J!OMKMLPN
36 34 -25.2 5 6.7 76 0 0 0 0 1.009 343 0
~~~~~~~~~~~~~}}}}}||{zzxwvusplhc\UOJ
C[J1M|PbRmTUV$W@XLYPZI[<\(\m]6]R^2^k_E_y`O`~aPa}bKbucBcid'd4dXd|
mS]`sux|z
eeeeec]]eeeeec__eeeeefii
uyxtoolf_jkg[c\ed[^ddYchjdZc^[af!Y]#############jpicZOB
txytonle_jkgZb\dcZ]ccYcgicZb]Z`e!Y]#############lpidXL@
tyytpnkd`ijfYaYbbX]bdZbhicYa[X_c!WX#############ime]QE
szyuqmic_fheW_T`bW^adXaeg`W]UQ]a![THXUMTM@FB@CDAeh]TI<
szyupkh_^aecW^R^bU\`cR^cd^SZTKY\!UL#MUPKF@EIHKMJ``SI@
t{xvlidZZ`faU\OZ`RY]`PZ^`YMWNETT!OHUJRKF@:>FIIJCYVHA
s|rxmb\[Wae]QWLR]NRY\HRWYPCOC:HE!OEWGLJE<##?C?@#JE<
r|rxma\[X`c[PVKO\LPX[DPTTN#N!OEWGLKE@=#=>####;
r|rxma\[X`c[OUMN[MPX[#PTTN#M!P#W#ML####MLL
43 40 -25.7 5 7.4 76 0 0 0 0 1.01 343 0
|}~~~~~~}}}}}}}}|||{zyxxwvusqmhc\UMF
C[J1M}PbRmTUV%W@XMYPZI[<\)\n]7]S^2^k_F_z`Oa#aQa}bLbvcCcid'd4dYd}
jposyw{{
eeeeeb]]eeeeec__eeeeefii
uxwqmmkd_jlj_g`jjadij_inoi_hb^ek!]#^S#R#########Iotmi`QF
vxwsnmjc_iki]e_ih_chi_hmni^gb\dj!^#^R#U#########Hnrlh]PD
tzxsnlhb`ijh\d\gg^cgj`gmmh_d]Vch!Z#\R#V#########ElofbVF=
tzxsnkf_^fgf[bXeh]bfi^ekkd\`[Tad!YGRRWUTJJGDILJKNhi_XJ>
u{xtlie[\bedZ`UbfZ`cgYbhhaX_WK\]!QAKMSPNFEB=DQOQQa`SL?
u|sujd\ZWbe`V]Q[cV[`cR\ac]NWOESR!H<GMRKJD@>#?JJKJVSG@
s}puk_ZZXac]SZOUbRV^aJVYYU#R##=?!D#BMREEC>##:?=<;@B
s}puk_ZZWac]TYOUbRV^aIVYYT#Q!F#BMREFD@;#;==<::
s}puk_ZZWac]SYOUbRV^a#UYYT#Q!###LR
48 46 -24.9 5 8 76 0 0 0 0 0.998 287 0
~~~~~~}}}}}}}}}||{{zzyyxwutrnid]VPKE
C[J/MzP`RiTQU|W9XEYGZ@[2[y\a]E^$^]_6_h`>`ma?aib6b_c,cNcvd;dZdae'
uknswy
eeeeec]]eeeeec__eeeeefii
xyvphgjh_ijhadlpgaglieomlg^eX[de!a###U#############ibXJ?
xywqjgjg`jjhadlpgagkfblihc[aVZac!c###T#############f^TF;
xzwqjgjg`ijh^cjne^be_]ffc\Y^VX]`!`###WKXQNOJC@?IB#=`XN?
yzwqjgif_gheVahkaWZb^Vbb^UUXTUSZ![UHQN#QRIGDCCCONHFZTG
yzvpiffb\`b]N]bd\TW]ZI^]ZOQPOONV!VNBLKTMOED@@@?LJI=TM>
{zvmca][T`\\JVW\RIKTR?WTPBFDCB@L!NL@KGRIMC>;#:#CCA#F@
{zuka\\YO]ZXETOYHBDLM#SDG!FL@LEQGKB;####<;;#;
{zuka\\YO]ZYEUNYHBDKL#SAF!IL@MGRHLE?<###>#=#<
{zuka\\Y#\YY#T#Y######R!#####S
55 52 -24.1 5 8.9 76 0 0 0 0 0.995 287 0
}~~~~~~}}}}}}|||{{{zyxwvusrplhb[TLG@
72C[J/MzP`RjTPU|W9XFYGZ?[2[{\a]D^#^Z_4_g`;`ja:afb3bac&cLcqd8d[d}
vt`wy
eeeeec]]eeeeed__eeeeefii
fzyqkjdlghmaknbnj^iagcfjcY]^^]^X!#####]S#X##########WUFA
f{yqkkdlgim`kmbni^hagcdiaY[\[[\U!#####\Q#V##########UPB<
`{yqkjbkfhl^ijajeZf`eb`d]VVXYXZU!O[XN#RUVNJGFHKLLTJCRM=
Y{yrki`idfj]cc]eaWb]`]\cUNTWWUVP!#SOXALROEEE>CDEITJDNG
T{yskf^e^bfV_bWgbV]Va[R\GDNSPONI!#HIU@KOOFBB;??@DNF>G@
Q{ytibX]W\bN[\O`\NVPZTDR<;CJFEA=!#CHU?JLOE@>#:#=CHC#>
I{yvf]Z_ZW\LQJFWT?KBOD#@###:!#AFU>IJNGB#####>@>
E{yvfZZ_YVZIN##UR!#BFU?JLNJE#####=>>
#{yvfZZ_YUZ####U!###U
60 58 -24.4 5 10 76 0 0 0.05 2 0 0 0
{~~~~~~~}~~}}}}}||{{zzyyxvusojd\TMG@
5eC[J/M{PaRlTSV#W=XIYLZE[8\%\h]L^/^e_?_s`K`xaJavbJbnc:cad+dOdse:

eeeeec]]eeeeec__eeeeefii
g|vjjldp\mfohnenbiedc``aSYTWUUPL!#######[#############GD
`|wljldp^ofnhmdk\fbaa^]aSWQUSSOJ!##LZ###UHS#LFLIMGME<#CB
`|wmikboZncifhahZb`_^[T]LTMQMMIA!IWVVXKWL#JHBEBOKHQMH=>=
Z}vngjamYkad^__eVY]ZUWMUALBGBJD!DNKJRFTGPFH@B>HEDLHB
U}tmfg_iVi_a]T[`RZWQMPDP#I#<#A;!:CEGQDSEMCE>?#A@@FD>
N~pfacXaPcYYYGTSINMBFE#D#=!#>@EPDSCI=?#####<?=
F~k[V\QTB]UNS;F?##@!#;=EOCQDD
D~kXT[PS#]TMR!#:>HOCQHG=######:
#~kXT[#S#\T#R!######R
67 64 -24.1 4.43 0 76 0 0 0.09 2 0 0 0
x~~~~~~~}}}}}|||{{zyxwvuspnmjf`YRJD=
9,C[J1M|PcRnTWV'WBXPYSZP[E[r\7\z]a^C_#_[`4`kaCaqbE

eeeeec]]eeeeec__eeeeefii
k|roknmokoeln]igidb`PJSRM!########^T###########KC
a}qoknnokocim`fffd_^MCLKK!####SU##UPNKJINLPYHL@EA
X}qnjnnojn`aj__eabY\H;F@F!V##MLOW@JHJGDCIGIQQHBB>
P}pkgmlmgk\^bZVdY_OW?#<#=!R##JKKXXIEIC?BGDEMME==:
J~nffiigbdXW^TJ_KYAP!M##CHJWYGBGC=?CBAGHA;
E~jc_fdd__ONXQ=UAO#C!J##BDHVYG>D?#;???DC=
B~h`^jcdXY>?HA#D#>!F##<@FUZG>?;#<?>?A@<
D~g`_jbbUV!E####ITZJA#######A
#~g`_jbb#V!######UZ
72 70 -24.6 4.03 0 76 0 0 0.07 2 0 0 0
z~~~~~}}}}|||{{{zzyxwwvuusrpoke^VND=
-fC[J0M~PfRrT]V/WMXZYjZc[\\N]<^'^g_L

eeeeec\\eeeeec^^eeeeefjj
i|jrspopnghbe`_WUL!##########Z###O###K#?GF
c}kqrnoome`ZdXZMPF!###XYUQX#ZP#INQMLOVUFD@
c}kpqnmmicVM_IT<K>!FURSTNOO#VJHEILHGIRRC?;
^}mnoliga]MB[?P#H!CPLHHGJIXRFDBGIGEHJMA=
S~onjecd\VE=X>C#<!#ACDEEFGYOBD@EEDCFIK@;
K~mjc`_dQK=#L!#==CC@BEYM?A<AAABDFE?
G~cgZ_RWA;!##;B@<>FYM<;#==?ABB@:
@~`fX\D>!###??#?IYN?####>@BA>
#~`gX\!########Y
79 76 -26.1 3.76 0 76 0 0 0.08 2 0 0 0
y~~~~}}}|||||{zyxwwvutsrqpnmkhb[SLE=
)sC[J1N#PjRxTfV=W]XoY~[&[~\l

eeeeec\\eeeeed^^eeeeefjj
e|uqrrrpnaQXRF!#####MRY[#H[Y#UVSRROP@H=
a|vnqsqok^KMMC!##RYWOPTOYYPOMLNMONOPBF
c|wopqnke^G?N<!#WUWWMIMJSUKGGJIIKLKM@C
]|xqonlebY?=H:!HSMLLFEBFQSFFIHGIJKKK??
P}wpnmjhWR#:?!#DDEGBC?GPTGEHGHIKKKH??
P}snil_aGE!:EABDAAADOQDBGEHIJJJE>
P~pmadRQ!#D?AA@???LMAADEFHIIFA
H~nmY_B!#C#######LKCADDFIIHD
#~nmV_!
84 82 -25.7 3.21 0 76 0 0 0.14 5 0 0 0
x~~~~}}}}|||{zzyxwvuuutssrqomkhaXOE=
0+C[J2N$PmRbS%TqVHWlY$Z9

eeeeeb]]eeeeec^_eeeeefjj
d{wktjvpdXVG!######OWUV\OO[#WHURZPRE;
^{wps_snbUNB!#####TPPPOT#SISPLQNSIKC
X|xpqTok^LF=!V###UNJIEINQMDMIJLKLEG@
Q}womNogXBB!U###NDBA>DNQLELHGIJHDF=
I}vmkLibW>@!M###C@A<>CJRLDLFFGHGCB;
E~rhcE_SN!H###?:?##>DQIBGCDFGEA=
D~ncR>LA;!B###>;?;:;?QD@CBCEDB=
D~maM?!A#####>###BQFABBDEC?
#~ma!###########R##O
91 88 -24.4 2.76 0 76 0 0 0.1 3 0 0 0
x}~~~}}}||{{{zyyxwvuutsqpomlkigc[QG=
)-C[J4N+P|S4U,VoX)

eeeeec]]eeeeed__eeeeeejj
^|sutfYN;!#######UWYZ]MN\VYZdYTMB;
_|tuseSE>!###LUQPORYXSZUNPRT\PRI?
_}rtqbH?=!###ZSLJJFUTFQOMLPQOMOH=
R}qrk[>;=!\#LQKGA@ATSBMQKJKNKKKG
I~noiW##;!Q#CEED?>?KN@LOIHJKKKID
G~jlaQ!L#BDA?>>>DG>KNHGJKKJF@
D~icWA!I#ABA@A???@?GKGHJKIFB
F~h`O!I###C#B#####FKGHIIGD
#~h_N!#############N
102 97 -23.6 2.45 0 76 0 0 0.17 9 0 0 0
x~~~}}}}}}|||{{{zywvutssrqpnmjhe^TJ>
C[J8N8Q0

eeeeeb]]eeeeec__eeeeefjj
~sl]!NKMOQQOOTVYWZS`S]`X[QDHC
~rlU!SRTUSPMGOP[RWMR[PZRQLAF@
~ohE!RLMNPPGAHGVIQGKSKVJEI=C
~kc!RGEEHLA?<CUHF@GSIPHCE<@
~c[!PBC?>E=A#@MB?=CRGJEBA:=
~WO!H<;#:;#@##F:;;@OECCA?
~UF!A######?##@##<>KBBA>
~SB!E#############BKCCC@
~S!##############JSI
)",
// 4
R"(26 25 -28.7 5 2.4 132 0 0 0.14 2 1 58 0
wxy{|}~~~}}}}~~~~~}||{zyxxvtromlllkj
J)LrMuP]RfTMUvW1X=Y<Z3[$[e\O]/]g^A^s_G_u`D`ma9a_b'bDbmc2cQcpd3dP
P\sttu{zv||t
eeeeeeeeeeeeeeeeeeeeeeee
qpvskuweinogkhj^f^]`b]a]`hVb]a_T!R#T#########]lspsjh]VK
{pvskqsaejleheg[c[[]_[_[^fT`[_]R!\#T#########[jmjmfdYQF
zqwumpq_dikdhdfZbZZ\_Z]X\dR_Z][Q!]#V#########ZigdhgdXOE
|mvukno\dgjbg^cV_UTUYTWNUZIXVZLI!Z#T#########WgjhggbTK?
|]vskllZ`ce\dX^R]URVZZXSWZO]^aTR!W>SPOGJ?A;##Ziiebg\OC
}OuqihhYbggbg]eXcZTZ[a[UWZTY_a^R!RJKIGFDCEDBKZhjd_cVH;
}Frjnmn`hllfh`hZe_T`[gcUX[U^_a_U!RICADEEFCA@K[ikb\]O?
{Jwqsml`kppimgjZgbadbgeY]aUaefbX!QHHGIEEHEBAN^kjd\^M@
}Eskmmh\fllchfdWaa_`bdaUX_R^ad]W!JGCBDB#C###K[hg`YYI
30 29 -27.4 5 2.3 132 5 6.1 0.13 2 1 41 0
uvwxy{}~~}||{||{{{{zzyyxwutrokijgfhe
CXHBJ-MyP_RgTNUxW3X>Y>Z4[$[X\O]/]g^A^r_F_s`C`ka6a[b#b=bhc-cMckd,
KNopsytyyys
eeeeeeeeeeeeeeeeeeeeeeee
PjtwustndgjijnkeV]^b_cogcfqfbglj!>#`Y#####K###esnlkj`XM
Wr|rpoqkaehffjhbRYZ^[`ja^`la]bge!E#gT#####G###`mifedZRF
fs|rpmqlbgiefhf`PWW\Y^g][\h\Y^ca!R#fV#####F###[ibcacYOC
Xq|rqmrj_efbdde]KSPWUZbXVUcXW^ea!G#YQQ####D###[kff_bWK?
V^}rpjog\`b\`cd_MVO\Z^f^ZXe[Yagc!RDXOMMKGGS##=Zjeb[`RG
WU}pmele]ehbgdhcQXN^\]f^YRbYVafb!NWPFGCDEGTA?>Yid]ZZL@
ZR}mpktkahkdjekgT\Rb^]c_YQbY_fe_!QVHBGFKHGV@?<Zje_WTK
\OzsulvmajolnjlmW_Uc]\c_[TbWeiga!PUHGLGLFH[A?<_nh_WTL
PR}mnkpk[ekjigilV\R`XWc[VP\Saad^!KVH#F#H#EV###_je\RPK
34 33 -29.4 5 2.2 132 0 0 0.11 2 0.998 41 0
ruxz|~~}{zzzzzyyxxwwvutsrqonnlkjhfc`
C[EVH^J,MvP\RfTLUvW1X;Y;Z3Z~[h\L]-]d^?^q_D_q`@`ia5aZa|bEbfc)cJci
IFdn{ym{zw
eeeeeeeeeeeeeeeeeeeeeeee
ontwwgiqj]lhecohhW^cegkmpjgfP_ap!K##`#########DirrkkbUH<
qpvyvfhpj]licbmffV\bdeiilfcbL[]l!N##`#########@epjb]^PF
qlrxykjslaojbaoggU\bdeihkd`aJYZi!O##`#########>blhddbSF
rjiyylirlami]_kdbNW^`beehcQbPT\h!TBIa\OQOMJB##:fojcd_OB
sa`zykhoi\hg]_kfdQ\begiikdScVU^g!RP#XQNMJHHHIHEflj`e\M>
uZXzwhdpqcmmcajgbRZafeefh\V`[W`j!RLVKJGHLJJHGHAdog^a\I:
wUPwvritsdij`aeehTYddb`ii_VgZYdn!UGTJMPMNKKHGH@gpj^^YD
qMQzwprtpaaaabfciU[b^bafhdVfY[ek!REVMNMMKHHFFF#foh\[UB
qRQ{unovo\f]bbdciTX]]``ghdWe[[hk!PHWMJJLLGHEEG#eohZ[U
38 37 -30.3 5 2.2 132 5 8 0.23 2 0.999 49 0
xz|}~~~}||}}}}}}}|zyxwusqomljhhfa_[W
C[J/MtPbRhTNUTUxW3X>Y=Z4[$[J[j\O]0]h^A^s_G_s`C`la8aVawbIbjb~cOcm
Lcvswmz{{
eeeeeeeeeeeeeeeeeeeeeeee
{rrpudclcijqfdehjc]jd^ecmgkcXagh!U?k#[d#########hone`WL
{urnsfendjkpecdgic]jd^eblfibW`eg!VAk#]c#########hnib^VE
|poprdboelmrg`giicZjcZb_hbd`T]cb!^Ed#\]#########dkjc_TG
}rknn_[k`ghl`Scc`^Ue`Ub_g_YcY\ea!Wc_J^ZUXBSIF@#Gdjh^aOD
}tjlk\He^hhmbOdhec\hcWfbi_VbZ[`d!S\UVQPOO#JLNLMOglg]bOA
|tigngMmgomqaKghjf_d`Zhfk_VcYZdf!RUSSKKJMBPOOLJPinha`O?
xmootmQskrrqhFhlkgcif`llrb[g^]jk!SOJNHMPRESQPOPQmqla_M
lpossuRukrukiDhlkdghk_mpqcZf^_kh!PFIOKMORFSSRPSSmnk_ZG
poorquPrjswif#immcfhk^lrqeXe^`lg!#IIMIMNQ#SSROSTlol_Y
42 41 -26.4 5 2.3 132 3 8 0.13 2 0.996 69 0
psvxz|}}}~}}||{|{{zyyxwutrolgcceffc`
C[J'MwP$P^RfTLUvW2X<Y<Z4[#[i\N]/]h^A^t_G_t`D`na:a`b)bLbncScrd4dQ
Ueu{wxz}
eeeeeeeeeeeeeeeeeeeeeeee
zjumnjakdfkc`\anebihahoh_eeipwgc!UHFY#]#########YihkiaTB
}mrlnj_g_af_\X]j`^ed]chaX__djpa]!ZMI\#`#########SdbbaYL
~plelg_f\`c][SVeYX^_V]b[SWW\chZZ!]##Y#X#M#######L```_VH
}rkUlg^dX]_WVSWcWW_cXbe`XZ[`ej^^!WAWU@WQSKLCDFDCRa`_[UE
~ohJibXbY`aYZZ]eYX`cVbeaYZ\`^e^^!U#UOPLKGCD@CEIKS_]\XQ?
~heIli^f[c_U[[_cXWadTdebZZ^_`d[]!T#QFIEFHFHCBDFKS]\[UP
}cnOrl^f\gZT^^dc[XdeVehd^[`_cda]!X#NDGJLLIJECFGKR^^[UL
}hnPsmic\hYY^cnebcge^bhbaX]\dbe[!V#OHKIKLIIECFFJT]_XSF
~_j#iclcS`[ZUbn`^]daX^^[]Q[T`^\P!N#N############MW\TN
46 45 -26.4 5 2.3 132 5 5.5 0.21 1 1.003 83 0
osvy{|}~~~~~}}||{zyxwuspnljdbca\]ZVT
?iC[J7N#PcRmTSU~W:XDYDZ;[+[r\W]7]q^I^|_P_~`M`waCaib1bVbxc]chc}d?
Snsz{{w
eeeeeeeeeeeeeeeeeeeeeeee
szmulfng^cmniknnegljd[krfZi\lia[!L###_#b#########Q\gghR?
t|rtkeibW`gjefij_age^Wel`TcUfc[V!I###b#a#########LVb__J;
q}srjbe^S_aga^ccWY_]WR^f[H^W^ZUZ!N##U\P^[KIAJCC##JUa\ZF
^}triabXNZ\d`^cdX]d\^Uai]F`[^Z[[!L:CVR#TPKKFGGFKFNV_YVF
Z}ppd_aXPabie`dfW\e]aS`fZH\]^Y]Z!N=DQMQKGCEDFKIJKPS`[VD
\}isihg]Rcfjg_chX\ebbYfh[Q`\`W]\!P@DPHIGLJKHGJIJNRWc[T?
]yi{klifSfljibhl^elggdnncVgcb_db!WG?LIMPQOPJHLLQVWZc[Q=
Utk{ppjkQirpkblnbhmjhhoogYjha`hg!W##NMNPRRRKHNMSY[_d[O
]xjxrojj#hsrk_hochnihgoqfWlieahd!S########Q####TXYad[
50 49 -27.7 5 2.4 132 5 4.7 0.34 2 0.998 99 0
ov{~~}}~}||{{{zzyxwvtrpopppnidhfad``
=QA;C[J+MtP\RgTMUvW3X=Y>Z5[%[k\Q]2]l^D^x_M_{`K`uaBahb0bVbzc`d#dB
gzvzzz
eeeeeeeeeeeeeeeeeeeeeeee
hpw{qlkjhdip^hhkoh]iga_^nbYciefk!#####\#aW########Qhg^UH
iqyznmjjidhq]gfgkeZfea]\j^U`d_cg!#####Y#cR########Ndd\TI
dqzzopiihcdo[cb`f^TaabW]h]T`b[dg!T###]^LaWVPISOLNIHad\QE
]`z{onfec]co_fgbfZXceeX_h]S_`Yaf!TB#=RWYVONKIHNPTQV_`ZQ@
][zzkiehh]hrcggaj]X`cdT]cYO]\Y]d!R@#<PRXOLIIKKPPQLPd`VN?
_Z{yqnijgZgohfdcndX^dbWag_R^][bg!UC##MKXOONKKIMNPORe`TJ;
ZQr}nidc_^bldaebkfV`aaV_e^P[ZX^b!WE##GL[OLKEDAFINMN][N@
QOr}ol\[`bbqbffbk`U__^WabZNUUT^b!TA##ILZKJIB##FHNJM[[F
VMo}nl[[_c]qbgfcj_U]^^Ub_XMSRQ\b!M###HLZKIH#####MIK[[
54 53 -27.5 5 2.3 132 0 0 0.41 3 0.998 168 0
mtz}}~}}}~~}}}|{{zywvtsqommoonkgchga
:w?FC[J.MxP`RiTOU{W8XBYBZ;[,[r\Y\s];]u^K_'_X`,`Xa(aQaybDbhc.cTcv
gky{}
eeeeeeeeeeeeeeeeeeeeeeee
dny{mohaim^ebej^elm^Xe``dheT\abR!#####Na#\##########a\N?
fkz{gie`hkag_dfZ_igWQ`ZZ_c_MU\\L!######_#XTR########]XM;
dfz{hgb\eg]bY_^UR`cOJ`W\^c[LRc[F!#####[]D[WTONTSOFNF`YQ
Zb{{gc^Wef_d\cbXMbfOAaY]\c]QQ[[D!L#NY#STXOPHFFJONOSH^VN
Z^|xbce^ki_f]dbQFfdLSaZ][c]OVTYJ!M#KX#NMQHIHIJMOMMPF\TF
^Y|wegh\nh^h]edRBiaL\bY^\faNVZWM!Q#GY#MIPKLJIIKNLLNF]P?
ZM}x`egUlb]dX`aV?ddK]^Y[Y_XJPTUI!Q#DY#MJLHCBABBEEGK?TE
OH~q_aaPg_[dSVaM@^_D^VSTQ[QDJOKD!J#EZ#LEHB#######AA#N
UH~s`abQf`[eSVbK#^_#_XTTP\Q#KPK!F##Y#M#I###########N
58 57 -29.5 5 2.4 132 0 0 0.48 2 1.004 240 0
nx~~}|{}}}}}||{{zywusqoomkiiida`c^]\
:b?:C[HmJ1M{PbRlTTU|W<XFYHZ@[2[{\a]E^%^\_5_h`<`ka;afb3b[c(c5cLcq
uus{
eeeeeeeeeeeeeeeeeeeeeeee
mu|cjg_mbkknojillnfbkefi]fcSekZF!#########[#########=aTC
lm|mplclbkjmpkimlmc`hcdfXd`P]iWS!########MaUOWQWSPR#=^OC
lg}^ukcf\hefjfcjeja]dccbL^_QYgYV!T####Obd#XURTQWVT[UM\N@
e]}Qtg_b\kfinjfmai\Z^_]^SV^PQbUP!S###\RXWROMKLIQTSYRGWJ
eX}Nqefianfiljck_cVU^Z^]VY\MT^QN!T###ZORLMHIKNKPTQUOETD
cS{Vzkij`pekjjdibc_X`ad_QZ]GOZOH!W###WMMHULJJIHMPNTNDK<
aKzW{gihUnckfgaeaf]X\\]UJRU#KTCC![###VLMJWGBEAAFKJPG#?
XI{V{effVkgheh^e_bZRSVWPFMM#FQ!U###WLMEW######HEK
_#{W{dggVkhieh^e_cZRSVWP#LO##P!R###WLL#W########K
62 61 -30.4 5 3.3 128 0 0 0.5 2 0 0 0
lx}}|}}~~~~}}}|{{yxvtqonopnkfad_XZUU
80C[J1M{PbRiTTV#W<XJYJZD[6[~\e]I^)^b_<_o`D`taFapb?c;cZd#dGdle3eU

eeeeeeeeeeeeeeeeeeeeeeee
p{rkkpjnksjplbmqgad[dcVdcWUOWXTK!########a#\X########X#D
q|tkmkkokpgnjcimd^aY`^N`[OQKORMJ!###Zf]#dgL_\_^ZaZW]QW;A
n}uijdeggf_ke^`lgYbY_YO]WPPQKJEE!S#id]_M`_^WSSTVWRW^RQ?=
f}tegahjkd^kc\]ieW`UWYL][PINID=;!U#a[U\EXUSMJKPSWPTZML;
e}qioeijib[hcWbh_][[[\I[UMIKEB!S#_XNV?RNOIKNPRRKPWIH
g|xjqhgljbcla[ekc`W][[EWNKCD#:!X#[SKU;NNSLIKMPPMOYJD
a}sfnf`mi\[gZ]^gcURTPQ#J?A!X#PIGV#MJMCAFGJMFHTD
]}qcokbigZ^gXbYfcQPTMT#C!U#KHHV#MGL##FDFGCGO
a}ucrm`kh[_hZe[eeTPU#S!Q####U############S
66 65 -33 5 3.8 128 0 0 0.58 3 0 0 0
mw}~}|{|{{yyyxwvusrpnlljigda__\XZVUR
8IC[J.MyP`RlTSV#W<XJYLZF[9\(\l]P^1^I^k_G_{`Ra&aUb&bTb~cIcqd=e,

eeeeeeeeeeeeeeeeeeeeeeee
wtirttsenujknksig`c_VY`[_OOMG>>!########Na############><
tvqnvvtfnuihlhodcW][SZZYYOLG@?@!###YfdY#hiM_^_f`b]bXKJ@
r{vjqqnakrehlgnebV]_V]VYVMFC<:!b##gc^fQea\XZY[YZV[[PM?
j|tdirmZmsfimcmigT`[WZVTRI#=!\##`\[YCVURRPSUUVSXWMJ
k{sjktnamtlmqenhgT[XWXRGLG!^##ZTTS=QNRRSTUSTRZWJF
jyuonwoiosmlobkgcOUSTRL@?F!f##LJKN?RSUQUUWVVR\XFA
d{vstrmijqihh_gc]HLNOHB!f##C#DO#POTQSSSRRO\WF
]|uvqnncfmfba^b]Y#L#O!]#####P#L#QLMMMNN#\P
_}summlbdkd`_\a\Y!Z#################Z
70 69 -27.5 5 6 132 0 0 0.52 3 0 0 0
hsz}~~~}~~}}|{zxwtojmqssqlcfcZ\XVQNJ
5;@3C[GOJ3MyPdRnTVV)WCXQYUZP[E[t\3\z]`^C_#_\`6`kaBas

eeeeeeeeeeeeeeeeeeeeeeee
pszmhpwmroodbekfkhb`PQWXJT!#############Z########J
lf}chgrkpii_[_c^b`\XMPOKDH!###Ua]K#NaZ#Y]\ZX]TSPBB
j[~Vh`idlbeha^^\^^\WLNI?>>!N##_YYG]#WQQOQUOPONNJ><
dO~:ddegpech`]\UV[VSKDC;!Q##YUT#X#KGGBHNJNLLLF;;
gM~#jnngmfae\\cTXYWULE=!W##YSM#S#HCHFMPKLJJKF:
`?~#djlZb^`_UQVTPKLL;!W##KB?#Q#C@A<AG@BAA@B
^?~#ahn^haabUTUVMGEE!Z##A###Q#D;>#>F>FABCC
[#~#ajpafeehXXUYOL!Z##M###R#I####J#####J
a#~#clqbfgej[X#Z!W
74 73 -31.2 5 6.3 132 0 0 0.57 3 0 0 0
kuz~~|||{{zxwvtrpmklkjiggeid]\[YVSOJ
3,=\C[J1N$PgRtT]TuV0WLX]YcZ`[V[{\J]7]{^S^b

eeeeeeeeeeeeeeeeeeeeeeee
sqwnyiulimmtiiaahfUOY!##########_`SbXX[#[TI#H
rhypyltm\jincdY[`^LGQ!###ZgbUhlVh]Z_]^^Z[YSK@
ra|qvkpiPfjqce\[Y]LEH!X##e__J_ba[VVVXUSRRVQG>
nW|pqmrkKhmsfg[XZZICA!X##`\\BXYXPLNGOQPRQVOF
qRzvvluoJipqfaW]XS?>!]##_XW:PMVHJQHQRPQOSKB
qCzvxpskJgmj^[MUFD!c##VMH##GSFFL#PPMKJLE
i#|nynof#`c^OJ#F!c##M####GT####IHFGGGE
k#zuyoqe#_d_M!b##Q#####S##K#KLJKKLJ
m#{uyoqe#_c^!`
78 77 -29.5 5 4.8 132 0 0 0.6 3 0 0 0
iu|}~~|zyxvtrpnlkiggfe`_aea`[YVVQPLI
3Q@~C[GdJ1M}PhRuT`V5WSXhYoZp[`\_]O

eeeeeeeeeeeeeeeeeeeeeeee
sosgtkwypvdcfY]JO!##############dZXa[_`TG>
nj{brltvmp`_`SRCG!^####d`de#K`Z`a\\YXXYV??
lX}SrknplocbbVSIK!]d\#ab__^cbYVYZSUSUVZU>=
lS}ErnqrmkdigURLI!`e]#]]ZYXZZOIPWRVUTUXV=:
oEw#xnxvnk]ldNKDC!eh_#ZVRQKOTHIQWRVTRTYX
l#y#xoxqejUf\!gh_#QKG##NU##OSPPMMNUR
a#}#pfro``S[T!c`V######LY###J#####I
`#}#resnb^Q\S!^\S#######Y
d#}#sgupd`#]!abY#######Y
84 82 -29.4 5 4.8 128 0 0 0.6 5 0 0 0
gw~~{zyxvrrqomjhffffd_ac]aa[WVTRPMJG
-99dC[G^J/M5M~PgRURvTfV;W^XvZ%[1

eeeeeeeeeeeeeeeeeeeeeeee
ll}kneoqfnpkgZWK!#########_aV##YgWe]`\ZX
ol|fs_pqXnlicRTC!###Wch_#ebbhhiec_a^\SRP
pZ}\sSmrKkkmaYW=!`##befgfb`^eed_[ZZXWSQO
p[zFuXttOssmgYU!b##db`db^YX]VUXUY[WVRQK
sSyQxVpwKppjdPH!h##`\\]SUMIRTRYTUXTROI
q#zNzKqo#be^U!i##WOOM##HIRLKUNNOLLK
f#}#x#jc#PR!c##########R##M####K
a#}#w#g_!c##########T
g#}#w#g`!_
90 88 -25.5 4 0 122 0 0 0.6 6 0 0 0
ev|~~}zzywuqlccgijie]a`YZUYVPKMEFA>9
+l8?C[J0M~PjR{TjVAWb

eeeeeeeeeeeeeeeeeeeeeeee
hf~agiiZKL!##########Z]h#a`Z[UTRGB;
ha~hccdXIE!###T\[a##[XZfd_[TVNMI@
iR~gac_ZMG!T###ZZ]Z]YST__XRJJJHE@
mV~kghh_OM!]##`^]]\]WRRXRRLLOOLID;
lF~jhfcWEE!_##ZTTSPHH##NPPHFHHE
o#~nhdVQ!c##VQHI####EOONFFE
h#~ng_!a##P
_#~nc[!Y
##~n!
94 93 -26.1 1.58 0 122 0 0 0.52 9 0 0 0
iqx{z{~}{zxvsmehlmlje`W^`]TVRMKLGC;9
*M@5C[J8N1Q%S=

eeeeeeeeeeeeeeeeeeeeeeee
hn}tg\Z!########`\_cV#Xih#c]XQE
f_~raVT!#####Z]a[[]``gkc[\VPOE>
e^~l]MU!W?##QXY]ZZZY^^f\SPNIM@?
gV~maVZ!\cW#]]][\ZYT[Z`RRTTKRBB
eE~j\UW!Y_W#VUWVPMLFHKYRRRQIPA
iL~m\WT!^d[#VQNRDEE#GO\OPRQKNC
f#~o\VR!_cZ#SO########Z#OPO
f#~r_[!`cZ###########Z
##~p!
99 97 -34.2 1.87 0 113 0 0 0.46 7 0 0 0
mv|~zuturrojdbbcb^YVVXWSYWOOLJHEB?;7
'+6|=d@^CfF.I.J5MRN<PfQ7Qu

eeeeeeeeeeeeeeeeeeeeeeee
c`op}mgq\gMZC!################XhUaSK;
hbem}fesVd@Y?!#####S^c\RZdfoopif`ZOE;
ofio}e^mYg#^A!_V##_VcfcN^fmklnea]VPH=
ufei|hgs_nD^A!h##mdRchddabfggh`dc[UM@
r]Xh}lft^m#Z!e##j_N^cZYVVWbgg_cb[UN
n#Uf~icmZd!b##c[##Y####Waac[^\
g##]~`Yd#Y!\##Z#########W[^#U
a###~##f!
####~!
102 101 -35.9 1.85 0 110 0 0 0.47 8 0 0 0
ow~}xvwutpiccddb]XW[ZX[]UUPONKIFC@<7
'O7g=C@nChF2I/J8MTN?OKQ:SG

eeeeeeeeeeeeeeeeeeeeeeee
bdqn}mhrU`EM>!########[S####^nc#h_]#;
h\oo|hesP]?M>!SG###HS^c\^]k#popif]WH;
m^on}b]lSaARA!^W###^Qada``knlimcb^TL?
qbdg}litZjCRF!bnf#lbMbga__efefgbfdZPG
nR_k}mhtXd#L!`ia#g]KY`TUQW[ffg`dcYP
f#Vb~e_gRW!Yc[#\T#######U]Z^WZU
b##\~\Uc!W\S#U#########WX`UT
`###~##d!################`
####~!
)",
// 5
R"(27 26 -37.3 5 3.8 505 0 0 0 0 1 0 0
~~~~~}}|||||||||||||||||||||}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
o;870)6jy{||
eeeeeeeeeeeeeeeeeeeeeeee
q|ethqhpinilhihggegbf`f]dXcSbI`V!\W##########^aYN@A
p{fuisjrjpjmjkjiighdhbg^fZeUcKbX![V##########`cZPB:
rxfvjultlrlolmlkkijfjci_g[fUeLcY!]T##########ad\QC
hyhwkulslqlollkjkgjeiah^gYeQdFbX!VU##########`bZO@
gziwkumsmplnlkkhjeibh^fYeRcJaO_R!RN>RMONGD>##^_VJ;
izkwmtmrmolkkhjdh`g\eVcPaO_Q\RZR!GECECDACA?<#XYOA
o{nvosnoljjeh`e[cU`P^P[PXPUOQNNL!KFFCDD@?;###MMA
x{rsnlkeg^bV^PZLVKRJMHIFDC>A#=!OFHCB>
|xpih]`PXIQFHC@>!QDG=<
33 31 -34.8 5 4.3 505 0 0 0 0 1 0 0
}~~~~}}}}}}}}|}}}}}}}}}}}}}}}}}}}}|{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
.542.()Rx{
eeeeeeeeeeeeeeeeeeeeeeee
p|julrlokkjhidh_fYdNbKaR^T[TXTTS!^#W#PQ########VL=
n{lwntmpmmljkfjah[fPdMcT`V]VYUVT!]#U#RR########XL<
lzlwntnqnnmjlfjai[gOdNbT_U\UXUUS!Y#V#RS########WK;
j{mwntnqnmmilej`hXfHcQaU]UZUVTRR!WO[M@F?EB#####UH
l{mwotnpmllhkci\gQdOaT^UZUWTRRNP!HPNFHJKGFC;###QD
n{owosonmikci\fScQ`T\TXSTROOJMDJ!BLGCCEEB@=####I<
r|qvppnijbgYdR`R[RWQROLLFI?E#B#>!ELGECDC?=#####<
y{rqngh]bR]OWNQKJHCD;?#:!JLGFB@=
}wpffT\KQHGB;;!LIDD@=
39 37 -32.8 5 4.4 505 0 0 0 0 1 0 0
}~~~}}}}}}}}}}}}}}}}}}}}}}}}}}||||{z
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[d7dk
STQ=-(0eo
eeeeeeeeeeeeeeeeeeeeeeee
p|munqmmlhjahXe>bR^TZVWURRLPDLID!aLY#W##########D?
r{ovornnnjldj[hAeUaW]WXVSSMQEMJE!bN[#V##########E@
n{owpsonnilcjZgGdU`W[VWTQRKOBLHD!WAV#W##########C?
n{pwprommhlaiVfObV^VZUTSNQGM=JFA!FKQ;QNPMHFD=###?<
o|pvpqolmfj]gNdT`V[UVSPQHM?J#EA;!;AHYGBEBE?>####<
r|qvponhk`hTdS_UZTTRMOFK<F#B#<!=DIZGDCBC=;
v|sspjk`fUaS\SUPNMFH=D#>!BGHZHBB??
{yrlj^cP[NSLJG@A#;!GLGWF@<
}tm\_JQFB>!LNHRF@
45 43 -31.5 5 4.5 505 0 0 0 0 0 0 0
}~~~}}}}}}}}}}}}}}}}}}}}}}}}||||{{{y
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRb;b{c[

eeeeeeeeeeeeeeeeeeeeeeee
q|pvppnklciWeMaU\UWTPSKOKF@!^R#Y#W#QR######@A:
r|qvpqokmdjXfObV]VXUQRJNJD>!\Q#W#W#QR######>@
p|qvppokmcjVfQbV\VWTPQHMHC=!Q##WP\PAC?A>###;>
q|qvppoilaiOeT`VZUTSLOBJE@!A#QGROIJJIEB<#@=;
r|rupnngk\gPbV\UVSNOEK#F@!#RKAHGCBCA>:
u|stpkl`hRbU\TUQMMCH#B#;!=TNBHGDBB?;
y{sombgT`RXPOLEF#@!AYRCGFD@>
}wpddPZLOGB@!E\UEDFA<
~slNXIB;!I]VH>H@>
51 49 -28.9 5 4.9 505 0 0 0 0 0 0 0
}~~~~~~~~~~~~~}}}}}}}}}}||||{{zyxxxv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_l

eeeeeeeeeeeeeeeeeeeeeeee
u|rspkm^hP`UXSONDHL!\####Y#XP#######H?
u|stqkm^hQaWZTPPEJL![####X#WR#######I=
u|ssqjm\gS`VXTNNBHD!KKF#OT?RMNMBE;##F
u|tsqilYfU_VVRKL;E<!#=LBDGYHBFB=####=
w|tqpfkPdV[TQODH#?!#?NCDFYIAE@<
y{tnn_gS^TSNFG#>!#APFGGYHBB>
|yrgiR^PRKDC!<DSIJFVF@;
~tlY]JMC;!=ETJKCQ@
~of=L;!AHUKLCJ>
57 55 -26.9 5 6.4 505 0 0 0 0 0 0 0
|~~~~~~~~~~~~~}}}}}}}||||{{zyxvtqnje
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
x{upqahR]SQMAC!\QO###Y#W#QO####=TI
x{upp_gR]SQMAC!VIS###XP\RM>>###;RG
x{upp^gT\SPL?B!H:CNEXIRNHHFA:###NC
y{uoo[fU[SMJ#@!##;FXRCLGHBA#####G;
z{ummTcUVOGF!##<GYSDKFGA>
{yshjN]QNH;<!##>I[TDJEF?
}vp^bMQG>:!#;@K\VGGBB>
~rjOVD@!@DEM]VNFEAD>;;
~riJR@>;!AFGN]VOGF@F@<=;;;;:
63 61 -25.5 5 6.9 505 0 0 0 0 0 0 0
{}~~~~~~~~~~~~~}}}}}}}||{{zzywtrokgb
C[J/MzP_RhTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
{yuek]TS>F!ZLKW####Y#V#####=#>P
|xuek]XTBG!Q@CIRN#VQ<PLCE####<N
|xuck\[UEH!C##:CQ#MDPEB#######I
|xt`i[ZTDG!###;BP#KCMD@#######@
}vsZfYUO;@!###;CQ#LCLC?
}tpO`SKG!###<DR:MBJ@<
~pkOVI;!<##AFR<NEH=?
~nhNOA!@=<DHS=PHH?A:
~nhNOA!@>#DHS>PHH?A
69 67 -23.6 5 7.3 505 0 0 0 0 0 0 0
y}~~~~~~~~~~~~}}}}}}||{yxvtqnkhfb_ZU
C[J/MzP_RhTNUwW3

eeeeeeeeeeeeeeeeeeeeeeee
~pq`_YXF!MFNKWT###\D##K=##C##B
~qq_]WTC!?##;@ITL]LICHA###=##>
~pp_\ULB!######FUO>?#@
~oo^ZS??!######ESN>>#<
~mm\VN!######ESN?=#;
~kjYOG!####:?FTOC?#;
~fdRD<!####<@GTPD?
~a\G!####@AKTRGA?
~`Z!######LTRI
75 73 -23.5 5 8 505 0 0 0 0 0 0 0
z~~~~~~~~~~~}}}}}}|||{zxvtrokifc_[VQ
C[J/MzP_RhTNUwW3

eeeeeeeeeeeeeeeeeeeeeeee
~ln_SPVG!PLLEMMXM###SBPJ
~lm^RNRC!D#####=FU;M@D<
~km^QKJ<!########IVE#=
~jk\NH;!########IVE#<
~hiYIC!########IVE
~efUB;!#######=JWH;;
~a`M!######;?KWH=
~[XB!#######BLWJB
~[W!########MW
81 79 -24.2 5 9 505 0 0 0 0 0 0 0
z~~~~~~~~~~}}}}}}||{zywvtqoligda]XRL
C[J/MzP_Uw

eeeeeeeeeeeeeeeeeeeeeeee
~bgWO!@>?@BDGLR[##UMA#?<@=
~agWL!#########FTO?####;;:
~afVD!##########LF
~_eT!##########LE
~]cQ!#########>NH;
~Z`M!#########APJ>
~UZE!#########APJ>
~QU!#########APK
~QU!##########O
87 85 -25 5 9.4 505 0 0 0.04 2 0 0 0
{~~~~~~~~}}}}}||{zyxwutrolie`[WTOKE>
C[J/MzP_Uw

eeeeeeeeeeeeeeeeeeeeeeee
~Q_LO!######<?CIRKEUJ#####;:#>
~Q^KK!###########HVF#########;
~Q]JD!############P
~R\H!###########>P
~RYD!###########@R
~QT=!###########@R
~NM!###########@R
~H!############R
~!
93 91 -26.2 5 9.6 505 0 0 0.07 1 0 0 0
{~~~~~~}}}}||{{zywvtrpmjfdb`^[XTPKE>
C[J/Mz

eeeeeeeeeeeeeeeeeeeeeeee
~\N!?########<@GQ_YK?#####?
~[M!#############ME
~[L!#############?
~YI!#############GB
~WD!#############GC
~R<!#############GC
~K!#############GC
~!
~!
102 98 -26.9 4.32 0 505 0 0 0.16 3 0 0 0
{~~~~~}}}|||{zyxwusqolhe`^][YVSPLHB<
C[J/Mz

eeeeeeeeeeeeeeeeeeeeeeee
~WE!############;AOEQA
~VD!###############Q@
~UB!###############F
~S>!###############I:
~P!###############I;
~K!###############I;
~!###############J
~!
~!
)",
// 6
R"(33 29 -27.6 5 3.9 105 0 0 0.06 1 0 0 0
yy{|}~~~~~~~}}}}}}}}}}||{{zyyxwuuxyy
C[J/MzP_RhTNUwZ3[g]+_@`:b;c[f*g7h&h|k&kek}

eeeeeeeeeeeeeeeeeeeeeeee
|wrnilaSYXkjkOSKIJUQP!_#QMI##NGC@GG@##=#A;>
|xrnig\PVUhggJNGEFQNL!_#QMI##HA@=DC<####=#;
|wsojd\SUTgfcFJDCDOLJ!]#QMI##HA?=D?#####<
|xsojcVOVUec_BD><>LIH![#QOJ##D<>#A;
|wrniaVPZUeb^@A;#;JHG!V#LHFB#B#=
}vqojcXOWSca\=?###HGF!MOCBD;#B#<
|xvpg^TNUO`^X#;###ECC!OQFEE:#B
{zqh^WPGLFXUO#####<;;!PREA<##<
~si]SNG=B;MKE!ML>
43 39 -27.6 5 4.1 105 0 0 0.23 1 0 0 0
z{|~~~~~~}}}}}}}}}||{{zzyxxvuwyzxuqs
C[J/MzP_RhTNUwZ3[g]+_@`:b;c[f*g7h&h|k&kek}

eeeeeeeeeeeeeeeeeeeeeeee
|xrnii^QWVighLPHFGROM!cTW######KH#AAEB##;##?;
|wsojd[RXUhgdHLFEEPMK!bSW######HE#@AA>#####=
|xtojdXPUUfeaDGA?AMJI!_JX######EC#??=:#####;
|wsnibUOZVeb^@B;#<JHG!Q<PTNEKGB@@#=;
}wqojcXOWTda\>@###IGF!GUHJEIA?:A<#<
|vuph_UOVPa_Y:<###FDD!GVHJDLE@#A<#:
{{sj`YQIOHZWR#####>==!HUHNHJB:#=
}tj^TPH>C<OLF!HTIGCA
}uk_UPI>C=OLF!HUIIDB
53 49 -27.8 5 4.4 105 0 0 0.42 2 0 0 0
z|~~~~~}~}}}~~}||{{zzyxwuvxzywrrurno
C[J/MzP_RhTNUwZ3[g]+_@`:b;c[f*g7h&h|k&kek}

eeeeeeeeeeeeeeeeeeeeeeee
|xrmhg]QWUiggJNGEFQNL!^####V#QM###IBA>DB<####>
|xtojdYQVVhfcFJECDPLK!^####X#UP###F>@=E?#####<
|xsojbUOYVec^AC=;=KIH!NSN#UP=PLJF#C#=#?
|wrnjbXPXTdb]?@##:IHG!=ERHMETDAB<#B#=
|vtpi`VOVRb_Z;=###FEE!=EUKNCSDDD<#B#;
z{ulbZRKQJ\YT#####@??!;DSIOHUHCA##@
}uj`UPI?D=PMG!>FUKOESA
}uj_UPI>C<OLF!=FUKOESB
}uj_UPH=C;OLE!=FUKODRA
59 57 -27.1 5 3.9 105 2 8.6 0.45 4 0 0 0
uz~~~~~~~}}||{{zzyxxxwxzzwrtwtqsonli
C[J/MzP_RhTNUwZ3[g]+_@`:b;c[f*fji@j/jL

eeeeeeeeeeeeeeeeeeeeeeee
}vrnjcWYZRgebFHFSOM!c^_####]#X###<VMJDOG##=
|wsniaSOWTec_BCAPML!ZQRW##SXJVQDH=F;><D=
|wrniaVOYTca\>><LJJ!G#@JWIOI#GDG?#B#<
}uspjaWNVRa_Z;;#JHH!##;EUIMDTEBE<#A#:
zzvpg^UMTO_\W###GFE!##:CQFKGXHDE##B
}wof\UMDJDURL###<;;!##<ETIMFUD=;
~sh]SNF<@#LIC!##<FUJNCP>
~rh\RME#?#KHB!##<FUJNCO=
~rh\RME#>#KHA!##<FUJNCN=
65 63 -25.7 5 4.3 105 0 0 0.45 4 0 0 0
n{~~~}}}}||{{zzyxwwvvwzyvptvrqqnmkhe
C[J/MyP^RgTMUxW4X>Y?Z5[%[h\N]+]e^>_B`=b>b^d&eKey

eeeeeeeeeeeeeeeeeeeeeeee
|wrmhcWJGDO@OALE#eaXATVU!]YZ\X###^##########OHFA?
|wrnh_PBC@N>R?OCBb^U>QSS!RIIIOYH#RURJPLC>###EB@<>
}wrnh_TCA?L<V<Q@>^ZO#KNO!A###=IXSBHDH@=#####@=##?
}utpi`UDC@L<T;O?=]YN#JMN!####=IXSBGAHB>#####?;##=
y{vne]TCA>J#P#L<#YUJ#FJK!####;HVPAMFJA<#####;
}vmcYSJ###@#E#@##NJ?#;?@!####=JYSBIBC
~qg[QKB#####<####EA!####>KZSCC><
~qfZQKA#####:####E@!####=JZSCC>;
~qfZPJ@##########C!#####JZSBB
71 69 -27 5 4.8 105 0 0 0.44 5 0 0 0
x~~~~~~~}}}|{zyyyxx{||xsxxrvrspomjge
C[J/MzP_RhTNUwW3X=Y<Z3[g]+]c^;_@_l`:b;b{dRe)

eeeeeeeeeeeeeeeeeeeeeeee
|wsoh^QFEBOPKBAaE^TSTT!a\\\Z[###RZ###OC###D=DC@
|wrng\QBA?LTPA@_A\RPRR!RDDA@BJWIMJ#HFD@###@;:>;
}uqoh_TCB?LSO?=\>XMLOO!A#####;N#C;K<?=####?##:
{xvqh^UDB?KSN><[<WLJNN!######<L#B<O>@>####>
|ysjaYP?=#FLH##T#PECGH!######<L#C=P=<
}uk`WQH###=C>##K#F:#=>!######=N#B:L
~peYOI?########B#=!######=N#C#F
~odXNH>########@#<!######<N#B#F
~odXMG!#######N#B#F
77 75 -27 5 5.5 105 0 0 0.34 6 0 0 0
x~~~~}}}||{zzyxxxy{{xuwwrtpronljhhhf
C[J/MyP^RgTNUyW6X@Y?Z5[%[h\N]+]f`la9b#

eeeeeeeeeeeeeeeeeeeeeeee
|wtog^RE@?J>R>MJCDD!^YZZZYZ\X##\OZTRQIC###?
|wsnf[ND=>J>Q?KJCBC!PDD@?>@BJXREIFICB=####?
|wtog]RD==I=Q>KICBC!A:######<OJ<@=B<>#####?
y{voe\RF??K>Q?JJCAC!########;LF=C@C;>#####>
|yrh^VNA##E#K#CC<:=!########;NH=A=?
}uk`WQJ=##@#D#;<!########<PI=>
~qi]SQJ<##?#C##;!########>PJ
~qi]SQJ###=#B!#########PJ
~qi]SPI!#########PK
83 81 -28.8 5 6.4 105 0 0 0.25 7 0 0 0
{~~~~}}||{zzyyy{}{yvzxuuponlkigfffd`
C[J/MzP_RhTNUwW3Z3[g]+]c^m

eeeeeeeeeeeeeeeeeeeeeeee
|xtkaWL?FLFD<!URSQPLIHLQ##XTITPKC#:<>
|xskaWMAFMFE<!NB@######=M#@=P?A>##;<=
{ztlbYPDINFG>!C#########AS:#I;>;##<<@;
{zrh^VNBFKBC;!##########@R#:H:######<
}wlbXRJ=@E<<!##########@T:#D
~rh\RMF#:>!##########BU##@
~ri\QNG#:>!##########AT##<
~ri[PME!###########S
~ri[OK!###########S
89 87 -27.5 5 7.4 105 0 0 0.15 7 0 0 0
t}~~~}}|{zyz{|}|zy|zwwrpmkjhfeddda\W
C[J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
}uiVHFCE?!QMNOOOONNMN[Wea[^UQF:#;<
}tjZOLHJB!E?>########AQOGDF?####>=
}wk\QNJLE!############GA#<######@?
~sfXMJFG@!############E@########:;
~ocUIFAB:!############F@
~mbSGB=>!############G?
~qfVIE?@!############D=
~qfVI!
~peV!
95 93 -27.7 5 8.7 105 0 0 0.13 7 0 0 0
z~~~}}||{zz{}}zy{zwwspmjhhfdb`^\XTNH
C[J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
~p_PGFCE>!QMNMMKJIJKMOSYMWNRID?=
~ncVLIEG?!F>=##########CU?#C###:;
~qeVKHEF>!#############;M##>###<;
~mbTIFAB!#############:K
~laRFB=>!#############<L
~laQD@#:!#############<K
~ocSE!##############H
~obR!##############J
~ob!
102 99 -29 5 10.7 105 0 0 0.1 7 0 0 0
z~~}}|{zz{||xyzxuuqpniigedddc`]YTNH@
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
~h\PFD!MIJJIGFDDDEGIMS\XLFDA<
~jaTIF!E==###A=#####;;MF<##=
~laSGD!######;?=####:#JF=##<
~kaRGC!######>@=####:#KE<##<
~laQE@!##:###CEB####:#JD=##=
~l`PB!##@>##JKI######E>>
~m`O!######KNL
~m`O!######KMK
~m`!
)",
// 7
R"(31 28 -28.3 5 5.2 223 0 0 0 0 0.98 20 0
yz{|}}}~~~}}}}}}}|}}||||{{zyxvutqmhb
C[EPI{MkOlPKPxRYT7UfV-V~X,Y0Z%Zp[Y\=\x]U^-^__2_``/`W`}aFajb0bRbq
m`jxwyz{{z{{
eeeeeeeeeeeeeeeeeeeeeeee
urqyqthph_]_\a^_hcke_bgd]cb^dggc!M#f########Oeikkonomje#G
urqxpsgpmecdag`akfnhaejf_ed`fiie!M#f########Rgkkkpnomkf#G
vqrvnskooebhbgadmhpidelg`hgailki!O#b########Rinmmqnolgb#D
uovtkrlrhb]l_fdgopqgfiidciedjmhi!U#[########Rjomnpnnjf\#>
rgwvdqbqecXnZ`ikmpscfmnfkgdckoek!d][TVXZWVVTLhommnmkgbU
oRwyNr[pfjOmQ_klgks_anpilhd`hmhk!YOQRPKJLOTSMgmkjkif`ZL
mIvzNw_memKjZ^ijkknbZgkdgh]Zfied!UOQOHIGFLLHGeiffec^UP>
kGuzPzbo_kHf]Zhfhiha]bgadeXTaa`_!RLQOIIEDIGDA`db`]ZTGA
iFsxR{bq`kGd]Yeeedc``_f]a]ZO\a\]!PJPMHHABGFD>]a[[VRB
39 36 -28.3 5 1.3 223 0 0 0 0 0.985 20 0
yz|}}~~~}}}}~}}}}}}}}}|||{zyxvsojd^Z
C[EYJ$MoPPP|R]T=UkV1W'X1Y5Z)Zt[]\A\|]Y^2^c_7_d`3`\a%aJanb4bVbuc9
jxvyz||z||
eeeeeeeeeeeeeeeeeeeeeeee
uqrzvlqia]_]b]^gbje^agc\ca^dgfc^!W###f#########\ijjnmmid[
vqrwtkpphegbgaclgoicfkgagfbikkhb!W###d#########`nllpnnjbY
votusorme_kagbfnmpifgjfaigcjmkjb!Y###^#########conmqnnhaU
skwurgqea]n\chjnqsefkkchhcdknfid!bN^V^d]SVYWSP#eomnomke_O
p[wxpZpegSnT_klins_cnqilfe`inhld![USRUXVQQQTWWOdnmkljg`XG
nLvzv]nelLkX_jkjjpa[jmfii`\fjffe!TGQOPPKIHGMNLIakhggd`VO;
lHuzz`n`lJg]Zhgjjia[bhaefYTcdb`_!PGOMQPLIFDJHEC]ecb`]VIA
iHsy{bq_jHe]Yefefe```f_baZR]a\]]!MFMKQPLIECGFD?Xa]\WSH
hFrx{`q`kGd\Ycbd_b_a_g_c[ZH\a\\[!QFKKOPLGD@?###V`YZTO
44 42 -26.2 5 4.6 223 0 0 0.11 2 1 0 0
vxz{}~~~~~}||||{{{{zyxvutrpnligeca^[
>TC[EEJdMAMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>
rvyz{{||
eeeeeeeeeeeeeeeeeeeeeeee
pwmxnoosrc`\gjmgicidi[\ckdadkeZ\!###VN##Y`######RkqmljhaZ
ovlvmqmrvgc_jmolkemfl^_bkcaeje\\!###ZR##W^######QjpnmkhaY
dtmpqtltvmg_jnpqjjocm\^dme`hkb`a!B##ZT##U`U#####Hjoookh`W
dobmnvstvpfcjmppfjohjW_dkiedhecb!]KN``aP]b[VXZVPJmpopjg_T
^iRngxttwpdemipmiipjd^^bhiefedc^![##SUNVTTPPQSVPKlnlmheZM
>dSniztqupbemanojdqicc`hghebfcdY!L##DQITNJLJKLOFCllkjd_SB
#dTojzvuonbglfmpb^nnbd`fcbcdgcaX!O##DQIROKHFGGHB=iiig^WH
AbRrarxztrgjjdnld_ghfcZ_Y]_dcdUW!O##DUDLNMLECDA@#dbb_SH
#Z#r]nxztsgkjankd`gefbU]S\[c^dTV!M###U##MLK######c_a[O
48 47 -26.6 5 4.6 223 0 0 0.04 2 1.01 20 0
tvxz{}~|}}}}}~~~}}||{{zyxwusplgca_\Y
<\C[J7N,PkRnSeTWV%W<XEYEZ;[,[q\U]6]n^F^w_J_w`G`pa:a`b'bIbic0cNck
uxwx{{w
eeeeeeeeeeeeeeeeeeeeeeee
hvxstpfdickqmjfgcdliYg]ejknic_hf!####gO]]]########hrmmje\
hwxsupeklclqliehfdjhZfdcggkh`]fe!####hX_^\########fplkidZ
hvwqvj]rn`mqlnlilfjgcdjih`gj][dd!I###cccb__LVRXP##hpmkibW
iwymsmVrpelpmmnficffcdggjgghW`ab!^ZPYVeba[[LVUZWOOgmmjf^Q
`xykrnKtqejmmjmfibid`cfdhfggY^`a!YOEVJUTQNNTPNRPMHfikfaYJ
Gxyrtk#tqbhjkhlgg^ga_ZdadcfbXZ\`!SKBTIPNNMKQMFKHC>cghaZQ@
Dwzusn#rpbcffgide]`]_[b]^`b^UXZ]!QJ@TIPNNLJNIADA=#_caZPD
Ew{sjo#rocb_ajgba^^\]W_UZ^`YKRVX!PJ@RHPNKGFLG@A?<#\^[SE
Lw|sjn#rnaa[akb^^\][Q#YSZ\`W#PQQ!N##S#QO###L######\ZYO
54 52 -26.1 5 6.9 223 0 0 0.05 2 1 29 0
rvyz{|~}}}}}}}|||{zyxwvtrpnmkigda]YT
95C[G6I-J/MwNgP_RiTOUxW5X=Y=Z4[$[i\N],]e^?^r_E_r`?`ia2aZa~bCbcc)
vwuzyp
eeeeeeeeeeeeeeeeeeeeeeee
gyqgpxnpjdffmejcjkjogeigj_S^emkh!########c#########^omgc^
ewnpoxotjpdcjjjehfelfmmkk_W^jplj!########_#########_qmfd_
cweoqxgtlo^\jldkf`bjjqknkc_Zjnmf!MZ`T##McaX^^[Z_UUTdomfcZ
fwXesy^snncankblil`imofpgb_[gkif!#U_[U^I\[Z[\VWYWWPclke_T
avU]uzWqglkaokhllo`ihidmid_\djhf!#PQUFS@SVTUUPRTRPKaki`ZM
QuI]yyUmnmnelggiik^gea`iib][dgfe!#EGPBL=PPLMPJJLIFB_geZRA
NtK^|uRmqliegde_ff\cba]ebZTP]b_`!#CCN?J?RNIIJDBC@@<Z_^OC
#tF]}sPnqkheabdRfc\ba_]dXVPLV^Z_!##AM#F#RICEC######V[ZG
#t#]}sPnqkheabdRfc\ba_]dXVPLV^Z_!###M###R##########V[Z
61 58 -25.4 5 4.8 223 0 0 0.16 1 0.998 29 0
uxz{{zy{|}}}~~~}}|zyxxvtrpomid_[YWTP
?AC[J0MwPaRgTMUvW3X=Y=Z2Z~[i\M],]f^>^p_B_o`>`ga3aXa|bAbcc'cGced%
ww{{
eeeeeeeeeeeeeeeeeeeeeeee
txwppinojmohieapnineagmegbhdhdcg!dT#####h############kog_
kvyoomslhjmgjd`oommbdhpiefjbccii!]######k^jXifc_`UO#Kjne]
d{vohlsdjihgkf`pkmfYcglkcfga_`ge!^W\P#Vheee^d`^^`[]SPikaY
]{utdjpelmfikbXomkdW]djjacf_`[e_![TUO[Pb]]]\[XYYZVVRJfh\T
Vzvwlgrhmoiki`WnkjdW_cfi^ag^\\`]!XPNHWN[UUVVVRTRROQKCbdWM
MwtzpnudomhlheYjiicS^bbf[]dXXX\X!NDC=RJNKPPUPLPKJHIB#^^OB
Jus|qkp^hjafdaVcea]NV[__WW]RSRVQ!OFF=PHKINPVOIICEBA=#USC
Kxv{oghRbeY^`XHa_\TALTXVSNVGFJLG!UJJ#SKNIPNTLEB######KE
#xv{ogg#adX]_W#^\ZT##TWV##V!X###S###S#T
65 64 -27.2 5 8.3 223 0 0 0.05 2 1.003 34 0
uwy{{~~}}}}|{{zyywutssqpnlkigeb_[WRL
=NC[J1N#PcRkTRU|W6X@YAZ6[([m\Q]0]k^B^u_H_v`C`ka6a^b&bFbgc/cKcjd,
zz
eeeeeeeeeeeeeeeeeeeeeeee
rzvs]lok[mpmWfloSbliWhoiZ\keWdb]!########g\#Z#########=d`
kzsnkjnljjokopiw__ljkcmfhaca[`^`!]XT#####lldfg`\`cY[UQ#e^
ayvrpkomfiphopktcbjjmdldic_aZ\_`!`UYO#_baeecba[[]]Z^YYMd\
Zvyqtpopdjnfmolrbclkmencif^_X[b]!aUUJ#_d]_^_\ZXYYYVXTTG`X
Tvxqvshqfkqfklmp^gijicm_ce[YWZ^[![OL?#V[TRUTVVSRTSNQML?[R
KzxuuomgadnechkjUd_cd[fW_]VNNPTQ!PFH<#ORUMPPPPNMKHIKEF#OF
H|vrpald\_g]]daYJ[RXVO]KORL#?CDB!IGN?#SSXRTROQPQQJORJK#?
G}vqp^lc\_f\]d^X#[#UQI[FIQK!#GO##SSXSTSOQQQRKPSJL
#}vqp^lc\_f\]d^X#[#UQ#[##Q!#####SSXRTS#QQQR#PS
71 69 -24.6 5 9.6 223 0 0 0.09 2 1.001 58 0
sxz{}~~}}}~~}||{ywvtpljijigec`]YUPJC
:[@TC[J/M{PbRiTPUzW5X@YAZ7['[l\P]0]k^C^u_I_w`E`pa9a`b*bMbnc2cTco
{
eeeeeeeeeeeeeeeeeeeeeeee
fs}sekffikk`pfW[fbk^a]e^V\VSRKTW!#########V^##UUI######;Y
^d}rplinoghjmg^Zkej\`ab_S[SVRMUU!TLH#####Se_#^_X^]_XYYLFW
WO|trijoqjehij_[kfm_^``_RXTRPJKO!VNRF#WZY#_Y]ZZTXYYUSSMIS
OQ|urgjmqlcfpl\Zhck]ZY][OVPOJGCL!ZNL?#RQW#ZVYWRPSTSQONFFN
KK|upgmlnibfoi[[deiZXZ\YLQOMJC;F!WJH;#MLV#SOVROINONIHF>CG
HB{zlamklh``mj[YaceUWSWVILKFF>#:!NGE##CGT#KHVOH?CEEA=<;@=
I#x}e]ecgVQWaaNKRUU#J#IE!K######M#GHUE
J#x|eZdbeRNR]`I#MPP!J######N###U
##x|eZdbe###]`!###########U
77 75 -22.3 4.92 0 223 0 0 0.07 2 0 0 0
pux{}~}{{{{|{yyyywutsqoljhfda^ZVQKE=
<uC[FWJ-MxP]RhTMUwW4X>Y>Z5[%[g\P]0]j^C^x_I_y`I`qacb.

eeeeeeeeeeeeeeeeeeeeeeee
g|lnismro`pi_him]`_XS\SSUO!Y###########N]RTYW_YS##D
`}]ojqrkk^pk[efdV]^WMXQNNM!TMONUYK#\]h_\^YWY`VZUYPH
\|Vpmqprk^rm]b_cYZ[WSVQMKJ!RMSNOS<RX_a\]YYTUXRUPPJE
Q}Rqmrjtf]lh]`]^YXXPMQNJED!\MLJMS#OQ^\UYTTORTLOKKD@
K}InjncodXjh_\ZZROTHDHHB!YLHDFI#IJ[XORMLJJNEHB@A;
F~GihkbidTfa[WQRHCN=><<!IEA>D=#EHWUJMCCA?A:<##<
A~Abkn`b\E^YNJHF!JDB####CGWTCC#@
#~#akn__\#ZYK!I########VR
#~#akn__\#ZY!
86 82 -25.9 3.56 0 213 0 0 0.16 2 0 0 0
w{{|}|}~~}}}}}}~|ytttqpmhd`^\YVRNIC=
?pC[J%MuP\R>RfS%TLUwW4WNX>Y>Z8['[r\U]+]n

eeeeeeeeeeeeeeeeeeeeeeee
iwpuuqxplntfebbg[eZK!a[\\\^``W###dcXdY_^d]`QI
aypqyetioksaggfb_dZH!_TV[^^^[Waelfefa]adbcZVK
^ymtxZv[liqPehe^[]UH!_TWZYXYVT]aib^bZZY][XSME
VykuzTtVjjmH_baYUQNC!^MQVUUUNPU\g]W\UVSXTPKEB
UzktzKsRgikB]`\VOFJ:!WLNQOMRNNRYc[UXOSPUOIC>A
NzowyDqIcgh#X^TSI#A!OIHIJJPMLMR`VQSBMIMF?<;@
I{oyu#j#`cb?MVHM!QHGKJFKKJHJYQKH?IEA@@
#{nzp#\#Z`U!###########O
#{nzp#\##`!
95 91 -25.8 3.65 0 223 0 0 0.06 2 0 0 0
vyz||}}|}}}~~|xtutsrnjfdca`^[YVRNIC=
?jC[G9J/K6MzP_R@RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
jxgrduygwkgiX!a[\ZXY]`a_Z###h#eScafc^T
a{^n[rx]uldiX!_XWUVZ_[]\U_ajiad_]Za^WL
ZySlKvzUthdeR!Z^YNSWWWYRQW\faZ]ZZS[XNI
TzKjMuzJrecaN!RXTJMQSRRONRWb]VWTUMVQGH
LzNoKwz=pab_K!MFKIGJLKRNNNQ_ZRSIOGPJBH
D{Kp>xv#i]\XD!SKHIHEEFGHJHHXRFFCGBEA>D
#{#s#ys#]PRL!RP#PP########NI
#{#s#ys#\#R!QQ#PP
#{#s#ys#\!
102 99 -26.1 2.49 0 213 0 0 0.09 2 0 0 0
ux{{}|}||}~}ytttttqmjhfd`]YWUSPMJFA<
?iC[G<J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
k{gstwo!e```]ZX\`ab_Za#lmegfa`eX
d|[ouvnE!cVZ][UX[_Y]\W_bkgae`]X\Q
]{[mvxlD![IW_XNRWWWXTQW\f`Z\YYRVJ
\|\nvxkB!SGPVSKNRSOUSQTXc^WYTUPQD
[|Xpwug<!VKGHJIHHIKPOMMO]XPRILIJ>
W|Oqwq^!ZRQQPNMLKKJLKJHUOHIFIFD
R}#pvlT!aWUUTRSPNNMOLKLPLIKJLI
#}#puk!aZ
#}#puk!
)",
// 8
R"(31 28 -27.1 5 3.7 331 0 0 0 0 0.985 29 0
~~}}|||||{{{{zyxwwwwvvvuuttsrqpnmkhf
C[J#MnPRQ<R6R\TAUlV6V\W'X1Y1Z'Zr[\\A\}]Y^1^c_5_a`2`[a&aLanb7bXby
wdanqx{oy|z|
eeeeeeeeeeeeeeeeeeeeeeee
durumlqn^W_ddlossrmeZb`]imniXbhl!Y#U#########qpsgYgbXYKH@
bssunmrn^X`ddlossrmeZb`]inniXbhl!W#V#########qpsgYhcYWIF=
dotwpnskYVZ``iorsrme[b`\inni[bhl!X#V#########qpqeXfaWQC@
^ouwootjZXV`_hossqld[ba_hmmi^dhl!M#X#########ppodVc\PI?=
\quy`etj]MJ_\gostoja[a`_gllg#S`d!LTWXHTJGHJ?OqonbT_RHFDCA
[quyKPuj]##_\gostnj`\a__gllgZegh!AEEH#D@>DE==oonaT^QHGECB
[quyKPuj]##_\gostnj`\a__gllgZegh!BFDH#D@>DE>=oonaT^QHGECB
[quyKPuj]##_\gostnj`\a__gllgZegh!BGDH#D@>CE==oonaT^QHGECB
[quyKPuj]##_\gostnj`\a__gllgZegh!BGDH#D@#DE##oonaT^QHGECB
36 34 -27.6 5 4 331 0 0 0 0 0.992 20 0
~~~~~}}}}||{{zyxxwwwwvvuuttsrqonljgd
C[J*MtPZRcS8TIUsW.X8Y7Z.Zy[c\G]&]`^8^i_;_i`8``a+aPatb:b[b{c=c[cw
qljzy|z}{|
eeeeeeeeeeeeeeeeeeeeeeee
kxtkc\d_ZjruvtogXcgdW^cdZfmomhe^!^N############bj`deYUHC?
huwnf_b]XiquwtogXchdX_bdZfmomgd^!\K############bjaefZVIC?
guxof]c[XhquvtofWchdU``cZfmnmgd^!VO############di`eeYTF@=
huxogYc[Yhquvtne_bfb\c^c[elnlfd^!OQL^XWLLLMQ##Eci_bbTN?>
ivxogLdZYgpuvtme__d_ZcZ`Sfkkjdb_!JI#U[SIHJSZL?>`f^^\LC<<
ivxngCdZZgpuvtme__d^ZcY`Nfkkjdb_!E@PHMEB;;FK?##`f^][KB<;
ivxngCdZZgpuvtme__d^ZcY`Nfkkjdb_!EAPHNEB<;GKA##`f^][KB<;
ivxngCdZZgpuvtme__d^ZcY`Nfkkjdb_!E@PHMEC<;GLA##`f^][KB<;
ivxngCdZZgpuvtme__d^ZcY`Nfkkjdb_!E@PHMEC##GLA##`f^][KB
43 40 -26.8 5 4.4 356 0 0 0 0 0.996 20 0
~~}}|||||||zzyxwwwvvvvuutssrqonljheb
C[J.MwP]RfTMUuW1X;Y;Z1Z}[f\J]+]c^<^m_@_m`;`da-aTawb>b^c#cAc[cwd6
KZ\pw|yt
eeeeeeeeeeeeeeeeeeeeeeee
rzomhcgdjrtvtl]glkebgeY_fieaXR!`#YM#X##########^jjdaTML
rxqpjaebhouwum_hnlfdif[`gieaXS!`#[M#Z##########^jke_SLI
nzpoh_fahotvtl]gmkd_geY_fieaYTG!V#XN#X##########]iib]OHB
pzoog^fajntvtk^dkia\ebY_ehe`TVD=!L;QZ]ZROSLIJJA:#Zee[VGC=
qzpog^f`kmtvtk``iga\caY]fge\VXLM!G>INTKFCC=AKJE<DXa`PMEC@
qzpog^f`kmtvtk``iga\caY]fge[VYLN!C;FKPHDB=;AKJ?##Xa`OMFD@
qzpog^f`kmtvtk``iga\caY]fge[VYLN!C;FKPHDB=;AKJ?##Xa`OMFD@
qzpog^f`kmtvtk``iga\caY]fge[VYLN!C#FKPHDB=#AKJ?##Xa`OMFD@
qzpog^f`kmtvtk``iga\caY]fge[VYLN!C#FKPHDB###KJ###Xa`OMFD
48 46 -27.2 5 4.8 331 0 0 0 0 1.001 24 0
~}}}}}||{{zzzyxwvvvuuuttsrqponljhfc_
C[I%J0M{PaRhTOUyW4X?Y>Z5[$[j\M].]f^?^p_B_q`?`ja5a\b$bGbcc'c@cLc^
mjnwvwq
eeeeeeeeeeeeeeeeeeeeeeee
unrso^hlkpvxulQglicQWMV]\cc]ZBXW!c################[id_WOJ
umrtqbgkiouxulWglicPYQU[[cc[Y#XX!b################\ic]VLF
thturcimjouxuk]fkhbO[WYUYb`[X#WW![###PJ\RQSVLPNB#@[e^XPGA
u[uvsainkotxtidaif`VUSWVV^_ZTFSS!RTGTW#PSONMINNH?@R_VSHA;
vRuvsainloswshgZgd`YOATOO\]YROJN!HLALI#IOJCBEKJB;CKZQKB<;
vQuvsainloswshgYfd`YO?SNN\]ZRP#M!BG;IC#HOJAACJI=##JZQKB<;
vQuvsainloswshgYfd`YO?SNN\]ZRP#M!BG;JC#HOJAACJI>##JZQKB<;
vQuvsainloswshgYfd`YO?SNN\]ZRP#M!BG#JC#HOJAACJI>##JZQKB
vQuvsainloswshgYfd`YO#SNN\]ZRP#M!#G#J##HOJ###JI###JZQK
55 52 -24.9 5 5.3 331 0 0 0 0 0.997 41 0
{}~}}}}}||{zzyxwvvuuuttsrrqpnmkifd`\
0mC[J-MyOCP^RgTOUvW2X=Y<Z3[#[i\O]-]e^p_C_p`>`ha4aZa~bEbgcJchcxd*
xw}}|
eeeeeeeeeeeeeeeeeeeeeeee
kvuwjlpa`ltsstkWdbYZRYegclk^b`BY!#####cX#Z#######J#R`dZPH
hwtwimqa`lusstjVdbZYTWeddlk]b`AZ!#####]R#V#######I#Paf\QJ
^xuwZmq`aktrrsiOcaZXURdcckj]`^#X!LPWO#XUXVFVNHONGJ;K`dZNH
QxvwFor_cgsrqqhOa^XVQSc`bih[^\OU!DDO[KVNPRSOKFJPGG?O]aVJD
<yvx#pr`c`rsopfL_]WSPMaZ]fgTYRZQ!@<GQCMILKNIEDIMCD=UY]OHA
#yvx#prac_rsopfL_]WRPMaY]efSYL[Q!=:FQ?IHIIMEB#CI>C#VX]OHA
#yvx#prac_rsopfL_]WRPMaY]efSYL[Q!=#FQ?IHIHMEB#CI>C#VX]OHA
#yvx#prac_rsopfL_]WRPMaY]efSYL[Q!##FQ@IHIIMEB#CI#C#VX]OHA
#yvx#prac_rsopfL_]WRPMaY]efSYL[Q!##FQ#IHIIME###I###VX]OH
60 58 -22.9 5 6 331 0 0 0 0 1.001 34 0
{~~~~}}}||{zzyxwwwvvvuutsrqpnmkhfc_[
C[J1M|PaRjTPUyW5X?Y?Z6[$[k\O]/]h^@^r_E_r`B`ja5a[b#b@bhc,cKcid*dG
qz}r
eeeeeeeeeeeeeeeeeeeeeeee
rwzxhddhjlgMMalkidUTR__b^H[X]SUI!gb_Q###d############FVND
rvzxiddhjlgLMalljdYTU``b^I\Y^TVJ!`[[`###dXeU[UPGD@###EWOE
qv{xidcgikgKLaklkdZUX_`b]G[X]SUI!XNNN`SX^#XXSLJIHDE?:>VND
qv{xhd]cfieIJ^jhhaRTV]\_YEWTZOQD!JEHMUHRTVRTQIGEE@DD<?RI@
qv{xheW^dhdGI[ife`NSL]Z]TJQSUPQ=!;:?<F#HCRJTLF?<?#>:#ANFB
qv{xheV^dhcGI[ife`NSK][]SJQSTPQ=!####E#HAQISKD:#<#<##ANGB
qv{xheV^dhcGI[ife`NSK][]SJQSTPQ=!####E#H@QITKD:#;#<##ANGB
qv{xheV^dhcGI[ife`NSK][]SJQSTPQ!####E#H@QISLD#######ANGB
qv{xheV^dhcGI[ife`NSK][]SJQSTPQ!######H#QITK#########NG
67 64 -24 5 6.9 331 0 0 0 0 0.998 41 0
y}~~~~}}||{zzyxvvuuuttsrqponljheb^ZU
0x<sC[J.MzP_RhTNUwW4X>Y=Z4[#[i\L]-]g^?^q_D_q`@`ia3aYa}bDbfc*cIcg
wt
eeeeeeeeeeeeeeeeeeeeeeee
getx|pfcU]]iiYj_n`XUWKTZJL\XWRH?!########`V#_##########MJ
_\tw|pecV\\jhXiZm_WTVHRZKL\XVQG?!#####TH#Y_^[XUTKILGA##MI
WStw|pfcX\[if[hVl^TRTGOYIJZVUPF>!>NQB#QRWXVYTQJIHEDCBC#LG
PNtw|phbX[Yid^fUj\PNMGLVDGVSPLB<!#DJ=#MLQPPSONEFFEJKNE#IB
ACtx|ph_VZXhb^cXgZOIKCGRJKQMJEC>!##>##>KPNMILOD@BGPRUH#E?
#Ctx|ph_VZXhb^cXgZOIKDGQKKQMJEC>!#####<KPNMHLPD:BGPSVH#E?
#Ctx|ph_VZXhb^cXgZOIKDGQKKQMJEC>!#####<KPNMHLPD#BGPSVH#E?
#Ctx|ph_VZXhb^cXgZOIKDGQKKQMJEC!######KPNMHLPD#BGPSVH#E
##tx|ph_VZXhb^cXgZOIK##QKLQMJ!######KPNM#LP####PSV
72 70 -23.3 5 8 331 0 0 0 0 0 0 0
w}~~~}}}||{zyyxwvvuuttsrqpnmkifc_[VP
C[J/MzP`RiTOUxW4X>Y>Z4[$[j\O]/]g^@^r_E_r`A`ja6a[b#bEc,d2

eeeeeeeeeeeeeeeeeeeeeeee
x{utZQ\fhbZgg_\KSWN@DKMOLBF!]YZ\]^R###_############I
y{usXI\dh`Zgg_\ISVN?CJLNI@F>!VNQUVRT[N[\]YSUTKRPFD=?I
y{usXKZbh`Xff_[HQUM>CIKMG:D=!LHJIPKLO[VRTNLMKCFDABACH
y{tsVKW`h_Xdd]YFNRJ<@FGHC#?!CAEGFFCGWNLRHIIB@AB@AABE
y{tsTMU`g^Zbc[VGLPJ>?EDDA#=!##<:##;BTIBQDFD<######AD
y{tsTNT`g^Zbc[VGLPJ??EDDB#=!######;BTI@PCDA#######@D
y{tsTNT`g^Zbc[VGLPJ>?EDDB#=!######;BTHAPCDA#######@D
y{tsTNT`g^Zbc[VGLPJ##EDDB!#######BTHAPCDA########D
y{tsTNT`g^Zbc[V#LP!########T##P
79 76 -22.3 5 9.6 331 0 0 0 0 0 0 0
y~~~}}}|{{zywvusqpoonmlkjigec`]YUPJC
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^G_x

eeeeeeeeeeeeeeeeeeeeeeee
|zaSf\ZcPY`SSPQD@C!]Z[[[ZWYV##__Y]NFDID:#FE
|zaOdZW`TX]PRKNB@@!VMORSNU[TW\VXSOHBHC@?=@A
|zaLaXSZUSUOPDH;<!OCFHJIFPIPUOOJF=;@>><:?=
|ydV\PMPQKGMLD?!F#=@C@=ABNSHEGA##<==<#:
}xh]TL?EH@?CB<!:##AF#=GBPOFFKE;##:
}xh]TM#BC#?@?!###BH##IAPOFEKF
}xh]TM#BC!###BG##I#POFEKF
}xh]TM!#######I#PO##K
}xh]!
84 82 -19.9 4.61 0 331 0 0 0 0 0 0 0
x~~}}||{zyxvtsrqpponnmljigec`]ZUPKD<
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+

eeeeeeeeeeeeeeeeeeeeeeee
~qgVf`TSWXUIOKH!ZVWXYXVZZ[b#S]HUCHOIDD#D
~qfSb[MMNQOIKE@!RMOMRQGSSWSEWUSMD?D@@?<?
~pcSZQAGMGAHF>:!L#@CEGAA?CETNJI@==>===::
~qbRNI:@F=#AC!F#<AB?@>?AFTKCH@>>??==:
~rbTNK?####>@!##>C##CCEFGTLBHB#=#?
~rbTNK@#####@!###D##CCEFGULBHB###?
~rbTNK!###D##CCEFGUL#H
~rbTNK!###########UL
~rb!
93 89 -20.5 3.44 0 331 0 0 0 0 0 0 0
x~~}}|{zyxvutsrqponmmlkihfdb_\XTOJD<
C[J/MzP_RhTNUwW3X=Y<Z3

eeeeeeeeeeeeeeeeeeeeeeee
~mfTc\PNOOI!NMOPQOMRUWY^aTb\?RFGHFED
~ldR_VGFHHA!QDDKNIKGDNORP[XOHG>@A@@=
~laQUK;AF>!M##<C@@<#??AFTMFB>==>>;
~naRKF##;!F###><<####;EQD>@=>==<:
~naSKG!###BA#<#A?CAEPE??==<<
~naSKG!###DB###CADBEPE
~naSKG!###D######D#EPE
~naS!#############P
~na!
102 98 -20.6 3.44 0 331 0 0 0 0 0 0 0
{~~}|{ywvutsrqppoonnmlkihfdb_\XTPJD<
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
~meSbZ!MHIKLOPPNLIUV[YN]ZROJCHC
~lcQ[R!RIE@<@JGFD=FDIIVQPJA@=@@
~m`QNF!P#####?>?;#<:=?SIE@====>
~naSKG!K####:C##<>#>C=OE>?=<><=
~naSKG!#####=F##?B#AG#NE?#>
~naSKG!######F###B#AG#OE
~naSKG!######F######G#OE
~naS!###############N
~na!
)",
// 9
R"(35 30 -25.9 3.43 0 14 0 0 0.15 6 0 0 0
z|}}~~}|||{{|}~}}||{zyxvtqokhd_ZSLF?
C`FAGjJ7N,RNSYT[VSX5Y`]S^s_N`pcDcodLe'eif\ffg+gAgLgXgyhaizk8

eeeeeeeeeeeeeeeeeeeeeeee
_^T]quw{pjfjd^]]QMMSMHVMHIKULK!?###pcgjaji`ZVPPH####=
nmclsvvzoiele`]]PLMRLHSKEFISII!N###rdfi`kjaZUPNF####;
wsgppqvyohdkb]\[LHJQIDSHEDGRJG!S###o_fh]ih`XSMLC####:
}udgjdmre]`hENTU#>AK##Q#;>?LGB!W###gP`_Vb\VRJC>
~h[V_Z`oY#\fMJPP##<@##L####D?!RK[LZWcZZ[TOLE>
~YUSPONgSEUaD;JI######E!RMSNTRUSOPLCA:
~UISKIDXF@GZ;#A!QIJDKKJJCCL
~T#TNK#R###T!P#F#GF#I#BO
~!V
47 42 -25.6 3.52 0 14 0 0 0.06 2 0 0 0
z|}~|{|{{}~~~~~}||{yxvtroliea^ZVQKE=
C_FAN,SYT[VSX5Y`]S^s`pbncDcndLe'eif\ffg+gAgYhaizk8

eeeeeeeeeeeeeeeeeeeeeeee
lkqwzojfkd]Q]RPMRLHTLFSJI!O###ggerugiakjcZJPPF
tqovzqkgkd\P\QOLRKGTKFSKI!U###ooborgkalicYJOOF
|ukotg`aiMVEVDECL>#Q?AMHC!^###hfYigb`Vc_ZSBDC<
~a_`oY#[fLP@P##;@##L##D?!R##ZYZN[\cZZZTPLC>:
~WNMfRCS`CI#H######D!I#=UTQOSSSRMNKB?
~TKBWD<CX:?!I##KTFHILGJABM
~SN#R###T!L##BTBDGK#I=AO
~UL#R###T!U##IT###K#H##P
~!
59 54 -25.4 3.5 0 14 0 0 0.04 2 0 0 0
z}}{{{}~}~~~~}|{zywutqnkjhfca]ZVQKE=
5b=XC^FAN+SYT[VSWmX5Y`]S^s`pbncDcoe'eif\ffg+gAgYhaizk8

eeeeeeeeeeeeeeeeeeeeeeee
G^nmqwzpghfle\O\PLRNIUMHULK!#######jqdqsgdakjcZTQRH
Nh{tmsvlacbj\YHYHFNE@RECPJF!#######kj]lmdaZfd^VOJJA
BY~bbcoZ#J\fLP@P#<C##M##FA<!#####>Z]\Q^]d\Z\UQMD?<
CE~XPMfR#CT`DI#H#####D!###RB<UTQNSSURNOKC@
DE~TLAVC#<CX:?!###RB#JTDBILGJ@BM
GI~SM#R####T!##:SC#BT><FK#I=AO
NP~VL#R####T!##CXH#HTEBGK#H#AP
NP~VK#R####T!###X###T###K####P
##~!
65 63 -22.8 3.3 0 13 0 0 0.04 7 0 0 0
rvxy{|}~~}}}}|{zxwtrpomljigda^ZVQKE=
C^FcJUMNSZV)XJZ/\<\]]n^T_G_Y`Oakb4bFcAc]d,d9d^e0eG

eeeeeeeeeeeeeeeeeeeeeeee
yruertpguh\]h]XPUSTSQSJPP!IINQL######MdlhnnjfVZSN;
}lmcmff]pVRKaTUMLKJGFLBFH!A@DNZ`X##d`PZ^`_a`ZVSOD
~_VYe_ZYmIG#WSABF###:F:A!###@V\^PDWTROPVRTURLKA
~SNNT^QOhF>#AO#;#####=!;#;DIR\X#NIGEFMLKNKC@
~LJFI^MA]?###D!=#=FDNYV#J@@=;BC>G@
~MH@#]E<C<!=#>MKIZU#<@:@<B>##>
~NHB#]E#B!###NLIYU##B#A#B
~N###]!###OM#YU
~####]!######Y
71 69 -23.3 3.07 0 11 0 0 0 0 0 0 0
ovyzz}~}}||||{{zyxvtrqnmkigdb^ZVQKD=
C\H>M'NgQFSHT#U2V<V\X9Xl\*\H]Z_6_K`+`[ap

eeeeeeeeeeeeeeeeeeeeeeee
zlfmj{pekekhf#Y]T\RN!CCILRX#####_U#Z##cih]AN
}h`]Xv]WeO`[a#PU?R#G!###CPV_WJf[[]MZ^XY\YQKD
~SZBMqMDa#^N]#LN#O#@!####KTTZP[XPRMPPLORPD?;
~@P##dD#`#Y#V#BA#F!:###ANMW#TNGDDDFCEEI
~#D##T##\#N#G!<##;=HGP#MIB=######=
~B###E##Z!###;#DCO#HA?
~B###E##Z!#####DCO#GA
~#######Z!#######P
~#######Z!
77 75 -23.2 2.88 0 10 0 0 0 0 0 0 0
nvyz}~}|||||||{zyxvusqomkigeb^ZVQKD<
@HC[H9M'NhQGRZSHS~U2V<V]X9XmYt\*]Y_6`*ap

eeeeeeeeeeeeeeeeeeeeeeee
qzmdlhizrfjejg_dUWUF!ACFGH<######Sb#X##YagZVL
d}b`XWWuZScM_XQ]KOL>!#####ETV##fdU[QWUXSVVNF>
R~QW#HCmI#a#\JKXFEG!######PP#_ZVLNKKKLJMMB
O~BK###\=#^#U##N!######HK#VSNFB>?<C;=B
I~?:###J##Z#A!######<B#NKHA;
J~C:###E##Y!######:?#MLB>
I~C####E##Y!#########LKB
I~########Y!#########MK
#~########Y!
83 81 -23.2 2.53 0 9 0 0 0.04 8 0 0 0
pwz|~}||}}||||{zyxwusqomkigeb^ZVQKD<
=1@9CZG~M(NeQ+Q^RYSHS}U2V;V\X9XjYsZk[b\)]Y

eeeeeeeeeeeeeeeeeeeeeeee
Ym|ldga`ayj`hXcbU[T^K!:##;<########S^YS`QXc`UP
WY~[]QQOSsTMaE\PKI=WD!#########PdUa_VWQU#QQPH@
PC~HT#C##iF#_#XCBE#Q<!#######;#NW^UPIIGGIEGE:
IE~DE####U##[#M####B!#########EMULFC=##;
@G~#;####E##Y!##########HTC;A
@C~=;####E##Y!#########?KTE<>
AC~B#####E##Y!#########CJVG
##~#########Y!##########JV
##~#########Y!
89 87 -24.8 2.35 0 9 0 0 0 0 0 0 0
r{~}|||}}}}}}}|{zyxwusqomkifc_[WQKD<
;/>.C_IjMsO<P9RmSRTGU'U\V]XJXeY/Z0Ze

eeeeeeeeeeeeeeeeeeeeeeee
\n~kkeccnc[X\`UQPR!#############Zd#ciLa<UVM
Y\~WgVQRk\INH]LF?>!######?I##Hfj^\XV[VTWNKD
MP~G]EBBfY<<?U!######?HFQ#VXUOKGNHGJE=;
>F~FS<=PVM###D!#######=:GCIRME?;D<;
#@~FQ#=Q!###########:EJ:
#@~FQ#<Q!###########<EI:
#@~FQ##Q!############DI
##~#Q##Q!#############I
##~!
95 93 -26.6 2.22 0 1 0 0 0.05 10 0 0 0
x~||||||}}}||||{zyxwvtsqomkhda\WRKD<
4j=T@mC\D~FRISM)MzQ_R2SGSvV[X<

eeeebedeeeeeceeeeeeefeee
akh~k\Y`QZX`PEP!LF##############]]]^Z#KD
^cR~[VW^FIGW:HN!F=##;MD#N]\#XY##OTQOLJA;
RP#~BAKXR#:P#>C!#####<S#NTPMKKXFGCGCA><
?:#~A##KV#?;!#########C=:;CO:######<<
##=~E:;#V#@!#############EO<######=<
#<?~F>=#V#@!#############EP<######=;
#<?~E>=#V#@!#############EP<######=
###~E###V!#############EP
###~!
102 99 -26.7 2.13 0 1 0 0 0.11 14 0 0 0
qx}~~~~~~~}}}}|{zywvusrpnljgd`\WRLE=
3??)AgC^G/H_IYLELwNmOkP=

eeeecfeeeeeecfeeeeeefeee
YZg~hikdo`UN!##:;######UQU###e##g`#GD
SLZ~V[^]m_I<!##:ELMNQ=PRMNLWa\Y]YRJAB
JCU~DCDUh];!###<MLKN#BHEEDIUMIJIGB?:
@<J~<#HCWO#>!####AA;C######;OF@<>=
###~##H##C#>!###############H@
###~##J##E#?!###############H@#####:
###~##J##E#?!###############H@
###~##J!###############H
###~!
)",
// 10
R"(37 31 -24.1 5 9.4 7 0 0 0.07 3 0 0 0
ZZ[\]^__`am{~~~~~}}}|{zywurolhd^YRJC
<yCaS@W-[]^&^B^\e}f-f9g+h+hYjEkMk{nUnv

eeeeddddeeeeeeeeeeeeeeee
YewqnlfiT#UX!_admruyro^l####T
[frsrpjm]W^Z!abehmp{spbp###PV
We|pupccSP][GIBHCDC!^addhormf_l<##JR=##=:
Rd}nuo_eUN][EIAHBDC!UWZ[^fga\[bJ##?H:##=:
If}ntn]eTL[ZFIAG@BB!NBGTNVVNWYUM###>:##<
Hg}osm]cSLZYFIBE?AA!LADUOWSHPZPC###=;##;
Ai}qrl\bQKZXHIAD?A@!JJHXSRQHE\J<###@=##;
#m}ttiZaPIWZKIAF#>B!JOK[WRQIR[M####?@
#s{xxdW]##R]!#Q#]]###WYP
51 45 -24.1 4.96 0 7 0 0 0.15 3 0 0 0
Y[]__`bz~~~~~}}||{zzyxusqmjfb]XTOIC=
C[S>W+[[^$^Zf7g)

eeeee]\\eeeeeccceeeeeeee
gxsqok\Z![O##effkqqyqino###Z
e}oto]]Z!WH##abdellph`lj@##ULI@F
d}nuoe][!U##PXY\\bkf_XcaG##UKIBF
f}ntne[Z!SJ=ICETCO\QXSZ]J##TKHAE
g}psmcZX!PF<F>EV<P\MOG[\;##RKG@D
j}rrlbZX!JF=HCMYGT[LL#\\###RLG?C
o|uuh_U[!EG?LGQ[NYYLV<ZX###ONI<D
uyywaZO]!JM#R#U\R`UIT#YU###JQK
zj|l!#####[##d
65 59 -24.1 4.81 0 7 0 0 0.25 7 0 0 0
Y]_az~~~~}}|{{zyxvutrolieb`]YVROKGB=
C[S>W,[\^%^A^[f8g*

eeefdbG5eeeedeUEeeeeeeeg
ezotpfg]Z!VSTO##[fgjkltvqjcq[:;VUA
d}nuo`e]Z!VNNNLC#[[]^bjle_]fI##TM@
f}ntn]e[Y!XEFFG;NKJMTR[\UWYXM##TJ?
h}psm\cZX!VBA@DJHADDWPUSCM[NA##RJ?
k}rsk\bYX!S;##AKLCMIZUQQDM\K:##QK?
p|vvfW^T[!P=<<COPHPL\[PQHVZO###NNA
wv{u^RVLZ!SFDDIVSLVR[aLNMNVO###EQ
{d{h!V####YT#\XYe#P#Q######Q
|#y!###########f
79 73 -24.2 4.86 0 7 0 0 0.06 5 0 0 0
[_z~~~}|{{zywvtrpmkhfec`^\ZXVTQNKGB<
C[PBS?W-[\^&^B^[

eeeeeaJ(eeeedeX7eeeeeeeg
dS}nuo_c!UPQPPPPC###\^`aghkd\heFB
eK}nun]e!XQQOGGIGJ;QPQVTZe^[U^ZJB
gP}psl\c!XNPF@D?DGQF?FV=D^NRL[GDC
kU}ssk[a!UKG;:<#?CKIENZIC[KPF\CAB
r]{wveV]!WGA>=?>>BONFS\PDYJWIZEDA
ycs{rZOQ!]LGFFGFEISOGZXUHRLRLSK
|f\zb!^N######LUM#_NZMNSPQNN
|f#yV!############a#[
|f#y!############a
84 82 -24.7 5 8 7 0 0 0.09 2 0 0 0
^t{{}~~~}{zzywvutrpomkhdba_^\ZWTPLGA
2g=WC]E|M.O0Q7QgS@ScUlW|YiZ'[([V\C]R

ddeeg^M#eeeeedZ4eeeeeeej
FYkbpcgiujutxhgqa]!############SbfdVfbotsgV
BWkSo]WSvZ{nwXZsS\!#######<ASV\XUV[\W``bb[E
@Nn@p^HFuS{pvS]qQ[!########AKNUNINRQRRRRPG
?>r=q_##rM|nuL]mOZ!##########>SPAKJHUCKQL?
:<wBp[##lD|dpG\hEU!##########=RNDKJJY#KRO;
##{#lS##[#{Ne#X^#J!##########BSLFJFHYCIMH
##~#`#####n#J#KI!###########TK#H##ZH#J
##~#]#####n!###########T#####Z
##~#]#####n!
87 86 -23.6 5 8 7 0 0 0.13 2 0 0 0
]t}~~~}}|{zzxwvuspnmkigeba`^\ZWTPLGB
-^C^M3N:P0S@U&W{XJX}Z#ZRZo[a\-

eeeefaH2eeeedeWAeeeeeeeh
XkkZOu|sds[V\@A!#######EIMQXO][Z_E]fnk[F
TllPSt}s\rZR[?>!J##?KKE=>:=GLVGFOKOS^XU>
TolMWp}rZpYTZ>@!Q###FGA####:RT;?DDMCSKI
Wrk;Yh}nWnUSW;?!P####;#####=KQ>B@?MHKI?
YxkF^X}gRiNRR#>!S###<:<##::BOPCFB#MKHJ<
[}hN`KxXH\AKF!X###C?DAB@BEQNEHGDJMIHD
X~^S_OmL!W###########RK#####JII
P~\S_Ol!Q###########R
#~\#_#l!
91 90 -23.5 4.97 0 7 0 0 0.13 2 0 0 0
`q|}z|~}{yyyywvutsrqomic^\ZYWTROKGB<
9P=|AAC^M%N1O}QGS5SwUmVAWgXCX[YKYy

eeedf]I7eeeeebXDeeeeeeeh
ZWhu[eRi{xg]\c\NP!####:?<#######efgdSgoolS
V>JyRS]V{v^ZTSL<<!########AOMIQ_YYWVYZac\H
MA={U?Z:yuXVUB#@!########?A>?I]N>GCEFNPA
D#>}T?Y:voVPNE!############AZJ#M;@:@F
###~Q@Y?ihHIEC!#############QG#O#<;>
###~KEU#E[#=!############=ND#J=?@@@<
###~#MM#F!#############NG#G###GH
###~!
###~!
96 94 -25 5 8 7 0 0 0.08 2 0 0 0
\m|~}~{z{{{zxwwvutsrpnkhecb`^\YVRNID
&)7V?cC`JnLwO^Q6R[S,SMT,T~ULUoVXVvWX

eeeeebG+eeefefV;eeeeeedl
HXavllhjn|hhb_YT`N!###########\P[^mhinmor
ATNy]ad`m|__JFSPaE!########H#HQPR`b^_bddf]J
@HAzGbdHm|VM?#@P`!<#######FC>B?G^OKLPQPRH:
<?=}K_e#jxP#A##N\!########=;###AVA#DEL#;
###~JXd;bmC#@##FR!#############<MA#B@L
;##~FNb#V[##>###?!##########=<<?KC@@AMCCA
###~#Nb#F!##############MG###OGFE
###~#Nb!###################O
###~##b!
99 98 -26.1 5 8 7 0 0 0.11 2 0 0 0
`v~}{xwxxxwvutsrqnmlihgfdba_][XURNIC
;.@`CaI|KVL}NNOPQtS'SESpT0TlU(UL

eeeef]L+eeeeecY:eeeeeeek
__sq_vrixtgd[^TO!#####;?FMTYNKXTgphjrrpnV
VRse_xefzwQaXaCD!########KQSPOTWed`djjhiP
G=wPbxFbzuHaC_#D!########?GGA@DE\PNRXTWW?
@E{O`uHfymF`#W#C!#########>@<;=DYT#AKEPM
#F}MXoPhua#\#J#?!#########==>??EUP?AHD<F
##~JB`SfjJ#Q!#########BCDCDFQLGHIHGG
##~###RbVG!###############MJHGHHG
##~###RbT!
##~####b!
102 101 -23 5 8 7 0 0 0.15 4 0 0 0
^p|~}||||{{{{{zzyyxwuspmifeca_\YVQLG
5q;z?aC`EmGOK1L|MrNcOEP;PlQ[Sw

eeeef`J,eeeeeeX;eeeeeeeh
\^c}aaikkjfjoeV!>;<>@BEMI##YP^Q]Xhlmt]#T
URR~\[aja`[]oVU!########JNORNQSUf]`bga^J
F#?~MHZfHGPCmES!########EDBAA>?J[MMOROJ
###~G#V\>#M#h<O!########>##:###FS##<
###~C#QT##G#b#H!###############CM
##;~>#HH<#F#Y#?!###############@J;#;;:
###~?#BBC#@#K!###############AM##@?A
###~!################N
###~!
)",
// 11
R"(34 29 -24.3 3.68 0 73 0 0 0.04 2 0 0 0
mmnoopqrrrrrst~~}}|{zyxvtqnjfa\UPKE>
C[LvN#PbY]Z$^8`UcaeOgui.q4r6

eeeeeeeeeeeeeeeeeeeeeeee
wfozxsoZ##C!^T##Sh_XY[UbKPI##?@
uemyzuqY##B!\R##Rf`Y[]WdJNH=#?A=
yhoxzkdbJ<!_Y##Qd_[\XQabN@?@>=;:
r[ato^Z}h]?`LC![U##M[^_]a_opcUXONJQOCD@
wS#ulJP|f]#aLC!WMNV^RUUUZWfeYLUDLEPOED@
{KGvjBCyfX#]H>!REDISLIHJVPVPHDO#HAMD<#<
}ALue>#reP#UB!RHCFMF@DFPPLC??P#A#E
~#Os_##lcI#G!RF#CKC##ECPD###L
~##s^##lb!
44 40 -23.9 3.78 0 74 0 0 0.05 2 0 0 0
lmnpqqrrrr{~}}|{zyxwvuspmiea^[XTOJD<
C[LwN$PbY]^9`VcaeOi.q4r7

eeeeeeeeeeeeeeeeeeeeeeee
venzzr[!Y#XWRIShc_ZkY[YJOK>?A>
whqx{i\!Z#YYYLVfc_[aPR[KQK??@>
s\ctq]|e]`LB!U#VTUGNbY__]b]rnaTXNOHRJ
vUPulS|e]aLC!QCRNO#[]RWW[ZWkfYMUFM@QO
{KHvjCyfX]H>!R@KKD<KPJHHVGQWMGDP#H#ME
}EMtd#pdOTA!OALJD#GJ?;AO=QK@<>N#@#C
~FNs_#lcIG<!PBLKE#FH>#=G#PD<##L
~#Ns^#lb!O############P
~##s^#lb!
50 48 -23.9 3.36 0 72 0 0 0.07 2 0 0 0
kmoqrrrrs{~}|{zyxxwvutrplhda_\XTPJD=
C[LwM{P_Y]Z]^8`VcbeOi.

eeeeeeeeeeeeeeeeeeeeeeee
venyzfq[!VL##WWSLXhd`ZhY[ZJOL#@@=
ydkxz[hY<!XN##XYSJTfea]\PS[VPICB>;
tXXpoY[}e]`!QR#ETRUG]aY\[R^]plaWXTSP
yPHqlYO|f\`!MN?FPJL<UZPRQPTVgaWMSJJE
}ELsgS<ufTY!KJX=NCA#HMCBHFCQRGBBO#@
~#Os`H#mcJJ!JJX=NAC#FF##@=#PE<:#K
~>Oq`E#kbHD!LKX>OAF#ED##?##OA###I
~#Op_##ja!L#X#O##########N
~##p_##ja!
55 53 -24.8 3.17 0 71 0 0 0.07 2 0 0 0
jmprrrsssw~~}|{zyxwvutrpmieb`]YUPKD=
C[LuM~P`Y]Z\^8`UcbeOi.

eeeeeeeeeeeeeeeeeeeeeeee
ubny{_i\!SM###?XSG#Yhf_bRO[KPKBH=
ybkxz[gZ!VR###DZWL#Xd_Z[QNYJNKBH;
vXIsoXZ|g]_!QKPI#UQVOZbZ[XUY^nmc\XRN
zKEujXM{f[^!LGJS#OJLIO[QRPNQVecYVRJG
}>NteQ#seQU!D?LR#QC>;DPDACEBQNHBLMA=
~#OsaG#lcIE!C>LS#RA@#?L;#?:#PC;=EJ:
~#OraD#jaGB!A>LS#RAC#>K<#=##N@##CH
~#Pq`##i_!###S#P##########L
~##q`##i_!
60 58 -24.5 2.92 0 67 0 0 0.05 2 0 0 0
hmqrrssstv~~}{zyxxwvutrqnkifc`\WRLE=
C[LuM~P_Y^Z\^8`Vcbi.

eeeeeeeeeeeeeeeeeeeeeeee
ubnx{ai[!NPQD##LXWQ#Qhe_]UPS\PFB
zahwzXfU!QOTYS##YWVIWc_[Y[MP[LDA
xTTooYW|e\!JJKNTCRNTSKa\ZWVWZjnd`XS
{DJqiXR{f[!HGDFQEPGLJJ[TROPPUcf\\RK
}#OrcOJqdP!C=AEQESDA<<JC?BB?RIPEPM<
~#PpaGElbB!C#@EQESDB##G<#?<#PAJ@JI
~#PnaDBj`?!D#?FQERDF<#D##>##N>G#HF
~#Pn`##j`!####Q#R##########M###G
~##n`##j`!
64 63 -24.6 2.91 0 68 0 0 0.09 2 0 0 0
mrpsvwyz{||~~}|{zyyxwvutqmieb_[VQLE=
C[PcXnZh`ZakbxdJeK

eeeeeeeeeeeeeeeeeeeeeeee
{xqR!OQSTO##X`hounkhc]`cT>#:
~rj>!NLOPTZLIWTY`^\ZUPRVI
}nbiugOKR!LJJONSGZOPTW[\ZYV\adkXG?
}n[lviSJU!MGFMMMYUMLORYZVVTY_agVGB
~qUgicLBM!F=<BDKZVFNIMJNMFFHXJJH=
~pTaT\E;B!;:>@BJZWGNJMFLMDCFN#=<
~pT]PYB#>!=>CABKZWGOJMELMDCDG
~oPZMU!#####LYV#OIN#LM
~o#Z!######Y
70 68 -26.2 2.12 0 56 0 0 0.16 3 0 0 0
`qtvwy{|}}}~~||{{zzyxwutspmjfb^YTMF>
C[M[PbWSZ*\G`,c/

eeeeeeeeeeeeeeeeeeeeeeee
zl{mF##F!OLPRTWR##belN^`\TSKV>D;=
}[vf###B!HGJJNN[SL[WZ[YYSGI=P#>;
}Fv`kIj?!KHIJHELXJSSTTXc`fce_Z[IN
|#x[nWlD!QKGKIEGSTMMOOUa^c`b\\YIP
}KvKgVbC!HA=B<<BSTFBGDMOPJLLFYE@G
~MnGWNR<!<#####BSUB#D#=@O#@@?S
~MdGHIG!=AC#?EESUHDE##?P#<??N:
~LcGEGE!#FH#DKHUSLHF###P####L
~#c!#######U
73 72 -23.6 1.91 0 55 0 0 0.11 2 0 0 0
eqtvx{|}}}|}~}}|{{zyxwvtsqniea]XSLE=
C[PcWTZ*\G`,a?b'b[

eeeeeeeeeeeeeeeeeeeeeeee
|zlD#=C!LJKOPSVP##^`fjha\SRKT?H
}ue###=!EEGHHMKTK#XWY\WWRGIEN#E
}v^jJh#RI!HGGHJHDG[YQRRSXc_ebc]XYD
|zYmVj#TL!KMHGLGCBRRKMLNVa]b`aZ[WC
}xGeT`>IC!EB>#?##>MSCBDLJOOHKJBWG
~sGSLN!#######=NT@#DMADO#?B>QA
~qHGGE!:##;?<>COUDADMAAP#;?>L=
~pG#D!F##EGEIMUYKGDMCFP####H
~p!########VY
77 76 -24.3 2.34 0 58 0 0 0.04 3 0 0 0
jrvxz||}||~~}||{zyxwvutssqnkgd_ZTMF=
C[PbWSZ*\r_6`,`y

eeeeeeeeeeeeeeeeeeeeeeee
|zlD!IFHIMORZI##X^ehf_[RRHQ:
~tb;!D@DGFFJFP\#WUVYUTRFH<M
|y\m#\iF!GILIFJHEEWWQQPQZc_ecd_UX
|zRjEZeH!FGJE@FC?>OPIIJLQZW[YZXNP
}vG];SVA!@#;#####;KN@<GMCGPAEAPB>
~rHH#LE:!########;LN?;FM>>P:<=I
~rHF#IB!######<A>MQC>GM>=P#::G
~rHF#IB!#########LPD#GM##P###G
~r!
82 80 -25.9 1.87 0 53 0 0 0.09 9 0 0 0
kswz|}~~}|~~~}}|{zyxxwutsqnkhd_ZTMF=
C[P_WUZ3\K_5

eeeeeeeeeeeeeeeeeeeeeeee
|yi>D!LIJKJLPTVP##cafgc^XONDOI
~t_#?!D?@DGGDIDL\<VUVXTSQCF>IA
}w\nRW!LIKKNMMPNNXWUXVV]aaeac_Y
|yTlVX!IEHIHFHIGFNPNRNOV\Z^Z]WR
}uE]QS!>;#<####:#ILGBFJIMPAHJCE
~rEIJL!##########ILG>EKIJO=@><>
~qEDDG!########<?ILH>FJHJO<<
~qFB#E!#########BIKH#FJHJO
~q!
88 86 -23.7 1.67 0 53 0 0 0.13 6 0 0 0
hrwz|}}|{{{}~~}|{zyxxwvutsplgc_YTME=
C[P_RhZ3

eeeeeeeeeeeeeeeeeeeeeeee
}xS!HDDEDEGINQU^Rb]`gh^\KeRN
~sP!B<>??BFDEEDQ#VSTUVSOD[GD
}vOg!CACCHHBHIDCIXPMLKTc_[]]W
|zNh!CBFEHH?DG?ABQJJHEQ`\XZZS
}wOY!;=B><:######MAHGFJMKHJD<
~qPF!###=########N?HGGJIJFF;
~jP?!###=#######>OCHGGJIJFD
~lP!###########@OEHFGIHJED
~m!
102 96 -28 1.51 0 51 0 0 0.1 3 0 0 0
luz|}|{{{~~}}|{zyxwvutsqpoomie`[UNF>
C[J/P_STUw

eeeeeeeeeeeeeeeeeeeeeeee
}OuMM!B>>>>?ADIMKSLPa#[YY]YZUI
~^qXE!A###>?@ADFFJHHXUQUXUZWXT
|ylnU!LEHKKLILNMMOQSUWX]c`ebdb
|ykjV!GBCFHD?DDB@CEJKONQXUYWXY
~smYN!;###########;ABDHAFKIKNF
~jmGG!##############>FG:;KIJN
~cmBC!##############BJC?#JFHO
~bmAB!##############DK###IEGO
~bm!
)",
// 12
R"(35 30 -27.5 4.9 0 91 0 0 0.22 3 0 0 0
|}}~~}}|{zyzyxwwyzzxxywvtroliea\WPI@
<KC[MxP^V-YUZI\b^=`qbUbsd@g:hEi(

eebT:777eeecSMMMeeeefggg
fsjol|kdvjbSmY[K!`\`U#giei[bf]V\\MKGAH
dqinl|keviaSlUWG!_[_T#giei\cf\U\XIGC=D
fwjoi|hetg`QjNP@!_\bT#efbfX_bZRYQA?
i{cmHz^dmb]NgJJ;!XOYHNXSW[KRUWGRL
U~Yh>sZ^[TOBZBC![IMLLIERTEEIJ?HB
R~]c=kRVNMJAV<<![FBBIIFMN>?FIAJ<
R~^]#eMVNDD;F![FABGEEDG>AFE#A
R~[U#jPQF###A!\FBBE#EGM##B
S~[S#j!\
46 41 -27.5 5 12.6 93 0 0 0.23 5 0 0 0
|}~}|{zyzzzzzzzz{||yxxutrpnkhea\VPH?
<?C[MxP_YUZI\b^=`rbUbsd@g:hE

eecS:)))eeebS@@@eeeefjkk
drjo|jevjbSlSU!##H`\_VZgmje\cf]\SVE=
etlo|ieuh_PiJP!##Hd`cVYfkhdZadYXNP>
a{enz`eoc]NfHG!###XT\#R[XY^OXUXRFI
X}ZiuZ_`XSE]??!##WJJQNNKESUFILNI>>
O~]ckRUMMJ@T!Z#SGGAGDHAMN<@FHI<
L~]\fNVLDC#G!X#UIF>GBD=DH?AECA
I~[UjPPF#<#?!Y#VLF@GD<AHN@=B?<
G~[SjOKH!Y#VLE#FE##HN##C
#~[Sj!Y#V
57 52 -27.9 5 12.6 93 0 0 0.19 8 0 0 0
|~}|zzzz{|}}}|{{||{xwxutrqnliea\VPH?
3L<;C[MzP_YVZJ\c^>`sbtdA

eedS=(''eeebU@??eeeeejww
^brjozeaqkYj!#####__^XShqysVX^ibYRP
aeyjo|dercRb!#####^^^YMcbgbVV\\[NDI
ZS}Zjv[`cXBX!##WP#SIOVPNOJWTFMJRB
XO~]dnTXPJ;N!##KVBMAHFCAH@R@=CBGA
SP~]\fMUKA#A!##LYDNBHA?#E;H?>D?A
PR~[UjONF!##OXISHGC><;AMI?A:=
PR~[SjOJF!##OYISHGC?<#AMI?A:=
PR~[SjOJF!##OYHRHGD####MI
#R~[Sj!###Y#S
63 61 -26.8 4.83 0 91 0 0 0.13 4 0 0 0
x~yxyyz{|}}}|zyxxyxvuusrpnlifb^YSLD;
3:C[LhMjPaYN\F]y`[axd1

eecS;)''eeecSA??eeeeekyx
argar|_n`YW!########ef#XXhvrf[X\VJ><
a|]]tx_j\RO!##LUUP#[SULZ`]dc\PMOQ?
W~HRonW[NDF!#NFCGUDODKGJJFBZOD=>F
U~;Si^S=E>>!@MBAFU<OEI#AC?:TA#@#A
H~#RbXS!#@;>FT;NF@#####T##@
E~#RbXS!#>;>FT;NE@#####U##?
E~#RbXS!#>#>FS<NE@#####U##?
D~#RbXS!####FT#NE######U
#~##bX!
66 65 -25.8 3.94 0 90 0 0 0.13 4 0 0 0
s~{zyxxxxxxxwvtsrssrooolkigdb^ZVQKC;
3lC[L{P]U{Xy[`]._Q`G

efcT:+%%efdeRC==eeeeejxw
brfuu|bnac!########Lc_Pc^ekknb\WQL?
cz]wfzWf]a!###FOM#P\UZM`cZ^]]OJJBH
[}XuDsM[WW!#CMEBEXIPGZEMLNMOM>=?#H
\~Zq?dFRUR!##HDBDP#LE[;OGNFHM@B<#B
Q~VfHS?L?!##?CBCR#IFY#M<A;PU?;
?~VdIO#C!###CBCR#IFY#L##<PU?
#~VdIO#C!###BBCR#IFY#L###PU
#~VdIO!######R#I#Y#L###PU
#~#d!##########Y
71 69 -26.8 3.94 0 90 0 0 0.13 4 0 0 0
t~yxxyz{|}}}|zywwxxwtttqpnlifb^YTMF=
28C[KrMcP\UyX`\b`?

eebU;))(eeeeSAAAeeeefjxv
fsjmw{ub\!#########Q]R#cajql`]ZXKB
a}^^wfr_D!###ENGKZF[RQC]WV\ZQOCW<
V~?Fq#gR!#>HD<AARDJALCNFN<HBB#I
V~#Dk#V<!##C@;BDP#ICL#IAH#KC##?
H~#?b#J!#####?EL#JBH####=PH
;~#?b#J!#####@EL#JBH####=PH
#~#>b#J!#####@EK#JBH####=PH
#~##b#J!######EK#J#H#####PH
#~##b!
78 75 -29 3.69 0 88 0 0 0.13 4 0 0 0
F}||||}~~~~~}{zxxxyxuturpolifc_ZTNF=
C[P]UzX&[~

ed`Y8*%&eeedPB>>eeeeelwv
zqzl`!ZUVUUUWX##Obehjihnpc\TNJ
~qffX![XVRKDEITJ\RZW[VQV]OGB;
~l#YI!TPIE=#<;GZL?VHTAAD:=#=
~d#R=!SF>;##>:GRMAUHP;B<C:
~b#M!######<#FONBTJG#F;D
~b#M!######=#FNNBTJF#G;D
~b#M!######=#GNNBTJF#G;D
~b#M!########FNM#TJF#G#D
~b!
81 80 -34.4 3.16 0 85 0 0 0.13 4 0 0 0
r~zyzzzz{{{zyywvuuvvtqppmkifb_[UPIB9
.]APC[J/P_UwW3XhY<Z3

eeaV;*%%eeecSB==eeeeekxw
crylszlgT!######NXR###_gXklljrdUWI
bf}_vfhcEG!####PQPLKQD]V[Z\YXV]PDJ
VO~\q#_X@C!Y##PKIDBAHZUHIIMSOMHD;>
O#~Ym<PF!R##GC?##<ARPDADMIFJ?>
##~Xm<;!####>####?POA#BM##I
##~Xm<;!####>####?POA#BM##I
##~Xm!####>####?POA#BM##I
##~Xm!##########PO###M##I
##~#m!
85 84 -34.7 2.74 0 82 0 0 0.13 4 0 0 0
o|{|}}}~~~}}}|{yxxxxxurrqmlifb^YSMF=
C[J/P_UwW3

ee`U<*&'edcdSB>?eeeeekxt
|kqvf![WYYYWTUW^fH#fi]jllfmcQN
~\q__!XUVVVQKKGGO^`UWWWUTOUYB:
~Yk#U!WOJLLFD?==BRUHEFJMIF@L:
~Wh#A!KB#<<#####<IOB>>K@=D
~Xg!##########<HK>##J##C
~Xg!##########<HK>##J##C
~Xg!##########<HK>##J##C
~Xg!###########HL###J
~Xg!
88 87 -33 2.49 0 79 0 0 0.13 4 0 0 0
nz{}}}~~~~}}}|{yxwwwwurqqmkieb]XSLE=
C[J/P_UwW3

eeaNC('$edc`Y@?=eeeeemwx
~gmnU!VSTUVUSPOQWc[]fkgifbafYI
~YjWU!TOQRRQHGGEAT_ZQVQQOJHMN
~Ve#J!SLICGE@>:;#@SMCADDGA=#@
~Tb!F##########:JH<#DC#=
~Ua!###########;JF##EC#=
~Ua!###########;IF##EC#=
~Ua!############IG##EC#=
~Ua!############IG##E
~#a!
94 92 -29 1.81 0 73 0 0 0.18 6 0 0 0
^z}}~}}}}|||zywtqpoooomjggfa_]XUPJD=
(RC[MzRYUw

eecN?)(&eed`VA@>eeeeekwy
a~#V_!########PPTYekZjdfm^ZTVG
d~#?J!#####IDELGMMUc]\TPXKF>?
\~B#F!##:JJD?=A#=;CSSE@R;><
E~M:G!G############CI##Q##D
#~T;G!;############DG##X##D;
#~T#E!#############CF##X##C
#~T#E!#############CF##X##C
#~T!#################X
#~!
96 96 -29 1.74 0 70 0 0 0.14 5 0 0 0
^z}~}}}}}||{zxvtsqpooonkhgfb^\WTNIB;
&BC[J/MzUw

eecO<.''eed_TE@@effgekwx
h~J#U!########QNNSYdk#e^Y^YTQM
e~K#@!#####QIDCJBHMTb]XPFHE><
Y~Q@>!####HE@;#=##:@PSB<;
C~NJ?!B#############=B#####@
<~ROA!##############>C#####A
#~ROA!###############B#####@
#~ROA!###############A
#~RO!
#~!
99 98 -28.7 1.22 0 60 0 0 0 0 0 0 0
=y}~~}}}}}||{ywuqmkihhggeb^]\XSQLGB;
(0C[J/Mz

eebT9,&&eeedPD>>eeefekwv
`~#M!########TWSRU_j#g_WZ^]OD
a~K!######HEDJDGMQ\e\UKGKK;
W~Q@!Q####DC?#=##<AFWLH@
@~OE!?##############L>J###:
#~XM!@#############;O>P###<
#~\O!###############K#T
#~\O!###############L#T
#~\!#################T
#~!
102 101 -27.2 0.83 0 52 0 0 0 0 0 0 0
9x~|}||{{zyxwutrokf_]\[ZZYXURNMKGB@;
C[J/Mz

eecR:*&&eeecRB??ffffejxw
~XY!GDFGIJIHORNP[_el^d]RKD:
~XO!FEGJMNJDHOHDLSU]mZPJ@;
~V!@<>BGIE#<@=#>EDH]I<
~Q!FAB?ADB########CQ;
~W=!K=####;########@O
~d!H###############Q
~e!
~e!
~e!
)",
// 13
R"(33 29 -28 2.72 0 13 0 0 0.07 2 0 0 0
|}}}|||||}}}}~~~}}}}}|{zxurokhc]WPH?
>OCaITP_Q5QcRlSoUjXBXmY0Yd^9_B_Ua&b9c?d]dreOeXfo

eeeeeeeeeeeeeeeeeeeeeeee
exgzsimjjouialURRgTXQVKK!#P`m`#`h]`]UXQHOHE
fyhzsimiinth`kTRQfSWPUKJ!#Qam`#_g\`\UXPGMEC
i|jvqglffhpc[eNLI^KOGLCA!#Sdh[#\dVXUPOG??
h}culde`\dpaYYJE>R>C#B=!#S^bU#SZQQOHE?
_~XsgX\SLZjZQPA##B#;!WHUY?#RSHJGB<
R~QoZIZJ@M`IFH###=!UGLX##IIHA@:
Q~NjJ>Y#<FWB#?!QFB[:CAA?
Q~NfE#X##K?H!Q#?\#?BB@
Q~#f##X!###\
43 39 -26.7 2.14 0 13 0 0 0.07 2 0 0 0
{|{{{{{||||}}}}~~~}}|{ywurpmie`[UNF=
>SC`ISP_Q5RmSoUiXCXmY1YdZ<[]^9_Ta&b9c?d]eOeY

eeeeeeeeeeeeeeeeeeeeeeee
lwfyvmjhnuj__ZlPQgTXVK!###Oakm`_jY[[\YRRSGE
o{iwtpjhoqf[ZUgPMcQTRH!###Rdil^`jZVVWVONODA
q}mtpf`]epdYUO_DAWDHF?!###VhcgYU^TNQRKCB=
e}Ytk]USYm]TMIQ=#G#=;!##YIU]X?USNFGK@
Z~Sp_[JDPcLJB#J##?!@GQ#MWMCMKLE?B
P~NkLZ;#EYB><#A!KVJBDZHCCAA<#;
Q~NgFX##HLG#>!FWK>=[F;B@#;
Q~NfDX##I#H!FWJ##[F#CA
#~#f#X!#W###[
53 49 -25.6 1.5 0 13 0 0 0 0 0 0 0
z{zzz{{{{|||}}~~~}}{zxvuspmjgc^YTMF>
>SC_IRMcP_Q6SpUjXBXmY0Yd[^^9b9c?d]eO

eeeeeeeeeeeeeeeeeeeeeeee
fxhmztgimui_PkfTWV!#######Zf\n`h[_\XYSMNFD
i|nlwpcchqe\Jf`MQO!:######abXj[bUZXTRLFD=:
l}_aum[YaocXIXP<BA!B######SXQcRXMONLE?
Y~RVqaLFSgUN#M@!OC##XQOPOK[OOFFDA
J~NYmM=#H\CB#D!IBX#QGIHFIZEDD<=
K~L[hH##GSE##;!H#VLODJBBAY@??
J~M[fC##I#H!G#VLOAJB@;XBA?<
J~N[fC##I#H!F#VLO#J###X
#~#[f!##V#######X
65 60 -23.7 1.16 0 10 0 0 0 0 0 0 0
wxxyzz{||}}~~~~~}|{yxvusqnkhea\WRLE=
C[P_Q8SsUwX=XoY<[g^;b;

eeeeeeeeeeeeeeeeeeeeeeee
{xqpknqdPa_!TVXXR##bfghlaolh\RSRRRJB
}vme]`nbH[T!XW\_W##`aedh[d^\WLNHHI
~ri#MRhK=H>!QONPZQ#WTUXWL\RPOBA
~mV##H\A#>!LFDEM]#MIOVSGZGBD
~hH##ERB!I<>AJX#JFNYS=X=>;
~fC##H#F!E#=AHY#IFNYS#X#@=
~fC##H#E!E#=AHY#IFNYS#X#@=
~f###G#E!E###HY#IFNYS#X
~f!#####Y####Y##X
71 69 -22.8 0.92 0 6 0 0 0 0 0 0 0
swyzz{|}~~~~~}}||{zxvusqoljgc_[VQKD=
C[P_Q6RhT=UwX=XnY<^;b;

eeeeeeeeeeeeeeeeeeeeeeee
|xpjcabk]\S!QKRUYW###Tknjj##R^XSMHFD
}tgaXUSfOMB!LLOQQQYP#VY^\aVOMRQFB=
~oZYI?H\<>!NIJLIEO]#ULRNW>JGFD
~jCX##=O!JCA@?>ET#NBN@ZC@;
~f#W>#B??!?###>B>N#FDN#[
~f#W?#B#?!####AC?N#EEN#[###:
~f#W?#B#?!####AC?N#EEN#[
~f#W!#######N###N#[
~f!#############[
77 75 -22.1 0.79 0 3 0 0 0 0 0 0 0
puxyz{}~~~~~}}|{{zywvtspnlifb^ZUPJD=
C[MzP_RhT<UwX=Y/

eeeeeeeeeeeeeeeeeeeeeeee
}itjd``e!OKMOUXYT##^glh###P_KPCR<
~ZoTNKJ]!NJLNQQKQ[O#VZXVZ\QK[F#>
~WiS>#?O!LIIGGHBDPJXKPLHDGB>O
~YcR##;A!GB@?;#;;HYQAMF;;###C
~YaQ##<!#######@@MLANA
~YbR##<!#####;#C=OMCNA
~YbQ##<!#######C>PLCNA
~YbQ!#########OM#N
~Yb!
83 81 -21.3 0.69 0 1 0 0 0 0 0 0 0
mvyz{}~~~~}}||{{zyxvutromkhea^YUPJD=
C[J/MzP_RhT?Uw

eeeeeeeeeeeeeeeeeeeeeeee
~iSo^UQ!XUWXZ]abci]#\^Kbe`TFP\:C
~URjRE@!LJKKKMPLGOYOVQDOOUJCCT<
~LScO=;!IGIIFCDA>DP#JCB@;B;#>E<
~LT^N!???######;J]D
~LT^N!#########>BVB
~LT^N!########<BEUE<
~LU^M!#########BDVE
~LU^M!###########V
~##]!
93 89 -20.8 0.6 0 1 0 0 0 0 0 0 0
juy{}~~~}}||{{zzyxwvtsqnljgda]YTOJD=
C[J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
~]UiWLI#@!LILMOOPSWTTV_Q`YKVXZVHHR
~NNbPKLHI!IGHKLKIJNH@JWHPIJHFJ?<#J
~JQZLFGDD!C?BDFD?>=<#=M^D;<######C
~HQYF!############@T
~IRXF!############BQ=
~IQXF!############DN=
~HQXF!############DO
~#QX!#############M
~!
102 98 -20.9 0.41 0 1 0 0 0 0 0 0 0
ow{}~~}}||{{zyxwvvtsqpnligda]ZVQLGA;
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
~WPgMF!FDFHKMNMJNSYOXS#XWXVOPMD
~LO_OK!DACEFHKKGFJG>CJ#PEEBCCAA
~IQYH?!=###;@A>######AWF
~IRXF!###############Q<
~IQXF!###############M
~IQXF!###############K
~HQXE!###############L
~#QW!
~!
)",
// 14
R"(35 30 -24.4 2.26 0 1 2 8.6 0.25 3 0 0 0
~~~~~~}|{{zxwutsrssrqpomlkifc^ZUPID=
;`C^M{T2WbZ+\.]I]q_;`4`HaRe7eufOg)g^h2h]

ceedbbbbdeeeddddeeeeeeee
Ykt|xmbM\]L[PDJF?=@A!NOMM`jde`WPMA
Yku{xncO]^M[ODJE@>AB!NPMNakde`XQN@
_rm|wmaM\_N^RFLG@>AC!UVSFXdcf^VPNC
eyozxnaL[^M]PDLG><AC!ZYTGYdag]VNID
_|nysfW#RVCWNCF?###=!WUSMYccd[RGF@
A}mxl\J#EL<QNA?!^SR\YbfbZMAA<
#~lrbTD##D#FG!ZTS[W_d^WI
#~knaN!YRPUV[bYQ
#~hl[!######Z
47 42 -24.4 1.54 0 1 0 0 0.19 8 0 0 0
~~~~}|{zxwutssttsrrqonnljgd`]YTPKFA<
;bC]M{T1WcZ+Za\.\\]I]q_;`HaRe7eufOg)g^h2h]

deee_XXXdeeec```eeeeeeee
Xku|xn[bQO]^[OCIE?=@A!##?OOLN`kde`Q?M@
\nl|xq_fURa_^REKG?=@A!##BRSSEXcdecUCNC
cvn{yn[bQN]^]QELG><@A!##J[[VGYc`g^O?KD
Y|oxthSZECUYYNBHA##;>!##IYVSBYdbeZM=HA
Q|mxm^IL?<FNRNA?!##\WSSRYbfbZK#C=
F}ltdVGF##AEII!OBWVSS\X_e_WG#=
E~ln`P######BA!OCXRRRVV\cYR
#~kj^!O#WQN#RTW]V
#~^g!
59 54 -24.7 0.97 0 1 0 0 0 0 0 0 0
}~~|{zxvtsstttsrrpponljgdb_[WTPKHD@;
:yC]MzT1WcZ+Zb\.\\]I]q_;`I`daRe7eufO

deee`KIIdeeedYVVeeeeeegg
Ylu{xn\bQO]]ZBOAF@!#####@PPMOakde`R@M:##@
_rn|yo\cRO^^\DPBHB!#####G``[GYccf_R@M;##@
f{oywlW^MJY\[EN@G@!#####K\XSGYdbf\L;G;##=
U|myo`KOA=JPS=N?>!#####PWSSPYcebZK:D
I}lugWHG;#AFK#J!@#JXJXXTS[Y`e`XI;@
G~ko`QA>###?A#A!A#GVHWRSSXV]cZTB
H~kl`K!F#FTGWSPMTUY`WM
#~ekW!###U#U#####SX
#~!
65 63 -25 0.88 0 1 0 0 0 0 0 0 0
|~}{yvutuuuttsrrqpnligda^\YUSPNJGC?;
C[MwT/W`Z)\,]o^s_9`F

eeed_M77eeeed[FFeeeeeejj
nl}vl`ZM][!KGIKF##JSOUGXb`f^XSJO#@
wn{xmb\K][!LNNOK##QZXTGZb_e]XSGN#A
|nyqeUP@TT!GEGJNYRIWUSPXbec[RGBK#;
}lviYHB#HK!B>DFHU#]WTSTY_faYOA<H
~ko_R@##>>!F#CCCM]WSQSWW\d\UJ##?
~kl`K!H##ACO]YUQOTTX`ZOB
~ekW!#####O\VN##ONQYS
~!######Z
~!
71 69 -25.4 0.66 0 1 0 0 0 0 0 0 0
{~|zwuuvvvutssrrpnljgeb_]ZVTROMJFC>:
C[MwR6T.W`Z)\,]o^s`G

eeef_K6<eeedeXDJeeeeeels
pke}wlaZSV!LHIKML###ITUQPZUee^VMWG
yoczwk^WJT!IFIMQQK##SZXURZ\bf[UIVE
|m[xn`OH#K!B=AGFGP##VVTTZZdd`VK?KC
}lGtdSD<#A!@##CGEKXHUVSTZYbc\TE#@>
~kUm_M!D##?D?GVHVSRTVW]^WO
~k#j]E!F#####CQ#USMOSTZ[RF
~b#hR!#######P#######RQ
~!
~!
77 75 -26.9 0.7 0 1 0 0 0 0 0 0 0
{~|ywxyxxwvvutrpnljfdb_][YWVSPNJGC?:
C[MwR7T.WaZ)\,]o`F

eeee^K:8eeeecXHFeeeeeejw
tnd|wk\SJ!HEHIJMQN##PYVUHYRVe]VLP:
|oaxseULF!EBCBINNPY##YYTRX]db[QFJ
}m[vhVC:;!>#;=BFEIRFZWTSUY\e_VJ#<
~kXn]L!@<;::ECDL\WSRSXVYbZRE
~kOj\E!HC>##>A@H\XSQOUTU_WL=
~dKhQ!S#######FYTLIJNLLVN
~!P########RP
~!
~!
83 81 -29.1 0.74 0 1 0 0 0 0 0 0 0
{~{z{|{zzzywusqoljhecba`^\ZXUROLHD?:
B-C]FNMyNVQ[R<RzSkT0TzWcWyX=XhZ+\.

eefdcI:4fffehVHCeeeefdl|
rwjoiO_cq{esfVNdS!PMNONTY\]V###T[WO]LacRMH
j}[n[T_\hvZkZHHZG!ABDDCDJLJNA#AWVVXY>_]KB<
_~IkXPZYcq\^MDDJ!ABED?@CHFG#NVVTTVWG]WH
\~JkJKPGZiXXB??A!LFLI<:?ABEK<USQRTTYYPA
T~IgC#CAWgBR@!XBLF#####AI]TMMLPOSTJ
M~#U####IW!Y#F########Y##H
#~!###########V
#~!###########V
#~!
89 87 -30.1 0.59 0 1 0 0 0 0 0 0 0
y}|}~}}}|{ywurpnljhfedca_^\YWTQNJEA<
${C]FPMyNXPKQ[R<SkT0TVT{UKUmV,VwWbWyX>Z+

eeedbH97eeeedWGEeeeeeelv
U|jq^\X`lxiWUXX[m\OY!#######PVVUTG#Qc^^MP]#GE
K~#mWQMZaq]WPPQP`NDK!#####C?FKHJTb]WWSVVZS#D
M~#jSIDT[jXMLJH=RE?;!###@IC<=GEEL^XURRVSVZN?
V~HiGCEIWdTHJE?;O=!##BKM=;#CCBG\XTQOTQRVH:
^~Ha#?#GP`E#A###D!##@HL###=##DYTJJIMHIO?
T~#K!############PP#G
#~!
#~!
#~!
95 93 -27.8 0.59 0 1 0 0 0 0 0 0 0
tz}~~}}|zwurpnljiihfedca_^\YWTQNJFA<
#M:UA(C]E&G^MyNWO{Q[R<SjT0TVT|UKUmV,Wb

eeee_K97eeeedXGEeeedeanu
OTo~iYnY[NZan]SIML]!#######B########IXXFX[#P
KJ\~_RiTIIQWgSMFDEO!#####>E@A##FH##TSSRTRT=E
RG#~VOgL@=KQ_PHB?<B!####EKH<><#DFX<QQQQROP#>
^AG~JKdAC#=LZE@?##=!###GDNF##:@>AS]RLMKMJK
\##~L#Q#####L!#BMD#G#######N[EBI
###~H!#############JV
###~!##############L
###~!
###~!
101 99 -27.9 0.41 0 1 0 0 0 0 0 0 0
s{~~~}|zwurpnljihgffdca`^\ZXUSPLIE@;
%(7fB)C\D|GaJyL#MyNTPJR;RwSiT/

eeeeZT57eeeeb^DFeeeeeemu
Tdc~jQ^aiRIOPP`!############YYM#CYZGUOOJ
IV`~[PPXeO#FEJY!#####=FHF##KHJJ#>TR@QLJH
SI[~QMFLc?<?#AP!####;CKMBD;HDDICVQONQIED
_DE~L=HJ\<###=L!####IIJM@B#CFCG^UMJIJD?<
Y##~E#F#H!####G##########UO
###~!###############YV
###~!
###~!
###~!
102 102 -25.6 0.48 0 1 0 0 0 0 0 0 0
t{~~~}zwtqomkkjjihgfecb`^][XVSPMIEA;
C[J/MzP_

eeef\L:6eeeecYHDeeeeeemw
~TeW!<#;=ACEGIGFUUPKZRnmbNQNJ
~>`J!MJJJHEEJI@?DIGITbXVOIOGC
~E^!YWWVRJDNM;@BGFFM`UQLFJC>
~GQ!]\\ZVJFLJ#@??EBHZMJE@B
~ED!QG##D###########ZIE
~!################]I
~!
~!
~!
)",
// 15
R"(37 31 -23.7 5 5.8 1 0 0 0.27 3 0 0 0
xyyyzz{}~~~}||{zzwty{{{vvxutsqnlie`\
?0EJJ.LwMbP^S3U'UDVmW6XBXpY`Z?[X[{\h]m^kaHb+bcc,c<ckd;dIdce/eMei

eeeeeeeeeeeeeeeeeeeeeeee
koxmm{ugmgl_fVSMOUTSKHF=#<C:E@C@!####^e_##FGLI##C#;#<
dhqnn|vipiobhYXRU[ZXROMD@CJALGJG!####_fb##LMRP=#E#=#=
`dmln}ufmgm_gVYRU\\WQROEAELBMHII!####]f]##LLPO=#E#=#=
bhohq|ummfn`gR[VT]]VPSPDEFMDOJII!####Ya]U#KJMH>#F#>#=
ejo`r{xqigobhR[WT]\VPSPCEEMGPKLG!VY^HadbYTRJIEC#G#?#>
djiUt|wlf`i\bLWPKXWQKNK;>AH@JGKH!QPRHZ\^SOLCD@<#E#;#=
fhoVx{vie]fX]DSLERSMHIE#:>C<GEIG!NLMFXY]OKIB>##<C###<
ekpVy{tgbT`PW<N@@KKGAB>###=#ABHG!NLMCXVYMGC@###=B###<
dirVy{s_aKXHO#I###############GH!LNN#XTWKD
50 44 -23.3 5 6.6 1 0 0 0.25 2 0 0 0
xyyz|~~}}|{zyvw{|}zwzywxutsqokhfc`[V
5F?,EJJ,McP^S3U'UDVmW6XAXpY`Z?[X[{\h]m^kaIb+bcc,c<ckd;dIdce0eMei

eeeeeeeeeeeeeeeeeeeeeeee
_hlup|velfl_eUUORXWUMKH@<?F=GCEC!#######bd]##IGOM<#C?>
Xbfnp}velel^fUYRU[[XRRNEADKBMHJI!#######ae[##LIQP@#D@>;
Wbhoq|ummdn`gR[VT]\VPSPDEFMDOJII!#####KW`a^WOKIOIB#DB?:
Yejor{xqigobgRZVS]\UPSOCEEMFPKLG!#LCQW^]`dcYNRKIFD;EB?<
Udjjt|wlf`i\bKWOKXWQKMJ;>AH@JGKH!#FFMNQWZ[^SOMFBA=#D><:
Sfipy{uid\eW\CRJDQRMGHD##=B;FDIG!#DFJKMRXX\PKIB>###D<
Nekpy{tebS_NU#M?>JIF@@<###;#?AHG!#BGIKMQWUYMHD?####C:
Sfjux{r^_IUHM#I###############FH!#AGGLPQXTWJ@?>####C
Rhju{znWT!###ILOPVQS
63 57 -23.3 5 5.5 1 0 0 0.18 2 0 0 0
wy|~~}|{zwx|}}yz|yzxwvusqomkjgc`[WRL
5\?-EJJ*McP_S4U'UDVmW6XAXpY`Z>[X[{\h]m^kaIb+bcc,c<ckd;dIdce0eMei

eeeeeeeeeeeeeeeeeeeeeeee
`gkqu|vfkek]eUXRUZZXRPMD@DKBMHJH!##########eVZ^##MLQB#@C
Vagnq}tkldm^fSZST\\VQSOECELBNIHI!#######TOac]dbS#SQMD;AD:
Ydjor{xpjfobgR[WS]\VPSOCEEMFPKLG!;G@#KP=V#^^eb`YFPMGD>@F;
Udjjt|wlfai\bLWOKWWQKNJ;>AH@JGKH!#E##EG#NRUY]\\QCLDC<#AC
Sfipy{uid[eW\DRJCQQLFHD##=A;EDIG!#D##CF#IPQWZYYK=GA<##BB
Pekpy{tdbR]MT<L>=HHD??;###:#>@GG!#B##BE#IPOUYVVH<@>###B@
Sgjux{q]]HSGK#H##############:EG!#C##AD#IVPTYSTB#<;###B?
Tglv{ylVQ#D###E################E!#F###D#JTPSVOQ
Winy{ve!########UQRS
76 70 -23.6 5 6 1 0 0 0.12 4 0 0 0
w|~}|{w{}~z{|zzyxwvtqponlhfc_\XRMIEA
5C?,EKJ)LzMcP_S5U'UCVmW6XAXpY`Z>[X[{\h]m^jaIb+bcc,c<ckd;dIdc

eeeeeeeeeeeeeeeeeeeeeeee
Xafnlp}uhmel^fTYSU[[WRRNEBELCM!#############S_eZ##MKQL
Ydio^r|wpkfoahP[WS]\VPSPDFFMFP!####F=#LQ@U#]^ddc]TROIH>
VdjkRt|wlfaj]cLWPLXXRLNK=?BHAK!F##DDF#DGQNQUZ^^^TMMFCA<
SfipKy{uid[eW\CRJCQRLFHD##=A;F!H##?BF#BBKGMNV[X[NFHB=;
PekpMy{tdbQ]LT#L=<HHD>>;#####>!I##DAD#@AKFNMTXUWJCA?
SgjvLy{q\\GRFI#H!H##HDB#A@JFRNTXRUC?<<
SglvO{ylTO#BA##D!I##KFC#A@KGTMSTOQ
VhozN{uc!P##QL####O#VOSRM
#gr|#yj!
89 83 -24.2 4.42 0 1 0 0 0.1 3 0 0 0
z~}{z~~{}{|zyxwusrqpnkifc`]XTROMIFA<
5H?+EKJ(L|McP'P`S3T+U&UCVlW6WPXAXpY`Z=Zn[X[{\h]U]m

eeeeeeeeeeeeeeeeeeeeeeee
Xbhodqq|u`mmdn``gS[NVT]C]!##########;OIYQ_Ibf#_OER
WdjlSs^|x^ngdlR_eOYJTPZBY!?>@C<##EF<FKNQUY\[`ZXQMJ
SeioFxS{vXje]fKX^FTGLFS=S!G>BAH#BAFCCBHJLNUXYYQKFD
Oekp#yS{tTdbR^HNU;M?@>I#I!I;>DF#C@BCA@HFKMRVUVLD?@
Rgjv#yT{qR]\GREGJ#H!G??EG:EB@D@?FDMNTURSI@<<
Sgmv#{PylMUP#B@A##D!I@@IK#HEBD@?FFONSROOE>
Uhoz#{Juc!NFIPQ#NLG####IPOSPNJ
Wgr|#y#j!###UT
#gr|#y#i!
102 96 -24 1.99 0 6 0 0 0.12 3 0 0 0
{}z}~{}{{zyxwusrppokjgdb_\XTQOMJGD@;
5G?+EKJ(L{McP`RSS4T*U&UCVR

eeeeeeeeeeeeeeeeeeeeeeee
Xcio]s|bw`pkf!>;=>A<####>H=@LSRW^Obc#\
UeimOv|Yw[lfa!B;<<>ABF;BCEEFEHNOSUZ]\S
PfjpHy{MuVhcX!BCE@#@?F<B@DBA@DHIMPVXYO
RejsCx{=sS``M!A?E?=??G#?>AAA?DDJNOVUTI
Rhjv=zz#oPYVC!FBB=>?@H#CCABA=BDKNQURRC
ThnxA{x#iIQK!LCCCCCGM#HGDCB#CGMPRRQO
Vhp{#zr#]!M#####NS#LK######MPQPN
Ygr|#yi!
#gr|#yi!
)",
// 16
R"(36 30 -29.2 4.9 0 43 0 0 0.12 3 1 99 0
}}~~~~~~}}~~{|}|}|}}|{ywuqomjeb^XPG>
?xC5HMJ/KGMyPbRhTLUxW5XAYDZ6[+[n\R]7]n^G^{_P_i_~`L`vaCajb4bVbzc@
rxxyzzzpu{x
eeeeeeeeeeeeeeeeeeeeeeee
okvzsosri^ndZcejlj_gjebh\X]`YYca!####d########bfYSUP#<
nitxrrvulbrh^adiji^fidaf`\ad]\ge!####g########fi_XZS#?<
ngsxrrvumetka`djkhacje_hd_fhc_kf!####f########jmb[^W=B?
dbo{ppttekre]^`lfob^nc_ke[gff_g]!####^\#######kk`Y\V=B=
Y^d|dtrsaklfe`[jjobXnd[m^b_i`_ad!KPc^``TPQNYMOgi]XZT;A;
W]b{_vqqZmghj_cfmmfZngZl\Z]d^]^c!X#\_]\TQQMXOTfhZUXS;@
Wacy]wwsdlljncklineZneXl\XWd`X\b![#_a_^XTSQZOSagWSVQ>@
U_cx[xxmiksklgjjildYleVi[QT[[SU[!Z#_``_VSRQXLO\`OMPL
Ubaz]zpsgonkkcfgei\Vfa#`V##TR##R!Z#^`][TS##U##QU
49 43 -28.9 4.93 0 43 0 0 0.32 2 1 99 0
}}~}~}}~||}|||||{zyxvutromkhc\WRMFA:
?mC;HKJ/KGMzPbRhTMUyW5XBYDZ7[+[n\R]7]n^G^{_Q_~`L`vaCajb4bVbzc@c`
wy{upxzv
eeeeeeeeeeeeeeeeeeeeeeee
niuyrquulbqg]bejki_gjeh_Z`c\[fd_!K######g########agaUST:
mgsxqrvumetj``djkh`djehc^egb^kgd!K######g########elfZYY?
fbozrqttgksg^^algnb^ndke\gff^iah!P######b\QTN####ekgYYWB
Y^d|etrsaklge`\jjobYnem_a`ia^ad_!TBPU##c``TSSJW\PfiaWTVB
W^a{^vrr[mhhk`fhlmfYnfl\Z\d^\^cZ!U#OS=I`]]WQRMS\Rdh]TPUC
Uabx[wxqfjokndklindYmel[WWc_WZ`V!Y#VVAKb_^ZQSOU\O^fZQMRB
K_bzZxvojmskkfjihlaXkdhZNRYZQSZQ![#VU?Ia^^WRRLSYLW^NJFK@
Hd_x[yuvdnoljdgeei\Ue`_UGIPPEMPI!]#TU#Ja^[VROKOUJMSIG
#_\v#xyveoofdbca`a##`!]#####b
61 56 -29.3 4.92 0 43 0 0 0.44 3 1 99 0
|~~}~}}}}}}|{zyxvuusrrpmhd`]YWSPLGA:
3+?pHJJ/KGM{PbRhTMUyW5XBYDZ8[+[n\R]7]n^G^{_Q_~`L`vaCajb4bVbzc@c`
ppzx
eeeeeeeeeeeeeeeeeeeeeeee
bpvvqrvuoeri__bghf_fidhd_eha_jhc!####Ze[#############heQH
[irzpqttjiti__blilb`mejd]gge^icf!#####\R###fcU[RDM##KigRI
U\f|ftrsbkmfd`\jioaWndl`aaha^bc`!=JC#Z]S##daaUUTNU][LgePG
W\a{^vrr[mhhk`fhlmfYnfl[Z[d^\]bZ!#KIET[RB#`]]XPQMRZ[RecMD
[]bxYwxqgjqknekkindYmek[UUb^UX_U!#PLDT_VF#a_^[QROSZYQa^H?
]]azYxtqjmrkkeihfk_WjcfYKOWWNQWO!#RLDT^TE#`]]WRPLPUTKZSB
_a_wYywwdnplicfdch[Tc_\TAEONDKNG!#VMBVbTD#a][WRNKMTOEOGD
`\]w[xxwepngcae`abW#`[R!#T##Q]###bXVSQ###R
`##w#xxwepnfcad``a##`!#########a
70 66 -28 3.83 0 43 0 0 0.43 4 1 240 0
uy}~~}zzywvtsrqpooqsrpplhc^\ZUOLHE@;
<VA5C[GYJ1M{P_RmTVU~W=X(XEXhYGYsZ>Z][2[z\a]C]~^X_5_T`6`ga4a`b-bS
et
eeeeeeeeeeeeeeeeeeeeeeee
dkpow|nmgS^_achdaYjbjg`hi\gbZ[QP!###########X########R#]L
\inky|bjeXaX]^i`_Ujbefebg[gaY]YS!NF########Qb]`_TO#J_ZJ]I
Ufuhzxglfdd^a`na_Yoldjeej\fd]`ZV!QJH#BSG#Xbe^\WYQS#N__T]J
Xaycvvoooendeer^f]rlcjhjg\ce_b[T!YPM<#S#DY\e]_VXQT#R`^RYH
U]zXxxhnldh[c_jXdVkf\f_a[UZ^ZZUJ!YPM##M#AVYeZ[VWNP#M]VKP?
QY|Uxvhli`fW[ZaQ]Pc[T^VXSMQUPPJ<!XNJ##I#@TXaUWPRJK#FVMBA
R[{Xxvlpj`fWYV^M\L^QNWLRMFDLDGB![TP##J#?TYbUVRSLJ#HTHC?
T[|Xxmmrk_bUYSY#\#Z##S!]T######UXaTS#T
##|#wljsi!
73 72 -29.1 4.27 0 42 0 0 0.47 4 1.006 201 0
{~}|}}~~~}}{yxwuuttrrpnkieb]ZUSOKGA;
-|9<@~C[I/J5N$O{PcRnTWV%W?XLXfYNZ'ZA[3[z\a]B]|^W_2_d`7`ba3a]b)bU
{
eeeeeeeeeeeeeeeeeeeeeeee
mquzsrqksndhekknfhlbfj[e`UNZTTHB!#############\#########L
\mnwhuv\zrcgddbc_ckchd_^`SQZRKJF!######^##Rgg\]Z[NPUa[QQG
V_`wdvzVvpkjfeZibdfdaaZ^bQOWPEDB!DMPT#Q\`h[_^ZUQVMNRZWMPD
X\^xXvzUsnniheWhdde^^cV\`POSOA?=!AQRC#S\Zh[\]VTOZOQS\SLNA
ZZay]vxUwokjg`T`_^]XY_QUYKGLG<;!BSSA#QZ[i\``UUQXNPQXOIH;
^X\yauyVwkjgaXMUYTSJOUHHL<?=>!DUU@#OSYeY]]TTPVMNLQHD?
aUZ|`uvSreebZSAHPFK#HH!EVVA#MPTaW\[RQOSMMKJHFA
cUV|_uuSqdeaXS!#UU###RS\U\ZRRPT
d##|#tu#qdd`!
81 78 -28.6 3.07 0 42 0 0 0.44 5 0 0 0
ty}~}|{zywvutsrrturnnllhba]\XTOMFA=9
6a>]C[GKJ0K;LWM~P)PbQmRlTSUIU}V@W;XFYDZ=[-[w\Z]<]w^Q_*_S`%

eeeeeeeeeeeeeeeeeeeeeeee
kwvexnfw]c`ncgierdcilZ\ZLOPBC!#################GZ\VM#;
eqs^|_]u\jYmf_gdk^^efX\WOLQ?@!WUQ##KVOFbYWI^#XVXW]TQI=
[mtW|bTr_kWskfifk`aje\]YNLN<B!XQQN=#UZR]gUYYP[QSPXYQJ;
YfvYzaQwapYulfedp`^i]Y\UIJK:>![OPL?SRV#Z`RTWMZPQQWWOK
Wcw`|^No^mXqga^aeXVcUQUG>@B![MPM@NQS#Y]QSWLWOOMRRIE
Ydzc{cNn^m[od\W\^TOYNGO!^RUOBPRS#\_RTTNXONLNMFA
[eyf|gRmaf]m_YSVVOGRE#E!bX[TGQSU#_`UUWPXPOMMLID
Xdzg{hSoaf^m`X#VW!cY\W#R#R#a^UTURW#R
##zf{h#nbh#m!e
88 85 -29.1 4.01 0 41 0 0 0.36 8 0 0 0
w}~~}|{zywvuvvurssokgacc``]\YVSPLGA;
6^>]C[GJJ/K8MzP'P_QiRhTNU7UwVWWgXl

eeeeeeeeeeeeeeeeeeeeeeee
mxw^wby\h_oTgOPN=!################`cKZ#@<;
envL|^v_nSpOeJUH?!OQUYZOITU_Yi\TX^YZVUJ@;;
Tgu[|_p_nXtQiFXL>!MBHHKL?NNY`_[PSWUVPPKB<=
Y`u`}_p_nXrPgIVI@!HAGIMN#ONV^[]PSXQTONIA=<
Y_z`{ap^l[pJeJTF?!HAFJLN<ROV`^_RRYRSOMGA<:
\fzf{hmaf_mOcNQC@!QHHNPR@UTYfdcUU^VUONKFB
Xfze{ij_f^jP`MO!R##NNP#SQWcbaSS[TSMM
Xfze{ij_f^j#`!R######S#WcbaSS[TS
#fze{ij_f^j#`!##########cba
102 96 -29.6 3.51 0 40 0 0 0.41 11 0 0 0
y~~~|zwvttuvqqpnmkihiffeb_\XVSPMID?9
6e>\C[GJJ/K8MzOGP'P_QiRhU7VW

eeeeeeeeeeeeeeeeeeeeeeee
gqtV|_w#QmWmZ@!KJKPSVW###LbSkk]\`F``[RH
^lv[|auP`oXo]D!OHKNPQLOPCWX\efYVVSYYSJA
Scx\{`uXbqZq_E!OBBFGGEDLNQQ\b]UQSTWTPJA
Xfyc{csWan[o\C!JCAHHHHJQSTT_c^TQSTUSOI@
[h{czfnY`h\iX!QFFIHKMOSVVWcgbXSTXWSNG@
Yhzd{hm[ag]gU!VHGOLJMNTVUUahaXRTZVRNG
Ugzd{hm[ah]gV!WJ#RMLLLPQQR[d]XRSZVSOI
Tgzd|im[_g^hV!W###########Za[W##YW
#gzd|il##h#h!#############b
)",
// 17
R"(37 31 -28.3 5 0 356 0 0 0 0 0 0 0
tuuvwxyz{{|||~~}~}}}}}}}}}}}}}}}|||{
=+C[GJJ/P_TNXlYHYfbL

`a``````abaaaaaahhhhhhhh
{wqxo`XKQA!##[^ZYaWSXKD
{wovnZREJ@!##Y\YX[PLXJD
|xnumTL>D>!##X[WWTJFWIB
|xmrkLB##=!##TSPNG>#UGA
|xmrkJ@##=!##OLGF@##UGA
|xmrkF<##<!\QMLAH###UG@
|xmqgI?!XMGL=D###QG?
}xmngJ@!WJEJ;E###QD=
}unilKA##=!SEEL?F###V@@
50 44 -26.8 5 0 384 0 0 0 0 0 0 0
ruvxz{{z{~}}}}}}}}}}}}}}}}}||||{{zyx
6Y=+C[GJJ/P_VWXJXlbL

````````aaaaaaaahhhhhhhh
x{vmtlLLPA!####KY[YX]SKWJA@
x{wlslGHL>!####JXZXXYOFVI@=
x{wlqj<<B;!####FTUSRNC;TF>;
y{vlqj##?;!##DU#LLHGI##TF=;
y{vkpi##:;!ZQQUPLKBFE##SF<<
y{vlpe##>!YLPQKEK>BH##OE<
y{vllf##>!YJNOIAH=CI##PB
z{qmnj##@;!YGGJDDJ@DJ##TD;<
|woosk##B<!VEEMIHLBFL##UI?=
63 57 -26.2 5 0 457 0 0 0.08 1 0 0 0
hpvz{{~|}}|||||||||||||||{{zzyxwxyxv
6S=+C[GJJ/P_XlbL

`a``````aaaaaaaahhhhhhhh
yzvlskG=!########Q\\YTTJXI>>
yzwkqjD;!########MWXURPETG=>
y{vlpj?;!####ZMUR#MLKCI#TF<=
y{vkpi;:!VVIPQ#SPOEJG?E#SF<<
y{vloe>!USHNMROMIAKC:H#OE;
y{vlkg>!USGNMQMKE@HC>H#QB
{zqmoj@;!WSGLJLFHHBJD?J#TE;=
|uvprkB<!WQDHLPJLKDLFAL#UH>>
zuxqsmC=!VPDJPSKMLEMGCM#WH??
76 70 -26.8 5 0 457 0 0 0.23 1 0 0 0
Ekv|~}}}}}}}}}}}}}}|||{{zyxxyyvwyywx
6T=+C[GJJ/P_Xl

a```````baaaaaaahhhhhhhh
y{vjrkF!###########>VZVUQEEU;>
y{vlpj@!_######cT[BZSPQKK;;T;<
y{vkpi<!V###SGRR#SQOGJEEF##S;<
y{vloe=!PV##QFOLOQNLAK>BH##O;
y{vlkg>!PV##RFOKONJHAH>CH##Q;
{zqnoj@!QX##RFNIKHEKCJ@DJ##T;;
|uvprlB!RY##ODIHPOGNDLBFL##U>>
wzwprlB!NT##PENLQPGNELCGM##V>>
w{xpslB!MT##PENLROGOELCGM##V>>
89 83 -27.2 5 0 457 0 0 0.36 2 0 0 0
5ly~~}}}}}}}}}}}||{{zyxyzxwyzxxyzxyy
6V=+C[GJJ/L8MzP_QiRhXl

_`````aabaaaaaaamghhihom
y{vlpRSjNF>!################?P#M=#L
y{vlp?JjC!VOKU]T#_T`X\XUUQBFCH##L
y{vlpGJfB!K:=@HASHQPKIQOH>#<#G##H
y{vllDHgB<!=##>IASFPNHCNLD####H##I
{zpnpHJjC=<!###?JCTFOJ=;B>>##<#J##L
|uwprJLlE?>!###@KCUEJE:@E??<#>#L##N;
w{wpsJLlE@>!###;F>PCPK>@F??<#>#L##N<
yzwprJLlE@>!###=H@RDOJ=AF??<#>#L##N;
yzwprJLkE?>!###=HARDOJ=BF?@<#><L##N;
102 96 -27.6 5 0 457 0 0 0.41 3 0 0 0
Eoy~~~~~~}}}}|{{zyyzywxzyxyzyyyzyyyy
6W=+C[GJJ/L8MzOGP_Qi

hi````_`hhaaaa``~~hihhhi
y{vlpIJ#g!SPQSTU[O####HVYYRQPGGG@
y{vkpGJ=e>!OJHECDLS^CV[]MRTPMI=;>>
y{vllCH<d>!?######>GN?HPGBNJE####?
{zqnpGI@g?!########CN;<F##B==####A
|uwprIKBiA!########DO<#?##<######C
v{wpsILCjA!########CJ#=D##<######D
yzwprIKBiA!########EL;?D#:?#<;###C
yzwprILBiA!########DM;?D#;?#=;###C
xzwprIKBiA!########DL:>D##=#:####C
)",
// 18
R"(31 28 -21.8 4.42 0 331 0 0 0 0 0.992 24 0
cgknruwyyxxz~~}||{zzzzyyyxxxxwwvvwws
C[GlJ-MsOOPRUiW.X.Z'[*\8^;^l_l`/avb|c^cxdxe-f6fJfsgHh_hiiGidjPk0
##$#0fam
eeeeeeeeeeeeeeeeeeeeeeee
tnr{kblod#X[f[emfdjkcdhfkdc`U_\O!@#fJan`^gedpgihcg`VD
vpu|lcbeZ#LOZNXaWT[\TUXW[VTRFQNA!B#gJadWU[YX`XYYTXPF
rio}oe]`XANPUHWaTOWYRRUSZUSQJOK@!L#hJa_SR\XT^SVXOVMD
uhp}oaRYSQTJHAR_OFQSNMMLTPNKJLF@!N#cCZXMMYVMYMOSJQH>
y^s|]X#RBEKE:AEX###@<;=#E;###B!MX`KMMGJNNBMGEHAB;
yGt|HQ#SA#>A=G#O######>:D!SLTQ@J=<CA<FCAA
y#r|ES<UD#DC;E#M######@#C!OHHJ#OB#C@#FB@?
y#r|#R#TC#BC;F#N######@#C!WPTXNPJHHGEIFDD@?=<<;
y#s|#X#TE#EB#FCM@##?##B>B#####?<!e]bg][YWVTTSQPONMLKJIIHH
39 36 -21.3 2.82 0 331 4 4.3 0.03 4 0.991 29 0
cimquwyxwx|~|||{zyyyyyxxxxxwwwvvvvwq
C[J-MsOQPRUhW.X.Z(\8^;^k_l`/avb{c]cxe,f6fJfsh_i(i;iFi]jBjbjnk0kA
#$)O\`
eeeeeeeeeeeeeeeeeeeeeeee
wv{jajmbRYcYakb`ghccagaWOP]ZXSNS!Skb#f#`l^]dcbldfh_c\RA;
ut}lc`dXHOYOV`RPWXSSQVSHAANLID?E!Qi`#h#bbUTZYW\TVYQULC
su}naY^WSLRHUaSMVXTRPXTJIIOJLHC!Pe\#g#]\PR[YR]RVZMULC
wq}g]DVPO#B@O]I<LNJEBOKABDJ?FB=!U\V#`:VUNLWVJULNRFLE
yt|WS#R@#E;D?U###:#>#D####<!Q[[U]#IIBEII?IECE>=
yt|:Q#TA#A<G#N#####?#D!FFGJQQ=L>#E?;GBA@
yr|AS=UD#C;E#M#####@#C!DB@DIM#PA#G>#EB?@
yr|#R#TC#C;F#M#####@#B!XPNQVZPQLJJHGJGEEB@@?>==
ys|#X#TE#@#FDM@##@#B?B#####??>=<!e\Z]cg][YWVUTSRPPNMMLKJJ
43 42 -23.2 2.25 0 331 4 4.9 0.05 5 0 0 0
hlrvz||}}||~~~|||||{zz{{z{{zzywvwyzv
58=7@ZChGLJ6MwRXTMVrW5Y.Yk[N\+\K]3^)^D_O`1bsd2ddf#f:fRgJgkh,hOi;

eeeeeeeeeeeeeeeeeeeeeeee
OYapszyZjjoe`W_VZ]\cjce[eaW^W[Y`!#######_Omgo`RXdfja[SH?
Q\druzza__dVUQXPSSTZbXXPXT=OIRNR!#######eWb\cYIPZ[_UOH=
O\gsq{zh_dgQPIPHKPS[f^NFD@#NOYSS!#######g]a]aODRd]ZXPJ
OXbpr|yZeXaRCBGDHHIVeWL#EIDKFOIJ!####KeZ_^\\YHCW\USQFA
I]Xps}vQcK\<#<CIG#?H]C<=DF<;#=#;!###L]X[SPMOOIFMPLMC=
#]Lps}uKd#XIA=BIF##BP@<#=D=##<!##LCXSROKIJLGCGMKK?
#\Lps}uLd?XJ@:@GC#;BP@?#;B!##LCXSOOLIGMCAGLKIA
:^Mqs|vOeB\J@;AHF##CQA@@#F;!#:PK^VWVSNLOGFGNLJD><;;:
E\Sor}u#cJYA##;EC#<?O<#?#B!#DZYjac^ZWUTRQPQONLKJIHH
45 45 -22.6 5 0 331 4 5.3 0.08 5 0 0 0
djqvyyyy|~}{zyxyyxwxyxxxwwwwvxwwwwww
@*C[G9J/MzTNW3Y<\K]<^,^;`:b{d7dke)eGf@fZgphoi@

eeeeeeeeeeeeeeeeeeeeeeee
bqt{xflcWUWVgV^WZ`aXU#N!K#####`ZWZigk[R`a`fZQE<
gpsz{[eZPOQRdXL;#MREL#H!K#####__af^c^UM]aZZZID
dlnv}ccXCAHIcWO?#H<#JEL!R####Tfi_c\_[KLZ_XSVE@
`onv}f`QED#;[LHC:IC###A!SAEZZ#]aXVSWRHIOTNLG<
\nmv}f[GFE##PE<<#GC!B#;LPTU\UQIQKFHHKEG@
Zmiy|bVHDD##OE<<#DC!A##GOVVWQNGNKDGIJDF=
[mjx|cWHCD##OD<?#BD!A##GOVVXRNGNKCFKJDF=
[mjx|cWHCD##OD<>#BC!A##GOUVXRNGNKCFJJDF=
[mkx|cWHCD##OD;>#BC!A##GOUVXRNGNKCFJJDF=
48 47 -22.9 5 0 331 3 5.3 0.06 3 0 0 0
_gmtvwzy{}~~}|||{zzzyyyxxy{{zyyz{yzz
=MC]GNJ-N(PbS3T2TPVtW4XDX`Z?ZZ[a\M]4^E`4a1aSb1cCc`d$d3d]e&e^gKhC

eeeeeeeeeeeeeeeeeeeeeeee
quqzw\akpfkbgcfjhd^lf^h_Yf`c[_XI!######b##QPa[eO``lebWRB
uuuyx^cfh\bZ_Y]a`[[dXSYORZUI=#<!######a##TJ[Q[JaW\aTOI
vtuyxVaccRXJOQW[\XYdL>LLRVSTRQ!@####Qcaa[MWTRX`YR^OKE
quv{vZVX[BZHEHNSSNN\?PGHGGFJFG!WTM^La\a\SVONORVMMND;
qwxzq\LIXD]ID<>G?HIS#RI##>#;??!KLURJWWRXCKJJLHNJIID
qwxzsZMLYGZFC#=G@HIQ#PI##=##=@!IKUQHWVNW@GKIKGNJHHD
nuu|uZKHYDYEA##D=FGO#MG##;##;>!FISOHVUOW>EHGIEKHFFB
ouv{tZLIYEYFB#;E>GHP#NG##<##<>!GITOHWVOW?EIHIELIGGB
ouv{tZLIYEYFB#;E>GHP#NG##<##<>!GITOHWVOW?FIHIELIGGB
49 49 -22.1 5 0 331 4 5.5 0.06 3 0 0 0
glortvwxz}~~~~}}}}||{{zzzyyyyzzyzzyz
=.@IC[GEJ,MtP^S$S|TSW0ZY])^%^y_5_^_w`0`]`ua,aOb,cYcxd+dWe)eZex

eeeeeeeeeeeeeeeeeeeeeeee
tiqwyxWbeh]^]Wbb_\_`_cZhdc_cbc\!T?####Yih]Zb_akdQlfcXZR<
ujrxxxVacf\WUQ]\ZWYPORIWSXSWWXR!T@####Xih[Y`^_c_L[\YSNE
ugjuzyW^`dbSOIVUROQJFJJNFFAHFKE!X@####OcbX[ZZZ^YFRNKEG>
xXhv{vZKTY^GE#HH@=?C:<LC###>:B>!Q?#CYUXUZMSNOMPJ#GGD
x#hu{rZ>ISU#D>CE=##D##KB!DN>KGJPMS<FCFFHI#EDB
y#gu{nXGJQZ#D=CG<##E##KA!EO#E@FOMR##GGFHI#EDB
y#ivzsZEJTY#D<DG<##E##JA!EO<FAIOLS##FGFHI#EDB
y#hvzsYFJSY#D<CG<##E##KA!EO<FAHOMS##FGFHI#EDB
y#hvzsYFJSY#D<CG<##E##KA!EO<EAHOMS##FGFHI#EDB
50 50 -21 5 0 356 4 5.3 0.17 4 0 0 0
koruxyzzz{|}}~~~~}}|||{{{{zzzz{zzzzz
=+C[GJJ/M3MzNYP_S,T#TNW3Z3ZY]+]c^;a-aNc[cxd)eY

eeeeeeeeeeeeeeeeeeeeeeee
sotxozoT\ikdM#U#U##K\YV!T#####Tc#]\ibbgcffeeWWN
tqtxpzoU\cf]F#O#N###TRN!V#####Tc#]\b[Zb^a^]]KJB
|qtukuhZ]be`##H###IGSQO!W#####P_#XX^YU`\`ZYYGF>
}nssUrVZPUXY#CC#F#K>?AB!R]PDZ#YR@JKTLISLTKII;
}mqrJpPYFFQY##B>E#K##;:!EKAFGOLG##=EEHIFLICE
}loqMvQYHGRX##B>D#J##;!BK>F=HED##:BDIGELICD:
}mpoLtQYHFQZ##C=D#J##:!AJ>E;IEB##;CDIGGLJCD:
}mpqLtQYHFQZ##B=D#J!DK@F>JME##;CDIGGLICC
}mpqLtQYHFQZ##B=D#J!CK@F>JNE##;CDIGGLICC
52 52 -22.5 5 0 331 4 5.3 0.11 3 0 0 0
?BD]lsxz{|}~~~~}}}|||{{{zzyyzz{yz{yz
=+C[GJJ/MzP_T\W3ZY[g]+]~^Oa-aRc|

eeeeeeeeeeeeeeeeeeeeeeee
oqry{YbcY_##[T#V!U#dY##J`lgZ`\]V__X[]ZMHF
qprx{`icY_##YS#V!V#cW##K`jmag\]X``Y\]XLG
xjszxYc^QOT#E#@T!W#\Q##F\`^XdXZZ[ZZ[YUHC
zdrzsYZ[DCK###ID!N<SO[]ZQTTOZKPOQSNOMG
{frzpXUY#@C#@#K!C>HAHLLDLP=KIDIFKFGFB
{hoztZUY#@D#?#L!C>H=>?GFOR#JGDIEKFGFB
{gqysZVZ#@D#=#L!D>I><@IENR;JHEJEKFGFB
{gqysZVZ#@D#>#L!C>I==?IEOR#JHDJEKFGFB
{gqysZVZ#@D#>#L!C>I>=?IEOR#JHDJEKFGFB
54 54 -22.8 5 0 356 5 5.7 0.11 5 0 0 0
[irvwy{{|~~~}||||||{{{zzyxxxyzyxyyyy
=+C[GJJ/MzP_TNU)W3YoZ~[g\,_@cPd4

eeeeeeeeeeeeeeeeeeeeeeee
rvtvys\^kN_ekiRZ!########c##fTagFfkj]bQPJ
vxwuxk_ZbRX]]P!U#######dUcbVY_J\baXYKG>
nyxuxcYW^QWZVO#<!a####_#H]a[_]UYXW_\STGB
nyyvuWSP]AMPRL![#FVHXJYSZTWPNMNNSPBD;
ny{tuUP>\BG#LB!G##MBUGTQOOSDBKDLPJ=C
ox{quWOA[AF#N@!@##MAUGSROQTDAKCLPJ=C
oyzruXQA\BF#OA!@##NBUFSPNPTCBLDMPK=C
oy{ruWQA\BF#NA!@##MBUFSQNPTCALDMPK=C:
oy{ruWQA\BF#OA!@##MBUFSQNPTCBLDMPK=C
56 56 -24.7 5 0 331 4 5.3 0.06 4 0 0 0
hmqtvxyy|~~~~}}}}}}}|{zyyxxy{{xxzzyz
=+C[GJJ/MzNnP_R=W3[E\,]]_@e)

eeeeeeeeeeeeeeeeeeeeeeee
uuwtylncbij#gK!Z##`P##KYd]dijejkighUMC
vxwtxhh`_]`UX>!]##`P##P^cV^]a``b`a\QG;
uyxqw_\W`PWSK!]##\MK_EZ`YYV]\Y\Z[WJC
vyztsQYP\;KLI!WHCRUVVXMWQNMPOMLOLK
uxztsMZRV=JM?!CQECGMJLEN??PBEKEKE@
wyzrrMYRX>LJ?!?QDCFMJIDK>;SCGIDKEA
wyyusKWQY>LL@!?QDCFMIKEK=#RDGKGLEA
wyyusKWQY>LM@!EQEDHNLSRN@?PEHJGLEA
wyyusKWRY>LM@!EQEDHNLTRN??PEHJGLEA
59 58 -23.9 5 0 356 4 4.7 0.18 2 0 0 0
ekpswyyxy|~~|{{zzzyyxyyyyyxxxxyxxyxy
=+C[GJJ/MzP_W3\,^Udx

eeeeeeeeeeeeeeeeeeeeeeee
wwxurbnliI!\#######B\da^ffhomlhTRL@
wxxvrgd^[D!`#######Hbidc\^ac_`bTH@
uqvxzgcTP@!]###\P^##akec][[YSY^PC
vsxvya\OD!T_QUU#V`[Xa[[TOOPPNOA:
wuzsw^\QD!?PEMEPLSPPPRTSFLLSOH<
vwxry]ZOC!#I=L@PGQLPLQTTDJIPNF:
vuxwx\ZNC!#H<K@OHPNOLQTTDJKPNF:
vvxvx]ZNC!#H<L@OHPNPLQTTDJKONF:
vvxvx]ZNC!#H=L@OHPNOLQTTDJKPNF:
62 61 -24 5 0 356 5 5.1 0.16 3 0 0 0
amruwxyy|~~~~~~}}|||zyxwxzywyyxyxxyx
=+C[GJJ/MzO+R2UMW3X$Z3]~

eeeeeeeeeeeeeeeeeeeeeeee
ukm{xfgddgm_!a########[qG`cjbijaY]VPE
yslyyffaa^cY!k########ZlG`bcc`c`XROF;
won{x^Z_gZPS!e_X#^YD^cdhVW\`aY]\RLH?
wnqzyFNPaKNF!\JTJWNWTUX^YNPVTOOO@?
voryzMNIYM><!LCMCJCNFJPYQJEREFKL<>
yqoyxPOL[N@=!#BPFJBPDFNYPQESCILM=?
ypozxONKZO==!#APFIAOCEMXPPDSAILM<>
ypozxNNKZO==!#APFJAOCENXQPDSAILM<>
ypozxNNKZO==!#APFIAOCENXQODSAILM<>
65 64 -22.3 5 0 356 4 6.1 0.26 2 0 0 0
`ouwyzz{|}~~}}}}}}}}}}}|{z{{|}{{|{|{
=+C[GJJ/MzO%R-W3Z)^g

eeeeeeeeeeeeeeeeeeeeeeee
ump|r]glk!`a\##ZO##Ynpa]ddeeda^YRH
xsn{rbce_!gd_##^R##Ukm^[`ccb`^SOJB
{shvv`UZMG!_a^S#VYV[XdiaZ]`_^\ZNID<
}udrsSN\H!XSNUHRMOMJU[XRQSOMNM><
|vkotNOY<!?BHU@JHKCFHTHNPHMFHI<
|vmqvPLW!#=FU?IHLBGCTCNLHKGHI;
|uksuPLY:!#=GU?JGJAFDSEMQHLGHJ;
|ulruPLY:!#=GU?JGKBFDSDNPHLGHJ;
|ulruPLX:!#=GU?JGKBFDSDNPHLGHJ;
69 68 -22.1 5 0 356 3 5.7 0.27 3 0 0 0
Qluwyyzz|}~~}}}}{z{{yzzz{z{zyyzzyzzz
5c=+C[GJJ/L8MzO,R.TNVgW3Z~

eeeeeeeeeeeeeeeeeeeeeeee
kuqq{qu]faPfd!######]M#####HZfcibeeXRM
jwro{jv_`UXcU!######ZJH^###^[^a^a\YNLD
czmmu]z^XUV^A!U##\SL[UR[V\da[U_T^XUJH?
[{llpWzRKW;YF!P?#LVJPJMMIPVVOMQNLKL=
J|oosZxQMU@WB!###IUIGEFEGEJGNFJMGJM<
?|pntWxPKP>XC!###HUIGCF@FAFBODIKGIL<
?{rmvWwOKR<WB!###HUIGDH@GAEALDHKFHK;
?{rmuWxPKR=WB!###HUIGDG@FAF@MDHKFIK;
?{rmuWxPKQ=WB!###HUIGCG@FAFALDHKGHK;
72 71 -23.8 5 0 356 4 4.9 0.31 3 0 0 0
Fdqvwxyy|}~~}||}}||}}{||}{|{yz{{z{{z
1&=+C[GJJ/MzQiTNU)W3Xl]~

eeeeeeeeeeeeeeeeeeeeeeee
jwktxyjfTe#\!###########UdlhelkliaYKC
byqtywabee`N!##T`bZ#_TbMc`iccbba^VQG<
Zvswt{accd_B!##WZ^RYUW_cdYj_a]]]ZRNC
Tvsvu{Y^R\K!#@JIQZPJMUZ[L]VVRQRCCC
:wstv{U\KV=!###=FUOBIGKJEORHHIK=BB
#xsvq{UZIU<!###;GWQCIDKGBLQEGHJ;AA
#wsus{UWJV<!####FVPBHDKGBMQFGHK=AA
#xsur{VWIW<!####FVPBIDKFBMQFFHK=@A
;xsur{VXJW<!###:FVPBIDLFBMQFFHK<AA
76 75 -22.9 5 0 356 4 5.3 0.34 4 0 0 0
Deswxyyyz|~~~}{z{{z|}{z|{zzyyyzy{{yz
0B=+C[GJJ/MzN_QvRhTNU+W3XlZ;\K]+]H]~

eeeeeeeeeeeeeeeeeeeeeeee
ivjpzyqi`iihd^N##T!#############f`i^`jl[VME
axqqzwf_\bedZM>#?L!###Q]_S#[^^_aacca`caTPE>
\vtuv{YYX\bdYEA#=G!O#JTYZbUSU_b_^g_]]_\PLA:
Qvttv{YWEZK[F#A!F#BGHLWNFGSXVNWQPPOO><
?xppyzOUGXIX=#A!####<ETNBCCJIEMR@GIK;
#yrtxyOTFVIV##?!#####ETOBEDHIDGP;EHJ
#wstxzPUFXIX;#@!#####DSNAFDHIEIQ;EIK
#xrtxyOUEWIW;#@!#####DTNBFDIHDJP<FHJ
#xrsxzOUEXIX;#@!#####DTNAFDIHDJP<FIJ
80 79 -23.1 5 0 331 4 4.9 0.37 3 0 0 0
@dptvuvvy{{||{}~}{|}}z{{yzzyxyyzyyyy
6B=+C[GJI.J/LOMzOGP7PpTNW3Z;\K^(

eeeeeeeeeeeeeeeeeeeeeeee
npoppynzhkcmg^BO!################Qbijb[SF
gjpwcwc{be_]^FDE!`^]###`WaXW\^Nb\Eba\]PK>
bistWvZ|_d]T`#?B!Z[TXKZ\d`VZ\[WXV\^\UYKF:
RgouFxO|QRROU!PPGE#GLRPJONPJLSQNLI>
Bbix#vM{I#RMU!;<####=GD@D>KH@KCLHE
#ajx#wL{H#SOT!#######>@?E=JH@J?KHD
#fmy#vL{H#RPU!#######>B@E=KH@K@KHD:
#ely#vL{I#QOU!#######>B@E=JH@K?JHD:
#fly#vL{I#RPT#:!#######?B@D=KI@L?JID;
84 83 -22.7 5 0 331 4 4.9 0.4 4 0 0 0
Bcswwyyyyz{||~~|zy{zvywwyxxvwxwxxwxx
7Z=+C[GJJ/MzP_TNVWW3X_

eeeeeeeeeeeeeeeeeeeeeeee
kjmmu}k#]YT!^#############\lghgg]UR=
drjro}_RIWK!WSRW^V#XP``hZb^bgbb]OKF
`russ|ZVB[H!SOLN\ZBTWY[hX[a_fba\NJD
Pnxpw{NT@R!E@??LI#EJIOZOJSVVWRMCC<
@qwst{RTBR:!####><#<GCCOJJIYNWRMED=
#rust|RUBR;!########HC@FGIGYMXRNEE>
#pwsu|RUBR:!########FA=FGIHYMXRMED>
#qvsu|SUBR;!########GB?FGIHYNXRNED>
#qvsu|RUBR:!########GB>FHIHYLXSNED=
87 86 -23.4 5 0 331 4 5.1 0.39 5 0 0 0
@aprspooy~~yuuwwyywwwuvutstuvuuutuuu
1h=+C[GJJ/MzP_QiRhS_TNU7W3Y<Yf

eeeeeeeeeeeeeeeeeeeeeeee
ep]xq|ihSQZO`FB!###########`QbQ#nmf##LI
asgxt{]dOHVE[AB!YUQ###VT^Mb]b_hghjbSMGC
Xmnqy|ZYQ@S#T#?!MHK@#MNKSXTU^Y]bZb[NGA?
OnuxyyX^SHT?U:B!JGE##EEDHOILYRSWZUXFA<@
FpryxyW]SFQ=R#@!DB@######I@#HBLIWLW?>#=
GqtxuzW^TGS?R#A!CCB######J>#HALHYLX?>#=
FqtywzW^RGS?R#A!CCB######H>#HALH[LW?<#=
FqtxwzW^SGS>S#@!CCA######J>#HALHZKX?=#=
GqtxvzW^SFS?R#@!CCB######I>#HALHZLW?=#=
89 89 -23.7 5 0 356 4 5.3 0.45 6 0 0 0
Amxxyxvw}~|||}|}}y{y|{|zyyxxyxyyxxyy
1a=+C[GJJ/L8MzOGP_QiRhS_TNU7W3

eeeeeeeeeeeeeeeeeeeeeeee
am`ps#}acfNKVLS!########ZS##W#b`Xh###KA
^rlsv[|#\]R=QK[!USRS##RVT]M_Y``egdkcOGC
Zppxq_|G[^QCSHY!NNJOC@PQLRY[Y\Uea]f\KD>
IrqwyYzVR]REPCT!AA=@##AB?CPMNPJWYNROD;
<ssuy[zWW^RFPCR!#########?OCDHBPQHJDA
#psxy[yWW]REOBP!#########>L>BFAOQFIB?
#rtytZzXW^TFPCR!#######:#@N@CGBPNFJC@
#rtxwYzWW]SEPBR!#########>N@CHBPOFIB@
#rtywZyXW]TFPCS!#######:#?NACHBPPFJC@
102 96 -24.2 5 0 356 8 7 0.34 9 0 0 0
Lmuwxxy|~}||~}}}|{||{{z{zzzzzzzzzzzz
-k=+C[EVGJJ/L8MzOGP_QiS_TNUw

eeeeeeeeeeeeeeeeeeeeeeee
ey{fjm^q[ZM#SP!########__ZQSbe#[lmebWTR
]zw]ukVxEZRFNR!SUU###R[\]UZ]YadciafXSKF
UysVxuVxMVRDJP!LPNMB=KTVVPUWQU_^dZ^TKG@
Cxw#xwYuMSQE@O!@EA=##ABEDBGLCHQPTNLH@E<
#ww#yuXuMSPD>N!###########DF<DOOKLKC?E<
#uw#zuYvMQPD>N!###########AE#DOPJKLC>E=
#vw#zuYvMQPD>N!###########BF#BNOJKLC>E<
#vw<zuYvMRPD>N!###########AE#BNOJKLC>E<
#vw<zuYvMRPC>N!###########BF#CNOJLLC>E<
)",
// 19
R"(34 29 -24.2 5 0 356 0 0 0 0 0 0 0
wxyzz{|}}~~~~~}}}|||||||}}}}|||}~}||
=+C[GJJ/MzP_QiRhTNW3YfZ3\,^m_l`:aRcAcWdke2f5gLgThkj{

eeeeeeeeeeeeeeeeeeeeeeee
vsxwusXiltRf]d\WZQYRQ]RLMH!#J_]O]VUPbjd\[_TSJIGC=
wuxwsqVfjrPc[bZUWNVNMYOIJD!#J_[M[TTN`gaXX[QOGDB>
xuxwsrVgjrP[RYQLMDMEDPE?@;!#I_\N[TSNX_YOORHF>
wtxvvs[hiqOSHLFIE#><;C!#G^]LZRQNMSMEDF?=
vtxsxs^jgoKSK#@IH>#<;>!#A][HRNRQQQHH@E?<
vsxpzpZibmHNMG<HC=;####;!WL\ZIMFLOQTHH@A<;
vrwo{qZhenGNME@HB<=<!LF\YERJLLRSIHBA=;
tpypzs]lhoHNNDDGB<<:!KD[ZBYOMGQRIGAA<:
upyozq[jfnINMEAGA<=;!NI\WDVNMIPSIGAA<:
44 40 -23.9 5 0 331 3 4.7 0.08 2 0 0 0
wyz{|}~~~~}}}|||||||}}}}|||}~}|||}|}
=+C[GJJ/MzP_QiRhTNW3YfZ3Z~\,\K_l`:aRb;cBe1f5gT

eeeeeeeeeeeeeeeeeeeeeeee
wsxwtrXgjsQeWV^]YWJOP\O!###J`^\L^UT^cj_\Z^TOHFE?
xuwwsqWfirP_QPXWTPCHIUH!###J_][K]TSX]dYVTWNI@>=
xtwvvs[hiqOSAFHJKD##=G;!###H^_]L[SQNQWLHHI@;
wtxsxs^ihoKSAJJBJH@=#@;!###DZ_[JSPRQPPHDDD?;
vsxpzp[ibmIOKMN=GCA=##<!TSURM\YJMJNNRRGEA@=
vrwn{pZhdnFNLLM?HBA;##;!LHGFC\YCQKKKQQIFCA<
upypzs]lhoHNKNMDGA?<##;!HFGF>[ZAYPKGPPHDB@<
upyozr\kgnINJNMBGA@<##;!IGII@[YAWOKGPQHDB@<
upyozr\lgnINJNMCGA@;##;!HFII@[YAXPKGPPHDB@<
47 46 -24.2 5 0 331 12 5.7 0.04 3 0 0 0
xyz{|}~~}}}|||||||||||||||}}}}~~|}~|
=+C[GJJ/MzP_RhTNW3Z3a@c>cff5f|

eeeeeeeeeeeeeeeeeeeeeeee
yqwwrrnock]NV[U!J####G`_]a\OUggh^^[YLH=:
yqwwssopcdTEMVN!J####F_`^a\O^`aaUUURE
yuvtttoqjXJ<CE;!G####F`\[^[MRTWTKKFC
xwtqtvqrnSE?@>!\SIY##`RY[WMQRVQLIEA
ywsqssrsmPA#;!PF#QUP`LTZZOLUWQKHA?
ywwuopmrkS?;<!JCSHRL\BOUYLPSWQKHA?
wxxvhpormR=#<!IAUGTKW;NWYOOSVPJG@>
vvxxlonqkP<#=!LATGUMZ?RVWMNRVPJG@>
vvyxlonpkP<#=!LAUGTMZ@RVWMNRVPJG@>
49 49 -24.7 5 0 356 3 5.9 0.08 2 0 0 0
wyz|}}}}}~~~~~~}}}}}}}}}}}~~~~~~~~~~
=+C[GJJ/MzP_RhTNW3XlY<Z3^;^m`:aRc>cif5h:

eeeeeeeeeeeeeeeeeeeeeeee
xvtwrqoqmLDa#TZaOW]U!jV####SaZ[bXSOkm`a]\ULG=
xxuvsrpqmLEREKPVDKVL!jU####R`Z[bVSO[dWVWUM>
wyptusqroGHOLDEG;=C;!cM####M^VY]VNGUYMKIE@
v{pqsqoqqDLQLJJD??;!SQRHZPSVTSWUJJRSMIHA=
v|rsrokklDGQOGJC=;!HKIZOJMTNOTOGJWUMJG><
wzwsnrnohCMSNHJD=<!AGFXHEHWLTZLILUTMIG>=
wwwxkronjCKRMGIC<=!AHDUGGMUOVWOGJTTLIF=<
vwvypqnnjBKRMGHB<<!AGDVGHNXRUXOGJTSKHF<;
vwvypqnnjBKRMGHB;;!AGDVGGNXRUXOGJTSKHF<;
52 51 -25.5 5 0 331 12 5.7 0.12 2 0 0 0
vy{}~~~}}}||||||}}~~}}}}|}}}}~}|}~|}
=+C[GJJ/MzP_RhTNUwW3Z3\,`:aRb`c:d7

eeeeeeeeeeeeeeeeeeeeeeee
xtwtstqmKmj#\\YXK!k[#####fd`_^QYdljb]\]NG>
xtwtutrmLm[#VSPPF!jZ#####fe`_]PYUecZVUUD=
uxuquurqSqWJOD?=H!eQ#####daZ]ZQTP\UOKHF<
tzsqvunoSsQTJH>@E!UCNVY#WaW[[TPORYVNIEB
szrrvvpoNnRSKD=#D!HQCOMRM^NVYXLNRXTLIA>
tzuqntqtOlTQLF??E!@JBOJMH[GQY\JPRXUMIB?
tyxvnrqsQnSQJE>;E!AKANJOM[JVZYNPRXTMIB?
tvyvqsqsPmSPJE<#D!CLAKJPM]MWYZNPRXTLIB?
tvyvqsprPmSPJE<#D!DLAKJQM]MWYZNPRXTLIB?
55 54 -24.5 5 0 356 3 5.9 0.26 2 0 0 0
vy{}}}}||||||||}}}}}}}}}}}||}~~|}~}~
=+C[GJJ/MzP_RhTNVdW3Y<YfZYZ~[E\K]+]H]c^;^U_@_l`O`c`va-e5eM

eeeeeeeeeeeeeeeeeeeeeeee
xwvumqgpctNN\aafbae^QOSQVRXHC!d#######^R`bfdWc\TSSFD=
xwvuptjo`rNKOYY^[X]UIELKOLQB=!c#######^UaddbU]TLPOC;
wwutqwlpVqQWTXXUUNUJHEJLIIG!^####[#F\RX][ZRZMNFH<
yutrpylpPrXZUWVTTRXAMHIHGFH!TBUP=RUV^MTWPSTUPNEG
yquuqwhmRsUWUQXSUSWJKHIJFFF!G:OGPKUP\FQRLPRWOKDE
zpqtmwinQvVWULWNVSVMLDDI@FE!C#OGPJQNZCQTRTPXPKDE
{olsquimOvVXUQWRTSWKLHFIEFF!E:PENLOMYEQSRVOXPMDE
{nmsruimOvVWTRVRSRWKKFEICEE!E:PEMKONYERRPUOVOLDD
{nmsruhmOvVWTRVRSRWKKFEIDEF!E:PEMKONYERRPUOVOKDD
58 57 -25.1 5 0 331 12 5.9 0.31 3 0 0 0
rx{~~}}||{{{{{{{{zyyz{{{}{z{|{{z{{{{
=+C[GJJ/MzP_RhTNW3Y<YfZ~[E[g\K]+]H]c^;^Ua-d7

eeeeeeeeeeeeeeeeeeeeeeee
wvwupsffvYY_[Y_``f`QYL!dW######Tc]d`Y_[]Y\UTF@=
wvvtrvjivZ[XTRWYX_YLSC!bU######Q`_dbZ_]URUML?;
vvtssxnqpWZZXURSNZRMH?!]###XLX]#^X[[UYWXPQGF;
wvsqpxnssVXVZVXWUYKNI@!SYLQP#PVX[RZTSXRYTQGF
yusumsksvZ]U[ZVXVZQPH>!JSHMNVOPQVOXRPYVZSSGE
xpjwmvkpxXZMXYPWTWPMF<!CPDKHPMNPZSYURYTXTPFC
xqkwsvjqwYZTXWTUTYJLF<!EPDJIRMPR[TWSUZUYUQGD
xqlvrvkqwYZTXWTUTXKLF<!EPEKIRMPR[TWRTZUXUQFC
xqlvrvkqwYZTXWTUTXKLF<!FPEKIRMPR[TWRTZUYUQFC
60 60 -24.5 5 0 331 3 5.9 0.2 2 0 0 0
lw|~~}}|}}}}}|}}}~~}}||}}{z{~|z||{||
=+C[GJJ/MzP_QiRhS_TNW3X=ZYZ~[g\j^m_]a@

eeeeeeeeeeeeeeeeeeeeeeee
v{wdohY_cnmPN#^VVUR!]T##lb###^aU##g[d_YZKG
s{yeoiX_fqlS<#UKMLI!]T##i_###\_T##d\\XRQD>
q{xmogUcdthXHNN#=A!VRI#]aDYUQXS##ZVSQJE;
s{wpnd[caqqYLMIF@=!HJQBYVSTOJUNGMUUNKHD
s|uqofXbarrXKNFF?;!;BN;MMQMLHVPCJVVNLJB
s|spoe]e_qsXKLIHB<!##M#BJNHFCUS>CWSNMKB
r|qtph\garqXLFLIC<!##L#AINEFCXOADWSOMLB
m}lspk\f`rrWLNNIA;!##G#?IOCCCVPBCVSRNLB
l}mrpk\f`rrWLNNI@;!##F#?IODCBUPACWSRNLB
63 62 -23.9 5 0 356 3 5.5 0.25 2 0 0 0
bsz|}|{{{{{{{{{{{{{{{{}}~~||||||||||
=+C[GJJ/MzP_QiRhS_TNW3X=YfZYZ~[ga@

eeeeeeeeeeeeeeeeeeeeeeee
y{tgoodgdnjX\bPYU![Q#######O_a\Pc][`\ZUI@
w{teopcffphTU[OLL![Q#######M\][M_[Z[USLB=
u|sfor`eetiREPRO<!VRXL^_AV#ORSWUZYSSPIC;
wzrknm\acvs\FLNJ!JLPG\U^RVNRLUIY[QMNHA
vzvnoj]batu[IMPI!CFJ@OLVNPKTJVEWZQNOH?#:
q|ttpd[d^oqXFKMG!@?D:FFSIMKXITAQWOMMF>
o|qtok[d`qqYFLKI!@=B#EETHKKYGPBSWNMNG>
n}hsolYb_pqYFKIJ!><B#DETHFIXFPASWNMMF=
m}htolYb_pqYFKIJ!><B#DDTGGJXGPASWNMMF=
66 65 -23.8 5 0 331 4 5.9 0.27 2 0 0 0
]tz|{zzzyyyyyzzz{{}~~}{zyz{y{|yxz{x{
=+C[GJJ/MzP_QiRhS_TNW3WgX=XlYfZYZ~]H

eeeeeeeeeeeeeeeeeeeeeeee
vyyiteZadne\NO_`N\!YZ#########c_U#kc_][[UF;
tyzjsgWafrcXM#QXFT![YU#######J_\O#g^[WSQJ=
wwzsqfYdguhUYPHKLC!TNSI#`^EXVWYWRS^WTTNGA
wzxrom_ecopWYLFMOB!IGHN#WU[SPSXROM\VOQMC>#;
u{wqlp\^]roUXKHKNB!B>AI#LLVMMLQUKE[QLNK@;#:
s{utqo^f`snSYNILPB!DABI#IJVLNNZULIYTROMA<#:
n|mupn^gatpUWNIMQD!A>?D#EJVJJN[RLIZTRPMB=#;
k|juqo^gaspTXOJMPD!A>>B#EIUIIMYULI\TRPNB=#;
k|juqo^gaspTXOJMQD!B>>C#DIUIIMXULI\TRPNB=#;
70 69 -24 5 0 331 3 5.7 0.35 3 0 0 0
at}~}}}|{{{zyzzyyy{{yxwyyz||yxy{yzzz
=+C[GJJ/L8MzOGP.P_RhS3S_TNU7UwVWW3WgX=XlYfZ3Z~[g\K]+]c]~_@d_e5

eeeeeeeeeeeeeeeeeeeeeeee
{mvv[jeeghfdv_WZm[PUVOOORQ#IE>>!]^d##########K]K##RMSJ@
wht{Zng^plgbtYY]oZOSPIIBMD#<;<?!]]cg###bTab###^P##PNHA
xdtz]oiJot]dmT^UpGTRKHHKHA####@!YQRY\P\X#WWXRTYXXZMKB>
yiwt`rfKrvT_m[^VsRSQOIDJIE<#<#C!MLJR\QYTRUTVPP_YSSKJB?#;
wqwv]mh#tqKbv[]YqPSSNHHJHE<#<=A!IGHOQFRQRTUYNO_WWSKIC>
wttu`mgLvrFcu\_ZrQTTNKIKIF=#=<B!IEENOEPPSQRYMO_VVRMJC?#:
swpz_mfKsqFasZ]XqORQMHGIGE;#<:A!EA?JKBNNTOPXKM\SSPKHA=
twqz_mgLtqEasZ^XqOSRMHGJHE;#<;A!FB@KLBONTOPXLM]TSPKHA>
twpz_mfLsrDasZ^XqOSRMHGJHE;#<;A!FB?JKBONUOPXKM]TSPKHA>
73 72 -26.8 5 0 356 4 5.7 0.34 4 0 0 0
Unxz|||||}}}}}|}}{{{|}}~~~}}|}}}|}||
/E=+C[GJJ/L8MzOGP0P_QiRhS_TNVlW3Y.Z<\K]+]c_)`&ci

eeeeeeeeeeeeeeeeeeeeeeee
lxpnneqemxgrjscvgb#??DB<!#######h#########hheRLH
eynmncvaawcrco`t[V##>@#:!##T`cZ#c`KaXZE###_`]K??
XwqlhavaUzdtWkQpLJ@:D<#=!##KMT]@TOSVWOVVUUVULB;=
OvulndxdUycqUlOpMGB#E<#<!##BFLS=POQRRNRSUSRTJA#<
KvxtqcvbUtcrXrSqJJC#E=!##DFGR<OQRRQPNQVWSQIB#;
IxzqnbsaQsaoVpQpHIA#C<!##BEFR;MPQNNMJMSTURGA
HuxstbubSwbqSpQpIHB:C<!##ADGO:LNPNPPLNVTTRHA#;
ErxtvbuaQubqVpRqIIB:D<!##?ACL#KMOOQQLMUTTSHA#;
ErxuvbuaQubqVpRqIIB:D<!##?BCM#KNPOQQLMUTTSGA#:
76 75 -24.4 5 0 331 7 6.2 0.33 4 0 0 0
Ujx}~}{zzzyyzyyyxxxyyy{{}||{{|~||}|}
=+C[GJJ/L8MzOGP_QiRhTNVnW3Z3]ca@adb*

eeeeeeeeeeeeeeeeeeeeeeee
yqtwficxjkaXg^#=!dabc^###########Lcef`TC=
znuwajBw^kf\lT;>!^VW]`aU#[U^#a]]`d_a[XJ=;
zspuds`vdpoQoLA<<A!UMMPRX_YVSXZUTWWXZWUNJ<:
zmlufxgtcnpQnL?#:B!MHHIOQXTPPSRQRUXWYUSMJ;;
xrlsdyfrfpuQnJ@#=G!HDEFJLWPLNMKNOSWVZXTLK<<
xwlqbtcybjqOlH=?#C!GADEGJUPKONJLMOWSVTQJI
zwnsbtcvblqLlH=<#C!GDFEFKVQKNMLMNNURVSQIH
zvpsasavajpKjF;<#A!GCEEFKWRJNLMMMMTQTRPHG
zvps`sbvajpJjF<<#B!FBDDEJWQJNLMMMMTQTSPHG
79 78 -23.9 5 0 331 3 5.5 0.4 2 0 0 0
Gjy}}~~}}|{zzyyxyz|||{zzyyz}|{z{z{{z
3L=+C[GJJ/L8MzOGP_QiR:RhS_TNU7UwVWW3Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
hxwwxlnikehkfgV\dbOD!###################[aKGC
axxyt_nZbW[kZhMJPbC?!X####Z`TVWJ^]Zc]`EXZVD=
UzuxsctdfVMjTiTSIe=;!UNE#JPX<RMWRWRVYVRRQK>;
LznwuduijaKnYkVVMg?A!HC##EHU<QLUOWTTXSQPPI?=
Cvm{xatfh^IlUlSVLf?@!<####@R#OFQMXSQUQOPMF>;
?xtxubwgk^ImVmTVLh>A!#####AQ<QIVOWSQWQPQMH?=
>rzxubufm^ElVlSTKg>@!#####>P#NFWOWROTQOOMG><
Cuxxubufl^GmVlTULg=@!>####@Q:OHWPWSQUQOPMG><
Bvxxubugl^GmVlTULg>@!;####@Q;PHWPWSQUQOPMH><
82 81 -23.8 5 0 356 4 5.9 0.47 3 0 0 0
Otz}~~|{zyxyzyyyz{zz{{||~{|}{zz{}{y{
3.=+C[GJJ/L8MzOGP_QiRhS_TNU7UwVWW3XlY<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
lrxqwvxcjbd[i[SYcOFD!####################ND@C
aq{ruhvcd_iRgUEKcCA#?![####W]_Q]]#agbg_]YXQC>@
Vryxtdwml_n\jPUNeBD?>!TQQD#PQV#PRXY][^ZVSSKA@C
Ptsyyhuln`l[kQVLeCD@=!GEF:#HGO#KQTWXXYYTQQI??C
Duruyiykl_mYkOSLdA@?=!<<;##;?I#FMRROSTVONOH<>C
#vwtyfvij\jYiMPKb@@><!#######F#ENSRMTQTNMNF#=A
#wxpzgqjj]kXjMQKb??=<!#######F#ENTPJTQRNMMF;=?
#vus{hujk^lYkORKc@A?=!#######F#DLROLTSSPNOG<=A
#uvr{hukj^kYkORLc@@>>!#######E#CKROLTSTNNNG<=A
86 85 -23.7 5 0 331 4 6.6 0.4 4 0 0 0
Qs|}}~~}|{{zzzyyy{zzz{{{|||||{||{|||
=+C[GJJ/L8MzOGP_QiRhS_TNU7UwVWW3X`Y[ZO[<

eeeeeeeeeeeeeeeeeeeeeeee
rqr{dxal\bcTUNOB?D>!]XYYYZ^R####UgV######MDC
qsp}YsUl]]YHEEDD=>@!WNNJLOQXZGbZXW]_W]YSI?:;
qyq{gn]g^bOOJGCG<#;<!OFDBCFELO[TOZUSWSTPNE>
rzxxio]l_cRPLJEK##@=!B>>;>@AFKYQN[RQUQOPMF@:;
nvwzhv^n_fPOJHDI#AB@!######=>IRIIXIOTOMMLC?
gswzgx]k^dPOJGCH:C>>!########JUIGVFMROMJKB>
esyzfv\j^dONIFCG:A>>!########IVJEVFMRMKIJA=
fsyzgw]j^dONIFCG:B>>!########IUJFVFMRMLIJA=
fsyzfw]j]dONIFCG:B>>!########IUJFWFMRMKIJA=
89 88 -24.4 5 0 331 3 5.5 0.44 4 0 0 0
RUUgy|||{zz{{|~||||}}y|{|||~|{||}|||
=+C[GJJ/L8LuMzOGP2P_QiRhS_TNU7UwW3Xl

eeeeeeeeeeeeeeeeeeeeeeee
shzvhmxjhf[`^[TXUC!\Z\^`a`_Z##hg#nnX####NRL
{juwlesbbg_YXRIJLI!VMMTYZSOablh`VjkcNbXYNKA
|lswnRr`Uo`YPJIGLL!PFCDMNCDUY`ZVT]^Z[XOMHJ;
xvozd#u\Kl]VNIHEGJ!?###?A#<ITYMNUTTVTPJEEJ
wvqzf#v\Gm]VNIIEHI!#######;CTUJMSMQSRKH?EI
suo|l#u]Fn^WOJIFHJ!########:QTGJOJPRQKI@FJ
ryozj#t\Em]VNIHFGI!########<PTGKQKOPPKG?EI
sxo{j#u\Em]VNIHFGI!########=QTHKQKPQPKH?EI
txo{j#u\Fm^VNIHFGJ!########=QUHKPLPQPKH?EI
102 96 -22.1 5 0 331 4 7.8 0.41 5 0 0 0
Sny{{zzzyyxxyz}~|{yz{ywvv{{{yw{zxzyz
=+C[GJJ/L8MzOGP_Rh

eeeeeeeeeeeeeeeeeeeeeeee
z{mqcpYcO!\WXWVUVWZ]\QWfcggf[c_[OH
y{ojdpUlF!WPNIKONLQNNV^UY^[YSVSQC<
y{qginWnF!LAC;>C@@EC@LTNRQPPNMLQA
v}ikcnTkD!=##########CKCJKGGGIHN>
t}imimTlF!###########?D=DOGEHJHN>
y{nojpUoF!###########CG?DMIGKLKQ@
u}noinSmE!###########@E=CMGEIJIO?
u}noinTmE!###########@E=CLGEIJIO?
u}noinTmD!###########@F=CLGEIJIO?
)",
// 20
R"(36 30 -25.4 5 0 43 0 0 0.19 3 1 0 0
fgikmoqrstuwxwxy{{{{||||}}|{{|~~~}}~
C[J/MzP_RhTNW3X=Y<YaZ~[g\K]c^m_@_laRaub{d7dkeAepf0f@h&hVh`iOj/jg
zlfhjcnM
eeeeeeeeeeeeeeeeeeeeeeee
P``nXerPZ\w^LyD\LwlNqkhb]\pb_Y_b!K#W###U`FXhajghc_ca^[XSN
N^gt^kxV`cw^KxC\KrhJmgd^YXk]ZTZ]!J#U###[gMWg`fcc^Y^[XUQMG
Wimu^o|Z_at\KtQ[Wk`#e_^VUVh[VRWY!R#W###]eMVf\a^_[X[USNKFA
dunz\px_`]rYGtXP[lZRdT^MKXeTPUWZ!X#X#UPX`HS^ZYYYVRUONHDB?
nztyenq[cVmOSsXH[lTPdP\CDSgJJUSV!Y@VVWVZ]NXYTUSSRMULJC@??
pzutgjxUcLo=WoWG[pNR_L[G#UeBESRS!TWSTTVW]TXVRTSQPLRLIB?=>
rxqueqyWdNpLVqXA\sMRdK\H#TaCFSRU!TTRQUUV\SVUSTSQQLUOJC@?<
r{pu_quWcGpGTpVD[qKRdF[C#Ra@FQOU!TVQQRTUYQTTRRROPKTMHB>>;
r{pu_ptWcFpGUoWE[qJRdF\C#Ra@FQOT!TVQPRSUYQTTQRQOPJTMHB>>;
39 38 -25.3 5 0 43 0 0 0.14 2 1 0 0
bdeimqtuvvvwyyyyyz{||}}}~}|{{}~~~}~~
C[J/MzP_RhTNUwW3X=Y<Z~[g\K]J]c]y^m_l`Da-aEaRb{c[d7e;f@fjg7h&h8hZ
lbeiosY
eeeeeeeeeeeeeeeeeeeeeeee
cpfr`j[qU[{UNmtk]X]adtBMocaZLkac!U#^#######V_KSfg`aca^ZVS
_jen[m]uX]|UOnum_[W[^nKIi]ZSCcZ[!P#Y#######Y`KT_`YY]\VRNK
Wnh{al\wZ[wURfoi_\VZcmP#fbXOKdXV!D#P#######S\OS[\XTZYQLGG
hwp|dmXoYWoTO_l`f\IRfpPRd_RLNaRO!GRSLaP]]^[X^VWWXTRVWOJDD
uzvuhq\lXVlQOZsXeWEG[pNTcYSIK_KG!IQQT\[WUXWSZSSSRONUTKF@B
xxxshj^iWTpMIOrRdVFBRkJJaVSGLYD!IQQRUWSRRURSQOPOKKUOID?>
zuwtii`bYQoLNLsPfV#FKlNBcUPELVB?!KTRQSTSRTUSSQQQOLLVOKE@@
{uwpii`bVPlLKJrOgV=EIjM>`SLDLVB=!KTQQQSQPSSQQOOPNKJUOJD??
{uxoih`aUPlLJJrNgV=CHjM>_TKDMVB=!KSPQQSPPSSQQOOPNKJUNID>?
42 41 -24.1 5 0 44 0 0 0.15 3 1 0 0
hjlnoprsuwxyyzzzzz{||}~}}}}}}~}}}~~}
C[J/LkMzP_RhSATNViW3X=Y<ZbZ~\K]c^;^m_l`FaRb{c[d7eAf@fjg7h&hkiOi_
h]ect
eeeeeeeeeeeeeeeeeeeeeeee
FY_csUSediPMo|Pub^YdoHVdXWZE]PIH!@########X#Fa`[caXRVTRMM
R`fgxYZqovZXlyQub`]dpBSaTWWDaRLJ!L?#B#####bITaa]a_VUXVPKK
WphnzZ^okwUYgwHsVTZUkCRbPXQ=_HG=!A##N###T#^HPVXV\XPPTOJCD
hzeqx^Wm_sHWZrRtFX[NlQP`UTJB\AJ!H#OR##^[TZYSUYSWRNLUMHBC
uzYtu]TfWtMQRqPpEXXGkQHaSQJEYCF!I#QQZTVTPZTRTVOSPKKSLGAB
y{Ook_OkVtOPIoVmDSTAiPH`QNG?XAC!I#PMZPQOLWPOPRLOMHIQJE>?
{vJur_FiWtRRFoYnGST;gPE`QNFAXBB!I#RLUOOOMXQPNRLOLIIQJE>@
{uDtv_EiTsPREoXnDSV>hPFaPNGBWBC!H#RLTMNOKXQNNQLNLHHPID>?
{uDtu_FiTsPQFnXmCSV?hOF`PMGBWBB!H#RLTLMNKXQNNQKNLHHPID=?
45 44 -23.9 5 0 44 0 0 0.12 2 1 0 0
TTUVX\ckosvx{|}}~~}|{|}|{zxyz{|||}{|
C[HWJ/MzP_RhTNUwW3X=Y<Z~[W\K]c^m_l`:a-aRb{c[cxd7dkeAf@fjg7gOh&hN
oedki
eeeeeeeeeeeeeeeeeeeeeeee
p}u]i_i[hY#lZ[nX`Zdf##Y^YV!h###########aXk\d]#Y
bkhexdwfv`]ta_v#cgjr##ela\XYWV[G!Z#######X##Mhbnaic\^[VTO
`eqf|Yv_qXKpW#r`X\Yi#FZfTWURNJZD!T####J_UXWRQ^\aS_XNTVMIJ
g[vn|UrVl]QoQQn]UNIiMONbIVOQH#V<!N#<N>TZVY\VWVRZPUPHMQGBD
nTznz^pUk^SpMOn^VICnJQG_H[SPI#X>!OSGK#SQRRWRRSOVNPMGONGCD
oV|lubrUlaUqKPocYGApMQ?aH^VPK#X?!POCN#TQQQTQRQPUNQMHQMHCD
tTynwdtXpaXsLYqd[FEpSS>bF^XPI#\?!QRFO#ROQRSRRSQUPROIROKEF
rT{rvasVn_XsKYpcYECnPS>aGYUPG#Z>!PQEN#ROOQQQQQPSNPMHPMIDD
sTzqwbtVn`XsKYpcYECnQS>aGZUPG#Z>!PQEO#ROOQQQQRPTNPNHPMIDE
48 47 -24.9 5 0 44 0 0 0.17 2 1 0 0
adfinrtwxyxxz|}|{||}~~|{{{{|}|||}|||
C[J/MzP_RhTNW3X=Y<Z~[?[g\K]+]c^m_4_l`:aRacb;b{c[d7eAepf@fpg#g7gE
toqoy
eeeeeeeeeeeeeeeeeeeeeeee
bpdt^lxa\wn]Z[tYVVXuohd^kj#R^Q!YF##W#U###WhI]#`h_rd^`\U
]qnw_xx^Ztj]UZtZXXUec_UU]^#MNI#C!TB##T#\###TfFY#_\Qc]WWRM
ixrwZyr\_p`WQXoXP[Rja[NQY]#RLC#A!RVM#TTZ``S^aUWTZZRZ\TQLL
q|tq\tj]]nWJJTkWIYNhWRRLTY#QG#D!OTHUOVSb[U]\WVVUVORURLGH
uzxtZpl_ZqNONRoV#UIhSLMKRY?QF#E!OOTSMRP`UQWWSTRRRLOUQKFF
wwxuYoo_[tONORoWESIhOHPNRY<RE#G!PQVRMPPZRPSXRRQRQLNTOLGE
yxut\sma[sOONToYFRIiPIQNRY?QE#E!QPWTNQOTPOSWRSRQQLNTQKGG
ywws\om`ZtMOPRpXESIgOIPMTX@RE#D!PQWTOPOPPORVRSQQPLNSQJEF
xxwt[om`[sNNOQqXCTHgOHPNTX@RE#D!QRWTPPOOQORVRTQQQLNTQJFF
51 50 -24.4 5 0 44 0 0 0.14 3 1 0 0
X\aflqtuuussvxyz{|}~~~~~}||||}|}~|}}
C[J/MzP_RhTNUwW3X=Y<Z~[O\K]+]c^m_l`Da-aRb{c[d7e)eAf@fjg7g]h&hki0
ukp
eeeeeeeeeeeeeeeeeeeeeeee
]l`o]tbx^XynWhq`Zhbv##`W]PKQMZNK!Y####P#Y#S###Ha]\a_[LWQO
\rgnVt\p_\|jUbm]_b_uJKYP]SJKIVJJ!T;###T#V#R###OaZZ_[XHSNL
tsrqcs#lccz_#Ss\cZWsUQ\H_[OJCYBC!WXXLYV@VHXX\`]^_[\UVNUON
zurwen[qa\oMSTp`^Q#pSTXA[TNJ#R@;!QUVDTLWQSSQUYVYZUVOMIQJI
ywuv_n[raVpJQRj\\KEmSQR;WPLH#O#>!KNQCRJTLQOORSPSTORLHDLEE
zupx_oXsbXoJTNj[[H#kTPR;XQJH#P:;!IOSCRIQJPONPQOQTMRJHDLEF
zsrxbnUtbYpLTQl]\J#lTRU=YSLI#Q<=!LNTDSKPKPPOORORUNSLIDNFG
{urv`nSraYpKTQl\ZJ#kSQS:YRLH#P:=!KOTETLQKPONOQORTNRKIDMFG
{uqv_nSqaYpLTQl\ZJ;jRQS;YRLH#P#=!KOTDTLQKONNOQORTNRKIDMFG
54 53 -24.8 5 0 44 0 0 0.08 3 1 0 0
bhmpsuuutvwz{zy{{z{{|}~}}}}}}~~~|}}~
C[J/MzP_RhTNUwW3X=Y<Z~[>[g\K]+]c^m_l`:a?aRbDb{c[d7dReAf@fjg7gYh&
xf[
eeeeeeeeeeeeeeeeeeeeeeee
G^Rp]wasY#teYP[{WYUgj]KJ`HSROKMP!OD####?#######aTZ\ZYOSRO
Wkhs\x_xW#ujZRYxa\ObkZTV`RUSJHMP!KGD###P#O##W##_HY\YVSRPN
rwtwWuUs_^t_XUVudXRYoROY_NZTHIIN!JNTJ#WYBTTZWWbZU\WXPMKIN
vwtt[tXg`ZtVNTUv_ZSOnJPU[FWNMB?L!ISPV#QPXOOURSZUUUQRKGFFJ
vzsqZqYm]VrPOWQu`WQHlGQS[?TQMF=K!HRQQ#POYNMQPQVQPSOOJEEEJ
wyuuYrWk]ZrLJVMs\TOBkHRQZ@SKKB;I!DQPQ#MNXMJOMNROLONLHECCH
wtwxVrXg_ZrLIWKt\WO<kJMPZ=TJK>#J!EPPR#MLTLLPLNQNKOMLHEDDH
vwvxSqXg`YrLHWKr]WN?lGNQY>UKLA#J!GPPR#MMVLKPLMPNKOLKGDCDH
vwvySqXg`YrLHVKr]WN?lHMPY=UJL@#I!FPPR#MLVLKPLMPNKOLKHDCCH
57 56 -26.1 5 0 44 0 0 0.17 3 1 0 0
SYahortvxyz{|{zzz{|}}~~}}}}||||{{||{
/ZC[J/MzP_RhTNUwW3X=Y<YaZ~[g\K]+]c^;^m_l`:aRb{c[d7eAf@f\fjg7h&h8
pe
eeeeeeeeeeeeeeeeeeeeeeee
]asmtxl`xd^frj]juo\Vdc##^]MPTOQL!######`S###\###b#U_idWWZ
^ptwqym\vc^_scV`qh^X^_I#WWIOO#KJ!##UW##VQGZUTZ[`[#TW^ZTSQ
VwsvuuiQtb^Xv\NZka\RX_KMSRJFJ>JE!XORUJCRSTOVZ][_\Z\SWSONL
UwstxrlZtg\OvTW[kX_UR^NKVTICEBL@!UMQSUINPPLRT[VYXUYQSOJML
Wtuo{uoXqf[JsMXXmPZUNYOLTWH<G@G;!LHPRRENMPKQPTSUTQTNOKFIL
TumtzvnWtd\DsKYWmJ\SKZKKSVG=E?G>!KFPPQEKJNIOPROSQOQNNKEIK
SwquvwnXudYDtLWXmK[TN\OLTVH?G@H>!KFPPSGMKNKOPPQTQPROOLGJL
UyrsuupZsfYBvLVYmMZRN[OKUWH@H@H=!JFPQTHMLPLOQQRTRQSOPMGJM
UyssutpYtfYDuLVXlM[RN[NKUVH@G?I>!KGQQTHNLOLNPQRTRQSOPMGJM
60 59 -25.4 5 0 44 0 0 0.32 3 1 0 0
Y^cjpsuwwvvx{{zx{|}|||||}}~}|{|~}}|~
C[J/MzP_RhTNW3WfX=Y<Y^Z~[g\K]+]c^;^m_l`caRb{c[d7eAfEg2h&hki0iOj/
a
eeeeeeeeeeeeeeeeeeeeeeee
luuuktzjfjfjk\ekm`XXDOIWP#CKNCB@!HBFC###b#[###Zl#b#Y\XUOK
fzxupmwid_ei_W]ebYX#UPHYLLKEOCCB!KJIINF#STUR\a^f^bYQZWUQI
uxxrsmtff_bqTXRl\UYAZSJUPIHJK?EG!PLLOSETJSTTX_`d[_`XXTQMH
sxtwsrv``Z[sTWUnVTWM\SHWLIHFM=EI!RDHMRSQIPNQTXZ_YYXTSOLGD
pymxrrw[]VSoNWVkQSTL[RHWJHGDM<DH!RGHJPRNFQMNRTU[UURRPLJDA
uyssmrwV_YIpMYXnMRRJ[SJVGHGBL>EG!RFDLTSQFQLNPQS\QTPQOLJEA
vxtwkpvR_^DoLTXnLUTIZQJVHGECL>CF!TGEMSTQFOLNOPR[QSOPOKJD@
vyuunnvR^^DoORWkLUTIYQIVHEDCL=CF!PCDKQUQFOKNOPRZQSNPNKID@
wyutnmwR\^FoNRWiLUSIXQHWHEDBM=BE!RDCKQUQFOLMNPQYPSNPNKIC@
63 62 -24.9 5 0 44 0 0 0.21 3 0 0 0
IQ\glprsuvuvvuuvxzz{{|}}}||}}}}~~}}~
6FC[J/MzP_RhTNUwW3X=Y<Y\Z~[g\K]+]c^I^m_l`:`laRb{c[d7

eeeeeeeeeeeeeeeeeeeeeeee
_]potqsb{heetl`fqi\[XWaXYV!########V###e####c#Y^\[W
chvvyro#re_braX_r]aXRO[VRN!###JVVJNU@VOc]caXdZTYVTR
\ruwxqoQwcb[nXV[rTaYIEVPQP![#SUQR#JOZQX^X^^\_ZVUQQO
\qtzuql[v]`TlTWWrPaVN;YNOM!^#UQMQ#NMWPUYVZ[XZWSRLNO
MxqxxolXt^^EiORTmG]QLCTIHL!R#GHHQ#OINLRTQTTRTPNMFJJ
J|nvukkUr\\>iKTSkCZOIAPEFI!N#?AFN;PGLJPQOPQNQMKKDHG
J}iuqkiUp[[;gKRRhFYOHBPDFI!M#<?FM<QFJIOMMOPNPMKJDHF
I}kvqiiTqZ[#fKRQhCXNG@PCEI!K#=?DL;PFIIPMMNOMPLJICGF
I}jvqihTqZ[#fJSQhDXNGAPCEH!K#>?EL;QFIHOMMNOMOLJICGF
66 65 -26 5 0 44 0 0 0.3 4 0 0 0
V^gmsvxz}}|}|zxyyz}}||}{||||}~|||}|}
C[J/MzP_RhTNUwW3X=Y<Z~[g\K]+]c^I^m_laRb{dRepfj

eeeeeeeeeeeeeeeeeeeeeeee
chktqx`zfbvm``jhW_`#UNU!\VVTQ###@S#######aV#Z^ZW
qzrwrrPtUVmcRVhbQT[II=O!PMMMLPG#USCUYa]\c\]ZUUTT
wzuunn#oZYjZSJdYNQVE@@F!RTUUMFS@QGZNR^UZ\VYWQMOO
xxrxmrXs_\nVXThUTUWF@DF!QSTSLGT@QIZKS[VX[WXVRMPS
vzptouXt[^oPRQiMSSWH<BB!NMMIGES<MGWHOVSVVTSQPJOT
xxrsmuYuX\nMSQkLSRVH#BB!EDCA@AP;MIUHQURUSSSPOJOV
zvsrluXuW_nNSQkMSSUF;BB!CADAAAP;MGTFPSQTSSRPPJNV
ywsrkuWuW^mNSQkLRRUF;BA!C@BA@AO<NHTGOSQUSSRPOINV
ywsrjuWuW^mMRQkLRRUF;BA!CAB@@@O<NHUFPSPTSSRPOINV
69 68 -25.9 5 0 44 0 0 0.33 3 0 0 0
[ahmotuvwyz{{||}~}|{|}|}}|~}}~}|}~|~
C[J/MzP_RhTNU<W3W\X=Y<Z~[g\K]+]c^m_@_l`:`caRb;c>c[cxd7dke)eAep

eeeeeeeeeeeeeeeeeeeeeeee
oouskwlzqged]QXiYPWOFXVGMGMYGDL!YSTUXZT##YI####SeN_FRGMD
pwpytp`xe]]gSHUfX<PN#][GH?LVE<N!MHIHFGL?>MQTMYba]UZWUMIB
pwpzsqUw\Z[cRVS^Q=SL?XVEJ#ENBBJ!ADDGB>ESSCJNHV[\XZROMEDB
vxrymrRtUZ]hPVO\UCNF?VU?E:IM>BO!?BAB@AGQPAEMBPTUSUNLJCB?
vvvzhpNrQ[]fOUPZUCMG@VU@D#IJ?AM!DABCB@EPPAFMEPRRQRNLIBA?
wwwyirGoP\]fOTQ[VCPH@USAH#JK?@M!DCD@@@EQQ@GLCPPQRPNLJCA?
uywyjpBmP\\eOTP[UBOF@US@F#IK>@L!BCC>?@EPO?GMCOOORONKIBA>
wyvxmoEmP][dOSQ\UCOF@VT?F#IL??L!ACC??@EPP@GLCOOOQPNKIBA?
xyuxmoEnP]ZdPSP\UCOE@UT>F#IM>?K!ABC>?@DPP@FMBNOOPONKIBA?
72 71 -24.2 5 0 44 0 0 0.36 3 0 0 0
\bhknrvxxyzyyzzz{{z{||~|}|{|{|z{||{|
C[GKJ/MzP_QiRhS.TNU*UwW3X=Y<Z~[g\K]+]c^m_l`:`caRb;b\b{c[d7

eeeeeeeeeeeeeeeeeeeeeeee
ljwxzmhdoj_s`_hVOQYHDAHINFAUG!ZTTRPPM#####X#####Na#RDG
wsznv`pai^#mUQkLONUGJ<IBKA@X:!MEC?>CHQHVEZPZ_D_]b\QNGH
yvzqr^o^kXMfUUjHMLSMI>GGI@>V<!AA?;;<=CTMQOGVY]XYZVLJCC
xuzqv]jXnRSiWViGONTNI#GHJBAV=!IIFB=?>ARMLNGSTXUVUSIJC@
xsypx[jQoOUlVWjGNLSJI:GDI?@W>!MMHEBA?DRKLMHLQURSPOGIB>
ur|qtZhKmKTkUVjFLKRIG;ECH?>V=!FEC@?=<CQHKLHIMQNQNOFGA=
wtzqu[jHnLSlWYkGOMSKI;GEIA@W@!@@@=>;<CRJLLIHNQOQOOGHA>
vt{qv[kKnLTlVXjHOMSKH;GFI@@V?!GFC@???EROOQMLRSQSPPGHA?
vt{qu[jJnLTlVXjGOMTKH;FEIA@W?!CAB??>?ESOOQMLRSPROPGHA?
75 74 -26 5 0 44 0 0 0.1 3 0 0 0
Y^dlrxyyz{{{||{{{{||}}}||}}~~}}~}}~}
6DC[GJJ+MyP]QhRhTOUwW2WSWuX=Y<Z3Z}\I]*]a^6_L_w`Fa7a[a~bO

eeeeeeeeeeeeeeeeeeeeeeee
trmynwbpretjlc]Yl^XcS_LU^LJZ!############L[I_#cW?aLXP
arqzpwPquVi^eTRBnTM]BYFK`#;M!W####NOJRBW#ZN`\^a[XXSNN
]svswwXswZeWY[SKmQNX#THH_#?E!SME#NRJHKYTQ_N\XZ\WTQMFI
YsvqvtUry[jSS[ZNnOQY;UJF`=FD!QOQFLNGDIZRQWIWTWWSOMGBE
MrvwuqUry[iMOV\NmNRY:UKE`=H?!HHJ>D@@<DUNPRITPSSQMLDAB
AvwwssVqx\jHIWXNmNPX#TJE_=D?!CAB#>=<#DSKPPHQOPPOLKD@A
@xvutrVpxZiFGTXKlLOW#SIC_:D=!BAA#=;:#DSKOOGPMOPOKJC@@
?xtstrWoyZhEFTXJnKOU#QIC`#D=!B@@#<:##DSJMOFONOOOJIC@?
?xuturWoyZhFFUXJmKOU#QHC`#D=!B@@#>;##DSJNNFPONOOJIC@@
78 77 -22.9 5 0 44 0 0 0.36 2 0 0 0
RV_hmosvyy{|~~~}|{|{zxy|{|{yzzzzyzzz
C[GJJ/MzP_QiRhSBTNU7UwVWW3WgX=Y<YfZ~\K]O]~^_

eeeeeeeeeeeeeeeeeeeeeeee
khvw{igooibXj_WRPhKRY`!`YZXWUSRPG####[i]###X`LV
yiztu^jbh^EQmWYOFh#DJ`!OIKLHIEDGPASQdS`a[b#RVLX
vnzwvZiViXFLiIQK@b#>?Z!KLONGE@??B[JJ\LYXTWOKJBT
sm{wuYhPePJLeENUAa;=#Y!FFIGA?>##?VFFWGRRLPKEC=P
om|wvWjJfKPLeGQTCa<?#Y!FEFB@>=##?TDHUIPSLOLFD>Q
qqyyx[kBdIQNgFRSEb=?#Z!DBBA?=<##@QCGTHMULLMGE?R
qpyxyZl<eGPOhGTSEbAA#Z!DBDB@>=:#@OBGTILULMMGE?S
pqyxy[m>eGOOiGTTEc@A#[!DBDB@=<:#@OBGTILULNMGE?T
pqyxy[m?fFOOiHTTDc@A#[!BACA?=<##AOBHTILVLNMGE?T
81 80 -25.2 5 0 44 0 0 0.38 4 0 0 0
[dkqvwwwxyz{{{|{z|{zz}~|}~~~}||}~}}}
C[GKJ/MzP_QjRhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
sl{qybjlXfXQLUSGHMVJS!WPQNNMKFHQ####[\aKbaVJF=
skzvxUoqUfZPIUSDGNVAX!NGEECCB>BCRUHR\TYdZXSKHG
pp|ur[qrQgYPITSDHMW=Y!EHOSMDCCA=PYMOXMW^XUOJEC
ss{vsZjqPgVOERQ@GJW<X!GPWUOIFB>;NVKRSLSZQRMHCB
ut{vsXhqSiVTDON>LJY?X!LLOLFCA<;:JQHOQKPWORLHCB
zqyurZeoQfVRANM;IJV=V!AAA>=;;###GPCKOIMTMPJGA@
{qxtqYfoQfUQBLK<IIV=V!><?==#:###GOAKNILSLPJFA@
{oyupZfoQfTRALJ;IIV=V!@<?>=#;###HO@KOHLSLQJFA@
{pytpYfoQfURBLK<IIV=V!@<?==#;###GN@KNILSLPKGA@
84 83 -23.4 5 0 44 0 0 0.34 5 0 0 0
Wbjnpqtvwzzyyz{|}~}|{{z{{}~~|z}|}||}
C[GJJ/MzP_Q3QiRhTNUwVWW3WgX=Y<YfZ3Z~[g\,\K]+]c

eeeeeeeeeeeeeeeeeeeeeeee
txuuyqbik][oUTONMOeONXQ!YTTRQMMKGHSI##Ra]_M`XJLG
pxytwk[knUPnNTLGJNdGGZR!MIJKGBB>??AVPRV[ZZ#Z[MLL
st{wt`SijVLhCRJCHL^@GVP!AAEGA:;<<<;OHOPTSSSSPEBD
rt|voWQgjVKe@MIAGG[>HVN!HIJGD@<;###GCLLNLMMLI@==
rt|sqPRhiSJd@LG?EFZ>DUO!GIIFB<#####GDGHLILJJF?<;
tu{utNPfjRKfALIAGF\?DWN!FBCA@><####DDJHKIKKJG@=<
st|srMOdgQIe?KH?FE[=BTK!C@?>=:#####DCGGJFKIIF?<;
st|srMPehRIe>KH?GE[=DTL!C@A??;;####DCGGKGKJJF?<;
st|srMPehQJf?KI@GE\>CTL!BAA??;:####DCGGKGKIJF?<;
87 86 -25.4 5 0 44 0 0 0.35 4 0 0 0
UZ`msvtuwxyyxyyxx{||z|~}}|{|}|}}}}}}
C[GHJ.MyP]Q6QhRgTKUvVVW1XxYHYsZ/Zd[N[r

eeeeeeeeeeeeeeeeeeeeeeee
vpztwk_ip]M[W#OTbVS![TUSRQQMGHMTJYF#`cZN`JWR
vtuuzcUnqWRWSKLMcZI!QLLKKFEA>A@DYLTdW_U[ZOOM
rvysy]VooQQXTJGDa\D!NPLKFD@@<><<YISaNYQURGEF
ytwryWYoiORZVKF?[\C!MOKHDDA?<##;UHQ\LTOOMC@B
znuqzRWjfLP[WJC<XW@!DCDB@?>#####REIWIPLJH@>>
zmwtwPVifKNYUHB;XV?!CACA?=<#####PDGPGKLHF?=<
zlxpxRWkgMOYUHD;YWA!C@B@?<<#####ODFMHLLHG?==
zkxswQVifLNXTHC;XU@!EEEA@=<#####PDFNHLJGF?=<
zkxtwPVifLNXTGC;XU@!GHFB@=<#####ODFLGLKGF?=<
90 89 -26.2 5 0 44 0 0 0.31 8 0 0 0
X]iqtuuvwz}|{xy{~|{}}|{{{{}|}|{|||||
C[GOJ/MzO$P_QMRhTNUwW%X0Y<Z3

eeeeeeeeeeeeeeeeeeeeeeee
np}sfsloTSRLa]!ZSTRSTQJKMMIP#XaP\#B\XRZ
wsytbxgqVQPNcc!SMMMLJEFEDCAEfRYfXcdYUNV
um{rQx`qXNKPcc!YXVTMMHGCA@<>]HP[NZ\PJDO
vqzt#xYmYIFQ_c!WTSRLJGB@?<:?ZEN[KTXKEAI
vm|p#wQgUHFMYa!FEEFD>><:###;VEJVHQSIC>C
um{s#yMiUKHM[c!DEFDC>?<:###<TEKTJRTJD?C
wozs#yMhUKHMYc!DCDBA>?:####@TDJSIRSIC>B
wnzs#yMhUKHMZc!DCDBA>>#####@TDJSHQTIC>B
wnzs#yMgUKHMYd!DCDBA>>#####@SDJSHQSIC>B
93 92 -24.3 5 0 44 0 0 0.14 5 0 0 0
SWckruvuwxxxyyy{|}|{{|~~~~~~}}||}~}|
C[GJJ/MzP_QiRhS_TNU7UiVWW3WgXl

eeeeeeeeeeeeeeeeeeeeeeee
xryyt_gNVUF_Se`!\VVSRPQPMHGGJXKUc\S^a##L
{ltyqRfFTS#^Iba!MFGHFDFBADBC;FZCWUMUZIHG
{svxqPjFWU;bFa_!IEEGBAC@AHA>:DU?NPJQSCBC
wo|voRgFTR?_G`]!DB?DB@?=>=#<#DO<INGKL@=@
vn|unNbDTS>ZC_]!C@@??<;####<#BN>FNFHJ>:>
vm|tmM`CSQ>XB]\!?=@><######<#AM<DMFGG<#=
un}tlL`BSQ>XA][!?=@=<######<#AK#DLEGG;#=
vo|tnMcCRQ>[B^\!?>@><#:####<#AL<ELEHG=#=
vo|unMcCRQ>[B^\!?=@><######<#AL<DMEHH=#=
96 95 -23.9 5 0 44 0 0 0.32 5 0 0 0
VXdmsx{{{{|{zzyyxxw{{y{~z|zzz{|{z{{{
C[GJJ/L8MzOGP_QiRhS_TNU7VW

eeeeeeeeeeeeeeeeeeeeeeee
~dr#gKcGNL@YT!]VVSSSSNHGEIEMcZS_UOWFAB
}nt#mEiFNL?^Z!KBEFB>B;><###;YIIRKHK@@>
}ps=pHnGNM@d]!F@CAA>>##;####UGINIHF@>?
{vw;sHsISRBi`!EEEBA@>;;####<SLFLMOIDAA
zvxCtHrJPODha!FEFDC@@:;#####PJGIMPGEAA
|tu>oDpHNLBf\!ECDA@=<#######IHCELLEC>>
|rvCpFqJMLDg]!IHHFDA@;;#####GIEFLNFD??
|qvEoFqILKDg\!HFFDC@>:######HIDFMMED>?
|qvBoFqJMKDg\!HGGFD@?;######GIDFLMED>?
)",
// 21
R"(34 29 -26.8 5 0 234 0 0 0 0 1 0 0
X\`cfimprtvwxz|}~~}}||||||||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
uyz|}xw|evp
eeeeeeeeeeeeeeeeeeeeeeee
p}`qXrTlVaTbXXVTTPSKQMOOK#JJ!Y
q}_pVpRjT^RaWWTSSORJOJKLHDGFC>B!Y############B<
s}emSsToVgTfW\VXVUTJROPVMNKIGEF>!Y############IB
r|rnktbfQlTfS_R\QWMNLTMXLSIREJCB!X#T#QO#######ID
t|tlqrhgVmX^]bOZQZLILRK\KPGSDI@B!V?RRTRTNMHD=#GD####;
u|siqqfgXm[]_cNYQXHBIQF^FNET@I=?!NQHIKHLDGE?##GD####<
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!KQGB?CD<>####FD####<
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!KQFB?CD<>####FD####<
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!KQGB?CD<>####FD####<
44 40 -26.8 5 0 234 0 0 0 0 1 0 0
Y_dinqtvwy{}~~~}||||||||||||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
{|{k}unt
eeeeeeeeeeeeeeeeeeeeeeee
q}`qXpRjU^Q`VUSQRNPINHJKGCEEB!S#\Q#\
u}_nUsTmWcTcXYUUUQSJQMOQLJJIGDF?!W#`P#Y##########G>
r}qngu^hQkQgR^R\QVNNLTMXLSIRGKDB!U#ZP#X##########IA###;
t|tlprhfUmW`\bP[QZLJLSK[KPHSEJAC!R?NVYRSVSSNOHC##H@###<
u|siqqfgXm[]_cNXQYIBIQF^FNETAI=?!H;FNRFIMJJGHG@:#H>###=
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!C#CMQDAAD?<:####H>###=
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!B#CMQDAAD?<:####H>###=
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!B#CMQDAAD?<:####H>###=
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!B#CMQDAAD?<:####H>###=
54 50 -26.9 5 0 234 0 0 0 0 1 0 0
Ycjptvxz}~~~}|||||||||||||||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
p{xevw
eeeeeeeeeeeeeeeeeeeeeeee
q}brZpRjT^RaWWUSSORJOIKLHDGFC?B=!R;###Y###T########>><
s}ln\uSkQiPgS[SYRUPKNRMXLPIPHIFD!R>###[###R########DF;
t|smosgfSmVc[aQ\QZLLLSLZLRHSEJCD!NOUISU@UPSWVONHB=#DF;
u|sjqqggWmZ\_cNYQYJCJQG^GNESBI=@!FCL<LHWKPMPNJJIGC<FE
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!#<J;KEVGGAAB<?####FE
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!#<J;KEVGGAAB<>####FE
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!#<J;KEVGGAAB<>####FE
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!#<J;KEVGGAAB<>####FE
u|shqqfgXm[]_cNYQXGAIQF^FNET@I=>!#<J;KEVGGAAB<>####FE
60 58 -27.5 5 0 234 0 0 0 0 1 0 0
Obmsvy{|}~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[d7dR
}{{y
eeeeeeeeeeeeeeeeeeeeeeee
w|_oVsVlUaSbWYUTTPRJPKMOJGHGDAC>!POSG###Z#V##########@=#?
s|rnltcgQkSeT_Q[PWMLKRKVJPFNEG@>!KGLP##RZM[RQSQIID###A@#D
u|tkqqggWlY^]bNYOYKFKQH[ILCPAF=!GDCIPCPO#QSQUROLMJ@>DB;F
u|siqqeg[l\]]cOWOWKBLQE\KH;QAE=<!=##>J<JEVGKFIHDB@<##?E@G
u|siqqeg[l\]]cOXOWKBLQE\KH#QBE><!###;J=KDVFH@?@######>E@G
u|siqqeg[l\]]cOXOWKBLQE\KH#QBE><!###;J=KEVFH@?@######>E@G
u|siqqeg[l\]]cOXOWKBLQE\KH#QBE><!###;J=KEVFH@?@######>E@G
u|siqqeg[l\]]cOXOWKBLQE\KH#QBE><!###;J=KEVFH@?@######>E@G
u|siqqeg[l\]]cOXOWKBLQE\KH#QBE><!###;J=KEVFH@?@######>E@G
66 64 -27.8 5 0 234 0 0 0 0 0 0 0
9bmsvyz{|}~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[dkep

eeeeeeeeeeeeeeeeeeeeeeee
q}eoWtUlTdQcUYSTRQOGMJKPGHDDA@!QLLMOJ##]Q#X##########C
t|smosffRkTcZ`OZNWIIIPHVGLBM?C!OJIIKSJ#OY[VWYVUMNF@##@<
u|sjqqfgVlY\^bKWOWF?FNAZBI@N<C>;!H?>@ADQRJOPOOROPONKDD?==
u|siqqfgVlZ\^bKWOVD;EO<ZAH@N=C><!###<B<MQNOIPPSNQRNLDFD=>
u|siqqfgUlZ\^bJWOVD;EO;ZAH@N=C><!###=B<MQOODPPSMQRNLDFD=>
u|siqqfgUlZ\^bJWOVD;EO;ZAH@N=C><!###=B<MQOODPPSMQRNLDFD=>
u|siqqfgUlZ\^bJWOVD;EO;ZAH@N=C><!###=B<MQOODPPSMQRNLDFD=>
u|siqqfgUlZ\^bJWOVD;EO;ZAH@N=C><!###=B<MQOODPPSMQRNLDFD=>
u|siqqfgUlZ\^bJWOVD;EO;ZAH@N=C><!###=B<MQOODPPSNQRNLDFD=>
72 70 -27.8 5 0 234 0 0 0 0 0 0 0
>bmswxyz|}~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@`:`ca-aRaub;b\b{c[d7

eeeeeeeeeeeeeeeeeeeeeeee
q}mn\uTiNhNePXNTLOHGJCO@E:EC!RMMNQTG###X##########B#=
u|slprfeTkV_Z_KVKTDCJ@S>D#H=>!NGJHFFIQEOQ#TWSUSNKJGC#=
u|siqqefVkY[\`ITLS@AJ=U=C;H<?!G#####<C#HDSIMHKJEHDB>#?
u|shqqefVkY[\`ITLS?BJ>U>C=H=?!#######@#HDQILCDJCGC@?#@
u|shqqefVkY[\`ITLS?BJ>U>C=H=?!#######@#HDQILCBJBGC@?#@
u|shqqefVkY[\`ITLS?BJ>U>C=H=?!#######@#HDQILCBJBGC@?#@
u|shqqefVkY[\`ITLS?BJ>U>C=H=?!#######@#HDQILCBJBGC@?#@
u|shqqefVkY[\`ITLS?BJ>U>C=H=?!#######@#HDQILCBJBGC@?#@
u|shqqefVkY[\`ITLS?BJ>U>C=H=?!#######@#HDQILCBJBGC@?#@
78 76 -27.6 5 0 234 0 0 0 0 0 0 0
;bmsvwxz|}~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_y`caR

eeeeeeeeeeeeeeeeeeeeeeee
r}qmhs_eMhMaLWIRHJD#CF!RMNMMLKPM##W_W[XPOOA@;#D
u|sjppeeTiVYX\EQHN>=BL!QFCFE@?CJURKTUPOROOFFCBD
u|shppeeUiWXY\GPJN>>BN!E#######>FGDLPGLMKKHIA>E
u|shppeeViXXY\HPJN>=BN!########@DDFMPHNOKMJLC>E
u|shppeeViXXY\HPJN>=BN!########@DDFMPHNOKMJLC>E
u|shppeeViXXY\HPJN>=BN!########@DDFMPHNOKMJLC>E
u|shppeeViXXY\HPJN>=BN!########@DDFMPHNOKMJLC>E
u|shppeeViXXY\HPJN>=BN!########@DDFMPHNOKMJLC>E
u|shppeeViXXY\HPJN>>BN!########ADDFMPHNOKMJLC?E
84 82 -27.6 5 0 234 0 0 0 0 0 0 0
=dpvz}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
v|shpocbReRRQT!NGHED@??ALUJWUGUGIMK@A#P
v|shpocbQeRRQT!F#########C#IEWJLCEGAE@P
v|shpocbQeQRRT!>###;######LCHPKFAFHBEAP
v|shpocbQeQRRT!####;######C=HJKCAFHBEAP
v|shpocbQeQRRT!####;######D=HJKCAFHBEAP
v|shpocbQeQRRT!####;######C=HJKCAFHBEAP
v|shpocbQeQRRT!####;######C=HJKCAFHBEAP
v|shpocbQeQRRT!####;######C=HJKCAFHBEAP
v|shpocbQeQRRT!####;######C=HJKCAFHBEAP
90 88 -27.6 5 0 234 0 0 0 0 0 0 0
fpvz|~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
v|sgnl_^M`LL!MGHDA:####=HW#HQUJEAHDMN
v|sgnm__N`LK!G#########<=HILPSQJEOLNP
v|sgnm`_Q`MK!?######=##C;?AQJNUKGPNOP
v|sgnm`_R`MK!#######>##C###QCEUKGPNOP
v|sgnm`_R`MK!#######>##C###QCEUKGPNOP
v|sgnm`_R`MK!#######>##C###QCEUKGPNOP
v|sgnm`_R`MK!#######>##C###QCEUKGPNOP
v|sgnm`_R`MK!#######>##C###QCEUKGPNOP
v|sgnm`_R`MK!#######>##C###QCEUKGPNOP
102 97 -27.4 5 0 234 0 0 0 0 0 0 0
Hdotwy{}~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
w}rekh[!KEECA;###B>##;L#IEWD=CDF
w}rekh[!C########D####<N;>LA<#@?
w}rekh[!<########D###<;KCHOLD=GC
w}rekh[!#########D###=#GDHEMB;GB
w}rekh[!#########D###=#GDHEMB;GB
w}rekh[!#########D###=#FDHEMB;GB
w}rekh[!#########D###=#GDHEMB;GB
w}rekh[!#########D###=#GDHEMB;GB
w}rekh[!#########D###=#GDHEMB;GB
)",
// 22
R"(36 30 -25.4 5 0 234 0 0 0.32 2 1 0 0
fghijkklmnooprsuwxyz|~~~}{yyzyywxwwv
C[FJJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
pxw{s}}}ywy
eeeeeeeeeeeeeeeeeeeeeeee
|qyq^i_ebZSPTVX]][_`VWQPRMRPMM#M![#Y##########PLFI
{pxvcnbie]VKOPSXWVZ[QRLJLHLKHH#G!Z#X##########JGBE
ynvzfrhiifYQQPVVVXWWNNGJIHHGBB#?!W#Y##########HC@C
wgrztpmukhdUZZ_]aab`WVRPNMKIFFEB!T#]#SQR######LGDKB<
wWmuvwlwnle[Z__cedgc]WWRRPOLKJIF!X?TYYVUUPJHD#LFEPF@
wRuxrtlvloc[V^^cbcd`ZVTNNONKMLML!SWRZTTQRLDGE#RQNME>
uOwzqtmpkm[VSY_`cfdga\[VTYVUVSUS!PURXQRNOGAHJ=WUSRC?#;
uMwzprimnq`^[_fehjgic]\XVZWVWTWU!NVRYOOMRQKRQ@YWUUHB#=
vNwvkuptst`][`gfhjhje_^YW\XXYUXV!OUPULOUXSKRVB[XVVJC#>
48 43 -25.5 5 0 234 0 0 0.52 2 1 0 0
ghjklmnoprsuxxyz}~~~|yyzyyxwwwwvvwxx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
z{}}|xw
eeeeeeeeeeeeeeeeeeeeeeee
|xubm`gd\TMPRTZYW[\RRMKNJNLJJCIF!\O#_LYQO#########I#DD
zwyeqfihdXNPOTWVVWXNNIIJHHHEE@CA![M#^KWTS#########E?BB
wrzspmukhdUZZ_]aaa_WURPNMKIHHGDF!Z##YL\XWSLR######ICFK;
wmuvwlwnle[Z__cedgc]WWRRPOLKKIGF!TF[QWSYXWTWQKHF=#JCJO?
wuxrtlvloc[V^^cbcc`ZUTNNPOLNMNMN!KGUMUQXUTQTOEGF##TNKL>
uwzqtloklZVSY`adfega][VTYVUVSUSS!HDRJRQVQRNPKBGK@#XRRP=;;
uwzoqinnr`^[_fehjgic]]XV[WVXUWUU!DAOHRRXQNMSSKPTD<ZTSRA=>
utvqxpsqsa^[`gfijhjd_^YW\XXYVXVV!ECPGOMSPRTXTLPVG;[UTSB>?
qo{stnqor`]Z_eegigic^\WVZWWWUWUU!B?LAHLWTQRVSJOTF#ZTSRA=>
60 55 -25.5 5 0 234 0 0 0.52 4 1 0 0
gjlmoprtwxyz}~~~|yyzyywxwwvvwwxyyxvx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
}|yx
eeeeeeeeeeeeeeeeeeeeeeee
{wxepbheaYKOPSXWUYYOPJHJFJHFF@FB!SUQ###^KWUR#########E?BB
xt{qrlqjibSYY\\_^`^URQNMKJIEGEBD!RPV###YL]XVRGP######HAEI
wmvvwlwnke[[_`bedgc]WWRRPOLKKIHG!LLNUL[RXT[ZXVWQLHF?#JCJO
wuxrtmvloc[V^^cccd`ZVTONONLNLMMM!GCDNJVMURXUUQTPFGG##SNJM
uwzqtlpkm[WSY`adfdga\[VTYVUVSUSS!B@@KGSJSQVRRNQKBGK@#XRRO
uwzoqinnr`^[_fehjgic]]XV[WVXUWUU!##>GERHRRXQNLSRKPTD<ZTSR
utvqxpsqsa^[`gfijhjd_^YW\XXYVXVV!#:?GDPGPMSPRTXTLPVG;[UTS
ot{rvnqor`]Z_eegigic^\WVZWVWTWUT!##;B?KAMPXSQRVSJOTF:ZTSR
kwzqvnpor`]Z^eegigib]\WVZWVWTVUT!###=<IEQPWQQRVSJNTF;ZTSR
66 64 -28.2 5 0 234 0 0 0.5 5 0 0 0
`ehknqswyzzyxy{||~}{wz|xyyyzzxvwyy{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-a[c[cxd7dRdke)eAe_

eeeeeeeeeeeeeeeeeeeeeeee
~o`Za\YZXSU[USYQKMJJF!ZSRUZU##e[#P###########F
}nupih`]\WS[\TPJHFFBBA==!KEFLQ[R#XUTTRVVVSNME#<#D
zuyrtojfdZafeb[SRQNKJGED;><<<===!D@@EFMVUOPPPPTSPOMNGEG#O
ytysrnmcdX`dc`^UVXUUTUSSEHGHHKKK!<##=>ESTILLNMPNKIHECNRDP
|rxnjhh_eZbghdcXYZVUTURQCFFFGJIJ!###<=DUWIHHKHJGEHIHFMQDS
}qsnoooei]dhiedZ[[XWVWTTEHGHILKL!###=?EUWJHFHFLMLMKJGOSFT
zpzrpooei]ejjfeZ[[YWVWTTFIHIILLM!###=>DRTEEGMLONLLLJHOSFU
ytzrrpofj^ejkge[\\YXWXUUFJIJJMLM!###;;AQSIJJMKONMMLKHPTGV
|qwponmch\chiecYYZWVUVSSDGFGHKJK!#####CTVGGGLIMLKKJHFNRET
72 70 -28.2 5 0 234 0 0 0.54 5 1 0 0
bgjnquxz{yxy{||~|zvz{wzyzzywvxzz|zyx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
~
eeeeeeeeeeeeeeeeeeeeeeee
~jfca[YWVRSYSOULHHFB>@BB@AHCBE!\UVVT^Q###Z
|qxoomba`X[a^[UKIIFBA@ACBAHMMNE?!GBBAFJQXLWQUPXNTUQNNJ=#E
xvyttpmfeZaec`YPOOMKJIHIGFLQSRKA!>AC=?BEN]QKRMRPSPMKJGA#K
{rypnki^aU^cd``UVVSPNOOPNKTRSPH<!######=FWLELHLJLGDEFFC;E
|rvkjlmdh\cghcbWWWTRNPPQOMUTWTMC!#####=?FXLGKFJFIJJKJHE=M
|mxrpondh]dhhdcXXXTRNQPRPMVUWTND!#####=>FWKDFDLKNMJLJIF>M
wt{rqppfj^ejiecYYYVTPRRSQOWWYVOE!##:##=<BSGFLJNLOMKMLJG?N
{qyqonndh\chhcbWWWTROPPQOMUUWTMC!#######DWKFJGLKMLJKJHE>L
zsyqpooei]diidbXXYUSPQQSPNVVXUND!######=DVJGKHNLNMJLKIF>N
78 76 -27.6 5 0 234 0 0 0.52 5 0 0 0
chmquyzzxx{||~}zw{{wzxzyywuwyy{{ywz{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]T^,^`_2_K`Ya#aI

eeeeeeeeeeeeeeeeeeeeeeee
~imjd`ZVRONSOHMEJJC==<?!QLMMMLQYV##ZYJUTSPQMC##G
{txprngcaW]a_ZHXYYR#NNP!EBDEBAGJQYYRPQPOTSPNIJEQ
yuzssomccW^a_[HXZYS#NSP!>::A;;>=EONHLLMKPOKIGEBR
|sxnkhg^cW_cc]L[^[T<INJ!######;;?KOFGGIFIGCFFDAR
}qtmnnndg[aed_N]_]W>NUP!######<=@MOFGEGCJLKKIFDV
zpzrpondh[bfe`O^`^W?OUP!:###:#=<@JMBCGKINLKKIFEW
ytzrppoeh\cffaO_a^X@OVQ!;#####:#<HMGIILINMLLJGEW
{ryqonncgZaed`N]_]V>NTP!########>KNEGGJHLLJJHFDV
{ryqonncgZaee`N]_]V>NTP!########>KMEGGJHMLJJIFDV
84 82 -26.1 5 0 234 0 0 0.58 10 0 0 0
^diouy{|}~zw|~~{v{}}|zty|{}}|y|}z|||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
~nq`\\QML@KKGEID@!HFGHHGFJNU^S^XN\RVXXPSJ>
|jxhmidYXVTROUUTI!#####:#A@DH\NNRPSMKKHBA
yj|jlgcXZWUTNUSSJ!###A<;#>DCBRIMPOPKGFF@=
}fvhlgi[^YWYQZTSH!###@<##:CBDPHKMKJFFIICA
zc{lohi[_YWYQ[UVM!###@<###BBBNDFILPMIJICA:
xi|mpij]aZX[S\VWM!##:B=###A?>LGLPOQMJKKEC<
{f{kmhi\_YWYRZTTL!###?####:>AOGJMMPKHIICA
{f{lnhi\_YWYRZUUL!###>####@@@OFKMNPLHJICA:
zg{lnhi\_YWYR[TUL!###>####@@@NFJNNPLIJJCA:
93 89 -25.4 5 0 234 0 0 0.53 10 0 0 0
^fnuz{|}{w}~~zu||{|{wu{||~{zz||z|{|{
C[J/MzP_RhTNUwW%X=Y<Z3

eeeeeeeeeeeeeeeeeeeeeeee
}nvbfcWU[XM!<###<>?ABFHNX#TUFWSPPMHD
{j{ikfa^^]T!#####:#;#@ABETHLQNNIHHB>
|hzhhb`]ZZS!#####A###>CABMHLOMLEDC?;
}evjmffc^_U!####<A###<DBENGKLIKHHHC?
yf|lmfec^_W!####<B###<CABJBHONNJIHC?
zg{lmfec^_V!####;A####>;@LGLOMNJHHC?
{f{kleeb]^V!####;@####?>BMEJNLMIHGB?
{g{kmeeb]^V!####;A####?=ALFJNMNIHGB?
{g{kmeeb]_V!####;A####?>ALFKOMNJHHC?
102 98 -25 5 0 234 0 0 0.51 15 0 0 0
alvz|}yz}~{u{{{|zvu{{|}{yz|z{{{{{{{{
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
}kvfkf!#########=>BCFN`OOSQUMKL
zj{jke!######:B::#=DBBTHLOOPKGF
}fwgje!#######B<##:DADNGKLKJFEF
{c{lme!######<C<###CBCNCFJLOLHH
yi|mng!######<D=###B>@MFLOOPMII
{fzkle!######=A:###@=AOEIMLOLHG
{g{kme!######=B;###A>AOEIMMOLHH
xi|mng!#####:?C;###B?CRFKOMQMII
{g{lme!######=B;###A>AOEJNMOLHH
)",
// 23
R"(36 30 -27.9 5 0 505 0 0 0.04 4 1 0 0
abbaabbdfiknruxz|}~~~}||{{zzzzzzzzzz
C[J/MzP_RhTNUwW3X=XpY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
n[GIC_hfojo
eeeeeeeeeeeeeeeeeeeeeeee
xrrkllvortnpidehjgmgihgkjjiiidee!b#####[######emgYRN
xrqikluoqsnpjeehjhngihgkjjijidee!c#####Z#####Lfml_WL
}umiifjhhjhie`_abafac`bfbddcd__]!b#####X#####IbgeVOC=
}umgii\a^Y`\XWWVXXYX\ZZ\X[WWZUYW!Z#U<JIO#####<\_^JF:
|ushnsgkjPfgYb[f[c__Y[[^Y]R]T[SY!T#KNFINLCC@?#U\XF?
{utfmtknl?jk]gZl]jbd^_af_dRdVbS_!NTFODDHFFBBC#Y^XD=
{utemtlol#kl]gXl]jbd_`ag_dOdWbS_!OPHNCDIGD?A>#Y]WA;
{utemtlol#kl]gXl]jbd_`af_dOdVbR_!OPHNCCHGE?@=#Y]WA;
{utemtlol#kl]gXl]jbd_`af_dOdVbR_!OPHNCCHGD@@=#Y]WA;
48 43 -27.2 5 0 505 0 0 0.04 4 1 0 0
aaaacfilqtwz{}}~~~}|{zzzzzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
UDhdfqp
eeeeeeeeeeeeeeeeeeeeeeee
xrqjklvotrpjefhjhngigglkkjjjfge[!k]#\###YU########mjbQ
|uniifmimlkgb`cdcicdcbgdeedeaa_Y!k^#^L##VT#######@gg\LA
}umgii]`_a]YWWVXXZX\ZZ\X[XX[WZXT!]##YKTNGHPSU####;^^OB
|ushnsgkjghYc[g[d`_Y[\_Y^R^T\SYO!M;ZIPHPJHNMKFAA?#[YH;
{utemtknlkk]gZl]jbd^_af_dRdVbS_U!G[TCJCNC@FCEABC##^ZG
{utemtlolkl]gXl]jbd_`af_dOdVbR_U!FZUDJFIB@FCB>=<##]XE
{utemtlolkl]gXl]jbd^_af_dOdVaR^U!FZUDKFIC@FBB>=<##]XD
{utemtlolkl]gXl]jbd^_af_dOdVaR^U!FZUDJFIB@FBB?=<##]XD
{utemtlolkl]gXl]jbd^_af_dOdVaR^U!FZUDJFIB@FCB>=<##]XD
60 55 -27.2 5 0 565 0 0 0.04 4 1 0 0
``afkptx{|}~~~}}|||{{zzzzzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
disu
eeeeeeeeeeeeeeeeeeeeeeee
zssknktnpooiddgigmfhfdiggffeab`V!kf`###]K##ZW########fcW
}ulfhg```c_]XXXYY]Z]Y\]Y\ZY[VXUR!_ZZ###ZLWOMJRXZ####:ZXG
|urhnsfkifgXb[fZc_^XZZ]W[PZSXRUL!K@GWOZJRHQKIOQQKFED#VR>
{utfmtknljk]gZk]ibc]^`e]bPbT_P\R!?#?LHTCLDLB@GCEABB##YR<
{utemtlolkl]gXl]jbd^_`e^bMbT_O\R!#=@KHTEHFHB>FBC?=<##XQ
{utemtlolkl]gXl]jbd^_`e^bMbT_O[R!#ACKHTHGHHD?HDD@@>##XP
{utemtlolkl]gXl]jbd^_`e^bMbT_O[R!#ACKHTIHHHE@IEDA@>##XP
{utemtlolkl]gXl]jbd^_`e^bMbT_O[R!#BCKHTHHIHE@IEDA@>##XP
{utemtlolkl]gXl]jbd^_`e^bMbT_O[R!#BCKHTHGIIE@IEDA@>##XP
65 63 -29.3 5 0 505 0 0 0.04 4 1 0 0
^ejpux{|}~~~~}}}||{zyyxxxxxxxxxxxxxx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
tw
eeeeeeeeeeeeeeeeeeeeeeee
}vlhhffggied_]]\\b]^YZ^YZZWYTSQL!f`_`[###\#############RN
}uphmoafe_aT[V\XXXSUUSSPQLLMKKJD!TGEGO\P#QYNGMNVWYRJIB#KE
{utgntjnlij[eZi[f^_XXY]UZIXJUFPE!F###<K^P@IBIA?HFE@A@##LC
{uufmulolkk\fWjZg^_YYZ^W[EYKUFQG!<###:FWQ@DBF=;D@@<<###LC
{uufmulolkk\eUiXe\]VVW[SWAUGRBMC!####;GWQAEDF><FA?;####H?
{uufmuloljj[dUgWcZ[TTTYQT>SDO?J@!##;:=IWQDGFHA>GCA<####E;
{uufmuloljj[dTgWcZ[TTTYPT>RDO>J@!##;#=IWQDGGIA>GCB<:###E;
{uufmuloljj[dTgWcZ[TTTXPT>RDO>J@!##;#=IWQDGGIA>GCB<####E;
{uufmuloljj[dUgWcZ[TTTYQT>SDO?J@!##;#=IWQDHGIB>GCB<:###E;
69 68 -28.6 5 0 505 0 0 0.04 4 1 0 0
_belsx{|}~~~}}}||{zzyyxxxxxxxxxxxxxx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
V
eeeeeeeeeeeeeeeeeeeeeeee
}eeihfhifhilljfbcdb\[^ab][[]XXTX!kfdca`[##\L############U
}npmol\gSh]k`eIZUWTPOQUQPOONMJHG!RGD@GJTKAPSJPT]^[]cbUOFG
|ttpnp`eamkqej_`]]TUPXUVOTPRQLMG!WNMMMLMUSHJLPNVWTV]^VQFH
{uuqmqa`bnmrfj_a^]RWQXTTMRKRPKLG!SGFEFDFPQ@AFEEKJGKOPIC#F
{uuqnqa`bmmqdh]^[ZOSMTPPHNGMKFHC!######?NO@ACCDDEDHKG@;#A
{uuqnqa`bmlpcg[]YXMQKRNMFLDKIDE@!#####=?NPCCDDEEFDIKG>:#?
{uuqnqa`bmlpcg[]YXMQKRNMFLDKIDE@!#####=@NPCDDDFEFDIKG>##>
{uuqnqa`bmlpcg[]YXMQKRNMFLDKIDE@!#####=?NPCCDDEEFDIKG>##>
{uuqnqa`bmlpcg[]YXMQKRNNFLDKIDE@!#####=?NPCDDDEEFDIKG>:#?
72 71 -25.2 5 0 565 0 0 0.04 4 0 0 0
Y^cgmrw|~~}}}|||{{zyxxwwwxwwwwwwwwww
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;

eeeeeeeeeeeeeeeeeeeeeeee
yh|qj]j]ZUURVETMTLL#CCH!TNPQPYM###Q#WL
wi}pm`m[`]\\]N\O[PTHIHLEC<!######>LCOABEYNFCE@=;
sh}pqfrgfdcfgYgZf]^SQTUMME!####<#:=KF?BBMEEFHEB?;#B
sg|oqgsihdehiZi]h`^SPTVHH?!########IC#<=KBBBCA?:##>
sf}oqgsihccfgWfYd\ZPLOQ?>!########IE###LA>?@<
sf}pqgshgbbddUcWaYWLILM<:!#######<IF#:<OE?>@;#;
sf}pqgshgbaddTcVaYWLILM;!#######<IF#:=OE?>@;#:
sf}pqgshgbaddTcVaXWLILM;!#######<IF#:>OE@>@;#:
sf}pqgshgbbddUcWaYWLILM<:!#######<IF#:=OE@>@;#;
76 75 -26.2 5 0 565 0 0 0.04 4 0 0 0
]gpv{~~~}}||||{{{zyyxxwwwwwwwwwwwwww
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRau

eeeeeeeeeeeeeeeeeeeeeeee
ym{qk_nkkcabQ][ZVTSIIJID=!KGHIIJKVQ##SO]]WTQXUN
sl}mqcqhkffhY`bZ\VVJQRQLB!?;;:<@DFI[KJLPZWSTYZZSMJ
sl|mreshkfgkZbdX_SWJRSPI@!C<:<>=BHBJGIGOSQOOWYXMGO
sl|mrftikfgjXacU]PTGOPME<!?#####AG#BAA;KJFKEUWW@:K
sl|msfshiddgU]_QXKOCJKH@!######?F#AA>#IMEKCSUT##F
sl}msfsghbceS[\OVHM@HHE=!#######C#DD<#CPEIBPQP##@
sl}msfsghbceR[\NVHM@GHE=!#######C#DD;:CPEHBPQO##@
sl}msfsghbceRZ\NVHM@GHE=!#######C#DD;#COEIBPQO##@
sl}msfsghbceS[\OVIM@HHE=!#######C#DD;:COEHBPQO##@
80 79 -25.2 5 0 505 0 0 0.04 4 0 0 0
aksx{}~~~}}}|||{{zzyxxwxxxxxxxxxxxxx
C[J/MzP_RhTNUwV}W3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
zzudhip_^bUXPVH=DG!GBB?>>CIS[##TaXROJML@
u{wcnmq[gh\bYdVIPU!=##:<;<#<B\GAKELHGFFB=
t|wbnmqQfh\bXdWJQV!####:#;#:=LD@JCIEGGDC?
u|wbnmpOfhYaUbTGOS!##########E>#B<C#<=;
u|wbnloMdfW^Q^PCJN!##########DB;CCD@<><
u|wbnloLcdU\O\M@HL!##########EE>EECB#;
u|wbnloLcdU\O[M@GK!##########FE>EECB#;
u|wbnloLcdU[O[M@GK!##########ED>FECB#;
u|wbnloLcdU\O\M@HL!##########ED>EECB#;
84 83 -27.2 5 0 505 0 0 0.04 4 0 0 0
entx{}~~~~~}}}}||{{yyxxxxxxxxxxxxxxx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}qppuOWIODH@@!E?@=<<>AENYODQRJSNRIF<
{oqsy`dS\QXOQ!#####=><>>BQKDEGHGFFJCCA
{oruygkZcW]SR!J?@><>>=>?>IDBEGFGJGJHFD
{osuyil\dY^QP!H<;########F@>>ECDFFJLID
{osuxhkZaUZML!###########GB<:C@BCDIIF@
{osuxgiW_RWIH!##########:HE<#C?BCBHGB<
{osuxgiW_RWIH!##########;IE=#C?BCBHFB<
{osuxgiW_RWIH!##########;IE<#C?BCBHFB<
{osuxgiW_RWIH!##########:IE<#C>BCBHGB<
96 91 -27.9 5 0 505 0 0 0.04 4 0 0 0
_jqvy{|}~~~~}}||{{zzyyxxxxxxxxxxxxxx
C[J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
}qrflXZFM!IBC@@ABBEKHGR_YRSQQRMG@@
}qsqr`bMR!G>??=@@?MQFEJNNMRLNPLF?B
|pstub`JN!B;###;>#PS@AFFGFKFGID@#=
|pstub]FJ!########PS##@@=@C>?BA=
|qstt`ZCF!########PQ##=CB?@????:
|qsss_YAD!########PP##=FD=<?=;;
|qsss_YAD!########PP##=FE=<?>;;
|qsss_YAD!########PP##=FD=<?>;;
|qsss_YAD!########PP##<FE==?=;:
)",
// 24
R"(36 30 -26 5 0 310 0 0 0.24 2 1 0 0
ffghhijklnoprtvy{||||}}~}{zz{z{zxxzy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
pxpuMomtlcm
eeeeeeeeeeeeeeeeeeeeeeee
{xs`ifmmjlhb\]`a`fbb_^baa```\^\R!b####I#######Wd^QIF
{xwdmbiifhe_ZZ^_]d__\[`__]^^Y[YP!b####M#######Tb`SK
{vwfoffjdeb_ZZ[Z[a\]Z[_\^]\^YZWT!^####Q#######Ua^OI=
|ovomjpgc_YXX[Y\[^YZUVXSWTTWTVUQ!Y#Z#OMNQ#####S[[JC
{qtrrqtlkdeY_]dbee`ZXV\WZPYQWQVM!W<QVURRQNGEB#PYULC<
xtypppumofgWb\gagdaZ[[aZ_Q_S]NZQ!TWPYSRQQMCGD#SYTLD<
vvzpqrpomghXc\ibidc_``b\_T`T^TZU!QTPVOPNMHAFH:WYTPA=
zuxmnrmongjYecjejefa^_c]aTaU_U[T!PRNULKLONHON>WZUQD?
zvthssqophiZfckckdha_^d]bUaX_V]V!PTLRHLRTOGOS?WZVQF?
48 43 -25.7 5 0 274 0 0 0.29 2 1 0 0
fghiklnoqtvy{|||}}~~|zyzy{zxxyyxxyxz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
zzx|rkh
eeeeeeeeeeeeeeeeeeeeeeee
{xvcldklijf`Z[^_^e``]\a``^__Z\[P!eX#`K##QK########b_WG
{wxfodgieec`ZZ[\\b]][[_\^]\]YZXQ!dV#`J##TS########`_UE
|ovonjogc_YYX[Y\Z^YZVVXSWTTWTVUQ!\##YJWUOMMRR#####Z[LF
{qtrrqtllefY`]dbeeaZXV]W\QZQYQWM!QB[NSOWUSRTOIDD=#XVIK;
ytyooqtmoghXc\hahda[[\b[`Q`T^O[Q!JFTKSOWRROQNDEE##ZVIJ;
vvzppronmghXc]ibidd__`b\_T`T^SZU!FDRHPNVOOMNIAEH>#ZUOM;
zuxlnrnoogjYfcjejefa^_c]aT`V_U[T!EESGONVNJKOPHMRA;[VPO=#:
yuumvtooqhi[ecjekdga_`d]bUaW_W\U!FESFMJQLOQSQHMSE#\WQO>:;
xsypsspoqih\ebjeicfa__c\aTaW^U\U!EDRCHJUPNPRPHMRE#[VPO=#:
60 55 -25.7 5 0 274 0 0 0.3 3 1 0 0
ehjloqtwz|||}}~~|{z{z{yxxyyxxyyzyyxy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
}{jm
eeeeeeeeeeeeeeeeeeeeeeee
{wyfo_ghffe`ZZ]^]c^^[Z^\\[[[UWVL!c_Z###_J##T#########\XLA
}pvlnhmgd`[[XYY[Y^YZVXYUXVVWRTQN!\VY###ZLXUTMNUN#####WUED
{rurqqskjceX^]caddaZWSZUYPWPUOSJ!KIKVMZNWOXWTTUQKFEB#SOFJ
ytyooqtlnfhXb\hahdb[YZaY_O^R[NXO!DABLIUKTOWSRPRODEF##VPHJ
wvzoospnmhiYd]iaidd^^^b[_T^U\RYS!?>?JFQHPNVOOMNIADH=#WQNL
zuxlnrnongjYecjejee`^]c\_T_V\SXS!#>AJHTHONUMKKOPHMQA;XRPO
yuumvspoqhi[ecjekega__c]aU_V\VZT!#?BJGSHMJQLNQTQHMSE#YSQO
xtxotsoophi\ecieicfa^_b[`T_V\TYS!#?AHERFLMVONPSPHLSE#YRPO
xvxnrtnoqhi^ebjeiefa^_c[`T_V]TYS!#@AIERGOMUNOPSQHLRE#YRPO
65 63 -28.6 5 0 223 0 0 0.32 3 1 0 0
_fkpux{|}~~}{{{zx{{{yxxxwwyyyyywxy{|
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub\b{c>c[cxd7dR
|s
eeeeeeeeeeeeeeeeeeeeeeee
~siefcbcdfba[XYYY^ZZVW[UXTVQPNI!d]]^Z###\############VOL
~qkfjl^da\^UXTZUUUPRROQMNIJHHGA=!RGEGR[P#SVLSMQVVVPHE<HGC
}lqkrsekiggad\fXc\\UVVZSWUGRCMCD!D;:ACM^SHKILJONLIHGAEFHI
znxqssonljkdg_i[f^_YYZ^VZXLUGQIJ!=##<?IWQFJIOKOMJIFDARKPM
zpzoksmlkhifhcgZc[[XWWYSUSHPELFG!###<=GVQGIGNIKIFHIHEQKQQ
zuxmotomlhihjegZb\[XVXXSSQINGKHH!##;>?HTRHKHMGLNLMKJFSNSS
ytyqpsolkgihiegZa[[WVWWSRPHMFJGG!##;=>HUPDGHNKNMKLKIFSMRS
ztxpornlkghhiegZa\ZWVWWRQOHMFJGG!###:<GVPGJINJNNKLKIFSMRS
|svnmpljieffgcdW^ZXUTUUPOMFKDHEE!####<HXRFGGLHLKIJHFDPKPQ
66 66 -28.4 5 0 291 0 0 0.42 5 1 0 0
\cdfpvz}~~~}|||z||{zxxvyyz{zywxxzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRb;b{c>c[cxd7dRdk
v
eeeeeeeeeeeeeeeeeeeeeeee
}hfiecfifhhjkidbbdb[[^bc^_ZXXYVP!hcb__T###[#[#########^NU
}mqnki\bWcZf\bUWRURNMHRLCNLIHGD@!PEBEIQ]PWR;ORU\Y[^aWQVGC
|orrrleeckindi]^[\UTOXUUSRQLMIIB!TKJKLIO;PIMKPRVTVX^YSUFE
wrzspqk`blmqfi`a^^VXUZVVTSRMOJIF!RGFFFCI#KELJOMOKJNSNKTHO
yuypjqhafkkoiib^]\VWTWTSPOMIKHGF!####<>H#KENHNHHGGLLHGRJP
{uuqpqnehkkoihc]\\WWUWTSMLKHJHHH!###:??J#MFMFKIMMJMLHHSKR
{sxroplcgijnhgb\Z[VVTVSRLKIGIGGG!####<>H#LALHNKLKILKGGRJQ
ztxropmdgjjnhgc\[[WVTVSRLKJGIFGG!####;;H#LEMHNKLKILLGGSKQ
{swqnolcgiimhfb\ZZVUTVRQLJIFHFGG!#####=I#LELGMJLKHKKFGRJQ
69 68 -28.4 5 0 259 0 0 0.43 5 1 0 0
^cdksy|}~~}||{z{||{xxwxyy|zzwxyy{zzy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
x
eeeeeeeeeeeeeeeeeeeeeeee
~jdffagfcfhkigea`b_YY\`_[YY[VTRV!hcbb`b]##aQ############S
~kokmkYcWdYh[aHWQTPLKMQMLKLKKJEC!MDBBHKTLBRRMORZ[WZa_RLBF
|jsprpfdbliodh^^[[STNWSTNRORQNLF!UKKKLJJUTJLMNNVUSU[\TPEK
yqztrnibdllpfja`]]TVQXTULSRSSOLF!QEEEECDPQFHIKINMIKOOJG#K
ztyqlpjcgkkoffa]ZXSSNSPQMNTSURLD!####;<AMQFGGHFHIHKLJFC#L
{tvrpqmcgjjngfb[YYSSNRPQONUTVSMC!####<>BNRGFFGHMMKLLKFD#N
ztxroplcgijmgea[XXSRNRPQNMTSUSLC!####:<AMPDFHKILLJKKJEC#N
{txqoplcgiimge`ZXXRRNQOQNMSSURLB!#####:?NRFGHIHLKJJKIEC#N
{txqoplcgiimgfa[YXTRNRPQNMTTUSLC!#####;ANQGGGIILLJKKJFD#N
72 71 -25.2 5 0 259 0 0 0.35 4 0 0 0
]adinrw|~~|yzzyyyxwwwvwwwusuvvvwvvuv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7

eeeeeeeeeeeeeeeeeeeeeeee
|jxneZfZWUTYUOUMPJICAAECAAGBAD!WRRQQXV###Z#V
yl|mlhk]^[X`\WYNYLSFHFJDB>CGHH@!A<=#?DIQGSLLKVNNNNIHF
uo|mqlqegcbefZfYe]]RPSTLLEFJKJC!##;#=<>CPJDHHNHLKKGEB<
vq|rplrjidfhjaj\h`_USUVOMIQOQNE:!######:?MICGEMGJGFEEE@?
xo{qqnrkicfjjbe[d\\QORSOMJSRTQKA!#####;;@OJDFCNEHIIIHGA@
vk|sonpjgadihabZ_[TQKPPPMKTSURKA!#####;<@LHAABPILKIIIHBA
ur{tpnrkhbdjhbeZ`\VTOQQQOLTTVSLB!#####;:?JHDGGRJMLKKJIDB
xpzsqmrihbbffaeWaZXROPPPNKTSUSLA!#######?OKEFEPILKJJIHCB
wpztsktgjbehibdY`ZXROPQPNLTTVSLB!#######@NJFFEQILKJJIICB
76 75 -26.5 5 0 246 0 0 0.32 3 0 0 0
cjqvz}~~}{xx{|||zz{yxxxzzxvwvwxzywwy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_c`:`ca-aRau

eeeeeeeeeeeeeeeeeeeeeeee
|lyoi^mijb_`O[ZYURQHHHIC=!MIJLLMNXR##WN\[VQPWTM
wk|nriogjddg[^aY[VUJPPPMH!A=>=<@BFNZRKNP[USSWYXQKF
wm{ouirgkfgj]cdY_WWKSSRNL!C<<>=>CHEOKILPTQPPVXXMGN
{oypqgrhideh``aY^XTHPNNIE!<#####>E>LJDFJKGKFSUUC@I
yp{nolrehacfa]\Y\YTJRLQMF!######>D>LICDHKDJHQSQBBD
vo|orkpfh_beb^Y[][TJSLRMI!######<A=JF?ADNGLINOLCCA
us|qrmrfi`cfc`Z]_\VKTNSOJ!:#####;A:HHEGGNHMKOPNDDB
yp{pqlqeh_beb_Y[^[UJSMRNI!#######@=KIDFFMGLJNOMDCA
yp{pqlqfh`beb^Y[^[UJSMRNI!#######@=LIEEFMGLJNOMDCA
78 78 -25.7 5 0 259 0 0 0.35 3 0 0 0
alsxz|}}|}~}}~|zz{zxyxxyxxvxwzzxwxyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^0^m_6_b`2

eeeeeeeeeeeeeeeeeeeeeeee
|wreggm__TVNRFCAEA;!JDEEDEGNXS##Y#VDOOQG?<
yywhqpqgh\b[dWHTXSKBI!?:=@>;=AEO#OHZLNQNLKGDC@
xzxkpmogh[b[dWJTXRLAJ!###<;##<<BTHDQEJKLHGFDD@
{yvhmloegYa_cZIWZVPEM!#########>QFAJBEEECCECD>
zyulonpegY`ab\JY\YRHQ!########:?QFBKBFHJIGGEC=
uzyoonodgY`cc]L[]ZTJR!#######::>MD@LGKKKIIHFB=
wzynonodgY`cc]L[]ZTJS!#########<NFDMFKJKIHHEB=
yyxnnmndfY`bb]KZ\ZSIR!#########?PFDMFJJJIHGEB<
xzxnonodfY`bb]K[]ZSIR!#########?OFDMFJJJIHHEB=
80 80 -26.7 5 0 331 0 0 0.43 6 0 0 0
dkrwz}~~}}~}|}}|zz|}}|zx|}{}{z{}}z}{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeeeeeeeeeeeeeeeeeeeeeee
x{vejjqccUZQWI>DF!F>?=@AAFLZ##Q]RYRRKSMB
t{xfnnqff[`XbUPQRI!>###;;=>@@QLFNPMNJKIEC=
u{yinnoefZ`WbVRRRQ!:#<>#;=AB@EKGMQNLIJHDA=;
yzwemkpcgY`W_YQQOM!##<?###@@AGLFLNJGCHIE@>
wx{imin`bW\WYYSTLP!##<?###??@FJCGKKMHIJD>>;
ux|kojk`aXYXVYSTLQ!##=?###>==BHELPMMHIKE@?<
ywzknik_aXYXVYSTKQ!##;=#####=GLFKOMMHIJE@><
zvzjmik_aWXWUYSSKQ!###;###=>>FKEKOLLHIJD?>;
ywzknik_`WYWVYRSLQ!#######<<>ELFKOKLGHJD?>;
84 83 -25.2 5 0 246 0 0 0.39 5 0 0 0
clrvy|}}~~|z}~~|y||{zwuy{yzyzx{zxzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c

eeeeeeeeeeeeeeeeeeeeeeee
}ppnsTSHM:GA@;B=!@:;<<;>BGNZPFSRRUQSPKJF
|luovebWZSUPOQPO!######=>@BCRMHLKOKGHIDD?
zlyqvghXaW[ROQON!G<<:;;<<B>?IGHJLNJHGHFD@
}ispuhkYaW[UOWPP!D##::###?>?IIFHIHEFGJIFA
zjzouijY`XVVOXRS!###<<###?>?HGBEJNJGHJGC?
zkzqtij\`YWYQZTU!###?>###?=<GIJLNPLIJLHC@
zkzpshi\_XXXQZTT!###=<###;>@IJHKMPKHIKGB?
{jzpsgi[_XVXQYST!###<:###??>IIHKMOKHIJGB?
zkzqshi[_XXXQZTT!###=<###??>IIILMPLHIKGB@
96 91 -24.3 5 0 259 0 0 0.39 6 0 0 0
`glrvwxzz|~~{x||z|zxtwzz{yxvyzxyyzxy
C[J/MzP_RhTNUwW&X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
|myeldYX\Y!G@A>@BDAELIJQ_[SVUXTPOKH
zq{pqfc__^!E;;=<@@?KOEFHPMORQSPMIEC
}muop_`[VV!=####<>#LN??CFGIKKKHCB><
}munobc`[[!#####=<#KN?>AFGGHGIHFFA@
{lznodca[]!#####>=#KL?>?EDHJMOKGGCB
|kynndca\]!#####><#II<#=FHJKLNKGGCB
{kzooedb\^!#####>=#JJ>=@GHIKMOKHGCB
{kznodda\]!#####>=#JI><?GHIKLOKHGCB
{kzooeda\]!#####>=#JI><?GHIKMOKHGDB
102 100 -27.6 5 0 234 0 0 0.51 17 0 0 0
bnw{}|x|~}wy|{|{xtz|{}{zz|{z|{{{{{{{
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
}kwgkf!########:#=>CDDSULQRROKM
zi{jke!#######=@###CCCFOIMQOLHH
}fwhke!#######>@###BACGNHKMJHFI
ze|lmf!#######?A###BACDKCHNNMIJ
zh{lnf!#######>A###?=ABNHMPNMIJ
{fzkle!#######=@###>=ADNFKNMLHI
{g{kme!#######=@###>=ADNFKNNMHJ
{fzkme!#######=@###>=ADMFKNMMHJ
{g{kme!#######=@###>=ADNFKNMMHJ
)",
// 25
R"(33 29 -23.7 5 2.5 52 0 0 0 0 1.004 29 0
kptwy{}~~}}}}}}}}}}}}}||||{{zyxwvtro
C[F\J1M~PcRlTPU{W7XAY@Z9[&[l\R]1]f^t_H_u`ma2a\azbGbicCcid+dHdce;
fagiabajiyx
eeee`XXXeeeec```eeeeeeee
foy{lk]ivf[`fbbid^a\TSP[T]PSO[UQ!L#iX######RJCH_\[VPM
hq{ykj[fscX[a\]d^Y[WONKVOXKNIVPL!N#kW######ME>CYXWRKH
hny{lk]hueZX`[[c^W[TLNJVOWJOJUPK!K#gX######JD=@XTRMC@
hgy{nk`iueZS_]Yb_YZQHMHUNSJOLTQG!F#\#I#####ID>:QJF?
hXz{okahsdYK]^W]_WVNDMEQFNGIHNJ?!H#RPKFDK>;GFBDF=
hC|znidimaTOV[ZUZRPH?F?HCC;;?B;!GTLIC><?##CE;;
iG}vleeefXLPYSURQMKA###A#;!HSLIC>?=##;;
jH~nh\acaWEJTPLIHA>!HOKE?:=:
jH~jeQ]`]QEAKC@!HLJC>#;
43 39 -23.7 5 2.2 52 0 0 0 0 1.003 29 0
kswz}~~}}}}}}}}}}}||||||{{zzyxvtrokg
C[F[J0M~PbRkTPUzW7XAY?Z8[&[l\Q]1]f^t_G_t`la2a\aybFbhcBcid*dHdce;
[_U]_fvy
eeee`ROOeeeed\ZZeeeeeeff
iq{yki[fscX\c^_f`Z]XPPLWQYMOLWQJ!UF###########OF@U^ZUSG
msx{nm^hteZY_[[c]WZUNNJVOWKOKVPJ!WH###########KC?TZWRMC
iiy{mk_iueZV`\Yb_WZRJMHUOUJPLTPH!R?###########HD>PTLHA
h]z{ok`hseZL^^W__YWODNFSIPHKIPMA!D##?U\RJJMI@#HEBHG=
hE{zoiciobVOX\ZV\RQIAH@JDF>?AE?!:D#POQG?<?;##EF>?
i@}wleefgYNPYTVRRNLB#<#B#<!;E#QNNE<#####<=
jD~oh]acaWFKUPMJJC@!@G#SMHB=
jD~jeR]`]RDBKDC:;!BG#RMHA<
lD~ibQZYYK>#>?!FH#QMG@<#######<
48 46 -20.6 5 2.3 52 0 0 0.05 1 0.999 20 0
Jdnsx{}~~~~}|{zzywvusqpnmkihgeca_]\Z
C[J,MxP^RgTKUvW2X=Y<Z4Z}[h\M],]d^=^n_B_n`=`ga-aVazbAbbc%cad#d?du
Nequmx
eeee`YYYeeeedaaaeeeeeeee
o}qqnmeen`aUY[aYUPTMPUNEQVMOJGKJ!O###W############CVONEC
q~kmdb]]eX\NTV\VPIMHIQGDMPGJECFD!O###W############=PIH?
s~iib[_]cTXFPRZUKFJIIMHINIAEABB?!N###WHXFFONFE####:KB@
u}mmcXc^bYVHQRXRHDOJPKKJNC?A?@?<!?KBQG#JHECF@E=A;#=E<
t}sse]e`bZYLWSSQJBTFPIHFJE===#<:!<H<KFUGJF?########;
q{wwhhebfZ[MYVQQFCQDKEIAE?!<E#GDSHOJB:
s{wvljefg[XLWUJJA@K#A#D!AF#GESIPKD
s{xvke\caVP#NM!#F#HGRJPNF
s{xwla\_]P!#####Q#O
53 51 -23.1 5 2.5 52 0 0 0 0 1 0 0
[sz}~~}~}}}|||||||{{{{{{zzywutrolhdb
A5C[G6J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-aRaub;b\b{c>c[cx
iYty|}
eeeeaM@@eeeeeYLLeeeeeeii
wvryvrg^se`]RY_a_QSQZWOT^Y[LGMOQ!SI###############GRVZKE
vunxwreauec`MY__]NRSYWLU^X[JELOP!UK###############FQVVF>
iydyvsdbtfdaOYa_]JTWX\KW\WYCFEOM!PME###:Q[VWJPEC@#CMTQ<
YzOywrdaric`RY`]YNUYY[FQURT;B?MH!GA#FS#JGLGC<D:###DEJF
W{Gyvmb`kh_[QUXYOIPSUTDNQIL###C!=>#GT#HGMC;#<####>
X|Gxuj]\haZVJOQRKBKIGH#DF?@!;?#HU#IFLA
Y}HwrlZ\f]WSEJIIB;@=!@A#IV#JEIB
Z}IuogXYbXOL#><<!AC#JW#HEF?##<
Z}IupdTT\RB@!BC#JW#JDG@
58 56 -23.4 5 2.6 52 0 0 0 0 1 168 0
Liw{}~~~}}}}}}}}|||{zzywvtrolihgfdca
>}C[J0M|PaRkTPUzW8X>YEZ;[.[s\Z]<]w^Q^t_X_s`+`[a*aRa{bjc.cTcwd=dy
Shht
eeeeaN>>eeeedZJJeeeeeeii
uzwmpqidikofa\\\dgb_m]Yd]XST_bXT!P#####l]###[#####I#MWOFA
n|vnmsdbfhnfYV\Zddb[lWWa\ZLN[]TN!S#####a`L`ZUTVYN#K#KQI?
`}ulltd^dhjdSR]Wa__PiPQZTSEEOQH?!HE<##DSXTRNNMHONJRHFD=
P}ueksg^aec^OPXOYVT?aEEJ@B##@;!;<#DVJIKKA@DB<@??M=;
I}ujkp`W[_XVIFMALHG#S!###DVJIDJ>;><####B
J}umji\TWTGM@#@#####A!###DVJIDI?=;
K}tjheZMNJ#=!=>#EVJIIH?;
J}tkf[Q!#>#DWJKNH?
J}uke[P!####WJJOH
62 61 -22.8 5 2.7 52 0 0 0.07 1 1.01 83 0
#bw}~|z{{zzzyyxwwvutsrpmje_]\[ZYXWUS
<gC[H{J8N(PjRsTZU}WCXHYJZA[0[x\^]=]v^P^{_U`%`T`}aKanbSb|cCcbd$dD
cct
eeeeaM;8eeeedYHEeeeeeejx
u|qqkug]gb_bd`]cjbfafc\ghce[[\VU!############_Y######S_]U
o|frkwi`c[cjcYZ^dega`\\_b^]YXZRR!M######]JE]X_ZR]OVYP\ZWK
f|Xrnxk`X[gjbZQX[ea^XUUSXQPQOROJ!DLD#QfBTL<QJQLLQJLNOWNI
T|Oroxk`WWbebUISY^TZSOKJJH#A@:=!#:##IT#JB#@BKA>A<#>=K
B}Orpvk_ZR]b]ODMRTBO?A#=!####ER#H?#>?G;######>
F}MqqsiZUIW\VG#AFE#B!;###FS#I@#@>E;
M|Lpvtj[SDOVM!B###JR#KK#PQLI
#{#tysk\!########S#XYRQ
#{#tysk\!##########XY
67 65 -23.1 5 3 52 0 0 0.06 2 1.003 41 0
R_x~}~}}||{yxwvutsqpmjgcbaa``_^\[ZXU
:L?VC[J2M|PbRkTQUyV}XAYAZ8[([k\P]1]h^D^w_J_u`F`ma4a_b'bIblc/cPco
Zl
eeee`M9<eeeedZFIeeeeeekw
txwoyjedjddeb`_^jgoe^^Z]`XW^RVQY!########Qd#Y####V#####XM
rrur|oa`j^ahaa[_ackg]^\]]QUWSRNP!S#######c_AVXX[aZSXYH>RE
jdvt|qebjYagcdT[^dhcXZ]XZJQMNKHI!LTL#WKY#WTQKQOPPQPQOK>J
^Xxs{sgcd[eg`dU[\ae]SOXMTDAGA=<A!GJB#ICU#IFMCJEECDDGC?#:
GRxp|ugdeYce]`PUTZ^SGGK@J!C####AT#@@IAEC
BRur|whe_U`bW\JMJOQE!G>##F@R#@AKBEE
#Tgs|yhdUO\[LP!####P#M###L##H
#Ucr|yhdSN[Z#O!####Q
#Ucr|yhdS#[Z!
70 69 -25.8 5 4.2 50 0 0 0.05 2 0 0 0
Qr|||~~~}}||{zzyxvusqpnkhffedca`^\YV
7[<oC[J/MzPaRfTOUyW.X<Y@Z:[&[m\S]5]f^v_K_y`I`safb.bRbuc8c[cxd9du

eeeebM9:eeeeeZFGeeeeeejy
pyvtqbforkkejeqm^c_c^``]^RSTHOOC!Q#######^hi\gggifhfkiXWM
irzyrgiqneha`eqgZ`^\XVWVWF@PCJF=!R#####efXbc#b_acaa_a`PTE
]h{xrbgqjad_UbmdT]YQQIJLMA#F#<!LME#REVZ#UUWNPTSPSPSUGN
OT|yr_ipd[b_S^g_LWOBC>#<;!EG##G;GMYCBOBDFACDADN#F
CC|yq]jodV^\OV^S:M>!FB####>HX?#LC:##;###A
CE|zq[hj_OVSDHOA#>!KE##A#BLXC?OMA;==
EJ{{p[deW#JB!JL##L#IRXIGUTG#C
#J{{p[ddV#I!#L##L#JSXI#UT
##{{p[ddV!#######SX##VT
75 73 -24.3 5 5.3 49 0 0 0 0 0 0 0
Re{~~}}|{zzyxwvutrpnlihhgffdcb`^[YUQ
;]C[J.M{PZRhTOUtW4X@YBZ6[([m\S]4]k^D^{_M_{`L`uaAaabx

eeeebM9:eeeeeYFGeeeeeekv
xv{jaebege^_ebc`a\XUQTLLHC!]`e####m_T_gXhcg^bedcXIK
rs}l`j]_eg\^cafb]SMSOQKJB@!T^eh###cdEW]d]X_[Y]]ZTGC
fs}i^jZTbf\X\_bZVKJKIEBC!IN__ODMWV]KLXLKMLMOOLC?;
Ou}gbiUP^bYTXUYBL@@#;:!;>NNB#DHFM>AS?<?:?A@<
>v}gdhJOZ]PMOKJ#<!A#####??DN??P
Dx}ebfLEQSD?!##@###>HJPOLVIC@>
Iy|ebfM#MO!########KQQOVK
#y|ebfM#MO!########KQQOVK
#y|ebf!#########QQ#V
83 80 -25.4 3.97 0 41 0 0 0.05 2 0 0 0
My~|zzyyyxwvutsrponljgdb`_][YVSOKFA:
8r?LC[I&J.K7MyOAP,P`RjTPTxU{W9W`W~XBYBZ:[-[m\Y];]u^N_(

eeeeaP98eeeed[FEeeeeeekx
yxspulkigmpkhlgcffffb^[`_SI!###########K\##Z#fadb_SK
tiuizcgW_usl[kh\\nig`Y]a]M;![]ekl_[feYn]Ua#_dbacc]XL
d\vR{MiEQuskHjhNLndcWPZSPA!PPZc]WJWWQbVFQTOQQSSVMG;
RKuM|Dl#>tsg#ha@;hZ[PGK;!DAJROK#JG?QL>DNCECFHH@
ICwD|#m##rob#_V##\MIA!=##@GG#A@=EC#>G##;##;
LHxK|Fm##lhW#QA##H!FACAKO#JEINL@HQBBC
RMyR|Rl##ga!#########MPP#KP
S#y#|#l##ga!
##y#|#l##ga!
93 89 -27.3 2.84 0 37 0 0 0 0 0 0 0
l~~{{{zyxwvutsrqomkhdba`_^\ZXUROKFA;
8t?MC[H}J/K3MzO=P*P_RhTNUwW3X=Y<Z3

eeeeaO:7eeeee[GDeeeeedkz
zutpxhkgdpngc\\XT!XZ\aeY#######HY_#`QddebY
pgwd{^hT\uqie`e\W!VOMUajj_S`bJj`TX#Z_\\ZZO
\UvK|FkBKtrfd^aSQ!M?AKO\[RERTRZWGIWKNJKJJ?
MHvA}Bl?#spa^SXGD!@##:<JHB#CBAHI<=M;@=;<;
KCx#}=m##oiZSEI!=#<>#>AM#F=GDH>>M<>=
PNyQ|RlDDhaL!####D##O#L#HFLD#R
SPyT|Tk##f_!################Q
S#yT|Tk##f_!
##y#|#k##f!
102 98 -27.4 2.89 0 37 0 0 0 0 0 0 0
z~zzyxwvutrqpnljgeddcba`_][YWURNJF@:
8z?OC[I&J/K8K~MzOGP_QtRhTN

eeee`L:6eeeedXGCeeeeeely
xlvnzglfln^h[!VUVY[\ain###j\oUdc#Bec]Z
jcxS|Vbhap^i\!SOMHGMVdgYLY_Y\fTX`WVVRO
ROwG}HJkGoOiW!C=>##AEPSLPILILRDCRGFD@F
LFx#};#k#k#cP!=####=#<CHCG<FAD#<F;
QMyQ|QHj#c#ZC!##AB###F#FNJ#HBL#EM
QPzT|TKi#a#V!##########P####K##J
QPzT|T#i#a#V!##########P
##zT|##i#a#V!
##z#|##i#a!
)",
// 26
R"(33 29 -23.9 5 2.5 4 0 0 0.03 1 0.995 118 0
ptvxz|}~~~}~~~~~~~~}}}}||{ywuttsqnki
C[FXJ/M|P`RjTOUzW6X@YAZ9[*[n\T]5]l^-^H^}_D`$`O`zaFambZb}cBccd)dC
n\xbqtywvyy
eeeeeeeeeeeeeeeeeeeeeeee
agxynifaflliZ\jlkehQZ\bkhd^eR`^e!##fX########RnnrqpgfYQ#K
di{ymhe_ejkj[\kllfhQZ]^gc_Z`N[Ya!##hW########MijnnlcaUL#F
hkzzoif`glljZ\kmkdfO[]]eb]Y_R\Xc!B#fW########Iggjih^[OA#<
de|yojg]hlkiX[jlg\eOY\]d`[V_T[Xf!B#[#M#######Eccba`TM@
dU|woke\ijigV[gh`UdRWZ[a]YQ\UYYa!C#TMGF=CD?;<H]]YWUH>
dD}tol_^ghhcTVacYGbPQVV^ZVNUSUS\!EUJDC?#:<##@DVVNLE
dF}oqldadfhdQYV_XFaOPRTZUSJNPQLT!HTJEGA=<>##>?NME=
cH~lrhb]dbc`NVMUT@]IIIMRKKB@HI>J!HOJDG@<<;####B>
bH~lri_[`[[YGQFLN#V?#>?B#>!HNJEH?
43 39 -24 5 2.2 4 0 0 0.05 2 0.996 118 0
qvy{}~~~~~~~~~~~~}}}|{zxwvvvtrpnliea
C[FWJ/M|P`RjTOUzW6X@YAZ9[*[n\T]6]m^-^H^}_D`$`O`zaFanb[b}cBccd)dC
iZruxxtw
eeeeeeeeeeeeeeeeeeeeeeee
di{xmhd_djkhZ[ikkdgPY[_hea[b\`_d!B#############FNlonoje[X
nrzypjg`fklj[\kmlehQ[]\eb^X`Z_]c!L<############CKjljlfbXP
gg{yojg]hlkjY[jmh^eMZ\]ea\W_W\Zf!H#############=Dfeee_WLC
dW|xokf\ikjhW[hibUeRX[\b]ZR]UZYc!##DYXXOLDDHC>#BFa[ZZSH<
dE}uol`]hhhdTWbdZEcPRWV_[VNWTVT]!#@#QKOED##=##>BDZRNNC
dA}pqlcadfhdRYY_XDaOPSU[VSKOPQMV!#A#RLHCA:####;??RH@?
cC~lrib^ecd`OWNVU?^JIKNSMMCBJJ@K!?B#RMGDB=#######F
cD~lrh_Z`\\ZGQGMO#V@<>@D<@##<<#;!AC#RMHEC<
kE~mre[W]UNR#G#AE#K!GI#QMIFE
48 46 -23.1 5 2.3 4 0 0 0.05 2 1.004 41 0
[irw{}~}{{|{{{zzyxxwvtsqomkjhfc_[ZXW
C[J0M|PbRkTQW6XAY@Z7['[m\R]2]i^C^v_I_w`E`ha9a^b'bJblc1cnd/dLdhe&
dww{yz
eeeeeeeeeeeeeeeeeeeeeeee
m|suikajhihh[SX`\gX^]^aifc][\ca]!H###_#S###UbQ####IlkmecX
p|svjf\ebdddWOR\YcTXVZ]da_XVW_\Y!L###]#U###MZI####Afeg^[P
v{tvki^eacceWOQ\[cRWPX\ba`VWU\[Y!Q##N^MXSOVPTFB###>bcdYSF
u{uvkj_ca``bTNQ^[bNUNZW`]_UWPXVW!@MALL#KPKI>Q@=###>^]_RI
m|wvkhbc`\bcSSO_ZaPUK[X[^^STQSUR!DD:HEQFNHF#K#####;VVVD
f|xuldbeb`bcTRQ][aQTLYWV\ZQRMMPL!B<#@CQIPHD#O######NLH
i{zrqgaeda_cTQR\[_QRIWTTXTKLFEHB!BA#CDQKRHE<Q######D>
lx|hpe\cb[Y^PJMVTXKI#MKFM!MJ#HEOLUIE#Q
pz{mtfZe`PX[####Q!P####Q#S
53 51 -26.8 5 2.5 5 0 0 0 0 1.002 34 0
^rz}}~|}}}}|||||{{{{{{{zzywurpnmkgdb
A2C[FhJ0M{PaRjTPUzW4X?Y?Z6[&[k\Q]/]h^A^s_F_r`Ba6aVapb%bGbhc-cLci
dxv||}
eeeeeeeeeeeeeeeeeeeeeeee
suuymsqnfjim`jf`[dfjicedbgjgf_[`!K@###############Vhpqgfa
rvqxrutlcjfk\if[Uddigadd`djec^X^!PF###############PgopfeY
ivhxuvul`jdiZhgZRcdiaZedaThdb_TZ!ILD###E[MQTOPPKA>LenmcbT
^wRyuvumchbj`gfZUacgVXbaaEea``SX!?@#CP#KHKGHE@?A;>Lajh][K
TwCyxvrldfbkcccXQ]\`XV^\Z:\^Z\NW!#;#DQ#GFMGE@##;##J]d_TO;
TxCxztki`^bi`]aSI]Z_XQYXT#OWTRFN!#;#ER#GFOHA<#####BT]SE<
VzEwzplf\Z_f\W]QHZUYRNQPI#?NKF;B!=?#GT#HFOGA<######IT@
X|Gxujm`ZU]dYQVNCVPQJECC:##>!DB#JV#KHJC?;#######C
Y|HxsilXQGU^OFDC#NHC!F##JW#KIIB
58 56 -22.9 5 2.6 7 0 0 0 0 0.999 29 0
Ddsz|}~~~}|{zyxwvvuutsrqpomljgecb`_]
>JC[J-KMM{P_RhTNW2X=Y<Z3[#[i]+]e^>^p_C_p`fa3aXa|bBbdc(cGced&dBd^
gl|z
eeeeeeeeeeeeeeeeeeeeeeee
uyvrulnkfeiebc\fegfa_n\i[]RWfao`!I#####gX####Ob##[#[#ifa^
o|uiujjjb`gd[aWbbecWXj]fVWNNb^m_!H#####\W##QRUYJ#X=SEdcZS
b|uYukii`agdYaTa_dcTXf[eVRON]\h[!AI@##>NN#LLGKICFHAN#_aUK
XzxUxnkkcdig\cUbaeeVZ_XdYLOV[ZaW!#?#EVJHE#JDCBL<:J:K#]`OB
GwzVxqljeeih\cWaabdTVWQ_ZRKX]RSQ!>##?PDDE#IEA?L#<K#I#XYC
Dx{WvriddfegZbUa\Y]NNQQSVQBPVKJK!>##>QEDG#HDA>N##E#D#KL
Fy{Wrsb\_d^cZaL]QTQHDFHGHF##I!=##@SGGH#FC@@P##?
I{zVntcU]aX^U[GNJFH!####UIHH#DD#BI
#{yUnsbP]a#ZSX!####U
62 61 -23.9 5 2.7 8 0 0 0.08 1 1.003 69 0
@ny}~}}||||{{zyyxwvtsqommmmljf`\[YXV
<OC[J0N#PcQBRmTSU}W8XDYCZ:[*[p\X]4]o^F^z_H_|`B`sa@afb/bRbtc9cWce
wz|
eeeeeeeeeeeeeeeeeeeeeeee
sywtnhej_fdjdmmbkqmcdqfbi^ee^^]l!########a#\W#########ljc
lwywo]egW_dmflk^dokccqd\g\efZZYd!H######Y_E[TKZQVNOYTDjh_
ewyxpMggTeengljY`njbcodZe[cdZXRX!=I@#P_:LSSOKLHGGFIKKPhe]
XwyyqKiiUifohljT]li]bjcXd]aaWWHS!#<##DN#HHUHHG?>=AADBNe`X
BvyysMlj\gdoiliL]fe\_c_Ra\]`UU#J!####@K#EDTGII>:#@=?:JaZO
<wxxvOmlZi`nkliKY]_YW[XM\WW\QR#A!####@L#GESFHK?;#?<##AYOC
#{xssLgiTb^eeca#LGPNLJM#MLHN#E!####DQ#IFUFCG########D
C{xwpH_bPYX^]WV!F###EQ#IFTFDD
#{vyp##_#VY^Y!
67 65 -26.3 5 3 11 0 0 0 0 1.001 20 0
SYw~}}||||{{{zyyxwwvutsqpnkhgfedca_]
9k?7C[FoJ0M{PaRjTOUzW3X?Y>Z5[$[j\O]0]f^?^q_D_q`?`faTa|bBbdc(cFcd
ty
eeeeeeeeeeeeeeeeeeeeeeee
rzulquoejbgljoklihaiobnd`dXb\f_]!####################VZd\
pvwivurcnZ^jgsikge`kngoh^e]b]dXX!J#######NaG``_[Z``_[RSc[
iix\xvsfn__kfumia_ajliph]a^`^^`X!EOG#SIY?QRSOPOILLJLRJOc\
[VyHxvsgma^kfsje]Y_jjhofW]]`\[aS!#A##LEW#IERDAF@C>AAC>I`X
GTzHxwsikb[ifmg_XVZehemcRS[\U[]J!#:###EX#IDRB@B;######B\O
#U{HwwsjiaYibfaYVLSZb^f]M@UVOQXA!####;FY#JDQAAA#######;SA
@W|Hvwqje_XgZYUPJ=EMYP[RB#JLBAL!?C###HZ#KCOBCA########C
EW|Gtxpia\OcFLG#######H!#I###I[#L#M
#X|#txpia\Oc#L!######[#L#N
70 69 -23 5 4.2 16 0 0 0.09 2 0.998 34 0
#hw{}~~}|||{{zzyxvutrpnliea]ZXWUSQOL
7E<TC[J,MxP]RdTLUwW1X;Y;Z2Z}[h\M],]e^=^p_C_o`?`fa3aYa}bDbfc)cHcf
f
eeeeeeeeeeeeeeeeeeeeeeee
qvzwombepnjjmlml_eagadad`[Z_^b]\!#########S[###########F]
ll|vnhXajnfhghmhb`Zb]`Y_YZQTV\YP!K#####[^QYZ#Z\VUXUW]XNGV
d_}vnfYfeoeeifjcd_W`[\\YQWLSLWTP!GPG##;JS#JGUFJFCHFJMGG=O
XP}tieYg^na`fd`cb^P_WR]QPMEMGPMF!<D<###FN#FAL<B>#@>ADBD#H
TP~qdhZgVj^[d\\^]^Q]SIYLHB#C>FF<!#:####DN#F?I##<########@
GS~rei[fRfXV`MVWXZMXMBOE!######DN#F?H##;
AU}uai[eP^QLW#JPOSEPD!######EN#G#K
#W}u\hXd#Q!
##}u\h#c!
75 73 -23.5 5 5.3 29 0 0 0.1 2 0 0 0
:aw}~~{{{zzzyyxwvsqmljhhgaYUVTSPNKHD
;_C[J6N%PhRqTWV'W=XGYHZ>[-[t\X]9]q^J^|_O_|`K`ta@aeb.bQbr

eeeeeeeeeeeeeeeeeeeeeeee
vzxkhipckjmiggehje__cc`^X]]X!##########\`Ud[]WYU####U
o|vgefq^jkgm`_aeja\]`Y[WRXXL!X`ef###\^CU^g]XZZY\]_VWQ
c|v`bgs]jkbo`_bei^YZ]XWORUVJ!HL_]UIQLSXKLWKHHIKKLLEEE
[}u_cgs[fgal_^]adZTQVROFNOOA!=BUSKBO@MVGAJC>>AEBA@;;:
Y}u[ghs^db]j\[Z^_SNHQIG;FGF!:#HI@<S=MUFAJA<#?B<<
V}wZhfrY`WXgSXRVUDA#I!>>JK@?W?KUFBL@###=
U}tVc\lTV#G[#H!G#KI##YHLVG#N
#~s#]#f!######X
#~s###f!
83 80 -24.7 3.39 0 125 0 0 0.09 1 0 0 0
#dy~}||{{zzyxwvutrqomkhfc`\XVTQNJFB<
8i@9C[J1M|PbRkS;TPT}U|VQW7XBYBZ9Zi[&[o\T]5]n^H^z

eeeeeeeeeeeeeeeeeeeeeeee
wsxuokrjkhhplpkggdeddbcZ!############fi^fhm##e[``
rm{vpnoeecdinqkh_^\a\YaQ!Vcknk##`^Nhe^cc[aa_Lbada
ed|vnpnViVgRlphiK[[WZW^S!KOcj_L#NPA_XMRRLQOMORQPS
]P}unqmBfHcGgmef@SYLTSWK!JCW^PM#EDCQOCIIDFGDDIE@J
T>}snrj>`CW?ai`a#BU?KII=!ODIUFC##==PPBDA>>B##A;#<
O#}tprf#[=Q#W`VX##M!XK=EBE#>##POCDB##>
Q#}snlb#O####Q#H!]N##KP#I##SP#G
U#~rkeZ!a####U
##~rke!a
93 89 -26.6 2.8 0 3200 0 0 0 0 0 0 0
n~~|{{zzywvutsrpomjgdba`^][YWURNKFA;
8s?LC[H}J/K2MzO<P)P_RhTNTtUwVhW3WuX=Y<Z3ZQ

eeeeeeeeeeeeeeeeeeeeeeee
yttpwhkgdppkhlfihkije!WY[adX#######HY^#`Ref[#j
oevbz\hR[usmWlZj\rmlY!UNMT`ii_M^bLi_SW>X^\^^b_
\UuK|EkBKutjDkFhHodfH!L>@JN\ZQDQTQYVGHVJMKMOSO
MGvA|Bm>#srf@e#^;fYZ!?###<IHA#BBAHI<<L;A>=BEC
KCw#|<m##pl_<Z#P#WHB!=##>#>AL#F=GCH>=L<>><#=>
PNyQ|RlEEicQ#H!####D##O#L#HELD#Q##DD
SPyT|Tl##hb!################Q
##y#|Tl##hb!
##y#|#l##hb!
102 98 -26.3 2.83 0 3200 0 0 0 0 0 0 0
z~{zzyxvutsqpnljgddcba`_^][YWTQNJF@;
8z?NC[I&J/K7K~MzOFP_QtRhTNUJ

eeeeeeeeeeeeeeeeeeeeeeee
wkumyglgosfslk!USUWY[`hl###i[nTcb#Cghgh
havS{Uaidvftl`!QMKGFMTbeWGX]WZdSV_WXZ\]
ROuE|HLlMtYthX!C==##AEOSKOILIKQCDRHIIKR
KEw#|;#m#qBnaF!<####<#<BGBF;E@C#;F<<=>?
PMyQ|QIlDjGeT!###A###E#ENI#HBK#DL##BBB
QPyT|TLl#hJbL!##########P####J##J
QPyT|T#l#h#b!##########P
##y#|##l#h#b!
##y#|##l#h#b!
)",
// 27
R"(32 28 -29.1 5 1.7 873 0 0 0 0 1.001 168 0
}}~}}~~~~~~}}}}}|||||{{{{zzzyyxwvtsr
C[J,M{PbRiTPU{W7XBYCZ;[%[l\Y]<]w^P_(_[`.`Ya*aSa}b=blc3cXcwd=d^e#
gwc####'I`[
eedXA<<<eeedZSSSeeeeefff
rureqtqjqrnfaloejqqdnssf_dih`jjd!Y#S#########?egVBGEC#<
uxpcosqipqnealoejppclppd]bff^ggb!\#Q#########<cbQ>GEC
xyodosqipqkc_kmbhnnagkk_W_baYbb\!Z#S#########:]ZI
xzqeptqgpng`^ij_ekk\adfYPZYXPVUN!X#U##########QQ@
yzrdosn`mlhXZefY`dcTWY\NHOMHDDFB!UVLIHKLHCLKPGGJ
zzr`kpkajhcVU]\OTUUGHKLCAEBA@B@<!PPE?>DAB=>KHC@@
|yo[eok^fc\QOQNAFCC#=AF######<!OOD;#@?>;#HE
}wjVenh[`ZSLHB?#####:!SNF@?CA<##B@
}uhTakcRYOE?#;!ULJEBCB=:#<###;
40 37 -29.1 5 1.7 738 0 0 0 0 1.001 168 0
}}}~~~~~~}}}}|||||{{{{zzzyyxxwwvutsr
C[J-M{PbRiTPU{W7XBYCZ<[&[l\Z]<]w^P_(_[`.`Ya*aSa}blc4cXd=d^e#e^e|
@####-OY
eedXA***eeeeYBBBeeeeeggg
twqeptqiprnfaloejppdmrredhgiicaa!S<Z#NM########^`_SC#?:
wxncosqiqrmd`knejppdinnb`dcggb_`!U>\#QK########Y_]NNC>
xypeptqhppib^jk`gmm_dhi\\^]]\VRT!W>X#UM########SUTB
yzqeotocnmh[[gh\bggW[]`SSRNIJDAB!QTR=PHGNIKGGEKLML<
zzrbmqlakjeVW``SX[ZKKOREHDCCB<#:!CIJSHA=DCBAAHOJDC
{zp\gok_he^SPUREJGG#?DG;###>;!DKGQF?#@AA=#CJ@<
|xkWeoi\a\UMIEC#######<!JNHOE@#?A;###E
}uhTbkcSYPGB;:!QOLPJE@BC>;::=#:
}uhTakcQYLD;#;!QOMPJFAAB=:;:##;#:
43 42 -23 5 2 1067 0 0 0.09 2 0 0 0
wxyz{|}~~~~~}}}}|||{{zzyyxwuttsrqpom
C[J2M~PbRmTRU}W<XIYKZB[4[|\b]F^%^]_3_h`>`ha;aec&cKd5dYe?e^f`

eedY>000eeeeXDDDeeeeeggg
xlmno]Xsvjpji_rq^gfglurdca]QYO!U##O#J########Hd^WTA<<
|qjjlZVpsgkfe]nm[cbbemj\[YTIPG!Y##W#M########C\UOI
}ohhiVVmpbga^[geXXXY[`_NMIG;>!X##T#N#?A<A###<RG?
~ohhhPSll_`\WU_\MMMSMRNC:!N#XL#DGBA@GDBGKG?
~oggfMVhh]YTOKQL>#;G@G?!G=SEG=?<##<<#?E<
~neeeNQbaUMGB=H>###;#C>!G=RDH<>######:
~hedcFIWUG!L>SHDB@>=
~`ecbAHJF!O?SK@D@?@=<##;
~`dcbAHJE!O?SK@D@?@=<
45 45 -25.1 5 1.9 873 0 0 0 0 1.004 99 0
txz|}~~~}}}|||||{{{{zzzzyyxwwvvutsrp
C[J2M~PcRlTSU}W8XCYDZ<[,[q\W]8]p^K^}_S`&`P`zaGanb6b[b~cDd(dGdfeB
-+%$Qv
eefV@+++eeedXBCCeeeeeghh
umsbnrk[huvgnpg`fpuolqb_[ijd\RNU!QD##J#P##########WXK>
yrr`mrk\hutelnd_dnsnjn_[YffaXNJQ!UG##S#Q##########RWA
{rramrj`gusdkmb\djoidgXTS^]XME@F!W##PUHRQEKFBLH###FG
|rsdnriagtrbgh^T_ah`]]OIFPOH<!GWIOL#FKHHFDKIDLI@
|ssfnogZgqn^aaULTSYQRN;##A?!CTIMHQAHCA?#C=#FA
}trikkdM`jeTVSG:C@LEDI###=;!DTINIRAFB>=#>##=
}tqjfe^LY`[GFA#######=!FTINIRCDA<<;
}tqjcd]MQUJ!GUINGQCB@:;
}tqjcd]MQUJ!GUIOGQCB@:;
48 47 -24.2 5 2 873 0 0 0.15 3 0 0 0
vxz}~~}}}|||{{{{zzzzyyxxwwvutsrqponm
C[J2M~PbRmTSUyW:XEYFZ<[-[u\X]<]u^Q^y_H`,`Ua&aOaxb9bfc-cpd5

eedV@---eeedXDDDeeeeeggg
ynlkre]tvjmjdatthjdf^lhTR\ZYT!^H##Q#R########H#RNC@
|ojjpc[ruhjgb\ppdfabYfbOKWTSN!`J##S#Q########C#KI
|rkkqdYqtgjga[nka`^[S_ZIBMHFA![aY#ULOEKGFOMEFJ#@;
}rkkoc\nqdfa[Yhb[WYPGRK>#;!GNFXGICABEDFKDEOF;
}rjjlbYjm``ZTN^TOHR=#A!AM\VHF@=>=;#?:#E<
~qhhe\Q`gZWLH?OG>>C##>!AL\VHF?<;######;
~oedXT#RZJG!EM]VJEA=<
~nc[LG#:@!KM]VMEF>?<
~ncZDE!KM]VMEF??=
50 50 -26.3 5 2 1067 0 0 0 0 1.002 58 0
tx{}~~~~}}}}}}||||{{{zzyyxwwvtsqpoml
C[J1M}PbRkTQU{W5XAYAZ8[([m\R]2]i^D^w_J_x`F`pa;aZa|bMboc4cqd2e+eG
YNHNv
eedXA+++eeedYBCCeeeeegll
wqresupgjrtlnto_ipoi`g`TR^`\TNHK!`M###Q###SY#######LF?
ysqcruodiqrjmrl_fnnf_c\PMZ\WPIDG!bO###T###MQ#######GB
zsqdrtnbgprimqgaakja[]UHETUOE=#;!R[^SYO#MBKPPMHND?:@
{tqdstldeopfjmdZ`ge]SVNB>JIE!>IV@PDNHKDKGBDJDA
|uqcssgdemneeh`SY_\SIJA!;EUAQDOGJ<BC<?@
|vp]rqf^bhj__`VJKPOD!<GWAQEPGE#?B#;<
}wm\pndX]abUSRE=###:!<GWBRFQGB#=@:
|xk]nk_PTUUD?!@JXBRGSF@#>>@
|yjZniWNNIK!BKUBRGTF@#>#A
54 53 -25.5 5 2.1 873 0 0 0.03 2 0 0 0
z|~~}}}}}|{{zzyyyxxwvutsrpomkjjihged
C[J1M~PbRlTQU|W8XCYBZ:[*[p\V]7]q^G^}_P_~`N`xakb4bYbyc?c`

edfX>-**eeeeWDBBeeeeegll
uumusdluthr\attg_[a[d^KTJMJ!eg###<O###########M
sulttclwvjqbcrrbaY_Ya[HQFIF!bd`###P#L#OM######I
swmvtgkvulqkeoo\_WYT\TGI<AD?!TXVG#KN#JNOMMRWOK>I
uxnwulhusinm\iiVYOQLQH#:##=:!CKOQ#GFSEJMIIKOKE=A
uymwukispbjhX`_IOAC;>!:>CL#HDTDDLFADCA:
u{lwueinj]b_NSS@C!#;AM#IFTECKF>@A<
r}nurcbf`RTO<@@!<?CM#JHUGAIDA=:<
h}nto_[UI!##@K#CJUHAHBB
g}nto_[S!###I##JUH#G
55 55 -25 5 2.4 873 0 0 0.1 1 0 0 0
gv}~~}}}}||{{{zyywvtsrqponnmlkigedca
A5C[J/M{PbRjTPUzW5XAYAZ9[*[o\T]2]n^H^{_P`#`M`xaDakb4bXb{cA

eeeU?-##eeedWE<<eeeeehss
mnssmuuj_owwonm[Ycdf]VUKLHSQE!]V####U#V#aa#######CGB
imtrjuuj\nwwnomY]a`d\UTJKISQF!Z#####TLXP`USNJ####;
]nusjvvhbmwwknlT\a[c\TSIIHRPF!NWUA#NCOIMLOOIOTICC
QqvsivudanwvjmkUY_T^[QQFEBNJ@!<NQ;#J>HDGLLLAHPCC>
Qtxtfvrc\nvuhjhQU[N^ZLM>B>KH@!#=E##M@IEFEEG;EL;?
Uyzr`rldWjroeedITYDXVHJ:>>IF;!#>C##RCLGFCAD<AJ;>
X|xo[mj\Rgplcf_@KS#NI?!#EL##TEJEDABD#@D
Y|vs]qj\PcjeV\M##A!#FR##UFHEGDEH#BA
X|vtVqa[LXMROV!#####UHI#H##H
60 58 -24.2 5 2.4 1067 0 0 0 0 0 0 0
dhu}~~~~}}}||||{{zzyxwvusrpmkgfedba_
<]C[J1M~PbRlTSU|W:XEYEZ=[.[p\[]=]w^Q_(`.`Za)az

eeeV@-&&eeedXD@@eeeeegoo
jrsrvwjirwrrjZag[^THAB!#######L##########N
dptpvxihrwnrjZ_gW^UHBC:!I#####MSM^\a[UY_IFQ
XpuowxgaqwmriU_fV]S?BC!>###OBMC#KOPRGPSGBP<
MouowydervlqiT^eT[O=AA!###KG<FAJFLONBJMB=N
EounxyffqvkpgQ\cPYG#;=!###HB#??JAEJK@DF<#I
HpvqxyefotimdLX_IT!###JC#A@KAEIJ?BE##A
Mrxqxxadlrei`CSX#K!###OH<DBMCGJK@@B
Ksyryw\agl_`U#CI!###QPDFCPFKLM##I
#syryw[`fk]]Q!###PQ###Q#KLM##J
64 63 -24.3 5 3.2 873 0 0 0 0 0 0 0
_v}~~~~~}}}}|||{{zyxwvutsrrrrrqpomki
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eedV=*))eeedVBBBeeeeehrr
lwzotvjfpqmbWEPGLLE!LNRUP###S
lxzlsvj\oqmaSCQGLNG!EFJOML@#KUWX_\[WXQ
lwzltvjZoql`VFTMLMG!BGANKBJJ@LLPPTPLKI
mwzkuwjUnrj]YHSNKLE!;?;KFAIJ;GIMMOLGHG
owzjvvgXnrh]XHRKIHA!;=;GCHKJ;DDJFFG>AE
ru{ivub^lpe[UINEDD<!?BJUPNNM<CDKDFG;?C
ts{hutb_in^UQEH<;!GHU[MQPK>>CLDFF;<>
ts{hutb_in^TQDG!HIU[GRPK?ADLEEG<=>
ts{hutb_in^TQDG!HIU[GRPK?AELEEG##?
69 67 -24.2 5 3.8 873 0 0 0 0 0 0 0
]p}~~~~~}}}||||{{zzyxwvuttsrqponljge
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K

eedW<,$$efeeUC??eeeeehrr
r{summtqg\_RPI!NMPSVR###WE###_
r|ptcZtqdZ]PNG!JHIMJGSITMZa]_Z^ZO=
r|pthctpb[^ROD!GBBQHEHLK@PRSSNSKA
s|otrjtn\Z]RMB!A=@OEE@KE;LLLLHIG:
t{jrwmsn^Z[QHA!>##G?I<L@#IC??@??
t{boylqk\YVMC;!EADQGP<LD;IA##@><
t|]mxiojXURH;!GGKWKR>LG?KF;#CA>
t|]mxiojXURG!GGKWKR>LG?LF<#CB?
t|]mxiojXURG!GGKWKR#LG#LF##CB
74 72 -23.5 5 4.3 873 0 0 0 0 0 0 0
`a{~~~}}}||||}}}||{zyxwusqonmkjhfdb^
4%C[J/MzP_RhTNUwW3X=Y<Z3

ecfW@+&&eeedXBCCeeeeehqq
dx{tpsq`aUM=!##########b^#g#d
]w{rsrq^aSN@!####FJQS\K^Vbb[bXMD
UxyvwopZcTNA!B##RHGDEKPLIOPOQJ=
RwsxzmjWbRK<!###JDH#@JMFAIJILC
Twnx{kcQ_NF!###FDM#;FJ=>@?>@
UxryzgaN]IB!###SKT#?JK=??==>
Vyrzxf`GZB!###XUVQLORFCEFGB>
Xzszwd`CX!###EXHUPPTIFHJIEA
Xzszwd`#X!####XHUPPTIFGII
85 80 -19.7 5 4.3 873 0 0 0.04 2 0 0 0
]r}~~~~}}}}||{{zyxwuspmlkkjihgedb`]Z
4FC[J/MzP_RhTNUwW3

eda[?,''edceXD@@eeeeegpp
Y}qnqcLGG!#######W[c##ok\feXN;
T}qoqcKFG!DFB##??DFK\_[WLURHB
Q}rnq`L?F!#CD##::#>ELPKHCFF>
T}tkp_M>D!@LC######?INGDAEA
W}wiq`J>B!@LB##:?##;GJ=<B>
`{{is`I#>!HSJ##CI:#;HI>>A>:
cz{jr^!ITJ##GK###JH#CC
cz{jr]!HSJ##GK###II
cz{jr]!#S####K###K
96 91 -20 5 4.3 873 0 0 0 0 0 0 0
g|~~~}}}}|{{zywuspmkkkkkkjjihgecb_]Z
4]C[J/MzP_RhTN

eedP@%))eeecX>@@eeefdiww
W~qkkY=!@########KNS\gjfaW^YKA<
Q~qkjX@!###@CE##=;<BGTTOLDHE>
S~siiUA!###HJ@D####??KLIC@B>
W}veiV@!###IL######;#DE>=:;
_|zflW>!###ORA?:###;#HF=><<#<
d{{glT!###RSBD######G##B
d{{glT!###QR#D######H##D
d{{glT!###QR########H
d{{glT!###QR
)",
// 28
R"(34 29 -19.9 5 3.8 157 0 0 0 0 1.001 168 0
^^]]]]luy|~~~}}}}||||{{{zzzyyxwvvuut
C[J/MzP`RjTRUyW7XBYCZ;[-[n\V]:]y^Q_)_\`Za)aTa}bGbocUd@dae&fYfwgi
hwgL^JWae
eeeeeeeeeeeeeeeeeeeeeeee
_s{wtjlkqmd[WQ##\]Y[]dda[R#R!_#b\#######QQ
auzvsmonuph^ZTRS_`\^aggd^VQUSSPQ!a#d[#######TTNPS@
bq{wthhjrldZTONMZ[WYZbb_XOKPMMKH!a#\Y#######MMGJK
[q{xteejrkaYMKLGUTSSO]\YNDBGC@@!Q#X#TM#####DB;?>
[q{xtdfkrj^WKEG?OHKKEVOMC!M#PSSMKKJ@>I<=
Zq{xsbfipgYPD=<#G>@?<I@<!EDEHID>@=#@C
Zq|xq_cflaRF@########?!FDEHHB#;
[q|xl[_afWF!GHSWOG@FG
\q|xiN\^`E?;!HHX[QJEKL>
44 40 -20.3 5 3.8 157 0 0 0 0 0 0 0
^^]]ow{~~~~}}||||{{{{zzyyxxwvvvvvvut
C[J.M{P`RjTQUyW7XCYCZ;[-[n\V]:]y^R_)_]`ZaTa}bGbocUd@dae&fZfxh'

eeeeeeeeeeeeeeeeeeeeeeee
Zr{xtjkiojaVRLJKXYSYcda\TOTQQNL!G#_W#_########^TNRK
`q{xtijioj`VQKJJWYSYcc`ZRNSPPMK!L#dU#^########]RMQJ
[q|xtedhph]UJGHESSPR^^[RIFLHGEA!B#VM#V########THDG@
[q{xtdeipfZSGBD=LGJKWRPF=#>!=#JOQUTQMKKB#DI>;
[r{xsbehndVL@###D<??KA?!?#DDHJIH@=?##A?;
Zq|xq_bej^OC<#######?!C#ACGJJF>#:
[r|xl[^`dTC!D#BEIUUKDCD<
\q|xiNZ\]B;!=#EGIYZOGIJA
\q|xiMZ\]@<!>#EGHYZOHIJA
49 47 -23.2 5 4.2 157 0 0 0.04 1 1.004 99 0
`sx|~~~~}}}}}}}}|||||{{zzyxwvvvvvvur
C[J2M}PcRmTSU{W8XEYCZ;[,[o\U]6]q^K^~_F`$`P`zaGanb8bYb|cBcdd(dGd`
ePSksq
eeeeeeeeeeeeeeeeeeeeeeee
cxyvpkrocf`XV]O]bgpenljd\]ZROSOH!B###Y#\###########ZV@
exzwqemk^`aXV_R^cgqdkjhaYYWNLQMB!C###V#Z###########WR=
fx{vodlk`]`VV]S_]dnahge\USQGHKI!BF>#TUTTXXRSBC>I##OG
fx{vocmj^Z^UOYN\S^iZb^^SKIE;>>>!@@#AGSKRLJJJB@=JG#C
fy{voclh[WZPJRGTLUcLVPRB#:!D=E?=NIOHFA@###?B#<
gz{tmaicUOQG=C#DAFV<B>B!H;F??OJPGC;;###:
h{{nh[c]LCF#######D!J;G@?PKQF>
j|zZeR_ZD#:!M#IBAPLPE
j|zLeR_ZD#:!M<IBBQNQG:
54 52 -25.3 5 4.2 157 0 0 0 0 0 0 0
Y\aw|}~~~~~~~~}}}}}}||{{zyxwvvvvvvur
C[J1M{PaRkTRUzW6X@YAZ8[([o\Q]2]l^D^w_K`F`pa;abb*bOblc3cScsdQdt

eeeeeeeeeeeeeeeeeeeeeeee
gyxuukbejokgjkimjhlijjhc\YUUO\L!QPL##f^#`########h#VG>#=
iyxwtg]aioidcgflffgdffd^TQOQI[F!LLG##aX#[########^#QA<#;
hyxxteYbhofaZfegcba`ba_XIIHKCN?!GFF>#R[VWWWUSPQNLY#W#:
hyxxtd[agmb]Xba``\[Y[YVO>@>@!B:=E#HTQRPPMKHGJJS;O
jzywsa\_ci_XO[[SXSRLLKG=!G<AG#>LPJIJE?=>>BG#A
m{zup[WZ]bYNDRPCKDA>=#;!KDAI#@LPHFF>###<>;
p|xtm]QSUYP@<E>!REDK#DMQIFD<###<=;
r|vuk[QNKOE!VHDK#DMRIDC:;###=
r|uuk[QNKOE!VHDL;EMSJFD<;###=
58 57 -27.3 5 4.4 157 0 0 0 0 0 0 0
[pz}~~~~~}}}}}|||{{zzyyxwvusrpnljhgd
C[J/M{P`RiTPW6XAYBZ9[*[p\Q]3]o^J^}_R`zaFanb7b\d)fAfU

eeeeeeeeeeeeeeeeeeeeeeee
pvtue`jjuysi_^]die[aYSC?F?!LPS####d#V##L^\##H`<###?
nvvwf^hjtxrf[]YcgcY_WSADB>!HIOQ##U]OXXNSVZRQE[####<
ovvwf`gjsxqgUXXceaY]VP=F>:!BAEHOBLP#MLONRPTRGWL###:
nvwxfafiswqfQWVcb`X[VL:D!C#>AG<EKTGHMGOGOMDVK
nvxyg`efqvpeRWSa^]UXRH#?!H=@@E#ADSGGMDJAMKAQH
lvxze]bantnbNRM\TXOQK<!H?CCG;?DSGHL>E;GD:JB
jwyzdY\Xgpj]EJ@UEOEE>!MBCDG<EHTHHK<B#A@;@
kxzybTQI\jcU#=#I#A!TIHFJ?GJUJHK>A;CCA@;
mxzx_J##H`YC!WKKHNBHHVJIL###BDDD
63 61 -28.5 5 5.1 157 0 0 0 0 0 0 0
\_x~~~~~}}}}|||{{zyxwvtsrpnmllkigda]
C[J/M{P`RjTOUyW4X?Y>Z5[%[k\O].]g^@^s_F_s`B`ja5a[b#bFbgd*dFii

eeeeeeeeeeeeeeeeeeeeeeee
nqsihmjsxxtrke[]Y^^VOEEEF=###?!JDIS####d#ZR#########:
ppvchmakwxtskcXdZ_^VM>DEFB#><=!B>@FTO#Za?XVWSXkaSK####;
qqv`hmanxysqj\Xd[_\TK#CFGE#>A!G<@>HR#LOMLKLJRYSMD>###;
qqvchj_qyxrogXPaY][SK#AEFA##?!J<=;@K#GHIFHEEHRRJA<
ssvdggcrywrmfVO^V[YQI#=@?<!JA?A@K#CDKDGABCLOG>:
vuwdc`apvwqldTKUQVTKA!RFEFFN#GFMFD?>@JMD=:
yxx`c^Wjrsjf[KAJFHH>!XMLKHP#JLQIGB?@JMGA=#<;
zyx^cWUdnnd_Q##G!YQPMFP#KLRIE###GKEB
zyx^cWUdnnd_Q##G!YQPMFP#KMRJF###GJ
65 65 -29.3 5 6 157 0 0 0.05 1 0 0 0
[_}~~}}}}}}|||{{zyxwvtrpnllljigdb_[V
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\c>f/g<

eeeeeeeeeeeeeeeeeeeeeeee
ijgjnxysusrojcTFJPMHDE@I;=;!DDIOT###DW#############?
jjbmmyxhturqidSFNRRLIH@M@>C:;!H:@DKSI#OR<SNTZjibXC##;C
jj]nhyxguvqp`bPCMOQLHG<J@#C=<!F#BDCGK#HKPHFMSZXTOA?##A
kibniyxguvpl\`IDKKPHEG#C<#@!G;BC@DG#@BJB@DHTTOG>###<
lidpjywjwwog\`C?HIO?CE####=!J=BB=<B#><F>=AFPOMD<
pldsjyuqxul_S]C#CDJ:>?!O@HJ@BG#C=H?=CFNMKA<
soeulxrvwrjKMW?###A!L?JTFDL#F@K@AEFMLK>
spevlxrvwriFKW!E#ITGDL#F#L##FFMLK
spevlxrvwri#KW!###T##L###L####LKK
69 68 -28.9 5 6.4 157 0 0 0.04 2 0 0 0
X\}~~~}}}}|||{{zyyxwwvutronmkigeb^ZV
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
npmrxvwvoh\NNRH@@==:!MLRV[^Y##_P##########>;B
orpquuywoh]PKRJFB=@B!DJPSUZ[N>Q[LQXdjeYPF#=>B
osqrtvywmg^SEPJJ>?#D!C<HHGMMOEHOJLOYYUNH@<=?B
osqrwtxvkh[QGPGJ#B#D!D;>BBFGID>JDFGQURKC<#=?A
osqryswthhZNFN@I#>#B!G<=@>>>DB#DCEDLRMH@:#<=?
ntpszuvreeWIBJ#C###;!KA??=?>DA#BBBBHLHC>##<#;
ovnszrwqa`S@#C!QJE?;?AEA;DC?BHJFB=##<
ovnrzqwq__R!RKF####E##DC#BIIF
ovnrzqwq__R!RK
71 71 -26.9 5 8 157 0 0 0.04 2 0 0 0
QXy~~}}}}}}||{{{zzyxwvuspmkigeb_[WRL
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^md$

eeeeeeeeeeeeeeeeeeeeeeee
olrysxwrhTHKMA==##:!KKNTY^[###\#R##########<
nguxnwxsiRJLQB<?=<?!DFJKNXZ\PMW\OTWjgaR;;##=
oeuyrvwsjOIFRB#@@#@!B@ECDJMLPHGPIMPYVTI##:#<
nhuzvtuqkJG?Q@#A@#?!DAD@>CBCJBBGBGJSQOF####<
nftzxtsnjJB;N##<<#<!D;CA<<#>D?>A#CGNNIE
mdt{xnrkgG>#H!LBCA@D?@E@<?#BELJFA#;
oevzynphcB##@!NIFCDC?AJF>A<FHLIFA#<
oewzynoga!HK######KG###GIKHF
oewzynoga!
76 74 -26.3 5 9.6 148 0 0 0.03 2 0 0 0
RT{~}}}}}}}||||{{{zyxwusplhda^[WSNHA
C[J1M}PaRkTQU{W7XAYAZ7[m\Ra:a^bG

eeeeeeeeeeeeeeeeeeeeeeee
po{swtgLTK@#>#?K!JJMSX\_b[##ZUcgnh\F#D#;O
or{ixuiJWND?@=CM!FHKJMVWXVEZQWWjgeYF?C?>N
ns|mvtjISMEB@;?N!ABEFCJHHNUKGRM[UUN@;?@?F
lr|ssshDTI?A<#?L!@<;;=DAACKE>JFUPPG;#>><D
mr|uqrd<RH<>##=H!>########G<#BAPLJD##<<#B
nr|vqpb<NE#####F!G<#:=;#<:H>#CBMJHB##<##@
qr|wpm^#H=#####B!KB>AC@@A>JB<FCMJFA##<##<
ss|wmiX!M########K####OJ
ss|wmiX!
89 83 -25.8 4.62 0 196 0 0 0.05 2 0 0 0
Lz~~}{zzzzyyxxwvutsrpolifca_\ZVRNIC<
C[J/MzP_RhTNUwW3X=Y<Z3

eeeeeeeeeeeeeeeeeeeeeeee
suxyucRUA<C!GDEHLRW[]]]#CPNjmrfZNNNI
uvwzubNU=?I!I@CGFIQPOPS\UOT]_`]QE>IA
uwwyu]CRD@J!E;<B?EHIGGFMMCJTTVPE=#IA
wwuyuZDQB>F!E;#@#ABCCABLICKKORNB;#H@
yxuvt[?M;;;!L=A>#;=<#<>IE>FIMNL@##G@
{xtrsX#G!NGIGB@D@B??LE=EILKKA##D?
}usimS!QMQLFEHDEDCOF##FIFF
}ur`j!##T
}ur`j!
102 96 -26.1 4.58 0 196 0 0 0 0 0 0 0
x~~|{{zzyxwvutsrpnlihgfecb`^\YVRNIC<
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
svxzucP!E@A>?BEEHQRONPUVOS_bg^TF
twxyu_G!G>###<ABEFIEEDQRHLZWXULB
uxvyu[D!G##=<#@#?B@@=;FMDIOOROD
wyvwt[@!N?A><A?##;####BH?DLLNMC
zyursX!PDEJGLGGAC?=<#>F=AKKKLD
|wtglQ!RCCGFTIGEDD####E##DHEE
}wtakL!#####V
}wtak!#####V
}wtak!
)",
// 29
R"(32 28 -23.8 5 4.8 204 0 0 0.1 2 0 0 0
uwxy{|}~~~}}||{zyyxwvusqomkhdba_]ZWT
C[J2N$RsTgVCWOYZZV[H\q]W^6^n_r`H`yb<bdcsd<g=

eeeeeeeeeeeeeeeeeeeeeeee
suyprliprocgkhkpmdigh`!Z#^diWVeVjbdnjf^T;:;;
vxxopjgoqncgjhkolchfg^!]#]chUTcViacmid[R
yzvolecjmi_cfcfhe\b_aU!]#YbhPN`Qe^\fb[RH
{ztg\\Z_a[RUXTWZUKNIKI!Z#V]fGHZDYRMSNEB>
|xp_QKJKOQ#GDHDMD@@CA=!YSZRfNLJKJIIJHA>:
}uiVOGELPQ#EGEENC#?@=!STSJ^LFFIHCFC@:###;;;;
~ldOPIDLNO#EHBFIE<@A?!RPKKRGCDIGAEDB<=>>@@@?<
~^hKN!N###L###E
~\h!
40 37 -23.6 5 4.8 204 0 0 0.05 2 0 0 0
uxy{}~~~}}|{{zyxwvutrpnligfedba_]ZWT
C[J2M~RsTeVBWNYZZU[G\p]W^5^m_r`H`xb;bccqd;g<h9

eeeeeeeeeeeeeeeeeeeeeeee
tvzpqkioqnegjhklmdigh_X!bLW##^iVVYgj#bmkd^WE
xyvqoieloldgjgjli`ecfYS!fOZ##ZiVTVch#aiibXTC;
zzujea`ehd]^a^aa_V[WXOD!eMX##SeJGS__#Y^\TIC
|yqbRSQRTRGJLJAOF@BDCA!WUSGZSgQNIPO@MMJC@=
}vkXOGELPQ#FFGBOA#>A;!OQKTUMaOHFIJAIEC=
~odQPJDLOP>EHBGKE<AB?!OQJQPPTJBCHI=GCD<;==>>?>
~`hJO##EGB#####C!OPG@C#M##C#G######AACCCC
~\hKN!OO####L
~\h!
43 42 -22.5 5 4.8 204 0 0 0.09 3 0 0 0
bblw{}~~}}||{{yxwutrqomkiggfdca`][XT
C[E:J5N%PgRrT[V7WBXXYh[K\9]$]U^:^w`Ta)bMdkeX

eeeeeeeeeeeeeeeeeeeeeeee
rmxwvse`kokfkginohkgSW!d########P#WiZmoh^cT#==<
vo{srod^imicgcejkgifRV!g########M#UeVhng\\M
yr{qlf`Xbc^[^[[`a]_[HI!a####d#ONK#Q[J^b[PN@
{pzmg\UNQRIBEBEGIBD=!Q?#PAUOHHEJOLGHKH@=
}^vfbUJ?JLL?C@DFJBF>!M##KROIGGAFGGBCIB
~]jYWN?=KLI@CADIIDHA!M##IKPJGCAFAA=CJB#<;<<>=
~\k#QL#G!L##IDH####B
~\k#QL!L##I
~\k#Q!
45 45 -23.9 5 4.8 204 0 0 0.08 2 0 0 0
_abdw|~~||{zxwvutsqpomlkjiihfecb_]ZV
C[J3N$PzRrTZU~WLXJYOZJ[B]K^)_d`9`jb&bLcXeFecf#fz

eeeeeeeeeeeeeeeeeeeeeeee
tyxqqpfbfnpm#flmggfbOSIT!bU##V#ffYZ#MWkljhe[L##HG
vzxoooeaclnk#fjjeed_LPHP!dW##T#bbVZ#NShiffbXH
y{vgji]^\dfb\aa`X]\VCG@F!a##T\P_`WWTNQ^_`^YM?
{zpb`YPPMMQMKJIJAGG@;!SWJTX#PLQNIEINLLKE?
}vgYTSEDDMPKACGC;@>!LVKSUYJMMIE=CJCFA<###;;;
~n_NQQ@B#HMI#BCC=!JVKRSVJLJED#>EBC=####>>>
~jWFIL!JUJPRHK#E
~jWFIL!JUJQRHK
~jW!#U#QR
48 47 -24.2 2.72 0 188 0 0 0.29 2 0 0 0
bbbbly}~~}}||{{zyxwvusqoliea^[WSOJD=
C[J4N#PcRoTWW;XGYFZ9[6\$]9]|_g`;abet

eeeeeeeeeeeeeeeeeeeeeeee
uzvsneopjehlnl_f\!^J##O#j###Wl##hkhd[VEFIH
w{uqmcnohbeiki`dZ!_M##X#g###Ti##eiebXE
y{tnj^ija[\aa`[\Q!^R##Y#Y#ZTP`OJY^\YM;
y{rkfYZZRROKIIBF;!PR#DOUQMNLLTGEJLFB=
z{qjeZOKLJHECA<>!IIYTKQMJMFHSB>FD@<
{zng`VOII?#?>=!FJZUKPLIKBHQ<#>;
}wf_RLKGA###>>!GL\VLMLGI?CH
~dLQ!#L]V
~b!##]
50 50 -24.5 4.34 0 196 0 0 0.12 3 0 0 0
cddw|~}{zxvutrqponljhgeb_^\ZXVSPLHC=
6rC[J5N*PzRwT_V)WGYRZJ[=^$^]_^`2`ec\c~e^

eeeeeeeeeeeeeeeeeeeeeeee
bqwxporkcptsYkki`ZQP!#####W#_#g#bZklnef`W>>@?
gvyxoopiamqocggeZUKJ!#####W#_#a#]Xfgi_b[R
`zzvlkkbafjfa_]ZMI>>!RXN##[P_TZY[U\]_[YPF
S}ulf\VSSPUNNNMJ?=!RMUK[YUTVTRNOQPTOJFA<=>?
F~ieVVVNAQRNDBB!FFSHXUMGNMQKGKKIEDAA@ABC
F~a_WYYICQTQBDD!DESCTMNFPJNJCHLGDHDEDFGG
#~UV#NL!##R#S##################K
#~UU!
#~!
54 53 -23.4 0.69 0 196 0 0 0 0 0 0 0
`aaaacmy}~~}||{zyywwuttsqpnmkigc_ZUM
9VC[J2N'PjRsTUWGXT[1\/]J^/b\c,cS

eeeeeeeeeeeeeeeeeeeeeeee
gxztsp_llgfhd#QS!#####Yl##j##fcpeg``##SRS
fuxtsrerskknjXWT!#####Pc##i##kfugkfbH?AAA
hyzoopenpfgidSML!#####EX##^##f_m^cb\A
a{zllj`ee_]\U@!#####\ZLYNLO[W^VUVL;
T}wgcZRSV?EE@!#BN#KWSFTONJPMQMLEE<#;<;
M~p`VUEPRDCE@;!<HJWFWNVQOLKMKPLKED==>??
J~g]ZXITTG?BA!JGJV#WKTVNNKLILEDC@@BBCB
P~f^_[LZZIJOJ#B!KMLZ#XKYWVROMNTKIIGHIJJI
W~kdeaU``OPVP#K!TUT]#]O`T\XVST[RRSRRSTUT
58 57 -23.9 0.48 0 196 0 0 0 0 0 0 0
fgox|}~~~}|{zxwvutsrqonljhfda^\YVVSK
9JC[J9N2PuR{TbV+WDYVZP[B]E^#^W_9``c<cYcy

eeeeeeeeeeeeeeeeeeeeeeee
isvwpptpgrusfgd\\NJK!#######U#U_S##deo`i`F#;=
juxwopsneptrfhcZZMJJ!#######V#V\P##abm^h`F
hxzwlnphdmplde^Q#DDB!#######W#VQE##X[bV`X@
`|yrbhca`bbWRSNM##:!######P[;ZOJTJVYWMQG;
Y~tf[U\TQOWV#CCN=;;!##BSH#YX#QTMRQQSUMLI=;;>
V~kbVW\NRNVWHG=O@!##GL\OUT?MXPTUPQUNMJ@A@B
S~bg]_aVTS[YLHDVD##A!N#JN[PRUYK[VYWQPQLKHFHHI
a~oofej^W`dbTUPY###K!L#SSaUUY`R`]]\UW[SQPPQQS
f{yukjne[hli]^X!##YZfZ[WfY^cbbZ^bYXWVYWY
62 61 -23.4 0.58 0 196 0 0 0 0 0 0 0
`bbbw|}~~~}|{zywvtsqpnmkifc`\YVUSTPK
01C[J5N%PcRkTSW@XLYK[-[t\Y]o^G_N_|`L

eeeeeeeeeeeeeeeeeeeeeeee
]syvssistmfb]]#LPT!########]#j##Xmkl\aCGFFO
^wztprjqslfc\^OKPF!########W#c##SifiW^A
^y{rmolkme`^XVNEH=!###LVG#PYQ\WOKcY`JT=
_{{oiki``[ROKDA#:!##DJO#J]U#SUPP[RQAH:
[}whbd[JREF?C@A#;!CMIMVYP\P@OPPOVSRHF><>>>
S~l\WZVNUPFEFED<A!CNEK[XHZLXOUTQRTRJHCCDEE
U~rb[c^QVREH#H!EPEI_YHYKZR\WSPRRMKJJLMM
X{{nelfde[VN##N##N!#P#Me\#WPcZb]ZX[ZWVVVXXX
#w|tjpjjkb\!####c^###f\f^]]a_[ZYZ\\\
65 64 -24.6 0.29 0 196 0 0 0 0 0 0 0
bdft{}~~}|{ywurpmifdb^[XVUURSXTUWVTO
C[J/MzP_TNUwW3X=Y<Z3Z~[g\K]+]c^;^m_lanb{cEe;h&

eeeeeeeeeeeeeeeeeeeeeeee
ntxussicicZ[YURMD#;!c`bcdR##YS#_#twe####BAA@
qwyvrpi`gf^\ZUSOE!fccdeS##ZS#]#qs`
syzulmmcba^[WOMKB!idca^K##ZT#X#_eR
rzzrbmldWUXVPHFC<!f_][]_#M_aTV\\`QKD###;<<
r{zk`hg\VUQQPOGGC?####?!la``ff#XeeV^^ddaZPMJEFGG
ow{mbjm]_ZO[YRUUPH##I#H!qihfkkl#hhdeglmkca\UPQSS
muzpjmqdfc_]^U[X!rpjklinVejiimoqngdaZXY[[
fy{t`ee^_\ZZ!mjaf_^bbZb`cgklc^[XWXXZY
gz{rZ\Z!jh]b[Y\#\egefhg[W##YYYZZ
75 71 -23.1 0.46 0 196 0 0 0 0 0 0 0
UZ_ay~}}{yvspnjfda\YXXWUTTYUSTRRPOOK
2fC[J/MzRhTNUwW3X=Y<Z3Z~[g];

eeeeeeeeeeeeeeeeeeeeeeee
lsxxkjjg[^ZWT!##########h#l#xu]###IGGI
kv{wmkeg[ZTTN!######`###`PicqnZ\K
jw|ulm_b[YMNI!#####[][MOXa^RgcVVMF
mv}rjiVQQOGEA!###L]_aY#\Wa^U_]ZSNKBAAB
sr}p`[\VVVMON!###]ddeXi_\ed\hgb^ZVNONO
up|pida]\]TVV!k#bbedf_hh`ilgmled`[XYXY
nr}tb`YY!b#VZZY[[cbWhidid\]YWXZYZ
jr}sa_Y!Z#######g\#ff_h`Y#YYY\[\
gv|wih\]!c#######k^#edblf]####]]]
84 80 -23.4 0.28 0 196 0 0 0 0 0 0 0
T]az~~|zwtqnkgda]YYYXVVSXYTTUTSSPQQG
2`C[J/MzRhTNUwW3X=Y<Z3Z~[g]+

eeeeeeeeeeeeeeeeeeeeeeee
kszwoghhW\XUP!########c\##_ikmutcdTM@
kv{vmkcf[ZRSN!#######X`aUM^bccnnabQJ;
jw|tlm\^ZWKIF!######HY^YQ#N][UYdSQIG><
ou}qfbQSOPHHE=!#####S_ccYcWUba[ca]ZTQIH
to}og`a]Z\MUTK!l^##Ybefg^hh_fhckldc_]UV
sr}rhc^^Z\!`V###^aac_be^fmdlkdb_[Y\
mr}s`_VX!]^####YUVUacUbk[id[ZYXY]
ir}sdbZ!#[########f\#biZgf[Y[[\]
fw{wki\^!]c\#######j_#bl#ik^##\]^
)",
// 30
R"(33 29 -21 5 0 505 2 4.9 0.09 3 1.002 168 0
kmnoqrtuvx|}|||||||||||||}}}~~~}}|{z
C[J2M}PbRmTRU}W;XEYEZ=[*[q\W]1]g^t_,_E_[`,`\a0aUa}bGcAh>j>m&n8t6
GQB<
eeeeeeeeeeeeeeeeeeeeeeee
rppuuvpspohfcbbegeihemqilrmZRF@!g#L^######a#hmm`[MB##IB
sqrvwtnqnmjheddghfjigkngjpkWOC!g#M`######b#fkk^YK;##G?:
vtpvungieggebgffjmjnfnrliqmXYHJ>!m#Y]######b#mllf`RLGFMD?
rtlwtoa`^gieiiefisgrlmnmjrn[^KOD!g#Z#U#####e#onmiaVPKIOFA
qrsysngfbmlfkhacdogmhgeajkn\ZGNB!mJd`caZ[]_jesqmh`UPJINGA
mot{sfjhimjehe``fdjc`djkkmlZYFMA!ga_]^^XVW\eisolg`TNIHMF@
rot{rigcehdbfecaeYi\\chillhWWFH=!b_XXZYTTTXbgnlid]QKEEJB=
rtw{rla`_b`_dddcdQfUZbghjjfUVDF;!_]VTUSQPPS`dkjgbZNHBBH@;
rywypha`_`_ba`a_cLeSZadfhhfTTBC![[RPROMJIM`cihe`XKE??F>
43 39 -21 5 0 505 0 0 0.09 4 0 0 0
jmoqsuvz|{{{{{{{{{{{{||}}~~}~~~~}|{y
C[J1M}PbRmTRU~W:XEYFZ=[*[q\W]1]g^u_,_E_[`-`]a1aUa}bGcdh>m't7

eeeeeeeeeeeeeeeeeeeeeeee
rpquvwqspngeb`_cdaffcimgio[VF!WFh##########]#pne`TF>#C
wtqwwojlihhfca`cddfhcinghoWOH<![Jm##########]#onicWQIDF
tunxvocb_efbefcceodohknlgp#UKD!ZGk##########`#soli\WOIK
ssrytofe_kjdifaa`m`kffhillgYGD!XFjmc_ad^\\\Xiasplh[WOJJ
not{sgjggmicfb]]`be`U]fhikfYFB!Xedf`c_b\WVX]fjtokfZVNHI
rpt|rhhdehc`da_]bSfWS^fhjkbWG>!Qa[`Z[Y\WTSSXdfomidWRKEF
ssw{rla_^a^\aa`_`CbNU^dehieVD<!L`X^V[TWSOOOR`aljfaTOGAC
syxypga_]^^_^\\\_E`KW]acffaTB!G\Q[RWPQMIHHJ_[jgd^QKC=?
sxzwja`]\b][[[X\\>^JW[`bcc_R=!EWGSKTLJD>==A^Xhe`ZLF<#;
48 46 -25 5 0 505 0 0 0.25 4 0 0 0
rrrrssx}||~~~|{{{zzzzzz{{{{{zyywxxwu
;/C[J+MyP_RhTNUwW5X@Y@Z6[&[l\M],]e^E^y_M_{`<`Kb=b^c#c?c]dS

eeeeeeeeeeeeeeeeeeeeeeee
qvytpmknihfba_^ZdekthahXZZTW[!####u#b#########fX[NA<
luuopkikgeedeab]dluxqgm[hkfed!####o#[#########pbjaVQJJ
cspkolfcd^abbdd_fhuztkm\igga_!####j[\SX]^UTLSRqijcXRLK
Rvmrrmfbec`eiih_hlsxtkq_fegcd!ZeXeb#]^^YVWY[^fpmjcXSML
\sswuohihghjkjjaekprqmkikjjif!\eWf_a\a^[XW[\ajqmjeXUML
[qxzsqjhedeedeidghjnlidgggded![bTe^^[]YWTTWX^gojicVRJJ
Mvyxrrifaabccdjedghljk]fifecc!R]Q]VYTXTPMNPQXiohhaTPHH
Bvxwsugfa_add^kfegjmhmRdigedd!CQFSLRKPKJC@EDLknhgaTOGG
>x{sqscc`[_dc^fc_fikhlA`febc_!AL@LHQHKEG=###Ckjec]NI@A
53 51 -25.7 5 0 505 0 0 0.14 4 1 0 0
qqppsv{||}}}}~~}|||{z{{{{|}~}||{ywvu
?~C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
]\^drn
eeeeeeeeeeeeeeeeeeeeeeee
tuytflmmqpphilkllogjiibg][W]XUSV!T####j############TVD>
tvrsmriejjlgjiwsrliiiliijjed]cba![####k############_fWTLK
lulklpe\_chfioxsrkjlrqonlkeccebb!]####gc]_^\`\abcdXahZUON
cqmmnmdf_gklotwtnjlptspniheecdcc!R=#VcZ[ZXRSUVVZef^dg[VPN
^okmsmimekpopuxppnmlommmilihffeb!I##S`T[UURPQORWb`Ydi\XQP
Vvlqtlnpihmlnqtqtqmloojilkjhgeeb!D##KXNUNPMJLILQ\ZTdh[XPO
Ryrpujkgcacfjmpvrmhfkkhhejhd`baa!###HUAFAGDB=:#>G@#_eXSLL
Pwurwjj_dcdilpnummkfohjgchgga``b!###FSBGBIFD<##?FB#aeWRKJ
Rzvpwhed`ajifojrklhikcfdcfec\\^]!=##HUEIDGGD;#;BHE<^bRLCD
57 56 -24.6 5 0 505 0 0 0.29 8 1 0 0
`beknuyyz|}~}~~}|zyz{yxyxxxxyyxwvusp
<pC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
[^`^
eeeeeeeeeeeeeeeeeeeeeeee
wwrvrlsopjqokddfgdeceVXXVNRKFGB@!######k[############FD@
pvnptffkmitutoqqnomojedeef`WVYVQ!J#####e_PeV_Xca####@ZVOM
cqilqd\dggt{uniikmlmi`aacb_YVYUN!T##_SM\\VYVZU\akfceQYUNM
Uiimofheklv{vmiihijhfaa`b`_YWYYR!K:@T[OTVURQOQTYeab`QXTOM
WimrrknjknuyupjonokihfeegcaYYZXQ!J#@X[OVYWTRQTV\ebc[PZWPO
QkqttnnefltwsonsrnlhjeedgfcZYZXS!B#>SXLPURPLMPQW`^^UK[XQP
EmuttolejkrutpprplkijeecgfbXXYWT!;##GSGDNJGGFEHNWUTKBZWPO
#qvwrkjdiktutojmmmikjdcbdb_XWYTR!###?NBAGJHFB@@DMIH>#XTML
#pwxqgcbjkutqkhmnlihfc`bda\UTUSP!###>I=@FJIFA<;BIBA##URII
60 59 -24.3 5 0 505 0 0 0.38 3 1 0 0
Zrsrvyzzz{{{{||}}}}~~~~}{zyyyyxxwtqm
8CC[J/MzP_RhSITNTuUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>
vuxw
eeeeeeeeeeeeeeeeeeeeeeee
kopjlkiintyyrfdgbcc_]Z]RQMH?##<?!#######j#_##########E=#>
ktpojqjqmmvuumrnllfd`k`^Y[XIIISL!###^ja#mdeaehXmrh]##YRMM
esoncq_s_bsswlxnikja^i_`\\ZJMSYS!H#V^cYdeaY[\]Gelfa^QYTOP
SrnkhoJpQisvwtvslih[`hccYZUKORVV!@>GFOWTKPGKGK#NYWVRDZSNP
?nlhkmClIirxwwurkeeZ`cbaYXVNQRUU!##:;GPK?J?A=A#DOLJF#[RMP
#kgikpCpImqzwtsmifiadcc`YYWOQRVT!##:#FKE#G:?:?#AKG@>#YSMO
#qsomqEuNmqwvsqnnjlaggdc[]XNPRUT!<#>;IQJ=NDE>A#BJFB@#XSOO
#xxmmpCpHjnusqnjjjf`ee`]UWWJMNPO!@#@@LWPDPHD=@#@HE@=#UNIK
<|xlkj>g@cisomhd^bb\^[UPNQPCB@EG!B#DCM[SGOHC=?#=FC>##LC=A
65 63 -24.8 5 0 505 0 0 0.21 2 1 0 0
cigopw{}||||||||||||}}}}~~}|{zyyvrpm
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
{|
eeeeeeeeeeeeeeeeeeeeeeee
{sllhtwlhbeaVRQIFA###@?!mlmpl###j
rgjpkwp^omkjegd\Z[MMTOVSFIJEEFJG!fimnnm_#hidmghnymi^Q##KN
xiltpxnpqroomidZ_\NMXXXXGNLHLJMK!cdiigfca^\]f`bgpgd_RJ>OR
vikurwppptttjcd__]JSWYUTMNNKLLJE!PLNMOKRPHGFHILPUQPL@##OQ
phnsswutustqjgd_Z_KT]YSSIOPJNKLE!####>>MI;;#??CKHFD?###OR
qmopluwvwsrlghe`ZZLQYVSQHQPIGJLI!####=>NH#?<?>@GGGB<###OP
wtoogtvuwpkkdfh^[UJMTTSQGNNHIIHG!####?CSM=A@@>?EFF>;###MN
yxonhrsstljfcfd\YRCJSSPM@GJDGEA?!=###BEUNAFFA?@FGE=####HK
yzonfnuqrj_^cd]TLPAEJEGB<@@!####EETOCIHB?>BHG;;###=B
69 68 -24.3 5 0 505 0 0 0.13 2 0 0 0
ab_prx|}||{||}}|{{{}~~}{||||{{zywtqn
6j=6C[J/MzP_Q_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRau

eeeeeeeeeeeeeeeeeeeeeeee
krrgijvyyie_WXUG@?DB?!#########fV############?
kjsmsoqxhnnmieZ\@FVXOGNEJLD!######lcSgjcjiWxpghXQDLN
efumwo`yoroskhX`NQ[ZSDNKONGB!W##`RKcj^^d\bdkojccTRHOQ
RGtpwq#yuorshh]_WSYUXGSMJLKD!I##IL;LSTGFLHLSTSQOC@#PP
##ustl#vsytoihbbVPXZXKUJNMKD!#######JJ#=><<CDEA=###QR
##ttrk#xsxsqljacSMXZXHSLOKIA!####:##II#>><#AA@=####OR
##uuql#zlwqmjc^aUMWSWGOJHJIA!####:##II#??:#A@=#####MP
##vupl#{lupkfa\_QHRRSDJBCHE!####:#:KK:AB<#DD>#####HM
#=wumj#{mnjfaaUKICGEB#<!####<#=MM=BD=:FG=######@
72 71 -24.3 5 0 505 0 0 0.24 2 1 0 0
gmjkquy|}|{||||}}}~~~}}|{{zzzxwtplif
5`>5C[J/MzP_Q9QoRhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{
|
eeeeeeeeeeeeeeeeeeeeeeee
ovsmnnrzvje`VWIR>A??!##########]#a
gmrfpoyxteeec_QN#OMJ@KEBD=:A?<A!S##Vc[#oachjhkmRpid\QC>G
derlzrsrsqpsmf]^P\XSKTMLNECKGGL@!]###]aNij_aecdgMlhd[SKFO
WJnmzsWRsvtsli^aV[XVIURPPIHMKLM>!U###KK#QSLCKIOM#VUSHC;#O
##qqurB>vztplhb]RZ[YHSOONGFKKIK>!####=###JA#=#B##CB<####Q
##qsts@#xxvrjhb`T[YXHSRQNFEKLLJ>!####?###JB#>#@##@<#####P
##uvts@#wtvsii__TVWUJRNOLGFJJHJ@!####A###ME#A#A##><#####M
##uxsr@;wvunfh_ZPTTSDLJJGA@DFCD!####A##;MF#C>@:#D>#####J
@Axynn??xtl]^`RB@GA:#=!####=##?MI=FB?;#G?
76 75 -23.9 5 0 505 0 0 0.21 3 0 0 0
`mruxy|{{{{{{{{{{}~~~~~}{zzzyxxvsnkg
4|=4C[J/KpMzO5P_R.RhTNUwW3X=Y<Z3Z~[g\K]+]c^m_@_l`:`ca-aRau

eeeeeeeeeeeeeeeeeeeeeeee
msnnquzwnjcZQIAD>!###########hY####]SD<
lllviyqtiqnmX]N[TPKGJJDDFHL#G!^####h[#ihgfl[jvmfeSTNFH
`\nyUygp[uqqd^R^ZULIMKDELMO@I!Z_U#[_]b^`^\b_`kb]]NNGBB
KHny#xBtBwrnh`T[]RJSOMNCHQKBJ!NH>#FGDI>FC<DEEJHGE==#:
#=nu#r#y=zskfaQ]VPISMKNBFIN?K!<###?#;A==;;AAAEDB@<=
JFpv#nKzHxume`S[URJNPNICHILAK!CF##>#?BBGD?FHNMMJF>>
NHxv#sLwKxnje_S[VOJNLIJCFJLAJ!JL=#@:=DCMH@IIPNPLG>=
NH{r#sLxAslj`YRURNCIHFE<DFF@D!MM?#B;=BCOMCGGQMOID;
LC}nKuUtNjkaVREIG?#;#####;##<!JH##@CFDEQSKMGWSPNE<
89 83 -24.2 5 0 505 0 0 0.33 3 0 0 0
Y^mrvz|}|||}}~~~~~~|{zzzzzzzyyxwuqmi
42?TC[J/LvMzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
usimw{^IV##@###C!############YhfmcsbYSE??
mkfynxnpk[H\UOPNB!`aa###iijhbfabjpvqje^RGL
`_k{]xrtm\P`UUQQF!R\XWK\`]`XUVUT`eje`[TH>N
G;ox@yzqi_NYYVTPE!?IDA#AA?A?#<##>?FB?<###M
<>ss?{xqj^SXWTSND!###########>##:#D######K
=>woH|tpl]SYXRPND!#;###=###<<B=###D:#####K
;@wjE|orh^OZUQNLA!:;###;###=#B=###D######I
#@xcF|gr`^GYMOGI:!?:###>###><D@###H;#####D
#@xcF|gr`^GYMNFH!?####>###?=FA###I<#####C
102 96 -23.7 5 0 505 0 0 0.12 5 0 0 0
[muz}}}}}~~~~~}{zyyzzyyyxxxxxxxwtqmi
49<OC[J/L<M<MzNqONP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
okbutuzrmplfQ!XZ[`\####`i_Zib`cjo##lfb
e`f{ggxe[psm\!#>JV^[YLNda]W^WWZbilke`Z
IHkyOMyQKyqi^!###DOIHLJMKGAA#<LLQSQQNG
#IotPA{PJyqj]!####:#####=#####MG<;=NJC
#ItpPI|MItqm]!####<###<#>#####OI=>?NJC
#JtjPF}HGnrh^!####<###:#;#####JI#==MHA
#JtdPH}GEgr`^!####<###>#######CH#A@LD:
#JtdOH}GEgr`^!##:#;###>#######CH#BALD:
#JtdOH}GEgr`^!##:#;###>######<CH#CBLD:
)",
// 31
R"(33 29 -21.3 5 1.6 331 4 5.3 0.18 3 1.004 201 0
ilnpruxz|}|}~~}}~~~}{{|{{|||{||}|{zy
C[HFJ3N'PfRpTXV%W>XHYJZC[3[y\a]C]k_1_I_c_v`6`ca[b$bKcLd+e:elhGjd
IBJNXGAZ
eeeeeeeeeeeeeeeeeeeeeeee
tnswnnvmmnsldaii_`difog#Nff#knaV!V#########`Vforjb[N?##=A
vpuwnnrihjog`\deZ\_ebki#Phh#mpaU!Y#########[Qhqtjb[O@##>B
ynutmnngdekjdaee\^_fcmk[#fg]mpeZ!Y#########_Rirtmf_QB##@C
zitsnmmbcgikhedgab]gamibO#eelnfW!Z#[##P####_Oiqtnd`QD##AC
zausqomhgglmieedb__bbd`]__hkmkcN!eMb_\[[\^Y_[irsmc_PB##@B
vXuusorpkjnlg`bcc[fYhd[acchkindJ!bc]][[\\[Yaahstmc`PA##@B
wWuwunsphhigb`abbRcUfc_`cbegjmdR!_eYWXVXWXXb[fpqi`]L<##=@
wVyvuqokfgfea___aKaRda\\]`cdhi`P![aSQROSQQVbVcmnf\XF####<
uP{vqonjdecd`\[^cC]L`_YXZ]acdf\M!S\MKKIIHGTaM`ikbWR>
43 39 -21.7 5 1.5 331 2 6.4 0.15 4 0 0 0
inqtx{}|}~}}}}~~}{{{{|||||}}}}}~|{zw
C[J2N&PfRoTWV%W=XHYJZB[3[y\a]C]k^D_1_I_c`6`ca[b$bKd+dHd|e:elhGkA

eeeeeeeeeeeeeeeeeeeeeeee
vvxppulllria]ff]Z]bglaVX_X]#cgER!`Ph####c#####OQfkg]SJA
ywunoogffljc`ff][]bgmj_`fafYko#[!bRi####a#####PYospe\RJ<
zutnmnecejkgeega\b^hnkd_#aX_jl\X!bNa####Y#####NVosne^RJ=
zutqnmffhlmifefbY`]egba`#jfgkh\S!]Jebdc`\[[_\T]]orme\QH<
wuusprpljonhaccc\[f]c[`c_miehk^P!]i]b^`]]^]]X^hbpsne]RH<
wvwvnsqihigc`abc_Oc`c^acagcfhk^L!WjZ_[\YXYXYV`e\mplaZNC
wywuqokgggfb___a^Gaaa]]^_dedgh\J!QdT\UYTQSPRQ_bWilh^UH=
v{wrnnjdecc`\\]c\A\]^XWX[aaabcWG!I\JTMRKHIEGH_\LegbXM@
xxztiljccdd^[\Y_V=[]\VQUW^\\^^Q=!HVEOIQKGEBAB^VDbb\PD
48 46 -23 5 1.4 331 0 0 0.11 3 1 0 0
orw{}~}||||||}}~}}}}|}~}}}}}}|||{xvu
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^y_@_l_z`:aAb{c>c[d7dRdkg]i0i}
ZMDA
eeeeeeeeeeeeeeeeeeeeeeee
yplosqhtngnbZ`ag\jrjgnpomicaiYVW!l###_###RY######sbl_]RD>
xpgmomfridqe[bgk]lsjiopqokfciYYY!k###^###VV######ufma_SHA
vtmmpmjsffri_fjjZmpbjjppnpghhVWW!e###cS`Ma\_WTWBSvmmb]THC
ytrppjipejqoafcgVih_bgfnnnehiOUV!_l^d`c]^\\\]Z\`Ytom_]RFA
wtssrkmnjlqo`efeRcee[iioqofhhUVT![cSaYbX]WXXYVWYXtlj_\QEB
uyussmknifki]fhfTafcPfkkklcabQRQ!O\P^R]QVRPPQPORZrig[XL>>
r{wqslglddfe\fgcU[bbBcghih`^]MOL!DRESHXJQHIEEBCF[oddVQE#;
xzrrvjfhbbee[bd_SU_^#`bedaZXZHHC!DNAOHTFKFID?;?AZj_^NI;
{wlqxidd_[`cV`cZMP[X#[Y[[YPNP=;!GPCQIREIHKF?<@BVcXRC<
53 51 -24.6 5 1.4 331 0 0 0.07 2 1 0 0
cfjoy}~~}}|}||}||}}|{||||}|||}}{zywv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
ufkel
eeeeeeeeeeeeeeeeeeeeeeee
vpuoruotsghcZ`dmphniooga^]^[[TT`!mg###c####_########]UH@A
wkqmmogmmhmf]hfuupqrqqjif`c``_Ze!oi###_####X########a^OHC
ugqqti`klhnkWkkrtqrrntqggddac`ac!fhdX#]]Z^[^]__]W[U#`_RGE
olqtvlenlgqlZghlvoprpsmgffehf`b`!SUUQ\PVSURRSLQTT[XHa_THC
soruvkjoodpiVhgmrmprqrljbhfgg^a`!DIOJVEOGMJJJEGFHPK#__RHC
vurwvlfjm^ljThekoqknpmkfeeeba\][!>BIFQDJDHHJGABAAHB#][NB@
zvrtviejf\ihRe^hkmgkmjfcb`]`[WXT!ABKHSFIDIGIE>>>>F@#XUF#=
|vntti^caTecNb]`fg`eea_ZXYWXTPNJ!EELJUHJEGFHE>=?>F>#NI
|wlsrbZV\L]]HZRYZWTTVWQLJLIGE@>;!FFMJVILGHFHE=<@<E<#>
57 56 -23.9 5 1.3 331 0 0 0.08 4 1 0 0
eefitv|~}|{||||}||}}}}}}}}||||{|zxvt
<<C[J/MzP_RhTNU=UwW3WsX=Y<Z3Z~[g\K]+]c^;^m_O_l`:`ca-aRaub;b\b{c>
jaVjn
eeeeeeeeeeeeeeeeeeeeeeee
sttqxnrnosqkbfilfjeea]WTTQQKIEC?!######o_###h########QPMD
vsnqsrlojojlfjmunsrpmmkhgaaYXZ\K!V#####igUgh_bYO_#`#S_UHC
qshsqrffkmbpoqovoqrpmoijf`a_\]]P!e##h]Qad_`d`aVRemoe[cWLD
^qirurnVooXqprttnppphkikhcb^Y[]R!]KJbfZ[Y\WYYUTW\ej]\fWMC
[sottqrSnnUnjnqtnsrsljgigbc][[[R!XFF\aUVXZUXWURVZbiTYbVKD
UtquvrqPigRifmoqmsurjdfhf``\ZYZR!Q@AU\PQSSPSROJRU]hNV`THD
MtqwxrlGhhNjcjspkppoj`fgd]_ZYWYQ!I##OXLJKLKLMH@IMUiDR_RFA
EtuyxojAffIjckpphlnne\ee`Y]VUTWN!@##GPDEGJLKJH>CLNh;NZM@?
CtuzwljHacFedinndfmlcV`aWX[RNNQI!###IMAEINRMOMEGTSdAIUC#=
60 59 -22.8 5 1 331 0 0 0.27 4 1 0 0
jtz|{{{|{{{{||}}}~}}}}|z{{{{{zyxvusp
:MC[J/MzP_Q&RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
V}{{
eeeeeeeeeeeeeeeeeeeeeeee
wsfpojwkpggtiuulbil_b[XZPTVYXQNF!#######c#\##########FNE
rrerqmthoecthtyneii]c]Y_TY]YYNMO!#######`^\^_V`\[aT##HPF
braqsdthlentqwxkjehbbZY`TY]^[LMQ!V##RXLYTWVZXVXWZ`^SCJRI
RpdsqTsfmerwswumkcg``Y\\S]_ZWMPS!L=#EKUOGIHMPLMMNVUL#KSI
CnhtnMsaoipyrwsiiba[a^[]VZZWYPPP!E##;FPI=A@KDCBBGMF<#JSH
=mnurNudljqwqwsmjggde\\_UZ\YYLLN!;###ANG:DALFDB@GLD<#JSG
AqtxrNtaiflsqvukhehaaZYYOU[VTIKL!###<CPI>JFNGEA?DKD<#GOC
DuvysOr]hchnlurgbad[[WVRGOUOODFE!<##?ETMCLHPID??BKB##=H<
AwwztOq\eb`ifsndb`aUNEMC@NODJ=;=!=##?FVOELIPJF?<@I@
65 63 -21.7 5 0.8 331 0 0 0.13 1 1 0 0
uz|{{zz{{{{{|||}}}~~~~}}|{zzyxxxvtro
7^C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
pz{
eeeeeeeeeeeeeeeeeeeeeeee
xiqqwskossnopgg\YYT]\QSKHMD#FLFA!########[#############?
sjqtvvjnuktrrge[\X\^^QSNIREEIMFD!###M^^L#[_bf]]_aecKA>#A
`lqsvwkkutsrsd``[TZZbNPKLTFGKFAG!O##MKLPMFLPQQNNSXTEB#?C
Njpquwjjuwurpmd_YRU^_OPKKOHEJKDH!C##?<DJK=FEJGIEHQK>##=B:
Fhnouthnuwxmln`ZWUX\_QOHALICHJBB!@###:?EF#B@DCFAFLD###:A;
@cqqvt`owxujnm\[YUY^^PPHDPIADI@A!######@?#B@DDG>FKC####A;
Diuuwtcotvseok\[Z\XYWLNHDNF@BB<@!;##>?=EC<EEHGHBHLE####@
GfvwxpgcrtugkbXTSUOYR>A>#B?!=##AD>CD?FIIIICGLD####:
Gcvwxog]rtugk_STSTOYP<###:>!=##@E=AD?GIJJJCGLD####:
69 68 -23 5 0.7 331 0 0 0.05 2 0 0 0
lu{||{{{|||||}}~~~~}|}}|{{{{yyxxvsqn
4YC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b{c>cx

eeeeeeeeeeeeeeeeeeeeeeee
wpqyhrtuoojg_U\]VSFNFGEI#;;!#########fV
qtvyknpwnnma^P_bVOFOAKGI#=#;!###Zf_YMK`^Y\`[ekd\WI?
doq{oqrwmrlbaR``RTGQBIGL#@<<!_##TYUTY^WXZWUUbc_YQE<
NlqyppuyrrhbaRa_ISIOEHDH<@A!C#?BEEFIMILMLIFTVRLC
Dosxplrzuoga^Ua`LOFQFKBE<B?##:!##><<<@FB;GBED>FMI<###:
Gtxwqlrxope[]Tb[QQCOCJBG;A<!##=###<HB<GEAA>EIC
Muzvknpwllg[YL^ZKO@M?D?B!##E?@BBKF@KHCC?IMC
Ruzwdeqvhc_VOESQ>=#B!:#JBCGELGEOJGEBJMD
Rvzwc_qvc]\VD#HI<!;#KBDGFMHFOKHFCJMC
72 71 -22 5 0.7 331 0 0 0.1 2 0 0 0
myzzzzyyyyyyxyz{}~~~}|{zzzyxxwwwurol
3i=\C[GkJ/MzP_RhSUTNU0UwW3WgX=XqY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-au

eeeeeeeeeeeeeeeeeeeeeeee
vqmnrumwquroqgjbebX]XXLTDKHC;@!############e
sjnhqtmxkxplthicdc[^XYDVFNK?<=<!###Wd\#]P]`#fjddOj#]VN@
bZnYrtly[ydqu[gV`dZdYUMXLPHAC?=!U##XV\<RQTWU[ZWW`_YRKF?
TFj=prhs?{NxqGk#\bWeVTNVKRA@FB!E##KMK#GIJILJMJKUPJ?<<@
C=n#rncu#{@wl#g#\aY_TUKQFP@>@C!###>?A#;E@>CAB@>IE=###?
>#s#wlew#y;vm#h#aa[^VTGQIM@><B!########JE#E?>#>HC####>
D;v#ylfw#sAvo#a#a\[[NSGPCE=<#;!###@?<#<MH>GBA>@JE<###<
E=w#zlhx#iCto#`#^YVXJOCF!###C=:#?MH?IEB@CJG<###;
?=w#zlhx#hBto#`#^YUWIPCC!###@=##@MH@JEB@DJH<###;
76 75 -19.7 5 0 331 0 0 0.23 2 0 0 0
mrtz|||{{{{{{{|}}}~~}}}|~~|}{{{zwtqm
0hC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_u

eeeeeeeeeeeeeeeeeeeeeeee
rsxpzspj]\]VLRFF#D!#######ha##h_lcic`^R##=
pi|hnutiS^bX>RII#H!###Va]VX]\g___Yg`b[WL@=
be}agrudV\eSEQPE:G!X#PMIIDEB@KHMOKQUVMI@:>
=k|fnxsf^`bSLSLC@F!>########>:#GD<=EH####>
#qzjr{jg___UKOIDAA=!#########@>#B>##A>
#rzkvzke_^_SKQD?@C<!#########@?#B>#;B>
@szitzgc^Z\PGME##A<!<##=#####BA#C@<?G?
Ev{hry`e_QZMALA##:;!###C##<#=DE<EC>CJ@;
Fv{hry`e_QZL@L@###;!###C##<#>DF=FD?CJ@<
89 83 -23.7 5 0 331 0 0 0.21 2 0 0 0
nsty}}||||{{{{{{{|}~~}|||{{zyxxwuqmi
/F>|C[HMJ/MzNnP'P_RhTNUwW3X=Y<Z3Z~[g\K]+

eeeeeeeeeeeeeeeeeeeeeeee
sswntpurvoia[XEOMLH?!#######kd###Zh\ioRhaZVOG
max`wqkfzplfX\LRTLHE!]##Q]_`\[H]YaZe^`faZTQKC
];yFxqQMyrlfc]NQVKJE!R###JMHCACELMDPIKQOGBA@A
I#z;xmB<uugckYNYUMQB!D###=@<#=<<HI>FBBHIB??@B
E#z#tm@C{m^dcQNSONJ:!D####A=###;IF:C?BED?===@
A#{#ro<>yicb^QLMLLE!?###=?;###;IC;A>AEC><=>?
D#}@lrCAsgaZZLDHFB@!?###DD@@>?AIF@BBEIFA>>?@
E=~DinGAo^SRN;;;!=###HIB<@BDKIBCCDIF@>>??
E=~DimGAo\NQM#;;!;###HIB#@BEMICCCCHF?=>>?
102 96 -26.2 5 0 331 0 0 0.08 3 0 0 0
qu||||||{{{{|}}~~}}}|||{zzzzzzzyvsoj
/-C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
rztlxspj!########cidgkiej`ib_pf``
gzumxtql!POTZ###XWWQPRSSZNWSL\UTP
M|uitvlh!A;@DF<BAA?B?C@DIH@C<GKJI
K{qiyoci!>=BC?##=?A?===BDB>?;CFFF
H}njxjgf!=#;>;##>@??<;=AC?==:BEDD
C~hlpgc]!>##?A#?DG@D@AADGAA?=EFDC
K~egl^ST!####B#BCF>AADBEFBB=;DDBB
L~egl]QT!####B#BCF:@@DBEFBB=;CDAB
L~egl]QT!####B#BCF:@@DBFHBB=;CDBB
)",
// 32
R"(28 26 -24.8 5 0 3200 0 0 0.07 2 1 0 0
mnopqstvxy{|}~}~~~}}}}}~~}}}}}}}}}}}
EiIcL^P_ThW3X.Z~\K];]c^#_l`:`naRanb{c>c[d)d7dReAeYf@fVfdg7gJgWh+
mQQbbppptu
eeeeeeeeeeeeeeeeeeeeeeee
mehqesempovnuahghggibmlaj_ejj^df!]#^`gV_gnUrl_ropnkf\=##L
jbfmetflonult`hghggibmlaj_ejmagi!Z#Z\cW`gmTql_rrsqoj`A<#Q
kegqewemkitjsZfkhlghbmlijdfil[fh!Z#^]cXbhiPmj]qrsqpkaD?#S
b^[q[xYoa_vgtIYnco_\]mekdkdapb\p!Q#[XZT__`AcbVfopqpk`D?#R
NIAtAzMoJPt^qA#mSmSFWpYjXmWMp\Dn!KELXOHYMQGUSNTkqpnj^C>#Q
###v#{?s#CkNp##iDpB?RmBkGnD?iK?l!##;VC#LBIEJDDGnpomh^A=#P
###t#{#p#Bi?q##m#m<?DlGpFh##h<#m!###H@#G>E;@B=Gppomg]?<#P
###r#|#m##e#r=#n#j>##\KrI[##e@#f!###A><F=:;AA:Iqpplg]><#O
###r#|#m##e#r=#n#j>##ZKrI[##eA#f!###A><F=#;AA#Iqpplg]><#O
33 31 -25.1 5 0 3200 0 0 0.1 2 1 0 0
cehknqtuwxz|}~~}}}~}~~~~~~~~~~~~~~~~
BdFYP_S5VKW3ZOZ~[y\u]c_R_l`KaRb$b;bQb{d7eAeOf@g7g]gwh&hOhWhkhri,
qadknsrr
eeeeeeeeeeeeeeeeeeeeeeee
fqklorlsrrtnnfnfegefkfhgjdedda#b!Mc_lmke]gkltekrjnmh]###P
epfgqskrrqsmmhohghghlhjilfgffd#d!Ka]fheg_ijksgmtlpoh^<<#Q
monfnxerjipcqfpeednnnlomhdmcbhbO!Peacibe]ghdnckqirpk`??;S
dcqZ^z]t^^o[q`s]\[mlpgrkYXlZUlh!O`][a]^]`a[d\dggpoj`@>;R
SWtEO{HsOPnIqPnSMQnnrVniTQiSOo\H!KSPOSLRORSRVVZ\\pni^@>:R
?Fy#@xLsJFrKl@kQNMoooNmgTRkRSnRP!DPGLOKOJOOMUOXXXolh]?=#P
#<}##rGnA<q:e;mJEFmaoKjfLKlGKcMA!@IIFKIGDIIINJPRRmkeZ<;#N
##}##r<n:?p:c#mI#ElZoJigJGlB;Z<H!##I<GF<#==CEFKNLmkdY<;#M
##}##r<n:?p:c#mI#ElZoJigJGlB;Z<H!##I<GF<#==CEFKNLmkdY<;#M
38 36 -23.7 5 0 3200 0 0 0.09 2 1 0 0
`cfhknqtvxz{}~~~~~~~~~~~}}}}}}}}}}}}
?cD3F>HqLrP_RhVKW3Y,ZEZ~]+]M]c^Y_Z_l_}`P`caRahb.bKb{cIcnd7eAeSex
vnmquvvv
eeeeeeeeeeeeeeeeeeeeeeee
komrooiprnpusqigojjje_jjdikhgbe`!#####hXlllgsob#omicY###L
ejhmoofrtqourpghnhikgallejljhcga!#####gUmmofrmd#oqmg]=<#P
dcdfclglynhsqk`hjnkgelkhenienmje!#####]Mddl^qn^#psoj`@@;S
\ZXZWlZ[|]Xnc^f[^pd\Zs_[]o\Xnp[Z!C#@U#RZXXbUcbVQesoi^@@<S
GFLALn#I|F?lLMlMHsQP#qWTQkPEnrRG!G##C@GMFJSFOSRKXroj_BA=S
#=L#LxBBz##oGGoOFsHM#lFSPqPIrlOH!####@CG#LM=EQICTrnj_@@<R
##F#E|D>v##b<DpHEqCF#aBJGrJAnbGA!####CDE#FG#>LABMqmi\?=#P
####?|D=v##Y#Cp#Cp@##Y@##r@#naB@!####<DD#><##G#@?qmi[?=#P
####?|D=v##Y#Cp#Cp@##Y@##r@#naB@!####<DD#><##G#@?qmi[?=#P
40 40 -24.7 5 0 3200 0 0 0 0 1 0 0
pruwxz|}}~~~~~~~~~~~~~~~~~~~~~~~~~~~
?(EVLnMzP_R|TyUwW3X=Z~[g\K]+]c^;_@_l`K`caRaub\b{c+c[cnd7dZe)eAe~
Wwz]ief
eeeeeeeeeeeeeeeeeeeeeeee
gimpnnnwtwdhgecjqmjmhhgcbhf_ei`i!###lnY#db#esMeicijf_R##>
fhkqoqmvtwchgdbjpllnjjiedihbgkbj!###hk[#ea#erMejejokdS##E
kmnpvqlqtujkkikoljlkjjlffiikkmeh!###dk]#Z[#^pUgffgqmfU##H
bgae{h`jrfpfefqgaidergfj_ebnefm`!YJ?]a#[[]_cg[gibepleT##G
HJHJ|N=OmHsOBOoNIqQ#pRPoLCOmRRoM!EJFCJ#GJGHNOMSVSXpldS##F
#AG#|D#=_:tD#Ch#GsM#l;JpK;Ml=LnN!######EG#<=FGBMNSpjeTA=D
#CH#|F<?`<tE#Ei:FsO#m=@pC#OmADnP!######DF#==GHCMORpjeUB?D
#CH#|F<?`<tE#Ei:FsO#m=@pC#OmADnP!######DF#==GHCMORpjeUB?D
#CH#|F<?`<tE#Ei:FsO#m=@pC#OmADnP!######DF#==GHCMORpjeUB?D
43 42 -23.3 5 0 3200 0 0 0.06 3 1 0 0
Y[]_adglquw{}~~~~}}|||||||||||||||||
:D>DC[IwM+OnP_TzV0W3X'X^Y<YrZWZ~[E[g\K\r]c^(_)_l`/`ca-a9aRb;bdb{
\Snefqur
eeeeeeeeeeeeeeeeeeeeeeee
ekhrkikghsoinihunjqotmmrijckmlim!###W####f`###Ufkssmc
becoggjiluolmkftlfrnqnkphgeimkhd!###R####eb###UdmuunhMA<<
`aYf\_hbjygkcg^phYicujjqfdcdsd`q!###G###K`_H##KgettpgO@
WZP]OUm\^{[^WZToUN`[p\`t]`Y\r^Xp!###F>QI:XUW>INa[ptmfM@
HIKN=LxR#zDFEC@nD#KHrIOsNYSSpVQq!#####=?#POO##PXWqqmdL@
FOYYKN{UPvQMNCBeA#CDuTRpX_ZZl_Zr!##GCHBK#\YO#<T]`lqlcM>
=FPQBP{LGvIDE;;d####uKKoOVQPmUPr!##>;A;C#SPI##JUWcqkbN>
#####P{##v#####d####u##o####m##r!########B#C##<##bqkbN>
#####P{##v#####d####u##o####m##r!########B#C##<##bqkbN>
45 45 -24.8 5 0 3200 0 0 0 0 0 0 0
XZ\`deeinvy|}~~~}}}~~~~~~~~~~~~~~~~~
;aASP_S$T2W3Z3Z~]c^m_l`:aRbTb{c>d7eAf@g7h&hkiOj/jgkq

eeeeeeeeeeeeeeeeeeeeeeee
lnoktnaZou`Kjhmch[b]]V#L!###hmnng^couuorspkiaR
jqnntljfqtlheZ`\_Z_UXS#G!###inklkdhturqrrnif]LCAC
gnpotliqmlVeeffjjVdVZV#PF!###eehkmeevtrnpsrpldT<;K
dizkhqgrshmfp`mfnfi^cWVQF!##fa^aggfennmkponnjdS=;K
JU|YLlVuoGrWqZnXpiked^ZTG;!QAVRRNSWXTZW[^a`adb\L>=I
#M|L?gSvi@tUmXqWmljed[\MK>!##B:ECANQMC@JWSZX\\VF;<I
#H|J?gRvhEtTmVqVmkjeeY\IK?!####E#@JPM?>HTNXSYZSB;<I
#H|J?gRvhEtTmVqVmkjeeY\IK?!####E#@JPM?>HTNXSYZSB;<I
#H|J?gRvhEtTmVqVmkjeeY\IK?!####E#@JPM?>HTNXSYZSB;<I
47 47 -23.6 5 0 3200 0 0 0.04 2 1 0 0
[_dgjlnnv{}~~~~~~~}}}}~~~~~~~~~~~~~~
=KJqO.P_RhV?W3Z~[P\$\b]c^(^m_K_laRb%b\b{d7eAepe|f@fOg7h&h8hIhkiO
sw|l
eeeeeeeeeeeeeeeeeeeeeeee
{bekijkkplvroidbeG\_UI#K#\Y###J!##dhc_M]K#i`nksQjic]F
vifijjkimrwwqkkg__ceHYUXX\Y###MB!##cdb`P_M#hcnsoPllg`H;:C
hadlghuvtpovmjhhogem[laZ[YdO##YM!<#Z[^`V[#chiprnampoeS=;M
`RBl[]{tje^ta`]os\\tllYXhMh^#BXR!YZQRXURQ_Ya`gjicehg]LA>L
J##k#A|oHK#qBG@ruKJqonGChAdb#<\O!C=##?#<;G@GGONKOQSTQB@>O
###p#B{s;##r=HEtsC=oqlH<j#b`##[L!########D=#AE<>?MPOMBB@M
###q#G{s<##qB>Lvo>Eopn=@g?da;#TK!########A@#AH=C?NMLE>B?L
##<q#G{s<##pB#Lvo?Eopn<Ag@da<#TJ!########?@#AH<C?NMLD=B?L
##<q#G{s<##pB#Lvo?Eopn<Ag@da<#TJ!########?@#AH<C?NMLD=B?L
50 49 -24 5 0 3200 0 0 0.06 2 1 0 0
hotvx{|}~~~~~~}~~~~~~~~~~~~~~~~~~~~~
?]LpP_UwVjW3YJZ~[g\K]c_$_l_}`caRb{d7dReAeYf@fVg7g]h&iOo?oZo`oxp#
E
eeeeeeeeeeeeeeeeeeeeeeee
qjotuugkjmbfjlh]#T#XUOLH=####<AD!^###mmlSf_vuop^ljg_S###=
qlnsxscmjl_llopf#Y#V_WUSI@#BACHK!`###kjjVdatrro]mhmkZ=##G
kkvqssnomimb_hmg]b\TaWW#MF#DFFJK!f##gheg_goqrrphqrpl`B:#K
c\|f`peshbrRp#^mmb_e\[SWHH#FAGFN!bP]cb\a_afjghhfllkg\E=#H
PV|TLoSt]WsRo@XrkjWfS\KZ=E;H#G=M!N<KTMGQHRSYUY[T_`a^UA>#@
#P|HGkCuXBo=sCMomiReO_IX#K>F#J#M!###D##@#MPRBHVEVYZYO>>#>
#N|CAc#vW;j=tGIkngOfN^HX#K?E#I#N!###;####NPR#FUFPXVWK=>#>
#N|CAc#vW;j=tGIkngOfN^HW#K?E#I#N!###;####NPR#FUFPXVWK=>#>
#N|CAc#vW;j=tGIkngOfN^HW#K?E#I#N!###;####NPR#FUFPXVWK=>#>
55 53 -22.5 5 0 3200 0 0 0 0 0.5 0 0
UX[\_adgmsuy|~~~~~~~~~~~~~~~~~~~~~~~
C[JHP_S_TbU+VWW3XMZ~\j]c^B_)_l`:`vaRazb{d7dUeAhAhkj(l>lkm9mEmbmp
|
eeeeeeeeeeeeeeeeeeeeeeee
lqpsipyoiqhlikhghea_!fW###Pj]jqercVtm\\ga
kurpmrrstqmnnliag^YW########HHGI!e]W###gZsohqcbrrg_e\D?#I
_nzlahomlsepomnfdghZV######HLKOK!]OVL#Y]Wmjlodimpppjd??#S
T^|`X\cibw]nfar`[i`f\LK###<IOBN@!XILI#SRYa]]cX`cged`[@?#Q
AF|LEFPcIwBjGEsNHfHhZ#P;=:@FQ#J!E####>#?HGPKBJNSPQPK?=#Q
##|####QBwDcGAsBH_JiT#Q;?=A@Q#C!#########@P###EOOOOK=;#Q
##|####MBwEcGBsAG_KiS;Q;@=A@Q#C!#########@P###EOOOOK=;#Q
##|####MBwEcGBsAG_KiS;Q;@=A@Q#C!#########@P###EOOOOK=;#Q
##|####MBwEcGBsAG_KiS;Q;@=A@Q#B!#########@P###EOOOOK=;#Q
59 58 -22.9 5 0 3200 0 0 0 0 0 0 0
nuspvwyz{{|}~~~~~~~~~~~~~~~~~~~~~~~~
:BAiD5G#K*M2P^QZRzTFTwUvVZW.XsZ}[m^h_l`=aQb{dcj,jdk/k=

eeeeeeeeeeeeeeeeeeeeeeee
kd^fblmmlgm|tmeln^ZZP?##?CD!##########]P##`pdi_Z###A
ihjrkmrnmhlyurljhf^#YK#<JKM!########WOee#TipprjdC<#J
d`fg[kzhkekumpgvofkc\Q#BKMR!`##I=#OeVkbjg`klnqjcG>:K
YPWRL]|U_[]e#fSydWoX[U=EFAT!Y##<###SLZS\\Wc_`g\U?=;?
;#:##B|JD@@JAYEyHOoEMU=E##U!?########>>MA?IQLYQM###:
######|J###C#BFyEPoD#U=E##U!###########M###QLSPM###:
######|J###C#BFyEPoD#U=E##U!###########M###QLSPM###:
######|J###C#BFyEPoD#U=E##U!###########M###QLSPM###:
######|J###C#BFyEPoD#U=E##U!###########M###QLSPM###:
72 66 -23.1 5 0 3200 0 0 0 0 0 0 0
jntwz}}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
;$?:G3I_J{P_SHTnUwW3Y<Z3Z~[g\K]+]c_@_l`:aRb{eY

eeeeeeeeeeeeeeeeeeeeeeee
tusplsttrm#ddc^`Z###;!###########cogwb[m#ST#:=
omnhi{tqpciiqkgc]QV##;!h######ii#Odlnpnmmjb\##D
_]\]_}hgfc_dvd`[_R\#<A<!aYPC#EX\\UBYabedcd`ZS##F
HGMHI}TTQdKSvPIE^B]#<C=!OHD###@HFA#GOURRQRPLF#:F
##<##}B#Dd#MvG#@]>]#;C=!########A###:H@#:GDD=#<F
##<##}B#Dd#LvG#?]>]#;C=!########@####H?##GCD<#<F
##<##}B#Dd#LvG#?]>]#;C=!########@####H?##GCD<#<F
#####}B#Dd#LvG#?]>]#;C=!########=####H?##FCD<#<G
##<##}B#Dd#LvG#?]>]#;C=!########@####H?##GCD<#<F
85 79 -23.2 5 0 3200 0 0 0 0 0 0 0
kty}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
2G;B?=G:IbJyO8P_RyTmUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
lqqqlkmxursklmjmlfd_ZYUT!#########_jkZ#Xmbrsigc]
fecb`db}mkkcccguhd^^SSS[!U####WK#I[`b`X]dehlggeaV
TD@NMOV}YXWdPQYvWQL^GDG]!FB##JGDHKJMMJJNTVVYUVSQG
##;;##U}C;HdG:OvH;@]C#A]!###########<###;@?B;@CA<
###:##V}B#HdF#OvG#@]C#A]!###########:####=<@#=@>
###:##V}B#HdF#OvG#@]C#A]!###########:####=<@#<@>
###:##V}B#HdF#OvG#@]C#A]!###########:####=<@#<@>
###:##V}B#HdF#OvG#@]C#A]!###########:####=<@#<@>
###:##V}B#HdF#OvG#@]C#A]!###########:####=<@#<@>
)",
// 33
R"(28 26 -22.3 5 3.3 505 0 0 0 0 1 0 0
tvwxy{{{|}~||}}||||{{{zyxwvtronlkige
?RC[FkJ/M2MzP_RhSmTNUwVNW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`cc[cxd7f:fj
ndR]_GPKXGS
eeeeeeeeeeeeeeeeeeeeeeee
ryuxnrjegqhfecb_i]ZXTYZVSPRNOULE!###########\`\a[[[ZZROB
ryuyptlgcmcb`_]ZcWURNSTPNJLHINF>!###########VZVYTTRRRJG:
rztxotmg_j`_^[YXbVSOLQSNKGA@=A!###########INKJDDBBB>;
q{nyntjcZhYW]VUX]VPMMNQJFB=@A@#;!###########CFED?@==;
_{hzbuhaKaWMYVPTZRNKJGNFB?#>=:!@VKRRJ<E=###?<;
F{VyPufc#dY#XSNSSNHC@>I@;###;!YIJA;
H{IyQufc#dZ#YQMQNH=###@!WFI@;
I{HzQufc#cY#YQKQMH:!WGIB?=
I{HzPufc#cY#YQKQLH!WFHC
29 29 -21.6 5 3.8 505 0 0 0 0 0 0 0
uvxyz{{|}~||}||{{{zzyyxwvusqnljhfdb_
C[F}J/MzP_RhTNUwVMW3X=Y<Z3Z~[g]+]c^;^ma-cod7epg(hZjg

eeeeeeeeeeeeeeeeeeeeeeee
zvxujficccabU\SHKGF?RXWWTT!h#`#####=M#K^[X\WZWYUMI
zuxwkggaab_`V]TIKHG#KRPPMM!h#`#####;N#LXURUPSOQMFB
zsxwlfb]^_[\SYSFJFE#ADD>@=!f#^######N#JLHFD?C@C=:
zlywl`aYW[VUQTO@@=##<<=#=!_#T##M###H#?C@?>#@;<
yf{uibf]L\TRSQL>!_BWUVMG@CA
zS{tibe\#\UPSOG?!QVGC@####=
zF{thac[#\TOSOG;!NTGA@<;##>
zE{thac[#\TOSOH!OTHBCA>##=
zF{thac[#\TOSNH!MTG
36 33 -22 5 4.4 505 0 0 0 0 0 0 0
uvwyz|}}}~~}|{{{zyxxwvuutrpnmljigdb^
>6C[J.M}NqP`RmTRUyW6X@Y@Z6[%[h\P]0]i_N_ta<blc1cTd1dIdhe{

eeeeeeeeeeeeeeeeeeeeeeee
mzywpmbdh`[Q\TQI#MSQ_W\VPRPN!#]#N#######MV]WV[X[VRL
nzztmjZae^YPXPME#IOQXPUPJLIH!#^#U#######IVWQTPLRLI=
k{zkeeW_b[UOTMGA#DHHKFID@?<;!#Y#U#######EKLFD?=?:
h}xj`eV[`XWSSOA>=@EC=@>;<#<!XYN_#GNLE;#ADE?A;#>
[~riRe\V`PVQSO<@##@?!]P#WFHKHD;##<=
J~rgCf^W_RWPRN#>!VCOA#;######<
J~rfBf^X`SXQRN#<!UCOA#>######;
K~rfCf]W`SWQRN!UCOD
K~rf#f]W`SWQRN!U#O
41 39 -21.8 5 5.6 505 0 0 0 0 0 0 0
psux{|zxx|~}{{{|{zzyxwvutrpmljhfc`]Y
;dC[G5J3MxP\RjSETKUtW2X9Y9]5]m^v_sa7b#b}dHg%gO

eeeeeeeeeeeeeeeeeeeeeeee
r|rwna_fd`ZWW^`^L\GUQX[!##########B`a\a[^a]YYP@
s|rwob_cb`ZWVWXVER>NJLN!##########BWZUVTWTRML@
t|mxm__^a\VTOPJG#G<B#>:!###########OOLJFEBA><
h}cwj\bS]YUPMIHB#<###:!###J_OPWFJBIIEBAB@=
R}Wvh_aDWTQOH?>:!_VGZTLIF=<#A@<##:
A}Fvf_`#XRQMG!OTELE>;####<
E}Fvf_`#WRQMG!OTENGD=:###>:
F}Fvf_a#WRQMH!ORENHE#####A
#}#vf_a#WRQN!NR#NH
46 44 -21.9 5 7.1 505 0 0 0 0 0 0 0
rsuvy{|}~~~}|{zwusqqqpomkjgfdb`]ZVRL
>-C[J1N&PdRnTUU~W9XGYC[(\T_%_|aGb1e[gc

eeeeeeeeeeeeeeeeeeeeeeee
t|vkegc^PY`a_aVUXVV!Y#JY[]_aYW]X\ff]__`]SQF
u}te_a]YKT[VSUJNIGJ!Z#K\Y[][SSXS[[[VPPTPFC
r}raY_XVHOWPJG><!X#IWUUWUNNPKOPOF@AA>
l~r_X`^WMQSRI<;!eLDSTRRNIHGDJMLD?@B=
h}tg`caYTRRQJ;!cVZKPQPHBA?=FLHA<;>
V}tgbe`YUOOPI!QOT?AHG#####?HB
C}tfbe`YTNMOI!DOT@EE#######F
#}tfbe`YTNMOH!#OT
#}tfbe`YT!##T
54 51 -20.7 4.51 0 505 0 0 0 0 0 0 0
rtvy|}~~~}{zyxxwvusrpnmkifdb_\YUPKD=
=KC[J/M~PcRmTSUzW9XBYBZ8[,[m\R]3]m^N^~`RaFb7b}cDd#dG

eeeeeeeeeeeeeeeeeeeeeeee
u}snWdddeaa\\]Z^Y\SQUZYWSR!g[T##__b`^WYZ_bWV^[]ZSJ
z|khQ_]]^Z[VPSNVPSKHAGFJFF!l`\##TYYZXRRTXWNNLOPLC;
t}ffV][Z]X_XLULMEGA##;;@!i]c##TVRXTOLPPPCGDCB@
j~ke_]ZV`]a[OUHKGI@:#;>A>!e#YdZNPQPMIGGMGHDDDEA
`~qeebWYcb_]LWLNGI=##;<C>![XP_VFMHHHB@>E@@DDA??
U}tgge[^eeb_LZOPAF###<?E?!QHAUP<E@><######DE@>@
L}ufgeZ^eeb_KZNP#E#####D!###SO#HF########DD
O}ufgeZ]eea_#ZNP!###SN
#}ufgeZ]eea_#Z!
60 58 -22.4 4.66 0 505 0 0 0.03 2 0 0 0
ov{}~}}}{{{zzzyxxwvvtsqokhec`]ZUQKD=
9<?8C[J/MzP_RgTOU{X>Y>Z8[$[q_%`Ya*bC

eeeeeeeeeeeeeeeeeeeeeeee
xr|plYbih\T_Y\WOXW!#####\i\BYSRYc^^WZW\\QL@
xq|oiW_fdYWYUVPFOM!#####[iZ>VQPV`ZZRTTSRIB
ul}siYee_]ZWTJG;C:!ob####fUJSPLRZXULQIGF@
ii}th[fcXZVSMDE?@?!k\Z#_#^MVOKDHQTMDPHDF>
_e~sj[hdPNNNH<;=?<!_#N#SZY@NEC<?HPB;IB<B>
KL~sl[gaIKFMB###=!G#?#FVMCG#####P##C>#@=
#>~sl[g`FGBLA!##F#DVHIF>##=#N##@##>
##~sl[g`###K!#####U########M
##~sl[g`!
66 64 -22.8 4.52 0 505 0 0 0.03 2 0 0 0
nv|~}}|{{{{zzyxwwvvusrplifdb_\YUPJD<
9Y??C[J/MzP_RhT+TNUwW3X=Y<Z3Z~[t\K]<]c`:`ca-cxd?

eeeeeeeeeeeeeeeeeeeeeeee
pr}qi_ebjha__aY\SRJMPVKN!e#######h_YYXbTb][X[Z\O@
qq}rh]e_kgb\`[UVQOMDEIAD!e#######c[UTV]P_ZUTWPRE
kf}tj_iRkcd[[WQMOGJA;?!bV####_cYVPNOQVVRMJMHD
cY}tjciOhZ^YVVJGLEG<>B!]SAZT[]_ONOLJMORMHGKED
VQ}tjbgCgQTVLOM?D@E#=A!QG#UKRXVCHDCADGGC??EA?
E@~shaf#eKOMFLL#B#A#:?!?##<<CPRDAA;##:####B><
DE~shbf#eKOJDLK#@!#E###@NRGCC
##~shbf#e#O##L!######NR
##~shbf#e!
78 73 -23 4.02 0 505 0 0 0 0 0 0 0
oz~}}|||{{zzyxwvutrqomkihfdb_\XTOJC<
9j?1C[J/MzP_RhT,TNUwW3X=Y<Z3Z~[g\K];]c^;^m_l

eeeeeeeeeeeeeeeeeeeeeeee
pt}nodcfihcb_`X[UTNSXI!##########P`#YSVN#####OM
ok}rp_hZmhe]aYVRMIIEC=!ca`Y####`WgV^VVZ]`[WPMH=
da}sqdkSjbc\ZXPKNEHGB?!\Y]SI#PAZbYLWRQPRSPLGEA
a^}todiOi_\[VSNFHDFBC<!USTTKRNFY^PITQNNPPNIEC?
Y[}unghEgYUUMOM@D?E#B!MBHIAFD?QXJFNIFFGGC?#<:
AJ}umghEgOTNHMM>C#E#A!#<#<#D@#MVLFPGECF@###;
#I}unggJgOTLGMM###E!#####G##QWNHSIH#F
##}ungg#gOTL#MM!########PWN#S
##}ungg#g!
90 85 -24 4.06 0 505 0 0 0 0 0 0 0
w~~}}||{zyxwvusrpnmmmlkjigec`]YUPJD<
9q?-C[E<J/MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
op}tpo`flgaZ\VNKC!]\]`^#########XJZX_`b]UE
ie}asqbjkccZXRKBA!^ZYVY^U##TGY#NP\SRTWWRK@
^\}\spdih^]YROE<<!TLONUYO^UO[YbLJUQOOQQME;
WZ}TunfggYTSJIE!JDJG@JFXLDUPYGFMJGFHHC<
@J}LumggfOSKCGE!###=;##@E#CDRCBIFDAE?
CJ}OunggfNSJCGE!########G#BGRFBHGC#F
CJ}OunggfNSJCGE!########G##HRF#HG##F
##}OunggfNS!############R
##}#unggf!
102 97 -24.5 4.09 0 505 0 0 0 0 0 0 0
|~}}|{zxwvtrpnmmmmmmmmlkigec`]YUPJD<
9v?(C[E?J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
nj}hsp^ddX!ZXY\]^^_`]RGY#]PQU^UTWXT
a^}]spcf`R!SQROOROV]O\UPZYcLKWROONH
[\}Xtndc_N!IBKJGLIKOI[RIWS]IGRLHIHB
GL}Lumec^B!######<###@B#DBNABGFB@@
JK}Pumec^A!###############G#A#GA
JK}Pumec^!###############L#B#GA
JK}Pumec^!###############L###G
#K}Pumec^!###############L
##}#umec^!
)",
// 34
R"(28 26 -25.2 5 2.4 417 0 0 0 0 1.005 141 0
uwxyz{|}~~}||{zzyyxxwvvutsrrqqomlkig
C[J3N#PeRnTUU}W:XFYFZ>[,[s\X]7]u^F_(_Z`-`Ya)aybCbhc/cId9dXdxe1e9
]A7XXgWnoiy
eeeeeeeeeeeeeeeeeeeeeeee
wyxtolijjhe__^XTQQVTLMPTRKHHNOBK!^\#########DBQLFB
xzwtnjghhfa\[ZUPMNRPJKNRPIFFLM@I!_]#########B?OIB?
xxyupjgiif`[\ZTOLMQOHIMPNFCDKK:G!]Y#########B>NE>;
wwzvohgiie^]^ZQNLMQNCGNROE?ELM@F!UV#########B?OE;
xs{vnfgjgcY[[VLMGMRLBHPTOFADKK;E!VQKRPFFD##EB@K@
xs{vndghfdYZ\VFNCKOK@CMRLC<CDF#A!MDRHD#;###M@>C
vt{wn`ebfbVY[T>I>DNI#?HKG;#;F=!LFSJD#####L:#=
ps|xlbcffcWYXP#D##HA##AJ=###E!HFPKE#####I
es{zkZ\ed_VWUK#########A!FHPOI#####E
30 30 -23 5 2.5 417 0 0 0.05 1 0 0 0
dmuwy{}~~~~~~~}~}}}||{zzyxwvutsqmjhf
C[J1M~PcRmTRU}W;XGYHZ?[0[w\^]B]z^V_1_`a0aYb&bMc:c^d$dFe*

eeeeeeeeeeeeeeeeeeeeeeee
yzwqfdeid\\\OUOWXQDKOLCEKKID!j#V########D>EIH?:@?
yzwpfabeaYZZMSMUVOBGKH?AGFE@!j#V########B#@EB
xzxqf_`c^VXYNQKSTMAGJF=@FEC>!f#W########B#=CB
xzxpd`_`\RYYLOGQSJBIJG;>DBA!Y#[#JH#####<##?=
y{vocd^[\KWWFGCLQEBIIE#:E<;!R:PQIC<
{ytqbfZ^\KVS#=?GO>>IGA##A!LUIND;
}ssr\fQ\\KTM###>J##FC!LPDLA
}rqtXdQZ\FQC####C##<=!MLBIE=
}nnxXcQV]BN!PJCGLC
32 32 -23.1 5 2.7 457 0 0 0 0 0 0 0
QRTVY]nw|~~~~~~}}}}||{{zzyxwvusrpomk
C[J3N$PeRnTTV%W>XIYJZC[4[~\b]F^$^]_/_i`=a<acb2c$cmd3dW

eeeeeeeeeeeeeeeeeeeeeeee
z{ume\_`ZXY!lY
z{vme^ab\[YMPPRPKD<IIEB@EFC!lY##########<FDBD<;;
y{vl`Z_^VWYKLMRPKC=EF???BB?!iU##########:@>>?
z{uk\\]\NWYIJIQLI<<GD;?@?<;!dUIYLC;;####<
z{tk]b[ZHVW?EGNCE##FB#<A:!QOLIG<
{zuj`dXZFUS:@BK#<##A=##=!NHLFB
{zuka_XXARM###E####;!NFLEB
y{vm`_WT#MC###:!MHLIE=
y{vn^_TO#H!OHLMH@
34 34 -25.3 5 2.8 457 0 0 0 0 1.004 58 0
Z]oux{}~~~|}|{{{{zzzzzyxxwvuutsqqomk
;w@xC[G4J3M~PbRmTPUzW7XBYBZ8[([n\T]3]j^E^x_K_y`H`na=acb,bObmc6cV
bN]lz{{lys
eeeeeeeeeeeeeeeeeeeeeeee
grwqvzukmgjle]b_ZOHX\[VJJRRRIKIK!##############NNNMGH@;
grwqvzungaef]^c`ZPIX]ZUGGNNNEGFH!##############JLGE?=
lqwowyujc__b[]b`YOIV\[UDEKKMFDDE!##############IKDA;
dpwiwzvkcb\a\^cbYNJV][VH=GKMH#CE!##FY#YOF>#;###HLC;
Ggv^wzxkac[`[_dbXHCX]\VH:EKKE#AD!##SLSLG:######FI=
?XuJxyxjcg\_Z^caVH@V\ZUF;BIF@#=@!#DQEQIB#######BA
@RwCsyzfdg\`Y\``SG>U[YSC#;E>###:!#>OEQMC
CSxEmw{_cd[]UY\^NB#RXUP;##<!##GDOND<####:
BSwFjw|^cc\\SWZ]K?#PVRL!##BDNPG?
37 36 -23.6 5 3 457 0 0 0 0 0 0 0
XYmux{}~~~}}~}}}}}}|||{{zyxwvutrqnlj
C[J2M}PbRlTQU|W8XBYBZ9[)[l\R]5]o^H^z_L_}`L`vaAaebUbwc<czd<eRek

eeeeeeeeeeeeeeeeeeeeeeee
yzwqgfiha\YRJJTXWQJHOPKEGKI@DDE!kg###X########BFKHE?
xzxrjcfe`Z[SKLUZUPHFLMHCDHG=BAC!jf###Z########@CDA?
xyyrkcfe\VYRJERWUOFDLMFBFHE<@AB!e`###W########@AB>;
xzxrg]aaYWYTJDMTSI>BJI?#?EAA>?>!ZWWKXQM@?<####<#>
xzxqg^_^UXYPKBKSPI:?GH?##=?>#;!ROJPSI@<:
xzxpe`\\MSVJF@IQPG<<BD#####;!RIJJTH@:
yzxmba[_NOTMF>ENLC###>#####<!QHIITG<
xzyk^f^`NISOG#=IG=#########=!LFJKTH=:
v{yn[gbbNGTQF##B?##########A!JGLMQKB>=
39 39 -25.5 5 3.2 457 0 0 0 0 1.009 41 0
WZ\^buz~~~}}|||||{{{zzzyyxxwvvutsqom
=oC[J6N&PhRqTVV$W<XGYFZ>[+[q\W]7]o^J^z_N_|adb-bOc6d4dRdmeyf5g6gK
vWxuxzw
eeeeeeeeeeeeeeeeeeeeeeee
wxxvskdX^`]ZXSQQQQQQL##N!##i###########QM
wywvtkdX^`]YWSQRQQPQM#FOJA@?@>#:!##i###########QNBFHA:
twxxuj_T_`]USSQRRQJOK#IMG@@D?><;!##b###########NLBGG?
ovyzui]Paa]TSQRQRNGNECEIBB?C=@;<!##X_QLUNGB@@##E@;ED
ityzuh\Vab\QSNRQQMFNDB#F@A;A#;!TNLKGPNCA#####D<#?>
\ny{tiZZ`b\ROIRPOKEMD@#B=>#>!NIGFFPKBA#####C
#fx|sjUb^_ZQMIPONHCK@;#<!C?@FGQIB@#####@
#]v}pkRbW]VMHFMKKA?E!;#=DJRKB@#####:
#Xu}nkR`V[QKAEJHH##@!<;@FLSNE@
42 41 -23.2 5 3.4 457 0 0 0 0 0 0 0
\pvz}~~~}}}}|||{{{zyyyxxwwvvutssrpnk
C[J6N%PgRpTVV$W<XGYFZ=[-[s\X]8]o^J^}_P_}`J`vaAagb0c9cYcxfTfkg&

eeeeeeeeeeeeeeeeeeeeeeee
y{sk`_cd`VV\^ZQLPSRKDFJHDEG@ADD!rfOb#[#########AB=B?=
yzvpebefaXX^`\SMRUTLBEIHDDF@@D?!qeN`#Z#########@A==;
y{wndaefaXX^`\RKPSSI>@GG@BE=?B=!g##W#U#J#######<>
w{wocbefbVU[_[NEMRSH#?GF<BE<>?<!S@TQ#RMI?FB#####:
u|wocbceaPPU_[L?NQSH#@FC#?C:!CISJUNGF#B=
n}vn`b^d`IJT^ZJAMNRF#>B=##?!@CMIWODD#?;
`}ukY`U`_HIOZVD;IFNA!##AHWOBA#;
I~rd[\O[[=CETO##B#H!##=JWMA>
>~qZ]XRXZ#?>QK##<#C!>#@MVKD<
47 45 -24.7 5 3.7 457 0 0 0.09 1 1.005 34 0
W_u{~~}}}|}||{{zzyyzz{zzxvutssrqqnkh
>=C[J3M}PcRmTRU|W7XCYBZ9[([n\S]1]l^E^w_I_w`F`oa:a`b&bJblc0dKdee%
ievwy{~
eeeeeeeeeeeeeeeeeeeeeeee
tyyvrkkh]bc]XYWEVVPNNJEB@@HHBCD!####c#Z##########>EFF=
qwyxtmfdY__[TVTBSTMKKGEA?>HGBCC!####b#[##########>EDC;
ivzytkdcU]^ZPUTERTKIKHE>##EDAD?A!`##Z_R]WIK@D#####AFA>
ft{yqfb`Yab^JYXIQUMJNLG<=>BDBB@B!_\P\P#QJMAD@<####AD?
ar{zpna\^deaL[VINTLJNJF=;;=?@@=;!TRFIGYJGL?#######<>
Rvyzvp_]]bc_NXPHHPFFJF?;####:!CMBGEWIFLA
?uzxvqb[]`d_MXJE@MCDGC<!;LAFF[IEMA
<s{wvo_Z[Z`]IVC?#F#=@:!?J?EI]KFM@
#p{yrm\TTQ[ZCP!BH=EK[PIKA
60 54 -23.5 5 4 457 0 0 0.04 1 0 0 0
Xay~}||}}}}}||||{{{{{zzyxwvvutttsqol
5_C[J.MyP_RhTNUxW3X=Y=Z4[$[i\O]/]g^A^t_H_t`D`nb(bLcScrd4e,fQ

eeeeeeeeeeeeeeeeeeeeeeee
p{zrh]gdZQ[[TNCNLB=C@A?FG@A=?>!######X#_#########B>B?
kz{sd`jfWQ^]TPCPNC?EC>@FIAD>@?!######W#`KYGKI####C=A?
_y{uc_jgXO^^SQ=NJB@C?<?AH?B<=<!S^WYMSS?TOGHE<#;##;:;
Yy{vbXjgVM\]PN=LD@>@:#=#C;=!NXKN?NMXLN>#;
R{zv^YhePL[[KL#H><:;!AKAN?OMWJN;
G|wu^VfbOEXXGE#B!#;CO@PKTHN;
>}pucOc\K@ST?!#:CPAQIOEN<
>}ltdL]TD#KK!#;DPBRFHBM>
@}ktdK\TC#JJ!#=EPBRFHBN?
72 67 -23.9 5 4 457 0 0 0 0 0 0 0
[{~}}}}}}||||{{{{{zyxwvvuttttttttrol
5i<FC[J.MyP_RhTNUxW4X=Y>Z5[$[i\P]0]h^B^u_H_t`nb(bLcScre-

eeeeeeeeeeeeeeeeeeeeeeee
jpzztg`ifYQ]]UODPNC>DC?GIAC@!#########\J##[#######DBB
_by{ub`jgXP^^SQ>NLBADA@CI@C>!######_W\WXYSPNLG>A##@??
T[y{vbZjgWM]]PO=LEA>@;=;D;>!H##UHKIXODUOG?;######<
NN{zv^YhePL[[LL#H><:;!###O;#BQO<SEC
C#|wu^UfbOEXXGE#B!###C##CSS=QCB
;#}pucOc\J?SS?!######DTS?M>C
##}ktdL]TD#KJ!######ETOCD#A
##}ktdK\TC#JJ!#####:ETNDC#B
##}ktdK\TC#JJ!#####<FTNED;D<
84 79 -24.6 5 4 457 0 0 0 0 0 0 0
x~~~~~}}}||||{{zyxwvuuuuuuuuuuuutrpm
<=C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
iy{tbajfWQ^]TQPNC@E![ZZ#########]_`XZPSQABFE
^y{uc]jgXN]]QPMGA?B!MEBKNSWKQR]PMVSMFDA=##?>
Vzzv_YieRL\[MLI@=;=!>####FJ###LF#LB?
G|wu^VfbOFXXGFC!#####<?###JE#J#;
#}pucOc\K@ST?:!;#########JG#F#:
#}ltdL]TD#KK!##########LGB?
#}ktdK\TC#JJ!##########LDB>
#}ktdK\TC#JJ!#########<LFB>#<
#}ktdK\TC#JJ!#########>MHC?#?
)",
// 35
R"(28 26 -25.2 5 2.5 457 0 0 0.04 1 1.003 141 0
uwxyz{|}~~~}}}}||{{zzyxwvuttsrqonmjg
C[J.M~PbRlTRU{W7XDYEZ=[+[s\X]:]s^D_%_W`+`Wa&aFavb@bec-cPcqd6dUdu
cY^Zakltxxw
eeeeeeeeeeeeeeeeeeeeeeee
rwyvpqlkpo`jmka`^ejkh\YXceaV[ZS_!^\###########eaa\VSJLB@?
txyvpnihml_hki`^\chjfZWVac_TYXQ]!`]###########c__ZURIJ@?=
uwywqhcbgf]gjh^^[bghdYTU_a]QWVP[!`[###########a]]WOMDC
svzxqgfaeeXgkh[[VbghdZNV_a^QWUQ\!TU###########`[XRGA
stzxreidbfRhkgZYRahfdYPV^^]PVRRX!TRKTQFBC?;HD#\VRJ<
toyzsbhcfgQilhZVP^ed_VKRY[YIQKOP!KCQLH;;<=?PGBYQK>
tnv{u\a\ceKilhXVPYceaVETZ[THOKFM!IBOKJ###<<ND;TH>
rpu|vYa`egKijgRULPb`]Q?OVTQAJC<F!HBMJK###;#M=#J
opo}vT_`egEhfdJTJ@`^XL#LSNI#C!HCKLM@####J
30 30 -24.7 5 2.5 457 0 0 0 0 1 201 0
afrvxz|}~~~~}}}}|{{zzyxwvutsrpomjgda
C[J0M~PbRnTQU|W:XFYEZ>[/[v\\]?]x^T_0__`.`^a/aXb%bCbpc9c]c~dDe(eJ
bc\mslusxv
eeeeeeeeeeeeeeeeeeeeeeee
tyytkjkpphkjc[\chfbQPaeaTYU[^XYN!d#X##########Q\]UTNJ=C==
tzxtjggmldjibY[bgeaOO`c_SXTZ]WXM!e#Y##########P[\SSMH<<
tzyujabhh^ihaZZ`fc_MN^a]NVSX[UUK!a#W##########LYYPOGB
uzyuja`eg\ih\WU_ea]OR^a]NURWWSPI!S#[#OK:######DVTIF;
vzyuie`bg[igWSS]d]\LP^a\KSOUQPIB!O#OQLG==@:?B?@PM@
xxyvfg^eh\jfPORYbYZJO]_ZGQJPII!JTIQGA####BCC?HB
ysyxhh\fj[jcHIPS_PUFL[]V?LBG?=!IOGRIB####><;#<
xoyykh[dk[h^?@JIZCM?GWXO#C!HIERLE<
x\xzli]`kZeS####P####PQC##F!L#DQOH
32 32 -23.4 5 2.7 457 0 0 0 0 1.001 240 0
fgpuxz|~~~~~}}}}|||{{zyyxwvutrpomkig
C[J2M~PdRmTTV$W=XEYEZB[5[}\`]@^#^\_7_e`:`ia:abb0bXc#cHckd1dUe[ey
k\mchcqww
eeeeeeeeeeeeeeeeeeeeeeee
w{xphlmi_^ghb[W_cXZU][^aY[X\\STV!hS############VXUNKG>=
w{wohklh^]fgaZV_bXYV[Y[^WXUZZQQS!iS############SXTNHD;
w{wphjlg^]bc^YS[_RVQWTWZSSPUTLMO!eP############MTOHA<
w{wofgid^^_][WOV]PTMVRUYPQMSLDFL!]UIZLCA;######FOE<
x{woeagb[Y^VZUNOYKRKSORVIMIOA;:F!PPNLJA??##:B#>=F
y{wnd_haUWZKUPIDQBOGNJMQBHAH###;!KHMGC=#####=
x{wnacg`UUSANJC#E#I>DADH#A#;!KHLHC;
x{xo\_e[QPH#@=####>!KILJF>
w{xoV_bVOJ!MKJMJA
34 34 -25.4 5 2.8 457 0 0 0 0 1.004 58 0
`bceffrx|~~~~}}}}|||{{{zyxwvutsrpmjg
<SC[J3M~PcRnTTU}W8XCYDZ9[)[o\U]5]o^F^y_L_y`I`ta>adb,bLc6cWcud7dU
porrtsxwxp
eeeeeeeeeeeeeeeeeeeeeeee
jqzyupkgiiggdY_b`bb^IWWZ[UPY\]YS!#h############QZXQJPLK
jqyyurlijkiif[adbdd_JXW[\VPY]]ZT!#g###########GQ[XQJJFE?<
gryzuofdhhaee\_aZac`MWQX\UKV\]XM!#`###########ANXUMED?=
_syzvncbgg[fga^aTbd`MVKW[SFV\\XH!PUJYVOTJB@?##>KWSH>;
KsyzwnbafeVgg`]`Mbc`OTEVZQDUZZVG!\D#NSMI==<?###HTM@
#syzxl``bdLde^[_Oac_MSESYMARWURA!QBQIRLF;######DME
#vvyyi\^beKba\Z^L`b^KQAOVD#MSOM!O@NHQMF;######;C
#wpx{cUWbdG^[XW[J]`[HL;GQ##EKCC!P?HEPNG:
#wgv|_LT_bBXRQRVGY]VBC##H###>!PBACNPI=
37 36 -25 5 3 457 0 0 0 0 1.005 69 0
Y[]guy|}~~~~}~}}}}|||{{zzyxwvutrpmjg
C[E}J2M}PcRlTQU|W8XCYBZ9[)[p\W]5]o^H^z_M_|`L`uaAafb/bTbwc<c[czd<
xdywvyx|y
eeeeeeeeeeeeeeeeeeeeeeee
si{yribjkeggY`_dgdYPZaaWRN]^XUT!]####`#########\\XRMI<
shzzrjckmghi[b`fieZQ[aaWSN]^YUU!\####`#########]\XSKG:
tkzzrg`klbeg\_\cgeWSX``TRK\]WRSI!Y####Z#########Z[UOEA
tczyrd^gi_eh^^ZbgdVOX^_SLJYZUNQK!\JZIURK>E>?####XXOG:
tS{yrcbdh[cf\\VbfcWIX\^RJESWTLOI!P#KOIH?###:####USD:
tQ{zrbf`gW_bVVR`ebUIUW[ME>HQPHJC!E=JKFG>########OK
tP{zq_edgVX^MPJ]c_RCPNVE=##FI@?!A=JLGG=########D>
rOzzr\befQMVCC<W_[N#G<O#####?!C?JLII@
pLz{rX`ffI>J#?#OYVI###C!EBLLNLE@=
39 39 -24.9 5 3.2 457 0 0 0 0 1.017 41 0
``bdgmx|~~~}}}}|||{{zzzyyxxwvutsroli
=gC[J=N,PoRxT^V+WCXNYM[3[y\^]<]v^P_U`&`QaFajb3bVbxc<cXcyd;dXdte3
wpzszvts
eeeeeeeeeeeeeeeeeeeeeeee
qtzxvqlgdggaa[Y``_^XWX[ZXQNSXZYW!##h#######Sh#]Q#XVPQK
suywvqkfdggaa\Z``_^XUW[[XQMRXZYW!##h#######Rg#[O#WUPQJC#<
orzyvpg_cgfbd`W_^]^YPQUZXNHLVZYU!##]#######I_#SH#RRMNE@
dpzywpe]aeddfcP_\]^YMPJYULAKVYXT!##S[TKTOHADX#LF#OPIJ<
Zmzyvpd_\b`fgdQ^\]^YJP@XSL@LUXWQ!LPLQJPKF=##T#HF#NMDA
LhzzuobaXa`eheW]Z\\WIN>UNI:HSUSM!E?EOJPJF;##R#GG#IJ?
D]z{to^^Va^cgdV[WYWSEJ#NEE#CNOMD!?#>NIQJE;##N#CA#AD
@Oy|rp_XT^[`ebTYRTOP>D#D#=#;FFC!>#@MIRKE>##K@>;
@Dw}oo_VVYW\b_RVKMEJ#;######;!@<ELKSNJEBAKNE
42 41 -25.3 5 3.4 457 0 0 0 0 1.006 58 0
^_acsy}~~~}~}}}}}|||{{zzyyxwvvutroli
=*C[J5N$PeRpTUU~W<XFZ<[,[r\W]7]l^I^{_O_|`I`sa@afb0bQbsc8cXcvd8dq
vrxw{v||
eeeeeeeeeeeeeeeeeeeeeeee
otzytojdedeheZSX`bb[ROX[ZUWS#RQN!##Qd#Z#####iM###VXTQJHCC
ouyyupicedfhf[SW`bb[ROX\ZTWT#SQN!##Pb#[#####hL###VYROH>
fuzytm_Zbbfgf\TO^aaYMJUZVOWT:SQN!###Z#W#V###^;###RWNLD;
`szyum_[_`fff[VM]_`WGERXQNWTCRPM!##TR#SNOE;DV:###OUGF=
Xr{yumb`Y_edeWQF]]`XFFPWHMUTAPOK!HBPGUNGJ?##W####KR?;
Hn{yvmec^`bacUNE\[_VDEMT;KTR@MKF!E@MGUNFJ>##V####DL
:f{wwnea[^^Z`RI?YU\S?@FL#GPM:FD=!?#FGVMEK?##N#####C
=U|uwo`_TYUNZK>#SKWK###<#>ID!A#FKVMGNC##G
FH}rwo`]PSGLQC##J<ND=;####>!A#FQWQMTK@CBA####=<<
47 45 -27.1 5 3.7 457 0 0 0.04 1 1.018 34 0
Z[^adv|~}}}}|||{{{{{||}||{zzyxwusqmk
;iC[J>N,PnRxT^V*WCXMYMZD[x\]]>]v^O_&_S`%`P`xaDajb1bTbvc:cYd8dUdq
srzty{}
eeeeeeeeeeeeeeeeeeeeeeee
puwyvsnicilj#OVbddcb^SY]^``[##Y\!####i#d#####Wk###a^\XRMK
ptwyvrjedjlh\IWbc`_a^PWYZ^`[#AY]!####d#^#####Sg###`][VPEC
mpxzwrc^ckmhbaUcd\[a_NXVT]`[NO[^!###cbU`]WYQKM]###_]ZSN??
hiyywsd[cjmiedQce\]caSXUU]_\PQ\^!URJ[U#TNSLGDGW;##^\WMG
_qyxxsb[binjf`S`c[[a_OVSRXYZNNX[!GJAKSVKIRI;?FW###ZVOB
Noxzxra]`fjgbYRX_VW]ZHROLNMSHGQS!BF>GRVJIPF;;BU###RK@
#kyzwr_Zabif`QOO[RTYVAMIE??M@>HI!;B#DQXLIPF##@U###H?
#i{xwqWY_\fe\IIDUIOSP#FA;##B##;!;@#CQ[LLQG#<DP
;g|vuqTU^Wcc[CB>L>HKH#;!A?=IR[QUVN;DNOA?
60 54 -24.5 5 4 457 0 0 0 0 1.001 58 0
[\`x}~}~}}}}}|||||{{zzyyxwvvutrrqomj
8U>(C[J.MzP_RhTNUyW5Y>Z6[$[l]1]j^C^t_I_w`F`pa:a`b)bMbpc3cTcsd5dn
szt|
eeeeeeeeeeeeeeeeeeeeeeee
fouzyqldjjgfZ]dd_ST]_ZTPTXUUVOJS!######e#^#####j#]##IYQJ>
diu{ypd]hggfYZcc^PQ\^XONSXQPUMFP!######^#^R`\TUbGV##BWNH
b[vzzpaYhhhgX\ba]GN[]VKLPVOLSKCM!#####XT;RUPMEIV@M###THB
]Iwyzpb\hhheP[a][ENZ[UGJJRJHPH>I!###L=METLSIA#<U#K###L?
UFyw{p`_ggfcMU_XYCIVXRCF@KB@IA#@!###L=NFQJSH@#;R#H###?
KHzp{pV[efcaMLZMU>BOQL#>#?##=!###M?OFNJTG>#:N#E
EH{f{pTXbb^\ICS=L##CE@!###M?OADHTG<##K#<
OI{`zoPS\\UU>#D#=!###N@PB>FSG;##C
PJ{ZznOQ[ZQR!###OAPD>HSI###?
72 67 -24.7 5 4 457 0 0 0 0 1.001 58 0
Yq|~~~}}}}||||{{zzyxxwvutsrrrrrrqomj
8b><C[J/MzP_RiTNUyW5Y>Z6[%[l\N]1]j^C^t_I_w`F`pa:aab)bNbpc4cTcsd5
{
eeeeeeeeeeeeeeeeeeeeeeee
gouzzqhaihffYZZcc^QR]^YQOTXSRUNG!#########dR##a##VfE####W
b_vzypaYhhhgX[Obb]JN\]VLMQWOMSLD!\#######XZ_WYZYPPXHF=;#T
]Mwyzpb\hhheR[Ka^\ENZ\UHJKSKHPH?!TE=#D#ELNFMJNGB##U#####N
U>yw{p`_ggfcMUH_XYDIVXRCF@LC@JA!HB####BNP@NELF@##R#####C
JAzp{pV[efcaMLEZMT>BOQK#>#?##=!E;####COPBJCMD>##N
E={f{pTXbb]\IC<R<K##BD?!H#####CPP>@@LC<##K
O={_zoPS[[TT<##B#;!J=####DSMA;ALD###B
P#{ZznOQ[ZQR!######ESHC#AME###?
P={ZznOQ[ZQR!######ESJC<AMF###?
84 79 -24.9 5 4 457 0 0 0 0 0 0 0
h|~~}}}}|||{zzyyxwvutsrrrrrrrrrrqpmj
8jC[J/MzP_RiTNUyW5X?Y?Z6[%[l\Q]1]j^D^t_I_w

eeeeeeeeeeeeeeeeeeeeeeee
guzyp_Zhg[gfYZUcc^NP\!########``##agaVcc[XXNMB
_vzzpbZhhVhfU\Na_\EN[!VRPNHA#MSPPPNTPRMKCCG=KC
Xxw{pa_ghSfcNWH_ZZDKW!LC@@B#<#>=GG<HEHB?####@
Kzq{pX[efOcaMNE[NU>CP!F>#;=###?;GJ@E@G@=
C{f{pTXbbK^\IC<S=L##C!I?:######:HF#;=G?
N{_zoPS\[BTT=##C#<!MB>>>####<JF?#?H@
P{ZznOQ[Z>QR!##########J>A#?E@
P{ZznOQ[Z>QR!#########<KAA#?F@
P{ZznOQ[Z>QR!#########>KEA#?HA
)",
// 36
R"(28 26 -23.7 5 2.7 356 0 0 0 0 0.997 118 0
zzz{{||}~~~~~~}}}}|||{{zyyxwvutrqomk
C[J+MvP^RhTMUxW5X?Y?Z7['[m\P].]f^>^p_O_~`O`yaEalb6b[b}cDd(dGdfe%
60/2MWOrfml
eeeeeeeeeeeeeeeeeeeeeeee
zovvurpnlidb]YVQTOGKVUSRRPPHGHEF!YP##########<LSPNGJHEEA
{pttsrpnlifc_[XRVQIMUUSRRPOGGHEF!ZQ##########;LPMKCFD@A<
|qssrqonlifc_[WSVPIMSRQOONMFDECC![O###########JIFD#<:
|qssrqomkgdaZUSQTLIMRRQPOOMGCCB=!XQ###########IFCA
|qtsrqnljfc_YTPLSIHMRRQOOMNHABB;!XOFOONMEA<>#<FC?=
{rtssrmlkgd`YQLHRDIKQPPNMHMF>A=!RLPMNMLLLEGABA?
ztvtusnllhe`WQLGN?GJONOKJEJC#@!TMRPPPONLEE??<########;
wvxsvsnkmjfbSQIDM:EHLILGFJH=#;!UOSQSRONKEE=<#######;=?
qwyrxslkmkfaPPF@I#??C>EA@JG!QMQNOMJIE@D>##<#####=?A
31 30 -23.9 5 3.1 384 0 0 0 0 0 0 0
{{{{{||}~~~~~}}}}||{{zzyxwvusqomjihf
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m`Ya-aRaub;bceYfViOi}jL

eeeeeeeeeeeeeeeeeeeeeeee
zquvuqomkgca\ZUUTHYXWUODJHKNN!Z#W#######BX#OPPVPIHBEC
{rtttsqnlifd_]XXWKXWVTNCIGEHH!Z#W#######E[#NOKPJHF@@?
|srsrqoljfc`\ZVUUHSRQQJ?DA<>@![#U#######BX#HIBFA?>
|rpsrpmjfa^\XSQOQIQPKRHD>;##=!X#V#NKF####V#BC=A<;
}smsrnhdd`]WQKHHFBNLMNHC>###:!U:ONOOMNKF?R>CB#@<=;
}ugrqhfdb]XSNH?>B#GEKPEA@!QQLHKMJGGBAL;>>#>#<;
|vesqnifb^YUOIE@C<ABOKB;>!PTMILMKIFA?F#?<#;:
zxmuuqnjfb]XSMHCFBEFUHC=A<!QQMLNPNJFCAH#CA;A?>=<>;
yyovspmje`ZTND####CFWHB#A!MQLNLNMIB##H
34 33 -24.1 5 3.4 417 0 0 0 0 1.003 58 0
yyz{{||}~~~~~~}}}}}|||{{zzyxwvutsqol
C[GsJ1M~PbRkTRUzW6XAYAZ9[([n\Q]1]j^B^s_M_y`H`pa=acb,bNbqdTg&g=j,
?FLSRYi
eeeeeeeeeeeeeeeeeeeeeeee
znuvtquofahb``ZXQQONRRUQTTSSGKLM!V############FKFCTMOOJI<
znuwvspjb\bcbb\ZSSQPUUROQRQQDGHI!V############CIE@QKHGDA
{nvutqnha_bca`YXTRLLPONMNMKJ?@BB!V############@F>=LCB@;
|buttpmifffdb_\YVPJHEEGIGIDE#:?!YEEWWMUMEFB##>C=<F>?=
|Pvrsomkkigda^YWSMIGECEFEFDB=@!W##OQSXTQSQL=B@:#B;=;
|Nvoqoomlhea^ZURPIFDDBAA?><==<!T:POPQRPPOOH>>>##>
|Mwpromjheb^ZVPKIB><;!T#RNOPNNNMKB##>##=#:
zJyrvpniif`YYTQLJC<!P#SIKNJIGDA###C##<
xIzswqpjkhbZ[VSNKD>!N#UHGKHEB:####D##=::##:
38 37 -24.9 5 4.1 356 0 0 0 0 0 0 0
{|}}}}}~~~~}}}}||{{zzyxxwvuuttrqolif
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:b{c>c[cxg7gOh8hwi0inn:

eeeeeeeeeeeeeeeeeeeeeeee
zxusrolgbYYVRVWTTSRKQ#=;=DL>J#LI!cMd#YX#######QRJ>RJMDEC
zwwtsolhc[YVRVVTTSRKQ#?=?AI<F#HG!bLc#XY#######QSNANGICDB
zvvuspmgda`\WVRPPNOLO@A<>BCC?BCB!dLX#VX#######NOI>JEFAC@
{uvsqoliheb\XUMKKIGIIB@<=A=B;A@=!_YVHZYYYSZME>NJF>EBCAA?
|suroonifb^XUSGDEDAEE??=#?#@#?>;!YTSXUYXWWXRKCJE?<B@A?>=
}qsrolkg`]ZTNO=<AA==?#><#<###;!WRQSRTTSSRLE<B>##@<=;<<
~mnnlab\YWRKAF##:!SPMOLNOLKIE;#####;#::;;
~hoje^`[SNIF!LNDGCFEAB>###########;:
~iqkg`b^UPKH!MNEHADA=
44 42 -23.1 5 4.7 384 0 0 0.07 2 0 0 0
vwyz|||}~~~~}}}}}|||{{{zzzyxwvusqnie
>)C[J0M|PaRjTPUyW5XAY@Z7[&[k\P]2]k^D^w_M_x`GaAagb/cYd:hejF

eeeeeeeeeeeeeeeeeeeeeeee
nyywtpneXcc^XVNLQIMMOEIRQIISU!###c#_#########LPISSNGK@
lyywtqkbV_`^YVPORKONOGFMKABIK!###`#^#########FJCJKE?C
h|vtsokd``^\WRLNMONKHHHH?==:>!###T#[#OML=####CA>AB<
]|vrrokhfda]XRJHIKIFDFDD##<!B#VQAVSTSRQPH>>E?;=
T}uoonmkgc_[ULIFDEEB>?!SATPTSTRRRRNFAAA
F}qllkifb]XRL?A?>;;!Q@UOQPROOONH=
C~ofhdcb]WQKB!P@UOPPOLKLKD
#~re]ccd`XQMA!QCVRSSKGHLI>##########;
#}vhafghc[TQD!SDXVWWMJLOKA##########>
48 47 -20.3 5 6.4 384 0 0 0.03 3 0 0 0
lrvy{|}}~~~~~}}}}}||{{zyywvtqomlkifb
<%C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]qaub;eAeYh&h8

eeeeeeeeeeeeeeeeeeeeeeee
o|wqhli`\^WPWVPSNHSEFSS!####_#R########UGGUNMJMF
l}ulbgf]WYSNURPOO?I;<GH!####Z#T########Q<>LEDCA
_}tlefe^ZYQLSSPKM=<;;;<!####YR[VPOKLC==K#>B@B@
P}tnkjhea\UMNOKIF<#@>!JKFXQUXTPQTPJEEI#;D?@B
G}spnmkhc^VOLNJHC?#A>!KN\VOTVTVVUTNEDF#=B>?@<
A}sqonjfb]UNJKHGB?#?:!IN\VPTSUUUVTMB@D#<==@?;
J}urpnjfa[RJJJHGC>#<<:!HL[VQSTTTSTQI@AE#;=?A>;
Oyzusplgc]RENLKIE?#:?!IMXVUYWUTUTNJ?AE#;>>A??
Ox{utpmhd]SENMLIE!IMXVUYXVUUTMJ##E
60 55 -24.5 5 6.9 356 0 0 0.15 2 0 0 0
blw|{{{|}}}~~~~~~~~~}}||{zyxwurlogf_
C[J4N$PeRoTTU~W:XEYIZ@[/[z\b]>^#_,_^`/c3cWct

eeeeeeeeeeeeeeeeeeeeeeee
}vgbcX[RN^[TZTJJMOKKPP!ppl###`M##V######@OTSPL
}wkbb[YPRZ[VVTLGGIFFHG!kkk###^QbVRPEFE@;=FJJHB
}vpkgc\SRVURMKGC?A>!UUVZQ]TVVSTTOMGG?::
|wsqnjd[RUNOID>!KGIQLWPTTRTTRQHC=
|vtspkd[QTMNHD=!HBEQKWPSSRRUSPHA<####;
}usple^UJLGD?;!HBEQLWNQPQOQNL@
~rke_WND#;!LFGRLWLMLKHGB>
~h`XMA!QNMSNXMIEB><#####;<#;=;
~bPUJ@!RQPSNYOH@
72 67 -25.9 5 6.7 356 0 0 0.2 2 0 0 0
d{}zyxxz||}}~~~~~~}}}||||{yvwtsqnkfa
C[J.MzP_RiTOUxW4X?YBZ:[*[s\\]9]y_&_X`)c-cQco

eeeeeeeeeeeeeeeeeeeeeeee
}vjccZ[RQ]\TYULHKMIJMM!feimoj###`K##U######>LQP
z{smje_UW\]YUTNJFHFDA@!Y[^^bbaVb[]][YZTQPOICCBB
zyvsplf]UXRQLHC=#;!NFDKLNRZXRWWVWWUTJG@:
zxuurlf]SUNPJE>!FA>HBEPUTPSTTSVTRJC=;
|vsqlf_VKLHE@<!C?<F@DOUTMQQQPROLA:
~pid^UMC!A<;IBDLUQILJIGEA=
~bZRG<!A?#KIILWRGC>=
~`NSH>!EE#POOLYUKE<:#######;=#:
~aPUJ@!GG#RQQNZVLF>#########>
84 79 -26.3 5 7.9 384 0 0 0.1 2 0 0 0
x~}~~~~~~~}}|{ywurpoprsorooonnmmkgb\
C[J.MzP_RiTOUxW4X?Y@Z9['[r\[]:]u_X

eeeeeeeeeeeeeeeeeeeeeeee
}vlda\XORY[UUSLEF!UTV[^behhf##\ZaUWYOLIGBI
|xspmicZTWTRMIFA?!LHJKJKMRTTUYRWWTUUSQIG@?
yyvurmg^TVPQKG?!I;>F@>J@EPTUQUVUUWVSKE?=
vzxvqkd[PRMKFC<!B;=G@>K?GRUVQUUVTVTQH@;;
y{toiaYOCE>;!F>@KC?TENRVVRVUTRQLH?<>@
~kbZOD!A##HE#SOPQRPMJFE@?###;=?
~cRWLB#######=!###IH#TRSDRRNB<=#=###<>@
~eTYND#######?!###KJ#VTUBTRPD########@B
~eTYND!###KJ#VTUCVQPE#########B
)",
// 37
R"(28 26 -19.6 5 2.6 457 0 0 0 0 1.002 141 0
~~~}|{zxwvvvvvuuttsssrrrqqponmkjhea\
C[I|M|P`RiTPUzW9XAYCZ:[+[r\W]:]s^L_%_W`*`Va%aOavb@bec,cNcld7dTdt
`OM^\Yjrxty
eeeeeeeeeeeeeeeeeeeeeeee
|vtmhfiiedMV_\Z]S\Z]aZWagec\SV\^!YW###########ebc^b[Y^WTO
|vrkggijfeRZda_bWa^bf_\ekigaX[`c!YW###########iegbd^[_XUP
{tunjfijfeU_igdg[ecgjcajonlf\_eg!XR###########mhjdc][[TQM
{tvpkfhjffS_jfdhXfbhlgblpmle\\ff!WQ###########jdc^YQMKC@>
|ourmehjfh\bkhfgZdaejc_hmhibXWcc!XNHMKDFH@CHFEf_ZSLFAB;
|lusmbgieg]cjfcaTa^be_[efcd[QN_Z!OALGC#>?=CNIJ`XND;
|lvuladicd[bic`bP]Z`e]Zega[XLKYU!N@KGC####@KEFYMB
{lwwm__k_g\bgc\bLWV\aWVadZYTHHTO!NDOIFC@###H#@M
{nwxn[]kbh]becWbHPQZ^SS_aTSM##ME!QIRMJKHJGIG
30 30 -19.3 5 2.5 457 0 0 0 0 0.997 201 0
~~}}|zyxwwwwvvvuutssrqponmkjhgeca]YV
C[E[J-L4M|PcRlTRU|W9XEYEZ=[.[t\Y];]{^T_+_W`^a.aWb#bIbqc8c[c|dCe(
JPPKDT`giv
eeeeeeeeeeeeeeeeeeeeeeee
xm{qriailplfjkh[^_fd_^bfcY]fga]Z!i##########\#Sfdgaeaa^YS
xlzqtkdikpkfijgZ]^fd^`eie[_hjc_\!i##########[#Vhehbc^^\WR
vlynxnhjmqmfkmi^^`he_aeif__hjb_[!d##########\#Wgdf_\WWXSN
voyjxnikmqlbgkf_[^g`Zbehd\[eg[\W!S##HUDD####W#Tb^^ROGDD>:
xby`ylhjlpj_gj_ZW[gZVacfaYWacVVQ!V##QLCDHDEIXNN]UTC?
y\yTyidhjoiZghZTSWeST_ad^TRZ\LMG!MTPRC#;B?@JRLJUGG
{Yw#xb_fkojXfeOMMOaKO\\`YNJQRA?!JRLQ@##A##FLD?J
|Zt#wdWbmliPd^E###Y#IUVYP!MMIO
}[j#thTbmhh#aT####M##NNO!R##M
32 32 -21.1 5 2.8 457 0 0 0 0 1.001 240 0
~~~}}{zyyxxxxwwwwvvuuutssrqpnmkigc_Z
C[J1M~PdRnTTU0U~W:XBYOZB[3[v\g]E]~^[`:`na9b2bWb}cld1dUdveaeyf=g8
KQJNM\YjL
eeeeeeeeeeeeeeeeeeeeeeee
x|oefoeh_^ake`^bca^^`bgabdd_Yec]!jM#########X_ZWagacc_^YV
x|rhjmcg^]_jd_]ac`__achbcde`Zfd\!jM#########X`[W`f`aa\[VS
v{vlmremcb`mgb_bdc^\`bhbccd]XecX!eK#########X^\U]b]]\XUOM
v{wllrXmea]kd]\_\`]S]_f_aZ^QRa_R!YTHYKDLF>#=V[^QVXSSOKI?A
w{wkiqEld__i[YX^R]\TZ\b[]NSBIZWG!NPPJIAFC=BIPVXNMKC<
w{wjdpAk`X[eTTRZJWWSUW[SUBC#ANJ!JILHC#??#:@JQPC>;
x{vibqAl]VX^JLIT@NMOLNPIH####;!JJLGB#=@##;AJE
x{vh^p@jWRSTBB#J#@>I?@??!LIKHD#?>####@
xzxhZp#hPJM!MKLMH
35 34 -19.6 5 2.9 457 0 0 0 0 1 58 0
~~~}|zxvuuvututttsssrrqppomlkjhgea^Y
@YC[G%J*MvPZRfTLUvW2X<Y<Z3[#[i\N].]g^@_H`D`ma:a_b'bMboc2cQdPdle+
^UY^_kofh
eeeeeeeeeeeeeeeeeeeeeeee
xzurtjdijc_X\_^\VYb[[acb[``d\V^[!e#YcJX[]PKEB^A[abdb_ZWQR
wzurulfkmie^bedb\]f__egf^cdh_Ya^!d#XdKY^`SQKHbE_ddfda\YST
rvqvxqjoqolejllib]g_aggg`ddiaXa^!]#RcKY_`UTOMbE_defc_ZTNO
qwmvyqinrpldilki`\g^^c`e[`bf_V^Z!M#EXSURONSGD]#[`b_[SNE>B
nxfvyqinrplbijhfZ_f[X`ZaUZ]b[RXU!V##URWJFIQEE]DT[[VMB;
hyZuzqglqok`jhedWZdYS\U[JRU]WNPN!QCKSKVD@EL;>[GNSQI=
Py#tzqcjpmjUgd``NXaUIULR@FKUQFDD!P@INLQB?CG##W?DGC
Kz#q{q\jpmjSd]YZES[O#J#D###IF!PBDDMD######R
Ny#m{sVipmhL_SQV#OT!Q###NH######K
37 37 -19.1 5 3.1 457 0 0 0 0 0.999 69 0
~~~}|zxvvvuvtutttsssrrqqponmlkihfc_[
?lC[J,MvP\ReS{TLUwW3X=Y=Z5[$[f\P]1]s^B^u`H`pa;b+bObqc6cWcwd8dNe0
QMTZL\ne1
eeeeeeeeeeeeeeeeeeeeeeee
yzrrka]ijfa]ab[T]eagebb`haZ[a`VX!nskQ^[PCRWOSYdXU^fec^_WV
xyttmc_llhc_cd]W^ebhebb`ia\\bbXY!nsjS`]RETZQUZdXW`gec^^VU
uvwxqhdpplgcfg_[[cdfcaaahb]\abWX!infXa]UGUZQWWaVU`g`^XTLL
rwxxqjcppmf_dfY[[\ed`^_^f_]Y]_RR!Sf_ASPMBMF<PKZRO[`VOGB
mxxyqj]nola^ee[WYVbb\\\WaYYUZ[PN!KZNQHEHBI@=FEWRNVUJ@
fyxyqgWilkXZbbXSWVa`WYXMYOSOUVIG!GK@PA>?#?###<TLENF;
ZzwyodJfkkWQ_[QITP^]NTQ?JAKFNM@>!AF#O?>#######NC#D
K{uyi`#ilkYLZVKCOJYYBLE#####B@!BG#MDD#######E
K|qwia#hmiVFQQ##I#RS!JO#MML
39 39 -21.2 5 3.3 457 0 0 0 0 0.994 41 0
~~}|{zyxwvuvutttssrrqqpoonnmlkjigd`\
=HC[GGJ(K-MsP\RcTIUtW/X7Y9Z.ZU[f\:\a])]b^3^n_B_n`=`fa2aZaxbCbec(
mlpjruoro
eeeeeeeeeeeeeeeeeeeeeeee
zxqurpkga`i^gb[gedc]XYPbe\SWXdgd!#####]_\_`]\NTKbdfeebaXV
xwswtqlh`_h]fa^jggf_[\Sdg^UYZfif!#####^`]^_\_QVNdfgggdbZY
urszvtoj^`i]f`Zhcde_WZRdf^SYYeif!#####`a][\Z[MRKcfgff__VV
sqq{svoj\aj]e`Og][fbQ[Yeg`UXVafe!#####ZXYOKMW>?<ceedbXWLN
sok|ivnl]bi\e`:e^LgbVX\dg_UWQaed!]KY[QVML?@>V#?;bcba\NI=B
ph`}\vml]ffYf_#e[<f_RXWbf^QSK^`b!SANQCJDA###U###__]ZRB
j\O}Lwlm^j_\d]#cZ#b]NUS]c[LMAXW\!M##M?E?####R###ZWSNB
_VA|Jxim[j\WbY#_Y#]YEPOU^VDD#NIT!I##FAG#####M###QKF
PVF|Gzbj[i_[`T#ZT#VS#JGJWN#####G!I##JKMH####F
42 41 -19.6 5 3.5 457 0 0 0 0 0.999 49 0
~~}{wvtussssrrqqpppoonnnmmlkkjihfc`\
6w?AC[F-J+MyP\RdTLUuW2X;Z4Z{[g\L^>_G_q`A`ka6a]b&bic-cNcldhe'eAe[
j^fpmus
eeeeeeeeeeeeeeeeeeeeeeee
uuqvxuohkmklfffd\`_Ya_cabc]^[WYS!###########fRhOTYcd`a]VU
vuswwsqjlkjkffgd^``Yfdgdeeab^Z]V!###########dRhPX\fhdeaYY
pruszvrfmlhlcccb_]_Xgdcb^`a`ZY]L!#####\#V###_AaRVWfhcc\TU
cstrzvsfmjhme`cba[^Zgca\Zaa_XX[A!##CV;\]PTRT^I^RQVee][SKM
Pppj|vsfmhjnf]dbaZ]Xfa_SZa`^VUVA!##DQQQOGFID\@]PMSb_VRF#B
Fhib}vpdokimbZba^YZTd\ZHV]]YQLN!###JQGBB#E#X#YLHO[UJA
#`]T}tmaqgdk^T_]YSTN]QO#QVUQG!###GPG###B#Q#SF#EPE
#VMD}qt\pecfUOXVQJKCS###FJI!###GOG#E###I#G
#NHI}ov]p``_JMQN!###JOI#J
45 44 -19.2 5 3.7 457 0 0 0.09 2 1.006 34 0
~~~|{xtrqqpooonnnmmmmllkkjihggfec`\X
<CC[J3M}PaRkW7XBYBZ9[n\R]4^C_v`E`\`na:a^b(bJblc/cOcldJdfe%e>eUf.
jTk_gm
eeeeeeeeeeeeeeeeeeeeeeee
}tpnfWgjabadhgkgXadZ_eeeb^a]b[YZ!###Z]V\\[[^[abhN<[heaaUY
|tsogWfj`a`dggjcXadZ_edeb^a\bZYY!###]aY]\[[^[`ahN<[ifbcX\
yqzul]imdaadfgifWdg^`ffgf`c_e\Z]!###ad[a_^Z_Y\\eM;]mideX]
tq{vn_imdcdgdhjfGfg`_eegf`c_c[X[!gQEVWO\VYX]KVKdC#_kf_^OU
mq|vmbhmdbcechif#ff^^c^gc^a]`WUV!QQNGIFQMRXX#U#c##[f`VS@J
`m}vmegjacaaaege#ccZ[\Rc_Z]Y[QNN!I#D#CC#CDVZ#Q#_##V^UKD
Nm}sjifh]b`Z^aca#_^VURK\YRUQQHC!##C##D###SZ#N#[##ORD
#l~njkdb[a^NW\][#YWNK##QMFH!####FH###VX###R
#l~ghicYX`[#NUUT#PO!####NN###SV
58 52 -23 5 4 457 0 0 0.04 2 1.008 58 0
}~|wuttttttttttttttsssrqqpoooonmkheb
C[J1M~PbU|W8[o]5]o^G^x_N_{`J`uaeb.bObtcYcwd9dre1eLf%f>fUfng@gVgm
betV
eeeeeeeeeeeeeeeeeeeeeeee
zuoaroh_cbVb]YXVYVU]a\cfa]a`ZUZ^!toj##bW#^UksncndJQRVUeb[
{vjmmlbW^\R^b]]]]XV`eahkf`cc]Z^`!tmh##_S#USiod]g\BTVYVgc[
}wjglk`T^]R\`\[\XQQ]c_egb[\`XUXY!_TRJ#WT\PHT`TX`U=MQTQ`ZP
}vhfljZW^[KW]XTXREJX\Z^]ZNM[QMMN!VJKVDOP[JAO_JT\O;KKMFVMB
}segjhRTWVGSXTPSF>AQTQSPN#>PEA?A!MEHWCNNYD>N]MSZF#EBC#E
~mdfehFNOQ@LPLIK###FGDB####>!GAIWBLNV>;N^PTXB#<
~kicad#E@G#?C?#=!A@IWBLMQF#KZLMR
~ii\[\!BAIXALJKC#FO@EI
~iiPQQ!CCJX#KDE###F
71 65 -25 5 4 457 0 0 0.04 2 0 0 0
~}wvvvvvvvvvvvvuuttsrrqqqponmlllkigd
C[J0M{P`UzW6XC[m]3]m^E^v_L_y`H`racb,bMbrcWcud7dpe/eJf#f<fSflg>gT

eeeeeeeeeeeeeeeeeeeeeeee
|skfop_g`cbVY_[ZZ[WU_d_fic`dc]Y]!qlmll###H[#W#XnrblhE#VRX
|wjglkXaU^\R]a\\]ZTR_dagid^_b[X[!e[Y[[[O#ZSATNV__M_^FDWTU
}vhfljU[V^[LX]YUYSGKY]Z__\QP\RNO!N;HVMIR?TI\NDO^X@\U@COLK
}segjhTRTWVGSXTPSG>BQTQSQN#?QFB?!##<MECQ>PHWI=NZZ#ZM##GB=
~mefehTFNOQ@KPLIK###EGDB####>!###F?AR<MJRD;NX]#WJ##<
~kicacL#D?F#>B>;;!###?#AR;LJPF:KTX#RB
~ii[ZZD!###@#AS#JFJA#DKK#H
~iiJJN!#####BR#H#D
~iiHFN!#####CR#I#D
84 78 -28.3 5 4 457 0 0 0 0 0 0 0
~|zyyyyyyyyyxwwvuuuttsrqooooooooomjg
C[J/MzP`QwRmUzW6X@Y@Z6[)[l\V]2]k^E^u_7_K_x`G

eeeeeeeeeeeeeeeeeeeeeeee
|wkfb_lk[Ya`g]^^_[c_fb!ideddbbcc\##_#YOXIbTUQE
}wigX^lkVT\X^UW^\O^Y_\!UOMJIHWUMPBWSOONNLYMOLOX
}tegO[jiTSYLUJTYWGTTYU!K#####NGD=SNGEC@=#Y@D#?K
~mefNXehTQWIFBNOQ@@LPL!:#####F?<?TLI@<:##]
~kicKT`cLJPA##D?F##=A>!######?##AULI<B:##X
~ii[CKZZC@F!######?:#@TJD#>###J
~iiI##HN!#########=TF
~iiH##FN!##########TG
~iiH##FN!#########ATH
)",
// 38
R"(28 26 -26 5 2.4 457 0 0 0 0 0.982 141 0
{{|}}~~~}|{{zyxwwwvvuutssrrqponlkifd
C[J&MiPORYUgW%WOX2Y1Z(Zu[_\H](]_^n_E_r`D`padb-bSbuc<c_d#dDdad}e{
XVVTXeaoqty
eeeeeeeeeeeeeeeeeeeeeeee
zwruqhdkkh[Y^i_YV]Y\SY^[_VS[Z[R[!h###Wf###KOJ#diefbb^a[XP
zwptohdkjg^\alb\Y`[e\bgdi`\ddd[e!h###Uf###NRS#mlhjeeac\YS
{wlqmjeklkbafoh^`d`h_dlglb^ffh`h!g###Qh###TXY#plijeea`ZWS
yxrqlifafqcfjjm`ghdj`eojja_ccldf![###Kh###VZ[#pjieb`[YSPL
ztutnjjJasdgmgl`fhdk`dohh]\_\j`a!YdFORfBHBQTW#jdaXTOEB;
{mtuoklBasdgmiiZcf`f[_iccWVXYc]\!P_LCHe?D@LRTJe]UIB
|drvoim@^q`glggU^b^f[aia_XRXT^VX!NUIFEb>@=LOQF^RF
|_qvnen@\safjfcOV^ZcU]fZ[SNPNWJN!MCHGE_>@#FLJ?RC
|amvl_pC^taffe^IGYX`Q[cSTMGHEM#B!N#IJH\#C##FD
30 30 -25.5 5 2.5 457 0 0 0 0 0.998 168 0
xz{}~~~}||{{{zzzyyxwwvvuutsrqpomljhe
C[J1MuPWRbTIUrW5X<Y<Z6[%[m\S]p^K_%_T`)`Va$aMawb@bhc/cScxd;dadze9
ZJ[^\aiqxs
eeeeeeeeeeeeeeeeeeeeeeee
{xwjhffic]ba`TQZZOSTT[VRQ[_[PT]Z!i######X##V###bgb_ZXWZXQ
{xtheiile`eedWU]^SW]]d_[ZdhdY]fc!i######[##Z##?knhe`^]_]V
zxwlhnkmicijf\_edYZ^afa^^fid\`jd!f######Z##b##>kmheb`^^[U
xwyphqnlmdgme`cheZX^_da^_ge]ZZj_!]J]#RNS###_G#?ffb][YUTMK
ytyqfqnkma`m_\bg`TV^[b^[\daWUQcR!T@VTLGIHDFUHHG^\VLF?
zryqapnil[blVY`eXQQ\X`ZWX^ZMJAUC!JPKRF=B?<?VKIBTOD
{pyq[nnfl\`iQRZaMLKXSZTOPSO=##>!JLERF<@<##QF@#F:
|ixq]nnbjY\cIFP[AEBQLPLBC?>!KGDQH=@###L
|ewsVmn\hUW\##AR###HCD!LCDQJ#A###D
32 32 -23.8 5 2.8 457 0 0 0 0 0.985 240 0
xz|}~~}|zxwwwvvvvuuuuttssrrqponljhd`
C[J*MsPVR_TEUoW2Y:Z2[([m\U]7]n^J`.`[a*aUa~bIbnc1c^d%dHdie-eLekf,
RQQLW]jos
eeeeeeeeeeeeeeeeeeeeeeee
{ypigjmjgc_ZWWWXZVWUZ_]WY]`XUZa]!m`#####Oe##XQ#Ffec`^Z\YR
zytmklnligc^[Z[[\\\Z`db\^ce]Z_fc!l_#####Qg##[W#Kjigca]_\V
xwwpnopnjjgf`edaaac`jokacfic_gmf!h[#####Qg##_Y#Mkigca]]ZT
xwvqlrrlhlhhaic`]\d`kqk\]^a\]dk\!]RM\PIRZbP#YUN?c_]XTPNGF
yxvqhssjhi^b^fV]ZU`[gkeUSRZOUXbW!QPOSKEFJaGHRSOFXPJD?
yyvqasqgeeTZV`MUTLYT`c\LJBQDGGSK!MHKHD=@E[<ELKG?HD;
zyvq`qo]a^LOJVBKIKOHWUQ>##?##=;<!MIJFD==AY#>DA
{wxp_olXZUDC#F#>DHA#H@C!OLJIF?>@S##?
zwypWliNSF#######B!PLJMK###L
35 34 -25.6 5 2.9 457 0 0 0 0 0.995 58 0
|}}~~}|||||{{{{zzzyyxxwvuutrqpomkhc_
@CC[J1MwPZReTOUuW0X:Y9YtZ3Z}[g\L],]d^=^p_E_r`@`ja5a[b#bHc/cOcld/
XXWfjjnryP
eeeeeeeeeeeeeeeeeeeeeeee
m{wuoiimiea\`ca^ZU^`[]V]`fgfcbb^!#S#####R######_liiia_ZVX
mzvuogjnkgdaeifc_Zceab[`chjifeea!#U#####S######aojjjgdbY[
qxvvqhjrpni_fmgi^\diae`ciekkfdba!#e#####S######`njihea\SU
rxwuqherqql]enkmdZeibf_ejgfib]^a!IiMWESP[RIJ;#H_lfbaZTNFG
oywurhfqqqjW`ljleWfi^e^dhf`e^Z\^![iYSUWHXMIIOGBZf`WSG>
ezuvsgeqpqiL]ihkdUeh]e[cdbX_[XVZ!X_VPTTCMED@J@CT_VJB
V{swucapnpg?\ffjbQcgZcX`]]MWVSNT!QBMCOOB>A?###<JUH<
X{ovw[\pnpe#T_`h]I`dV`R\RU=JMM@J!]HJCNJGCC>####;C
[zkuy\\oooa#NTYeY#[aR\KWBK##BD!`JIEONGCF
37 37 -23 5 3 457 0 0 0 0 1 69 0
|}~~}|{zxvutssrrrqqppoonnmlkjihfd`\X
@mEJJ2M|PcTMUwW3X>Y<Z7[&[l]1]i^C^w_w`G`_`qa=a~b5bsc7cWcvd:dYdre2
UUV`chkuY
eeeeeeeeeeeeeeeeeeeeeeee
ky{ulehfa[bacabbd^f_a\Z_c\YfY\[\!a###m#Yk###_NYVPgehhc`VX
mzwtmknlgbeffdddf`hegb`eib`k`bab!b###i#Yk###bO[]Xmfjjge[\
krxvnsqofekigdkkkalfpfbgkhdngcbc!^###h#Sl###dN[f[plkiebXY
`cxtlvrrgglgifnomcnYsg__kheod]b_!N#YBXYYe]bVbOYbTnjeb\XON
acyulwpsfikfgennlajJqdUNgecl_W^[!FWQYGBGeHEB]ET^Kh_WODA
cfzvmxmscfjbacmmj]cEn]KCa`^fZOSR!CNKVGDCeGB>Y?QXD]NH>
cfzvoxls`af[Y`jigWY@gRA#XXW]SF#H!#DFVHCCfGA#T#KO#O
aezwpxjr[Y`QPYecbNI#^###KLLPG!#CFVIFEiG##K
`dyxrxiqQPX#IQ`\\###Q!#JIVLKHlM
39 39 -22.7 5 3.4 457 0 0 0.04 11 1 41 0
y{}~~}||{{zyxxwwwvvuuttssrrqponmkhea
=oD/J3MzP]RgUxW9X@Y?Z5[j\O]/]g^@^r_F_s`C`T`k`|a6a]b&bHbic.ckd,dI
l`llpqpy
eeeeeeeeeeeeeeeeeeeeeeee
k{ysphfiib]bb`\XTY\`_[[OZ]ahd[ac!#######TcSGY###Tkdihe_ZV
k{vsskimmecggfb]Z_bec__T^aelj`gh!#######XiWJ`###Ypimljd_]
muwvqfmppjfjlkh_^bijda`\bihplbim!#######WgWOd###[rmnmjd]]
dqxwsfokejimoii^^ekkVeT^bgjrlddm!##gf[\]U_X^\RIH\qlkjd]UV
dnyxtgojcihkoih^[gjjEdJ[bZhokcak!U^gbTaWJ]ES\MN@Vngf`WMEI
cfzysfnghfgkoig\[fiiDcIW`Nejh`_h!OWc^P[QE\BQ]MM<Qic^TMB#?
a]zzrelbgdejmhfXYcfgAaHS]H`ac[Za!KK]WKSLCZ@NZML#Ka]RIB
`Xz{pgi]b`afiebST__b>\DMV>WS[RQS!P@URJTJBU?HVMJ#BUPC
`Ry|mgg[^\[cea^MMXW]#T#FM#I#PFEA![IMPLULEV##RLF##D
42 41 -22.2 5 3.9 457 0 0 0.04 3 0.971 49 0
pw{~~}|{{zzyxxwwwvvvuuttssrrqponliea
C[IuM`PCT6U^U}VuW8X$XFY#YvZe[$[O\5\p]M^'^Y_-_Z`)`RaEambRbrc6cUce
lellkrqq
eeeeeeeeeeeeeeeeeeeeeeee
|wrobejagc\[]\ZZ_VUX_aZV_a\addd!nb#####SfT#####^hfgfg_WY
{vtpjhndkg`_dbaae\[^dg`[de`eiih!ma#####UhW#####cmjkjkd\^
vxvopnonloe_ifehh^_afkf^khdfmlh!c##^#^#YdP#####fnknlld]_
uxwqkras^oZckjYniZa`glh^kg_gfieV!WEcVC`WW_ZLVUOPbkkkhg^WY
ryxrlqNtUoWclgKnhZe`dlf]keVfagbS!T#cKT`IU`MPVLNK]ghe_]PFN
lzyrlmJtUnS^ibJmfSc]`jdZhaKd^d^N!V#bKUaHSaKOUNMIYaa\RK=#<
_{yriiFqTkIXc[HkcOZYYe_UcY?^X^WG!X#]RS]RQbHIMJHCQWWN?
R{yugc@mLh#MZR#h^FQRO_XM\I#WNUL!V#GSSKRJ`>@#<##DGJ
Q|wwi`#hAc#AOK#dW#FJCVNBR##NAI!U##SRLQK^
45 44 -23.6 5 3.9 457 0 0 0 0 1 34 0
w{}~}||{zzyyxwwwvvuuutssrrqpponmkgc_
;OD]J2N#P`RhUzW3X=Y<Z3[#[i\N].]f^?^p_D_q`@`ia4aZa~bEbgc,cJcgd*dE
flebtxt
eeeeeeeeeeeeeeeeeeeeeeee
qzxrpkaffkbY`Z_b\QS^\dXUZ`ee`[#a!########Yca######ipmmg^^
pyxtpifjjog^e^fg`WXdah]X]bihe\#d!########Xeg######ksonlcc
jtwuqikrpph`egilbWVggee]_aohk[Wh!###\]ZhcZce^####Jnsrljcb
fowupnjtrtlbhjlneY[fefe_Zdjeh_Xj!U]PRSRYVQ`XROQNJIoqpie[\
ckyuqoiuqulafjmmeZXfcfe_Ybedf^Uh!CRJCJJURC\JGDCD@;mmia[LQ
\iztrofvpul]gfljdXVebec]U\\ab[Qd!?NF:IKOLBXEEB==##he]SM;B
Oc{rrocvltl]f_hcbSSb`b`YPRM\]TI]!#H?#JLGFBYHDB####`YLB=
@\|lro_uerl[eRbX]LO][]ZSGA#SSI>Q!#A##KMDABRBBB####SG#>?>
#Y}dqn\t\okYcI[JXBIWUVSJ###GE!####NODBEQBCC########CB
58 52 -23.2 5 5.1 457 0 0 0.05 4 0.975 58 0
}}~~|{zyxwwvvuutttsrrqpponnmmlkjhda^
2QC[IxMaPES*T8UaVyY&YwZh[S\9\u]Q^*^\_1_^`-`WaIanb5bWbzc;cZcxdVdn
lkqyr
eeeeeeeeeeeeeeeeeeeeeeee
zwwrgjied\_]]V]b[QZ\]_cce\_edab`!ieeV#h_odh^Sh]dYX^#hhf`[
vwwsilqkkbeed\chaWabdcffh_biheec!haaW#l]neia[ncj_]a#kpnha
rpxxjgonlffnj]_hbZdgjijglaanlge_!l[_U#\SeY[^bg^eYV]#iroh]
eryylcoomggnjY^gb[cfiihbk_\mjebY!fSTc#JNaTQ^bMZRNMUCdmh\N
dtx{l^onmgglfX\caY`cffeWgXUhd_[N!^KG^aEJTQPYYH]POLQG[cZJ>
ett|k\olmfgi`TY\]VZ^`a_G`MI_ZTNA!WOG]aGMTROVVHYQKKK?OPG
cul}kYmikbdcWMQOVOPSVXT#S##OH@!NNJ[_ISIROSNFWNLG@
Yva}hSgbeY^WGCDAHC#AAG!LGBX\LRFQMMH#RGF######A
#wU}fM`Z^MUI!##DLVFQKRMFI#JG
71 65 -23.1 5 5.1 457 0 0 0.06 2 0.986 58 0
}~}{yxwvvuuttssrqqpoonmmlkjihggggda]
12C[J#MkPOS5TBUkW'Y0Z&Zs[]\A]$][^4^g_;_i`8`M`aa-aSayb?bac(cFcdd&
xp
eeeeeeeeeeeeeeeeeeeeeeee
ytytihlihbedaYcf_T_ab^`Yeef]^eeb!###bcc##k_#hlb_kgea]XYkm
vqxviionlfhli[dibYdfi_hZihkabmkf!##]ga_aTfYQcgabmfga^XYlr
mryyldoolggnkX^gb[cfiKiUhck_]mje!CP^eWObN`IbWW^bV[ZURPQgn
]tx{l^onmgglfX\caY`cf<fQeXgYUhe_!##QeNE[\VGXPQZ[I\QPMGJ_c
Ztt|k\olmfgi`SY[]VZ^`#aJ_G`MI_ZS!##HeQKX\VLSQOVVFYRLKBARP
Wuk}jYmhjbdbVMQNUOORU#W#S#R##NG?!##BbPLU\TRIQOSNAWOKG
Mw_}hRfadX\UEAC#FA####E!###WHDR\TQ#OLNH#PJE
#wS}eJ^Y]JTH!#######SJQ#RKIK#FI
#wR}eJ]Y]JTH!#######JKQ#RMIL##I
84 78 -24.4 5 5.1 457 0 0 0.05 1 0 0 0
}~{ywwvvuutsrrqpponnmlkiiiiiiiiihfb_
.~;$C[J+MtPYQxReTJUsW/WJXdY9Z/Z|[g\S]9]d^=^W^q_1_D___q`@

eeeeeeeeeeeeeeeeeeeeeeee
wpsyuhckophlgcjiimijab_leceh!############e#ihkZnfib]
phryyk`goolkgggnjnhhbb\kd\gj!###PZSF#QbNcWVZe``ca`^]Q
\ety{l[aonm^VghmgcadaXZbaNdg!`#>>#?#FFVW^IJQURHWR\PPC
Hett|kV]olmSKfgi`TY\]EVO[E^`!D####:#IMFQ_KGQQE#TIXLK
@buk}jRXmhjRJadbVLQMU#N#O?RT!G######GNER]QBQRB#SEUKG
#Ww^}hKQf`cIFW\UD@B#E#@!F#######F@SXP#MOF#MBOEA
#EwS}eEL^Y]F#JTH!##########OJQ#PMK#J#I
##wS}e#L]Y]F#JTH!##########OJQ#PMK#J#I
##wS}e#L]Y]F#JTH!##########OKQ#PNK#J#I
)",
// 39
R"(34 29 -25.1 5 0 143 0 0 0.06 1 1 0 0
}}}~~~~~~~~~~~}|{yxuspliffffffffffff
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
\\]`fntwzz{
eeeeeeeeeeeeeeeeeeeeeeee
|vspmkifb^UIW\^`abbbcccbba`_^][Y!\#T##########Wce`]`[SPF
|vqnkjgda\TGV[]_``aaabaa``_^][YW!\#U##########Vac^[\XPLB
|vrpmjheb]UIV[]_``aaaaa``_^]\ZXV!\#T##########T``[WUPHB
|vrolifc_ZRESXZ[\\]\\\[[ZYXWUSQO!Z#POK########MWVOKGB
}vrnkgc_ZTK>KOPQQQQPPONMLKIHFDB?!X<OMNNKH?####=ED<
}vrnkgb]XRI;HKMMMMLLKJIHGFDCA?<!SUHEHBB>######@>
}vrnkgb^XRI#HKMMMMMLKJIHGFDC!OPC#C
}vrnkgb^XRI##KMMMMMLKJI!NN
}vrnkgb^XRI##KMMMMMLKJI!NN
45 40 -25 5 0 132 0 0 0.06 1 1 0 0
}~~~~~~~~~~~~}}|zywurolheeeeeeeeeeee
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
oooquyz{
eeeeeeeeeeeeeeeeeeeeeeee
|vroljhea]THW[^_`aabbbbaa`_^][YW!_#^T#T##########Xe`]YTME
|vrpmjgda\THV[]_`aaaaaaa`__^\[YV!_#]S#T##########Wb^\TPIA
|vroljgd`\TGVZ\^_______^]\[ZYWUR!\#[Q#R##########S\WSKF?
}vrnkhda]WOBPTVWWXXWWVUUTRQPNLJG!R=TORNMJFB;#####GOIE=
}vpkea\WRLB#BEFGGGFFEDCBA?><;!KFPMRKMHC>#######:
}vpjd^YTNH>#>ABCCBBA@@?=<;!JALIMDB<:
}vpjd^YTNH!G#JGL
}vpjd^YTN!##J#K
}vpjd^YTN!##J#K
57 52 -25.1 5 0 168 0 0 0.06 1 1 0 0
}~~~~~~~~~~~~}}{ywvsqnkgdddddddddddd
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
yyyzz
eeeeeeeeeeeeeeeeeeeeeeee
|vsolifc^YCU[^_aabbbbaa`_^\[XVRL!ZUD##^T#U##########X_URG
|vrolifc_XCUZ]_``aa```_^][ZXVSPI!XVG##\R#S##########U[QNB
|vrolifb]W@RWZ[\\\[[ZYXWVTSQNKHB!JGSK#RNRKKGEB;#####LRHE
}vqlhd`[VO#INOPPPPONMLKJHGEC@=!=@IVCNJMCB=:#######>C
~sjc\WQKE=##;<==<<;:!A@KXDOJLC>
~rh`YSNHB!@@JWBLEH<
~rh`YSNH!##IW#K#G
~rh`YSN!###W#K
~rh`YSN!###W#K
69 64 -25.2 5 0 223 0 0 0.06 1 1 0 0
|}~~~~~~~~~}}}{wtrpnliea_^^^^^^^^^^^
C[J/MzP_RhTNUwW3X=Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>cxd7dRdk
||
eeeeeeeeeeeeeeeeeeeeeeee
|wrolie`YW\^````__^\[YWUROJC#?EG!PNMRVI##^T#T##########QM
}vrokhd`XUZ\]]]]\[ZXWUSQNJF?<ACE!E#>BGSK#RMQKJEDA;#####KI
}vrnjfa\TOTUVVUTTRQPNLJHEA=###:<!#####BRXDDB==:########B@
}unhc]XQICGHHHHGFECB@><!<###;ETXFCD<
~nd\UNHA!E:;<?HXZHBB
~mbYRLF?!F###?FWZF>
~mbYRL!######VY
~mbYR!######VY
~mbYR!######VY
80 75 -25.6 5 0 259 0 0 0.06 1 0 0 0
{~~~~~~~~~}}|{wpjhgdb_\XUUUUUUUUUUUU
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`c

eeeeeeeeeeeeeeeeeeeeeeee
}vrnje_QUZ\\\[YXUSPMIE!I@BDFJOXU##ZJUOIEE>####@
}vrmid\NQWXXXVUSQOLIE@!<######=HXSBEDD?>:#####;
}vpjd^VGJOPPONLJHFC@<!########:KJ#:#;
~sjb[SK;>CDDCB@><!######?#=PJ
~laXPI@!####=EKDCRN?:
~k`WOH!######M##OK
~k`W!
~k`!
~k`!
91 86 -25.8 5 0 259 0 0 0.06 1 0 0 0
{~~~~~~~}}|{ytne_^\ZWTQMJJJJJJJJJJJJ
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}vqlg`W#IMNLJ!B==:##;?KOOWJWSTUQTUUQI<
}vpjc\SCEIIHE!;#######>OIATHRFS<RQQKC
}tkd\TK;=AA@>!#########PK#N#Q;O#MJJD<
~od\TLB!#########UO;P=O#I#EBA;
~k`WOG>!>#B@C###=\UFSEL#E#@=
~k`W!#########]V
~k`!
~k!
~k!
102 97 -26.3 5 0 234 0 0 0.06 1 0 0 0
{~~~~~}}|{xupke^YXVTQNKGDDDDDDDDDDDD
25C[J/MzP_RhUd

eeeeeeeeeeeeeeeeeeeeeeee
a}ume\L!;<<######@B:<Hc#NRdJ?HDT
b~tjaXH!##########?##BIP@AL?#;?P
e~pe[SB!#############>#E##<####J
o~l`VN=!######B#;####A>H##:####F
{{h\RJ!#####GP#K######G
|yfZ!
|yf!
|y!
|y!
)",
// 40
R"(36 30 -17.5 5 0 1067 0 0 0 0 0 0 0
ttssrqsvy{}~~~~}}||{zyxwvvvvvvvvvvvv
=jC[HCJ2M|PdRlTSU|W9XEYD[-[w``

eeeeeeeeeeeeeeeeeeeeeeee
m|ltsv[m]]_`YaW!##X#[###FPROWGGKGGFDDBBB
n}mtprWiYY[\T\Q!##Y#W###BKMJPA@LHIGEE@@?
l}mukmTdSTUXIP@!##V#P####>A=?
g}hukmXeORSVIM=!##R<KE<##?=
W}Wwkn\fRNQRDH!##LHHBA::A
Q|NykrajVTKQDA!U#HFIA>=>D>
FzMzktdlWUGQE;!Q#EDF>:##E?
#zMzktdlWUGQE:!P#EDF>###E?
#zMzktdlWUGQE:!P#EDF>###E?
48 43 -18.4 5 0 1371 0 0 0 0 0 0 0
vxy{|}}~~~~~}}}|{zyxxxxxxxxxxxxxxxxx
=0C[J/MzP_RhTNUwW3X=Y<Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
i}ssmag[b_aV[!###bP##XO###QPLROOSPMLHB
i}tlhY`PXUWJP!###bO##OH###DD>HDCGDB@<
k}vkl[dLVRUDI!###[QVOC?;;#@<
#}wim`eQVQSDD!VJ\PUMLGEA<#@
Q}viq^hTUOOA?!MHULNHFECA;=C=
D}tjr^jTUQNB>!KHVFJA=@>;##C>
D}tjr^jTUQNB>!IHVEIA=?=###C>
D}tjr^jTUQNB>!IHVFIA=?=###C>
D}tjr^jTUQNB>!IHVEIA=?=###C>
60 55 -18.5 5 0 1371 0 0 0 0 0 0 0
yz|}~~~~~}}|{zyyyyyyyyyyyyyyyyyyyyyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}snj_dU^YZ@LQ!YUR###bN###M####EKLHKJGE
}ukkZcLVSV=EJ!WW[###]SUNL>><##=
}wjm_ePVQS?DE!IORXO\RXOPIFC?
}vhp^gTTOOCA?!FNNNJULOHEEDA:>#<
}uir\iTSQIDB@!?CDMJVGJCA@>;###=
}ujr\iTSQIDB@!##@MJVFHC>?=####=
}ujr\iTSQIDB@!##@MJVFHC>?=####=
}ujr\iTSQIDB@!##@MJVFHC>?=####=
}ujr\iTSQIDB@!##@MJVFHC>?=####=
72 67 -18.5 5 0 1371 0 0 0 0 0 0 0
v{}~~~}}|{yyyyyyyyyyyyyyyyyyyyyyyyyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}smj]dT[VXBIN!YQQRYU###`M###M####BFFCB
}vjl^eNVRT>DG!O>>ITWXO]V\SSLHEC:#;
}whp_gSUOPBBA!H>>BMNJWULQHHDD@;=#<
}uir[iTSQJDA@!D#:>FEETPCF@@==####=
}uir[iTSQJDA@!######DRM=B<#######=
}uir[iTSQJDA@!######DRM=B<#######=
}uir[iTSQJDA@!######DRM=B<#######=
}uir[iTSQJDA@!######DRM=B<#######=
}uir[iTSQJDA@!######DRM=B<#######=
84 79 -18.6 5 0 1371 0 0 0 0 0 0 0
x}~~}|{yyyyyyyyyyyyyyyyyyyyyyyyyyyyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}ukk[cLVSU=EJ!E?@?AHQVY^##\\VMQIIF##=
}win_fRVQR@CD!F<:#<<@MQMWVNWMKGEA=;#;
}uiq\iTSPKDA@!H=##<=?IHATOEJAD>?<###=
}uir[iTSQJDA@!##########JD##########=
}uir[iTSQJDA@!##########JD##########=
}uir[iTSQJDA@!##########JD##########=
}uir[iTSQJDA@!##########JD##########=
}uir[iTSQJDA@!##########JD##########=
}uir[iTSQJDA@!##########JD##########=
96 91 -18.9 5 0 1371 0 0 0 0 0 0 0
{~~|zyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy
C[J/MzP_RhTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
}vjm^eOVQT!A;<####;#FRWT\YSZSRKGEA
}viq]hTTPN!HBA?>:;=>@LLEUTIPFFBB?#<
}uir[iTSQJ!A#########=;#HE#;
}uir[iTSQJ!#############?
}uir[iTSQJ!#############?
}uir[iTSQJ!#############?
}uir[iTSQJ!#############?
}uir[iTSQJ!#############?
}uir[iTSQJ!#############?
)",
// 41
R"(35 30 -25.2 5 0 157 0 0 0.15 2 1 0 0
]^__abdddehknoprstuwxyz{{|}||}{|}~~~
C[FwJ/LOMzOKP_RhTNUJUwW3X=XdY<Z3Z~[g\K\k]c]|^;_@_l_}`1aRaub;b\b{
@aTA:9?@E>K
eeeeeeeeeeeeeeeeeeeeeeee
im{wqlokgifd[dahmfhlkhdcecaS##SY!c#########]bda]]ZWSO
im{vrnplhjge\ebhmfhlkhdcecaP##PV!c#########]ba^Z[XTOK
lo{sslrmkkhacgbjnehmhlcaa_`X#DJT!`#########Xa]^ZXTPKHE
ih|nqfpqjgebcidinhkgge`cccfQ##NV!\####_####W]b[ZTQMHDB<
h`}gq^lre\g\ccfcflj[iZ]b]X_XTURQ!b####]\[Yb]_^\XPNJE@?:
hN}WrWkrdIe]b`decjgHeR\c[IYWVWPK!\XZZ#XVWYZ[]ZYVKJF@<;
hQ}UrRkreNgcf[dffkiLdNY_\NWVRRIF!XYWV#TRQX[^\\VUIID>:
hQ}VtOmsfNeeeSgbclkZfN\Z]KXSUM#G!UZWU#TRNV]`]^UUKGB>
hQ}StLnsgLfgfNfc^gh\gL\Z\#ZUXU:!SYVT#SQKSXa\^VSIGA<
47 42 -25.3 5 0 157 0 0 0.19 3 0 0 0
^_`bedeimnprstuwxyz{|}}{}||}~~~~~~~~
C[J/LPMzP_QhRhTNUJUwW3X=XeY<Z3Z~[g\K\l]c]}^m_@`1`caRb;b{

eeeeeeeeeeeeeeeeeeeeeeee
i{wspjjgifd[dahmfhkjiade`ZTX!k##h#########^d]_\\YVQMJ
l{utrjkklhcbhcjnehmikbcd[ZSV!l##d#########\bZ^[YURMIF
j|oqpfpjheccicingkhfg^eh]V#U!a##a###`#####Wb`[ZTQNHDB
h}gqlZrf]g\cdfdgljWiTVb`WYVR!bO]b##YaO][Zccc]\XPNKEA?
h}XrkPrdKe]b`decjhFeRYcYTWWK!]GVWXZZZWWWY[^^[YVKJG@<;
h}TrkGreMgcf[dffkiDdIY_WWVSF!W?QUYWVVTRQX[_^[VUIID>:
h}VtmAsfNeeeSgbclkXf@ZZXZTOG!S<PSZWUTTRNV]c_\UUKGB>
h}Rtn@shLggfNfd_fh]gQZY[\VV!Q;ORZUSQSQLSVc]]VRIFA;
h}Otn#shLghgNed_cg^gQZX[\VV!P:NRYUTQSQLQTd\]WQIFA:
58 53 -25.3 5 0 157 13 4.7 0.17 5 0 0 0
^`cdfknprsuvxyz{{|}{}||}~~~~~~~~~~~~
C[J/LPMzP_QiRhTNUKUwW3X=XfY<Z3Z~[g\K]+]c]}^;^m_@`2`ca-aRaub;b{

eeeeeeeeeeeeeeeeeeeeeeee
i{vtrlkjjef[ebgnfjkkhdbde]ZYPVX!id###Tg##########bP]\[VS
k|prqgnkjeb`iainfkhfha_eh^ZYVUW!^ZV###b####Y#####bS[ZUQN
h}iqm]rgah^ceffilk`j^^Zaa#T[XXV!a[YK#ab##cU\D][_\eW\WQNJ
h}\rkQsdUd]badecjhWfU\YcZRPWVWM!\TOX#XX]Z\YX#X[\Z_XZULJF
h}TrkIrePgbf[dffkiZdSZY`WVUWTU@!VRNP#SU]VVVR#R[ZX]VVUIHC
h}WtmDsfQeeeSfcdlk_fR\ZZXYWVVRD!RMLK#QT\UTTR#OY][^UVTJFB
h}Stn@shOggfMfd_ghbgL]ZYZ[YVYV!QIIH#QS\TPSQ#LTXY]SWOHF?
h}Otn=shOghgLed_chcgH^ZX[\ZWYV!PHIF#QR[TPSQ#KSUX\RWNHE>
h}Otn>shOghgLed_chcgH^ZX[\ZWYV!PHIE#QR[TPSQ#KSUX\RWNHE>
61 60 -25.9 5 0 157 7 6.1 0.4 6 0 0 0
eiqsstssvwwwyzzxw{~{~~~}}}}}}}}}}}}}
54C[HtJ/MzP_RhSITNUwVpW3X=Y<Z3ZaZ~[g\K]+]c^;^m_@_l`ca-cx

eeeeeeeeeeeeeeeeeeeeeeee
hszxpqjkdfqkhmglgfic`ci]YXSH!###################T[SMH
bpyvpgepffjukninggkf^hi^SV#J!##MXYQ#i[]opoYbi`ga\\XOJ
^tn{upjhna[qinociXjY_`e`MXGU!DPRPRXMb#cdgePci\gd\]YOL
Zsc|toiXohYniooZi^hY_`eaTWNU!#INONU#XI[Z\Z#[cTb_]^WOJ
Uq\|snhRngUnemnVhei^^a`]WTUP!#HKKKQ#SEWUUS#P_P]Y[YXKI
SqZ}sniNliTmedjXjfia\^\YWWPN!#FIHJP#PDVQSP#MYO\VYVXJH
SrZ}snjNlkTmdciYjgjb\]ZYXWPM!#FGGKR#QDUQSP#MXP^UXVVII
SrZ}snjNlkTmdciYjgjb\]ZYXWPM!#FGGKR#QCUQSP#MXP^UXVVII
SrZ}snjMlkTmdciYjgjb\]ZYXWOM!#FGGKR#QDUQSP#MXP^UXVVII
64 63 -25.2 5 0 157 23 5.5 0.27 7 0 0 0
afhmootuwxyyz{{z{}}}}}~~~~~~~~~~~~~~
3dC[FeI)J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
jvs{utjhhpfcfce^c_WSTT!###################OVQPN
e|huusi_Yhhge`]W\[TMTO!##JUU]Q##J`]faaffeVVTQHE
Z}\duska]eigg`cQ^\VSWR!CPSQOR\X##U][UYa``]VVRHD
W}X^utmd`kgjhcdWY^YXXQ!@MOLKPYV##OXTPU__^^WWSJD
S|S]utmdalejhfdYZ`ZZVN!<HJIINYV##MVRPQ]^\ZUWSHE
R|Q^vtkdbn`iheaZ]]WWWP!<JKHINYU##LUOOPY\ZXSVQHD
P|R^vukdbn_ihda[]\WVWQ!=KJGHMYU##LTOOOXZZYRVRGC
P|R]vtjcbn^ihda[]\WWVS!?LKIEMZU##KRPPPXZZYRVRGC
P|R^vukdcm_ihda[]\VVWR!<JKHHMYU##LTOOOXZZYRVRGC
67 66 -26.3 5 0 157 12 5.7 0.24 7 0 0 0
glnoprtvwxxxyz{{|}~}}|}|}}~~~~~~~~~~
1%A[C[GnJ/LiMzP_RhTNUwW3XtY<Z~[g\K]+]c^;^m_l`:b{c>d7

eeeeeeeeeeeeeeeeeeeeeeee
kwwsouklgmmprnic\\\]]ZU#VN!################jse#RYVP
ep{ntltp^lngmke#[YZYVPE@SF!##PYX]Q#g#PeZf`inmhUYUQM
]d|_u_tp\mpjc^f#\UZYXOGFQK!DQQQSP#H]]_]W\X`cgdWWUPO
]\{WvWwqaosk\^hY\YWUWSKLII!CPQOPQ#AVZYWSVRY]ecTWTON
XYzTuRxrbqskXie^_[ZWQTOPFE!AMOMLM#?TWVTQSNVZd`QVSPN
XWzUvSxqfpqkUfd]\ZXVMQQOF>!AMNMMO#>SVURRPMUYb]QTSOM
VXzRvMxpgnqhUbe[YYUSMPOMEB!@LMLKM#=RUURSOLSX^^NSRNL
UXzRvKxognqhVbe[YYUSLONMDC!@MMKJL#>RUURSOKSX]^NRRNL
UX{RvKxofnqhVbe[YYUSLONMDC!?LLKJL#=RUURSOLSX]^MRRNL
71 70 -24.7 5 0 157 17 6.4 0.23 12 0 0 0
VX\akortvwxyzz||{|~}|{{||||}||||||||
,i@&C[EbJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_@`:

eeeeeeeeeeeeeeeeeeeeeeee
{uxpsebgllj``XWWVRMLJO!#####################RXT
ng}es]cnjlk__NWWWQQMI!##NYY[M##E[#]VSY`cbVSNOM
lZ}Wp`eokfk]aUTXQSOPFA!ENKOOTSU##TVUQNTY^[ROMMK
gV}SocfpngnZ_XTYPSQTEI!?IININMR##RRSPLQVZYPNNNL
_P}Speinmfm^_[VZQROUJD!>HHHHJMS##ORQPJPUVWONOON
WR}Sqejmkeiab\VYSSRRHG!>HGHHLMS##ORQPKQWXVPOOOM
YO}Ssejklecca[UVSUTQIK!=HJIJNKR##NRONKPVXSOMNML
YO}Ssejklfbca[UUSUTOIK!<HJIJNKR##NROMJOUXSOMMLL
YO}Ssejklfbca[UUSUTOIK!<HJIJNKR##NROMJOUXSOMMLL
74 73 -26.2 5 0 157 16 5.3 0.3 8 0 0 0
dikmnopqrstuuuvwwxz~~}}|{{{|||||||||
.T<|C[GtJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-

eeeeeeeeeeeeeeeeeeeeeeee
ns}nedsph`ffb_YXTVWWVXYWVN!############QaXZS######^
ii}gietrhZfhaYOZM#OITMPN#G!##R]_W#ddM`#a__bccc\ZZYW
cc|Yp`utm]ejdaTYQHPPWJMTSN!LXYX\[J^a^\`[YZ^^``WXXVS
_\{Vujvtpegjif^aZPUZZVTVWO!FRRRVWF\^ZWYWTVZ[\^VUXVV
YW|Hujssnpkfge^`]YQUSWUVRR!@LLMPP<UXZPTRMPUVVWUPRTU
ZV|Jrjtqnokhag^_][URMQRTOS!@LMKNO<TXZPSQNPTTSRVNNRT
YV|Lqitqpnki`b]_[\XVOMOQPP!BNPMPP?VXZPSQNOUTTRTRNPS
WU|Oqjuppnki^][^W[VVSOOOPH!BOPKON@UT[PSSOOUSRPOSNNP
YU|Nqitponji]\Z]WZVWRMONOH!BNOLPPAVWZPRQNOTRRPOSNMP
77 76 -29.9 5 0 157 15 5.1 0.39 8 0 0 0
`fmsuwwyzz{{{{|{|}}}~}}||}}}}}}}}}}}
@UC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

eeeeeeeeeeeeeeeeeeeeeeee
oxxtyol`fgaTVVSPPTSMGJ!^Z[\`d`####`a\dd^V^RKN#Q
dyxtymiUcgaWVSOIPSLILJ!bYYWX]caRG]][\_``_dYVVTP
ZzwuxmfQ`f]UOQPRLQLHJF!dTWRVW^]^[Y\VWZ\\^aWTTON
Tyxsyqj[fh``V[SURSSLKI!aPQPWW\[]ZWXTTYY[[`WRVRP
Tyyrwrqdef`aZ[WSTUVGQQ!ZLPNTSZX[XUVRTTWXX]WQSRV
[yyrutrfec`_\][PQSTMPT!YMQNPS[Y[YWVTTVXXX[YRTSW
Zyzqtsrhi^b^[Z]PQQUSQU!XKOMRRYWXZWTTTTXVUYYSTTW
Zyzqtsrhj]b^[Z^PQPVTQU!XINMRRYWWZWTUTTXUUXXSTTW
Zyzqtsrhj^b^[Z]PQPVTQT!XINMRRYWWZWTUTTXUUXXSTTW
80 79 -28.4 5 0 157 13 5.3 0.38 10 0 0 0
Y^achnpqrrsuvwx{||{~|{{{{|{{{{{{{{{{
=:C[HBJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
s|lqrro_dd_]\VWSUOQOOK!ifgie#########f`ib``^XR
l|botsoYfk#Y_UYRYLVN#F!c[]^_ehYYhba_^dee_]\aXVT
g|`oowrcbiX]cZ[UZUZMLO!aU[XYYcadc[\Z\_ab^\ZaWUS
]|Uqqvsfbj^[aY\ZV^WRQM![PSNPPVV[YUUPTTXXUSSZVRP
O{Lttuugekb]^Y]XV]]WXR!UJKHKNRRUSSQKOPRRQQQSUQR
R{Ovsuuhflc__[YTW^[VYQ!VKNJNPUTYVTSLPRTSQQQRSRR
P{Mvsttgelb^^WYSY]YUXM!VHKJORVSYWTUMRRUSQRQRSSQ
P{Ovtrshdkb^]WXRY]YUXL!WKMMQRVPYXRSLQQUSQRQRSSR
Q{Nvstthelb^^VYSY]YUWL!VIKKPRVRYVTTMQQUSQRQRSSQ
83 82 -28.2 5 0 157 17 5.3 0.33 9 0 0 0
dimrtstuttuwyzzy|||}}~|}|}~~~~~~~~~~
=[C[J/M:MzP_RhTNUwW3X=Y<Z3Z~[g\K]c

eeeeeeeeeeeeeeeeeeeeeeee
p}uoobfYeg_TaWX]N!]\]_ac_#####cfT^\f`b^XTX
f}wemeb\eib#`U^_O!^VZZ[]`dU`h#Z^c_baaa^\YW
f|y`mde^beaQ\R\YM!bSZTYZ`cgb^cW^^^`_]^]XVU
_{zWondcab`WYTVWS!ZPROUV\ZbYW\QVWWYXVXYTRR
Z{zJpoddce][[W\\S!XKMLOPVSYSPXLORRTSQRVUQU
V{zFpnedcc_\\W]XU!WKNMOPTTUSQYMPSPSRPQRWSW
S|yDroeddccbWT[YW!VJLJLNTTWTQYMOROTRPOOSUV
R|xFrnedebccVS[YW!THKHLNUTWTRYMOROTSPOORUV
R|xFrneeecccVS[YW!THKHLNUTWTRYMORPTSPOORUV
86 85 -28.1 5 0 157 10 5.3 0.42 8 0 0 0
bglpstvxyz|}|yyy|}|{~|~|}|||||||||||
AXC[HCJ/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
pqf}oeWPPXDUEH!d^_^^]]adb##M[M#cYZX\TUO
hl]~qj^]N^GWVQ!]UVY[UZ[]^a#TU]``\YY]WVQ
]jZ~qiefO[TZ[N!YPRQVTYZ[[Z_]TY_\YWY_ZWT
YsZ|xjigYbX]_[![UUSQTZ\`^[\ZSY\\ZWX`[YX
TvW|wlklcc\___!YPPMRQXY^[XYWOVXXVVU\[WX
QwU|wmikbc]_\^!YOONPSWX\YVXWNUWWVUU[YVW
UxY{xlgj_b^_a^![RRPQSXZ]ZXZWOVYZWVU]ZWV
VwZ{xkfib^_]d_!ZRRPPRYZ^ZYZXPW[ZXWU[ZWV
WxZ{xkgia__\d_!ZSRPPRYZ^ZXZXPV[ZWWU[ZVV
89 88 -28.8 5 0 157 10 5.3 0.29 9 0 0 0
_fijjgjjkpqstvvvyz{|~}|}}|{{{{{{{{{{
5;;$?cC[HbJ/MzP_RhTNV*W3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
vpt|kti[RLMFJ##J!i#############_#aaZWUVUS
tstzkuo_PNQPLHCF!kb`cf^#ooUm#pd`ifb\[XXVS
fgg{ezsfYUZTRL?@!g^`^acQghhhkf^\ff^\]ZZWP
``^{^zsi_[[XXSGE!_YXXZ\IadbbdaZ]bb`]^_[WQ
\YX|Wxvhh^_Y^]SN![RSOST@Y^Y[\YUX\[[XY][VR
XUY{Txwije\Z`_XQ!YNQNQR@Z\XY\VUWYYZUVXZWS
YXTzUywkkbV]aZ[K![OQNSS@]]Y[]VUXZZ[UUW[VS
[]QzVyxmlaT_cYZJ![QSMRU@[^Y[]UVYZY[UUW[VQ
ZYTzUywkm`T^bX[H![OPMSTA]]Y[]VVXZZ[TUW[UQ
93 92 -32.3 5 0 157 12 5.7 0.47 11 0 0 0
fjlkknqrrssuuxxxzy||}~}|{{{{{{{{{{{{
3x=WC[G-J/M:MzP_RhTNUwVuW3X=

eeeeeeeeeeeeeeeeeeeeeeee
zwoqpXbhaOQS[!_########r##nu\fqhibfb]W
qpxjzbqngdbYaS!ha`]_aU#nol#lomdmkgbge`\
giydz^snddcZbS!dYWX][ehilejfggaied`gc`[
bcz^zVsrghcdaU!_SUVYX`acc`g`ac^cdc^ef^Z
Y]{YzTpqge_b_W!\PRQRTZ\]_]`Z]`Y]^_Z]d\X
X[|Tz<mnhe\VaW![OPORSXX\_[^XY]V\\]XX[ZW
[[|TyNlnff\W`W!\ONMUUXWX][]VY[V[Z[VWYZT
[[|TyPmnff\W`X!\OMMUUYWW][]VY[U[YZUWYYT
[[|TyPmnff\W`W!\PNMUUYXW][]VY[U[YZUWYYT
96 96 -25.5 5 0 157 11 6.1 0.38 12 0 0 0
chglmoststvwyzvuxwx{~~~~{{{{{{{{{{{{
#36G<fC[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
{kgziYOQLF!############M_b_Xa_TXTUR
v_Y}k_^YPL!##\\\_ad_L_]^]a\Ua_UZXUQ
ma`~o]]\SO!LVVVUW[]\`X[]ZZ[U`^WYZUQ
e^`~nb\ZWT!HSSRTUYY[\X]\ZY[U^\VXYSR
]]\~pdc\ZW!EQSRORTTYXTZYWWXRZZVUZUR
YVY~qeaZVW!BMNMMOQSWXSXWSUUSXVSSUVQ
[X[~rg`\UZ!EPPNMPSTXZV[YTWWUYVUUSYS
[X[~rh`\UZ!EPPNMPSTXZV[YTWWVYVUUSYS
[X[~rg`\UZ!EPPNMPSTWZV[YTWWVYVUUSYS
101 99 -28.7 5 0 157 4 5.9 0.6 12 0 0 0
jopoststuvwwwxxzz}~|||zzzzzzzzzzzzzz
;)C[GXHkJ/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
m~`dibIKJ!hefedeghijg\Tefi`YI\[XVS
i}__sjXVR!f]^_bd`defcigbdjb^f\^\YU
g}`_vmd\[!eZ[^[^]^bg`efbbgb`f\b]^\
b}]^tok]]!dXWVVXZ[ba]acb`e`^d[bZ\]
a}VXsol_Y!`QSSSVWX]`Y_`^]b]\cZ_WY\
d}[Wuom`[!`SWWTVZ[]d\cc``f`_e\`YZ]
e}\Xvon`]!aTXXVV[\]e]dd``g``e\`Z[^
e}\Xvon`]!aTXXVV[\]e]dd``g``e\`Z[^
f}ZVuom_[!bRVVVUYZ]cZdc_^fa_e\`YZ\
)",
// 42
R"(37 31 -26.7 5 0 204 0 0 0.13 2 1 0 0
efghikmopqrtrtvwyyz{{{{|}}}~}~}}}}}}
C[H1J/LcMzOdP_RhS6TNUwVnW3WfX=XlY<YgZ3Z~[g\K]+]c^T_@_l`:aRb;b\cD
\AB?C@LNT^G
eeeeeeeeeeeeeeeeeeeeeeee
csl|nthoocegegfkgkdhbfkfeb_^hb[Z!#####f#####Za[YUOKSI
csl|mrgnndfhfihlilgkeinigebaje]\!>####d#####]d][TMIMD>
jro{uohmkcdgbhgkgjimihmkjdd`fbZZ!O####c#####^a[[TLILD?#;
aktt|ekpjbhdbdhfhddjfeedf`aYbbYU!F####Y#T###^a[[TKIME@;<
a`sf}\mp[ghX_ZlXeYa`__dfY\^]b^VQ!H@UE#YR]DWXb]WXPIGJC?:
aYs[}NmpVgfPbNlMg#_`^bggV_c^`a\U!F;MBRPJQ<VYb]YYQIGG@>
aRsW}#lpTgfPdHlHh=``__efW_c`\[XT!C#GAPGGI#RZc\ZVOIGF?<
`OsZ}#lpShfOcGmHi>aba]aeU`da\XWS!C#ICRJJJ#P[c\YUPLEF?;
`Ms[}#kpRhgOcGmIi?aba]`eT`da\WVR!C#JDSKKK#OZc\YVQLEF?;
50 44 -26.9 5 0 204 15 3.9 0.12 4 1 0 0
egilnprsstvwyz{{{{{}}}~~~}}}}}}}}}}}
C[H1J/LbMzOdP_RhS6TNUwVmW3WfX=XlY<Z~[g\K]c^;^T^m_@_l`:`caRaub;b\
6;4G?FVG
eeeeeeeeeeeeeeeeeeeeeeee
ctk|pqinmacedffidebgjWc`a_^Vi[c]!P##########[jfd_`[UMHNKA
grn|tohljbdfchhjfkiin]icccbVgVa[!V##########]nif^_ZUMHKH?
altu|fkpibgdbehfgifef^ea`b\XcZbX!K#######^#W#je^X][UMHLJA
a`sg}\mp\ghZ_ZlXe^^_f^X_]_]VbW^V!C##P?TG#YC\KcdZ\YWSJFJG@
aXsZ}Lmp]gfPcNlMg`^ag_R^_c_W`Wa\!C=#D#K@SPIO#`gUY[YSJFHD>
aRsV}#lp\gfNdGlHh``_faR`_c`X\SZX!D<#?#I?QHGH#`eUW[WQJFFD=
`NsZ}#lp\hfNcGmGiba]e`Q``daY\SXV!B<#>#K@SJJJ#abTXZWRLEFD<
`MsZ}#lp[hgNcGmGiba]e_R``daY\SWV!@<#>#K@SLJK#aaTXZWRLEFD<
`MsZ}#lp[hgNcGmGiba]e_R``daY\SWV!@<#>#K@SLJK#aaTXZWRLEFD<
53 52 -27.7 5 0 213 15 4.9 0.27 6 1 0 0
jnooqsstvvwxyz|}~~|{~{}{}|||||||||||
C[E}J/LEMzP_QcRhTNU$UwW3X=Y<Z3Z~[g\'\K]+]c^;^m_@_l`:`ca-aRaub;b{
.14BOK
eeeeeeeeeeeeeeeeeeeeeeee
oywvqmmeflfnljfllqckhiec^\aUZUER!LOJ##############BXXTMME
ovytwpihfjimkhfkmmbffid_acg\_VJX!MLG##############E[YSMMF
qnyfztalf`mkZhakp_]bgic\bbh_]UVX!I?I@#K^##]M]_fYWXLWYQJLF
q_xT{tVidOip_fajoXc_ce^X]`d[\TPT!F:?K#EUWBS;QV[UWYMVWOGID
pQwK{tLlbJiodebimWceag`[Z\a[[YUT!E#@I##LR=N#KMUUYVLXZPIHG
pNxOzvKndImmieeflTcgdha_ZY^]][WX!D;@J#:NU<N#HOQXYYMWYPJJI
pNyRzvMmcInlhcddlSdfeh``XX\_\\WW!C#AL#;OW>O#FOQXX[NUWPJIH
pNyRzvMmcHnlhcddlSdffh``WX\_[\WV!C#AL#;OW>P#GOQXX[OUWPJII
pNyRzvMmcInlhcddlSdffh``WX\_[\WV!C#AM##PV>P#GOQXX[OUWPJIH
56 55 -27 5 0 204 0 0 0.43 5 0 0 0
fnorptyyxvwx{|}|xz|||~}~}}{|}}}}}}}}
C[J/MzP_RhTNUwVGW3X=Y<Z3Z~[g\K]c^;^m_@_l`:`ca-aRaub;b\c>c[cxeY

eeeeeeeeeeeeeeeeeeeeeeee
u}qkhiliafjh_]g[Z^_Z]ORWHPPSJFO!UQM###h#e#e#####a##LKJIC
t}qoeejgffhke_g^]^_ZYOOQHPTUIGN!NHP###f^e#cTY[##_##OJDD?
w|snjhe`fagke^fW`aaY[OQUIOQU@KN!J?GPH_Zgacc^^WecbYRSMFE@
v}pmhjgThafhcbh[add[[RTWNTUUFLO!E;DHWXR[VWXWWY\[^ZNUOIFA
u|qnlpkKmbghcfh`c_`]_SSYPVSSIEK!G;EGTTKUQSONRR[[_VOTPIGD
s}qnkolHoijf`ceagcd[\PTWNSSUKJI!E;ADPRHTRPMFPMVZ_TMROKHD
s|rojnmIojlgbadbhef\ZNSXQTQWNLO!F>DKSTNZUWVMROXY_WLSQKIE
q}soiklMnjkd``cafdf\ULPXRURVOLO!FAGNUUQ\XZXQTP[Y]XKTPJGD
q}soiklMnjkd``cafdf\ULPXRURVOLO!FAGNUUQ\XZXPTP[Y]WKTOJGC
59 58 -27.4 5 0 204 10 4.9 0.31 6 1 0 0
aihhmqtxyxyzz{||||}}}}||}}~~~~~~~~~~
C[H$J/MzN`P_RhSKTNUQUwW3X=XVY<YcZ3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;
1;Xcc
eeeeeeeeeeeeeeeeeeeeeeee
vyutqhmknmjnongnljifada[X[TSXNOP!YTYL###############MWQPK
}ornfajblglfnjghdiha_a`YYYNSSONV!PIOY####Se#V[#eUV##PSMLF
}cqqZ`jVl]qgi`c^`ijYb[ZUVTJVSRNV!G=DHUK[##[NXYI^RXWMNPJLF
}YspSfhGoNplmXeSchi`c][TPQKVTRSX!E;=CRGUS@Q#OOPSKTROKQILF
}RrrVgmDmQolnSiO`ef`ab_YRUOSXQPU!C;>DPDRJ#I#FHMMGVSNKOLJE
|ZrrRgmGmQolpTlLffc]]``\VVRSXSMT!D:?DPDRG;J#ELOLETUMJQMKF
}VrsShj:lUnkoWmMde`ZY]`]VVRTWRKU!E=@EQERI=M#ILMNJUSMKPNKF
}RrsThj#lVnkoXmNce`ZY]`]VVRUVQJU!E>AFQERJ>N#KLMOKURMKPNJF
}RrsThj:lVnkoXmOde`ZY]`]VVRUVQJU!E>AFQERJ>N#KLMOKVRMKPNJF
62 61 -27.9 5 0 204 6 4.5 0.11 5 1 0 0
<M\bhlnruwyyz{{{{{|{{||~~}}}}}}}}}}}
@{C[ExJ/L?MzP_RhTNUwVEW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{
7HdQ
eeeeeeeeeeeeeeeeeeeeeeee
vsxudjkkenqrovka`[WWPPSUQR#GJJ!ZY###################JLF
yurvmkgnklpplrmfc^Z\SZXTRUENKJ?G!OKQW####m#Ndgdcjf^X#@MNF
rylzardoipfcdoh]aWXRLUWSONFPKKAA!MBHI?##Sf_]\`]ahe_YPELLD
dzazXtfojo\ailcWc^[QPVWSRLKONQD@!L?CB###J\XVVVSW__VRNEKKC
ZzYyMufpjlThfib`fd[UUVXTQKKINPHE!I>AA###ATWPNQMPX]VSMEKME
[{XwMunslkLnfkdaed[SWTUVQTJJHKGJ!H=A?###>SSQIQNOTXURKDOME
_{XwKtnsmlNpfle`dcZVXTSVRUKMDLHK!H>C@###=PRRIRPPRVSRKCOLF
_{XwJtnsmlOpfkf`ccYVXTSURUKMDMHK!H>C@###=QSSJRPPRVSQKCOLF
_{XwJtnsmlOpfkf`ccYVXTSVRUKMDLHK!H>C@###=PSRJRPPRVSQKCOLF
65 64 -28.6 5 0 204 4 5.1 0.28 7 1 0 0
Vkqqstvvxxwxxyywxz||}~}~}|}|||||||||
?OC[J/MzP_RhTNU/URUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>
7YG
eeeeeeeeeeeeeeeeeeeeeeee
x{rpljlqoomkkc_[`_]XUXTRPOQOOQQP!VJ######ma#b#########CU[
zyqpenkoomc#oi^\^__ZRUORSPRPPRSQ!TLQW####ljegkkidn`\VFESV
vztorrmdihh_qc[Yb`dZSRRRTNUMRVSQ!QDHIUUebcfbefdbdfc_XTMUU
l{vpqunXXnmcna`]db`_YPTPRTTSUYVP!OCDDOO`][aY]^X[\^]WSRMWT
Y{wqssnLQnjiifc`eb\^XSVVPPNSRRWR!K=@>@FZWMQNMQLPSVVSMPPUQ
R{wosrmFNolkjlc]a_W\UW[XVPRRPOTQ!H<@?@>SWHMJFKIKQQQTNMPXQ
U{vnssnKPomllpcZ_]RZXY]XZSWSQMRO!J>CAC=RWHMJHLIMSSQVROOYQ
Q{vnssnMQomlmpbZ`]QXY[]XYTXSRKRQ!J>CBD>RWHLKDLINRTQWRNOXQ
Q{vnssnNQomlmpbZ`]QXY[]XYSXSRKRQ!J>CBD=RWHLKDLINRTQWRNOXQ
68 67 -30.2 5 0 204 4 5.3 0.38 6 1 0 0
^fnnpqstrttttuz~}z{{|~~~||||||||||||
>}C[GAJ/MzP_RhSsTNUwVsW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\c>
J^
eeeeeeeeeeeeeeeeeeeeeeee
u{qnonmrnstlcb\d][ZYOMUTPPYWMMUG!XS############`#######TS
m|nn`okporo[]cS_[W[[NJQQQJVQIIQF!NIKTYP##b#Ujlgg]qf_TPHQR
g{fqsvkepobhak_b]^]YMNWUSQVSCFTO!QEDJPL]f\^cefa`gmb\XTQVU
Y}YjpqlTnoUb]f^]ZZXSMHRLKJSJ##NH!J>CBH@PWSQVVWRUZ]ZRORRTP
P|OquumFmpMi\g_ZU\XTURSPOLPQNNR!I=A?C:HTPHPJRHKTUYUMNORN
N{Ctvwn#moGkac_[R[XVXVWUOOLRMRVL!F<<<E;FUPFLFQHLSRTROIKUR
QzEtvxpBlpHlbd__SYVTYV[UQNNSMQVL!G?<;I?HWRGLISLOUQSPQJLTT
QyEtvxpAmpHlbd__SYVTYV[UQNNSMQVL!G?<;J@IWRHMJTLPURSPQJLTT
QyEtvxpClpHlbe__SYVTYV[UQNNSMQVL!G?;;I?IWRGMITLOUQSPQJMTT
71 70 -27.1 5 0 204 6 4.9 0.29 7 1 0 0
W`bcehknpruvwyz{{z{}|~~~}}|{{{{{{{{{
<7A8C[J/MzNwP_QHRCRhS4TNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;
mw
eeeeeeeeeeeeeeeeeeeeeeee
xxtulngoomnllime\\YY[]YUZYOPRUOQ!##########i###########NY
rnzwsalfioesjogUb^c_aa`V`XOU^ZYO!VNNR####Nag#bIaFede[]VV[
hbyztTpV[pXrgofW_]`[^[^RZQPN]RWN!J@CFK@L##VZ]WUU#X[]RRRUV
[Wx{sNnKSpNofme]]W\W\W[RSOOO[TRP!L??AC#C##QPVNOM#PSWNLLQT
NUyzs>oFSpNqknfb_Y]U\VZYURPQZUTQ!F=?<?#A##NGQJKJ#NQROKMSX
RQx{q#oEPqMpmmfc`X]UZWYYWUQSYTPP!E<@<=#?##JFOGIH#KOOOJKRX
QPyzr#pEPsLpnmff`^]UYXXYYVRUVROQ!G?D?@#B##GIOGIJ#LOORLKRZ
PPyzs#pFPsMqnneg_`]TZWYYZWSVTMNP!G?C?B#B##HJOHIK#MNOSMKP[
QPyzs#pFPsMqnneg_`]TZWYYZWSVTMNP!G?C?B#C##HJPHJK#MNOSMKP[
74 73 -30.8 5 0 204 10 4.5 0.34 8 1 0 0
Zcegjlmpsuwxxyywwyz|}}~}}}~~~~~~~~~~
:j?|C[J/MzP_QORhTNU=UwW3WzX=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\
b
eeeeeeeeeeeeeeeeeeeeeeee
ruytnttqlrjimg_ca]^^\XZ[WTKOQOKJ!###########bVjj#e######K
hczrtxktnjbffhcidbd\da]b\[V\^[VQ!ZQQQ####kK_hfae`fVh][V\R
\YzosxYvlVdgVa]e]`cW`_`_YXYX[YRM!QGFGG?PTXXQ^_SW_X]\VRPUN
TRyqtzKupRkjR`Ye_cb\]]\^WYXVZUNH!NFBAD;LNSWKTUJRXSUYROMRO
LRysuyAtqNkjT^[f`da\YZYXUZTYYUOD!KCC@B#HJLVIHPDMTORVRMMRS
JRytvy<rpKjiR]\d^b_YY[XXVXTX[UNG!JAA?@#EGIVFDO@JSLPSQNMSS
ISytvy#qrHikJb``\_[VYYYXRQPW\QOE!JA>>=#AGIVFFN@KRLOOQOKRR
JTytvy#rrGikEba`\]ZUYXXWRPNV\PPF!J@<<;#AGJWFFN@KRLNOPOKQS
JTytvy#rrGjkEca`\^ZUYXYWRPOV\QPF!J@<<;#AGJWFFMAKRLNOPOKQS
77 76 -28.6 5 0 204 13 4.7 0.36 6 1 0 0
[fhllnqstwwxwxyxz|{{z{{|}~~~~~~~~~~~
8~>aC[G(J/MzP_QBQuRhSYT/TNUOUwV9W3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-
t
eeeeeeeeeeeeeeeeeeeeeeee
uzqqssmpnghaffahab`X`^aWWZOLSPFF!#############ens]##_PQ
lt{itpsihldfeiag[\W#V\Z#R]Q=UOED!SPPO##`Ybh^bjchn\Ohfab\P
efz]zso#YqQ\n`]\\bZY]V[TXZOOWTIL!QHKIFFYaVaVU_X]bb\`ZXYUP
W^yQ{tq#MoEFnU]X^dZ]\R[YU[SOUSIK!OEHFFFUUNXSJXQSZ[YZVRURP
O\yJ{spOFrL#mQcW\d]`\RZXVZVXWVNP!LBFGG>KQMRPETQPWVVXUQSTS
PYyDztqJ#sD:mIkS]c]b_[_ZZXSXZUOQ!LBEEC:IQPRNFSOPWUSUWQPST
LWyDztr>#t#Cm;kL^bY`_ZZXXVQVUQLQ!IAA@A#DRHOMCPKNQQPOPQMNQ
KWyDztr=#t#Cm#kJ^bY__YYXYVQVUQLP!IA@@A#DRGOLCPJMPPOOOQMNQ
KWyDztr=#t#Bm#kJ^bY__YYXYVQVUQKP!I@@@A#DRGNMCPJNPPONOQMMQ
80 79 -30.5 5 0 204 6 5.5 0.39 8 0 0 0
W^bfjlnqqstwwxxvx{{{~z|z{{{{{{{{{{{{
75@]C[HiJ/MCMzNnOeP_Q}RhTNUwVjW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
yyqnpqhnlkjgfhjkbZV][[TPTSML!############o#l###`dcWQH
rtxlrpflouhnhRkj^NU\[^#J]Y>D![SRU##brhXsbkXipYiikga`X
lev[ziu^dv[snZ_i_][_^]OS`[MO!TJMJ?BQh[eg[c^`fbc`c^XXR
``tKy_xNSwJsnbUc__^`[^QU]XPP!PFHFI>K]S[\RXWW]YYY[WPRP
UXuK{RuOJvDrkcSa^`]_^aVV[[QN!MDEDC#GWPRTIPOPYSSUWUOSR
VQwI{RsPOuMrjeNfZ``aa`XYY^VP!MDFDD>MXSURHSPOYSRUTYQRR
WLvK{QsEPvMskeDiY`bbb^[]]_WS!MDFEB@OZSPSJSPNXURTRWRRR
WHvK{Os<OuMskdEhX`bcb\Z]]_WS!LEFC=@OYRNSLSPNXTQTRWPQP
XLvK{RsFPvNskeCiY`bbb^\]^_WS!MCGEA@OZSPSJSOOXUSURWRRR
83 82 -28.2 5 0 204 0 0 0.4 9 0 0 0
T[^fjkoqsvxxy|}zz|}{|}}~~|{|||||||||
:r@1C[I(J/KPLeMzP_QRRhT;TNU5UwW3X=Y+Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
}mpkkoml`icc[gYY\YRSJTSPQ!_[^`W######_lj#Zjm_W]XYO
zkvkqnkwrfbl`igeccW_QN]BE!YVVRW]aTbbi#jdR#klfaaW[\
p^s\rcW{xXiebbcddbTaTS_KR!SRLJMRTCX]`e_Xa_dc^^YXXV
aV{LrXKytDiV`X^^`ZRZLRWKO!OKFHELP#MUVZUNZUZZWXRXSP
YU{PtOLxtEjTeP\\`UVYWSQOR!OFDGGRL#INQWOIWRVUSVUSQR
ZV|SsDOvt#jThFc`^XV^]YSNR!MIEFFSM<QRSURLUUWUUSXVRR
\W|SsHOvt:jRg?ba[YV_]ZVKQ!OGEGGMM<QTS]SMWUWWVTZXSR
]Q|QsENvuBiTeD]^[YW`\SVJT!PFEFFLK#MPR`SKXTUWTUYVRP
]P|QsDNwtBiUeB]^[ZW`\SVJT!OFEFFLK#MPR`SKXTUWTUYVRP
86 85 -29.1 5 0 204 9 5.5 0.5 7 0 0 0
\fgfjkorsvzzyxyxz{z|}{~{{||{||||||||
93?XC[G,J/MzNjP_RhT&TNUKUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
zttpwno^#chjZL###UT!_ab###########n#rVfi#``]
mivi{wie^ikePU#^Z]\J!VMKTfj[LbmOiiahmjfefi`a`
cYuX|w]jh[iPb[X]\[UO!PFACP_ICW^Y]aS\_[ZZZaVXY
aRyO{vRijFi#e]]Y]XQP!^DDCJUI;PXRW\KUZUSUT\TTS
]PwN|uNkjSf#d\]Z\XQQ!\CCAFPI#KRKSZCRYRPUTYTSS
YMvM|uOjhLe#b^\\XXVO!UCDBENJ#KOMQWDRYRRTSVTPP
XLuM}uQjhFe@c^\ZWXXP!QBCBDLK#ILMPWDRXRRSRTSMN
WLuM}uQkhFe@c^\ZWXXP!PBBADLL#IKMPWDRYRRSRTRMN
XLuN}uQkhFe@c^\ZWXXP!QBCBDLK#ILMPWDRXRRSRTSNN
89 88 -27.9 5 0 204 13 5.7 0.32 12 0 0 0
U[bghknpsvwvwyz{}}~}~}||||||||||||||
(B7n=zAKC]GsJ-KRLsM{OmPaQmR_SmTEV%W#W8X4Y+Y?Z<Zw

eeeeeeeeeeeeeeeeeeeeeeee
lyqostutpkeksigdY#Q\UT#L!##############k##Uj##^`Y
aqqiwcyi\ubngg[j\_Zf]ZLS!###IX]YLiiLalecnnoeic[[W
Ugb_{[x\OuRqY`Ih[V_^R\OY!S#MKKXNQ`^[Zb`Ybab[]\TVS
LYYV{QyLOuGoUcAe]V^_PXTZ!O#HFGQGKYWRPVWP[\ZUXXQSR
JPOO|PxODt>pOc#d\V^[OXUY!Q#ECCKDISQULSTMVVVTWVRRR
JYNM{TyJEtDpQe#jaY^^V[U\!Q#FFFNFMVSWRTWPYZYVXXXTU
JXRJ{Sz#Gu>qPg#jdX_`X\V\!O#GGEMFMTTXRVVOZ[ZVXXXTU
JXRJ{Sz#Gu=qPg#jdX_`X\V\!O#GGEMFMTTXRVVOZ[ZVXXXTU
JWRK{SyBHu>qPg#jcX_`X\V\!O#GGEMFLTTXRVVOZZZVXXXTV
96 93 -29.2 5 0 204 0 0 0.36 11 0 0 0
[dhklooqvtuuxz{~}z{}}||}}~~~~~~~~~~~
5x<*?vCZGXHdJ/KLMxOwPZQ&RdS0T*THTnUVUqW3WgX>

eeeeeeeeeeeeeeeeeeeeeeee
uvvqsrrrctpg\#dcY`\SYL!`[\[W#########]lVVloMa#Z
kjozfhwlnqpjf]fp[_cM_T!_[XUTXZQTdjmeljfniikh_a\
ahe}^^tbqejhf][m\YbOZX!YMPSNVS_bYde_bf_dcafdY]Z
Z`Z}[YvZnVebePMfMQaSSW!SFLMHQKW\OYaYY]U]^Y`aVXV
]`V}[PwSpLh\gCHgGNbXQY!SIJMGOJSUMWaVUYT\[X]_VWU
ZYW}YLvDsJhUgEBe#I`[H\!RGHLGMIMQRYYTSYSZ[WY[UXT
VSW|WSwJtIgMf=BbMIXWFU!PFGIELHIRRUURSYSXYTVUPUQ
UVX|WTwKtKgMf=CaNIXWHQ!QFGHELGHQRQTQSYRVYSUTPTP
UVX|WTwKtKgLf=CaNIXWHQ!QFGHELGHQRQSQRYSVYSUTPUP
)",
// 43
R"(31 28 -26.1 5 0 125 0 0 0.11 3 1 0 0
fffgghijlnoqrttutuuvxxxwyz{||||}~~~~
C[F^J/KFLrMzP'P_RhTNUwVAW3X=Y<Z3Z~[g\^]c^;^m_@_l`:`ca-aRaub;b\c)
53684CMQXR_r
eeeeeeeeeeeeeeeeeeeeeeee
gnyqjtnhtotrslldceaZc\[Zcd]XUWhi!Q########WW#[f_XWUSRRMG
gnyqlvojvlqoqiihgie^g`^^gh`[YZkl!P########[[#_iaZXTSRQKFD
hmunpwpluorpumligic]g``^ghf^[[hj!O########]Z#ahaYYURQPJD@
ggunnyjkpvmivkhlge^ci`bagkhb_^ik!M########ZN#gf`YXUQQLHA<
e[v_a{^movjWrfgjhfWbkg`_ehf`T\dc!Z##\Z\dcT_QVjg_WVRPQKG@;
dEvWW{WnqvjNoggkgeT^ge[Ycc`]XZ_a!W#CTXU_[T\UTfc[UROOPKF?:
cLuTW|UmqujPmifig`T\daZ[``[\W^`_!U#CTUSYXPYQObb[SPOLMJD?
eIvRW|WlnteMkeageaT^c`Z`_`\ZW`^`!T#BSWRVXQZRMcb\TNMIJHC=
eMvRW|WlmsbHic_geaS_b^[`]`]YU`W`!Q#BSXSTXOXRKcb\TLIHIGB<
39 36 -26.1 5 0 125 5 4.3 0.15 4 1 0 0
efggijlnoqstuttuvxxxwyz{|||||~~~~~~~
C[F\J/MzP'P_RhTNUwVAW3X=Y<Z3Z~[g\_]+]c^;^m_@_l`:`ca-aRaub;b\c>c[
130>AMSK\
eeeeeeeeeeeeeeeeeeeeeeee
emzunjtnrqskkedfa^Yd\[[ed^XVWigY!Z###b#N####Q##cf`YWTSRRL
ckxxqlvmqqrlligjea]h``_hf`[XYji[!X###c#P####V##ehaZXSRQPJ
ehvylmrunlvmjkhga]bg^``gjh`^]jjd!S###\#I####W##eg`YXUQQNI
fbvzemnuldtggjge\Xdlfbafjhb^`hie!XF#XaTXZ_`TXI#eg`XXSQQLH
dPv{Xmqvj#pgflggVZ`if\[cdb^]]be`!T#RXZVYWb]V[WVce\VTPOPKF
cPu{UnqvkSnigjgaSW\db[X`a\\Y]_`]!S;QSWSTTZWPTQP`aZSQOMNJE
dNu|WmothPlgbge`TX]d`Z_``\ZZ``_\!R:OQYTVQWYPTRMab\TOOJKHD
eOv|WlmscJic_gdaSW_b^[`]`]YX`Z`]!Q#KRSTXRTXPTSLab\TMIHIGC
eOv|WlmsbJhc_geaSV_b][`]`]YW`Y`]!Q#KRRTXSSXOTSKab\TLIHIGC
42 41 -27.1 5 0 125 10 4.9 0.16 6 1 0 0
efiloqtvwxyyxyyxzzxz|z||||}~~~~~~~~~
C[J/MzP_RhTNU>UwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub\b{c>c[d7dR
/.8>CCEX
eeeeeeeeeeeeeeeeeeeeeeee
i}trkhhoi^`WVad`V^cf``VcW`PY\V[T!ZNEX###########OYUUUSRNL
n|urmjiqj_bXU`b^V^bd`^\g^dT^bZ_W!\PJX###########Q^ZUSROKI
l|vqlgfrm^d_V`[][bbc]X]caaX]aSYV!T##T#W#O#######S]XSPQOJH
l{vsje[tp`dgX^[_bbbbb_^bbbW\aTXW!R@TQEYXV[BXUVMQ[_XRPQNLI
l|vqieTtq`cgY]]_aab``\]c`_MVaQYY!Q#QPcSTTV#WQSRQ^^WQONMJG
l|wohfSsn_dg_Z\_```^]Z\ba^QW`RZZ!O#PN_ROST#UOONN]\VPLLJHE
l|wpghQqj_cfa^X]^b]_XX[^`_QU_UWW!M#NP`PPTQ#TMMRJYZTMIHGEC
l|wqfhPqi_bea_W\^b\_XWZ[^`QS^TUW!K#OQ`PPTP#TLNTKXYTLIHGDC
l|wqfhPqi_bea_W\^b\_XWZ[^`QS^TUW!K#OQ`PPTP#TLNTKXYTLIHGDC
45 44 -25.3 5 0 125 9 5.1 0.27 5 1 0 0
]adfikmnoqrsttttvyyy|~~~}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{cxd7dqeF
-346=AH
eeeeeeeeeeeeeeeeeeeeeeee
v|sljkkkieZeaZ]b_a_c_^`aXUYZYTR!Z##^N###########ZZ``__YV
x|pihlfhfa[dcZ`c_`aea[_aURUWVRO!Z##^N###########WVWVVUQM
{ynfmm_af_We`[`c]\dgbW[^SUTUWRKC![##YVEZNT[VQ####VUSPNLJG
|xjdop[\g_[c^Zaf[\bkdYY[RWWSVUIG!VCAQ[UTSX_WVWXVVXWTOOJGE
{xrfop[`fb\`_]abYY`ibWY[LTYURUPM!PVJLYURQU]UPPTVSXVSOMJGE
|wtels_be__b]]_a^[]d`[[_TTWSOROF!MUIITQSONVVMLPRPXTQLIHEC
|wrckuaac^_bZ_\`_[^c_\]`XUWPPQL=!OUIJVTYUNWUNMQROVSOIHHDA
|wrckuaac]_bY_\`_[^c_\]`XUWPPQK?!OVIJWTZUNWUNMQRNVRNHGHDA
|wrckuaac]_bY_\`_[_c_\]`XUWPPQK?!OVIJWTZVNXUNMQRNVRNHGHDA
48 47 -25.5 5 0 125 0 0 0.13 5 1 0 0
`abcfilmoprtuvvvwyz{|||||}~~~~~~~~~~
C[J/M'MzOoP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
*0.D6\q
eeeeeeeeeeeeeeeeeeeeeeee
u|qqgqrfbca^^dbd_ii`_e`[RWVV`\OQ!]J##a############Y]ZVVYR
w{nrgqucfcb_]baa`fia_dbZTYTT\ZNP!^L##]############TXSRQSL
yxgs]px]e_dXadb`^_ja\h^`]_YRXUIP!Y[S#]YP##[U]QPR##UTPOOPI
ywZqRpzfd^eZdcd_^_i`]j\a]`ZUXPJO!TRHT^[\HSYZYUXZVQTTMMNNI
ywToNpzc^]f_eda^^\hb\f[]\]WTVNON!OKXQXVZ>LWTVSSUSNRTLNKLI
yxRpJpzcc_d`edc^]Ye_We[Z[VRPTQQN!MJXQQST;JQNNNNNSGPRKMJJG
yxSqLoyddag[bba^\\f[ScYPXYRPUPMK!LKYRTRN;JPLJILJOGQPHLGHD
yxQqJoydebhZaaa_[^g\QcXMXZRQVPNJ!KLYRNRL#HLHFFKILFQPILFGC
yxQqJoydebhZaaa_[^g\QcXMXZRQVPNJ!KKYRNRL#HLHFFKILFQPILFGC
51 50 -27.3 5 0 125 14 5.3 0.25 5 1 0 0
ceggggkkmnpqrstvyzz{~|}{{{{{{{{{{{{{
@BC[J/MzP_RhTNUwW3X=Y<Z3Z~[@[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
('0CJd
eeeeeeeeeeeeeeeeeeeeeeee
szxunmnhkbdf_daljckdea[YWRRWTM#H!_####b###\U#######[STRNM
rywuroqgkdfhhednmdlcf`\\^YVWS##D!\####a###X[######A^UVUQK
izvvuondlchfiedmnal[fa\^^UTVYS#G!\###bbMcR`ab\\aZT<^XUTPJ
Xyvwvog`lfjid\dlmdkTbb[]]TSRZQ#M!V?#K[Z[ZVYX_TU^[[L\XWTPJ
Vyuxxni^jfhj]SailajX]_Y][PPOWNKL!P<#EUSUSSQQVPPXWTHZVUQMJ
Uxuxxnl_eegl`Hcfi_i\`^X[[RRRTMOQ!P<#EUWVVTRRQRQSYRGXPQNMJ
Txuxynl^bdhjbDfegWh\^_TXYRRTTNPO!Q;#GXWYYZUVRSVS[SHTLNMKI
Txuxynl]bdhibFfdfVh\^_TXXRRSTOPO!Q;#HXWYYZVWRSWS[SHSLNLKI
Txuxynl]bdhibEfdfVh\^_TXXRRTTOPO!Q;#HXWYYZVWRSWS[SHTLNLKI
54 53 -24.2 5 0 128 0 0 0.25 6 1 0 0
Y_bcdgefhlpsuwxxxy{}|~}}||||||||||||
?XC[J/MzO<P_RhTNULUwW3XyY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>
),E]g
eeeeeeeeeeeeeeeeeeeeeeee
r{xsjmfaf^[a^bkajbZWReZNQ##PPLK!W####L_#Z####hU####NTOLK
ozzojjibjc#kdbjdkb]YYe\PQLLRQNM!`#####d#_#]##jY####OTMKI
d}unflgea^_cUck`j^^[Z^XRSSQXXQRC!Z####afJ_N_^Bda`[P#PTNJE
Y}pl[mgeP^bXYcj\j^\YXZPOQQTUVNOB!RPHZ#UXSSAVU#`XYRQ@NTKKD
L~nkKngdE_cQZai\g]ZWVUQORORVVPLG!NHFY#PKPJ#KH#\SQJJ>QSMID
J~jkGofdBadK\`h\fYXUWVMLPPQSXRMC!KFEY#OMPH#HF#XQOHI>RSLGC
L~ijGpfeDbdL\`h^fVXUXVLKPRRSWOLC!KFFZ#PMPG#JG#XQOHH?OQHGD
L~ijGpfeDbdK\`h^fVYVXVLKPRRSWOLC!KFFZ#PMPG#JG#XQOHH?OQHGD
L~ijGpfeDbdK\`h^fVYVXVLKPRRSWOLC!JFFZ#PMPG#JG#XQOHH?OQHGD
57 56 -29.5 5 0 125 6 5.1 0.39 6 1 0 0
ddflorstuvwxxy{}|z{~}~}}}|}~~~~~~~~~
6,C[J/L;MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
%&Wj
eeeeeeeeeeeeeeeeeeeeeeee
k}send\_bb[habUTXTWNRRTVWSUMIMNL!######p`############YWUT
d}paukbafcdk^gXXX_WRMMOVPMMFGKIL!##Xc##f_##RVPVOP####TOML
Y|q^xme`dfgn^m^VMbZTRPRVNOQHKOKM!JY\VJJ`b##XYX]Z^[UJGVPNK
Wzuhynibdjhpapf_Rb[WUQUYQQPKJOJQ!#TWTYM^`UGZVW[Y[WVKGZUPK
Vxvexsocgrgqerga]aWXXZ[^TUTNPPNX!#SWSYM_^VEWTTUZXRUJI_YRN
Uwu^ytofjsfmfqfbcb[XYZ\]TSRMOQPT!#QUQZMXWTARQRPZZONIH]VQN
VytTyroijrembnbba_[WSTZUTOOLIHNO!#PSRZNXYUATSVVU[QLFCZUNL
UysRyroijrfnambb`_[WSRXTTONLGFMP!#PSSZNXZTATSVVT[QLECZTMK
UysRyroijrfn`mbb`_[WSRXTTONLGFMP!#PSSZNXZTATSVVT[QLECZTMK
60 59 -26.8 5 0 125 7 4.9 0.3 7 0 0 0
]bbfhikoppqrstvwxy|}}~||}}~~~~~~~~~~
1?<jC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aub;b\b{cx

eeeeeeeeeeeeeeeeeeeeeeee
gq{yjhjedtdnaWfYTQSTLMRKNJI#JN!#######_#_#########JVTTR
eh}vkjjffpfn^XbYTQUSMKPFIIGDN!#######a\]V`d[__UP#FVQPL
ac}smjkgbpfnTB]YVRSXOMNABJNIIH!MXP#_S^a\]\[]^a`ZYNNUPLI
\^}tqkkieogoYW\YVRUVNRQ#>OVQLN!#R#D[^X]UZWUXZ\\WXTPVQOK
VV}tskjjdngpc\^YWWUZTQNKMTXMKN!#N#@Y[WSQSTOPRZVQRNOURPL
UU}sskkkhkeob``WWVU[TQLMLNTCIJ!#L#AY\WSQRTNONWXMOLMTQOL
TS}trkkkhk_kb^_UTOQUNNHFCKSADI!#L#=V\WRQQPMLJOXLKIISOKI
TS}trkkkgk_jb]_TTOPSKNGEBLTCEI!#M#=U]WQPQPMLJNWLKHISOKI
TS}trkkkgk_jb]_TTOPSKNGEBLTCEI!#M#<U]WQPQPMLJNWLKHISOKI
63 62 -31.4 5 0 125 12 5.7 0.36 6 1 0 0
floorttsstuwxyz{{{}~~~~}}}}}}}}}}}}}
9l?RC[J/MzP_QhRhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>
7`o
eeeeeeeeeeeeeeeeeeeeeeee
nv{xkmahinnnc```^ZZSPQRRVPQTQNPO!########`############TSQ
inyzqldjdunjbabe[ca[QQUSYZVZZQVV!#######edLbZ_RajaYPI#VWT
giywtk^iexsljaff[ea`WIUOZ]Z]`QWY!Y####]Lbc`^^Y[]ea\XWSY]V
]]xvsrJlowtrkfdh^dccYWXWX[^b]ZVY!V####VDYYWUSSUV]ZWSQPY^W
WXwwrpBrqxqqigac^cbaXZYW[[\][]XY!S####T?TQSQQPPSYTVQNMZ[V
UZwwro#rqynohhbcZdb`[\WW\Z]\YYVU!U####U>SPTQRNPRXQUQLJ\YV
VZyusp#qqxlphgbaZdca[\^[aYX[XYUU!U####W?URWQROQRWPTRKJ\ZU
VYyusp#pqxjpfeb^[dcb\[`]bUVXYZVU!T####X@UNXRSORRVPTQLJ\ZU
VXyusp?pqxlogec^[ccb\\`]bSVWXZVU!T####YAVNZRUORRVPTRLI\ZU
66 65 -25.2 5 0 125 7 5.7 0.33 6 0 0 0
acfhjlmoprsrsuxzyw{~{{zyyz|{yxxxxxxx
8H=cC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{cxd7

eeeeeeeeeeeeeeeeeeeeeeee
iq}qkhlgdec`[ZTQRQGOKHQNFHGFEHGD!########Tg############MK
aa}ubhhlfc[YYXZWUPKQUSTONJIGGEBE!########Z_H^bX_^a_ROHCNK
UPy|hijjleY]W[YZYMJOVUQPRLQIFCAH!R####SV@RY[VUTUW[YQOOGNM
KHv}iiiioaSYY[[W[ROOVSORRKMEDDHC!J####JO#KPWLOMMRTQJJMCOM
MOw}gkiin`ZYXZXZWRONSQNQNMKFEBFG!L####JO#IOWJIJJLNMFEK@JJ
QRx|ininmb_YYZYXVUPQQQPONOMIHFCG!L####OR<NQWJJIJLKOHEJBMK
PS{ylojrpc`XY[ZXPVRTTMPLQPOKJIEH!L####OS=NPVJJKMOLMHEIBNJ
QW{xnqitsfbUZ][ZNYVVVKRNSRQNLLHK!M####OT=NOUJKKMQKOIFKCPK
QW{xmphtsfbUZ^\ZOYUVTKQMTSQOMLGJ!L####QT=ORWMLLORNPJGKDPL
69 68 -30.4 5 0 125 14 5.9 0.25 10 0 0 0
afmnopooqqpoqtvxyz|}~}}}}}~~~~~~~~~~
<5C[G4J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c[

eeeeeeeeeeeeeeeeeeeeeeee
s|lmoqusiba_`X\WXZWSTTTJLNNRPHN!######################GS
i{jsprutfeab\UZVQWXTWUQQLNKMMGK!^ZW###dY#Ncb_^bccWZYXMJP
cyerpvwwcffe]WZUJYWUZVNAFJHMJ#I!`Y^\N\]ja]`^\Z^a_WXVXVPP
YyUpoxuweffd^\ZUN]YYZZSPMPMQL<I!WRVVGVV^ZUWUUSU[YRQOSSPS
WxQtoxvwefa`c][Y\[VWW[TPLLNNNGF!UMRO?SSXUNQNNNOSQRNLSPQS
[vTroxxwgi_^`\[X\ZXVWXTRQILNPHK!TORM@VSWSPRKPMNQMQNJPOOR
UxQqowxvfh_Y\VYSVYXWXYSRPJJMNHI!RLOL@USUUNPJRKNPKMMHMMMR
UyRqowxvfh_X[UYSUYYWXZRRPKJLNHH!RKOL@VSUULOJMKNOIMMHMLMR
VyRqowxvfh_XZTYSUYYWXZRRPKJLNHI!QKOM@USUULOKMKNPIMMHMLMR
72 71 -29.4 5 0 125 9 5.5 0.18 10 1 0 0
fjliimnpqqqtuwwwz|}~}}~}}}}}}}}}}}}}
:w@:C[F]J/K}MzOeP_Q;R?RhTNUVUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aR
Yh
eeeeeeeeeeeeeeeeeeeeeeee
t{unqolkhqjjcedgbZZZ]XVVRQPLOMPG!######################KP
qu{nsjrjjhmqfff_]_YaaZPUHW[#OJN!___#######OfUeO#bge]^ZWU
gj{bs^u^p^bwkXf^`]Xef\UUW[ZQPSSF!Y\_[MacRdc^__][<[_\TWUUU
^]{VsPtPoWWylOfab^\cg^XT\ZZSSWXI!WVVPDWYEZ\UUYUV#T\WPTUUX
XWzLr<vEqQMyhAf^a]ZbhYYTYTZRTVTJ!RLML@ST=UVNOQNN#MURLOPUU
VVzHs#vDsOMxh=g_^ZW`dZUTSQVNNRRI!RKLK?RQ?USKMONL#JNOIMLQQ
VU{Js#tDsONxhBg_[VV]cYTUVTVGNROI!QOOL@QQ?VRJMOMK#JLOHLLOP
WU{Js#tDsONxhBg_\VV]cYSUWTVFNSPI!QOOL@QQ?VRJMONK#JLPHLLNP
WU{Js#tCsONxhBg_\VV]cYSUWUVFNSPI!QOOL@QQ?VRJMOMK#JLPHLLNP
75 74 -26.7 5 0 125 15 5.9 0.44 7 0 0 0
^bdgikkkmonnopty{|x{~{~}{zzz{zz{zzzz
8U>JC[J/MzP)P_Q1RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@`:a-au

eeeeeeeeeeeeeeeeeeeeeeee
otxtpvxjnpkea]bZ_ZUROVSQML!###########gZfT#Ze####HR
imzurgxfokiZb^i_bZSXS_WNTN!a_Z#####dMbe\dfO`ge[^UWU
dgzxqVw[pghbc^k^aXUWV^XNWM!b^_ZLX_M_e_^W`_c]c`X\TVT
_\|xnQrRnc`Z]Tg\^UWTR[PHME!VTTPDWXDV[UTSVTZTZWPSPQQ
YY}vpMnRkc\_\[h^]WVUQ[QMKG!SPQNAVV@RWPPOQRUOUTOPOPO
UX}voJnPha]\Z[c^]XMSOUQMHE!QMOL?TU>PVONNOPSMPTMNMMN
VZ}vpJpRi`aX\[b`_YMTPUROKH!SNPNBVV@RWPQQPRUOPUNNNOP
VZ}vpJpRi_bX\[a`_YMTPURNKI!SNPNBVV?SWPQQPRUOPUNNNOP
VZ}vpKqSi_bX\\a`_ZMTQUROLJ!RNPPCVV;RWPQRQSVPPUNNNOP
78 77 -31.4 5 0 125 13 6.1 0.4 9 0 0 0
aejknqrqrtvwwxxy{||}~~~{zyyyyyyyyyyy
:]?5C[J/KiMzO[P_RNSYTNU[UwW3X#X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

eeeeeeeeeeeeeeeeeeeeeeee
wsutgvvpscejb]gebcb_^^[SXNQZ!###########fl###Z##Z]X#Y
nlywfxqjq_ggYSeiZaYZZVZOKORQ!^`ddaX##UlMccdhg`ea^`^[Y
gazy_vhni\iVaYVjab][[Z]RQURP!WW[^Z^Nc#ec_Z\^`]__YZYVU
\[zyTvaqgOiPb\Ohbaa[\]\ORRRS!URWXUZG]#]]VUVW[W]ZTXUTT
UT{xJxXngBeA]XIab\[TWVTKPKHM!TMQQUWBZ#VXOMPPSQUVNRPOO
TU{xCwVle#aG\VG]`]\OQUWLPIHJ!SNPNUYE\#TXMLPORORVNPNOL
YWyyJyXog#eL^]N]`]]PWUWLQLOH!UORQY\I^#YZQNRQUQTVNRQPN
ZWyyKyXoh#eM^^O\_]\PXUVKQLPG!UNQQY\J^#YZQNQQUQTVNQQON
ZWyyLyWoh#eM_^O\_]\PXUVKQLPG!UNQQZ\J^#YZQNQQURTVNQQON
81 80 -26.6 5 0 125 14 5.5 0.35 9 0 0 0
_cehjloqrsvxyz||~}}}|{zywwvvvvvvvvvv
;x@SC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
qmrx{pfb[`[aUY]STMOMM!gbb#########]a\e\b[ZXOOF
fcry|qfWY\W]TV_VSKRIL!_[]_db\OYJ`XU[X^Y^_WUVTQ
dUtx|qgY[\Z]NU_WSQROK!VWZSZWYDZXZSRTT\UZZQSSPO
]Lsy{od^\]ZVUXZSMNPJI!QSVPVQS?TRRNKMPSOTTMORML
ZPwyzn`[[]VVTV[MKINGD!PMPNTPR=RPSPGKPPJPRKNMKJ
\Twy{ncZWYXXOPXNIMOFC!TNPNTTU?TRUQINOSLPQLMLMI
bPvy{nb\\]ZYSSZMMNRIF!ZOSTWWWCXXWTLPSVQTUNPOMJ
bLvy{ma]\]YYTTZLMMRIF![OSUUVWCXXVSLOTVQUVNPPMJ
bPvy{na]]^ZXSTZMNNRIF![ORUVVWCXXWTLPTVQUVNPPMK
84 83 -28.5 5 0 125 15 5.3 0.43 8 0 0 0
acfhjklorsuusuvz}||~|{yyxy{{{{{{{{{{
4D:k>fC[J9L3N#PgRkTPV'W<XNYGZC[*[x\\]=]n

eeeeeeeeeeeeeeeeeeeeeeee
srq{ufuje#^c^QUQTUQO!############Sbf#L]_\]ZUO
hnk{ygsioLZd`TNMNN#C!g_[###cVkNcj^`ghba_\_^UV
imf|whrgnVch_WYXYWRB!^Z\ZO_`ighbc\bffbb`]^]VW
cef{z]qmj\hjeUcZ^YVK!ZWZWJWYe\]]ZX[]`\Z\YYXVU
^U^z{Zsok`gj`Vb\[XTL!WQSQEWXaZZZVUUY]XW[VWXUU
_W]zz[spi`hiXW^[ZWSN!YSVSF\]c^][YUW[]ZZ^UXXWU
^W\|y\rkf^hdWTYVRO#H!VSUUE^[^[\\XUVY^[[]PWYYU
]U[|x[rkf^gbXTYVRN#D!USWTA^Z\ZZ[WTUX^Z[\OVXWT
]V\|x\rjf^hcXTYVQO;G!VSVUF]Z]Z[[WTUY^[[]OVXXT
87 86 -30.1 5 0 125 15 5.7 0.47 8 0 0 0
fjlmorsssstuwy{|~~~}~}~|{z{|||||||||
3#=DC[I0J6MxP_RvTZV'W,WCXKYHZ=[/[t

eeeeeeeeeeeeeeeeeeeeeeee
vpxlzukPSXMP#PP@D!###########dV_d#`^WVZQUR
ojvg|sk[^bPXTSVLK!b\\###gifKadb\`H^][UZWUQ
hir\}qi[`eH[\VYPR!`VVUKNchc^a`^Y^e[[ZUWWTR
c]vF}rm]]fSc_VZUQ![QRSEHY`_[^ZWTYbVXUTXWUS
_ZxJ{un`]g`a^UYYU!YORSDHZ^]Y[XXSWbUXUUYYUU
`axN{vo^^f`[ZSWXT!YQSSDI\][Z\XXTXcUXWVYWTU
`byN{uk`acXQYYVUN![RURCH\\ZY[XYTWbUZZWXVVT
``yQ|uf`bbMN[YUTM!VRUQ?E\\XW[W[UVcT[[WYVVU
__zN{uhabaNOYYUUM!YSUQBGZ\YVZWYTUaSYZVYVVT
95 92 -31.1 5 0 125 5 7 0.38 10 0 0 0
bdehhhhkkmstvvyyy|~z|{|}}{yyyyyyyyyy
5G;vC[I(J/MzP_RhT?TNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
tu{qulb^_VZX!c`a#########kl^loehae_]Y
rnylzle`db`^K!fbfhenk\gdQfdjcej`a__[YV
lj|dylgadib^V!^X_]XfaRf^cc]^_ee[^[^[YX
cc|^zoeadjc\[!YQYYS\ZMbX__WW\]]WWW[ZUW
]\}Wvoa_[i^ZY!VKNNLWVI^TYXSSXXYRRSWURR
][~Xsn`[Ye][Y!VMKLKVVCYSXVRSUUVPPPUSPP
_\}\uoa_ad`][!YPNNOZ[CXU\XTVXVYRQRWVRQ
`\}^vob`be`][!YPNNP[\CXV\YUVZVZSQSXWSQ
`\}^vob_be`][!YPNNP[\CXV\YUVZVZSQSXWSQ
102 99 -31.6 5 0 128 0 0 0.29 11 0 0 0
behiijkmsuwwzyy~}z||}}|zyyyyyyyyyyyy
5U;zC[I'J/MzP_RhT=TN

eeeeeeeeeeeeeeeeeeeeeeee
ts{pwlc]b\!b`adefh\####YhhnikOce`b\
rizhzmf^d]!e[[^dcamhOdcidaicgk`a__Z
ed|aynebci!\PTT_XV`^f^\f^YZ^a`ZZX]Y
^\}Zxoc`bj!YJLLUROZW^\V^YSVZX\TVTYW
[Y}Wsn`]Xg!ZLOKLJMWVYYT[URTWUYPSPVT
[Y}Ztn`]_c!ZMQMMMNZXYVU\URUVUYPTQWU
^Y}]uob`be!ZOSNONS\\ZWW^WTWXW]QUSXV
_Y}]vob_cd!ZOSNNNS\\ZWW^VUWXW]QVSXV
_Y}]vob_cd!ZOSNONS\\ZWW^VUWYV]QVSXV
)",
// 44
R"(29 27 -26.3 5 0 331 0 0 0.03 3 1 0 0
ijlmnqsuwxxyzz{{||||{{||}~~~~~~~~~~~
C[J/MzP_R?RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
6;:><?J`dxy|
eeeeeeeeeeeeeeeeeeeeeeee
_zqzimljatojf_[Yc]^dX^]a_X\aa\Yb!Z###########[f^URJEIJGF
`zqyhlljaupjf_[Yc]^dX^]a^X[a`\Ya![###########Zf]SQLFKJGG@
o{pyfkjjesngd_XXc[\aU]^`^Y\ab]Yb!h###########Zf]SQMGKJGG@
d|pxhnflfjle]b\ZdVY\NZ\[YX[_bZX^![###########[d^ROLGJGEB=
`|px^qbnchmbXb\ZdUY[NZ][WSX]bWW]!YXLQKXVZVDE#Zd^QMKEJEDB=
`|pxTq_nchmaWb\ZcTZ\NZ]ZVRY\bWV]!XSVMSTWXRLNF[d^QMLFIEDB>
`|pxVq^naflaSb\XaRZZMY[YTRXV`UTZ!TPSKMQRSPJKA[c\QLJDFDC@<
`|pxUq^naflaSb\X`RZZMX[XSRXV`UTY!SOQJMQPROIK@[c\QLIDEDC@<
`|pxUq^naflaSb\X`RZZMY[XSRXV`UTY!SORJMQPROIK@[c\QLIDEDC@<
32 31 -25.4 5 0 331 0 0 0.07 6 1 0 0
ghiijkklnqtwy{|}~~~~~}|||{{{{{{{{{{{
C[I'J/MzNpP_RhTNUwW3X=Y<Z3Z~[y\K]c^;_@_l`:`ca-aRaub;b\c>c[cxd7dR
4357;;>T`c
eeeeeeeeeeeeeeeeeeeeeeee
lq|kpuhdlp`_kd^a_cbWZ]ZVY[]SXVXM!S#]######SXV#TURSLLLILLH
lq|jouhfosbbohbecgf[^a^Z]_aW][]Q!S#\######W\[#XZRSKLLHJJF
hpzlkxgdpvj_hc^`_`cY[b\XX]_W[\\T!O#Z######SYY#SYSPIHIFDD@
fr|lgwc]jnh\cYYVZXZUW\UXQSXTUTTS!J#QM#NQL#KYS#NSMICCEB??;
fi}kWwb`iedX`LPVVNUSUUQYQPPWSPNR!Q=SIDPSRQRQPCORIHCDDA@@:
fZ}hIxbcjdcU^LNWULTLWPNYNLQWUPHR!QBSJQNSOMOPNGPSGHDDEB@?;
gZ}gJwbcidcS]LLWTOSFWNLYLHPVVQFS!QDUOVPTNJNPLIOTGGEDCB@?;
gZ}gJwbcidcS]LLWTOSFWNLYLGPVVQFS!QDUPVQTNJNPLIOTGGECBB@?;
gZ}gJwbcidcS]MLWTOSFWNLYLGPVVQFS!QDUOVQTNJNPLIOTGGECBB@?;
35 34 -29.4 5 0 331 0 0 0.05 4 1 0 0
jmoprtuvwxyyyz{||}}~~~}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
/-028MQpjw
eeeeeeeeeeeeeeeeeeeeeeee
v|seoosfhbbX]^^]YcccXUZ^\]ZSPTVV!]a############SSTLJJKHGB
uzwipptgief\`aa`\fedZX]a_`]WSWYY!\`############VXTLJJKHHC
u{uhpnvfg`e\[_\`XedcXZ[a]__RSZYV!V[############VURKIIHGFA
v{ugqku_d^c_WYY`YfccSXZ`]a\ST\WR!XZMZPNTSWLD###WURLIIHHG@
v{vfqir_a_aaWZZ`XgcbSYY_]bVSU^VM!US#TVTVVYRNNHJWVRLHJIIGA
wzwgrjs`b`_aZ`[`UgebOXX`\aUUU^VO!US[PUSSSWQNNOJWVSLJKHIHB
wyxhrhu`b`_a[dZ^QfgbQYVa]`STU^XP!VQZPURTRWRNMNKWVRLKJHIHB
wyxhrhu`a`_a[dZ^QfgbQYVa]`STU^XP!WQZPURTQWRNMNKWVRLKJHIHB
wyxhrhu`a`_a[dZ^QfgbQYVa]`STU^XP!WQZPURTQWRNMNKWVRLKJHIHB
38 37 -25.2 5 0 331 0 0 0.06 6 1 0 0
jnprstuvxyz{{{{{{||}}}}}}~~~~~~~~~~~
C[G$J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
.,,/6EUgr
eeeeeeeeeeeeeeeeeeeeeeee
}kormkn_^_`j[b[[`]QdZW`XQ`VOTOWJ!aL##RT#########SRKJKGGED
}koqmkl\[]^hY_YY^[ObXV^VO^UMRMUH!aM##ST#########QPIHHEFDB
~jmmjmjY\]Zj_[V]YYS_WZ][N]SLSKQD!cK##QS#########SOIHIEDC?
~]lqdlfVZ[UhaSV^[\S^[Z[]M[QLSJPG!YG#CWSVVUQJNB##SOJGIDCC>
}Plshhf_\YZibP^_^[Y^_[[[Q\TPRMMG!YVOURNSTWNQUOPERQKHIGED>
}AmujifaZ[ZhaM_`]]W]b\[]Q\VLQKMH!VTNTRQRSUNQTMNDTQLIIFED?
}#mrki_aX[Ze`P``Z\P^b[X]R]WFNHMC!XUNUTQSUVNQQOKDSQKIHEDD?
}#mrli^aX[Ze`P``Z\O^b[X]R]WFMHMA!XUNUUQSUUMQQOJDSQKIHDDC?
}#mrli^aX[Ze`P``Z\O^b[X]R]WFMHMA!XUNUUQSUUMQQOJDSQKIHDDC?
41 40 -25.7 5 0 331 0 0 0.05 4 1 0 0
ceilnpqrqruvvwxxxxyyz{|}~~~~~~~~~~~~
C[J/KxMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
,06GSkov
eeeeeeeeeeeeeeeeeeeeeeee
{xhegufnibhXhhfYjeb_\b]Y\]\OXNMJ!^#]R############YZTRQNLF
|xhdftbic]cWggeYida^\a\XZZZPUNKI!_#^Q############VVQNMJGB
z{ieesfhaY_[hceYibaZYaYYWZWVOPNI!\#^R############USQMNIGA
z{\ibrha[T\]e_aVf]`WP\UWMXTSMMKF!YGXT##PVSXQEKI>#SPOLKHFA
{{Ojdrh^YW]^daaRe[`YQ\VVNXTTNKMF!XHSO<NLNMPKHNND=TOPOIHFA
{zNjdrg_VV]`dc`NaXaYLZVQMUUSNFME!UFPO#KJLILGFKJ@=RNOKIGE@
{zQidrg`WU\`dc_M^V`XI[VQLTURNFLC!RHRS#IIMKKFEJI?<PMNHHFE@
{zQidrg`WU\`dc_M^V`XI[VQLSURNFLC!RIRS#IIMKKFEJI?<PMNHHFE@
{zQidrg`WU\`dc_M^V`XI[VQLSURNFLC!RHRS#IIMKKFEJI?<PMNHHFE@
44 43 -24.9 5 0 331 0 0 0 0 1 0 0
einqrrpqssttvwxyz{|||}}~~~~~~~~~~~~~
@(C[HAJ/MzOGP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_l`:`ca-aRb;b\b{c>c[cx
.*.8;V_T
eeeeeeeeeeeeeeeeeeeeeeee
t|gsqlsieabfZcka\[][cWOUXYQWPGLJ!V#############RM?PRMFDE@
t|jvphoec_bdXela^]_[cXPSXXPTOHJI!U#############SK?PRNHFD?
s|jxpbjb_^a`Vdj^Z\aY`[PQXXLKNGFH!O####\##USM###SHDRQOIGC?
`}\xnTjZ[]^]Z`_ZVW\NXRNKQPLLFCEH!VC]QAVRBUUNOSNSGGNPJEEA<
V}Qwm=m\[]]]W][UPXWMTJMNLNLI?ECG!RIWK>NLLLNFJKLOHALNGCC?;
V}Lsm=n[\]]^W][UIZUMU@LNNPJE@DCF!SIVJ<KJJJKEGIJKI<JKGDCA<
W~Npm#nZ]\]_X^YUK\TOXAELPNHDDBCD!TJXI=OLJLIFHJLMK<MHEDDB<
W~Npm#nZ]\]_X^XUK\TOYADLPNHDDACC!TJXJ>PLJLIGHKLMK=MGEDDB<
W~Npm#nZ]\]_X^XUK\TOYADLPNHDDBCC!TJWJ>PMJLIGHKLMK=MGEDDB<
48 47 -30.2 5 0 331 0 0 0.07 5 1 0 0
ejmoqrrtssuvwxyzzzz{{{|}~~~~~~~~~~~~
<]C[J/MzOAP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
,-0FYsz
eeeeeeeeeeeeeeeeeeeeeeee
n}hmikchckbobpefjc_a\__Y\ZRVLPKS!####E#^##########X]WURQM
m}fnildf`k_mekeehb_aY^]X\XQULNKQ!####]#[##########V\UTQPL
d}hihefc`k^mimcjgd_e[`\X^YUZNMRS!H###b][T#XS[VRR##V]WVPRN
\~hja\da[ldljl]jcc\eZ`VV\XV[NJSP![VL[ZbWQASUYUVYIGU[WTQQN
V~fmVhaf`hcmfh`i]a]`]_LQXXTYMMRU!ZU^WU[QOPOOSPSWLHWZTQOOL
L~akPjccf^al_b\^b\Yb_ZOPNWNTMPEM!YS]VQVOMNMKQLOUKEUUONLLJ
M~^iPjcahYak_a[\b\Vb_YMPKWLQMOCH!YR^WPSMMMLIQKNSJDRSNMKLH
M~^iPjcahYak_a[\b\Vb_YMPKWLQMOCH!YR^WPSMMMLIQKNSJDRSNMKLH
M~^iOjcahYak_a[\b\Vb_YMPKWMQMOCH!YR^WPSMMMLIQKNSJDRSNMKLH
57 53 -35.9 5 0 331 0 0 0.07 10 1 0 0
kquuvuvx{{{{{{{||}}}}~~~~~~~~~~~~~~~
<=C[FmJ/MzO6P_RhTNU*UwW3X=XqY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRb;b\b{
.5VbnP
eeeeeeeeeeeeeeeeeeeeeeee
uwtyslcini`qoilgjccc[^W_]ZSTZVVY!##################I[TSPP
ttrxvkkrrnfpliliiejg^bdd_\ZT\YXY!########e#]#######T]XXTS
ntity_nvugdoe]lbggpfZcee_ZWV]UXS!_#lc#RdQgW]eJcXXUKT]YWSR
hthoxUqwwXmnfSpheiqeZcdc_\UY^USM!]Dce#`_b_EX[#]YZWVV]ZVTS
_t`rvPqxxRohgKpe`hm`_bbdZXP[Z[WR!]DY[#[W\W?TU#WTVSRU]YWUR
XtWruRqyxOoegBp`bekZchce]YQWV\VS!]EXY#YTZU<TT#VUSSRS]ZXSS
WtUruRqyxModg@p`cdjXdicd^ZRWU\VS!]DVX#YTYT#ST#VUSSRS\ZXSS
WtUruRqyxModg@p`cdjXdicd^ZRWT\VS!]DVX#YTYT#ST#VUSSRS\ZXSS
WtUruRqyxModg@p`cdjXdicd^ZRWU\VS!]DVX#YTYT#ST#VUSSRS\ZXSS
)",
// 45
R"(31 28 -25.8 5 0 45 0 0 0.28 3 1 0 0
llmnnoprssttuvwyz{}}||||}|}~~}}}|zzy
?4C[G#J/L0MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRb\bsc>cce0
=HFFGJC=EGQ
feeeeeeeeeeeeeeeeeeeedee
kkswxqpvnjgmnqkmec`aXZ`\f``[]a]`!############[fbYPVSSPIA
jkrvxrqwnjgmnnhjb`]^UW]Yf__Z]`]_!############ZebYPSPPMF=
iiqvvsswpkkrprkngfacZ[a^e]^[]_[\!############YfbZPTPRKD<
gmlyouuslmisktljbbebY[_b]\VX][]X!############Yc`YNRNQJ?;
^qewdwnylniniqmf^_adY\\`\ZYUWJYU!###adf`_\WPI[`\UKPINC
WsXvazmujplmhknk``]c]][c]ZXXUQZW!dd]b_d`^`_XQ\`\VLSGJB
Ws[wa{qpjopjglgh`^\_[YW`\XXXUTVV!bb_c_b_^_\VO[`[TJOFG@
Sm\wb{srhmkhglhfa^]`^]Yba]a\[[WV!a_`daa\\^[XS_aZTLOFG?
Qk]xaztsjoljknjieaadbb]edae`^`[W!`__cab^^`^[Vdd\UOPIHA
34 33 -26.4 5 0 45 2 3.5 0.24 2 1 0 0
ijlmnnnnpqstuvvvxxyyyzz{{|~|{zy{zz{z
>vC[F[I0J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^m_@_l`:a-aRaub;b{c>cxdke)
BDEBAIDFIB
eeeeeeeeeeeeeeeeeeeeeeee
tspuuqmdpomporjllhgkb__iikinmjY!###o#######aYejg]ZYTSPI
srottwsmllimjskmmihlcbbdegdjieT!###j#######b\aeaZWVQPMF
ntpqqxxilignjqjjoihkgc]^dgcddcPI!###g#######cW`b_YVUOMIB
hxonuuvitffohniknedcgi[]``ebc]@!##RdaZ[[YVUj[\d]WWTOKE?
b{eeqtsksffofm_hieeced\\[^``c]UR!###`^`_a]`^c`_b[USOLGA<
ay_auxsqlicjfs`eledeb`[W^Z__^[UT!#_\ab^]\Z__a^b`ZTQLHE>
^w\axxtrjjjgen]cidbc`a[[_Z^^]ZOK!#`[bc]]][\[`]`_YROJFB;
`y_`vvtrnnllir_ciebdab\]`\`^]YSQ!#^\ab_^_^_]`ab`[SOKHC=
]v[`xwttnlmlitacjdcdab]_a]_^\ZQQ!#_[aa_^^^`^_bb_[SOKHC=
37 36 -30.9 5 0 45 0 0 0.29 2 1 0 0
mnpqrstuwxxxxxz{|}}|{zwwy{|~}~}||~||
?0C[J/MzP_RhTNUAUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`ca-aRb;b{c>cxe)eYf@
DGJ;FGAH
eeeeeeeeeeeeeeeeeeeeeeee
lxuiyrrqfbhlgjkcfjced^gfedddd[U]!#e]#c\#######]dd^YYWRQI?
myuhxtqpfbgkgjjbfibec]dbbaaaaWRY!#g^#b[#######Z`a\XWRNNH=
qyxhutmlgkcgllk_bbee`__b_`]_\WSX!#g^#cU#######Y]^YVUQLKC
kyyoupjalmfhhrg_`ccd\c\b[#Y]WTFV!#id\d^cZXVYWRXc\VURNIE?
c|vlsqlRmlobemg`^aac\][_\]YYWWHQ!beba^]`__^_[\]aZURNJE@;
_yuutrrVnmqijnjbaeae`_abca^\X[NT!c```a`ba^``]\ae^XTPKHB<
]wyvssnTklpfggaabc]`^^]]]ZZYTVFQ!]_abbaa`[_[YX_b[TPKGC=
^xxyqslRjmoeegbaba]^]]][[Z[VTSGO!\_abbb`_[_ZXX`aZTOJGB=
]wyvssmPknpeehcbcb]_^^^[[Z\VUUDP!]_bbb`a_\`[YXab[UPKHC=
40 39 -24.6 5 0 45 0 0 0.39 3 0 0 0
cdgjmopqrrrssssrrtvx|~~}{yyyyzyyywxw
C[FHJ/MzP_RhTNUwW3X=Y<Z3Z~[Y\K\y^;_@_lb{c[cxdRf@h&

eeeeeeeeeeeeeeeedeeeeeee
yn|hiea_`bfkjlZaeXQf_X[QK!gW#########Qi[fe^WSTME
zq{egca_`cehgjW]bUPaZSXKG!hX#########MfXbaZTPQLD
sl}mghdgheeijoT`b\X_WN\HD!dR#########Ph\baZUSQLD<
si|rlkfllhkkkn`ih^Y^Q#UK<!iVQccT`_^\`^hbecYVTQMD<
lb~knggceeiffd```ZUYOJOK!_#[fb`YXWWY\`[`_TOLID=
ua}oohccbbgaad^[\VVSJ>LD!]#Xfa_\ZVSVW]Y^\RKHF@;
va|uqoghhfkebga[b^\YR#OH!_#Xecc_]ZXYZc^b_UNJGB<
t^|urpjklhleaea[cb^YT#RE!^#Xecc`_\[\Zd`c_VOKHB=
u^zxsqkknimfcea\eb_ZS#SD!^#Xdcca`^\\[e`d`WPLHC=
43 42 -25.7 5 0 45 0 0 0.36 3 0 0 0
befhimopqqsuvwxxxwvvwz~~zy{}zy{zwxyx
C[J/MzP_RhTNUwW3X=Y,Z3Z~[g\K]+]c^;_@`La-i0kL

eefeeeeeeeeeeeeeedeeedee
yovllstnstlma`_d`dc]OQ!f##f#a#d#####Fie^QTUWSF
|rtkjpoinqina__b^cbZLO!h##h#c#a#####Ngd]PQRTPA
|uonnmlmkqgmebb`a^aXKM!e##g#fUdYV#^##ddYQOQPM@
{ymlnhnifkadd_`\_]_XBC!fOiiLaad_`bhbVcaUOLLKF<
ywwtrnkjjlghc^b_^_\Z@<!cQeabbcb_`]a\Yc`WPKJHC;
tzyrojiijedcc^b]\]UX!]J]_dcd`]ZZ\WV_\SMFDB>
yzttnklkjhfdc`d`]a[[!_Ma_dba`]Z[]XVa^VNGED?
zxusplmkjjgdbbda]b[\!`Nb_caa_^[[]XWb`WPKGD?
yyvspmnlkkhecbda^c\\#;!_Ma^cab`^\\^XXcaYRNJE@
47 46 -27 5 0 45 0 0 0.31 3 0 0 0
cegknnpmpqstttuvwy{{{z{{{~~}|{x{}|z{
:MC[GzJ/MzP_RhTNUwW3X=XuY<Z3Z~[g\K]+]c^;^m_@`J`Zcci,m`

eeeeeeeeeeeeeeeeedeeeeee
o{supcdskkrnpdb]_cdhfe\S#MH!###############^i\WWRSJ
mzvurgiplkqonha^^efihg_Y#OI!###############_h\WWRTH
jxswyijljhmmle`^_fcfgc]^NMF!#####VhY^^ha\\Qgh[VSPOE
Vykxvlpqpkoakc`a[cce`a^[H#?!hh]l##b^]\aaf]]edYUQNKB
CxayyjkjkkkSf``^Y`a`__SSG!_`Uc#L`d[WZZ\TV^_SOKFC;
Hy`xxhimljkLeb_^]b__^^NQE!\`Tb#L`dYTZZZSU]^TOJEB
Dtb|xijkmgkNfc^^]c_^\[OO@!Y\P^#MacZTXXYQU\^RNJDA
Esa{xpmnlgjOfcacad_^[[SXG!WZN]#Mad^YZXXTV]_SOKFA
Esa{xqmnngjOfcbdbf_^\[UYH!WYN]#Mad^Z[YYUV^`TPLGB
51 50 -27.9 5 0 45 0 0 0.44 4 0 0 0
cfjklmnpqsuvwxywyzz{|{z|}{yy|~|z{}{{
:6@/C[J/MzP_RhTNUwX=Y<Z3Z~[g\K]+]I]caZeAfVhZ

eeeeeeeeeeeeeeeeedeeeeee
jfquunohctotsvmmneaWOP!#####c#####Mp##]hi_]]TK
fhpuwoqigurrrrmolf`UGJ!#####j#####Tp##`hi`[XRI
]mow|jjdhljkjihigeXKAA!####dhTi_ihdiee`cbWRNJA
Vexyyipdhhiedfd_Y_SB!VF#N^]c```[Zdaa`_^QMJE>
Q_uy{nlbgeefcfcaI\N<!Q@#L]ZcadXVTbZZY\\PNIC=
K]s|voieggeecccbJXS<!S=#K[\f``XURcYYX\_POIC>
NbzyvljeifffecccLYW>#=!T?#Qb[c^`VURcXXX]_NNJC>
Jb|vvnnimeddbbbcM[T=!S@#Sc[`]`XYVdVWY^^OMID=
IazwxnpkofedabcdM\U!S@#QbZa^bYZXeWVZ`^QNJF>
54 53 -28.8 5 0 45 3 4.9 0.36 5 0 0 0
beghjmortuwxxyyyxwwwx{|{~}|}y{~}|zz|
8KC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_@a-

eeeeeeeeefeeeeeeddeeeeee
fgtqvwnorwoiprneaeac!#####GZ#f#######dhe^[XO
ajzlxsmlltmfjpjjbfdZ!######f#`dc#####cgbZUPH:
`l{nxuihkkhdbkjaXPbW!HY_S#_fI_ihfdfebhc\VQLE
^o|mxsjgjlgc`ge^\^aX!FXX^QY\`Y_`_[^__aaYSNIB
\vymytkgkkkdghf`Z_aZ!ARU\Q[[bWYa_W][]bbZTOIB
Wyzlutkeflhaeeb[]^\W!#MW^S\[cUU]\SZWX^`WPKE@
V{xmuriegkidbdc[[_]X!;MXaU^ZbUU][SXXX^_WPKEA
T{xqsphihiggeba\]^ZT!:LYaU_ZbYV\YVXWX\`WPJE@
Tzyqsqjkiifigbb]^`\T!#LX`U^[c[V\ZXYXX]aYRLFA
59 57 -30.1 5 0 45 3 3.5 0.45 5 0 0 0
bjnqttsuuvvwvwy{zwxy{|~}{{{||||}~|}}
7YC[GJJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c_la-gp

deeeeeeedeeeeeeedeeeeeee
ayqqnlnurvqifinig__ML!#########]######NcdZXRM@
d{qvmklstomh_kng`\_PI!########Ugf^c_b[XcbYVQJ<
cz\wsodrrqikfljj`b[K@!##_cfYdm#edbdgicgbaZUPH
]yWzrnjqppldgjdn__XP;!EUVZ`U\cc[YY\ca[_]^VQKC
^y#xmrjwmrmgegflbdXT;!?ORU_S[\bXVWX`_Y]]^UQJC
[y#xoqjwnqnfcdfhcdYT!=NRU^S\\bUSUU\\X\]]TQJB
Zx#wvrlupsqgffggcf\Q!>OSU]R\\`XTWV]^Y^``UQJC
Yx#wwukrlqojkeed`dYP<!>OOS]R[[aYV[UZ[[\`^UOIA
Xu#xxvkqlqojkedd`dXP;!>OMRZOX[aZX[UY[[\`]UOJA
62 61 -26.7 5 0 45 0 0 0.47 6 0 0 0
]dgjfknnrsuxxuxz{}|{|{z~|vxxxzwzyyxy
C[FyJ/MzP_RhTNUAUwW3X=Y<Z3Z~[g\K]+]c^;

lfeeeeeerfeeeeeeYdeeeeee
sxwukflroooppmjd^bd!a^^^######f#######`e]YL
prywd`hnusokjjid#[e!\URX`X###VlmccPkedebZUK@
xezvhbbbsomhddcYPYZ!QJGO[`Mdcaa`YZPfe`]\SOD
z[{qgcc]mhiggbbYTTT!MJEOV]L`^_ZXTTH^`\YZPMC
{#zohedXkeefd_aZSRT!MDFLQ^N^Y`VRONCY[VWWLI?
}#voigfPjffed_a[URT!NEHLR_N^V\SMNMBWZVUVLI@
z#zsmkiQnjlhgbb]XVV!PGGKR]M]XaVPQQCX[XWYOLD
y#{soomSpkjgeac_[YW!MEEIP\K[WaVRSUDXYXXXQKC
y#zspomSpjjfe`b`[YW!MEEIP\L\WaVRSTCXYXWXQKC
65 64 -26.3 5 0 45 0 0 0.46 6 0 0 0
[dkmkmqrtvvvyzy||zxyz}~|yx}|zzywyxxx
C[GuJ/MzP_RhTNUwW3X=X{Y<Z3Z~[g\K]+]c^;^m`:

edfefefffdfeeeffeeedeeee
zxvsnnqlfe`ebb\WTNKOQ!aZZY[V#####c#######IWWN
{swk_emkmfdab^XTVQKBK!^VVW[dZ##Sikllnoc^SRTRK<
zbzpnlmmle`dcSXNQQKHH!UOMQS\cfdfhfcefgc`YOONG
w#|rpijjhbS`bUURMLGEE!MCBDNR\\\_^ZYY[\ZVQILJC
rM}nolmmhcM`aYZSTPJGD!MBCCMSVZT^XWUWXYYVPJLHB
tI}ponmmheL``[ZUTRMIB!LAA@KQY[S]XVQTUWXUOJJGB
|#wrpmookeM_b\[XTQNJB!KBABMQ_bTZWVRTXWZWQLLHB
|#vrqnpolgPbe^]ZXURNG!LCCCLP`bUYWVSUXXZYTQRKD
{#wrqnqomgPbe_^[YVSPJ!LBBCLQ`aVZWVSUYX[ZVRSLD
68 67 -28.9 5 0 45 3 6.1 0.5 7 0 0 0
]dkllmpquwz}}xw{|~}{~zz{~|~}||{|{{||
@*C[J/MzP_RhS}TNUwW3X=X_Y<Z~[g\K]+]c_5_l`:`cbTb{

ffeeeeeefgdeeeeeeeeeeeee
p|tpnjnhonjgc]Y[`ZU#LQRN!ZV#######mY###d###gJ]UPD
hxyleklsvmjkc\`\[VUQOPNI!ZUTTUL##jkgkekifhffT\TNE
Y}ukcg`pqh`bV[WXOIGLII?<!OIJJLQKd`^\a]^_]__[SRKD:
T}ummnVnnhcYZ\[WRQHLIG><!MCBA@JF_]YU\ZZZVYXYOQKE
O}ummnOooigRYXWUTOEJFE=;!K@>?>FC`[RQSRSTRSRXLOHA
P|unloRoqjhS\ZWVTRIKKJ><!NCCA>FEa\RQSRSSRURYLOJC
Q|tpmpQorkeQ^ZVVTQJJKI?<!LCCA?GEaZQTRSSRSUSZLQJC
R{usrsPorkgPc\WVTQMGKI@<!LCCABIFa[SXSWTTWXV]OULF;
Q|ussqOnqjfPb[VTTQKGJH?;!LCCAAIE`ZRWRUSSWWU]NULE:
71 70 -26.8 5 0 45 0 0 0.43 8 0 0 0
bhmnkprsvy||{z{~}{{yyzwyzyxzyxyzyzyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c_@_l

eeeeeeeeeeeeeeeeghdeeeee
}nhpsoldegf`UT\Z#G!^\^afk^###i#########UUQE
}obsqmiZd``X#RWUCK!XSQQW^ek^gf#a]fmidc\ZQNA
~kdokh`\]`UMIPUKAC!PFEHEQV`#^[]VS\_^WWPPJF:
|ogxlie^`_VNLPROED!J>AD@HQW#WSWOOUYXQRILKE:
|rixpogbabZRMQRQHH!LBAB@DMT#VSWLNSVUORKOLG;
{oovutidce]UPRUSMK!NDCEBEOV#VUWMQUZWRULQOK>
ytrwwtjhee^WRSUQKJ!NHFFBFMV#UVZPTV[XUVNSPL>
wxuvtsnldc]ZURSPKF!LFDC?DKV#UX\TYVYXWTPRRM?
xxuvtsnldb][URRPKF!KGDC?DKV#UX]SXUXXWTPRRM?
74 73 -28.6 5 0 45 0 0 0.44 7 0 0 0
Z_filnqrstutwxww{}|}{yzz{{{}|~~~}}}}
94@:C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

egfeefeeehfeeeeeeeedeede
rvuvxonphmlbhf[^^RSNBP!###########batjYc#W###PJ
ei|rwmjl#dd#^Z#WV@O@=H!aZU###XO#Rdafjkcfcd_ZTIC
YWzwypno^beT][MYSMML@F!WSPQCSTW`d`_bcc_ba[VSKFC
PO{xvrnncecW\XOVSKNKCD!PMIG#LRSYaWY\Z\YZYVRNFD@
JL}ttpljaecXZWMUSJNFCD!NIDC#FKLWcSPYUURTRQMJC@>
KLzwxqmmafeV]YNXTKOICF!QJED#FJLWbSRYTVSURRMKDA?
GK{vvtlkdccZZWRUSKKICB!NID@#DHJVbSRWRSUSRPLJD@=
EK|ustkheaa[WUSSRKIIC@!KFA?#CGIWcSRWPRTRRNKIB@;
EJ|utskhdaa\WVSSSKIIC@!LFA>#CHJVbTSWPRURRNLIB@<
77 76 -27.1 5 0 45 4 5.7 0.48 8 0 0 0
Ybhmoqtststvzzxxyyxyxzy~}{|{|zz{{|{{
@5C[F1J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeefeeeeeeeeeeeeefcfdeee
u|qspjg]b`c_`^]VSLB!a[\^a_#######_kja[[ZV#BF
f}guohb_\\`[XVXRIG=!]VVVTYY[M###b_bfa\Y\\VFA
X{^ypqhe_\c[Z[SRJNB;!RPNIKOPW#`e]`]`^\WXWTODB
R|Qxopggbe`ZYYPPLND>!JIIB?JHQ#Z_VZVWVVTSSRMD@
R|Pxqtjgdd^^[ZTSOPF@!NHGA>GHL#[`UVVVWWSQRQMEC
M}Mtqphdc`]\XYUUMMF=!MFE?<CDI#Z[TRSRTTQNOOKCA
L}Msrsjeda]]WYUTLKGD!KDC>;CFI#[\TTSSTUQPPNKEA
L}Lrrulhfb]]WWSSLLHH!JCA<#AGH#Z[STRSTVSQPNJHC
L|Kssulhfb][VWSSLLIH!JBA>:AFH#Y\TTRSTVSQPNJHC
81 80 -27.5 5 0 45 3 6.1 0.47 8 0 0 0
3OZ^cgknqrw|~}{w{z{z~|||{{{{}|}{}}|}
;O@;C[J/LnMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeheeeeeeeheeeeeef^fdded
rwytsqcd`mlca]RSTSP!f`a#########mlZ#fehmhYQ
ghu|dtjlhkje_XKMJJN>=!]TTSOQH#aQfdfbdgd_cdcVQI
W#w}`mijjhh_WUIJGII?>!N@GF<?NATXY_[[Y]]XXXZJF?
PLy|Vrkklgh]YTHHGJJAA!MCED<>H#QQUUUURWUPQSVHA=
JK|vCtljmig]WRGJHMFA@!QCFE>=H#LORTQQNTRORRVG??
IG|vGtqlmhg^XTMMHLE@A!OBCC<<F#JLRTOPNSTRRQTGA>
GG|vGusnmge]YVOOHJC@B!NAA@;;D#JLRSOPNTVUSQSGB>
GG|vFurnlge\XUNOHIB@A!M@CB;:C#IKRSNONTVTRPRFB=
GE|uFurnlge\WTOOHJB?A!M@CB;:C#JLQSNONTUTSPRGB=
89 86 -28.6 5 0 45 0 0 0.41 9 0 0 0
^flmppmrurw|y{~|}~y{z~~~}~~}}}~}~}}}
C[J/LkMzP_RhTNUwW3X=Y<Z3Z~

eeeeeeefeeeeeeeeeeeedeee
z{lokj^cVRVLD!SNOOPRUYZ[a`S`h#cZi^_XPD
{zfnondc]TPND!VLKLJIWYY\b`laekhhc_]UQG
}x_kljb]XRMJB!ODEFCDPRRUVWgZ`e`b_YVNKB
}wQiig`[WOJG>!JDB?#<GJNIMPaRZZVWTPNHD>
|yTmmjc]ZRMKD!KEC?#=FGLKNS^SYYVWSPNIE?
{zSoliaZXQLJG!IA?@##DFKKMPZQVXUVSONIFA
z{RrnjbZYQLIG!H@AD:;CDKNMR\QVZUXSONIEA
z{PrniaYXQKHG!H@AB;;BCKOLR[QVZUXSOMIEA
y|QrnjbZXQLIG!H@BC<<BCLOLR[QVZUXSONJEA
96 93 -27.9 5 0 45 0 0 0.4 10 0 0 0
_imonntrv{x{}{~|yyz~}}|~|}|}}}|}}}}}
C[J/M=MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
{zmlnj_^P!RNOPPOMQYZ\]dbVahheeb]ZO
{zimnkb\UI!UOLGJJJJWVX]^ag`eneca]YL
}w^jig^XOC!JFCDDB<BNNOQPU]U]cZYXROD
}wXjkg_WQF!HCDDB<#<FFLKNTYQY[TRQMJA
{zYnli`WRG!HEE?A>#=HFLMNTXPX\USROLC
z{Wqmh_VQF!FCD?CA#;EELNMS\OV[USQOKC
y|Vrni_UQF!ECC?B@;<DDLOLS]PWZUSQOKC
y|Vrni_UQE!ECC?BA;<CDLOLT[PWZVSQOKC
x|Vrmh_UQE!DCC?B@:<DDLOLS\PV[USQOKC
)",
// 46
R"(37 31 -19.9 3.07 0 9 0 0 0.45 3 0 0 0
hhjlmnpqqsvx{}~~|zxvsqutrsmgdc__[THD
C[J/MTP_RhTNUwWDX=Z3[3]+^;_@`:aub\bsb{c>d>dRdk

eeeeeeeeeeeeeeeeeeeeeeee
|xqnnkh_Ygc_#__WWQNTOMI!j###a##Uhdcc]SIGE
|xnkkif^Wa\X#YYWWQNSOMH!j###^##Sf]\]]SIC@
}vjjgfe_#_[ZKWWSQLJMJIF!e###Z##Ub\Z\YODC@
~rgjddh`V]WNRNOJFAD@@??!a###^##O[UZVRJ??:
}uijidg_XZQDOKKFAB;@!jgaKaZTYWUVSMG<:
}teni_d\SWLK?HEGB@#B!ndca[ZVVXTSQLE
~qakc\_WNRFF?C@DB#:>!md__YXVTUSPNIC
}uegc`^XWQ###E!pdca[ZYXUTPOLE
~k^a^]XT!j`]]WTSRRO
41 40 -20 1.76 0 9 11 6.8 0.43 4 0 0 0
gikmoqqrsvxz|~}{xwtqqtrpqmfca^[\XQFE
<CC[I1J>MqPWRqTJUuWHX>Z8^:_G`8a,aWbcc(cBdAdWds

eeeeeeeeeeeeeeeeeeeeeeee
f|tvknojh_c`V\_RVTHMNLH!######_a#VQgc`VZKGC
g|twjmlhf]b[QWZRUTHLMLH!######_a#TOc^[VZJDA
k}osfkffgaZ[SRUMRE##GED!######\X#RL_]ZPTE><
g~nqhjdchaZ[SKMGI>>#@<=!#######T#OJYZUKKB
f}lvjlkdg_XXLIJ#?;@=!##iNT^_[LXXXVSNK>
_}drdnh\c[TVBGB#=>#;!j]h^c_ZZUWWVSOKI:
P~frcka]^WPP@C###@!j\f^_]ZYWWUUQNJG
U}dtffc_]XXP!m_i`d^[ZZXWUQOK
#~^k`b^]XV!gZeZ\[WVUSS
45 44 -20.2 1.91 0 9 11 7.4 0.45 6 0 0 0
kloprsttuv|}~zyyz|{ywwxupnpmhef^YUMG
C[J7N-PlS$T\V-WIX^Z[[>^xc.

eeeeeeeeeeeeeeeeeeeeeeee
~omikdb_\[bND!e##bQ#WV###M`_]UP@=
~ojghbb^[V^K@!e##aP#TW###M^\WVQ@
}wgi_`a]]UXN@!i##dT#[W###HY\VRLC;
|xll]h``cYWO<!g##edUaeaUYU^`WQJA
}phpce^^^UOD!hYYh_a^_[WZUYYOJC
~pcj`^UYSHJB!gj^d`^]YYXWSSTLHA
~ned^[XVUMJB!fh\c_`\XXUXSSTMIC;
~nde`^ZVTPKB!fh\ba`]YZVXSSVMJFCC@@
}sdhba\\XR!fi]ebd_[[XZXWZSQQRQ
48 47 -21.1 1.61 0 9 12 8.6 0.45 6 0 0 0
jlprtuvvwx|~|z{{}~{{xzytqqrmjfh^[VOH
C[J8N,PjS$T[V,WFX\ZZ\9cF

eeeeeeeeeeeeeeeeeeeeeeee
~omhkec`^XZ>!dP##^#V##K##Sd_[TH
~pkgibb][NSA!dQ##]#V##R##R_[XXL<
}xij`aa^^O[@!dR##c#_##U##V^YXRH?
|wmn^i__dY\!eh`#f[a]eaV\\^[WOD;
}pfpdd]]]RT!eg#k`a`a^[ZYWXRNI<
~pbia]UXSEM!eekm`a]_YYWVTSPLG<
~nfd`[YVVLM!ceil`a]^YXUWTTOMH?
~ncfa^ZUTLO!cfjk`c__YZVWTURMKEC@@?
}scgc`\\X#R!deknccba\[XXXYVTTQR
52 51 -20 1.86 0 9 5 3.7 0.39 8 0 0 0
binrtutrsuz{|}||~}yzurqgdknkb`[UVSLD
C[J3N+PeRtTRWAXLYR[;[{\g^)^Wb4

eeeeeeeeeeeeeeeeeeeeeeee
~pmdbehec#X[YQM!`Y###]#QT#N#fVbXX]PA=
~qkedbfdbQZ\ZSJ!b[###d#YY#Q#cSd^\XMFB
~okfd`c]]QRNSSA!_d###fX`YSSOaR^ZWPH@<
~nkcha`VUQJJPM=!`^f##dcba\\^`[\VSLB
~ki^c^^WTJFELE!a]dbn^_a^[[]^WXSOH>
~kkea\aZUNDMLH=!`^dbnb`_`]Z[`YXSOJA<<
~jj`^Z_XTMHNLK!^[e`ka__^YZZ^YWROJD@@
~mi_^Z`UWKJNPL!_[eambb`]\[\^\YTSPNJJIF
~le\^[^!^Zb^ibb]_ZZ[][ZXZZY
56 55 -20.1 1.52 0 9 0 0 0.45 8 0 0 0
\fnrttssuuvxxy{~~zxtlmifdea_]XRSOH@<
=/C[J3N$PfRsTSU|WAYS[;\g^(^Wa5

eeeeeeeeeeeeeeeeeeeeeeee
m}qnd`hjhbK`WNH!######dR##G##Tfd`XZK>@
n~pkgcede_Z^WPH!######hU##Z##TdcbZSHB?
g~qmggdad[YUQOD!O#####hWb[`\UY__\UMC>
_~nkdhcZaPSKLD!VGRf#jaebc_[^]ZZWPH<
`~gjac`[\PEDFC!XJMb^i^a_]]Z[XXTQJC
d}mnkfca`QOQIH?![NOgerdeba`_^\]YUNH@?=
d}pqefcb`XPRLK!]PTjdncedba_`^]ZVPL
a~ojaf_]aT#Q!\ONeakceb_`\^[\YVRO
\~kh]a[#^!###b_kaca^][\[
59 58 -19.3 1.5 0 9 0 0 0.36 7 0 0 0
_horsrrstttwxz~|z{wqppnimlfa`ZVTKGB;
=&C[J8MwPdRrTXV$W?YQ[4[w\d]>^%^T_;

eeeeeeeeeeeeeeeeeeeeeeee
n}mp^ijgfa#R_UXQR!#######c####W##dgNRL@
s}qohgggeb#T^WVQR!#######d####Y##ceNSJB?
e}smfbd`bYNDTRPKJ!TF#####a#aX`\^V^^LOD;
`~lgfe]Z\HH#IFCAA!XC##h_c^O__ZZZVYVNH>
`~hdcb[YYP=#HB#==!YK#MeYf]`^]YYUVWTHC;
d~lkef_`XTI#JBA?B!\T#Sj]kacba]\ZYYVKG@<;
_~ki_c[]URH#JB![S#ReYh]`_^ZZWUVTIF
a~mjbc^]ZT##M!`X#QdXg`b`_\[XXXWOM
`~niab^][!a###e#iba``^][[[\
63 62 -19.7 1.42 0 9 9 3.7 0.47 8 0 0 0
Lbovxwvxxvwy{~}}}zvutqllmg`^^XRROIG?
C[J1MzPcRoTRV(W@XDYFZI\c

eeeeeeeeeeeeeeeeeeeeeeee
~glbaceea`aX!WX[WB###b###J#V#A[TNE@
~eida^`b_[[T!UTW[W##PbL[OTPS#RWRI>
~pmed_[XXRRM!RKRW_f[j_#a`\Y[XVTLC
~ji`a\XQQOLB!WKU[YdZf\c^^WYWTSOH>
~fdd`YVTPJJB!WLS[YdUj[_]ZWWTRQKD=
~kfgaZVTRJLB!YPV]]hTj^^^]XXVTRLF@<
~mhbaZVUSLNE![QUZ[eTi\]^^XYUVRNHC
~lga`ZYUW![RX[XeTi^^^^Y[WWUR
~ge``!#####f#f]]\^
66 65 -20.2 1.4 0 9 0 0 0 0 0 0 0
Zisuututsqnvzz}~yvpmjqqokhab^UURLHB=
C[J2MyPbRoTIV+W:XJYHZ;[5[{\c

eeeeeeeeeeeeeeeeeeeeeeee
~gpedgc`]^[WPO!\Y[][###Ob###TRR###LC
~hphdaf_ZXTRNL![UUV[d##ac#[aUXUPGMI?
~lndd`a]XLOLD;!\PR[bbj^j_Wc`]\YXTOE>
~efbaY[XQIG?>!ZLJW]^f]f\b^[YWWSNI?
~lhc`]]WRJE?<=![QOX__iWh]d_\ZYUVNG@<
~lkb`Z\QQLFC#>!\SQY_aiTf_c`[[ZVUMHA>
~kka]Z\TQNGE!_TSY^`hVi``^[ZYWUNJC@
~klcb^_ZTQM!aUUYaalVhcda_\\[YRO
~kkdc^_!^###cbm#kefa`^^\
70 69 -20.7 1.22 0 9 0 0 0 0 0 0 0
\ksuqpoljmqww}~zxurprpmhgbc]]VOPLDB<
=hC[J/MzP_RhTNUwW3X=Y<Z3[0[g\K]c

eeeeeeeeeeeeeeeeeeeeeeee
p}nrllff]^XRQNKH!]########[e#U[######I=
p|puqnkh^a_URLJC!`YW######ng#dedd\_OGG>
l}rpnigb\]VNI?!aURR###nala#gbaa^YTJC:
b~qkjcaZRSOC>:![KMLTJadGe\c_]ZZWRKA<
d}sjjd_ZRQMFA<#:!^SURZRbi#j_eb^]\VTMC@:
d~oljb\YRRLCB!`UVS[Tdj#j_fc_\^ZTMFC<
e}onic^[VUOGD!dVXX]Uem#jagda__\WOIF
d}oohd`\TVP!aUVY^Tbo#jbgd```]XR
e}rmib`!_#####dn#jagca`a`
74 73 -20.7 1.2 0 9 0 0 0 0 0 0 0
[musrpqsotv|~{yyvrwyvnonlhcc^ZUTNJG>
=TC[J/MzP_RhTNUwW3X=Y<Z3[.[g\K

eeeeeeeeeeeeeeeeeeeeeeee
v|rrnnf^Y\VMRLI!###########c#########G=
wzvqsnn^a_ZSQJG![UV\b[###dpj_kgffc\QMG<
h}rnnjc]YSMHC!\QNPQ`TglTj_hc^`_YTIB<
f}unki`YSMKCB!]LLRU`#fjah`gb]^\WRGB=
b}sohe^TQMIEE>:!^NPTU^Ohkqk`hb]\[UQHEB
d}okfa\UPMJEE>!_QQSV]Kekqi[e_[YXROFEC:
f}rljd^VRQLIGA!`UVST`Pglrj_hb]]ZUSJIGA
h|tpmgaXTSN!^UXVWcUkotlckea`^YWPOM
k|spkhb!_####b#jotlbjda``]\
78 77 -21.2 1.61 0 9 6 7.6 0.34 12 0 0 0
apyz}~zy{|~z{zyy||rpoojkgecbb]XSOKD=
>;AUC[J0N'PcRoTZV(WDXOYQ

eeeeeeeeeeeeeeeeeeeeeeee
sv{tqsn]_YPJ!X[]Z#######\dVdZ\bLLJH<
kp}slokZZTGE!WPPX_be####idUba`[RME@
bl~ofjdZTNB!ZQJOZ]bea##j_fa_^YPHA:
gb}qijcYQKE!^RLN^^ffeltiah``^ZRKE@
d[~nhe_UQKC?!^VMMY[`cciqf]d^\ZVNJEA
f[}pjleYURHF!aYRS`afhemtkbia`^[TNJG@
fd|qjlfZVRHE!\VNP``hhdnvjbiaa_\TOKIC
ab}phidVTP![TLM[^dfdlvh^g_^]YSN
e#|qiie!\###``ehgowjahba_]
83 81 -21.3 1.36 0 9 0 0 0 0 0 0 0
_ow{~{x{|{uwvvx||rpppklhgddda\XROID=
<IAEC[J3N(PeRpT[V*WEXO

eeeeeeeeeeeeeeeeeeeeeeee
nt|tqoiMUOF!SSWW########bfRc_[ZCCC<
jo}rlkfQRN@!XRQOW_aSTe##kdcb^ZTHF@
hk}ohf`PMH=!YTPIOZ\#Ucasj^e`]ZSHC;
ab}njc^OLI?!]RRJM\\`fglth_f_]WRHGB:
^]}mga\OOKC!^WWMMZ[`efjrg]c]ZVRIIE>
ce}njgbSSRH!_ZWQP`afignukbh`]YVNNJD
fh|pigbSSQG![WUNO__eggnvkah`]ZWNNKF
cf}ohdaPQP!YVTLN\^dffmvh_e_\YVPOL
ba|piea!\####a`dihpvjbfaa^\
96 90 -20.8 0.81 0 9 0 0 0 0 0 0 0
dq{~z{|}vrprsz{trprmliifdddb]YTPMGC<
)a8v=fA;C[EmJ2N%PbRoTZV(WC

eeeeeeeeeeeeeeeeeeeeeeee
Xgjq}kshd[EI@!##############QcT^ZXKA>
Yahm~ioc^WHD>!#####HOH##R^###\c_ZVK@<
[\dh}God]SG@!####DIGSN`cd#oo]c_ZVJA<
\Xdc~ZmcYRHD<!##IRUIJUL]acfrh[`\YSJC@
\Tfd}Umd_ZOMH!]##WYML[^addhsm]d]YVPJG@
XRej}gofc]SPL![##WWMM]achhhun`f_\YSNKC
YMbi}boda\QOJ!O##SUKIX^afeitl^e^ZXRMJ
XWch}Voc_]ON!P##SUL#U^affhtk^e^\XSOM
##fe}#oe`!########bbggiun_e``^
)",
// 47
R"(31 28 -27.3 5 7.4 3 0 0 0 0 1.006 58 0
xyy{{|}~~~}}|{{|{{zyyxwutrpmkhfc`\WR
C[J7N#PdRmTSU}W9XCYCZ8[*[o\T]3_N_|`K`ta?afb.bQc8cZcvd9dTeKe~fTfl
S^Odiqor}v
eeeeeeeeeeeeeeeeeeeeeeee
mrw{ou^iSbVWJ>KJOHSTUO_XXVMADBEE!a############@VNDXQJKPNG
jow{ow`jUd[\OCPOTMRTTN_WXULACAED!^#########:##?QI@RLDBGE@
bfvzmzdoWh[\QCONRMRSTO^VUTJ>A@CB!T###########;>KD#E>##<:=
ahxwk{fnXh\\SDONONPTTR^TPRD?<==<!H#########:#A=F;#######<
aixwl{gm`i[ZO@MJFLLPPO[PLLB<!NIPUbUTMF#=#>#=########<
bjyum{jleiYWQ=NB@IFGKCTIDA=!NHKP\PNJB=>#<##########;
dkzqpzmlgf\NQ<N#>F<#<#I;!NJMMYNNKC==#:
fl|mrynlh^WGO#N##A####@!KHPNXPPNB
fl|mrxnlh]V#O#N!##PNVOPO
39 36 -27.2 5 7.4 3 0 0 0 0 1.003 58 0
xyz|}~~~}}|{|||{zzyxwvusqomljhfc_\WR
C[J3M|PaRjTPUzW7X@YAZ6[([l\Q]0_K_y`H`qa=acb+bNc5cXctd6dQeIe{fQfi
J[\ilk|u
eeeeeeeeeeeeeeeeeeeeeeee
kpw|ou^iRbXYL@MLQJSTUO_WXVMADBEC!b\U#X^#########@ULCUNCAC
chuznzcnZk^_RFSNSLRSTN^VWUKBECGD!YSL#V\#########BOGBME
agwxl{enWi]]TEQOQNQTTQ^VSTH>??A>!QOF#SW########@?I@#>
`hxwk{fm]h\[QBMLJMNRRQ\RNOC>!GJM>STdUVKC#<#@#@
aixvm{ildiYXP=NE@JHKMHWLHF@!GIIHKQ\QOIB=>#=
dkzsozllgg[RQ<N:?G?=B:M@!HIHILNYQNJB<=#:
fl{nqynlhaZHP:N##B:###B!GFEIPNXPPMA#<
fl|mrxnlh]VGO#N!G#CCQNVPPN
fl|mrxnlh]V#O#N!####QNUPPN
46 43 -25.7 5 8.2 2 0 0 0 0 0 0 0
{}~~}{{}yyyyyxxwvvutsrpnmkigec`]ZUPJ
;~C[J8KfN%PgRqTWV%W=XKYLZA[4[t\a]E]}^X_1_b`8a4a\b(bRbwcbd$eM

eeeeeeeeeeeeeeeeeeeeeeee
frxwwxig\XTPQSFVKNPCAUUPTSAPFF!###V###]#######F#CHLINJG
dqyxvvfj^[WRSUHXLOQDBVTOTR@ODE!###W###Z#######E#CBFCEB?
[rzsxxhlb\[TTUHZJMMBAQQHOK#G>;!###YO##VSOF=###@:=#;
CpzpyweldX[QQUHYCGC=;FE>C>!OD\PV#f\YWNBBD>?
;pzhzvaocYYLMSGT;?!JPZMVJaZTSM>??#:
#qzczu]n\UTDKKBJ!LUXNVJ]VSNF#A?
Arzczr^jRJG#B##?!QTVRVH[WRRF#A>
Mrzdzp]iO!QRNRT#XWRRG
#rzdzp]i!QR#RU#XWRR
50 49 -24.8 5 8.8 1 0 0 0.03 2 0 0 0
uwxz|}~~~~~}}||{{zyxwvusqnljhfc`\WRK
C[FmJ@L]N0PqR{TcV/WJXTYUZL[=\&\h]K^'^__3_f`;a5b'd$dkf\

eeeeeeeeeeeeeeeeeeeeeeee
olymo|\`NYdWliVPK\\LMNZROJM!S#######WXS######TNHTPMJ
njyin|X\ITaSifRLFXXGJJPJDDE!R#######XUO######JGBCB?<
i\z_j{SXCO_PfbPH<SS?G@DB!GMD####?TWM#<?=##?
iR|ObzQWAN\Mb^LC#LM=E!DHN<NXZRNRJ##A
iN}QixQV?IWG\VC##@B#<!DEL#MSYPLLF##=
h=}LluTQ:CK?RH!EDI<NQXNJJC##<
hA~EjpQK#:F#B!CCF#KOXMGF>
iD~DjoPI##F!####ELVJDC
i#~#joP!######V
55 53 -26.4 5 10 1 0 0 0.06 2 0 0 0
swy{|}~~~~}}}}||{{zxwusqolifda^ZUPJC
C[FDJ0MxP`RYTQUxW7XBZ:[+[q\W]B]t^M_$_Va&aLarc+cOcpf2fL

eeeeeeeeeeeeeeeeeeeeeeee
xszxmX]e`\QaZcOEZU_SKQGNPPQ!^Z#########=##O>#IBJRRKE
zpyvjQWa]YQ^Y`ICUNYLHK@GG=@!ZWT#####Y#####J##E@EBA
{fxvhHQ]\XOZUY>=LEM=>@#:!PLRE#EWI[SL@?HAE=>:<
z`{uf@QYXUJTLO##B<:!FGIO#CRYRNJ#<?<
xV|re#RZSR@J@C!CBEM#AOZNHE
yP|qb#PUMJ!DCEM#?MZLC?
yO|kY#HK=!EDFO#=M[J@?
zQ|^N!##GR##M[I
z#|^!#######[
59 58 -23.9 4.95 0 1 0 0 0.07 2 0 0 0
rz{~~|}}|{{{zzywutsrolkhecb`]ZWSOJD=
>`C[J8LxM~PfRnTWU~W>XIYIZA[3[u]|^U_._a`3``a%b&bJbqcYc~e%eE

eeeeeeeeeeeeeeeeeeeeeeee
r|xipdL`ScRNWFJTJWMS\LLQVOVGT!SC#####c#########D#@NLGI
i|ybogB^RcRLUEEKBQGLTBBILAH#E!N#####ghY#N\FNF#:=##B>
Yy|Sqi?]XaQJRC=D#H?>C##=@!HD>#XXj\[YPP:BF#:###;
Ow}MqgAXV]KFI><:!FD#BOYgWWUKI#??
Mx|Krd@TTXB>A!GG#<QP^SXUKF#=?#;
P|zJq[<SMQ!JH#?RM[RURJC#>?#<
P}vFmL#D!J###TL[NSNL
N}v#l!####U#[NQ
#}v#l!######[
62 61 -22 5 10 1 0 0 0 0 0 0 0
jx|{|~~~}}}||{zzywvtrpnlkihec`]YUOIB
C[EPJ/M|PbRjTSUzW:XEYE[1[u]?]y_-`1a/bsc^

eeeeeeeeeeeeeeeeeeeeeeee
}xk`RcYISWRQKFUKKLSN!TTRR######\#####AKILMGCD
~t_^RcVDOSNMDCO@BAG@!GJOPUP##Y?Q<GJ#==?=@@
~b`XRaTHLMHG@#C!A?GGKX#>RIK=<B
~^cXQ`RDIDC=!@>?@IV##LGE##>
~[jXO[MB@=:!>><?IU##HF?
~ZoVHXI!?==@JU##HI?
~ZpW#U!####JU##GL
~ZpW#U!####JU###L
~ZpW!
65 64 -21.7 5 10 1 0 0 0 0 0 0 0
hw}~|yyxxvwvuutsrqponmlkjhfdb_\XTNHA
C[FpJ(MvP_RgTPUxW7XAYHZ:[*[r\W]9^N^|`*`Wa%aPawbf

eeeeeeeeeeeeeeeeeeeeeeee
}ufVU^LRSOFPLFLIRGQHNILR!PNNQUQ#####E##G####B?HFD
~dbWS_IWSKBNFFKGL?H?B?DE!EHMNMXP###LF@MJCHDC=C><
~#gYU_IXPJ>E@CE<?!@=FJEN^f[RGD#EB#=;
~@eXQ[ARKD!?#@C@JX`TMD>#A;
~#_SJQ:KB!>#=>?JY\QJ@;
~MXHBG!##A?#KUZOH?
~NWH#F!#####KUZOH
~NW!#####KUZO
~#W!#######Z
68 67 -20.9 5 10 1 0 0 0 0 0 0 0
oz~|}{xuvwwwvvvusrpnmkjigfdb`]ZVQLF?
?XC[J&MuPYReTGUtW0X<Y>Z7[o\U]9]r^N_'`+`[a(a{bl

eeeeeeeeeeeeeeeeeeeeeeee
l~UbLUKJEQL[LEOOOCOFNJK!MLLID###OaGAOSFGF@D:H<?A
i~QfIVKICPK\LDNLK@H>FBA!GGIGF=##TcR#TSDEAADA@
]~RhOWKL@KDWI=EB>!?AFC@LLf`YN=KI;B=>?;
K~UeQSJH#E:I>!==@<@FW^YQE#C?
C~]^SMIG!<#==ADU\UKD#;
#~_XQK!###>BBQYSF@
#~_XOK!######PXRF
#~_XO!######PXR
#~_X!#######X
71 70 -21.2 5 10 1 0 0 0 0 0 0 0
jy|~~}|||{{{zyxwvtsqoljihfdb`]ZVQLF?
@qC[J+M}PVR]TMU{WDXGYEZA[z\_^Y_d`c

eeeeeeeeeeeeeeeeeeeeeeee
x}RiS[MULVPHKHMJJ!RQRU[#####YFRGJOLJJRLKJH
e~SgQWPS?UMHHDE;>!DADCDUM#M_O#GQLLFNJMFE@:
X~HeARIG>O==?!##?A;HP##XID;E?=#=#?
S~<_@OEC#E!##<<:EH##SC=#@
Q~Aa?M>!####;>H##PB;#;
P~Hf#A!##<##CD##LB
P~If!#####F###M
N~#f!#########L
#~#f!
75 74 -23.1 5 10 1 0 0 0.04 3 0 0 0
s~~|{yywwwwwwvvuusqpmlkihgec`^ZWRMG@
?@C[J1M~PeRmTTV#W=XLYJZC[5\%\a]G_5`=

eeeeeeeeeeeeeeeeeeeeeeee
w}\kQ`^S_CUNUJKMLP!SQSV]T####@XAXKJRKGF?FCC
g~YoVf`WaCXLTBDGDF!FEKLJXbTmG\P@JOBJGB=>=?
`~ZoUdYRX<NBJ##<!;@FI@LYFdf[L;DK;A<;
S~[kR_PHP#:!A=A>=FR?Y]RD#=B#:
N~\fMYF;@!?#==>@N<UYOA##>
N~^aDG!#####DJ#TWOE#??
R~^aD!#####E##RVLF
R~^a!########RVL
#~^a!
81 79 -28.2 5 10 1 0 0 0.03 2 0 0 0
s~}}|{{yyywvtsrqonmkjihgedb`^[XTOJD=
:1>bC[J1N#PbRrT[V-WPXYY_ZZ[Q\B^M_5_k

eeeeeeeeeeeeeeeeeeeeeeee
qx|]oJmgdia]eTUOLP!_##########T`d`XdVX[ZPSN
fp}fnVihcaZVZOQ<>=!UOMHMG##[mgYVZULVOLNNCDA
\g~imTeeaPSJKDE!IBHDHQ@Z#eaTKQHGMHGFF<
X_~ipQf]UBH><!BBHFIK#R#^]OGMCAG?>?>
S\~ggFZOA!EEFEHI#P#W\NCG@#B
KW~]_#F!####JD#J#OTM
GX~]^!####J##H##RM
#X~]^!##########R
##~]^!
90 86 -33 2.81 0 1 0 0 0 0 0 0 0
w~zxsqnkihgfcb_][YVSRRQPPONLKIHEC@=9
8+>5A.CZFOH1J0KYLoM|NuONPbRES%TRUUV0WNX[YdZ\[N

eeeeeeeeeeeeeeeeeeeeeeee
r|rfpn\liong^lo#Xhem\d^!OG#################\ebb\
n{mknl]e]ve]_bj^Zc_mXbV!QOQSVZR#qv##OgM]de]d^^XS
kvgpgagaV|]\d[e^VaXdR[N!WSWWY`d#lslkidm]aa\b\\SO
iqet`_hVZ|WW]^e\O[#UKTI!YVZZW^kYnpljcah]`_W^YXQM
jqhxbUiTU{TU[V]T#S#O#O![Z^_[`gZmnnidbg[^]X\YWSR
lfm{g_j[_zXX##X#Z!##d^#b##fggk^^]
mim{h`j#`z!##d]#b##_##k
mim{h#j##z!##d##b#####k
mim{##j##z!###########k
98 95 -33.1 2.79 0 1 0 0 0 0 0 0 0
}~xrnjigfdb_][YVTSSSRRQPPONLKIHFC@=:
0Q8B>5CZFKH8J0KWM|O9OqR9TFV8VN

eeeeeeeeeeeeeeeeeeeeeeee
`t{fppjppsohe]O!############fqo###WfdbfZ
Yl{migbgxjd``VK!PKMOO##[dZjuTkjen`hcga]S
_fstbhha|`XaUS!UQVVW#H_einqonjbkcccd]YR
\fsxcfid{^[[O!TRYZZ_#^hhoonjgdlggfe_ZS
ckn{kjkkyfhaY!###Vab#^`^jkjjffigdfb^Z
emo{mllkyfib!####bc####]\#a]__##d
emo{mllkyfib!####bc#######a]__##d
emo{mllkyfib!####bc#############d
#mo{mllky#i!
101 100 -35.6 4.44 0 1 0 0 0 0 0 0 0
x~{yvsqpponmmkjhfdccbaa`^][ZWUROKFA;
4F?`C[FLI)J-K(LPN#OFPcRzT_

eeeeeeeeeeeeeeeeeeeeeeee
roskl{kfwclpY!UTUY]`c]##_`bl`gnfb#b`a\
nky^azdUsQekN!RQVXTXihjqd^Ylfch`]dYXVO
hf}PYrXMlF`_B!OMUXQObacf^VTdd`bZZ^SQPF
]`~HTjQF`DQP!RNSTRR^_`aYSO^`Z[SSXMIIB
c]~#F^I#X#DG!NHPWPPVZ]ZWRO[ZUW##K
e_~##X##V!##LX##N#T##M####M
e_~##X##V!###X##N#T
e_~##X##V!###X####T
e_~!
102 102 -36.9 3.07 0 1 0 0 0 0 0 0 0
{~vupnkjkkjifa][YVUUTTSRQPONLKIFDA=9
2q<,AxCoE@G_J4MMNqOcPBPkRSS*

eeeeeeeeeeeeeeeeeeeeeeee
tlmvvurpdeheV`!][]`be####gePVdd#Oqwlo#Z
wjhwkmxmWg[cV_!Z]bc^iqocpi`gjbalnjlbh^T
j_]ybd|g#]S[JU!ZWbcZ]jfkmf\\dZ^ghce]_WO
iXYyaa|[#OORFI!^W_`[_fihje\[c[\efcb[ZTM
pcd|feu[#ORR!bZhh`ggmimm`_d]_gdabXYU
tfh}gfu\!##hf#d#\##]
tfh}gfu\!##hf#d#\##]
tfh}gfu!##hf#d
t#h}##u!
)",
// 48
R"(36 30 -25.6 4.75 0 11 0 0 0.34 6 0 0 0
|}}~~}|zy{}}}{xyxvutsrrpoliffea[VUMB
CWH`K;L;M}NpS-Z>Z}[`\<\m^I`(`Ma'anbzcBdEd|e4efe{f@fkf}g0gvh>i)i1

eee_J===eeedXJJJeeeefjjj
wyqwqorffgc_ZNUVVNUJTTQTTPRLD@FH!X###neeln#bb[^IWRKH>
vyqvrpshhiea\PWXWPVLVUSUVRTOFCHJ!W###ofhnq#dd]_JYTMI?
yzpsokoihifd`\Y]]V[QXXVXWTSNF?HI!X###lgflo#dd_bMYTMF<
xztrolighhddZ\W][WWQUTURTROOLIED!T##UjhikkUge`_OTPHB
yyuqomkgeeab_[XZUXPNQRPOMMJJJC@>!kX##lklmlefe`]SRLC=
{tfmrime^T[_^RQTIOPIJMJJIHFA><>!kt^Umlokkfeb^XLLF?
{uimsjlaYX[`ZRLQGJOFHIFGIFDA=#>!jq_UnmpljedaZVGJE@=
w{ehtmf^WWZ]WJJNHJM#G###G!kr\Wnmpjfa_]WSGLJH
u{dgsq[ZW#WV!msWXnmned_]ZXW#UT
42 40 -23.9 2.89 0 13 0 0 0.23 3 0 0 0
twz|~~{z{{|yxxyxxwvvvutrpnmlifeeb^XI
8i>AC[GNH}N*QmU|VvXb^&_X`Ca,blcQc}fTg\gegyhViqj,

eee^J;;;eeedXIIIeeeefkll
Zhur{pqleiRY[\[RTP@A#J!####plmmh`jeb]X]\WOHE<
Zivr|onkdhR[]ZYPSN>A#I!####rklig_jge_V[ZWNIA
XizszmoiefU][ZXPSK;##G!####iehgibhhfcW]ZUME<
Te}rsoSXbY]XWVNPNF###C!####jefmighgeb\\VQH@
W\}opo\^^WZSUQ:#G?###<!##_#jhilgeeec_YVQKB
UY}plmd]_YVLOHDAB!#P\Ujhikhfbb_[UPKF>
XY|yflWa]VMJMCBA=!#M\Siikijhb`\WSMHC;
[Xx|bm_]Y#HDF!#M\Qfhkghg_ZVQLHD
WTp~im]YW!#JZK`dkffeWRMK
54 49 -27.1 2.21 0 18 0 0 0.34 7 0 0 0
tx|~~}}|yyxxvtstsrooqonmjhdcc_`^XRG=
8PCdHeJ*MlO2PoT)X:[2`Kctdce4h$hIh\hsibizj2

eee^K:;;eeedXHIIeeeeekss
bxwppwqfqdXSQ:EBC>??!#########\oqlljke^UOHEA
bxyqnupfodZUR#AB@##<!#########\momnjjd_WRID?
`yxruspfbiUO##>?###:!#######\##olnolig`YRIA<
^xwtutjmeePKB#:!K_##ia#gUoqolokjg^XOE>
^urvttlfh^TF!_`g]gxnfUpolklhgaZSIA
[wluspkib]KA@!`^cYfzlhWlljiidb^UNE
fxlwrrdlcYO!d_bXeylmZljjihca]RLC
ivnuorbg^W!iccWb{hkWjhged^\XN
nwnupra_VP!lfcXb{ckSgfcb`ZYUP
66 61 -28.3 1.12 0 18 0 0 0 0 0 0 0
nv{}~}{yzxuututroprponlkgeed`ba\VOE=
CfHhJ(MkO6PoT*X9[1`Kctdce4eW

eee^J:::eeedWHHHeeeeeksq
yxpovphoaRJF#?!VW[]########Vmrmjed[VLA
xyrsupeldNG@#>!WUZ[########_mnnlgc]ULB
ywqvrnk#e#>##;!\QSW^##lfUgYhqnlmhd`UMA
usvtukkg^K>!bSRYagZivTf\qpnklfc\QI<
viutrleb[I!bUWY_ePgznhWnmkjha_VLC
xkurqgj`XC!`]\[^cLezkiWlkihg`[UH@
wjwqselaXE!heb`abLeyknZljjhf_[SF
viunrcd[Q!jgecdcMg|fkUigfc`YUN
vhvrscbT!nmjigc#gzak#gfbb^WT
78 73 -31.1 0.57 0 18 0 0 0 0 0 0 0
kvz~}||zwwwwvsqusrrqnmjhghecdc`ZULF=
-Z8@ClGYHqJ'MjO8PpS2T,WLX>XzYf[0[f\l^%^D^[^w_F_Y`Kas

eee^J;99eeedWIGGeeeeelsp
Qbyvwsouphgbf^^ZTVMIJFIFE!################aje]WQGD
[]ytxousn#db[]Y\VS###GKFC<!######M^#####eWhnhfc\VLC
b[xuutvtihkX]]]XTPJ##JJF@;!######Y`g[gU#gTonkfb\VLB
e]vuwvttkebR^U[ROPF##??C=!######Z`g#e#mgTolhe_WSG=
_[xyutrnkefLYWVPKIB##>>B!#JTJ#XZ^cTcZkglkifb\TNC
cdxyqwqpf]jKZUWMKI@##=#A!KWWK#][_ckaOllokhfb\TMB
hiwzruore^hPWSUMJF!R^^R#babbg`QjlmigeaYRJ
kkv|kumpd\^MPQO!R^`U#dbcbb_Qekhgd`[SK
mpv{hvrrdYa!YeeY#ffgcaa#ajgfd_\
90 85 -35.6 0.29 0 17 0 0 0 0 0 0 0
lv{{~}zyzzwtwxvuusrplkjkifhhgc^ZSLG>
-886CiGSHtJ&M`O7PoQlS,T.TzV.VhWFW}X?XyY?Yh[0[O\]

eee^J:99eeddWHGGeeeeelrq
`]yuyrtqkia`\VWZPTSNRMD@!#########^c#####e###P#OM
aZ{uvqtohfdb][UWQPROOJE?!#########Y_j\gU#f###V#QL
f]xvwwsrfca`\WUQRTKLOD?;!#########[bj\iYlf#kc\#RJ
c[wywuqkfa^[YRTPOOJBH@!#######BXZ_h]fVlfkf_Z;ND
a`yzruokaZZ^UQPIKKIEH=!####NU#P\[_dX`Ekgje_YQLD
fhxyrwonbRSaVVRIKNHEI?!WK##_\^#b^ackajlmme`ZRLC
hiv|otlnaSX[TQMGGHE#D!\#Wda_`Sdbbbg_hhjib\UNF
klw|itkm_WTTPHJ![##cbacfebdab`fbic^XQI
lhvzhwrncU#Y!g##chhcgehidcchdiea\T
102 97 -43.6 0.18 0 12 0 0 0 0 0 0 0
qx{~{|~}y{{{{ywvpooqoklmljeb^TPMEGD:
CkGQHpJ&JzL)MSN,O4P6PoQCQkS'S`T-TvU5UfV5

eee_I;99eeedVIGGeeeeelrq
|tslfamif[ZSSQ#SLDLI!USWXZZZ\^ad_fgq#i####B\=
{vvte_lfj\^ZYQ#TNJII!^[]_`a``aacacfn#k####A[@
zxwteYkegZ^YYQ#OMIEE!^[]_aba^]^^]afk\iYK`M#W
{zqqa^h^aWYSSOFPHDBA!XRTX\^]\Z[`^`cgmb#F[b#R
{youYfhaeYYVRFMSG##D!YW\`ccca_giebdfmaki^e=SK
y{nqIdd_eXSTKLCNE##?![Z`efdheagkgffejahgZ`RQH
x|gqOdc[dVOQLHBEA!YWchiifdcfnhhfde`faV[NLB
xzer#bhWfVORL!j\dhhljjhjrkmjedbf^Y[PN
dy#q##e!|###########gb#ccb
)",
// 49
R"(31 28 -26.1 5 0 57 0 0 0.28 2 1 0 0
nooppqstvuvvvvwyz{}}||||}|}~~}}}|zzy
?oC[F~HeJ/L0MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRb\bsc>cc
?IHHGJD>EHR
eedededdeeeededdeeeeeeee
kkqnwxqpvnjgmnqkmec`aXZ`\f``[]a^!############[gbYPVSSQJB
jkqmvxrqxnkgmnnhjb`]^UW]Yf__Z]`]!############ZfbYPSPPMF>
iipnuvsswpkkqprkngfacZ[a^e]^[]_[!############YfbZPTPRKD<
gmjoypuutmljsktljbbebY[_a]\VY][\!############Xd`YNRNQJ@;
^qfawbwnylniniqmf__adY[\`\ZXUWFY!###[Zb\\WVNG[a\UKPINC
Ys\\vVzmukplmhknk`a]c]]Zc]ZXXUQZ!QcZWYb\[\\VO\a\VLSHJB
SsU[wK{qqjppjhlhha^\_[YW`\XXYUTV!OaZTW`YX[ZUM[a[TJOFG@
RmTZw#{srhmkhhlhfa^^`^]Yba]a\[[W!K]YWV_WXZZVR_bZTLOFG?
RkU[x#ztsjoljknjieaadbb]fdae`^`Z!L^YWW_XZ]\ZUdd\UOPIHA
34 33 -26.7 5 0 57 4 3.5 0.24 2 1 0 0
lmnopqpprsuvvvvvxxyyyzz{{|~|{zy{zz{z
?+C[FVI0J/MzP_RhTNUOUwW3X=Y<Z3Z~[g\K]+]c^m_@_l`:a-aRaub;b{c>cxdk
FGGEBJDFHb
edededddedededddeeefefff
tspuuqmdookmporjllhgkb__iikinmj\!###o#######aYeig]ZYTSQJ
sroutwsmkkgimjskmmihlcbbdegdjifW!###k#######b\aeaZWVQPNG
ntpqqxxjlhdgnjqkjoihkgc]_dgcdecS!###g#######cW`b_YVUOMIC
gxontuvisbefohnijnfddgi[]aadbc_P!##Rec[Y#YVUj[]c]WWTOKE@
a{ddqtsks[gfofm_hheeced\\[]``c^V!###][_ZJZ]]c`_b\USOLGA<
QyNauxsqmUicjgs_eledeba[W^[__^[V!^U\ZVXUFVY[a]b`ZTQLHE>
JwJaxxtrjVjjgen]cidbc`a[[_Z^^]ZP!ZQZUVVSGTWX_]`_YROJFB;
HyH`vvtrnWnllir_diebdbb\]`\`^]YS![P\WYYUJXYY_ab`[SOKHC=
IvK`xwttnXmmmiuacjdcebb]_a]_^\ZR!ZPZVXXUIYZY_ab`[SOKHC=
37 36 -31.2 5 0 57 0 0 0.29 2 1 0 0
oprstvvwyzzzyxy{|}}|{zwwy{|~}~}||~||
?7C[J/L1MzP_RhTNUAUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`ca-aRb;b{c>cxe)eY
HJM=HKCO(
ddedddddeeededddeeefeeee
lxtigyrrqfbhlgjkcfjced^gfedddd[U!#e]##\#######]dd`YYWRRK@
myuifxtqpfbgkgjjbfibec]dbbaaaaWR!#g^##[#######Z`a^XWRNNI?
qyxjfutnmgkbgllj_bbde`^`b_`]_\WS!#g^##U#######Y]^[VUQLKD
kyydnupjblmfhirg_`cdd\b\b[#Y\WUG!#ic#EZbZWVXXSXc\YUROIE@
_|vXlsqlUmlobemg`^aac\\[_\]YYWWI!`a\XGT\[[Y]X[]aZVRNJE@;
UyuIutrrOnmqijnjbaeae`_abca^]X[N!bV\[\V^]W\\Z[ae^YTPLHB=
Ewy?vssnSklpfggaabc]`^^]]]ZZYTVF![SWV\U\[SWXWW_b[VPKGC=
Rxx#yqslPjmoeegbaba]^]]][[Z[VUSG!ZRXWYUYZTYWVW`aZUOKGB=
Twz#vssmPknpeehcbcb]_^^^[[Z\VUUD!ZSYWYU[[UZWWWab[VPKHC>
40 39 -24.9 5 0 57 7 5.5 0.39 3 0 0 0
fgimpqrstuuttsrrrtvx|~~}{yyyyzyyywxw
C[FIJ/MzP_RhTNUwW3X=Y<Z3Z~[Y\K\y^;_@_lb{c[cxdRf@h&

ddedecccedededddeeefeeee
yn|hiea_`bfkjlZaeXQf_X[QK!gW#########QiZfe^WSTNF
zq{egca_`cehgjW]bVPaZSXKG!hX#########NfXbaZTPQLE<
sl}mghdggeeijoU_b\X_WN]IC!dR#########Og\baZUSQLD<
sh|rkkfllhkkkn`ig]X^S#VJ>!hVKa`T`^_[_^hbecYVTQMD=
l\~knggceejffd```ZUYOJOK!^#V\VVTTUSVZ`[`_TOLID=
uU}ooiccbbgaad^[\VVSJ#LD!U#KVPPMPRNPU]Y^\RKHF@;
vX|uqohhhfkebga\b^\YS#NH!Y#OVTSQUWQTWc^b_UNJGB<
tV|urpjklhlfbea[cb^YT#RE!X#OWUTTVYVVXd_c_VOKHB=
uWzxsqkknimfcea\ec_ZS#SD!X#PWUVTWZVWXe`d`WPLHC>
43 42 -26 5 0 57 0 0 0.36 3 0 0 0
dgijloqrssuvwwwxxwvvwz~~zy{}zy{zwxyx
C[J/MzP_RhTNUwW3X=Y,Z3Z~[g\K]+]c_@`La-i0kLl$

deeddddddeededddfeeeeeee
yovllstnstlma`_edd]OQG!f##f#a#d#####]ie^QTUWSG
|rtkjpoinqina__ccbZLOD!h##h#c#a#####\gd]PQSTPB
|uonnmlmkqhmdbba^aXKNG!e##g#gUdYV#^#aedZROQPN@
{ymlnimigkadd^`Y]_XCCA!fMhiK`ae_`bhbbcaVOLMJF=
ywwtrnkjjlghc^b__[Z@<!aOb^`ZZ\Z][`[`c`WPKJHC;
tzyrojiijedcc^b]]TX!YFVUZSVUTVVZV]_\SMFDB>
yzttnklkjhfdc`d`aZ[!WFXRZUUUTTVZW^a^VNGED?
zxusplmkjjgdbbdabZ\!VFYTWTVVTSUZV^c`WPKGD@
yyvspmnlkkhecbdac[\#;!WFYTXTWWUTV[W_caYRNJE@
47 46 -27.2 5 0 57 0 0 0.27 2 0 0 0
fgimpprprtuvutuvwy{{{z{{{~~}|{x{}|z{
:OC[GzJ/MzP_RhTNUwW3X=XuY<Z3Z~[g\K]+]c^;^m_@`Yc>cci+mSm_

ddeedcdddeeeddddeeeeefee
o{supcdskkrnpdb]_cdhedYE#M@J!###############ci\WWSTK@
mzvurgiplkqonha^^efihf]F#O<J!###############eh\WWRTI=
ixswxiiljgmmke`^_fcfgdaQOM>F!#####WiY^dhaZ\RghZVSPOE;
Yylxwkoppkobkc``[cceaa[OI::?!hh]l##b^][aag^^feYUQNKC
UyZyyjkjkkkTf``^Y`a`__SGG!\ZSa#DXVROWWZSV^_SOKFC<
TyVyyhimljkOeb_^]b__^^QKE!VTKY#@UTNMUVXQT]^SOJEB
PtU|xijkmgkOfc^^]c_^\[OH@!TPKY#@TTLLRUWOS\^RNKDA
IsU{xpmnlgjOfcacad_^[[XJG!TQIW#@TVQQSTVRT^_ROKFB
LsU{xqmnngjNfcbdbf_^\[YKI!TQJX#@UWRRTUVSU^`SPLGB
51 50 -28.2 5 0 58 0 0 0.44 4 0 0 0
eilmnoqrsuwxxxxwyzz{|{z|}{yy|~|z{}{{
:3@,C[J/MzP_RhTNUwX=Y/Z3Z~[g\K]+]H]caReAfVfjhZj/

deeddddddeeeddeeeeeeeeee
jfquunohctousvnmnecWNFPN!#####c####]Mp##\hi_]]TLA
fhpuwopiguqsrrnolfbTA#JJ!#####j####dTp##_hi`[XRJ<
]mow|jjegmkkjihjgeXK==B@!####dhTj_iidice`dbWSOKB
Uexyyipdihiedfd`Z`TB###<!WG#N^^b^]`\[ebaa`^RMKE>
L]uy{nlageefcfc`F\N;!R?#JZT\YXSQSb\YY\\PNIC=
MYs|voieggeecccbFXS:!Q<#GWSYWTNOPcZXW\_POIC>
PZzyvljeifffecccHYW=##<!S<#IZPVVVNOOcZWX]_NNKC>
JX|vvnnimeddbbbcG[T<!P:#IYOUUWQSSdXUY^^OMID=
LXzwxnpkofedabcdI\U!P:#IZPVUXQTUeYUZ`^QNJF>
54 53 -29.1 5 0 57 3 4.9 0.36 5 0 0 0
dgijmpruvxyyyyyxxwwwx{|{~}|}y{~}|zz|
8MC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_@a-eA

dedddddddeddddeeeefeeeee
fgtqvwnorwoiprneaeacU!#####GZ#f#######dhe^\XP
ajzlxsmlltmfjpjjbfdZO!######f#`dc#####cgbZUQI;
_l{nxtigkkhdbkjaVLbXH!HY_S#`fI_jhfefechc\VQLE
^o|mxsjgjlgc`gf_]^aX>!FXY^QY\[Y``^\___baZSNIB
[vymytkgkkkeghe_Z_bZA!AQOWKUUXTV\\V\[]bbZTNIB
Vyzlutkeflhaeeb[]^\W>!#ILUHOPWNPVYQXVW^`WPKF@
T{xmurifgkjdcdc[[_]X!:IMWJQRWORWXQWVW^`WPKEA
Q{xqsphjhiggeba\]_ZT!#HLUIQTYUQVVSVVW\`WPKE@
Qzyqsqjkiififbb]^`\T!#ILUIRV[XSWWUXWX]aYRLGA
59 57 -30.4 5 0 57 3 3.5 0.45 5 0 0 0
dlpsvvuwxyxywwy{zwxy{|~}{{{||||}~|}}
7aC[GJJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c_la-fjgp

cddedddddedeedddeeeeeeee
ayqqnlnurvqifinib_MMM!#########]W#####OhdZYQNB
d{qvmklstomh_kngY_PKJ!########Ugf^`_bYRebYVPK=
cz\xsodqrqikeljjb[MI@!##_cfYdm#edbdfidgdaZUPH
^yYzrniqpqldgjen_XOB;!FVW[_T[ca[YY\da\`b_WRKD
\yMxmrjwmrmgegfldXT#;!?ORTXLT[\WUSV_^Y]d^URJC
YyOxoqjwnqnfcdfhdYT=!=MRTWLTYYRPPR[[X\d]TQJC
XxUwvrlupsqgffggf\Q?!>OSTYMWZYUQQS\]Y^e`UQJD
WxPwwukrlqojjeeddYP;<!>NOQWLVXYWUTRYZZ\c^UOIB
VuQxxvkqlqojkedcdXP#<!>OMQUJSYXWVTRWZZ\c]UOJA
62 61 -27 5 0 57 0 0 0.47 6 0 0 0
_gjlimpqtvwzyuwy{}|{|{z~|wxxxzwzyyxy
C[FyJ/MzP_RhTNUAUwW3X=Y<Z3Z~[g\K]+]c^;

beddddddceeddeddfeeeeeff
sxwukflroooppmjd^bd!a^^^######f#######`e]YMF
prywd`hnusokjjid#[e!\URX`X###VlmccPkedebZULA
xezwhbbbspmhdedZOZ[!QKGP[`MdcbbaYZPfea]\SPE
z]{qgcc^mhiggbbZTTT!MKENV[K`^][XTTI^`[ZZPMC
{PzohedXkeefd_aZSRT!MCAIPUHZVXUQMNBY[VWWLI?
}LvoigfOjffed_aZURT!MDBIQVFWSURLKLAWYVUVLIA
zHzsmkiOnjlhfbb^XVV!PGDIQVFXVYTONQBWZXWYPLD
yH{soomQpjjgeac_[YW!MECHOTFWUYUQQTCXYXXXQKC
yEztpomQpjjfe`b`[YW!MDBGOUFWUYUQQTBWYXWXQKC
65 64 -26.6 5 0 58 0 0 0.46 6 0 0 0
]gmomottvxxwzzy{|zxyz}~|yx}|zzywyxxx
C[GuJ/MzP_RhTNUwW3X=X{Y<Z3Z~[g\K]+]c^;`:

dcdeddeeeceeedeeefefefee
zxvsnnqlfe`ebb\WSJKR!aZZY[V#####c#######RWWOA
{swk_emkmfdab^XTVQKK!^VVW[dZ##Sikllnoc^SRTRL>
zbzpnlmmle`dcTXNQQKH!UOMQS\cfefhgcefgc`YPOOH
wU|rpjjjhbS`bUUQMMGE!MCCENS\]\^]ZZY[\ZWRKLKD
rO}nolmmhcM`aYZSTPJD!MACCMSUWS\WVTUWYYVPLLHB
tO}ponmmheL``[ZUTRMB!LA@@KQTURYTUQSUWXUPMJGB
|OwrpmookeM_b\[XTQNB!KA@@KPWZSXTUQTWVZVQNLHC
|MvrqnpolgPbe^]ZXTRH!LBBAJOXZSXUURTWWZYTSRKD
|LwrqnqomgPbe_^[XUSJ!KCBBKPWYTXUURUYX[YVUSLD
68 67 -28.5 5 0 58 3 6.1 0.5 7 0 0 0
^fmnnoqrwy|~}xvz{}}z}zz{}{}}||z{{z{{
@*C[J/MzP_RhS|TNUwW3X=X_Z~[g\K]+]c_5_l`:`cbTb{c>

dededdddeedeedddedfeeeff
p|tpnjnhonjh[Y[`ZU#LRSOK!ZV#######mY###d##]hJ]VPF
hxyleklsvlij\`\[VVQOPNJH!ZUTTUL##jkgkekighkfT\UNF
Y}tkbhapqh`b[XYOIGLII@=;!OJJKLQKda_]a]^_]``[SSKD<
S}umlmWnnhcY\ZWRQHLIH><:!MDCBAJE^]YU\YZZVY]YOQKD
M}ulmnNooigQXWUTOEJFE=<!K?>##>?XVQNSPSRRSZXKOHA
M|unloQnqjhQZWVTRIKKJ><:!NCB=;@?YXQOSQRSQT\YKOJB
M|tpmpPorkePZVVTQJJKI@=!LBB?>B?[VPSRRRRST_ZLQKC;
P{usrsMorkgN\WVTQMHKI@=!LBC@AGA[WRWRVSSWWc]NUMF<
P{ussqMnqjfN[VTTQLGJH@<!KCC@@F?ZVRWQTSRVVb]NULF;
71 70 -27.1 5 0 57 0 0 0.43 8 0 0 0
ekopnstux|~~|z{~}{{yyzxyzyxzyxyzyzzz
C[J/MzP_QYRhTNUwW3X=Y<Z3Z~[g\K]+]c_@

dddeeedddddeeeddeeeeeeee
}nhnnsoldegg`UU\Z!^\^afk^###i#########VVSG
}obsjqmiZd``X#RWU@!XSQQW^ek^gf#a]djidc\ZSOB
~kdoWkh`\]`VNIOUK@!PGGHFQV`#^[]VS\_^WWPPLF;
}ogwBlie^`^VNLPROD!J?ADAHQX#VTVOOUZXQRILLE;
|rix#pogbabZRMQRQG!LA@B?CMS#TRSKMRWUORKONG<
{oovDutidce]UPRUSM!NCCEBENU#UUULPTYWRTLQQL>
ytrwFwtjhee^WRSUQK!NHFFAEMV#TVXOSUZXTVNSRM?
wxuv#tsnldc^ZURSPJ!LFDC?DKV#TXZSXUXXWTPSRM@
xxuv#tsnldb][VRRPJ!KGDC?DJU#SX[SXTXWWTPRRM@
74 73 -28.9 5 0 57 0 0 0.43 8 0 0 0
]ahknpsuvvwvxxww{}|}{yzz{{{}|~~~}}}}
94@:C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

ddeddedeededdeeeeeefeeee
rvuvxonphmlbhf[__SSNDRJ!###########batjYc#W###PL
ei|rwmjl#dd#^[#WW@OA@IC!aZU###XO#Rdafjkcfcd_[UHE
ZXzvypno]beT^[MYSMNLAGB!XSPQCRTW`e`_bcc_bb[VTKED
QO{xvrnncedW\YOWSKNLCE@!PMIH:MRSX\XY\Z\ZZYVRNFBA
JM}ttplkaecXZWMUSJNFCD<!NIDC#FJLVZQPXUURSRQMJC>>
KLzwxqmmafeV]YNXUKOJDF=!QJED#EJKTYQQWTVSURRMKE@@
GJ{vvtlkdccZZWRVSLLJDC=!NIC@#CHITZRRVRSTSROLJD?>
DJ|ustkheaa[WVSSRLIJC@=!KF@?#BFHS[RRUPRTQRNKIC><
EI|utskidba\XVSSSLJJCA=!LFA>#BGJSZSSUPRURRNLIC>=
77 76 -27.4 5 0 58 5 5.7 0.48 8 0 0 0
[dkpqsvvvuvx{zxxyyxyxzy~}{|{|zz|{|{{
@4C[F1J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

ddedeeddededeeeeeeefeeee
u|qspjg]b`c_a_]VTMC@!a[\^a_#######_kja[[[V#DH
f}guohb_\\`[XVXSIH>!]VVVTYY[M###b_bfa\Y\\VGB
X{_yqqhe_\c[Z\TRKOB<!SPNJKPPW#`e^a^`_]XYWUPEC
R|Ryopgfbe`ZYZPQLOD?!KIIC?JIQ#Z^W[VXVWTSSRMDA
Q|Pxqtjgdd^^[ZTSOPF@!NHGA>GGL#Z]UVTVWWSQRQNED
L}Ltqphdc`]\XYUUMMG=!LED?;BDI#XYSRRQTTQNOOLCA
K}Msrsjeda]]WYVTLLGE!KDC>:CFI#XZTSRSTUQPPOKFB
K}Lrrulhfb]]WWSSLMIH!JCA<#AGG#WYRSRSTVSQPNJHD
K|Lssulhfb][VXTSLMII!JBA>:AFG#WXSTQSTVSQPNJHD
81 80 -27.2 5 0 57 0 0 0.47 8 0 0 0
5P\`dhlpssx}~}zw{z{z}|||{z{{||}{||||
;O@:C[J/LnMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

dcdddedeedeededeeeeffefe
rwytsqcd`mlcb^STVUQJ!f`a#########mlZ#feimiYRL
ghu|dtjlhkke_XKNKKO??!]TTSNQH#aQfdfbdgd_cdcVRJ
X#w}`njkjhh_XVJKHJJ@@!O@HF=@OBUYY`\[Y]]XXY[KGA
PKy|Wqjklgh]XTHIGJKBA!MBED<>I:PQUVUURWUQQTVHB>
JK|wEtljmig]WRGJHMFB@!QCFE>=H#LPPOQQMTRORRVG@?
IG|vGtqlmhg^XUMMILEAB!OCCC<<E#JLNNOOLSTRRQTGA?
GF|vGusnmge]YVPPIKDAC!NAA@;:D#JLNONOMTVUSQSHC?
GF|vGurnlge\XUOOIJCAB!M@CB;#C#IKMONOLTUTRPRGB>
GE|uFurnlge\XUOOIKC@B!M@CB:#C#JLMNNOLTUTSPRGB>
89 86 -28.9 5 0 58 0 0 0.42 9 0 0 0
`hnprrotwty}{{~|}~yzz~~~}~~}}}~}~}}~
C[J/LkMzP_RhTNUwW3X=Y<Z3Z~

dddddddddddeeeedeeefeeee
z{lokj^cWSXNF!SNOOPRUYZ[a`S`h#cZi^_YQF
{zfnondc]TQOF!VLKLJIWYY\b`laekhhc_]VRH
|x_kljb^YSMKC!PDFFDDPSRVVXg[af`b_YWOLC
}wQijg`\WOJH?!JDC@#<HKNINPaRZZWWUQNID?
|yTmmjc]ZRNLD!KEC?:<FGLKNS[QYYVWSPNIF?
{zSolia[YRMJG!I@?@##DFKKMPYOVXUVSONIFB
z{RrnjbZYQLJH!H@AD:;CDKNMQ[PVZUXSONIFB
z{PrnjaZXQLIH!H@AB;;BCKOLQ[PVZUXSONIFB
y|QrnjbZYQMJH!H@BC;<BCLOLRZPVZUXSONJFB
96 93 -27.9 5 0 57 0 0 0.41 10 0 0 0
akoqppvtx}z|~{}|xyz~}}|}|||}|}|||}||
C[J/M=MzP_RhTNUwW3X=

ccccdeeddddddeedeeeefeee
{znlnj`_RB!RNOPPOMQYZ\]dbVahheeb^\Q
{zimnlb^VK!UOLGJJJJWVX]^ag`eneca^ZN
}w^jjg_YPE!JFCDDB<BONORPU]U]cZYXSPE
}wXjkg_XRF!HCDEB<#=GFLKNTZQY[TRRNKB
{zYnli`XRH!HEF?A>#=HFLMNTWPX[USRPMD
z{Wqmi_VRG!FCC?CA#;EELNMR[OV[USQOLC
y|Vrni`VRG!ECC?B@;<DDLOLS]PWZUSQOLD
y|Vrni`VRF!ECC?BA;<CDLOLS\PWZUSRPLD
x|Vrmi_VRF!DCC?B@:<DDLOLS\PVZUSQPLC
)",
// 50
R"(31 28 -23.3 5 0 26 0 0 0.28 2 1 0 0
PQSUWZ^acegjlorvxz}}||||}|}~~}}}|zzy
C[FqHnJ/L.MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRb\c[g]l@p+
3=:>?F
eeeeeeeeeeeeeeeeeeeeeeee
lqnvxrqvokiopqkned_aYZ`\e^^XY![###########beaY
lrnvxsqvnjgnnnhjba\^UW\Ye]^WXS![##########LbeaYOQMOK
knnuusuwpklsprknhfbc[Z`^c\\[V[IF!V##########OcgbZOTPSLD
ojnymvtrllhritlh_`ebX\_b\\QUYPC?!R##########G_c_XMQMOI>
rebwbwmylniniqmf__`dY[\`\ZYVXJC!Y##ZZb\\\UND]a\UKPINC
sZZvVzmukplmhknk`a]c]]Zc]ZXXYMD!_cZWYb\[\\VN]a\VKSGJB
sOZwK{qqjppjhlhha^\_[YW`\XXXUOC!ZaZTW`YX[ZUM]aZTJOFG@
mNZw#{srhmkhhlhfa^^`^]Yba]a[SOB!Y]YWV^WXZZVRbbZTKOFG?
kPZx#ztsjoljknjieaadbb]fdae`YPD;!Y^YWW^XZ]\ZUfd\UOPIHA
34 33 -23.9 5 0 26 5 3.5 0.24 2 1 0 0
KMPSVXZ\`cgjlnqruxyyyzz{{|~|{zy{zz{z
C[F`J/MzP_RhTNULUwW3X=Y<Z3Z~[g\K]+]c^m_@_l`:`ca-aRaub;b\b{c>cxd7
25777BCGM\
eeeeeeeeeeeeeeeeeeeeeeee
upxvrinniiporkmmggkc^^`fhjcdkmha!j##n#######b##ee[
towxtlkjeelktmnniimeaa]ceg`ahjd^!i##j#######d##bb[XWQON
vnsxyhlfdhnjojhojijge[X\dfcbbbc]!`##d#######d#A`^YWUOMHB
zjuttiu_gfqhohjneecgh[\^^_d\ad^]!eSPcaZX#UTSh#Fb]VVSNJD?
|aqtsksXffnfm^hgeeced]\\[]`_`c^Z!e_#\[^YGZ]\cXQa[USOKGA<
y#uxsqmTicjgs_eledeba\ZY_]`_`_\Y!^Z]ZVXUCVY[aUR_ZTQLHE>
wFxxtrjTjjgen]cidbc`a\Y\_[^^_]ZW!ZU\UVVSBTWX_SM^YROJFB;
y#vvtrnUnllir_diebdbb]^^a]a__^YX![T^WYYUEXYY_UQ_[SOKHC=
vIxwttnVmmmiuacjdcebb^_`a^`__]ZW!ZT\VXXUDYZY_VP_[SOKHC=
37 36 -28.4 5 0 26 0 0 0.29 2 1 0 0
MPTWZ^`cgilnoqtwz}}|{zwwy{|~}~}||~||
C[FFJ/MzP_RhTNUEUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
799/<;:MT
eeeeeeeeeeeeeeeeeeeeeeee
xsuhysqpg`ejgjiafhced]]fdcaa]cda!f###d[#########e]WW
xsthxurqhbdjhjiafhced\\cba^_[ab_!e###cZ#########c^XWSNNH
yqyittlkglchmnk`aaef__Y^d^]^Z\^[!_###cT#########_[VTQLJC
zmxnuni_mmggfqd_]bcc[aX[`[\[[]^Z!fT#X`YaXWTVUP#A]XTPMGC>
|_vlrqmUmlpaemg`^`ac\]Z\_]\^X[[\!cE[ZZS\[ZZ]WZQN]VRNJE@;
yVuutrrPnmqijnjbaeae``_acd`b^`_\!bE\Z[V^]X\\Z[TPaYTPLHB=
wSywssnTklpfggaabc]`_^^]]][\[\[Y![AWVXU\[TWXWWPL]VPKGC=
xSxyqslRjmoeegbaba]^^^^]\\[\\]ZX!Z@XWWUYZTYWVWPL\UOKGB=
wUzvssmRknpeehcbcb]_^_`^\\\\]^ZX![BYWWU[[UZWWWQM]VPKHC>
40 39 -22.1 5 0 26 7 5.5 0.39 3 0 0 0
CDKQUY\_bdfhjlmnptvx|~~}{yyyyzyyywxw
C[FMJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K\y]c^;_@_l`:b{dWf@

eeeeeeeeeeeeeeeeeeeeeeee
xp|hifb_`cfihk^bb`###e[!b#############ef]
ys{fheba`eejhl^bb`UQQaY!cS###########SbbYTQQL
qk}ofidhieehjpbfea]YV_\D!cQ###########[bbZUTQLD
sh|qmlikkjlkkldjeh_Z#^SK!hVLb`T]]\[^cZbedYVTPLD<
lY~knggceeiffd`_\_ZU#YOK!\#VZTUTRURUZYZ`_TNKIC=
uU}ooiccbbgaae^[Z\VV<SLD!U#KUOOMPSNPUWY^\RKHF@;
vX|uqohhhfkebgb\ab^\TZNH!X#OUTRQUWRTX\]b_UNJGB<
tU|urpjklhlfbea[ccb^ZYRE!X#OVUTSVYVVX]_c`VOKHB=
uVzxsqkknimfcfa\dec_[ZSD!X#PWUUTWZWWX^`d`WPLHC>
43 42 -23.2 5 0 26 0 0 0.36 3 0 0 0
AFHLQW[^acgjmortvvvvwz~~zy{}zy{zwxyx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-b\c>

eeeeeeeeeeeeeeeeeeeeeeee
zoukjtslstlo`_`fadgbg!e##f#`#########g
|rtljpnhnqgoa``a_ae`cWUT!e##f#`########MeZPRRVP
|vomollllpfkfab_a\_^bFNP!d##g#fUdYT####OcWQOPPL?
{ynmoiniflcdd_a\`[_]aWDM!eOfeI^^a\^_e`SVbTOLLJD<
ywwurokjklghc^c`_]`]_ZOO!`Na^_ZZ[Z][\[YZ`VPKJHC;
tzyrojiijedcc^b]\[]ZZWIK!YETUZSVUTVVWVUV\RMFDC>
yzttnklkjhfdc`d`]\a^\[RM!WEWRZUVUTTUWWTU^UNGED?
zxusplmkjjgdbbda]]b`]\OO!VEXTWTWVTSUWVTU`WPKGE@
yyvspmnllkhecbdb^]c`^\OP!WEXTXTXWUTVXWUVaXRNJE@
47 46 -24.4 5 0 26 0 0 0.31 3 0 0 0
>CIPUX\[`dgiklortx{{{z{{{~~}|{x{}|z{
C[J/MzP_RhTNUwW3X=XuY<Z3Z~[g\K]+]c^;^m_@_l`:`caub;c>i,

eeeeeeeeeeeeeeeeeeeeeeee
{yoceohholmeb^^cdhdd_]#f!h###m###########d[
yytilonlqpnib_^ggjjhbb^a##P!f###p###########h\WVRTM
xwyihlihnllc_]_ebefdaa__PPJ!k###qbhX]\g`\Z#HgZVSONG
yytkqoqjo\kbbaZcddbb_`Y\[M!edZjg#_\YW^^cYZYaXTPLIB
xyyjjijkkTe``^Y`a`__YWSXYG!\ZQ`WZXUQNWWYSUY\SOKFC<
yyyhimljkMeb_^]b___^ZSRZVK!XTKZUWUTNMUVXQTX[SOJEB;
t|xijkmgkOfc^^]c_^]\ZSPVXI!VQKYSWTTLLRTWOSU[RNKDA
s{xpmnlgjOfcacad_^\[[XXVXJ!TQIWSWTVQPSTVRTU^SOKFB:
s{xqmnngjNfcbdbf_^\\\YZVWK!TQJXSWUWRRTUVSUV^TPLGB;
51 50 -25.4 5 0 26 0 0 0.44 4 0 0 0
=DJOSW[_aeilnqsswzz{|{z|}{yy|~|z{}{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c_@a-

eeeeeeeeeeeeeeeeeeeeeeee
osumpgknunutunqmdd!c####d####`####\ii_]]
otypqilmtrrqqnql^\!aM###i####e####_gi_[UQ
px{ikdidjhighfgdXY!^gj\afPe[gebebbea_TPMI@
xyyjodichifded__[X!W]aM]Z`][\VWX^]_]]QMJE>
uy{nlagbeefcfca[VU!SV\IYS\XXRPSSYXY[[ONIC=
s|voiegcgeecccbXV]!SOXGWSYWTNOPRXWWZ[POJC>
zyvljeicfffecccYWY!TOYIZPVVVNOOQWWX[^NNKD>
|vvnnimdeddbbbc[YW!PMVIYOUUWQSSRUUY]]OMID=
zwxnpkoefedabcd\[X!QMWIZPVUXQTUTUUZ^^QNJF>
54 53 -26.3 5 0 26 3 4.9 0.36 5 0 0 0
<@GLRW[adgkmoqsuvvwwx{|{~}|}y{~}|zz|
8JC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_la-aR

eeeeeeeeeeeeeeeeeeeeeeee
dgvpuvmnqxmhmrlfacd^_``!########g########id^
^jzlxrmklrleinijcdea#X!######e#_eb######gaYTO
`m{oxuiiklhebjiba_cbLWH!IY^S#]cH\hfcadd_]c[UPLD
]p|lxsifjkhc`fe_Z^_aSYM!EVU[OWXYW[]]X[]]\`YTNIB
[vymytkgkkkehhe`[_`bZZO!@POVKTUXTU[\V\Z]\bYTOIB
Vyzlutkeflhaeeb\]^]\XWP!#ILUHOPWNPVYPXVWV_VPKF@
T{xmurifgkjdcdc\[_]]XYQ!:IMWJQRWORWXPWVWV^VPKEA
Q{xqsphjhiggeba\]_Z[ZTP!#HLUIQTYUQVVSVVWW^VPKE@
Qzyqsqjkiififbb]_`Z\\TR!#ILUIRV[XSWWUXWXX_XRLGA
59 57 -27.6 5 0 26 3 3.5 0.45 5 0 0 0
8FNU[^_cehjmmptwwvxy{|~}{{{||||}~|}}
7WC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-

eeeeeeeeeeeeeeeeeeeeeeee
czsnknustpgdinff^Y^]_]X!#######l#^########XYW
dzxmmjpsolj^knha_]_]aZX!######epbif_b^b[P#VZVQL
czvtofsqrjjhmjlacSO\[SH!##]bdWdk#ba`aggae`_ZTPH
\yzqnjpopmcghdn__RRZXXQ!AQSV]QY_^YWWZa_Z^\XVQJD
\yxmrjwmrmgdgflceVWYXYU!?ORTWLU[[WUSV_^X]ZYURJD
YyxoqjwnqnfccfhcdWTYYWT!=MRTWLUYYSPPR[[X\YXTQJC
Xxwvrlupsqgffggcf[S[]\S!>OSTYNX[YUQQS\]Y_]ZUQKD
Wxwwukrlqojjeedad\X[ZXR!>NOQWLVYYWUTRYZZ][XUOIC
Vuxxvkqlqojkedc`d\ZZYWQ!>OMQUJTYXXVTRWZZ\[XUOJB
62 61 -24.2 5 0 26 0 0 0.48 6 0 0 0
2@GMMUZ]beinomrvy||{|{z~|wxxxzwzyyxy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
yxukemromponkd#bdba!a#######r#e########c
oyxd`hvspiiihbW`ea\!YQOT^W#klRjj``ihdbV]XT
y{uhb`rmlhecbYSXX[W!NLFOZ^Mgb`_^WXdcd^WWROE
{zpecbkfggf`aZTSTUT!LGDLSYL^[\YVQQ_\^ZSUNLA
{zohedkeffd_a[SRUVS!MCAIPTHZWXTQMMZYZVNTLI?
}voigfjffed_aZURTUR!MDBIQVEWTURLKLSWYVNTLIA
zzsmkinjlhfbb^YVWWT!PGDIQVFXVYTONQTWZXQWPLD
y{soompjjgeac_\YWVR!MECHOTEWUYUQQTVXYXSVQKC
yztpompjjfe`b`[YWVR!MDBGOUEWUYUQQTVWYXSVQKC
65 64 -23.8 5 0 26 0 0 0.46 6 0 0 0
/AKQQW^`dhjkprsxzyxyz}~|yx}|zzywyxxx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_l`:`c

eeeeeeeeeeeeeeeeeeeeeeee
yysooqmfeeab!a###]###vl#d
{xhdeljkbd_UXTVQL![UUUZcY#lnikijmnieSQRQK
y{rpmmmkeddRYNPPKIGGG!QKJNRYadcefcabcd`_XNLNG
v}qpijiga``UUQNLFEBEE!LA@BMRXZX]YVVWXYXUNHIIB
q}nolnmhc`bY[TTQJGEDE!MBCCMSUWT\WWTUWYZWPJIHB
t}ponmmhe``[ZUTRMIDCA!LA@@KQTURYTUQSUWXUPJHGB
|wrpmooke_b\[XTQNJGDA!KA@@KPWZSXTUQTWVYWQLJHC
|vrqnpolgbe^]ZXURNNIG!LBBAJOXZSXUURTWWZYTQOKD
|wrqnqomgbe_^[XVSPNKI!KCBBKPWYTYUURUYX[ZVRQLD
68 67 -26.3 5 0 26 0 0 0.51 7 0 0 0
1@KPSW\_finstpqwz}}{~zz{~|~}||{|{{||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c_@_l`:`c

eeeeeeeeeeeeeeeeeeeeeeee
|uoommqnmhed]\a[!]##\_####m####c#####]
yxmfktwjgX_^_[XQMLON!WQPQS[bYghfjdhhjgmaS[RO
}ulceooh_VV[VWNKGLHH!LGGGHNWa^\Y_[\]]\`WQPJE
}vnoonmhdYV[ZWSQHLHG!K@@==HQ\[VRYWXXWX[TNPJF
}ullnooigYVWWUTODJFE!K@>##BMXVQNRPSRSSTQLNHC
|unlonqjh\XZWVTRIKKJ!NCB=;CMYXQOSQRSRTURLOJE
|tpmporke^YZVVTQKKKI!LBB?>DM[VPSRRRRTTUQLQKF;
{usrsorkgc]\WVTQOJKI!LBC@AHP[WRWRVSSWWWROUMH<
{ussqnqjfb][VTTQNJJH!KCC@@GPZVRWQUSRVVVQNTLG;
71 70 -27.2 5 0 26 0 0 0.43 8 0 0 0
:GPTV]adinsuuvy}~~~||}z|}|{}|{|}|}||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
}nhptnmdgffa##]\!^[^`fj^###g
}obrrmg[ca^V#RTRK#GJ!WPMORZ`gZec#_[eigb`ZXOM
~kdpki`\]_TMKPULFBAD!MCCDCNU^#\YZSQZ]]UULMIF;
|ohxmie^`]WOLNPOIGEE!H<@C?ENU#TQTMNRWVPQIJGE:
|rixppgcacZSMQRRLIHH!MB@B?CMS#TSTKMRVVPRLLJH<
{oovutidce]UPRUSMHML!NCCEBENU#UUULPTYWRTLNML>
ytrwwtjhee^WRSUQNJLK!NHFFAEMV#TVXOSUZXTVNPOM?
wxuvtsnldc^ZURSPPMLH!LFDC?DKV#TXZSXUXXWTPOOM@
xxuvtsnldb][VRRPONLH!KGDC?DJU#SX[SXTXWWTPOOM@
74 73 -26.1 5 0 26 0 0 0.43 8 0 0 0
-:FMSX]adfhjnqqsy||}{yzz{{{}|~~~}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
xwynlnemk`hd#]^!gdeghil`###`arj#b
}pumlm#cdL^Y#XV#P![VTV]\WadPc^dghaec`[WP
xxzpno`aeU]\NZRMMN@F!UQPOTUTX\c_^aab_``ZTRJGD
|vtqnmcedW[WNUTKNIDD!NLGEKKPSTZTVXWXVWVTPLEC?
}stpljaecXZWMTSJNFBD!NIDCFGJNTZQPXUURSRQMJC@>
zwxqmmafeV]YNXUKOJDF!QJEDCFJNTYQQWTVSURRMKEB@
{vvtlkdccZZWRVSLLJDC!NIC@ADHMSZRRVRSTSROLJDA>
|ustkheaa[WVSSRLIJC@!KF@??CFLQ[RRUPRTQRNKIC@<
|utskidba\XVSSSLJJC@!LFA>?CGLRZSSUPRURRNLICA=
77 76 -24.6 5 0 26 4 5.7 0.48 8 0 0 0
->IRV[`bdehlqrstwxxyxzy~}{|{|zz|{|{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeeeeeeeeeeeeeeeeeeeeeee
}tpif\`_b^`]^!a\]]^`bie##ih]ika[#Z
}toid`^\`ZXXWRK!WTTQRVVZ_afea_ac_[XZYS
{zopic`]bYY[QQJPC=!NLKFFMMTU^b]_[^[[VWUSNDB
|wppfgbf_ZZZQRMME@!KIHB?IGPQY^WYTUUVSRSQMDB
{yqtkgdd^^[ZUSOPF@!NHGA>GGKQZ]VUTVWWSQRRNED
}tqphdc`]\XYUUMMG=!LED?;BDILXYTRRQTTQNOOLCA
}srsjeda]]WYVTLLGE!KDC>:CFIKXZTSRSTUQPPOKFB
}rrulhfb]]WWSSLMIH!JCA<#AGGKWYSSRSTVSQPNJHD
|ssulhfb][VXTSLMII!JBA>:AFGKWXTTQSTVSQPNJHD
81 80 -25 5 0 26 3 6.1 0.48 8 0 0 0
#+;CJQW\bdkruvutyy{z~|||{z{{}|}{}}|}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeeeeeeeeeeeeeeeeeeeeeee
zsq#f#mmd!f###dhjkou##klltgefli
u}sjlikje_YNN##N!WPQQ#N]e`cbde`bgc^bbaSP
w}lhjigg]UUHIFII?>!K>ED#>KSRTX\YYV^ZUTVXID>
y{tklmhh]YTIIHKKCC!OCED>>HPQSUSTTPXTORTVHA>
|vtlimig]WRGJHMEA@!QCFE==HIKPOOPQMTROQRVG@?
|vtqlmhg^XUMMILEAB!OCCC<<EIJNNNOOLTTRRQTGA?
|vusnmge]YVPPIKDAC!NAA@;:DGJMNONOMUVUSQSHC?
|vurnlge\XUOOIJCAB!M@CB;#CFILMONOLTUTSPRGB>
|uurnlge\XUOOIKC@B!M@CB:#CGJLMNNOLTUTSPRGB>
89 86 -26.1 5 0 26 0 0 0.41 9 0 0 0
2BLRWZYaedkqptxx{}yzz~~~}~~}}}~}~}}~
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
{zpmkacW!#######Z\]cb#af#hbf]^Y
{znnmcb^UPO!UJ####TUV\^_maejghc^\TQ
}wkkja]XQMJB!MDDDABOQPQSUeX_b]^\VTMIA
}vhjg`[XPJG>!IDC>##DGMILO^PYXTVSOMGC>
|ymmkc]ZSNLE!KEC?:=GHLKOS[RZZVWSQNIF?
{zolia[YRMJG!I@?@##DFKKMPYOVXUUSONIFB
z{rnjbZYQLJH!H@AD:;CDKNMQ[PVZUXSONIFB
z{rnjaZXQLIH!H@AB;;BCKOLQ[PVZUWRONIFB
y|rnjbZYQMJH!H@BC;<BCLOLRZPVZUXSONJFB
96 93 -25.5 5 0 26 0 0 0.4 10 0 0 0
4DMSUY``fmlqttxxwyz~}}}~|}|}}}}}}}}}
C[J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
{zopkb_!########Z[\_ed#`ghia`_[
z{onjb\UK!QMJFJIHJTVV\Y`f_emeca\XL
}wihf^XPC!HDBDB?#@LKNNNR[R[_XUUPMC
}xkli`YSG!HDFDB<#=GFLLOUZRZ\VRRNKC
{znli`WRH!HEF?A>#=HFLMNSVPX[VSRPMD
z{qmi_VRG!FCC?CA#;EELNMR[OV[VSQOLC
y|rni`VRG!ECC?B@;<DDLOLS]PWZVSQOLD
y|rni`VRF!ECC?BA;<CDLOLS\PWZWSRPLD
x|rmi_VRF!DCC?B@:<DDLOLS\PVZVSQPLC
)",
// 51
R"(34 29 -25.8 5 0 31 10 3.5 0.12 2 1 0 0
jnqsuwy{|||||||{zzzzzzzz{|||||||}}}~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
+(1)0.5-=Ob
eeeeeeeeeeeeeeeeeeeeeeee
}tokhhecb`_]\[YYWWUUTSRQPONMLKJK!^#UPM########OME<
}tpmjifeca`^]\[ZYXWVUTSSRQPONLLL!^#URO########QNG>
}tqmkjffeba_]\[ZYXWVUTSRQPOONLKK!]#ROM########PNF=
}tsmlkfeea``^][ZYXWVUTSSRQPONKKH![#OOJ########RNG>
|vtmkjifecb``]\\[ZXXWVSSSQRPNNLJ!X>POQSMPPTIF#SOH?
|wrpljhfdcaa_]][ZYXWWUTTSQRPNMLK!TYPMSQOPSWSPESOH?
}urmkheeda`_]\\ZYXVVTTSRQPPOMKJI!TWNNRPNPQVSPDQNG>
}wqmkhedba`^\\ZYXWVUTSRRPPONMJIH!TXNOPPNORTQOBQMF=
}tomjgedb`_]\[ZYWWUTSRQQPONMLJHG!TVNNPPNNQSONAPLE<
45 40 -25.1 5 0 31 10 3.5 0.14 2 1 0 0
fknqtwy{{{{{{zzyyyyyz{{|{{{|}||}}~}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
'%(456@\
eeeeeeeeeeeeeeeeeeeeeeee
}tpliieedaa^]\[ZYXWVUTSSRQPONMLK!^#YM#O##########RMF<
}sqnkjeedb`^]\[ZYXWWUTSSRQPONMLK!\#XL#O##########QMF<
}tsmlkfeeb`_^][ZYXWVUTSSRQPOOMLK![#]R#R##########QMF=
|utmljheecb`_]\[ZYXXWUSSSQRPOOMJ!P#URSPOPSMOHKH@#SNG>
|xspljifddaa`^][[ZXWWVUTSQRPPOML!KBMNQNOPQNOSWTIESNG?
}urnkheeca`_]\\ZYXVVUTSSQPQONMKJ!KALLQMMQOMORWRIBQME=
}wqmkgedca`^\\ZYXWVUTTRRQPONNLJI!KBMNRLNOPMORUPHAQLE<
}toljgecb`_]\[YXWVUTSRQPPONMLKIH!KBMLOLMOOMNQSNF>PKD;
}tokifdcb`_][ZYXWVUTSRQPOONMLKJH!JBMLPLMOOLMPPME>PKD;
57 52 -25.3 5 0 31 10 3.5 0.2 4 1 0 0
ahmqtwyz{zzzzzzzzzzyyxz}{|{}}~}||~||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[d7e)
,0@JZ
eeeeeeeeeeeeeeeeeeeeeeee
}tqmihecb`_]ZZXWVTSQQPONLKJIHHCA!XZU##XL#;J#########KD
}tsnljeefa`\[ZXXXVUSRQPNLMKJIIE>!VYT##]Q#RO#########LD;
|utnnjfedb__\[[ZXWVTSRQPNNLMJIFC!LKTL#USRQPPTMMGJH?#ME<
|wtomifdeb`_]\[YXWUSSQQQNNMLKJE>!EAHVBMNPMNPQNOSWSJDNE<
|ysoljhfcca`^\ZZWWUTTRRPPOMNLKE?!DBHUCMOSONSQPRTYTLFOF=
}urnkigdca_^\[YXVVUSSPPONNKLJJD=!DAIVBMNQMOPRNQSWRJDND<
}tpligeca_^\ZYXVUSRQPONMLKJJHHB;!CAIWAMMPLMOPMORTPHALB
}uokifdba_^\ZYWVUTRQQONLKKJIHGB;!DAHWALLOLMOPLNQQNGALB
}upligeca_^\[YXVUTRQQONMLKJJHGB<!DAHWALMQMMOQLNQQNG@LC
69 64 -24.5 5 0 31 11 3.5 0.21 7 0 0 0
]flpruwyyz{||{{|~~|{{y{}{z{{|{{|{|{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
}trmjhfb`]\\[XWTSQOP!]RQTYT##^S#ONJ######SJA
}urojffcc__\[WWWTSRP!QBAFKWN#URQNOPTLNHKHUND
}upmhfdbb_^[[YWUSSOP!J=<A@JXULLMMLNPLNQUSTOC
}tokiecb_]\[XWURRPNL!A##=CFUXKJNKLONMORWSSNC
}tokgdc``][ZWVTSRPMK!A#;<CGUXKKOKLNPLORVRSMB
}tplifdba^][YWUTRQNM!C:<=BFUXKLOMMPQMPSVRTND
}uplifdb`^][YWUTRQOM!C;<<BGTWKLPMNPRMORTQSMC
}uplifdba^]ZYWUSRQOL!B;<;BFUWKLPMNPQMORSQSMC
}uplhfdb`^]ZYWUTRQOM!A;<;CFUWKLPMNOQMNRSQSMC
83 77 -24.5 5 0 31 10 3.5 0.22 8 0 0 0
]fkortvxyz|}~~{z{yzzy||}}|z{zz{{{{{|
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c

eeeeeeeeeeeeeeeeeeeeeeee
}stllicbb`\YVSOI!c[[VRIIOYR#\V#STHUGKGAHB
|xqokjgdd_^YXUPJ!VB><:=??DQ;MMVNNPQOPTWPG
}tmlidb`_[]XSRNI!N######??HXGIOKLONMORVND
}rnjhdb`^\\YTQMG!D####;#<?HZGIPKMNPMOSUMD
}uqmifdcb__ZVSPJ!E#:=#>;>AJYJKSNPPROQVVNE
}tojgeba`\[XTQMH!A####<#;@JZIIQLNNPNOSRKC
}upkhfdba^]YVRNI!B#:;#=#<@J[JKSNOORNPTSLD
}tokhfcba^]YURNI!B##:#=#<@J[IJSMOOQNPTRKD
}uokheca`]\YUQNH!B##:#=#<@JZIJRMOOQNPTRKC
96 90 -24.5 5 0 31 10 3.5 0.22 8 0 0 0
]eknquy}~~{{|z{y{|}}}{z{z|{|{{|{{{{{
C[J/MzP_RhTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
|wsnlid\UL!c[\VRF@A???GS#TLTORQSRID
}tmmke_WRI!SA?##<<><;>@EUMGPLOORNJB
}rokje^WQI!N@>###<<<#<=BTIIPLNNQOIC
}urnkf`ZUL!FA?#<:><@>ACCWLKQOPQSRLF
}tplie^XRJ!B<;###:#>;>?CUKIOMOORPJD
}uqmjf`YTK!B>=#:;<<>=?@DVLJQOQPSQKE
}upmjf_YSK!B><##;<;>=?@DVLJPOQPSQKE
}upmjf`YSK!D>=##:<;>=?@DULJPOPPSQKE
}upmjf`YSK!B>=##:;;><?@CVLJPOQPSQKE
102 100 -25.9 5 0 31 5 3.5 0.34 11 0 0 0
Wcknpx{yyx||~|zzyy{yzzyzzzzzzzzzzzzz
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
|wsl\T!MGHJLMMKLLMKNPTX[W[\_^[S
}urcZO!PGC@BGFDGKKILLOTXUX[]ZWP
}vse\O!PDBEHDGDHHIJIKNSXSW[\YUO
}upc[N!O=>AH@DBFIGJILNRXSV[\YUP
}vrd[M!O>>BIBEEFIHKJLMSYSX]]ZWQ
}vrd[M!O??BIADEGHHJILNTYSX]]ZVR
}vrd[M!O??BICDFGHIKILMTYSX\]ZWR
}vrd[M!O??BHBDEGGHJIKNSZSX\]ZVR
}wrd[M!O?@BIBCFGHHJIKMSYTX\]ZWR
)",
// 52
R"(35 30 -24.1 5 0 31 10 3.5 0.05 3 1 0 0
dgkmoqtvxz{}~~~~}}~~~}}}|||{{zzz{|}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
.+3),31,;Zl
eeeeeeeeeeeeeeeeeeeeeeee
}unjfd`][ZXXXWVUTSQPONMLLKJIHGFH!Z#L#E########EJC
}uokgda^[ZYYYXWVUTRQPONMMLKJIHGI!Z#L#F########FKD:
}uokgd`][ZYYXWWVTSRQPONMLKJIIHGH!Z#N#I########FJD
}uokhda_][ZYXWVUTSQPOONMLKJIHGGF!Y#U?LDC######HJD:
}uokgda^][ZZYXWVTSRQPONMLKJIHGGF!U#JLEFCB@>###HJC;
}tnifda_]\[ZYXWVUTRQPONNMLKIGFED!RQHLDCA@??@?#MKD<
}tplifca_]\[ZYXXVUTSRQPONMLKIHFE!QSHNHFCBA@AA#NME=
}vqmjgdb`^\[ZYXWVUTSRQPONMLKJHGF!QTINGEBBB@AA#NLF=
}tokhfca_^\ZYWVUTSRQPPONMLKIHFED!QTHLFEBCB?@?#MKD;
47 42 -24.2 5 0 31 11 3.5 0.13 2 1 0 0
`filortvxz|}~~~~}}}}}||{{zz{|}~}{{}|
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
+)'2*.Mg
eeeeeeeeeeeeeeeeeeeeeeee
}uojfda][ZYXXWWVTSRQOONMLKJIHGGF!]##U#L#E########GJC
}uokgd`][ZYXXWWVTSRQPONMLKJIHHGG!\##Y#R#M########GIC
}uokhdb_][ZYXWVUTSQPONNMLKJIHGGG!Y##T#O?LDA######GIC
}uokgda_][ZZYXWVTSRPONNMLKJGFEDC!P=XM#KKFD@<#####LJB:
}tnifda_]\[ZYXWVUTRQPONMMLKIGFDC!J?TDPHHC?;######LKB<
}tplifca_]\[ZYXWVUTSRQPONMLKIHFE!J>TDQHJDA=;##:;#MMD=
}vqmjgdb`^\[ZYXWVUTSRQPONMLKJHGF!I>SDQHKEB>;:##;#NLE=
}uplifdb`^][ZYWVUTSRQPONMLKJHGFD!J>SDPHJDA=;;####MKD<
}uplifdb`^][ZYXWVTSRQQPONMLJIHFE!J=SDQHJD@=;;##:#MLD<
58 53 -24.4 5 0 31 11 3.5 0.17 3 1 0 0
\chlortwxz|~~~~}||||{zz{|}~}{{}|{}{|
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
-&(Lj
eeeeeeeeeeeeeeeeeeeeeeee
}uqlgd`][ZYXXXWVUTRQONMLLKIHFEDC!YX###CV#N##########JE
}upkhea_\[YYXWVUTRQPONMLKJIGEDDE!TXU###W#NKG########KD
}uokgda_][ZYXXWUTSQPONMLKJIGEDEE!DGPD#UN#KDEA#;#####IB
}tnifca_][ZYXXWVUSRQONMLLJIGDBCD!C=HS#PEOB>@;#######KB
}tplifca_]\ZZYXWVUTRQPONMLKJGD@@!C=GQ#NEPC@B=<######LF
}vqmjgeb`^][ZYXWVUTSRQONMLKJIHGD!B<GP#MFQDAC>=######KF:
}uplifdb`_][ZYWVUTRQPONMLKJIGEDC!B=GQ#NEPC?B=<######KE
}uokheca`^][ZYXWUTSRQPONMKJIHFEC!B=GQ#NEPC@A<<######KE
}tnigedba_]\[YXWVUTSQPONMLKJHGFD!B=GQ#NEOB>?;<######LF:
69 64 -24.8 5 0 31 11 3.5 0.2 4 0 0 0
Ychmpruwyz|}~}}|{z{{|}~~|{}}{}{|{{zz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\

eeeeeeeeeeeeeeeeeeeeeeee
}vplheb_\YWVVVUTTRPMKJIHECA!]RPTYT##^S#Q#########FA
}uokheb_][ZXXWVUTQMKKJHGECA!M:?CJUL#UOQJIFB>#####C@
}tnifdb_][YXWWVVTPMKJIHFDBA!C###<FVXDDE<;########B?
}solifca^\ZXWWWWUROMKJHGECA!A###@EUYGDDA?=;######C@
}vqmjheca_\ZXVUVVTQOMKIHFDC!<###AETYHFFCA>=:#####EA
}upligdb`_][ZXVTRPOMKJHFECA!;###AETYHEEA?=<######C@
}uokheca_^\[YXWVTRPNLJHGECB!;###BEUYHDFA?<#######D@
}snkhfdba_]\ZYWVTRPNMKIHFDB!;###BEUYHDD@=<;######EA
}sqnjgfdb`_]\ZYWVTRPNLKIGED!;###AEUYHCEA@?<:#####FB
81 76 -26.1 5 0 31 10 3.5 0.33 7 0 0 0
[djnqsuwxyzzzz{|{xy|}|~{z}}{}{||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
}uplhfca_[SPNLIGD!^VVPMGMUR##YWORNGB=###D>
}smjgdbaa]XSPMIGD!P######;FWXEBC<=;:####C>
}uokigffb\XTQNKHE!F########LL#<>#####;##D?
}uqnkhgfb]XUROKIF!E#######<MO@?B==<<<<##D@
}vqmjhffb\XUQNKHE!########<KM?AD==<<;<##D?
}upligeea[WTPMJGD!########=LN@?B<;:;:;##C>
}upligeea[WTPMJGD!########=LN@?A<;;;;;##C>
}upligeea[WTPNJGD!########<LN@?A<;;;;;##C>
}upligfea\WTPNJGD!########=LN@?A<;;;;<##C>
93 88 -26.3 5 0 31 7 3.5 0.19 9 0 0 0
[dilnnoqvyz|~||~z|}}}||}|}||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3

eeeeeeeeeeeeeeeeeeeeeeee
~rkih_YTOID!aYYSPD####DP^#NGJBCEC
|vrrnd]WQLG!V###########LN<?@BCIC##A
}uqqh_YSMHC!G###########DF#;=?AF>##=
}upqg_XRMGB!D###########EJ;=A@BE>##=
}upqg_XRMGB!############FI;<@?BE>##=
}upqg_XSMHB!############FH:<@@BE>##=
}upqg_XSMHB!############FI;=?@BE>##=
}tppf^WRLGA!############FH#<?>AD>##<
}upqg_XRMHB!############FH:=@?BE>##=
102 98 -24.9 5 0 31 9 3.5 0.47 7 0 0 0
Zciloqrssrvywz}~yw{}y|z|{{{{{{{{{{{{
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
}uo_TI!bZZTQE########L#N#OEI?
}tmbXN!U######?A=####FPD>MEE=
z{pcYP!M####;BCA?###:FLE?PGG=
}wk_UL!F#######;=>?:ACLCFKKEA;
}wl`VL!<######;<==?#@CLCEMJEA;
}xl`VM!;######;<=>?#ACMCFLJEA;
}wl`VM!;######:<=>?#ADMCFLJFA;
}xh`VM!;######;<=>?#ADMCFMJCA;
}wl`VL!;######:<=>?#ACMCFLJEA;
)",
// 53
R"(31 28 -29.9 5 0 37 12 4.3 0.46 4 0 0 0
ijjklmortuvxywwyzyz{}}}z|~|||}{|||||
C?IyMyPVRZS.T6TsUQV}XmZ(Zi[S\;dcjXj_jfjlkNo7rQrW

eeeeeeeeeeeeeeeeeeeeeeee
vpssqqpsxoqpkhc\JNO#LH!T#\###ZkbfbZfeeURQPJHE
vpqporpsyorpkhc^IMN#KG:!T#Y###[lbfb\hhdTQQPJGD@
rlprprrtyprpkjcaMJM>HG@=!S#W###]jggb^iibSOQPKFC@
qkqsprpsxqtslnddMJKJGLDD!W#U###`nicb`jkcTPRQLFDB;
okopopp#yqnskjbfKIGH<M==!b_[cdQupqka`kjaTNSPIC@?;
oomoqjq`yroqniZdJLJE#K!a[Y^a#uoqj`akj`SLQNHB><
ooooqdsjytnqnk]cJJJE#I!^UXY_#sqriaalj^RLPMHB><
jpmpqardxwqsqlbaJJHE:H!^WXY]#mppga`kj_RNRNHB><:
iplppaqdxwrrqlb`JJHD<H!_VYY]#lopfa`kj_RNRNHB><:
39 36 -29.8 5 0 37 10 6.6 0.5 5 0 0 0
ijklnqtuvyxwxzxz{}}|z{~|||}{||||||||
C[J/MzP_RhS>TNUbW3X=X~Z3Z~[gjtoHrc

eeeeeeeeeeeeeeeeeeeeeeee
wqrqmssypgqnifRH!R[XWY###\#^f`[ggeVTRQJIE
tnrqmstypgrqkhPG;!PXTSY###\#`ia]ijcSPPPIEB
riqqmssyqhtrllQIG!SSPPU###`#ghb_ikbSQQQLFD
qlprnrqxrjqtmlOND!]\]YYdfTsglka`klcUQSQKEB
mnmnqmozrhpqmiOL<![Z[]Y`cYtoqk``kk`TNROHB?
ponoqftxtkoqniNI!\WYWV\bTumqj`akk_RNOMHB>
lpnpqbryvoorqlNH!]TUVWY^Qojpibalk_RORNHB>
iplpqbrxwmrsqkNH!_TWVXZ^Pmjpia`kk`ROSNHC>
ipmpqarxwmrsqkNH!_TWWXZ^Pmjpha`kk`ROSNHC>
42 41 -30.7 5 0 37 7 4.3 0.43 5 0 0 0
gjlnoqrrtttttvxy{|z{{z}~}}}}|~~}}~}}
<$C[J/MzP_RhSfTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
iuvtwrsuimp`!##Na#]X####pbXXgh`RUTPJH
iuwstrsvjppd!##N`#^V####qh]^fg`PTSNHF
drxrvsqtoslj!###]#[]####sh`^hg]OUUQHE
[pqquvwtqnhl!##Z`N`ch_qkrh_^ie[LPQPGB
Qrposupyopkj!Y#V[g]bfqpkqh^`kf\MPRPE@
Umqnou^{opkn!X#RT`W[_ljeph^bmh\MPROC?
YornrxWyrpko!X#RR[RU\lgapi^cni[NPROB>
XpsnrxSyqpkp!Y#RR[RU\kfboi^cnh[MPROB>
XpsnrxTyqpkp!Y#RR[RT[kfboi]cnh[MPROB>
45 44 -28.2 5 0 37 0 0 0.47 6 0 0 0
]bfhilmopqqqtvuxyxz{z|{|||~}}}{|}}|}
>XC:J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
kkqt|upmkj!###_Q#d####U\[ahdYTVRPM
kmor|uqmkk!###_P#b####V__dlh\RTQPND
fnlt|ummkn!@##aZS`bbbc^fcclj^TWWPLC
ajtpyyjinm!S@M`cfahmolkibali\TWVQKB
Xcqou{lpmp!VZ\Zaa^gpqlni_anjZRUSPJ?
Rerow{qopo!ROWQXTX_iifih]anjYPTPOI=
Qeqox{pnon!QJSMRTSYcbbhg\ankZPSONI;
Nfqqxzrooo!SKQMQTRXccaih]bnl\PTONJ<
Oeqpx{qoon!RKRMQTRYcbaig\bnk[PTONI;
48 47 -27.5 5 0 37 0 0 0.46 5 0 0 0
hkprqrtvwwvywwxz|zx|}|y~{{|||||}||||
C[J/MzP_RhS1TNUwW3aRb{

eeeeeeeeeeeeeeeeeeeeeeee
rnv{qtohpX[!^###^#Y#Z##KaY]kh\OUQNJA
upvzqronqTZ!_J##_#[#`##Md\`lh[OTPNI@
qnt|onnnm[W!ZYP#_Wd]miehf^^jgZMQQLH>
kut|kimijWV!VUJTWa^fllnmd\`li\MPQKG=
fqo}odnonVT!SQWOSYW`deefbZalj]MMOKE<
cmv|p_pon[U!TNSMMUQZ^b_bb[blj\PQOLD<
hot|r_ppobW!TLOLINMVW^[_b\dmk]PSPMD<
iqu|r^pppdW!SLNKGLKTU\X\a\dml]ORQMD<
iqu|r^pppdW!SLNKGMKUU\X\a\dml]ORQME<
51 50 -28.6 5 0 37 0 0 0.47 5 0 0 0
efhhhjkloqrssuvwwz||{|{}||}~{|}~{|}|
4MC[J/MzP_RhTNUwW3X=Y<Z~\Kc}ej

eeeeeeeeeeeeeeeeeeeeeeee
dvtwsypg]WU]aIZ!#####a#b`c###Z]npgZZ^TNJ
dvxxrvqicXW^aH[!#####]#`\`###[]ppg[Y\QNH
^tv{pqmkbQ#Z[SY!IUN#__Laigaf^]`pngYX\OLC
MsqxwvqsaYPYVTS!XQWM]\daooekc\_oodVY[QLD
Kpo{wtpr`[NWOPL!SKNBRS`Zhgdka[]nmbRVXNJA
Jpqzxprra^XXXKK!SKM?OR[WcccdZX]oncQTYMJB
Mlryyrrqb^YZbHK!SKK;KQWS]_^`WY]oocRUYOHA
Nlryysrpc^Z\bNN!SJJ<MPVQ\]\_VY^ppcTVYPI@
Mlsyysspc^Z\bMN!TKJ=MPVR\^\`WY^ppdTWZPIA
54 53 -28.6 5 0 37 7 3.7 0.45 7 0 0 0
behloonnrttsvy{{|}{|}||~~}|~}}}}}}}}
C[J/MzP_RhTNWFX=Y<Z3Z~[g\K]+bD

eeeeeeeeeeeeeeeeeeeeeeee
zwxspe\TXYWYbcI!`Y###U\#X##O`U##fhT[TSOK
zrztriYQVUU[cbL!\WR###[#[[##cW##cbRUPOKE
yuyunlU#QDZ]bfN!WLRI#]]Nimlqj_W\jaVUROJD
qt|ufn[JNQ#VccR!JBE[ITX]eikqh_Yek^VUTOHB
or{xpsfKVW#_dcU!KCGYEPV[bbdjf]WhmaXXVQHC
mrzysr_XVY[dhiR!LBCM?JNUX\]ceWVcmaYYTQGB
qrzytq\XYZaeilS!LADK=HKTW[]_dQQ_laXYSPFB
psyztp[WYZbejlR!KADK?IMTZ[]^cPR_l`YYSPFB
psyztq[WYZbejlR!LBDK>ILTZ[]^cPR_laYYSPFB
57 56 -31.4 5 0 37 0 0 0.38 6 0 0 0
bhlmmonnpqstuuvxxy||}}}||}~}~~}|}~}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]c`caRc>fV

eeeeeeeeeeeeeeeeeeeeeeee
zruzoa]Y\Z_bc]#L#O!NTWQ##b#]a#####Zo[RZTQJD
zsuwqcZZ\[acf`#MBO!WTU###]aakqpdSGXp\SXUTID
yuwtsW]ZWMYbcfBKJN!WQNWON]bjnoql\\fp`VXWSIE
usytwd_WWJajjdQNML!PMJS\NW_glmlm`]inaZYXSIE
szxtuf`Y[`hkmbVRQK!LEFLSCLU[acddVTak`WXVRGC
px{rue_ZYbhlmaXQSK!LBCIM=EMUYW[VKLZk_VWUQFC
nzyrud^ZXagkn_XQRJ!LCADJ;DMVXV[WJKXj^VUTPFB
qzyrud_ZY`hkn`WRRJ!LCBFL=EMUXW[XKLYj^VVUPFB
qzyrud_ZXagkn_WQRJ!LCBFL<EMUXWZXJKYj^VVTPFB
60 59 -27.6 5 0 37 4 7.2 0.45 7 0 0 0
CWejmqrsuutuuzyy~zyzy|}{{|}~zz{|z{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
{yvqdYVTYYg\VI!YSYR###^#^######DWTVRNNF
w{vp^STMZYbWRK!OIKUXO#_We]n]SJOXTOROMG@
r|uu_WRL[\`WUR!K@@HSJXYmbklZRR[bWSTPOF>
m}su_WSO]a_LYQ!F<:BKAQQg[ceXMP\dXVTQPD;
m}st`ZWTaff_\W!E<;?D:MN^X_]SHLXdYWUQOD=
m}tr^ZXUchhb_[!D##;B#JLYVZZQEFQ]WXVRND=
m}tu`ZYXfjkc`\!C<;<@#GLSUTWQEDR[WXVRMD?
n|twb\Z[gklea^!D=<>B#HMTVTXRGFW`WZWSOE@
n|uwa\ZZgjlea^!D=;?B#HMTVTXRFFV_WZWSOE@
63 62 -30.2 5 0 37 3 7.4 0.48 6 0 0 0
&(&''5iorsstsrquwxzyxzx{||{{|~|||}|}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c^;

eeeeeeeeeeeeeeeeeeeeeeee
!
kr~i]W[R^fdhZ^FJ!>>CGOUI\aTiadZPSUQJRSPFE
ss|m]VWTdfaiW[HG!?==DG\EZdopqpTQTe^MTUPID
ryzj`WWWhfceJYLS!>#=ACWBW]oopqVW^gaQVUQJD
qz{n`XT]jfbbVTLS!;##=?M;PSgbcfQOZaXRUSOGA
nz{tcVV_mid_VULU!###==I#LT`]a_LIU]WQSSOFA
ny|s`UV]kfc_UWLV!###:;E#ISXW]WJFPZVQSQNF@
my|s`VV]kgc_TWKU!###:;E#ISYV]WJFP[VQSQNF?
my|s`UU\kgc^TWKU!###;;D#ISXW\WIFPZWPRQNE?
66 65 -29.5 5 0 37 3 6.6 0.45 8 0 0 0
^lrsrtutvvx|{y{}~{|}}}~~}|}}|}}|}}}|
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+^;

eeeeeeeeeeeeeeeeeeeeeeee
ty|]T\^h]gSPLG!NKMPP###@S#^#######OPMEA
vv|aY]ajck#XJ#EF!HDFGILB#WRPb]PJN^ZKSROGC
tw|f^[ckhk\WJJQQ!EAAACHSDWSf`\OIN^WKTTPHB
vx{e`_fmii^TLOSV!B@=>@CN>PTZ\XPLQbXMWWQIA
vy{g_^foji_TLQTU!C<:;@AK<NRYZVPKO^XKVWPJ@
wx{g_]epij`SKQUT!D<;;=BL;MQXXTNHL\UITUOI@
vy{g`]epjj_SKPUS!B<;;=AK;MRXYTNHL\UHTUOH@
vy{g`]fpij_SJPUS!B<:;=AK;MRXYUOIL\VJTVOH@
vy{g`]fpij_SKPUS!C<:;=AK<NRXYTOHL\VJTVOH@
69 68 -27.6 5 0 37 0 0 0.43 8 0 0 0
V`fimoprsruvvtwwzw||{{|y{}}{|~{z|}{|
C[J/MzP_RhTNUwW3X=Y<Z3[/[g^;

eeeeeeeeeeeeeeeeeeeeeeee
{z_aPapk][OWPL!NKNOTXR##`P###B####STRJE
|zfZK\gfRUON<C!>#=?@ENEL[Ye_PEGTSLNNLC=
y|hZQZed#RIB#M!:###>A@X`XZnbRLS^_TONLD=
y|m][akeUSMJFO!#####<>YYSYhdSJWc`TQSMD@
z{n][bhf`SKKJN!######?SROT^\LFQ]YOPRKA@
x}n^ZdkhaVRJMN!######?ORRT\ZKDLWVJPRKA?
x}m]Zejh_USGNN!######@MPPR[XICKUTIORJA?
x}n_Zekj_VTGOO!######?NPQR\YJDLVTIOSLB@
w}m]Zejh_USGON!######?MPPR[XJCKUTIORKA?
72 71 -26.8 5 0 37 3 3.5 0.43 8 0 0 0
]gmponstxxyyz~{uz||y|}z{}}zyy||y|z{z
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_l

eeeeeeeeeeeeeeeeeeeeeeee
r~_VWg_NNIJIGJCDFEB!?##BBJH###X#W#########A
s~_VZkcONEOLJLEDC@<!######;F@PLYRJBFSQHHJGA;
t}cZaicRQDLLHKDEC?;!#######=TQHRRKADSPHFHE?;
v}b[_lfTTHNIIKEEE@!#######=LRIPPKADPNFFID@;
w}c]`lgUSIOJHKEDGA>!#######>LQJPQIADPNEFID@;
x}b[_ldUQFLJIJGBIIB!#######>MMJRTKFEROEEGE@;
x|c\bleUPFKKKLHCHKB!#######?NNMUVLIGTRFFIFA;
y|c\cmfUPGKKKMICIKB!#######@NONUWLIGUSGGJGA;
y|c\bmeUPFKKJLHCHKB!#######?NNMUVLIFTRFFIFA;
75 74 -26.9 5 0 37 0 0 0.42 8 0 0 0
]inopqpqrqotuu{xxz|~~{|z}}|||}{}||||
C[J/MzP_RhTNUwW3X=Y<Z3[g

eeeeeeeeeeeeeeeeeeeeeeee
}u^CRI#C!BBCCGKT[U##]NUB#####CE
}vZCTM#@!@#####>ET@UIWKBBHGLGDG=
}x`\dSRRK@F?!=####:@@MaXNcNFGLMNKLK@<
|z[Xf[VVLDJG!######;<FeWI]GAALNHJMH@=
}x[Wd\UVHBGH!#######<C]PHWB=?KJDFLF>;
|z^_h_UWJELI!########BYMLUD?ENJGDLH><
{{_ai_XWHFJI!########BWMOSE@FOJIENI==
{{_ai_XXHEJI!########CXMOSE@FOIIENI==
{{_bi_YXHEJH!########CXMPTE@FOJJENI==
78 77 -27.2 5 0 37 0 0 0.44 9 0 0 0
V^cgkmnortuvvwyz|zy~{}{z||}||{||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+

eeeeeeeeeeeeeeeeeeeeeeee
~qeo`^RLLGPGHF!C##DDHIQ[S#]S#PNFE#E##EC
}udnd\QPMQM>>AD!>#####==CO>OOVMHMKEGIHCC
}u`kb`TVTTKDBCA!<########IaJLPIIKIGHHE@@
~r`ha^UVTNMHECD!########:F[HFMGEIGEGGBA?
}tbgc\SSRPJGGDE!#########E\GGNHEHHCHFBB@
}ucje^QXROLHJFE!#########E\JHQHHJJEIGBB>
}ubid\RYQNKHIFD!#########F[JHVGHJIEJGBB>
}ubjd\RXQNKGIFD!#########F[JHVGHJIEJGBB>
}tbid[RXQNJGIFD!#########F[JHUGHJIEJGBB>
87 83 -26.6 5 0 37 2 4.9 0.36 10 0 0 0
X`eimpplpqtvrvx{~~u{}}}}}~}}}|}}}}}}
C[J/MzP_RhTNW3X=Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
~rkfMKMQHC!E#A####AFOYNFSTJAJGAOHHD
~oliMJQICB!@#########ITWRONJNFCMFHC
~rkjNRNIBB!;#########BS\QUNOPKISHJE
~pkcUUNGED!##########=NUOQJLMLKYHGC
~qkeXXOJAE!##########?MPQVLNLNKVJFC
~qleXROK?D!##########>NNOWJMMMJTJGD
~plfZQMKCE!##########>MNOUKMMKISIGD
~qlfZQMKCE!##########>LNNUKMMKISIGD
~plgZQLKDF!##########>MONUKMMKISIGD
96 92 -26.7 5 0 37 0 0 0.34 9 0 0 0
\djopmqsuttxz~~u|}}}}}~|~}|}}}}}}}}}
C[J/MzP_RhTNW3X=

eeeeeeeeeeeeeeeeeeeeeeee
~ojeMIPN!?##########ALXGLMMGLE>JE
~qjkMMPG!#########:##@PdRPQJPIERI
~rmgUUOI!############>MbOSRKPMOYJ
~pidWWOI!############;GWNTNKMMMWI
~qleXTOK!############;JTMVMKNMLTK
~plfZQMK!############:FRNTLKLLJSI
~qlfZQMK!############;FSNSMKMLJSI
~plfZQMK!############:FRMSMJLKISI
~plfZPMK!############:FRMSMKLLJSI
)",
// 54
R"(33 29 -28.8 5 0 91 0 0 0.21 3 0 0 0
]_acegknqrtwyyzzxxxwy{}}~~}}||{{{{{{
C[G(J/MzP_RhTNZ3[g]+]c^m_@_xb\cxg#g7hkink}lb

eeeeeeeeeeeeeeeeeeeeeeee
}nopmrlOU`cbYSW##Qfa]]![#[###jkge\\V_cdV]K
~oob_d\@EQTSJDO@#H]XTT!\#\###Z\XVMLMW[[MTB
~np__dU;<IJRKCN##>TPLL!Z#Y###SSPLICITXWGOC
}qsaceYKIKKUREM###RNJJ!Y#PF##TOLLJBHXXTGLD
}bwcie_UQKMTTENHK#SOLM!aDVN[bXTPOSHIZYWLOE
~Tr\hh_OJKLOHCEKF#KFEE!YWOMZ`WSQONDCURSIJ?
~OpZgl`CKLLK#A#L#ADBAB!YVNNZ`WURONCBUORII?
~Op]hl`LLLLJ#A#L#@CBAB!ZVPO[bWVRPOCCVORIJ@
~Np\hlaLLLLK#B#L#?CBAB!ZWPO\bWVRPOCCUORII@
43 39 -28.7 5 0 93 0 0 0.21 5 0 0 0
^adgkortwyyzyxxxxz|}~~}}}|{{{{{{{{{{
C[G%J/MzP_RhTNZ3[g\K]+]c^b_@bTg#

eeeeeeeeeeeeeeeeeeeeeeee
}oojglgZW[Z][SPY!eU##[####fb`#YMX`ae_M
~oo_\bXJGKILNBJM!cT##[####XTP#JEPXUZTH
~mrabeWHIIJIUQLL!aM##T####SNL#NBQZRWPH
}dwchdQTQKNNUTKN!WD#CYLO^bVRMERCV[UXRJ
~Xt^hh_QLLKMPKEJ!T[<URMO_^VSMKOCTUQSNE
~TpYgl_HLKLMK!RX;TPNP_]WTMJMCRSPPKB
~Up]hl_MMMLMK!UZ<TQPQ`^XUMJMDSTPPKC
~Up\hl`MMMLMK!UZ<UQPQ`^XUMKMDSTPPKC
~Vp\hl`MLLLMK!UY=VQPQ`^XUMKMDSTPQKC
53 49 -28.8 5 0 93 0 0 0.21 7 0 0 0
^chnrtxyzyxxxx{}}~~}}||{{{{{{{{{{{{{
C[G-J/MzP_RhTNZ3[g\K]+]c_@bS

eeeeeeeeeeeeeeeeeeeeeeee
~noc`e]AFOJRLL!a######[Q#C\]YVWPOW[_VWB
~lqabfU#DH##QM!_######XJ#>SRPKULMWXYNQD
}fubgbXROEF@SL!QXS###GYN[cVQNMVMLYYXOPE
}Uu_hg`RMLILOJ!ML\S]WXQN[aYTPMTIFWUVNNB
~KpYgk`DKJLL=<!LIVMWSVNMZ`WTRMPFBUORIJ?
~Op]hl`KLLKL!MMVNXSWOO[aWVRMPECVORJJ@
~Op\hlaKLLLL!NLVMXTWPO[aXVRMPFCVORJK@
~Op\hlaKLLKL!NLWNXUWPO[aXVRMPGCVORJK@
~Op]hlaLLLKL!NLWNXUWPO[aXVRMQFCVORJK@
59 57 -27 5 0 93 5 4.3 0.2 11 0 0 0
4Zgptxyyxwwy|}~~}}}}|{{{{{{{{{{{{{{{
C[G*J/MzP_RhTNX=Z3[g\K]+]c_@bS

eeeeeeeeeeeeeeeeeeeeeeee
~qn^^aWN#DFAJHJ!X[Z######[##GWYTPQHKWXZS
~ir`bdSBHHB##QL!QOT[####I[OSXSPMKTLKVWWK
}avbhe_MTOKFJRL!MKMQaSG]#UMZbXRPLVLKYXXN
~Oq[gi_ILJIJKFC!JFFJXNXSWNMZ`WSQLQFBUQRH
~Op[gl`LHKKKL!KHFLVLVSVONZ`WURLPEBVORH
~Op\hl`LKLLKL!KHGMWMWSVOO[aWVRMPECVORH
~Op\hl`LKLLKL!LHFMVMWSVOO[aWURLPECVORH
~Op\hl`LKLLKL!LHFMWMWSVOO[aWURMPECVORH
~Op\hl`KKLLKK!KGFMWMWTWOO[aWVRMPECVORH
65 63 -20.6 5 0 93 3 4.3 0.39 7 0 0 0
Fbkoootvtt{~|v{|{xwwvuuuvutuuuuuuuuu
C[J/MzP_RhTNUwW3X=Y<Z~

eeeeeeeeeeeeeeeeeeeeeeee
~jeXSSQPTTK!UVVYU###h########M]dd[QT
~`nROVJ>RRH!ONPVX_S#[VPCVOOKTNZa`XNP
~\iRQVLIONA!GA?CGO\[JCGKMEIFNISZZSGJ
~]jTTWRNUTF!L>#;BNYVIADPNHGENJS\XRHI
~^rWVWVUXTN!F@#:?KZUIAFTPJHHNLR]WRIJ
~_tXWXXUXSO!HC##@KYUICGTPJHHOLR]WRJJ
~_tXWXXUXSN!HC#:@KYUIBGTPJHHOLR]WRJJ
~_tXWXXUXRN!HC#;@KYUICGTPJHHOLR]WRJI
~_tXWXXUXSN!HC#:@KYUICGTPJHHOLR]WRJI
71 69 -20.6 5 0 93 0 0 0.38 8 0 0 0
]iooquvsz~}w{|{yxwwvvvvutuuuuuuuuuuu
C[J/MzP_RhTNUwW3X=Y<Z~]+

eeeeeeeeeeeeeeeeeeeeeeee
~ekXTUOOUUF[!SRVYZ\###X`#######LS]f]X
~`nURWMJTRFP!JJMNMUUaT^Q#MUNJNKQNZ_[S
~\iSSVLLRPBO!L>;=<>FQ#OCEGOIEJGLIVZUM
~]mUTWTRWUJN!J@###<BP#MCCKPLFJIMHW[UL
~_tYXXWVXROM!FA###<AO#MEEMSLILJOKW\UL
~_tXWXXUXRNJ!HB###=@O#LDEMSLHKJOJW\UL
~_tXWXXUXRNK!HC###=BO#MEFMSLHKJOJW\UL
~_sXVXXVXSNJ!HC##<@DQ#NHINTMHKJOJW\UL
~_tXWXWUXRNL!HC###>BP#MFGMSLHKJOJW\UL
77 75 -20.3 5 0 93 2 8.4 0.37 10 0 0 0
Rgootut|~zy|{yxxwwwwwutuuuuuuuuuuuuu
C[J/MzP_RhTNUwW3X=Y<Z~]+

eeeeeeeeeeeeeeeeeeeeeeee
~clVRUMNUUMZ!POPRUWY^Z##bMYSTKIHGMVb_
~]kSQVLHPOCR!ECBFIFLOT`]OKKLOHKGOKQZX
~]iSSVPMTSDQ!NJF<#<;BKWTGBDSMFGFNJMZU
~^qWVWVUXTMP!HB@####=ERQHBFUOJHHNLN[T
~_tXWXWTXROO!FA#####>DOQHBGUPKIHPLN[T
~_tXWXWUXRNO!HB###:;@EPQHBGUPKIHOLN[T
~_tXWXWUXRNO!HC#::<>BGRRICGUPKIHOLN[T
~_tXWXWUXRNO!HC###<>BGRRHCGUPKIHOLN[T
~_tXWXWUXRNO!HC#;:<?BHRRICGUPKIIOLN[T
83 81 -21.1 5 0 93 0 0 0.34 12 0 0 0
Ejptvv~~x}}{yyxxyyywwwvvvvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z~]+

eeeeeeeeeeeeeeeeeeeeeeee
~bmSNUKARSDS!PNOQQRSVY[##e\MV[POIOQOX
~]jSRVLKPNAM!KHIGBCDCIKT#RGKHQJFKHMIS
~]lTTVSPVTHM!LHHH@;:;;BM]LCCJQKEJHLIS
~_tYWWWUXRNK!E@#####;;@JXMDEMSLHKJOJS
~_sXWXXUXRMI!E@#####;;?IVKDEMSLHKJNJS
~_tXWXWUXQMJ!HB#####=<@IVLDEMSLHKJNJS
~_tXWXWUXQMJ!HD:####==AJVLEEMSLHKJNJS
~_tYXWWUXRMJ!HC#####=:@IVLDELTLHKINJS
~_tXWXWUXQMJ!HC#####=<AJVLEEMSLHKJOJS
96 90 -21.6 5 0 93 0 0 0.4 9 0 0 0
Qgnry|{|}}xz}~}~|{|{yxzyxzxyyyyyyyyy
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
~kU#JJ!RNOONPW[Z]^dn#dboYXUYVTX
~jWTLG!BB@>?=BHGHINWpUWcIQPPNLP
~q]ZOK!>A#########;GfQPUDPLJJHL
~o`YRM!<@##########?VPPMDLGHHIN
~kaWTM!>B##########=PRPNFKFIJKP
~lbWUM!@D<########;@QSQOGLGJKLQ
~lbWUM!AD<#######:=CRSQOGLGJKLQ
~lbWUM!AD<########=CRRQOGLGJKLQ
~lbWUM!AD<########<AQSQOGLGJKLQ
)",
// 55
R"(33 29 -26.2 5 0 35 7 3.9 0.46 3 0 0 0
Z_adfiknoqstuvxyz{|}||}}}~~}}~}}}~}}
C[J/MzP_RhTNUwW3X=Y<Z~[g]n^;`:`ce)f*

eeeeeeeeeeeeeeeeeeeeeeee
}qpadf`jbOW#`d_bZZ!\#R#####LVX_Y\[`ZJH#M
~qn^b`Zd\IU#^b]_XX!\#R#####FTV]VYY[UFB@G
~qj[d_`f]QO#Z\X`XX!]#S#####HNU[WZ[[UEA@F
~rf`_\`aYTOMW^X]WU!X##N####NMU[W[\\UEA@G
~qmae__`YVPGZ]Y]TR!_DWXVYSYRNW[W[[[TE?>F
~qk`eba_VPKIW]U[RR!]YXYUWVYPLW[W[ZZSD?>E
~mi_c]^aUPJHWZUYPQ!\YUUTUSWNJWYUYYYRB==D
~nk_d^_aXQLIW\VZRR!][VWUWTXPLXZVZZZSD>>E
~ok_d__aWQLIW\VZRR!][VWUWUYPLXZVZZZSD?>E
43 39 -26.2 5 0 35 0 0 0.42 4 0 0 0
[behlnprtuvxyz|}}|}}}~~~}~}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z~[g]c^;`c

eeeeeeeeeeeeeeeeeeeeeeee
~qn_ca[e]KVD]c_!aQU#R######LT[YX\]WTC#G
~pk]ca\d]MQ=Y^a!`PU#R######FPW[Y^[VSB@EA
~rf_b]ad[RPLV]^!cO[#S######NN[[Z^^XUBAGC
~qmad\^`ZVPFZ]^![IYNXLXVXWWOPZ\Z][WSA?EA
~rl`fbb`XOKHW]\![XUWYWXWWZTOPZ[Y][VRA>DA
~ni_c^^`VOIHVZY!YWSWVVUUTXRMMYYW[ZTQ><C?
~nk_d^_aXOLGV\[!ZWUXWVVVVYTNNZZX\[UR?=D@
~nk_d^_aXOKGV\Z!ZXUXWVVVUYSNNZZX\[UQ?=D@
~nk_d^_aXOKGW\[!ZXUXWVVVVYTNNZZX\[UR?=D@
53 49 -26.3 5 0 35 4 3.9 0.48 7 0 0 0
\dinpstvxyz|}}|}}}~~}}~}}}~}}~}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z~[g]c^;

eeeeeeeeeeeeeeeeeeeeeeee
~qm]a_Zc[IT#[b!]####V#RPL###FSUeV[[[TEB
~ri]d_bf]RQEY]!^####Z#TLJ###KNVaW^^]WFB
~qk`b[^`ZWPJY^!VWQ#]XEWWSXMQRMVaW\[[UE@
~rmafab`XRMHW]!WUWNYUYXYVYUZQMY_X\[[TE?
~oi_d_^`UPJIV[!TQWMVUWVVTUSXNJW]UZZYRC>
~mk_d]_aWPLHV\!TRYOWVXVVUWSXOLY^V[ZZSC>
~nk_d^_aWQLHV\!TRYOWVXVWTWSXOLX^V[ZZSC>
~nk_d^_aWQLHV\!URYOWVXVWUWSXOLX^V[[ZSC>
~nk_d^_aWQLIV\!URYOWVXVWTWSXOLX^V[[ZSC>
59 57 -25.8 5 0 35 6 6.1 0.45 9 0 0 0
Tajnqsuvxz|||}}~~}}~}}}~}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z~[g]c^;

eeeeeeeeeeeeeeeeeeeeeeee
~pk^a`[d\KP#X^!XTY####Y#RQ####FOP_TWVSK
~qg_`\_bZSOLV]!UTTZ##VZMXULNNQNMT^RWUTL
~qm`e`aaXSNGX[!RQTV[O\U#WYVYTYQNW]SVUSK
~qj`ea`_VPJHU[!ONTTWLVTYWWUVTYOKV[RUTRJ
~lj^c\^aWPKHUZ!QNQQZNVVZTUTVRXNKWZQTSRI
~nk_d^_aWQLHU[!QNSRXMVVZVVTWTXOLW[RUTRJ
~nj_d^_aWPKHU[!QNRRYNWVZUVTVTXOKW[RUSRI
~nj_d]_bXPLHV[!PNSSZOWVYVVUWTXOKW[RUSRI
~nj_d^_aWPLHU[!QNRRYNWVYUVTVTXOKW[RUSRI
65 63 -26.4 5 0 35 5 5.9 0.44 7 0 0 0
G`jorstvxyzyw|~}~~{||y{yz{}|zz|z|{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c_@`cb{h8

eeeeeeeeeeeeeeeeeeeeeeee
|zhgUMXWVXXaZR]]X!SNRWS###W#########NX]a[T
{zkj[VWYXYUdWR`^ZD;!MIGHPXL#TYTPNQPMUTUY]`[T
z{lmYZXX^ZZcZWd`YZ!HDBDMT]WUVTTSSQRUXW\_c]W
}wfjZVWT[YXaWR_^WL!F@>DKRZYRTPROQNPUUUY]a[U
|xkl^UURZZX`ZS`\VL!FA>ELS[ZQUQRQPNPUVUZ]b[U
z{nl`WWWZ\ZbYSa_XP!HC@GOR[ZTWTSRRPQWXV[_c^W
|zlk^VWV[[YaYSa^WP!GB@FMSZZSVRSQQOQVWVZ^b\V
|zlk^WWVZ[YaYSa^WP!GB@FNSZZSVRSQQOQWWV[^c]V
{zlk^WWVZ[YaYSa^WP!HC@FNS[ZSVSSQROQWWV[^c]V
71 69 -26.4 5 0 35 4 6.8 0.43 8 0 0 0
J`joqstvwwv{~}~~{||y{yz{}|z{|z|{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c_@`ca-b\b{

eeeeeeeeeeeeeeeeeeeeeeee
|zhhWPYXYYWaYJ^[[URE!QLMOSV###NV###J>###SWW\_
{{liZVWY[XVdYSb^YVUU!MHD?CGMWKXT#QOSOORRVXY]_
|zjkZXXW\ZZbYTa_XVXV!HC:=DGLY#TT[QPUQQTUWY[^`
}wgj\UUQ[YW`WP_[VTWN!D@#:@ILV#SQWOPRMNSSUXY\^
|zml`VVTY[YaZQa]WWYQ!GB#<BLNW#VSYQRSOPUUWY[^`
{zll^WWVZ[XaXQ`]XVXS!GB#;BLNW#VSZRQTOPUUWY[^`
|zll^VWVZ[YaYQ`]WVXR!FB#;ALMW#VSYQQTOPUUWY[^`
|zlk^VVVZZXaYQ`]WVXR!FB#<AKMW#USZQQTOPUTWY[^`
|zlk^WWVZ[XaYQ`]WVXR!GB#<ALNW#VSYQQTOPUUWY[^`
77 75 -26.1 5 0 35 2 7.4 0.38 9 0 0 0
IY_ejorux{~~|{{{}~{|}{{z|||{{|{|||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
y|gehd_jhmkk![VVUSPPVR##fYdVNSSX\ahmd
v}dXc]Vcdf]c!OJF=B?DHMR[[^[TOSRY^bbf[
x}\WbXP``b[_!E@###<?CFNWY\[OKPOUZ_^bX
z|`[a\Saag\a!E@##;?ACHTYYZZPLRQV\`_dZ
z|`[_[Ua`d]`!E@##<@BGGQYYYZOLRQW^``c[
y|a\a\Ubaf^a!FA#:?ABFISYZ[\QNSRX^aad[
y|`[`\Ubaf]a!F@##>ABFISYY[[PMSRW^aad[
y|`[`[Ta`f]`!E@##=@BFIRXYZ[PMRRW^a`dZ
y|`\`\Ubae^a!F@##>@BFISZZ[[QNSRX^aad[
83 81 -26.1 5 0 35 0 0 0.36 9 0 0 0
HW`gmqtwz||{{{}~{|}{{z|}|{||{|||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
x}eceb]fhjff!\WXVTOKMNQ##`eXaTVYW`_gh
w}bU`ZS`ac[_!LHC#==?BACP#WZ`ULNQUX\`a
y|ZXaZRa`e\`!FA####<AACN[VZaTNOQUX[``
y|a\`[U`_f\_!D?##;;=BCEMZXY`TNPRUZ]`a
z|`[^[Vaad]_!E@###=@CFGL[VZ_UNPSV[^`b
y|`[`[Ub`e]`!F@##:<@BEFM[WZ`UNPSV[^ab
y|`[`[Ub`e]`!E@##:<?BEFM[WZ`UNPSV[^ab
y|`[`[Ub`d]`!E@##:<?BEFM[WZ`UNPSVZ^ab
y|b[`[Uaae^`!E@##;;?BEGN[XZ`UNPSVZ^ab
89 87 -26.1 5 0 35 0 0 0.37 9 0 0 0
DVbjorvyyyz{}~{|}{{z|}|{||{|||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
v}d]e_Xceg_b!YSTRPKJMLGIPO^`b]YSWW\_c
x}^VaXO__`X]!LHC##;#C>AAFQXY\[PLQPUY]
z|`\a[S``eZ^!GB####;>?BCHUYY[[PORRV[^
z|`Z^[T`_b[]!E@####;=@BFGRYYZZOORSV\^
y|`[`[Ua`d\^!FA###::@ABFITZZ[]QOSTW]_
y|`[`[Ta_c[^!F@###:;@ABFHSZZ[\QOSSW]_
y|`[`[Ta`c[^!FA###:;@ABEHTZZ\\QOSSW]_
y|`[`[Ta`c[^!FA###:;@ABFHTZZ[\QOSSW]_
y|a\`[Ta`c[^!FA###:;@ACFHTZZ[\POSSW]_
102 96 -24.2 5 0 35 0 0 0.34 11 0 0 0
;Qamprvyux|~}~}|~|z{}|{}{|||||||||||
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
~mW#LH>!RNNMLHFCFJKNQYfaX^MOQQSN
~mYXJB!IHF<####=####C^UOUEFKJKF
~q_ZOK!@D;#####;####>KVOOGFIJKF
~l_WRKB!>B###########<HUOOFDGIKE
~laWSLD!?C###########=FVPPHGIJLG
~laWSLD!?C:##########=FVQPHHIJLG
~kaVSLD!?C:##########=FVPPHHIJLG
~j_URKC!>B###########<EUONFEGIKF
~kaWSLD!?C###########=FVQPHHIJLG
)",
// 56
R"(35 30 -26.5 5 5.6 6 23 8.6 0.32 4 0 0 0
rstuvwxxyzzz|~~{z{z}|||{{{{{{xvtrqnk
<pC[G?I~PTTG]5_/a_cbf8g@i<j<j~kn

eeeeeeeeeeeeeeeeeeeeeeee
ysrt^pk_VDJC#>!##qqplspoomdYMQGC;G=
xrqs]poc[HOA#<!##qpnkspptqh]RVD@#K@
xrsu_oma[HOODIA<!##srpmsoorpf]RVRNFJ?
{tqrXng\TALKBE@<!##qpolonlmia[PTRNEF;
yvsqnna]R#IE<#=!#Ynqqmppnomd]PSPLEH=
yqporoZUF#K###@!unqrqmmrnmlbZLNGDBF<
wvrrrpVTH#G###<!uopqpnkomji`VGGA=?D
vwquqpQSE!uppqpljmjhg]SC###:A
ywqqmkQPD!vrppokijedaYO?####<
46 41 -24.6 4.05 0 6 0 0 0.4 7 0 0 0
qrtuvwxxy|~}yyzy~}}|zy{zzzwusqpnkgaY
7(C[PTTGa_eef9gAhTj=k?

eeeeeeeeeeeeeeeeeeeeeeee
wqepWHJ?#<!xajprpqmkroooncVORB@;B<
uoep\LOKDH!v_hrurrmksppsrg[TWNKGF@
yqclVIJICE!yblprppljnlklj_VORNKE@
zsmnTJJB>?;!wgmpplpmlnnmmjbXPROLFA;
{oolLAG!w_hppmpkkmolli^UJJFDDA
xtroL>I!wimrroqlmlolkg^TIDCAC@
vvqpI!wlmruormlkmjid[Q=###@>
wvnmF!xllstopmjiifeaVM####<:
ytoe!yknqrppjheda_[QH
57 52 -23.6 2.18 0 6 7 4.1 0.35 8 0 0 0
qrtvwxy|}{xxyy~}|{zyzzyzyvusqpolie_W
6_C[PVTJabf;gCj?kA

eeeeeeeeeeeeeeeeeeeeeeee
ypYqZN=!gsnZ#morqpjoqprsn_UTD?;K
zq[n[KKG>!ito[#npsqpklnmopk`VTRMHI
zsgmTJGD?!jvo\#nopopjmnmlkg]RRSNIF
|rmkNE#::!#qldXnnnmnhklmlkf\PNMHDE
xpqmLI!xrnmionpqnhmmoljf[QKFDBE
uuqnKE!wtnmjrnrqmkmkmkidYNF>?=C
tvqoH!xrmmkqnuqnjkjkifbVL####@
uvmjF!ytmmkqprpmijhgdb]QG####<
uund!xvnmjqorpmigdb_\XLC
68 63 -23.1 1.17 0 6 0 0 0 0 0 0 0
qsuwx{}{xxx{~||zyxzzxzywuurqpoljgc]U
6TC[J/P_TNf@gJ

eeeeeeeeeeeeeeeeeeeeeeee
xppapOJ!###rrkYZoppqnjrqorsj`TUQ
zrn_mJJ!###uul[`ooppnjmnklmd\PQR
{sljmIC!###rrk_aommnnklnkmkd\ORQ
{llmlE!q##roomfojmmojioljjdXMLI
uqmrnI!wkrrmqkkqlppmljomjjdXLJE
turpo>!x`ornnklqlnommglkhg`UI@@
qvspn!xaspnmklqopomkhkhee^RG#=
uuplh!ybrspolmqnonkighda`YNB
wupmb!wassqqkmpmonkidda\[SI
82 76 -24.6 0.64 0 5 0 0 0 0 0 0 0
sx{zz{|||~{}}y{}}}}}|zxwvutrqonlhb^X
67=8A/C[GLJ1L;N#PdRpTWW9YJZ?Zs]p_?`#`i

eeeeeeeeeeeeeeeeeeeeeeee
wysvroklgjmfghja#SQ!###############piljhcjdR
zwruopkmkdlgfef]#MK!###############nilli^g`R
{umq^mjlngmhf`a]#PJ!n^########WmihYmhjkhgf`R
xvkrdqlnrjmghU__#SM!qm###rk##Xgngillkjkhhf`S
vyisonmooilcbI_Z#PK!srl^Xil#jgikgghijghfec\O
tylrnrpkodlfaPZX#MH!ssk\#lphjiijhgdiiggdcaYL
vwowrpnjmdic_WWS#GC!qsl^#lpkgigfje`kfhhba`WI
vzntqmojlbf^\TUM#>;!qnj^#jnjfffhfb^mdee`^\SE
v{ouonnihbZYXVQJ!ofeY#jkjfbfhe^\fb__^ZZRJ
96 90 -25.2 0.3 0 5 0 0 0 0 0 0 0
rz{{||~|}}z|}}}}}}{yxwvvtsqponlhb_\N
6I=1A#C[EqGJHzJ/K:L8M|OJPaRmSeTIU:V$VTW6XzYG

eeeeeeeeeeeeeeeeeeeeeeee
yyquknlliknnlihmihbhab!hb#################Rh#`g
{vpslkjnfjljmffnggfh`d!gfg##############NkRhSaf
zukqlheqglkeqj`macchbi!jhjll####s########lljjih
wxlsfocoelpgpj`m`aabZd!kiknqpd##m#h#XjgJffijfgf
szlqencpinlgoe^la`^eZa!lllmspe#gn\jfjifgcdghddd
uwnufqhrgojdnfak`c^fZ`!lgiktnk#gokifkgehabjgfcc
typwjqfm_nilkcbi_c_aW^!iefmsgmYflmifhedh]`iec_a
v{mpopdm[njkkb``^`ZZVY!lghinflOdhkhdedce[_dc^\]
wzovkn^mXmiejdTZW[TXVY!kdigfaeNchfhdiebcZ]a^[[]
)",
// 57
R"(34 29 -27.8 5 0 310 0 0 0 0 1 0 0
gghkmoqtvxxxyz|~}|{}}||{z{{{{{{{{{{{
C[J/MzNPP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
qptvwkD1OVh
eeeecccceeeeddddeeeeeeee
orqwwuvpklfecb]Y\WWPVR`[`Z[[\WCQ!X#[#q########ZXMGFIA
vypvvtoide_a_^YUYSSLRNYTXRTTUP;J!_#c#o########SPD==B
uxttvusmijeca_ZWYVTOQPRNQOPMMI;E!Y#_#n########MJ>##<
swvqvuvojgfaa`]Z\YXRPQQNQOPLGFDB!V#W#_########KG<##:
suvjtuxqnkgefe__][ZVUSSRSPPLLJJI!YF\Wbedec_RM#MI<##<
stvasvwsqpmjjibec`^\ZXZYZXWUTRQO!SSTUZ[[\\XTQHSN@##B=
srvettwurpnlkkdhda_^\Y\[\ZZWWUTR!MMNSUVWXXVSNFTN@##E?
squdtsxtrpollkeida`_]Z][^[\YXVUS!IKJMQPTTTSPNDTOB##E@
squdtsxtrpollkdida__]Z][][[XXVUR!JLKORRUUUUROFTOB##E?
45 40 -28.2 5 0 310 0 0 0 0 1 0 0
ghmosvxyyz|~~}|}}}|{{{{{{{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
vyuU+BUh
eeee`TTTeeeed___eeeeeeee
wyvvtpjfgaca`[YZSUNTP\W\UWYWSMNK!]#aV#`##########VSD>@?
vxwwurlhicca_[XZTUNSPTOSNPQOLEGB![#_S#a##########NK<
swxvuunigf`a_\Z\XWROQQNPPQLGGEB?!R#TI#Z##########KF
rvwtuxqmjgeee_]\[ZUTRSQSPOLKJJHF!Q>RYZ]`dgefZYQF#KG
stvsvwsqpmjiibdb_]\ZWYXYWVTSRQON!LBLSSYX\]\^ZYTKGQK###<
srvttwurpnlkkdhda_^\Y\[\ZZWVUTQP!E=GJLPSVWXYXVSHFSK###?
squtsxtrpollkeida__]Z][][\YXVURP!C#CCJKOQQSTTRPGCSM;##@
squtsxtrpollkeida__]Z][][\YXVURP!D#DDKLORRTUUTQHESM;##@
squtsxtrpollkeida__]Z][][[YXVURP!E#DDKLPRRTVUTQHESL;##@
56 51 -28.4 5 0 310 0 0 0 0 1 0 0
glpvxyz|~~}|}}}|{{{{{{{{{{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
_.3Zk
eeeeaM??eeeed[KKeeeeeehh
vxwwupjee`a_^YVXQSLRTWQWPRSSNGJI!VN###Z#############PG
txwvutmhhfaa_\Y[WVRPQRNPPPLJHDED!TO###T#############KB
rvwuuxplgdbcc^\[ZYSSQRPROOKJHIHF!MIUI#S][WbfighbVMB#IA
stvsvwsppliihbca^][YWXWXVUSQPOMM!GCOIRLWT\Y^_^`[XUKBOD
srvttwtrpnkkkdhda_^\Y\[[ZZWVTSQO!@<FALGKMQSWXYZXVQI@RF
squtsxtrpollkdida__]Z][][[XWUTRP!=;EBM@FINNRRSTTQNF>RG
squtsxtrpollkeida__]Z][][[XWUTRP!><EBMAEJNORSSUUROG?RH
squtsxtrpollkdida__]Z][][[XWUTRP!><FBMAEJOORSTVVRPH?RG
squtsxtrpollkdida__]Z][][[XWUTRP!=<EBMAEJNORSSUUROG?RG
66 62 -28.5 5 0 310 3 3.5 0 0 1 0 0
dpwyz}~}|}}|{{{{{{{{{{{{{{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
Zhs
eeeeaN9:eeeee[GIfeeeeeju
uxvvuslhidba^YWXSSMPNQLPKLJJE>A?!LMNO<###W####n#######@B
swwutvnigfaba]Z[YWQPOOMNKLGDBA@>!KEDGMVJWVJ_]gmlhb[RG#=?
suvtvxronjhhg`a_\[XVSTSSQOLJIHED!H>BDEU=RO]Y__bbbb]YTHHB
srvtuwtrpnkkjcgc`^]ZWYXXVVRQOMJH!>#==>I#JINOSUXY[ZXTPFJF
sqvtsxurpollkdid`^^\X[XZWWTSPOLI!####<F#G@JHOPQSTTSPLBIF
squtsxtrpollkdid`^^\X[XZWXTSPOLI!:###=G#G@JIPPQSUUUQNDIF
squtsxtrpollkdid`^^\X[XZWXTSPOLI!:##:=G#G@JJPQQSUUUQNDIF
squtsxtrpollkdid`^^\X[XZWXTSPOLI!:##:=G#H@JJPPQSUUUQNDIF
squtsxtrpollkdid`^^\X[XZWXTSPOLI!####;F#F?JHOOQSSSSOLBIF
71 69 -28.1 5 0 310 2 5.7 0 0 0 0 0
crx{}}}}}~~~~~~~~~~~~~~~~~~~~~~~~~~~
@0C[F5J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{

efeeaL:8edeeeYHGeeeeeejw
lunuwxurmhec^[ZXTTONNNIGEFBCA>!TPL####################=
[v]uwytomifc^_O#IK?FLKIFEEBB=:!NGGILJ=##?]#dhjljgb`YL@;
Pt#vwxupplliff`[WVSOMKGD@@==!LDBBE=#N#OJZV\\^^[ZXTNF
=t#wwwvpplmkigd`][YVSPMLGC@=!F>;<=##G#B@OHJMOOLLHC?
#t;wwwvqomnkjgd`^\YWTPMMGD@=!#######F#B@LCFKJHFFC=
#t;wwwvqomnkjgd`^\YWTPMMGD@=!#######F#B@LCGKJHFFC=
#t;wwwvqomnkjgd`^\YWTPMMGD?=!#######G#B@LCFKIHFFC=
#t;wwwvqomnkjgd`^\YWTPMMGD?<!#######G#B@LDFKIHFFC=
#t;wwwvqomnkjgd`^\YWTPMMGD?<!#######G#B@LDGKJHGFC=
75 74 -27.9 5 0 310 8 5.5 0 0 0 0 0
kuy~~~}}}}~~~}}}}}}}}}}}}}}}}}}}}}}}
C[J/MAMzP_RERhTNU^UwVwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeee_M:9eeeed[HGddeeeejw
uztwvlnmffcb`^][WSOIFCB@!EBCEEGOSM##^M#W`#VO###>?
pzlxviqofkdhdaa^\ZUMJGEA!EEFAA>=FYCXOg[ba\`[_[RI?
sz^ys_rq[n[ic``_][WOLIHE!F??####CHYQI`UZZUZWUQKD?
szOyrPssKnIic``_\ZSNKHGD!E=>####ABQOHVRWUSURNKD@=
szLysGsrFmAgb^__ZVRMHFD?!?#;####:?LGCPLPONPKGD>;
szLysJsrHmAgb]__ZVRMGFD@!>#######?LDBPKOMLOHDD<:
szLysJsrHmAgb]__ZVRMGFD@!>#######?KDBPKOMLOHDD<:
szLysIsrHmAgb]__ZVRMGFD@!>#######?KDBPKNMKNHDC<:
szLysJsrHmAgb]__ZVRMGFD@!>#######?KDBPKOMLOHDD<:
83 80 -26.8 5 0 310 6 5.1 0 0 0 0 0
oy|~~~}}}}~}}}|}}}}}}}}}}}}}}}}}}}}}
C[J/MzP_RhTNUeUwW3X=Y<Z3Z~[g\K]+]c^;

cbbf_O7<eeeed[FIdddeeekx
x{wqohcaa^[WRMHD@!GAB??@BGOY##^^\b_^RVVJ>=
q{xssjegeb_[WRMHE>!KA@@;#<;JMfbRY]^\][WTRIB
u{wtrlYjcf^aVUMLHC!H==B#=<<FFUZQX^[Z][WTQIC
v{vtrkEiad[_SSKJE@!H#;>#;;;HCMPOTWWWWVSPKD?
v{utqiCg^aY\QPGFA<!F#@=#<##@#EFCIKLLLLHEA<
v{utpiEg^aY\QPGFA<!F#@=#=##:#CH@EJGHIGEC@;
v{utpiEg^aY\QPGFA<!F#@=#=##:#DG?EIGHIGEB@;
v{utpiEg^aY\QPGFA<!F#@=#=##:#DG@EJGHIGEB@;
v{utpiEg^aY\QPGFA<!F#@=#=##:#DG@EJGIIGEC@;
90 87 -25.3 5 0 310 4 6.2 0 0 0 0 0
es{}}}}||}~~}|{zzz{{{{{{{{{{{{{{{{{{
@dC[GDJ/MzP_RhTNUwW3X=Y<Z3Z~

ddce_K7=ddcedXFKeffeeelx
g|iwsmfc_ZQLH<!QKLIGCDEFG##Ud\k^e`]VWMH
[zTyvqjgd_VSN?!RC@B?#=A>@K#]^VcXa[YTUON
N{MztodfaYSOK?!O=:A;#:>@?IISXQWTYTTONHC
F{MxvofeaYPLH=!H##=###<=BGDPUPUSVSRNLC=
>{Bwxqied[RMH>!C########;==GJFLIMKJED<?
;{=wxqied\RMH>!E##########:EC?FCGDFC@<@
;{=wxqied\RMH>!E###########FC?FBGDFC@<@
;{=wxqied\RMH>!E##########:EC?FCHDFC@<A
;{=wxqied\RMH>!E##########:FC?FCHDFC@<@
102 97 -25.2 5 0 310 4 4.9 0 0 0 0 0
ky}}}|}~~}|{zzzzzzzzzzzzzzzzzzzzzzzz
C[J/MzP_RhTNUw

ecba`L;4edcbeYICffgheekx
|xsj`XP!TNOLJEA@BBCFLYd#_ed`ZXQK
{ztk_ZQ!VGHFA@DBBEGEHOUcVW^VTQMH
|ytj\XO!MA?@>BBA?BEGGIOZSTXTSOIA
|wvl_YR!G;<<<A<>=>@DEEIQLPRONJF;
|wwm`YS!<###########?>=F=NBJDFE
|wwm`YS!############>>>F=NBJDFE
|wwm`YS!############>>>F=NBJDFE
|wwm`YS!############>>=F=NBJDFE
|wwm`YS!############>>=F<NBJDFE
)",
// 58
R"(33 29 -28.8 5 0 310 0 0 0 0 1 0 0
nnnoprtuvvxxxyz|}~~}}||{{zzyyyyyyyyy
C?G[J/MzP_QtRhSLT>U-UwW3X=Y<Z3Zp[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{
rQ@CK`^hmwwf
eeee`PPPeeeed]]]eeeeeeee
iiurpqwluqutplaadbbUcea_`]Z\\SMN!O#\Y#########ULRMB
iittrrxirosrniiikji]jlhfgifhh_XZ!N#\[########FaXTOD:
iksrrqwisotuplkklji^jkfeghegh^YZ!M#XW########KbZPKB
^_qqpiufrjxtqmnjrnlbnfhelichjb[_!<#SP#####T##Tea^XM@
WLoqmZuXkTwrtonfrkifnpgkrkelme_`!>#MLI##ZXYUU_kgc^RF
Y>qrlOuMlNurtpnfqkhmjsilrihmnhb_!BJHEL##TUW[WZkhd_RD
\CstnItJlKussmnhrjlpjrmkpdhnnhc]!?NGDJ##PQUVRPkga^O@
]?stn@tHlIusrmnhsjlpjqlkpbhnmgb\!#EAAC##GEMD?=jga]N=
]?stn@tHlIusrmnhsjlpjqlkpbhnmgb\!#EAAC##GCMB<<jga]N=
43 39 -28.8 5 0 310 0 0 0 0 1 0 0
nnoqtuvwxxy{}~~}}}|{{{zzyyyyyyyyyyyy
C[J/MzP_QsRhSKT=U-UwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>
]]ohektxx
eeeeaN;;eeeed[HHeeeeeehh
iusqtwktmusokeegfe]hhdbd`]a_TKE!TDZ############YSUQG<
lssqswjslutokjjljialkhfhigji\RJ!WG\############c]SQG=
brqqnthshxuqnnlqmk`lgfdjhcgh_MZV!N<R############d`\XOB
Xoqn_u[l[xssnngrljeongjqkdlmd\^`!<#ITKKP?#V\ZOUMifdaWK
XprkRuMlKvrtpnfpkglkshlrjgmnga_`!><<GCMG##UUUU\YjhfbXL
\rsnLtJmIussnngrjlojrlkpeinnhc][!;#@HGMF##RSRSYTiid`VH
]stnDtGlFusrmnhsjlpjqlkpbhnmgb\Z!###ECKC##HGDDH@hic^UF
]stnDtGlFusrmnhsjlpjqlkpbhnmgb\Z!###DBJC##GCABA#hic^UF
]stnDtGlFusrmnhsjlpjqlkpbhnmgb\Z!###DBJC##GCABA#hic^UF
46 45 -24.4 5 0 310 0 0 0 0 1 0 0
XZ[_flqvyz{{{|}}}~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^Y^m_@_l`:`ca-aRaub;b\b{c>c[cx
T[dosyz
eeeeaNCCeeeed[PPeeeeeegg
sshxtwthljsih_cidfbegg_X\cb[^SOW!R###M#j##########^WWP
hjjztxsoqlofcZcf^cZ\\[TQQVUMPIDF!E###R#\##########PIIA
dkn{vuorqopgg\ae\b^ZZ]VSQTVKPIAA!>##INEU^[^\XYT###OMG=
bimzsvqsplskg_de_^hdbd[[PY^O\ULL!#?#DB#FR[[^[\]ZPEVRH=
`jmypurrtlujkgpkiZgged`\^ba_]]QW!#####JCJVW\XZZ[SP]XP@
`jnyntrruntinkqljYjfdcc^cb_`W\WZ!####;GCGTUZWZYZTI]WP@
`knyntrruntinkqljYjfdcc^cb_`W\WZ!####<GCFTTZUYXZS@]WP@
`knyntrruntinkqljYjfdcc^cb_`W\WZ!####<GCFTTZUYXZS@]WP@
`knyntrruntinkqljYjfdcc^cb_`W\WZ!####<GCFTTZUYXZS@]WP@
48 48 -25.8 5 0 310 0 0 0 0 1 0 0
`debdhpxz|~~~~~}||}}}}}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c]|^;^m_@_l`:`ca-aRaub\b{c>c[cxd7
EH`dYb
eeee`N??eeeed[MMeeeeeegg
krrzursnmmheplihli_ab_a]^_^^XSW!K###\S#bnU#######T\YRJ
hvlwyuomlrmhjljbh`[Y]VVWVWWVROP!G:##YP#Vce#######QSQG=
gtouxvnrmqojlmmjcg``b\W[^\\ZXVSJ!=E<#OQOVbgelbcbN#UZSF
iqpxwwlqfoolhgmk^fead]ZZ_\]ZWWRJ!##D#DIRMZ`dccecYVUYRE:
jpryxvlqgpokgbijXea``VVVWXXTQPKB!##D#<@MIU\^____ROPRMC
joqxxvosiqolgafkQe`a_NTVOXVPQNKA!##D##;CHQTZ[[ZZOKOPIA
joqxxvosiqolgafkOe_a_MSVNXVPQNKA!##D###>HOJXZYUVNJOPI@
joqxxvosiqolgafkOe_a_MSVNXVPQNKA!##D###?HOJXZYUVNJOPI@
joqxxvosiqolgafkOe_a_MSVNXVPQNKA!##D###?HOJXZYUVNJOPI@
51 50 -23.8 5 0 310 0 0 0 0 1 0 0
X^`adkrvyzzz|}}~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_QGRhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
lrpywq
eeee`NFFeeeed\SSeeeeeegg
ir{vrrlklfbhhleh`\Z`]cXYW[NOZQ#S!O####S############WYR
ip|vlteikdccc`YXTONTOVJMLLFBMF#L!G####U############PMD<
lo{sewokoglfkjXb[VQYNTJNLLGCL@#=!#CL@PTEZY\\ecYZPB#MK?
jjyqWxsosgrgon`e^^U^UTTURSKEQDDG!##@#DENP\U\[ZZ[WO<KL>
jhyrJxrptfrhqoaf\_[_UWXTTTOHTBHI!##>#?#DDOJPOONOLF#KM@
ihyrHxqptgriqoaf[_\_UWYTTTOHUAII!##>#?#CAKDLCEAB###KM@
ihyrHxqptgriqoaf[_\_UWYTTTOHUAII!##>#?#CAKDLCEAB###KM@
ihyrHxqptgriqoaf[_\_UWYTTTOHUAII!##>#?#CAKDLCEAB###KM@
ihyrHxqptgriqoaf[_\_UWYTTTOHUAII!##>#?#CAKDLCEAB###KM@
54 53 -22.4 5 0 310 0 0 0 0 1 0 0
U_efjpruy{|}~~}~}}}}}|||||||||||||||
C[G'J/LbMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRb#b;b\b{c>c[
P\zhq
eeee`NFFeeeed[SSeeeeeegg
ntuvyunlijcjedcdZc_`_U]\UZWVJNVH!IQ#################WSJ
nhqox{ppqkcdac`_SVVTPKONINOKFIM;!FMJ######b`########PJA
lYobywvttpmilmdjX[]VROUUPUJKEGM!##D;#####_`b`^_aMF?KC:
l;nSztwrplrlmmfkZY[XVOUTSSGJCHN@!###E#DHRNTUXVUWVNE=J@
m:nMztwpnnqnnjfiWY[VWKSOOQEKFHI>!###A#@<KIPSSNSTRJ>#K>;
n;pLzuxpjooqokdiU]_\VORRDR?GCAA!###A#A<DDOOMMPOMH<#E;
n<pKzuxpionqokciU^_]VPRSBR#EB>?!###A#B=CBNKJLLKIG<#B
n<pKzuxpionqokciU^_]VPRSBR#EB>?!###A#B=CBNKJLLKIG<#B
n<pKzuxpionqokciU^_]VPRSBR#EB>?!###A#B<CBNKJLLKIG<#B
58 57 -23.5 5 0 310 0 0 0 0 0 0 0
L\dikswz||{{||}~~~~~~}}}}}}}}}}}}}}}
C[EXJ/MzP_RhT+TNUwVpW3W|X=Y<Z3Z~[g\K]c^;^m_@_l`:`ca-aRaubEc>

eeee`NHHeeeed[UUeeeeeeff
tq|vniccba]_gea\`[]UVQJKPRUJKP!RVX######n#######Z#FUJ
kc}umehbbhbg_^^YZTU#SQGMPJKJFD!=BNT###^Ugj_\W#ZWX#CG<
lW}ttgaigbcac^RPV#T@PLDIKGGF?A!##<ISF#Y#ae`aaM^YRAEA
mL{xumUlmTiSifZZ\OWHPOHIJMIH@;!###@K?#OaTXUVXSSOL>A=
mJ|wunJlmGhJhe\[[NWGQNIIINEJ?=!####D##HZNUPQMNOJI#=<
mJ|vunHllEdEecXXVCSFNJ@F@B#@!####D##HYKUNLMMNGG##>
mJ|vunHllFdEdcXXVBSFNJ=F=>!####D##HYKSMJLMNEG##>
mJ|vunHllFdEdcXXVBSFNJ=F=>!####D##HYKSMJLMNEG##>
mJ|vunHllFdEdcXXVBSFNJ=F=>!####D##HYKSMJLMNEG##>
60 60 -21.2 5 0 310 0 0 0 0 0 0 0
JUahnquwz||}~~~~~~~~~~~~~~~~~~~~~~~~
C[J/KhMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub\

eeeeaNIIeeeed[VVeeeeeeff
wx{mijcjd^\]\X[UNXQSQNPEJL!PSWYT##j###b########GRA
{zopmngicZZUWOTRLVLNKFG?C?!BDHNXO#^c#QfbbeUNQE#BD
xzfvrpilkb`X\RTQFSAFH@C#A!###:EWEWWF``\a_WURMB<<
wzZxqpiind_W\TTQGQEFD?D#>!####DP=OM<YVSWTQNLG
xyOxqpkfoe^R[TLPJNH@BED>=#;!###:>R#CI#SROPRNMLF
xyMxrpkfof^M\TGPJJHBAEB?:;;!###:>R#DF#KJJJRKILC
xyMxrpkfof^M\TGPJJHBAEB?:;;!###:>R#DF#KIJIRKIKC
xyMxrpkfof^M\TGPJJHBAEB?:;;!###:>R#DF#KIJIRKIKC
xyMxrpkfof^M\TGPJJHBAEB?:;;!###:>R#DF#KIJIRKIKC
63 62 -23.3 5 0 310 0 0 0 0 0 0 0
Rbfilqtwxxyz{|||}}~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`can

eeee`NDDeeeed[QQeeeeeegg
{xouqolhbaZ^XXQUKRHLEJO!RSTXF###k####i######II
y{qrifgaXZOSNOCH?G=?#CC!>>FMTaVcfPe]egd_TRB#@>
w{wrhjif[XHOAG###@###<!###ED\K`[mab]_\ZTOG>:
u{xsfmjjaZPUKKGGCHAC#?!####<NAWPdVWWVUSNID;
r{xvhqkj^aYYLWOQMLJHBE!#####E#HHVQTSRRQMIF@;
qzxwirlhRbZ[KYMPLILGBF!#####B#KJWSUTSRRLHFC>
qzxwirlgQcZ[KYMOLIMGBE!#####B#KJWTVTTQRKGFC?
qzxwirlgQcZ[KYMOLIMGBE!#####B#KJWTVTTQRKGFC?
qzxwirlgQcZ[KYMOLIMGBE!#####B#KJWTVTTQRKGFC?
65 65 -22.7 5 0 310 0 0 0 0 0 0 0
K\puswz{yyyzz{|}~~~~~~~~~~~~~~~~~~~~
C[F(J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c_c`:`c

eeee`LIIeeeedZVVeeeeeeff
x{urkhfe^\WXUQORLEI!GFIMN##############SLK
tw{sqlkh#VKM@NLGB!##>CGRJ#UgYknffa\ZSRJB
wo|qrqljRXNQLNMM;!###<BE`##`kgfea]YUPPE<
v[|pstonZ`XTNNII=<!######R##T^VWXVROKFI><
tI{prvpq^^[SPQJD;=;!######H##GXMPJLJFFCC<;
tF{prvpq_][SPQJC#=;!######G##EWLO@FEAD@@<;
tF{prvpq_][SPQJC#=;!######G##EWLO@FEAD@@<;
tF{prvpq_][SPQJC#=;!######G##EWLO@FEAD@@<;
tF{prvpq_][SPQJC#=;!######G##EWLO@FEAD@@<;
67 67 -22.1 5 0 310 0 0 0 0 0 0 0
M]horrsvyz{|}}}~~~~~}}}}}}}}}}}}}}}}
C[J/KiMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_l`:

ffee_MDDeeeed[QQeeeeeegg
}onldddX\VVYLPNJJHBE>!IGLOSN###q]###W#####?>
yzmskmh_Z#FJ#PKHFB##;!;#?@=LULthe##dac^VRIE
v|#stomecUTPFNGH?#;;;!#####>D\i]\c]VYXRKGD;
w{#rwpmffVYRFRFHB<;=:!######?PYOQTTOPQMD>;
w{CqvqmfdYVRJOEBGA;=;!######?NODQNONMOJD?:
x{FqvrmedYVRJNE<IA#>?!######?NPFMJMMINHA;
x{FqvrmedYVRJNE<IA#>?!######?NOFLIMLHNHA:
x{FqvrmedYVRJNE<IA#>?!######?NOFLIMLHNHA:
x{FqvrmedYVRJNE<IA#>?!######?NPFLIMLHNHA:
70 69 -22.9 5 0 310 0 0 0 0 0 0 0
PV`gptwzz|}}}}~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+

ffeeaMIIeeeed[WWeeeeeeff
}vnkcZ[ZWQQJHH!KHMRXZ###`i###YM###SK?
}upjcAVMD#:F?;!###<BJN_Udc#aXaXUROFC
|xqqiW]VCJBIA!#####@?T#WXdXP[QPLH@;
|wruncc]IRIMC!######:L#NQ\QKTMJFD>
|vqtnbc]JSGM>=!######<L#LJMLFLHB?>
|vqtnbb]JSGM>=!######<L#LHLKDJF@;<
|vqtnbb]JSGM>=!######<L#LHLKDJF@;<
|vqtnbb]JSGM>=!######<L#LHLKDJF@;<
|vqtnbb]JSGM>=!######<L#LHLKDJF@;<
72 72 -22.4 5 0 310 0 0 0 0 0 0 0
AZhrtuxz{|}~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeaNCCeeeee[QQeeeeeegg
~ohdZTQTNHKE!FDEGLPWL##d`#ZYP####D=
|yrkhf_VQPPJ!######?I\SeZ[^]ZRNNCA
{zumcc_SSQPL!#######:PdYSQUVTOJI>@
|wulb\[UMLKJ!#######:LVPMKOPNKFD;<
|vulaP\UMKKL!#######;KOOIFMKHC=<#<
|vulaO\UNJKL!#######;JNOIFMIG@#;#<
|vulaO\UNJKL!#######;JNOIFMIG@#;#<
|vulaO\UNJKL!#######;JNOIFMIG@#;#<
|vulaO\UNJKL!#######;JNOIFMIG@#;#<
84 79 -23.3 5 0 310 0 0 0 0 0 0 0
Wcswxxzy|}~~}}}}}}}}}}}}}}}}}}}}}}}}
C[FIJ/MzNlP_RhTNUwW3X=Y<Z3Z~

eeee`I<<eeeedXIIeeeeefii
|xsgk]J##HIGC:!;##:=?CHPW####gVQZURE@?
|etlhbZPIJC#?!########FOcwa]f\ZZTNG>:
yV|qZjfZVSHBA=!########<GVjUSWVTRKE?#;
xQ|oMih\ZWLED>!#########CMXKOPQMKEC>#:
yU|mNhi\[XBAC?!#########DHD=INPBKCC=
yU|mNhi\[XBAC?!#########DH?#INP@KCC=
yU|mNhi\[XBAC?!#########DH?#INP@KCC=
yU|mNhi\[XBAC?!#########DH?#INP@KCC=
yU|mNhi\[XBAC?!#########DH@#INP@KCC=
96 91 -23.4 5 0 310 0 0 0 0 0 0 0
_sxxz{}~~}}}}}}}}}}}}}}}}}}}}}}}}}}}
C[E%J/MzP_RhTNUwW3

eeee`J78dddddXEGeeeeeemv
z{rkWM#<<!###########GQZXg^e[bWOH;
zq{pg`SKE!###########@JWn]W\YZRI>
y_|ohdUPJ!############CQ]OQQRPJ@#=
yR|lfeVQL!############D@EBSMPJI=
yR|lfeVQL!############D;##SMPJI<
yR|lfeVQL!############D;##SMPJI<
yR|lfeVQL!############D;##SMPJI<
yR|lfeVQL!############D;##SMPJI<
yR|lfeVQL!############D;##SMPJI<
)",
// 59
R"(24 24 -33 5 0 259 0 0 0 0 1 0 0
rrtuvxyz{||}~~~~~~~}}}||||||||||||||
C[J/MzP_RhTNUwVcW3WJX=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;bDbec(c[
LIAIUXRLT^Ve^
eeeeeeeeeeeeeeeeeeeeeeee
iwzspnpkqgosjfbc``a]ZTOOPPMHB?AF!S##########>DG>
fuyrnprmripurmikhghea\VWXXUPJGIN!Q##########FLD;
^myrnprmsiqvsnklihieb\WYYXVQJHKN!H##########GMA
\myrlosltjqwrnlkhghcb\WWUWVQJKIK!I##########EL?
Wlztmqo^rlovrpkkfdfda\UQQTQLOOLF!WWZXRRRVU##FJ;
Zl{tnrlPqonsqokifded_ZPNRTN?QMIB!RRYSRVV\[VJDH
Zl{tnrlPqonsqokigdec_YNMSTN=PLHB!QNYRQRVYYUHBH
Zl{tnrlPqonsqokigdec_YNMSTN=PLHB!QNYRQRVYYUHBH
Zl{tnrlPqonsqokigdec_YNMSTN=PLHB!QNYRQQVYYUHBH
29 27 -27.5 5 0 259 0 0 0 0 0 0 0
ttuvwwyz{{|}~~~}~}}}}}}}}}}}}}}}}}}}
?uC[J/M&MzNdP_RhTNUwVKW3X=Y<Z3Z~[g\K]+]c^;^m`:aRb{

eeeeeeeeeeeeeeeeeeeeeeee
bo{mttotqkdljdc`\ZSQSLQUK!P###[#####VZXQKKH@AAAA>
`myovupvtmfolgda][TRTMRPE!N###\#####WTRKHIE=??==
dpvnvuqxtnhomiec^\VTUOOI<!S###[#####VOMFAB>###:
citourqyvqhpmihgcb][XQQ#?!L###V####;XRID?=
Yks`whsyvs]qmiggcbYWSMQ?=!WX#Q[]PZWMUQHC?>;
TltUwPsyvrGqmigga^UL=JMB!MOAOXXWVUQQIB?#=;
TltTwLsyvr?qmigga^UL@JMC!JNANVUSTSOPIB?#=;
TltTwLsyvr?qmigga^UL@JMC!JNANVUSTSOPIB?#=;
TltTwLsyvr?qmigga^UL@JMC!JNANVUSTSOPIB?#=;
34 32 -27.7 5 0 259 0 0 0 0 0 0 0
pqtvwyyyzz{|}}}~~~~~~~~~~~~~~~~~~~~~
C[HhJ/KDM#MzP'P_RhTNUSUwW3X=Y<]c^;_la-aRaubr

eeeeeeeeeeeeeeeeeeeeeeee
wr{rjooslmadb]W]XH>#GJ!T#######H__W[PGOLGB<<
vqzqlqqunpdge`Z\WG@#IL!T#######K_^W\RIKHC>
tpzrnrpvqsekha[WR###EG!S#######K]ZSWMEEB=
rnzljsovrudjh^XNKIA<@!XE###ZXOJ[VQND?><
r[zXTt]wruPli_WKEJ@CB!U###VVYWVVRKKC==:
rWzWQtVwruQli_XKEJBDB!R<#>QOTUTURHJC<<:
rWzWQtVwruQli_XKEJBDB!R<#>QOTUTURHJC<<:
rWzWQtVwruQli_XKEJBDB!R<#>QOTUTURHJC<<:
rWzWQtVwruQli_XKEJBDB!R<#>QOTUTURHJC<<:
39 37 -26 5 0 259 0 0 0 0 0 0 0
mprtuwxy|}~~}}}~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@`Ddke)

eeeeeeeeeeeeeeeeeeeeeeee
v{xpomic^]YZPSWTSJFGGI![F^#ad#######LLMKD@?<
wzyqpkhb][UWMOSSRIEFBC!\Ha#_d#######KGGE@=<
oyyuuojc][WVLILIG?@B;!W@\#]^#######DA@>:
pzxsvqkd``[XPLKDD?=!TW[K^_bbVZOK@@<>
ozxrvqkdaa\XNLJEA<;#<<!QMYYTWWZSUMKF@:;
ozxrvqkdaa\XMLJEA<;#<<!QLYXSVVXPUKKE?#;
ozxrvqkdaa\XMLJEA<;#<<!QKYXSVVXPUKKE?#;
ozxrvqkdaa\XMLJEA<;#<<!QKYXSVVXPUKKE?#;
ozxrvqkdaa\XMLJEA<;#<<!QKYYSVVXPUKKE?#;
44 42 -25.2 5 0 259 0 0 0 0 0 0 0
noqsuvwwxy|}~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+

eeeeeeeeeeeeeeeeeeeeeeee
}tjif^WUPNQQMKF!_##[#Y#######LKQLMBB<
}tmkic[XTQQQMKD!^##[#Y#######KKNIJAA;
}vrlic]XSPRNIFA![##W#_#RTNM##GEFCB;
|vtnjd_ZXRGOACB!SA\SEZ[WYSSJI@=@=
|vtnje_ZYSBOCCC!F;QCQGMD@=####:>;
|vtnje_ZYSBOCCC!E;PCQFM@;#####:>;
|vtnje_ZYSBOCCC!E;PCQFMA<#####:>;
|vtnje_ZYSBOCCC!E;PCQFMA<#####:>;
|vtnje_ZYSBOCCC!E;PCQFMA<#####:>;
49 47 -22.4 5 0 259 0 0 0 0 0 0 0
kptxyz{|}}}~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNX=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}rpea]SQJLK!^I##b#d###EXQ#HJHD>>
~npeb[LJGFE!]J##]#_###FWL#DFFB>?
}qrhaXHAB@?!W]U#^Y^X\VPRJ<@BA<:
}psjaXD?=B>!LOFWXVXWTOKI?@==:
}psjaXC@=B>!FK\UXETMPJII#?==
}psjaXC@=B>!FK\UXETMPJII#?==
}psjaXC@=B>!FK\UXETMPJII#?==
}psjaXC@=B>!FK\UXETMPJII#?==
}psjaXC@=B>!FK\UXETMPJII#?==
54 52 -23.5 5 0 259 0 0 0 0 0 0 0
gkptux{{z||}~~~~~~~~~~~~~~~~~~~~~~~~
=dC[J/MzP_RhTNUwW3Z3Z~[g\K]+

eeeeeeeeeeeeeeeeeeeeeeee
r}qoha^XVB<KON!#####h]#[####VP#RNLH?<
k~sgaXRNI#:CEA!#####fZ#[####KE#GA>=
^|yndXPJB@@>B@!V####aXa[SMIEGC:C><
Q|zoeRFH<>==>=!K#N[LVWWTOHD?@>#><
O{zofRCI;:<=<<!##FUBMNOQJ@?<=<#<;
O{zofRCI;:<=<<!##FUBMNOQJ@?<=<#<;
O{zofRCI;:<=<<!##FUBMNOQJ@?<=<#<;
O{zofRCI;:<=<<!##FUBMNOQJ@?<=<#<;
O{zofRCI;:<=<<!##FUBMNOQJ@?<=<#<;
63 59 -19.9 5 0 259 0 0 0 0 0 0 0
bkswy{||~~}~}}||||||||||||||||||||||
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
~n]WNMI!ZWUN###a#O#I##GJKEF@@
~k\RLGE!UMQW_V#]UNGL@BCBB;;
~j^OKCA!MIHKXO\VZOKH?><?=
~k^NLA>!IAAFScWNSJFB###;
~k]ML?=!###AL]UHB<
~k]ML?=!###AL]UHA;
~k]ML?=!###AL]UHA;
~k]ML?=!###AL]UHA;
~k]ML?=!###AL]UHA;
72 68 -20 5 0 259 0 0 0 0 0 0 0
fqwz||~~}}}|||||||||||||||||||||||||
B4C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
x|k\ULJG!ZSRNP####aT#QB#B?EGC=
s~j]PKCC!SGIKLLTHL[[ULJAD@@A<
h~j^OLB?!LFCDEEMH]SRSJF==##=
^~k]NL@=!E=###;D>SFDG:
]~k]ML?=!######@=R=
]~k]ML?=!######@=R=
]~k]ML?=!######@=R=
]~k]ML?=!######@=R=
]~k]ML?=!######@=R=
)",
// 60
R"(35 30 -27.1 5 0 310 0 0 0 0 1 0 0
INQX_ckosvww{}}~~~~~}}}}}}}}}}}}}}}}
@PC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
y|zqepizz{{
eeeeaRRReeeed___eeeeeeef
z{qiieY`_#XQU#####RURSRPSPR###R!]#W##########UQ
z{q__[[baN[UYLSSPOWYVXVUWUWPKTV!]#W##########ZUOHA=
w|uppjaig[a`_Z[[XMZ`\UUXVTTNJPSL!\#[##########SSJA
p{urqoelo\ediade^Wblgbadeb`^\^c`!Q#[IWTN#####@beYP<###;
aztqqngmr^hemdhhb\frmhglmjifdikh!Y?UWVXR\V[RZPjnd]FF=<E
W{uqqmgkr^iflchgb\gqjggmmjghdkjg!NQLNMLHRIOOVMilc\DD=#D
U{uqqmgkr]iflchgb\gqjggmljfhdkjg!IPEJBA@D>DDE=ilc\CC=#D
U{uqqmgkr]iflchgb\gqjggmljfhdkjg!IPEJGCAFAFGHAilc\CC<#D
U{uqqmgkr]iflchgb\gqjggmljfhdkjg!IQEJHCAGAGGHAilc\CC<#D
47 42 -27.1 5 0 310 0 0 0 0 1 0 0
KT]fnsvwy}}}~~~~}}}}}}}}}}}}}}}}}}}}
@PC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
r`olzzz|
eeee`O::eeeed[HHeeeeeehh
z{qhhd]dcP\W[NUTRPX[XYWUXUWQLTW!U##]#W##########[VSLC
y{tmni_fdX^^\WXYUMX]YTTUURTLFOSH!S##]#Z##########UQIA
q|urqoekn[ddh`cd]Vajf`_cc`^\Y\a^!O##U#\KWTP#####<`aUK
bztqqngmr^hemdhhb\frmhglmjhfdhkh!Q?VQ@UXWYS]V[RZPjmc\D@
W{uqqmgkr^iflchgb\gqjggmmjghdkjg!M;PFRMOMMIRJPPWNilc[B>
U{uqqmgkr]iflchgb\gqjggmljfhdkjg!I#OAPEJCB@D?DDD=ilc[A=
U{uqqmgkr]iflchgb\gqjggmljfhdkjg!H#OBPEJGCAGAFFHAilc[A=
U{uqqmgkr]iflchgb\gqjggmljfhdkjg!H#OBQEJHCAGAGGHAilc[A=
U{uqqmgkr]iflchgb\gqjggmljfhdkjg!H#OBQEJHCAGAGGHAilc[A=
59 54 -27.2 5 0 310 0 0 0 0 1 0 0
L\ktwx}}~~~~}}}}}}}}}}}}}}}}}}}}}}}}
@QC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
p|{{|
eeeeaM:8eeeeeZHFeeeeeejx
z{qfgdW^]MYRVIPPMKRURSQPROQJFNP!aU####\#T##########SNC
s|vqqndjl[bcd]`a[R^ga[Z^^[XURWZU!Y#####S#\LXTQ######YWF
e{tqqogmr^hemchha\frlgfkligecfif!OQI##XRCX[W[U`Y\SZPhj]S
X{uqqnglr^iflchgb\gqjgglljggdjif!GF=##PGSNQOOKTLRRYPhj^T
U{uqqngkr^iglchgb\gqjfflljfgcjif!G####OBPEJCB@D?CDD<hj^S
U{uqqngkr^iglchgb\gqjfflljfgcjif!G<###OBQEJGDAGAFGHAhj^S
U{uqqngkr^iglchgb\gqjfflljfgcjif!G<###OBQEJHCAGBGGHAhj^S
U{uqqngkr^iglchgb\gqjfflljfgcjif!G<###OBQEJHCAGBGGHAhj^S
U{uqqngkr^iglchgb\gqjfflljfgcjif!G<###OBQEJGCAGBGGHAhj^S
65 63 -26.7 5 0 310 0 0 0 0 1 0 0
cqwy}~~~}}}}}}}}}}}}}}}}}}}}}}}}}}}}
@ZC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
y||
eeee_K88eeeedYGFeeeeeekx
v|uqoi_hfZ_^]XYYUJW]YQPSPOMFEGJC!`#######[#############H
l|utqmdkp[ecj`ee^Xbmhb`dea_\Z[_[!WLMV####X\]M^`Yc]]SQJT^M
Z{usrmekr^hekbgf`Zepiddiieba]bb_!MEDFUHBWMWSWVXOYRVWYSXaP
O{usrlekr]hekbffaZfogdcihe`a]ca^!HB#;A#<QAHDHDD?GDDGJDX`N
N{usrlekr]hekafeaZeogdcihe`a\ba]!G>####<QAGCHAC>BCBBCAX`N
N{usrlekr]hekafeaZeogdcihe`a\ba]!G:####<QAGBHAB>BCABC@X`M
N{usrlekr]hekafeaZeogdcihe`a\ba]!G:####<QAGCHAB>BCABC@X`M
N{usrlekr]hekafeaZeogdcihe`a\ba]!G:####<QAGCHAB>BCABC@X`M
N{usrlekr]hekafeaZeogdcihe`a\ba]!G:####<QAGBHAB>BCABC@X`M
70 68 -27.6 5 0 310 0 0 0 0 1 0 0
jrvz|~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
1<<.C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
|
fdeeaN97fdeee[HEeeeeeejy
ms{wrfqdikgd[iha``[UY[SNUPFEDD><!#########dT
\c{vqgsblphiagtjflhedjb_f_RXZZQP!######ULJYY[YU\Z`b_j_WFO
MNzvqhtcnrgj\bulcmjdgk`ce\RW[]KQ!#B@H<AGRPJNJMHOPRUT]YWFQ
H#zvqhtcnrfjZaulbmjdgk`cd\SV[]JQ!#>:###=NN=CF>>>?>>;=###Q
H#zvqhtcnrfjZaulamjdgk_cd\RW[]IQ!#>;###=NO>EEBADEIIGGC@#Q
G#zvqhtcnrfjZaulbmjdgk_cd\RV[]JQ!#A>;##=NO>CCA?BDECBGC@#Q
F#zvqhtcnrfjZaulbmjdgk_cd\SV[]JQ!#B>;##=NO>BCA?ADBAAFB@#Q
F#zvqhtcnrfjZaulbmjdgk_cd\SV[]JQ!#B>;##=NO>BC@?ADBB@FB@#Q
F#zvqhtcnrfjZaulbmjdgk_cd\SV[]JQ!#B>;##=NO>BCA?ADBB?FB@#Q
74 73 -26.8 5 0 310 0 0 0 0 0 0 0
hnuz{~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
.-9jC[J/MzP_RhTNT{UwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\

deeeaM96deeeeZHDeeeeeejy
jo|vkrhljihakdb`[Z[RTNEEA=!##########]^N]VQW
\`zvluiobonaulllg`i_gdXYYTUHEJ!######UT[M_\eZY_\Laec`YG
RSzvksjqYol]vnokf_g[c^YUTOQC@F!<HMQEPORVZZY[SVWV^\`^[T@
K#zvlsjqAokSwnoid_fNWRYPMHH##?!#;;<###?GRGEI?CCBIHMGF=
I#zvlsjq:okSwnoid_fNWRYPMHG##?!########ERB;H:#?;?=A?<
I#zvlsjq:okSwnoid_fNWRYPMHG##?!########ERB;H:#?:?=A?<
I#zvlsjq:okSwnoid_fNWRYPMHG##?!########ERB;H:#?:?=A?<
I#zvlsjq:okSwnoid_fNWRYPMHG##?!########ERB;H:#?:?=A?<
I#zvlsjq:okSwnoid_fNWRYPMHG##?!########ERB;H:#?:?=A?<
78 77 -25.5 5 0 310 0 0 0 0 0 0 0
jtx|}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
.>C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K\w]+]c^;^m_@_l`:`c

eeeebM97eefdeZGEeeeeeekx
i|rtirndshkf_cU\SNPIF!#######Z[S#\Z#WWV[Sb]X
\{pshspgwlohehY`bWYRNEA!###HWTJOT^ATR[TVU]\b`^TJ
K{osgtphwlodge\SdWZSLFE<!J#ABEEC;NPYOPNRNQUTXTRLI
L{osgtphwlodge\DdWZSLFE=!;###>>A#NEVOPBRKPRNQNOHH
L{osgtphwlodge\DdWZSLFE=!####<?@:NEVOPCRLPROQNPHH
L{osgtphwlodge\DdWZSLFE=!####<?@#NEVOPCRLPROQOPHH
L{osgtphwlodge\DdWZSLFE=!####<?@#NEVOPCRLPROQOOIH
L{osgtphwlodge\DdWZSLFE=!####<?@#NEVOPCRLPROQOOIH
L{osgtphwlodge\DdWZSLFE=!####<?@#NEVOPCRLPROQOOIH
87 83 -24.9 5 0 310 0 0 0 0 0 0 0
bfhqvz||}~~~~~~~~~~~~~~~~~~~~~~~~~~~
1DC[J/MzP_R0RhTNUwW3X=Y<Z3Z~[g\K]+

eefd_I97eeideWGEeeeeeekx
q}toakgaYXOII#==!#######Z\_aVWbjbdaUg_]J=
`yxvlcvtkgg^WJCE;![####MQVRSQ\[QZX\ZVa`ZNC
QwxujZwvnjjc[OLIC!MH<#HAKRIMGSRLQOUTT[ZVJE
EwxuiExvnjkc\OMID!H#######=A#IBE@?GBAC?>FE
EwxuiGxvnjkc\OMJD!H#######@A<HBEDCKDDDB@FE
EwxuiHxvnjkc\OMJD!H#######@A<HCEFDLFGHFDFE
EwxuiHxvnjkc\OMJD!H#######@A<GCEFCLEFGDCFE
EwxuiHxvnjkc\OMJD!H#######@A<GCEFCLEFGECFE
EwxuiHxvnjkc\OMJD!H#######@A<GCEFDLEGHFDFE
96 92 -26.8 5 0 310 0 0 0 0 0 0 0
eitz|}}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
1ZC[HZJ/LzMzP_RhTNUwW3X=

dde`cL:6ddd`fYHDeeeeeekw
i|ax^thoj]WT!########TUWWZ[P[K]K]`^WP
ZyNyWvktpe_\!MNRRKA#LNWNSSX]RYXYY][VO
LyWyYviuqg`^!EGG@@#A:@PCFJKRHKNNNOQKD
NyWyYviuqg`^!;HE###;##;##@AD>AEDE@B:
NyWyYviuqg`^!<GF###<#<##:FFGAFJFIFG@:
NyWyYviuqg`^!<GF###<:=;##EFGBFKEIFG@:
NyWyYviuqg`^!<GF###<#=;##FFFBFKFJGHA;
NyWyYviuqg`^!;GF###;:<;##EFFAFJEIFF?
NyWyYviuqg`^!<GF###;:=;##EFFBFKEIFG@:
)",
// 61
R"(32 28 -25.1 5 0 175 0 0 0.26 2 1 0 0
acilnpqqrrrtvyyz|}~~}}{{{||{|z{||{|{
C[EuHEJ/K^MzP_Q<RhTNUwW3X=Y<Z3[g\K]+]c^;^m_@_l`:`caRb;b\b{c>d7dR
R7=<48S\ZYX
eegcLJJJeeefcaaaeeeeeddd
qftsqtvkxrnnoiijhe^fc_]\^^[XWWRO!V##T####hX#\[VRLGB
lbpomuxmyqmmnhab`]W_[WVTVURONOIF!R##U####aQ#SRMHC>
ogosluxoyookkf]cc][`ZYXY[VUSQOMG!R##X####fV#RUOJD>:
phpwnxtntqrlmlaid``a[^\[Z[XWVTPK!K##\####jW#UWSPJC=
qb_xdxvjsrqlmfef]]`^_\ZXXZWXSLTP!G##eYiihi`TZ]TSME>
sTZw]wvcutspmjhfcaaa_\]Y\YYYVUVP!REZa]aa`f_\_\XUOHA
uQMxSou]wuqplmihcdca_^^\^YWVWVSO!H#QTR\]\e[V\]WTOIC;
tQJwQvt[wuqomkggcda`_^^[]WWTUVSN!G#JOPY\[dZV[[WSOKE<
uRJwRut\vtqomjgfbc``^]]Z\WUSTVSM!H#JNNX[ZcZUZZVROJE<
40 37 -25.1 5 0 175 0 0 0.33 2 1 0 0
agloqqrrsvxyz|}~~}}{{|||{{z{}|{|{|{|
C[EtJ/MzP_RhTNUwW3X=Y<Z3[g\K]+]c^;^m_@_l`:`caRb\b{c>cxd7dRdke)eA
1629_Xa\:
eegcJ333eeefbLKKeeeedddd
nltuxyqmmnhfca_Ya^ZXVZSM#LPMLFGE!\G##hU#####cMU]FMID
kitvxznkjkeb^][V]ZVUSVNG#FKHG@C@!YD##gX#####aGQXBHD@
nhxwvwrpkmmfg`^^bZ\[Z[VK#ORPKJHH!WA##`]#####iOT^LNJB=
q`xxusrrklhfeT_`__][YWVVOMRTPKHJ!P>ZObfhhbkfiOX_QSOD?
rVvxvtssonhheb```_\\X[YYUSTVRNLM!J#Tb]cbdfdbf^^_RURGD
tQxpvwtqpkmigcdca_^]\^XUUUTUQOMN!H#JZTWX[^^ZeX[_SUQGD
tQvutwuromkhhcdba__^[^VSTVRTQPOO!F#DSIMQX]\WeV[^TTRJH
uRxutvtqomjgfbc`_^]][\UNRUPSOONN!E#EUILPW[[WdUZ]STQIG
uRxutvtqomjgfbc`_^]][\UNRUQSOONN!E#ETILPW[[WdUZ]STQIG
46 44 -25.5 5 0 175 0 0 0.35 3 1 0 0
goqstuwyzz|~~~~}{z|||}{y{{{|||{|{|{|
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
;.R`ill
eegcI2--eeefbJFFeeeeddgg
tyztkjkfi]UUYTMMKNMLLCKHC???B!\##iY############<A<
qv{vmlmfg_][aZSSUVSQPHMNHCEDEB@@!V##gW############CA;
mzzsnqmjcea^a]ZWXWWSOQMOKGHGHEFE!O##]VPbaacaX#####GB;
fywxquhkffa`_][[[]\ZSTVPOPPNMNOL!I;DTVb_fgfa``ZXUCPJE<
gxvwxqnmjhdcdab``bb_Y[ZWSUUTRTUS!HMAJT]Y_Z][YXUUMFVQMD;
nwyvwqomkieddca`aba_X\\YTUVVSUVT!EH<?HNMPUUUTSQQIAXSNE<
mwxwwsnnigedcba_`aa]W[ZXRUUTRTTR!CH;?FMJPTUUTRQPH?WQMC
mxwwwronigeccab__``\VZYXQUSSQSSQ!CH<@JNKPTVTTRQQH@VPLA
mxwwwrnnhgdccba__``\VZYWQUSSQSSQ!CH<@IOJPTUTSQQQH@VPLA
52 50 -24.8 5 0 175 0 0 0.3 3 1 0 0
eimrtwwvvxxxwzzxy{z}}}|~~{z||{|z{{||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c[cxd7e)
=*AAV
eegcK0..eeefcIGGeeeeddee
o|vsjgaa`[\\PVSOMIIFGC;@?=BC=:![C###V####X########;;
ozzunkhcc]`^WXVVNMMKMDEC@BEF?@?<!Y@###X####c########=
kxzupslcdebb][Z[TSQPQNKHJHJIE#<?!PLQE^^Rgcmmhe^WQJ#I@
jvzuvrpihffa`^\ZZTTVSQNMLLJGFB==!IBQCSTdaiee`__ZVRGMD;
mw{rvonhdeda^[\YZWZWSQSOKNMJJKDB!C#E#HFWT\ZWVUUSPNAKG>
kzxwtpkhddc`^[YXXWWVQORLILMIIJD?!@#@#CDTOXWVSTQQMK;HE;
kxxxuqliefb`]]ZWWWUTQQRLIMLHGGA;!A#A#DCSOXWVTUQQMI;GD
kxxytqmjegc_]][XXXUTPOQKIMLHGGA!@#@#FDSPXWWSUQQMJ<GD
kwyytqljegc_]]ZXXWTTQOQKIMLHGFA!@#@#ECSPXWVTUQQMI<GC
58 56 -24.9 5 0 175 0 0 0.43 4 0 0 0
NWflnrtuvyy}~~|||}}|z{}{yy{~|{yz||z{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>

fegcJ0..eeefcHGGeeeeddff
{uyhdcWXPPLJLLHKHFHKDDCFEB!e\\W##qa###\########D
yxzodd_aUWOLNHFDB===;:![TZa##igYk_YZSKB
t|vogdbbXXTRNPKHJGIA?CB<#?=;<!NFIPGQaddda]\ZURNC=#:
v{yokgcb^[\TSQQQOJNGEJH@=DA@?!G<BH\PX[_[ZVVSQNJE;;A
sz{lliec`[[WVVQPQNRKILJ?@EFA>!C##AOCKRWURQPNNJGC;=D
s|vnniida][WYYRRROTNMMIAADJE@!A##AMAEPWTSPOONJHF?AF:
t|vlmggc]]YWWWOQPNSLKKG?>BGB@!?##BNBEPWTRONOMHHE=<B
t|wlmhgd^]YWWWPQPNSMLLH@>BHB@!?##ANBEPWURPNONHHF>=C
t|wlmggd]]YXWWOQPOTMLKG@>BGB@!?##BNBEPWURPNONHHE>=B
64 62 -21.7 5 0 175 0 0 0.42 4 0 0 0
Gdlnossuwwxyzxvw{~}zyutv{{yyw{xuwvxw
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-aRau

fegaJ1++eeefcJDDeeeeddhh
{zqd[XLFLKD??!ZUSYG###e###V
|yrc`^PMNQDEADB@!RMOQZdXnfOdVZZTPK@
|yqkbg_XZWRMQKID?#?<!HACJM^Mb[g^`]XSQNHC:
y{uofjc]a\XVXSSNHEGFD@B@!D<@?CTE[Q_W\UQOKLFC<>;
u}qgeg`]b^XTWTSMHGHGEBBC!=####G#LLWOPMIIGIA@<?=
v}rmihcacaXU[VTQKHKIGDEE!A##=<F#LOUPPNMKIKDE?B?
u}pljhaaa^WVXSRQHGFGEAAB!=##<:F#KNUNOLJJFJBC<@?
y{unkib`a^VVYRRRIGEDEA?C!<##=>J#NMTNQMKKGIBC=@@
zzvmkjbaa]WVYRRSIGECEB?C!<##=?K#ONSNQMLKHIBC=@@
70 68 -21.2 5 0 175 0 0 0.34 5 0 0 0
Lcpuwyzustwz|}|ywx|~}ywyywxyvwwwwwww
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

bbgbK/))ffefcHBBeeeeddjj
~p`VSKE><<!UQTY_b]##kZ
}ub\WSNIAD#<<!E<=AKO[QWgcb\YTPIC><
|xlbd^[SNMJGFC=;!F?BCFIUbj]]]XVSQJGD>
|ynkd`^YTSOMKGFD##?:!D#;;>?HV^TRSPMNLHEA?
}vqkdc`\XTSQNLIG<=@<!@#####AQULMMLKJIFD@>#;
}uplggb]YWXVPLJGA@?A!>#####APTMNLNLLIHEA?#?
}vrnhgd^YWYWPHHFBA@B!>#####@OTNNMNLLHHD@>#A
|wrnhfd^YWXUOGGDB??@!=#####@PTMMMMLKGHD?=#@
|wrnhgd^YWXUOFHDB??@!=#####@PTMMMMLKGHD?=#@
83 77 -22.5 5 0 175 0 0 0.42 5 0 0 0
Rdipwtstvtvwvsswx{~|wvwzvzzzxxxwyyxy
C[EPJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K

iiibL/##dddgcH;;eeeeedpr
|zpb][QLH?<!YRSPPSX^bZ##^#[XJQD@
}psohc]WQEG?=!PEEHKJHVXaMb`h\\WTQG@
|_wsmhb\VNNJE@@!JBECGBCKQZq^YbYXVOPHA#;
|OwsphaZZOROLAA!K=>=;>>AITeUQXRRQMLHB:>
}Ftnle_XVKOKFA;!=#######AMZNKOMMMIGB=
}JupmfbZZLPNHB@!>######>CNZNMQMNMJGB>#;
}Gvoke`XYKNMG?=!<#######AKYMJOKKIGC@<
}FvpkfaYYKONG@?!=######;AKZNKOKKJHE@=#:
}HvokfaYYKNMG@>!=######;ALYNKPKKJGD@<
96 90 -22.4 5 0 175 0 0 0.41 7 0 0 0
akuttutwvtswx|~zwvyxx{zzwxwyzxxyxyxy
C[J/MzP_RhTNUwW3

dcb_J-#$iiiiaG9=ddddecs~
~qmbYOE>!VOPMLHGJLLX[_#oed[^VQE
|wriaWOE!PA<<BFCJEFOTXpe]a[^TNE:=
|xsmaWMJ!N@>;<?>=>>BIPcZS_SVPJA:@
}tni^UKF!B##########@GVPLQMOKG=#=
}uoj_WLJ!B#########<CHVQMRMNKF=#=
}voh_VJI!@##########@EUOLOKLHB:#<
}voi`WLI!A##########AFUPLPLMID;#<
}voi_VKI!A##########AFUPLOLMIC;#<
}voi_WKI!A##########AFUPLPLLIC;#<
)",
// 62
R"(32 28 -25.8 5 0 188 0 0 0.27 2 1 0 0
nooppqrtuwxyyyz{|||}~~|{}|{||}}{|}~|
C[F:HiJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
bNDBICWcdg_/
eeecZJJJeeeebXXXeeeeefff
]chuyuwsqomib[]b`ZVYVVQRPRNELKML!A#Y##########QWSQOMI?
^divyuwronlhe_aed^Z]YZUVTVSIPOQP!A#Y##########VURPMKG=
cgfsyuwsrpnhhbhied\d]_]YZXTTTWTX!F#Y#########;[VROIFA
c^iuxqtrusnpkjkhgfcebb`^]\[\XZYX!>#Z#########@`YRNID?
eS\uxusssslrjjifgfgebba__][\[\[Z!G\Xbidghga^V#b\UQKD=
hISpvtsquwprkmlgldjffgbdc_^Z_^]\!M[V^aaa_][[VMd`XTNE>
iEHkuytpsuosnikgnkhebcaed]^ZaaY^!ISTW^]Z[WWVOHdaYUOE>
fEOsuuwtrtoqolihkjjhedbcbb]]^^]]!FSSV]\ZXWUTMEeaZUOE=
lFOruuwurtoqllhhhflfgeadaa_\_^[^!FSSV\\YXVTTLEd`YUND=
41 37 -26 5 0 188 0 0 0.32 2 1 0 0
nopqrtvwxyyz||||}~~{|}||||}||}}~|}||
C[F2J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
@CGM`hgie
eeedZE>>eeeebUNNeeeeefjj
]euyuwsqpnjaZ\b`ZWYUUQSQSOFMLMJL!G###\##########QOSQKIC
_gszuwsqomhg`chf`\`[\XXVWTLRRRQP!H###Z##########WTOOID>
a`uyrusuromjikiffbd`a`\\[YZXYSUN!I###X##########^YRNHB;
eXvxsssrskrkkifggfebb`_^\[\Z\YQV!E#VI[cijcid``#Ga]UPJA
gKqwurruvorklkfkcjfefbbb^]Z]][YY!F#J]Y^badc`^aZRc`XSMC
jGmuxspsvpsmklfnjhdcdaed^^XbaZ^W!F#FSUU^^]\YWXQJcbZUOD
dEquwvtrtoqoljhkjjhcebdca]]^_\]]!?#CQTQ]\[YXVUNHcbZUOD
kFsvuwtrspplkiijgkffeacaa^\_]\]\!>#CQSQ\\YYWUTMGcaYTNC
lFqvvxsqrppkkkijhkgedcdba^]_^[]]!>#COTR]\ZYWTTNHcbZUOD
48 45 -27.7 5 0 188 0 0 0.41 4 1 0 0
kmnoqtvvwyz{{zz|~|}}|}}}}}|}||}}}}~}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^(^;^m_@_l`:`ca-aRaub;c[dReAeYep
774>T]
eeecZF77eeeebUGGeeeeefll
nxuvwrponlgjdd^a[\Y[]\ZWYWTVOKIM!]O##Z###########[ZTVPC>
muruvtvqqomnhifeabaaa^_[\][ZQNPQ!ZM##Y###########`^XVPC
pmttvvtroqpokkkhgcffcb`[TUZXPNQS!V##PXRdidkeega#Cca[UJ@
okstwutupqmlligggcefeba\WYZ\QUVV!RPETS#Z\ahfegifffe^XN@
knpmytssqsnpmigi_fgfffdb_[Z[ZX[X!QG@NMPQUZ_`]_``cee^VK>
knlouystqtnoojhiQighhhfebaa^[ZZZ!KC#HHMMRW[\Z\\X[bd_VJ@
kokqwwssrtopokgiMhfgghfebba^YYZX!IE:EFNJSXY[YZ\XZac_VJA
imopyutrstpomiggTgfefea`]]Z[XZYV!JE:DFMJSXY[Y[[YX^a]TJ@
klpoytttqsoolifgVggefe_][[WZW[XT!JF;EFMJSXYZY[ZXX]`]SI?
54 52 -27.2 5 0 188 0 0 0.25 4 0 0 0
dgjptvwwwyyz{z{z{{|{||}}}~~}|{||||}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRdReYepf*fVfjg7

eeedZE66eeeebTFFeeeeefmo
ixtwtsuskkkjgffdb\\`^[T]TICLMAG![[V##bV#g########Ka]RRE
osuuvtvsnonljkhgedc`__[[R#FPLFI!ZVQ##]Q#a########Mc^QL@
sppxssvrmmmljkihhhecb_][W#DROLH!SNPH#XX]bhklikmfe]faUL?
spssquuwrqokkjhhhggeeba^WFHTPNH!RNHOCOOUZ]aaa`abf_gcVL?
srtstrwtqpnmlijgifhdgbc_YUKTPNJ!NKDN>HKPRXY[\Z\]]VeaTI;
squxpttrqomkljifgffdfcc`WRPROOL!F?AM;EHMNTUUWWXYWPd_TI
sutwrsuspnnkjjfeededca`_URPPNMI!G>AM<FJLKSTUWXYYXOb^RG:
quuxrttrnnmkhiffecfcb`_^URPQONJ!G>AK<FKMLUVVYYYYYPa^QG;
pttxrsvtnnnlhifedcea`__]UQPQNNI!G=@J;EJMLTUUYYYYXOa^PG:
58 57 -26.7 5 0 188 0 0 0.38 4 0 0 0
dhlruy{x{}|{yzz||{{{z}}}|{~|}}}||}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c_@_l`:`ca-aRaub;bce)f*fV

eeedYE66eeeeaUFGeeeeefmu
tvxtrurnkqliliicZ]_^]`a`_#GO!cZT####Z########Nd[Z`UN<
ptwpsxuonpllmia#^^\\]a^[\#JD!XOOR##S]Tffakgbeci\Y[QH
nrsuxwrmnqmhiifbb_^`^\]YULID!NKLETHUT#^[cihdfhi_b^SF
msrwsvsrqsomnnliccbddec``NMG!JJLBMBMNWWV[]^\\]i^ebVI
kqtuvvsrppponnmlcbbceedcb#MI!EDFBI>HKSUUVYYXZ\jaccVI
oswwturpmmnlkmkkb_`abbaa_EKF!FA>?H=EHQQTTUVWXYh]_aSG
msyutuqonnmljkig_]]^`_^\[KIF!FB=>G<FGQNQTVWXZ[e[\\PB
otxuswqnnommjkif_^]^_^]\[KJF!FB=?H=FGRNRSVWYZ[d[[\PB
psytswpnnolljkif^^]^_^]\[JIF!FB=@I>GHRPRUWXY[[d[[[PB
60 60 -26 5 0 188 0 0 0.46 3 0 0 0
^gkqtuvvyyxxxyzzz||z{}~}z{}{{z{}||{|
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;

eeedYE67eeeebUFHeeeeefmu
mqwtvtwtikkmeeba`\ZZYYXWWR!`ZXVP##f##`e#######DZUJ@
osssuxuqlolnkhfdda```^\YWT!XPQR\S#[f\kkmkmegb_B]VG
iqvwrwtqnomlkifeddcba_\[ZX!MEOMMbFW^cddeibaddc[a[K;
iryputtsopolkjhfeddcda`]\Z!FANKGW@QW^Y[\^]Y\\YR`ZK
nrxqxuspoomlljgfdbbbcaa^\Y!A?CAAO#FMSSSUXWUXXTN\XJ
rqwvwvqpmnljjhedb```a_^[ZX!AB>;@L#DIMQQSUUTWWSLYSF
qtvwxtpnmnkihheda`^a_][XWW!BB@<AJ#CJNPPSVWWXWULXSC
rtvwwtqolljhfhdca_]_^]YWVU!@B?;AM#CJNPPSUWVWVTLXRA
rtvxwuqolljgfgdc`^\_]]XWVU!@A?;AL#BIMPPSTVVWUSKWRA
65 63 -26.1 5 0 188 0 0 0.31 4 0 0 0
Xoqtuwwyzzzz{|{z}}|}}|{{|||}|}}~}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_@_l`:`ca-aR

eeecXE66eeeeaUFGeeeeefmu
uwyxnmlkhfebb`a^[XUTRPQ![TQNI###`##########[NSI:
tuuyqmqpkmgdhede`ZTZWTU!TKJLPUI#^dffkghjljdgTXL
urzxpnnonkihgccgcc]ZYWU!GABABIV[RXa_ba`^b_ae\\Q;
rrzwrqqpljhfdeedba^XWWV!A<>#<ALPJORTWXWWXVW`VYN:
muzutoprmjheggfcc^[XXWS!@=@;<?JKGPQTTUTVVUU_SVI
tvytuqrrnljighgcc^ZYWUR!@@D=<BOKGNNTSUVXXVW`STF
txvwuppokkjgeeda`]XXUTS!??C=<BPKFNNRRTWXXVW]QSE
tyuvuppnjkjeedc``\WWTTS!<?C=;APKEMMRPSVWWUV\PSD
tyuvuppnkkifedc``\WWTTR!=?C=;BPKENMQPSVWWUV\PRD
69 68 -26.3 5 0 188 0 0 0.39 4 0 0 0
`jptxz|{{}~}{z{z{{}~}~~}}|{{{|}}{{|}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>

ddecZE66eeeebUFGeeeeefmv
wvwxrsokihdec_XVSSRPQOLKGF@=<!]XXXXYT##cS############:
txyupsjlfhcb_ZWXWSSRPMIFDB=!KFD??IQHL[^dihkigfc^QL
vu|opnliffedb_ZYWUSTTOKGEB=!C;###EIYaQY^b^_\ZYZTOK>
xszqrromhijjeb_^]XVXWQPOLGD@;!@####=@RYKRUWVWWVSSRKG><
ytxtrrqmiihhca`]ZXVVUQPMKGC@=!<#####>NQIMPRRSSSQQQJF=;
zwvqqsplijhhd`_\YWVUSOMKHD@=;!######>LOHLOQPQSTQQPJF<
xwwstrrnkjkifba^ZXVVRPMJIC@=;!:####:=KNFMPRPSVWTTRJG=
wyvsrsqnkkjieb`^YYVUQPLJIC@<;!;#####<KNFMQRPRUVSSQHF;
wyvsssqnjjjifb`^YYVUQPLJIC@<;!;#####<JMEMPRORUVSSQHF<
72 71 -25.1 5 0 188 0 0 0.38 4 0 0 0
Ygpuvy{{zzz|}}}}~~}{zz{}{{{||}{|{||{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;

ggdcWD74ffeeaTGDeeeeegmw
zxssrrnjgfaa_ZUSOPNKLHC@?=!YTURSYV###g#j
zysnqpmibfb]ZYQMOHF#HEA=;!MADEFGMXXj`ijkhljgc`ZSF
zyulqolkhedc`[XUUQQOOKGC?;!F#A;<>AKheVc^a_`_^[ZTLA;
x{ulrollgfdaa]YXVRQQPLHD@=!@######D[ULTVUTUTQQQKE=>
xztuqrkklhfcc][XVTSRPLJFB@!<######BSQKQTTSTTQQQKF?>
wxysrsmmjigcb]ZXWTRQNLHDB=!=####==?OMNNTVSTVSSRLG?=
xyvsssnljigc`]YWVTROMJGD@;!>####===MKMOTUSSVSSRIE?;
vzvssrmmjifca\YWVTROMJGDA;!=####===LKMMSTRSURRPID=<
wzvsssmljigc`\XWVSRNMJGD@;!=####==<LKMNSTRSUSRQIE>;
77 75 -23.1 5 0 188 0 0 0.37 6 0 0 0
Ugntuxyxxyyzzy{{{|~~}{z|}||}{yz{{|zz
C[DnJ/MzP_RhTNUwW3WyX=Y<Z3Z~[g\K]+]c^;^m_@

eeecWC66eeeeaSFGeeeeegmu
wyyqpmc`b\ZZUQPNNHA=!XRSRQPQZW##f]gedf]aM
wtzvrnjbea_[XVTQKFFA?!SJEDBGJNWlM`gdmfi_ea^TC;
wjyysnlji\d_]\ZVRLIE@!K@#<;<ABJhXV^[c[^[_[ZNA=
x]{srpkhgMg__]ZXTNKG@!E######=BXHPTWWUWUUSNH@<
yR{rpljifDc]]\XVRNJFA!;#####<<?SCMPQQQQQQNKF@<
zQztpnllhDe_^[XTRMJEA!######=<=M=NPRPQQQROJF?;
zPztqnkkgCd^][WTQKGC>!######<<;L;NPQPOQQRNIE<
{QwusolkhEe^]\XVPKGC<!<#####;;;L<MLPOOQQRNGD;
{QwtsolkiEe^][XVQKGC;!;#####;:;L<LKPOOQQRNHD;
87 83 -22.7 5 0 188 0 0 0.46 7 0 0 0
Ngotttwxzzyxz|{ywuwz|~}wwww{||||{z||
C[J/MzP_RHRhT*TNUwW3X=Y<Z3Z~

aaacXB65fffdaRFFdddeegnw
zxwpmgjc^GQHL<!VQRPNKKOTY_T^idnlk`[`WI?
wzwnjmgmd]VPKB!OHHKKMJILLSnm[cajddc^THA
|xsmcn^mc\YRME!IFEABGB>CEKfbSXZbZX[TMC>
}urmTkMka[[VPH!=########AGZWUVUWTQSNH=@
|wtnOn<jc][VOG!########=?CUURRSVRQRLG=@
|wrmHl#h_\YSME!;#######<=@NQPQRSPOPJE;>
}vqkJl<g_[XSME!########;;>JMONPQPNOHD#=
}wqjIk#f^YVRLD!###########GGLIMOMKNE@#<
}wpjIk#e]YVRMD!###########GGLIMOMKME@#<
96 92 -22.8 5 0 188 0 0 0.39 8 0 0 0
_mssuxzyxy{{yvsvz|~|vvvx{||||zz||z|{
C[J/MzP_RhTNUwW3X=

a```\D64bbbbcTGEffffegmx
zywmheWNF!PLMNMLJJILQRZi[ddpggfbYK
{ytjjf[SI!JHJIGHILJDIJK^lYZd\_]`SE
}voifdWOL!F<>@?;;==#<>HS^TUYVSPRI=
|wtljdZRN!E#########:?FNZUSVURPOG=
}vpif_UOJ!C##########=?GSPOQPNKJB
}wqihaWPK!C:#########>@GQQORROLKC
}voge^SMH!@##########;#?GLHMNKGH>
}vnff^TMH!@##########<#?HLHMNKHH>
}wngf^TMH!@##########<#@ILHMNKHI>
)",
// 63
R"(36 30 -22.1 5 0 181 0 0 0.23 2 1 0 0
npsuxz|}~~}|{{zzzzyyyyzyxwutuvuqosvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
wgwuy{zvruu
eeeeeeeeeeeeeeeeeeeeeeee
}tfcda^UOPOMHA@C>=:<<!h#`
}tfcd^[RLMIHB;:>!h#`
}tolnli_[^^XRXYYUPRSRPIDED@!f#`##############?
|tqpslljjdc`]_``\XYYYWRPSQMMMJGG!\#`#NRR######FH@DG
}pkmnijikc`a`aac_`a^Y\[WWVSOONNM!Y?TYWVXVTTNL<PTLLK
|vsklhjhmgdfaa`_][\YWVUURSQONNML!WTOSPOSWUTTPAQRLKH;
{xstponhgb`a^__YZY[TVTSSRSNNLOJL!VTOQSTUUROKI=NPKIF
{wwrkkidc``\ZY[VWUWOURNMRRHKJOFM!WTTUSPOMIFCB=KPLIC
}uskkdc`^[]USTXNRMSJQOJFMO@HFKBI!WRRQOLLJEB?>#FLHE?
48 43 -22.1 5 0 188 0 0 0.44 2 1 0 0
ptw{}~}}|{zzzyyyyzyxwvuuvuroruvuxtqr
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
lyzyvuu
eeeeeeeeeeeeeeeeeeeeeeee
}tfcd[XOIJGF@##<!WL#h#_#P
}unkmjg^Y[[WQTUUQLNPOLE@BA=!XM#g#_#V############;
|tqprlkiicc_\__`\XXYXWRORPLLLIFE!\##dQdRRPXUP#####IAAG<
}qknnijikc`a`aac__a^Y\ZWWVSOONNM!XK]TTVSXUZXVTOMH#UNML=;
|vsklhkhmgdfaa`_][\YXVUURSQPNONM!S\VNRPOPORVWTTQF:SMLI?
{wstponhgb`a^_^YZYZTVTRRRSNNMOJM!T]UMPOORSTUSOMJ?:QMJG<
{wwqkkhcc``\ZY[UWTVNTRNMQRGKIOFM!T\UNSTUSPONKFDB=;PMIE
|yqkidb_]ZZRRRWMQKQIOMHDLM>FDJ@H!P[VOSQPNKKJFA>=##KGD?
{{rkidc_\[XRQRXKRKPILNGDMJ@EDJ=I!Q[TPTSQOLKJFA?>##JGC?
60 55 -22.1 5 0 188 0 0 0.6 3 1 0 0
pw|~}|{zzzyyyzyxwvtuvuqosvvvxrrrurst
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
yvuv
eeeeeeeeeeeeeeeeeeeeeeee
}tjhheaYRSSQKFEHA?=??=!RPI###h#\#T
}tpoqlkeeba]Y]^^ZTVWVTNIMJEGGCA@!XQW###hUfSTTYWP#####D;<D
}qlnpikikb``_``c__`]Y\ZVWUROONML!XKNWNbXW^VYX]ZXUNNG#TMLL
|vsklhjhmgdfab`_][]ZXWVUSSRPNONM!RFMQ]XNRQOQORVWTTRG#SNLI
{wstpnnhhb`a^__YZY[TVTSSRSNNMOKM!NNNN\UMPOORSUUSOMK?#QMJG
{wwqkkhdc``\ZY[UWTVOTRNMQRHKIOFM!QNMN\UNRTUSPONKFDB>#PMIE
|yqkidb_]ZZRRRWMQKQIOMHDLM>FDJ@H!LFGN\VORQPNKKJFA>=##KGD?
z{qlhdb^\ZXRRQXKQKPILMFCLJ?DCJ=H!KGHOZUOSRPOLKIFA>=##IFC?
z{qlidb^[[XRQRXKQKPILNFDLJ?DCJ=H!KFIOZTPTRQNLKJFA>=##IFC?
72 67 -21.9 5 0 188 0 0 0.6 4 0 0 0
q{~}{zzyyyyxvtsvwurpsvvvusutxuwwsuwv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`c

eeeeeeeeeeeeeeeeeeeeeeee
~omklhe\X\[VPUWVQLMNLH!XQQPPL###gQ##U#######INJ
}oooohiffb_][\^_\[\YTT!YOQNJNSKi\VbZ[[`YXTLJ[ZQ
}rqjiehfjfcda`^_[[\YRR!RILGDJPYUMOPSSRSTUTTRZZT
|trtnjmghcaa^^]YXWXSQO!KEEFJLLYQKMMNQRSSRPNMVUR
|vvriihab\\ZYWXWQTNOLN!LJIFJILXOJNQSROLKHECAPQM
|xrngeb\`VYRWOUSMPDICJ!JEEDCEKTPLNOPNKIHDA>=LLI
|wrleb^\\SUNTKSPJMBF@G!E>BCIJLVQLNOOMKGEC@<<IIF
}tphd`\XYRSMQINMFI@B=D!EADEFGKVQJLMNKIECA=;:EFC
}upid`\YYRTNRIONGJAB>E!EACCFGKVQJMMNKIEDA>;:FFC
82 78 -23.5 5 0 188 0 0 0.52 7 0 0 0
x~}{{{zzxvstvvqmtzzwuqwxusuwwwx{xvxy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

eeeeeeeeeeeeeeeeeeeeeeee
}nmkojhcc^\NYXXUUSRIC![TTRQOONUP##`#]RX``SNL
~mljkfhfha]TZZ]XUOOHD!YINNLPEDKSJ_NTTXTVWUSPK>
}tpopjkgga_V[Z]YYRSLF!OBGIIJEGKMUQINJOORSUQMJ<
}stpkihc_ZYQVSUUURNMH!NACGLGEJIKVMJNNOPONKGC@
}rohfaZWWROFLKLIGIIDC!K:<AEB>@DJULIKJJIGGB>
}tpfga\XUPMBJIJJJIJCD!H##<@BBHILTMKLKJJHFB>
}tohf`\WUPMBIIKIIIJDC!G##AFFCGHKUMJLKJIHFB>
~qnfc^ZUSMJ?FFHGGGFBA!@##@CC@EFIULHIIHGFD@<
~rngc_ZVRNJ?FGHHHHFCB!A##@CDAEFJULHJIHHFE@<
92 88 -24.2 5 0 188 0 0 0.47 10 0 0 0
|~||{zxttwvqow{yxsszvtuvywyzzxwzxyxy
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
}mllohhff`]N!]UVRQMMQOFJR^#]UaWXY^[XT
}qnimhifha_U![DCBGNJMHBFOTYMLPLQQTUSP
}tsrnjjfc]\T!VFD@CFJJFJJJOQIJNOPPQQOK
}rpieb\YXSQI!MGC;=@EEBAAFLMHIJKJHHGA?
}tpfga\XUPMB!JC@##;?@@FGKMMJJJLJHGEA@
}tphg`]WVPMB!ED@##<DGFFGKMNJJKLJIHFA@
~qmfc^ZUSNJ?!@<###<BCBCEHKLHGIJHFFC?=
~rnfc_ZVSNJ?!?;;##=CCCDEIKLHGIJHFFD?>
~rnfc^ZVSNJ?!?;;##=BCCCEHKKHGIJHFFD?>
102 98 -25.7 5 0 188 0 0 0.35 10 0 0 0
}~}|zvwxtqy}zxty{wuwyyz{|zx{zzz{zzzz
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
~mlklf!^WXTSOLMMLPFDKS#aMVUYVWZ
}tqopj!`IEEIMNLIHJEHKMYRISLRRSV
}qqlge!UBCGHFGDDID@FDHUKIPKNMKM
}tpgga!O@ADDEGD?BA=EHLSJJMKLKHH
}uphg`!C>?BCEHC@FGDHILRLKNLMKJI
~rmfd_!@#:<=BCA@DC@DFIPJHLIJIGF
~rnfc^!@###<BBA@CD@DFIPIHLIJIGF
~rmfc^!?###<BB@@CD@DFIPIHLIJIGF
~rnfc_!?###=BB@@CC?EFIPIHLIJIGF
)",
// 64
R"(36 30 -22.2 5 0 181 0 0 0.12 2 1 0 0
losvxz|~~~}|{zzzyyyyyyyxwvuuvwvsqsvw
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
w_WWXtTidtw
eeeeeeeeeeeeeeeeeeeeeeee
}thefc_WPQPOIBAD?>;==;!h#_
}tfde_[SLMNLG@?B=<#;:D?>=<!h#_###########:
}tololi_[^]XRWXXTNPQPMGBCC>!f#_
|tqqslljjcd_^^__\XXYYWTPSRMMMJHH!\#`#NS#P#####GJABD
}plonhkikcabaaac``b^Z\YVWURPPPOO!Y?TYWWXVUTNN@RUKKI
|utkmikhmgdfab__\Z\YWVTUSSQPOONM!WSNSQPSXVTTQAQSKJF
{xtsommhga_a]^^XYWYSTRRQPPMMKLIJ!VTPRSTTTQNIG#LNIGC
|wuqijgaa\^ZXWWSSPSKRNJIMNBHFKAI!VSSSROMKEA>>#GLHE?
}urjha^[[WYQPQUKOIOFMKFBJK<DBH>E!UQPOMJIFA><;#CIDA;
48 43 -21.2 5 0 196 0 0 0.47 2 1 0 0
elqw|~}|{yyyxxxxxxxwuttuvuspqtvuvqop
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
_iu]akv
eeeeeeeeeeeeeeeeeeeeeeee
}sgef^ZRLMLJD<<@;!eZ#k#a#P
}tmkmkg^Y\[WPSSSOIKLKHA;<;!eZ#j#`#R
|spprmliicc^]]__[WWXXVRORPKKKHED!`##fVdTQQXUP#####H>
}plonhkikcbbaaac``a^Z\YUWURPPONN!YK]TTVSXWZXVTOOG#ULF?
|vtkmjlimgdfab_^]Z\YWVTUSSQPOONN!T\VNROMQPSWWTTRE#SLF?
{xtsommgg`_`]^]XYWXRTRQPPPLLKLIJ!S\UMOPPSSTTRMKH;#NHC<
|wupiigaa\^ZWWWRRPSKQNJHMNBGFKAH!S\VNRRSQOMLGA?>##KGA
|xqig`^\ZXXPOPTJNHOFLKEBIJ<CAG=E!P\VNRPPLIHGC?<;##GC<
|yogeab^[ZWQPPVJPINGJLEBJH>BBH;F!Q\UPSQPLIIIE@==##GC<
60 55 -22.6 5 0 188 0 0 0.5 3 1 0 0
`lv{}~{zzzyyyyyxwuuvwvsrtvwvwpprsoro
/iC[FiJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
i_luz
eeeeeeeeeeeeeeeeeeeeeeee
^}rumjjgcYRRPMF@>?!########]#XY
a|nsqprnked`_XVVVUPJJKJGC<?=!##\#####fSTV[YO
]}cqmppikjkba`__^`\Z[WRTPKLJGDCB!VSV]T#CX^WY[_[XTLJ@EE
N|Ouskmjkhmgdfab_^[XYVTRPPNMKIGG!PGMQ]Z#QOMRPSWWTTQBIH>
D{Mxtsommhga_a]^]XYVXRSPPNMMIHFG!NMNM\V#OPPRSTTSNKH#GF=
J|Nwupiigaa\^ZWWWRRORJPLHFJK>CAE!NMLM\W#QRSQOMLHB?>#CC<
E|Oxqig`^\ZXXPOPTJNHNEKIC?FG#?<A!LFHO\X#QPOLHHGC?<;#??
E|Oyohgcb^[ZWQQPVJPINGJKC>HE#?=C!IGIP\X#SQPMKJIFA><#A?
E}Qwolkeb^\[YSRQXKQJPHKLDBIF;@>D!KIJO]Y#SRROMLJGB?>#BA
72 67 -25.1 5 0 196 0 0 0.54 5 0 0 0
_ry||~}||||{ywwyzyvuwzzywtwwxuvtsttr
C[J/KHMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
~llniia]OLNKB:AA?!\USRSO###dO##T
}p`oolab_]TQPMKKKGEEA![QTUVX^Ti^Y#[[ZXQLE##A
}r;sljfgdf_[[UTPNJGGC!WLOKORW^^URRUUTSRQJF@D:
|v#tsnjlee^\[WURLJGGA!KEFFJLKYQKLNORSSROJC=D<
|u#uqhhg_`XYURNOLEG=?!KHHEIHKXOJMPRPNJID?##A;
}w#rkeb^Y\RTLPGMIBE#;!IDEDCFLTPLNNOLIFD@<##>
}v#ojdb^[ZRSKPFLHAD!GBDFKKMVQLNMLKJGEB=##=
}t#plga_ZZSSLOGJH@B!HEHIGJMVQJLOONLGEB=##<
}u#smgc_\[STMPHLJBC!ECHHGJLWRMOPQNLHFC>##=
82 78 -25.5 5 0 259 0 0 0.6 7 0 0 0
aqvy|~|{yvtwyyvtv{|ywtxyvvwxyyx{vuzz
C[J/MzP_RhTNUwW3X=Y<Z3

eeeeeeeeeeeeeeeeeeeeeeee
~ja_]PNMI>!^VWSQPOPWR##Z#TBIHF
~lj`]XVORHC!\QQNKOJLU\LaTTNRJFCA#=<
}uqnjb`YULH!ZKIIIKGJRWd\PQLPNMJF>AA
}tsngd_YSMI!M@BFJGDIHJVMJMNNNKHA#B@
}sohe^URNGB!K:;@DC?AEJVLIKKJIFD=#<<
}uped\UOJD?!H##?ADCHILVMKLLJIEA:##;
~skdb\WPLD?!G##CGGCGHKVMIJJGEDB;##:
~pmfb[VOKC>!B##AEEBFGJUKFGGHHEB;
~rlea\UOJC=!@##@CAACFHUKFHHHGDB:
92 88 -27.5 5 0 310 0 0 0.49 10 0 0 0
^jsx|}zuwzzxvy~}{vx|yxyy|z{|{wz}z}{{
C[J/MzP_RhTNUwW3

eeeeeeeeeeeeeeeeeeeeeeee
~a[TPGE=!c[[USQRSRJLU^#VHGB?:##<
~neZYPMF!bTRPPQNMGBHT`aSLKDA>;#E;
~sle[VQI!]NLIJJKJEIJNZ\NJLLGA>#B;
~rmc\SIC!NGC;<>DECACGLNIIJJF@<#>
}uob_TKD!KC@##<@BBFGKMMJJJLHB=#=
~sk`[RLC!ED@##>EGFFGKMNJIJJE?;#>
~okb\SKC!B?<##>DEDEFIKLGEFGEA=#=
~qlaZRIB!=;;##<CBACCGJLGEGHE@<#<
~qla[RJC!<<;##<ABABDGJLGFHHE@<#<
102 98 -27.9 5 0 417 0 0 0.35 10 0 0 0
Vajoqruwvty~|yuz{yxy{z|{}wx}{|||zxvx
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
~e]NLC!mff`]RTXYVZQLSU#TCJ#?
~kaXPF!i][WWVTUPQOLOPQbPDP@><
~jaTKA!]NLKLIFFHJFBGGJWKFH@=
~qeUOA!PABGGC@DCCC@FIMTJJJEA<
~qeUNB!D?@EFB=DDFGDHILRKJLGC=
~mcWOC!A;;BC?=BCFEBFGJRIFIB?;
~odVMB!?##?@?<@BCC@CFIQHFIC@<
~odWNC!<##?@?=ABBC?DFIQIGID@<
~qgYPE!?:#@B@?CDEEAFHKSKILFC>
)",
// 65
R"(35 30 -26.7 5 0 310 0 0 0 0 1 0 0
`fjlnoqsvx{|~~~~~}}}}}}}}}}}||||||{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
y{t}{u[U{}}
eeeecccceeeeeeeeeeeeeeee
oztutushaampjhdVTTROPZ\b[TTRKIKO!P#V##########IWOIH#E
p{uvtroe^^fica]OMMKHJOPWPIHF@=@D!Q#W##########=LE?>
luswvxtiienpjhfRY\\URHQMIFAH;##;!P#S###########DB###<
oupwvxpmmiolikj\_`c[SOZKJF@L@#;<!N#V#RPPL#####:FD###>
stqwwwmonkolkmk_Z_d]UV\LKCCJ?##@!M#JLOPURNRG?#:FD###?
tspwwwkonkonjlj]W_b[RW\PGBFFE<#=!EKBEIJPOJNJB#@HF###?
tspxwvkookonihj`Y^^VUV[UCDEGE!FKCGIJPNLOLC#FJD###>
troxwuiooopmhekfa^WRTYXYQOPPFEJ?!EMDGLKRNNPOH#DKA###?
tqnxxujoonrkfekea_SKOSTXNLOOGHMA!EMCGLKQNOQPH#DH=###<
46 41 -26.4 5 0 310 0 0 0.04 2 1 0 0
`imortx{}~~~}}}}}}}}}||||||||{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
|}zdX{|}
eeeeaXXXeeeedaaaeeeeeeee
q{tutpmc\\hjeb_POOMJKSU\SOMKC?BG!RD#M############MOFA=
nvtvuwujgenqkheTVXWRQHNNIFBE###;!M?;L############ADA
nupwvxqlmionijiY^`bZSMYKIG@K?#:;!M##P#O#R########>EC
stpwwwmonjolkmk_[_d]UU\KKDCK?##@!H#MH#KKPTWSQSH:#@EC
tspwwwlonkonklj]W_c\RW\PHBEFD;#>!>#ECRCCJJSOKMJ>#CFE
tspxwvkookoniij_W^_WTV[UCCEGE!=#EAQCCJJRNNNK@#HID
troxwujooopmhekfa^XSTYXYPOPPFDI?!=#E?NBCLLTNOPNF#GJ@
tqnxxujoonrjfekea_SKNRTXNLOOGHMA!?#D>LBCMLSNPPOE#HF<
tqnxxujoomrifelea`SHJLRVLHMMEGL@!?#E>MBDMMSNPQPE#GC
57 52 -25.6 5 0 310 0 0 0.05 3 1 0 0
^kosx|~~~}|||||||||{{{{{{{zzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
UJr|}
eeee`MLLeeeed[ZZeeeeeeff
oywwstqg`^hkec`ROOMUWNOVMIGE>;=A!JOJ##PE#T##########FE
murwvxrklgnoiihU]_`XRJVLIF@J=!DHC##UJ#Q##########AB
qtpwvxnnmjoljlj_]`c\TS[KJEAK?##>!;>H@#IMOPPSUYQVLF##BC
tsqwwwlonkomklj^W_c\SW\OHAEFC##>!##?L#BCGCFKLRJMMH##DC:
tspxwvkookonjii^V^_WTV[TBBDFE!##@M#BAFBGILQKOLH##HE
troxwujooopmhekf`^XSTYXXONNODCH=!##?N#BBHCFKLSLPOL=#HG
tqnxxujoonrkgekea_SKOSTXNLOOFGL@!##?N#ABHCFKLRMQPM=#GB
tqnxxujoomrjfelea`SHJLRVLHMMEGL@!##?N#ABHCGLMQNQQM=#G>
tqnxxujoomrifdkd`_RHIKQUKFKKCEJ>!##?N#ABICHKMQNQPM<#E<
59 59 -27.5 5 0 310 3 4.5 0.04 5 1 0 0
]gkpx|}~~~~~~}}}}}}}}}||||||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
ty{
deee`O44eeeed[CCfeeeeeii
xytuquocfgjfgaZROTNJGJPNG@H@B=BA!NLSQ###[#X###########E>
txqumwonrlogmkg]^b`SPRPIH?A#>=>@!>@DJSK#STSNVX]YYZW@##?
vypumvnmrmjdllhZ_b`TLTSKJ;>:A?>@!:##<G?OCQKKHMSSRTUKC#A
vypvmunlrnhalkiX[``TKRSLJ>>=<#@=!####DUMBNIGDEOOJJKC##A;
vzovltpnqkeblki[T^_NOSPQK;D<#<@@!####DTNBOIDBEMMJKL@##B
vznwjsoppieblkh[V\]PRRKRJDE<###<!###:EUOBOJDDFLMJKMA##@=
vzmwismqphgckigXV[]QRSGPGHE<!####EUOCOKHIJNNOMPC##>>
vzmwislqphgckigXV[]QRSGOGIE<!####EUOCOLIIJNNOMPC##>>
vzmwislqpgfbjheWTY[OPQEMEGC!####EUOCOKIIJNNOLOB##<<
61 61 -26.6 5 0 310 6 4.5 0.1 5 0 0 0
Zks{}~~~~}|||||{{{zz{zzyyxxxxxxxxxxx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRamb;b\b{c>cxd=

feee`N77feeed[EEeeeeeeii
sxkuvllovulkdfa_VZOKDKGNIG=::<!GEFO####[#UW_########=:
uxlstmqrvqmnkkcbZ]STIKEOJB;!@#>DMH#SU@RQZ[S\`YKB#==
xxluqrqrqnmnigbcV_NVMNKJEA?#;!@###AO#HHSJEPTSTUUOG#>=
xxkuorrqpmkogbbbTaTVNPJEAE??A>!####AO#GDTECLPNLPMG<#?>
ywltmssppmjof^b`R`WTMTJD=I=?DC!####@M#HCRCAKPNLONG;#?
yxmunrrppkjof]``VbXSJPIH>F>>GG=!####@M#HDSDDJPNMONG=#?
zxmunpqookjnd]]_VbXTJMFKED:#EF@!<##=CN#JGUHLOQRSURMD#?
zxmunpqookjnd]]_VbXTKMFKED##EF@!=#;=CN#KGUIMPQRSUSMD#?
zxmunpqoojimc\\]TaVRIKDICB##CD>!<#;=CN#KGUIMPQRSUQKB#<
63 63 -27.3 5 0 310 5 4.5 0.1 5 0 0 0
`fhnv{}~~~~}}}}}}|||}|{{zzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>cxd7dR

eeee_N=<eeeed[IIeeeeeeil
yyttrlnoleb`]YVVUVPSCFEEFJA@=;??!NMMVS###X############;>
wvqupwqrlpmdi\bUXOHLHJ?GEJ@###@;!=;;@IUJ#MZNXUaceh_MB#;
xvpurwpllplbh[c[ZSHMAFCDCG;###B=!;####GWP?NELLWYY\UND
yvlurwqlkpm`g[b]WQMK?DB:;E:?<#D@!#####DTO?FCAGPQPSMH
yvlvqvroiombi[`YTMMOEI===ICCB@D?!#####CTO?HC?EPOMQKD
ywnuovpqjpm`fX^XTNNQHI#<BGCD@AE>!#####DTOBJFDIPQNRNF;
ywnuovmqkql`dTZVTNIPHJ<?DD@D>;B;!####;FUPIOLJOSVRUTKB<
ywnuovmqkql`dTZVTNIPHJ<?DD?D>;B;!####;FUQIOLJOSVRUTKC<
ywnuovmqjpk_bSXTRLFNFG#=BA=A<#?!####<FUQJOLKPSWSUSJ@
65 65 -25.7 5 0 310 4 4.7 0.08 5 0 0 0
]flry}~~~~}}}}}}}||{{{zzzzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub{c>c[cx

ffeeaL>>eeeedZJJeeeeeeij
q|nwqghk`a\XXTURTHIJAC@@@<<;=!CDFIP###H[#X#########?
uxpxssqpnifb^QQLJ?>E#C#><<#=>!##=<@KB#NP;MO^c\f[SKA=
yvluvuqlojgcaRTQ:CAF@@=?=>#=@!#:?:#<M#FDOCBXVT[VPK@:
yvluvupmphca_UURKGGFBBB?<;=@?!#####>L#D@N>>QPORNH=
yvpuvtmoqf`Y\YQLNCHBFHCE@#><<!#####=M#CDRFLRPNRPH
zvptvtjnqgcWVUMLLBFCEI?E?!#####>M#DCRDGSROTTJ;#<
zvptuthnqgdXSPJLK@C?BG;D?!#####@N#GERFFTTPTTK<#>
zvptuthnqgdXSPJLK@C?BG;D?!#####@N#GERFFTTPUTK<#>
zvptutgnqfbWQNHJI>@=@E#B=!####:@N#GFRGFUTPTSI:#;
67 67 -25.5 5 0 310 6 4.7 0.08 5 0 0 0
[beipy}~~~~~~~~~~~}}}}}}|{{zzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K\{]c^;^m_@_l`:`c

ffde_M<<eeeedZIIeeeeeeij
x{rqniqoih_a^ZbYXTINLG!OKNTYU###`O##########MK
ozjqvvormi^V\VTLQPGKC=!####CEOFPGZORMb[a^URK==
lzhnuxnsle`W^WOMOJBKHA!#####=#REANFIHZQUVNKF==
gzcntypsh\]XZWHRLEAMJC!##<##<#D;#I@=BTOMPH?#><
kzcptxqufZ`W[RJSKGDJIC!#######??#EC<ATOMPH@#=<
k{dotwqui]^VYVNRNPJLHA!###=###A@#JHIIUPOQI@#;;
j|fotvntla`QRRKNINHLG>!#######C?<KGGGUPNSJ?#@:
k|fotuntla`PNPLMHLFKG<!#:####<C?>LF?ETPLSJ@#A:
k|fosumtk__NLNJKFJDIE:!#:####<C@>LF?ETPLRI?#?
69 69 -25.6 5 0 310 6 4.3 0.03 4 0 0 0
Zaehnx{}~~~~}}}}}}}}}}}||{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^m_@_l`:`c

ghdeaM99ddeed[FFdeeeeejm
}tfpmph]e``\WVPIGHMLD!USX[_`###QZ#########B#F
xvouxsp[]aHKUNN?=BJH<!#<AENMLYLLK#MY_fZTVGC<
vyqwwsnYbbVIUPOE<@GF=!####JF>K#?BQFSUZTNO<?
tyrwwsn]a`TNSNPH=#FG=!####EA?E#?DPBTSUQOM<;
tyqwxrpb`^LQWPNH;#FHA!####CD>D#>CMASSUPMJ:
uyowxrob_^SRYRNH:>HHA!####GF=E#:<O@QPRQKI
vyovwtl\^]VSXTQI#@HG;!####HF?G#;<PAPPSRKH#:
vyovwtl[]]VSXTQI#@HG;!####HF?G#;=P@PPSRKH::
vzovwskZ\[UQVROG#>FE!####HF>G#;=PAPPSQIF
71 71 -22.7 5 0 310 8 4.7 0.11 5 0 0 0
Y^cju|~~~}|||||{{{{{{{zzzzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

iide^M88eeeed[FFeeeeeejj
zyuonoi`\XVYVUPNGBEAB!NKMSVZW###Z#Z#########E
wwyfwpi\bSMTUVL@;?@!####CFFJBRFSKSWZb[QFD#>
xwyixlh^bSRYUSLA?<>#;!####FHC>VL@LGMQSXUM?##<
xvyixjg[`RV[QPMB?=@=>!####EHB<NI;DALPPWSI<
xvyixjg[]TT[QOMAA>@<?!####CF@<NI#B?MQOXUK<
yvyjwhi^_WT[QMI?C?@;>!####DF?<NI#@>KPOWTK=
ywxkwhi`aXUYSMG?E=@!####EG>>MJ#AAKONWVL>
ywxkwhi_bXUXSMG?E<?!####EH>>OJ#BAKNMWVL>
ywxkvhh^`WSVQKE<B:=!####EH>>NJ#BAKNNVUJ<
73 73 -22.8 5 0 310 9 4.5 0.26 5 0 0 0
Yabejpx}~~~~~}}}}||||{zz{{{{{{{{{{{{
>:C[GBJ/L-MzP_RhTNUwW3X=Y<Z3Z~[g

ffeeaO77ffeee\EEffeeeeii
q{mropnvkqdh_ZK!P#############och`##KI
[z]wetnxk_WUEEG=!####GH##TBSOZZ]]`YPG>@
LzTxZrnxka[WJKOC!####<A>#FZFBQQTUWSH<=@
@z;yIomwi`]XLNNG!####<C@#EVB@NNLMTSG##=
@z#zCkmvj\]YNSNE!####<D@#EVA=MMMLRRE##=
B{;z@jnuk`^[SWOF!####?FC#FWB>MMMLSSG#=C
?{<y?lnuh]\XPRNF!####>EC>HWDCQMNOUUI>>>
>{<y<lnuh][XORMF!####<DC?HXEDRMMOVUJ??>
={<y<lmug\ZVMPKD!####=DC?HXEERMMOVTH==<
76 75 -24.9 5 0 310 9 4.5 0.1 6 0 0 0
]ejqx}~}|{||}}}}}}}}}||||||{{{{{{{{{
>4C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeee^JFFeeeedYRReeeeeegg
l}ulleaTPKF@@B!DDD########aU`[^f]P>#A>
]yyqyleYZKGBE?!####<:##IZNXQ\]_aXK=#=
Qy{rviaTVKG?DA!####A###<RHPGTOTUND##>
Aw{uukYPPHG@EB!####GC###HDAEOLIME###<
;w{utkWQPHGBEC!####DC###HB<@OLGNH
>w{vugZSRGCDDC!####DD<##HD=FOMJOI:
Aw{uwd\QKCAABB!####DB##?KHDQSQPQK<
Aw{uwd\PJBAAAB!####DB##@KIERSQPRK<
Bw{uvc[OH@>>??!####DB##@LJERSQPQK;
78 78 -23.8 5 0 310 8 4.5 0.1 5 0 0 0
W^`fmv{}~~}}}}}}}}}~}}}}}}}}}}}}}}}}
=nC[GbJ/L8MzOGP_QiRhS_TNU7UwVWW3X=Y<YfZ3Z~[g

ffee`L@@eeeed[KKeeeeeeii
g}mnnljkkf^][[SXVRLNKH!RPQTQ##############KEHE
_yiyqvtphYTTJHKDF@D<!:###ECJA#I#LTR\]]RIC>>
\w`ygylubUPZJIHIHG?F:;!####FD>J==TENJUTWJ@=#;
MwPxGzQwMP>[;N#LGG#G=<!####HE#=##N@>ELNNA<
:w=xAzKwHR#Z#O#LEG#G=;!####EB####N><FKML@
:w=xEzKvIW#Y#O#MDD#F>=!####GE=###N?<ILOMA:
<w?yHyLvKY#Z#Q#MDA#E;>!####EC<;##OA>LNQQC=
?w?yHyLuKY#Y#P#MCA#D;>!####E@;;##OA>LNQQC<
?w?zHyLuKX#X#O#KA>#B#<!####EA;<##OA>LNQPC;
80 80 -23 5 0 310 8 4.7 0.13 5 0 0 0
W_cerz{z{{|{|}}|}}~~~~}}}}}}}}}}}}}|
>#C[J/L>MzOGP_RhTNUwW3Y<Z3Z~

ddbf_O@?eeded\LLeeeeeeij
p{rmuxei\UMOHK!IGIJMK######ciW#^o]^QFI
^zyeximcPIJD#?!####;<#=#FSXVY]Xc]QIA=
Qwz[z_oaSDKADD!#######?#>LPOOSRVRGA?#=
?vzHzNp_UDL#FD!#######=##AA>FPKOE@#;
;v{KzLo^S@H:GC!##########?A#CMHME@
#vzJzNo[RJG;ED!###:######?C#ENIOE>
=vzHzOpZTKG=DC!#######;##?E;DMKPE?
=vzHzOpZTKG=DC!#######;##?E;DMKPE?
=vzHzNoYRIE;BA!#######;##?E;DNKPD=
83 82 -22.4 5 0 310 12 4.9 0.21 6 0 0 0
V_aflu{}~~~}}|||||{{{{zzz{|{{{{{{{{{
>&C[G[J/MzP_RhTNUwX=Y<

fffd`M;;fffed[HHeeeeeehh
t}mplQSN!FDFHGNL#######Zi[aRLBD
`{c{mWVL>#<!######:EL#I#KWV_TIC<
S{X{o]WRF#@!########D#@SDMQTNB<#?#<
>{@zpdVUF?B!###########R?DMLK?##=
#|#zof]UBFA!###########O;DLLKB
#{#zoe^XIGB!###########O<CLKJ@##=
#{#zpdZWGE@!##########DTHESLMB##>#;
#{#zpcYVGD?!#########:EVIFULNB##=#<
#{#zobXTEB=!#########;FVJFUKNA##;
96 90 -23.9 5 0 310 7 5.7 0.44 7 0 0 0
Y`dhpz}~~~}}|{||||{||{}|}}}}}}}}}}}|
=JC[GJJ/L8MzOGP_QiRhS_TNUwW3

ddde`L;:fffdeYHHeeeeeekp
x{wncPTXXPOK??!DABEGIQZ]R##\#\#dhd##LC
e{rzmbUV]SSN#<!#######=KC^GDZM_WWG;#A
\{kzcfQRWULSBB!########:#UB?QAQQPB##=
I{QzIh>T:S#PEE!###;<##:##=#;J#LMK>
D|QzRk#X>U#OCE!######@######I;INKB
F|PzKh#V#S#O@@!###:=#BH##;#=M?JPOD
H{Q{If#T#R#M<<!######<G##<;APBIQPE=;
H{Q{If#T#R#M<;!######;F##;<BPBIQPE=;
I|QzIe#S#P#J!######<F##:#>M@HNPC
)",
// 66
R"(37 31 -24.1 5 0 310 0 0 0.12 2 1 0 0
uvvxy{{{|}}}}~~~~~~}}}|{|}}{}|||||||
C[J/KyL}MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]O]c^;^m_@_l`:`ca-aRaub;b\b{c[
`xcRFOLNaea
eeee`VVVeeeed```eeeeeeee
kwmhonzsrjh\dnmngeldiba]UZWYYSPR!S############W[NIB<
lxngnnztski]`kjkdbhaf^^ZX]Y\\UST!T############Y^RMF<
jxmjpnzsskl^]khkd`hbc^`\^`]_`YTU!U############Z`XOH>
hwadrlzsvlpeWhelg_ida_e_b`][aUXR!WK##RUVNL####Wa[OJ@##;
guQQrmxtxlri[aekiQofbkec`a[X`TYS!IR##NORTROKK@V_[NH=
gvIHrpxtwooj]\gjfLphdkcd\b\Y_RYU!BH##FMOQOLKRDY]YMH=
guIGrpxtwoni\]hkgKphckce]c\[^RYU!AH##FLRROLLSEY\XMI=
huIGrpytwonj\]gkgKpibkde]c\[^RYU!AH##GMSSOMNVGY\XLH<
hvIGrpytwomi\]glgKpibjde]b\[]QXU!BH##GMSSOMNVGY[WJE
51 45 -23.8 5 0 310 0 0 0.12 3 1 0 0
tvy{|}~~~~~~~}}}}|{{}|{|||||||||||||
C[J/KxL{MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
B@PNJd_
eeeeaM==eeeed[JJeeeeeehh
mzhgnnzrqigZakjkeiaf_^ZV[XZZUOSS!MA##U##Z#########ZYKG;
kxggnmzsskk]^khkdhbc^_[]`]^_YQWV!J=##W##V#########]^QJ@
hwbhqlzsvloeWhelgjda`d_b`][aVXRR!D##LTFAWRUVOKC##;\`SKA
guNQrmxtxmqi[aekiogbkec_a[X`TYQS!>@#@L##MNSSSOPPF=Z^QH?
guEHrpxtwooj]]gjeqhdkcd]b\Z_RYST!>?#;BU#GKPQPLNTH@[\RI>
guEHrpxtwoni\]gkgphbkce]c\[^RYTU!@@#<BU#GJRQQLOUG?[[RH=
huDHrpytwonj\]gkgpibkde]b\[^RYTU!@@#<BU#GKRRRMPVI?[[QH=
hvDHrpytwonj\]gkgpibjce]b\[]QXST!@@#<BU#GKRQRMPVH>ZZPG<
hvDHrpytwonj\]gkgphbjcd\a[Y\PVQR!@@#<BU#GKRRRLOUH=WUJ?
53 53 -23.8 5 0 310 13 4.9 0.16 6 1 0 0
insvx{}~~~~}}}}}|{}~{|||||||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aubdb{c>cacxd7dRdk
>8GQY
eeee`O99eeeed\GGeeeeeeii
ozyuvbdh^YYY[_^ZVSSKJHLHFFFD@GGI!GL###I\#aV########JGJ=
nvysyl`ghidijnjf\ZYSTWYTOFVOSSQU!EEA###T##S########RQQB
nszqyo]dfjagipkgX_[TRUVRJBQJSROS!>#@##JOATSSVFUSVIDQTSE
nrzpzqaecebfhlfca[ZXPWNLNLMQPMGU!<##E#BEPHKLOLNINOENROA
osznzqbedccfigacd[ZZQYSOQPOTMKIO!=##C#@ANGIMNKKIOOENPOB
ptznyqafebcfiebde[\ZRZTOOOPSMJEN!@;?G#EFUUWSVRQOTXNORPD
ptzoyqafebcfidbde[\ZR[TOOOPSMJEM!A<@H#GGVVYTVSRQUYPPRPD
ptzoyqafebcfidadd[[ZQZTNNNORLIDL!A<@H#GGVVYTWSRQUYOOQOC
ptzoypafebcfhc`bbXYWNVPJIHILFC>E!A=@I#FGVVYTWSRPTWLJJG:
55 55 -24.6 5 0 310 8 4.5 0.14 5 0 0 0
mpux|}~}}||||||}~~~~~~}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-auc>c[cxd7dfeG

eeee`O88eeeed\GGeeeeeeii
oyo{oqggad^_c]WUVUQOKDJ####G@!JJG###bM[########<ORD>
pytzplmffgedmjc^YUVVQN<OVTSRD!EEK###[L]#XVOS###BVXLC:
pxvxqoslbdhioofc]ZZYXQITYWYUO!?;<I<QSXSXUXXZV_UPVWPF=
nrzyomro^`dinla`_^ZWSOOUUUUQK!@##?PIELHTOWVWS[XRTXRD<
nozznhml[dahkh^[__[XRORRNSOSL!@##=NI<EFSNUQPOVUPQVPB:
oqzzpcff_gciifZYa_]YRLQLOQKPM!@##>OK@IISOTOMMTSRPUPC;
przzqdaa`hdihfZT`]]YQFOFLJIPN!A##>OKEMOWSVOLNWUUOTPC;
przzqd`a`hdihfZS`\]XPENEJIHOM!A##?OKENOWSVOLNWUUNSNB
przzqd`a`gchgdXQ]YYULAH?DAAGE!A##?OKEMOVSVOLMVSRIMG
57 57 -24 5 0 310 9 4.7 0.12 5 1 0 0
]imquz|}}~~~~}||{z{|||||||||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@`ca-aRaub;b\b{c>c[cxd7dRdk
:AWg
eeee`O99feeed\GGeeeeeejk
ywxviheilkggg^^^XXSSNSVUQUVMTMGM!RQU####i#ha######G^ALKE
tvwypolijolnea]]XXMNNNUUXPHKSOHC!JEIP##R^R__]VXV\Q<Z#CE;
ustzqulejlnnfb]a\\MRNPXSXPKSVPJ>!D#:COBOQ#RW]XX\]^PUCGG=
wqrxnusdiprqgc`_[YPSPTRMWMOPRPOB!C##@NCIFOKOVRUVYYUTCKF=
yrvrjssfhsrqh`c_\[SOVQNLTLSRMMKH!C##BPEJFOKOUPSRWYUSDKF<
yryphspihsomd^b_^^UIVNNLPLOQQNNJ!C##BPEJEQMQTSTRWYURELF<
yryohspigrokc^a^]]TFUMMLOKMQQNNK!C::BQEKEQOSTUWRXZURDMF<
ysyohspigrnjc^a^\\TETLLJNJLOPMMI!C#:BQEKEQOSTUVRXYTQCKE;
ysyphspigrnia\^[YXP?OFFDGCEHHFEB!C#;BQEKEROSTUWRWXQL=D=
59 59 -23.4 5 0 310 8 4.9 0.14 5 1 0 0
^dffhjnu{}~~~~~}}||}|||{{{{{{{{{{{{{
C[I?J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
=Lip
eeee`O77eeeed[FFeeeeeeij
zywrghea]jea^[U\ZWWUVSVTVXTLOHHH!^UXU#####R#U########FKF
tuyxrpnkbqchcZXXXRTSSNSUURFEH?B=!QGIOVN#SIY_VXf\[XS###C<
tjywspomgwblb`daVYRTVUX[[VMKOAD?!@##:G?NG#IULT\\\YWTDCG<
veyvqonjfvdmdcf^XWMUXPYZYUPKMEDA!C###DULD#HPJOTRVRRLDBH:
x`zvnlnlduelhbc_WOPRSMQVQRRJMLHD!C##;FVRE#INIMQNTSUMG@E;
x`ywpmlkfudkf_^ZNPUQPMLPOPRLMMIF!C##=FVSE#JOKLPNTUUMHCE:
x`ywplkketckd^\VFQVSONIMLORKMMGF!B##>GWRF#LQPMQPVVUNGDD
x`ywqlkketckd][VDPURNMHLKNQJLLFD!B##>GWRF#LQPNQPVUTMFBC
xazwqlkketbib[XR>LQMIGBEDGJCDD><!B##>GWRF#KQPNQPUTRH@;;
61 61 -23.8 5 0 310 7 4.7 0.16 5 0 0 0
Wbkmry}~~~~}}}}}}}~~~~}}}}}}}}}}}}}}
C[J)M{P]RiT>UjW3X@Y<Z4Zh[Y\7\v]U_+_Z`(`Rb=

feee`O99feeed\GGeeeeeeij
{zobgeiicf`a`a^[ZSW[L!WVYX###[f#V######OaSZLH
s|ukmmskmgbfbbcW^WZYD!IAADRN#Z\F[R[[Wd\P`JSI?
q|tqnmrrlncacad^Z[Z\D!G#;;CT?QORKLTYW_^U_TVJ=
t{qqtgqujqdZ`]\ZDPTVN!E##;@L#HISHLSTUXZVZVVF;
wzupsfnrmogXVQOS###CP!G##;@N#HGTHJPSTVUXZURD;
wzwprfmqkngYUQRTHEHPH!D##;AM#IGTHLPRQTTY[WMD;
xzworgkpklgWWORU=FDN@!D;;>DN#JISINPRQTSZ[XJB;
xzworgkpjlgWWNQT;EBM?!D;;>DN#JISIOPQPSSYZWI@
xzworgjoijeTTKMO#?<F!D;;>DN#JISIOPQPSRWUPB
63 63 -24.8 5 0 310 8 4.9 0.12 7 0 0 0
altx{}}}}|}}}}~~~}}~}}}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+^;^m_@_c`:`[a-aub;b\

eeee_N::eeeed[HHeeeeeeij
}vllbjhmdiff]WZYRVPSPME<B!PLOWU###Z#S#######XMCHA
|qrrjkjlnmlh`P]^UXX\UVG=?!IAAFOYN#VKOM\b^edb]SKJC
|mrtmomnljif^SZ`YZSYSVF@D!F=;>FLCXMSOT\\[^\[WSOI@
|posompsldeb[VRWUZIQLK#B?!D##;=HAVINKMYYT[XXTROD>
|ppsolqtpfa[WUYSNRDNKMEC@!F###>FAVGKJLUWRXUVSOMD>
|pqrolqtpd]UXVYTOTELKKEBC!G=;<AIAVGKJKUXRXVRUOJB<
|qpqokqtnd\SXVXMOUFLKJEAD!G>=>CJAVHLKJVYSXVQUOJA;
|qpqokqsnc[SWUWLNTEJJID?B!G>=>CJ@UHLKJVYSWVPTNI@:
|qprokprmaYOSQRFHM=CCA<#:!G?=>DJAVHLKJVYSWTMNGA
65 65 -24.8 5 0 310 9 5.3 0.12 6 0 0 0
Xaekpv|~}||||}}|||}}||||||||||||||||
C[J/MzOhP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;

ffdf`M::eeeed[HHeeeeeeij
}kcg_]qlhg`ad^Y[\WZXRPOGDCB!\XZ]a###FY#W#########LG?
}tqblnljecd^VN\YWULLIGAA!GACELTK#UQ?QAZ^fc]XOL@<
|vs_plqsd`fe\Q]ZYXOUIG;B>#A!I><<@DR#KLXOZZ^ba^VTQB>
zvtYshrui]ab^NTWYYQXOLFB=<A!G;#<;AN#GIVKZWY^]ZTQOC>
zvuYtjqum_]Y]LTWTXNVROFDA=?!E<#:<@N#HJVKZWX\ZVPOLB?
zvtWsjrum^\T[OSWOTKTQNIAB>>!G=<<=@O#IJVLYXXZZVPONB>
{vtVrjrun^\SZQTYNSISQOJAC>>!F===>@O#IIVKYXWZYTNMKB=
{vtVrjrun][QYQTXLRGRQMI@B==!F===>@P#IIVKXXVYYSMLH@;
{vtVrjqtm\YNULNRGK@KHFA!F===>AP#JIVKYXVYXQIFB
67 67 -22.5 5 0 310 12 4.7 0.19 5 0 0 0
Wdmuy{|}~~~}}}}}||}|z|{|{||||||||||{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c^;_l

eeee_N<<eeeed[JJeeeeeehh
w}pbgmgZVPOVRQJ>=!LJPTYU###bO########FA@
z{rZkocXRKQ\RP;=!B##BNPWNYXYYPSSYURKMDC
{zrbgnbYNON[NHB=;!:##=DGE]PPOOLPNUSOGJBB
|ytgimg_OMKZME>E<!<####<EVNELJKKLSPMGKC@
{xuiiniaPNLZOMIE>!<####;DTNFKIJHJMOKELC>
|xukink`NOLZPNIE<!?###:=DTOHLIMKJNRLGMD?
|xukink`NOLZPNIE<!?###;=DTNHKIMKJNRLGNC@
|xukinj`NNKYOMHC:!?###;=ETOHLIMKJNQKFMB>
|xukhmi]KJFTIGA<!?###;>ETOHLJNLJNPHAF;
69 69 -24.4 5 0 310 9 4.7 0.27 8 0 0 0
\cltz~~}}}}}}|yxy{|yz}z}{{|||{|||{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

ffeeaN99ddeee[GGeeeeeehh
y|mgmj`YSOUUSMGD?=;!OHKNQV###U]###QE#####@<
t}rlte]`QZZUSGEA==!C<##@GF^PLS#RTU\[VNNH?
o}vmsjYbW[ZXSEEC<B=!@####B?U#HRVQTVYXRLJD>;
s{wjuk^cXYZWUQDB=@=!D####G>I#DQTOURWXPIIC>
s|vivi_cUYYWWSJD?>?!D####F=F#BPTLSNVXQHKC@
r|vjvjabT[XXWSKE?<@!B####D=F#BPVJTMWWQHKD@
r|vjvjabT[XXWSJE?<@!B####D=F#BPVJTMWVQHKD@
r|vjvj`bTZWWVRIC>;>!B####D=F#BPVJTMWVQGJC?
r|vjuh^_PURQOKB<!B####E=G#BPVJTMVUNCD;
71 71 -24.5 5 0 310 14 4.9 0.36 5 0 0 0
W_djrx{}}}}}~~}||}}||}||||||||||||||
=RC[GJJ/L8MzOGP_QiRhS_TNU7UwW3X=XcY<Z3Z~[g\K]+

fgee_L==eeeedZJJeeeeeehh
o~ld]eX[_\a\UZVTSRURPOI!####################FHA
Y|boaw_lgmeg[\VYTWURAIC!E<;;=##TLXBWFYA##VTTFD
R|Vs\yYkah\hS[SXMWRSHE?!>####?#CXKHJKPQSVRONEB
F|GrLwKgQoVhOWNW=WPKCC@!<######AQL@FJOKLPNGIB@
B}FqEwJfPoYgRZQWAXSOIHB!A######ERNFJLRMMRMFHA@
D}CqCwJfQoZfSZRVBXSPIHA!B###:<#HTPIOPTOPRNHI@?
D}CqCwJfQoZfSZRVBXSPIHA!B###:<#HTQIOPTOPRNHI@?
D}CqBwJfQoZfSYQUAWROHG@!B###:<#ITQIOPTOPRMGH?>
D}CqBwJePmYdPVMP<RLHA?!B###:=#ITQIOPTOOPJBA
73 73 -23.7 5 0 310 13 5.3 0.33 7 0 0 0
W_djry|~~}}}}||z{}}z|||||||||||||||{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^m

eeeeaN66eeeee[DDeeeeeeii
~j`ef\YYVTWUMKEBC!XRSQTW]Q##^`#OX[XT###AD
|pnwnVT\[YRJLC>B!K>###?JMX>PUUTSXZSMMC=
|rrxncT]a]YMNG=D>!B#####BEKYFQTSQYZSMPEA:
{ptxpdR\`\XLIC>B=!B#####BBHXDOQSNZ[UMRKA:
|ptxpdU[_\XMIA?B=!A#####ABHXDNNRPYZTLRH@<
|ouxpeW[_\WLI?@B=!A:;<;>CEKXHLQSTWXSLPI@;
|ouxpeW[_\WLI>@B=!A:<=;>CFKXHLQSTWXSLPI@;
|ouxpeVZ^[VKH=>A;!A:<=<>CFKXHLQSTWXSKOH>
|ouwncSVYUODA!A;<=<?CFLYHLRSUVVPGI@
75 75 -23 5 0 310 11 4.9 0.27 6 0 0 0
W_gpw{}~~~~~~|{z{}|z}{{{|{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeee^J::eeeedYGGeeeeeejj
y|ppdZWRWJMFCB@>!F>?BJRX]W##[PZTWSPKH##<
r{pzie[[[TNFF?@;!@#####DKFZMERPQTVSOH@
szq{gfYYXVRED>?#=!<######@#MCFNOOSUPNHA
vzrymdX_YUQJEBA>@!>######A#JCFMONQSNKF@
v{rymbX`ZUOHDB?@<!@######?#ICCMMMNQKIE>
wzrylbX^XUPFDC@B:!A######>=JGCMMLOQKHF?
wzrylbX^XUPFEB@B:!A######>=JHCMMLOQLHF@
wzrylaW]WTNDCA?A!A#####:>=JHCMMLOQKHE>
w{rxj^SXQMG=;!A#####:>>KHDNNLOPIC?
77 77 -23.9 5 0 310 16 5.7 0.26 9 0 0 0
Zbhnuz}~~~}}~~}|}|}}}}}}}}}}}}}}}}}}
=iC[GdJ/L<MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeebM88eefde[FFeeeeeejj
l}lwded[ZTSVMJEDB!MJKLI#########P_XYORL<A
ez[z^rvg]\^YUJGB?!;###:;H;GR?QZZVY[XSQI?A
]yPzXtvfUY^ZUNH@@!B;####;#CHUJTXTWWSOLE;?
L{#yPtpjSYZXTLFC=!C#####;#<EXFSURSTPMIC#A
F{#yOtqiOY[XTKGD=!D#####<#<FXGTVRTVQNJD:B
G|JxQtoiLYZVTKFC<!D#####<#<HYHTXSTURMIC:A
G|JxQtoiLYZVTKFC<!D#####<#<IYHTXSTVRMIC:A
G|JxQtohKXYURIDB;!D#####=#<IYITXSTURLHB#@
G|JxQtneGSSNKA<!D#####=#<IYITYSSTOGB;
79 79 -25 5 0 310 20 5.1 0.42 8 0 0 0
Zbflpuy|}~~~}{{{}~{|~{}{|||||||||{{{
=+C[GJJ/L8MzOGP_QiRhS_TNU7UwVWW>WgX=XlY<YfZ3ZYZ~[o

ffdf_M88eeeedZGGeeeeeejk
o|yndb\[[RSRNNQNTNLGADBCA!WRSRN#################C
j{mxhspqbWX]\[WMWSQLF@G!JA?;;>LCMHVOLZXZUUNK#@>
ey^z`vmr\^RaW`TOTXLQADA;<!E;#####ME@KHHSOSPPIGA=<
UyRyQx_tP_DaJ_J[HW<P#G#A@!D######E:=JGEROQONGH@#;
GyQyGyWtH`=`@^;[>X#O#G#@?!D######@#<JGDRPPOOIHB#<
JyLyExXsH`#`A^<\AY#O#G#A?!E###;##@;@MIFSQRPNHIB#>
JyLyExXsG_#`@^>\BY#O#G#B?!F###<##A<BOKGSQRPNHIB#>
JyLyExXsF_#_@]<[AX#N#F#A>!F###<##A<BPKGSRRPMGHA#=
KzLyExWqD[#Z:W#U#P#F#>!F###<##A=CPKGTQROKBC
84 82 -21.8 5 0 310 0 0 0.27 10 0 0 0
W^aflqtw{|}||{{}~}z}|||}||||||||||||
=+C[GJJ/L8MzOGP_QiRhS_TNU7UwVWW3X=YE

ffee`M::eeeeeZHHeeeeeejj
x|plhd]]WUTPSSONI!ZTUSRO##############IID
k|umtnj]TTXTPKOF@;!OB@?<;>QDGK#QVRUZSNMGC?
`}mmpohjXTWWVQOUD?!D######G#CCRIYSSWSOLKEC
T~^l`pZlNTL[KWEVGF!?######>#;<RENNPQOIGE;C
>~AlJqFl=VB^#U>SIE!@######:###TDJMMOMHFA#B
=~@jHp#j>W:_#U;SID!A#########AVGILMONGFB:A
=~AjHp#j?W#_#U:SID!A#########BVGIKMONGFB;A
=~AjGp#h?W#^#T#PHC!A#########BVGIKMONFEA#A
=~AjGo#f;R#X#M#I?:!A#########BVGIKLMJB?
)",
// 67
R"(35 30 -25.8 5 0 310 0 0 0 0 1 0 0
uuuuuvwxz{||}}~}}}}}}}}}}}}}}}~~~~}}
C[G=J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`%`:`ca-aRaub;b\b{c>c[
wr_:73Nab[m
eeee`XXXeeeedaaaeeeeeeee
ohzisxtlbbjpihdklieii`fkhdddcd^!O#^##########cdgYMA?#?=
phzfpuxoefmpigdkkieii`efc___^_Y!O#^##########^_bUH?=
pfyilqxobilrlielonimmdhgc^_```\!K#[##########^]XL@
r_zinixl`keoggeimollk`bb^Y[_^^\M!K#Z#ONM#####<\[VK>
sLyjqmxmaibpdijhioonnWce^Z\a`a^V!Q>RSPRRSUXOQA[\UK<
sAxkqlypbg^oglhjjoomoUcebZ]ba^]W!NQHHINRRRWVTMZ\XJ<
sExjpfxrhd_lijjkqrmkpVjfj][][^\V!MTIHINRQQUVUJ[Y[F:
rAxjpgxrjbbnjgjlqtlkrWkil`]_\`]X!MTIIINQQSWWWL[Z[F;
r;xjpmwskdepigklosllqXkija^_]_]X!NUIIJOSQTXXWNYZZE;
47 42 -25.7 5 0 310 2 3.5 0.03 3 1 0 0
ttuvxz|}}}}}}}}}}}}}}|}}}}}~~~}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
5.3E^cYM
eeee`NDDeeeed[QQeeeeeegg
pzgqvwndelpigcjkhdhieifbbbab]RX[!T##W#^##########ZaeWI;
pygmrxodgmsljemnmhmmigc__```\PUX!S##V#\##########X^[N@
rzimkxm_kgphgejmollkdc_Z\___\RSW!P##T#\#RQML#####V[VJ<
szjqmxmaicpdijhionmmcd]Z[a`a^VUW!L:NO@TTSRSSWYPUES\TJ
sxkqlypag^ofkhjjoomobebZ]ba_]WTV!I#HHQHIIOQRRWU[MU[WI
sxkpfxrhd_lijjkqrmkpjfj][][^\VYO!I#GISIHHNQQQVV\JTY[E
rxjpgxrjbbnjgjlqtlkrkil`]_\`]XZN!J#FGTIIIOQQSWW^LTZZE
rxjpmwskdfpigllnsllqkija^_]_]WVP!L#HGUJJKOSQTXW^NUZYD
rxjqnwskdfpigllmrllqjhia]^\^\VUO!M#HHUJIKPTQTXV]NUXWB
49 49 -26.7 5 0 310 0 0 0.03 4 1 0 0
vwy{}~~}||||||||||||||||||}}}}}}}}}}
<1C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
C2gvxx
eeee`N::eeeed[HHeeeeeehh
anwtvwrkgqsnklhlfijjc]a`[YUOVYVO!#####W#]##########ZZOB
aoqvxwohhorplnfoejjkd[][ZTSOV\YW!#####P#W##########]YL<
YvkvyvlfknoqkoblejgibXYUUNRTV\[V!F###TREZX[[KXYPPL@]\L=
VwowysldknnokoekehdgdY_SMMTWVZYP!N@MCOISNPRRPQVTUSC^[L=
Uwqwyql_lnomhniiefdeg[aUOQVZV[ZR!P@MCNEOGHKOPPSSURC`[M=
UwpwyqmaknpoiojiegeheY_PRTWXUY[T!Q@NDNENFHLONPSSVQDb]M<
Uvovyqnfgoqqkpjjeieke\_TUUWWSZ]W!Q?MCMENGHMQPPTRUQBd`N?
Suovyroifopqjnlldlgmf]YWXTVUO[[W!O@LBMEOJKQTRSUVWRC_\M=
Suovyrpifooqjnmldlgme]WWXSUTNYYV!O@LBMDNJKPTRSTVWRA\ZJ
51 51 -25.8 5 0 310 0 0 0.06 5 1 0 0
mnpqsuy{{zzzzzzzz{{{|||}}~~~}|}||}||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
Z<fsy
eeee`N77eeeed[EEeeeeeeii
r{xtni^feb_cdbegkg]ddce_XcbV\^]\!^R###`#############bWG;
mwvxnq`prmknpnooke]Z\[[VSZZPVTVS![R###X#############XN=
lurxlsfptnloqqqqkd__ab^QUUVOTTTO!SBK@#OXVYUVSVYYXXK#WK:
lowxirhntlikrrrrke\ade_URSWQV\PT!S#A=HGMKRNUPQUX\[MDYL
llxxhrioumijqoqpjk_dfh`QVZ^R[fY`!R#@=HDIDROUPPTVZZMD^Q>
kjwwhqioumhfrqqrnm^adjcQRW]S\h]a!P#?;FBHEROTOOTTWYKDaT?
jjwvirhotngjssqsnj__ckeSRQWTXc`Z!P#><HCHFROSOOTTXYKCaR?
kkxvjriosnhmssrslh^_bjdTVOTQSa^Z!Q;?=ICJHSOSPPVVZZKD`O?
kkxvjriosnhmrsrslg^_ajcSUNSPR_]X!Q;?>ICJHSOSPPVVYZKC_L=
53 53 -24.7 5 0 310 2 4.9 0.08 5 1 0 0
djnrv{}}}}}}}}}|||}}}}}~~~}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
M0_iw
eeee`O99eeeed\GGeeeeeehh
sxuzoigkkhicbcc\YV]`^ZZZVX]\Y#ZV!cE###<O############_XG;
mtp|oemnqnqlille_\\]ZVOQUSTTN@NN!WLH###Q#P#U########SL>
kxf{mdjjolrjeklf_[\\YSPQVSTTLLNM!PAD<#KP<ROVRS_Y\VM#PI<
kyd{lejfmlpjdkmf`\\[YSQNWTUTNPPN!P##F#EIVIHSNOVSTXJFNJ
kze{lgihlnnkfkmj`[Z\^WTRUSTURVTR!N##B#@HVHHRNPUSTWJFSN<
jyg{kkgjlqmikilldUT^`YYTLPNTQYSU!M##@#?EPHHQMOUQTVJEZP=
jyg{klejjqmkmjnnfVQ\_YYVOQKSRXPV!L##@#@FOHHRMNUPTUHEZO>
jyg{klejjqmlmjnngXPZ^YYVQPKRQXNV!L;#@#@GPIHTNOUPTUHEZM>
jyg{klejjqmkmjmnfWOZ]XXUOOJQOVMT!L;#@#AHQIHSNOTPTUGDXK;
55 55 -24.7 5 0 310 3 4.1 0.07 4 1 0 0
gklmrw{}~~}}|{{||||||}}}}|||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
aPly
eeee`O88eeeed\GGeeeeeeii
xyulmgklnjjoqpkgbfdf`fbhcc^d\\[V!\\X###^G##W########>XK=
twtmlrwnsklospcf_a]bd`_aY^Z\TPOJ!RLQ###WNYOKMKZY#####PD
rxpmkswgrdjovp`b]d__c`_d`a]\TUSL!K<CMEQJTNNMVV^]b^QJ#SC
sylolqvgtcipsobgZ_Z]g``d_]^[RPVQ!L#;EBNFNGLLSVZXYXRKCSB
rzmnnqtgsagvrjcb_`W^h\_aaW`[XRVQ!K##D@LDLGLLRVYVWUPKDUB
rylmnrterahvtlb``aT\g^`c`^`YWNTN!M#:D@LDKGLLSUYVUTOJAVC
syllnqthr`jvtn`_abZ\f^`a\c_VYNTN!P;=FAMDNHLMSUYWVTNH@UD
symkoptircivsla]ccY]e]``[c]TYSUO!R?=EBNEOIMMRVYWWUMI?TC
tzmkoqtjrcivsla\ccX\c\^^Ya\SWQSM!R@=EBNEOIMMRVYWVTLG=R@
57 57 -25.6 5 0 310 0 0 0.07 4 1 0 0
eimqty|}||{|||||||}}}}}}~~~~~}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
gTso
deee`O77eeeed[FFdeeeeeii
y{onbohihfkooeigha^]\\_^Z[[YZWRS!`QX####^#X##########WI>
s{ridvlmkiprneedaZZ_V[]WUVSUQJIC!QFKP##LZMYUPTQ[[W###L@
u{qigvlgdfpqjgge[L[a\ZaWWXXSQHME!K#?HOBMP#LJTWY^ae^QJK@
w{pjiukfZimqhadgXN^a[]_ZX]\PRKMC!P;#AOCJIXHLUQXUX[SKFH@
x{pjjrjf^liqibddZTcbX^Z]_a]SUOOC!P=#APDKIUGLTQUTUZQJFIB
w{pihtni^josoabd^Xbb]^ba_b]UYPPM!Q;#AODJHWHMSQVSUYPIFKE
uyqgcwqndgrqqh\]b[Z`\`ebd^XSXOLP!O<#?MBHHVHKRPVRSWLFAKE
vzqgcwqmghrpqi\\cZ[`[bdae]WVVPLP!M<#@NCIKWIMRQVSUXNGCKE
vzqgcwqmggroph\\bYZ_Z`c_c[UTTNJN!M=#@NCILXJMSRWTVYNGCJC
59 59 -23.5 5 0 310 5 4.1 0.08 4 1 0 0
_hkkpv{~~}}}|||}}}}}}}|||||||{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7dR
hWq
deee`N88eeeed[GGeeeeeeii
xyjjkpqojowplkfb`]e^cc\\X\YWRSJE!URXU###R#U#######]V##IA
svqnuvqngvuqb`g``V\Y^[UVPRSKDH@@!KAEJQH#RSPMSW[]acdP##B
swtmuurigvrmd]f`_X\^][SVOQSIEJ=@!K;:>H?LESJRTV\\ac^UR<?
vxtntttghrokc\ca\]^[\ZVRNQOFJF@B!N>#<HUODRJTSTYWY\VQN#A
vxunsttfjsrlb]ea]___aYZWOQJHKFB?!N?#=HTODRJTSRXVW[VQN<E
vyuprqshkrql`_g]\cced\]WMUOJKHBE!M?#=GUNDQJSRSXVXZUOK;F
vytqtqpilspk`^f[\_cdc^]XLURMLFBF!N?#=HUNDSJTSUZVXYUNH#C
wysourohisol_\dZZ]`_^Z\VNONIJD@@!PA#>HVPERKSRUYVWYVMG#A
wysourohisnk^[cXX[_[[XZSLLKGG@==!PA#>HVPESKSRUYUWYUKE#>
61 61 -23.9 5 0 310 8 4.5 0.32 5 0 0 0
einswz|}}}}|{{|||||||}}~~~~|{|{{{{{{
=+C[GJJ/L8MzOGP_RhTNUwW3X=XlY<Z3Z~[E[g\K]+]c^;^U^m_l`:`va@aub;

deee`N::deeed[HHeeeeeehh
l}ntriejjjihccebe^aada^_^b^XMOI!###################\GC
\|kvmi`kkikklll]`]_S\[WZRSH#KE>!N###########]jamaXUXF=
U|excfYiigijlflU\X_HWXUPHQN#I><!L=##JUASNWQ@Wc`faZYUG:
N|RyScNggiolg]e_YP`ZUWTATQC#@G=!L###FQ;MORK#NWU_XSRSG
F{FzOcJgijoog[^\\K`]TZR>TSK#>HA!J###FR#KNRM;OWS^URPRE
M{CzQgMhifprjZfU\J\ZXWN=MMK#<@?!K###FS#KNTN<PVS`VQOOC
O{?zRgMhieprj[hTXHZUXVO#NHI#<?!L;##FT:LNTM;OUR_UPOPA
D{#zSgMhgeqqk\hWVGXUXVO#OFH#<?!M>##DS=MNTM<NTR_UQOP@
D{#zSgMhgeqqk\hVUGWTVUN#NDF##=!M>##DT<MNTM<NTR^TPNN>
63 63 -24 5 0 310 3 3.9 0.09 4 0 0 0
jmsvy{}}~~}}}}}}}}}}}}|||||}}|}}}}}}
>fC[GNJ/LJMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\

aeee`N77aeeed[EEeeeeeeii
r{wtofgnlmgjca\VU[\V\VTOJIFB<;!X
`znxkqnnkmkr[``_aXVUUYWRKLBC#:!QKH#########\imnm`UP#=
Qydz]rokoikudd`ab`^_Y[USKMDF?;!M@DL?KTRZTWST\eefZXWJ>
FyTzFskbrojm_ic\`a`YWYRPIGAE?;!I<;D#FVOKNPPJRWWXOOO?:
FyDzAsebrrnj`hfWV_aZ\YYNN?>><!K=#;#FUOIIPMIOQSUNMN>;
DyJzHtbmnroj`cf[UYa][WXQNJBD@<!L=#;#HVJINQPLQSUWPOO?=
ByGzIuaperpkYaf\XXb^ZTZRPLEFB?!K<#;#HVEKOQRMRUWYQPP?>
AyCz#ueloqpn\`e_YW^\ZVXPOEBD?=!L=#:#GUNHNPQJPQTWNMM<;
CyBz#tfhpqpn\^d_XSUVVTRJJA=A<!L=#:#EUNGMOPJOPRVMJJ
65 65 -25.2 5 0 310 0 0 0.09 3 0.5 0 0
ltpquz}~|{zzzzzzzzz{||||}}}~~}|{zzzz
=VC[GJJ/L8MzOGP_QiRhS_TNU7UwVWW3WgX=XlY<Z3ZYZ~[E[g\,\K\j]+]c^;^m
R5Rb
deee`M99eeeedZGGeeeeeeii
swrfpnsvtsmilqpjd^fh_Y\ab[\X[Y_Z!####################WI
muohsprxutlpomkkeied[_`bc_XXVQTQ!QMJ##############\#QQ?
lsnsrrpxrsknpomnfkeg]dacd^ZZ[UOK!S;HPDORASQXWU`ccFa#YS>
eqewcsgxjvfpitjg^k[l`Y\XeU[W_VEP!S;BH;IN#IKQTPX\`A[#VT@
PtTyMuUxQqVm[u^fSkSl`MWQeScO]^XU!S;=A#GK#DHRSOWZ_=W#RTA
Ku#wGvOxPqSqUuZdMjOidIZK[M`J]YXN!Q:<A#FL#EHRPPUV\#R#QO>
Ku#vJuOtQwSuOvWjKfHf`HaIVKVI_VRL!R#:=#DL#DFROOSV\#Q#PJ?
LwDvQtQqVvZtWwZlLaIc]H`IXLVG\UQI!S?<<#FN#FGSPPTW^#Q#PH<
MxEvStQqXt\sZw\lLYHWVHZGVITDXRPF!SA=>#FO#HHSPPUX_#P#OF
67 67 -23.6 5 0 310 2 4.7 0.26 8 0.5 0 0
_jkoty}~}{yxwwwwwxxxxwwwwwxxxwwwwwww
=+C[GJJ/L8MzOGP_QiRhS_TNU7UwVWW3WgX=XlY<YfZ3Z~[E[g\,\K\j]+]c]~^;
WCVa
eeee`M::eeeedZHHeeeeeeii
wzwlkckmpnhjiiicggf`^ebb`^]`ca_V!###################?TN<
ksuiohykxqjjmpmifd`Z_dac\[WZWSRQ!SEI###RFS#########_QPE
juskllxkytijllkiefdZaaac_^\[XSRS!T:=J#PKRMNNXT^a_#=`SQE
e{hnbjopqybof`eidlbYZXdb]ZY\SROQ!U=<D;LJRNHIQQWX^_#^UOG
Q{OpNi`kTzXk]`NlWlWZLZeWeSYQVWGS!Q<#;#FHOMDHOPUV\]#YMND
H{IsNkVjRzUj^iNiSjT^J[`UfPXPY[EU!Q=:<#FHPMDIPQVV\]#WKPB
JzNvNmXoUxXp`mObRhU_M_VQ^OZOWXEQ!R>:<#FHRLDLPQTU]\#XKP?
J|MuQrYqWs[rcoBbSiXbO_VO]PYMVQDN!TD<>#DJRNCKNRVZa_>ZIM>
J|LtRrYpWr[scoAaSiWaN^TMZOVKTKBK!UE=>#DJRNCJNRVZa_>YGK<
69 69 -23.2 5 0 310 5 4.3 0.13 5 0 0 0
W_djrz~~}~~~~}}}}}}}||||||||{{zzzzzz
C[J/MzP_RhS^TNUwW3X=Y<Z3Z~[g\K]+]c^;^m

hideaL<<ddeeeZIIeeeeeeii
}unqiggb`^Zc``ZRNG@!b\[ZZ^###S\###ZN#####C
sxxxu\jefdTQ[SOKHFA!L=;:@IIREIO#PY^IXUTSD<
qwzvuUlfcgTZ\UKNMF?!L###;?AF#=FTLUW\VQSPC>
qv{wsYkc`fWY[WJNND=!M###<<>B#<GOLPSYVOSPC>
rv|st]jb_gUXVPDMJE<!O###@>?B#=KMOTW[XQRPD;
ru|jt`pbfcKNQNFN=>!L###=>?B#<ONQW[\ZTOND;
ru|ss_qbg^ONOMLJ>;!K###;=?C#<OMQV[ZXTLM@
sv|uqXmabZRPPLIFA;!M;##<<@D#@IOLSUWQLGJ;
sv|uqVk``YQONJFD@!M;##;<@D#?FOKRRUOHEF
71 71 -25.3 5 0 310 9 4.3 0.31 5 0 0 0
Yadgmty{|{z{{{||}||{z{|{{|}~|zyzzzzy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

efee^M88eeeedZFFeeeeeeii
|qrpukgehge`ZVOKDE!b]]\]`]###^#b#########D
wxryufpbb]f[OLKH?!OE?BIKSNESXX`]cfc]\WH<
wuq{qgpbghlbTLKL?>!P###FDLDNHUX]_\ccZ]XI<
xop|qhn`gkk_UNHJ@=<!I###HCHCLHVW[[ZbaX[WH:
xspzvfo\elfaWSIC=#;!I###GCFELFSVZYY_aWYTF
wwsrz_sc]ab\XMH=>!K###HCGEMFSUZZY^`UWRE
tvsyy^ph_^aYSNF=!K###FBECJDSTXXWZ[QRNB
uuqyyfmhd\\ZPLG;!O>;=GDFEJFSVYYY\ZSQMB
tvqyyfkgdXYWMIE!O<:<GDFEKETVZYY\YROK@
73 73 -25.5 5 0 310 3 4.1 0.11 4 0 0 0
`hmrw{}~}~}yxxxwwwwwxz{{{|||||{zzzzz
=+C[GJJ/L8MzO0P_QiRhSQTNU7UwVWW3WgX=XlY<YfZ3ZYZ~[E[g\K\j

eeeeaM66eeeeeZDDeeeeeeii
v{nrrrkrokd_YY\\^YUQWTPKJGB=!W####################@
fy]tkxcxnmdi]c`hc_V[U\TSLIFC!K<@CD?#QU>QVZ`N`J###AB
YyQvdyYtgkYjXeXh]iP^O[MUJKC;!L##>@E#HIVFOTWZY[QNMAA
R{Nv[xMn]kNnNcJfQfK^EYAO>K?!H###GC#CEVFOTRUSTMNL>@
E{@wQwHsRiFm?eIaJaI\CX=Q#N>!H###IB#@DUDNTQQRRLLJ;>
Bz=uLyJuTkCdBfE\F[E\@U:R#I<!E###G>#<ESCIPNPPNHHF#:
Az#uFyLvUn#d@eD^F\H[>V:Q#K<!C##>G>#<ESBHPPQRPJIG#<
Iz#vKwMvXqAd?cB^FYFXAP;N#I!O#@FHC#AFUEIQPQTSLLJ?;
F{#vJwLvXqDc:a@[EVCU=J#L#G!O##<I@#@HVFKQPSUTKKH?
83 79 -24.4 5 0 310 4 4.9 0.1 6 0 0 0
Zdipw|~~}||{{{{{{{{||{{{zzzyyyyyyyyx
=+C[GJJ/L8MzOGP_QiRhS_TNU7UwVWW3WgX=Y<YfZ3ZYZ~[g\K

efde_J9:eeeedXGHeeeeeeks
tznnwtumk`Z[[Z`\\XRNPHD@:!ZTUUQ###############R#=
fvapq{nwjib_`jbeZaZNVFFB<!QB;>@IKBGBPLSY\ac`W=WC?
]vVrj{fwclZdWn[jSa]IZALB=!N=###IAHB?FKLSVX\ZQPP@=
OuHrUzQyQiFdDiJkF]Z<W#KF>!J<###FCF<=EEEMQRTVLMK;
<u<tMzJzFg=g#iBjB_Y;U#JD=!J:###HBE>=FBALOPRULLI;
<t@vKzOxGhAi>jClCaZ;U#GD<!K####H@C;<EBAMOPSULLI;
?u>wNxSzDk?f>lDkE]X;T#EC!L;###JBE<=FBCPOSUVMNJ<
@u=wNwVzGk;c;lEhGYV<T#G@!L<###KCE<=HBBQPSVWNOK<
@v=wOxVzGk;b#jDfEWT:R#E>!M=###LCF<=HCBRPSVWMNI
93 89 -24.8 5 0 310 5 8.8 0.12 10 0 0 0
]hs{~~}}||{{{{{{{{{{zzzyyyxyxyyxxyxw
<gC[GJJ/L8MzOGP_QiRhS_TNU7UwVWW3WgX=XlY<Z3

eedfaN88eefdf[GFeefdfdky
lxgouyqvkb`[^]\XSRHIE!SNONMIIMOG#LP#V^E######E
bv[rn{jwfj\^WfX`NWCOI!QFA?##;BDG#?DQLWT\]_VNJ@
VvNrc{]xZhMaIeKcBT#OI!O@>?:###?EK>?HFOOUWXNHF
Iv#uOzIyEf#a#b=a#S#KD!M?>>##:;DF@>=M@INORULFC
Hu#vL{NxGe#e#c=c#V#MF!M<;<####@C=;>M?INNRULFC
Ku#wNyRyHh#c;e?c#T#KD!PA?>####AE><@O@KQOTWMHD
Lv?xOxVzJi#_#e@`#N#ID!OD@@###<DF?<AQ@JTPUXNIF
Lv?xOxVzJi#_#e@_:N#ID!OD@A###<DF?<AQ@JTPUXNIF
Mw;xOxUyJh#_#d?_:M#HC!QBB@###;BG@>@QAKSOTWLGD
102 98 -27 5 0 310 0 0 0.12 15 0 0 0
cr{~}}||{{zz{{{{{zzyyxxxxxxxxxxxxxxv
<hC[GJJ/L8MzOGP_QiRhS_TNU7

eeed_J:5eeedeWHCeeeeeely
jydrs{msc`VPN!RNONNKE@CFMN@LJ#R]Za`_SG
_yXtk{cs\bNVE!QLICAB=;;<JCPCDQKTUXXXND
QyJuZzPvM`AU=!PHDB=C=#<;FHK@ALFJRRRSH>
Kx<xMzKuG]:Z;!MHD@=@####ACF>AHBGQOORH>
Lx?yOyOuH`#Y!RIFB@A###;@DF=@IBISPQSI?
MxCyPxSvHb#U!RGHGBD##:<FFI>BRDGWPSUK@
MxEyQxTvIb#T!RFIHBD#:;<GFI>BSDFXPSUK@
MxEyQxTvIb#T!RFIHBD#:;<GFI>BSDFXPSUK@
OyEyPwSuHa#S!SHJICF#<<=IGJ@CTEGXORTJ?
)",
// 68
R"(37 31 -27.4 5 0 310 0 0 0 0 1 0 0
zzz{{|}~~~~~~~~}}}}}}}}}}}}}}}}}}}}}
C[J/LpMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
ZN_khsmxy{{
eeeeaOIIeeeed\VVeeeeeeff
^ubvvlxprkjfgnnmjdidmeladb`afcef!N###[U#######_i\[QN?
`wdssiyprljfgnnmjeidmendgebchfgh!Q###YS#######akdcXPA
czfoodvnojhihnokjdifncqhfcdbmiji!T###SN#######dmgg[QB
bz^opavpjjcjinqflegfmerjdbdamijg!WO##NKNNJ####hohg\TC
cyMpqfvplk\iinqdlgdfnjricaffnhkd!IRO#LJPPQOKMKkojf[UC
cyGqrhvolkYihnpdkfdhmkridbginfke!EED#C@JPQQORLlokf[TD
dyIqrhvoll^iinpdkfdhmjrgcahgngle!@HD#CBKQPOPSMkoje[UC
cyJqqgwomnfginpfmhcelhrhdhhelikg!CKH#FFKRRPQTPiohc[UA
cyKqqgwomoiehnpgnjedkgrhfkgdikjh!ELK#GINRTQSVShngbYS?
39 39 -26.7 5 0 310 5 4.5 0.09 4 1 0 0
yyz{|}~~~}||{{{zzzzzz{{{{{zz{z{{{{{{
C[J/L7MzP_RhS[TNUwW3X=Y<Z3Z~[g\K]+]H]c^;^m_@_l`:`ca-aRaub;b\b{c>
kdTY[kstx
eeee`M;;eeeedZHHeeeeeeii
avgswrpxlkmnkjfc_aalekfjd]cef\ej!F#I############ge`XTN?
hteqvqpylknnllhd`abmglgkhbhjjajo!N>T############lic\WO?
ctdswpkxkipnjkede\dpklhjhgijihlp!P>R############jhe^ZP?
ctVtvlYwkcpqijddiShplkkilmkhhimp!H#EX##WVNWUZNMJmkgb\S@
cu#uuiFvkaprfjdelTknjflimnnhjknp!C<#LKPKJRSUVKWOokfb[R?
bt#tuj#wlcoqhiddiRiokilkmnmjhgpq!F##JKPJGUSRTJVOnjgb\Q?
at#tuj#wmcnqhjfahRfolkkjlmmjhkqq!H##JJOJJTSSTIUPkigb[P>
`t#svk>xmgmpilgahScolmjkklljjgqq!G=>KJOLLTSRTKWNikfbZP>
`t#svlAxmgmpilgahScnlmjkjlljkgqq!F=?LJOMLTSRTKWNikdaXN<
41 41 -27.9 5 0 310 5 4.1 0.14 4 1 0 0
xxyz|}~~}}}}}}||||||||||||||||||||||
C[J/K)MzP)P_RhSiTNUwW3X=Y<Z3Z~[g\K]+]G]c^;^m_@_l`:`ca-aRaub;b\b{
pabhlpzt3
eeeeaM;;eeeedZIIeeeeeehh
lknsglyfousniqofomkdonfiihhiched!SEQd###########YhdZUH:
_Z]uio{dmspmfpmcmlhbnkeghjijcifd!H;CS###########Zif^XL=
]_[zkrwampnqlnhelpcgnjhekkilbifc!J##O###Y#######Vhga[P>
]`T{ZtqTnqlompgekpUhnlheiijmaihe!B#;M#PTQOTTWVRNMhf_\Q=
]`@{Ptr@nrlmkqhejmOgomiggikl]hjg!A##<#EIFNNQSSLUNif\\O<
]`>{Ptr#nqlmkqiejmMgplihfikl^gjh!:##:#EIGNMPRSNSMif]]Q<
\aEzQts#nqlljrjdlmNfpkighjmjcfjh!>##:#FJJPNQRRNSRhf^]Q<
\aIzTut<nqmkkrkdlhPdohlgkimhhfkg!<##=#IKPTNTQSNTWid_\Q=
\aIzTut=nqmkkrkdlhQcohlgkimghfkg!:##=#IKPTMTQSNTWhc]ZO;
43 43 -26.6 5 0 310 0 0 0.04 4 1 0 0
wxxz{}}~~~}|{{zyyzzz{zzzzzzz{{zzzzzz
C[FYJ/MzP_R0RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:aGaub;c>c[d,d7dRe)
\X_ZZ\W
eeeeaN<<eeeee[IIeeeeeehh
d`rruslkvqnlppppoplmllmi`e`\]XUa!J=###f#########kfhd\P<
c_pmrmfmysnlpponopkmkknkbhb^a[#a!H;###a#########nild]O=
_Znouhik{pihpljfmpmhifk^#d^^]`JZ!F####_#Z#TY###Pnekd[M:
`Pomv\glzrekrjlcoqmgklm`bf[^KaZa!=###NTWZKV_\^Y\hfjcXL:
a>qmvQemzqgnqfijrrhilmp^bh`bI`]e!;B##EJPOUVZY\WZfcidZN<
a#qnvRfmzpilohijrsijllp`[faaI`]e!#A##BHPMUV[X[XZgcic]O:
`#pnvOflzrmgoflgprklnim`^ce`J_[c!=@##CGPMVTZV[W[fdib\O;
`#pnvCglzqndohkeorllnjp`abe`A[O_!<A##FHONUTZW[X]ggibYO
_#pnv#hmzqmenjieormkoiq`bcd`IW#[!;B#:HDONTS[X\Y]ihiaVM
45 45 -28 5 0 310 3 4.3 0.22 4 1 0 0
rtvz|}~~~~|||{{{{{{|||{{{{{{zzzzzzzz
C[J/MzP_RhTNUwW3W~X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
l\JB\bm
eeee`N;;eeeed[IIeeeeeehh
svuqnrupidnkqlnmnpnkjiee^ee``^#e!SF##`#f#########;ngYP
lowsoswpgdpkqjllorojijdd]df`a\#c!L?##V#^#########Emf]S:
mkxsmqum\csooefhnspmknc^ggibbZ]f!I##JVJ\[PTWVRH##Plg_S>
nhzsjmsmJerspafiirhpgncbeghf\]_e!DH=LM#RQTUYWV[YREkd_O;
nizrhmrn?fprqafikpfpdnb_gggf\`ad!CE#?HJLNPQXUUVXREkd_Q<
nizqhnqnEgrrpdiiiphpgobYjhge]bbe!EF:@EJJOPQYWUWXQEld\P<
okzpgoooDhqtlikiiqipkoe^iggd^aae!GF;@EIIMPPXWUWXQEle[N;
okzqhoprGgoskkjhhompjmgecbfd`]^c!EF;BFKILNOYVTUWQGkd[O:
ol{qhoprHforkkjhhonpjmgebaec`\]b!DF;BGKIMNPYVTUWQGjcYM
47 47 -29 5 0 310 0 0 0.07 4 1 0 0
tuwy{}}~~~}}}||{{{{{{{{{{||{{{z{{{{{
C[GGJ/L|MzP_RhTNUwW3X=Y<Z3[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
uYUbos|
eeeeaN::eeeee[HHeeeeeeii
ukxgltrorkojnfomhqof]afg_]aYddbY!P>##########[q###Tb`R?
viwfkrqqqkoklgqojrqg[agj`_c]ffd\!Q=##########[q###WecTB
t]yclpqqojroejpoerqfXhfkcZb_ece`!JQJ####CYT\ZYjR##^ecTB
tL{Slpqnjjqqegno`pog]jgkd[`[eae`!ID>P#VQ?QMVUXcTVM_eaR@
uJ{Ekppkfipmhbnnbkodbkihf]c^e`e^!ODSN<RL#LNVQUbSUM^daQ?
tH{Ekppkhipnhcqo]mnc_hhkd]`\f`d^!JCSM<RL#LNVPTdSVM_cbR?
tH{Flqolkjppidro^olbbddle\XZe`e^!MBRL;SL#KOWQUbRUK^cbS?
tI{Elqolmjqnhhqn^ondbfcie^]Zc^e_!JCSM=SL;MMVRVcWXM_a`P<
tI{Elqommjqnhiqn]ondbfbhd^]Yb]d_!JCSM=SL:MMVRVcWXM_`^N
49 49 -28.8 5 0 310 0 0 0.15 3 1 0 0
qrvy|}~~~}|||||||||||||||||{{{{{{{{{
C[J/LLMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^0^m_@_l`:`ca-aHb;c6cTc~d7eRf0
Z]OLB
eeeeaM;;eeeed[IIeeeeeeii
vxcdtpqjiorqqnoqjpabcbe`c^a`]Z[U!S####U##^########e\\VB
uwcfrlrljrtqonnthpdea`hceZbb\X_U!S####V##Y########f^_VA
ywYmoorlgrrmknltgkef]`ff``^bXY^V!IOI#YV#BWY^V[[ZWKf^_S?
{w#limqkdqrimgljlihf\^`c[`\aZWVW!@CQHPKQOQSYVTWXaQc[]R>
|w#jhmrg`pmjndiemifZ]]`]V_W[UXQV!>CRHMGRFMQVPQTUePaZZP<
|v>jfnsg\plfmgmbide\bc`[P]VZ\STT!=CSIMFRENQSQQSUdN`[XN:
|t#hdpsfekh_hkkkj_c_fe^XM[UV\RSP!@DSINEPCJPSSSTU`M]YUI
|s#efrodghobhlfkk^\^dd_RTYVSWRUN!KHTJPINFKORUTUU[K_VXI
|t#dfrpcffpchkfjk^[]cc^RUXURUNTL!LIUKQKNGKNSUUUVYK^TWG
51 51 -27 5 0 310 0 0 0.07 3 1 0 0
nswz|}~~~}}}}}}}}}}}|||||{||{{{zzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_a`:`ca-aRaub1bQb{c>c[d-dG
hZYe`
eeee`M;;eeeedZIIeeeeeeii
vtqiqmtqwspnpllihhgc]_ceebc\TTUY!SK###]#P###########ZV@
tsuntnokwpppsmliiihg_egiigg`[X^b!SN###U#P###########_YA
tuuoprmevnolprskggiebdhghff_\X^b!DFUI#OYOQQa_`_][YFZ`WA
rvtlooljwqqmmssjckk\fgkggaa^YVYY!:#EAKCQDPMYYY\[[ZP\aRA
rutlojklyoppnopeehj]hfifgaa^UWXX!;#CAM?HDKLVVWZWXWO]aQ@
svukoikmyoqrlnqeeijZgehgg^`^XWWU!=#DCO?EDJLVVXXVXVM\_R?
svukngjkxpqskpqebkjWcbggf[_aWYWT!@#DBN@GDKLVVXYVYVKX]R?
twuinijjwnrskqqgacg\a`eee[_`Y]YV!M:FCOALGMMVUWXUYWJZZP=
uxuinjkkvnrrjrqfa_e\__ddcZ^_X\WU!O;FCOBMHMMUVWXTYWHZXN:
52 52 -26.5 5 0 310 2 4.1 0.07 5 1 0 0
mqx{||}~~~}||}}}}}}|||||{|||||{{{{{z
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`1`ca-aRamb0b;b\boc>c[cx
pRLXg
eeee`M::eeeedZHHeeeeeeii
sugpusurvpsknehgkcd`fa`a^XPRU\WX!H<###QF#V##########_T>
qufoupvqrrurmhkejejbkedh`]ST^^]e!JMH##XL#U#########CeWB
quhptqumqtusmknkldkdjdef^XUZ]`^b!E>RJ#JSUOWZabe_^USKeVC
pthqntxmvpropilmpcdcgfceYMWX[e``!G#<P:DNLEOTVY]\[TQObWA
psiomtyjwpnnokllpdebb`^fZGYZTa``!K#:L#@CIAIRTUXWYRPTcWA
orjmoryawlmplqoloabc_[^gTF[]R``_!M#;I#@DHBGSTTVXVTNU`U=
oqjnnsz_vliqkprko^a_a[^eZAYYV]^_!J##I#?FH@GPRTUWTSKP^T<
prinntygvmmsjkrlo]_[b^_c[HXYX]^]!K#;I#BGI@IPTUVXUSNN_S<
prioouyhvmnsjjpln]^[b]^bXHWYW\]Z!K#<J#BHI@IPTTWXURNM]Q
54 54 -24.7 5 0 310 3 4.3 0.14 4 1 0 0
swvz{|}~~}|{zzyzzzzz{{{{{{{{{{{{{{{{
@FC[G1J/L:MzP_RTSZTNUwVPW3X=XeY<YaZ3Z~[g\K]+]c^;^{_@`:a-aRb;b\b{
dhkhh
eeeeaM99eeeedZGGdeeeeeii
fspuiqummsrwmnlmljkighc_ba`\SVSP!VK###############[ZWL?
dqlskqymlssrknkqnjjmiigaefea[Y[N!P########Zi######a^ZL=
Ytemho{kesqgjmeqlneleff[\_^_[KXQ!JD;######cihidZjeeaZN=
SxYr^oxe\urZlo\parlm^ebWW\]`]VZT!L;##=SQVWX`a_aIda[\[M?
SyJsTow]RtrVmoTrTqlnaih\\a`aW_^Y!E###;PKORS\WYYC^Z^\\O>
SxEpTpx_HslTkqSsRtimfkj^Zd^`W\^[!K####OFMQT\UZXC]Z``[Q?
SxKrVow`#tmTmqTsTthkfjiZYd\]X^^Z!OB###OFMPR[TZXA\Y_^\M?
RxLrWnvf#rpTmpTtUvjelkdUZc^Z[^ZT!U>###OFOSS[UZWDZX`a[L@
SxKrWowg#rpUmpTtVvjcmlaSYb]YZ\XP!U####OEOTQZVZWCZX_`YJ>
56 56 -26.3 5 0 310 3 4.3 0.08 4 1 0 0
ouyz|}}~~}}|||||}}}}}}}}}}|||{{{{{{{
C[GOJ/MzO@P_RhTNU5UwW3X=XeY<Y_Z3Z~[B[g\K]+]c^;^m_@_l`:`ca-aRaub;
n_[dj
feeeaM::feeedZHHdeeeeeii
xjvrprhsvqohkhkfcgehd_acb``\OUTP!VTTM###############\P?
vfuurrkvrpoikolgegigebcgdec[UWTX!MJRT####Wf#aadb\##@`S>
u^xumqjufsphdoihjejfb]^hceaZSZ[X!MBEI=FWK`]Mabgg^ca\_U@
uQyw]nltBuqiPm[ii[bjc_[eac_YR[[[!N;;COCORWVVUW^]PZZT^T@
u:ywRnktNtrhOpQflSbi[_^e`faVUYY^!M##AOBIMUMROPVTKQSJ_T>
u#wsRpeyOothNqReiRjj`c_gbbcZY\\X!H##BNBHMRLRNSWTJQTL^T=
u#wsQqayUmtiPqPehOlmda_d`a`YW^ZZ!B##BNAGMQJQNRVVMTSK[P<
u#xuOpevSothNpPhhOlnd\\a]_ZRS[ZZ!I##BOCGNSJRNSWVKSQH[Q;
u#yuNpevSpuhInPihOknc[Z^[\UPRXWX!I##COCGOSKROTYWIROEZO
58 58 -26.8 5 0 310 2 4.5 0.11 3 1 0 0
iswy|}~~}}|||||||||||||{{{{{{{|{zzzz
=hC[GBJ/KzMzO7P_Q@RhS`TNUwVLW3X=Y<Z3Z~[g\K]+]c^m_@_l`:`ca-aRaub;
orotf
eeeeaN99eeeee[GGeeeeeeii
kzrpotokootmollihhj_]\`_]XVXVQLQ!#################YLGO<
_unsjyongwnpmgjooljcaaga_\Y[ZQOR!E############`de`bYJO:
Xqeseydo`wavn^iqqnjgcaeW[]\YYPVS!EB##RK\#####]e]geb_RQ<
LqYqYyQqSuTvnMgspqljcddZ]]\[XS[U!A###KCQ#MRX#U\[]Z\UQS<
@rVpIzQqOuWunJfrpqlkdffZ[\\^]V\T!J###K<J#INX#RWX[Y_SQU<
?rVqLzSpOvXskHipqqkjdee[\Y\]^WUT!P###J;I#JNX#SUXZY^ROT;
=rTuKwQrNyYri=oqppgk`dg`c\W`ZRTV!O###I:I#ONV#RT[ZZ[SQR<
=rTuFxQsNxYriEmrnoij^aga`]Y^XQPT!L###H:H#QOX#SV\Z[]TQR<
;sPu#yPsOwUriJlrmojj^^d`][X\VPMQ!J###I;I#ROZ#TWYYY\PPP
60 60 -25.9 5 0 310 4 4.5 0.19 5 0 0 0
jrvy{|}}~~~~~}||{{{zzzz{{{{{{|||||||
=TC[J/L'MzO@P_RhTNUwW3W\X=Y<Z3Z~[g\K]+]c^;_l`:`ca-auc>

eeeeaN::eeeee[HHeeeeeeii
m|pjcgdurkjpkjf`Z^]^VYRSVR!#######^#########C[OP@
g|nimhjqjlpqmeid^fa`Z[XVWO!L######\V###ikncaW_TRA
_}l`fbjsimqjmgg_^ac`]ZSNUL>!J@;#M[BTQ@c]agiegba[RB
S}jYdYdqicp]llfc_``_[\VSXOA!N:##FW#KG#TOZZaZ][[VP@
G~k@iEgkj_lNkne`]__^XVURRM;!O;##HW#IA#KIOSPOOJWNM=
G~j?iAfje_lMjmgb]^__XZWRUN!N<##HX#IA#KIORMNLFXMN<
G}i?h=`mgfnKljjabaa`U[URZN<!L=##IX#I@#JFMPLLKDXQL;
A}j?i#bqkipLojk^_^aaUZVUZM!J=##LX#I@#JGNRNNLGXTL;
A}j?i#cqkiqLoik]]\``TXUSWK!J=##LW#I@#KGNRNOLGWSJ
62 62 -25.9 5 0 310 5 4.7 0.18 4 0 0 0
otwy{||}}}~~~~~}|{||||{{{{{|{|||||||
<]C[GEJ/L#MzO=P_QYRhSUTNU/UwVMW3X=Y<Z3Z~\u]c^;^m_l`:`ca-aRaub\

eeeeaN88eeeed[FFeeeeeeii
tysiwmptlkjpkmkhlg]b]\V\SQMGFD?!################Ke\S==
rwqntlnstsqtnikjnkac_YY^SSQKIH<!R##############hfgc[?>
ixiplrppqtqupkqclj[c\]]^QSNHHC!MFA#\W@U#X\]bMSnkga^K=
VxYpcshsfqkzgmhjol`e[\[[WSJHHB!M=##MM#K#NSUXCZde`ZYE
JwHlInVvRiP{PnTnplabQ`\\ZUNLI@!K###>H#J#JNPU?WUR]XV<
ExIlGm@xOjIzGoKponbcNb^_XUMNJA<!Z###AH#J#KNRU@WSP\WV<;
ExJnCq@wOnJy#pNnrlbbV_Y]VTNLJC!W;##HJ#I#MOSV>YSQZXT>;
DwJo#t#wOqJx:rMkrjZbR^Y[QTMHIC<!R@##GJ#K#MOSV@XQRXVQ><
DwJo#t#wOrKxErMkrjVbN]XYNRKFGA!SA##FJ#K#NNRUAXPRWTN<
64 64 -26.4 5 0 310 0 0 0.09 3 0 0 0
blrx{}~~~~}}}}{zzzz||{{{{{{z{{zzzzyy
C[J/L/MzO:P_QsRhTNUwVTW3X=Y<YaZ3ZUZ~[g\K]+]c^;^m_@_l`:`ca-aRau

efde`N77eeeed[FFeeeeeeii
ymoyksuqobhjf^b[\]XOZYSTOKEA=>!SSW[^Z##^S
vib{inoptmfrdhce^eVY`aXXVMLGH=?!OAFNUSI#US####ieeDX[F=
uhWy`nbryp\seiYgZf_^dc]WSPPIH;@!R:=FREQROKTZZ\__]?W[L?
veAwLuWnzk?sigPhMg``ea^[PMNGHCB!Q##>JAPQEGSWVVXZT<OQC?
vf#xKtRmxoLtjgNiKhYbfb\]POQKJDA!O###C?ORCHQVUUVXS;NO>=
veExEtNlymKuiiMhJhWdg[\WQNNFJ=?!O###D?NQAJQUTTVWR:MO=:
vh?xFrOkxqGvigLeKhZbiZZWRSNJI;;!N###F@MQAIQVTUUWS#MN=;
uk=yMnOrxqJuieIaIf]`g]\USTLNC>;!O;##C?LQ@HQWTSTVR#KL<;
vk#yHnFtwpMuidHaHc^[`\ZSOOGI=!O###:>NQAHSWUUUVS#IK
66 66 -25.4 5 0 310 0 0 0.08 4 0 0 0
]flrvx{}~~}}~~~~}}}}||{zz{||||{{{{zz
C[GIJ/L%MzP_QXRhTNUwVJW3X=X[Y<Z3Z~[g\K]+]c^;^m_@_c`:`c

eeee`N;;eeeed[IIeeeeeehh
xjvoyvonlieh_ee^_^`WWOJHDB@!XW[^`U#######h#######;
u]pkzvphirklkjld[abZ^RRLKDC!QHFNSPRF####ggajb``TH@
wTja{wglpnajj_kf^ad\[QSKHCC!O<#BNBG#GLQS[``c^`\VG?
xEiS{rWnskRhcNke^`a_UTSIBB<!O;##A<C#H?IIQTVVPRQJ=;
x#iM{qLnskOjfKmha_c^TSSJCC<!N###;<B#I:GJONTUPQMJ>=
y#kJzpFoslOkfKok_\d[SQSK@B<!L###?;B#I:FLOMTTPPLI==
x#kH{qFoskJidGmi^[c[TRRL<B<!L####;A#I#EKOKQPLKGD#<
y#lLztItqmIhcDjhYZ_^XOOM??;!K####;D#I#GINLPOKJGD@
z#lMytHupnJebFhfVZZ^WLMK=:!K####;F#J:GLOORQMKHD@
72 70 -24.7 5 0 310 4 4.3 0.21 5 0 0 0
cmswy{|}~~}}}{yxxxwxxyxxxxxxwxxxxxxx
<LC[GIJ/L(MzO@P_QSRhSFTNU/UwW3X=Y<Z3ZKZ~[g\K]+]c^;^m_@_l

eeee`N99eeeed[HHeeeeeeij
qqyuwpsrqjjkdcdb\XSVUQKIEDB:!
hwrwposttpjsh_Tda^^][SQM?E?!PIDE##QUIU#######kg`TC
^zhvfpntnrcvecdigh[baZXVGEC>!NA##D#GK#MZZX^]`bca]QA<
Q{Ys]n`uavZsXjfldjLfcZUUHIB=!OB##<#EK#LRSSWWZZYWUI<;
KyGnMmRxNyRoJinncfAiaSSVQG>!PC####AJ#LQPSTV[YUSQD#<
JwCkLmOzFxQnIgnnhaCc`TVSNE=?!OB####AK#KSRRTUYWSQOD#;
JwAnJmN{LwPnIhmlj`H__YUQMD;@!N@####AK#LSRQTUYWSQOC#;
Kw#sJoH{CvHm#fggj_Pb_^ORJG@?!M@####AJ#LRTSWWYWRSPC#;
Lw<tLoJ{DvHm#effi^P`]\KPGE><!M@####AI#LRUSWVYVQRNA
)",
// 69
R"(37 31 -26.1 5 0 259 0 0 0 0 0 0 0
bbccdefgikmoqsuvwwwxxyzz{{||}}~~}~}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-eA

eeeeeeeeeeeeeeeeeeeeeeee
vyytuifY]]^Y[^\VZPUYO!W#W#X#######JMLO
wzxstjgZ^^WRTWUOSINRH!W#X#W#######EHGI
txvwxjeZ_[VMLQPLKBFJA!T#T#W#######?A@A
tto{xjeS_]ZMKMOIG?CB?!YIVIUQOG?###???<
vqm|vjfY]`[LQMRND?A?!NMJKOSOIIFB#>>@
uoi|xeaZdc`TTPVRHDB<A#<!KFHFMSLGHEC<?@B<
snk{zad\adbUXOSQHJHBD<?!LFIFNUOHHDC<>?A<
rmmz{eg_[e`V[TTNKMGIJ>;!LGIHNUPJGEC=CA@;
smoz{eg`_f_XZRVRMKFKJ=!MGIJNRPJIFC>CA@;
50 44 -26.2 5 0 259 0 0 0.04 2 0 0 0
abdegilnqsuvwwxxyyz{{||}}~~}~}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-eA

eeeeeeeeeeeeeeeeeeeeeeee
wzwrsfcUYZZVXZZRWLQVL!Y##YJ###########GJM
uywuwkg[_]VNORQMNDHLD=!V##[K###########@DC
tto{xjeT_]YNKMOIG?CC@!T##TKCTPTTKA####=@=
vqm|vjfY]`[LQMRND?@>!K<;IJLJNROJHHG#>=@<
uoi|xeaZdc`TTPURHDB=A##<!GNBDBKFMSMGHFE>=?B=
snk{zad\`dbTXOSQHKHCD#=>!EL@FDJGNUOJGED==?@=
rmmz{eg_[e`V[TTNLMGJJ?>:!DL@GEJHMUQKGEE>>C@=
smoz{ef`_g_XZQWRMJFKI@=!DL@GEIINQPKIGE@?AA<
smoz{ef``f_XXQWSNIFKG?=!ENBGEIINQQKIGE@?@A<
63 57 -26.3 5 0 259 5 3.5 0.06 4 0 0 0
_dgjnqtvwwxxyz{{{|}}}~~~~}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-

eeeeeeeeeeeeeeeeeeeeeeee
xyxstdaV[[UPSTWOSINSIC!UNX####W#X#########EEC
tuqzxjdU_]YMJMOIH@DD@!RIJO##NRFUXRVIFC;##<@;
uqm|vjfX^`[LQMRMD>A?!NAADOBMJ#JMTPLJIEC:=@;
uoi|xeaZdc`TTPURGDB=A:!H;>BMBIAPFJRRHHGE@#?B;
snk{zad]`dbTXPSQHKHDD#=!A#=CJ?IDMGJUSKGGC@#>A=
rmnz{eg_\e`V[STNLMGJJ?>!>#;BK@IELHJTULIFD@#B?<
smoz{ef`_g_XYQWRMJFKH@>!?#>CLAIDLIKQQLJGEB#@@<
smoz{ef``g_XXQWSNIFKG?>!?#>CLAIDLILQQLJHEB#?A<
smoz{ef``g_XXQWSNIGKG?>!?#>CLAIEMIKRQLJHEB#?A<
65 65 -27.9 5 0 259 7 5.3 0.12 5 0 0 0
ajqwz{|||||}}~~~~~~~}~}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
eu{wtja]ZXOQKPLIDCC@!MIJLN###>Q##########==
eqy{uihbc^NRTKKCCCFA!F@BA=A##ML=PY[VSMKI@>;
lox{vhdcf_SSUOLHBCFA!D####;D#GCRLTVQNJGF@=
kqx{ukX^f^VUTQHOFE?>!D:;##:B#E@NHPUQMEGD@:<
lry{smYbf`WWVOMPLGGB!A#####C#GAPJQUQNGHE@>=
lszzsn_deb[XXSPPNEIA!B#####D#D@QJRVQNIIG@?=;
mszzsn_deb[XXSPPNEIA!B#####D#D@QKRVQNIIG@?=;
mszzsn_deb[XXSPPNEIA!B#####D#D@QKRVQNIIG@@=;
mszzsn_deb[XXSPPNEIA!B#####D#D@QKRVQNIHG@?=;
68 67 -27.1 5 0 259 4 5.1 0.08 5 0 0 0
elrvxyzzzzz{{|}}}}~~}}}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
qzzvkn\\PQUNQHGG==!OKLKKG###WE##Y#######?<
txzxkl_cTQ\NRGJJ?;!KAA=>@PGSOUSWXSVPKJC>A;
rvyzkjZfVNWPM@KKE!G#####FPNMKMRSPPLIFA:@
puy{lfciXVXOH@LLL<>!D#####CMLMHMOSSLIHD?==
pty{mehh`]\UG@JOL=@!?#####BMLKILOSQMIHC@?>:
pty{nfjgcaZWKCIMDC!@#####BNLKJMQSRNJHE@>><
pty{ofkgcaZWKCIMCD!@#####COLKJNQSROKHE@>><
pty{ofkgdaZWKCIMCD!@#####COLKJNQSROKHE@>><
pty{ofkgcaZWKCIMCC!@#####BOLKJNQSROKHE@>><
71 70 -22.4 5 0 259 8 5.1 0.06 6 0 0 0
[dlquvwxxxyyxwvwxyzz|}}~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+

eeeeeeeeeeeeeeeeeeeeeeee
r|ydegbTQSLKQE;!SLLKJQE###V#########FB@
oy|gfeaSENEEPE=!L?;==?CNBPN#RZPJPLLDC@?
nw}gcd^RFMDAMC>!A######B#IGNMRKGIFFA@=<
nx|iaddPFKEIKGC!A######ALGFPNTMFHEFCF@;
lw}j`gbRHOCKHD!?######>IFEONTMGGEECD?:
ku}i\f`NKMFIEB!;######=FCEKLSKEECC@A<
ju}i[d^NLLGHEB!#######=FCDKMRKEECB@@<
ju}i[d^NLLGHEB!#######=FCDKMRKEECB@@<
ju}i[d^NLLGHEB:!#######=FCDKMRKEECB@@<
75 74 -26.7 5 0 259 10 5.5 0.26 6 0 0 0
Z_ekruvwwxxxwwxxy{||}~}~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
{zqdWUXUPPQF>![UVTRNQZT##^UcRTPLK##CD
w|wie\SKKIA==!OGHGGGGFK?TNTVTOQJLJ?DA
u|xhi_JLIGCA<!H;;#####ANHFMNNKJFGC;@>
tx|okbWRMDD@:!D;:#####BOIHNPRLIDGC>?=
sy|olc^OOJGD;!B#######ANIFLMPLHEFA?B=
sx|njc^POMJG>!A#######AOJFMNRMHFFA>B>
sx|njc^POMJG>!A#######@OJFMNRMHGEA>B>
sx|njb_QNMJG?!@#######ANJFLOQLGGFA>B?
sx|njc^POMJG>!A#######@OJFMNRMHGEA>B>
79 78 -23.2 5 0 259 5 4.7 0.25 6 0 0 0
dlqsuvwxxyyz{{||}||~|}~}}~}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Z3

eeeeeeeeeeeeeeeeeeeeeeee
}xl\XSIN@=!NIJIHJPTYR##`#]DPQNB=@;
z{q_WQFP=:!J=>;###FGM#NSXTQLJEA#<
x|o^VOIO<;!E########@RFIQLIDC@:<
v}m[YWJR=>!A########;MCGLHEBB@#<#:
v}l^Z]NN=A!>########>MEFLHEACA:==:
u}k^Z^OM>@!=######?@BLFHOGGAB@;#<
u}k^Z^OM=@!>######?@CLFHOHGAB?:#<
u}k^Z^OM=@!>######@@BLFHOGGAB?;#<
u}k^Z^OM=@!>######@@CLFHNGGAB?:#<
88 84 -26.4 5 0 259 13 5.5 0.49 6 0 0 0
Zeptutsrstuwyz{|}|}{~~}}~}}~}}}}}}}}
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
v}hZYIM!SNOMKHFGIORJJYZ]WSWJJCC
y|q\ZKP!TFGGDCBECHJU[XWWVRTKH@A
x|q]ZMN!M>B<####;>?RWUUUSPPHF=@
v}f`^LF!C#>######=#JOSRRNJKEC;;
u}ma`QJ!C#<######=#JOSSSOLJEC<
s}pb_SK!C#:######;:KMQQOLLIEC>
s}qb_SK!C#:######<;KLQQOLLHEC>
s}qa^TL!D########<#JMQPNLLHEB>:
s}qb_SK!C#:######;;LMQQOLLIEC>
96 93 -26.3 5 0 259 9 9 0.5 10 0 0 0
^mttsrstvxz{|||}{~}~}~}}}}}}}}}}}}}}
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
x}lZWEE!SMMJIHGDCEGHOPLWV]URSMD
y|r[XHI!TIFBDC=<;=?>GQ^VXXVSQLD
w}j_ZG@!GB>#@:#####=;FTOSTOLKF?
u}j`^JA!C@<#=######=:EQNUTPLIE?
s}pa]NC!@@<#:######<#BULSQMMGE@
s}pa]NC!@@<#:######<#CVLSQLNGE@
s}pa]NC!@@<#:######<#BVLSQLNGE@
s}pa]NC!@@<#:######<#BVLSQLNGE@
s}pa]NC!@@<#:######<#BVLSQLNGE@
)",
// 70
R"(33 29 -29.4 5 0 356 0 0 0.04 2 1 0 0
dfgijlnqrstvwxy{|||}}}}||{|}}}~}}~~}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
xyjW7`eivzz
eeeeeeeeeeeeeeeeeeeeeeee
qvzpuwjc`]XQXZUSPINLTUSXOP#LII#J!g#k_#########NFHJE
otypuyleb_TMTUPNLEJGOOMRJJ<GCC<D!e#j^#########HACD?
lpxqvzrffaaZ`a[WXPRRZYU]QUGSKLHN!\#`X#########QGDE@;
oouuu{rc`WY__a]PXOPYWWX]SVKSIGMN!P#Q#Q########SI><:
pmuur|q`^[Ya^b]PWMQ\WS\^TVLQMKMQ!N#MRTUXRKJ=>#TJ>;
omtus|qa_ZYa_a]RYMS]WZ_]SXORUOMP!MLIPQTXRHIEGCTL@<:
pmuus{rcbWX_`_][[OSaZ_dZW\US[TLL!NKKQRUYRKJHJEVQD>
rnuvrztecdbdgggc`]ag_dh^ea\]ZWRX!PLMPTUZUPOMOH\[SMI=
rnuvrztgdgffljhea_dgagh^ec^bYWWZ!QMMPSTZVQQOQI^]TOK?
43 39 -29.3 5 0 356 0 0 0.05 3 1 0 0
cgiknqrtuwxz{|||}}}}|{|}}}~}}}~}|{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
g^Eimsz{
eeeeeeeeeeeeeeeeeeeeeeee
puzpuwkc`]UNUVQOMFJHPQOTLL#HEFAF!hYc#############HBA
koyou{ofd`^W^_YWVNRPXWTZPREOKLGM!bR\#############MBA=
mpuuv{rdaX[^`a]RXPOWXXT]QUJSIJMM![GP#############P@
pnuus{q`_ZYa^b]PXMP\WT[^TVJQMJMP!J#HJLGQWXURIA<##SA
omtur|pa^ZYa_a]QXLR]VW]]SWNQRMLO!IKEJHNOQVTOFGFC<SB
pmuus{rbbXX```]Y[OS`Y^cZU[SSZRKL!JMFKIOQSWVOIIHF<UG
rnuvsztdcb`ceeeb_\_f^cg]c`ZZZVOU!KMGLKOQTXWSMNLI>[SJB
rnuvrztgdgffkjgea^cg`fg^db]aXVVY!LNIMKQRSVWTPQNK?^ULF=
rovvuyuifhgekicd^Y`_\bb``[Y`[TUW!LNGKIPRSVWSPQMH=ZNB
52 48 -29.4 5 0 356 4 3.7 0.1 4 1 0 0
bhkprtvwy{|||}}}}|{|}}}~}}~~}|{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
[kkxz{
eeeeeeeeeeeeeeeeeeeeeeee
otyptymec_TMSUQNKDIFNMKOHF#C??#?!e[##g^#e_a########A<
lpwrv{pdc]]Z_a\VWOOSWWQZNREPGHFI![Q##]T#_X[########J=
pnuut{rb`ZY`^a\OWMOYVTY[QSGNIGIK!MNE#MOJTRWT\LAC###M=
omtur|p`]ZYa^a\PWKQ[URZ\RTKMKGIK!EBL#GGIJPRTUOGIBA?N>
pmuus{rbbYY```]VZMR]W\`YQWOPUNGI!ECK#GIIKQRVWPIIGC>PA
qmuus{sdc_\abbb_\WYd\_e[_\UUXRHM!FDL#GJKLQSVXRMLIFATK>
rnuvrztgdgffkigda^bf_ef[c`[]TSQU!HEO#JLLMRTUXTQPMJCYQH=
rovvtyuifhgekicd^Y``[ab^^[W^WQRS!FGQ#IJJLRSUXSQQMH@VM?
rovvuyuifhgejibd]X_\Za`^]XU]WPQS!FGQ#HIILRSUWSQQMG?UL
55 54 -27.8 5 0 356 5 4.5 0.09 5 0 0 0
^aejotvwxzyyyzzzzzz{{{||}~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub\b{c>c[cxd7dR

eeeeeeeeeeeeeeeeeeeeeeee
u{vqsnii_Z\\PNQKIOMJNJJFMLGFD!XTJ###]#\#########D
wzrpwrkedebaTOQMPUPMGGHBEH@=<!QPN###R#Z#PT`M####?
zyrrurj]cdaaQMMJQURNKEHBCB=<<;!PGIRFTM=QTSYXTLKAA>
zwpsmwjg_edcWVRIOUVTRED;F??=>=!NBDOBRMROPPYYSMMJIC
zwqsiwli`fefXXVFPWYWVFG@IEH?>?;!PDEPCRMSOPPYZUOMKIE
yvnukxkmagge`_XPRV[X]QMOLILDBA>!OCEPBRMTOOQ[[WPOMLH:
yvkvkxkm_igcaaXTUT_YaTNROMNEFBA?!NACN@QMUNNR[[XRPONK<?
yvjvkxkm^ihcaaWTUT`YaTNROMNFGBA?!N@CO@QMUNNS[[XRPOOK<?
yvjvjxkm^ihcaaWTUT`YaTNROMNFGBA?!N@CO@QLTNNS[[XRPOOK<?
58 57 -29.2 5 0 384 5 4.3 0.08 4 0 0 0
dgkortuvxyyyxxwwwwxxyzz||~~}~~~}||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@`caRb;b\dR

eeeeeeeeeeeeeeeeeeeeeeee
y{tmrgdhc_^POSOWULH#D!WST####[#Y########TH@=
yyuurbcikh`Y__^ZROJ#D<<!RGNT##QYLZWSUTPLB;QHC;
zxurs]efki^T^__UOMO<>=!KFEKVJUN#QS[Z\XVUQPHC;
{xvro_`hgkcT\c_[VOKIF=<!GHBJUJRKYRRZZ[XVUPOID=
zvuswi^kdji[V_ZZYVLMJA!IGCISHOLWQRWYZUTSPNJC;
xttwylbihjicVXV\\XTCHG=!FD@HRFNJUOPXXZUTTPNKE=
wtvvypchjhgf[Xc_cXVFFLF?!EB@GPEMJTOQWXZWVTQRLI@
vsvwypbjkc`cXU^\]TOJBD@!DB?FODKISNPUWXUTPOOIB;
vrvwyo`kkb]`VUVTPPKJB<!CA>EOCKHRNOUUVSRNMMG<
61 60 -26.7 5 0 356 8 5.7 0.07 5 0 0 0
bfkosvxz{|||||||}}|{~}~~}{z{||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRau

eeeeeeeeeeeeeeeeeeeeeeee
x{pxkggc`XSTVVURNLKHH?@!YRSUO##[###V########;
swo|dgj`^RUQWUOQIIG>C!QGEIOE#OPNPV[OSD@;;
pun}`eg^]PSRTRNOGHD#<!O@B>AL#DJOGPQNMIFCB
pum}b^fa`LOITQSGFGA;A!M?>;@L#CHNFPRJLGBCB
pum}d^eb`\VLSQWQLHA<D<!K>>:CK#DIPFPRMMJEDB
rwm|h_edabZWS]_WOPICI?D>B!K=>>CM#FJOJORPQNKJF;A<
uzpzmcfcgb\ZYdbYRNNJMCCED!N?@@FQ#JNPMQTTURONJ>EA
szo{mchdi]\VYaaRQHGGI?=>;!O?>?GP#IMPLOTSQQLKH#<
szo{mchdi][VYaaRQHFFI?<=;!O?>?GP#IMPLOTSQRKKH#;
64 63 -25.3 5 0 356 8 3.7 0.28 4 0 0 0
`bdehlptvwwwvvvvutuvwwzz|||}~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
~qkdaa]Y^ZYZTVQLI!^YYZV###f#########X
|ozja_YQXKPL;<@A;!OIGFOXL#YVSQ]YPSSPT>
zl|id^ZMWHLNGJ=A!IE=>BHTSMINTUNMJMKO=
yk|lc`XT]MHMJOC=!FD<;?EUPFHMTTOKKKJL
zq{qkfdY\STMNGB==!HD>?AHVNIKOVVRNNLLL;
xp|pmjg_^TXSKHFFE!E@;;>GTOHLOVTQOMJIF<#=
xp|okid]_X]SNMILG>!B=##=FTNIKOVTQONJHG?>?
wo}nih`[_Y_RLMKLG@!@<##=FTNHLNVTPOMIHF???
wo}nih`[_Y_RLNKLF@!@<##<FTNHKOVTOOMIGF???
68 67 -25.2 5 0 356 10 4.9 0.17 6 0 0 0
_dhloqsssstttttttttwvxyz{}~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
~jm]WTLLOPMMKLE!PNQPWS###`K##R
}psde_TIPQDCHE=<!KDFDCKRI]SPT[RPMGJJA=
}uplg_YKTRB>JD?;!IBD:>@FTSIIRUMLIEHHA
|txof_]KVPMEKD?>!HAB:;<DURFGNVMKHEGF?
ztzpga_SXQKHGD:<!HCC<>@DTPFILXNKHEFE>
xu{qhfdY[ZSQKGC@<!D>>#;>DSPHJNXPNJIIE=:
wt|phifZ[^WVNIDCB!@#;##<ESOKJPZRPMKKH?>
wt|ohifZ[_WWNIDDC!@#:##<EROKJQZROMKKH??
wt|ohifZ[_WVMIDCC!?#;##<EROKKQ[RPMKJH??
72 71 -27 5 0 356 6 5.1 0.38 6 0 0 0
^cimpqqprsttuuuttstttwxyz|}~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+

eeeeeeeeeeeeeeeeeeeeeeee
~ki_[WRUTRLH>!XPPPRYV###Z#U
}utadaW\PMLB?!OIID@HMRIXQUX\VPRPOK
{zp`bbZ^KMMA?!MHH<;BCISQJORVPMPOMG
z{ueaaTZLLLB@<!LGG:#;@DQOIKOSNKMKJD
yzxjdcY[PGNE:!QGF@??BFRRKPRVPOOMJE
x{xmji`_VORLA=!KBA=<BCGQSMNVWTQROJF=<
x{ukjkb_WQQNC@@!H>>##AAFQPLOUURRRPJG@>
x|tihkb]VQNMCAA!I>=##@AFQQKOTTRQROIF@>
x|tiijb]VQNMC@A!I>=##@AFQPJOTTQQRPIF@>
85 79 -24.5 5 0 356 13 6.8 0.4 8 0 0 0
`gmoqqpppqrssssrswxxzy|}~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
}xl^UZLHFC!UOPNLIKNP[##VY[NQSKN@
}wlb[\GNE@!QFIKC>@>CHXULQUSMMLKE
}wmaZ\GLI@!L>DJF>><<@OJEKKMKIGG@
}xn`V\HGJ<!I>DID:<=<>KICIJIHECA:
z|ke\]LJC=!D;?C<###:?MLJKMKHDB@
z|kiabYOCA!G#<A;###=?LJFMNNMHGC;=
z|liae\SEC!I##<###<>=LIFNNONJID<@
z|liae\SFC!J##<###<>=LIGNNONJID<A
z|liae\SFD!J##<###=>>LIGNNONKID<A
)",
// 71
R"(35 30 -29.2 5 0 259 0 0 0.08 3 1 0 0
ccfhjkruxy{{|||}}}}}~~~~~~~}}}}}}}}}
C[J/MzP_RhTNU[UwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
pGEEGM]p{|}
eeeeeeeeeeeeeeeeeeeeeeee
nxnrmsrsuvrknhkme]]\__]XZZMJ#J#Q!Y#\#N########UMXVTZZVTN
gqptotstvwsilfikc[[Z]]VQSSEC#C#J!R#U#P########NFNLJNNJHB
dmnsnrrtwwqnoloqiae^`b_Y\_VO#T#V!K#N#L########YSRPLKKFC?
fmlriqovvwkonnrsiej^bba\[b[S#Z#W!M#F<NGK######ZZUQMMMGDA
gnlrhqfxuxjkplrskfhX\ed^]e_WPYT\!Q#GIILKPPNFI#][SRPQRLIE
gnlrlmWwuykopfqrl^bZ_gb[`d^UWVZ]!PLDGFEJKNIIMA`WRQQPPKHC
gomslo]xuxknogqqj`d]aeb\^c]UVXY[!TOIJIHORTMOL@_XRQONMHDA
gomslq_xuxkmoipphbf^bea]^b\VUXWY!WOKLKJSVXQSMC\YSQNNLFB@
gomslq_xuxkmoipphbf^bea]^b\VUXWY!WPKLKJSVYQSMC\YSQNNLFB@
37 37 -27.5 5 0 259 4 3.9 0.14 4 1 0 0
opsvxz{|}~~~}}}~~}}}~}}}}}}}}}}}}}}}
C[J/MzP_RhTNUHUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
C7?GFWclu
eeeeeeeeeeeeeeeeeeeeeeee
knqsmquztorhbhWN\YdbYZQSOKICFHH<!P;B############?>HHELIDB
fippjqu{uosjdjXP^ZecZZZ\WTQLOPQE!J#E############HGEFDEC>;
ggkomlu|tlrfhiQQ`XdcZ[]bWUVWSQS>!U>E############LIFEBB@
jhmppka|sprdijTSdahc\^bcSSSYTMRI!RGE#ILQPAWNHB##OLJIEGB;;
jhmopmV|rrreijWUcchc\^baQTSVSMRK!OICEGJML#RVPMM?OLJIFGB<;
jhmopmW|rrrejjWUbbhb]^baQUTVSNSL!NJBEFINM#SWPML?PLIIFGA=:
jhmopmW|rrrejjWUbbhc]^baQUTVSNSL!NJBFFINM#SWPML?PLIIFGA=:
jhmopmW|rrrejjWUbbhb]^baQUTVSNSL!NJBFFINM#SWPML?PLIIFGA=:
jhmopmW|rrrejjWTbbhc]^baQUTVSNSL!NJBFFIOM#SWPML?PLIIFGA=:
40 39 -26.4 5 0 259 3 3.5 0.06 4 1 0 0
hiosuxz|}}}}}}}}}}}}}~}}~}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxdR
B;>CEYqs
eeeeeeeeeeeeeeeeeeeeeeee
mmpwyyteeWSNKS[[UWJODKII?@?=B##;!UFJ#############BJEIMJG>
ggnuw{vggY]WU[cc]_RXKMMKBCB@E#==!O?C#############FD@CCA>
hhltx{vkiZ^SU\ef_bT]QPOLDBFFH=@C!P<F#############HGAAA<
jknsx{rlh[\[\_hfccW^TQQMRKNGJAAD!N<DKDCQRWQQIE<##JICDC>;
jmosx{plg[]_`ciddaZ^TQRQTKOFJABD!MAAD@GJMQLJJIG:#JJEEC?<
jmosx{qle]Yabfidd_[^ONOOSJOEJABD!MB@DBHJQUTLKKI=;IJECB<
jmosx{ple]Yabeicc_[^NMNOSJOEJABE!MC?DDIMTYXNJOMA;IJDCA<
jmosx{ple]Yabeicc_[^NMNNSJOEJABE!MC?DDIMTYXNJOMA:IJDCA<
jmosx{ple]Yabeicc_[^NMNOSJOEJABE!MC?DDIMTYXNJOMA;IJDCA<
43 42 -25.9 5 0 259 3 3.5 0.07 4 1 0 0
nosvy{{{|||}}}~~~~~~~~~}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c[cxd7dR
D98FD[ah
eeeeeeeeeeeeeeeeeeeeeeee
ocoq|wd]_VQ_d][^SONGOME=A;=?=:?<!P##K#O#P#########FFEA@=
j]oq}wd]_[S`e^[`SQNISOF=B>?@>;@=!K##D#L#O#########GB@=:
j[mk}tcfYf`_`XUaOOITVQH@AA?><##=!M##@#E<MYS#######E@>=
i]mp}sdiXhabdZV`ULOVUSMDBB@D=D??!J#D;#ELNVSNPJ@?#?ICA?:
i^np|wddZd\ddYY`XORVUMMHGBBE@DA?!H#B;?>IFQJFEFDA#CJDBA<
i^oo|xaa\b^aeT[^ZRTSRMMJGEAGBED@!I#B;@>IFPMDDGEB#CKFCB=
j^oo|xa`^b]aeS\^ZRRPQMMIGFAHDGEB!K#E#?@JHUSHFLGC#DKGBA<
j^oo|xa`_b]aeS\^ZRRPQMMIGFAHDGEB!K#E#?@KHUSHGLHD#DKGB@<
j^oo|xa`^b]aeS\^ZRRQQMMIGFAHDGEB!K#E#?@KHUSHGLHC#DKGB@<
46 45 -25.5 5 0 259 14 3.7 0.37 4 1 0 0
cfiqwy{{{|}}~~~~~}|~}z||yzxwwwxwwwww
C[J/MzNcP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\c[d7dRe)
?66=DKc
eeeeeeeeeeeeeeeeeeeeeeee
rong{ykbb^gdU^SPPKQHE@BEJFJDCE<E!RE##S#[#########CIEKJFEA
kindz{kb`_fjZcYWQRXKKD=DGCEBBA<C!K>##N#Q#########@DBDB>:
ihkaz{gb]cdiXe^YKXXLOCADJFCAC#A?!M##>J@Q#YWRLH###BDCBA;
fgkPz{i`]aejWe]YNXXOLGCCJE???DAC!MI<A>#IOVXROKH@;CHEAA<
fgmN{zjc``djYc[XTW\MNGCDFCA@;G@D!OI>@@BCJTOKIGFD#CHEBA?;
hgmW{zjec`ei[c[ZVZYNLEEBFBB@<B#?!PL@FDEDGTPKGIIF=DIDAA=
kin]{zkjfagh]`UWV[YLJGCAIBB<@D!YODKHIGIYUQNMMMGGIECC>:
ljo^{zkkgbhh]_QVV\YMIGDAJCC<@E#=!ZODIGJHK[XSOOONIGIFCD>;
ljo^{zkkgbhh]_RVV\YMIGDAJCC<@E#<!ZODIGJHKZXSOOONIGIFCD>;
49 48 -27.8 5 0 259 7 3.9 0.41 4 0 0 0
jmotxyyyyy{}~~~}{{}~|z~|}|}}}}}}}}}}
C[J/MzP_RhSOTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-aRb;b\c>c[cxdR

eeeeeeeeeeeeeeeeeeeeeeee
o{yrlhekmgbaW[YMOIC@EKMLQSUPK!WD##]V#\a#######JKFKKGB<
kx{soielokec[^]SPKHGHLKLPSSOK@!TC##WO#Za#######HKFFEA>
jx{vlbdjpl_`XYYZNOKIDJENORPOMC!PI@#LXO]__N]UPLAAMEEC@;
hw|skWchqm\^WYXYNOGHCGEJMLOMLA!N@K#FMTXUWAUVQMBDMCDCB=
jv|vlLdgoma^Y]\YPNIHDFHJNOOKHB!NBH#AIMOQN#KMJE@GOFFFD@
jt|wlJdgnk__Y_ZYPMGEBGGGMMMKF>!ODH#AHLLRP:IJGD?ENEFFC?
jt|wlKdgnj__Y_ZYPLFFBGFFNMMKF>!PDI#AILMSQ<IJGD>ELEFFC?
jt|wkKdgnj__Y_ZYPLFEBGFFNMMKF>!PDI#AILMSR<IJGD>ELEFFC?
jt|wkKdgnj__Y_ZYPLFEBGFFNMMKF>!PDI#AILMSQ<IJGD>ELEFFC?
52 51 -24 5 0 259 5 3.7 0.13 4 0 0 0
cgntxz|}}}|||{{z{{}}}}~~}}~}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+^;^m_@_l`:`ca-aRaub;b\

eeeeeeeeeeeeeeeeeeeeeeee
mz|g^abaaLORFG@@D?BIHFJLCF!Y####`############FFGE@
es}m_fbeeNUXEI@AC<EGB@GIBC!VC###U############AC@=
`s}r\g^egIVYLG>>C#CFFCKFEB!N>@##MZYS\TUONF?##@?@;
_r}u^b_ffFSVPL@;E?>@IHJHF>!M?B#EITRYTONHHC?##A@@
bq}t\c_fhHSZPH<>C<BFIDKGCD!H>C#?AJISOGGFE?=##A>?;
cr}t^ibehQ[ZOJBBH@HHJFLKFG!F>>#?>GGSMFEEC@?##CBB=
dr}t_jcegR\YPKDCIAIHJHMLGH!E?=#A?HGSNFGGD@?##CCC>
dr}t_jcegR\YPKDCIAIHJHMMGH!E?=#A?HGSOFGGD@?##CCC>
dr}t_jcegR\YPKDCIAIHJHMLGH!E?=#A?HGTNFGGD@?##CCC>
55 54 -30.3 5 0 259 5 3.5 0.42 6 1 0 0
jmqwxzzzz{}}|||}~|zz{|{||}}~~~~~~~~~
C[GRJ/L=MzOHP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>
eCCdp
eeeeeeeeeeeeeeeeeeeeeeee
lm|xrmgaYPKNOHD@?DBBFECELICD!UNB################ADGA
mj|uwplohd]\^MKFLKGCJIINNHBE<<!MJF########\[W#####EDE?
kc{izgpng`\`dNNBNKHAEHJNMDBE:!NFLJ=R#####`_ZQE<:#CDA<
hY{\z^klm``[cULAKHEAFFFKHA?@#<!OGIC#JEWZZWUYOKB=?#AB>
jO|QxUornbbcfSQHSMKCMKMSPHEE>=A<!SIED#G@WUTOPOKGA>B@GGC=:
kJ|#v#qsobfghUUMWROFUPQWTNHIABFC!UGIE#F@WTSOOMJGCBEDKKHC?
kH{Lx<srpbhffYTMVTLJTSNVTLGJEEEB!PFDD#F?VTTROMKFCAF@MMID@
jG{My<sqpahfdZSLUTLKTSMVSKGJEEDA!OFBC#F?WTWSNNKFBAE?MLID@
jG{My#sqpahfeZTLUTKKTSMVSKFJEEDA!OFBC#F?WTXSNNKFBAE?MLID@
58 57 -24.2 5 0 259 0 0 0.3 4 0 0 0
\fkoux{zxy{|}~}~~}|}}{y{xzyyyyyyyyyy
=+C[GJJ/L8MzOGP_QiRhS_TNU7W3WgX=Y<Z3Z~[g\K]+]H]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
fnzzuhedb`\]XWUQOEEJCGLEHID!#############GG###CFEA>
^io}whffe_^^\VVOJCBGBCEBCF>!I############IPD<#@??
Zid~qf`ldb`\YXZQGA<>#AEF@B!L###IDV`#####RUMECD?@:
RfZ~jhXhYc[WOWRRIAFC<B>IBB!H###B<KXZT#N#QND>:A=?
GfF~\gLlNbP^E\FWIBHB>D:JAE;!I##<A#DS[M#K#QG>;#@>@
Gj>~WkKqKcKbD^EZKCKKFG#LEHC!L##?E;EQ[M#N#UF@>;DBD>
Em@}YnOrJdJdH^E[MELMHI#MHIF!N##AH=HQ\P#P#UGA@;EDE@<
Dm?}YoOrIdJdG^D[MELMHI#MHIF!N##AH=HQ\P#P#UGA@;EDE@<
Em?}XoOrHdJdH^E\MDKMGI#MHJF!M##@H>HR\P#P#VGA@;EDE?;
61 60 -27.7 5 0 259 0 0 0.22 5 0 0 0
bjorwxwwy{{{{|}}}}}~~~~~~~~~~~~~~~~~
C[GJJ/L8MzP_RhS_UwW3X=Y<Z3Z~[g\K]+]c

eeeeeeeeeeeeeeeeeeeeeeee
|vtngjab[RJIPOMPOK!YV[]W######c#HS###FGEA=:
|uwpglfbWRGJKIORMF!ZNRWZR####ShhX\FEHCEB>
|mxigkcRWUOCIFKQ@D!VFKMKWD]``P]bYTJGMBBA=
}gvadd^I[UODECISDB!NDCEIXDYUTCU[QMA?E@BC@;
~XpRbh`#YWOBIIKPCD!JEABGXASLJ:JKKD==?ABC@;
~;rGcj`#ZVNDJIJOFD!KHCBHX=MMO:FEMF=<?ACEB>
~#rHdj`#ZUNCJHJOGD!KHDCHX=MNQ<FDNG=<@BCEB>
~;rHdj`#ZUNCJHJOGD!KHDCHW=MNP<FDNG=<@BCEB>
~@rHdj`#ZUNCJHJOFD!KHCBHW<MNQ;FDNG=<?BCEB>
64 63 -28.9 5 0 259 3 3.5 0.39 4 0 0 0
_hggmrvxvrqtwxz|}}}{z||{~||}||}|}|||
C[GFJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-

eeeeeeeeeeeeeeeeeeeeeeee
z{seY\ZSKLEKMKKDDCEDBB!a`dhd###############FLG
us}nh#[S#MFGPLJA:;??<!ZVVY[[N##Ped_\XKIJC#BGA
vo|soUdZDTJMVNL###@><:![VMVVTTd#`h_\]TLGGIBBEA:
p_}sl`\THM@IJGF;<;;@<##<!SMEKJHLY#[[WSOIC>@C#=@;
qU}robbWJUEJQHJ@?=;C##?@!QKEHEENM#TQNKKFB?AC<?C<
sU}pqedZOYKQWOPCBBBG>@CC!TMMLIFOM#RQLJMHD@BF?CG@=
tU}ppdd[P[MSXRRFCBDHAACC!ZQTPKHPL#URNMOJDBDGAEHB>
tT}pqdd[P[MSXRSFCBDHAACC!ZRTPKHPL#UROMOKDBDGAEHB>
tT}pqdd[P[MSXRRFCBDHABCC!ZRTQLHPL#UROMOJDBDGAEHB>
67 66 -28 5 0 259 5 3.7 0.19 5 0 0 0
]bahmrwyyxy{||||}|}}~~~~~~~~~~~~~~~~
@>C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`ca-

eeeeeeeeeeeeeeeeeeeeeeee
u}ca][NLILIHEJFHI#J#EAG!d_#######a#Y########BKH
h~lib\JTELDIBD>?C??!RLOSSH##_bKaZYQIBID@@?;
`|zij]MY>RMFEF==@<>!PFLJJM#DX`[\VTMF@EAD@>;
Wx}nl\JTGPNHC@=#B:<!OEIEFG#<PWTROIG?>?>B><
Px|pm]PVKPQPCDA?CAA<<!QCFCDB##LLTLJGD=;=>E@>;
Lx|rn`QYIURPDGA>EBE>?@=!P@ECBB##LKUKLHD?=?AFC@?<
Lx|snbO[HTSMEG??E>F@@@A!O?CBCA##LKVLMHD@>ACGDB@=
Lx|snbO[HTSLEG??E>F@@@A!O>CBCA##LKVLMHD@>ACGDB@=
Lx|snbO\HTSLEG??D>F@@@A!O>CBCA##LKVLMHD@>ACGDB@=
70 69 -23.9 5 0 259 5 4.1 0.15 6 0 0 0
[]ahnsuwxxyyz{{||||}|}~}~~~~~~~~~~~~
C[GNJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
~pc]UQPNKKGGAADDFF!b^_ade########L@####CKH
}gwc[DTJRJF<#=;;!MDCJOPY`S]V#ZRLDEB?:=>;
|`zf]OYFRHF<@<@B<<!M>BABMRS#WSWTNG?==:##:
|TzeUSWEPIF@=B<=<=!O?EACFJM#OLSKF?#####;;
|GzfXWZJTJKC@G@AB>!K=@>>@BL#HGQCB<#####=@:
|Czg\X^MTKMBCHA@DA!J<?>??@L#HGQBA<#####?B=<
|#zg^X^MTKLBCF@@D@!I<@?B>?L#HGRBA<#####?A>;
|:zg^X^MTKMBCF@@D@!I<@?A??L#HGRBA=#####?A>;
|#zg^X^MTKMBCF@@D@!I<@?A??L#HGRBA<#####?A>;
84 78 -27.5 5 0 259 5 5.5 0.39 6 0 0 0
chmrw{}~~~~}|zwvz{xx}z}{||||||||||||
@bC[FzJ/LRMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

eeeeeeeeeeeeeeeeeeeeeeee
s~hi_Y#FBSOC?>CC>@B?>;:;!TQSY_cfZ#######KWEOI;=
^~crca[^P]WJEHF@@JL;D>=@!PFCFFPZR]#CX]UVPYHTSHIHC
S~cq[aa_X][KELHIHHMB@@?=!MF@AADNANKWRWOOIUBLLBDB>
G}[vOgfgZ_aQJRGOMOPIFDCB!PHDDCEJEFJVNQMLHOBFG@B?:
;}PwNgeh^abRMTMVOPSLHHGE!NECDFNREFIVQOMMIHCEHAEB=
A}KvLedg_aaSLSOVPQSLGGFD!MGABCJREDIXPNMMHFDDHADB?
C}KvLecg_aaRLSOVPRSLHGFD!MGABBIRFDIXQMMMHFDDHADB?
G}NvLedg_aaSNTPWQQULGIHD!LG@AAITECGWPKJIHFCCGADB=
B}JvKecg_a`SLSOVPRSLHGFD!MGABCIREDJXQMMMHFDDHADB@
)",
// 72
R"(33 29 -25.8 5 0 1371 0 0 0 0 1 0 0
__`aabcdefghjmoruy{}}}~}}}}}}~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
j]YMIRHNOj{
eeeeeeeeeeeeeeeeeeeeeeee
~ak[fYhc]dddgdfccfde\b\W[^^]PP!]############R
~aiYdTc^X_cbebdaadbc[_YTX[[[MMJI!]#LJ#########O
~_gYbTd]\^_aabb`bbb^W[UPSVWWJKEG!]#QH#########L
}UsTnTrbk_hefbebdba^PTUHRUTMIGAA![#O#J########A
ySsIrOx_scskpdpclfjgP^SSRYUQIECA!P#IIAJVYTZUM#G
xVtOtNwdraslqbrgofmdW]_WZ`YYKPEL!E<DD>FU[VZ\VHI
wVvRtOygpbpipbpjnim_[WcU^a^ZKUAP!J#DFAHRZW[ZVHK
vTuOtPygpapho_qhnhl^ZRcU^`^YIU@M!I:DG?GPVQXXRFK
vSuNtPygpapho^qhnhl^ZPcU^`^YIU?M!I:DG=GMRNVVQDK
43 39 -25.8 5 0 3200 0 0 0 0 1 0 0
_`abcdefhjmpsvz|}}}}}}}}}~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
OBIBFOb|
eeeeedddeeeeeeeeeeeeeeee
~ahXdUd_Yaccecdbbdbd[`ZUZ\\\NOLL!\#[#############N
~ahYdUd^Z__abac`ababY\VRUXXWJKGI!\K[#############J
~XpVhQl^c]afcbcbe_b^SVTKPUUPIIBE!aKZ#############C
yRtHrRx`scsjpdodkfhfQ\RQSXUPIECB!O;M@EFJIMYWYTQ>#F
xUtNsRwbrbslqbrfoemeV^]WX_XXKNFJ!BNB#?KBEJYZYY\IEH
wVuRtPxgqbqipbpjnim_[XbV^a]ZKUBP!CND>@KECIXY[X[JDK
vTvOtPygpapho_phnhl^ZScU^`^YJUAN!CND=?LEBDUVXWYGBK
vSuNtPygpapho^qhnhl^ZPcU^`^YIU?M!BMD;@LDABQOUSVE@K
vSuNtPygpapho^qhnhl^ZPcU^`^YIU?M!BMD;@LDABQOUSVE@K
53 49 -25.8 5 0 3200 0 0 0 0 1 0 0
_abdegilosvz|}}~}}}}}}~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
CY\Sp|
eeeeeaZZeeeeedbbeeeeeeee
~aiYeTc^X_bbdbdabdadZ_YTY[[[MMJJ![####Z#LJ#########O
~\jZbTf^^^`bacb`daa_WZUORWWUJKDG!^####[#NM#########J
zPtLqSxbrcrhoemdiffeP[RMTVTOHEAB!JRM#TI#MLFORZPTT##E
xUtLsPx`sbtlqbqeodlfU_[VU^VWKLFF!#@OEF#?CC=FU[UZ\QHH
xVuRtNxgqbqjqcqjohm`ZZbV^a]ZKTBP!#@OEI?<EDAETZW[[RHK
wTvPtPygpbpho`phnil^[TcT^`^YJUAN!#ANDH@#DF>BQXTYYPGK
vSuOtPygpapho^qhnhl^ZQcU^`^YIU?M!#>MCG@#EF<CMPKUUNEK
vSuOtPygpapho^qhnhl^ZPcU^`^YIU?M!#>MCG@:EF<DMPMVVNDK
vSuOtPygpapho^qhnhl^ZPcU^`^YIU?M!#>MCH@:EF<CNPMVVNDK
56 55 -24.7 5 0 3200 0 0 0 0 0 0 0
_acfiloruxyzz{|~~}}}}|||||||||||||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{

feeee`TTeeeeed``eeeeeeee
~^p\b]gcdfhahgje\_\b_XVTOLF!WXV###Y#P#N
~WpTg[kaf`f_cee]TWUZXSNKEC?!OPY###[IJLG@FTS
{SrNnZvjskrckkncZ^\aZYNKDF?!=?GQI[J>?IEAK]^]ZQN
xUpUn\xjwjublfp`]_\cW_RSJKB=!##>FXQA##D<;IZ]\^TM<
wUnVnXynwnucjep``^_a\_MUIM@A!<#<EWP?##?#<I\\Y[QJ<
xTmToUypuptdiinbb^_`_]JUGL>C!##;GXQ@:#<#>J_]ZXNI
yUlSoVyquqtdiincb^_`_]IUGK?C!##<GXQ@<#>#;J^]XQII
yUlSoVyquqtdiincb^_`_]IUGK?C!##<GXQ@<#?#=J^]XQII:
yUlSoVyquqtdiincb^_`_]IUGK?C!##<GXQ@<#?#=J^]XQII:
59 58 -24.9 5 0 3200 0 0 0 0 0 0 0
Z]_cgkosvy|}~}|}}}~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[?[g\K]+]c^;^m_@_l`:`ca-aRb;

eeeee`SSeeeeed``eeeeeeee
}bk_qhbihlkhcdea[^]ZVUPI!\VYL###\
~WbRjcfbgkd^]^[`[\[TRKHE!MKPX###W@HA;O_VYQ
{VbPwjsfvoif[ofhebbZZNRJD<!;;BDQERB##C?QXX_QXQ>;
yWbOxirgvthcWpbkfcdY[PSLD>!#=CAK?L>=#?=PUY]VUP=<
xZ\Lyir`wsg]Zq^kf_fY]UTMB=!#;@@I=K?;#:#QU\^VUN;<
x[[Lyirbwsg^Zq`kg]fZ\VTN@;!###@I=K?;###PTZ[TUM;<
x[[Lyirbwsg^Zq`kg]fZ\VTN@;!##;@I>L?;#:#PTZ[UUL<<
x[[Lyirbwsg^Zq`kg]fZ\VTN@;!###@I=K?<#:#PTZ[UUL=<
x[[Lyirbwsg^Zq`kg]fZ\VTN@;!###@I=K?<#:#PTZ[UUL<<
62 61 -23.6 5 0 3200 0 0 0 0 0 0 0
\^`eimqv{|{z{}}}~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c^;^m_@_l`:

eeeee`RReeeeed``eeeeeeee
~hg]ffggmiml_b`[SPL!YQSX####_#Q######V
z^pSzetfqfkd]^]TMEF=!CBEISN#SI#JJN[_c]\L
wTqS{humpnob`a`TNGD@!##;#?P#H##>@=P]\[UQ
uOpRzdwmrnq^ddcPTDG?!=<##<K#D##;;<QYXXTN
tOpQzaxkrmr_dcdKUFG?!:<##<J#@##?<BPVVVSJ
tOpQzbxkrnr^dddIUFF?!####<J#@##?>EJQTQRC
tOpQzbxkrnr^dddHUFF?!####;J#A##?>DJQTPRC
tOpQzbxkrnr^dddHUFF?!####<K#B##@?EJQTQRD
tOpQzbxkrnr^dddHUFF?!####<K#A##@?DKQTQRC
65 64 -26.5 5 0 3200 0 0 0 0 0 0 0
cfinsw{}~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeee`QQeeeeed__eeeeeeee
~`^^b^d`aYX[VQJH!RQRW[W##f[#G
|PrqhbvmlccbTTMJ>!@<<CITL#TE=JOWO`VLF
zRvrnbxnrhhhUYMN?<!>#;##AQYA##ABVQZTQH<;
xRwrpbxnshiiT[PL@<;!:#<##?OS@##EDWLVSOJ;<
yRxqp`xnsgijQ\QK@<;!##;##?OU@##DEVGRQMI#<
yRxqp`xnsgijQ\QK@<;!##;##?OU@##DEVGRQMI#;
yRxqp`xnsgijQ\QK@;;!##;##@PU@##DEVGSQMI=<
yRxqp`xnsgijQ\QK@;;!##;##?OT@##FEVGSQMJ=;
yRxqp`xnsgijQ\QK@;;!##;##@OUA##FEVGSQMJ<<
68 67 -24.4 5 0 3200 0 0 0 0 0 0 0
\`diouxz{}}~~}}}}}}}}}}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeee`VVeeeeedaaeeeeeeee
~`^^_gaa\]YVG@!OLRQZV###^D###S
|`mjwtpj`VXIDC!###:?GVN[J?<QPVd]SR
y]ohzvrpd]XQFD!######BTI###IJP[XQO
x\qgzwrrha\MIE!######@PG###HGSWWQL:
w\qdzvrtid^JIF!######>LG###DFNUUNG;
w[qdzvrtid_JIF!######>LG###CDMTTNE<
w[qdzvrtid_JIF!######>LH###CDMTTNF;
w[qdzvrtid_JIF!######>MH###DDMTTOG<
w[qdzvrtid_JIF!######>MH###DDMTTOG<
70 70 -25.5 5 0 3200 0 0 0 0 0 0 0
adehknquy|~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<Z3

eeeeeaRReeeeed``eeeeeeee
~^mc`_a\SOM!\TUVV_S###\
}Uwklb_WUHH!A####IPVJXL#PVVZTTL
zRzmvgldWYO!######DC#F>#IOTTSPF
zJzmvgndZ[K!#######A#E##?HKIHE;
zJzmvhndZ[K!#######@#D###F#;
zJzmvhndZ[K!#######@#D###F#;
zJzmvhndZ[K!#######@#E###H:=
zJzmvhndZ[K!#######A#E###H;?
zJzmvhndZ[K!#######A#E###H;>
72 72 -22.4 5 0 3200 0 0 0 0 0 0 0
_bdhmrx|~~}}~}}~~~~~~~~~~~~~~~~~~~~~
<*C[J/MzP_RhTNUwW3X=Y<

eeedf`UUeeeeed``eeeeeeee
n}mqhgf_WWN!##########XU#cbb
[xZ|ioo`[[Q!#######FT#IP``bebZO
Mu^}jqoc][V!########FH;FUWZ]\VJ
<u_}fqq\_[V!########DE#@SUYWYSI
#t_}eqrYaZU!########CE##MPURUSH
#t`}eqrYaZU!########CE##KOTQUSH
#t`}eqrYaZU!########BF##KOUQTSH
#t`}eqrYaZU!########DF##KOUQUSH
#t`}eqrYaZU!########DF##KOUQUSH
74 74 -23.1 5 0 3200 0 0 0 0 0 0 0
dgjnrw|}~~~~~}}}}}}}}}}}}}}}}}}}}}}}
;nC[J/K2L#MzO1P_QYRhSTTNUwW3X=Y<Z3

eeeeeaMMeeeeed^^eeeeeeee
j}gjmuknflda^YLA!###########`O####XU
^whYi|frauca`aK:!###=B##>K#LWD#^^G\\?
WrjA]|ap[y^_`cO;=!########=I>Q=[YYZUU
Klg;#zSrM{XabdKB<!########=F=CBOUUVNK
Ald#CzTrN{XaceJC;!#########D#=#?SMRGI
Ald#CzTrN{XaceJC;!#########D#=#?SMRGI
Ald#CzTrM{XaceJC;!#########D#=#?SMSHI
Ald#CzTrM{XaceJC;!#########D#=#@TNSHJ
Ald#CzTrM{XaceJC;!#########D#=#@TOSHJ
76 76 -22.7 5 0 3200 0 0 0 0 0 0 0
adglqw|~~~~}}}}}}}}}}}}}}}}}}}}}}}}}
C[J/KvMzO6P_RhTNUwW3X=

eeeeeaZZeeeeedbbeeeeeeee
}rfpfg`ZTL!OIMU]adaX##[[###[VQ
wlh}ggh[\J@!#####NWI@PSEP?]\^\X>
ve_}_el^XMB!######O;#CD#INUVXSP
ud?}Lal]UOC!######>:#CD#=JNPOHC
ueG}Nal]UOC!#######;#CC##<BHLEB
ueG}Nal]UOC!#######;#CC##<BHLEB
ueF}Nal]UOC!#######;#CB##<GJLFB
ueE}Nal]UOC!#######;#CD##=JJLFB
ueF}Nal]UOC!#######;#CD##=JJLFB
78 78 -22.3 5 0 3200 0 0 0 0 0 0 0
_ht{~~}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3

fffde`WWeeeeedaaeeeeeeee
ov}lV\RD!C?@CLRWXSG##]#j_g`U;
nt}ob\PC!=<####JKD<#@ZN`^[YN
nt}od]MB!######==##G=NMQVOLB
nt}od]MA!##########E##<#B####:
nt}od]MA!##########E##<#B####:
nt}od]MA!##########E##<#B####:
nt}od]MA!##########E##A#E####;
nt}od]MA!##########E##C#F;###;
nt}od]MA!##########E##C#F;###;
80 80 -22.3 5 0 3200 0 0 0 0 0 0 0
cgkpuz}~~~}}}}}}}}}}}}}}}}}}}}}}}}}}
:vC[H-J/KqL_MzOdP_RhTNUw

eeeeeaTTeeeeedaaeeeeeeee
n|hxjguc[eOD!JJJ######Z######Rb_M
bveugc|cnbRJ!##########IMGPV;]ZVJ
Zu\u]Z}ZndUH!######;=##CG;HQSWRM@
HvBtEB|@meWG!##########AD#?HLMD?#==
#v#t##|#meWG!##########@@###>####==:
#v#t##|#meWG!##########@@###>####==:
#v#t##|#meWG!##########?@##:?####==:
#v#t##|#meWG!##########@B##<@####==:
#v#t##|#meWG!##########@C##<@####==:
82 82 -24.4 5 0 3200 0 0 0 0 0 0 0
]bhrz}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTN

iiide`QQfffeed__eeeeeeee
y|qf[H!C?@@JV]a_RYN[`Yh\cWI
u|vm_G!######EVL#=#?WWa[[QA
s}vi]D!######?I###H#JKUPOF
r}vg^E!######DA###E#CELJB?
r}vg^E!######DA###A#CALJ@>
r}vg^E!######DA###A#CALJ@>
r}vg^E!######DA###E#CFLJ@>
r}vg^E!######DA###F#CHLJA?
r}vg^E!######DA###F#CHLJA?
92 88 -22.3 5 0 3200 0 0 0 0 0 0 0
`fqx|}}}~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_Rh

````j]TTddddfc__eeeeeeee
v}t^R!###==<#=?:?JV#SZ]TR?;
s}w_P!############@MGMTFK;;
r}w_M!#############@@GNEG#;
r}x_L!##############<#?=<#;
r}x_L!##############<##=<#;
r}x_L!##############<##<<#;
r}x_L!##############<#>=<#;
r}x_L!##############<#?=<#<
r}x_L!##############<#@=<#<
102 98 -22.4 5 0 3200 0 0 0 0 0 0 0
cpz}}~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_Rh

eeeee_K.eeeeedY>eeeeeeeg
t}v_P!######;###<##>D#NPXURJ
r}w_M!######;########DBIPIKD
r}w_L!###############>#>K@D>
r}w_K!#################<;=#<
r}w_K!#################<;=#<
r}w_K!#################<;=#<
r}w_K!#################=@=#<
r}w_K!###############:#>B=<<
r}w_K!###############:#>B=<<
)",
// 73
R"(37 31 -24.1 5 0 204 0 0 0.25 4 0 0 0
\\]]^^__```_`acdfgilnquxz{||||}}}}}~
C[J/MzP_RhTNVWX/XlZY]+]~a-a@

eeeeeeeeeeeeeeeeeeeeeeee
|frioevoibgZ#R!]#`#a##odceTQ
|foflfwpjdh\PU!]#`#^##peefUT###P
|ikiihxol`dY#Q!]#c#Z##ndedTS###N
}cefgdngr^GVN!cQ_TW^Yk`eaTT##HK
~aa]`U^ThYJMA@!]VVYV\^ca`YML##@C
~lb^ZWQIXNB@!WOMPRUTVUSOCA
~obb\ZEDPK#>!SLJMORRVSSO@@
~phf_[##DI#D:!SMJKQSTWVVSDB
~mnjcZ#@NIGI?>!VLJNSTVYWXUHH##=;
50 44 -24.1 5 0 204 0 0 0.16 4 0 0 0
\]^^_````acefgjmpswy{||||}}}}}~~}}~}
C[J/MzP_RhTNVWX/Xl

eeeeeeeeeeeeeeeeeeeeeeee
|goglcwpi!`##_P###R#ncfhbW
|llgjexok!_##hZ###\VndghbW###O
}ddggboiq!^##^WP`W_\laga[U###K
~aa\_Q]Uh!UFKZUWWV[^c`bYSM##>C
~lb^ZWQLW!LYMQNOMRTUVSUPIB
~obb\ZEEP!JXLNLMJPQSVSTQHA
~pig_[#?H!IWKOLMJRSTWUWTMD
~knhb[#EQ!JXLQKNLSTVZVXVPI?#<;
~gohb\@ER!JXKQKOMSUW[UWWPJA#=<
63 57 -23.9 5 0 204 0 0 0.4 2 0 0 0
[^^```adegjmptwz{||||||}}}~}|~}~}}}}
C[J/MzP_RhTNV[Xh

eeeeeeeeeeeeeeeeeeeeeeee
|gmfkaxl!^PW####]####]pqedgTT
}bfgh[sq!`TV[##W_Tc`__lkgdaTQ
~ba\`P_i!WLMR[N[U#WY\^c`c]VMG
~mb_ZXPW!K>CJWLTMQMTSSVTURLA=
~pbb\ZMP!F;AIUJRJNJSPRUSTSK@<
~pig`[#H!F;@HVKRLPITSTXUVVPB@
~jnhb[IP!E;AHVKSKQKTUUZVXVSGF
~gohb\LR!E;CHVKSLPLUUUZVWVTHG
~gngb[LR!E;BIVKSLQLUUVZVWVSHG
76 70 -24.1 5 0 204 0 0 0.49 3 0 0 0
[_``cfhlptxz{||||}}}}~~|~}~}~~~~}~~}
C[J/MzP_RhTNUwV[Xg

eeeeeeeeeeeeeeeeeeeeeeee
|glhjipvn!e__][_R###^######jneeQO
~`b_`Yedk!^PNLMNRZO]XZZ]Ya_ae`YKF
~mb_ZXSQX!QC@<>@DN]UNPMTRUSTVSM>
~pbb\ZSKO!L=<##>BKZSJNJSORRSTRL;
~pjh`[T#I!K=###=BKYSKNJTRTTUVUQ?<
~jnhb[WDQ!J;###>CL\TLLKURVVVWVSC@
~gohb\XDR!J####?DM]TLLLVRVVVVVTDA
~gohb\XCR!J####?DM]TLLLVRVVVVVTDA
~gohb\XCR!J####?DL]TLLLVRVVVVVTDA
78 78 -24.2 5 0 204 17 4.1 0.48 5 0 0 0
]acehlptvxyyz{|||}~~~|~}~}}}}}}}}}}}
C[J/MzP_RhTNUwW3

eeeeeeeeeeeeeeeeeeeeeeee
~\\b_i`Y!^YZWUPMPYU##]#[MWcdWWWL
~c\VKYRB!TIB@A?;@CO>SPMPSRW\SOJ@
~bc]RGMD!L##;####@IYQJJJQOTMNMH>
~aheYLHE!I#######?GYQJJHPPTKNOIA
~`mgZVML!F#######@JWSLKIQRUKOPJC
~cniWXPM!F######;@IXRKLJRRUKOPKC
~dniVXQM!F######;@HXRKKJRRUKOPKC
~cniVXOM!F######;@GZRKLIRQVKOPKD
~cniVXPM!F######;@HXRKLJRRUKOPKC
80 80 -23.7 5 0 204 16 3.7 0.49 7 0 0 0
[_bfkpuy{{{||||}~~~}|~~}}}}}}}}}}}}}
C[J/MzP_RhUw

eeeeeeeeeeeeeeeeeeeeeeee
~fie_N!^YZWURPRV[##[YQZ\[edf]W
~e\YWC!OE@<#>>@EHVYLJNLOPRQSME
~c`b[C!J#######>EQUNJKFORQPNIA
~ece_I!H######;>DRUMIJEORSNMJA
~gifbN!G######;?FRVOJLIQTSPPKD
~ghfdP!G######<?ERWOJLIRTSQOLE
~eifdP!G######=?ERWNJKIQTSQOLE
~eifdP!G######=?ERWNJKIQTRQOLE
~eifdP!G######=?ERWNJKIQTRQOLE
82 82 -22.9 5 0 204 15 4.1 0.6 4 0 0 0
Z\^^aflsxzz{{{{{{|}~|{~{}|||||||||||
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
}dmqcd!d^_[YVY]^[\Rd_Ud`ikgl^R
~`^^GP!RF@A=BDACEN_TMKOSVY\XKA
~aehT?!H#:#<;##:@GUQJHJNOPPLF:
~^hfY>!F########>FWPIIJNOOINE
~^leYF!D########=HXRIKLQQQJOG?
~dmhYL!D########>EWRIKLPQPJOH@
~emhYL!E########>EWRIKLOQPJOH@
~emhXL!D########>CUQIKKOPPJNG@
~emhYL!E########>EWRIKKOQPJNH@
84 84 -23.3 5 0 204 7 3.9 0.32 5 0 0 0
[^cfjouy{{|{{zz{{|}~~|~}}}}}}}}}}}}}
C[J/MzP_Rh

eeeeeeeeeeeeeeeeeeeeeeee
~ojc^!WQQONRWZYW[TO^]`]e``gYM
~\gY!MB=;>>@B?=BQVMHPORRTSI>
~ah^E!F#########>NRMHMKONNLF=
~ekaK!E########;AMRLIQKOPMMH>
~_l]U!C#########ANUJHPKNOLKF;
~al]V!C#########?PTJIPIOMMKF<
~al^V!D#########?QUJIPIOMMLF<
~al^V!D#########?QTJIQINMMLF<
~al^V!D#########?PTJHPIOMMLF<
88 87 -25.4 5 0 204 3 3.9 0.38 10 0 0 0
[_adhmswz{{{{{|}}}}~~}~~~~~~~~~~~~~~
=+C[GJJ/L8MzOGP_RhU7UgW3

eeeeeeeeeeeeeeeeeeeeeeee
w}fdcbbbgeg]!`Z[XVRNPM##ZO[H###Vng`WX
j~fiadRRZSQH!RF@@><>>CKIITOMOSQSZXQGL
i~dhgcPOUGGB!J##><##;?HGDNOKMROMTPNC?
d~cnd`NNT;BB!G##=;##<?HICPPNNQOLQQNB?
R~\tQ_IUT;?A!E#######<GFCPPMMPMLNQLA?
O}\uQ]KWT<F?!E#######=FFCPQMMPMMORMC@
O}]uR]LVT=G?!D##;####=FFCOQLNPMMPRMC@
O}]uR]LVT=G?!D##;####=FFCOQLNPMMPRMC@
O}]uR]LWT=G?!E##;####=FFCPQLNPMMPRMC@
92 91 -26.2 5 0 204 6 3.9 0.39 8 0 0 0
UX[`iqvvsty{ywwwxz}~{~~{}|}}}}}}}}}}
C[G=J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
}ug#ag#]!OJKJJJHGRZcf_`d#gliigb`Z
~`ddWQKH!A?A@??>>>BOQLVWRVVWWRPPE
~^ic\QOE!?=@??>=;;>KJGSTOSVUTMJI@
~]je\TRE!:########;JLEQRQTVTTLII?
~XacXQLC!##########HGANLNOQPOGEE<
~X^cUQKE!##########IGANNONQONGEF;
~W_bUPLE!##########IFAQNMNRNNGDF;
~W_bUPKE!##########IF@QNLNRNNGDF;
~W_bUPLE!##########JFARNLNRNNGDF;
102 98 -23.1 5 0 204 8 4.5 0.34 7 0 0 0
Yahqy}~}}~~~~}}}||||||||||||||||||||
C[J/MzP_Rh

eeeeeeeeeeeeeeeeeeeeeeee
~a^#R!C>?CGIJHGFFJXWS^Zc^\ZUUR
~faEO!:#;===;;#;:=QGGQLVOONHHE
~f`JN!############OECOJSNMLEEC
~caLO!############MEBNKRMKKEEC
~baHP!############KFBNJPLKKEEC
~faLO!############KFARJQMKLFEC
~g`MO!###########:JFASJQNKLFFC
~g`MO!###########:JGARJQNKLFFC
~g`MO!###########:JGARKQNKLFFC
)",
// 74
R"(36 30 -27 5 0 204 0 0 0.14 2 0 0 0
aabccddeefghiklnprtvxz{{|}~~}~~}~}}~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_la-e)eGeY

eeeeeeeeeeeeeeeeeeeeeeee
~e^Y[WY]YSML#L!]############K
~e\WYSUYTO!]############J
~h\YUNMSME#D#E!\#H#########DE#F
~ecXMTOJHFD?AAA!Z#K#@BA#####?@?@<
~onmZeZ]PSULHF@==<!V#KQOLJNLG#;:;=
}prqdnecTUWOKIIGFCA=#:#<!ULIPMNONPLFDCBG<
|vkugoke\X\PPOIJLFD@?C@G!SQKLMOQQRMIGGHNC
{yophrhe_Y\SVSNMOKJEB@HH!STNOMPQQSOKJKMSH###<
{zqjgsic][^SXUQMMLKFC#FH!SUOPMOQRSNKKKMTI###=
49 43 -27 5 0 204 0 0 0.17 2 0 0 0
bbcddefhiklnqsuwyz{|}~~}}~~~~}~}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
~ea\^TWZVQJ!bV#Y############J
~k\XWOPUOIEE#F!`U#`#K#########FFFF
~ebXMSNKHFC?AAA<!\##[IJBCC@D####@@?@>
~onl[e[]PSUKIG@=>=<!Q@^OMIMNLJLNJ;#;:=;
}prqdnecUUWOKJHHFB@=!N]XKKIJLOOOQMGFCBGD
|wkugoke\X\PQOJJLFE?!L[VMPMKLPQPROIHGGOJ
{yoohrhd_Y\RWSOMOKJE!K[VLQONLQSQTQKKKLSO;
zzqkgtjc\[^RXUPMMLKF!LZUJQOOMORQSPKKLLSP;
zzqkgtjc[[_RXVQMLLKF!LZUJQPNMOQQSPKJLLSP;
62 56 -27 5 0 204 2 5.9 0.26 3 0 0 0
acdfgikmpsuxy{|}~~~~~~~~|~}~}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`ca-

eeeeeeeeeeeeeeeeeeeeeeee
~f]YZNPXSMKJ#JH!^X\V##_O
~caWPRNNIECAACA>!XPV]##\O#JCCCDC###@A>=
~onlZeZ]PSUKIF===<;!JCIRECRJKKNMHMNJE###:
}qqrdofcVUWOKIHHFB@>:!E?HNWKMKKILONPQLKFBBDB
|wkuhokf]X\QQOJKLGE@#@!C=BLVINMPJKPPRROLIFFLI
{ypohshd_Z\RWSNMNKJF=B!B=CKUILORMLPQRTPNLIJPN
zzqkgtjc\[^RXUPMMLKFAD!B=ELUIKNSNLOPRSPMKIKPN:
zzqkgtjc[[_RXUQMLLKFBD!B=ELUIKNSNLOPRSPMKHKPN:
zzqkgtjc[[_RXVQMLLKFBD!C=EMUIKNSOMOPRSPMKHKPN:
65 64 -26.2 5 0 204 13 4.1 0.42 4 0 0 0
^dfilprtuuwxyyy{}~}}|}~{}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

eeeeeeeeeeeeeeeeeeeeeeee
~kfTUUVRKGEG!XVVW[V##eY##########DD
}jsif`VQQUJBEA#???;!QJKLLWN#TLLOQMNRQE##?=
}owmlfbUW[MQIH>CD?AB>!L?BDFJUZOKMOSUTUUNGFFD@
zxswoidX\`PWNNGKLGLJG!G=AADIVXOKQLRVTSSNIIJHE
xztvrj`Xa`UZOQJILHKIH!E:>>BGSVLKQOSUTQQKHJLJH
xzwpskZ[c^QWTPINLHJLG!F:>?CHRVKKSOSUUSSLIKNNJ
xzwptjYZd_QVURHLLJHLJ!F;?@CHQVKLTORSUSTKJKNNK
xzwptkZYc_QVVQHLLJGKK!G:?ABHRWKNTORSTSSKIKNNK
xzwptjYZd_QVURHLLJHLJ!F;??CGQWKLTORSUSTLJKNNK
68 67 -26.4 5 0 204 11 4.5 0.18 5 0 0 0
]acfjnswz|}}}}}}}~~}}~|}|}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]caRb;

eeeeeeeeeeeeeeeeeeeeeeee
~`i^_aWJGIL!^ZZYZV###]#IGO
~\tadVVVMC@@!TLIHILWN^OGGPLLJGC=
}owmh`W\SJHADC#;=!MABB?AHXQGHIONPPMIFB?>@
|vvrgb]\YTJHGH=@A!F##BAAFUSJJLMPPONJFDCBE
{xtsn\[aWXNJNJCCE!B##B@AFTSMMMLPQQOJGFGGI
{xtrp][cUUQIKK@EF!D#;??@HUSMMNNRRSOLHGGIK
{ytrp\ZcVSQIIJ;CF!D#:=>?JURMMNORRTPLHGGIK
{ytrp\ZcVSQIIJ;CF!D#;=>?JWRMMNORRTPLHGGIK
{ytrp]ZcVSQIHJ;CF!E#:=?@IURMMNNRRTPMHGGIK
71 70 -25.7 5 0 204 10 4.1 0.22 5 0 0 0
^cglquxz|||||||}}}}|}~|}|}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3[g]+^m`:

eeeeeeeeeeeeeeeeeeeeeeee
~ih\XXRLFE#@!^WWWT^R###\########AA@
~msY^ZQNAD@!K=>@?AJVKYMTJSNHIAA<;;
}qsXb`TTGDC;##B!D####=CM]SLNHSPLMGDAACD
}ts[caYTJGB#??C!>####=BM[QLSMTQONIFDDFF
|xraf`\TNLK=@BG!>####<BJYPJSMURQNJGFGII
|xrff`^XKPMC@AD!=####;AJYPJQNVQQNJGEGJI
|xsff`^XLPMCA@D!=####;AJXOJQNVQQNJGEGJI
|xsff`^YLPMC@@E!=###:<@IXOJPNVQQNJGEGJI
|xrff`^XKPMC@AD!=###:<@JYPJQNVQQNJGEGJI
75 74 -25 5 0 204 8 4.1 0.31 5 0 0 0
_bfimqtwyz{||||}~~}~~}}||{{{{{{{{{{{
@xC[J/MzP_RhTNUwW3X=Y<Z3Z~^;_@

eeeeeeeeeeeeeeeeeeeeeeee
t}beca]WPMJF!]VWSQL#####`R]RY\PIBJF
`}qrc]#VBBA=B#?!MB@CCCCN@@VTQUWSZUNIEBB
S}rv_cNQJCKIC>B!B:=;#?>K#UQNNRUSRMIFDEE
O}nx]fLWIIIOECG!A####;>H#UNNORTURMIGHIJ
R|oy[dM\KMILECH!A####<>J#SPOMRVVTOKHIJK
R}ox^cSYPKMNGDG!B####;=H#VPOORUUSMKIJLL
Q}nv`cWUQGNKGCI!B####:=G#XQPQRSTRLJIILL
Q}nv`cWUQGOKGCI!B#####<F#XQPQRSTRLJIIKK
Q}nv`cWUQGOKGCI!B####:<F#XQPQRSTRLJHIKL
78 77 -23.6 5 0 204 14 3.9 0.34 6 0 0 0
V[_ekqvz{}~~~}}}}}}|z|{{{{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\W]9

eeeeeeeeeeeeeeeeeeeeeeee
~h`\OZY[XYYTQOK!MFGHINQQ\T#\d#h]U\NWXSE
~o^^XTOO#D#<:#B!@;;<><=LJT@Q_WXTSOOOKI@
}u`a\VTPJFDAA:=!<######GBHXKYZUVSNPOJG<
}vda_TVLMFGCG#@!#######C@GZJRWRSQLONIG>
}vidbWXPMIFEDGC!#######B@JYKTVTSQMPQLKC
}wleb[YSNLHIGLE!#######>?KYMSWTSRNQQMLD;
}wmea\YSOLHIHMF!#######>>JZMSWTSSMQQMLD<
}wmea\YSOLHIHMF!#######>>KZMSWTSSMQQMLD<
}xmea\YSOLHIHMF!#######>>JZMSWSSSMQQMLD;
81 80 -25.3 5 0 204 7 4.1 0.31 7 0 0 0
]aceimorvz}~}|||||||||||{|||||||||||
=+C[GJJ/L8MzP_RhTNUwW3X=Y<Z3[g

eeeeeeeeeeeeeeeeeeeeeeee
ot}mnd^QLMZ#RI[!aZ[WS###########`]__YYYG
fxwyjvi^XMRHDNP!RJJIMLNAEUV]V\^_[YWUSTSA
\}du[ob[NHLGBGI!H=>;??DMOKOVTVVVSOMKILK
W}]t[k_[LGOFCEJ!D<D@#>?HKGLTORTTRPLJHMM<
V}^w[sdXQHOHGIM!B=FB#;?JLGLSOSTTSPLKIPP@
V|_w[teWQHNHFIM!B=EA#:@JKFMTNSTTSPLKIOP@
V|^w[seWQHNHFJM!B=EB##@JLFMTNSTTSPLKIOP@
W|`w\tdWQHOHEIM!C<EA#;@JIFKTNQTUSPMJIOO@
V|_w[seWQHNHFIM!B=EA#:@JKFMTOSTTSPLKIOP@
84 83 -22 5 0 204 3 4.1 0.47 5 0 0 0
W[_dhntz}~~}~~~}}|{{|{{|{{||{|{{{{{{
C[J/MzP_RhTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
~PYPU##N#\!WPQPQQQXac]SPi^_YZV\VanP
~_dOSIFBKR!J??@DDGKOQMYU[UPNLGJGRU?
~ccPREHEDO!C######AONANKXPMLIDECHI:
~beNREKIDP!C#######NKANGVLKJFAA@EG
~chRXLLNER!D######=LLCMJWOLLHDDBHI:
~egUTRJMFQ!C######>MMENKYNMMIEDCIK;
~egUSRJLFP!B######>LMDNKYNMMIDDCIK;
~egUTRJMEP!B######>LMDNKYMMLIDCBHJ;
~egUSRJLFP!B######>LMDNJYNMMIDDCIK;
93 89 -22.8 5 0 204 2 7.2 0.24 5 0 0 0
WZ]_adhlrx{}~~}}~~}}}~~}}}~~}~~}~~}~
C[F3J/MzP_TNUwX=Z3

eeeeeeeeeeeeeeeeeeeeeeee
}sc]W#c]V!ZUVVWY_efbank#VgR_]abgrW
~iRRJ#ZGE!VICB@JLR[TR\Z`VXURQXUYaH
~ZXaMDO!B######AICBLKULKJGEGGNM
~OV`NOL!?######<D?=JMTKHHDABEGG
~MW^PMF!?######=F@?GNTMGHDA@CDE
~L[_OGG!?######?FA@HOUMGIDBACDE
~L[_OGG!?######?FA@HNUMGHDBACDE
~L[_OGG!?######?FA@HNTMGIDBACDE
~L[_OGG!?######?FA@HOUMGIDBACDE
102 98 -22.8 5 0 204 0 0 0.24 9 0 0 0
W[_cglsy}~~}}~~}}}~~}~}}}~~~}~~}}}}}
C[F3J/MzP_TN

eeeeeeeeeeeeeeeeeeeeeeee
~pcZP!ZUVUSPJOU\d`]ed#abc[ZZXU
~`X^K!ID@#####@DMJGMOYOOMIGGDB
~TW_IA!>;#######<DB?IHTLIHEB@=
~MU]KC!>:#######;EA>GIUNHGD@=<
~KZ]K<!?:#######<FC@GKTPHHEB=;
~K[^K;!?:#######<FC@GKSPHHEB=;
~K[^K;!?:#######<FC@GKSPHHDB=;
~K[^K;!?:#######<FC@GKSPHHEB=;
~K[^K;!?:#######<FC@GKSPHHDB=;
)",
// 75
R"(36 30 -23.9 5 0 331 0 0 0.1 2 0 0 0
STUVWXYYZ\_dinqsuvxz|}}~~~~}}||{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
{zqkjjddcgfcb\\[#[!h##########``__[
|zicaf`a_cc`_YYX#X!h##########]\[[W
u}abV[XXUWVRRMOM#K!d#########JQPPOKB
f~^fNUW_JRJBF?A@!bQY#N#K###<DCBA=
s~i`\WYXNQPIF;##<;!U;QLIDIQH?;=;;
z{nc[[\\SVUSMA<?>>!OSKIEBHIB=#<
}vp`^Z\\RVTRLA?@;=!NNJLCDMLE@#:
~ll[\V\ZOSQLHA=<!OGLJCEOLF?
~ll[[V[[OTPMFA<;!NGIICFNKD>#;
48 43 -23.9 5 0 331 0 0 0.12 3 0 0 0
TUWXYZ]ahnqsuwxz|}}~~~}}||{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c^;^m_@

eeedbbbbeeeeddddeeeeeeee
{zlfegac`eda`ZZZW[!h]#g#\#########^[\X
w}baY_XZX[[WVRRRNR!dZ#e#]#######MLUSSOE
g~^fMUW^IRJCF:@B>?!W##[SONS=MW##B>CCB=
t~i`\WYXNQPJG;##<<!VE<LXTKJBJQHB;<<;
z{nc[[[\SVUSMA=@>>!TYTFPMGG>JJE>#;
}vo_^Y\\RVTQLA?@;=!N[VGLMFE=NNHA
~ll[\V\[OSPLGA=<!H]SGEOEF?ONHA::
~ll[[V[[OTOMFA<;!G]PGDMGD>OLG@#:
~ll[[V[[NTOLEA<;!G]QFDMGD>OLG@#:
60 55 -23.9 5 0 331 0 0 0.2 2 0 0 0
SWYZ_gnrtvxz|}}~~~}}||{{{{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c^;

eeed[TTTeeeeb___eeeeeeee
{ze_`f`a_c`]\WVS!fa]###g#]#######QZZVV
j~^fOWX_KRKFH=AA!WSO###^VPNUAOJ##EGEC?
s~ha\VXYMPOHF:!VIBNE;K[RKKCKSIC<@<
z{nc[[[[SVTSMA<?!TA>IXTFRMGE?JJE>#A
}vo`^Y\\RVTRLA?@!L<@L[VGKMFD=NNHA#@
~ll[\V\ZOSPLGA<<!?=@L]SGEOEF?ONHA#=
~ll[[V[[OTOLE@;;!;=AL]QFDMGD>OLG@#=
~ll[[V[[OTOLE@;:!;=AL]QFDMGD>OLG@#=
~ll[[V[[OTOLE@;:!;=AL]QFDMGD>OLG@#=
72 67 -23.9 5 0 331 3 6.1 0.21 4 0 0 0
SY]iptvy{}}~~~}}||{{{{{{{{{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeedZFCCeeeebTQQeeeeefgg
s~cgW[Z\SUSON!XVZ[ZS###aPWUY#####LKE?
p~fbZVTYKOLCC!MPQOKDME:L\RLODOXKC=<
z|mc[Z[[RUSPK!BOSIB#AUOBPLEE@JKE=?>
}wp`^Z\\RUSPJ!=GKA;#CVQ@HMEE>MMG@@>
~ml[\V[ZNSOJF!##:#<:CTRBBODE@OMH@@;
~ll[[V[[NSNKC!####<<ETQAANFC?NLF>?
~ll[[V[[NSNKC!####<=EUQAAMFC?NLF>?
~ll[[V[[NSNKC!####<=ETQA@MFC?NLF>?
~ll[ZV[[NSNKC!####<=ETPBAMGC?NLG>?
74 74 -24.2 5 0 331 9 4.1 0.54 5 0 0 0
V\ckqwz||}}~~~~}|{{zxwwuvvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeed[DBBeeeebSMMeeeeefjj
|yljXWYRQJGH!LFGIJKOYS##m\cQcGLB?FFC
|wtg][]WKG?F!#######@N=SUl\YZGJD<;
}quhZ^_ZQIGJ!########=RKBYNLJDGD=<<
}mtg\^`YPJFI!###>##<#>SKENNLLHKHC;;
~lri`[^VME:>!######F<@UKHINKRMNHF
~loiaYZQB<!G#####K<BYKIKKHQLMGA
~hmgbW[M?!K<###:B#CZLJMGHNHIC<
~hmgbW[M?!K<###:B#CZLJNGHNHIC;
~hmgbWZM?!L=###:B#DZLJMGHNHIC;
76 76 -23.9 5 0 331 5 3.9 0.15 5 0 0 0
W^emw|}}~~~~~}}}}|||}}|{{z{{{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3

ddde[H44eeeecUDDeeeeefkk
}vi_XTNNH;?!IIJNOQPUQ##_e#[^N@I@HG>
|xs_`a_WOCC!###:B=@?CQ[GRTNWG@D@;@
}ou[b_bXSFI!####=#>##HPAETLTEDHD=B
}fuZ^\aVPDF!#########JSEHSNYLDLF@=
}hu[]\`WKC@!=<#######HSFHRLYMCLG@
}ku\\]_XJC@!######<##KSEGSMZOCMGA
}kv]]^`YLDA!######><#LTFIRO[OFNHA
}kv]]^`YLDA!######><#LTFIRO[OFNHA
}kv]]^`YLDA!######><#LTGIRO[OFNHA
77 77 -22.6 5 0 356 2 3.7 0.09 9 0 0 0
P\hqwy{|||}}}}}}~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<

ddde]F<<eeeedTJJeeeeefkk
}rpcZPJM??!FABEFIKR[T#TW#RQGMA>>=
~np_]RPS>B!:#######AQ#JDRHUTKOG#<
~kn\]TRSAC!>:#######CZFBRIVRLOG#>
~hnX_RTQFA!>########DZE@QIUMIIE:>
~foZbQUUMF!#########EXH?SKUNLIG?A
~eo[bRUUMG!#########DYH?TKVNLIHAB
~eo[bRUUMG!#########DYH?TKVNLIHAB
~eo[bRUUMG!#########DXH?TKVNLIHAB
~eo[bRUUMG!#########DXH?TKUNLIHAB
79 79 -24.2 5 0 331 2 4.1 0.1 6 0 0 0
Yajsz}~~~~~~~~}}}}}}}~}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z~

eeed[A??eeeecQLLeeeeegll
}vkgTNICC>!@=>?AFHLS\##YeXcYNCC;<
}wpc\[LJIHD!#########DVR@ZOZQJFBB?<
}vqb^\PKKJD!##########OL;LMUOIFAAA=
}to`_[QGMGB!##########NL>LNUPHGA@?
~pm^^YQDMCA!##########NM>LMUPHGA@=
~pl^]XQDMC@!##########OM>LMVPHGA@<
~pl^]XQCMCA!##########PM=LMVPHGA@<
~pl^]XQCMCA!##########PM=LMVPHGA@<
~pl^]XQCMC@!#########:PM=LMVPHGA@<
81 81 -20.3 5 0 331 5 4.3 0.07 8 0 0 0
Ucmruvxyz{|||{{||||}}}~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3

fffd\IDDfffecWSSeeeeefkk
~qk\NB<>!####=?BFMV##XREUKFB#>
~mn\SCBK!#########=O#H=TQSE@#=
~mk\RECL!##########EWE=QOUHC;>
~mk]QFAM!##########EWC>SORGD=?
~mi]OL?N!##########FWGCSQSIF>A
~mi]PQDQ!##########FYHCSRRIG@B=
~mh]QREQ!##########FYHCSRRIG@B>
~mh]QREQ!##########FYHCSRRIG@B>
~mh]QREQ!##########FYHCTQQIG@B>
83 83 -18.9 5 0 331 0 0 0.12 5 0 0 0
]krvxyz{|}}~~}|{{{zyxyyzzzzzzzzzzzzz
C[J/MzP_RhTNUw

\\\fYE>>bbbeaTLLeeeeefkk
~qaUED>!#####:<@FNYOERVRWIE#A
~laVPQG!##########AWQ@JTPLE<A
~k`XQTH!##########>QRBKVROJ>E;
~j_WPSD!##########=QPAKURNJ=D:
~jaWSRF!##########<QQALWRNI=B;
~lbWTSH!########<#=SRBNWROI?D<
~lbWTTH!########=#>RQBNWROJ?D<
~lbWTTH!########=#>RQBNWROJ?D<
~lbWTTH!########=#?RRBNWROJ?D<
97 91 -20.1 5 0 331 0 0 0.05 8 0 0 0
Rbjptxz{|}}||||}~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTN

aaaa^D==eeeecQKKeeeeegnn
}?^@J!>#:#######>HeweO`F\VHC
~M\LO=!############>bSBL?JHC
~SZMO?!#############RQFEAGDA
~QYNO@!#############PRDFCEEA
~SYNQA!############=OSGHFFGC;
~TYMQA!############>PSGIFGGC;
~TYMQA!############>PSGIFGGC;
~TYMQA!############>OSGIFGGC;
~TYMQA!############>PSGIFGGC;
)",
// 76
R"(34 29 -23.3 5 0 457 0 0 0.15 2 0 0 0
VXZ\^`bdefgghikloruwxyyyz|}}|~}}}}}}
C[J/M{P^RiTNV#ViXEZ9[r]L^RaYbJdHe*edfbjj

eeedbbbbeeeeddddeeeeeeee
{afdulmkvujbh_^T#P!d#YTW##]llelb^Q#TP
y`jhykmkutjbg^]S#OI!b#WX[##]kkdka]P#RN
ycnhyjrivoi^h`^W#QLJ!_#T][##[lhbhb_PGRN
}`iapcsjphb`c_\R#KGE!_#U#U#TXdd`b_YIBNK
~XlRgVd[_]STTMIC<=![:SUS\VV[[UVUMA#B>
~\nWkZdNaTPJMHD:!SGOSOVRVUUQPOG##;
~]qZn\fNaQMKLB<:!TGNRQVQWWUPPOG;#;
~]q[n]fS`QJJKC?;!TIOSSWRXXUPMKE;
~]q\o]fSaQLIKDB;!TJPSTXSXXTPMKE;
45 40 -23.4 5 0 505 0 0 0.12 3 0 0 0
WZ]`cefggiklnqtvxyyyz|}}}~}}}~}}}}~}
C[J/M{P_RiTOU~XEZ9[r^R`VaYbJc;e*edfb

eeed][[[eeeecbbbeeeeeeee
zaifwmnuujg#^^M!i#W##R###bklkfha\Q#P
y`lizmpvrifV_^R##K!f#]Q#T###akjhdha]OJOG
|akcseurjdeT`_N##H!^#_S#V###^efddd^[JFND
~WlPg#fa_WUOONGB!S>YUMVWU^^^\ZZXUL@:A
~[mWjYc_TPN@HG!ODNLGQQNYUWUSRQMF
~]pZm\faSOK=A@!ODOKJOQRXTXUSQPME
~]q[n\f`RLK#BB!ODOKHORSYVYWSPMKD
~]q\o\f`SML#CC!ODOKIPSTZVZWSPLJD
~]q\o\faSML#CB!ODOKIPSTZVZWSPLJD
55 51 -23.5 5 0 505 5 4.3 0.12 5 0 0 0
W]bdfgikmosvxyyyz|~}|~~}~~~~~~~~~~~~
C[J/M{P_RjTOU|XDZ9[r]M^R_jaYbJc:d*

eeee\MLLeeeecYYYeeeeefff
y`lizmhsthNfh[\JQ!b]###P######kiekdb^U
{cmfvjuungYgd`_QS!aY###[######kjcgcc^XGCC
~Sk#h#jfbZXXRRRI!NP\P#YURPZW_b^]]XYTK
~[mViXb^VPJOEGH=!EIPLWMJHTROWXVUUQPKC
~]pZm\fbSOHL?>B!CHPLWNIIQQRUXVTTPPKA
~]q[n\f`SLEL?@B!DGPMYNHIQRSWZWTSNLG@
~]q\o]faTMAL@AB!EHPMXNIJRSTXZWTSNKF@
~]q\o]faTMALAAC!EHPMXNJJRSTXZWTSNKF@
~]q\o]faTMAL@AB!EHPMXMIJRSTXZWTSNKF@
61 59 -23.7 5 0 505 4 4.7 0.12 5 0 0 0
R_dfgikmqtvxyz||||}~}|~|}}}}}}}}}}}}
C[J/M{P_RiTNU{XCZ4[t]M^R_haYbI

eeed\GEEeeeecVSSeeeeefhh
y^lizinuri]efZY!YZ]Z###Y#R###PlmdhdcYK
}\i#q_rpic]c^ZX!UQOU^U#`VXWc_dgfbc__VJ
~ZlTgVc^ZSORHFH!FA=GRJXQMKVTQZ\XYWSRI:
~\oYl\eaSPDMA?B!A<=EO]VLGHRQQUWVTTPOF
~]p[n\f`RMGL<:@!@<>EO\VMHIQQSVYVUSOLC
~]p[o]faSMBL>@@!A=?EP\VMIJSRTYZWUSNIA
~]p[o]faSMCL>@@!B=?EP]VMIJSSTYZWUSNIA
~]p[o]faSM?L@A@!B=?EP]WMIKSSTYZWUSNIA
~]p[o]faSMAL>@@!B<@EP]WMIJSRTYZWUSNIA
67 65 -24.4 5 0 505 0 0 0.13 5 0 0 0
Wbegilptxz{{{{{{}~~|}}|}}}}}}}}}}}}}
C[J/MzP_RhTNUwX=Z3[g\KaR

ffde[D@@eeeebSMMeeeeefjj
zbmhygruqjfV!\Z[[[###GZ######ileicVF
~Wk#jVlhaZVM!KMNIIUJ#ZY#W]YaYdb_^WN
~[lViXb_UOM@!B>>;>HS;NJGOSOWTWWUSMC
~]pZm\faOLK=!A#;;@IS<NHENRPVRXWUQKB
~]p\n\f`NIJ!?<==BFS<OKGNSSXRYXTQI?
~]p\o]f`NJJ!@=>@CGT?RLIOSTYSZYTQI?
~]p\o]f`NII!@=>?BFT?QLIOTTXSZYTQI?
~]p\o]faNKJ!A=?ABGU@SMJPTTYSYYTQI?
~]p\o]f`NJJ!@=>@BGU@RMJOSTYSZYTQI?
73 71 -24.3 5 0 505 4 4.7 0.13 5 0 0 0
\dfimqvy{|}}}}||}~~|}}}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=[g^J

ggegXG77ffefaUFFeeeeeflm
{amfvctgtf]!YVWXXZV###]#V####MgmaYL
~YlRhUf#aTK!DCEGE@HRJYTQNXWS\`[^VK>
~\nXl[eRaNC!G<<=##@JUSIFGTPPVUVVPE
~]q[n\fUaKC!B:#=#:AITQKFHSQSVWWVQE
~]q\o]fUaKC!A<#<:<AJURKGIRRTXXXVPD
~]q\o]fUaKC!B<#<#<CJVQKHIRRTXXXVPD
~]q\o]fUaKC!C<:<#=DJVRKHIRRTXXXVPD
~]q\o]fUaKC!B<#<#=CJURKHIRRTXXXVPD
~]q\o]fUaKC!C<#<#=DKUSKHIRRTXXXVPD
79 77 -24.4 5 0 505 4 4.5 0.13 5 0 0 0
_gimrvyzzz{||}~~}||~}|~|}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=[g

eeed]F55eeeddTCCeeeeefno
}\i_s^s_p[!PKLPSVWV\S#]`#]e[gcfh[RB
~ZlUhXcK]G!HBCAAC=>GR>PPHQUQZUZYPC
~]pZm\fT`B!G=<#;##=GMXKIEMTPWSTUM?
~]q\o]fU_=!C>>:;;#ADOYLJFMTSXSVVL>
~]q\o]fU_>!C@=;;;#ABOYLJGNTSYSVVL?
~]q\o]fU_>!C@>;;;:ACO[LJHNTSYTWVL?
~]q\o]fU_>!C@>;<;;ACO[LJHNTSYTWVL?
~]q\o]fU_>!C@>;<;:ACO[MJHNTSYTWVL?
~]q\o]fU_>!C@>;;;#ACO[LJHNTTYTWVL?
85 83 -24 5 0 505 3 4.7 0.11 5 0 0 0
_ejpuxyz{|}}~~}|{|~}{}|}|}}|||}}}}}}
C[J/MzP_RhTNUwW3X=Z3

bbbd\C99fffeeQGGdddedgnu
~Nk#l#lJcR!HEGJLOPNIRZOK\YV]]]`c]OC
~[nWjYaKXD!HCBA?==##BKTSKHHVQPVUMC
~]q[n[cPX@!A>==<####BHTPKFHTPSUSMB
~]q\n\cQXB!=@A>=#;#;BHQPJGIRRTVTNB
~]q\o\dQXB!?@A>=#;#:BIRPJGISRTWUNB
~]q\o\dQXA!B?A?=#;;;CIRQKGISRTWUNC
~]q\o\dQXA!B?A?=#;;;CIRQKGISRTWUNC
~]q\o\dQXA!B?A?=#;;;CIRQKGISRTWUNC
~]q\o\dQXA!B?A?=#;:;CIRQKGISRTWUNB
91 89 -24 5 0 505 0 0 0.1 5 0 0 0
_hpuxy{|}}~~~}}|{}~}|}|}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=

gggg[G89eeeecUFGeeeeeenx
~YlSfQ^#J!LHHGHIJJIBEPZ#VW?WYT[UM>
~\oXjVZAH!FEEB>>:<;#>GMYLIFNTNTLF
~]pZlWZDG!?B????#:<#?CMUKIFMTQULE
~]p[lWZEH!>@@@A>#<:#A@MUKIFMTRULE
~]p[lWZEH!>A@AA>#;##@@MUKJFMTRULE
~]p[lWZEH!>A@AA>#;:#@@NUKJFMTRULE
~]p[lWZEH!>A@AA>#;##@ANUKJFMTRULF
~]p[lWZEH!>A@AA>#;:#@ANUKJGMTRULE
~]p[lWZEH!>A@AA>#;:#@ANUJIFMTRULE
102 97 -23.1 5 0 505 0 0 0.09 5 0 0 0
dovyz|}}}~~}}|{|}}||}|}|}|}|||||||||
C[J/MzP_RhTNUw

[[[[[F97cccccSGEeeeeefmw
~YjOZ@@!@?@BCB@>;@A#@HW#QMFQPJJ:
~]nS^DB!##?DC?#######BIZIDBJMFE
~]nR]CA!##############;N>##>A:
~]nR]BA!###############K
~]nR]BA!##############<K
~]nR]BA!##############<L
~]nR]BA!##############<K
~]nR]BA!##############<K
~]nR]BA!##############=K
)",
// 77
R"(37 31 -21.4 5 0 152 2 8.2 0.35 6 0 0 0
__`abcegijjnnnooponvz}~~}}|zyxy}~xy{
CdG#M{P_RhTIU@YU[u\J^+^Qalb)c%c;d2eE

eeeeeeeeeeeeeeeeeeeeeeee
zs^aexbsqkhmf_]a^R!Rlc##Z#onkigg_U
{t]`dwbrpjglc\[_[P!Smd#IY#nmihfe\SGIK
|u]PTtepkkag^W\[XL!Wma#IG#hgigca[JBFH
|okTXvirjqgha^bYZN!XaVJIAPkjmib`^MCHK
~`i[Vq_edi\_XS[TOH!a\QPXPWeafcYVTF>?C
~#aVScR\X\PQIGNIC!aTLNQKQWUWYNKH
~#_LPeQ^XZPPIHLIF<!bSGKLHPTSVWMKD
~M_?JdO\VZOOGFKGD<!aPEEBBITPVUKKC
~O_#JeP]W[QPHHLHF<!aQFD@BHURWVMKD
50 44 -20.8 5 0 152 7 5.1 0.33 6 0 0 0
^`acfhilonnoonqw{}}}||zyxx|~yw{yxzzz
C[FkMrPUR_TAYM[l\?^Gabbwd)e<

eeeeeeeeeeeeeeeeeeeeeeee
ytcejxtpklf`]Q!Y####hU##]pnjdjgbU#JL
|wZPUtpljg`]YK![####iB##Xjghegc^OAFH
|pjTWuriqgab[L!Y###i_PLGRmimii`aRBHK#?
~ah[Upfch^X[PG!R?#G]SRXPUebed_UXJ=?B
~VaVSb\W\PJND!M_S#SONPKNXUVYSJL>
~Z_MPe^X[PJMG<!O_S#RNHLHNVSVXRKL<
~W_?Jd\VZNHLE<!M_S#PJBBBDTQUUQJJ;
~W^#Kf^V[PJMG=!N_S#RLA?CCVRWWSKK<
~X^#Jf^W[PJMG=!N^S#RLA?BCURVVRKK<
63 57 -20.9 5 0 152 0 0 0.32 4 0 0 0
^aeiknnopnqx|}~}|{zxxz~|vzzxy{{yyzzy
C[FoMqPTR_T@YM[l\?^Gabbwd)e<

eeeeeeeeeeeeeeeeeeeeeeee
{vPRWurnhjc^ZM!TSW#####jM##Zkmgiie`Z#IH
|rhQUtrjoe`a[I!IJQX###fhMTDOmilkjabZ#HI
~ai[Uqgdj^X\QG!D>IR]OJ_VOXRTfdgdbWYQ#BC
~DaUSc\X\OJND!>;ALYPZSQLNPLYVWXUKMD
~C_LPe^Y[PJMG<!>=BNYQ\RPGKJKWSWVSKKD
~N_>Jd\VZNHLE;!=<@LXP\PMB@?CUQVTRJJC
~O^#Kf^W[OJMG=!>=AMYQ\RNB=>CWSXVTLKD
~M^#Kf^W[PJMG=!==AMZQ\RNC>>CWRWVSLKD
~O]#Ke^W[OJMF=!>=ANYQ\RNC>>CWSWUSLKD
76 70 -21.4 5 0 152 0 0 0.3 9 0 0 0
^floopow|~~}}{zxy}~xy{yy{{zzz{zzzzzz
C[G}MzP_RhTNU<YW\/\Kb{

eeeeeeeeeeeeeeeeeeeeeeee
|taPStgrmf^!PIMQR[O####`V####iikkid^
}ej[Vsekik^!D?===DRYSeG\NZVR_gigfc_Z
~NbVSeU]^[O!##==;>HS]YUSKRQMVYYXXTPN
~=_LPeO^\WK!###;<=JT`]RQCOKJUTVUTQML
~L_>JdJ\YWK!##;<;<CS_\RN?B?BTSTUSPLJ
~N^#KfM^[YL!##;=<>DU`]SO@?=@UTVVTQML
~N^#KfL^ZYL!:##<<>DV`\SO@@=@UTUVTQML
~M^#KfM^[YL!:##<<>DV`\RPA?=@UTVVTQML
~M]#KfM_ZYL!:##=<>DV`\SPA@=AUTUVTQML
89 83 -21.2 5 0 152 0 0 0.26 11 0 0 0
cloou|~}}{yxy~}vzzy{{{yy{zzzzzzzzzzz
A?CeEwG~IcMzNdOgP^RhTJTgU>Y\Y{\*\F

eeeeeeeeeeeeeeeeeeeeeeee
q{mofk\RXVvkgonlp!IBCBBA@@DM####=MS:Q[kjjj
W~MSDcPKWSiYX_]_a!>########DO#`XVLMPMS]ZX]
L~MEF_KCPPd[Q]V[Y!#########?O_^RRENLJPUTRU
K~NMG_=#>Jd[M\VYY!#########?M]`RN@B?@HSRPS
N~NOI^###Ke\O]WZZ!#########@N^aSOA@=@CUSRT
N~NOI^###Ke\O^XZZ!;#######;@O_aSOBB=@CTSRT
O~NOI]###Ke\O^XZZ!;#######;@O^`SOAA<@CTSRT
N~NOI^###Kf\P^XZZ!;#######;AO_aSPBA=@CUSRU
N~NOI]###Ke\O^XZZ!;#######;AO_aSOBB=@CTSRT
102 96 -21.5 5 0 152 0 0 0.21 12 0 0 0
iou}~}{yy~|w{zy{{zzz{z{zzzzzzzzzzzzz
A?CdEiGwIqMzOOPXQERiTLTdV/VLVe

eeeeeeeeeeeeeeeeeeeeeeee
\~^ZRf\\WUo#fX`!GFGIJJHEIFIJJM;#\ZPV_^\i
G~SJO`IUKPcZYZY!@;<>>?=>?CDCBM\^SRIOUTT\
K~SNJ_KOKJd]XXW!A??@?B?C@CE@AL[cSODHQRNY
O~SQL^MQMKe]ZXX!C@AA?C@DACFABJ\dROEHPSMZ
O~RPL]MPMLe]ZXX!D@BA?C@DBCEACK]dSPFHQSMZ
O~RPL]MPMLe]ZXX!D@BA?C@DBCEACK]dSPFHQSMZ
O~SPL]MPMLe]ZXX!D@BA?C@DBCEACK]dSPFHQSMZ
O~RPL]MPMLe]YXX!D@BA?C@DBCEACK]dSPFHQSMZ
O~RPL]MPMLe]ZXX!D@BA?C@DBCEACK]dSPFHQSMZ
)",
// 78
R"(37 31 -21.2 5 0 234 0 0 0.15 6 0 0 0
()*+.?X`deeeegffklqtuwy{{}~~}|zzyuqq
=kCYG>J~LwM{P4T4UWW4Y0a1

eeeeeeeeeeeeeeeeeeeeeeee
!
imrwztsnmiT!#####q^bc`\YO
osuyurtpok\!#####pcdiecaT###J
sxxrrrtmmk_M!####[pigofc_VF#EJ
m}upgieWT_#;![q##geefg`\XN@#>D
b~oU^idQY##=!kee#eb__]ZURF###=
\~bjWg]UXR?!e^[#^ZXWWTROA
U~UiVh`\YQ<!_YX#X[WWZXTSF###;
W~Xi\kgc`W#?!_\]#^a]_ba\ZM<##@
50 44 -21.1 5 0 234 0 0 0.21 4 0 0 0
)*,H^dfdeffgnotwxy{||~~}|{zywrqrtxww
=pCYG>M|P5T6UX

eeeeeeeeeeeeeeeeeeeeeeee
motxpoo!#####ysbonfle^`S
oruwsno!#####yqbpnele`bSL
sxxrsdh!G###grqZoolojc`WM#@IB
l}uffSW!cT#\qpigeedhb\ZQG#:B:
f~ohc#Z![bVefddfb_^^ZUTJ?##<
`~bg]TX!Q]P^[j[]YYVXURQE
Y~Wh`]Z!MXLUYiZWX[W[ZUUJ<
Z~Xkea_!OYLUYg_\\a]a_[YOA##;
X~Wnc_]!MYLTWf]Z[_[^]XVK<
63 57 -20.2 5 0 234 0 0 0.22 4 0 0 0
,U_cddeekmswyz|}}~~|zyywrpqrwvvwwwvw
=_CYG?M{P4T5

eeeeeeeeeeeeeeeeeeeeeeee
osunqm!V######]ywppmomj`aSL
swvpsl!Y######ZusrqoonkdbYQ
k}tge[!T###l_jppkgeddgc][TI
f~nhdJ!NUHR`#eeedeb__^\UUNB
`~cg_U!IOCIZ`_\j[]ZYZXURRI<
Y~Xha]!GJ>GR^TUiYYX[\[ZWVL@
Y~Xlea!IL@IP^RWg^]\`a`_\YOD
W~Vmc_!HI=GO^PTf[[Z__]\XUJ=
W~Wlc^!HI>HO^PTf[[Z_^\ZUPE
76 70 -18.4 5 0 234 0 0 0.41 6 0 0 0
&]ccdinsvxz|}~}|yxxtnoosutuuutuuuuuu
=`ABC[GJJ/MzOGP6RhTN_V

eeeeeeeeeeeeeeeeeeeeeeee
qostyvqtoj!##############Yjqojd`V
ln|vrkbh__E!KKQZ_W##Wi##mZhfehf^ZQC
e`~nYhfZSR<!DHIJTGP##idfda]b_^\WRJ:
_X~bjg^\SV!ACD@K@G##`_W[YUYXZUROG
YR~XihQaY]>!>#;>H=G##WUVYXUWV][WSK
YQ~XgmVe_aA!B;=BH?J##TVZ^[Z[Za_[VN=
WQ~VfmTc^_<!@#<?F=J##RTW\YXYX_\WQI
WQ~WflTc^^!@#<@F=J##RTW\YWYW]YSLC
WQ~WflSb[[!@#<@F<I##QTW[YVWTYSME<
89 83 -19.1 5 0 234 4 8.8 0.42 8 0 0 0
Zbdkswy{}~}|{{ytpqrwtuvvuuvuvvuvvvuu
=GACC[GJJ/MzOGP_QiRhTNU7Uw

eeeeeeeeeeeeeeeeeeeeeeee
ppzxsflpihf^a!IHJMPWU#######bqq#WihfZO
gd}q\hf]`XLYS!><<@FIMWYAV#mciica\_]ZQD
`X~ejg_[XTTST!=##;BEAGPNKWa_\\\WTVTQJ?
YI~XihOaRY\JX!;#####=AMKGNXSUY[WSUUUOC
Y#~YflTeS^`M]!@;#<;:ADPLIOSTX]][XZYYTG
W;~WfmScP]]HZ!@##:##>AMKGNQRV[[XVWVVPC
W=~WflRbO\[GW!@##;##>AMKGNQQV[[XUUSSM@
W;~WekQ`MYVCR!@##;##>AMKGOQQVZZVRQNNG:
W;~WdhMZIRP=K!@##:##>AMKGNQQUXXRMJGF?
102 96 -19.2 5 0 234 3 4.7 0.39 10 0 0 0
^frx{}~|{zxsrswyvwwvuvuvuvvvvuuuuuts
=+C[GJJ/L8MzOGP_QiRhS_TNU7Uw

eeeeeeeeeeeeeeeeeeeeeeee
j}s^cfb_ZO#BMD!>;<?@ACEIQZSTcjqfnlddZYN
b~ih\f_WUMJEHC!>#####;CGCFQUM^g`b^ZWRNE
[~\iVfS\JPBN@G!>###;##?@@@LRHS]VXWWUQKE
X~Xf[jP`GUBSBK!F#<;<??A>BCNRILUSWXXYUOJ
V~WfYkM^CU>P?I!F#<##;==<@ALPGKRPUVVWSMH
V~WeXjM]BS;N=H!F#;#;<<=<?ALPGKRPUVVVRLF
V~WeWhJZAP#K#D!G###;;<=<?ALQGKQPTUUTOIC
W~VbTdFU#K#F#?!G##:<;=>=@BLQHKQPSRQOJD>
X~T_O^@O#E#@!I;;;==???ADMRIKQNPNLJD>
)",
// 79
R"(37 31 -18.8 5 0 157 4 4.7 0 0 0 0 0
_`abcddefghijkklnopqrtuwxyz{|}~~y||{
C[P_

eeeeeeeeeeeeeeeeeeeeeeee
~]![RMUZ]VYSO
~X![RMPVXPSML
~P!\aZGMRLNIG
~F!_OGFIJJGD@
~@!SIEFEDDA@;
~!RHCC@A??;
~!QHAB@><;
~!RHAB?><:
~!RHBB@>=;
50 44 -18.6 5 0 157 31 4.5 0.38 3 0 0 0
`abdefhikklnopqrsuvwxz{||}~{{|{zyyyx
C[

eeeeeeeeeeeeeeeeeeeeeeee
~!\##_VNSW\TTON
~![##md[JMTPOKID
~![##[PIGFLIIEB
~!M=BREGDDDCBA<
~!KWKMCDB@@?=;
~!KVJMC@@>=:
~!KWKMC?@=<;
~!LXLNC@@><<
~!LWKNDA@?=<;
63 57 -18.5 5 0 157 13 4.9 0.34 8 0 0 0
_bdgiklnoqrstvwwyz{|}~}x}{zyyyxxxxxx
C[P_

eeeeeeeeeeeeeeeeeeeeeeee
~T!RQX####[^XW#RPMKF
~M!MLQY##USJFGFLKFD@
~@!EFEKXKSIECDBCCA=
~!?BBHVKPGCA@>?><
~!?<@HVJQB?<>#:
~!@=@HVKQC?=>#:
~!>=@HVKQC@=>;<:
~!?=?HVKPC?<><<;
~!?<?HVKQC?#>;;:
76 70 -18.8 5 0 157 12 4.9 0.15 11 0 0 0
`eikmprsuwxy{||}~~z|{{zyyyyyyyyyyyyy
C[P_

eeeeeeeeeeeeeeeeeeeeeeee
~R!\TTTR]Q##K[VPMCPNJID
~A!I?<<>BIUJXHECEEEFC@<
~:!;##::;BKZPECA@>?>=
~!#####>>IZNB>;=:;
~!:####;=HZN?=<>#:
~!<####;>H[O?>;>;<;
~!######>H\N?>:><<;:
~!######>HZN?>#=#;;
~!#####;>H[N?>#=#;;
89 83 -17.8 5 0 157 17 4.9 0.22 5 0 0 0
ahlortvxz{|}~}x|zyyxxxxxxxxxxxxxxxxx
C[

eeeeeeeeeeeeeeeeeeeeeeee
~!PHIEDCBCFNWLGSHDFJJHGD@
~!C########?DUPBBAAA@??=
~!<########:@OK?=;>=;#:
~!@#######;#?OJ>;<>;:
~!C#########=KH==<?<<;:
~!<#########>LJ=>;>=<<;
~!##########>NM==#=<;;
~!##########>MM==#=<;;
~!##########>MM==#=<;;
102 96 -17.3 5 0 157 23 5.1 0.04 8 0 0 0
dlqtwz{}~~z|zyxwwwwwwwwwwwwwwwwwwwww
C[

eeeeeeeeeeeeeeeeeeeeeeee
~!MEFA?<::;##<@FYXIBCCCDCC
~!C############=HJ?#?><=<<
~!C#############EM<#<>;;;
~!D;############CK<:=>=<<;
~!##############GR=;====<<
~!##############HQ>:=<;<;:
~!##############GP>:=<;<;:
~!##############GQ=:=<;<;:
~!##############GP=:=<;<;:
)",
// 80
R"(33 29 -20.7 5 0 291 0 0 0.23 4 0 0 0
koqtwy{||||||}}}}}}~}~~}}}|zyxxz{}}|
C[MwRgV(XLZ>[t]0`:a-c=

eeeeeeeeeeeeeeeeeeeeeeee
}tnlh`]YFNG!gX^RRMd_]TWSNHD<
~rlgcZWT@F?!gX^PPK_ZXORNF@<
}sme`_\Y#E?!dW\QTV\\WXWSG@<
}sngedb]DD=!`SY[YZ^^Z\ZWH?;
}umhgbc[;F>!VMYaWd_`Y][VH@;
}vkee__YAD>!TQ[_Y`_^W\YTIB<
}unge_^VFE?!UZZ^X^]^X[WRGA<
}unhb^\VGF?!SWX\R\Y[UYVPGA=
}slgb][TED=!TQVYR\WZSWUOE?;
43 39 -20.4 5 0 310 0 0 0.22 5 0 0 0
kquy{||||||||||}}}~}}}|{yxxyz|}|}|||
C[MwRhV)XMZ=[t`9a-

eeeeeeeeeeeeeeeeeeeeeeee
~rlidZVAD!i\a\\ARO_\YPTPD@
}snd`^ZDA!h[`[[BTT[YVUXRB>
}tngdc_KA!cU\VXI\V_]^[^XH>
}tnggbbJA!TBRNTQ^Ub__[^XJ>
}vkee^_E@!QXMOUe]Ta^[[\UI@
}tnfe^]FA!STLWWd\T^][YYSE>
}vnib^\GB!RTMWW]YS\[ZXYRE?
}slga\ZD@!PWMPSZVSZYWVWQC=
}slgb\ZD@!QYNPSZVTYYWVWQC=
52 48 -20.5 5 0 310 2 5.1 0.21 7 0 0 0
kty||||||}||}}}~}}}|zyxxy{|}|}||||||
C[MwRhV(XMZ<[t`:

eeeeeeeeeeeeeeeeeeeeeeee
~rlgbWR:!eX##`^YXSO[_YMPKC
}sme_^X@!aS##]ZXWZT]]\VWPD
}sngd`^C!SZK#VQSY_V`_^ZXTJ
}vkfd\\<!KLX=OLQ^_Uc]]YXTI;
}tmdc[Z<!KLZ;MMW^^V_\[WUPF
}woib\Y@!LO[<NM[]]T^[[WUOD:
}tlg`YV<!IMZ;NKTWXR[XXSRMA
}slg`YV<!JMY<OKSWXR[XXSRMA
}slg`YV<!JMY=PLSWXR[XXSRMA
60 57 -21.4 5 0 310 0 0 0.27 8 0 0 0
\bly|||||}}}}|{yxxwwyzz{|}~}}~}}}}}}
0>C[MvRkV)XMZ<[t]3`:a-

eeeeeeeeeeeeeeeeeeeeeeee
k~pi`[ZWX<=!#######g`[PZ[^[SVSRD?;
c~qib^\YS;=!##[`##\^WYaX`[YQSQNA>
X}uga_YYP;=!#DIMYLTLNZbWa]YQURNA=
G}vgb_XXN@@!EFHKVKPMU\aZ^]XRUQMA>
#}vic]WVNC@!DFIMUJPM]\`X\YXQSPLCA<
:~qgaYSSL?>!D@EJVKPITW[QYTTLNLH@>
#~oe_WQPK<<!A>BHVJPGMUYNXRRJKJF><
#~oe_VQPK=<!B>BIVJPGLTYNXRRJKJE>;
#~od_VQPK=<!A>BIUJOGMTYNXQSJKJE>;
67 64 -21.6 5 0 310 0 0 0.25 8 0 0 0
\hx||||}}}}|{yxxwxz{{|}~~}~}~~~~~~~~
C[MzRhUwXJZ3[g]+^;`:

eeeeeeeeeeeeeeeeeeeeeeee
~pib[[VTHD!d`abd`##jd_U\Y_\[UVPI?
~ria_[YQH=!_OMPT_V#\UT[aU_[YVUPK>
}vfa_WWM?@!S<BFGIU[LLRa_WaYWVUQK>
}wic_XWMGC!C>CGKLWXMO[b`X_ZXUUPJ@
~shbZUSLGA!C>@CFLWYLKZ[\RZVTPPLE?
~oe`WQQJD=!?<>>CIUZJHQVWOXTQMMJB<
~oe_VQOJD<!?<>?BIVZIGOUWNXTQKKHA;
~oe_VQOJD<!?<>?BIVZIHOUWNXSQKKHA;
~oe^VQOJD<!?<>?BIVZIGOUWNXSQKKHA;
80 74 -21.7 5 0 310 0 0 0.31 9 0 0 0
aeglz||{zzyxxy{||||}~|yz{|z|{|||||||
C[J/MPRhUwX=Z3[g]+

eeeeeeeeeeeeeeeeeeeeeeee
~erjfa_[T!gab`_^af`##eS_cd``\TTSO>
~Fs]VVNOD!dYVQMQQRcNcURXdVUUOJMHB
~Xp]UTLLA!]GC?BFILS^VNQWcVPRMHKF?
~YgZTMHF?!I;#;>BDHN\PJLU\PMJHCE@;
~PfXTMFE>!C##:=<@EL[OGISYLMIFAC?
~MeYUMGE@!B##;>?BFL\PIKSYMOJHBC?:
~MeYTMFD?!A##;==BEK[NHKRXMNHHAB>
~LeYTLFD>!A###=>BEJZMHJRXLMHGAB>
~LeYTMFD>!B###=>AEJ[MHJRXLMHGAB>
92 87 -22.1 5 0 310 0 0 0.25 9 0 0 0
bgx||{zxxz{|||}~~{y{|{||||||||||||||
#qC\J.MUNXO:OoR;RkS0T'V%XA

eeeeeeeeeeeeeeeeeeeeeeee
j~#rb[UQ][QWO!######UTTUWd[h\WX#CNPOHG
f~Ur\RMKZUPQL!##FPNKFBGILTc_OQVcUIMKB@
]~YhRKFFYOCPF!#>==<::>ADHKVRIMR^PGIF?=
K~PfTJCEWL?PD!##<####==?DHTRFIPXJFGD=:
H~MeVLEGXMBQE!#;<###:>?AEIXQGKQXJGFG=;
G~MeTKEFXLAPD!#::####==@DHVOFKPWIGEE<
F~LeTKEFXLAPD!#::####==@DGUOFKPWHGEE<
F~LeUKEFXLAPD!#::####==@DGUOFKPWHGEE<
F~LeTKEFXLAPD!#::####==@DGUOFKPWHGEE<
102 98 -24.8 5 0 310 0 0 0.32 8 0 0 0
hmtvxwwxz}~zy}|vsy|~}||}|}|}|}}|}}}}
C[J/MRRh

eeeeeeeeeeeeeeeeeeeeeeee
~JqS!RLMKIGHJOQU]^_d#[WUYdUSK
~XiR!KBB@CDDKIHMRUZ]gXPOS]NKC
~P_L!D#<<?B@DDBHILRV]NIHNRFF;
~K^L!FC??><@BCEIJMRV^OJINSGH=
~J^K!A>>==>>?BEHILPU]NHGMREF;
~I\J!@;;<;==>BDGHKNT\LGFLQDE
~I\K!@;<<:==>BDGHKOT[MGFLQDE
~I\K!@;<<;==>BDGHKOT[MGFLQDE
~I\K!@<=<;==>BDGGKOT\MGFMQDE:
)",
// 81
R"(34 29 -24.2 5 0 291 4 8.8 0.32 2 1 0 0
{||}~~~~~~~~~}}}}}}}}|||{{zxvqvy{}}z
C[MzRhUwX=Z3[g]+^;_@`:a-aub\c>cxdRe)eYf*fVg#gJgph8hZhxi@i[i}j:jY
}}}}}}}}
eeeeeeeeeeeeeeeeeeeeeeee
}snnligecb`dba`_^^^^_ZZZZZ[[ZZZZ!^GN;I@HGB?;<####_a[WQD
}rnmkhfdca_b`_]]\\\\]VWWWWWWWWWV!^GN:I@GFA?:;####\^\XRJ?
}tolifdb`^]\ZZZZ[[[[ZZZZZYYYYXXX!^IO<JAFEA?<;####]_]YSK@
}smidaaaaa``_^^]]\\[[[ZZZYYYYXXX!^IODIFAA@><=####]`]YSK@
~qhhhgedcaa`__^^]]\\[[[ZZZZYYYYX!T;EG#B;=;#######^`^ZSK@
}noligfedcba``__^^]]]\\\[[[ZZZZY!K##>#>##########_a_[ULA
|wqolkihgfeedccbbaa```___^^^^]]]!K#@D#A##########beb^XPE
}tpmjigfedcbbaa``__^^^]]]\\\\[[[!K#>B#?##########`c`\VNC
}soljhgedccbaa`__^^^]]]\\\[[[[ZZ!K#=A#?##########`b`\UMB
45 40 -24.3 5 0 310 0 0 0.48 2 1 0 0
|}~~~~~~~~~~}}}}}}|||{zyvqvy|}}{v{}y
C[MzRhUwX=Z3[g]+^;_@`:a-aub\c>cxdRe)eYf*fVg#gJgph8hZh|i@ibi}jAjY
}}}~~
eeeeeeeeeeeeeeeeeeeeeeee
}rmmkhgecb`cb`_^^^^^^YYYYYYXXWVV!b#\TDIKDJCBA?>?####[TNF=
}spligeeca`^][[ZZZZ[[[[[ZZXWVVUT!a#\SFKNHJBAA@?<####ZVPI?
}snjfca`````__^^]]]\\[[ZYYXXWVVU!]#\TILMGIDBA??=####[WPI?
~riggfedcba``__^^]]\\[[ZZYYXWWVU!P#SE#FE=>?=;#######[WQI@
~nnkigfedcbaa``__^^]]\\\[ZZYXXWV!G@K##=#############\XRJA
|vqnljihgfeddccbbaaa``__^^]\\[ZY!G?J##C@##;#########_[UMD
}tpmkihgfedccbbaa``___^^]]\[[ZYX!G@J##B>############^ZTLC
}soljhgfedcbbaa``__^^]]\\[[ZYYXW!G@K##A=############]YSKB
}tpmkihfeedcbbaa```__^^]]\\[ZZYX!G@J##A>############^ZSLC
56 51 -24.4 5 0 310 6 6.1 0.48 5 1 0 0
|}~~~~~~~}}}}}|||{zywruy|}}{v{}y|{{{
C[MzRhUwX=Z3[g]+^;_@`:a-aub\c>cxdRe)eYf*fVg#gJgth8hZi$i@icj%j=j]
}~u
eeeeeeeeeeeeeeeeeeeeeeee
}rnmkigfdccb`^][ZXXWVQQPONMLKJIH!\S##S\PI#L@LE@A><####;MC
}toligdcba``_^]\[YXWVTSRQPNMKJIH!_X##S\QL:MGKEAC@?####:ME
}rkfffedccba`_^\[ZXWUTSQPONLKJIH!MOY>#RB>OFB?B@A>######MD
~nmkigfedcbba`^]\ZYWVTSRPONMLJIH!;ANKWF##H;<:>?BAC>####MD
}uqnljihgfedcba`_]\ZYWVUSRQPOMLK!#AMKVF##L??=ABEDEA####PH
}uqnljihgfeedca`_]\ZYXVUTRQPONMK!#AMKVF##L??=ABEDFA####QH
}soljhgfeddcba`^][ZYWVTSRQONMLKJ!:ANKVF##J==;?@CBD?####OF
}toljihgfedcba`_]\ZYXVUSRQPNMLKJ!#ANKVF##K>=<?ADBD?####OF
}toljigfeedcba`^]\ZYWVUSRQPNMLKJ!#ANKVF##J>=<?ADBD?####OF
68 63 -24.4 5 0 310 4 9 0.48 7 1 0 0
{~~~~~~}}}}||{zyvqvz|~}yw||x|z|{{{{{
C[MzRhUwX=Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7dRdke)eYf*
~{
eeeeeeeeeeeeeeeeeeeeeeee
}sonkiHfHcG_E\DYDVBSAP@N?M=K<IHF!NMJVS##Sod^:MHINL?####>F
}smifeEdEbD_C]BZAW@U>S=P<N;L#JHF!E<?DNY<#RCANGCDEF?####>H
~omkjhIfHdGaF^D[CXAV@S?Q=O<M;KHF!####=JZTBEBDFAGHI#####>I
}uqnljKiKfJcHaG^E[DXCVAT@Q?O>MKI!####<HXSAGDHHCJJK#####AK
}uqomkLiKgKdIaH^F\EYCWBTAR@P>NLJ!####<JYSAGEHIDJKL#####AL
}somkiJgIeHbG_F\DZCWAU@R?P=N<LJH!####<IYSBECFGBHIJ#####?J
}tpmkjJhJeIcG`F]DZCWBU@S?P>N=LJH!####<IYSBFCFGBIIJ#####@J
}tpmmjJhJeIcG`F]DZCWBU@S?P>N=LJH!####<IYSBFCFGBIIJ#####@J
}tpmkjJhJeIcH`F]EZCXBU@S?Q>N=LJH!####<IYSBFDGGBIIJ#####@J
80 75 -24.5 5 0 310 0 0 0.47 11 0 0 0
{~~~~}}}|{{ywqwz|~|xy}{z|{{{{{{{{{{{
C[MzOGQiRhS_T>U7UwVWW&WgX=XlY1YfZ3ZY[g\,]+]H^;^U_@_V`:`Oa-au

eeeeeeeeeeeeeeeeeeeeeeee
}tUSoXMWkOLLdOIA^JXHSEOCK@G>C>!MEFDEKQXU##YPMNHA###>
~qKFlMNDiMM?dKJ#_HZEVDQAM@I>E@!I>####FEHYTKJJHMG>##FE><
}tNHqPPFmOOAgML;bJ\GXESCOBK@GC!J#####IE#OJLLL?NH###IHB?
}vPJrRRHoQQCiON=cL^IZGUEQCMAID!L#####KF:PJNNN@PJ###KJDA
}tMHpOPElONAgLL;aI\GWESCOAK?FB!J#####ID#OJKLL>NH###IHA?
}tNHpPPFmOOAgML;aJ\GXESCOAK?GB!J#####ID#OJLLL>NH###IHB?
}tNHpPPFmOOAhML;aJ\GXESCOAK?GB!J#####ID#OJLLL>NH###IHB?
}tNHpPPFmOOAgML;aJ\GXESCOAK?GB!J#####ID#OJLLL>NH###IHB?
}tNHpPPFmOOAgML;aJ\GXESCOAK?GB!J#####ID#OJLLL>NH###IHB?
92 87 -24.6 5 0 310 0 0 0 0 0 0 0
{~~~}||zxrtz|~|wz}z{{|{{{{{{{{{{{{{{
C[MzRhUwX=Z3

eeeeeeeeeeeeeeeeeeeeeeee
~sg\SK!A<<;@FIJIMLUM[QMUPMUMIJF
~ri_VN!######MM#P#:NKNNW?LVNMKH
}wmbZQ!######PQ#S##F?QQZ#PYQPOK
}tj_WN!######MN#Q##C=NNX#MVNMLH
}uj`WO!######MO#Q##D=NOX#MWONLH
}uj`WO!######MO#Q##D=OOX#MWONLH
}uj`WO!######MO#Q##D=OOX#MWONLH
}uj`WO!######MO#Q##D=OOX#MWONLH
}uj`WO!######MO#Q##D=OOX#MWONLH
102 98 -24.6 5 0 310 0 0 0.03 5 0 0 0
{~~}{ysrz}~{v}|z|{{{{{{{{{{{{{{{{{{{
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
~chTWI!UNNKHA;#CEEB;PV]UNTNIEBA
~fnY]N!V<######FJKB;PBQOK<N>B;D
~elWZL!G#######BHI##J#BKB#?###B
~elWZL!########BII##J#BKB#>###B
~elWZL!########BII##J#BKB#>###B
~elWZL!########BII##J#BKB#>###B
~elWZL!########BII##J#BKB#>###B
~elWZL!########BII##J#CKB#>###B
~elWZL!########BHI##J#BKB#>###B
)",
// 82
R"(34 29 -26.9 5 0 310 0 0 0.08 1 1 0 0
zz{{{zzyyyyyyyyyyyyyyyyyyzz{|}~}}|zy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
||||{|||}}}
eeeeeeeeeeeeeeeeeeeeeeee
w{`sisdmalfm_ibici]ebfaf\bac]a#Z!]#VM#########hhhhhge_WMA
w{btjsdmalem^haici]eafaf\bac]a#Z!]#VN#########hhhghge_WNA
wzftlsengnhmbhfiehadefdea`dc`^\V!\#VN#########iihhhhf`XNB
vzouprjjnkkhidjegefcgccdcbdb^`^\!V#Q#PM######Jiiihhhf`XNB
uyvssmoknjikihigehedfdcecbdbaca`!R#NNMLIIH@<##hiiiihfaXOB
xtyppqmmmkjkhgigfgedfdcecbdbaca`!KREFECEA?=;##giihhhf`XNB
|uspnnkjkhghfefdcecbca`b`_a`_`_^!LRDBDAC>=:###egffffd^VL@
|usolmjhigfgedecbca`b`_a_^`^]_^]!LRCAB?B=<####ceeeeec]TK?
zvuqoolklihigfgedfdcdcbcbaba`b`_!LSECEBD@><###fhgggge_WMA
45 40 -26.9 5 0 310 0 0 0.28 2 1 0 0
xyyyzzyyyyyyyyyyyyyyyzz{|}~}}|zy|}|z
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
||}}}}}}
eeeeeeeeeeeeeeeeeeeeeeee
w{btjrdmalel^haici]eafaf]badadS]!c#\R#V##########ijjhb[SK
xzctksdncmfm`hcidi_ecfcf_bcdbdX\!c#]Q#V##########jkjhc\TK
vzmuorhlllkjhejfgefcgcdddbebbc`]![#XN#V##########jkkic\TK
uyutrnojoijkihigfhfefedfdcecbdba!K#JOTONMLJIG@<##jkkid]UK
wuyppqnmmkjkihigfhfefededcecbdba!A#DFLFFDEA@?>=##jkkid\UK
{utqnnkjkhgifegedecbdbaca`ba`b`_!E>IFJCDBB?><<;##hiigaZRI
|usnlmjhigfgedecbdbaba`a`_a_^`^]!F?JFJBC@A=<;:###fgge`YQG
{vtpnnkjkhghfefdcecbdbaca`b`_a`_!E>IGKCDAB?><;;##gihfaZRI
{vtpnnkijhghfefdcecbdbaca`b`_a`_!E>IGKCDAB>><;;##ghhfaZRI
56 51 -26.9 5 0 310 0 0 0.38 3 1 0 0
suxzyyyyyyyyyyyyyzz{|}~}}|zy|}|z}{|{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
}||}}
eeeeeeeeeeeeeeeeeeeeeeee
wzbuksdnbmfn_jckdk^gchci_ecgbg`c!dU###]#############kf_WO
vzjumsfmjmilegiigheehgfgedgfdfdc!eS###W#############kf_XO
uzttronioikjjhjggigfhfegfegedfec!UHSG#LUQPPPNNOPJJB#lf_XO
wvypqqnmmkjkihjhgigfhffgfegedfed!CBGEQFIJMKKKKLMOQPLlg_XO
{uuqnolklihjgfhfegedfddfdceccdcb!@BLIUGGHKIIIIJKMONJje]VM
|usnlmjhjgfgedfdcecbdbacbaca`ba_!?ALJUFGGIGGGGHIKMLHhb[TK
{vtpnnkjkhgiffgedfddedcecbdcbdba!@BLIUFHHJHHHIIJLNMIid]UM
|utpnnkjkhghffgedfdceccecbdbbcba!@BLIUFHHJHHHHIJLNMIid\UL
|utpmnkjkhghfegedfdcecbdcbdbacb`!?BLJUFGHJHHHHIJLNMIic\UL
68 63 -26.9 5 0 310 0 0 0.38 4 1 0 0
mtyzzzyyyyyyyyzz{|}~}||zz}}{{}{|||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
}}
eeeeeeeeeeeeeeeeeeeeeeee
wzctltgoenjpdkhlil`dddbcZY^\YZUQ!d[XTM###W#############\S
vzotprkkolmljinijjfdgcaa_\_[WZXU!`LFHMUI#RYURSSUTUWRNC#\S
vxwrsoonollnkkmjikgegcac_\_[X[XT!U?BFGMYUKSOPPRSSSVWWQ:\T
zswqoqmmnkkmjjlihjfdfb`b^[^ZWZWT!K>AEFMZVJRPPPPQRSUVVP#[S
|usnmmjjkhhjggifegcbc_]_[Y[WUWTQ!H;>BDLZVHPMMMMNOPRSSM#YP
{vtpnokklijkhijgghdcd`^`\Z\YVXUR!J=?CELZVIQNNNOPPQSUTN#ZQ
{utonokkliikhhjgfhdcd`^`\Z\XVXUR!I<?CDLZVIQNNNNOPQSTTN#ZQ
{vtonokkliilhhjgfhdcd`^`\Z\YVXUR!I<?CDLZVIQNNNNOPQSTTN#ZQ
{vtpnokklijkhhjgghdcd`^`\Z\YVXUR!I=?CDLZVIQNNNOPPQSTTN#ZQ
80 75 -26.8 5 0 310 0 0 0.38 9 0 0 0
ltyzyyyyyyzz{|~~}||z{}}z||||||||||||
&vC[J/MzO0P_RhTNU,UwW3W_X=XeY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRau

eeeeeeeeeeeeeeeeeeeeeeee
hvzk_upubjo`m_ljh_\`\ZXTQTOLLJ!######QWR##WP^S#VUS#Q
buyvXttr\qo\q]jigb``ZXYTQSOKMI!##CDKTTRPTQSWWZXY\^;]YUM
WytxYrrs]oo[o]jhga__ZXYTQSNKLI!####LSSRHLKRPTVMUZXP[VRM
>|usWoopZmmYlZged^\]WUVQOPKHJF!####IPQOGNJONQSJRWUNXSOJ
#{vuXppq[nmZm[hfe_]]XVWRPQLIKF!####JQQPGNKPNRTKSXVNYTPK
#{vtWppq[mmYm[hfe_]]XVWROQLIKF!####JQQPGNKPNRTKSXVNYSPK
#{vtWppq[mmYm[hfe_]]XVWROQLIKF!####JQQPGNKPORTKSXVNYTPK
#{vtWppq[mmYm[hfe_]]XVWROQLIKF!####JQQPGNKPNRTKSXVNYSPK
#{vtXppq[mmZm[hfe_]]XVWROQLIKF!####JQQPGNKPNRTKSXVNYTPK
92 87 -26.4 5 0 310 0 0 0.39 11 0 0 0
luz{{||}}}}||}~~|{z||}{|}{}|||||||||
>?C[FyJ/K{MzO2P_QXRhSRTNU+UwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
\x^{csaq`hao[ga[SNN!YQRNKCBLQI####JYD####VXO
Zy\zax`n^n`kYe^]UPM!S>######PP#@LHTONMGJDQTM
[{\v`x_r^o_lYc]\UOM!F#######F?;#@#?<=@@?#QTL
Z{\v`v_q^o_lYc]\UOM!########E?##A#?==?@?#QSL
[z]xax`r_p`mZd^]VPN!########F@<#A#@=>@A?:RTM
[z\waw`r^o`lYd]]VON!########F?=#A#@=>@A?#QTM
[z\waw`r^o`lYd]]VON!########F?;#A#@=>@@?:QTM
[z\waw`r^o`lYd]]VON!########F?;#A#@=>@A?:QTM
[z\waw`r^p`lYd^]VON!########F?;#A#?=?@A?:QTM
102 98 -26.5 5 0 310 0 0 0 0 0 0 0
nw|~}y|}{}{|||||||||||||||||||||||||
#sC[HnJ/M-MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
e}ZwYqd\V!######A>?MN;JET#UF;JGD#E
a|[yZre_W!##@?########K<CTG:G<?<#F
Y|[y[re_X!############K=#G##=####F
V|[y[re_X!############K<#H##<####F
V|[y[re_X!############K=#G##<####F
V|[y[re_X!############K=#G##<####F
V|[y[re_X!############K=#G##<####F
V|[y[re_X!############K=#G##<####F
V|[y[re_X!############K=#G##<####F
)",
// 83
R"(37 31 -23.7 5 0 35 4 3.5 0.36 2 0 0 0
_`adfjmortvx{}~~~}|{xsqpqruyxtvuvxtw
C[J/MzP_RhTNU*UwX=Y<d=e^

eYF.((((eee`\\\\eeeeeeee
}prcmpeX_[!a####^L\Te`\UU
}orcmtj\c_GJ!`####^P`Xlhc[[MC>A
}qqbmmk`c\CA!_####\M^Ya`[VTI=#:
~noap`b`]\=B!`KUPQQHXR\ZVQOC;
}nsbp`]cZZ>B!ZROWUTV]Y^YUPOD:
|uxlkc`cYQ#=!ZVU]ZV[`Z`^YTSF;
}vsjebZ[RO!VSQUSPQVQYVRLM?
}tpjdaTYRM!VRQRPMNVMUQLGG>
}sohb_KWPL!TPPQOKKUJQMF@A=
50 44 -23.7 5 0 35 0 0 0.47 3 0 0 0
`bfkoruxz}~~}}|zvrpqqtxyuuwtxvvvpopr
C[J/MzP_RhTNUwW3Y<d7eY

eZH-####eee`NFFFeeeeeeee
}orclr_JNMK!^##bR#####JamifY]R?
}rqclqeN#DB!_##dT#####Ldda_VWM;
~noapdaJ[A@!\##ZQ@XPVP_^[\XRPE
}oscpab[ZA@!Q>CRSNUUTV`\[]XPPE
|uxlkdb]O;;!R\PUUVXZVZb]]`\TTG<
}vsjebYUM!JWKQQSQSOQ[TTYUML@
}tpjdaYVK!IWKQPRPPMNUSRSOGG>
}uqjd`YVL!IWKRQSPPMMORROHAB=
|wskfc[WN;!KXLTSUQROOOTUQHAC?
63 57 -23.7 5 0 35 0 0 0.47 5 0 0 0
`fnsw{}~~}|yuqpqrvywtwtxwtwqppqvxxvs
C[J/MzP_RhTNUwW3Y<

e\F/####eeeaL877eeeeegii
}oqdlsd#I!\WY####]#^###JdggbUUN=
}ooapga#Z!SMU]##TXLZWX\`_\]ZSOE
}nrbp^aZ[!RBHR]PUR#TUSWb\[]WPLE
|uxlkbb]P!UFHR\QXTYVWWYd\\_\TPG
}vsjeaXUM!I;>LVLVOWQQQP]STXULH@
}tpjdaXVK!?#>LVKUOUPOOLWRQSOGB;
}urjeaZVM!A#>LVLVPWPOOMQRSPIA>
}soga_WSI!?#=JVKUNTMLLIMOPMD<:
}sngb_WRK!@#>JWLUNTNLNKMOQMD=;
76 70 -23.9 5 0 35 0 0 0.42 8 0 0 0
cov|~~}{vqpqsxyuvvvxtxtpoqtxxwtuvwuv
@rC[J/MzP_RhTNU&UwW3X=Y<

eYD,####eed`L7,,eeeeegqq
w|opankg`Z_Z!]VVTJ#####Z#######Q]VMC
`}nqap``aWYY!XJB>CF;#EXQ#S[VXZUXYQH?
Z|twjma]b\XT!WH<>DFK##XQXS^VV^WX[TIA
Q}vsjeaYZTPK!L?;;##D##VMSPUQNVLPTNB;
P}tpjd`QXUPJ!>#####A##UNOMQLKRGMOH<
R}urjeaDZUQM!@#####B##XPROQMLOHNMG
P~rnfa^#VQMI!>#####?##UMNKNJIJEKID
Q~rnfa^#VQMJ!?#####?##UMOLOMKKFKID
P~rmfa]#UQLI!>#####?##TMNKNKJJEJHC
89 83 -24.6 5 0 35 0 0 0.27 10 0 0 0
lx~~|wqqsxzuwvxxvxqpqsxyxuuvxvvwvwww
C[J/MzP_RhTNUwW3X=Y<

e]6.####e_XaL4+,eeeeehrw
~no_m]ZJPJ![TUQOKDFJU`UJVZQ\V]]ZPJC
}qtel]\RNK![INPH;:?EIU`[QVP]VSWVLLB
}vsic]ULG@!RCHJA;;:>CNYXNSPVRMRQEG=
}toha\RLF>!<##:#####>KTXMNIOLHMI=B
}vrib\SMFA!;#==#####@NX[PRNOMIJF;B
~rne^YOIB=!##:;#####<KUXMMJKIGEB#?
~rme^YOIB>!##;;#####=KUXMNKNKJEB#?
~rme^YOIB=!##;;#####<KUXMNKMJJEB#>
~rme^YOHB=!##;;#####<KUXMNKMJJEB#>
102 96 -25.7 5 0 35 0 0 0.21 13 0 0 0
u~}wqszywwyxxwqprwyywuwxxvxwxwwxxwxw
#FC[J/MzP_RhTNUw

e\F#####ee]SN7)0eeefefsy
a~mlYaLG!######LJCAEIJT[`RUSTQLII
a}upaYND!##GFEJPGBBDKGQ\^TTWTPLHF
U~sk_TL?!#:;;##@##;;@>JR\NMNLGB@=
F}tm`VM@!######?####;?KV_OPPJF@<
C~qh\QJ<!######=#####;GS\LLLGC=
C~qh\RJ<!######=#####<GT]MLLHD@
C~qh\QI<!######=#####<GS\LLLHC@
C~qh\RJ<!######=#####<GS\LLLHDA
C~qh\QI<!######=#####<GS\LLLHD@
)",
// 84
R"(37 31 -21.5 5 0 213 2 4.5 0.21 2 0 0 0
jmorux{}~~}|{zxxwwustuvvutsvz{{wsvww
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+b\c>c[e)

Q>9,####^G\_WWWWegjlgggg
~qkhhd_]YMZ\_`VPIE!d#_#W####B]\ZQF:#=
~qiffa\YUISUXYOHB=!d#_#V####;VURI>
}rqnlif^^XYX\[OKA?!c#_#Y####?ZWSLB
|ssrqikef`^\]WKLD>!gSbXWTSU##[XSLB
|tvsqijeia``\YEFC?!]YW\]Z[[YW^[SND
u{xmojkikd``YV@>!YTSTVVVVVS\WOH@;
}uqrkfia`[WVRO!TNNORRNNJERNH=
}rsoedbZZUSOMJ!SMOQPMHEA:KHC
}utmgd`X[QRJMI!SOPRPLHF@#IEC
50 44 -21.5 5 0 204 0 0 0.48 2 0 0 0
koty}~}zyzyyxwtssutstuwy{{wruwxuwwvx
:,C[J/MzP_RhTNUwX=Y<Z~[g]+b\c>c[d7dRe)eY

^E?*####dP_`G;;;efjkciii
h~pc^^Y`J>V[\OE?;?>!###jZ#####P\VQXUQ:
h}soijafV#X__PH??B@!###k[#####Tc\W\VS?
e}ssnmcj`a]b\NNAHCCA!###e]QbYVOXb`^]XVD
V}suomafaa\ZQDGEG?@@!ZMHXXWZ\ZX[`][ZUQE
Pxzxnlec`YVRPA=!VXKQSUQTSTSbYSTOH?
D}tpmfa^UNIGD!OUILKLMOMGEYIFLI
G}ssla^YQJDB?!OWJLLNQMHB=SH>CD
B|xrka]VOE?A=!OWKMNPPMGA<OF:?B
@}wqja\RKC<>;!PWKMMOOLG?#OC#@B
63 57 -21.4 5 0 213 0 0 0.39 4 0 0 0
js{~|vyzzyxvutqrstwz{ystuxuwutwx{uww
C[J/MzP_RhUwW3X=Y<Z~[g]+b\c>c[d7

kF=*####pT^^G311eekhdioo
~kd_ed`^CX]]GA;!daa####d#X##NXHZYYRL;
}qlcrkbcb_c_GJD?!c\^d##^gYa`Y`a[aa^YSC
}prcsib^d_]W>EEA!]MOXfXaW#YZ\]_`a`\WRC
|vsmkc`[STRSA;:!VFLRYMTPXQSSVdX\XURJ>
}sojcXSOJCBB!KFIJUIOHRHIEA]<GBGG
}upf^QKGB<:!LEHIUIOJSKGB:W#@#>B
}wmd\OIF@;!JDEKUIPLTJFA#V#?##A
~skb\NFB>!GFHKUJOIQHC?#V#<##@
~sjd^OGC@:!IDFJUJPIQHC?#W#=##A
76 70 -23.1 5 0 204 0 0 0.38 5 0 0 0
ky~{z{|}~}{zwuxzxqqquuwvswwyvuvtuutt
C[J/MzP_RhTNUwW3X=Y<Z~[g]+^K

bV9*####dzW_G2++e]jgeivv
~lhaq_kba\Z]VH!jcbacgZ###`#######SWULD<
}pp`tZjb]aZVPJ!fSOSSQYh[`WlZ`^_^`\]UME:
}tmikab]XUPHJB!`JFICDJR#OFYMWSVVXVWNF=
}rpke_ZUQLCC?=!ZEFGFJHL^PBKBGGGIFEJBA
}wog`YSMHC;!MIMJGKHLZNDKDC=####?
}ume^WOHC>!KDGGDGHMZNDJBA;####;
~rid_XOE?<!GACEFJJLZNBH@>
}tke`YPGA=!PGIJKLIQ]VONKJJHFEDDBBA@
}tkfaZQGB>!VJIJJJJQ^XQQMLLJIGFFEDCC
89 83 -20.8 5 0 204 0 0 0.17 3 0 0 0
oyyx|~}}ztuwtonlnnpqrqssssqqsrqsrrrr
#nC[J/MzP_RhTNUwW3X=Y<Z3Z~

bJ'-####dfV`J3*+edhfeiuu
n}omUo#`TQRFJ!######X[Y]k`H[jYd]\YWRJK
i}tmhi\[TLJFB!##JLKEICAGQeWGZNYTRROLDA
e}uplf^WQJC@!BLJFDECACBDZRDDGNJIKEB
\}xqh`XPHB<!:EDGHNJFHDDLH?A??
T}vnf]TKB<!#GDDDIHFEDGKH<>
L}tke^UJ>!#C??ADFFGFDKH;<
\}tke^UJ=!BMLKJJJJKHISOGFEDCA@?>>=
U}tje^UJ=!?KJHGGGGHEGQNEDCBA?>=<;
?}tje^UJ<!#=########=JH
102 96 -20.3 5 0 204 0 0 0.09 9 0 0 0
tx{~~|uyzusqpooppppqqrrsrqpqrrprqrqq
#`C[J/MzP_RhTNUw

bMJ#####d_i7K6*1eegiehsy
m~re\]LI!######SOJLNNNZi^TXSTNJHA
k~sjcYND!##ZXNIEIA=E@BGU\GIJJEAA
i}ul`UJ@!CNLKCAGCBA;#<#KO#;=
a}ui]PD!<GGKFBD@DD@;;;EJ
S~sf\QF!#BCGE??>AB@>=#BG
_~se[QE!GSQPONMKJJIIHGKHBBCA@??>
W~re[QE!@LJIHGFDCBBBA@EF;<=
B~re[QE!#@####<#######AE
B~re[QE!#@############AE
)",
// 85
R"(31 28 -27.5 5 0 356 0 0 0.03 1 0.998 29 0
}}}}}~~~~~~~~}}}}}}}}||{zxwwwwxxwwvv
C[J0MzP^QHRgTOUxW4X=Y<Z3Z~[g\L],]c^<^m_A_m`=`fa1aVawb<bbc(cGcecw
toz{}}|}||y
eeeeeeeeeeeeeeeeeeeeeeee
yfvtlobjekelrpnmdca_cdlkd``gikkd!Z#T#########Jmpggmj]WMC>
{htrkmahdidjpnlkbb`^abkic^^fhjic!\#R#########Ilmeejh[TJ@
{gutmn^fbgaiomkkaa_]acjhd_`dgihb!Z#R#########Iklddjh[SI>
|fusko_hbgcgnmhh^`\_aefgd]`bfgg`!Y#T#########Fjjcdij^TJ>
|`ts[pgheefblmdfa``^acce`[`acdda!TLQQALID@B#BAggcdhk_UK@
|grrEqkhgdghjlhdb`a`_aeea]_aaedb!M=AD#B><?>##Gggddhk`VL@
}qmoDojggeeilmheaa```beeb]`abfec!OF?A#A=<?>##Hhhdehk`VLA;
|vnrEmihgfefiieca```_`bb`]^__ba`!OK?@#?::<;##Dffdejk_UK?
|xpmBmjigfffffdcbaa```a`_^^^^__^!OMB>#?:::###>eeefkl_UL?
36 34 -26.9 5 0 356 0 0 0.11 2 1 0 0
}}~~~~~~~~~}}}}}}|||||{zxwwwwwwvvvut
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
y||}}}|}y{
eeeeeeeeeeeeeeeeeeeeeeee
{rvlgdifgmprpkfaa`T_aec_fkljdb\]!\X############aifkj^VME<
{rwnibfddjoqpkf`a`T_adb^ejkic`[\!\X############`gfkj]VLD;
{rxnibfddinpoje_^]X]]`^[bgigba]]!XW############_gfki]ULD:
|rwmkdgeegknmgc]Z`]\^\__`fgf`_\]!XUIXSQPNFDG<##_fejk_VNE
|rvmjggfdhmmlgba_a___^^]`ccb_]][!QF#MSKFBCJQD##_eeilaWOF:
|rrkkjggfjmnlfcaaa`_`^_^addc_^]\!OBMHJED?<@D;##_efimbYPG;
|rroijhffjnnmgcaaa`_`__^addc_^]\!MBMFJEB=;@D;##`ffimbXPG;
|wpnlihgfhjkiebbaa```__^`baa^^]]!MCOCHB@<#=A###`fgkmaXOG;
zxtpmkjihhhhgedccbbaaaa``a``____!LCPDLCA=#<=###ahimnbYQH<
43 40 -27 5 0 384 0 0 0 0 1 0 0
}}~~~~~~~~~}}}}}||||||{zyxwwwvvvutro
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
`tww|~}}
eeeeeeeeeeeeeeeeeeeeeeee
{uqckigj[mrsohc_kiWddZ_Udf\`^\Y[!b#[P#U##########flja^SLI
{tsgogcgXiqsnhc`kiXdd\`Wef]a^\Y[!a#\Q#W##########flkb\QJE
{vtdmfbf^gprmfbajgXa^b_`cdb`\^X\![#[Q#T##########fmk`ZOH?
|tt\lgcgebnpkbacga[`aa\_ac__]]]]!O#SSVTNIMGDJC:##fkm`XPH?
|rtckhdgg\koi]cbe\]`b^]]cc]_\]]]!F?JGKFA=?:<BA=#;fkmbYQI@
|rsiiifgi[iok^c`fc]^_a^\cbb_^^^^!G?JEGD@?>:=BA###fjncYQJ@
|tpkhiiejgionfa`cda_``__```^^^^^!F?JFJC@>=:=BB###fkncZRJA
{wqnlkjhgikjiecccbbabaaaaaa`````!E>IHLC@@?;=A?###hnocZRKA
yvtspnmlkjjkjhgfffeeeedddddddddd!C<FGKCBDC>?@>;##lrsf^VNE
48 46 -27.8 5 0 356 0 0 0.03 1 1 0 0
||}~~~~~}}}}}}}|||||||{zyxwwwwvuspsu
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
vzy||}~
eeeeeeeeeeeeeeeeeeeeeeee
{oshjk[ipstsmbgli_aaa`]ac`bdaecf!`###_############ikd^VNG
{oujliYgnrsrlbfkg]`_`a_cccbdafdg!^###]############jlb[TKD
{nujmj_gnprqjdgiaaaaab`cbdbdcffg!Y###XKWQMTQGKH=##kmaYRJA
|kukmlgbmmoofcdccd`bababbbcbdcee!LTHSS#JQHJGBHHB;#jocZRKB
|gtmllhakkknfabce_babaaababcccde!ENBPDFBLBB><CA;##ipd[TLC
|nrnjli`kkkmfbbde_bbaaaababcccdd!HNBPEKEKEB@=BB;##ipe\TMC
|urkllialkkmfabde`bbbbbbbbbcddde!EMAODMDKCA?;BA###ipe\TMD
zwuonnkhlihmgdeffdeeeeeeeeefgghi!AK?NBODMCB?;?@;##mrf]VNF
zwtonmjijgfifeefedeedeeeeeefgghi!AK?NBODKBA>:<<:##nrf]UNE
55 52 -25.2 5 0 356 0 0 0.33 2 1 0 0
x{~~~~~~~}}}}||||{|{{zyxvutuuspnqstu
0rC[J/MzOFP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;bHb\b{c>
ww{}}}
eeeeeeeeeeeeeeeeeeeeeeee
f{qsgnpchkqpqqcahfcbecciihiegb``!#####cX#U#########]baXNF
c|rqdlobhjonooeaecaccddigijfgb``!#####_T#R#########]bbXNG
Y}qnUllchennmogbbcacbechhijeec``!KLTL#UQTP@RKGLPGFD]a`VLE
J}qjBlefgbnmlkdcbcbccdeehhjhafdb!?CKYFPIKLLHGFILKOR`c\TKC
;}pp#lkiffjkhhdbcbcccddffhijWigd!>BHVAKFFHHGGFHJJNRbe\SLC
=|tr#omihgkliieddddddeefghjkSjig!>CGUBMIJIIHGHIJKPRdg]UME
>zws=onjihlljjfeeeeeefghijklTkjg!=DET@KJMJIIHIJKMQTeh^VNF
@zwtBpolkjkkiihggghhhijklnnnUlig!:DES?JJLJIJJKKLOSWeh_WOG
=|tqAnljihggffeeeeeffghijklkRifd!;CGV@JHIHEGGHHILQUbe\TMD
56 56 -25.4 5 0 384 0 0 0.34 2 1 0 0
z}~~}}}||||{{{zzzyz{{{zywvwuspqsuuuu
AXC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>cJc[
yy|{h
eeeeeeeeeeeeeeeeeeeeeeee
svvyvm_hkjmfbcenmmiigd_aa`YZYU[U!b#####_O############YTLD
qxuxvo`jljmeddcmlkjjjfecd`Z][U]W!a[U###b^VgROHJD####@[UME
ezswuodjkeibeehkmlllkgfcc`[][V\W!XPN@#IY_VXTQLPOQONG#\UME
`|pusoiii`fhgegkjkjlmlifda^^[YXX!KEGM##QUQQONNOOQOUMA]UNE
`{rvtjjhhhhgfffihijkmmkheb`^\[MY!G=@F##KKMKNMMKOPOTM?]VNF
_zwvskihgggfeeehghhjklkhec`^\[IY!F#@G##LJPJMMMJNONSL=]UNF
]ywwtljihhhggggihijkmmlifda_]\JZ!G#>F##KKPKNNNKPPPUM=^WOG
_{vtqmkjiiihhhhijklnomkgeb`^][JZ!H#=F##KKOKNOOLQRQWN>^WOG
`|uqnljiihhggghhijlmnlifda_]\ZIY!H:>F##KJNJMNNLPQQVM=]VNF
60 59 -25.6 5 0 384 0 0 0.31 4 1 0 0
z}~~}}}|||||||{{{yyz{{{yvtuusututttt
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;bdb{cGc[cxd7
{||
eeeeeeeeeeeeeeeeeeeeeeee
wvxwochlknheeionk]b\[[^a^TZW\TUP!`[[V###\#e###########VRH
ysxvnggmloiggipkhfc`^aab_S\Y^UVQ!^YZ^e\#c^d]ZVLJHEF###WRH
zoxumkelmnkhihmlnida_``a]U[X\TUO!WJMLXNWX^VWRLHJHFFG;>VQG
xozviihgijjhhhfonlhda_^^[WXWWRQO!GADGOXRMSNQLJCEBABD:@UOE
wpzvijjhikjhiilmonkgdb`_[ZXWWTSQ!###<HUQBGFMJF>>>>@C#AVPG
{pxslkhiiigghiklnnkhdb`^\ZXWVTSQ!#;#?KYSFHEKHD@>>>AC#AVOF
{uurnkjiijiiijlnoolieca_][YXWUTS!###>IYSEJFKFE?>=>AD#AXQH
{vtqmkjiiiiijkmopmifca_][YXWUTSQ!###=IYSDKEHDB>=<=AA#AVOF
{uromkjjiiijklnppmifca_][YXWUTSR!###>JZTEJDGAA>=<=B@#AVOF
67 64 -25.4 5 0 384 0 0 0.44 2 1 0 0
w|~~~~~}}}}||{zywwy{||zvvvtuuutttttt
27<rC[J/MzP_RhTNUwW3X=Y<Z3Z~[@[g\K]+]c^;^m_@_l`:`ca-aRaub;bcb{c>
wxy
eeeeeeeeeeeeeeeeeeeeeeee
edrw|oliggebnm`lcj\VY[UX[OOZVVQK!########bV#^#########ENJ
]Ztw{klkgifbonUmdjb\[ZTUYPOZVUPI!#####VN#X]]ZUURPSTOH#GNH
TPuyzghjiiijooUmfka]ZXVUWQPWTRNI!;KN?#NPVUSVROKMNQWTPIIMG
MMtyxpljjjknnpXpllda^\ZXWTSURQNL!#@G=#JMQMOQNNLNPRXZTMLPH
;H{svomkjjklmpWqnjfb_][YWUTSQPNM!##?##ERVLKJLNLLPRX\VOMPH
#G{vunljjjjklnVqojfb`][YWUTSQPNM!##=##ERWKLKLMLLOQW\VNMPH
#HzvuomkkkklmpWrokfc`^\ZXVUSRPON!##>##ERVKLJLMMMPRX]WOMQH
#H{uromlkklmorYqmheb_][YWUTRQPNM!##>##ERWJKJKLMMPSY[UMLPH
#H{uqomlkklmorYqmhda_][YWUTRQONM!##>##ERWJKJKLMMPSYZTMLPH
68 68 -23.6 5 0 384 0 0 0.34 5 1 0 0
s{~~~~~}}}}||{ywwxyyzxvwwttsssssssss
?xC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
}
eeeeeeeeeeeeeeeeeeeeeeee
rzyvpifiglnchf[YSSWOLJLKLJDBDACE!YTL######`P############E
[{yulhhihmnedf_ZUSTPMLKKLIDCDBBB!TMPSQE##IXYZSQRMOQMC:##E
Lzzsjihjilngcc][VTTPMLKJKHDDCABA!KGEKLB#QUOQQIILEHKFA>=#D
Cxztqkkklornjf`]ZXVTRPNMLJHGFDDB!L?CBE?#NQHLHFGGFGNJC?=#F
=xzqrlllmospkeb_\ZXVSRPOMKJIGFED!L####;#OPAEGDDECGNLD>##G
>zytnlllmorqkgc_]ZXVTRQOMLJIHFED!L###;=#PQBEFDCCDHNLD=##H
?{urpmllmorqkgc_]ZXVTRQONLJIHFED!M###:=#QRBCDDBCCHOKC=##H
>{uqonmmoqtojeb_\ZWUTRPOMLJIGFEC!M####<#PRABADBCDIOJB=##G
>{uqonmnortoieb_\ZXVTRPOMLJIHFEC!N####=#PRABADBCDJOJB=##G
72 71 -23.7 5 0 384 0 0 0.22 2 0 0 0
u|~~~~}}}}|||{zzzzzzzzxussstuusqstrt
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aYaub;b\b{c>cScp

eeeeeeeeeeeeeeeeeeeeeeee
zyvpjglmaeXef]XMOUNHFJJMIA?C?CC!WSTVWYV###\#^##########;
{xvmlimpfd\be^ZQRSMIGIIKG@@B<BB!RJMPTPNWHYWYWQRRLQMG@>#<
{xvmklmqjc`cb\XQQRMIHHHIE@@@;@@!H@FDKHCJNSMOKJFIADB>=<;<
zxssjmnqoheea[XTRROLKIHGDBA?>>=!>:>B?A:AQMEHCFBA<@A;<##;
zyppllnqrkfb_\YVSRPMLJHGECB@?==!#######>OJ:CA?<:##?
yytnmmortnhda]ZWUSQOMLJHGECB@?>!#######>OI;DBB<<<>B####;
{tqpnnortmhc`]ZWUSQOMLJHGECB@>=!#######?QK#@>?:#:<A####:
{urpooquslfb_\YWUSQOMKIHFDCA?><!#######=PJ#>:>####=####:
{urpooqurkfb_\YWTRPOMKIHFDCA?><!#######=PJ#;#>####:
79 76 -22 5 0 356 0 0 0.16 2 0 0 0
v|~~~~}}}||{{zyxwvuvvvrrstsrrprsqrrr
C[J/MzP_RhS~TNURUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aR

eeeeeeeeeeeeeeeeeeeeeeee
}wlck^o[gdZZ^STJKEFE@B>?!ZWXXXWSXU##]\VZOG#GB
}umgmVqSid]YZUSKLHDC@@<;!RIKNNKQWQVZRTPLJMPJGC<<<
}tnlmWsTjc^XUTQNLHFDB@>;!J>ACEDAKGMQJKIDACEBA<
|vmpoXtZpgb]ZWTQOLJHECA?=:!>##;GE##CJMCDGABEFFE<
ywsqsZv_ulfa^ZWURPNKIGECA>!###;JH#>IGIAGIEEHGII@
xvsrsZv`vngc_[YVSQOLJHFDB?!###;KI#>IHIAGJFGIIKK@
{urqrYu^ulfa]ZWTROMKIFDB@>!####IG##FHH>EGCEGGII>
zurqs[w]rjd`\YVSQOLJHFDA?=!####IG##EGG#DF@DHGGG;
zurqs[w\rjd`\YVSQNLJHFDA?=!####IH##EGG#DF@DHGFG
80 80 -23.6 5 0 356 0 0 0.31 3 0 0 0
w}~~~}}}}|||||||{zyxvvwvwwtssuusuttt
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
}rrirfa\XXVOQLGCC>:![XYZZYZ\Z`##`ZQVOROJ@;
}ssosga\VTPMMKFC?=!SOOPSLOUWWTVWTPLFHE@@?
|rqtsia\XTQNKIFC@=:!P=ACFA?@BAMNJGB><@?;;
|rlsvkd^YVROLIGDA><!O##;#####;IL?=>##??
zvssxpgb]YVSPMJGEB?!R######=;#KN#<=<#>B
yustyric_[WTQNKIFC@!S######<;#KM<>A=<@D
zustxqhb]YVSPMJHEB?!R#########GJ##<##=A
zusuynfa\XUROLIGDA>!R#########BF#####;<
yusuynfa\XUROLIGDA>!R#########AF#####;;
84 83 -23.4 5 0 331 0 0 0.39 3 0 0 0
x}~~~~}}}}}}||{{{zyuvxwxxussuttutuut
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c

eeeeeeeeeeeeeeeeeeeeeeee
}rtsmc]YVWTKPKF@!YUVVXXUY[ZaVL^WVVQQMHGGA
|ruvla\WRRNJJF@<!OJMLNQFPQUSTWUPKMKLECA@?
|qrxib[WSOKIFB?:!I#:>@C==<@=MJGDB=JLDC?>:
|tpwnd^YUQMJGC@<!=#######:;<IE?<B<JPGEA?;
yvuyrhb]XTQMJGC?!###:####>>;KFA<E@LTKIDC>
zuuysib]YUQNJGC@!########=>=KHA>EBKULIEC>
zuuyshb]XTQMJFC?!########:<#HF@#D>KTKIDB>
yuuzpg`[WSPLIFB>!#########:#@>?#D;LRIGCA=
yuuzpf`[WSPLIEB>!#########:#?=?#D:LQIGCA=
92 89 -24.1 5 0 356 0 0 0.32 4 0 0 0
x|{zzyyyyz{{|}~~|xy|||{zwwwvvwwwwwww
=+C[G3J/L8MzOGP_QiRhS_TNU7UwVWW3WgX=XlY<YfZ3

eeeeeeeeeeeeeeeeeeeeeeee
c|_o^xZcQcM\HWFTFPDR<M!OOPSSRQTVN##b#eVIW
XxZub|\iT]NXKVHRFOCM>F!VFEMPLMIDN=RP]XQLKKECB?
VzWyay[kR`NZJUFPCL@F=A!J###?==##;C>BOIBA?@::
SyVw]{[iQ`LYHSENBJ?E;@!##########<#;I##<#A
UxWv]|_mTcO\KVGQDLAG>B!##########@##I##<#C
TyVv\{`mUcO\KVGQDLAG>B!##########>#=J:#@;D
UxWv]{`mUcO\KVHQDLAG>C!##########<##G##>#C
TxWv^{]kSaNZJUFPCK@F=A!##########;##F##:#=
TxWv^{\kSaMZIUFPCK@F=A!##########;##F
102 98 -25.5 5 0 417 0 0 0.13 5 0 0 0
|}zvuuwz|}~~}{xx|~}|~{||zyxxwwwvvwvv
C[HcJ/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
}cvjUe^!RMNNPSUSRQNYZ_\e`_BSOHMI
|hzh^]S!UKHB>BMIIISHPLPYVTMHECDF
}cxeZRK!H########=N#K#;MCB??###>
{d{h]UM!>#####;##=P#J>:I@<DD###?
zb|g\TL!#########<N#E;#F<#DC###>
ya|g\TL!#########<N#I##F=#GB###>
ya|g\TL!#########<N#H##C;#DB###>
{d{g]TL!#########=O#J;#>##?B###?
{d{g]TM!#########=O#J<#?##>C###?
)",
// 86
R"(36 30 -20.9 5 0 68 0 0 0.22 2 0 0 0
_`cehjmoqtvwyz{{{{{zzz|}}~~}zxvrxzuu
C[J/MzP_RhTNX=[t\K]c_lb{f/fj

eeeeeeeeeeeeeeeedeeddddd
~fcSRmU^U]eT!`#####UciV]ebO#PHHNMLI
~f]MLfO[RZcTCD!a#@###O]bSZbbOGG??DCC?
~l`MGa#XUV\VEF!^#I###PV]UZ^dSJB#;
~leMI`#T\W]XGE!Z#O#C:XV^XY_cUKA
~mgJMdIW\X]XG@!\:PQMHXY]W[acWLB
~lgKO[NQQTXXGB!ZPORMGPSVQX`bUJA
~mfIKZTPJVZXGB!XQNSLFMSUNX`bUJA
~piJS_ZUPZ_]KD!\RRVOJRWYR]dgZPF
~qiMS_[TRZ_^ME!^SSXQJRYZS^eh\QG
48 43 -20.9 5 0 68 0 0 0.39 3 0 0 0
`dgknruwyz{{{{zzz{|}}~}{xwsvzvuux{|{
C[J/MzP_RhTNX=\K

eeeeeeeeeeeeeeeeddeedddd
~f^NLh[W!_S#]#C##A#^a]^cbWHN@BGGF
~l^LGaPW!\O#a#J#@=#WY\[_d[KJ:=<;;
~leMI`I\!Z##]QPGF#?WY^Z_d]MI
~mgIMdR\!QB^VUPNPGPZW\\_e]MG
~lgKNZPQ!N^ZRONQOGMSQTX[d\LG
~mfHLZUK!P^]OONQNEKSPTY]d\MG
~piGS_[O!S^aQQQUSIOWUX\aiaRL
~ohHP^YP!Q^_RPQTRHMVTW[`g`PJ
~mgGM\VM!P^]QOOQOFLSQUY^e]NH
60 55 -21.1 5 0 68 0 0 0.33 4 0 0 0
\dimqsvxy{{zxwxz{}~}yssswxyvy{}zxz{x
C[J/MzP_RhTNX=[v\K

eeeeeeeeeeeeeeeecedeeddd
~i]NKgV`Y!TWT###b#H#@B#_bc\^aVJFEF
~mdNJc#[^!OQZ###aTQGD;A\]a[\^WFB<>
~mhMLdQW]!MFJTL]VUQOQHQ[X]Z[^VE@#;
~ojQR^TRV!NEJQ__TQRURJPWUWYZ`WGB#:
~mgHLZULO!MEHN^\NONQNFLTQTVX]TD?
~rlIU`\ST!PIKS^aTSSVTKPYVYZ^cZJE:=
~oiHQ]YOR!NFIQ^^RPQTRHNVSVX[`WGB
~nhHN\WMP!MEIO^]POORPGMURUVZ_UFA
~oiIP]YOQ!NFIQ^^QPQTRHNVSWX[`WGB
72 67 -21.3 5 0 68 0 0 0.31 7 0 0 0
Xahlosvyzyxxy{~~zswwvy{v{||yx|zy|z{z
C[J/MzP_RhTNX=[w\Kc>d7

eeeeeeeeeeeeeeeeccedeedd
~mgROmRecVP!RNQQWS###kX###DPbei`b]WJ
~miNDhK[bME!KGHFFLUL`\[QORJS_]c\\XUC
~plTNbPUZI!LIGEDJNZ_TSSVTKQXVZXUYQ>
~nhMMZRMPA!LGHEEHKYZPOPTPHLSPTQQVN
~qjKR_WQS?!KHIIGJNY^SSRVSJOVSWSUZQ;
~ohJO]UNR=!KGGFEHMX]QPQTRHMTQUQSXO
~ohIO\TNQ=!KGGFEHMX\POQTQGMSPUQRWN
~ohHO]TNQ<!JFGEEGMX\QPQTQGMTPUQRWO
~ohIO\TNQ=!KFGFEHMX\QPQTQGMTQUQRWO
84 79 -21.5 5 0 68 3 5.3 0.36 9 0 0 0
Z`cfilsx{}~zw{{~}z|xz}|y{|{zzzz{{{{{
C[J/MzP_RhTNX+Y<\K_l

eeeeeeeeeeeeeeeedddedeed
wxmNTw_oqR!ZSTRQPPOU[##rqbTWTcmjrnk
~qlWOiPZb!KAADEHGFLR\`YYTWUNV^Zbb[
~mgMO[NNT!=:=BA@@ADKU[ONQSPHMQOVZK
~neKJ[NMS!H=<?CABCEJV^OQQTPHJPMUZJ
~ogIM[OMS!F=>ABBCCEKX_PQRTPHKPNVZJ
~ogJM\ONT!G>>ACBCCFKX_PQRTQHKPNVZJ
~ohJN\POT!G??ADCDDFLX`QRSUQILQOW[K
~ogJN\PMT!H>>ACBCCFKW`PRRUQHKQNV[J
~ogJM\PNT!G>>ACCCDFLX`PRRUQHLQNV[K
93 89 -21.9 5 0 68 0 0 0.3 9 0 0 0
Zcgluxz|yw{}~{~}}}{y{}}z||||||{{{|||
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeddddddee
}omZWs[!RKLKKLNOLMNTZ#fgMWaZYigo
~hbQO`L!C;=<;>AAACDISaVQPMRMLXTZ
~mcIJ\Q!?<>A?BHDDEEJQ`UPTORGJSMU
~iaMJZQ!?;=>DDGECFDHP`VNROPEIQKS
~mdKK\R!C<>@BCGEEFFIQbVOSPRFJSLU
~lcKK[Q!C<=@CCGEEFEIQbUOSOQFJRLU
~lcLK[R!C<=@CCHEEFFIRbVOSPRFJSLU
~mdLL\R!D=>ADDHFFGGJScWPTPSGKTMV
~lcLK[Q!C<=@BCGEEFEIRbVOSORFJSLU
102 98 -21.9 5 0 68 0 0 0.23 7 0 0 0
^eowz|xy|~|}}}}{y|}}z}||{||{{{|||||{
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeddddddde
~jhU\k!JEFDDBABCCFGEMT#a\\VVXeb
~mcLR]!@##;;?>>CCBDDHN[ZQRNSLVU
~jaLPZ!:#<;:?BCFEEFDHM]ZORORIPR
~lcLP[!C:;<<?BCFEFFEHN_[OSPRIQR
~lcKP[!E#:<<?BCFFFFEHN_[PSPSJQR
~lcKP[!E:;<<?BCFFFFEHO`[PSPSJQS
~mcLP\!F:;<<@CCGFFGEIO`\PSPSJRS
~mcKP\!E:;<<?BCFFFGEIO`[PSPSJQS
~mcKP[!F;;<<@BCFFFGEIO`[PSPSJQS
)",
// 87
R"(34 29 -33.1 5 0 310 0 0 0.3 11 0.5 0 0
}~~~~}|{z{}}}z|}z}{||{{{{{{zzyyyxxwx
@tC[GJJ/K6MzP'P_QiRhS6TNUWUwVWW3X=Y<YfZ3Z~[g\,\K]+]c]~^;^m_@_V_l
{{wttqqvz}}||
eeeeeeeeeeeeeeeeeeeeeeee
yzsrmdhmhkej]cP[ZY\_ba^_Tb^cdaX_!##G####CFJFbcccaba`]YQE
yzssofjlgjdi\aO\[Y\_ba^_Tb^cdaX_!##H####CGKFbcccaaa`]YQF
yzstofikfici\aP^]^_becabVc_deaX_!##H####FJMFbcddbaa`]YQF
zzssoehjdg_dY[[_Zcadgd`dZc[ab]#[!##J####IKMLbdecbaa_]XPE
zzssnedh^a\dbacfagbfgd\b^_[___[_!##GC###SYSHcfdccba`\WOC
zzrqkccefgglfheiee`d`c_bdb]a_`[`!R#<##>?BMLRcfedcca_[ULA
zyoliplnjlhiehdhigbfed`dcc^bba]a!Q#@@#?>ELNPdgfedca]XQH=
xururulnkljmgjgjiidhgfbfee`ddc_c!Q:FB#@BGNPRfigec`[VPJA
qxwtpumpkmklikhkkiehhgbfed_ccb]a!R:EC#BBHOQRdfb^ZUPJD=
45 40 -33.5 5 0 310 7 4.7 0.1 9 0.5 0 0
}}~}}{{}~|z~|}|}|||||{{{zzyyxxxxy{||
@sC[GJJ/K7MzP'P_QiRhS6TNUWUwVWW3X=Y<YfZ3Z~[g\,\K]+]c]~^;^m_@_V_l
vtqptx|}}}
eeeeeeeeeeeeeeeeeeeeeeee
zzspmcgkfheiYaO\[Z\`ba__Ub^cdaX_!a#########I?F#ccdcba^YPF
yzrtpgjlgigiY`N]\[^acbabWc_debY`!`#########J@I#ddddb`^XQG
zyrsoeijdfbeW]X][a`cfd`dXc\bc`K\![#########M>H#cddcb`]WPF
zzssoeeh_b[ba`bf`gcfhd]c^`Z___Z]!Q>###JG###WOMGfedcba]WPF
zzrqldaddfflfheiee`dbc^bdb]a_`[`!EUMM=;#B=ADPPSeeedc`\VOE
zypmhnlmjlhjehdhigbfdd`dcc^bba]a!HLKG#>@E<?EOOQfgfec_ZTMC
yvqtrulnjlilgifjihdhgfafee`ddc_c!FLJJ#DCF>AGQQShhgea]WQI@
vyutprlnklilgifjihcggfaedd_cbb]a!DLML#BBF>AFQPRfeb]YSNG@
zysrorjlikgkegdgfd_cb`[_^]W[ZYTX!GKLJ#AAD=?CNKK\YTOJE?
57 52 -33.6 5 0 310 7 8.4 0.1 1 0.5 0 0
xz{{|~||}|}}|||||{{{zzyyxxxyz{||zzzz
@tC[GJJ/K8MzP'P_QiRhS6TNUWUwVWW3WMX=Y<YfZ3Z~[g\,\K]+]c]~^;^m_@_V
trvz}}|
eeeeeeeeeeeeeeeeeeeeeeee
yyruqikmgjciWaT[Y\]_bec`aWd`efc`!^K###########GH##efeb\TK
{yrsofhkehafU^WY[[``cfeacYc]cda\!\G###########GG##ded`[SJ
zzssoeei_c\ba_bbc_fcfhe^c^`Z`__Y!PVP#####I<###OZQIged`[TJ
zzrqldaddfflfhegdef`dbc_cdb^a`a\!;H#?UMK;<#B@A>QNRgfd`[SJ
zypmhnlmjlhjehdfcigbfee`dcc^bbb]!<IX#RKF#>AE>?>PKShfd`ZSI
yvqtrulnjljlgjfhfiidhggbfee`ddc_!:HW#OIJ#DDF@A?QMUigd_YRH
vyutprlnklilgifheihdhgfaeed_ccb]!#ET#RMK#BBF@A?QMTgd_ZSLB
yyssoqkmikhkfhefdgfadcb]`_^Y]\[U!;HW#QKJ#AAE?@=OIN_ZUOIB
zytspqklhifibd`b^a_Y][YSWUTNRPOJ!;IX#QLK#BAD<<#H@CSNIC=
69 64 -32.9 5 0 310 3 8.4 0.37 2 0.5 0 0
qu|~{|{||{{{{{zzyyxxwwwxz{{zyzyzzyzy
@vC[GJJ/K9MzP&P_QiRhS6TNUWUwVWW3X=Y<YfZ3Z~[g\,\K]+]c]~^;^m_@_V_l
{||}
eeeeeeeeeeeeeeeeeeeeeeee
yzuspgjlfhaeT\Z^]bbfhfbcZc\cb_#]!YZ]Z############RQ##a^XM
zzssoefi`d\b`]be]fcfie_d^aZ`_^X[!TRVZ]V####;PM<D=XZRKb^WM
zzrrldaddeflfhfief`edc_ccb]a`_Z^!@##>I#?UMJ#<:B@AMQOQb^WM
zypmhnlmklikfhehjgcfee`dcc^ba`[^!###=IX#RKF#>AE=@EPLRb^WM
yvqtrulnkljmhjgkiidhhgbfed_cb`[_!###;HW#OIJ#DEF@BFRMTc_XN
vyutprlnklimgjgjiidgff`dcb]`_^Y\!####ET#RML#CBF@BFRLQ`[TJ
yyssoqkmjkhlfheigfadca\_^\WZYWRV!###<HW#RKJ#BBE?ADOHLYUND
yyssprkmijgjceadb`Z]\YTWUTNSPOIM!###<HW#RLK#BBD>>?I@CPLE;
zztsooghcc`aZ[WZWTNQOMGJIGBECB=A!###<IX#RLJ#@??###=##D@
80 75 -34.1 5 0 310 0 0 0.49 2 0.5 0 0
oy~}}}}|||{{zzzyyxyy{|||z{{{{z{{{{zy
@uC[GJJ/K8MzP&P_QiRhS6TNUWUwVWW3X=Y<YfZ3Z~[g\,\K]+]c]~^;^m_@_V_l
~~
eeeeeeeeeeeeeeeeeeeeeeee
yztspgfj_d]^b[dfYgbefaX]YWLTMNKL!OMQTV[N############UK##N
zzsrmeaecdekggfibf_cb^X\ZWRUTQJN!IDEGKOS[MF\W]WNJQG#SQG>O
zzpnhlkmklimfheiif`c`_Y][XRVSQJO!#######>USHE?=<#?@?D@##P
ywptrumokmjlhjgjigaecaZ^\ZSWURKP!#######>TSFD@B?>AAAFA##Q
uyuuqsmokmjnhjgjhf`ca_Y\ZXQUSQJN!#######<QSHICD?=AA@F@##O
yyssoqkmjkhkfgdgeb\_][TXVSMQOLEJ!#######=TTHFBA=<@?>B;##K
yyssprlmjkgjceac`^XZXVPSQOHLJG@E!#######=TTHGBB=<@=;=###F
yztsophieeab[]X[WUOROMGJHF?C@?#<!#######=TTHGBB<#;######=
{zroki_`ZZVWOQMOLICFCA;><:!#######?VTHE?=
91 86 -34.1 5 0 310 0 0 0.48 6 0 0 0
oy~}|||{{zzyxxxyz|||zzz{{z{zz{zzzyxt
@vC[GJJ/K9L8MzOGP'P_QiRhS7S_TNU7UXUwVWW3WgX=XlY<YfZ3Z~[E[g\,

eeeeeeeeeeeeeeeeeeeeeeee
zzssnTfTch[_^PdR`^__XTUYQUSFKF!D>?>=>BHNT##N]K########I
zzrqjOgQhjiigRjQbc_`X\SXRTOHKG!B######@JQ[#bWYXQIMDHH<G
zxorpStTmoklhThRbd_aY^TYTVRIMH!########K:EQH>J>C;>;###H
uxvvrSuTmokliTkRcd`aZ^TYTVRJMH!########L#AOI<L>D<><###H
zysspPqQkmiifQgO_`\]VZQVPRNFJE!########I#CNG#I<C#=####D
yyttpQrRklggdOeM]^Z[SXNSNPLDGB!########J#CNH:J=C#<####B
yzttpPpOghcc_J_GXYTUNRINIJG>B=!########J#COH;J=B######=
zzsqlLjH`a[ZWAW?OPLMFJAF@B<!########K#DPI;I#>
|yojeDa?WXRPN#N#FGCD=A#=!########O#FQI;E
102 97 -34.3 5 0 310 0 0 0.48 12 0 0 0
py~}|{zzyxxxz|||zz{{{y{z{{zzzzyxwsoj
2[:E@wC]GKJ1K:LaM|O&P)PaQjRIRjS7SqTPU&U[Uz

eeeeeeeeeeeeeeeeeeeeeeee
]Zzzssm]d\^^[WYYPZKQP!B:;#########OZH#XWI[O
][{zppm]o\ggaX`\PZLQQ!@####?XLSFOYHXcdUWdPMOCH
^_wxvvs`t^hibZa]R\NSR!######]<WADR#BSPEGZFB@
[\zzstp]o[ef_W^ZOYKPO!######[#U>BO#?UOBDVC?>
\]yzttp\oZdd^V]XMXJON!######[#U>AP#@UPBDVC><
\]zztsnZlXaa[SZVKUGLK!######[#U>BP#@VPCDUB<
\]zzspkVgS\]VNUQFPBGF!######\:V?BQ#@VPBBS>
_`|zojdPaLVVPHOJ?J<A@!######^=YBES;BXP@>N
gf|xkf`K\HQQKCJF;E#<<!#####;gFaJLY?DXN<#I
)",
// 88
R"(34 29 -27 5 0 3200 0 0 0 0 1 0 0
}}~~~~~~~~}}}}}}||{{zzyxwvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
{||||||}}}}
eeeeeeeeeeeeeeeeeeeeeeee
|uspnnlkjihggfeeddccccbbbaaa_^^^!\#UR#########fggfeb^XQF
|vqomlkjihgfeeddccbbaaaa```_^]]\!\#UQ#########efeeca]WOD
|vrpnlkjihggfeedcccbbaaa```_^]]\!\#UQ#########efeeca\VNC
|vrpnlkjihgffeddcccbbaaa```_^]]\!Z#P#K#######Feffdb^YSK@
|vrpnlkjihgffeeddccbbbaaa````___!V#LJJHHFDA###dfda^YSME
|vrpnlkjihggfeedddccbbbaaa```__^!MNDBDEEA?<:##cd`\VQKE=
|vrpnlkjihggffedddccbbbaaa```__^!KLBACAA?=:###cd`[UPJD<
|vrpnlkjihggffedddccbbbaaa```__^!KKB@C@@><####cd`[UPJD<
|vrpnlkjihggffedddccbbbaaa```__^!KKB@C@@><####cd`[UPJD<
45 40 -26.8 5 0 1920 0 0 0 0 1 0 0
}~~~~~~}}}}}}}}|||{{zzyxwvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
|||||}}}
eeeeeeeeeeeeeeeeeeeeeeee
|vrommljiiggfeeddccbbbbaaa````^^!_#]S#T##########gfd`[UNE
|urpnmkjihgffeeddccbbbaaa```__^^!_#]R#T##########ffd`[UMD
|vrpnlkjihgffeeddccbbbaaa````_^^![#[Q#R##########ffc_ZTLC
|vrpnlkjihggfeeddcccbbbaaa```___!O#QMRJLIFGE=:###eda\VPI@
|vrpnlkjihhgffeeddccbbaa``_^^]]\!F?IGKDBBA?>=;###b`[VPJC
|vrpnmkjjihggfeedcbaa`_^]\[ZYXXW!F>IGKCBBB??><###\YSNHB;
|vrpnmkjjihggfeedcba`_^]\[ZYXWWV!E>IFKB@AA==<;###[XRMGA
|vrpnmkjjihggfeedcba`_^]\[ZYXWWV!E>IFKB@AA<=<:###[XRMGA
|vrpnmkjjihggfeedcba`_^]\[ZYXWWV!E>IFKB@AA==<:###[XRMGA
56 51 -26.8 5 0 3200 0 0 0 0 1 0 0
}~~~~~}~}}}}}}}|||{{zzyxwvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
|||}}
eeeeeeeeeeeeeeeeeeeeeeee
|vronmlkjihggffeeddcbbba``__^^]\![R###Z#############c^XQI
|vspnmlkjihggffeeddccbbaa``_^^]]!^V###X#############c^XQI
|vrpnlkjihhgffeeddccbbaa`__^]]\[!LMXD#QRNEMLLLMNHG?#b]VPH
|vrpnmkjiihggfeedccbaa`_^]]\[ZYY!ECLJUJHIKIJIJILMNKA_YSLD
|vrpnmlkjihgfedcba`^]\[ZYXWVUTSS!FELJUJHIJIIIJJKLKF<XSMF>
|vspomlkihfeca_^\[YXVUTSRPONMLLK!FELJUJHIJIJJKIJHE?#PKE>
|vspomlkihfdb`^][ZXWUTSRPONMLKJJ!BCLJUHHIJIJIKIIGD>#OJD=
|vspomlkihfdb`^][ZXWUTSRPONMLKJJ!ACLJUGHHJIJIKIIGD>#OJD=
|vspomlkihfdb`^][ZXWUTSRPONMLKJJ!ACLJUGHHJIJIJIIGD>#OJD=
68 63 -26.9 5 0 3200 0 0 0 0 1 0 0
}~~~~~~~~}}}}}}|||{{zzyxwvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
}}
eeeeeeeeeeeeeeeeeeeeeeee
|wrpnmlkjihgfedba`^]\ZYXVUTSRQOO!OLITQ###Z#############SL
|vrpnmlkjihgfecba_^][ZYXVUTSRQPN!D>CGMW<#QSPPPPQRSTMJ##SL
|vspnmlkjihgedca`_]\[YXWUTSRQPOM!<#BEFIWSKIMLLLMNOQPOL?RK
|vspomlkihgecb`_][ZXWVTSRQONMLKJ!##AFGIWSKKMMLMMOOONLH<OG
|vsqomkigdb`^\ZYWUTRQONMKJIHGFED!##AFGIXSKKMMLMMMLKHFB#IA
|vsqnkgda^[YVTRQOMLJIGFEDCA@?>=<!##AFGIXSKKNMMLKJFD@>##A
|vsqnjfc`]ZXUSQPNLKIHFEDCA@?>=<;!##AEFGXRJJMMMLJIEC?=##@
|vsqnjfc`]ZXUSQPNLKIHFEDCA@?>=<;!##AEFGXRJJMMLLJIEC?=##@
|vsqnjfc`]ZXUSQPNLKIHFEDCA@?>=<;!##AEFGXRJJMMMLJIEC?=##@
80 75 -27.1 5 0 3200 0 0 0 0 0 0 0
{~~~~~~~~~}}}}}|||{{zzyxwvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRau

eeeeeeeeeeeeeeeeeeeeeeee
|vsqomkhfc`^[YWTRPNLJHFDB!MGHIIJNWU##YKUQLMOKB
|vsqomkhfc`^[YWTRPNLJHFDB!F##CJE#>NXSFQNQOPPLLFE>
|vsqomjheb_]ZXVTQOMKIGECA!####L>##FMOBJAF@AB?>;
|vsqnkheb_\YWTRPNLJHFDB@>!####L>##FPNBIAF@A@=;
|wsokfb_[XUSPNLJHFDB@><!####L>##GONBJBE@><
}wqjd_[WTPNKIFDB@><:!####L>##GPOBJAC;
}wpic^ZVROMJHECA?=;!####L>##FNN@H<@
}wpic^ZVROMJHECA?=;!####L>##FNM?H#?
}wpic^ZVROMJHECA?=;!####L>##FNM?H#?
92 87 -27.2 5 0 3200 0 0 0 0 0 0 0
{~~~~~~~~~}}}}}|||{{zyxwvvvvvvvvvvvv
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
|wsnid_[VRNJ!QKKHE?AMPLNVMZVUYUXUVNLH
|wsnid_[VRNJ!N######=S#LPLKUQWOWUUNMI
|wsnhc^ZUQMI!B#######S#JQHCUQWOWUTMLH
}wqke_[VRNJE!########S#JQHDUQVNURPIIE
}ume_YTPLHD?!########S#JRIDUPSJOLJCC?
~qf^WRMIEA=!########T#KRIDTNMDHDC<<
~pe\VQLHD@<!########T#KRE>TMLBGCB;;
~pe\VQLHD@<!########T#KRD#TMLBGCB;;
~pe\VQLHD@<!########T#KRD#TMLBGCB;;
102 98 -27.6 5 0 3200 0 0 0 0 0 0 0
{~~~~~~~~~}}}}}||{zxurqqpooooooooooo
@`C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
Y}ukb[S!JCD@>###@QR=NCK\VLWJGB;E
Y}ukb[S!G########PS#E#<LCFC?###E
Y}ukbZR!;########NT#<##I?F??###D
Y~rg^VO!#########NT#;##J?E=;###A
[~ncZRK!#########PV#=##J>C#####=
^~k_WOH!#########U[#B#<J<@
_~k_VOH!#########V\#C##E#@
_~k_VOH!#########V\#C##@#@
_~k_VOH!#########V\#C##@#@
)",
// 89
R"(34 29 -29.3 5 0.7 14 3 3.5 0.15 2 1 0 0
xy{|}~~~~~~~}}|{zyzzywvvuuutrqnlkgc`
C[J/MzP_RhTNUwW3X=Y<YuZ~[g\K]+]c^;^m_@_l`&`:`ca-aRaub;b\b{cDc[cx
_ijys|zs}}m
eeeeeeeeeeeeeeeeeeeeeeee
|ykheea^_\`^^`hi[Ys[^UWTVSRQReAE!Z#TG####G####Y`]=DE#:
|yokhgdab_\ZZ\deWUnWYQTQSPONOb>B!Z#TJ####J####V][:AB
|yplihecca`\\\feXVpY[SVRUPQPQeFC!Z#RK####L####W`^=DE#;
{yrnkiebd`i^]]ebWZl[ZURURUQPPaKI!Z#Q#P###L####U\Y=@A
{yspkiheebia_]_eZ[eXRVVVSTQROZNM!X>PPTRMN^TMQ;VVT?=;
{zrrkjigdcha`]^b[Z]XJWWVUTQSPSON!UYOMSQOO]WUSJURN@
}vrmkifedbb`^\\^ZYWWHUUTSRQQPONM!UWNNQPNO\VSKFSOI?
}vrmkhedca_^]\[[YXWVGUTSSQPPONML!VVNOPPLM[URHCRNH>
}vpljhedb`^]\[ZYXWVUETSRRQPONMLK!UWMMOPLMZSPG#PMG
45 40 -29.4 5 0.8 10 3 3.5 0.19 2 1 0 0
wz|~~~~~~~}}}|{zyyyyxwxxwvuttrpnkid`
C[J/MzP_RhTNUwW3X=Y<YuZ~[g\K]+]c^;^m_J_l`'`:`ca-aRaub;b\b{cFc[cx
tu|{[x{z
eeeeeeeeeeeeeeeeeeeeeeee
|ynkhhdab_][\^efXWoT[SURSQPORcKD!_#UJ#R#####I####^[M#AB
|yolihdbb`^\\^ffXXpU[SVSUQQPSdLF!_#VK#S#####J####`]P#ED
{yqnkiebc`i]]]fcXZnW[USUSUQQTcOH!Z#\R#U#####M####^[M#BC
{yspkigddbk`^^afY\gXUVWVTUQRQ\ON!Q=USVOTSSLQ]LQ#<ZUN#>=
zzqrkjigecka`^_e[[`YKXXVUURTQUPO!MCNPSOPQQNP_WWOEWPM#<
}vrnkiffdbf`_]]b[ZXXHVVUTTRRQPON!KCNNPNNROMP^WTLEULJ
}urnkhedcaa_]\[^YYWVGUUSSRQQPONL!JCNOQMNPOLO]VQHBRKE
}upljgedb`^]]\ZZXWVUETTRRQPOONMK!KBMMPLMOOKM\SOE?QI@
}tokifecb`]]\[ZYXWVUCTSRQPOONMLK!KCNMPLMNOKL[QNC#PI
57 52 -29.6 5 0.7 10 3 3.5 0.22 4 0.999 29 0
u{}~~~~}}||{{zzyyyxxxwx{xwuvtspmjic_
C[J/MzP_RgTNUwW2X=Y<YvZ~[g\J]3]c^;^m_L`^a,a=a{b|cHcldGd_dveKehf*
z]{|
eeeeeeeeeeeeeeeeeeeeeeee
{yqmhgda`_\_Z`gfTVp###RVhKUSTEcP![\T##VJ#U#####K##aM?\O#C
{yqljidddag_[_fdUWo###QSdFOONA_L!YXN##[Q#U#####J##^J:\N#D
{zsmmjfddbl_\]bhX\jP<TSN^GSIRGYH!LGRJ#SQUOTUSMSWMR[R@WP#@
zztqmjgdfcla_^_hY[cRKTRCWISARFR<!GFKXCMQTOPSROR_XXYQEQO#>
zyuuljifdcia_^[gWYURMPO@BHQ#PEA!FDITDORTQPTQOTaZWXQDJM#;
|wqqjhgccac^\[Y`VSSNJIKA=BL#K?!ECIVBMORMNQPMQ^WSVMADH
}upljgedb`_][ZY[USRKJ?HA==F#E!EEHWCNMPMMPPMO]TPTJ?>B
}tokifebb`]][ZXXUSQKI#F@=<?#=!FDIWCMMPMMOPLM[RNSI>
}uoligecb`]]\ZXWUTRLJ#GA!FDIWCMNQMMOPLN\QMTI
69 64 -29.1 5 0.6 10 4 3.5 0.24 7 0 0 0
sz}}||{zzz{}}}}}~~{{{xyzxvuttqomjgc_
C[J1M{P`RiTNUwW3X=Y<Yz[$[g\L]8]h^r_Q``b$c%cMcpdKdcdzemf.fIg2gjh&

eeeeeeeeeeeeeeeeeeeeeeee
{yplhhec^\]TS[gfSq#PUgGSQRbOCEL^!ZPPSWR##^R#PF####D#N^LBF
|xrkjgfca]kYTWdgWmOSSbHRMQ]LBIJZ!YHEGLVN#WQUOVYTPTVNV]QHL
}uprigfcb_m[UV\gXdRSGYISBRTADH>Q!N:=EBKZ[KNQNPSROR\RUXPHK
}sppifcb^ZfVRROcTPMM#EFO#NA#?B#>!A#?@@GTWJLOLNQNMP]PPQJCE
}tpnhec`_ZcUQQJaR?KJ#;DM#L##=?!B;>??HSWJLOKMPOMP\ONOHAC
}upmigeba\bVSQL`P>IH##BL#J##;=!C;A@@GSWKLPMNQQNP[OMNG@A
}upmjgec`]^VTPM[L;DD##=F#E!C;A?@GSWLMQNNPQNOXMKJB;=
}upligdc`][VSPLPD#<;###;#:!B:A?@GSVLMPNNPQMNUKID;
}upligeb`]YVSOMJD!A####GSVLMPMNPQMNUKIC
83 77 -27 5 0.6 10 3 3.5 0.25 7 0 0 0
rwzzzyyyxy{}~}ywxwxywxxxvusrpnmkhe`]
&&C[J/MzP_RhTNUwW3X=YsZ~\K]+]c^0^;^m_J`Y

eeeeeeeeeeeeeeeeeeeeeeee
f{yrhgbYXRiW[ffNLUq=!######FMWP#SX#WXPSBFXP#^
az{rogc[WRmXU_h#=XgS!##C>=;ECGU>PMUNPXOKLZRWY
U}wjpg_ZWQhTPQe##VVP!####;#<?AM[KKRLOSMHHYNIR
F}wong_YYOeSN#d##TCN!#####=:=DGYJKQLNRMGGXKCP
G|wroha[YSeSO;d##TDN!##;<:><>CHYKLTOQSPJIYLDQ
D}tpme`ZVQaOJ#_##OAI!#####<:=CIZKKSMOPNGFUH?L
D}uplf`ZVR\GB#S##D<C!#####>#=BHZKKSNOONGDRE;D
D}upkf`[VROD<!#####>#<CIZKKSNPNNGCNB
C}upkf`ZUQCD!#########IYKKSNONNGCN
96 90 -26.9 5 0.7 10 3 3.5 0.21 7 0 0 0
qvxxwwy|~~zyzxyxwyzzzwwvtutsqnmkhea\
#(C[J/MzP_RhTNUwW3Ys

eeeeeeeeeeeeeeeeeeeeeeee
h{zlmZTA]p!######HIPY[^X#TOXRR[ZWV^
a}wmo]XSXk!##B@??<?FDNPP\RKSPPUUTNY
V}uln^WQVg!#>?##;>;>:<GHSKJPPNORQIX
K}vno^YRWh!#CA<>==<B?BEIXNMRQSRTQLY
G}tkk[UNRd!#><##;;;@<>BGVLKOMONONGT
F}ujgZTMM`!#?<##;<<?=>AEWLKPLKKJICP
F}tjaXQKES!#><##;;;?=>AEWMKPLIFB>#F
G}ti_WPJD!#><##;<<?=>AEWMKPLIDA<#?
F}ti_WPJD!############DWMKPLID
102 100 -29.3 5 6.2 12 0 0 0.32 12 0 0 0
ksxxv|}yvw{{~{wxxvxwwvuvtsrqomkifc_[
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
}vndZL!KGHIJKLLPPMNNPTY[SWXZVRL
~rk^SI!NECDHIHHKKLMNOQUYRUWXTPI
}tm^UG!PBCCJECGJIJKMLORXRUXXSPJ
~sj\TE!O>=AJ>BCGJHIKKNSWQTVXROI
}tl]UE!P?@BJACFJIIKKLOTZSVXZTPK
}tl]UE!P??BJBBFIJIKKLOTZSVXZTPK
}tl]UE!P??BJBCFIJIKKLOUYSVYZTPK
~sl]UE!P??BIACEIIIKJLOTYSVXZSPK
}tl]U!P###J##FIJIKKLOTYSVXYSPK
)",
// 90
R"(37 31 -27.6 5 0 48 0 0 0.29 2 0 0 0
<@BEGJLOQSWY[^bdgjmpsuuvvxz{}}}}~~}~
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@c>cx

eeeeeeeeeeeeeeeeeeeeeeee
{uwqnon#i!
{uwrnkjae_!^
zuxvmjd\c\VYT#QQ!h###W
{sxrghidc`]ZXUOQLJF!cM_ZLPFPI##DGD
}uqkke`bd]\TVNTLKGACB!USKPLLJJJH?EECC
}stimfac_^\RWNQLIGCCD!PRJSKMKHHEDECCB
|wsjheb`]XVSSMLGFB?<<!QPKNJJJGGCBCB@;
}wrlheb_]YWTRNLJIGB;!RQJMIKHFFCDEEC:
}volhe`_]YYTSONLKIE<;!SPILJIHFECDFGE;
50 44 -27.8 5 0 45 0 0 0.44 3 0 0 0
5<@DGKNRTW[^behknprtwy{}}}}}~}~}zyz{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeeeeeeeeeeeeeeeeeeeeeee
|uvpkj!g
{uxtmh`#^!m##c
|txpgfc^`WWQOK!a##ZTPbRV#S
}vrhj_\^aUXJRDOFGB!N>BQMSLMJGHGDCCAFF
}tujmc^`[UYKTFMFEC!LUILMLLJKHFEAABBFE
|xrjhb`[ZSTNQHJEEA!LWJLMNJJIGDC@<CAC?
}wqlgc_[ZUUQPKJGFD!MWKKMOIIIFCBA>CA@
}volgd_]\XWRQMKHGD!OXKMMPJJJGEDB@BA>
}spmgda]\XVSQMLHGD!PXLMOOJKJGGEB?BA>
63 57 -28 5 0 43 0 0 0.51 6 0 0 0
.8?DILQUZ^aehjlnruy{|}|~}}}{wzz||{y{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeeeeeeeeeeeeeeeeeeeeeee
}tumf!jgf
|vvoeb[U^#S!_^_b##T^TeYV#V
}wofeZ[Z_PX#S#NEF!J#EM[MSL#OFIFKE
}urii`\\ZQYKSFLEDB!GB?KUIOJXJEHDEBA??ABB
|yojc_^XYSUNQIJFFC!G@?JUJOKYIFGBCBA=@CA>
}wljba^Z[VVRQMMIHE!IB@KUIQIWIEGCDCC@@DB;
}ulgc`^[ZVUPOJIEDB!KDANVKRKWKEHCEBA><@<
}unhb^[VTOMHEA?;!JE@NVKQLVJEGCA>
}vngb^YTQJIB@;!KFAMVKRLVKFHBA<
76 70 -30.8 5 0 43 0 0 0.44 7 0 0 0
.9BGNTY^begjmqttvwy||~}wzz~}|y|z|{{z
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c

eeeeeeeeeeeeeeeeeeeeeeee
}uqmiba!hefhjk####a
}ukic^^[`QY#R#K!Y####LOWKX##VKOPP
}sliha\\[RYJRDJB!N?DBCAIN#NCWFHEGDBDAA@
}xijcb`Z[UWOQIHD!J@DED@IO#OFWFFEFDDD@DB
}thidc`^]YXSQMKG!MCFGF@LO#PEWGIEGEEFAFE<
~qkjfcb^]XWRPKJF!KDHIHBNQ#QHXIMHHFFE?EC:
~shf`\ZUSOLHE@>!F@EIH@LP#PFSEHDB?=;
~tg`YTOHF>=!H?EKJ@JO#PFTEHB=
~tg`WSMDC#:!J?DLL@MP#PGTFHA<
89 83 -37.5 5 0 32 0 0 0.39 9 0 0 0
/=FOV[_bfjlnqosutwwxx|~~{|z|{{{yxz{z
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
{wrteee\_!kcd_]Z[]`bdY#[efjYb
}vonmf_][OU#K!dOI##KGIHHNYS#UNQ#OHIH
z{ooifb\ZRSII!YFCABLCLGEO]SHTPOGOIIHCC
{zqpkhd`^XUOL![HDEGOFOHFR^TISQRIQKJJEI
{yqqkge_]WTNK!WC?@BPHRHGS\TIURSJPJJHDH
|xnlea]XUOLFB!TCC==MGREFQYRHSNNFJECA<?
}vid\XSLIA?!UCA<<LJUDGPZSGPKJ@C<
~rc\RLF><!VEB=>LKVEHS\TFOFE::
~qc[RLF=;!VEC??LJVFHR[TFOFE;
102 96 -42.3 5 0 32 0 0 0.3 10 0 0 0
5ANVZ_ehllpnrsutvxz|}~~}||yvvvtsusut
9-C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
vv{nmd[!ummgd\V#######XW#UVZ
kw}okaZS!gURPKGHGMI#FEMVQPQUONMKB
`y|pkc\U!bVRPLMIKNJHIGPQXTQ]SSQMF
cz{pmd]W!^QNJIHEIOMIKJQTZVT_TTTNF
d{{nh_YR!]PNLHEAEJIGGHNSVQQYOMLH?
e|yjcYSK!]QNLGGACIGHEFOTTLOSJFD?
h}te]RKB!aTQOLKFHOJJIHSUVIMNE>=
l~p`WLE=!eXUSPOKLSNNMKTWXHII@
l~o_VLD<!dXUSPOKLRNNLKTVXGHH?
)",
// 91
R"(37 31 -24.2 5 0 50 2 5.1 0.4 2 0 0 0
ccddcegikmoprrsuvwwyyzzwsv|~~|wxxw{y
C[GQJ/MzP_RhTNUwW3X=Y<Z3\Kb{cxd7dXeY

eeeeeeeeeeeeeeeeeeeeeeee
}ptljlj^ca`WU!Z#X#[_###[VXL
|osrqrodhffYWFFEEE!Y#W#ae###]WZSPH
|nstoqk]ejb^\HH@JE!W#U#\^###^[[URGA
}bqtnqgU\ga[[JGEFB!Y#UPQQXJQY[XTOD>
~QqlkkaY[^]WUB@AF:!];QMRX\OSYXVSOB:
}#ucee^\^_XYU@=#E!]XTQORSPR]\XTPC:
~#piba[]\\UXUF?#A!\SQPNQMNOYXTQM@
|#wuhgbb_`[[WHD#E!ZWXWUWVRT\[VTPC
|Lzohgbb^`[\VHD#D!XYZUTXUSU\[VTPC:
50 44 -24.4 5 0 31 4 6.6 0.43 3 0 0 0
ccdfimprtuutsrrsuuropw{|zurssxx{~}z{
C[J/MzP_RhTNUwW3X=Y<Z3Z~\Kc[cxd7dRdke)

eeeeeeeeeeeeeeeeeeeeeeee
m}pmnig_]\[M!_##hY########SROJ
m}pmmlibc^eT##EBI?>!]##cT########[ZUQ@
n}rnmle]f`dWM#GGH!T##VZK\QUQVP#^ZXRB
v|qrmh`bic`][?JJJ?@!SEFUY]ZU^WXYY`^[W@
{{nmkfadf_`b\LKHIBA!TZMPXZZTYVVX\c`]XA
~rgdd``_`X\ZYBF@C><!OZNOMQOORRPSU\YWS
}wregcdbc^_][DJEFB=!QXLSUWSSVWTWZ`\ZV<
}ukdc^][]YZWU=D?@;!MXKRSURQSSOQSYVTP
}slec^^\]YZVU?E@A;!MYLOQTQRTTOQTYVTO
63 57 -24.5 5 0 36 5 8 0.56 4 0 0 0
adjlswyyz{||||zuy}~}yqspqstwxwvtv}{v
C[J/MzP_RhTNUwW3X=Y<Z3Z~\K

eeeeeeeeeeeeeeeeeeeeeeee
|wrnikf`\[URO!Y]f####q#d#####BVWNH?
zywkmic\d^aVT!KLUZ##\gZc^TYTSOXTMC:
}usljc][`][WT!I?AJWJTP#PQQTQRTWTLE:
}umlf`^_`Z][R!I<?GVKRKXORQPPSU^WNF<
~qgdc^_^_Y\YW!F>@GUJRJUMONQNRT[VMD:
|xuhiefegbca\!PHFIUJRSZUVWYVY]b\TKB
}wnhiedbeab^[!ODDJUJSS[UUWXUW[`ZRI?
}tmfeb``b^_[Y!MCFKVKTRXTSUVRUX\WOF=
}smed```b]_[W!LDEJUJRRXSSTURTW\WNE<
76 70 -22.7 5 0 31 0 0 0.52 7 0 0 0
^fmqvwxzz{ytx|~}xsqpqqstussqtvrsswvs
C[J/MzP_RhTNUwW3X=Z3Z~\K

eeeeeeeeeeeeeeeeeeeeeeee
{ztmjdbdaQHN!ROPR`i]###o#######`YPH?
}vpchbXV[OGG!K?=@HNVgY]j#iddea_[OG@
}uhdha\ZZOMG!J>#;DGGO#NQ\UXTWUPSOH@
~qfce_\YWNJF!H;#;?DEH#LKOMNNRPMOKE=
}vshied`]UPL!OA<?BGIJ#RPUUVUYXSWQJC
|xpklgd__VQL!RHEC@DFL#USXWWX[ZTYQKC
}uqkkfc_^UPK!PHDGCEEK#TRXWWWZZTXPJB
}tpjjeb^^UOJ!NGEJEFGM#URWVWWZYSWOIB
}uqjjec^^UOK!MFEFDFGL#TQWVWVZYSWOIB
89 83 -29.7 5 0 32 4 4.7 0.5 9 0 0 0
gry|}z|zv|}|wxy{||{~|zzz}{{zz{|z{{{{
C[J/MzP_R7RhUwW3X=Z3

eeeeeeeeeeeeeeeeeeeeeeee
z##lhbYWQH!OIJHGEFMXkujcvsupl`ceVLC
xyig#PVQLA!QEDEEDDGJOjwgksnrjj]XPF>
z{of#bTQOE!PB#AGFGCJFQe[Sa[aZWYGGD?
y{weDaUPNE!QC#>FHGDIFKZWSX\YUSXFHC?
|ypdE_RMLC!PB#;DEFADBHVURWZWTQWDF@<
}wqeD^RMLC!PD>AE@B@ADIUURW[XTRVDF@<
}wreF_RNMC!OC>BFADBBDIVWRW[XTQWDF@<
|xreE^RMLC!NBCEHDGECEHVVQW[XTQWDF@;
|xreD_RMLC!NDCDFDGECDHVVRWZXTQVDF@;
102 96 -27.7 5 0 32 0 0 0.39 11 0 0 0
mvz|}xy~|vtvuz}~|{u}}y{wz{yyzzzzyzzz
C[HzJ/K1MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
p#qt#dVS!RLMLKIHIJJPT]wz]us]lmbTP
|mm][YM>!RDDGIKIIJKMORay`aqkfaUJD
~^sAfUOF!VGGLGONLMNOOOPg]V_VSJFAB
~CpA_RLB!S@CGDKJKJJJIHJSYSQRJC@<<
~Hn=_RKA!R?@EDHIIHGGGGJSYRQSJC@<<
~Ho<aRLB!SACFDEEIGHJHHKT[SRTKE@==
~Gp>aSLB!TADGEEGHIHJGHKUZSRSKEA==
~Gq>aSLB!SBGMHHIJJIJHHKT[SRTKEA=>
~Fp=aSLB!RBFJHHIJIIJHHKT[SRTKEA==
)",
// 92
R"(36 30 -29.6 5 0 19 0 0 0.35 2 0 0 0
mnnnnoruwyz{|}}}}~~~~~~~~}||}{xwz}}}
C[J0M{P`TOW4X?YvZ}\D]3]c_K`)b$b}cHdsegfBhh

eeeeeeeeeeeeeeeeeeeeeeee
vz\nj^Z\^epoyj`UjYe`\!X#E##WRW]XYcccccYNIIAEB
x{ZmdXTY[allvf_TiXd_`!Y#G##VLPVUU`babg]QHH@A?=
z{]ldRPZRZdco^]#cI^[Y!Z#U##TLNQPQY^]`cZNCC:
{zbjeLNcLT]\e\]SZJSZS!W#Y#IQQQSNR]^[_`XKA;
{zdleCO`LLP]\ZTSNJ=WO!WBXQOORQPNW__Z``XK@
{zgmdJO[GN#XC\YU?M#WK!UWURPORPPMW^`Z_aXK@
}xgleLTQFF#V#]ZWBG#Y!UWXSPPRRROY_b[`cZMB
z{fmgNW>IJ#V#\ZY#I#Z!UZZTRRTSRQZad]bd\NC
y|dlfMV#GM#S#[XX#K#YC!TYXSQPRQPNY_b[`bZLA
48 43 -29.6 5 0 19 0 0 0.31 3 0 0 0
mnnptwy{||}}}}~~~~~~}||}|ywy|}}{z}~{
C[J0M{P_TOUxW4X@YuZ}\E]2]c_KcGeg

eeeeeeeeeeeeeeeeeeeeeeee
wz^qgP\X\^donykf!YK#VD##R[U#ZSQfiaegbPQLC
z{\ldKURWU\feqe`!YK#[H##IVO#RJJ^c\`e_NLF=
{zbkePPNePV_^h\W!X##ZO\JHRNESIG]b]]c[KF>
{zdmeOIOcNPU_^QI!PA\ORYSPQROPPQ]b[[c[KF
|zhndNKP`JPN\K!PJWORVSPRQOPMR\c\[cZKF
}wgmeOLTYINAZ!PKYNSYRPSQQRMT^d]]d\MG
z|fmfOMWRIPAX!QLYNUZTRSSSRLU_e^^e]NH
z{elfNLUGHOCU!PKYNUYSQQRQPKS]d]]d\MG
|zfleNKUEHNCV!PKYOTYRPQRQQJT^d]]d\MG
60 55 -25.3 5 0 19 2 8.6 0.3 4 0 0 0
jloqtvxz{|}}}}}}}~~~|wuzzwyy|}}zy{}z
C[J1M{P]RhTOUxW2X@YuZ|[m\B]2]c_KcGdFd^duegf)gdg|hYhh

eeeeeeeeeeeeeeeeeeeeeeee
|v^VTZRZ#Y^RcnmshUTTcPMaPO!TUS###Z#V#FH#P^NN]bXNNEC
~rebMNPPQdQIVb`k`LKJ[JFXFG!NQY###[MTHIF=ASIAZ^VGIA<
~ohbGIQIRaKIKV]^RI=HN?#KD;!LEJUL^QOPNQJKOQNKZ]UEE>
~ngbNORLS`IHFM\O@F#EA?#>A!MCHON\QNPRQHILPLOY^UEC<
~of`QKRMVYDIBAX?#C#B#>##>!NEHNMZOOOROGINPLPY^UDB
~qj_TNTR[XBOFDZ##B#@#A##=!OHJPP]PQQVTJMRSNS]bYIE#;
~oiUPLSPYN;LACU##:###?!NFIPO\PPQTRHKPQJR[`WGB
~ohKOKRNXG#K<CT=#####?!NFION\OOPSQHJOQIQZ_VEB
~oiIPLSOYH#L>CU######?!NFIPO\PPQTRHKPQJR[`WFB
72 67 -25.2 5 0 19 0 0 0.33 6 0 0 0
iloqsuwz{||}}~~~|wv{yxzx}}}zy}|z}{||
C[J.M{P\RhTNUxW2XAYuZ|\D]2]c^m_Kb|cGckdFd^duegf)

eeeeeeeeeeeeeeeeeeeeeeee
|wdgU[Q]Xg]blkSuXi#UTTdQ!MIMQWS###ZG###P##YOL[aTM
~kggOLPOLgQR_bRgM\BNGMWF!JGHGFMVM_SQRNTRKNSSLVYOE
~kkdSPQMNbKIP\MWHL#H#GG!JGFDAHHV\QNQTQIIKOMKRWM@
~ojdRMQJR\IE#ZI#H##F#E!LGHEEGIVYOOPTPHILMLJQVL=
~pkdTNRPW]JF#[I#L##G#F!KHIIGJLX^PQRVSKLPPNMTZO>
~pi^QMQNUVB?#U##K##@#?!LGGFFHKX\OPRUSIKNNILSXN
~oiSOJPLTL###N##I!KGHFEHKW[OOQTQHJMMDKRWM
~oiJOKQLTC###L##J!KFGEEHKX\PPRURHJNMCKRXM
~oiJOKQMUB###L##J!KGGFEHKW\OPQURHJNNDKRWM
84 79 -25.4 5 0 19 6 5.3 0.37 8 0 0 0
immmlptw{}}zw|~~~{{x{}}z||{|||||||||
C[J0M|P\RhTMUyW2XCYtZ|]2]b^H^l_K

eeeeeeeeeeeeeeeeeeeeeeee
w{doOXM[\oZlkLZv!ICDEHLOPQV##W\WV\\TRc]be
}tll[SSRSkTZfAVd!EBCEGJJILP[^QRTXWRPNVZ`X
~qfgUPONQaI#^#NM!@<?DCBBCFKT^ONSURLJKNV\K
~oecRMMNO\F#Z#K;!H>=?DACCEHT]OQQTQJGJMUZG
~pibRMMMQ[E#Y#J:!G?@BDDDDGJV`PRSVRJIKMU\F
~ph\OJLKQU##P#C!H??ADCDDFIV_ORSURIHJLT[@
~phSNILJQK!G??ADCDDFIV_ORSURIGJLS[
~ohKNILJQA!H??ADCDDFIV_ORSURIGJKS[
~ohJNILJQA!G??ADCDDFIV_ORSURIGJKS[
98 92 -25.1 5 0 19 0 0 0.29 7 0 0 0
jlmorvyyv|~}|}}}}{y|}}{}||||||||||||
C[J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeeeeeeeeeee
y|crZ^m\!IBCABFKNLKGLR^Q]VWc\^_k_
~shlXVYT@!?:<>?@BICEDHJS_TNTQRQOVU
~pdfSPROA!==<???CIFDFGJR_QOSQOKKRN
~lccQORM<!A<<=@EFIFDGEJS^QNSPNJKQL
~meaPMRI:!E;>?@CEHEFGGJS_ROTQPIKQH
~mdYMKRA!D;=>@CEHEFGGJS_QOSQOFKQA
~mdMKIR@!D<=>@CDHEFGGJS_ROSQOEKQ?
~mdLKIR@!D<=>ACDHEFGGJS_ROTQPFKQ?
~mcLKIR@!D<=>@CDHEFGGKS_ROTQPFKQ@
102 101 -25.6 5 0 19 0 0 0.22 6 0 0 0
[`jsxxw~~|~~}}|z}}}{}|}|}}}}}}}}}}}}
C[J/MzP_Rh

eeeeeeeeeeeeeeeeeeeeeeee
~ohDN!LEFCA>?@CFFJJHKRHVNSQQIM
~odIK!?##<=>A@AHEDFFJN`VOTPSGJ
~jbMJ!<#<<;=>DEHEDGDHO`UNTPQFJ
~mdLK!F<:;==@CCHFFGFIOaUNTPRGJ
~mcLK!F<:;==@CDHEFGFIO`UNTPRGJ
~mdLK!F<:;==@CCHEFGFIPaVNTPRGJ
~mdLK!F<;;==@CCHEFGFJPaVNTPRGK
~mdLK!G<:;==@CCHEFGFJPaUNTPRGJ
~mcLK!F<:;==@CCHEFGFJPaVNTPRGJ
)",
// 93
R"(36 30 -23.3 5 0 22 0 0 0.08 4 0 0 0
vwxyzzzzzzzzzzyxxzz{{{}|~~~}|zyxyz{z
C[J/MzP_RhTNUwW3X]Yq[X]+]~_@a-b*b\b{c>eYgpi_kL

eeeeeeeeeeeeeeeeeeeeeeee
iuZk{l^gnJ[y`cOXmEMMB=F!Q#S#####[QaSOD<
jvZk{j\elJZy`bNWlDLMA=E!R#U#####YPaRND;
nw[l{[OW_W[x_bLVkDLKA<D!R#S#####LQ^SNC
uw\kzSMU`d^wa\PXjBNJ?<C!R#T#YN=AMUXSNF
zuanxHFR`cZuaWOXh;JH<#A!V#LW^UNPSSYQME
}rektUMPZ`XqcOKZd#GC##=!USKSYQJMRPUNJ@
}splp\VSWYWmaNJX`#F?!UULTYNHLROSNI>
}volmZSOYXXibOKY\#F<!UWMTZNHMQORNJ@
~pggeMDJXQWbaNJXU#E!VPGQXKFLNNQMJ>
49 43 -23 5 0 23 0 0 0.1 3 0 0 0
psvxyyyyyyyyyzyyz|}~}~~|{yyxyzzxuvyz
C[J/MzP_RhTNUwW3X^[Y]+^#_Ka#a-b\cEeY

eeeeeeeeeeeeeeeeeeeeeeee
kvVe{r^bnVx[WG<g<C!TI#T#V#N##QaG`MOK
mwVh|hXZgWw[VE#e#B!TI#U#T#R##IZJ\MOI
uwZl{PKR_]v`SIJcF@!T##VLVKZLNBQYTQTK>
{u_ky#CO`ZtaQGKaE>!N@]NQKH]TMNRWTQUG>
}qfjtTMNZXobLAH\A!L^VIIGIWPIJPUPNVM
}uplp[WSWWk`JBFX@!J^WHMIKWLIIPQNNTK
|xnklXRNYXgaKCGTA!J]WHOKKYNIKPROOUL
~qhicJCKZY^bLCHLB!J^XIJHHYOIKPPQQVM
~odfNA>IYWIaKAG:A!J^XHGEFXNHJOLPPUL
62 56 -22.7 5 0 16 0 0 0.33 2 0 0 0
gnsvvvvwxxyz{|}|}~~|ywwwyyxvtyzzyyzy
C[J/MzP_RhTNUwW3[Z]+^$_@a-b\

eeeeeeeeeeeeeeeeeeeeeeee
pqOc}YK#Mo\VBf!ROPJ##VF######THKXEL
vsQg}OHIUoUJ?Y!PLOU##UQBOUUUBZOKN>E
|oZgy#BJVlYHAU!DDFRI@PJHF\SMK^PLJBI
}mghsRMJSf[D=O!BAAKXLJFGGWOIIXMIG@K
}upjoZUPRaYC<J!A?@KVJJIJHWLGGVLGF>H
|xojlWPKT^[E>G!B>@KVJJJNJXOIIXMJH@J
~qfgaGBFTT[D>=!B?AKXLJGJHXOHIYMJJAK
~nceL=>DS?YC<!@>@JXKIEGEVMFGWKHH?I
~odeL#?DS?YC<!@?@JWKIEGEVMFGWKHI?I
75 69 -22.5 5 0 28 0 0 0.16 4 0 0 0
^gnqsuvxz{|}~}|yvvwyzyxsvyzyyyyyyyyy
C[J/MzP_RhTNUwW3[[]+b\

eeeeeeeeeeeeeeeeeeeeeeee
xkRd}UB@GgM!WQPPSW###LT###WK#EN@H?
}iXcw##BHaG!M@BFGIK\OSH#CWURBFR?J
~mfeoKDBGY?!A###==?Q#H>EATTFADO>M#:
}tohjSLGGT:!D##:#:AM#GBKBUSDADM=L
}vlgfOFBHO!C##<>:DL#GCLCVUEBEO>M
~ode[?#AHE!C##<>:CL#GBGBVUEBEO?M#:
~nbdH##@G!@##;=#@K#GAE@TTDADN>L
~ocdH##@G!<##;<#?J#GAE@TTDADN=L
~ocdG##@G!;##;<#?J#GAE@TSDADN=L
88 82 -23.6 5 0 24 0 0 0.07 5 0 0 0
Ucmtwy{}~~|zwwyzzyuuyzzyzzzzzzzzzzzz
C[J/MzP_RhTN]+

eeeeeeeeeeeeeeeeeeeeeeee
~fPVo#R!RLMOSVXXUT]R_R#BCQI?#A
~k][f>I!K>BECFKJC?K#N>C<CM@##=
~qh_`GC!J><>######ASG;B=GP=#@>
~sf_[D=!H=;;#####=BQG>B?GR?#=A
~l]^O!H>=;#####=CRG?A?GS?##A
~k[]<!E=:######;AQE=@>FQ>##@
~l[\<!>########:AQE<@=FQ>##?
~l[\<!#########:AQE=@=FQ>##?
~l[\<!#########:AQE=?>FQ>##?
101 95 -27.9 5 0 24 0 0 0.07 4 0 0 0
Xitz}~}{wwz{{ysvyzzzzzzzzzzzzzzzzzzz
C[J/MzP_Rh

eeeeeeeeeeeeeeeeeeeeeeee
~dNG]!TMNIGCCCEFBAEM\XE@A:B#<N
~h]RV!WDCBB?;>CC>A@FQL<=#;E#@G
~k]TQ!VCEAA?ABDDCHBIOFAA=?J#EA
~eTTE!MDEBB@BEEDDIDKNGBB?@L;G
~dRR!KBC@@??BCABHBIMF@@=?J#F
~eRR!F<=<===AC>BG@ING@@=?J#F
~eRR!?###:<=AC>BG@INF@@=?J#F
~eRR!?###;<=BC?BG@INF@@=?J#F
~eRR!>###:<=AC>BG@INF@@=?J#F
102 102 -32.7 5 0 24 0 0 0.07 5 0 0 0
jsz}~|xwy{zwsxyxxyyyyyyyyyyyyyyyyyyy
1-C[HRJ/MzP_Rh

eeeeeeeeeeeeeeeeeeeeeeee
z{Q`TGO![TTQM####HRJAC?G[KH@I
w}Vh[ML!_PKJJHPHBQFDAICFVHKF##>
p~]fVNE!SBCA??GOSPIHIOIJMKTL?=E
_~^cOO!GDFBBDHFMQKKKQLLONVNA?F
L~]cON!DCEAACGDIPJJJQKLNMUM?>E
L~]cON!DCEAACGDIPJJJPKLMMTM?>E
L~]cON!DCEAACGDIPJJJPKLMMTM?>E
L~]cON!DCEAACGDIPJJJPLLNMUM?=E
L~]cON!DCEAACGDIPJJJPKLMMTM?>E
)",
// 94
R"(37 31 -23.6 5 0 27 0 0 0.32 2 0 0 0
JKNQTVY]afknsuvxy{|}~~}||zxxyxtrpnon
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\,]+^;auc[dk

eeeeeeeeeeeeeeeeeeeeeeee
}pqgf#]h###h#c#]!g##########]
}pqggV[fSUPf#aK[SR!g#Y#T######ZVQ
~opeg[X_KME\EWAQIH>!_#Y#Q#####>PKG=
~nqghZUZMMI^EX@RJK:!aITPLAGC##BRMI=
~ophf\ZYRNMcG^;XPP!VNMMOPKFCDGXSN=
}osjha^ZSOOeG`CZRR!UPQRROKIFGIZUQ@##<
y|tkda^aUTRhLcA]UTA!TURTRNMKHHL]XS@#<?
y|mifc__\ZXeS`NZRQ@!QSNMKLKIIHSYTQC##<
}urmlhfdb`_\ZQUSJGD!VQJOKKLKLKZUQQI<
50 44 -21.4 5 0 17 0 0 0.35 3 0 0 0
AEKNTY`dilnpqrtuuvwxyywx}~}yronmjihj
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\,]+]c^;_(aAaub\c>c[cxdki0kq

eeeeeeeeeeeeeeeeeeeeeeee
}pncc#\g###i#d##^]!k##k[
}ppdg[YaNPE\GW##QPKI#GH!j##l\
~oqhgZWZQMJ^EXB>RRMJ#HJ!_##[TH\PMNK>#<#>#>
~pqih^[[UPPdK^C@XXSP#NP#;!L:CRMQNPRLGGEIFCF@
}rukhc_[URRfHaE>[[VS#OS;<!KWKRRUQSOMIIGKHDNA;#;
w|slgb]_URPgKb@?\[VT#QS#?!KPDNTWRRPNKJGKHCNA;#;
x}lgc^X]USOjLeGB_^YW#SW#=<=!IRFKQUNMMKHIHJIDQ?##>
{zplifeda_]lYgURaa\YFUYGD??!MVJMOSNNLMLMLUUPUJ#=A
}uqnkhgeda`^\TWTSGGKIHHIE!OXLNPOKMLLLMMXWRQL
63 57 -20.9 5 0 12 0 0 0.46 5 0 0 0
;DKU]cfhjklmnoopqqrz}~~{x|~wwqklkjik
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\-]+^;_)aub\c[dkkq

eeeeeeeeeeeeeeeeeeeeeeee
~opcdTXc#R#^#Y#TS!ifg####f#\
}orjg\Y[VPL]GW#QPI#I![[^`##T]Qa]QXQK##G#M
}rsjj`^^[UUdP^JXXP#Q!FBGOZMVN#UQTQMIHNKEUE
}tvnkfb_ZXXhPbL]\U>T?!C?ALVLVOYSUSONKINMFYG@=
w}pkg`\^URPfKaB[[S#S>!C?>KPEPPYQOQOJJFIICWA=;;
{{nic_X\TRNhJdF^]V#U<<!A<>JRGQNVPNOLIIFIIDZ@;==
v}kf`_Y[UTQgMbH\[T#S;:!C=<GNCKLWMLLIHGFIKDXB;;;
y|nifdb`^[ZfUaP[ZS>R@!F@>JRFNLWLJMJJJHQRKWJ=<:
}vsljhdb_\YXTNNKFB#DB!JE#KUJQJULKMJKJHQQIKJ
76 70 -20.2 5 0 13 0 0 0.43 6 0 0 0
:GU]aceffgfghhmuxzyvy~{z{xyxsmkigiii
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\-]+]c^;_)auc[dk

eeeeeeeeeeeeeeeeeeeeeeee
~nqgh`W]TO#[#V##PP!`]^`bfY###_
}tumjbba_[ZdU]NLVWNP!R###INS[NWPXXYVUTMOMQKRO
|vurpkeeb`_iYdSN^^VV!O#####JR#XL]SYSSPOPOTNYU
x|nkgb^^YWTfPaHE[ZSR=!D;;:><GLWQKUOQPNLJIHMHUQ
{{nic`Y\VTQhMcHC]]UU<!A#:#=;DKWOHQNPMLJIGGLGXT
x}nhc_ZZTSPfLaFB[ZSS!@###<:CIVNGQMOMKIHFEJFVQ
w}leb^Z[USPgKbGC\\TT;!B##;=<BGUMGQLMLJIHFEJFWS
z{ojgda`[WUfPaKH[[SS?!E;>FE>GK[OHTKOMLJIHGMHVR
}vqlhea^[XVUPJKGF!F##II#JN^SHUJRMKIHHENEEG
89 83 -23.5 5 0 14 0 0 0.38 8 0 0 0
AT]abdfdehnuwxwsy|y}{~}|{{{{vrommmmm
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\.]+]c

eeeeeeeeeeeeeeeeeeeeeeee
}qunf_b`]ZW`RY!YQRONNPSW\`V#W[\c[YZUPNU
{wtrsmgifdcg]aVT!aOK#######RYZLWRYTUSSSTZ
z|nlieb`][YdT_LQ!Q?=?<>#=<@LWSITOSOONMNMT
{{nieb]^[XVgRbMR!I#<>#;#><>HTNGOMQNMLJKKU
x|nhd`\\WUSfOaIR!B##>###=;=FQLFNMOMLKIHHT
z|ohc_Z\USOgJbDR!A##>###=;=FMJFMMNMLKIHGT
x}mga^Y[SQLgGb?S!A##>###A==FMJEMMNLLJIHGT
z{niec^\YVTeL`FP!I##<#?=H=?KVQFPLPKMKHIIS
}uqkhfa^\YWUPIJE!M####A#L##MYTHRKSLLLIKKP
102 96 -24.9 5 0 15 0 0 0.36 10 0 0 0
LX]`bgmruwurvwwwy{{{|}~}}}{{xtpnnnnn
C[J/LCMzP_RhTNUwV[

eeeeeeeeeeeeeeeeeeeeeeee
|vZuqpjd_!h`a[XP#######OZZPSUZTUVU
{zXrnkge]!aKFEB@=<@<?@CJVZLOTRQQTU
|y\okhea`!UCA>?>><A>A@BIPXLLUPPRSU
y|^ojgcab!Q?=<:<><A>B@AHQYLLTQPSSU
{{_oid`]c!L;<;##=#;#??AEKSIKQPNOOO
y|_oic_Zc!H#####=###>>ADIOGKPOMLLK
x}`mhb^Yd!L#####>###@>ADIPFJPOLLLK
z|^niec^b!UA><##=#>#I>@HOXHKPPKNNN
}uBqlhfbN!YDA#####A#L##KS[JNQNMNPP
)",
// 95
R"(37 31 -26.6 5 0 14 3 3.7 0.31 2 0 0 0
ddedefikmoqstuuvwwxyyzywsv{}~|xxxx}{
C[J/MzP_RhTNUwW3X=Y<Z3cxd7dRdke)eA

eeeeeeeeeeeeeeeeeeeeeeee
z{tlmkic^_\N!`#Z#\####^VUWS
y{ulmmkeab\JDABEB!`#Z#]####]UUSNA
y{vkkjfbf^cK?IABB!]#T#Y####^\XTPA=
{xwklhc[d[^E#H;@?!`NZRQMUNK\]YTPA<
}urmhca\f][:#I<=;!XWUSVWZRV\_ZVR>;
}vpofhd`d]^A#G@@?!VVUWUYXTWaa[WU>;#;
~qmeebb__X\@#C@>!TQSSSVSRS]]XTQ
}vsjgcbab\]B#FA?;!WWVTTWWSV^^YUR=
}vpggba_`Z\A#D@=:!VUUSTVVSU\\VSP<
50 44 -26.6 5 0 14 5 4.5 0.44 2 0 0 0
effgjmprtuuvwxxyyzxutz}~}yxxx|||~{xz
C[J/MzP_RhTNUwW3X=Y<Z3cxd7dRdke)eA

eeeeeeeeeeeeeeeeeeeeeeee
z{sjkjhb]_^KH##E!\##bR#######YVUUP
y{vklkhcd_bLGGBCB!Z##`P#######\[YTQ@=<
{ywklhd\e\_ICH<@@!X##[TFYSQWRMW]YTQ?>
}urmhca[f][FDI<>;!O@DSTVTUV[SU[_[VS=#:
}vpofhd`d]_IEGA@?!OUIQUVUVYXTV`b]XV=#;<
~qmeebb__X\F@C@>!LXKOQTRSVTPS[^YUR
}vsjgcbab\]HCFA?;!MWKQUWTTWWSV]_YVS;
}tnffb_^_Y[FAC?<!LXLPRURSUVQTZ\VSO
}tohfba_a[\GCE@>:!MWKQTWTUWXRTZ\VSP
63 57 -26.4 5 0 14 0 0 0.51 5 0 0 0
ehknqtuuvwxyyywsw{~~{xxxz}{~{yzzxzzy
C[J/MzP_RhTNUwW3X=Y<Z3cxd7dRdke)eA

eeeeeeeeeeeeeeeeeeeeeeee
{ysmnljd`abLGCCEC!_Y]####a#W#####H^YUQG@>
zywklid^e\`JCI>AA!QNRS##U\OZ\S[SSK]YVSIA=
}usmica[f]\FDI<>;!JEGKXKUT#UVV[TUU_\WUK?<
}vpofgd`d]_IEGA@?!JDGKUJSRXUVXXUUXc^XVO>=;
~qmeebb__X\F@C@>!F@DHUJROUSSUUPRT_ZUSJ:
}vsjgcbab\]HCFA>;!ICEIUJSSWTUVWRUW`[WTL=;
}tnffb_^`Z[FAC?<!HABHUJQQVSTUVQST\XSPH;
}uphfba`a[]GCE@=:!JBDIUJSSXUVWWRTV]XTQI<
}upgfbb`b\]GCE@>:!JBCIUJSSXUVWXSTV]XUQI<
76 70 -26.6 5 0 14 3 8.2 0.47 7 0 0 0
fostuwxyyzwty}~}yxxx}{~|zy{yzzyzzyzy
C[J/MzP_RhTNUwW3X=Y<Z3Z~c[cxd7dRdk

eeeeeeeeeeeeeeeeeeeeeeee
yzvllkhbe_a[EI#E?!WRTVX]Q###^#######F\YWSN
|vumjea[f\\V=A;G!MEDCFKPVKYW[XXXX[VV]]XUP
}vpofgd`d]^]HC#B!KDAADEHM`VPWUWUXWUX`_ZVR
~rmfebb__X\YCA!H>???CCI\SNSSSSVSRU\\WSO
}vsjgcbab\]ZDC#@!K@@ECDEI[UQWUUUWVTW]]XTP
}tnfeb_^`Z[XBC#?!IA@D@@CI\TPUSTTUURUYZUQM
}upgfba`a[]YDF?C:!JBAEABEK\UQWVVVWVTVYZUQM
}upggbb`b\]YDF?D!JB@EABEL]VQXVVVWVTVY[VRM
}upggbb`a\]YEF?C:!JAAFBBEK[UQWVVVWVTVYZURM
89 83 -26.7 5 0 14 3 4.7 0.42 10 0 0 0
lvxwyyyuw|~|yxxz}|~{x{zy{yzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~\K

eeeeeeeeeeeeeeeeeeeeeeee
{ywlkhc]f[`WS!HBCBBCELQS\RNY^[[]Z^[YX\
}vqogfc^e]]\W!LC?BEC@CGJQ[[PYXZVXYTW\_
~rngecb__Y\ZV!I>#=@=@@ADETUMRTTSVTSUZ]
}vsigcbab[][W!LA@?@@DDBEFSVPUVUTWWTW[]
}tnfeb_^`Z[XT!J?>=A@DA@BETTOSUTTUUSTWZ
}upgfbb`a[]YV!K@?@BAECADGVVPUXVUWWTVWZ
}upgfbb`b\]YV!K@?@BAECBDGVVPVXVUWWTVXZ
}upgfbb`a\]YV!KA?@BAECBDGVVPVXVUWWTVWZ
}uqhgbb`b\]YV!KA?@BBECBDGWWPVXVUWWTVWZ
102 96 -27.2 5 0 14 0 0 0.37 12 0 0 0
tz|zwy~~zxy||~}zz{y{zzzzzzzzzzzzzzzz
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
|vumida!NIJHGCDHHKINJN_dXXZZX[^Z
}snjfdc!ODCDGHFGIKLLKLX\RTZWYZZ[
}vrigcb!OFEFEJHHILKLKMRWRTZWWY[\
}tngeb`!N?AHEHFGHHIHGJQWQRYVVWYY
}upgfbb!O?CGFGHIJIJHIKTYRT[WWXZY
}uqgfbb!O?CHGGHIJIJIIKTYRT[XWXZY
}uqgfbb!O?CHGGHIJIJHIKTYRT[XWXZY
}vqgfbb!O?CHGGHIJIKIIKTYRT[XWXZY
}uqgfbb!O?CHGGHIJIKIIKTYRT[XWXZY
)",
// 96
R"(37 31 -26.8 5 0 34 0 0 0.32 2 0 0 0
^`acddeeffghijlmoprtuvvvvwwxy|}}~~|w
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_lb;b\b{c>c[cxd7dRdke)eAeYep

eeeeeeeeeeeeeeee^^^^^^^^
|svpmppfhd\`]Z[WOLLOKLM####K!]###O######[W
|swqnkkbd_[_[XYUNKJMJJK##H#I!]###O######ZU
{uxtnjf^d]Y\WSVUPELKEGJDFJ#D![###S######UR##E
{uwtghgbb`\\ZYTVRHLGJKJHJIFGC#C!^KWRIFCBA##VR#?D?@
}tpjkc`dc^]YZUWRQBLPJOJMLOKBBE<!TPIPLJJIKKFSR#>@;
}ptlmgbe_a_X\VWTPMOOKOHLJIG>>@!POIQLNLIKILWV
z{tqlifcb_\[[XYTSMIHFFBB@??<:!RSNPNMOKMKPXT=
}vpljfc__\YZXUSPO#BAA@?=<;!PQJMKKJGIIMSM
}vqjlgeb`__\XTQOK<EDBA@?>;;!TPJPLLLIKKKPN;
50 44 -24.5 5 0 22 0 0 0.59 3 0 0 0
X]`bccdeghjkmnpqssstuvvvxxz|~}zxyuty
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^maub;b\b{c>c[cxd7dRdke)eA

eeeeeeeeeeeeeeee^^^^^^^^
|svpmllbe`\a][\XWYSSVTTUMOO#M!_##W##########V\
{txsokhaf_[^ZVXWVUSSTPQSLLO#I![##ZK#########QY
{uxuhihbca]]\YUXUTSTPSTTPQOJJE!Y##XOEYNHFFC##QXED
}tqlkdadd_]YZUXSROPPSOSOPONJC@!N=APMMILJJIJLLTTEB
}qtmnhdfab_Y^YZXSSJKMHMEIGFC#:!KTHKLLMKMLINKNURE=
zztqljhfgeb`^WWRMJ;;!LVILPQPNLOLQRNNH
}upkkhfeeb\XSNJEA<!KWKKMNJKLKJOMEB;
}uqonljheb^XRNIFA=!NWKMNPLNNOOOKDA;
|uqqplgcb`^ZTPKFB<!PWKMOPLNPQLLKDB;
63 57 -25.5 5 0 25 0 0 0.6 5 0 0 0
T\befhjlmoqrtttuwxy{{||~~{y|{z}|}zyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_l

eeeeeeeeeeeeeeee^^^^^^^^
{sxroiibgc_dca`ZVN!VVX####Z#V#######STJ
ztxvkjjcgecdda\\VK!NKPX##QSHYVPKCIGFQQIA
}urnlfdffdcac__XTE!J@DL[MQK#JJKLJNPSUNHA
}rtmohdgbcc]b]\WPE!F@?ISHMHVJJLMLMMQSMF?
{xspmmkhd`^[ZSSMG>!GA@HUINKYKMNNOPLHJD=
|uroplg`[UPKGB>!G??IUIPIVKLPPNIA
{vturi`YSNJE@=!IC@KUJQKXNOTRJB:
|vurne]VQKGB>;!JE@JUIPKXNNRME>
{xunng]VPKFC=:!ID>JTIPLYPLOMH?
76 70 -23.6 5 0 24 0 0 0.54 8 0 0 0
R]dhjlnprssuvwyz{{{}{{{yxz|}~|}{zzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+

eeeeeeeeeeeeeeee^^^^^^^^
xtxwqrpac]TSL!RJKLQYM###V#V#######H
|utrpnmgb\VQNHF!RAAA>BISHUH#KUOPSOH@E>
|rtnspkh_ZVLMED!L;@??=DM#NDXIUMQSPG=C<
{xsonold]VQLIDA!F;>BA<CL#NFZJRPORMF;?
|vuqnje[VPJFB=!G;>BA#DK#OEXJUPOKF>
{yvlbZSMGB>!G;=ED<FM#PI[QVMF=
{{n`XQJD?:!A#=ED#EL#OI\MOC<
{zl_WPJC>!@#=FE#FL#RJ[LOB;
}wl`WPIC>!?#<ED#FM#THVLNC:
89 83 -21 5 0 32 0 0 0.36 10 0 0 0
Tajnoqrtwwy{yyz{zywyw}|~y~|~}}}|zxww
C[J/MzP_RhTNUwW3X=

eeeeeeeeeeeeeeee^^^^^^^^
xt|p_YTNK!WOPKHA#ACLTIBOSS\VK##FA
{tzkeZPPI!RC=##><>;>HUQCQL\OHA;EA
zwzlaYRLF!L:###=#A#=GWQEQMZOGA#A=
{vykaYQKE!J=;##>#C#<HXSDPMYNG?#@;
|xtf]TMG@!I;###=<G#=IXUJUPWJC;#;
~n_TKD=!D####;#E#;IYVIO@B
~fWME>!B######D#;JZUCD#;
~fWMF>!B####;:F#>LYVCE#<
~hZPHA!F####>>I=BMYYGH<?
102 96 -19.4 5 0 18 0 0 0.36 11 0 0 0
Qamqrtwxyyyyzyuwv{~zrqlkihgghhgfedde
C[J/MzP_RhTN

eeeeeeeeeeeeeeee^^^^^^^^
~qbVPE!\UUPNHA=AA##?HZ^POJA=
~sdVOE!WEC=<###<#A#=FV[NPK@;##<
~rbVMD!PA>><;##=#C#<FR[MOI?###;
~rbWME!OA==:###>#G#<HV^OPKA;##;
~jZOF=!G;######<#F#;HV[IHB
~fXLD;!TC??==#:E=QEHSZZCA>
~j[QI!]NLJGFCDOH\QRUZ[FEB
~j\QI!\PMKHG##QK_QRTZ\G
~j\QH![OLJ####SM]NQUZ\
)",
// 97
R"(34 29 -27.5 5 0 26 3 3.5 0.12 2 1 0 0
xy{|}~~~~~~~~}}|{{{{zyxyxxwvuromlifc
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
:26BXYQ<-ep
eeeeeeeeeeeeeeeeeeeeeeee
}uiecb`_][fekdba__]][][[YYXWVUSS!\#RCJ########YZ`]n^Z];
}upkihfecabag`^][[ZYWWUUSSRQPOMM!\#RJP########STURcYUX
}urmjhfecb`_c][ZYYWVUUSSQPPNNLKJ![#OJO########QPIHSC?A
}utlfieecb_^]\\ZYXXVUTSSRPOONKKI![#Q#H########QOHOGFB?
|wtmhifdeca`_^][ZYXWVUTSSQQOOMNK!X;QQPTLOQRLD#RPIPNIEA
|wsplhgedca`_^\[ZYYWUVUSSQROONML!TTNPQQNPTZTPERPJSKKFB
}vrnihedca`_][ZYYXVUTTSRQPPONMLL!UUMPQPMN\YROCRNLVLKG@
}vrljhfccb__]\[ZYXWUUTSSRQQQPNOM!VTOPPQMabVRPJRT\XTQJ
|wpljfg]^`^]\[ZXWVUSWUTXVSRQNHGH!VUNNOPfl\TS[SYhfe_]E
45 40 -27.6 5 0 26 4 3.5 0.15 2 1 0 0
wz|~~~~~~~~~~}|{zz{{{zz{yxvuusrqnlgb
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
/2BT[3KR
eeeeeeeeeeeeeeeeeeeeeeee
}uokihfhba_^]\[ZXXWVU]]\ZYXWWVTR!a#ZO#N##########ZmX^Z[>F
}tqnkifhba__]\\[YYXWVUVURQUTTSQO!`#ZO#P##########WbRXTR
}utlgifgcb__]\\ZYYXWUUTTRQPPOMMK![#\R#R##########QSDD>@
|vulgifdeca__^][ZYYWVUTTSQQPONNL!Q=URTQPOVUOILH<#QRGGB<
|wsplhgeeca`_^][ZYYXVVUTSRRPPONM!LALMQOOPQWSSVTKDRSHGC=
}vrniheeca`_]\[ZYXWVUUTSRQQPONLK!KBMMQNNQOWPQVRIAQSIGC
|vrlkhfdca`_^\\ZYXWVVUTSRQPPONKI!KBMOQONPR]ORVQI@VSMIF
}woljfdcb`^]\[ZXWVUUTSRRQQQSSRKM!KBMNPMMZb[OPUSIJ[SRMD
}tlhhdca`^]\[YXWVUTTUU^c`^]]\XMD!KCNMOLPkePOR\W[^c`\S
57 52 -27.6 5 0 26 3 3.5 0.21 3 0 0 0
uz}~~~~~}}}||{{{{zzywwy{yxvwuvsokjfa
C[J/MzP_QiRhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ceYg]

eeeeeeeeeeeeeeeeeeeeeeee
}uqmjkgedb`_^_ZYXUUSYVUa_!\\S##\P#R########[lYV]E
}usmijhedba_^^]ZYWVTQOKWS!ZXM##\R#R########SePJQ
|uuo_jiffc``_][ZYWVTQPN;!MHSK#SQRRQAVNOJNIQTHBB
}tspVljhffbaa^]\ZYVUSQOD;!GCJWCMNQOO#SORTWTSSHDA
}trnXmkifecb`_^[[XWVRQNE=!FEIWCMNRQP#RORUZUUSJEC
}urmSkhgdcba_]]ZYWUTQPL!FDIVDNPRPQ#QNQTXSVQKFC
}vpmNjgecb`_][[YXUTRPOM!GEIVDNORO[BQMPSVQWOMHB
}uolLhfdba^]\ZYXVUTRTRLD!GEIWCMNPZaAPLSTTZXTQK<
}uplOifeca_^]ae#YW#L``O@!HEIWBMXjl\#S\\Zjecb^N
69 64 -26.4 5 0 26 4 3.5 0.3 6 0 0 0
qx|}|||{z{|~~}||}}{{{wz{zvwutronkhd`
C[J/LQMzP_RhTNUwW3X=Y<Z3Z~[g\x_lb;dR

eeeeeeeeeeeeeeeeeeeeeeee
}ulrmlgfc`b`XZkW_Z!\SRTXS##]R##MK####WWcRF@
}sisonhfbb^[WR_FMO!ZEDGMVM#WQ##QQVVOIUPRDB
}u^pnlhecd^[YUO@A=!N#:<?HVVKNRCNPSOQQUPH>?
}vTplifdb`[YWRJ?<!C#@@@FRWHLUFMQPNOPUMF@=
}uTqlifca`\ZVRHC!C;>??GSWLMWHMPPNOQUNGB>
}vQqlifda`\YVRHD!D<A??GRWLNZHNPROPPUNHC;
}uKplifdb`\YVTH=!C=A?@GSWLO]BNPRPPSVOJF
}uLplifdb`\ZWSGB>!C=A@@GSVUaZ=NRUQXZWURH
}uNplifcj`]W_aBT!EACBDHSWkj[#R^Z^jca`[C
83 77 -24.7 5 0 26 3 3.5 0.3 5 0 0 0
ovz{zzzzz{}~~}zz{yxyyzyzwvstqpnlifb_
%vC[FfJ/MzP_RhTNUwW3X=Y<Z3\K]+^m

eeeeeeeeeeeeeeeeeeeeeeee
h}mttmhbWhQMW\NW!######GMYR####VYKSNPH`HA
b|ixtmfa[`SMJK>N!##FB;#;>ESEXNTPPSQMPHQB?
U}[volf]ZTPKH>#>!##>:###<?DZLIQLNPLGLCH>
C}Ruoje]YTOJI!##<;#;#=@GWQKPMNNMFNCG@
E}Rwqkf`ZUQKJ;!##>=:?<=CIYVMSNQPOIQGIB
B}#uokd_YSPJH!##=<:>#;BIYXLQMOONJQHGB
C}#tqke_ZTQLG#?!##><:?#<BI][LRNRPOUPLJD
D}#upke`YTQI?#C!#;?=;@=<B[cVMRRUQ[[VURA
D}#vpkl_cSNFJ!#####D#CSlaPP\^^kjb_WU
96 90 -24.2 5 0 26 0 0 0.31 10 0 0 0
ouyyyz|~~}{{|zyyz{{{zwxxuvttqonkifb^
#xA)C[J/MzP_QRRhTNUwY*

eeeeeeeeeeeeeeeeeeeeeeee
hn}vn`gWZFW!######HGDEFP@#TQUUOUR_\H
ag}wja\WNIL!##A?<?==>B=DMXNIQOIKJMIA
VZ}ti^OWNH?!#<;##:<=?;;?KUKJPLHGLHF@
HU}wj_KWPI!#@>#;>=<B>>BLSLLRMJIHDEA
FT}ti_KVOG!#=<##<<#>;<?QULKQLIIGDD@
FS}tj_IVOI!#><##==<@<=EWVMLRMJPHHFC
FT}ui_#VOH!#><##==<@<>[RVLLSMNVKLHB
GI}uj_FWNJ!#>=##=>=@C`aLVNSVU\ZVSK?
G`}tj_Q[MQ!#####DECGhlZPW`_apgc^ZG
102 100 -24 5 0 32 3 3.5 0.4 13 0 0 0
kpvutz{vrv{y~{wwvuxwvuuussqpomkifc_\
<bC[J/M0MzP_RVTN

eeeeeeeeeeeeeeeeeeeeeeee
r}rjab^Z!HDEHKMNORRLPIWV\\dWWYULN
j~n^`TLN!MGGGHIIGNKJNORRX[YTQSKGD
\~oS`QJC!NBDCGDEFMIIKOQPUYTRPRKID
U~mH]NG?!N>>@H@CEJKJJOMOTWRROQFE@
X~oL`OH@!O?ABHBDHMKKLSOQVZTSQTJHD
M~oB`OG<!O>@CICDHLLKL[OQVZTSRVLJG
T~oF`OG!O>@BHDEHLLKR_NQVZTTYVPLI
]~n?_PJ!N>@AHCDGLKVe]NQW[U^_ZWUE
a}n_`XG!N###I#HHLPokTSYdbhpbe\W
)",
// 98
R"(37 31 -33.8 5 0 17 3 3.7 0.21 2 0.5 0 0
fffgghjlljmnoqrsuvwxyzyz{|}}~}~}}}}}
C[GJJ/MzP_QiRhTNUwVWW3X=YfZ3Z~\,]+^h_Q`:`qb\d[edf*fKg-gJgfhAhXht
tsluu`x|
eeeeeeeeeeeeeeeeeeeeeeee
xzosksfrel[hbWbg__[PSONJJGGJ#J!Y#O#Q###UQ\\\TRHG
wynvnuisem\hbT`e\]XMQLKHHEEGCH!X#N#T###VOYYYQOFE
wxnwovitbj[kfU[a`XSLLLIAG>EFDE#B!U#Q#S###UNV\XQOHE>
u{ownsbpbh^edXdb_YXTSNEGEAHFFEC@!Q#SRR#IDYL[\WROI@<
w|psgogj\k^f_Xc`^UXQSKAABFG@FCB;!S#JRM;M<YNX\SOLHA;
y{ntgqik]j`eaXa[ZSTNPHA??@D?B>A<!UWKXJ#OJZMWXQNJE@:
{xtujmgjad^c^V[XUPNKIA>:##=<<<#;!WVLSJ#MHXKUSLJGB<
|turkghga`^_YVXSPKGE@>?!XTJPJ#LFYIUPIID>
}rtpkfiga__]XVXSNLGEA>>;!YTKPK#MGXHTOIHD=
50 44 -31.5 5 0 18 9 3.5 0.32 3 0 0 0
cddfiiilloprstuvwxyz{}}~}}}{|{{{xxyz
C[GJJ/MzP_QiRhTNUwVWW3X=YfZ~\,]+^m_Q`:`qaMedf*fKg-gJgfh$hAhZhtiH

eeeeeeeeeeeeeeeeeeeeeeee
wzounthsdm^hc`e\]YRUWIKJGI##I!^##########HWU]IXR
vxnwpvitbk\ke\b_YUQRUBJGDFCEF![##########EUR\FUPAD
u{nwntapcg]fdcb_YXVTSGHGHGFFEC@:!S####CWL#GEF]X]IVPG@<
w|psgogj\k^f_b`^UXQSOAEGGAFEDC<>!I;H\#NNK#LHM]W\NRMC>;
w|ltfrhk\j^eaa\ZSTOPM>CCD@BA?A=<!IQEVXLOI#OJN[TYLOKA>:
yzsvhoek_f\d`\ZWRPNKG:>?@?>>><<!JTHXULNJ#MKLZSUJLH@=
|xtrjkgh`c]a[ZVSMKHED#<:;;;;::!MUIWVNKJ#MJJ[TSIJG;
|ttqlgigb`__YWSPKGFDA;;!OVJVTOLK#MJI\TQHJG
}ttrligfb_]_XWSOJGEC@#:!OVJVTOKL#MIJ[TQHIG
63 57 -30.5 5 0 14 0 0 0.4 5 0 0 0
bcghjlnprstuvwxz{}~~}~}}|{{ywxxyyxwx
C[GJJ/MzP_QiRhTNUwVWW3X=YfZ~\,]+^m_R`:`raMedf*fKfjg-gJgih$hAhZht

eeeeeeeeeeeeeeeeeeeeeeee
vynwmvjsem[ib]c[[XPSUJJH#EG##G!\MP######M####DXQ\FVR#E
tznwoudrbg[geca`ZYVSRJIFGHGFFECA!TGJQ####CVU#MCJ[X]JVQ?B=
w|oshpgj\k^f_c`_UXQTOEFGCGBFEDC<!J@AFRJ[U#ML#NHG\V]NSN=A:
w|muergk\j^eaa\ZSTOPLCCCADABA@A=!H@CDMJXUSMKKNJPZTYKOL<@;
x{rvhpdk^f[e`]ZXRQNKG@??@@????==!E?CDQJXUTMLMMJNWSVILH#?
zzrrimfj^f\b^]XVPNKHG>>========:!HAFHRJXUULMMNJNXRUIKH#=
|wtrlkhiac^a][WTOLJHD>=<<;=<;;:!JEFJTKXUWMMRNJNZTTHJI#<
|ttrkhhga_^_XWRPIHEC@<;!JFCKULWSXKLRMGL[TRGIH
|tvrlgigb`^_YXRPJIED@=<!KFDKULXSYLKRMIL[URHII:
76 70 -30.7 5 0 15 0 0 0.42 7 0 0 0
agimprtuvwyz|}~}~~~~||{z{zzzywxwxwww
C[GJJ/MzP_QiRhTNUwVWW3X=YfZ~\,]+^m_V`:`vaRb&d)d_

eeeeeeeeeeeeeeeeeeeeeeee
uyownvgtbi[igab_[YVRUR#F!ZSRPITH#####O#####UQ]HOR
w|otjpfl^k^e`ca^WXRTPO#@!UBABA@DNGX##LUJ<JDZZ]QQP
w|muergk\j^eaa\ZTUOPMI?>!L##@@B>G#U\RJXJULQXXYNOM
x{rvhpdk^f[e`][XSQNKGE!E##??D>H#T\TKVIRKQVVVLLI
y{qshnej^f[c_]YVQOLIGD!K>?CBGBI#T^TKVJSKRVUUKKH
zzrsjnfk`f]c_\YVRNMJGD<;!H=@FFIEK#V^ULWMTLSWWVKJI
|wtsjlgh`c]a\ZVSOKHFDA=<!E;?GGEGL#U[TKTLRKQWWTKIH
|turlhhhb`]_YXROLHEDA>?>!E;@IIDGN#UZVLTNRKPYXTKIH
|tvrlhhgb`^_YWRPLGDC@@?>!D;@IHDHN#SWVKTNRKPXXTKHH
89 83 -30.4 5 0 15 0 0 0.36 9 0 0 0
djoruvwz{}~}~}}}||{|||{{xyxxwwwwwwww
C[GJJ/MzP_QiRhTNUwVWW3X=YfZ3Z~\,]+

eeeeeeeeeeeeeeeeeeeeeeee
u{nvmsco`j]fcWcb_!_WXROHDCCGPE##?NUP=Q@ZSY
w|mtfqgk[k^eaWb]\!YGB=<=?D@?CQR\UJYKZPOXPW
x{qvgpdk^g[eaS][X!O==><>#BB>ETR]TJXJXPQUOT
y{qshnej^f[c_R]ZW!PBBA=?;EFBGUS_UKXKYQOVOS
y{qsioek_f\d`S]ZW!L??<#?=HHCGUSbULYLZSPVOT
zyrtiofi_e[c^S\YU!J?<#<@=IGCIUTbULWLYRPVOT
{wuskkgi`c]a]UZVS!L<;#;A>KFCKWV_UMWMYQPWOU
|tvrlhhga`^_ZVXSO!K<;:#A?KCALXV\TMWLXQOXNU
|tvrlhhha`^_YWXSO!K;;;#B?KCALYV\TMWLXPOXOU
102 96 -30.7 5 0 15 0 0 0.34 11 0 0 0
gotwy|}~~~~}||{||||{z{zzyyxxxwwwwwww
C[GJJ/MzP_QiRhTNUwVW

eeeeeeeeeeeeeeeeeeeeeeee
w|oshqfl]m!d\]XUMIJJHGMIDRXZYMUS^RZ
w{qvgqel]h!\GEEECBBFGGEEDPUYWMSQ\RZ
y{qshoek]g!VCGDCACCDEFEHENWZVNRQ[S[
y{qtioek^g!RDCDBDCDEDIFJERZ[WQSS\U[
yzruhoej^g!REDBBCCCDCJEJEQ[[WOSS\U[
zztuinfj^g!SFDABCBBECJDJFQZZWPSS\U[
{wuskkgi`d!SDB@AA@@DAJBHHS\XVQQR[TY
|tvrlhhgaa!RDA@>?==C?K@EHT\UUROPYRW
|tvrlhhga`!QCA@>>==C?L@EHT]TUROPYRX
)",
// 99
R"(34 29 -25.7 5 11.6 1 0 0 0 0 1 0 0
yz{|||{{{|||}~~}}}|{{zxwuspmjfb]WQJA
C[FKK$LbMzRhSWTNUwVSX=Y^Z3[g]+]Q^;^m_@_l`:`na-aub\c>cxdRe)eYf*fV
}}|}}}}}|z
eeeeeeeeeeeeeeeeeeeeeeee
wpkfqrvzlomee`diec]X\Y]\\]YXVVTU!Q##al##a_iT#OKXWRNJD>
wplfsttyknldgbekfd^Y]Y^]\]YYVWUU!R##cn##`^jU#OKYWRNID=
{tmjroquikjad`bhb^]U[W\ZZ\XWUUSS!W##^k##\ZfP#LGWWRNHC=
}rbemfhnd]a\^\^e\K[MYPYWWWUTSRQP!X##Sb##RQ\@#M<STPKF@
~]OTjf[jbS`W_]\b[JZAYKXWVUTTSRQP![R#RUI_SVTDCF>RSOKE@
~TMJjfD_cHaN_^\[[;Z#YDXWWVUTSRQP!SO#JNNMKIFC:##RTOKF@
~RLAlh;Qe>c#a_^R]#\#[#ZYXWWVUTSR!LM#HDCCD==F###TVQMGB<
~RKCoj#Lg#e#cbaN_#^#]#]\[ZYXWVVU!LK#IAB#C##F###VXTOJD
}R##rm##j#h#fed#b#a#`#__^]\[ZYXX!R#############Y[VR
45 40 -25.1 5 9.2 1 0 0 0 0 1 0 0
yz{|{{{||}~~~~~}}|{zywvtrolifb^XQJD?
C[LbMzRhSWTNUwVQX=Y^Z3[g]+]P^;_@`:`ma-aub\c>cxdRe)eYf*fVg(gJgph8
}}~~}y
eeeeeeeeeeeeeeeeeeeeeeee
xfssuylml]ab]ie_[Y\[X\TSPRMORKJE![#ack[kn##ghibUNH@PHA<
{jrrswlmk]bb]id^ZY[ZW[SROQLMQJIE!]#bfmZim##fihaTLF?PHB;
~dnhkoeacZ^]]e\ZWRVTRUONLLJIMFFD![#abcTbd##Y^]PKE=#KD?
~Vkf^kcU`W^\[bZXVKUSQQNMKJHGJEDB!R=[XT#TWBZTXQNKD?#HC=
~KjfLacGaO_]\\ZXVDUSRPNMLJIHGEDC!MJTNP:LN#NKJGD<###GC>
~@lh@Qe=c#a_]R\ZX#WUSRPOMLKIHGFE!LBMBO#?D#CD?#I####IE@
~Bok#Lh#e#db`N^][#ZXVUSRPONLKJIH!LALAN#@B#;C<#I####LHC=
}Ern#Lk#h#gecMb`^#][YXVUSRQONMLK!Q#MFO#D######J####OKF
|#wr##o#m#kjh#fec#a`^\[YXW!V
56 51 -24.9 5 10.9 1 0 0 0 0 0 0 0
x{{z{|}~~~~~~}}|{zyxvtrpnlie`[XXVRLB
C[LcMzRhSWTNUwVRX=Y^Z3[g]+]P^;^m_@`:`ma-aub\c>cxdRe)eYf*fVg(h^

eeeeeeeeeeeeeeeeeeeeeeee
yisrtyknj\Wedjbc^VYXVRYNLGLCHMH!VP##Zbfj[ln#TgidWMLAIC=
}gpmosfhfZ[a^g\ZYRUSQMTIGCG@BHB!\V##X`ghXhh#M`c^QIG;C>
~XlfblcV_X\YVcTHQNLMIHLCCA@=<C;!HNZN#\[W#[VY\VYSMJB<=:
~Jjf?cbI_P\YV]SAPNELIGGDB@?=<=!FBOMYTPN#OMUNMLHA<##=
~@lh#Qd=a?^[XSU#RP#MKIGEDBA?><!FANLXJNI#DBFFB?G####?<
~Cok#Lg#d#a^[NX#US#PNLJHGEDBA?:!GCOLWGMH#C@<D@?F####B?
}Fsn#Mk#h#da^N[#YV#TRONLJHGEDC>!LHRMXKOJ#FC@FCBH####EB<
|Jvr#Qn#k#hebR_#\Z#XUSQPNLKIH!QKTNYMRN#J##J##L####I
~#qm##i#f#c`]#Z#W!####X
59 58 -24.8 5 10.6 1 0 0 0 0 0 0 0
x{z{|~~~~~~}}|{zyxwutrpnlhd``a`]WMFC
C[LdMzRhSWTNUwVQX=Z3[g]P^;^m_@`:`la-aub\c>cxdR

eeeeeeeeeeeeeeeeeeeeeeee
zkrrtxilgT^hYa\SVSQLRFD!RIUI##WclgQnc#ffhgUKBFC
~dnhkpbb_XUdQQQJNIE@K><!KGNV###^d^Ie]\Z^^\KJ@@?
~NkeYiaR[WS`MEJFGEB@D<;!?;@GTK[WTTSVQ]QWTQG@#=
~AkfCZaD]XTWM#JH=ECA?=;!<;BFPDTMPHFJGJHJBQ###=
~?ni#Md#_[WMP#MJ#HECA?>!=#BFPDQHN#EA;:C#;T###@
~Cql#Kg#c^ZLS#PN#KIGECA!G<HGSFSJN?IA>#B##W###C<
}Gup#Ol#gb^OW#UR#OMKIGE!L@MJVJUMQEMEB#E##[###H@
}#sn#Mi#d`\MU#RO#M!####T#T#O########X
~#rm##h#c_[#T!####T#T##########W
65 63 -29.2 5 12.1 1 0 0 0.11 20 0 0 0
x}{{{{}~}}|||{zzyyyyxxwvtrmfcfeaWSPD
C`F_JIM|RjSZV$XMZG\<\]]n^=^T_G_Y`Oa/axb]cAc]cy

eeeeeeeeeeeeeeeeeeeeeeee
zrvpjqsogsfXQWcXTMNHEEC!NISSL######QbihmmfbPNJD
}noqjpjh^qSNKG^QQEI<;!D@HP^cW#Vhbb\`bab`[SOJ@
~UXoife_[mJGL#SP;DF?=#;!@#CKW^\d_XUZQQWTVWWJH==
~NNpjTe^YeD:M#JI#EC@>#<!?ACEISWXQNKJHIKLJMV=H#=
~CDpjDd^YR:#M#J##EB@>#<!<>BGGMYUIDGFDEBCACV#H#=
~EAoi?c]X###L#I##DA?=#:!##?HGKYVI<EDCD@A?>U#F#<
~FCqkAe_Z<;#N#K##FCA?#=!##AKIJYVLBGFEFBCA@W#H#>
~##rl#f`[###O#L##G!###LKLYUL#HGFG####X#I
~##rl#f`[###O!######YUM#########X
68 67 -24.1 5 10.9 1 0 0 0.11 4 0 0 0
rxz{{}~}}|||{{zzywvsqmgglmlf_c_XWNJB
@$C^H?M&M|NkRjSHU{V<V\X9XlZ4[g\)],]Y^=_6`+`<a/

eeeeeeeeeeeeeeeeeeeeeeee
q|iglhnvedaed_V`PQOQNH>!NE########M]Vage\^bGGC;
f}c^jYbs[aL]XQL[GFDJE?;!@#;HOF##ddTZDVZYWVVMD;
R~RVjIbm[]#[JPKVGCCDA=:!####ONA`YWLO#KNMJKLA
O~DLkIc_\[#W=PKMH#DA#>;!####HI@YULCA#@?C??B
O~#KnKfM^W#X?SN=J#GC#A>!####BB=USG=;#########;;
Q~:PsQkMdX#^EXT@P#LI#FC!<##;C>=UVG@=#########AA
O~#MpNiKaU#[BVQ#M#JF#C!#######UTF
P~#NrOjLbV#\#WR#N#KG!#######TUG
#~##q#i#a##[!
71 70 -24.1 5 11 1 0 0 0.05 4 0 0 0
sx{{|~~}||||{{zyxvtrnhhmonhbfb\[TPJA
:c?~C^H2M&M|NiQGRjSHU{V<V\X:XlZ4[g\*],]Z^>_6`*`<

eeeeeeeeeeeeeeeeeeeeeeee
^u|jgjiekwce_ec^N]NOLNJD!###########QU##Ve_V`OE@
Sd~]]jWU`sX`I[TNFXDC>FA!@#######PbcUYIU=VRTQF<
?L~NUjDG`kX]#YFMHRD?@?<!#####OLSaXSIM#JIJHKG;
#D~<Ik<#aZYY#U#MIHE#A=#:!#####GGOZQIB?#=;?;#=
#@~#=n=#eG]V#V#QL#H#DA#>!#####@BMYNB<##########=
#@~;Ar@#iCaW#Z#UP#L#IE#B!#####@ALYPB>##########A
#B~##p##gA^T#X#SN#J#FC#@!#######LYO@
##~##p##g#_U#X#SN#J!#######LYO
##~##q##g#_U#Y#S!########Y
77 75 -27.2 5 10.4 1 0 0 0 0 0 0 0
uxy|~}|zzyxvussstuvwwvurlgmmgbc[YRME
8;=kCYH:M)M|NhQGRjSHS~U{V<V\X9XkZ4[h\*]-]Y^>_A

eeeeeeeeeeeeeeeeeeeeeeee
Si{ngmjgizkcg_da\NZJHAD!############QbTaL`aa]FC@
K[}b`kVV`uXWaD\QLFSA===!<#######^iedXZ=WTVSQO@
LU~RYn#IcnJZa;[FNIOD:@<!#####=N#Ta]WNPNMLNJJI##;
OP~PLr<Cf\F]_BX?QLEG#C?!#####=I#QYVPJMEL>E<<?##=
KD~L#n#?bDBYU>S;MH#D#?;!########ERQA=H?H
J=~K#m#>a?AXR=Q#LG#B#>:!########DON?#G>F
L?~M#o#AcACZT?T<NI#E#@<!########EQP@:I@I#######;
K#~L#n##b#BZS#S#MH#D!########EQP##H#H
##~##n##c##ZS#S!
80 79 -27.4 5 10.7 1 0 0 0.25 5 0 0 0
twz~~|{zzxvuuvxyzzzxumosrjnjhdb]XSLE
=CCYFXH9M(M|NgQ+Q]RjSGS}U1U{V;V\X9XjZ4[i\)].

eeeeeeeeeeeeeeeeeeeeeeee
i|mkejfb`axf^_cX\ZRBO>!EABA>########R`#_#TVYRA;
Y~``^hRSP]rRJS^@VHGAH;!######A#H\fbJSX#TORKJE
Q~PNWlLF=_jF#V^#U=JDD?!#######LPT`]VOMOJGKEC?#<
G~A>FkK##^Q##UW#N#HC#>!#######ADKXQJC?D##;####:
A~;#AhI##\?##SP#L#F@#;!#########CSK<:#A
@~?<ElL##_@##VQ#O#ID#?!######<#@DWP?:#D#######;
=~?<DkK##^@##UP#N#HC#>!######<#@CVP?##D
#~##DkL##_###VQ#O#IC!#########CWP###D
#~###k###_###U!##########V
83 82 -26.7 5 10.7 1 0 0 0.05 7 0 0 0
sv{~}{zzxwuuuwxyzzxumotrkokjfda\WRLD
=9@aCYFZH9M)M|NgQ+Q^RiSHS}U2U{V;V[X9XjZ4[i\)

eeeeeeeeeeeeeeeeeeeeeeee
Zn}jjcgd^\^v_YW`QWTK#G!?:;::=:#######[`N\#SWPJ;
W^~[^]fPOMZpODO[<SBB;B!#######BBU##`ORVAROLGE<
PA~=KTj#@#\fD#S[#Q#E?=!#######:LOU`YRKKHHED?;#:
CF~>#>h###ZJ##QS#J#C=!########<AFTLDA;
<C~###g###Y>##PN#I#B<!#########:@SG
=C~@=#i###\?##SO#K#E?!##:##<###?AUI###:
=B~@=#i###\?##RN#K#E?!#####<###?AUJ
##~###i###\###RN#K#D!###########UJ
##~###i###\###R!###########U
89 87 -29.2 5 10.7 1 0 0 0.07 12 0 0 0
uz|ywwwwwxxz|}~}zrvywqvrsooljgc_ZUNG
=#@nC`IjM9MxO<P9RkSRTGU'U\UyV]XHZ4

eeeeeeeeeeeeeeeeeeeeeeee
iu}kknecak]TOLQQ@!E@A?>;CNH###\kfhe#P_#BI=
_i~YglWPZjYCGP=P?!?#####EPXD]#lc_ZYZWSRC@
US~L]fEAX`R?#N#H=!######?JOQOVZXQMONGGC#;
OE~HDa#:TC#:#I#A!########E;;<MG<#H##@
R:~K#d#<V##=#L#C;!########H###IG##K##B
R#~K#d#;V##=#L#D<!########H###IF##K##C
R:~K#d#<V##=#L#D<!########H###IG##K##C
R#~K#d##V####L#D!########H###IF##K##C
R#~##d##V!
92 91 -32.9 5 10.7 1 0 0 0.12 6 0 0 0
w}yxxxxwwvvvwy{|}~~|yrtxwprpljgb]XRJ
4k=U@aC\E)FRIRM(M|NwQ_RjSGUzX@

eeeeeeeeeeeeeeeeeeeeeeee
epi~p`dee\WTZK@!TOP######d####N]QaGZYH=
chZ~#[\cgIHYSNE!LA=<E\T#bc^`]bdSZVUNJ?;
SUA~AHN]g##YKNE!##<>>OZTXYRTPWWKNGOC<
###~?#<?b##T#I?!############?KI###<
###~;;;#_##P#F<!############=HF
#;#~?>>#a##S#H>!############?LH
###~<==#`##R#G=!############>JH
###~>###a##R#G>!############>JG
###~####`##R!
95 94 -33.2 5 10.6 1 0 0 0.17 10 0 0 0
y}zzzzzzyxwwyz|}~~}ztuyxqtromjfb]XQJ
=TC[J/M'MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
p~Qba#RCE!YTURQQV\`cdVWeYeab^[WXL;
d~\_bNSDF!V?=##I]^\a`Y[\`XXXQNGK<<
R~\XbOSEG!J##;=;STQUTOONZNJJDC>C:<
#~W#^JO@B!#############@NC=
;~U#]HM?@!#############>PB=
<~W#^JN@B!#############?QC?
<~V#^IN@A!#############?QC?
#~V#^IN@A!#############?QC>
#~V#^#N!##############Q
102 99 -31.8 5 10.7 1 0 0 0.19 3 0 0 0
px|}}}~~~~~}}||{zywrquvqpqllhfb^YTMF
8`AiC^GAI*J&KILwM|NmOqPaRj

eeeeeeeeeeeeeeeeeeeeeeee
]i~akjYk[XJFH!UNOLJJPVWT##WY\#fgQc##::
WY~TUR;hWVABF!O##DOOPSRNSMNNW`[W\SJ>
UU~CJP:^VO>AE!####KIHKC>D@BAGRKFFB=
VQ~?KQ#CW#?BF!###############I?
YS~BNS<DZ#AEH!###############E?######:
YT~BNT=EZ#BEI!###############F?######;
YT~CNT=EZ#BEI!###############F?######;
YT~BNT#EZ#BEI!###############F
YT~##T##Z!
)",
// 100
R"(33 29 -28.5 5 2.5 16 0 0 0.16 2 1.004 34 0
lpsvx{}~~}}}}||||||}}}}}}~~~}{wxvuso
C[F[J3N$PeRnTQU|W9XCYAZ9[([n\T]3]h^v_J_w`oa4a^a|bIbkckd-dJdee=eU
cceia_bjiy
eeeeeeeeeeeeeeeeeeeeeeee
ipyzji`hvfZ_fbbic^a\RSOZT]SNZUNQ!Q#i#######RKLN^\[VPN
jqzzjh]escW[a]]d^Y\WNOKVOXNIVPJL!R#k#######MFGIYYWSKJ
jnx{kj_hufZY`\[c_W[TLOIVOXOJVQIL!N#g#######KEEHXTRMCA
oiy{nk`hugYV`^Zb_Y[RJMHVNTPMTQFJ!L#\#######KECJRJG@
vXzynlahrd[V\^Y^_WWMBMERHNIINK>@!V:SQKIGMEFMKCIE>
xIzyllfhl_ZVW\ZUYROH?FCHDD<BD?!PXMGGFGFAEJHBE
wH|vlheddZUTWTTQOLJB<?>@>?;==<!PZLIGEEC@BIC?A
wF}plccc`ZUSUQNJIB@##;;<:<<;<:!RZMJHEECABIB@A
tD}kg___]TPMNJFBA:!PXKEDAB?<>C=<;
43 39 -26.8 5 2.2 19 0 0 0.34 2 1.003 34 0
kqux{||{{{{zzzz{{{{{|}}~~}zzzyxusokf
C[FZJ2N#PcRlTOU|W8XBY@Z8['[m\S]2]h^u_I_v`na4a]a{bHbjcDcjd,dIdde<
_^U\_fvx
eeeeeeeeeeeeeeeeeeeeeeee
kq{yih]escW]c__fa[^YOPMWQZLPLWQJ!VF###########PG@V_[WVN?
nsx{mlagteYY_[[c]XZUMNJVOXKOKVPI!WG###########LD>UZWSOI:
miy{mj_hvgYWa]Zc_W[RKNIVOVJPMUQI!TA###########JE>QTMID;
v^zyolagse[W]_Y_`XXOFNFTIPHLJPMB!M##?U[RKKLMFANGDHH>
yFyylmehm_[XX]ZW[RPHBHDJEGDAEFB:!IV@PNPHHGEFDFLHB@:
yD{vliede[WVVUTPPLIB?@?@@A@=??>!JUAQLNHGGDCBFJC@=
zG{rmfec`\WUURPLJD>#<>>>>?@?>@=<!LWBRLMJHHDDCHJAA?
yF|midb_]WURQNJGF>####:;<;<<<<;!MWASMKHGEBAAEG?><
yG|nhda^\WTROLJHF?####;#<;;<;<;!NVASMLHFEBA?CF>?<
48 46 -25.6 5 2.5 11 0 0 0.45 4 1 24 0
chotx{}~~~}}|{{zxxxyz{{|{{ywutrnihcb
C[J.M{PaRhTNUxW5X?Y>Z5[$[j\O]/]f^?_D_p`@`ia0aXa|bCbdc'cCccd%dAdV
Vhoumve
eeeeeeeeeeeeeeeeeeeeeeee
r}trjkedn_aSW[`XVUOPTMDQUMO<JGKE!P###W##########O#EVPPJL
s}lobb]]eX\OSV\VQNIIPGDNPHJ#EDF@!P###W##########G#?QJJDA
t}`ma]Z_bVXOPTZULJJJNIINJBF=BBC=!P###WHXCFKGFC;#G#;LDC
v}jnc^caa[[RSUXRJOJPLLLNFECBBDB@!GMBQI#JMHHHFHDGL#?F=
z{srkfee`]\TXTTRLRGNIIHIFECEBDB?!JNBPHVLQKJJHHEHM#BB
|xsphgca^ZWTTQOKHG<>ACABABAA@@??!JRFSJSKPKJHFFCHK#>@
}vrnieb_\ZVSRPLIGB##>@@@??@@???>!LSGSJSJPJJGFECHI#=@
}tpmiea`\YWTQOLJG?##>?@@@@@??@?>!NSHTKSKPLJGFFAFI#>@
|wsqjfb`^YWURPMKHA####@@AAA@A@!OSGSLSLQMKIFEBGI##A
53 51 -25.9 5 2.6 16 2 5.1 0.39 4 1 20 0
cqx{||{|{{{{|||||}}~~~|{x|}|yuromkdd
C[G:J1M|P`RjTOUyW5X?Y@Z4[$[j\N].]d^>^q_C_p`<a2aWa{bAbcc&cDcbc~d>
lZty|
eeeeeeeeeeeeeeeeeeeeeeee
zqxtqh`re`]QZ_a_RSRZWNT^Z\KGNPQS!_\###############I#W]QN<
ynxvqfbvfcaOY_`^OSTYXLV^Y\JFMPRR!`]###############G#XYMH
{cwtqfdtgc`UV`^]OSWX[KW[WYCHFOMN!OYeZ###OZTVJPHE@;D#USA
}Ntrrhdpgb_YX_[XOTWWZEPTQRACCLHE!GCSKU#JGLHIFGFACDE#JF
|Jyrmgehd][WTVWPKMPQQAKMFJ@=@B>=!FFNKV#OJMIIHFEBBEE#A
{Kyvnhfga][VUSSNJKGFE#BD?B?@@?>=!GGOKU#RLNKIIFFCFHE#B
}Ktpkfcd^YWSQOLIGEB>###:#<;;<;;:!HFOLW#MHKHHGCC@BDA#>
}Kupkgdb^ZWUSONJHEC?<##;:===<=<:!JGPLX#OJMIIHFDAADB#@
}Lvqjgca\ZVTSONKHEB!KHPLV#PKMJJIFDBBDB#@
58 56 -26.2 5 2.7 10 0 0 0.46 5 0.996 168 0
ciuyz||||||||||{{|}|}~{~}xyytsppmkea
>~C[J-MxP\RgTMUuW4X;YBZ8\V]8]s^N^p_U_p`(`Xa'aNaxbfc+cQcsd9dve:eW
QjjT
eeeeeeeeeeeeeeeeeeeeeeee
vzxmppicjlogOXdhc_m_Ze^YTVbd\YSX!M#####m]#######\c##ORWRQ
n|wqmrfbghnf[Ydeb[lXXb][NO]`WRLP!S#####b`L`RUTYZW\M#LKOID
_}tqkse^eiic\W`^^PiOQZTTFEPRIA?@!HC;##CRWTOONMIPUWSIHEA:
P}uqoqh`ddb^XQXUS@`FFKCC?:A@<!DA#FWKJMLHHJIFHTWRBE<
M{ztnlfca_[YPKJCD>P<?@?<=:#<:!FA#CUHLNPLKIKGGUVP@E<
M|xrlifa^\YVMGC>;<@#;==:!HA#CWKMMOJJJHFETTM=B:
N}upkiea_[XVLGD<><=#;<<!KC#DXLNMNKKJHGESSL;B
N}uplheb^\XVMHF=<<>#;<<####:!JC#EXKNNOKLJJGFTSL<B:
N}tqjgd_]YVTKGB!IC#EXKNONJIHGEDRQJ#@
62 61 -24.4 5 3.8 10 0 0 0.42 7 1.004 83 0
bhuz{xwyyzz{{{|}}~~||||zzxtsrrpniea]
<cC[J2M}PeRkTQUyW9XCYEZ<[*[r\Y]8]q^K^v_Q_|`P`xaFajbObwc?c^c|d?d]
c`t
eeeeeeeeeeeeeeeeeeeeeeee
u|slsj^hb^bd_]cjbgafc]hjfh^^_QUW!########b#U#########Xfgf
o}phukce^bjcZZ_degba^]aeaa\\_VVT!O######^bD\X_[R]OVZQ_aa\
c}lktic]`fg`XTUYb^[VTSQWPQRQTQML!GI@#Nc@STOOINLLOIMOMWRPF
M}pqric_`^_]TROSWMSMJEDDC#<>#=!D=##GU<NFQHGJHGGDILFH:
C}urlheb^][XTQNLKAE>!CC:#HX>PIUIIJHHGFHLDA
E}tqlhea^[YVRPLIE@=;!GE=#IV?QJTJIJHIFEIJB@
G}uqmifc`]YWUQNKG@>;!HI@#KV@RLVLJMJKGFJKDA
G}uqkheb^\XVSPNIF@=;!GJA#LW?QLULLMIIGEIJC@
H|wslifb_\XVTPNJG!HJB#KV#RLVNNMKJGFIKC@
67 65 -24.9 5 4 10 3 6.1 0.42 7 0.999 41 0
chv{{||||||||||}~}}|}|{{xuvtuspkjec^
:K?RC[J/MyP^RhTNUtW4X>Y=Z3[$[g\K]-]d^@^r_F_r`B`ia0a[b#bEbhc+cLcj
Ql
eeeeeeeeeeeeeeeeeeeeeeee
txxoyibcicbdb__^jgpg``]`d\\dY]Vb!########Qd###########Bc_
qqxs{kbai^^ga`Z_aclg^`^`aUZ]YYUX!S#######b^@VWWZZ[TWYJA\V
f`{tyogbf^[e`aQY[afaWY]XZLSPROMO!JQH#SIX>TPTJMMNONMNMK@QF
UO|tvniea_^_[[SRTZ^WMJRHPA?E@==A!DB##B>U;MGVHIIIJGEDE@#=
FH}vrmhfb^]ZVUQNKNQG><@#@!D?##@=V:MIWJIKHJGFBE>
JJ}tpkiea_[YUROLIFC?;!IA##A:T=OIVJIKIKFDAD=
LK}uqmifc_\XVTPMJGB?<!FB##A;T=PKXLJMJKGDAD=
KJ}vrlhea^[WUSOMIFB>;!FA##A#U>PJUKJLIJED@C<
LK}vrnieb^[XUSOLIF!F###D#S#PLXKJMIKGE#C
70 69 -23.9 5 5.9 10 3 7 0.41 6 0.999 83 0
cmvuvwxxxxwvwxz|}~{{{{zwvuuusonkhda]
7]<pC[J/MzP`RfTPUyW1X<Y?Z:['[n\S]5]g^w_L_z`J`safb.bSbvc9c[cyd:dY
i
eeeeeeeeeeeeeeeeeeeeeeee
pywtnlgnqjjdieqn^ecgbfgeh]_bV_`_!S#######]hh\ggfhegfkk^_^
hrzznihpneha`erh[bb`]]^`aRQ^RZWT!R#####deWbc#a_`b`a_bbU]V
\f{yqkkoieb`[bmdT^\TUNQTVKFRHKFC!MLC#QDTX#UTZOPTSQSQTWLUF
MM|yrmjkda^\WXaYKRL@B=#>>!G@##C#HQ`NJXJMMKOHGEL@G
I?}vqlhga^[XTQSKED!H<##<#IP_LHWILKILGEDE;
MB}tqmifb_[WTQMJFC!J=##>#JQaNIXKKNIMFECE;
LC}uqlheb^[WTQMJFB!F<##?#KRbNJWKKNJMGDBE;
LB}vrkhea]ZWSQLIEB!G<##@#JQaOIWKLMJLGDBD;
MC}wqliea^ZWTRMJF!G#####KRaOJXLLNJMGECE
75 73 -24 5 6.1 10 0 0 0.43 7 0 0 0
chvxzzzzzzyz{}~~~}|||zvxvxwtppmkhea]
;[C[J-MyP^RgTKUtW1X>Y@Z4[&[k\Q]2]j^B^y_K_y`J`ta@a`b0bv

eeeeeeeeeeeeeeeeeeeeeeee
xu{nkg`fhf_ahegegc`_\`ZZWQZ!]`e####m_T_gXhch`cffe^S^
pw|ohk`^eg\]cciebYT[X\WWPHT!T\cf###acDV\c[W]ZX\\[YUT
a|yqijd_bc[WZ^a[XNNPOLKMB#F!MHZZJ@JRS^LKYLKNLNMMLFFF
C}vrlhea]\VRQNQCG<=#;;!F#DCC#AGQ\KHVILKHLFC?A
A}upkhd`]YUQMIF@<!J;?@G#?IP]LGWIKKHLEB?@
E}uqmifa^ZUROJGB>!I:@AJ=@JR`NJXKKNJMFB>@
C}uqkhd`\XTQNIFA=!G#?@I<?IQ`NHWJJMILEA>?
F}wrlhd`]YUQNIFA=!G#@AK>?JQ_NIXKKNILFB?@
F}wplhe`\YTQNIF!H###L##JRaPJXKKNILF
83 80 -23.6 5 6.1 10 0 0 0.41 8 0 0 0
ctxutuuuwy{}}~}}|||ywxxyxttrqomkhda\
8q?JC[I(J.K7MyP-P_RiTOU{W9XBYBZ:[-[m\Y];]u^N_(

eeeeeeeeeeeeeeeeeeeeeeee
yurpthochqikfdhjkgeopf\![###########Z#Sakfgkmkha
rgzgwap_rrlkiqlkfahmk]P!\[cjj]#cbQlZS_M]a`acfaa\
ZQ|QxHrNojec`f^_TP[WUI!MCOXQL#KLJ[ZIKUMLLOMQLID
KA}QvHqLmhc^XZQPHCD!J=<?A=#<?HTVGIRIIIICB@<
NF}QuCqOlhc]YTOJEA;!M@><A>#<?IVXIJVLJJKEA?;
LI}QuIqOlgc]XTNJF@;!H:<:A=#<>HVXJKVMJJKDA>;
MI}QvFqOkgb]XSNJF@;!J;<;A=#=>HUXKLVLJJKDA>;
MI}RwEqPlgc]XSNJF@!J<=#A>#<?HUXKMVLKKKDA?
MI}RwFqPlgc]XSNJF!K########HUYKLVLKKKE
93 89 -24.5 5 6.2 10 0 0 0.32 9 0 0 0
mwvvxyz|~~~~~~~~{yz{{{wxvvtsqpnkhea]
9#?UC[I*J/MyPcRnTTV#W>XGYGZ?

eeeeeeeeeeeeeeeeeeeeeeee
yrvpvprrjkglik![WY^dc########Z\Tbhggiki
g\|Wvopnfeckfd!WJGHVaaUIVZ#a_NT\RVWWW[W
TF}Fvqkf_\Y_TV!M>???KIB#@FFP_KIZJLKFEFB
RH}Kuohc[TOOCA!PCA@@<<>#<CEO`KHYJKJEC;
PJ}Iuoib[TMG@:!L?><;##>#?AEQdMIZKLLED;
OJ}Jvpha[SMG@!K?=;:#:<#?ADQdMIZJKKED;
QJ}Kvohb[TMG@!N@@>;#;=#?AEQdNIZKKLED;
QK}Ivojc\UMGA!PCA@=#<>#ABERfNJ[LMLFE;
PJ}Kwohb[TMG!M##########EQdNIZKLKED
102 98 -24 5 6.2 10 0 0 0.22 10 0 0 0
swvxy{}|~}}}}zyy|{zwyvwvutsrpomjgd`\
8zC[J/MzO%P_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
s{xjlrqj!^WXVWY]ejb##eejk_`kfdeii
^}vkWkia!YJG@AAGVXKRMPRQaRKZPQP[V
W}tj#daV!SGECAA>A@AAAAHL_PGXHNFFF
T~sj#aYO!QEDB@@>=<@>AAKNfRIYIPHA=
T}tk#_VM!NCCA?<;#;??@AKMfQIYHOHA=
V}uj#`WM!PDCA@>=;;@?AAKNfRJYIPIA=
V}uj#`WM!QECB@>=<;@?ABLNfQIYIPHA=
V}uj#`WM!PECA?>=##@?ABLNfQIYIPIA=
V}uj#`WM!PE###########LNfQIYIPI
)",
// 101
R"(37 31 -27.5 5 0 9 0 0 0.4 2 0 0 0
wwxxxyyxxxxxwwxxyyz{|}~~~}yxwxvvvvux
;_C[J/MzP_QlRhTNUwW3X=Y<Z3[R\v^mcxd7dRdke)eAeYep

eeeeeeeeeeeeeeeeeeeeeeee
ex{pv`ini_ge`Y]QBONCHI<B!X###P####TaSOU#B<>
ex{ou_gnh_ge^WZO@LL@FG#@!X###O####R_PLR#@#<
ew|qt_ipgahd_YYI=HLBCG<@!Y###S####W\UMS#@#<
]w{us`nkefj^b\XLI#NFAB@?![Q]UR#DOIZZVOS#@#<
H}ppoYmhdfdc]XN@EIGFA??;!c\PPTCPPPWZSKO#=
D~pom#deccc_YTN#@EFC?<!`YMLSZMPNUWOHL#:
F|yqoSkgefca^YOEFFGFA?=:!`]PQT]ORQZZSLP#=
Izzqr#mljigdb]WQIHKIFC?>!`]RTU^QTT^_YST#@:=
I{zpq@mkjhgdc^YUKHJHFB?=!^ZQRS[PRS`_ZVU#?;=
50 44 -27.6 5 0 9 0 0 0.49 3 0 0 0
wxyyxxxxwwxxyz{|}~~~}zxxxwvvvuxvtttt
;RC[J/MzP_RhTNUwW3X=Y<Z3[T\:\vc[cxd7dRdke)eAeYep

eeeeeeeeeeeeeeeeeeeeeeee
ex{ougnh^ge^X\^#GNLAFH;A!###]M#######R?ZLS#?>;
fx{pthog`he_YZ\#HLLADG;@!###_O#######VAYKR#?>:
`w{tsnleej]a\SZGKENEAC@?!###^UN]RYKQK_MZMS#?>;
E}qqomhefdc]YWR#GJGFA??;!TGM_[QPT\PPPWSVIO#;<
E~pomeeccc_YTSO#DFFC?<!O\P[YPLSYLPNUSSHL
F{yqokhefda^ZUS#HHGFB?=;!QYM\]TPU^MQR[VWLP#;<
Czzqrmljigdb^ZYCLKKIFC?>!SXL\]VRU]PST_Y[SU#=?<
C{yqrmkkhhed`\\INLLIGC@>!SVJYYUQRYNRSa[^VW#=@>
Fzzrsommjife`]\KOMMJIEA?!SUHTWUPOVNQRb[_WX#>A?
63 57 -27.6 5 0 17 0 0 0.49 5 0 0 0
wxyxxwxxyz{|}~~~|xxwxvvvuwwtuttstutt
1g;XC[J/MzP_RhTNUwW3X=Y<Z3Z~[V\<\x^m_@_l`ma5aRc[cxd7dRdke)eAeYep

eeeeeeeeeeeeeeeeeeeeeeee
he{zmtgohaig]UV[ZFCCA##EGMLAFH:@!#######]#X######BWCQ<;A
`^v|ttlnfdjaaZ[UYFIGD=#JKHMDBE??!######W^R]YWVMOIL[DRC<A
QP}sqpmhdfec^RYWQBD?###AHJHFA@?<!###OZP`[#RS[WQRTSXHOH#>
EJ}pomeeccc_YNUSO#;>###?DFFC?=!###L[Q[YXLP\RMQQTTGLD#;
HN{zqokhffda_WZUR>FC>##EIHGFB@>;!###MXO\\_OR_UOSTVXKPI#>
MPzzqrmljigdb^^ZYPPMJHLKLKKIFC?>!###OUM[\^QS^TRUTY\PUM#A:
LN{yqrnlkiheda`\[USPMMPMNLLIGC@>!###PVLXY^QP[QRSSY^RVO#B<
JKy{rrnmlhhdc`^[ZTQNKMOLMKKHHD@>!###PRHRS\PLUOQPPX\QUN:B;
JNy{rqmlhfd^^YXTSKJHEEGFHEGFDC?=!###OSHPN[OJPMPMKSVJNH#?
76 70 -27.7 5 0 19 0 0 0.42 8 0 0 0
vxxwxyz{}~~~|xxxwvvvvxutttssuttuutut
C[J/MzP_RhTNUwW3X=Y<Z3Z~[W\<\x^m_@_l`la6aRb\c[cxd7dRdk

eeeeeeeeeeeeeeeeeeeeeeee
w|qtjohbie_YYXZNHE=##NIIKMC!`YYYZ^Q###Z#########[GPJ
|wrqnidfgb_UZVTKE?###HAIIJE!PHJINQPWO`\\VWX]RTTVYMOM
}ponfeccc`ZMUSOA#;###>#BFFC!G#;AEFJP#[[[LQ]XMRQSUJKJ
{yqokhefda_WZUQJD?##;C>GGFD!I??DFJLQg][`OS]\NTSVYNON
zzqrmljigdb^^ZYTOLJKMMIKJJG!NCDHILNQa[\_QT[[PUUX]RSR
{yqrnlkiheea`\\WSPOOQPMNKKH!LCGIHHOPaYX\QSYXPSSW^TTS
y{rrnmlhhdc`^ZYUQNMMONLMJKH!KBFGGDNO\RQ[OQSSPPQU\RRP
z{rpkigbb[]UVPPKGDBCEEBFBEB!L@DLKBMMZOIYNPONMJKPSIIH
{zroigd^_T[NTJME@@=#>C#E;C>!K@EMLBMNZOIYNPNMKGIOOEEE
89 83 -27.7 5 0 19 0 0 0.34 10 0 0 0
vxxy{}~~|xxxvvwuwvtttssutttutttttttt
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\>]+

eeeeeeeeeeeeeeeeeeeeeeee
yztsnldeibaWZUW!SMNOPQRSWXZPO]\Y^Y`TWUZZ
}ponifcdcaZDTTM!RA?<;=@FHIN^\\[ORT[OQPWV
|xpojgeec`]UXTP!QA><=??FGLL]\\]PSU^PTRXX
zzqrmljigdb^^ZY!TFDABFBKKLPZ\\]SVU^QTVZ\
{yqrnlkiheea`\\!RBC@>HAKGJOZXXZRTRZQSUX]
y{rrnmkhgdc_^ZY!RA?<=G@ICENVQPVQRLUPQSUZ
z{rpkjgbb[]UWOQ!R@><<FDOBDNSNIUPRKQMMOOS
{zqpihd^`T\MUIN!Q>=;;EDOADNSNHTPQJPKKMLP
{zroihd^`T\MUHN!R?>;<FDOADNTNHTPQJPLKNLP
102 96 -27.8 5 0 19 0 0 0.28 10 0 0 0
ux{}~|xxwvwvxvtutstuttuttttttttttttt
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
}sqplgd!YRSMJD@BDFEMLOZb]ZSTV]W[
}vpnhfd!\D@@??:;@BDFKK[\[[SOT^XY
zzqrmkj!ZJIEGEAEGEKLLNW`\\ZTZ`\^
{zqsnll![IGFCEAFKHMJJOV^YY^U[^[]
y{rrnmk!]IGIDD?DHFKGFNSWSS\RWZZX
z{rpkjg!\IFD@?<=F@OBCMPRKPVPPTSR
{zrpihe!]IFC@?<;F?PBBNPRIPUOMRPQ
{zrpihe!]IFC@?<;F?PBBNPRIPUOMRQQ
{zrojhe!]IFC@><;F?PBBNPRIPUOMRQQ
)",
// 102
R"(37 31 -23.8 5 0 23 0 0 0.27 3 0 0 0
QSUWY[]^`aaacedehlnmnsxwxzzz{z||~~|}
C^J.MpSsTsW1X?Y:[#[K]$_{a;bFc\cpczeEeUfLg-gghl

eeeeeeeeeeeeeeeee_`]^]]]
a]Xq~XWX#Zid#n#V###^!####`eWd#]^Y__V
eaWq~XWX#^mh#i#R#N#Y!####_dWd#ab^Z[Q
kdYq}XZY[apm[lXW#RQ\#N!Q###]bYf#`da^\S
qmer|__^^dtl[p]WOTV`FNG!\O\JfebhZbgaa^UF
rxej{V[]ZTpkZr[MONTbELC!_`\aeeki_cf`_[SG
szdg{[[\X]igUmVQGMO]?H<!\aY`_aib[_b\[YOC
y{abw_^c]YhdQjTMEJMZ=F<!]^\^`bhb\``\ZWMA
y|c`t^^d\MeaNhPHAFJW:C!][X\_ae_[`_\YVK@
z{b^t__`\Nd`NgPGAFIW#B!]\X\b`e^\_^\YVKA
50 44 -23.7 5 0 22 2 7.4 0.49 3 0 0 0
ILPSVXYYY][]aeeehnpptvxzy{{}~{|}{{{{
C[J/MzP_RhTsW3X=Y<Z3]+_{bEc[d7eAeY

eeeeeeeeeeeeeeeeee`^_\]]
c`bgw}####c]`!#########kb##\
mg[]l~ZVUYgba!V##T#####md#U_XT
toff[}a\WYmbeS##K!Z##[TL^YXsiWZcZXTNT
tyigQ{ZSPNh`gO#AH!WGHY^bbdcnh[\^YVRKV
v{e_KyZVWQ_Z`I#>A!QTHY^^`^]jaXXZSOMGO
z{a`]t_]bU]W\E##=!NUIY^c^]]g_Y]ZTNJCK
y|c_\s_]bW[U[C;#<!NTHY\_[[Ze^Z^[WNLBJ
y{cbWs`_aZ[V[C@#<!OUHY\^\]\f_[`^ZRPDJ
x|ca^ta_cZ\V\GE#=!OSGZ]^\]\f_\a_\URGK
63 57 -24.4 5 0 26 4 4.3 0.48 5 0 0 0
;BGJKMOQTWXZ_cfjnprsvx{~||}}{{{}}|{|
C[J/MzP_RhTsW3X=Y<Z3]+

eeeeeeeeeeeeeeeefeec[b``
p###l~!############ni
zj``#{]###f!]##\###]#a`#pk##\#\]
yybY#yS###a!XOOTdW`_#]`\kjZTWRY_#M
y|bS#rNEHDU!QHGJYNY_d_YXc`OINIPT@B
{zb^[lRPTGP!KEFHUMZ^i`]]^\MIMFJO:=
z|c]ZiVRUKM!IDDHVMY[d\[^\YPNPGGL#:
z|db\k[YZQO!JDFJTKX\d\]a^\UUUMJN;<
y|c`_k_\_VO!JCEIULY\c\\`_]XY[RLN=<
y|c`_k_^aYO!ICEIULY[b[[`^]YZ]VNO?<
76 70 -26 5 0 31 0 0 0.42 7 0 0 0
-69<?DEDKQV[`dgknpsuvy{z{{}~~|}~}~}~
C[J/MzP_RhTrW3X=Y<Z3Z~]+

eeeeeeeeeeeeeeeedeeedXXX
v####|!################u
zub#dz#####b!cbca###k##a#daagq
}wXNVp#####Q![UURSQSW#\X_UWQXcQ####M
}uVNOdDAE##G!OJJHJJJRc\ZbWVPNXG>A#?B
|yZQL_FCD;<B!LDGEGFIQd\ZeTXULSD@?#;=
z{`WS_LHJAAB!KBEFFGJN_[[fY][QTHEC=;=
z|`YW_PMOEFB!JCDEEEGM]ZZdZ`^TULHG@==
y|c][_VSTKLA!IBDDDEGN_YZe\`aWWQNME@=
y|b`^_ZWYOPB!IBDEDDGM\ZZd[`bYZTRQIC>
89 83 -27.2 5 0 43 0 0 0.37 12 0 0 0
#),26:?BHLQUY[_dgjkmmrvyxx{z|{|}}~~~
C[J/MzP_RhTpW3X=Y<

eeeeeeeeeeeeeeeedcdeeb[[
#####y!
|v#p#u!kfeefihf#f#li#h####h
~r#b#g!_VWY[\YZZZW^`X[Z###\
~sOYD]!XKJNPSRSSSR\[VZOQOIRF
}wUWJZB=>!UIIMMPOQPRSb^Z^SUPIOD=;
}wUSJVB>?!OEEHIKKKKNO`]Y\TVQHKA<;
|yXTMTEAB!NCCGHIHIILM^]ZaVYSKKB?>
{{[VRSIEG!KA@DEFGFFIK_\ZeY^XOLECB
z{_ZTRMIK!K@@DEFFFFIK\\ZbZ`\ROIGE;
102 96 -31.2 5 0 49 0 0 0.26 9 0 0 0
/5<@CCFHJLNQTVWYZ`dfflnpstuvxyz{|}}~
+r:X@NC[GqJ/MzP_Rh

eeeeeeeeeeeeeeee`^a\ecl\
ut|#p!########km##l
qi|tnh!hhd##mnjkjplnli#g
oiyzlo##]!lgi]#likklmmlogfd\[####\
mfw{itQ#[!kdfZ#jijikkkjlfdb`]VNOSY
g`p}ctQIT!e^bV#cbcceeedfbb^\[RNLMS
bZk}^tRKO!`Z\P#_\^]``a_bab\ZZRNJIN
_Wg}ZuSLL!\WWK#[XZZ\\]]^`a[[ZRNJFJ
ZRc}TwUNJ!XRSG#VTUUWXYXZ_a[^[TPKEF
XPa}SxWOJ!UOQD#TQSSUUWVX\d\]_VSNFD
)",
// 103
R"(31 28 -29.4 5 0 18 7 3.7 0.37 3 0 0 0
cefgiknprtuwwyz{|}~~~}||||}|}}||{|||
C[J/MzP_RhS=TNUwW3XzYrZ~[g^;`cb;

eeeeeeeeeeeeeeeeeeeeeeee
vjuputtwmrnhhdaF!U#Y####nfgb_ggf]TJ
zopjootvmrnhhc\A!Z#T####mefaZab^UL?
{qqmnnssmplef^\I!\#U####nae_[bcUMD
}qnmklnomklgd][C![#P####m]`][^`TKA
}pqkfinokghaa[\L!aYW^`Uljg`][_^ULB
}qnikeoqkiiga\YV!_[W[^[ojjb]]baWOE
}nlij_nrlcigbYVT!]WUVZWkika]\cbZSK@
}nkij\mpoekid[XW!^XUXYSfhj`]]cc\XRID>
}mlik\lppfkid[XW!^XVXYSehj`\]cc\XRKE@<
39 36 -28.7 5 0 18 5 6.1 0.39 4 0 0 0
cegiloqsuvwyz{|}~~}}}}}}|||{{{{|{{|{
C[J/MzP_RhS>TNUwW3X|YsZ~[g^;`cb;

eeeeeeeeeeeeeeeeeeeeeeee
ynsmqstvnrnije_L!ZV#LW####gghb^cd`WN
{pqkoqsunqmef`[H![Y#OU####gcd^Y_aSJ@
|ppljmqpnolecZUI!Y^#LS####g[b\WZ\NE<
}pplgjnnlegaaYVE!]]WRW]cRkke^YUVWLB
}qqikfnojihe`YTN!^XY[X\]Roji`ZWYVLD
}pliiansleifaXRO!\VWXVY\Xmjja[Y\ZOE<
}mkij]nqodjhdZVV!\UVXUWYRgij`\\a_WOF
}nlhk[lppfkid[WW!]UVWVXYQehi_\]cc\VOE>
}nlhk\lppfkid[XW!^UWXWXYQehi_\]cc\WQG@
42 41 -28.9 5 0 18 3 3.9 0.41 5 0 0 0
agjmprtvvwyz{|~~~~}}}}}|{{{{{{|{|{{{
C[J/MzP_RhTNUwW3X=Y<Z3^;

eeeeeeeeeeeeeeeeeeeeeeee
}qmptojje\e]!`TDW#MY#####_X^^ZPLA
}qhhnnije\bZ!`SDW#RT#####\V[YULE:
}rjhmndg`\aV![##[#WM#####ZUVQNGC
}qoe`jce_`[T!ZI[XHZ\]lh^_XTTNJD?
}snglogf`a`U!ZNXTaY[]ihabXTTSLE@
}oiiloihagcU!YMWU[VXZcc^`]WVZRHC
}mljnrljdggZ!ZMWVZVWXaa]b`[\b[QMA
}nlimqjjdgg[!ZMWVYVWX_`\a_[^e`YVLB
}mlimqkjdgg[!ZMWUYVWW`a\``[_e`ZXOD
45 44 -28.6 5 0 18 0 0 0.4 6 0 0 0
^eilorstvxyz|}}~~~~~~~}}|{{|||{|{|||
C[J/MzP_RhTNUwW3X=]n^;

eeeeeeeeeeeeeeeeeeeeeeee
}ujsne]dcY^!`##^N#]####OXSYcWRPH
}ufrmeaecUX!_##`P#Y####RWPU_RMJC
~p`libac`NU![##^UHUXWTVU\QQZNHE>
}smmmf__aNR!ZKJY[YX]gc`][NNUKD@
}rlprgfbcLQ!XYMVZYY^hiba\OOXOD@
}olpsiggfNS!VZNTVWVYbd_a_RT]TGC=
}onstjgggPX!WYMTVXUX\_]abU\d^QMG<
}omssjgggPY!VYMTVXUX\^\aaV^gbYWRI
}omstjgggQY!VYLTVWUX\^\aaV^hcZYTK;
48 47 -28 5 0 18 0 0 0.44 5 0 0 0
fknoptuvwyz{|||}~~}~~}||{z{{{{||{{{{
C[J/MzP_RhTNUwW3X=^m_@_l`:aRb\

eeeeeeeeeeeeeeeeeeeeeeee
zjp{ojdmb`a_ZMH!YD##Y#\#e##H^\\^[SPG?
}mmvnhhk`Z[XSB<!\J##Z#W#_##E[XWXTJHB:
}qlujedfZLPJL!Y]U#\OZTgag_\SOXQFD?
}uosged`SLIHK!WVL\WZZadddcZNNUNCA;
}sjuiegcVQMIM!UT]XSWY\\`^^VNOVNC@
}lmvlhhgYSTOQB=!US]WTWVWZ\[]WRT[SGD>
}nmvmiii[\\[\OH!UT]XSWVWXYY[XU[`\PNH?
|onwmhij[`_``VO!TT\WSWVVWYWZXV^baXWSKD
|nmwmhijZ`_aaVP!UT]WSWVVWXWZXV^cbYYUMF
51 50 -28.1 5 0 18 3 7.6 0.45 6 0 0 0
bfjnpstvwy{|}||}}}~~}}}|z{{{{{{{z{{{
C[J/MzP_RhTNUwW3X=Z3Z~[g\K]+]c^;^m_@b5

eeeeeeeeeeeeeeeeeeeeeeee
}pvjjf_d[OVUTP]g]_!aL###[#PUX###N##[VLJE
~qpggdcdZHOLLIT]UT!^J###Z#SLP##AS##TSHGA
}rpgf\^^VCIFGKRTME!WUL#]YCXRYXYUSDJOLB@;
}rtikca[RCA?>JPNLE!WSVHXW\Zcd]]XPGQMH?<
}nsokef\PBBE#GSPOH!SPTGXS[Xab[aYPGTOG>;
}mvqiii_WHJJKRWYVN!SOUGWU[W\][]WSIUQLB?:
}otrjjiaYQQSZ[_b_YE!TPUFWT[VY[Y[YVN[ZULID
}otrkkhbZRSV\_bgd_N!TPUGWT[VYZXZYWP]a\VUQE
}otqkkhbZRTV\_cgd_M!TPTGWT[VZZXZYWO]a]XWSG;
53 53 -27.1 5 0 18 3 3.7 0.47 7 0 0 0
`fjnqstvwy{|{||}}~}}}|{{zzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
}ttjik\e]OPTPTRT]!X[###@S#S\######PZLLG?
}sngfe`cYNGKFOLNR!XTP###Z#TR#Q####HQDEA;
}srggZV\RN#EEKGIL!USVJ#\XH_`]ebVKJML>?:
}tumbeYXKF##GJJIJ!RTTW#VV[^aah_THNMF;;
}ntpgh[\KEC#KNMJE!QOPV#UVYZZ\b[SGQRF:
}ptrkj_]SLJMTUXRM!QPQU#VV[XYY^WTKQTL@?
}pusmja`WRQW\_`\V!QQQU#VUZWYX\VVOTXUIID>
}ntsnjaaWRS[^cea\!QQQU#VUZWXX[VWRY^]SUPL>
}otsnja`WSS[_cea]!QPQU#UUZWXX[VWRX_^UWRN@
54 54 -27.9 5 0 18 0 0 0.47 7 0 0 0
`glprtuwxyz|}|}~~~}}}}|{|{z|{{{{{{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c

eeeeeeeeeeeeeeeeeeeeeeee
}nvfjg[bYNKQLONS!VWM###Y#W#######UWRF>
~opfhd_`VLEIENLL!VXU###^RQEPM####MLH<
~npfhUZZRL#CFJD=!UST\P\YF]XeaeVKINHD
}ntmed[WNE##GHGE!RTSXJYU`][fbdUGMPE?
}otphh[[OG=EMMKG!RQPVHWU]Z[a\`THMSH?
}nuslj]]TJHNSTXQ!RQPVHWT[XY\Y[TKMULD;
}otrlj`_WPPV[^_Z!RQPVGVTZVYZYWWOQZTLD>
}pssmia`XSRZ^bd`!RQPUGVTZVXYYWXQV`\VPKD
}pssmjaaXRRZ_bea!RQPVGVTZWXYYWXQVa]XRMG
57 56 -27.6 5 0 18 0 0 0.42 7 0 0 0
\djnqsuvwy{|{{|}~~}}||{{{zz{zzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g^;

eeeeeeeeeeeeeeeeeeeeeeee
}srnh`[bZOOQ#V!WW[U##bR#cf#####]QP@?
~rjcf[]_UMJMLL!WTW###[XV`hdTNF#VLI
}rpeh[[YPK@GDH!TSTYLK[Z^b`b[SOHPJE
~pmef\YVK@CGIE!PQTUZNUU]``_\SKKLE@
~pohj\WXLJOOQC!RNPQYMTWX[ZYWPJHLF?
}prkl^[[QQTVVI!RORTZNUWXWXVVSOHQKE
}rqll`^_UV[]_R!QNQSYMUWXVXWWVSNYRNA?
}rpkn`_aXW^`cY!QOQSZNUWXVXWWWUR_ZXMKF>
}rqkm`_aXX_adZ!QOQSYMUWXWXVWWUR_[YONI@
59 59 -27.6 5 0 18 0 0 0.43 8 0 0 0
Sblpsuvxyz|||}~~~~}}}||||{{{{{{{{{zz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]o^;

eeeeeeeeeeeeeeeeeeeeeeee
~ipg`_Y`VLRJ=#LQ!XQTQ###S#[#]#####HEL=;
~nni_X[\SKMEA#DI!TRSV\S#\X^ZeSUNFDADE
~smfbZYWNEC#<#BE!PQSSXL]Yb[^_WSPLG>@A
}umh^XUSICD#>#<A!MMRRT^XT\Y[ZSNMGH;;;
}tmi^UTUKLLEC#=@!OPOPT]YTWVYWSOMGI<=;
}uoj`YWWOTSKI@AD!NNPPT]XTXWWWTQPJG?A@
}vomc]\]X]^TSJJN!NNPPT]WTWWVVTTUROGKI<
}uonc^^_]ab[YRSW!NOPPT]XTXWVWUUWVVPUUIG>
}uond^^a]bc\[SUY!NOPQT]XTXWVWUUXVWQWWLI@
60 60 -28.6 5 0 18 0 0 0.46 7 0 0 0
D]ioqrstwz{|zz|~~}}{{{xzvyz{{yx{zzyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]c_@`l

eeeeeeeeeeeeeeeeeeeeeeee
|zmmZOTRNRTVRFMNB!VTUUO##]####Q####FJIFC
{{qn[RTSQPPVI#NHD!RLLOYP#[cUaj[JKIFIECC=
y|pkVRNMNIHQG#KD:!KBAJN[<Rc\_`SLIIJE@??
|ynkUOLGKJGLD#F@!H?BIO[AS\VZ\QJFGJB><<
}wnlYOLFMNMMG#F>!G>BKPY@SVTUVNHFGKC?=<
z{ro^UQNQXVSMBKE;!H?DNPYBUVVVVPKJLNHDBB<
z{qp^WTRZ^_ZUJSMD!G?BKNXATTTSTRMMRWOLJJC
z{pq`YWV^cd`\R]XP!G>BLOXBTUTSTSOOV^WWVWPE
zzqr`YWX_dfb]U_ZS!H@CMOXBTUTSUSOPW_YYYYSH
63 62 -28.7 5 0 18 4 4.7 0.42 8 0 0 0
D^inqstvxyzzxz~~}~|{|xxwxxyzxyzyyyyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]c_@`ka-

eeeeeeeeeeeeeeeeeeeeeeee
|zhfUKUSNQOVPMLBA!SLUYF###X#########JEFE
|znjYQRQNOKUHLFA!NHHLQ[P\WCXOVPJIDCD@@?
z{ojTQNLOJHPDKD:!IDBHMXAV\ecc`NIGIFB>>=
}wieQKIDJFDI>C>!F?AFLVBWUf___LEDG@=
}xnhWKHBOHEJAD<!F?@GLUCYRbYXZIEFHA=;
z{rm\QOOZSLPDJD;!HAAJOVEZT^XZYNJKLGC@@>
{ztm^UTT_YUXMRLCA!G@@HMUCYSXTWUOMPQOLIHF:
{ztn^WVXe_[_V\XOM!G?@HMTCXRYSWUPOSVVVTTSG
{zsn_WWXe`\`X^YRP!G?@HMUCXRYTVUPOTWXXVWUI
65 65 -25.9 5 0 18 4 4.3 0.46 8 0 0 0
Rdloqrsuuwxvwyz|~zyzvwwuvwxvvwwwwwvw
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c_@`ka-

eeeeeeeeeeeeeeeeeeeeeeee
z{tdSTR[RYORK=HE=!PLOUV###EX#X######BB??=
{{ohUQQVORCQC:HB<!LJHDJPC#XTGXPPJGKHB?=<
z|piQQPTNOEMB;H@!FG@DKO[FWW_XSQIGHC?>;:
}xnbPKOSKH@E;#?!CC=AHKV@SSXSMKCBE>
|yqfUKOVNMBF>#@!DD=AJLVDURYSPLDBF?;
z{uhYQV\TRGLA#E@!FF?ALNVEWU[URPIGLD@?<;
{zuj]V\c[[OTJCNH>=!EE?AKMVEVSZURRMMSNIGEC@
{ztk_X_haaX^TNZTKJ!ED?AILVDVSZUSSOPXUSSQPM?
{zti^Y`ibbY^VP\VML!ED?AJLVEVSYTSSOQXVUUSRPA
66 66 -27.5 5 0 18 0 0 0.44 8 0 0 0
R^fjnqsuwvttz|z{~|z{yzyzxyywxywyxyxx
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c_@`ka-b\

eeeeeeeeeeeeeeeeeeeeeeee
|rxgXY]bW_QTM#KF!UQSWXN###V#`#T#####EBA
{zogTQRWOSCOB#G@;!OGCAFMWK\TF[ZPNHLJ@>;
z{nhRPPUOPEK@#F>!M@>FHMXEZT^ZZQLEHDA<:
}xnbRKOSLJAE##>!F?=BGLT@VRYSSLFBF@;
|yqeTKOVMLAE<#?!E;;AIMTBWRYSSMFAE@=
z{sfWOTZRPEI?#C=!F<;@HMSBWRYTUPJEHD@=
{zti\UZbYYMRHALF=;!F;:?GLSAVRXTVRNLQMIEC@>
{ztj^X`haaW\SMYSJIE!G<;?HKT@VRYTWSOPVUTRPMK=
{ztk^Y`ibbY^UM[ULKH!G<;?IMSBWQXTVSPPWWUTRPN?
69 68 -28.8 5 0 18 3 6.8 0.46 8 0 0 0
Rajnqrsuwxvz}}}}~|{wyyzy{{zy{zyyzzzy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]c_@`ca-

eeeeeeeeeeeeeeeeeeeeeeee
{zggRY^VQLJQIID>!TMMQVZU##_O########CA>
{{jgTPQOJHBNAF?!NHDAFKQHIXVaYNMIEG@?=
|zgeOLJFGCAH>C;!IB:ADIO[_UVeYMLCGE<<
}vc`NGHAB?;B#;!E?#<AKNX[RS[WIE@EB
|yicSMOIDB>D<>!G@#?DNPZ]TVYTLFBFB
{{leURVQKFAH>B;!G?#=CMNX[UVXVMKEFE==
{{mhZZ]ZRNIPFJC!E>#<ALMVYTTXVONJLLEEB>=
{{mk^^cb[XT\RWPGE!F>#=ALMW[TUXWQQNRTPQOLKB
{{nk^_db]YV^UYSJG!F?#=BMMWZSUYWQQOSVQSRNME
71 71 -28.4 5 0 18 0 0 0.47 8 0 0 0
Yfnrtuxy{{{~~}}z{~yyz|{{z{yyyzyyyyyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g]+]c_@

eeeeeeeeeeeeeeeeeeeeeeee
y|ecUXKKHGCJB#B<!NHHILRP###Z#W
x}gbSTIFD@=H;#@!HFC>>BHOGWQVRNJGE?@;
{{b`LPH@B><B##<!BC;#?@IOZ[QTOMGFA=;
}u`]MOI:?;#?!BC<#?CLQYZPSMLEA>
{zf_PQL>>>:@##:!DE<;@FNQY[QWPLGC?<<
z{fbTTNAB@<C##=!CC;#>DMOXYRVQNIFC??;
{{jg[\VJLJFMC#G?!CD;#>CLOXZRVTRNMLIHE?><
{{kj`b^SVURYPGSL!CD;#>DLOXYRWTRPQRQRQKKID
{{kj`c_UXWT\RIVO!CD;#?DMPXYRWTSQQRRTSNMKG
72 72 -29.5 5 0 18 4 4.1 0.43 8 0 0 0
Zdjnoptwyz{~}{{z}~}}~}{zz{{yz||||{{{
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
q~b[^[STKRON!QKLJIJOC##YU#T#F####HH
v}^UXVKONNEH!OHA@AAEKRGZ]ZTIJHHGGDB
z|YOTQIIHH>A!H:#:>>DEOXZ[]OCDBBAB><
|zYOSPJHFI=@!H##<@BEHS[ZY\OBCA@@@<;
{{[OPPIGEG=?!G:;;?AEGPYYXXMBB@@A@<;
y|\RUTLLIKBC!F##<@AFHPYYY\QFGEDFDA?
w}`Y\[UURUKM!F##<@@DGPXYZ^SKMMMNNJH>
x}`Z`a\^\_VX!E##;>?DFNWXY]SLPRTXXVTJ
x}`[ab]`^aYZ!E##;?@DFOWXZ]SLQSUZ[XWM
75 74 -29.5 5 0 18 4 7.2 0.46 9 0 0 0
Zgmnopquy{|}||}{{{}|~|{zz|||{|{|||||
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
}u_WXPHRJPLJ!QKLJLNU[U##_PZEDEA##HDA
y|_SWNFONNDG!PKE@CAFJSH]\`XLIIGFFHA?
{{WMRF<HFF<?!H@##=>BFJYXZ_SEBB???@
|zVMPE;FDG;>!G?#:=ADFL`ZX^RC@B?>=>
|yXMOG=FCE<=!G?::>BCHK[YX[QC@D?@>?
{{ZRVK@JGI@@!F>#:?ACGJXXY\TGDGBCBB<
z|^Y]SJROQHI!D<##=?BEJWWX\VKJNJKJJDA
y|`]cZS\Z]TU!D<##=?BEIXWX\VMMSRUVWQM
y|_]b\S^\_VW!D<##<?BEIWWX\VLMTSWXYSP:
77 77 -30.5 5 0 18 3 5.7 0.44 9 0 0 0
V\]elruwxz{yxwwz}yx}yy|{|}~|}~}|}}}}
C[GEJ/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
wj}^i`[R[VYUS!]XYWVSQTZR####bTPSLNLQLD
tX~_\UKCLKKAE!NLI?ACBHJSD[[bTGGEEDCD>
wY}YUSG:IFG=@!HI><:?BGIQ]Z[aQEBAA@??
|WzXSPH<FDH;>!HI>>>@FIJS_[X_OBA@>>><
|VyWRNH=FCD;=!GG=<<BEHKP_XW[NBB@??><
|Uy[WRJ=HDG=>!DD;#;ABEGO]WW]ODCA@@@>
|Sz]\XOFOKNDE!AB###>@BEL[UV]RHIHGGGE@
{T{`b_YP[XZPR!AB###=@CEL[VW_SLNOQSSRMD
{T{aba[R]Z]SU!BB##:>?BEL[VW_TLOQSVVTOG
78 78 -29.7 5 0 18 0 0 0.43 9 0 0 0
V_ejnqruy|}}}}{}}~}}{|y{{|{||{}|||{}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}xXeZQJRMOJIB![UVSQMLPXS##b#[BNOKDACA
{{]YRHAIGH<@!PIB?@ACDEQG[Z\UGEDAA@@
}xSPLB#B?@!H###;;@ACIYWV[N@==
}vSOJC#A>B!G##:<=BDEKZXVYM@=<
}uSOKD#A>?!G###=@CEHJZWVWMA>>#:
|yYUQG<FBD;;!G###;@BEFKZXX[QDBB>>==
{{^\WPENJLBC!E###:>@CEIWWX\UIHIFFEE=
{{`a^XOYUWOOC!D###:=@CDHVWX[VLMPOQQQID
{{aca[Q[X[QQ@!D###;<@CEHVWW\VMNQQTSSLF
83 81 -28.1 5 0 18 0 0 0.39 9 0 0 0
QW_gnqsuvyz{{xyz|~xx{w{{{zz|{{{{{{|{
C[J/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
}xf^XQJPMOIG!\WXVTOLNPU##adV^PLMDJCF
|z^OOE=FDD#<!NJE<>?@CBFR#YZ]PDB@?><;
}vSIK@#A>@!HC###<>CCEPaUW[JA<
~sUIG?#>;>!FA##==?DFGO]UTWG?;
~rUKE?#?;<!FA##:>ADGIM\TVVH><
}u[PJA#A>@!E@###;?BDFM[UWYKA>=;:
}xaXRIAIFH=?!C>###:=@CDLZUX\PGFDCBA>
|zf`[UMVSUJL!C>###:=@CDL[VY^SMNNOONKC
|zfa\VOXUWMN!C=####=?BDLZVX]SMOOPQPME
89 87 -30.6 5 0 18 0 0 0.38 10 0 0 0
U]dilmrsssuvsuwx{wwyzxzy{{{|||}~~~~~
C[J/MzP_RhTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
|ydZSJ#GED!\VWUSNMPOKLURaaaZTKIDD
{{YNNB#B?>!TPK#@C@KFIHNY`\[VJCA#<
}wTLLB#@<>!OJ>?=BDGHKKP\_YYSH@>
~rSID=#;!LG=>>ACEGIMMVZUSNC<;
~qUJD<#;!KF;;=??EFGJLWXUSNA;;
~rXNF=#<!HC###==BCEHJUXVUOB<<
}w^TMD;C>?!E@####:@@AEHSYWXUICB><<
|yd]VNEMII!C>#####=>?CFQXWYYNKKHGFD
|zf_YQHPLL!C>#####>>@DFQXXZZOLNKJIF
96 93 -29.3 5 0 18 2 6.8 0.43 10 0 0 0
U[emsrpsvprwwxtrswxuvxyxyyz{}|}}}~~}
C[J/MzP_Rh

eeeeeeeeeeeeeeeeeeeeeeee
~jXL!RMNLJGDEJKNPXaPVUHE=<
~`RF!PLG==?#B=;=?EVmNOP;;
~eOD!OJ<##=<D?>=@BKeMIK#<
~bPB!MH###==C?==@BF[KKC
~_QE!KF###;<A<;=@AEVKJB
~_SG!HC#####>##:>@DVLJ@
~eXL>!D?#########:=BVNNE<>
~j`WH!B=##########;@VOQKDG@;?
~lcYJ!B=##########;AWPRLFIC=B
)",
// 104
R"(34 29 -29.7 5 2.2 15 0 0 0.08 2 1.004 168 0
WY[]`bltx|~~~}}}}}}}}}}||{zyzzwvrpom
C[J0M{PbRkTSU{W8XDYEZ=[.[l\V]:^S_*_^`[a.aUb#bIbpcWdBdbe'eHe`e~f?
kxjP_J[`cp
eeeeeeeeeeeeeeeeeeeeeeee
ko{wthjjqme\WSR_`]`cjjgaYUZW!]#^#######RUXPZW
ptzuskmltph_ZVUbd`cfmmjd\X]ZP##J!b#c#######UX[R][F####=?
kn{xuhgirmd[TQQ^_\^`iif^VSXTI##F!Z#[#######OQTKXT>#####:
mn|vtgbjrka[ONOYXWXUdc`ULJOK=##?!P#Y#TM####LIICLG
tq{vteejri_YOKNQKOPK\USJCAC>!R#PRQMKKJGNOCE@<
wszwsdeiof[SSLMHEBBANFDB<?>!MOIIKGGEDFNJEF
yozwqddfkaWQRLJ#<=#AEA??===;!PQKNLIHFDFOIDE
yszvlcaaeYSQOMH#<##<?<#;=<=;!PRPTOIHIIELEDC
wq{wi___`SOMKGC#####?########:!OPW[RKILMGIAA@#<
44 40 -30 5 2.1 16 0 0 0.23 2 1.001 168 0
RVY\iqw{}~~}}}}}}~~~}||{}~||ywwusqom
C[J0MzP`RiTPUyW7XCYCZ;[,[j\T]8^Q_(_\`[a-aTa}bGbncVd@d`e%eFe_f>fY
WaRTOli
eeeeeeeeeeeeeeeeeeeeeeee
lq{wtgiiqme[VRQ_`\`bijg`XUYVL##V!O#_U#^#######QSXMYO
kn{wughirmd[TQQ^_\_aiif^VSXUJD>T!N#^R#\#######PRVKWN;
mn|vtgbirlb[ONOYYXYVddaWNKPL@?@I!L#UJ#U#######MJKCMB
tq{vtedjri`ZOMORMPQL]YVL@BE@!I#NNOTTPNLMJBQMKBA
xszvsediof\TTMOHCDDBPGFC;A?!J=HJKJKIHCFGGPHGC
zpyupedfj`XSTNM<#?<@DBAA>?>=::!L?JKKKLJJFGGKOHFC
{tytkdb`cYUSQOK>#;#=?><=>??=;!MAKKNRRLIGIHIMEFA
{syuic`__VSQOKH<####>;;:;=<:!OAKKLVXOKKLIHKCDA
us|wj^^_`ROMJHD#####?!K?IJLXZPKKMIEG@A>
49 47 -28.4 5 2.8 12 0 0 0.33 3 1.001 99 0
Nafmqsvwyzzyzzz{zz{||}~~}|yywvtpnljg
C[J0M{PaRjTPUzW7XBYBZ9[*[m\U]4]o^I^|_E`#`O`yaEalb5bYb|cAccd&dDdz
gQJ^xt
eeeeeeeeeeeeeeeeeeeeeeee
mvwvohrqeie]YcVbgkuirpng_`\TRWS!K###L#W###########]ZE
otxwpeoodef]]eZdhlwipole]\ZQPTQ;!L###P#U###########YS?
ttxxpfppgdf\\cYfbjtgnljaYWUJMPMB!LTK#SQQQUXQUGHEO##RI;
yuxurfpobad[X_UaYdn_gccXPNJDCEE@!ELDSIOKRKOMOKKMRM@H=
zwwtqgmj_^_VUWQXQYfOYSUFBD@C?A@?!GKZSHPJPKKKGHFMNH@C
{yvqkehc\XWSROLHGFV;CAC?>@@@?>>=!HM[TJOKOKHIFEEKKC;A
|wuohed_[XUSQMJGD@F#;=>>?>??>>>=!LOZVJPLOJJHFEEKJB:A
{xwjidc`ZWURPMJGB@###===?>?>>>=>!NNZUKQLQKIHEDDIIA#A
xzyhhbd`XTSQMKHE?#######?#>!NKWSIQLQKGECABFG?#A
54 52 -29 5 2.2 11 0 0 0.4 4 1 58 0
JQWhoruwy{{{||}||{||~~}~}|zywtqpnlig
C[J0MzP`RjTOUwW5X?Y?Z7[&[l\P]1]j^C^v_I_v`E`oa:a`b)bLblc2cRcqd3dP
tLj_t
eeeeeeeeeeeeeeeeeeeeeeee
kvuswlbhnsnjkmlqmknjkmmke]ZWXQ`[!GJE##cZ#^##########OI
lxwuuj]fntmhdkjoiii_gihg`SRPSK]X!JMH##\Q#V##########IB@#=
uxwuth[hmsjd\jhiged[cedaZKKKMFZH!CENF#OVRTTUVVSOROG;C;<
yxuuth`fkpd_Zdcbb^]U[][XPCEBC@Q=!DAIP?IQNONOPNMMNPFC@
|surqgcbfj`ZV]\UYTRIMMKIB@A@??C<!HFLVBMLMLLLKHHHHMBBA
|vsnmeb^_b[URRQHKEA@>????=>??==<!IDLVDNNOJLJIFFGFK?A?
}vsnkea_[[VSQNKHEB;>;=>>>=====<;!LEMWDNMPJJJHEEEFJ>??
|xrrlfb_\YWUQOLJEC=@<>??>>>>>><<!QFMVEOOQMLJIHEDEJ?@@
zzttmd_[YWSQMLIFA!SFKTCMNQKKIGFCCCH
58 57 -27.9 5 4.7 10 0 0 0.35 5 0 0 0
G[elortwyz{{{{{{{|}~}~||{zyvrroplhb`
C[J/MzP_RhTNUwW5X@Y@Z8[([o\O]2]m^I^{_P`yaEalb6b\d(

eeeeeeeeeeeeeeeeeeeeeeee
oottbc]klwztj^_]dif[aYSC@!GGM####X#S#######G_?#G#?
ppvugb_jlvysg[\[dhcZ_WSAF!DCJO##JRGVVJPNRRKDZ;?D#<
vtuucc\iitxrgSYXceaY]UP@F!G;?GUHNL#MKPNNPUSMWLA>
zsuvie_ghrvoeRVUaa^WYTJ>C!D?>GPELHTIKMKJKOONTJB
|usthebccmpk`QSO[XWOSLB;=!FBAJUJOKWKKLJIGKKNMFA
}urqhea`^flfZOMJTMPFIB!HCAJUIQJVJJKHHFGHLGD@
}uqqiea`\`haUOKHLAG<=!KECKUJRKVKILIJFEFKEC@
}uqpifb_]Za[RPLHD=<!LGCLVKRLWKJNIJGEGLECA
}usmiea^[XYUPNKHB@!LGBLVKRLVKKLIJFEFJDB@
63 61 -27.4 5 2.6 10 0 0 0.32 7 0 0 0
CNdloqtvxz{{{{{|}~~~~||{{yutssqojgc_
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:a-aRaubB

eeeeeeeeeeeeeeeeeeeeeeee
oopginiryxuskeZ^Z^^VOEDF!ABIP####\#W########C
upnhjo`mxytrkaZeZ^]ULDEFC!H<?GQL#ST>QPRSS^YNC>@C#=
zpogim`nwwqogYWaY\ZRIBEEC!H;;?HS#MJPJILLQWRMFB@C#:
{ssjhhbnutmjcTQ]TYWOG?BB?!C=>?FT#MISIHIJKONHEB?@
|vrlgfcjpnid]PMTMRPG?::!DB@BHW?QJVIIJHHIIDFB>=
}tqkieafjkd_XNJKGJH@!HFCBIV?RJTJIJHIGFCE@=<
}urmifcaee^ZSOLIFDA<!IIFCLV@RLULJLJKGFBEA>>
}urkheb_bbZVPNJHEA?;!IKGDLW@RKUKJLIIGECD@==
|wtkiebcii_[QNKIDB!NJGCKV@RKVLJLIIIIEE@
65 65 -26.8 5 6.2 10 0 0 0.43 8 0 0 0
EOgknpsuxzzzz{|}~~~}||{{xuvsuspkjeb]
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`caRb\

eeeeeeeeeeeeeeeeeeeeeeee
ihmmpyxqtsrpjcTHKQMHDFJ!D#AEK####M###########C#@
uknpkxwgtuppebSINQRKHGKB!J<<>CMC#PL#KMRXa_ZS?#D?C
znmnmvvfrsnm[_PIKKNHEDF>!E=?>=DQ#IHRGIMQWUQLD=B>?
|trnlsrcoojeVZMHGFIA>A=!F=A?=FQ:MHVIIJKQOKEC=>
|vqmimlajjb[STIEC@C!D>D@?GS:MIVIJKHKIGBD=<
}tpliieaec[SONIFB@=!IAHCAJS<NIVJIKHKFEAC<;
}uqmigca_\WTPNJGC@=!FBJEAKU=OKXKJMIKGEAC<<
}vrlhea_^XUSOMIFB?<!FBJE@KT=OJVKJLHKFD@A;;
}vplieb^\XUSOLJF!G#KF#KT#PLXKJMIKGE
69 68 -26.5 5 1.9 11 0 0 0.29 6 0 0 0
EOgknqtvxzzz{|}}}~}}||{yvvuvtrnmjhfd
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_l

eeeeeeeeeeeeeeeeeeeeeeee
nprsxuwvoh\RNRID!HDLPTWR##XI############A
wotqttxvmf]UPPJED>A!KAFHHKPF@OQLPT\_[QKEE>>@
zptntsvtjd]SROLJCBA!H=?A?DHTVGJGKMWWSLIBB>=>
|vrlrnqodaWQPLJGA>>!F>>C>AGTTILLJKOQNHEAC=;
|uqmqkmj_^UQNKGD@<!F>?F=@ITWIMMIIJLGGDBA
}upnpjkh][UQMKGD?<!I@BI?AKVWJMNKKKJHFC@@
}uqmpilf\XTRMKGD@;!GACK@@LUWKNOLKKKHFC@@
|vrntkpj\ZSQLJFC>:!HACJ??KUVKMNKKKJGFC>?
yuprxoun^]SNJHD!ICAH##IRTHLKHJKJGEB
71 71 -26 5 6.2 10 4 8.6 0.41 8 0 0 0
DOfmpruxz{{{|}~}~}}||{yvwuvurnnjhea]
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
ohuxrwwrhWKFOC@?!FCEKQVS###X#Q
wowwkvvqfWRNRGF?A!J?ABCJKOFTMRMSSa^XM?<?<@
zowvnstofWULRHFD@!H#;=?ACGVQCOHPMWSQHA=@;>
|utsqmojdVRONHEB>!F#=>C?@IWQFOIPKPOKGA??#:
}uqqpkje`VRNLGC@=!I;@AF=BKYTFOHOILJGE@?>
}urqngga]VSPLHDA=!I<CEJ>BLZTIQKQKKKGE@=>
}uqmjeb]ZUSOKHD@<!G;BEJ=BMYSIQKRKKKGE@==
}wrmjea]ZVSPKHDA<!G;BFK>CMZUIQLSKLKGF@=>
}vqmiea]ZVSPKHE!H##FK##MYTIQLSLLKGF
76 74 -25 5 6.2 10 0 0 0.43 8 0 0 0
CNgmprtwy{||}~}~}}|||zwwvwurpoljgd`[
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+a[bD

eeeeeeeeeeeeeeeeeeeeeeee
fn|owshRWOHGD@##J!GCEJOSVWQ##URadkdXC##>#N
ui{iwshZ\TQIKBB@K!K=@AAHGGN;PKSRa][PDAAB>K
xt{itqg\WTQJJCB#J!K#:>>@@BIXMDUKXSRKEA?B=B
{vxmond[XTOLIE@#E!F##=@@<CK\PDUITOMHEB>A;=
|twpll`[WSOJGC>#@!I;;?EC<EK\PEVHQLJGDB>@#:
|uwplja\XSPMHE@#=!H#=BHG=HM]RGVJQNJHEB=@
}usmie`\XSPMGD@!G#>AIG>HN]RHVJRNJGEB<@
}wqlhe`\XTPMHEA!H#?BJH>IN]SIXKSNKHFC<A
}wqlie`\XTPNHE!I###JI#IN^SIXKSOKHF
89 83 -25.8 5 6.2 10 0 0 0.36 9 0 0 0
Ebjnprtwyz|}~|}~~}zxyyyyuusspomkhea\
C[J/MzP_RhTNUwW3X=Y<Z3

eeeeeeeeeeeeeeeeeeeeeeee
uwxytbSUMEG!RKKGGIMPRQVKEQXdhk_UIGJC
yvxwqaWYOLI!TB><<=ACCGLWUKRYZWVME@GB
{wtuoa\VQKG!O=<;#A=D=BJZRFPOTOLIC@EA
}uqql`ZUOJE!M?>=#A<G<@JZUENJRLKGA?C>
}vqnja[VPJF!M>?=;B?J<@L[UGQLSKJGC?B>
}uqkf`ZUPJF!J<=;#B?K<@M[UHRKSKJHB?B=
}wqkfa[UPJF!K=><;BAL=@M[VIRMTKKHB?B=
}wpkfa[UOJF!L==;#BAL=@M[VIRMTKKHB?B=
}wqkfa[UPJF!L######L##N[VISMTLKI
102 96 -25.5 5 6.2 10 0 0 0.31 10 0 0 0
Xcikoruy|||~~}yzy{{ywxvuutsqpnljgd`[
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
wxwxs`L!]UUOLFB@BHIFJNWXNR\[]ZQE
{xssoWI!VEB@?>=<@>E?BGWWIMRPPKD
}tnokTH!TEDC?@?<A<H=?IRYHLOIJGA
}unkhSH!SDCB>?>;C<K=@KW^JMRIHDA
}tmdbQH!NBAA<<##C<L>?KV]KMPIFC@
}vlbZQH!QCA@>=##C=M>?LV]KNPJGC@
}vlbZQH!QCB@>=##C=M>?LU\KNPJGC@
}vlbZQH!QCB@><##C=M>?LU\KNPJGC@
}vlbYQH!Q#########M##LV\KNPJG
)",
// 105
R"(34 29 -27.9 5 7.4 8 0 0 0.11 2 1 0 0
prsuwy{}}}~~}}}~}}}|{zywvusplifa^YSM
C[J/KrMzO\P_RhSkTNUwW3X=XsY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{
itdO2gwazr}
eeeeeeeeeeeeeeeeeeeeeeee
dxivtpnmrws\`ggb`\pWVOSTLUWOa[MY!V###########@edVDC=<::
cwhtsommrxs]aglgeau\[TXYQQSK]WIV!U###########=aaTBA
jxhrsomkrwq\`gnifcv]^[Z[RSRL]WMV!^###########>`_Q?>
a{lpqqoaqtn_Zgmhbev]a_]WOROM[VTY!U###T#######C_YK:=
b{WtdqsTrpncSgmg_fv]c`aWKPPOYVQZ!R###OOO\RVL#;g_Y>D
czGuVstMrpncHflf[ds]idibSY[Vc_Xf!Q[KQMPMTLLL?>pf[?H>
bzJoMtoGkkh[?cllfiwdpiogU[`Xc`Te!PWIJKLFHFHMDAoiX?I>
d{Jo>mi?knnaAhrpjhtaphtgV\cVY]Td!QWGJGEHILJLHEliN#I
dx#o#kr#rroa#erqlht[rkvhUWRMWYSc!#T####N#MOSO#ij
44 40 -27.9 5 8 8 0 0 0.18 2 1 0 0
psuy{}}~~}}~~}}|{zzyyyxvrpnljgda]ZVQ
7RC[J/KsMzO\P_RhSkTNUwW3X=XsY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\
ZNAsrgmy~
eeeeeeeeeeeeeeeeeeeeeeee
\cxiusomnrxs]_hidc^rYXQUWOTVM_Q!##QI##########@aeaTGH
emwissolmrwr\^gnigcv]]XZ[SQRJ[N!##]K##########=^b^QEB
Zbzipsqnfquo^[gmicev]`_\XPRPM[SI!##VN##########>__YK@>
Qa{YshprUqqnbTgmg`gv]c`aWLPOOZVR!J#IV###WCYRTRI#e_]MGC
MczMuWstNromcHflf\ds^idicTY\Vd`X!I#CS#LQN#SQMOJ>qibNJH
PbzMnIsoIkkh[>cmlfiwdpipgU[aXc`U!K#DR#IJJ#FGGJLAnmeLGI
NczLo#mkDmoob@grpiht`qitgV\bUY\T!K#CR#HJF#IJLLOFjmeF@G
#dvGr#mrHqqob#frqlht\skvhUXRMXZT!B##O#HJK#LJMQTKfncE#D
#_x#w#ln#pqna#erpjfs[rjugTWQ#WYS!############PS#emb
54 50 -27.8 5 8.1 7 0 0 0.3 2 1 0 0
pty}}~}}}~}}|{zzyyyxvutrpomkjhfd`[UO
77C[J/KtMzO\P_RhSmTNUwW3X=XtY<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\
hWXzy}
eeeeeeeeeeeeeeeeeeeeeeee
\bwjtsommrxs]`glhfbv]\UYZRRTM_YJ!#####N####X#######cfZE<
]exkqsqmjrwq]_gnifdv]_][[RSRM^XQ!#####U####X######BbcWA
Ua{[rmpq[qrnaWgmhagv]caaXNRPP\XU!=GB#IS####YQ`UTN??c_[<
QczMu[rtOrpncLgmg\et]gbg`RX[Vc`Y!IAC#BM^KQANLWQPPE=rka>;
SbzLoKspIlki\>cllfhwdpiphV\bYebX!IDC#BMUIK#JFIGGLJ?ro_=;
QczLnCmj?lnna?grpihtaqiuhW]cW[^V!IEC#AMVHK#EHIJKNPBoqU
<cvFrElqCqpob;frpkgt\skwiUYTOZ\V!#;=#>IRGK#KLJKNRUImqK
#^xHuFkn#opna#eqpjfs[rkvhUXSNY[V!#####GTKO#IJJJNRTHlpH
#[z#r#kn#oom`#dqojfs[rjuhTXRNY[U!#####LVLL#####MQT#lo
59 57 -25.5 5 8.7 7 0 0 0.32 2 1 0 0
`ct{}~}|zxwwwvusqpponoonkhjied`^XTPI
C[HzJ/MzP_Q4RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
zyfz
eeeeeeeeeeeeeeeeeeeeeeee
fuvtlfp{nglni_c\dZUXTQR]YTQZ\XRI!]\]######c##########[WJ<
]iutnfr|m`ome\a`h\W]XSU`aYa_d`VV!WQNO##PJObg#d]]WQ##@^VG;
_cssndu{ngsmg]eaj]ZbYTXci`jahe]\!RHDAJ>JT#WeQ]_\WQQJBbWQE
a[qum]qyngrja_i^g\bl\Zbjuktcoj`_!Q@A@K@DL\T^KPRQMHIDDh[R@
dUtwnPmuihrslhodofdq`deqrjrejf^e!RECCI=CG\QWHKOLNLOFDfYP
bMromKn|kikrhjcXpi]p]dcliendbbVf!PGABF#ADUKOHRTLQKRJKgQC
_JqupMn{jiisfj`Vqj]p\dckiend`aSd!OGAAD##AVPTKRTJRKSLLfOA
ZPutoLn{jiirfj`Vqj]p\eckiemc_`Qb!NE#####EXORIRTJRKTLKdN
a#stp#n{kiisfkaVqj^q\eckiemb__Qb!########W#R#RT#Q#T##d
63 62 -27.1 5 10 8 0 0 0.39 2 1 0 0
ir{~~~~}|{zyyzywwwurqqomllmlid_^[SOH
4rC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[d7
{rU
eeeeeeeeeeeeeeeeeeeeeeee
am|ssuiinffhW[ZT]bcfc_`XZWTTOPQL!########c#c#_########JG
[i{rvvfqkbmhS\\[aehmicd]_W\ZWQVG!##>JKQE_eShSck^VPKEI#NEA
Rjyvwtesi]mfUX\Y`fjqmdha`]`^YSVN!##@?JMI^[U\SX]RNLJIMCMMK
Qhystq`nfWjh^\`cflqwrjnghcb]WRSL!##>>IDAVOTPNMNKFEGHMBKMH
Tezplp^omXooecdglqrvonnba^]VYTPL!##??CA#MNTKJIOKJNMNNDNKB
PcxnsxdrhZqtjiijnphkgfc\e`b\^OVK!###=>=#HMSOQUZSSZY\[PNE;
#\|nqubpdXnrhgghkmahcb^Yb\_YZKSF!#######BMWTQSXQSYY\ZNJA
#^|mqubpcXnrhhghlm`gba]X`[]WYJRE!#######FPXRQTWPSXY[YNI
#a|mpuapcWnrhgghkm`fa_\V_Z\VX#Q!#########WR#SWQRXX\X
67 66 -25.8 5 10.2 10 0 0 0.31 2 1 0 0
bds|~~~||{xwwwwtpommnllkjigeb`\XTNHA
3pC[EuJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[
yx
eeeeeeeeeeeeeeeeeeeeeeee
bxp|snklhf]\X]j]ffb]][VWUSIKG#CC!###########i##########F=
Yyjzulmjfj[_O^jamki[_cY][UHLGCC>!##BNNOREFXMbdc_^YUUTSAB@
Qy]zuknmchY`N_hbmpm[ff]`\PKLIKJI!##?=IKL##O`X[UTROLMNQ@LI
OoSyrlki^j`g_imhuwucjg^_YNHMIRKM!##<>FCH##OSRMMKIHEHMN@LH
UiSvqhqrqrnrhqoixspbd^VZYPKREQNJ!##BCDGG##POOHJIMIMMQJ>EB
MjJmlnuuqpsuepdhydeb_NQPUGGE#AD!#####CB##IGEGHKNIQRVH
#eJrlmuuppsueo`hy`c`[DNMSEE!#########MKFEFJNIRSVE
#kLqlmuupqsueoaiy`b^Z#MLR!#########MI###KOJRSU
#i#qkmuupqtvfpahx_a^Y!
72 70 -27.2 5 11.1 11 0 0 0.42 2 0 0 0
bijy~~}}{yxxxxwtqpommkifcacdc`[SOMF;
@-C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{

eeeeeeeeeeeeeeeeeeeeeeee
uzxwkh_WcbbZc`_^ZWTNILJIKJH@!ZUT#######f
i{xtrc[\efhejgifaXZNMIFEFAG@:!UNKJID##Xkbeje^]VPWXTJ@
[|tptg`_efjgqmne^YUIKKQLNIRKE!PFEIG@Od#___ZXROIINOMHHB
Szklod\`hlorzqpfZXKGILSNKGNG@!JCCDC>GW_VURLNKDAAHOLDG<
M|hhnibfmlpqthddLQC@BGLI>#;!PA@EDBDO`TPOKIKHEEKKFA?
B|lpskbhnkomqb__#O!H####@BLYOFHFHKJDGJLC
#|noslbinkonqa^]#N!F######KYLHH#GJK#GJL
#}jlpi_fkhmkm]YY!#######LZL
#}lnrkahnkomo^!
80 77 -27.2 5 11.1 13 0 0 0.47 3 0 0 0
fjz~~}|zxwwvusqonmmkigeehhhe_YZWMKC<
?{C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_5`c

eeeeeeeeeeeeeeeeeeeeeeee
k{yuod][fhgceb^[SII=!TPQQQRM####be#ofWbOPUR#B
]{wrse^`hjmildb\SJJ@!QOLGFHCEKjRf^ef\UYORZRFE
]|qpthaahmpntjfZOLCBC!MDHFDI?CM_]\Z\URMLKUWJBJ
S|kjmgbhprsrtgbYHG<;B!QC?CBGAAETYRTLNLHGKUSF>B
G}inrldjplnhhXSS#C!ME?@@C?CDNYLLIHINKNSOI
#|pquofnsnnhhWSR#C!I###A##BCJVI#KJKPMPUPK
#}jmqkbjohhbcRMM!#########KWH###GLJLQKF
#}lnrldkohhbcRNM!#########MVH####NKNQK
#}losmdloggab!
88 85 -27.5 4.78 0 18 0 0 0.48 5 0 0 0
gv~~}{ywusrqponnljhghkmmlhacc]ZVPJC;
?xC[E>J/L'MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
hzsxmurf_`fa]VULF!OMOPQPOMLA####d#Uf]c[WRF
]|^vXrujddfb`Y[QL!NIKMJGELGEGg#b\a`YUWSTOJ
\}VpKpukefhgeceWR!QHGFFHIMIILUXXXWUVSUSTQO
N}OiLlrohhidb_]KF!PIJEBDBGFFGOWNRNMPPSRPHG
#|MoPswsghh`_YXD!K###A##FAADIPIUMSUQSOKCD
#}NkLotoccc[ZTS!H##########IRJSHOQOOID
#}MlLouoaabYYSR!H#########AJRHRIORONHC
#}MkLoun_``XXQQ!############R#R#OROM
#}#l#pvo__`X!
102 96 -26.5 4.26 0 21 0 0 0.48 8 0 0 0
l}~{ywtrppnmlkifdhlnonigkice__YVQKD<
C[E@J/MzOGP_QiRhS_TNU7UwVG

eeeeeeeeeeeeeeeeeeeeeeee
zgxv_vV_YPQIM!FEFILNNJGHHDR]j]b_gkaY<
|[staw\b^SUKQ!MIGBDEGGHISGN[]]_[`^ZQL;
}^mp`rYb[TPQM!QLIGJHCCEEPHLSUWVV`YWOF:
}Wpv\sUcWRFQB!LGB@AC#B@AFDHHRVRT[ZYQL?
}SnsXnP_RNAM!H#########B#@@OTSTYWTMI
}SnrVlO]QM@L!H#########??DDRTRSZXRKG
~SoqTkN\PL#K!H###########DCQTRTZXQJF
~SopSjL[OK#J!##############QTSTZXO
~#po#i#Z!##################[
)",
// 106
R"(33 29 -26.1 5 5 5 0 0 0.22 2 1.011 83 0
mmmmpuwz}~~}zyyxvutrqonmkheda_\XTQLG
C[G'J/LQM}PiRnT\V2W>XHY.YKZB[1[x\_]9]u^O_&_W`)`UaAalb<b]c%cKcidE
mja33Vadobu
eeeeeeeeeeeeeeeeeeeeeeee
slsmsqwxqjrorggc[USYW]W]Z^]a_]YW!\##O##d####H#c^^YS
tmtnvszsldmimhhd\VU[X^XYWZY^\YVS!]##R##_####I#`[VQK=
ngoixu{og_kejgfc]USZZ^WVQUVXVSQQ!W##V##X####F#[UMHA
oitjyvyp\_mdkcf`_RQYZ^UUIPTSQIOR!P##]#^#####B#VOE@
rfwavvxr^dnSnah\^QVWU^QPCKPLJFEK!R##bWfYKCGEH=KJ<
wcwUqvwuafnFj_gYaNZNPXKJ#CHEC:CF!UWOURbZGD@DFCBF
xdwAnwvu`gl#cYbZZLUEQIFE###D##BC!UVIVMZZJC#EB##B
{et#puuqZbh#`TYTRLN#M!UT#WKSYN
|cr#rtqi#\c#\#W!V##W
43 39 -25.9 5 4.8 5 0 0 0.21 3 1.008 99 0
mmmsw{}~}zyyxvutrpoonkhgeca_\YVRNKHE
C[G&J/LQM|PhRmT[W>XHY-YKZB[1[w\_]9]u^O_&_V`(`TaAakb;b]c%cKchdEdb
1*1VVjgf
eeeeeeeeeeeeeeeeeeeeeeee
tmtqrpvwaqmrihd]VU[Y^X\Z^]a_^\Y^!eV######qqZ###NLaaZUL
ohnkwu{oYjekgfc[TSYX]WURVVYXWVSX!aQ######ijR###GEZSMHA
ngrmxuzpYlbkefa_SQYZ^UULQUUSPRSV!`L######cbQ###CATNEA
qfvcwvxqcnZnah]^QUWW_RRDMQNLHJMM!R@####aVf^ILE=F>ME;
vcwXrvxufnFl`gYaOYQQZLK#DJFD=BGA!JZRRQBWPcbJBD@GCG@
xcwHowvugl#dZcZ]LVFQJGF#@?D##BD!K]URL#VMZaK@BCC#B
{dtKpvuqbi#`TZUSLN#M!M_XQJ#WJS]M
|crOrtrj]c#\#W!O^WS##W#PV
|\t#stli!#_
52 48 -25.8 5 4.8 5 0 0 0.2 2 1.01 83 0
mmty}~|yzxwutsqponlihfeca^\YWTRPNKHE
C[G&J/LQM|PhRmT[W>XHY,YJZA[0[w\^]8]t^N_%_V`(`TaAalb;b\c%cKchdDdb
1P[d`l
eeeeeeeeeeeeeeeeeeeeeeee
tmunusyrdmjmhhd\UUZX^XYV[Z^\[YU[!bY######Q#\n####J#]]UQI;
ngpixu{o^kejffb]SRYY]VUPTUXVTTRW![Q######W#Vg####D#WTJH>
pgufxvypam`lbg_^RSYY_TTHOSRPKOPR!UME####Mb[i^IKKEG#PMB>
uew]tvxtenLmah[`PXTS]NM=HMIHCCIC!CCO#=QVF\PeaJCFCGBHE:
xcwLowvugmBf\dY_LXHPOHG#ABE?#BE!BER##PN#UN]bIBCBE?B@
{euJovusdj#`V]WULOBO#C####B!FHV##PM#WLT_M#CD
|drOrtrl^d#^LWM#JJ!##W##QL#W#RXM
|_s#stoiYW#X!##W#####T
|#t#stjh!
58 56 -23.8 5 5.6 4 0 0 0.12 1 1.01 69 0
ejuz}~~}zzzxxxwutrqolkigeb_\XUSQNKHC
C[J&M2N)PgRuTYV%VJW>WcXHYGZ>Zt[t\Y]:]u^L_%_X`'`O`yaEanb5bXb{c`d*
|vv{
eeeeeeeeeeeeeeeeeeeeeeee
pvumyvponmh^\bih[djg]T]\]Z_fi\[X!]^`[##cW###\####V##XdZQJ
nsom{voqfpc]XabiZcec\VWX`Z]ih[\T!TTV###Y\##]\PMKRV##YbUQG
pnhq{spu[rX\\_]lXa``XURSd\VfiZ]V!HAAQG#X[XQYZTPV]ZPHXaSOE
re[u{rqtRsG\]_]mX`caUTRNcWPbjU[T!A<<QTIYTL=TSJMV\\M@X^RJ;
ujTuzpssLqEc^][oYdbbUPPK^OLehNSQ!?##TWKWPF#TSHLQWVI<TYMC
vkUvyvsnHl=f_WYoVc\bPEIIUAD_\HHJ!D##WZNVOH#RRIJJTVA#LQD
vtUuwxqf#q#e]PUnN\X^#######QG!###Y[PPML#MOKH#QU
u{Tvstof#n#aY##i###R!###ZX###R#R
t{#vsro`#m#`###h!
62 61 -23.3 5 6.9 3 0 0 0.05 2 1.005 24 0
^mv|~~|zwvuuutsrqpnmljgec`]ZVSQNKHC>
C[GWJ0N(PeRmTPU{W9XBX~YAZ6['[n\S]0]j^C^u_H_w`B`la6a]b#bBbhc,cLcj
{xz
eeeeeeeeeeeeeeeeeeeeeeee
rl{wriohnf\a``haj[fXcb^`]dQS\^`S!SRTQ######Y##########[VP
pczyr`hasd]YX]haiWc[aZW\YdT[Y]cU!KJIDOJ###GZ`f]USPKFJ#YSL
s^xxsgdaxf`^WdeflWgXcWXY\gZ_Z_dW!C?<AG]?Q\eOXYWRNOLNJ?ZTK
tNyysidftf\aVecchVbVaOOX\dWUW_^Q!###=BY<MS[KSQOGIDBDA#WSI
u#yxwjcjnfSdTee`bSeR\KKTa[UGWZYI!###<CX#IQSHNNKEHJHHH#ROA
w#yxvifmieCbTcd\^MeMWBHL^QUARQLI!###@EY#GRSIIKIGINLKL#IG
z#ywqgckjf#\R[\RS#\JI###NNG##H!#####Y#JTSIH
{#xwmhXggc#V#X!#####T##U
{#xwlg#ggb!
69 66 -21.6 3.66 0 1 0 0 0.22 3 1.006 58 0
gwz|}~~~}zzzxussqomkigdb_]ZWSQNLIEA<
>XC[J8N$PfRnSATTU~W:XDYCZ<[*[p\W]3]n^D^|_}`J`ta@afb/bSbtc8cYcxd9
|x
eeeeeeeeeeeeeeeeeeeeeeee
k{xssifegak[eY`eb_\VXURPYST[TTTS!PI#######_#e########N#MS
^{zmni\_c_hVaZ\`]]\MRVMUYOKRKJJK!HEDC###M_XC]WZWYSTMMM;LK
V{{lojU\_`dS`]_[\YZNOVKQVIHKGDIG!D##<##X#WLTWOQPWJJKJJDGD
Tv}iqmMf^`^Ybb_YYSWKUZPTSHHEB<GF!>##?F#Z<QGUVIPJVDAB>J>A=
Uy{oqnHkfdZYc`WO\NULUYOSQCDB>#B?!###@J=[#NHSWJOELB<>#I
X|xomsIhff[S`YQH]IRGQTLOKB!####N#Y#QEQWJMBEA###A
Y}phet#`deRQZL##V!####O#S#S##S
#~gbZs##`a!
#~g##s!
73 72 -23 2.83 0 1 0 0 0.28 3 0 0 0
s{~~}|{zyxwvutsqpolhgda^\ZUOLKIGDB?;
C[I$J/MzNtP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[

eeeeeeeeeeeeeeeeeeeeeeee
rpn|sri_hfmj`b]Ta`^[eZb^ZaWZRPZL!VSTUTRSM
pjq|`sk_lbrgja`^f^ZZf\bXUbVYJQ[P!OMLJIINYV#_OQaUZUUUWPOP<
ndu{]whbpfsjm`cbl\_\f`e[XbY[PW\Q!GGE;;ELXSNW]H[QTQPRPILL>
i[vy\yigofsoi^aamRZZd^d_UcWZNWXN!:#;##EKVRFGRDQOSNPJHBEA
nYszYxijkbtrc[^`mOVUa\_\W`OTETUO!#####HNWUGERBPNOHOJE@A=
s]qyYxlhkfwtdaZcmOQQ^Z]TT\IP#QRK!##DD#LRZYKJP#OHPFPHG
w^vyYuehkftn`ZR^i##Q[OZ##U!#####PVY[OPU#O###N
z_qy#temmgqf###]g!######]
z#py#t#mm#q!
83 79 -24 0.63 0 1 0 0 0 0 0 0 0
t|~~}||{zyxwvvuutsqppoljhgeca`_^\ZVO
@EC[E}I$J/MzNzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
jumqp|prgZeblj`b^Wb`_Yf\!TRUVWWS######R^X#VQSL
_uels|_si\h_phjb`^f_[Zg\!MLNOOMJNF####L[bMZTQUWMQ
^sYiwz\vg_laqim`dcl^`]f`!FEHHF=ALP##D[#V[QTPNRQLP
[mMayx]xebndrml`bbmV^\e`!D=;>?#<IMKZJP;NTJQKJHJEM
]nN[xyYxffiarpe\``mPZWc\!?######BFHVHHWMOOOIJLBCF
_sQ\uzXxhgh_ssd\]anPWU`\!#######BBEVH@SJLGLFKF?@@
buV`sxYwjehbvteb[dnOSQ^Z!####F##E#GXI#OIJELHME
byY_wwXucdhbso`\T_jKNP[Q!####J#####[O#S#J###J
]z\\ywWo\bc`nj]S#[e##QW!#######RSYd^SYW[WT
93 89 -24.2 0.36 0 1 0 0 0 0 0 0 0
u}~}|{zyyxwvvvusqqqpmkihgfdbba`_]ZWO
@4C[H~J/MzNvP_RhS_TNU7UwVWW3WgX=XlY<YfZ3

eeeeeeeeeeeeeeeeeeeeeeee
duos|_qi[YXfa`QnYhbf!RPRSVVVUVVV##YegZbN]R##O
`tku|_thU]Wjb^WqWgcl!GCEGIJHDNUTH#Kad#_OV\I#P
]qfxy_wfZ`YncdXr\kem!D?>=>AB?FTQHYLV]U\>XVR:N
Ym\yx]xgZdVlccTr_ndi!A=####@>#QRZWNITQXZURILM
]p[vzYxfUgQga^Wr]q`d!=:#######PSVQKHVNWROPFLJ
at_tyZxjSgPi^aWtXt]d!#######>#DRPLKFLGTMHK?CC
cwatxZwgPdNgZcRvPs^d!#######J##JLHNIH#PFFK
by`xwWtaLc#gTa#q#mY`!############MTL##L
az_yvVo]#d#c#`#n#iR\!#######P#PUV_eZTZY]YRQ
102 98 -25.1 0.21 0 1 0 0 0 0 0 0 0
w~~}|{zyxwwwvusrrrolkhigfdccbba`_\YT
6n@(CUElHLJ/K@M.M}NiP+P`Q2R?RiS>T-TMT{U[

eeeeeeeeeeeeeeeeeeeeeeee
fgu_mtae|aer[^hd_\[i!B@CDGKPM##CLR###MaOa
gat`kvcc{`ju\bhcc^\l!>=?ACFME###ON=##O_Q_
e]oaayfZyanx\cfdcbZn!#####<AJE##MMP\FTYaU=TW
d[o]\ycWy`ny^agcafWj!######=FTG#FOO\SQTZS;RTR
`]s]^v_T{]nx`ag`^hVh!######<AYLJ;NN\RNHSPUNQL
`bv]au_Ty[oydel^\hTk!######@?WPI#GIZPNCOLSMJG
]cyWbu^SxZnxebfZZeOi!########RW####SLNFI#KJG
XbzP`xXMxWhsc^`SQb#g!#########T####NRN###M
Wa{#`yQ#vTenc\]NOd#d!#########S#PTV]f^U[Y_ZTP
)",
// 107
R"(33 29 -26.8 4.83 0 64 0 0 0 0 0 0 0
mnnnmlksz~~|{zywvttsrqonmkifd`]XSMF>
DFJ'MzP\RfTRUtW/X?YDYpZ/\N]3]h_]`0ayc&c6d=d]eXg2hMi?k)mV

eeeeeeeeeeeeeeeeeeeeeeee
fb_lmnnqqtsnungxjk``dgXf_TR!R#U#####Ulkufeg`]RJDGK
b^`mnoorsvqlslevhqffil^mf\ZD!N#Q#####VkiskjlgeYQKNSD>
^]estmnstuolsnftfqgeimakdZW!M#M#####ThgqljlebWNHLPA;
W^fuxjmsvvlppqgnahc^_e]`XRM!I#EU#[##Hdcjfbb\WMD=AF
O`gvydouutfthmihUWS[SUOC?!D#CQ[^XY[bde\VTJA
O`gwybouusRugjjhHRQ[RSHC?!@E>BLIELNacdXTTH@
O`gwybouusQugjjhHRQ[QSHC!@E#AKJCILabdXTSG
O`gwybouusQugjjhHRQ[QSH!####KJ#ILabdXTSG
#`gwybouus#ugjjh###[!#########abdX
43 39 -26.5 4.82 0 64 0 0 0 0 0 0 0
mnnmju|~|{yywvuutssrqponlkhfc`\XSMF>
D6J)MzP^RgTSUvW0X@YFYpZ1\Q]5]`a{c(d_e[f&

eeeeeeeeeeeeeeeeeeeeeeee
ea^kmnnqrttmunfl`hZS!WH########SmezhjfkaXOGFL
_\drsnnrsuqjsldqfnaZ!RB########Tjbvnokpg]TLKR
[^ftwlmrvuoorpdlei_T!SA########Oe_rjkgj`WNFDL
O_gvyfntuththniY\WMB!C#<#DIW]`\_aekb^XSI=
O`gvybouusQugkjRRTHK!####@>IOJLS`]j^]UQC
O`gwybouusLugjjRRSHJ!####A?HKGJO`Zj^]UPB
O`gwybouusKugjjRRSHJ!####A?GJGJO`Zj^]UPB
O`gwybouusLugjjRRSHJ!######HKGIO`Zj^]UP
#`gwybouus#ugjj!###########`Zj^]
53 49 -26.8 4.94 0 64 0 0 0 0 0 0 0
mnmq}~|zywvvuuuttssrqponlkifc`\XRLE=
D4J/MzP_RhTNUwW3X=Y<Z3Z~\K]+]cd`e)eYf*oX

eeeeeeeeeeeeeeeeeeeeeeee
b^bopoosswodrlfl###G!QPI####Q######hhwsopkfZS
]^gsumnstvobsogk#S#C!ONG####M######efuqmngaVN
R_fvxinsvurQmohbIXB:!GDF:NO#KZdfWbidenhcb[UJB
O`gvybouusu`gkjTGHJ!######@;GSUOP\[bj[\TI@
O`gwybouusu`gjjSGHJ!######@;AKHDHIYbiZ\SH?
O`gwybouusu`gjjSGHJ!######@<AKFDIHYbiZ\SH?
O`gwybouusu`gjjSGHJ!######@#AKGCHHYbiZ\SH?
O`gwybouusu`gjjS#HJ!#########K##IHYbiZ\SH
#`gwybouusu`gjj!##############YbiZ\
59 57 -26.4 4.52 0 64 0 0 0 0 0 0 0
pqm|~|{zywvuuuttsrqqponmkigeb_[VQKD<
J/MzP_RhTNUwW3X=Y<Z3[g\K]+]c_@`:`ca-a`aub{c>

eeeeeeeeeeeeeeeeeeeeeeee
kouopnsigjepylpmh^gl[!UWYYU\`W#######Tinilpmf_
frynmrvigfdpvjkgX^ei\!RSUVVZ[ZO^a_d\f\fjjgkhaZ
fs|oistifabjmb]\W[W[QE!IGGGJWKL=NW^[ac^[a]ZXUMF
ft}oaspgh\\fh]VSSVAIQE!####>X##BCOUMPTNTSNTMH=
gt}o`spgg[[eg[TRRU#AOC!####>X##CBKPHEF>SNKRKF:
gt}o`spgg[[eg[TQRU#AOC!####>X##CDKOHDF=SNKRKF
gt}o`spgg[[eg[TQRU#AOC!#####X##CDKOHEG#SNKRKF
gt}o`spgg[[eg[TQRU##O!#####X####KN####SNKRK
gt}o`spgg[[eg[!#####X
65 63 -26.3 4.18 0 62 0 0 0 0 0 0 0
mspx~zxywwuttsssrrqqponlkigda^ZVQKD;
>+C[J-MuPYR`UoW/[L\P`A

eeeeeeeeeeeeeeeeeeeeeeee
ahtostsfriI!U#######_####_pbwtpspoja
]bxuthqboga!TR######]]kcitkmurnomlf^
Maxyynmga`Z!MDF#>JLJNTaedhhblhda]ZTL
#cxzxolgVXQ!######@>?MSSPTePhcWQOB
#cxzxolgUXQ!######?#AFJLLIe@hcWQOA
#cxzxolgUXQ!######?#AFJLLIe@hcWQOA
#cxzxolgUXQ!########AFJLLIe#hcWQOA
#cxzxolgUXQ!##########JLLIe#hcWQO
#cxzxolg!##############e#hc
71 69 -25.6 3.7 0 60 0 0 0 0 0 0 0
hihy~|yxwvttssssrrqponmljhfda^ZVPKD<
=+C[J/MzP_S$TNVWXlYfZI\K]H^,`:

eeeeeeeeeeeeeeeeeeeeeeee
biyssndyolhhdld!#########X`###`bmo#pghg^
_c{uoj\ujjecagZ!QNQT###Y#baSkmhgpmcjfcbY
Me}ukbddY\VVTXG!IADIL#KG#SWd[c^\ic_[YTQI
#f~qh^`H##LL#D!#########?MXLOOL_XPLG?
#f~qh]`###LK#D!#########=HTG?##^WMKF<
#f~qh]`###LK#D!#########=HTG?##^WMKF
#f~qh]`###LK#D!##########HTG###^WMKF
#f~qh]`###LK!###########T####^WMK
#f~qh]`!################^
77 75 -26.6 3.2 0 59 0 0 0 0 0 0 0
kmgu~~{ywwvsrrrqqpponmljigec`]YUPJD<
C[J'O,P[RKTGUDUqW2XG['].^J_&

eeeeeeeeeeeeeeeeeeeeeeee
v{rlsjgeeiHTRL![YZ\]_be^##c#psc#gQdf\VO
v|nip`a`\bTLJ!PRUVWX[`cdogiskdhh[``VQI
w}eij`X[XXTAA<!HHHHIIKQUWd_aid\a_WUWLE>
x}QicYGYURH!<#######BPWQT^bOQKFMIA
x}#hcX#YURG!########@FG@IEa####LG@
x}#hcX#YURG!########@FF@IFa####LG@
x}#hcX#YURG!#########FF#JFa####LG
x}#hcX#YUR!##############a####L
x}#hc!##############a
83 81 -24.6 2.74 0 56 0 0 0 0 0 0 0
mno}~{ywutsrqqqqpponmlkjhfdb_\XTPJD=
C`F|J0LON%OgR?S'T[UnWJZr[6[}^T

eeeeeeeeeeeeeeeeeeeeeeee
|rtqmqkijlcfb_!XVXZ\^`abc######\k`bjk]a
|hvmjlffeed_[WE!USUWY[\^_]f`jfggkkggfg_]
}^vbicV]ZV^GJMB!NDFFIIJKLK^j[_a\_eZZV[ML
~TqLhMDYR<K!#########BR^RLTOLZGA?B
~Aq#h##YR#H!##########GTD#@##Y
~Bq#h##YR#H!##########GTD#@##Y
~#q#h##YR#H!##########GTD####Y
~#q#h##YR!###########T#####Y
~#q#h!
89 87 -24.7 2.48 0 52 0 0 0 0 0 0 0
llz~zyvtsrqqqqqqqponmlkjhfda^[WSNHA:
C[FwJ,LGM|O{R2TSWF

eeeeeeeeeeeeeeeeeeeeeeee
}ptoklhcY!WUWY[\^`abbd[#####mihiie
}guihg`^Z!TRSUWXY[[]\^kjeicdiebbb]
~\sYe]UOR!JA#=AA>ACEGOb\Z\VXXWNLNE
~Eo#eUUMD!###########>NLCA@C
~#o#eUUMD!############JH
~#o#eUUMD!############JH
~#o#eUUMD!############JH
~#o#eUUM!
~#o#e!
102 96 -27.5 2.17 0 48 0 0 0 0 0 0 0
jy~{xvusssssssssrrqponmkigeb_\XSNIB:
C[FcJ/LGMzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
}nrib]WUT!TRUVY[]^_`abc`k#WggVg_ZX
~_s`b]TNK!POQQPRSSUUVWWTed`_\Y_TOM
~UmJaSPI!>#####:>>:>ABHY[RQNLLD?:
~#l#aQPH!##############=A
~#l#aQPH!##############CH
~#l#aQPH!##############DI
~#l#aQPH!##############DI
~#l#aQP!
~#l#a!
)",
// 108
R"(36 30 -23.7 2.99 0 17 0 0 0.04 2 0.998 58 0
vxy{|}~~~~}}}}||{{zzxvtqomjgc_ZUPJD=
@8C[F3J.K5MyP^RhTNUwW4WsX<Y;Z2[%[i\O]/]f^B^o_G_v`;`ca:a`b)bLb_bo
hxsq^PPT^bo
eeeeeeeeeeeeeeeeeeeeeeee
^jgmgscuonqj{glfemoknd[]_fhhf`\_!#############hcUNFHIH>:
dolrlvewnlohyfjddkmilbY\^bcca\XZ!#############d^UNGEGF;
irmrkwgykjmgwcjdekmikd[\]]__]YUU!#############`ZSLEBCB
mrjpiwjxjjmgxcleljlchd_]\][Z[YZS!#############[XPGA>@@
iuhqfykvlilcwfojoiicgc\ZTXYUWSXR!##QR[XTJQHKADVTM>;#<>
^u^t\yhvohjWtfpkljhafa[YRTTOUKUL!H]V^VUPPPMNJNSPK;###<
WvVvTyexphhPqajhghd^`\RRKKKGQ;MA!SWPXOOMKIHH@GJHE
RwPuVyexqkiGlegdddbYXUKG####H!LPJULNLIGKH
#x#u#ycxrlj#jd\cfaa!
48 43 -23.7 3.01 0 17 0 0 0.04 2 0.997 69 0
vy|}~~}}}}|{{{zyxwutsqomkgda_\XTOJD=
6e@8C[J-MyP^RhTNUwW4X<Y<Z2[%[i\O]/]f^B^o_F_v`;`ca:a`b)bLb_boc2cT
lYJFYXee
eeeeeeeeeeeeeeeeeeeeeeee
Uanpudvomq{gkedlmilbY\^ceec]Z^c^!###R#`#[########^aWPIEGH
ZgrsvgykjnxckeekmilcZ[^^_`]ZWY_Z!###\#b#]########Y]VNHBDE
blsqwjxjjmxckekjldhd^\\\[[[YYUWT!###\#[#X########UYRIC>@B
aburykvmilvfojniibgc\ZTXYUWRXRRM!###][]U\WURVQDLFRUMA<#:?
\[vtygwogiseojkigad_YXQRRMTGSIFB!U#^VWXXVSQNWLKNOPOJ?###<
UUwvyexqihobhgffc\]ZOOIHHDN#J=>!N#YOQPTRNOKMHHDGFFC
FTxuydxqljkdccfcaXURJD#A##C#D!I#SFLIQLJMIGIG#I
#Txuycxrljjd\cfaaXSP!##Q###N
##xuycxrljjd\cfaa!
60 55 -23.8 3.05 0 17 0 0 0 0 0.998 69 0
v|~~}}}|{{zyxvutssrqnljigfda_[XTOIC<
6_C[J.MzP^RhTOUxW5X=Y=Z3[&[j\P]0]g^C^p_G_w`<`da;aab+bMbabpc3cUcq
LXZe<
eeeeeeeeeeeeeeeeeeeeeeee
`qrwfykjmwelffmoknd\_abcca\Y\a\Z!######T#b#]########N_YQK
bsrwixkjnxckdiklgjd]\]]]]\ZYW[WT!######]#_#Z########J[TLF
auqykwlilwfnjnijbgc][VYYVXTYSSPP!#O]]I#_\^]]WWS]RINHEUNC@
\vtygwohiseojkigad`YXQRSMTISKHFK!DNS[W^VTXYVSQNWLKNKMOJ?<
Uwvyexqjhnchfffc[\XNNGGFBM#I<>#;!;DHQWWMONSQMNJLIHCDCDB
Gxuydxrljjd`cfbaXTQJC#@=?@#C!#?@GXRDIHOIHKGFHF=I
#xuycxrljjd\cfaaXSPJ####D!###FXQ#HENEFHE####I
#xuycxrljjd\cfaaXSP!####XQ###N
#xuycxrljjd\cfaa!
66 64 -24.4 3.35 0 23 0 0 0 0 0.998 69 0
t}~}}||{zywvutssrrqomlkihfdb_\XTOJC<
7(?hC[J.MzP^RiTNUxW4X>Y<Z4[&[j\Q]0]h^C^p_H_w`=`oa;aab+bLbqc4cUcq
]a
eeeeeeeeeeeeeeeeeeeeeeee
ahrtwhxljnwcicejlgjbYZ\\]^[XX[UQ!########bW#b##########YS
bdtqxkxkilwclflijbgb\ZYYYXXWXTQM!#######Uc_X`^ZYZaOIQJ#UO
_]vtzivnhjtenjlhg`e`YWPRTOSLPHFJ!W##OTKYK[Y_ZYUTPWMKNMTOI
VRwvyexpihobhfeeb\]XOOGGGCL<@:<>!W##GIAS]QLSPQNMKNGHDGLCA
HAxuydxqkiic`bea`WSPHA#<##<>!J##>@#PUDFLHIGHECCF;BG
#?xuycxqliic[be``WQNH@#####>!####?#PSEFEIEEHA####BG
##xuycxqliic[be``WQNH!######PSEEEIEEH######G
##xuycxqliic[be``WQN!######PS
##xuycxqliic[be``!
78 73 -23.8 3.72 0 40 0 0 0 0 0 0 0
v~}||{zyxwvtsssrrrrqponmkigeb^[VQKD<
4y<D@kC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^m_l`ca-aRaub;b\b{

eeeeeeeeeeeeeeeeeeeeeeee
`flu{vpqoopcf]baWWU^W#EGJJDG!##########Ta#^\VN####UR
_cfvzwqpnmtgc]`aRUPWC=B>A@BJ!##########ge^[^XVXUPNQS
ZY_s{xtmlose_X]XOOIN<#####AI!YE##OLERaN`^[WXSQRNKGIG
QDTq{wviimnaTNUQBC?>######?D!R###AE#FSRNMRNOKEDH?<?>
###p{wwiimm`RLTP<A<#######?C!########AI<?OA@E#>=##==
###q{wwiimm`RLTP=A=#######?C!########AH>ANCCE#>>##==
###q{wwiimm`RLTP#A#########C!########AI#ANDCE
###q{wwiimm`RLTP!#########H##N
###q{wwiimm`!
90 85 -24.6 3.76 0 40 0 0 0 0 0 0 0
|~}|zywvutssssrrrrrrqpomljheb_[VQKD<
4k<5@}C[EWJ/MyP_RhTNUxW6XAYBZ8[*[p\W

eeeeeeeeeeeeeeeeeeeeeeee
^ehumzwqqonsge^acU!##############gY^aZZ[XPS
\]bt`zwsnmntfaZ_\Q!QQSQ###T#OUca`b^Y[URUPML
SPWqT{wvjjnobXQWRG!QPPIE#GEGCMYVQRRQRMHJJDB
###p#{wwiimm`RLTP<!############D##F##?#;;
###q#{wwiimm`RLTP<!############D##F##>
###q#{wwiimm`RLTP=!############D##H<>A
###q#{wwiimm`RLTP!############D##H##A
###q#{wwiimm`RLTP!###############H
###q#{wwiimm`!
102 97 -25.9 3.84 0 40 0 0 0 0 0 0 0
}~|zxvuttttttttttttsrqpomkifc`\WRLD<
A*C[EcJ/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
gvg{wqpnm!HGHMPRUXZWY`]TH##ea[]XYY
]rZ{xulko!MLNPSTJNVRNPTP^]ZZYVVQPS
HqC{wwiim!?>=<BC=#CA#<:>KMCDIEGD>A
#q#{wwiim!###############;
#q#{wwiim!###############@##A
#q#{wwiim!###############B##D
#q#{wwiim!###############A##D
#q#{wwiim!
#q#{wwiim!
)",
// 109
R"(34 29 -28.3 1.82 0 1 0 0 0.6 5 0 0 0
{|}}~~~}|{zxwwvuutrpomlkigda^[WSNID?
C[G0J\QDSgTxUiX9ZW\D^d_=`)abcRc`dJdmf0fSg5g|iYiik4lbm,nro5ohpoq,

eeeeeeeeeeeeeeeeeeeeeeee
mZezuvrdRSoXOuY]djgj[RTYZWQWVQRS!U:Icdh#d[PQYleiX]TTROPE
ubmxtuqcVWt]SuZ]ekhjZQSXYVPWUPRR!]BQabf#cZUU]meiX]SSQNOD
zgqsrsn`Z[x`ZqVY`fcfTKLRSOIQPJLL!aHY]]_#`WXYdhaeQVLNLHI?
}jniqpiUMQuZXeLRVTXV<A>@M@#DJ?G@!ZKXZU^#[RQUY^YXHJDC@>?
~kljljdWUUnVQgGPS\V_JDDKFB>?C#?;!ZMZ[\^#\RUUY`UZHMC?<>@
~dmcdf_UOOhQLb#MNWQZG?@E?>#<!bR[Yb`XXORRX^TXFI@<##<
~cj[[YVFGH^FBX##CN#P!_[YX\\]QLKLSVMPFD
~WkZQP####W##N!\VPPXUR####LM
~#j!
45 40 -28.3 1.96 0 1 0 0 0.48 8 0 0 0
{|~~~|zyxwvuuusrqponljhfda_[XURNJFA;
C[JXQ?SfTwUjX:\D^c_>`*abc`dJdmf0g5gMg|iYk4k|m9nWo$o5oPokp:p?pXpo

eeeeeeeeeeeeeeeeeeeeeeee
skyuvr`Sq[Pu\dke###VYLPMTVPQIONR!c#UK#ad_dPfUTRikfo[[VUTQ
xputuq_Xvg[sZbhf###UXJMKSTNOGMLQ!h#ZQ#]a[dPeYXVgidmZZUSRO
|plqpkXTv^VhSY[Z###EMA?=FKAC<@?H!h#a[#YZT_Q^VUV]_Z]LIGEEB
~ljkjeUUnWNgKS\O###FF#>#>C#####?!b#e_NZ^[fY\WVT]`VaMMD=?B
~l_cd^RMgPI`DLUF###=>!`Nc^DZZb_VVQPVX[SZHG@##;
~jUZ[Y#I^GBX#DN!\VaZTYV_\VPMKTQUMSFC
~k[MOK##R##L!RHSPKKIVTLGK#KIKHG
~iY!########T
~i!
56 51 -28.4 1.95 0 1 0 0 0.13 4 0 0 0
{}~|zxwuuutsrrqpomkjhfda_^\ZWURNKFA;
36C\JSQ?SfTvUlX:\D^c_>`)axc`dIdmf0g5k4k|nWo$o5

eeeeeeeeeeeeeeeeeeeeeeee
dvnwtuqcXt`Nr]djhaXKJQS!####OWAK_co#]bYSZseik^WT
gzssssn`YwaXnZ`ff]VJGOR!####T_NP]`l#Y`ZT[obehZSQ
f}lhnkdXUpXOcERZVPI<#>E!#Y###c\SZ^e?[WVRWe[\]OFC
e~lbcd^TOgO#]IKVNK?!FRYPZb\ZZ^`_XSROX`UXYKB?
\~j[YYYCI]F#V#BM#?!ZQTVc^WWWX][SOLISWNPQFA=
P~j[MMK#EQ##J!KIOLXNOIKRUNJKEDKLFGFD
#~iY!##OLW####OT
#~iY!####X#####T
#~i!
65 61 -24.9 1.83 0 1 0 0 0.06 2 0 0 0
lw~~yywwvuutsrpomkjhfda^\ZYWUROLHD@:
C[FwMmOvR2UPY;]2cKdjh%h-

eeeeeeeeeeeeeeeeeeeeeeee
wvtijy\oUA=H!fa^V#####eg#Te`r[hmphZ]Y
{vmfdxVjN@@F!lc_ZZL###__#[``kWbgiaRVR
~maa[pL[D!kZSNRH##c_\SSY_aNW\]VGGB
~ibWZjM\D!hSPJQYTgc_\]V[_bMX]^WHGB
~d]OOaFR!`LMGKXRd``VVNRWYFNSSLBA
~ZYLL_EO!WG##HVK]VcOSMOTW#KPPJ
~#W##O!#####S#S#d
~#W!#########d
~!#########d
69 68 -20.6 1.84 0 1 0 0 0.06 4 0 0 0
rvz|~~}|{ywvvusqpmigeb`_^\[YVTQNJFB<
-FCaK,M5NIQXR@T2UVV8VZYK[8[|]k^(^c_[a*b~cbdKeX

eeeeeeeeeeeeeeeeeeeeeeee
\~_ZZ[bdoea\\ZZX`m#OSPN!#########ZW?#LH#H[_U^lYQ
V~STPQWReUXKIIEEJ\#<@#:!###;CKUJ#UI##IFRTLMFOXE?
U~FQHKOQ^GLIAFAFIV!##EEBDN^MRHNGEBMVGLHNUC<
R~AL@DJIW@@A=>#=BO!#DFBCFKX\LDKE@>GNAEBGN=
P~#@>BCIQ<>A#;:;@K!#DIGGHLWWMHIC>CFNBEBFK=;
#~#####EG!######ETVGE###H#E
#~!#######RN
#~!
#~!
78 74 -22.7 2 0 1 0 0 0.09 2 0 0 0
v|~{{{yyywvutsqppomkigda_^\ZXURNJFA;
C[I(K,L7M/N&PeQpU9V-WxY5Yp[g\|]w`Da:aobW

eeeeeeeeeeeeeeeeeeeeeeee
}geb^Z^^r_fmhX_\f[ST!WTVVVUZR#######TcgaM\``U
~X^WPQRfpYW_YPJJWG#?!URROF@EQi#WP##ILX[VURQNI
~VZOLFP`hQUYVOQ>SF!ZFFFCDKMcX[VQ#ILTYOWTTOJ
~LRECJHYYHJPLBE#G!YEFJBDFHYbUMKFBFLPJNIHD@
~HF=?NIJVGGKG@A#=!L>>?#<=GP]RKHC?AIMJJGD=>
~####OG#IF!#######EFXKE####CIIBB
~####O!#########V
~!#########V
~!
84 82 -25.3 2.03 0 1 0 0 0.17 7 0 0 0
{~}|{zzyxvssssssrqpnlieba_][YVSOKGA;
>WC]G4J-LnN)OnRES+S[T1VPVtX#XcYGYfZ2\M\m]N^#

eeeeeeeeeeeeeeeeeeeeeeee
m}h^ag_cpoi`j^d]`XRMOP!ZVVVUPP##########RNfh#ZC
h~aUT[NQaa^V]VYNUJEED!]SQIHFDEJGV#YVQSTLL[\KNG
a~[QNUMP_^[^\SRO>NJA!aNKHHKJJQCX_`TNOSOL[aYPN
X~PUGODJXVSTWIJH>FA!XC??@@@@IPPZWLEGKHESXOIE
M~GT>H;GRMLLSC@C#B!G#######BJLURF>@ED>KSID@
C~#T#I#GOAE?R>#A#B!#########AFQK####B#@N?B
#~#U#L##P###S!###########O########N
#~#U########S!
#~!
93 89 -25.9 2.04 0 1 0 0 0.18 7 0 0 0
{~}|{zyxwwwxxwvutronmljgb_][YVSOKFA;
#~>UC\G1J+LnN)P#S,S[T1VOVsW?XbYDZ1

eeeeeeeeeeeeeeeeeeeeeeee
_m~d]\eZllg^e_^VU!#######NPI######H[_Ucf]T
ce~_RQVJ\ZWRTML@!###HKDDDBCKOT_ROJONHRWSJ
^Z~USGRIXWSTRPG?!#>GIFBACCFMUWaUPJMLJSRRI
QV~NTDOEUSPPNNC?<!#AAA==;#>BJRS_QMGIIGPOOE
GL~DU:IBQFFB?O;A>!##########BJKWJD?@@BELC
BF~#U#IAP#C##O#?!###########BEPB####A?K
##~#V#I#P####P!#############O#######M
##~#W!
##~!
102 98 -27 2.07 0 1 3 9 0.1 11 0 0 0
|~}|zyxxyyxxwusrqpomhedca`^\YWSPLGB<
#3>TC\G3J+LnN&NnOmS-SXT6

eeeeeeeeeeeeeeeeeeeeeeee
`k~a[[bWYihf!#######JKOLI#O[#^YYY#Q]b
b`~[PJQ=GXVQ!###FLLKCBFBCKRR]XNIIMJMS
UW~PTGP#<XVQ!###BCDA??=@DJUT_ZOHJNKKQ
FK~EU;H##PGI!H#;:########?JHVNC>>BEBB
AH~AU#I##PCH!>###########<GFSKA;<@DA@
##~#V#I##P#H!###############NA####E@
##~#W####Q!###############O
##~#W!
##~!
)",
// 110
R"(35 30 -28.4 5 0 188 2 3.5 0.24 3 1 0 0
vvwwwxxxxxxyyzzzzy{||~~}}~}~}~~}~}~}
C[F}J/JxMzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_l`:`ca-aRaub;b\b{c>c[cx
qtvx{|yzuu}
eeeeeeeeeeeeeeeeeeeeeeee
vfomegetmrqierwpiscmlmd^hej^f#`e!X###P######X#rjgh\LIJB=
wgpnfgeslqpiervpiscllle^iek^f#`f!Y###P######X#rkfh\KIJA=
wgomelhtlsnkettpfrflmjh^jfj^i#bf!V###U######Y#rkfg\KHIA;
xijeetgtfpqpbvplhncmmih\eci\h##^!R##FUVS####Z>qifeZJGG@
xTm^hwjrhrqmbuokgnbinhj^fah[hA`!T#LQSSWURXQ]KohdcYJFF?
vIqcownuetomdtnnfnbjnfh\h_gYf]bW!MPFLLLLNIQN]JlgcbXIFE?
qCreswnugtomdtnnfncjnfh\h_gYf^bW!FMALKEEFDHC]DlgcbXIFD?
uGqdrwnugtomdtnnfncjnfh\h_fYf]aW!FL@KKEEFHIE]ElgcbXIED>
vHqdqwmufsomctnmfmbjmfg[g_fYf\aV!GL@KJEFGIIE\ElgbbXHED>
46 41 -28.4 5 0 188 0 0 0.38 4 1 0 0
vwwxxxxxyyzzzyz||}~~}~}~}~~}~~~}}}}}
C[G#J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cx
xy{{{ux|
eeeeeeeeeeeeeeeeeeeeeeee
vhregesmrpierwpiscm\lmd]hej^hXbe!\O###P#########GrifgXADE
whsfgermspkfsupgrdl[lkg_jfk_jZdf![N###U#########GrjefX@DD
wlmeshthqpocvpnhodm\mih\gci]jY_a!W####VTW#######EpiedV?BC
xXlgwirhrqmbupkgnajZnhj^fah[iYaM!SB##>PQWU^YWTOQ#ohccV?AA
v#pnwmuetomdunnfnbi\nfh\h_gYf]bU!M#SHQHGNMOOLSOPKmgbaU?A@
q#rswnugtomdtnnfncj]nfh\h_gYf^bU!>#JBNBDLCHGCICMHmgbaU?A@
u#qqwnugtomdtnnfncj]nfh\h_fYf]aU!@#LANBDKBHGGJDLHmfaaU?@?
v#qqwmugsomdtnnfmbj\mfg\g_fYf\aU!@#MBNBDKBHHGJEMHmfaaU?@?
u#qqwmugsomdtnnfmbj\mfg\g_fYf\aU!@#MBNBDKCHHHJEMHmfaaU?@@
57 52 -28.4 5 0 188 3 8.8 0.41 7 1 0 0
uwxxxyyzzzy{|}~~}~}~}~~}~~}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^w_@_l`:`ca-aRaub;b\b{c>c[cxd7
|{xz|
eeeeeeeeeeeeeeeeeeeeeeee
wrgifsmrpiervpircl[kke_ifk_i\fRk!XUP##`T#Q#########DribaO
wpfphtkrondvsogpem[mig]iej]j[eOi!VQK##`U#W#########Epib_N
xlfvirgqqnaupkhnbkYmij^ebh[iZbUg!VIOF#XPWUVZWb\UVXN#nha]N
womwmtetomdunmfnbi\nfh\g_gYf]bUe!QDGT?JJNIKNPOOQSYOJle_\M
qsswnugtomdtnnfncj]nfh\h_fYf^bVd!##?J#@CHBHFCFHDGWDAle^[M
tqqwnugtomdtnnfncj]neh\g_fXf]aVd!##@N#BBG@GFCEIFHWDAle^[M
vqqwmugsomdtnnfmbj\mfg[g_fYf\aVd!##AO#CBG@GFBEJGHWEBle^[M
uqqwmugsomdtnnfnbj\mfg\g_fYf\aVd!##BP#DGKDIGEIOMLWJDle^[M
uqqvmugtomdtnmfmbj\mfh[g_fYf\aVd!:#DP#EIMFHHGIPOOWLEle^[M
65 62 -25.8 5 0 188 0 0 0.23 1 1 0 0
fmsvwvwxxwwxwxxzz{|||{||{|~~~}}}~{|}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxdR
{sr
eeeeeeeeeeeeeeeeeeeeeeee
ku{ymkiii`c]f\XYSRPKHJJB>C=?:;!OHFH####[####Z########@E
jozzuigkhefcf]_[WUSOQNNKFEF@>@#>!H=#<BMAS[?UO\^X[[\WH##EG
nlyzvfjmhfefg`a[WUSRMNQPGEG@?@<<!J<<:>L?TVgV^`_VVVTQLAAGI
mo{twmgqmfhkfbe]]YXXOQRQKHJDCB=?!G>;=#H#MPaR\ZZPQPMKH:AJL
gj{szkeohfdhcbbY]SVVNMOLHFFA??#<!#######>#KDQEJADB>=##=GJ
epu{xjhniedhcabX\SUUMLNKGDE@>>#;!#########H?III=<#####;FI
dqyzwhdlhcaf`__UYQRQJIJGCAA=::!#########IAMHI<#######BF
iqzywielhcae`]]TXPQOHHGEA?>:!#####:#:#IANHH<#######@E
iqzywhelgcad_]\TWOQNHHGDA>>:!#####;#:#IANHH<#######?E
72 69 -24.3 5 0 188 0 0 0.39 2 1 0 0
jrvwwxxvvwyz{|}~~~}}~}z|}~|~}|}|}}}}
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-aRaub;b\b{c>c[cxd7
~
eeeeeeeeeeeeeeeeeeeeeeee
is{znigig\`]eYUUMMLBB@FDBGDDN@A!HEGHGF###QZ###VJ#######I
kryzugilgdd`eXZWPOLGGCFGEIIENGGD!ID@##:BMCS[#S[^YXWUXS@#H
lr{xrdglfbbadZ]URPKIEFEGGGLFNGEC!HE><:##J#OW[RXZUSSOLF?#H
jq}qvgakea`d`Z[QUMMIAFGDICJFIJCA!<######>#AJQGHKJFGC?<##F
kmzzwidlgb`d^[[QTKKI@FEBICJGGJCB!#######:###E:>D=#######H
mnyzwielgb`d_[[QTKKI@FFCICJHHJDC!#######<###E#=D=#######H
gqzywhekfa_b]YXPRJJF>CDBFBGFGHBA!###########H;=D=#######H
iqzzwheje_]_]WUNPJIC>@CAD@DCFFA?!###########H:>D=#######F
gqzzwhejf_^`]XVOPJID=ADBE@EDFGA@!###########H;=D=#######G
75 74 -24 5 0 188 0 0 0.34 5 0 0 0
hosuvwvvuuwxz}~~}y{}~}}||{zyz||{z{{z
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;

eeeeeeeeeeeeeeeeeeeeeeee
gm{zqbfhd_a]]TQLL!=####:;C=##NJYSWVJM###MP
ilw{wedlcec`\VVQL!C:######B#ECRPW__PORMIPR
hp{ytjelhdcd\[ZOP!C#######?RD=RNUYXLLLFCTT
bnzwyiblea_b[XWLL!#########A##K<HGF=>>##QQ
hozxxicmec_cZXXLO!#########@##@#D><#####RR
jryyxi`lfa^bYWVKM!#########B##B#C?<#####PQ
ktwxzkcmfa^aYVVJM!#########C##D#B>=#####PQ
kryxyiajd^[^WSRGJ!#########C##B#D>=#####MN
kryyyiajd^[^WSRGJ!#########C##B#D>=#####LN
79 78 -24.6 5 0 188 0 0 0.38 3 0 0 0
ityzzxxyzz{{|}~~~|zzz{~}{{}{||||||||
C[J/MzP_RhTNUwW3X=Y<Y}Z3Z~[g\K]+]c^;^m_@_l`:

eeeeeeeeeeeeeeeeeeeeeeee
io{zm]fdcVVXUVKRKLEMKH!#######=C>##L#YRZ\LFBD<
lq{zqaffb\UZVXNSMMJMMH!>########?#??ONT[YJIHDD<
jr|xkedib\HZZWNRQMKMOF!;#########J;#LGNOPDCB>
io{xufdid\#Y\UNPRLJNOF!##########C##C#DA>#?#=
hlx{wheke^#[]WPRTNMOQG!##########?####?<##A#?
jqzzvgdic\#Z[UNPRLKNPF!##########A##<#?;##@#=
jqzzvfdhcZ#XYULPOKIMNF!##########A##<#@<##@#<
jqzzuedfbX#WWUKPNJGLMF!##########A##<#@<##?#;
jqzzuedfbX#WWTKPMIGLMF!##########A##<#@<##?#;
91 86 -24.5 5 0 188 0 0 0.38 4 0 0 0
nwz{||{{{{{{zzzzy{~~}{y|}{||{|{||{|{
C[J/MzP_RhTNUwW3X=Y'Zm[W

eeeeeeeeeeeeeeeeeeeeeeee
in{zk[c_[YSE!##########:D#ED#RZYVDAUO
joz{m\a_ZWQF!:###########OA@KHPVSE?UE
jky|nbb`][SL!:###########F#?E@GHH<#W
ihzzwedc]ZUP!##########;:>#=D;D>###Z
ip{ytca`[XQN!##############<=;>:###W
lrzztca`[YRN!############;#=?;>;###W
kq{zsbb_[XRL!###########>FDBLFHGJ>>V
kr{zsbb`[XRL!###########=DA@ICEDF;;W
kq{zsbb`[XRL!##########;CMJITNPOREDV
102 97 -25.6 5 0 188 0 0 0.38 8 0 0 0
sy{|{zzzzyyzzy}~}{y{}{{|{{{{{{{{{{{{
C[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
kp{zjX_!;############;D#?CMNUXND
lnz{i\^!=############:?K#;IHMNGC
kjz{sba!<#############>B#:I#=@:=
ip|xra^!##############=###;
ms{yq`^!##############>###;
ls{yp_^!##############BHACNFEFF=
ls{yp_^!;############=GQJKVNMNOD
ls{yp_^!#############<FOHJTMLMMB
ls{yp_^!:############<GPIJUMLMNB
)",
// 111
R"(35 30 -25.1 5 0 259 0 0 0.15 2 1 0 0
]^__abdddehknoprstuwxyz{{|}||}{|}~~~
C[FwJ/LOMzOKP_RhTNUJUwW3X=XdY<Z3Z~[g\K\k]c]|^;_@_l_}`1aRaub;b\b{
@aTA:9?@E>K
eeeeeeeeeeeeeeeeeeeeeeee
im{wqlokgifd[dahmfhlkhdcecaS##SY!c#########]bda]]ZWSO
im{vrnplhjge\ebhmfhlkhdcecaP##PV!c#########]ba^Z[XTOK
lo{sslrmkkhacgbjnehmhlcaa_`X#DJT!`#########Xa]^ZXTPKHE
ih|nqfpqjgebcidinhkgge`cccfQ##NV!\####_####W]b[ZTQMHDB<
h`}gq^lre\g\ccfcflj[iZ]b]X_XTURQ!b####]\[Yb]_^\XPNJE@?:
hN}WrWkrdIe]b`decjgHeR\c[IYWVWPK!\XZZ#XVWYZ[]ZYVKJF@<;
hQ}UrRkreNgcf[dffkiLdNY_\NWVRRIF!XYWV#TRQX[^\\VVIID>:
hQ}VtOmsfNeeeSgbclkZfN\Z]KXSUM#G!UZWU#TRNV]`]^UUKGB>
hQ}StLnsgLfgfNfc^gh\gL\Z\#ZUXU:!SYVT#SQKSXa\^VSIGA<
47 42 -25.2 5 0 259 0 0 0.19 3 0 0 0
^_`bedeimnprstuwxyz{|}}{}||}~~~~~~~~
C[J/LPMzP_QhRhTNUJUwW3X=XeY<Z3Z~[g\K\l]c]}^m_@`1`caRb;b{

eeeeeeeeeeeeeeeeeeeeeeee
i{wspjjgifd[dahmfhkjiade`ZTX!k##h#########^d]_\\YVRNK
l{utrjkklhcbhcjnehmikbcd[ZSV!l##d#########\bZ^[YURMIF
j|oqpfpjheccicingkhfg^eh]V#U!a##a###`#####Wb`[ZTQNIEC
h}gqlZrf]g\cdfdgljWiTVb`WYVR!bO]b##YaO][Zccc]\XPNKEA@
h}XrkPrdKe]b`decjhFeRYcYTWWK!]GVWXZZZWWWY[^^[YVKJG@<;
h}TrkGreMgcf[dffkiDdIY_WWVSF!W?QUYWVVTRQX[_^[VVIID>;
h}VtmAsfNeeeSgbclkXf@ZZXZTOG!S<PSZWUTTRNV]c_\UUKGC>
h}Rtn@shLggfNfd_fh]gQZY[\VV!Q;ORZUSQSQLSVc]]VRIFA;
h}Otn#shLghgNed_cg^gQZX[\VV!P:NRYUTQSQLQTd\]WQIFB:
58 53 -25.2 5 0 259 13 4.7 0.17 5 0 0 0
^`cdfknprsuvxyz{{|}{}||}~~~~~~~~~~~~
C[J/LPMzP_QiRhTNUKUwW3X=XfY<Z3Z~[g\K]+]c]}^;^m_@`2`ca-aRaub;b{

eeeeeeeeeeeeeeeeeeeeeeee
i{vtrlkjjef[ebgnfjkkhdbde]ZYPVX!id###Tg##########bP]\[WT
k|prqgnkjeb`iainfkhfha_eh^ZYVUW!^ZV###b####Y#####bS[ZURN
h}iqm]rgah^ceffilk`j^^Zaa#T[XXV!a[YK#ab##cU\D][_\eW\WQNK
h}\rkQsdUd]badecjhWfU\YcZRPWVWM!\TOX#XX]Z\YX#X[\Z_XZULJG
h}TrkIrePgbf[dffkiZdSZY`WVUWTU@!VRNP#SU]VVVR#R[ZX]VVUJHD
h}WtmDsfQeeeSfcdlk_fR\ZZXYWVVRD!RMLK#QT\UTTR#OY][^UVTJGB
h}Stn@shOggfMfd_ghbgL]ZY[[YVYV!QIIH#QS\TPSQ#LTXY]SWOHF?
h}Otn=shOghgLed_chcgH^ZX[\ZWYV!PHIF#QR[TPSQ#KSUX\RWNHF?
h}Otn>shOghgLed_chcgH^ZX[\ZWYV!PHIE#QR[TPSQ#KSUX\RWNIF?
61 60 -25.8 5 0 259 7 6.1 0.4 6 0 0 0
eiqsstssvwwwyzzxw{~{~~~}}}}}}}}}}}}}
54C[HtJ/MzP_RhSITNUwVpW3X=Y<Z3ZaZ~[g\K]+]c^;^m_@_l`ca-cx

eeeeeeeeeeeeeeeeeeeeeeee
hszxpqjkdfqkhmglgfic`ci]ZXSH!###################T[SNI
bpyvpgepffjukninggkf^hi^SV#J!##MXYQ#i[]opoYbi`ga\\YPK
^tn{upjhna[qinociXjY_`e`NXGU!DPRPRXMb#cdgePci\gd\]YPL
Zsc|toiXohYniooZi^hY_`eaTWNU!#INONU#XI[Z\Z#[cTb_]^WOJ
Uq\|snhRngUnemnVhei^^a`]WTUP!#HKKKQ#SEWUUS#P_P]Y[YXKJ
SqZ}sniNliTmedjXjfia\^]YWWQN!#FIHJP#PDVQSP#MYO\VYVXJI
SrZ}snjNlkTmdciYjgjb\]ZYXWPM!#FGGKR#QDUQSP#MXP^UXVWJJ
SrZ}snjNlkTmdciYjgjb\]ZYXWPM!#FGGKR#QCUQSP#MXP^UXVWJJ
SrZ}snjMlkTmdciYjgjb\]ZYXWOM!#FGGKR#QDUQSP#MXP^UXVWIJ
64 63 -25.1 5 0 259 23 5.5 0.27 7 0 0 0
afhmootuwxyyz{{z{}}}}}~~~~~~~~~~~~~~
3dC[FeI)J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@

eeeeeeeeeeeeeeeeeeeeeeee
jvs{utjhhpfcfce^c_WSTT!###################OVQPO
e|huusi_Yhhge`]W\[TMTO!##JUU]Q##J`]faaffeVVTQIF
Z}\duska]eigg`cQ^\VSWR!CPSQOR\X##U][UYa``]VVRHD
W}X^utmd`kgjhcdWY^YXXQ!@MOLKPYV##OXTPU__^^WWSKE
S|S]utmdalejhfdYZ`ZZVN!<HJIINYV##MVRPQ]^\ZUXSIE
R|Q^vtkdbn`iheaZ]]WWWP!<JKHINYU##LUOOPY\ZXSVRHE
P|R^vukdbn_ihda[]\WVWQ!=KJGHMYU##LTOOOXZZYRVRGC
P|R]vtjcbn^ihda[]\WWWS!?LKIEMZU##KRPPPXZZYRVRGD
P|R^vukdcm_ihda[]\VVWR!<JKHHMYU##LTOOOXZZYRVRGC
67 66 -26.2 5 0 259 12 5.7 0.24 7 0 0 0
glnoprtvwxxxyz{{|}~}}|}|}}~~~~~~~~~~
1%A[C[GnJ/LiMzP_RhTNUwW3XtY<Z~[g\K]+]c^;^m_l`:b{c>d7

eeeeeeeeeeeeeeeeeeeeeeee
kwwsouklgmmprnic\\\]]ZU#VO!################jse#RYVQ
ep{ntltp^lngmke#[Y[YVPE@SF!##PYX]Q#g#PeZf`inmhUYURM
]d|_u_tp\mpjc^f#\UZYXOGFQK!DQQQSP#H]]_]W\X`cgdWWUPO
]\{WvWwqaosk\^hY\YWUWSKLII!CPQOPQ#AVZYWSVRY]ecTWTON
XYzTuRxrbqskXie^_\ZWQTPPFF!AMOMLM#?TWVTQSNVZd`RVTPO
XWzUvSxqfpqkUfd]\[XVMQQOF>!AMNMMO#>SVURRPMUYb]QTSOM
VXzRvMxpgnqhUbe[YYUSMPOMEB!@LMLKM#=RUURSOLSX^^NSRNL
UXzRvKxognqhVbe[YYUSMPNMDC!@MMKJL#>RUURSOKSX]^NRRNL
UX{RvKxofnqhVbe[YYUSLPNMDC!?LLKJL#=RUURSOLSX]^MRRNL
71 70 -24.6 5 0 259 17 6.4 0.23 12 0 0 0
VX\akortvwxyzz||{|~}|{{||||}||||||||
,i@&C[EbJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;_@`:

eeeeeeeeeeeeeeeeeeeeeeee
{uxpsebgllj``XWWVRMLJP!#####################RYT
ng}es]cnjlk__NWWWQQMI!##NYY[M##E[#]VSYacbVSNON
lZ}Wp`eokfk]aUTXQSOPFA!ENKOOTSU##TVUQNTY^[ROMMK
gV}SocfpngnZ_XTYPSQTEI!?IININMR##RRSPLQVZYPNNNL
_P}Speinmfm^_[VZQROUJD!>HHHHJMS##ORQPJPUVWONOOO
WR}Sqejmkeiab\VYSTRRHG!>HGHHLMS##ORQPKQWXVPOOOM
YO}Ssejklecca[UVTUTQIK!=HJIJNKR##NRONKPVXSONNML
YO}Ssejklfbca[UVSUTPIK!<HJIJNKR##NROMJOUXSOMNML
YO}Ssejklfbca[UVSUTOIK!<HJIJNKR##NROMJOUXSOMNML
74 73 -26.1 5 0 259 16 5.3 0.3 8 0 0 0
dikmnopqrstuuuvwwxz~~}}|{{{|||||||||
.T<|C[GtJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:`ca-

eeeeeeeeeeeeeeeeeeeeeeee
ns}nedsph`ffb_YXTVWWVXYWWN!############QaXZS######_
ii}gietrhZfhaYOZM#OITMQO<G!##R]_W#ddM`#a__bccc\ZZYX
cc|Yp`utm]ejdaTYQHPPWKMTSN!LXYX\[J^a^\`[YZ^^``WXXVT
_\{Vujvtpegjif^aZPUZZVTVXO!FRRRVWF\^ZWYWTVZ[]^VUXWW
YW|Hujssnpkfge^`]YQUSWUVRR!@LLMPP<UXZPTRMPUVVWVPRTU
ZV|Jrjtqnokhag^_][URMQRUPS!@LMKNO<TXZPSQNPTTSRVNNRU
YV|Lqitqpnki`b]_[\XVOMOQPP!BNPMPP?VXZPSQNOUTTRTROPS
WU|Oqjuppnki^][^W\VVSOOOPH!BOPKON@UT[PSSOOUSRPOSNNQ
YU|Nqitponji]\Z]WZVWRNONOH!BNOLPPAVWZPRQNOTRRPOSNMP
77 76 -29.8 5 0 259 15 5.1 0.39 8 0 0 0
`fmsuwwyzz{{{{|{|}}}~}}||}}}}}}}}}}}
@UC[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l`:

eeeeeeeeeeeeeeeeeeeeeeee
oxxtyol`fgaTVVSPPTSMGK!^Z[\`d`####`a\dd^V^RKN#Q
dyxtymiUcgaWWSOIPTMILJ!bYYWX]caRG]][\_``_dYVVTP
ZzwuxmfQ`f]VOQPRLQMHJF!dTWRVW^]^[Y\VWZ\\^bWTTON
Tyxsyqj[fh``V[SVRSSLLI!aPQPWW\[]ZWXTTYY[[`WRVRP
Tyyrwrqdef`aZ[XSTUVGQR!ZLPNTSZX[XUVRTTWXX]WQSSW
[yyrutrfec`_\][PQSUMPT!YMQNPS[Y[YWVTTVXXX[YRTTX
Zyzqtsrhi^b^[Z]PQQVTRU!XKOMRRYWXZWTTTTXVUYYSUTW
Zyzqtsrhj]b^[Z^PQQVTRU!XINMRRYWWZWTUTTXUUXXSUTW
Zyzqtsrhj^b^[Z^PQQVTRU!XINMRRYWWZWTUTTXUUXXSUTW
80 79 -28.3 5 0 259 13 5.3 0.38 10 0 0 0
Y^achnpqrrsuvwx{||{~|{{{{|{{{{{{{{{{
=:C[HBJ/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m_@_l

eeeeeeeeeeeeeeeeeeeeeeee
s|lqrro_dd_]\WWSUPQPOL!ifgie#########f`ib``^XS
l|botsoYfk#Y_UYRYMWN#H!c[]^_ehYYhba_^dee_]\bYVT
g|`oowrcbiX]cZ[U[UZMMO!aU[XYYcadc[\Z\_ab^\ZaWUS
]|Uqqvsfbj^[aY\ZV^XRRN![PSNPPVV[YUUPTTXXUSS[VSQ
O{Lttuugekb]^Y]XV]]WYS!UJKHKNRRUSSQKOPRRQQQSUQR
R{Ovsuuhflc__[ZTW^[WZR!VKNJNPUTXVSSLPRTSQQQRSRS
P{Mvsttgelb^^WYSY^YVYN!VHKJORVSYWTUMRRUSQRQRSSR
P{Ovtrshdkb^^WXRY]YUYM!WKMMQRVPYXRSLQQUSQRQRSSR
Q{Nvstthelb^^VYSZ^YVXM!VIKKPRVRYVTTMQQUSQRQRSSR
83 82 -28.1 5 0 259 17 5.3 0.33 9 0 0 0
dimrtstuttuwyzzy|||}}~|}|}~~~~~~~~~~
=[C[J/M:MzP_RhTNUwW3X=Y<Z3Z~[g\K]c

eeeeeeeeeeeeeeeeeeeeeeee
p}uoobfYfh_TaWX^O!]\]_ac_#####cfT^\f`b^XTX
f}wemeb\eib#`U^_P!^VZZ[]`dU`h#Z^c_baaa^\YX
f|y`mde^beaQ]R\ZN!bSZTYZ`cgb^cW^^^`_]^]XVV
_{zWondcab`WYTVWS!ZPROUV\ZbYW\QVWWYXVXYTRR
Z{zJpoddce][[W]\S!XKMLOPVSYSPXLORRTSQRVUQV
V{zFpnedcc_\\W]YV!WKNMOPTTUSQYMPSPSRPQRWSX
S|yDroeddccbWT[YW!VJLJLNTTWTQYMOROTRPOOSUW
R|xFrnedebccVS[YX!THKHLNUTWTRYMOROTSPOORVV
R|xFrneeecccVS[YX!THKHLNUTWTRYMORPTSPOORVV
86 85 -28 5 0 259 10 5.3 0.42 8 0 0 0
bglpstvxyz|}|yyy|}|{~|~|}|||||||||||
AXC[HCJ/MzP_RhTNUwW3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
pqf}oeWPPXDUFI!d^_^^]]adb##M[M#cYZX\TUP
hl]~qj^]N^GXVQ!]UVY[UZ[]^a#TU]``\YY]XWR
]jZ~qiefO[TZ[N!YPRQVTYZ[[Z_]TY_\YWY_ZWU
YsZ|xjigYbX]_[![UUSQTZ\`^[\ZSY\\ZWY`[YX
TvW|wlklcc\__`!YPPMRQXY^[XYWOVXXVVU\[WY
QwU|wmikbc]_\^!YOONPSWX\YVXWNUWWVUU[YVW
UxY{xlgj_b^`b^![RRPQSXZ]ZXZWOVYZWVU]ZWW
VwZ{xkgib__]d`!ZRRPPRYZ^ZYZXPW[ZXWU[ZWW
WxZ{xkgia__]d_!ZSRPPRYZ^ZXZXPV[ZWWU[ZWW
89 88 -28.7 5 0 259 10 5.3 0.29 9 0 0 0
_fijjgjjkpqstvvvyz{|~}|}}|{{{{{{{{{{
5;;$?cC[HbJ/MzP_RhTNV*W3X=Y<Z3Z~

eeeeeeeeeeeeeeeeeeeeeeee
vpt|kti[RLMFJ##K!i#############_#aaZWUVUT
tstzkuo_PNQPLHDG!kb`cf^#ooUm#pd`ifb\[XXVT
fgg{ezsfZUZTRL@A!g^`^acQghhhkf]\ff^\]ZZWQ
``^{^zsi_[[XYSHF!_YXXZ\IadbbdaZ]bb`]^_[WR
\YX|Wxvhh^_Y^^TO!ZRSOST@Y^Y[\YUX\[[XY][VS
XUY{Txwije\Za_XR!YNQNQR@Z\XY\VUWYYZUVXZWT
YXTzUywkkbV]a[[L![OQNSS@]]Y[]VUXZZ[UUX[VS
[]QzVyxmlaT_cY[K![QSMRU@[^Y[]UVYZY[UUW[VR
ZYTzUywkm`T^bY\J![OPMSTA]]Y[]VVXZZ[TUW[UR
93 92 -32.2 5 0 259 12 5.7 0.47 11 0 0 0
fjlkknqrrssuuxxxzy||}~}|{{{{{{{{{{{{
3x=WC[G-J/M:MzP_RhTNUwVuW3X=

eeeeeeeeeeeeeeeeeeeeeeee
zwoqpXbhaORT\C!_########r##nu\fqhibfb]X
qpxjzbqngdbYaT!ha`]_aU#nol#lomdmkgbge`]
giydz^tndecZbS!dYWX][ehilejfggaied`gc`\
bcz^zVsrghddaV!_SUVYX`acc`g`ac^cdc^ef^Z
Y]{YzTpqge_b_X!\PRPRTZ\]_]`Z]`Y]^_Z]d\Y
X[|Tz<mnhe\WaW![OPORSXX\_[^XY]V\\]XX[ZX
[[|TyNlnff\WaX!\ONMUUXWX][]VY[V[Z[VWYZU
[[|TyPmnff\WaX!\OMMUUYWW][]VY[U[YZUWYZT
[[|TyPmnff\WaX!\PNMUUYXW][]VY[U[YZUWYYT
96 96 -25.4 5 0 259 11 6.1 0.38 12 0 0 0
chgkmoststvwyzvuxwx{~~~~{{{{{{{{{{{{
#36G<fC[J/MzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
{kgziYOQKF!############M_b_Xa_UXUUS
v_Y}k_^YPM!##\\\_ad_L_]^]a\Ua_UZXUQ
ma`~o]]\SO!LVVVUW[]\`X[]ZZ[V`^WYZVR
e^`~nc\ZWU!HSSRTUYY[\X]\ZY[U^\VXYTR
]]\~pdc\ZX!EQSRORTTYXTZYWWXRZZVUZUR
YVY~qea[VX!BMNMMOQSWXSXWSUUSXVSSUVQ
[X[~rg`\VZ!EPPNMPSTXZV[YTWWUYVUUSYS
[X[~rh`\VZ!EPPNMPSTXZV[YTWWVYVUUSYS
[X[~rg`\VZ!EPPNMPSTWZV[YTWWVYVUUSYS
101 99 -28.6 5 0 259 4 5.9 0.6 12 0 0 0
jopoststuvwwwxxzz}~|||zzzzzzzzzzzzzz
;)C[GXHkJ/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
m~`dibIKK!hefedeghijg\Tefi`YI\[XVT
i}__sjXVR!f]^_bd`defcigadjb^f\^\YV
g}`_vmd][!eZ[^[^]^bg`efbbgb`f\b]^\
b}]^tok]^!dXWVVXZ[ba]acb`e`^d[bZ\]
a}VXsol_Y!`QSSSVWX]`Y_`^]b]\cZ_WY]
d}[Wuon`\!`SWWTVZ[]d\cc_`f`_e\`ZZ^
e}\Xvpn`^!aTXXVV[\]e]dd``g``e\`Z[^
e}\Xvon`^!aTXXVV[\]e]dd``g``e\`Z[^
f}ZVuon_\!bRVVVUYZ]cZdc_^fa_e\`YZ]
)",
// 112
R"(35 30 -27.9 5 0 384 4 5.5 0 0 1 0 0
noopqqrrrrstuwy{}~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<YnZ3Z~[g\K]+]c^;^m_@`:a-aRaub;b\b{c>c[cxd7dR
*MP6O`qurno
eeeeeeeeeeeeeeeeeeeeeeee
qxymvas`dabimlqlkfghgd[^XTRLOLFI!W#`########dW#M>
pwznvbtafbcfkjnihdefdd\_YTRLOLGJ!V#_########bX#N?
iqzoxbuahcdfheoldacbbd]_ZURLQLHK!N#W########]XCO?;
fnwsxdy]ngalhekffb_][\WXUPPOJKFH!G#W#NOSS###VQAJ<
gmusxbzXphQmifmdhd_^XULVPTUOIQIH!D#KQOSRULWWWPIM@
gmusx`zZpiDmifmdhe^_YTEVOTUPIRKI!BHDOIMILJGHQPJMA
gmusx`zZpiDmifmehe^_YTFVOTUPIRKI!BGDOGNGLJGHQPKMA
gmusx`zZpiDmifmehe^_YTFVOTUPIRKI!CGDOHNGLJGHQPKMA
gmusx`zZpiDmifmehe^_YTFVOTUPIRKI!CGDOGNGLJGHQPKMA
47 42 -27.9 5 0 384 4 5.5 0 0 1 0 0
npqrsssttvx{}~~~~~~~~~~~~~~~~~~~~~~~
C[J/MzP_RhTNUwW3X=Y<YnZ3Z~[g\K]+]c^;^m_@`:a-aub;b\b{c>c[cxd7dRdk
4Icsvmi
eeeeeeeeeeeeeeeeeeeeeeee
pwznvasaeabglkojiefged_XSQKNKEGF!X##N#\########c[#K;
iq{oxbuafbceignkebdcbe`YTRLPLFGH!P##L#V########_\#L;
gowsxdy^mgakhekgea_]\]YUONMIHDFD!E##H#X#PPTV###WX#F
gmusxbzXohRmifmdgd^]WTTLQRMFMEDD!=#C=#JQPSSUMYYWT#H
gmusx`zZpiBliemdgd]]VQRKPPKDLDCD!##<#HANGJHHGBBON#E
gmusx`zZpiAliemdgd]]VQRKOPJDKDBC!##=#GANDJEEE@?NN#E
gmusx`zZpiAliemdgd]]VQRKOPJDKDBC!##>#GANDJEEE@?NN#E
gmusx`zZpi?liemdgd]]VQRKOPJDKDBC!##>#GANEJEEE@?NN#E
gmusx`zZpiAliemdgd]]VQRKOPJDKDBC!##>#GANEJEEE@?NN#E
59 54 -28 5 0 384 4 5.5 0 0 0 0 0
nqsttvxz|~~~~~~~}}}}}}}}}}}}}}}}}}}}
C[J/MzP_RhTNUwW3X=Y<YnZ3Z~[g\K]+]c^;^m_@`:a-aub;b\b{c>c[cxd7

eeeeeeeeeeeeeeeeeeeeeeee
jq{owbtagcdeihmhfbbc`b]UPNGJFA!HKB###J#U########^YBD
goyrydx_kfbigdlhc__]\]WRKIFFB>!AA>###H#Y#PQWZ###XV@A
gmutxbzXohTlhelbea\ZSQOFJLG@F>!###B#A>#KRQTTWOZZVR@@
gmutx`zYohBlgckad`YYQLLEIJD=E=!###:#=#IBNHKJIGFIKI?>
gnutx`zYog;jfah_a]VVNHHAEE@#A!###;#<#HCNFJGFC>:FE;
gnutx`zYog;jfah^a]UUMGH@EE?#@!###;#<;HENIMKID@>FD:
gnutx`zYog:jfah^a]UUMGH@EE?#@!###;#<;HENJMKID@>FD:
gnutx`zYog;jfah^a]UUMGH@EE?#@!###;#<;HENJMKID@>FD:
gnutx`zYog;jfah^a]UUMGH@EE?#@!###;#<;HENJMKID@>FD:
64 62 -27.8 5 0 384 4 5.5 0 0 0 0 0
iqtuwz}~~}}}}}}|||||||||||||||||||||
C[J/MzP_RhTNUwX=Y<Z3Z~[g\K]+]c^;^m_@`:a-aubDb\b{c>

eeeeeeeeeeeeeeeeeeeeeeee
js{oxbtfbefckga\]^[[TKEC<!IJLN;###O####XNc###XRA
gnwsxcznfjfbhba\XUNQJ##A=!?@B>@H<HD#PLUXX_YXZWQ?
gnutxbzofkfbi^a]WVNIH?EC=!#####>#@<JGPNPPVPSVMH?
hnvuxczmeid_f[^[RSLFF#CA;!#####:###H@MGIFIA>?@E=
hovuycylbfa\cXZXOPHBC#?=!#####;###HAMIJEF=##;B
iovuycykbfa\bXZWNPHBB#?=!#####<#;#HCNKMGGA;#;A
iovuycykbfa\bXZWNPHBB#?=!#####<#;#ICNLMHGA;#;A
iovuycykbfa\bXZWNPHBB#?=!#####<#;:HCNKLHGA;#;A
iovuycykbfa\bXZWNPHBB#?=!#####<#;#ICNLMHG@;#;A
71 68 -25.2 5 0 384 4 5.5 0 0 0 0 0
cov|~~}}||{{{{{{zzzzzzzzzzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+^;^m_@_l`:`c

eeeeeeeeeeeeeeeeeeeeeeee
lup}plf\[beVZcXWVWREB!ECEFJMH##VH#########QD?
msr}ql[[_hfUN[PKLLPDA!####:=C##FMOPZXYWSY[SD;
mrr}qlJZ`heUR[SHMJNC?!#######DF>GGIORIHCJEG<
nsr}pkFX]ebRNWODIFJ?<!#######CC@EHCPRCDAD#C
nts}piDUZa_OKTL@EBF;!######;CDAGIFQSCB>A#?
ots}piCUZa^NJSK@EBF;!######;DEBHIGRTEB>B#?
ots}piCUZa^NJSK@EBF;!######;DEBHJHRTEB>B#?
ots}piCUZa^NJSK@EBF;!######;DEBHJHRSEC>B#?
ots}piCUZa^NJSK@EBF;!######;DEBHJHRTEB>B#?
76 74 -25.6 5 0 384 4 5.5 0 0 0 0 0
ku|~~}}|{{{{{{zzzyyzzyzyyyyyyyyyyyyy
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K]+]c^;^m

eeeeeeeeeeeeeeeeeeeeeeee
qy{orjghYZVUQLFFE>!BACEEEDNH##VP^SUJUWO##>
qx|otjhk^ZUUQOJEDC!#######=I#JDRNVNRTVOGE@
qx|ntigj]XSSPNIECB!#########JB?LJPHKDE>##>
qx|nrgdgZUPOMKEA@>!########<HAAMLPHJCB###;
ry|mpdacVQLLIGA=<;!########=IDBNMRHIA@
ry{lpd`cVQLKIFA=<:!########>JFCOMTIIAA
ry{lpd`cVQLKIFA=<:!########>JFCPMSIIAA
ry{lpd`cVQLKIFA=<:!########>JFCPMSIIAA
ry{lpd`cVQLKIFA=<:!########>JFCOMTIIAA
81 79 -22.9 5 0 384 4 5.5 0 0 0 0 0
lv|~~}}||{{{{{{{{zzzzzzzzzzzzzzzzzzz
C[J/MzP_RhTNUwW3X=Y<Z3Z~[g\K

eeeeeeeeeeeeeeeeeeeeeeee
u}od`ecRVPKFF>!?;;#:AHOQT##]`ib]ieaTF<
s}pggedXVQMDJA!#######@>>MHHQZUPZSSLC>
s}pfeccVUOKCH@!#########<IBGQNIECAB##=
s}odc`_SQKH?D<!#########<I<HPMGC?=>
t}mb_\\OMGD;@!#########=ICIQNGB=:;
t}ma_\[NMGC;@!#########>JGIROIB>;<
t}ma_\[NMGC;@!#########?JGIROIB>;<
t}ma_\[NMGC;@!#########?JGIROIB=;<
t}ma_\[NMGC;@!#########?JGIROIB>;<
92 87 -23.3 5 0 384 4 5.5 0 0 0 0 0
nz~~~}}|{{{{zzyyxwwwwwwwwwwwwwwwwwww
C[J/MzP_RhTNUwW3X=Y<

eeeeeeeeeeeeeeeeeeeeeeee
t}ncbb_NI!>;<=@CFGGIGRJXTYc_U`XWK
s}odc`_RLA!#####=#L>##AIJBKQLGMFE
t}nca_^PJ?!#####>#L####AA#C<;
u}l`^\[MG<!#####?#N####=?#<
w}j^\YXKE!#####BFOD#;EFG=DC
w}j^\YXJD!#####DKKK<BHHJCHH;
w}j^\YXJD!#####DKKL;BHHJCHH;
w}j^\YXJD!#####DKJL#@HHICGG<
w}j^\YXJD!#####DJKL<BHHJCHH;
102 98 -27 5 0 384 4 5.5 0.04 7 0 0 0
u|~~}}|{zzyyxwvutsssssssssssssssssss
C[J/MzP_RhTN

eeeeeeeeeeeeeeeeeeeeeeee
w}j\YT!######<?A=#CCEL#PO[VIHLA
w}j\YT!########B##C#;>JAGKI>
x}i[XS!########D##D#<#A#HDH;
z|hZVR!########G<#G#?#?#H;G
{{gYUP!########KA?J@ABF@HCE
{{fYUP!#######?KCCGG@GIDGGE
{{fYUP!#######?KCDGG@GIDFHE
{{fYUP!#######=JBEFG@FJDFHE
{{fYUP!#######?JCCGG@GJDGHE
)",
// 113
R"(37 31 -25.9 3.01 0 8 0 0 0 0 0 0 0
6:Zmswz|}~~}|z{{{{zzzyxwuspnkgb\VNG>
@BC[JCSITsUDW8W[XWZ#[*[L_ld|

eeeeeeeeeeeeeeeeeeeeeeee
m|rt`c`Zi[MI!ngSlom`TVQDFMA@
m|rp\_[VebTP@!nfSptr\PQXKMLA?#######;
n|ruaea[jXMG>!leUmnk^USQCEM@@#######:
s|lxefb_mTJBB<!c[RjihZUKOAAP;B#######<
q}gwcc_]lM#;B<!fc`bbaXSMK@;O#A#######;
b}auab][jL>#@!bbY``_XJOG@#M#?
\}]u`a]ZiK>#?!^^V`_^XGNFA#L#?
Z}_t`a]ZiK!ZZT`^]YDOCA#L
Y}bvab^[j!\[Sba_[#R
50 44 -25.7 2.16 0 8 0 0 0.04 2 0 0 0
gpux{}~~}|{{|}|||||{zywvtrolhc^ZUOF=
@>C[SLTvUFW;W^XZZ&[Oa$

eeeeeeeeeeeeeeeeeeeeeeee
k{vaf^XgOF@!_##littsll]RWFEJN>A
l|u`e`ZiQH>!`##njppokk\TYHDHL=?
s|xdgc^lQHB!b##iglmkjh]TYICJO>B;
r|wcc_]lN@A!^J#begcbb]TOMC?IN=A:
c}uab^[jL#?!X#M]cb`_`YLPJA=DM<?
W}u`a]ZiK#=!P^]Y]_`^_WGNFA=AL;?
K}t`a]ZiK#=!NYYVZ_`]_XEOFA=AL;>
K}uab][jM!OYZX[bb^a[HRHA#AM
#}t``\Yi!#ZYUYcc]b\
63 57 -25.2 1.4 0 7 0 0 0 0 0 0 0
ety}~}|{|}}}}~~}}|{zxwuspmjfc_\UMHB<
3E@MCdSXU&USWGWjXfZ1[[\D_{a0a^f0

eeeeeeeeeeeeeeeeeeeeeeee
_k|tad]TfB##=>L<!######gkqrokj_ZYM@BA
cq|wdgb[kI##@AN=!######dimollj_]\QABB;
]o|xcd`]lN##C@O=!######]chfde^YWPI@><;
Rd}vab^[jK#?A>M;!JQWN##^^e^`bUXPKC>:
NT}u`a]ZiL#??=L;!#HLK]Q\[`Z_aRVNGA=
II}t`a]ZiK#??=L:!JBCGX=YY_[_aQWNEA=
HE}uaa][jL#?@=L;!KAEGW=YZa\abTYQGC=
##}uaa]ZiM####L!J##JX#YYc]ccP[S
##~s^_[#g!####Z###g^cf#^
76 70 -25.6 0.77 0 10 0 0 0 0 0 0 0
ex~~||}}}}~~}}|{zyxwusqnkhfd`[UQLHE=
2@9y@NC`SXU%USWGWkXfZ1\D_|a^

eeeeeeeeeeeeeeeeeeeeeeee
[\k|uae`XjS@=D!##########pqrklk_^]R<A<
[]o|wdea]lP>=G!##########gjkiig\\ZO;><
S[f}vab^[kL>=F!#########`^g`acY\OPE
LM^}u`a]ZiK>;D!#####OI##_YbV`bTWHNB
EIQ}t`a\ZiK>;D!@#E;#CIV\[V_T`aRWDNA
EHH}uaa]ZiK>;D!<#G<#CGQ\YUaSabRYEPB
@IF}uab][jM##D!##F##FIR\[VcRccS[HRD
###~s__[XgN!######KR\XSeOcdQ\#S
###~m####a!###########f#ad
89 83 -24.3 0.38 0 10 0 0 0 0 0 0 0
p|}||}}~~~}}|{zyxwusqnljhgda[XTQNLG?
1u9h@]C]J(MXOkPMQ-SXTDU%USWGWkX:XfYvZD

eeeeeeeeeeeeeeeeeeeeeeee
_]i}hmhgcvbbe_YUfMI!############\kjneehZ[PI
Y\i}fX[#bwZbc]ZOgIC!############Qbdefe_NUID
MSb}c`^X^uU``[XJeD@!#########X#N`\]YWXS<I=:
JJX}^`^X]tU_`ZWJeC?!########DJM]]X\UTSPQDA
BAP}``]Y]tW_`ZWKeC?!#####FH#@C#TURXRSQQOC@
AAN}cc^^^uY`a[XNfDB!#####GI#CFMUXUVPRQTOEC;
#DP}dc]`]t[__ZWOdCD!######G#DHMWWTTMPMOND
##R~gd\e[r]]]XUQb!###########WYPQ###T
###~d^#b#h!
102 96 -24.6 0.19 0 12 0 0 0 0 0 0 0
s|{|}~~~}}{{zyxvtrpnljihfb][XUTQPLE:
0k9k@aC\EFJ)LdMXOiPMQ+S5SXTDU%US

eeeeeeeeeeeeeeeeeeeeeeee
\^o}ikjdcYaXqRXW!############_###`elXh[GH
UYf~de^`]W]RoNVU!############Z###]bbL]UBA
KL]~^`Q_\W[FmJTS!########;C#<RB#FV^W#UKL
CEO~[`@_[VZJmMTS!########EH;ACIWISXTURIH
CCG~Zb@a\Z[NmOUS!########GJ#BGJU]UUQVSGF
#DI~XdMc\][KmQUS!########@H#EFIW[VVOSOFE
##G~VeMcZ`YJkRRQ!############HJVYRSJML
###~Tg#bWbU#g!##############V[
###~#a!
)",
// 114
R"(37 31 -28.5 1.07 0 20 0 0 0 0 0 0 0
9999:Hdjqwz}~~||zyxvusqoljgc`\XTOIC=
F}J:M_QuRlV]Y\['[l\F]>]f^f_(_Cb,bCbkc.c{d:d[dlfKfXfeg.g<gWggguh<

eeeeeeeeeeeeeeeeeeeeeeee
#####w#t###u!
npignwotporuZhl^d]^]WX]V[Y`]VTWN!eW##d@pppderq]iQMMMID=
moignwotqosu]im_e^`^YZ_Y\[`]VUWN!dU##d@oopdfrs_jQMNMJE>;
nshjkxsrrlruegq]b]^]YT]`YX`\SVUQ!eT##dFlnnbcoo\fOMMLJC=;
iugldwwjqlvtkdr]\YZXUPYbUY__RUMT!^L##eIggi_\ilVaILNJJC>:
ewZmcwxkplstkZq^[WUSSUXaLY_\SUNU!ZII#bcdeid]ciT^EKMHIB=
_yZlcwxknkqqhOnZVMKIIPU^EV\ZRRNV!U#VE^cbchgb_fP[GKLEG?
U|Xjeuwfkhmn\MjTO####JOZ#KYVOOLU!SXSW^^_agge[`LU##J
#}#ecpvafedg##a!####aa^_eda
50 44 -26.9 0.98 0 20 0 0 0 0 0 0 0
:::Xhsy}~}||{zxwvusrpnljgeb_\YUQMHB<
E.FwJ:MbPlQvU/V]Y\['[l\G]>]f^f_(_C`?b,bCbkc.c{d:d\dmezfKfXfeg.g<

eeeeeeeeeeeeeeeeeeeeeeee
imqiajoxptqnrujmm#fcX\###XZ`ZV`[!_######_bp]okekrch_QMKL
hlpjblnwptqosukmn#fcY\###Y[aZV`[!^######adp\okekrdi`QMKMB
glthdklxtqrlsujkqde`X\R#K[[bXV`\!^######^^l[libgocf^SMIMA
ehvdflhwwiqlutkerj`ZUWTMRX]bRY_^!S######ZUcXigYag_^ZUMFLA
ZbxUdmewxlplssjZpg^YSOHMSW[`FX^\!ROA##OTVAc[hcb^a\ZXVLDK@
TZzZ_lavxhljppc#lbXSFFC;NRV\@R[Y!QNB#XXTV?e_gai`]XTUVK@H>
QW|Vch^rwdfgikW#eYNK####FHMU#EVR!NI##UUQU#d]f^fYUTNQTH#C
OV}TddZjt^f`\b##ZN!####RSNP#cZ`[aR#P##R
##~#d##`l!#########b
63 57 -26.5 0.78 0 17 0 0 0 0 0 0 0
;<et|~}}|{zyxwvtsqpomkjhfdb`]ZWTPJD<
E-FxJ9M`O1PkQvU/V\Y\[;[l\H]=]f^f_(_D`@a[b,bCbkc.c{d[dlezfKfeg-g<

eeeeeeeeeeeeeeeeeeeeeeee
dhlic_hnwotposukin#ojgab[`cbf^_[!URTWP######]pfpkjkqnjgYI
hkshccjmxsrqmrujhq`ieb]^XY^^bZ`\!YWY\U######_mdnkghogd`YJ
`gvd^fliwwlqlutkdriaa]YZVTZ]bZ_^!SKNQR######We[ii^ci]^ZYI
XbxWTdmdwxlolrsiWog\]YSPKTWZ`W][!SHFFNE###UFCd_he\e`XYWXJ
QW{ZU_k`uxjkiooaRk`XWQ>CCMQT[OZX!PDCFJO@U#SCTe^gcca[SRSWH
QX}VPcg]qvfffgiSJcVSJH###DDJSCTP!N#@#CL#S\Q#Rd[e``ZRKMNUF
LR~SFdbVgr^b\X]##UIN########E#H!F####H#Q\M#NcW]WXRI#G#P
##~##cW#\iTNO!#######P\###aOSO
##~##`###\!########]###^
76 70 -26.7 0.43 0 17 0 0 0 0 0 0 0
:^w~}}|{{yxwvutsrqponmkjihfeca_\XSMC
E-FtJ:McO3PlQuS+U.V\X<Y\[=[l\H]=]f^e_'_D`@`pa[b,bCbkc.cTc{d:d[dl

eeeeeeeeeeeeeeeeeeeeeeee
imqhb`kooxkqsomruklpilkfc]_Y]Z^a!WSTVWY\]########hggojii
bjug`ekjkxguoqltukirjhfd`[]W[X[^!SNNOQTWX########cjgkged
_dw]Xemcfwbxkplssj\ph^]^ZUTRRRVX!RLLLHFGL###GU##I]ffdeb[?
R[{ZT`ldav`xjljppdRlbXXXRIIMGGOS!RHJJGDEHOD#XU##B\edcb\XA
PW}TLchd]rbvgggijVJdXKUMJA?E=?FH!OFFF?=@BL=OXRVPUYd`a\VO
NT~T#dccXj[s`d_\aI?YL#O!K##>#?##J#OQNLMOT]Y[VLH
IM~M#c[bM_OkWTRNO##I##H!E#######E#NQJIGHOTPNKE
I#~##a#_#S#aL!##########MQJ###JJ
##~##_#\###T!
89 83 -27.1 0.21 0 17 0 0 0 0 0 0 0
9u~}|{{yyxwvutsrrqpoonmlkkjihfda^ZTF
:QDoFtJ:MTO8PoQuS(U.V8V\WYX;XuY\Z6[=[l\H]=]f

eeeeeeeeeeeeeeeeeeeeeeee
cfktfbikjklyhgit_prltv!OJ########]S##N^K##ig#je
^ehvdailfiixeffw`mqluu!QI#######JT####[##Ocd#fb
X_`zZTcldc_wdcaxYknkqr!VPPPN####DISGBXUV##]]Wd_
QWW|TRbid^]scc_wUhhhkl!VPPQOJ@##CDO#CUSXQV[\V^c
GNV}QBdcc[[l^^WuNbeb`d!VGFEB>A##?;L;QQNTNRVXY[]
#DO~O#d^bQTdVSMnD[ZVQV!S##########GHNMIKHKQNRPS
#IJ~J#bP`HLYMKFf#QKKGH!L############LIGFEFJHIGG
#IL~F#`#^##L###\#G!K############GHF###J#E
###~##^#\######Q!N##################N
102 96 -28.6 0.1 0 17 0 0 0 0 0 0 0
c|~|zzyxvuuutsssrrqqppoonnmljifda]WG
,'EEFvJ:N`PkQtRjT)TNU+V*V\

eeeeeeeeeeeeeeeeeeeeeeee
lkqvkgovtrjny!########[\^Xa\]ZYldihdhS
jgjykfoutqiny!########YZ^ZWSWYSeafedfP
aVa|calqlmdkv!########TUZXQRPSJ_[X^`bN
[PX~Ydgiae_fp!########GILGGJMMBXTUUWXM
^LR~TdbdSVW]g!########=?<?@BGH?QPMMQQT
WHO~NcYbFMKS]!#########>###?BD#LMHGIJN
VIM~HaH_CGCIS!V##############A#IJECDGG
UHL~B_#]DI##G!U##############BCGKDEEGH
]#K~#]#[#M!V################MQ###K
)",
// 115
R"(34 29 -22.4 5 30 10 4 4.5 0.19 3 0 0 0
stuvxy|}~~}||{yyyz{{|{{zywtqmmmlhbZP
C[J/LKN0P_RhTNUwW3X=Y<Z~\Ki_

eeeeeeeeeeeeeeeeeeeeeeee
}ihtgZ_TEL>@;!f###K###HMC:
}ihtgZYN?F#<!f###J###BI?
}khsjZ[SHF?!e###O###BE;
|obpxckW]FF!`###V###BE=#####;
txbl|_pXiKIE#<!b##YXYVIBA:#=###?
q{\ly_nXlKLK#?!_Y^XTVUFA<##?###=
s|\mx_nZmGQI#@!^^^UVWSHB###@###=
r|\hx^kTgFMF!\a`VWVMB
v|Wbx\fM^#C!^b_SVUC
45 40 -22.3 2.71 0 10 5 8.4 0.24 4 0 0 0
tuvx{}~~|||zyyyz{{{{{zyxvsqmmmlje_XM
C[J/N1P_RhTNUwW3X=Y<Z~\Ki_

eeeeeeeeeeeeeeeeeeeeeeee
}jtgZ]SCK?EE!^#j_#j#####JLA
}jthVWM=I???!^#j_#j#####DF;
~gqp^aTQDA;:!]#dX#e#####?D:
ytl{coYdHI>!\L_\Yd]WQK?CC;####>
qzl{\pYkLHI#>!I#`X]bYXWTE@>##?##>
r|mx`mYlINK#?!AI\V]_WTSPCA###?##;
s{ly]oZmJRH:@!DHXZ`bXUVOCA###@##=
q}gw^iRdDLD!EIS[a`WVSH
x{bw]fL^!IKV\c`UWN
56 51 -22.4 1.44 0 10 2 6.8 0.26 6 0 0 0
tvy|~~|||zyyy{{{|{{{zyxusqmmmmkhc]WL
C[J/N1P_RhTNUwW3X=Y<Z~\Ki_i}j=

eeeeeeeeeeeeeeeeeeeeeeee
}jtgZZP@H>?D!YT###f#_a#####IF:
}msj[[REF?;?!YU###i#a_#####DB
|opwbjW\FF#<!WR###d#[V#####DA
uwk|_pYhJIC:<;;!DO\R#^[`d[[WSHC>##<
q{lz^oYlLIK#?:!#=SN\]X^bXVSSD@:##?
s|mw`mYlGPJ#@!#;QMXYW^`VTSPBB###@
s{ly^oZmJQI#@:!=<UPYV\adYVUMB?###@
q}ew]hPa#JB!##WQYS[a_WVPE
y{bw^fM]!##[T\X^d_TXM
66 62 -22.3 0.76 0 9 0 0 0 0 0 0 0
sw|~}||zyyz{{{{{{zzyxvtrolmmmlie`[VK
C[J/N/P_RhTNUwW3X=Y<Z~\K

eeeeeeeeeeeeeeeeeeeeeeee
}jthYYO?GD>B!MGSXF###g#d##I##;I@
}ksp^`TPFB<>!PMQ[H###e#a##L###E=
ytm{coXdHI=>!HDFNX###^Vc#WXWD>D=
qyl{\pYjMHH!<##<JYOa\Ja^ZXWHC@##>
r|lx`nXlJLL!####?ZH^YX_\WTTGA?##?
s|mx^oZmHRH:!#####YEZWYa]WTUHAA##@
s|jy_mWjIPH!####<`CXX[c_ZUSC=<##=
q}dw\fN^#H!#####`CXV[`[WTM
{zbv_eN\!#####d#\[^c^VVL
72 70 -22.6 0.48 0 9 0 0 0 0 0 0 0
lv}~||zyyz{{||{{{zyxvtrpmnnonljfa]XM
C[J/N0P_RhTNUwW3X=Y<Z3Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}mth[]QCJ@A?D!NFJNSWJ###f#d#######A
}krs_eTUEC>>B!JEHHMW]W##gQfXOTM?##?
wwl{`oXfII<B>!>##;@HT]#Q\McRZZWIA=>#==
p{lz\oXkLG#J!######FY#`\Ia]YVVFD>;#@<
s|mw`lXkGN>J!######:W@\XX^[WSSGA###@
t{my\oZmJR?G!#######U#[X[b]XTSGA###A;
r|iw^jTfFN#F!#######X#WW]b\YTQ@
s}cw[eM]#E!#######Z#XV]`ZVTK
|ybt_dMW!#######`#\\`b]WVK
78 76 -22.5 0.34 0 9 0 0 0 0 0 0 0
pz~||zyyz{{{{{{zyyxvsrpmnooonliea^YN
C[F-J/LUN/P_RhTNUwW3X=Y<Z~[g

eeeeeeeeeeeeeeeeeeeeeeee
}tnlrgXXOAD;<A!DACDFKU[I######R#G##>A
}oocpv`iU[DB#?!JBB?=CLW^#####B[[QL=CA:
ubybl{^oXhJGD>!A#####=HXP#GZ##ZYWSFCA?
q`|_ly^nXkKHK;!>#######Ka##X\#WURPBA?B
sZ|Zmv_lXkDOH!########GaTRV^^VRROBA?B
tS{`mz\oZmJQH=!####=###>g_UYa`XUTMAA?C
qJ}\gv]hQcBKD!#########f]QX`^WTQG
tQ|Ybw[eL\#C!#?##?####g]OYa]TUL
|WyXaq^dLR!#########k`Q]f`TWK
90 85 -23 0.21 0 9 0 0 0 0 0 0 0
m{~|zyy{{{{{{zzyxvtrpmnopponljfc`]VF
C[F.J/LTMzP_RhTNUwW3X=Y<Z~\K

eeeeeeeeeeeeeeeeeeeeeeee
}pkfsjWYLH!JFGHHGFDLVd##O[#J\UTJEB@
|ksbox_jT_=@!B>?@@>=@EN]?#P\PKZYYMFKK
sbzblz[nVhICF>!<#;=@@<##?P`TKYGHZTWTENN
s^|Ylw_kUiFHG<!##:@CB<###C_#EU]]VRSQCKK
tT|]mw\mXjENC>!###AEC;###;`GZV`^UTTODKM
t#|_kx]lUiGME=!;##=EC=<#<;gcZYbaXVUMBLL
pR}[eu[eL\?F!###########d_WVa\TRSD#IE
wY|\bv[dI[!###AC#@@###eaTW`]PQT##JD
|Yx]aoZb#M!###########fbVXc\NQV
102 97 -24.4 0.11 0 8 0 0 0 0 0 0 0
q}~{z||}}||{zyxutroopqqqpomkifca]WJ
C[F6J/LUMzP_RhTNUw

eeeeeeeeeeeeeeeeeeeeeeee
}gq_mqZdL!JGIJIHHHFKKMTej#O__^[LRK
zcw`lz_mU!EABCA@AB?AGINXa#K[^^ZTXS
r`|]ly]mV!#####:?CB;###H`#FV[^XTVS
t[}Zmv^kW!######@DB####>`R#U]]TTVQ
u#{`my\nY!@#####AGE=<#;?eM[YaaWWWQ
r#}]hu]hP!#######>######e`XWb^WTTK
rS}ZcvYdK!#######>#==###e_WVa\SRSF
{[z]bt]cK!######DF#B####fcTYa^RSUD
|ZzZ\iVa!##############fdSYcZMQT
)",
// 116
R"(37 31 -25.8 0.42 0 95 0 0 0 0 0 0 0
~~~~~}}|{yvroligfghhfda_a_[XRRUPLHA;
B2Y;Z;],`B`ba^d,f<g1gri)jJn6uv

eeeeeeeeeeeeeeeeeeeeeeee
]xzbcrsh`kjnn_H!SHHOPNNYjjbbfcdimje`\XRG
^yzbcqrh_ljon_H!TIHOPNNYjjbbfccinje`\XRG
axzbdstjaigkkZE!WLKNPMNYijbbgdefjg`[XUOD
axzactukbhglj\E!WLLJKINXjjbbifffkgb]ZUOD
W{xV`nphbedog]F!H#FFKNT]lof`jfijmie_]XOE
#zyV_mqjbibmh\!K#J#MQSZioc^jhjjlgd^[WM
Rw|]Vmqjcible[!N#QMNPRXipc_ifjhlgd]YUM
Zw{]`npi]kfmeY!Z#V#UU#Zlsbaigiimfd]ZVU
hw{#cnnj^falg!d_######prb_jihjlfc__^_
50 44 -25 0.36 0 95 0 0 0 0 0 0 0
|}~~~}|zvsqnihfdefhfea]_a\ZVQRSOKG@:
<;SMTMW>Zs[o^7aAb'd[

eeeeeeeeeeeeeeeeeeeeeeee
`vx`qthrpu!#CLLONGK\UaR^]dmtmrjfb^Z
`xzbpsgolq!#CLKOMJN^WcT^\cjpjogc_[W
cxzbsvjjgl!#ENMQOX\lXdVa_edkee^YUPL
axzbutlgfj!#>EHJKPSc_h_dghholgb\ZTK
U{x^lpid\f!###GIMNYjbk_bfiipmhc][UL
Pzz]nrji[j!##HKGPQSa]i_^gjjojfc\ZSK
Uw|_mqjh^g!###Q#QOTadl_agiiojgb\XR
]x{_npikef!###W#X##bsm_chjiokfa\X
hv{#nnjg#h!ea######aum`bikhojfa
63 57 -24.1 0.31 0 90 0 0 0 0 0 0 0
x{}~~}ztrqngggbcdgfeb_[`_ZXRPSRNIE?9
5PC<NkQZTNU7V4XY[_\G]Y^z`Ib5iKjJjv

eeeeeeeeeeeeeeeeeeeeeeee
ldwZblrcnlqsmgPRU!#######Qd{#UKIZ_mhjmge^\
`W|bfptfihqricNPR!#######EWn#\SM\ahgjida\Y
cU|desvkjgjl^V;DD!#######Ubq#[WM^cf`dbZUSK
_Q|fhutjaeokW\DAF!#######RXp#bbVfhkjkg`\ZR
TP|Xblpic\og]]!#######OZuri^Oghjkjf`\YQ
RL|O^nrjj_njY_!###I##QQVrtg_Lgkkkhf_[XP
V#{#]mqihamgW[!###NP#RPUkyi_Ufiijif^[VO
]#z##ooikfmg!#########nzj_fejijie]Z
k#{##nnkgami!##a######qyf#egjikie
76 70 -23.8 0.27 0 95 0 0 0 0 0 0 0
ky}~}|urrpifgdbdegdd`\]`\YVPOSOLHC=8
0QI.KyOWPSRyU~VgWxY=Zi\UbBbzckdK

eeeeeeeeeeeeeeeeeeeeeeee
ZzenufonuvniWUTV!######TRP^###V#Wk[fpigb[
`|cptfllqrjdQQQQ!######USR_###Y#WhXakdd_X
b|ftvljgjk]YIKC=!#####CIIPbl##]O`dVfb^YTN
\|gttjhioj^aFRM!####AIKNU`pd#eTgjbnid_]W
R}clpie]ne__#PG!#####GMMS^rlY`#giimgc^\V
R}\orljbni[`#O!####L#LRRZpkb]Xfkilfd][U
X}]lqjicme[^!####ROPQRXqob`hfjglfc]YS
^}^onjjele#\!#########Ztoaaheihlea\
l|#nolh#mi!##########vlb#igijlfc
89 83 -23.7 0.23 0 95 0 0 0 0 0 0 0
?z~~}zrrqmfffbccgeeb_[__ZXUPOSOLHC>9
+MC<F8IwJsM>PBQ+R=S]U-V5Vt\d

eeeeeeeeeeeeeeeeeeeeeeee
]{jnsemnuvonj[!#######SPVO#####^k[d`hfb
`}fntgkjopjgcS!######LTPW^P####Yh#a[ba\
b|gtvljgjk^_[K!######GIKRbP#M_`ae#fT_VT
Y|gstidgpj`d`O!#####FJLPXe#Tcegjkjmfd^\
O}^kpif_ngX_]H!#####GINMVd^k]aeiiileb\Z
S|^nrkjbnjY]_K!####JM#OQT_wk__gjjjjeb\Y
Z|_mqiicnhZ_\!#####S#SOT\un_bfiiijea\W
\{^onijelg#\!##########_ym^bfihiid_Z
j{#nokh#mj!g##b#######yj##hiikjdb
102 96 -23.9 0.2 0 96 0 0 0 0 0 0 0
I{~~|xrrpifgdbdfgdd`\]`]YXQPRRNKGB=8
&\=Q@)E6GbJ`L_MzONPVQ8T[

eeeeeeeeeeeeeeeeeeeeeeee
_zlucjtunoja!########WQ\##ITj^gr[kjje
`}otegophfbY!#######FSM[V##Xn#dmVfbb]
a|jvlhjkX]XK!#####@IJHKXh#Q^tgcjde`\U
U|jsibpl_daN!######GKMS[m#Mbriilliea^
N}gqjgni^__K!#######JOOXj#N^lfhikgd_\
U}Tskjmj[^`R!#####LL#PQVhsg_igjkkgd^Z
\|gsikniY`^T!#####QROTPWjsg`jekjjhe_Z
^|`qjjlh#\!###########hwe_geiiifb\
k|#qlimk!h###c######jvf#jhjjlhe
)",
// 117
R"(37 31 -22.3 2.23 0 5 6 9 0.33 6 0 0 0
{{|}}~~~}||~~||}||zzyxvutrpmjfb^YSKA
@kDyH1J9K4L;MxVQY&YBZI['\}]p`2`Z`{

eeeeeeeeeeeeeeeeeeeeeeee
{wmnlptc__[ZMTRPQ!####jnijfYVWSQMBDB
|xmkjmq_``\[NPNLN!####gjeggZWSPNI>@>
|xmhgjn]ab^]PLJHI!####dhcei[YOKID#<
}umlkhj_Z\[VLGBCB!####dfbbbUUJEE?
}uqoigg^RUTPB#=A=!####b_^]]RPIBA
}rom_acSLKG#=;:!####^ZZWURKA=:
~qkkX[UKA>;!gZFUUSPIJG@
~oejMUJ!iX#MHGCAA
~mbe!hQ
50 44 -22.2 1.57 0 5 0 0 0.29 10 0 0 0
{||}~~~}|}~~|}||{zzyxvutsqnlieb^YSKA
=8A5J8UQVsYLZ>\\]K_]a1

eeeeeeeeeeeeeeeeeeeeeeee
|ws`ZPUOQJH!##lhpVkljlc[PWQNDBA>
|xpc]SRLMFC!##mimShhfhf]SSNK?>=
|xmb\SLEGA>!##ljkTggege\RNHE:
}viZXN#<A>!##ppkYebab_WQJE@
}sfPPG##<!#]qoh_`\\^[RJFA;
}r^KJ?!d#nlb\\YXVRLC@:
~pX=<!`iikYPRKLJF@
~nP!ehdiSFH#BA
~n!cb\d
63 57 -21.6 1.11 0 5 0 0 0 0 0 0 0
xz|~~}|{}~|{}{|zzyywvutsqomjfd`\WRJ?
9\@tC8FVQ}UuYx]\

eeeeeeeeeeeeeeeeeeeeeeee
}ulogCPJ!######Zeichjc`VTQMCD@
}ulqfAKE!######\hkdgjc\RTLH>?:
}smmbJ>>!######XdgdeeaXOLFA
}uqjZI:!######Vcc`b_[TLHD<
}pndR!e#pm#Ve_^\[YWOGC>
~llWI!aeqk#^`ZYWUQNG@<
~jkS![doiZSVOMIEAB=
~dgF!]dneVPQFD
~bd![dna
76 70 -21.2 0.76 0 5 0 0 0 0 0 0 0
qy}~}|y}~{||{{zzyywuutsqonkhec_\WRJ@
6-=JC&NIO#RDS7U~VGZ+

eeeeeeeeeeeeeeeeeeeeeeee
}upcTSMQRG!########Sdeikd\SWNMD??
}vpcXVPLMB!########Yfgehh_URII@:;
}vn\[TMDB;!#########efcdb]OKEE
}uhQSD#A>!dZ#####kXb_^a]VPIC@
}oeMO<#<!`###qanc#_[[ZVRKC>;
~lXCC![##mp\kaXWURPMHA;
~jO!X##lm[k]OLJGAA>
~eK!Y##ljWdVIE
~c!Y##lh#cV
89 83 -20.9 0.52 0 5 0 0 0 0 0 0 0
bz~}|y}}z|{{zzyyxvuutsqonlifdb^ZVQKA
3B;2?EI=JqL?MXNkObR#Rq

eeeeeeeeeeeeeeeeeeeeeeee
}wqeg]]WSQQ!###########cgkP##HSLJ<
}tphh_[UMLL!##########XfffM#?PNHF
}sl#`\TRJ>?!c[#######ScecbcK#LIEA
}sfRQNEIB#;!a^###gq##ha`\\^[QHFA
}maNLIDB=!\[ZS#oonea^\ZYWSLCA;
~jVKA!SUXP#omla\SSONGHA
~kR!KT\S#njh_UJKAE@B
~cK!NU]T#ned\O
~b!TU_V#n`cY
102 96 -21.2 0.36 0 5 0 0 0 0 0 0 0
o|~|z}}{}{|zzyyxvvutsqpnljged`]YVPK@
/o;a?NB$DsGCHjJ%K6L/NMO?

eeeeeeeeeeeeeeeeeeeeeeee
}qefii^_WPQR!#########nb########Q?IB
~nhe_c^ZTNKI!a#######fnk^##MfgW#MED=
}kcY_ZUQQIA@!__[####hqpoQcXa`_Z#IE@
}l[QWQ;J#B;!ZZ]_V##qophT`Z\ZYWMDA;
~jTLQIDA!VWXZcZbqlmd`\XWTRNF>
~jNJG?:;!EIST]Laojg]XOKHCBC;
~jE!#FSU_rZngaXQGCAA@@
~d!#KRS_rXkd[TN
~`!###WbrXjcZW
)",
// 118
R"(37 31 -20.2 1.63 0 10 10 5.5 0.3 9 0 0 0
{||}}~~~~}|{yyyxxwutttqmnmnlhdb`WMI?
HbNmRQTsXIXfY6[t\A]Q]z^h_``S`sa9b0b>c@cNf4fEfRg$iDioiyjPjkkkm1n=

eeeeeeeeeeeeeeeeeeeeeeee
ytpifjmgnhehijaejgjbcXingX_ddb`]!UFkhfpmedkc`oqppokkhbaVS
|sofchkelfcfgg_bgdg_aVfjcT[``^\X!XIngeojcaia^lnmmlhfc]]QN
}qjbaeg_ga_acaY]a^aYZMaaZLSWXUSN!YKofcmg`^d]Yfhgdc_\YSOD@
}lh^cef_e^b`c`^c^WWWX#\[SPSOTKLI!nIkbbjgd[e_Zdge_^ZWSOF<
~ehd_`_^aY_]`^Y]CZTH##IKIFIJPGIF!_#ieffcd[eY]a``YXVTOKC:
~Tb_[\^W\#SUJZVSIUPBI#FKC@E=G=GA!b#jbdbe_`eca^\[XVSPKGA
~U#WWUZSYPNSHMTM#MK#G#JHF#BAC#@!`ck`bbd]^`][XWUTQNKFC@
~##NV#MKP##OHFMC#KC###C!fega_cb][ZVRQPONKHFDDD
~#O#O!kbhc]c^ZXUTRTQQRRSRSSTQ
50 44 -19.9 1.12 0 9 0 0 0 0 0 0 0
z{|}}~~~}{zyyxxwvusttqmnmmmifba^SMH?
6TE:KDU6UbXl[7\/]#]d^i_jaEb8b^b|cOeof2f>fHf{g;h:i,kCl-l>nToC

eeeeeeeeeeeeeeeeeeeeeeee
Z{mflpikk`okjjilmf^]aghf]WYVQS!####hGfnlh^kl^nrjqkkihc]
\}qdjlegg[khddcfgbZZ]bcaXQURIK!####jIdljf[ihYjldkffd_[T
[~mfhfacc\a`^^_aaWTQWXYUPJIF>B!####hMilga^deTgg_c^\ZTOI
[~kfda^cbc]ZN^[ZYMPHTPTHMJ=B#;!####gQgjfd_ddSdd^^ZWTPJB
B~f]W^TY]YXROK###CFGJJNGHI#D!S`U[h[fifbeecba_\YVTQLG@
?~WS[]XQVQQRKBKKJ:FCGFFDIE#A!M^Tij`dcf`ecb_^ZXWTQNID?
#~QUXWTNMMAMICJHEC#AEBD#B!M^Vfi_c`c^^^[WXTRSMKGCA
J~#UGNPFEFKF###D!RaYfe`bb`][XTQROLMHGFEEE
\~#Q!]d[hh`cb][UVVTVSSUTTUUVV
63 57 -19.9 0.77 0 9 0 0 0 0 0 0 0
z{}}~~~|{yyyxxwvtttsqmnmmmjgcb`[OMH>
2@AZGyQaR1U;Wb[8\8]p_zb=bscfdff+g7h@hXhi

eeeeeeeeeeeeeeeeeeeeeeee
]|oajodplggh#ged[b]\!######e#bnjfgjlomoqokjfd
^}r`fk`kgbcb#a_\S[UT!######h#ilhdcfhjjjkiec_\
^}nhhf]^]^_TRXPPHQKJ!######f#mkecfffihgeb^[WR
T~jb]`#[W#FIHRDJGE?G!#MZ###e\higcdccgbb][XURM
J~e_Y^RYPPHCHL=GAB<D!#KTmaidRggdaedbb^]XWURNJ
C~S[\\URJNKA=H<E#?#B!GGRl\ldcdf`adb`^\YXVSPKG
E~XRWUSHJICC#D!IGSrWic`cb^\^ZWXTRRPLIDB
K}#URONL!PMUuZfd^ba^\YUPRPMMKHGFF
]}!aY[uYii_f_\[WXUXWUVWXWXY
76 70 -19.9 0.53 0 9 0 0 0 0 0 0 0
z|}~~~|zyyxxxwutttspmnmmmkhdbb_WMLG>
.F>.DHN\QeT1UxWa[v\H^g`5a5bIcMcbd*d9dk

eeeeeeeeeeeeeeeeeeeeeeee
]|pjncioggieea_ZYX^!#######j#Njmfdhkmkpppkjh
]}qij`dibbb^_YXQPOV!#######l#Xkjcceghhkjieca
\~midYYTZ]TRN;M@AJH!#######h#\lgceeffhgf`_[X
S~i]`#^W#LKOHBGD:IB!##GT]T#iePjfdddadda_ZXVS
N~\^_Z\U#KHH>@AA#D!#;FMZ#Vibdff`ceca_]ZXUSP
Hz]\\WSLLLHD=#;##?!#@DJW|#l`cbf_bb`]\ZXVSQM
JxYUSQMFDADB!#DDK[}#g`aaa]\\WUUSQPMIF
PvWVOL#J!#MKO^}#fa_`a\[WROROMLII
dzd!#][Za{#kbce^[ZXYXZX#ZY[Z
89 83 -20 0.36 0 9 0 0 0 0 0 0 0
w}}~~|zyyxxwvusttromnmmnkiebba]SNLG?
:N@rCfK)N3P[QURIT)ViX#XEXr[7\D\`]a

eeeeeeeeeeeeeeeeeeeeeeee
|rmlndikoc_b]eceh!WLPYU#######_kh#hj\lnooh
}pmii`dfg]W_^[[\[!TNQSI########hcUdfYhigfa
~lkgc\cdVRWYUONSG!RJJNOZS##g#UgfdfceKgec_\
~gh\^V[^XQTKCCJNG!PADGMW\I`h#fcgcfdbbb_[YW
~ae[_VTXSNLJK=DHB!LAACHQi#jg#dacaecb_^[XXT
~ZbZYRKRLLLLIEED@!B@CADK_Yhe_d_a_a_^[ZVTTP
~#`RRPINEHEFA##B!GGGFDJ`Nee`b`]^\ZUTSPONK
~#]XO!#KONLMbQgd^`_\[WSPPOMLL
~de!b\_^##g#ih^e_]########[
102 96 -19.9 0.25 0 9 0 0 0 0 0 0 0
u|~~}zyyxxwvttttqmnmmmnkifbba^XMNKE=
6p=?@_B{GLJZM,M}NtOUPUQ`S7T,TMToUBUv

eeeeeeeeeeeeeeeeeeeeeeee
}sikjlcfgfnjdcPebf!ROQROXV#######RfgghiOlki
}oliig_bddfb\STa`\!VOPPQST#######P`cdfeUhhc
~kkeea#``b]X#UQYVP!TMGGHJR[T#ie###ecdcdbcd\
~fee``RR]VYPR#IJKM!THCDDFNYM^idYeaabecc`^^X
~X_d^]WSRRUNO:GONN!PAAACDKVp[lccba`bdc`_[YW
~V#`ZXTLLSILKAHHGI!J##BD@ERj_haaba\^_\XXVTS
~W\[VRQHELKFIABE#E!IAFIIDINqMfb_bb[\[WRRQON
}TX\TN!###PQ#NMwifb[`]YXUQNPNMM
~hd!d#######reha#e
)",
// 119
R"(37 31 -22 0.74 0 148 0 0 0 0 0 0 0
}}}}||}}}~}|zy|~~|{{{}|z}}ytplhcbb]T
H@IWRxUD^g_ta?bMbtctd=d\eQevg)gRg\hIh_hji+iUilisjIjRjYk$k9kYl&l>

eeeeeeeeeeeeeeeeeeeeeeee
rwnc[^cde`iadeec_b_dfabcd_dd`aa`!WIvyso[]^aedf_ikcfg`WV\W
qvnd\^defajbeffd`cafgcdee`efbccb!VHuzto\^_aedg`klehhaXW]Y
sxmcZ]bcd_h`cddb^`^cd`abc^cc_``_!YJwxrn[]^`dbe^ijbed\TTYU
u|]`T\^ab^e]_``_Z^W`b]^^`[``[^^[!XIwie`\[[]aac[fg`c`XOPVQ
w}LVUWV_`[\V_W\_U\QZ][\\YU\\SY[W!aJk`_\[ZW[^^aZec[][RGJQL
}uISQS#][UUVYOW[MSSWVUXXWQVVQTUT!hMc^]XWVUXZY_Va^TXTL@CLF
}nQURPHY[PSVUWNWR?SVPRURSMUSJRRQ!uXf[[YSTTWXY^\_[RTPG=@ID
yxR\ZGP_]R[Z]ZW[WNWXNXYSSMTUNTPS!zXmbd`]\Z[_`dac_\UPIHJNO
{z[]SR#^ZOXTZYRVPKOXPTQNM#L####M!k_r]e_[[Y[^^a`_\WSPPRSVY
51 45 -18.8 0.63 0 119 0 0 0 0 0 0 0
yyyxxyz{zww|~}{{{wyyy|{yyyxvqlfbZPG>
3yFfN1QXX%\*]S_'`)`N`nacb,c;ccdWe=eff*f[fkg6gJgjh8hOh}i9iki}j*k'

eeeeeeeeeeeeeeeeeeeeeeee
^}ef^Idd`hcdgdd_aafcedddcc_][J[S!Yb[##mc]^a\ccdg]ji^_a\UX
^}dd_Lfgbjefiffacchehfffeea`^L^U!Xb[##lb\]`]ddgj_lk`bd^WY
]~eb\X`c^gb`cbb^``dbcb`aa`]\YEWQ!Ta^##mg\]\\`abfZii^]^YRT
]~[VVWT][^[\VY^[\Z\Z]]V[\WUVQKNK!Qfc##_]QZXWV^]aVcaVTVPGL
S~WIQR#\VY[[NY]YRX]XYXTWXVRROJLF!XeohW`]OZWUX[]`Vb_TTRLCI
H{FS#N#XOPUUUJVAJPVRTRMPQPDA>CFC!Ujzm`XYTQQRUVW]X\ZORJD<B
BsOO#D#SJPQQOHQB:MNIKI#JHI?#:#=>![w}DYSWPPONOTUZUWTQKA<#>
GdLQ#A<R@PMQNLNCDMLHDD=E?GB###;!a}xo^TYTQRPQUU[RWRNFBBDG
TmWR#N#OPP#QO#N###########O!d|xveZaXWSSUYY[VWTPOPQRV
64 58 -18.1 0.64 0 90 0 0 0 0 0 0 0
vwwwyzytz~|wvvzyyyywyxwwxxxtojd]VNE<
/ZD?N#Z#[P\x]=^W`3afbUc9cacueLfUflhyi,iZimj$jEjdjqj}kB

eeeeeeeeeeeeeeeeeeeeeeee
a~cfdbXiaYeeX_[]X#MRORQPNQL!###f##Xe``K]_cccejijkeaO
`}efdgYicaef_`ZZT#NRPSRPNRO!###h##YfbbL^bcdchklkkgaP
b~^Y[`TY[]Z^\QU###IIGIIGCHH!###j##S_`]GXZ]__cdeed_XH
[~YS[UWS[S[YX#N#B#?BABCB>AC!#LVkrR#^\[LXU\]^bcdb`[SC
Q}SHWJTVXNWUQ#HC#####;;;#;<!#PRhv#GZYUSTUVX[_^][[VL>
JXNESMOQQDMLJ#?<!<IWr}wSRWQNMOPTTYYVTRMC
IQFEFEBCD=B=;!?Oj{{eLOLJHEFJJJQMLIE@<
MO@@###<!EWt}oaHNJFA>ACDFGEBA>??;
!#Yv}d
76 71 -18.2 0.65 0 79 0 0 0 0 0 0 0
uwwyzv|~xv{{wwyyywwxyxxxxxwtoic]UMD:
@bJJVLW{YGZ[['\_]P^5^~_c`1`Da2aJavb3c%

eeeeeeeeeeeeeeeeeeeeeeee
~bebeeha_bffacca\U\!TWYW_####a^bc\ab`_egicba
~_a`ead`Xcdda`a_\YV!YUWVc####a`_\Z`babdgib``
~WV]\\T]Y[[[\W\XUVO!ZQON`ok#]_\[YWY]_`addb\Y
}R#[OYK[SPZVTJTR#MK!QIOSWora\]XWVUXYZ_^a_^[S
zPPWOSRT#GPPM=LL#DC!JDCLQi|oRXUQQPRTVZY[XWSJ
nHJKFJDF#BD>?##=!D<@G[x}#JOKIGFFKLNNMKIB;
t:!@=DOr}p#GDA=###;<=>;
w!EAHWzzU#D>;
y!###Z|u
88 83 -18.4 0.64 0 85 0 0 0 0 0 0 0
twyyx~zx{xxyyyxxyyyxxxxxxxxupjd^VNF<
),=5@fDoG5S3T+TdV0VOWDWlXzYEZ<Z^Zy[d\L\t]G

eeeeeeeeeeeeeeeeeeeeeeee
a}uijdbae^dgdcabaddca!##############[]`a`Jd`_b
]~m__``ac\^]]^^]_\_]V!####HWioe##^NJX[^_`Kcfde
Y~`ZPZ_^XX\SU\[VW\YWR!###HQRdrg#F\MYXV[]^B`c``
O}XJSTYXOUVUMWMUMUTPM!###FMP^qqgKYTRSTTXY\\\XY
JqQCKPOMKLOKDL@K>JGED!##?<DKTi~cKQMJJJLPORQQMK
CmF#>AB<;#?!####?Dd|yGEAB=<<?@@@>@<:
So!####AUz|WDD<
\m;!#;#>F_~_FH#<
s[!#####b~R
102 96 -19.6 0.65 0 77 0 0 0 0 0 0 0
tyz|~y|z{zzzyzyzzzzzzzzzzzyupke^WNF<
'E9R>2A>CkJvL(M&NcO\PYQ3R[S>SoT<TdUKUoVc

eeeeeeeeeeeeeeeeeeeeeeee
`~l_`\[][`_^d_ab`aac!########ib######Y[C#F_
[}`Y[QUWNW]]a^_]ZZ]^!######KRlt#bN[XXWX]\__Lc
T~\USRRSUT\YY[\ZYW[Y!####AMRSkqQ]MXTVTWWY\]E^
O~QMPKJNFSUSONQOKHPN!####B>INalDPSTNMMPORTTWT
CwH@DB>B#GHCBAD@?@@>!C#####@FYw|FHGCA@BBCEDEB
At<!#######Ds}j=E;;
iv!####<@?b}qDD@=
zw=!:##;CBEhzNC<
}w!#######`c
)",
// 120
R"(37 31 -28.1 4.12 0 457 0 0 0.49 5 0 0 0
?ACFHKNPSVY[]`begknorssstuwxz}~zg]RF
^D`#b]dGe2eKeZfrg'gEgMgWgcgth%h<h[i&i]i~j/j5j:j^kQlKlolwmYn=n\nr

eeeeeeeeeeeeeeeeeeeeeeee
okrklsngjojqihhnrhlhh#jlohfpikr!p##hkj##lggjonoghqlo
mirkmtohjpjqjhhnrilhhfklphfpikre!nbZhkjcdkeegoooghqloe
mjojlpkhknhtifjksknllkkonlkqknqf!lbWdehefhdffnlqghrnogT#W
immloqnimlkskhogqmmjmnnpgkipknme!g[V_cikcf_fhmmodjspqgVGX
ijljoqlfnjiwiiojqglhknkomlholkmj!_ZO]`fjbd_bgknnfospofU<X
gmmkmrqiqnmrhjnlnhmmhmlmlmloijpi!\\O\bfjcdcchinniosqpgZ#Y
hlmjmrmornkpkjlmlmkogiimpgkoiiok!WWLX`eg`a^bggmmjosrsl]#]
ekmhjslpsokojjllmmloihdnqckpkjpk!URLT^dc__\bfellgorrsm^#^
bjnhkrnprqlnhjoknmgpmecnoegrmjoj!YRJTaffbb_eiimmgmpqsm_F_
50 44 -28.1 3.41 0 457 0 0 0.45 6 0 0 0
9=@DILORTXZ\_adfjmnprssttvwy{}~yf\RF
Y)Zd[(]C]k_+_t`-`?`YaWagb<bfb}c?cgdAdcdveBeMelf5g0gTg\h>h~i@iWj@

eeeeeeeeeeeeeeeeeeeeeeee
l#lkj#pukk#prjnolnlrmfljgkq#hq#f!n#j#jjo#hhjhgkmm##oom
lfkpkaounjdosjoqkmkqlgllciqgir^h!ncgbghkahiihiknn#fopmd
limnelnpmnimuljslmnpnklnmmqknpeg!k``^cfggggdefhlj#dpomdS
ikmlhkpqmjgmupgqlmjsnkmkkipknleg!e[YY_chjcd_ehelmjjrpndTJ
ijilkjoqmifnwpkqimjqmklmmhokjmkb!^[VX^bfjd``bfelmkkrpneTI
gngmkkmqqjjqsolnjnnplillmloikphe!Y\WY\cejdbcdgdkmoksqofXJ
hmdmijmrmgorrmmmmlpmlhjqgkohhojh!TWQTZadg`_^cedjmnkssrk[M
ekbmhhjslfpsqnmmnmplnhhqbkpkjoji!STMQU`cc^^\cecikokrrrl[M
dkgojikroiqsqplnmiqknffnccqlingh![TMRWefgbc_fjgllqhqprk\P
63 57 -28.2 2.83 0 457 0 0 0.44 6 0 0 0
3;AEJNPTVY[^acfhlnorssstuvxz{}~we\QF
8==eFwIOMRPwQeSiUHUgX)XMYkZm\K\|]b^$^K_I`'`ubAc#d$d;f`h,h_iQisj>

eeeeeeeeeeeeeeeeeeeeeeee
oirkihhnorlpmrlomonrppo#q!#########ef###oiqdnrqm
njlgihfnjlqmkvmsoqkqnqqhr##a!#########_e#`akhqfmpqm_
kbjgcU]ljlmeksjulrlpmjripd_`X#L!####_b##dfcddggmrltrrm`O
d\fi`Vbilmliltlv[qenmkqikfb^XNKG!R##J[^bc`c^^acemptusrmbK
]\fi]__jjjmkjsmvgp\nmlpjmkg^YSL!Q##GY^`ace]ZacdmqtttqlcJ
X]ci_cagnhmkjtrsim]njkqfpge^[SNA!Q##JZ]cbed]YacclqsttrndI
SXcdZ\_hmenjjtsrkjlokpphojcd\PSM!M##EU\_`c`\Y`bcjpststqhK
STa`ZYaekbmhhttqjklpnqqkoj`d[#TJ!G##CRX_a`^[Y_dcipssssriJ
[T^fc\ehngqmkuwrlmloklohle\_X#QC!Z##BV]fheb__cifmrspooneP
76 70 -28.5 2.35 0 457 0 0 0.46 5 0 0 0
1<BHLOSVY[]`begknoqssstuvwyz|~~ud[QF
3(AUD:LINNP-RkTPURW/W`XdY0Z.Zi[Z]$]c^e^{aEblcDd5

eeeeeeeeeeeeeeeeeeeeeeee
qqnjmsrptqpqorqqo#qc!##########gj###k#j#frpi
okabnmqiultq#njpqgr]U_W!####ace##aifhXklmqtqqqj\
jig^lnmkulupgqnkrjobb^YK!##O_\`c##dhcddihnrsrrqk\
cgh`ionltlwqgrnmqilfa_XO!P#U[O\_Mb_e_`agfnpsrrqj\
\giaimojtmvp^qmlpimkg]ZT!P#R\NZ_Lace^`agfmqtrtqj]
Xficgopjussm#qjkqfpge]]T!P#Q\O[^Mbbe\a`gelqtstrl`
Sdd^hmojtsrlkplqphojdd^T!K#LWJU]Kaa`\``fejptrstpe
Sc``eknhttrlkpnqqkojbc^L!E#JTHS[Mb_`[__feiptqstpf
\gfeinslvwsmlokmnhmd^^[!Z#KRFVaSide_bcjjmrsmonl`
89 83 -28.3 1.94 0 457 0 0 0.48 5 0 0 0
2=DIMQTWZ\_adfimnprssstuvwy{}~}qcZQF
/K>{B:I3JoMSO6P8QnRDRlSHTKTnUMV>W9WeXGY+YJZI[M\)\U]O

eeeeeeeeeeeeeeeeeeeeeeee
rrjmrsouqpnqqqppnpklpg#db!############ij####g###n
nfinmqgtltnsopjpjqlmrf`Y^^!####T`deh###egelkop#rbpf
idckonkunumogqqlkrklofdd`[!VM##]Y`cifeececijposqpog
bhaiooktlwoqironmqkkmfcb_a!S###[L\_fa`d\bafgpnrrpoe
]iaimpitovppkpmlopjjodag]a!P###\JZ`gbcc[eaegoorsrof
Zi_gopjutsomkqjmmqhjpedf`_!O###\K[`fbbc[e`egnorrrph
UdUhmoittrnnhplqhpiiphgeca!J###VGV^da``Zb`eglosrssm
T_Qeknhttsnnionqgqkjphhdb`!F###SFS]cb__[c`efkosqrsn
Yfainslvwsnnfnlmbmgdmde`[Z!]###QEWcghdc_gdjkoormnmi
102 96 -28.1 1.61 0 457 0 0 0.48 5 0 0 0
3>EKNRUY[]`behknoqrssstuvxy{}~|lbYPF
*}9*=:AKCsEWH>IwJxM'N(O\P1Q#QxRIS+T.U-UrV1

eeeeeeeeeeeeeeeeeeeeeeee
rpjlnornvuoqjpmplrihc!################o###u##j
nbe_nmqgttsokojqfskec!X#####^deg#cfefflkorsrql
hie`kpnktuorpkkrkpjhc!V]##R\X`cj#dcaddgkprsrpn
^bc^ionktwrronmqkojgc!PS`T#YN\`eh`a\acdjoqqrpl
\fbcimoitvprmmpokphfa!QNZN#YO\agida[bddjotqrrm
\`acgookuumrjnmqjqigd!PLWK#XQ[afiba[bccinuqsro
XYY\hmojttoqmqgpiqkhh!KHSG#RNV_de`_[bcchlurssr
WYZ_dlngtuoqnrfqkqjih!IJSG#PMT^cc_][accglurqsr
\Ydchoslvxookmcmhnede!X[VJ#MKWdhjca_dhhlnupmmk
)",
// 121
R"(37 31 -22 0.44 0 139 0 0 0 0 0 0 0
wwxxxxxwvusqoooopppppqprwxtx~|utqkaA
L+OoPuSF]B^x_e`za.a[aqcgcrdSe;f'f^fgh,h=hFi=j_jek7k>k_kil^m.m2m6

eeeeeeeeeeeeeeeeeeeeeeee
XelOVfYnokdrmnw#edHQIIREb^YZTQDH!TXLdYdebbTR[jo{\WZZVWFCC
XciLWhZnokdrmnw#edHQJIREb^ZZTQDH!SXLaWbb__US\jo{\WZ[VWFCC
\`fNdugmojcqlnv#dcMVONWJgd__YVIM!X]Q^T_d``b`iin{a\_]YZFBB
delWhxklnjdojit#ec_aXVaWqniib`VX!`dXcYdheefdmglykgib]^HDE
bdj_aoimrolmkqnrsmihgWadpmkifmge!^_R^Sgceadcikkylikac^KHG
]cba`dcliigmmoed{schkjW_^cfcejfe!\[MYLgbcaaecklulljbbWOED
V_X^ZY`aZbZns|jXumX\_cfee_\SP\Z[![YL[P_c``]a^domflhb_VJAB
W^Z[hXbae``qv|bOmfWY]Qdbd_ZXY\PY!]WNYRbdcbahhiqodjid`UH@B
Yebms_mkmgbqrsi#tm[X_`]^d`_a^d^a!^X__\ommnhtrqouijigdUHBD
50 44 -21.5 0.39 0 139 0 0 0 0 0 0 0
stvwyyywtpoonnnopppopppsxvtz~yurpi_>
D3K(WOY([9]~^_`jbReCfjh}i\k>l*m6mdn3n>pjq8qFqVr6rQ

eeeeeeeeeeeeeeeeeeeeeeee
kp]j]#vX\_`PMM@##D!^###dRjjfUVNbd}kae_VSC#=
dj[h^#vUY\]SPPC##F!W###]Kab]STLbd}h^abYVD#>
cgow\#t#_dcTQSG##E!W###^Lcd`ghaed|oeid[XE#?
ilhwp###csdTPT]##C#C####A![###eSefdee_ljyvhnh_\I#B
eldmtitrlqfJ#WZHI##B#D##@!Y###_Mdaead^mqvylpp^dL>F
agb_lnq|l_dTSVAHO####A=A!WJ##\#fbc`dbjosqolm\aO?D
[_\D\u|u^cO_]#P>HF;####<!YN#X]Mcb^__^eirginc^XM=B
Xbh#gw{n^cY^\NO=AF?!\X#W\QdebbdkjkugfmebZI;B
^ds#otrt_d^`^TL?G@#####=!^VI^akqnmlmurpvmilje^K#B
63 57 -21.6 0.33 0 139 0 0 0 0 0 0 0
kotwyzzuooponmopqooopppsywty~{utqldL
>8E3Q[S2UFX.XkZv\]_Q`vaGc.che.eKf6f}gCgph?hJiRj%j6jwk6kEkRkckq

eeeeeeeeeeeeeeeeeeeeeeee
gsci^t|^_aW\TTPGF##;E!R######kfgYaJYbt^`_TUE
_k`h]t}\]^Y^VVRJH##=G!J######c__Y^GYcu\^]XXH
chjw]sz^^ab^QSNTM##=G#:;#;####;!R######eccbdUbhwcfi_ZT>
imfwqqk\#t^aNSST^##BF#F##D##>!U######fdeec`mjznhob\YE
dmbntoqumpap@JcX[##JC#E?HB##E#G!W######ddcddfplzmiqa[ZF
`h_`lpp|m_clTS`VOKBOA##=D###A>D!V##QZ>Yebbadfnmtlnld\VD=
\`ZV^u|u`gD__^P#Q>#HF<:##?>!XU##Z^#c``]``ginelk`[TA<
[\iYfx|n^eP]]]>IQ##AF?;##>=![X##X^adccaeikjmfjkd_S@B
adu_nstu\d]g``YSO##HA###?BA##=?!]X##^dnpnnhpsspujkkfcUAC
76 70 -21.4 0.29 0 139 0 0 0 0 0 0 0
flryy{xonopomnoppooppppuytuz~yuspkdL
8n?=KiM=ORR9RwU&ViY^Z1['[S];]t_;_W`+`C`[aPa}bKb}

eeeeeeeeeeeeeeeeeeeeeeee
isgihx|bO^]][YXONJH?<#H!########Yada#Oe#b^`HSI@
akdi\u}bY^\\^YWRLHH=;#H!########T\^Y#La#l`^PUJ>
eilx`s{#]dhe`PLOTP#I?=G;!########dccdSWe\sfg\^YB:
imfvrqu#ftmcaM#TQX]J@?EE!UM#####RedddU`jkykid`\J@
dmelupvsnpnhp##dXYYNHJ#B!WJ#####YbfaeVlodyklg^ZMA
`fbYloq|l^fdkVS_UP?GFO!VV##H\Vfcc_cbinqrnmh]ZQB
\_\VYu|t]e\P^_]P##PQ#GF!WUV#M]Nbb^__^dhnjgn`^WM?
Xai\gx|n^g[]^^\QK#MO#@E![WXKW[Ncebbcijkphfldb[K=
`kujpqvt^ccbfa_ZRFGL<G?!\ZWJ\aZqolnltsproikhd\L=
89 83 -22.1 0.26 0 139 0 0 0 0 0 0 0
cmtzz|uooppnnopqpppqqpryxsx}~uvrpjaD
9YGLI`LHM-NVO3PtSjU3U_WHX$YHYcZP[8[\\.\V

eeeeeeeeeeeeeeeeeeeeeeee
sihz{gd]a^YVULMK>##F!UO########aca#####_\TNA
jk`w}n_]_Z^XXRLJ=##G!RRSI####R\\[a##aO#__WPC
lyet{q`^be^WUOVTB><F!ZY\_\####cddg##gVfflaZR
muspxwjeuabUSTS_#BEF!YZ^bd\##ecccdVliRngnb\X?
mkuouuwnoiqSOdZZ#GLD!WX[\__##dcddffnkulipa[Y>
f`mqpg|kcckXV^UOHDO@!UVY[[\^Pfbb`edknskpka[V;
_VZu}[sRlQ\`^KDS##FG!VTVYVY^Tca_]`_fhmdji`ZS;
chhx{#o\i^``^MQQ##CF![VXXXX_Meedbhlllnfije_T:
otnow\t_ebgcaYTP##GB!ZZXY`^d\rooirtsnrgijc^U
102 96 -21.6 0.23 0 135 0 0 0 0 0 0 0
cmuzzzqnopomnoqppoppppuyuty~|tuqoh_@
4):vAZCxG8I>MuOkQWR.STT\TyUEUiV:Vc

eeeeeeeeeeeeeeeeeeeeeeee
rfic}c_XXWOH?>##G!QRVW########a`##s#a`aRN
j`la~f_\XWRG==##G!QQRO########\b#RnHa_aXQ
kgzgz`ja##TRKC?>F!YW\^ab\##eU#ek#Srthij`[E
mdsttfu^CET_KDDGG!WW\`ccc##ca#cfljnzlij`]
nchswvprQJeYOGJLE!VUY[\`_LXcfVfglpmxpkl^\C
h_Wit|aiWU^MOOHOB!STWZ[[]#Ve`^bdhnrrnpj^Z
@YY^}qhY`^NRQH:DG!USTWXW[^ab^]^_berhdma^VD
\`dh|pia^\VQPE?CF!ZUXYWY\adfcadmlmxkhlgd[F
insoxsffa`ZOLE>FC!YXZW]a_irqmjlvsopngjhc[F
)",
// 122
R"(37 31 -26.8 0.79 0 31 0 0 0 0 0 0 0
iiijjjkklnpqssstuwy||~}}}}}}}}zwsj]I
AgFHZo__`*c;e7eqgsh@kNknnVp?qcs,tDtQuNuXu~v,vGvMvjxUxXxmxty3y:yk

eeeeeeeeeeeeeeeeeeeeeeee
sjg_jrvo]dUQOMJ##EJGKME!#aebeh`ggfjgsxwkk]TTPSE
qhkcorvo]eUQPNK##EJGKMEC###A!#_c^ad_ffjnksxwkk]UTQSE
g^h`lsvo`hYUPNL=#GLIMOGE;=>CA<=!#UYVY\agggkhsxxnn`UURUGA
cbejlrqngj[WSMJD#INJNNHF==>CB??:!#[YWXX^fjonlvxxqqdWVSXID
jblnqorph[`WSNLJ#MJINMHG=?>BC==!#WXWUQVajplkuyvrndXVRVKB
nemkmrnu##`WUOLG#KDAQLGF=>>@E;::!#VXVVPU`inojuxvrnfWURVMB
mdlmns#r##_VTMJG#JIDQHHD=<>=F?>:!e]ZXVRZciopltwwvofWURWQC
j#lnoq#n##\WRMJE@GIJQGHE=<><E@=!oa\\YU]giooltwwvodWURVRE
^Sjjnp`n##[VSMJH>LLNPGGD:;<;EA<!sd`a^\ajioolrwwxndVTQUSI
50 44 -27 0.65 0 31 0 0 0 0 0 0 0
jjjjkklmnprstttvxz||~~~}~}~}}|yvpeYH
6mUucFpUq2

eeeeeeeeeeeeeeeeeeeeeeee
pciKM!rmiddf[`gcginvzwooaVTPTJ
neiLN!pkgaacZ`geijnvzxoobWUQUK
dfjNO!f`]WWYZ`gejknvzyppbWURWM
fhiPP!e`[[YXW]elpnpwyxrpeYWTXO
hlXKP!j_WWVSQU`jolqvyyqneYVSVP
nm#AQ!ib[YWWPWainopuyysngZUSWQ
mlYJN!jc^ZXVRZdiopquxxuoeYUSWS
ml#IL!pga]\YV^gjnoruxwvodXURWS
uj#KJ!rhda`_^aiioonswwwmdWTRVS
63 57 -26.7 0.54 0 30 0 0 0 0 0 0 0
hiijkkkloqrtstuwy|{~}}}}}}}}|ywsk_TB
26PoY<

eeeeeeeeeeeeeeeeeeeeeeee
xdu!#`^[`bc^`hbdfiqtzol`URPS
sgw!#[XU[]]]`hfgjlswyolbVTRU
hjt!#TUOSTW[`ffhljtxzpoaWVRW
lmr!#ab^[ZWV[dlomqwxxspeZWTY
lmr!#a_YVTRPU`jnmruxyqmdYVSV
olt!W`c\ZXXQXaioopuwysnfZUSW
bls!obd_ZYVS[diopruwxundYUSX
nlr!qgga]]YW_hjnnruwwvodXURX
wlu!qghdb_aaajjnnnruvvkbWUSW
76 70 -26.7 0.45 0 29 0 0 0 0 0 0 0
giijkkjnqrtstuxy|{~}~}}}}}}}zxuod\Q@
-DK}TJaLbs

eeeeeeeeeeeeeeeeeeeeeeee
ygvMJ!###Z`adhifcaWiqsswng`SQN
rjxPM!###NVX[^`_geXlrutypldWSQ
imvOL!###LPSUW[`ff\mltwzqpaXUR
nrrMI!##Za^[YVUZclYmrvwxroeZVS
mmuPL!##a`YVSRPV`jnmruwypmdYTR
oltNK!#a_b\ZXWQYbiopquvytneZTR
nmsNK!bjdd_[YVT\ejoprtwxuncYTR
slqLJ!bkhfa^^ZX`hinnrtwxvncXTR
yivNL!fljjfecdeeiknnoqqvukbXVU
89 83 -26.6 0.38 0 28 0 0 0 0 0 0 0
eikjlilqrtstuxy|{~}}}}}}}}}{xvpf_XO@
)WG#OMWGWaXHZZ\O

eeeeeeeeeeeeeeeeeeeeeeee
yer_ZHON!######`^dfcdd#fptuyigQRS
okx`^GSQ!#####OXX[^`hf[jpttzolRUS
knu_[OLO!#####[WVXZ`fi_nnuwyrpSYU
nnsc`NUO!###W`[ZXUSXakomsvxxqnOXU
nmua_PSP!##YbbZXUUPWajnnruwyqmTXT
nltb`PTN!##a^a\YXVQZcioprtvytnSXT
pms__QRN!##iee`\ZWU]fjnostwxunOXT
tlqa_SSM!##ihfb^^ZYaiinorsvxvnOWT
}fjZ\HO!##mmmigfgefgilinolpngZYX
102 96 -26.6 0.32 0 27 0 0 0 0 0 0 0
dikljkprtstuxy|{~}}}}}}|}}{xvrha\TMA
%TA}GaJKM/MyRJUp

eeeeeeeeeeeeeeeeeeeeeeee
yfpr#e^O!#######_[bbaeeWgotuxgfUS
nkqxq``R!######NVWZ]agfQkjrtyomVW
npntn^bT!######][XXY^flZnovwxrqYZ
nortq`dT!#####_YXWSRW`jmlouxwpmXZ
omruumcV!###Uac[YWVQXajonmtvwonYZ
nmrtrscV!##Wd`b]YXUR[djooosvwrnYY
olrtqsaU!l##jff`\[XV^fjooosvvrnYY
pnprrtaU!s##khfb__[[bjhmnnruvsmZY
{`e^Y[V!z##jiieccc_a`^a]fba`a^WV
)",
// 123
R"(37 31 -33.6 5 0 19 0 0 0.42 10 0 0 0
QRTVY[^`befijloqtvxxz{|}}~~}}|z{|{yz
ry

eeeeeeeeeeeeeeeeeeeeeeee
!okopjnmoslprwxtpnkdb^Y
!njnnhknpsosuuvrspneb^[V
!minlnomqurrutusrolfd^[VH
!kijkipporsstsuusrnif_]YK
!ihiikmoprssuuttsqmif`^YJ
!gegjlmpqrtsttuusqnjga_ZJ
!hfjkmnqrrttuutsqokhe`]WH
F!igjjmnqqsttuttsrolifa^WF
=!kjllmnoqsssttttrqmjgb`YI
50 44 -33.4 5 0 19 0 0 0 0 0 0 0
KMPTX[^abfghkmpruxyz{|}~~~}|zwvy{yy{


eeeeeeeeeeeeeeeeeeeeeeee
!fglmlpoqsjrssvuuqnjed^X
!dejjjonoposuuvutsoieb^YU
!ijiknnnstqrtutssqnjgb]ZS
!hhdgljkorsrssvvuqqmic^\W
!ecfhjmmoqrssuuuuspmid_]V
!adfhjmmpqssssuuuspmie_]V
!cegilmnpsststutsqnlhd`\S
!hhiklmmpqssttuutroljf`]U
!hikllmmpqsstttttromjf`^V
63 57 -33.1 5 0 19 0 0 0 0 0 0 0
@KPUX\^`bfgiknpuvxy{|~~~}|zxursxyy}z


eeeeeeeeeeeeeeeeeeeeeeee
!ffjnrtqqppmptostvpljea\Z
!jhiighhmpqqttstuutphfb^Z
!eafhimonpuqrtusutqmjhb^\
!begfgjlklrqqrtvvtsplhb^\
!abcefjknnqsrttuuutqlid`]
!]^cfhkkmpqtrtsuvtsplida]
!bceiiklnprssttuutrnkieb\
!eehjkllnortsttuusrokida\
!edhjklmmorssttuutrokida\
76 70 -33.5 5 0 19 0 0 0 0 0 0 0
<JQTY\^acfhkmqtvwz|}~~~}{yvtrqsz||x}


eeeeeeeeeeeeeeeeeeeeeeee
!cadgjlmnpqsrrrsswuqnkec^
!bachjjlloossstttttrplgc^
!dcfchhkkloptstutvtrolid_
!^bbdehilknqqrruuuuspmid_
!\\^afhhkloqrssttuutqmjea
!\[^cfgjlmoqtsttuutspljea
!bbeijklmnprssttuusqnkieb
!a`dgijklnoqssttuutroliea
!`acgijkloprtstttutrolhc`
89 83 -30.7 5 0 19 0 0 0 0 0 0 0
=GNRVY]_adfkmprtwy{{{zzwusponvwvxxv~


eeeeeeeeeeeeeeeeeeeeeeee
!fefijjkmnoqppntpuuvtqmgc
!bacekklllnpqtstsustspkie
!_bdefhgijlmossrstvutrolg
!X\^_cffikkoorssutuutrokh
!VX]^begjkmnqrstttuusqnkh
!ZY]adghkkoorsstuuutrolif
!_`bfhjklmnoqrstutttrqnkh
!_`behijkmnprststtttrpmjf
!]^`cfijkloqsststuttqnkhc
102 96 -30.5 5 0 19 0 0 0 0 0 0 0
<GOSWY\_bfiknqtvxzzzyywuspqwtntzvu{~


eeeeeeeeeeeeeeeeeeeeeeee
!cbcegilnononprrtttrtrrpm
!^]_adjiknmnrosssstttsqpl
!W\^]ceeehgknoqsssuuttsqn
!ST[^^adeilloqpststtturqn
!TVX\`dgijlmorrsstuttsqok
!X[\_dghjkmoqsstsuutspmlg
![]_cehhijkmopqststtttrqn
![]`behhilmnqsststutsrpnj
![^_bfiiklnorsststutspmkg
)",
// 124
R"(37 31 -22.2 1.81 0 47 4 8.6 0.6 6 0 0 0
qrtuwxyzzyvpdddb^cjrww|}~{pkgda^YTMD
DGGhe1k#sUu2

eeeeeeeeeeeeeeeeeeeeeeee
JPeQB!D>GUTSZU\\\\jjx|pXaTXcMF
FLYRE!@:CHGFMHOTUU]^l~qYcWZ]GA
JPOSG!C>GHGFLHPQRQSTb~rYeX[^GB
X\]XN!NHRSRRUXWUVUUVb}v\d[[`HE
IR{##R!CDIIEGJPUUTSS^yvd][RRUB;
EFnvcI!HDADFLNMNRQRRUqw|f]^_aDE
BG_tbF!JH@DGNPNMRQQQRcw|g^^_aDE
JFksZ!HQ#CFOSQQSSTSTny|e\ZVYKF
##jrQ!V^####RSSTTUTVny|eZYXYYS
50 44 -22.4 1.62 0 47 7 3.5 0.6 7 0 0 0
prtvwyzzzxtideda\gltwy|}~ymjgda]YSMD
AP^mm4

eeeeeeeeeeeeeeeeeeeeeeee
GT!C#>@KIHOKTQRTVW~k\RSNONM
JT!F#@BFDCKGPQRTVV~te[[VWNL
PQ!L#GHIFGMJRQRTSTz|mbb]^IH
^k!X#SUTTUYXXVXVWfx|r_b\`LJ
Q{!I#FIFEHLQUUSTUuwu^\[VXRB
Hnc!J#BDDJNMMPRQRQlsz{\_YcQL
Fab!JJCDDLPNMORRQQ^tz{\_YcPL
QmY!JJC#DMTPPRSSSSit{z[\UZMI
^k!VQS##QRQSTTTUTkt{yZZWYZW
63 57 -22.6 1.45 0 47 3 9 0.55 6 0 0 0
hlquxz{zzwldeec_^jovw{}~~wmifda]XSLD
;kX~^sgGi$

eeeeeeeeeeeeeeeeeeeeeeee
PI!L?#<@AJSQVSUT][t}_X_MVYC
LD!H;##>=GJHNSTSTQj~aVbSZ[E
RLKF!J=#HIHHMJOQRRTSe~qYeZ[^F
asWNC!X##VWUWY\[YZZZ[m}v^b[Z_H
Pz##M!G##GFDGIOTUSST^xyr]^XT[A
HlvdJ!I#DACGLNLNQQRQUov|a]^``B
KasbF!I#FADHNPNMRQRQRdx|_^^``B
KlrY!K#Q##GOTQQSRSSUnx|^[YVWL
Rlp!W#^####SSSTUUUWny|][YXZY
76 70 -22.3 1.29 0 48 0 0 0 0 0 0 0
Oanuxz{zzsfbedb]djrww{|~|tlhfc`\XSLD
5SRvU&Xh\;a?bwcs

eeeeeeeeeeeeeeeeeeeeeeee
S_~VK@O:!######GMRUUVTVUSt_Y`PTY
MS}#]##F!#####AFHJKQSTTRRut\bR[\=
SQz^b#;G!####IJIINLQQRTSTv{lbZ]^E
awyb^#LA!W###WVVX[\[Y[Z[`uyp_[Y^K
O{j#X#P<!E##EGDFHLQUUSTUdwyh\\X]I
KnlySdN!H##@EEJNMLPRQQQZqzw\_XcM
MdswWbK;!H##BFFLPNNORRQQUn{w\_YcM
RopwUY!J##K#FMSPQRSSSRZr{wZZTXM
^nqvT!W##X##RRRSTUUUTZr{vZYXZZ
89 83 -22.1 1.16 0 47 0 0 0 0 0 0 0
Pcovyzzzxmdcec`\hltwx|}~{plgec`\WRKC
/]L{O9RfUzV:Y\[@\?\v

eeeeeeeeeeeeeeeeeeeeeeee
Sk}RUNM#XS!########NTTUSTURv_[]]OTC
NC~#b\Z#[!#####?DGJJNSSSTQfrgY\RRQ
TJ|Iaa\N]!H##=JJJINMPQRRTSYzrZ]XUX
azxKZ]TPXN!W##GVWUWX]\Z[ZZ^kxr^\XVW
Oy`@SXNXWO!D###FECHIOSTSSTYvyw]]ZV\
Kj^vJTJeTL!G###ACHLNLNQQQQSmv|^\^[_
NblnQXOcWE!F###BEIOPONSQRQRey|]]^Z_
TmorOUGYK!J#####GOSQQSRSSTmx|\YYSU
`lqo#T!X#######SSTUUUUWmx|\YYYZ
102 96 -22.4 1.03 0 48 0 0 0 0 0 0 0
Repwy{zzvicedb^`jovwz|}~ynkgec`\WRLD
*`8)G$I>K4LaOzSZU?V?

eeeeeeeeeeeeeeeeeeeeeeee
QUp~NUWS;Y!##########KUUSTRR#^Z_PPK
NMS~[^cZL\!######BFG>AQSSTRRmo\\TSP
UOQ}iid\X]!I####JKJK?MRQRTTTiw^ZZWT
`W|ycg]RRU!UVO##VUUWX\ZZ[Y[dqra[XUT
LEzllsXQ^Y!B@G;DFCGIKPTTSSTfvyc\]W[
HBlor{I?fY!EEF#?DDKNMLPRQQRYpyf\_XZ
MJfusxWLc[!DDG;ADEMQNMPSRQRVm{d\_Y\
SQorvzT#ZO!IJG####MRPORSSSRZqyeZZTS
_#ntuyS!X###S###S##TUUUU[rzdZZXZ
)",
// 125
R"(37 31 -25.1 3.04 0 157 0 0 0.43 6 0 0 0
wwwwwwxxyyxwxyyyz{||~}z{|zz{zuqoke]Q
R5SvV$VZW3[ubTbsd#dCipkXk^m5m:q$q*q1rFrIrLr_rbrgrjrmrorru(v`x7yl

eeeeeeeeeeeeeeeeeeeeeeee
_fiilgrhfhfscojlnhggkoyqkfffolih!WQPRYV\^ljmflpeiliijmcc_
ccfeigqgeggtdokknhgfkoyqkfffsplk!TMLU]ZY[ijmfjndiljiimffb
cehgjfqhifgsdpilqhgfjnypkeeerqli!UNLT\Y\]kjmgknejmjijmeea
bbjih_pjngfreogjwdccfmulibbbwrlf!TNMU[Y\]ljiglldikihijdcb
\Zedg^mfjgcq`ocfzbcafkxlgaaasmhb!OIGQY\^[hggdikbfifefiba_
]]dee_nhjgdo`odfzdcbfkxmfaa`smha!PJGNZ[]fhigfjmcfihggic`_
^]fegbqhkfcrdrgewccbfkwngbaavoid!RIHN\\_fhjhfkndhkihgicaa
\Zccfatfoh`wdnccw`__cgtke_^_vnha!XNIMYY]begfcjlceihfefa``
#CK###yHqi#{Kh##u#####W#####`!^UNNMLJIIIHPKNIHJLJKKPKL
50 44 -25 2.93 0 157 0 0 0.44 7 0 0 0
vvvwwwvyyywwxyxyz{||~}z{{zz{zuqokd\Q
<<H5IKJSKPO<OqPO[o]>]\drfOj?jDjLkak}l.nCozqQrk

eeeeeeeeeeeeeeeeeeeeeeee
OYaa]llgrkkrqlqemznpjfW!##F<##gZhkoflqbefdiimc_Z
XZa`]hgeqhisrjoanynunj\!#FQG##`Xfkohjpaiifjhnie`
V[\^`igjqjhtqlpgmymrql]!#FPD##e]kjnijoeimkjjnhe_
T[V\ajhgonhspiwdivjwrk\!@NNM:IbZkkihiodhljihkgd^
GXSX^edfmjhqofzahxismhY!OIHL##_`gggegmbeigfeida\
KWXZ]deenkhopgzchxisnhY!NIHM##`egihfhncfjhhgjea\
NXY[^eegqlhrrfwchxiwoiZ!QIIM##afhjifiodgkjigjeb^
SWUX\bcetpiwodw`eufvniY!WOKL##^beggdhmcehigegca\
YKKIHK##yqi{gJt@#W#`!]UPN##KIIIIPKOIHJLLLKPLK
63 57 -24.9 2.82 0 157 0 0 0.44 7 0 0 0
uwvwwwvyyxwwxxxyz{||~|z{{zz{yuqnkd\Q
5ADVIdU.VYVvY[^1_O_jc_e<g]g}i9iTjlk'

eeeeeeeeeeeeeeeeeeeeeeee
Yfqrmhkrbrn{r^o]jU!########Yhpcdfcekjbkjhbc
TfmsligsfsqztXn_jX!###R####Zioigibcighiold`
UfnqlhesdqrzrYq`l\!#MOR[OYg]jniindflmiipld`
TakpnhcsYpwvw]r_k\!<MNO[Sbgkkjgineeklihljd_
O^jmkh`p\ozxsZl[hY!#IIMXP_cfgheflcbhieekh`\
P^holhao^pzysZn[hY!#IINYR`hgihfgndciiggkh`\
S_hqlgbr`rwxw]o\iZ!;JINZSaihjighoedjkhgkia]
Y]htpi`w]owuv\n[hY!?OLMXP^ddggdfmcbgjfehf_\
_MDyqi#{FgtW_F###@!DTSNMBKMHIIHPNJHJLKKPKLK
76 70 -24.9 2.72 0 157 0 0 0.44 7 0 0 0
twvwwvvzyxwwxxxy{{||~|z{{zz{ytqnkd\P
=uBFGgNJOsRtWKY(\y^W_b`xaPbSc7d*

eeeeeeeeeeeeeeeeeeeeeeee
jqprpqmsi{#lUnRd!S##########beV[ikkejjjca
fmormgsspzZt#nZj!QMMQ#####i[idnbchigiolec
fkfqmesqszWr\q\l!UNOPZ#Rfljmjinhfjnhiolfb
ck\pocspwv]w]r\k!SMNN[ZMdlkiginhdimghkje`
ai[mmapozxYsWlYh!NJIKXWKahgheelebfjeejha^
ai[ombopzyYsYnYh!OHILX[Lchihffmfcgkggkhb^
bj_rncrrwx\wZoZi!RJILY\Mehjiggngdhlhgkic_
_g^tq`wowu\vZnYh!XOMLWXJaffgeemgbejeehfa]
KJ#yr#{gtVE_!^USONM#KIIHIPNLHJLKPKKKK
89 83 -24.8 2.62 0 157 0 0 0.44 7 0 0 0
twvwwvvzxxwwxxxy{{|}~{z{{zz{ytpnkd\P
;vA&GfI6PfRCV8WqX=Z6[?[n]E

eeeeeeeeeeeeeeeeeeeeeeee
rosomsi{hlSnf!VTWV########dT#qlk^jjhe`
mormssqzjt\nj!QLMQ[aaO#h\jdmbhfjghjjdb
niqlsqszhr\qm!UNOOZ^de#jkkgmlhjnhhkjdb
n]pnspwwfw^rk!SLNMZ\bd#kihgmlfhmggihc`
k[nkpozyesZlh!NJIJWZ_a#fgfdkkdejeeff`^
kUolopyydsYnh!OHIKW\`d#iifflkefkgghg`^
l^rlrrwxew[oi!RKIKX]`e#iigfmlfglhghga_
j]tpwoxuavZnh!XNNKVY^b#egedkjdejeeed`^
L#yr{gtV#_#A!^TTONMKL#IIIPMNHIKLJLKLK
102 96 -24.9 2.52 0 157 0 0 0.44 7 0 0 0
twvwwvwzxxwwxxxz{{|}~{z{{zz{ytpnkd\Q
5Y=<A#HAJ$K^ORQ0SQU,UHV_

eeeeeeeeeeeeeeeeeeeeeeee
rmrjnsi{mn_e!UTVX[T###]mN#eqno#Uikheb
lcrfssqztncj!PLMPZaadQimnalofhgehinda
ndqgsqszrqbm!UNONX]ceRjllflofjmhhjncc
aaqfspwwwq^k!SMMMY\bcmkjhglodikffijba
e^ocpozysl[h!NIIIVY_`jggfcjmbfiedfi__
c^pdopyysnZh!OHIIV[_cjhigekncgjffhj`_
d^rcrrwxwo\j!RLIJW\`dkijhelodhkgghja`
e\v`woxuvnYh!XONJUX^`hdhfbkmbeieeef_^
XOz#{gtV_A#D!^TUONMLKMIJIJMTIOJLJLKLK
)",
// 126
R"(37 31 -33.9 5 2.7 42 0 0 0.6 9 0 0 0
RTVY\_``_\\_ghdfkhlmqttutwzz|}}~~}~|
?yEiI9M/UGUwV5X}

eeeeeeeeeeeeeeeeeeeeeeee
Sa_nxton!####`lthxprjjgilig\V
Ra^rxton!####eqthxoqijgihecc]U
^hiwuttb!####htuitjkdhjlnkfd^V#LK
`kgxsrq!##fSitvjngqonlnpnhg`YFNM
Mkbtvusb!bPgbcmsrtprlnkmqlhfaXEML
Yh^puusY!`Oabirwrslplnlmqmhf`XEML
Tbauutri!^Thdhqvsrnplmkmplhf`XDML
Kiatutri!^Sfdhqvtrmpkmkmplhe`XDML
Sgatutqh!`Sgdhqvurnpkmkmqlhe`XDML
50 44 -33.8 5 2.7 42 36 5.9 0.3 7 0 0 0
IQTX[_a`][\_hgchjilnrsttuxzz||~~~}~|
?0FH

eeeeeeeeeeeeeeeeeeeeeeee
_p!#Z`#_lm{xrqmhjjlabaW
br!M]bTcpuzxrqmihhhded^V
hw!XdhXgrvztljehikojie^Z#JL
kx!cffRhsvwngppnknpnjgc[FMN
ks!bafebkr{torlmkmqlifbZELM
gq!a]_egqvzslpmnlmqmifaZELM
ct!^afffpuzrnpmmklqlhfaZELM
it!]aegfpuzsmplmklqlhfaZELL
gt!``egfpuzsmplmklqlhfaZELM
63 57 -33.8 5 2.7 42 0 0 0.35 9 0 0 0
AEOW[^a_]Z]aheciijknrstsuxyz||~~}~}|
8]?`H-

eeeeeeeeeeeeeeeeeeeeeeee
go{!#####po#utqnkihgkdeX
grz!#####ps#vuqnhiiiecc`Y
kwz!####fquatnifhhlokje`[HIM
kxq!cefRhruwnjqqnkmpojgd\JKO
jsw!aae#ajqytprmlllqmjfc[IJN
gru!`\^#fpuysmpnmlkqmjgc[HJN
dtt!]`e#eotyrppmlklqmigb[HJN
itu![`d#eotysopmllkqmifb[HJM
gtu!_`d#eotysopmlkkqmifb[HJM
76 70 -33.9 5 2.7 42 33 7.4 0.6 11 0 0 0
9BHW[_a^\Z]biccjhjjosrtrvxy{|}~~}~}|
8zAO

eeeeeeeeeeeeeeeeeeeeeeee
q}!c#######jtqoiigkkc[V
sz!a####ntevupohihigdcaZ##M
wz!gdh\#nv^sohgfjkokkea\PFN
xq!hgg^gquwojqqnllppjhd^PGP
sz!gedY`hquuornklkpojgd\OFO
sx!e`^Xfntxsmoommkpojgd\OFO
tx!abe[dmtwsppnllkpojgc\OFO
uw!edc[fmtwtnomllkpojfc\OFN
tx!ecd[dmtwtopnlljpojgc\OFO
89 83 -33.9 5 2.7 42 10 9 0.6 11 0 0 0
7BIW[_a][Z]dhcdjgkkorrtrvyy{|}~~}~}|
2s:Y

eeeeeeeeeeeeeeeeeeeeeeee
r}!#########hrqiihhnc]Z
sz!ba\##lteuvophjhhgddb[Q#M
wx!fdg\#lvutqgggjknlkec]S#N
xs!iggZ#otvokrrmnlpqkhf_UFP
sz!ffdY#fpruqqokljopjge]TDN
sy!da^S#msvtnoolmkopjgd^TEO
uy!abeY#ltutppoklkoojgd]TDN
ty!ddbW#lsutqooklkoojgd]SDN
tx!ddcX#lsvuqooklkoojgd]TDN
102 96 -33.9 5 2.7 42 0 0 0.59 12 0 0 0
7BJX[_`\[Z]ffbeigklprsssvxy{{}~~}~}|
3|F4P;UN

eeeeeeeeeeeeeeeeeeeeeeee
}n!hghjg####jrriijfXe^[U
{`R!aagpqltgewnqgihgiddb]
ygU!fdgruiuutrfgfkknkled]P#M
umWF!hhfrvltupkrsmolopkig`QFO
zkUE!efcmocpturopklknokge_ODM
yjUE!cb^nrkrvtpopkmknokhe_OEM
yjUE!`bdorjrutrooklknokge_OEM
yjUE!becoriruurnpkmknojge_OEM
yjUE!ddcorjsutrooklknokhe_OEM
)",
// 127
R"(37 31 -25.7 5 2.4 20 50 8.4 0.42 7 0 0 0
UWY[]_bdfhilmopstvwyz{}}}~}~}~}}}{zx
AgEQ

eeeeeeeeeeeeeeeeeeeeeeee
V[!#WWTaWZ^joqpsvwwtqokf_RT
V\!#XSP]X[_impqtwvvssplf_RQ
OW!#RPKWY\`flnrvwvwtpnkf^QL
SV!#PUUY[aehlqsuvwvtqnlg^QJ
TR!RSRSYZ_ehnpsuwwutqnkf^PI
PS!VTRVXZ^dimpsuvwvtqnkf^PJ
QS!URQUXZ_dimpsuwwvtpnkf]OK
QM!UQRVXZ_ejmqsuwwvtpnke]OL
MK!UQRVYZ_ejmqsuwwvtpnje\OL
50 44 -25.9 5 2.4 20 0 0 0 0 0 0 0
AJPV[`bdfhilmpqstvxyz{}~~~~~~~~~}{zx


eeeeeeeeeeeeeeeeeeeeeeee
!]__\[[X]fnmqtvtyssqmieYS
!YXXVYXZahmoptwvwsrqlhaUO
!WSTTSWZ`finptxwvupolg`TL
!XRRUVY]cfkpquvwvtrolg_SJ
!WRTTWZ[cgloruvwvtqolg`SI
!XSSVWY]bglpstvwvurolg`SI
!WQRUWY]bglpstvwvuqolg_SK
!WQSTXZ]chmpsuvwvtqnkf^RL
!VQRTXZ]dhmpruvwvtqnkf^RL
63 57 -25.9 5 2.4 20 0 0 0 0 0 0 0
7DNV\`bcfgikmpqstvwyz{}~~~~}~~~}}{zx


eeeeeeeeeeeeeeeeeeeeeeee
![#V\`a_^ahqqrwuwruplhcYV
!WVWVWXY]eknorwvxtsqljcWQ
!TPSTQW\^fglqtwwwvromibWM
!VPRTWY]bfjnrtvwvuromhaVJ
!XRTSVZ[afkortvwwuromhaVJ
!XQRSWY\`fjnrtvwwuromhaVJ
!WQSSVY\`fknqtvwwuromhaUK
!VPQSWY\`floqtvwwuqolg`TL
!VQRTWY\agloruvwvuqolg`TL
76 70 -25.9 5 2.4 20 0 0 0 0 0 0 0
1BOV\`bdfgiknpqstvwyz{|~~~~~~~~}}{zx


eeeeeeeeeeeeeeeeeeeeeeee
!\XY[^```_gprrwuwtvonjd^W
!UTUUV[[\cinoruwwvsqnjcYR
!UTSSUX[^ehkptvwwvqpmjcXN
!WSRSVY\beimqsuwwvrpnjcXM
!WQRTUY[_dinptvwwurpnicXL
!XRRRVX[_dinqsvwwvspnicXL
!XQQRUY[^einqtvwwvrpmibXL
!VPQRVX[^ejnqtvwwuromhaWN
!UQRRUX[_ejmqtvwwuromhaWN
89 83 -25.9 5 2.4 20 0 0 0 0 0 0 0
0BNU\`bcfgiknorstvxyz{}~~~~~~~~}}{zx


eeeeeeeeeeeeeeeeeeeeeeee
!\WXZ\^_`diiqrutvwuqokf_X
!UTUTUXZ^ahmpqtvxutqoke[S
!WTTUTVY[afjnsuvxvspnjeZO
!XRSRSX\^dhmpsuvwvspnjd[N
!VQRRSX[]cglpsuvxvspnjdZM
!WRSSTX[^bhlosuwwvspnjdZM
!VPQSTX[]bhmpsuvxvspnjdYN
!UPQRTYZ]dimqsuwwvspnjcYO
!UQQRTXZ^eimqsuwwvspnjcYO
102 96 -25.8 5 2.4 20 0 0 0 0 0 0 0
0DPV]`bbfgilnpqstuwxz{}~~~~~}~}}}{zx


eeeeeeeeeeeeeeeeeeeeeeee
![UVVWY[^`eorqssvyuppkg`Y
!TTVVTUZZ_glnrsuxwuromf^T
!TSPQSWX]^fjnrtvxwtqolf\P
!URRRSW\]`hkpquvwwtqolf\O
!VPSTSX[[`fkortwxwtqokf\O
!XRRSSX[[`fkoruvxwtqoke\N
!WPQRSWZ\`glpruvwwsqoke[O
!UOPRSW[]bhmpruwwwspnke[P
!UPRRTX[]bglpruwxvspnkd[P
)",
// 128
R"(37 31 -18.4 1.98 0 19 0 0 0.42 9 0 0 0
OOPQ\pvz}~~}|zyzzwwxxvsrolhfeb_\ZYVO
<kI;KOLre9gRhgojp>q(u?

eeeeeeeeeeeeeeeeeeeeeeee
`uuv\R]!ma#lurorurpmmjigc]ZV
Xmls_T_QMB!eY#iroruytqoomkhd_[WLB>A
busv^Q]PK@!oc#ltspqurpnmkigc]ZVK@=?
etpwb`aSQ!td#mtropsqqnmkjjf_\ZKA?B
TusudccUP;<!p_#irqqtsrponnmlib_\MCAD
Opqma]`RO#;!q`#opsuvtsqpnnnmia^]NDAD
Omkbc]_RP@<!qYkhmswuutsqponmia^]NDAE
dodbZV[OK!t[kllouwvttqonljfb_ZM
ctkl]\[!ybqonoqrtrqnlkkjjhd\
50 44 -18.4 1.71 0 19 50 3.5 0.46 8 0 0 0
OOPSmtx{}~~}{yyzxwwxwusqnkgfdb_[ZYVO
6J

eeeeeeeeeeeeeeeeeeeeeeee
^!nrtwutoqstqpnljifa[ZTB
[!koqsrprsvvsqqomifb\ZUCA?
_!ortvvsppstqpnljigb[ZUBA?
a!rqtuwsrprqqpnkklke]]XBCB
U!nsrvqqrrusroonmnlg__ZBED
N!nooropuuvssppnnnlf^_ZDED
P!plmmkqtwuusrqonomf^^[DFD
m!rommlmrvvuuspnmliea^X
o!xssspnoqssrpnlkkkigcX
63 57 -18.1 1.48 0 19 50 6.4 0.29 10 0 0 0
OOOOPVu~~~}{zxyywwwxvsrpmigeda^[YXUN
A.

eeeeeeeeeeeeeeeeeeeeeeee
n!hfb###oruwuqttppolqjl
y!ghd###qnsxunoqlihe`ZZQ@?
{!ln###krpquqqmnkiif`ZZP>?
x!lot##urqqrrqonklljb\^R?B
v!kntobqpsttsqpnmnmke__T@D
q!konoaoqvvvrsponnnkd]_UAD
l!mnlmZlquwvttqpoonkc]^UBD
m!snpm`kntvuutqonlkhd`\S
r!wstrbonqqtrrnmkkkkif_
76 70 -18.2 1.28 0 19 0 0 0 0 0 0 0
NPPOQY{~~~|zyyzxwwxwusrolhfec`]ZYXUM
;L

eeeeeeeeeeeeeeeeeeeeeeee
x!rjc###fpggojknomqtvuqf
z!eib###fqnuwropokjfd\ZWKB
z!ilqj##srpquqpnljjhd]ZXIA
x!glpua#trprrqqnmlllh`]\JC
v!fkqr#pprsutsppnnnljb_]KD
q!dlon#notvvtsqpoonmi`^]LE
o!hmmm#inswuutsqponmi`]]ME
q!qnoo#llouvvttpnnkjfc_ZL
t!usst#onnqrtrqmlklkkhd\
89 83 -18.1 1.1 0 19 0 0 0 0 0 0 0
LPPOSr}~~}{zxyywwwxvtrqnkgfdc_]ZYXUM
5_AJ[R

eeeeeeeeeeeeeeeeeeeeeeee
zp!########ig##mmokprtuto^
zw!ffZ###iqpoctnppmjifb[ZT>
zs!ginqj##sqpppqpnkjihb\[U>
vk!ehmsu`usrqqrqpnllllf^^Y?
vi<!aimrpcpotsussoonnnlg__Y@
oj=!_inmoanquvvssqponnmf^_Z@
ml!cjnlm`kptvuutrqoonle^^YB
qk!mpnpn`lmrvvutronmkieb^W
tk!rtsssdpnoqsrqomkkkkjgbW
102 96 -18.2 0.95 0 19 0 0 0 0 0 0 0
LPPPWy~~~|zxyzxwwxwusrpmigfdb_\ZYXUM
0B;f@WM}TTUJUs

eeeeeeeeeeeeeeeeeeeeeeee
{pmn!#########g]##bnmmpqsuqj
zwlZLID!ddif####qnrdrnmplihe]ZYH
yukWMI@!fdkpq##srqp_qpmnjjjg_Z[I
xj_\PL=!bdjnui#urprqrqonmmmjb^^K
vjf^QM=!^bjorn\opuuurrpnnnmkc^_L
mig\QM=!ZcknnoVmrvvurspoonnkb]_M
kkaZQM?!`ilnmmUlpuvuttrponmjb]^N
ojeUNK!jqoopmXkotvuutqnmljhea\M
shbZ!otsstr[onqqsrqmlkkkkif_
)",
// Drums
R"(27 27 -25.6 0.1 0 1 0 0 0 0 0 0 -0.14
zzzz{{||}~~~~}}|{yvqk`[WRLEGIHFA8:==
OtTy

eeeeeecfeeeeeecfeeeeeecf
xm!i######fsrqljhxupmlkjife
{p!l######iomlspntqlihggfca
}r!n######jnmlligb_ZOONQPMM
}r!p######ib`_MKHEB=CBA@?==
}p!s######`SNHIGGIIHGFFGDEC
}j!x######[\[ZYYYYYXWTVWTUS
eU!~
!~
!~
28 28 -24.7 0.63 0 1 0 0 0 0 0 0 0
s}~}}}~~~~~~|||{zywvusqnlheb^[WRNIC<
C}K-O-QmS'TS]r_{`\csfclfo)oipAptqRrCsZttu3uVurv5vkx6xay$y?ycz(zU

eeeeeeeeeeeeeeeeeeeeeeee
`cgj#qommqnemnrpmpqlnljoknhieg^b!##############`sst#lohoe
Y[XY\egefjoopoorprf#nqpom####b\[!########d]##bfeqsu^oukpc
Y[ZW[_dgg_cqrpqpnab#hkhdaR###UVS!######TaacNOggnrsuhvvke[
QT\[^adcd^hnprqqmcn#ejeabNM##URQ!#######cbaX^gjorsuqwuidX
UX\_`^Y`c`mhibiiiflYdgc_\P###VSN!######`dcbc`ikoqtuwwukdY
XXZ]]^`dc_iVnafhkhm#bfcbZJL##WVN!#####Oaacbcbjnottvvwtlf[
Y[^_^[ciddheimhhjjj#bgc`VMH##WXT!#####Nbceeecllousuuwunh]
R`db^\`gggg^dbfj__j[figd^####ZXQ!#####Peggfidkmorstuxvoi^
#`bcb^]fg`b##jfgilk#fihd_!######bhighellmorsvxwoj_
29 29 -24.6 0.13 0 1 0 0 0 0 0 0 0
xyzz{||}~~~~~}}|{yvusssrqollkie`YUOC
GIOrT5c2e3gDhbiSj:nMnwodpUq&qarjs~t@u(uYv,vHvswPx$xOyHyoz4zNze

eeeeeeeeeeeeeeeeeeeeeeee
}qfc#[V^c^TUVROMKMFNJPMIIIHEF?!Q####Horlcgdccdeff[WWURL
}rfa#YSZ_ZSTTQMLJLEKHMJFFFEBC<!R####HloibfdabbabbZVVRPI
~rf`#YOW\WRSTPMKILDJFLIEEEDAA:!R####Hgkeaebaab^_^YUUQNH
}rfe#]TZ_ZUUVTPNLOGLHMKFGFECC=!V####Hbf`eigeffaba\XXSPJ
}tgg_e`_c^\\\\YXVYRWMQPMJLLMLG!e####Ediflqojkjhfec__[XQ
ywh^krleh^]`^]\\\\\_PPRTQQORQM!j####Hcfbkqrrnlpkggccb\T
wuehiqqjkZ]_YZ[W\W[[OVRUTSRRPO!f####Jffbinvwlnrnjfddc^U
ulcvbkdim`X^ZVZV\YTRUVUQURSOHJ!e#####[cdhjuymosolgdca^V
tliv#p#gigdabY#V_`Z#ZUUVTOSQO!`#####\eemqtusuqnnjggd`Y
30 30 -25.4 0.12 0 1 0 0 0 0 0 0 -0.01
vwwxyz{||}~~~~}}}|{{yxvutsqponkhe_YM
G(NV^ub]c<fpg`iakambn-oFqEqyrgt<tguyvbw%wSx5y1z8zY

eeeeeeeeeeeeeeeeeeeeeeee
}pkjeg^^UPPNCHKLNPMPJOMHG!d###Ykchiaeij_ga]VZ[WWWU
}pmgbd_^UPQMCHKLMNKOINLFF!d###Ykdijbgkg\da]VZ[WVVT
}pmicfbaYSTOEJMNNOLOINLGF!d###Ykcghbgki^fd`Z\]YVVU
}poojljja[\UJORSRSPSMRPKJ!c###Zjcgheimodllibab^ZZY
{otrplnmc``]NTUWUWUUSTULL!`###^kigjljoplmnmfbd`]][
zotpukplcdab\_Y[X[XYWWWNM!X###]jibdokkornmohefb``]
{qicnnkc^ebaddb\\ZVYVVRNP!a###_klhfntgromqlhijfcb^
{qfogi#h\bZdcab]^XYYTRGRQ!X###Zgfjefshujispjikfca^
xogrlV#n#_Yb^^^XWXSSPPQSS!b###Ucffegwlwnipqmkjcd`^
31 31 -22 0.16 0 1 0 0 0 0 0 0 -0.05
qz~~{uqolicbagf^^]ZWYTPPLIGGEA?><;:8
>xWAenihlxmSuCw4ws

eeeeeeeeeeeeeeeeeeeeeeee
S`vrveh#J!#########BT\`[`fdml{ilmR
P\ustidRG!#########BR^c[aebkl|hghM
^eswvnRMF!#########IVfj_`lgjozndaM
`eoptkW^!########KUWcfa_hmmp|lgeL
bhlqvrY[K!####Z^###MYagbgkooo{ogdN
kcortj#Y!###_\\^##Z]eibhlkpq|ohc
sctoum!##ddff_##efckbljmqqznhd
virrth!#hmmimh#hjm#k#ljmpqym
z!#####q####p########u
32 32 -26.9 0.09 0 1 0 0 0 0 0 0 -0.06
y|~~|wvzvmolgfaZWKCJNOPONKHB8>BCB@=6
h1j8j]kN

eeeeeeeeeeeeeeeeeeeeeeee
oaim!gdeecaglowurrwwieblgdgfd
k]gi!jhijijmprywunrsg`]kfdcc`
k^fg!mkmoqrrtwwuqjmgh\TgbRONM
[b^c!nghkosuwwsqrsioh^Zcdc]^Y
^d`d!wpqnliilppuvvpric\che_\
!}uol`
!~qmd
!~p
!~
33 33 -26.1 0.05 0 1 0 0 0 0 0 0 0
|}~~|yuneXGNPPONLJHFB>64:=?@AA@?><:6


eeeeeeeeeeeeeeeeeeeeeeee
!UOOLJDFIHPfsq]jlnyssrpxo
!YSTPNHJMLTjwvbokmwqqpown
!`Z[XUNLPU_p|xfqiiqbcablb
!{uvrpkiiifmbdbc\Z^^\\ZbZ
!}uuolb
!|uvrog
!|uuo
!}tun
!}uto
34 34 -22.9 0.44 0 1 0 0 0 0 0 0 -0.01
y~~}}}||||{{zzyyxwvutsrpnljhfc`]ZVRJ
={BKE=IALoO4Z[bocOcqe8gch$hMiPm&nQptqSsEsmtRt|uNurv<wbx#

eeeeeeeeeeeeeeeeeeeeeeee
\\#]\YS]]`d_Y\\\~bXeRlWbjgSe!########RJ#NUS@XHWX`fdOl
U#UURRLSVUbVPTQT~ZP\OkQXh_#X!#######EOD#HNNHV>QR[\ZJb
MIJJKMIKMMaMKHEG~QHI#kEKgS=N!#######HF>#@EH#OBDDTSQCU
MFDGJMFHEDbFGAB?~FKC#hBEeK#J!######FD@B#=@D;I@A?QOMCP
ECDEFL<CCBcAB>=>~BJ=#d#BaG#C!######D?<?>#>ABDC?>QLJGN
DAEJLH?ACBd@BA<?~CH@#c#=_E#@!#####>C??=<#;@@EA?>OJHCL
B#AKII>@BCeA>>##~B@=#^##YC#>!######BA>>###ABEA##OIF@I
###HJG####e#####~####^##X!###############F###NG##G
##########d#####~####]##V!###################T
35 35 -23.4 0.32 0 1 0 0 0 0 0 0 -0.01
z{|}~~~|||~~}{zzzxronjonmlie`\^ZTRN>
B#GELpN1OXZ[[']$^I_wc5d8e:l:llpGq+r+re

ddbdb`XVddbdb`XVedffefjn
y{j_c__\P`aff_UUGPO!#####?hhdaUV^dfmnmlh`ZPD
z{k_d^]ZO]^bbYOOAJH!#####?fgb_ST[`bhihfcZTJ=
z{k_dXWTJXY^YQFF#=<!#####?^_[YMNW\^`a`]ZQG=
}xkdbTTQOQPNMJF:!######TTVUKQRUYY[ZWRKB
|yieaPVLCPK#P#G!######VSTUOTWZ[YZXVTMD
}ukccVXMUJ?NN>!#####?[XXYQTX[[Z\XXSNE
~mjb^VV@RD#LQ!#####M`YUXTTUXXX[XVRMA
}qsicVX#W#PUVLJ!s#fo\Qf`Y_][Z[]^`_ZWQ
#pufeV##\#W[X!|Wouhchb]ca^__aabb\YT
36 36 -23.6 0.3 0 1 0 0 0 0 0 0 -0.01
z{}}~~~}|}~~}{zzzwrpmkpnmlie`\^[TRO@
B%GLLcN)OXZ\[']$^Id5e:gil:llpGq*r+re

debeb`VVdebeb`VVedffeflp
z{mbb^_\Tdfc\^OOKI!#####@hfea`V]dfllmlga[QD
z{mcc\]ZQba_WYIIEC!#####@fed_^TZbchhigb\TJ>
z{ncbVVTM\YWNP@@!#####?^\\XWMU]^_``^YSG=
}xkg_STROPNSGL#=!######VSVURORWYYY[XSLC
|zih]FULGOPH#L#?!#####;WRRUSTVZ[YZYVTNE:
}umgcPWMVSNQ@H#>!#####@\ZXYWTWZZZ[ZXTPF
~mj`]ST#RMQL#J!######`[UYWTUWWXZYWRNB
}qthaVY#WUUSHM!s##n#Uf_]_\[[[]^``\WS
#tveeWV#\[W!|#gt##ib_ca^__aabb^YU
37 37 -23 0.96 0 1 0 0 0 0 0 0 0.02
Fw~}yxvvsrromkhfc```__^]\ZYWTQNKHC?9
N2OgRsWmZ:\E^K_<`/a|cWdofbgCi#i}j;jXkql_m#mOmrn9ntoBp/pWpsqDqjs<

eeeeeeeeeeeeeeeeeeeeeeee
eghekosurmsjkprppqqpqlfolmlailgb!#################\m#Wfib
dehhqqvsomrngthnoppnmjfkhgjdgfe]!^#############c#mrmidfha
bdehniupn]nliq`lnolqoqlkf`hjggf_![QQT###PbP#^henkossirpnf
_^bbgiqrn`lZaojgkjmmoqmigicjajjf!WQTT###I_\dfrhmnostpsrog
^agcmmtrndnccq#giheifgdehe_b`dbb!XURS^RaNd^cmsqpporutonjc
_fkcoossocnibu^kkgciig_db_`b`^\X!ZTTQUN`Oc_glqqoqnrurmhcW
_ekennvrqboe]tbkkhe_fb#ad]a`_]ZW!XTVQR#_#e_fkrpnrmrtrlgaR
`fihnnvophqectkknjibic#`b\`\\[!W#W###^#d]gkrqnrnsrqic\
#djennxsqfmg#t#kikg#h!########d#fnqqoqmrqoe
38 38 -18.8 0.45 0 1 0 0 0 0 0 0 0
uy{}}~}{xvtsrqpmmljjhfdb_]ZWTRNJFC?:
<PM5PSXgZ`a@ardXi.jwkIkylHlimImynDn`n{oJp'pYqhr&rjs.s]t'tCtmu9uX

fd`ebc_Xfd`ebc_Xeefeffgo
g|srnkhhcedfchhgaa^`[YRYVQRNIIE>!#######Znpbbnhcjjmm\ZbVH
h}tnihfb]``b_ccc]]Y\VTKUQLMIDD@!#######]ql\\jgafehhYX^QD
g|sqmfg``feicegdab_`\^NXVSNLHDC!#######`nj\`klahghja]bXH
c{oqhfichehnjmlkiigg`bZYDG#LOJF!#######honZjjlclnnoddh`M
`|rmecaedahjilkkigefa\W\NL#JPICB!#PU\##\jomafimhklmohgh_N
Y{vnje#b`_degbafbdT\__J\RN#INJ!FMPZ^aXjooffkliklooolh_O
SvzrndbbZcfefbbd^baVb\S[T###M!NMUYggboonggjkjlmnqnli_P
]yxujbbdYbbfde#a\]##]W#Y![W[_hfagnngfgjhilnnmkf]
guyyo######d!####g##fsned#jgikkmki
39 39 -20.8 0.23 0 1 0 0 0 0 0 0 0.01
[sx|~{u{~xwxz|yxvttrsqpnkhgec`\ZWURJ
9#EFRReDmDn$p(pJpeqzrCsbt\uR

eeeeeeeeeeeeeeeeeeeeeeee
WgpijkdWUdb[^[!########[jpqsvvwjmrsnnkh
Yelcgg_LIa_R^\!########Yimntwxvonqpmlhg
_hk#ceab__ZYV^!########[jnsuuxusqpmkghi
bcpr]gg]e#abTX!####Wa###mpusvusrpppmill
dfmcddfZea^aa_!####_beRbnssvutsrqrqnlmm
ddkdfc`E[c`_^U!####_fi`nqsswutsrqqolkjk
hdna]d\#Z]]W\W!##T]`eebmstuutusqppokjii
ljj`^[SUPQVTSR!##Tacbgfprvwwusqnllifdb_
ohj`XV!###dfeihonqvxvupnljga_[Z
40 40 -22.6 0.48 0 1 0 0 0 0 0 0 0.01
x{}~~}|{zzwwurpnmlkigedb`]\ZWUROKFA:
L]PPRiU-UjV_XgZY\v]K^v_6a;ajc`d-d]e9ekgHhRi(j]jukplAmGmen:okp8pR

beadca_Ybeadca_Y_gheffho
{mgmgonnekihRciggkkk#diokggffVP!YZ^Y########_VkfSppmlg^N
}okpkkjkgkih_ebccgheT`digccaaUM!YZ^Y########\UkfOlkhhd[K
|koljepqkijiagcbbcecS\cejfa^V^#[!YVZT########cYlhOglhkgaQ
zosigispefligiffgfhhghghoj`#c^V!WSUR#######\nanjWlnlpkeU
wuwjiisp##ibUhceifggea^[g^^ae^[!PIOXL#####\aooml\kpqpkeU
pxxelhtrcUgg#_Ydecc_bZbde`bd^Y#R!VIJPUP]\m#ikpmmjbjmnnibS
hxzbnjuoa`e^[\Va^]^W^MYb]^\`YR!T###UOW\j#lknlie^gilkf_P
fxz`pgvjbfc][\U^_\_[YWWY][VXU![###T#W_o#mjmgfd^ehiga[
`wzdrfwlcd######_#b!f######br#njlegd#fhhfa
41 41 -22.4 1 0 1 0 0 0 0 0 0 0
~~~~}}|{|}|||zzyyxxwvvutrqpnmkifb^YQ
7a?UE=IlK/PoQ]X,Z?[(]8]t^__^`cawccd\exfoixjFjpkUlZmB

eeeeeeeeeeeeeeeeeeeeeeee
pzsuoqkfjjgdgRghghcdccbc^W!#####gl_ijhfk\hmnkphcaXP
pztuoqkjmmhehSifefab^^]]XQ!#####hl_imkjl]iklijc]YQI
q{rvpnldffcabWb___[YSSRRMB!#####bk]hiheh\ceec_XSLB;
s|puojlbYU`\^^WUWISFVOLLK!#####`jTjfhcdY_^\[[YSI>
g}ltdgg[VVZSUTPGROOJMHGDB!###h#bfVcc_]^RWY\ZXTMB
[~jm_c[OHNMKKKMHKGHHEBC<=!UVSpK`_VaZXTUTWVURPLE;
Z~ec`ZVR#NFD#B#:F#?=#;!_fWkV\]ZUQRVSOKJMHGB<
[~c_YKRL#B!hjYhRTSOUURPDAAAA@?
b~^VSTV!miX`HNRPVQM#H
42 42 -34.9 0.71 0 1 0 0 0 0 0 0 0.23
|~|||{{{z{zxxvusqnjgc_\YVSOLIFDBA?=9
J,MMNOX}dSe)e^fOgAgdh$h^iRiyjckNk}lImRn[o,oOp$pGphq?q[r)rNr|sGsw

eeeeeeeeeeeeeeeeeeeeeeee
lklisvoqohjljrkjmmmppoglrlmmllml!#########d]#cjmkp###fh
hkkklrllmlmmhnnlkmnmoplpppprpror!#######YfggYijijjV_cjmjn
gfhihjjhmnumglnkgkifnlnpomoqqpor!HH######beaYghhjh_gipsno
hgcbejjffmumdjhjejhakl#iegkmmmko!BCIC##Xcfgbdfggiihnppsvw
ijfYfkmgclsibmiijjkajmTk^hmlmljm!DFNL##Rdfjagehihkhmpqtwv
flm#hijjgknp`qfkjeofmjGh`_gijde_!SLTN##Oejfchgihjlmprrsvu
hgj[kljlfqrsbthmngobhhahc#decba_!a#VX###bcgcccfjimnqrprtr
ecj#jse#dwqwgqjhi#f#ie#aa!l########ce##cmhlopplntp
#####s###xoy!s#############o#lnl###o
43 43 -20.6 0.75 0 1 0 0 0 0 0 0 0
~~~~}}|}}||{zzzyxxwvvutrqponlifc_ZSG
:=B8GwK.KgLFMlSVTCWZYOZZ[&]%]j_zaEbDcId]fHgCh^i|l]m+mVm{n;o?

eeeeeeeeeeeeeeeeeeeeeeee
gzlqpsvmidcejjh\c`ifefaVSVWLWQ!#######nqYea`imlikmhc\TJ
g{lrqttnkfefjji]b^hdcb]SOSTHTM!#######loZgcajnjhiie`XPG
h|npquqmmbdbeaaRY\_[[XUKIKLAJE!#######hk[ie]dhcaba\XQH>
m}mlpokik`_aaYSZY\SRPKMNKJFEEB!#######ggWgd\bc]\ZXWVPE
m}kpolcfbYQYXSUKLKNFMMGKABC??!#######bbZb`TWYTWXWSOJ>
a~gmhg`a[KMMOHMJCJFEFAB##:;!##X[a#A`\W[VQRUSTOOKHA
#~Xie\_VUGDIRAI<####<!qTZjbYV\WTRQTROGEFDA>
#~LcaWX@QNHAF!s#`jb\OSNUUSOEBB#@@
#}OSSRNRQ!v#gi\K#NQUS###LL##L
44 44 -34.3 0.5 0 1 0 0 0 0 0 0 0.22
tux{}~~~~~|{ywtqnljgda^\ZWTQNJGDA>>;
I(IxL>M[R0RqWsX3Za[q\9_AeFfxgQh'hIhyj0jnk~lJn$nDo5oOp/poqCr#rAro

eeeeeeeeeeeeeeeeeeeeeeee
otwpmijgfkhefii`[klhclighkfnimgk!_YN######Xf]i]jkllloprus
ptwpojjgfigdfii_Yjje`kgfcienkmgk!_XN######\f\h]ikmllnorts
jnspiggcighcankgelceajikghhoqojo!]TJ######\eWg`ghjmnnqruv
hjqohjfdgeigfnkhjjjkenomikjknmik!ZLNF###YY[dXibkijmnnqqvw
korpfi^Yjbigmml[iiip[clidjllolUi!\RVY###hfgjhfgjjllmmprvw
lmtqgea]lYifgsi^hmimZjjeegfcldbh!aSX\###ojiigghjkmmoopqvu
hltsb]^`i__hjsg`jqhl_khaakfiha]_!cW]aR#_okggedgjkooqqqqur
ilwr#a##gbb]lrj#jrkjchh`_ofdh#^!neji##^nikmbcehhnoqpqprm
rquu#########m###########j!tmss###nnps#####klmkkjl
45 45 -23.6 1.16 0 1 0 0 0 0 0 0 0
~~}}|{zyyyxxwwvuuuuttssrqpomljheb]VJ
4MA2EKGxHlJ<KSLTNeO3S3T6TTUWZK\t]7_'bKblfogdh7

eeeeeeeeeeeeeeeeeeeeeeee
g|nlsmipoknelldda]g_dcf!########l^Ufgdcihjohd]PC
h|nlsnnoojkcjicca_c[\[^!########k\Scgdbfdfg`\[NA
g}mjplkihce^ba]_\XZKOMQ!########dUO_ba_]^\ZTOI=
e~jiiijdc_`^_YTTCHJ#FAJ!########\TK`Z[VTUQRQOE
Y~fh`fj][VTOSQ###:=F#<A!Y######WXUMTOMIJMMLIG;
B~fd\deX##IBF:!b#a]##OWSKIECFCBBBA?;
@~U[ScSP####@!m#ccR#LNGA?C@=<=>>=
#~WLH^GDA###A!s#c`H##@@F#@
#}Z##SJ#I!v#cY
46 46 -35.4 2.9 0 1 0 0 0 0 0 0 0.15
~}{zzyyxwwwwwwvtttsrqonnkjihec_[TME<
Q8Q]WK[9[t]m^B^f`Iamb@d\e0eVeyfKgkhUi(iSjMkGkak~ldm.msn7nboZp5pg

eeeeeeeeeeeeeeeeeeeeeeee
ohomih_dgnpkmjkmtoonqmikpmjmop`[!^XZ`fkh#########\ngoodkw
lhonf_ei\ikfljmmolg#fkl^rkgpmnjj!PQW[[ahi#Ycjjohhgmfpsruv
plrj#enq]mjghjjnnokfhklirkgmkkko!HFMOUZdgicbhemgkhklmqqut
pqrrcenmclkjmjknpqjijmnkpkjjkiim!CAHJQU\afbbfdifiimklppsr
ptqqeenfmknljkpmnqjfinniljdkgfih!ECFHMQZ_kedfdigkkonlrprq
rupjfilhgkomgmomonkfhmlakiakgffd!GBFHMPY_lhfddmjmnqnlrprp
osoljjjlhinngollomjg]hmfkkamefh_!JCGGLQX]mhfcdnllpsnlsosq
lppohjkohjolgolkonih_engkkZlgei`!L#IJKQW]lgfcfnmmpsnltprq
ppooghlpcnqidmmkomgjdfnfjmclhehb!######Yamifegnnnprnktnqp
47 47 -23 0.92 0 1 0 0 0 0 0 0 0
~~}}|{zyyyyxwwvvvuuuttsrqponljhfb^WJ
4{B8FRHyIuKBL\M]OlP7QOT;U?U\V^X=[R\Y]|^?^[`/`_a+cScsgw

eeeeeeeeeeeeeeeeeeeeeeee
g|njqlqqpilnelkZb#caUb`^cX^!#########e^Yfgdceffid\WI
g|nkrqonngjkahhUb#caU][Y^RX!#########bZUagec`afb^`XJ
f}njpmkhg_ce_b`Y[#^ZOVRPVDK!#########\UM_a`^Z\YVRKB
d~ijghkbb]Y^\]X\O@P?GG#GF<B!#########VTIZXYTPROPNJ>
X~gg^fi\YTGQLQPO#?######<C!Z######IXWTJOLIFHKJHEB
F~dc[ebW##DG@E!YjJd^##OUQIFBBEA??@>;
>~#TRcQN##;##@!WtbccWUKLE@?C?=<<<<
#|PDH]FCB####@!Zzic`G##A@F#@
#yX##SK#J!^|kcZ
48 48 -23.1 0.86 0 1 0 0 0 0 0 0 0
~~}}|{zyyyyxwvvvuuuuttsrqponljhfb^WK
4TBJFXI#J$KIL`M`OpP<QSStT?UDU`VcXB[X^%^D^a_e`3`da0cXcxh%

eeeeeeeeeeeeeeeeeeeeeeee
g|plqkrppjlfleljVdc`#ccbacZ[!#########Zk\gfceXfejd]YJ
g|qluoonmgjciahgQdb_#^^\[]TT!#########XgYbfcdSaec^aYK
f}pkpkkgf`b_a_b^W\]X>XXUTUFG!#########QaR``__O\YWRLD
f~kjfhkca_Y[W\]U[JO#@MLGKDF!#########M\M\XZTGQOPNJ@
U~gh_ei\ZSTMLNQON####A??@=C!ZO######WOVIPLIF@JJGEA
H~ecZeaV###?A?C!TgWcO^##VRLGCAEA>??><
>}\#RcQN#A####@!RwKb\cK#NE@?B?><;<<
#{^#G]FB@@####@!U{IcO]##C@F#@##@
#z[##RK#I!X|#cKT
49 49 -29.4 5 11.5 1 0 0 0 0 0 0 -0.01
nu}~{z{|}|||||{{{zzyxvutrokhfa\XRMF@
P1PcP}Q;Q[TrU\V/X0Y<\A]c^'^k_w`DapbLbid3d[e7f;fxgGguhci%iEiljUkN

eeeeeeeeeeeeeeeeeeeeeeee
t##suspuvrjjejfbejgliggigigicjli!GFHNSX\P######`###[##glg
nloqsnnpsolnldne[ourngilejhidcXW!#>FPYcfafWl#injgloomgmkg
ejhjhheeaehhb`pj\twtmkknjkgpfddh!##?GV_cYcRi`ijjnlnqoqpnf
cccabda^#]hg#cnl^ssuroropmdqjbgi!H@@EO[^U]Lf]bdgmklppqrqi
e`aae_`[#Jfib^lkbsqsrpornojplljg!LD>ANXWU_Nf^_edmjlppqtrk
eacdf`c_##hkedokfrqstooplnkolkhb!OFBFOVZUaOg]_fdmkmqqqtrj
d]`dibe`##ioedpkmurqropomjfpgjke!NFEHQY[XdOhY`hglmorrqrnf
c]bdjcf_TLpklhpmswqqoojmjkchfhd_!ZQGMV[]\dSiZbklmorrsmlga
aY\`jcga_#tlrnpqvvkkmfdd^d^`]^W!e]#YbbdfjXk\blpmqrppea\\
50 50 -24.2 0.77 0 1 0 0 0 0 0 0 0
~~}}{{zyyyxxwvvvuuuuttsrqponljhfb^WK
4sB>FPIyKCL[M]OmP7SoT:U?U[V(V^X=Yz]5]|^>^\_a`.`_a+b^cSctg2g{hX

eeeeeeeeeeeeeeeeeeeeeeee
g|qrmpqqkhnejih]b^c`\cc`^\bXb\Y!#########dmOh`gb_dei`_YN
h|quolmmgdi`eddYc]b_[]]YWV`V[UR!#########`hJebiaY^cbYbXM
f}rrnigg__b^`\W\YW\XWWWQORTDNHH!#########YaL_\a^UYYUNME
c~ljhjba\[Y[ZW#\PMD<MLK=C#BC@!#########PZJZTXULNOMLJA
X~heei\YRQOLLOLNF#########:@!S_V##b##XOVENKHEEGHFC@
H~aYe`Q##FFAAA!P_lNeeUAWQP=AACB?=>=
?|#PcPJ@A<##A!N_yUccMTOBD#B@>=<#<
#y\H]F#C####@!Ph|]c^B#C#F#@#@@
#u[#SK#J!Rn}aaV########II##H
51 51 -30.5 2.16 0 1 0 0 0 0 0 0 -0.07
x~|zyxxwvvutstssrqqonkkjhfca`\YTPJC:
J6JwL*SASdT*W0X$X`]z^P`xaYblcad7dietfNgPh'hPi;i_j+j[k,kQkpl9lYlv

eeeeeeeeeeeeeeeeeeeeeeee
^^df#g^afhmmqmpotionlkjkkpmmooqs!M#############abke#dg]#x
acddcjZigilqhbkjhgkiinknpqqpqtsr!OQSUYYJ#I]^#\U_agjjkomiw
gefdcidiekpsfgmngjojpmmjmprortqm!POPQXVA#Y`a^\a`cejhnpsnq
hee##ehffjsunhnmgjonpmroljonrmlf!QOLOSRPH^`bj\fbamjkopsnh
hfhfb^igilrxqhnlhjpoplqoijmloia[!ONMNRRPH_cbi\hedmklnork\
ihljhfhjloswqhopikqmoinligljmeUU!NNOOTTTMehek`mhholmmnqgV
illmlknjnrtwsgnpijpkkdhgb^edg[OQ!QQTUWXVPhlincpllpmnkkmbU
hnlnnjplqustsglofhlfe]cbXW[Z\ONP!USYY\^\RiolpfsonomnhgfXW
fnmrpgqlsuropehlacf]!##]]ab`#ipnqitqopjkca\#\
52 52 -30.5 3.58 0 1 0 0 0 0 0 0 0.01
v}}~}}}||{zzyyxvuussqnlifb^ZVROKFA<6
;/=A@UCqE=G8L&NiOCOqP;TUVL\w]@`abbfZhWh~k1l9llmjnC

eeeeeeeeeeeeeeeeeeeeeeee
WZ#\^`igc#ejlln#amjicR\!############bqmptvytoolh
PMRW[_]\YY]dkinqkmeh]\ZOP!##########`b]onrswwvrnke
TQOPW_W]]__]hmjqlni`]\^WC!B####:WVVH_^enmosvvwtplf
[TSTS\T\[ZZ]gmgpmihe_X^X!A####BTTUD_^emloruwwurnh
]YSSOYO]_]][ekhpghgcb]`R!<####BUTYH`_hnnqtvvvtrni
^\VSTcLcd`b_inmofgeeaY`W!<####DWU^Nc`ipqsuvvusrmg
cb]\`kZikglemppki\^]_Q\R!#####M_YfVifntstuvsqoojb
kmejmshoupskqko^_###U!#####Tf_k[nkrusrongd_e_W
qskpqunpwrqnm#d!######kem#pnqqoh
53 53 -33.7 3.19 0 1 0 0 0 0 0 0 -0.14
|~~}{||zyxxwwwwvtttrppomkjhgec`\XRJ?
IlJtR:RzS_V'VwW[XAZ-ZRZw\T]$]G]y_r`T`yacbacFdOdqexfEfjgNgph^iIim

eeeeeeeeeeeeeeeeeeeeeeee
aahghfgebkniiomwsrqrnmhhpugjokgi!QPQ#############db#bTbpq
degki_iacjpf]nnytqgqoghnloiknjck!FIKPWWMKYaaI`Tddnljmhnnn
ghfiiflciotibsrttobrojmojnhmjidk!GHGOXWZM\^_O`Gbcjqlloome
dgfbdiifjltjdrqyrlcqocknfmfihjfk!IIFLTTWH^^\F^Rbehpkjjmg[
fjeaijijnkskhruyrkfpn`ingjecfgbh!KJEETVWH^a]E]ScikpkjgkbU
hjkdhmiloktmjquxthgnj_bjfgd_``\d!KHEDUWVI^``K_Vflmpmicf[N
ggmegpmkrntpistwrhcmk\\cccaYXZRY!PKHH[^[LabdLbYiooqng__RG
cdoefroisnuqkuuqqf_hiYV[^Z]RML#G!UQLO_b\NcdfNe[koppleYVJI
daqfftmkuovrkttjoaYeeWSSU#U!XS#Scf\#beg#g_mppoi`R
54 54 -22.7 0.35 0 1 0 0 0 0 0 0 0.04
;py|}{~||}{yyywywutrpommkhhfc_\VQJB<
3@;<?KKKUe[W^a`N`kaNb(bbcQd:dveOf]g3gahGhjifjRk<kcl3lSlnmF

eeeeeeeeeeeeeeeeeeeeeeee
[#YN\\d`hpsuvnkmkjmeisvnlppio!#########BPWS\ccca##bepd
SNLGTLTWbkqwsnopggfaenxhkpmgm!##########IPIW\\\`P#c`vf
RLFDHUFZcgnvlpptI^b`bXxdlrkhg!######>##GIKLSVXW[#jh_wi
OLKIFVOZbhnujons#ZbV[mx`iokje!####:AC##GJIKPSTUX>nkhxj
UNLH#V#]cektZlst#ZfGRow#]nji!####<DCD#FGGKNRSUYisifym
RIFD#V#`_#fqiksu#QgURiwW\kjlR!####DDCE=FIHJMQUV^mrmfyn
RLH##U#ed[hnjljv#Lf#CmwVYhglR!####EDEGEGLJLOSY[blrnizm
VJJ#GUT^f#ikfcjw##k##qv#Tjfm!#######H#IKLNPSY`enspkyo
`#####`Y_#al#ams__o##lv#eijs!##############Y^efmsqpyo
55 55 -30.5 2.03 0 1 0 0 0 0 0 0 0.03
kx~}~}|{zyzzyyxwvvtrppoljhfc_\XSOIC<
RFS)UMUoVMXnZ4\N]M^&_{`Ja4aHb7bTbsc?ckdFeEekf0fSftgFgvh=hki5j*jM

eeeeeeeeeeeeeeeeeeeeeeee
jgnhlruoptojmonhljpnumjkmqklijjg!QOQSTWZ[`dj`###l^m##i#ek
gbmopjloonljlkmqmkmosqnpoqlmlhjd!MOQQSUVU\`d^gZhnjohfrirn
f`ghghabldkfhijromljoi#ljmkgifji!QOPOSXSXQY`eiajlqnnnxutp
cNh`dbbil]madikqlmmprnmklnlgnfeh!WRQQRXOVPZadh_jjollpwtrn
dacdd^_jk]qeainommpqsphnnmnlmf`g!VSRPSZNTL[^dfaigpjlnvssm
jehgdiZnl#rgglnpnnknrsbjjmmole\`!\URPU\OTK]_fiajfnmkovrqk
mfjifmWqmYslckooqpmmrqmijiknic`Q!]XVTY^RUO\`ejbkgpnkquomg
oeojgn#ttZtohmomoqklnldddcbhd][P!_^_[_cXXTbbhncmhtpkqqkha
n#phfp#wucqlnrjhkmicf^b]^##^!jkkgjiaa#jflnemkuokilcaa
56 56 -23.4 0.32 0 1 0 0 0 0 0 0 0.22
u|~}}}{ywttvvtrppponkjjigc_]YVRJHBA@
;3K@L(RHTTUwV~X+XnZ~[V]*]o^`_Sa(adbpcQd$e^f.fbg0h'hEiUj?k7lI

eeeeeeeeeeeeeeeeeeeeeeee
UuwalelnpuqnhnklpqgjcudhijcaKB!#########O\M###c##feo`la
Yyz_fcgimrnjhkhhllbkdocddcU[H@!#########O[L###^##a`k[h[
U|x^_bdelqmffdc[d`aha`]_\Z#SGB!####DPYS#>XP##RcYId\dY^S
T|yZ[]ceiqi_ae\\\]M`RSWOIPCK>C!#####FO[#QYWJ##a`[dab_XL
N}sW][`dhmh`YdQ^_RWXDYKJIKCD#A!####=AG[SXVZYPQ`^_aa_[TH
K}uS^V[bggj\Wb#I\Y[[O[OJEL@##@!H###@DFU\cZZY\Ycb`da^XPF
H~oJ]ZZ^cilZXfOP[VYY#XNK#K!N###FGHRebZ\Z]_cbac_^VNH
T}r#^XZcdjl\]f#\]XZ\#X!T######Teg]a`aageegb_WQ
#|w#####epr##g!########el#g#dgihghe
57 57 -31.2 4.29 0 1 0 0 0 0 0 0 0.07
pw}~|}}}}~}}}}|}||{yywvutqnkgc_ZUNF=
F1JnKpL@T>TiU1V]W<X#Z%\H]P^>_1_qa;a^bZc0d+dne}frg6gch'hHhdi(igj6

eeeeeeeeeeeeeeeeeeeeeeee
jrqxukplmpofojilhikklhkicgecbce`!H##########uo###k#g#ch`g
hmpphgkmmqkgvjqm#fgkfgi_#abda`\W!#>FQVN\fH\pqri#popqrom^b
adigc]`ilniltjpo]nkollnkeheggd_a!A>>HSXO_`bgigkbmprsvtsie
W_`aaZ[dliknrlopan#koiohgjjlghee!JB>CKTEZ]^ccdbajmqtvttmh
VW]_^W[dlglovorn#p#jmhnhcghifddc!NE#?GP@Zb_`baabjnqtustmg
U\^ccZZgljnqvnrp[ocjnbla[fegf_`_!UK=AKPAYa`bcabalprturrid
W__de\#hmjqqwjnqcmdfoagY]aad^WVW!YP@ENSBYaacfdfaortutonc\
YU^chgbmqpprumnkfjW`o\cWVXYVUIJJ!d[IMV[F\``dghieqtuurjfWQ
a#\akmkoqtjpvlhgiiXT_!me#W`c#\_`dhjnesvvpl_ZXY
58 58 -26.9 1.58 0 1 0 0 0 0 0 0 0
z~~zupy}x|zzxz{{y{{yzzxxwutqnkhc_YSJ
146{AZBzN~OhP_Q0Q_R4T`Y;k+

eeeeeeeeeeeeeeeeeeeeeeee
IJCNaggihhfr!########W[####hbpsrvxxqi
RQKJ]ennkbdt!######?JPVWFYZdtusutusoe
SLMJXdnnldbu!######IIIOTNbeesstuuvtne
SHJKXclqmd]t!##=B##IKMRVDdditrtvtuunh
OHII\cnnjfXq!##AB##HINQTBebitrtuuvupi
NKGH]cmmliIp!##BB##FHNQWDeejuttstvvoi
MMIG\dnnliYp!##CE##GILRXFehktuuttvung
QVSK[bmlkhas!##IK>#NONPZHbgisvttuvtng
ed`W[cmlkgas!##YXK#ZZYZ]#cgisvttuvtni
59 59 -32.2 2.38 0 1 0 0 0 0 0 0 0.03
z~~||zzyxwvvvtssqqpnmkjigecb_\XUPKD<
K_MxN~RxSYY-Y[ZR[i\%\J\g^q_1_Z`F`uaHaybwcCcmd9dge9eVf'fEfjg,gLhI

eeeeeeeeeeeeeeeeeeeeeeee
icf]`idcfgglinnghjnijmjkljnntnvt!TTVZ\]]XN#####]_I`f#e#ny
mcldZf]]cf`fhhicggnfmolnmoqpulsq!OQSV[ZZ[YMJYY_\a^fh`ejvw
nemb\k]Ybhdfjijcghoipqmmosqqvqoe!TSRQYY\^ac^]bb_beeklpptp
nioeemb^iieikklfjlpknooloqrpvqiW!YSQPUVb`did`eddgiflnrsmf
sknhjogbjmhlmkkejmpnmqlmpqpoul_<!YTSPUVbafifehhhjlhoorpeZ
ropmnqkionlnjlnjlmoohojomomloaQG!XTTXYXdejkhhlljmmkrnrm_S
qrsppqmmoompekoklnml^nhkhhfceV!SSX]\[efllhinonqnlrkohWR
qsspspnmnpnq_hmhiljhQhbd``[UU!UW\`_^chlmhkpqorologi`ST
pttqvnnmmnlp#cjccgba#_!#Y^baacglmhmrroroilab##Z
60 60 -20 0.21 0 1 0 0 0 0 0 0 0.01
0r|~~|zzwrmjhegjmklkjf``a[[ZVUSQFFC>
-%GmO@P6S.V;W%XHYBZ2[9[i]$]y^]_1`saJcQdSe.e]eyf?fXg-gth<h`ij

eeeeeeeeeeeeeeeeeeeeeeee
Yf|xrnja`]^X^`df]LV\[VXTSYTEUH!#########[^###U###SeiZS[
Zf}wqlla`^_X^\`aXQNWVPRNMRPGOH!#########Y[###T###N`cSKU
]h}usnpbcae]^YZ^#QMQPMJKJMNIJK!#########QbQ#N`J###[]PGP
hq{rtqvhifk^ibabXN[XVRRSOUTMJN!####MTN##bm#bZgU#WHdeZQV
dj}oqdlca`c[^ZZ[VKTDD#JKHNL##G!###HIORC#[fGcZ`YMTV\_VLR
gg}nrih__^_V]YYWN#WJF#HHELH#GK!##IJLSSSR\ff^]]aS]X\`URQ
kf|sxli_^_YX[RW[TOYOQ!##NN#VT]]]fkcc`e\__``WTS
id}lujlc_]\VX##[U#[!#####T#\][fsdd^d[]]^^UTU
i`|ntmk^a#c#^!]######b^^ftghbe_````##_
61 61 -19.8 0.31 0 1 0 0 0 0 0 0 0
4t}~~}{zzwrnjieghlklljg```ZZWURQJCB=
+b:TCIIjJ}KpNkQxRaT(T~UnVuWIX`YYZ=Zm[3\S]*]|_-_f`3`ja=aZa|bicSeJ

eeeeeeeeeeeeeeeeeeeeeeee
XWfwx{nijb`aa\a`bchd`hh]W[WVVZSH!##################a##]\W
WYexxzqkmb`^`Y_]_`a_\baWUVRRQTPJ!##################Z##USO
XXgv{wsnobcaeZ^Y[^ZWX[WRQQOJMNLL!############V####RU#GRLK
f^psztsswgkgm_icbc`^#^b[XVQPPTRQ!#######XZ##Fe##X#^ePXXTP
dTlt|psenebbd\c\]\GY#Q]WQSLMMOMJ!####Q##[aP_\a]#[W`aRSTQN
cSgt}mohjb`^aX^ZYUVR#TZMHJJKHNIJ!####QN#\^M_^\ZR[W[`VQROL
gUhn|sxli`\`YZ]RX\YTPV^NQQOOONNN!###SU\P]`#de`ea`babZUUQP
d#fo}pvjld_]]WZ#W\UW#U]!#####Z#[d#ed]e_[_``XUU#U
b#do}osmlab#c#_#######]!#######]d#fd^d_^```##]]_
62 62 -22.3 0.23 0 1 0 0 0 0 0 0 0.01
1ix~~|zttusnmnmkmjgffcb^_^ZXUTPMFB@;
/]6fFhGgJ3M(M|PFPcRmT1V%VzWCX_ZA[H\W]1^*^b_g`ob]c8gx

eeeeeeeeeeeeeeeeeeeeeeee
^gimrzxslolmhgdec_c]cf\X]Y!###################_f`ff
bfijp{yrnkimhgdfa`bZad[VZU!###################]c\bb
degdnx|qmkjjhd`d^^ZW[\SOTP!################ZV#XZWZX
dfjilw{vshjjgf\a^]]YO\SQTP!####R\`#######bNa\Q`]YZY
hdehruzxqfbggd]YO]]UT\XRSI!####YZaO###hmcfKbaS_]X[Z
jjegttxyteffceZ[^]]#RYYOSO!###Z^_a\##nlnig[`a\_]X[Z
jpaeuuvylbagcf]^\Y\#U[TQQN!##S\`baa#aksriga^`\^[XYX
qu_avvuwlc^aa\^`VWU##Z!##\]`^^_#aknqeeg^^Y][XYY
sw#eystuhc!##d######ckmogef
63 63 -23.9 0.56 0 1 0 0 0 0 0 0 0
_w|~~}}}}|{|{yywwvutrpnligda^[WRNHC<
2dC$DkHeISKZLMMqP\Q*RrS/T?TdU{VyY=Y{

eeeeeeeeeeeeeeeeeeeeeeee
g}qplpoj_dabceiffh!############R##Ndijiheab
e|qoipvnfl^^^_cb^b!############X##K_cbc_\YZ
_|splqubal_]YZWWIO!####ZQ#####SbS#EXSQNKJGE
\}ondmr\WfTVPSOQGF!###PS]P#R###\WFLPNKJGFDA
\~lp_klZL\?MIH?>CA!#BKRSY>DT#UPZPHKHHHFDB@?
[~gpUigVAU=JBED#B>!DQKPQW##TD]QWOIHEFFDBA@@
a~dpSh_W#K#E####AA!GTKLKU##TF`PTJGEDDEBBBAA
g~`qRggV!#XMM#U##U#cRVL
p}]q##m!#a########k#\
64 64 -20.1 0.5 0 1 0 0 0 0 0 0 0
iqx|~~|yz~~yuwwquroonnlihfb`^ZVPKF@;
)i:s<]?KADC%C~D]ERHMKyMbOmR(RFS0SnTDVFWVX'Y0Y`[K\6\L];`Ma7ar

eeeeeeeeeeeeeeeeeeeeeeee
Tgqxzvg`ggknmcad]eXc``_\[`_X``!#########Rm#]aVfbbYhea[V
Vfqw{wnemndgf][^X_KZWWUSSUSOVU!#########Wf#V^Q`YYP][VOK
Xcqx{wi_fd^`_#STRT#NMGKFKKGCGJ!#########S`#RZFWPNFPOJCB
V_kw|sbeif^\]KORSU#LOIEJFHJAHG!#########J\OSVDTOOGPMJBA
P]kx|oYcih][]MOPQT#ONI=HGHJ>HF!#######F\V^VXS?TNMKPNKCB
FVby|`X`ljYZZJLKLO#LLGBEDFC@FD!IH#####HX][XXRHRMJJOMHCB
IR_y|_TdrkVUTIIFFM#GD!GG#####DVYXWTNHNIIGKHFDE
##[x|_PftkRO!########SSVNN
###w|##fvl!
65 65 -23 1.2 0 1 0 0 0 0 0 0 -0.31
r{~~~}|{{yxwvutsqolkjjhgfa`^\XSOIE@;
4I=dA<G\K#KrM4N}OoPMQJQiRlSBSvTgUeW%WSWmXHXcY#YKZ$ZQ[$[Y\<\h]W_5

eeeeeeeeeeeeeeeeeeeeeeee
hqzaosddglhniiioqmopmk_figliim`j!#######LW#######[##ppkje
frzkorjgglkqgklpqlllljifjgjgfgaf!#######P[#######h##kkgc^
_kzvmgnikkhojhjpplkmpgiehgheebc^!#######]`Za#`##ei#^ge_YS
Z\yyrbphioklhakqlmghmifbc`a_^aYW!O#MOF##_^baSbRUihZfc^YUN
Z^wyvgnnfoksl_jrhjcblde_a\Y]W[TX!Q#PSGXN_[^`W`QYgkZb`^ZSK
^`zuvjomdoipleiokiehn_c_d^a\X\\_!O#Z[N\Sc][`ZdU\hk[dbb\UL
_azwujimdohkefiplhdml]d`b_`]WbZ_!J#\YL_Rc^^`ZfW]ik]ccb[SN
_azvslkmdnglfgkrmgepl^d`d_aZXeY]!##[Y#^Sd^a_\gX]im]cc`YUU
bdzrtojpgpjoiimqnghpj`fbb_###`!##ec#_#hbbaai#_kn#dcaacc
66 66 -22.2 1.17 0 1 0 0 0 0 0 0 0.03
v{}~~~}|{{zyxwutrqomijhfdb_^ZUROKF@;
:K=|DEGgHTIxKeLWM5N1NROTP)P^QORMRvSBSiT;TTU1UJUhV2VgW9WhXBY#YPZ@

eeeeeeeeeeeeeeeeeeeeeeee
pzblrdcfiiokjkpndfdnpmk`hifljel[!c#####W##########esqkkg_
p{hntifhkkpijloofjgkmligfifkhejY!b#####Y##########anked_X
n{rikmiiiiqhijpqiiilloijfigifedc![#####\RY########_hf_[VP
^zxqaogiljljbkpogcmklnifcddda]a^![R###S]]`VZ_RRcXTgcaWUOI
Xvztiokjqnoj]mqkf_kgflhfca_daZaY!XUO>UY\_aca\^\e\]ca`XTNE
brvwlupjomspdkrkiclhkmgfbcad\Q^W!^W[JV^`b`ge^a]c_aefd^YQH
`rwxotninjrnhmnndegjkkffbbeeZVc[!`[_MYbadbgg`c^d_agff]XRM
`txwqrmjolpjhkooefilkmehdcfgT\b\!a^_#Xaabcghbe`d^`gfg]XVW
gtyqrtglomqiikqqgfhklnehdedf##`!b#d##bbdffhceae`bgfe``bc
67 67 -26.3 0.28 0 1 0 0 0 0 0 0 0.03
;r}~}|{zyxwvvuttsrrqqppoonmlljhfc_YL
4>=3JkLrP8ScT0U3ViWRWtY'[,[U\5\Z]W^8^s_Z`4a;ajbFc:cdd/dce&eBebf=

eeeeeeeeeeeeeeeeeeeeeeee
Z]fish`acejkiahxigisaprksvhkksik!########\^####]##Tig#kec
VV`hud^^ddkgh^gwfffv`mqltuelgsek!########VW####X##Ndc#fa_
WPXayWUTcclcdV^vdcaxZkolrs]j[pVh!#######EELK#LOV=JJ\UVe^Z
WMPV|VWTaWjd^R^tcc_wTijimnW_SjO`!#######ACFNBSXTEJL[Z[c[X
WENW}PTJdLec[J[n_`YuNdfddg?RKaHU!######=??>LGOWRGORXZ[`[N
K?FQ~HP#dD`bS?UeXUOpD\^YUZ=E#R#H!#######==#HJMTQIIKRQSVQJ
E#HK~BK#b#UaG#MZNLGg#SMMIK###D#?!G#########BFMTJDGGLIKJHC
##I#~#F#`#B^##CMC##]#H!I##########EMSJCECJCGDDD
##I#~###^##\#######Q!N###########MWM###N#I##I
68 68 -27.5 0.4 0 1 0 0 0 0 0 0 0.03
8r}~}}|{zyyxwvutssrqqponmllkjigeb^YO
HLKtO<OURISTTcVhW*X:Y7YuZS[:[q\x]K^&^K^v_D_k`C`a`~aCayc9cgdJdhe0

eeeeeeeeeeeeeeeeeeeeeeee
mqfdaknmjxkhlrgrpkiqvkklqi[ghdgd!PPQUWY\^aX######e##e#Sp`
gtccdkgibwgfhvboqlhtufkhsdh`ebec!MKMNPRUVZ#####YFe##c##k]
bwUWclcd[wdebx^lpm\ss_j[qWh\b[[`!OIJKJIKMPS#RVKTJ\V#_#Rb\
XzUX`kd_VvdcayVkmjZppZcSmQb[\QQ[!RGEEGIHMHPBXRQUL\\Wb]T]T
X|OTdgd]Qrbc]xPghhZikRWOeJWXPLES!NDCAB@BMEMIVVSSSZ[\a^RTK
R}ISecdWNi\[TtMad_T[aILGYBISBH#F!J>#<<#=HBGQTRNLNTTVYZNJG
I~CMdZcLG_SPLlBXTSJNP#A#J##K#@!E######C@BORQHHHOKONKHCE
#~#HbH`#CSGG#a#MDF!E#########NRQDEEKEHFFD#E
#~##_#^######V!##########MTT###M
69 69 -23.6 0.17 0 1 0 0 0 0 0 0 0.04
L\adgnruxy{}}}~~}{zwrja^[YXXVOKIFB@<
KcP(T#U&UWV0XaYA\l].]p^M_%bAb}d$dh

eeeeeeeeeeeeeeeeeeeeeeee
gi\]aVl#fkomjojr!smnkihgc`eg^Tc[`Xqlr#rwx
XZZT\`e_dljkefqq!_YZWUSTQRSULHWR[Xjlr#qw{
PW]\bZS^inhkfisqs!VNOJIHHHJLNBDUR^Sinp#rwz
QJ[[_]bfijih`krrq!PHGECBCFHKNQGOX^#jnpbuvz
TR\_]_jhjklhbhplk!PJHGEEGHKPPSQRU\Dllpftw{
RV]bZdbemknfcjloj!^QLJGJLIHMQRNUY\Umnqmsv{
RTfade`i#hiibfcka!oUPOQRSQPPTXY\bhfsuutvuw
##ccegjc#hc#]m]m`!o##WX[X[XYY\\^cgdqttuvvv
##f##gplgfjig##f!n####f###f#feghkkvvusutq
70 70 -25 0.15 0 1 0 0 0 0 0 0 0.05
#JV_gooswyz|}|}~zxqihiifcff\JEC><@?8
OPT1WxY@Z:[2[_\@^i_p`BaVc3ced6

eeeeeeeeeeeeeeeeeeeeeeee
c#[[ijpoqsooprj!lefa^Y\Y^aa[Y\_\_^RXunyt
T#\]ekomqstjlqc!YRRMJFIILNNLQOQXYUQ[unxw
S#Y]`jlhqrufloi!LGGEDCCDEDKMPJNSVWRYspyx
PR\_kjklrellopX!RLJJHGEHKMKMPNSPQXXbvwxw
RUE\mijqriknlhc!YONLKFGKNLIMPRRQNZdjxwxt
RK#^lonkijknmhY!gXQMNMMLNNPRSUVW[_inxxwu
KPH]^hmehfljlom!eYVRSTPRNPRSTWXWZ]hrwxwv
#O#`#nld`nnilji!m_[UZ[XZXYZ[]^^_`bjswvxv
!~
71 71 -23.4 0.14 0 1 0 0 0 0 0 0 0
box|}~~~}|wxz{{ywy{zyzyxzyyyzyytk[NC
(_S,SHT;U$[S_KcKcy

eeeeeeeeeeeeeeeeeeeeeeee
JUcx}kkXQ!######AB>=@CKHNOFWX_[lkW
IR_v}mmYK!######BA>>?CGEKRFXY`\jjW
IYhz|lkXP!######DGFHIKLLOUJ\Ye_nhZ
IThv}nnZ!######?BDFEGJILTL`\d`ki^
EUgx|mmZ!######>@ABHEDFJSBe\falj]
CWhy|mn[!###=<;<BCAFECGMQ#d^fali]
?[jy|mlZ!###<<=@@AAGDCGKSJj]hbmi^
B\jw|lkY!####;@@?>BFBBEJUsi]gbnj^
L\ev|lgXA!###=?@C<?AFBBCJWucZiank\
72 72 -22.3 0.17 0 1 0 0 0 0 0 0 0
^hqx{}|zzxux}~|y{~z{}z}{|}||{smc[QF:
.vPPQ;Q~R\SOZ1[-]|

eeeeeeeeeeeeeeeeeeeeeeee
KOQUs~dcd!#########?EHJQP#Z`X[a_XQ
LS\ky|aXc!#######<><?EAGG#\]Tb^_VP
JUat{zeI`!#######<ACBDBLM#aYXc`aZV
KQ_ow}hRc!######:#:?>BCJF#eXT]]_WQ
JT]ox|gQb!#####<==>A@ACIL#qYV`^`WQ
FSUnx|fMa!#######:<=>AEJM#u[Vb_aXR
GPUlw{gQc!#####>=<=;BADIMZx[Ub_aXQ
GOVmu{fHc!##;##:?A==CAEGLSzZTb^aWP
VSNhvzfLb!##############M`{XUc]`WP
73 73 -21.7 0.24 0 1 0 0 0 0 0 0 -0.01
Ro}~zyvuxzvxuvuupkc`][[YVURPNMLJEFC>
#lB0B~GZHjJSL0N8P3R&RTT%TTU=V+VsWVX7Y+Y[Z8[([c\x]N]l^\_1`#a^b.bc

eeeeeeeeeeeeeeeeeeeeeeee
S_^aceehjnnrwzrmsdhgklgaechTf\b[!#####MK#############e]ig
W_]`bfilnnmsxyqnskijjkeccbe[bZ`Z!#####LJ#############e\ge
Z[[]^ijoolnmtquwwunijYcc`c_\RV^Y!#####PSM#######`^##Wi[cc
WZY[Zhqrkinnnouvwtppnfaeae`]WVVR!####PPQQ#PZ##bkhe##mmcdb
YXWZ^atqn#cjmpotwpotoidg#^#^]Z[\!#?EEDIOP>M\#Pfjlm`nsomgd
ifX`e_rmo#hntqqlclelbgWfaT^^WSTO!#UQPOPX^Ua`#fopttqvsnkc\
qdVbheukodh#ojnhlmh]#c[_W^X[!]\##VT]^bcb#hpquttuqmh_
x`_`dftofbkfqkp#h#b##_!s^#####`b^`#hqpsortohe
}#####mjj#hfj##e!p############jimloni
74 74 -23.6 0.51 0 1 0 0 0 0 0 0 0
Ycgfi~}xvrmhb`^^im`nnklmmmmommlnnfMC
.`3Y@]ASFLIcKaOfP&R,Z#\Mb]

eeeeeeeeeeeeeeeeeeeeeeee
YZYV`qvgmrt^_!##############l#msurwomo
UVU`drslmurdL!##############meuvsstjlk
XTY_atrnnvqcJ!####DMOC#]b_#inlsvtsrijh
eW`abnnorlibI!####MWZZP`_dnqnpqvwvrjhb
ZOfbfkdhlddb!####HOTWC\aalmllmxyxohf_
VJhbenklmkbZ!U##FEPW[#_bgponjqxxunhjc
VKd^anlgflf#C!Q##DCRXW#_dltonkswzsnhid
SKb`_njlfin[F!R##GFOUU#^bktntlqwxsohic
UKa^Nohmgff`F!T##HENTS#\^golvkrvyumega
75 75 -17.6 0.1 0 1 0 0 0 0 0 0 0.01
Xu|~~|{zxvurpoljhda\Z^_]YZ\[TRTTQOPF
O?UsY^`1

eeeeeeeeeeeeeeeeeeeeeeee
}#]R!IIJNQRROPORV_jvdeThfbh^Z
~HYN!BABFHJJFIGISWbebcVca]dYU
~ZSK!HBCBBB@?CDGJNS_X^Y^WKVRF
~KPJ!UMNIGB>?AEFKOS_Y_VWZMTLD
~UKJ!\UTQHAAEHLMSY_`_fa]dU^QH
~PU!e[XN#####MRX\fhlkccf[cV
}#Y!aV#######RPW\cjtnfce[`V
}TZ!_########TTW^clsncciZaW
~!############]`kqf`_d
76 76 -19.9 0.28 0 1 0 0 0 0 0 0 0.01
Bx~~~}yrrqngfgcbdfgdd`\]`[XVPNRNJFA:
,g92BeCmDmG]JPJwK7L4NWPpQ_RGSYTyVI^[_J_s`K

eeeeeeeeeeeeeeeeeeeeeeee
X\muwn]dmugmonuvoTIVL!###############`#depiea_
_\pxzjbekrehkjqrkJIPI!###############Z#^`kdb][
bWsxzfglrvkbkhjl[?DEC!#######HQ#####^b#ZebZUUM
_Pmxzfdpstkgghoj#NGMB!#######QV###bNfhXjlga\ZR
UOp{x[agjpifhcngYNJK!#######MXN#j^Rgh_kkg`]ZR
RLkzzY[dnrjdjbnj#MIH!###H##PQUTWh^Tfkhkig`\ZQ
UOhw|Z#Zmqjdhamg!######QPUY#k^ceihjig^[XP
[#iy{[[cnqi_lfmg!#########[#m`cejiikf_[
g#kx{##fnnj#famg!###########k#bfjhjje
77 77 -20.4 0.33 0 1 0 0 0 0 0 0 0.01
5v~~~}|yrrqojfgfaccgedb_[^^YWRNOOJG?
'm6o?O@VAVDDG6G{HLHwK?NGO/PAQaS1TyX}Zh[C\2]__/_U`#`H

eeeeeeeeeeeeeeeeeeeeeeee
\^oqwm`noshplvwpo[a^[RVUQK!##############d##irkf]`E
^\tvzkhipqcmlrslgX[XWQQPMF!#############Qg##bkfaW\A
bWrxzdioqujlikna[QOMGHHGB<!#############Vc]Tbd\XSQF
cNlyzgjtosmgglj#VOPPJE>!#####EPN###YTdebiid_ZUNE
\Ptzxeenkqjcbpj``USQLI!######R[M#faPhjlmlib^ZS
PNq{xTaleqjh`ni]_OOQ!#####NPX#be^Lfjilif`]XPH
O#hx{N[ndqkjbniX_ROM!##NM#PQVSfg_#gkilif_\WO
XTkx{#`mhrjlfohY^!#####S#WSiia#elilkh`\V
`#ix|##oamjgalf!#########ge##dihihd
78 78 -18.6 1.07 0 1 0 0 0 0 0 0 0
Uktwvvxwvvxzz{~{wusmqokcacaa\XUNKA=8
22=+>1>}?R@'A2AyBXBvEpFbGrJ,JKKZLALlM*N2NhN~OHPCPtRlSMTaU;V&VSXN

eeeeeeeeeeeeeeeeeeeeeeee
Wtwx#wtnelsmbb^SXYTQSRNPRIIDHAD:!#################I<A@<=
Mitwxwuh\aroakcNS\[S][SMXEKMPFLE!#############S##=WJGIBB
Gafkmu{xf[gnoc[\OXY^VVSVV#URAIIB!G####EI###OZ#V#QRZRNLCB;
SV[]ffw}qZW]jZCY]LNUUYFNURKBFAG?!N###JQPG#DVYdZLLNPPHFB=
SW\`ffo~p[YKYUKO^FGJP]CGOR##>#D>!P##ELRQL##YYf[SORMMDDA=
D\`dilr~gT_U`YOR\NJMS\DGPNC###>!H###?AEG##QZhYQQQMI??;;
#]chlmv}lSaVg]UR]NLPRYEKPNF!#######G##T\hYUUQOH
#Zachks}oQ`We\RO[N#ONX##N!##########R[gZRRO
##dglnu}n#b#e!############h
79 79 -19.5 1.25 0 1 0 0 0 0 0 0 0
bipw|~}}|}}}}}}}}}}|yvxvsoigc[YUOFA;
/:2+6s8o:,;I>m?r@XDSE$FcG)GgI3JrK<LBL~MYNbOhPZQJR3Ru

eeeeeeeeeeeeeeeeeeeeeeee
P[sv{xdfhVSNGKPKDLC?CIDED@!#########OZC######DF;
VaytzvailYQSSNWMDUBDGCCAA>!#########JXC######@C
DPaw|p[iqYPV\K[R@[:NNEGBHC!##########QA;F?#:<BG
?DZl}hThtYDR^BZP#\#OKIHDJF!=######IQLMJ>CF?@ACF
DGTb~kP[s`TFWFZHHWGHFHEBDB!C###B##PNWJK#ODNHHDB
AGQ_}uOQo]]CQXU@OPL!C###<##RLdQJ=VFPJIBA
;FSc}wQSlXaDR]N?LOJ####;=!>###;##QLfTG=SHMIB;=
#FVe}sPUpZ\#R[R#LS!#######QNeSG#S#KG
###i}t##nZ###Y!#########c
80 80 -23.6 0.28 0 1 0 0 0 0 0 0 -0.01
x~}zzyyxxwvuutssqponlkifdb_\YVSOKF@:
?uFcG.K2L-L]LxMgN.P(P>Q(R;SCT%U1UPUnV1VMXhZEZl[Q\,]i^[_1

eeeeeeeeeeeeeeeeeeeeeeee
QYWRXY\KISTNZ_hVNVefgOc{yiqu!DABA?#>####R;I##=#FJ`__m
IWVT_adRKSTQ^`gWPWfcfCdzzkpt!:##########C<J##@#GK]`^j
?VXSbgeNHBNT^acYLRg^iNd{zhlr!@#########;B#IB#JAHKY[ab
;UYU[i_OFFIV]caZKOh\jTez{iiq!C:########=A=GK#HIMGZXbb
:V]WVmcGDECVZdf[HKi[k#gz{igp!E#########AA?FL#IOPJXXca
#U`XXp\GDCEW[fl[GGk[m#hx|gfp!J#########?@DHJGFNQLX[bc
#MbZWrWH###Yahm\GHmZm#hw|ddo!P#############JM#JQNU\ac
##d\TsV####Yhjj^##qYh#fu|\Zl!Q###################Q[_`
##i_#u######mlm`##t#o#eq|##h!
81 81 -24.2 1.72 0 1 0 0 0 0 0 0 0
|~{zzzyyyxxwvusrqonmjgedba_\ZVRNIE@:
*<.[DgF3FXJ\KVL+LILjM6O]OxPRQ<QeRmSOT\TyU[UvX6Y?YbZ:Z]Z{[V]7^)^[

eeeeeeeeeeeeeeeeeeeeeeee
?DQWVS\\_WMVROP\`hVPfeg[Xd[{zins!#######@BJF<:I##F#GK_Y^m
B=CTXS]hcMMOMTI^adYNg_hSIdM{zhkq!#########>=@#IM=J#SO[\ce
F<AO\VVl\OIHGVJ\ceZ?i[kI#fDz{ihq!#########;?@;GN<IBSTY[cc
J>>IaXVpVMFHCXI^gl[#l[mH#h<x|gfp!:###<####=@?AGL=HFQRW\bc
LCBGe\VsTKEC@YAijl^#qYk##g?u|`_m!>###>####<<<=DI#ECOOR[_a
NIJOmaSvTD###Y#qnuc#uUm##d#oz[Jf!###@@########BD#@HLHJZ[[
PLORpdJvS####V#umzd#uRk##^#_sS#W!#################JJ##QQ
T#QSrf#vS######uk{c#t#i##T##h!
####ri#{#######vfw##n!
82 82 -24.3 0.35 0 1 0 0 0 0 0 0 0.06
V]`^dfhlmpsx}~ysqnkgfca]Z\^bdc]VLD?;
0?5)B1E{FnHuMUNaN~OPPOQkRJVIVyWyX}YiZr[7[s\:]2]z

eeeeeeeeeeeeeeeeeeeeeeee
RPRUNS[ZXZYbeptvuqpprnnf!##############MZ##epqspt
IJNOMNZUSV\R#crvsmppc#q!##############RT#Pfnwquv
>#LOOSYXZYY##]osqikodjp!###########DGEUXERdkvwux
;#KIKLYZX\W##ipqpljokgqm!##########?KPPY\SYdivwtw
#=HLL#UWT\Y##ikflqmnkirn!G#######;#@LPTY[Z_ektvwy
HMJNGDQTXZSI#hgcnomkjjnj!O#####D###EOPUY\]^dksvwz
#####MPPPPN##bgojkdjmfje!L###########MTWZ[[cluxxx
#####KMQROO#JYfjgkflnjjj!M###########MUW[]]dmtwyx
############Zbbgff`jhnrn!a#############[``bhotvyy
83 83 -25.8 0.64 0 1 0 0 0 0 0 0 0
?[giljnq|}}~~yyvx{{xxyvroolgd_ZVQKE>
4HDpJ@K-KVL7LSM}NDNwOGOtQ/QZRYR|TnUDW9WfW|XmY1Y[Z&Z;Z]Z{[J\-\l]O

eeeeeeeeeeeeeeeeeeeeeeee
QM^kpwxtikaVbdklfmkrkgpprogkig[g!########HFJH#PV###Wila#e
GN[ekssofhbgcdmlrqhpfstuuliinEai!A######?=CCE?OP#h[bmiiZp
NPYcgoifba\\\\gnsthmepvwvoggh#kl!=>####<IIMONFTXGe`_hejfp
LHYbgpk#R`]ZGMfpqtemijxswoeefVii!>>A###FFIMOLNSWEk`aihqio
>DTcjto##`\WMUjsltfpgiunvnbbc#gg!:#####;#B?BCFJRci^colujl
#JTdjtp##]WU#Skumtbnikumvo``_Rdf!;######;@?CDFKPbj]clmvhj
#JZgjsmQ#YUS#[myhshmjnumtm_^_#ji!########==BAKLPgh^bknthj
#K\ikvp##ZWRN\kujwcodiuqrk^__Och!############NOPfk^cmmsji
##Yjjwp##^###\nrpv]pc`titk__a#[l!###############hl_aijsjl
84 84 -27.7 5 2 1 0 0 0 0 0 0 0
BBMSQONQOUVU^cbgjnry~}||~}{ysnje^VPK
1,2TNTO&P.PMP}QzRFRhS0T%TeU4V%V@VyWUWkX*X_X|YBY`Y~ZGZt[G[f\-\[\z

eeeeeeeeeeeeeeeeeeeeeeee
|z#####^`###############^]bc]!########bilcd_
y|#####_c###########[]___ba#`!h#####mf`fmec][#####Z#^l
rr#OSa#mqX####NS##d[fpYjjnies!j_^R#fec]^dc[USVQNeVZgyy
__BsZm#kh##SJM#Ob#xe#u#w_fR^_#i!^SSG#\YWUOSTMHEL^\_]dssu
MO#aN][^Rf#hd#[^m#onuq#yuubq`dae!J@A##IECA?>?>K\daQZghonj
KOcbeRidckamjjikp#qtstnvormieefg!K=>##IC;=<;OTY_bb\_jiuqn
NOgdgDhfilinsnhln#orrtqslnngeegg!ODJ>#LK>@A>PUZ`_e[`lhwqm
WVjfjAmginmnvqckdalltsqqofjgb`\b!XPUI#VVKMLJQX]`aj[bmfvpj
ijijt#riiprrsr[r[`opugcfg^oe\]NJ!lbg[#id_`][\ZdaimW`kascb
85 85 -25.9 0.09 0 1 0 0 0 0 0 0 0
~~~}}|{zxvrnmkjihhgfedb`^^^\YO@;;<<9
#rHtV+

eeeeeeeeeeeeeeeeeeeeeeee
aue!#WTDF;IKQT\bft{pigouim^Q
auf!#WTDF;IKRT\bft{ngeovil]P
gue!#]ZJLAJLSPX^fs{ngeouipaS
jte!#`]MODGIPT\beszsljouiseW
ftb!#[YKJ#HIPT]cgrzumknsgvgZ
gr^!#XYKILKJOR]akr{tjinqhvhZ
ho^!#WYQOUSQQQ[_io|shhnriufY
r#[!#X]ZZ\[VXZ]adp|rhhjqcqbX
~!
86 86 -21.7 1.33 0 1 0 0 0 0 0 0 0
{|}~~}}~}z|zyyutrrpppnnke`_^\\UQOE>;
$]+N/Z1C3B5-5j6u7_:h;O;v<n=>=f?&?J?f@*@`B(CSDJG]H'HOIZJ5J^K~LUMC

eeeeeeeeeeeeeeeeeeeeeeee
t}leokn^aY`bdbZcZ[_]_b_^WZZ]\RTU!#######SG##J]``Y^[[YTSNR
t}leono_bW]_b`XaYY]^`\Y[UWVXXMOQ!#######TF##KWZ^UZXUSPNIL
w|ojohid_[Z]_^Ya][^][XVQOLNNQBBI!#######TO##SPVULSMIFB?;<
y|rmqhhid`\XZV[_Y[\\XPQMOJLOMICJ!#######\R##SPVRIRLGD>=:<
v}rhojcic^^[Y]ZZRUWVALLRQOKQHIIH!#######^X#TUWVUORLHE@?=?
s}egmfb`_YYZ[[T[IUVWMOJQQNGMFLJF!i#fUdbG\MSXUUUUPPKGE??>@
o}imrideb[Z^^^[\QXXZQR#RSOLRKMMJ!p#m#ffGZSW\XXYXSTOLJGGIJ
r}jiof_b[XYXW[X^SSVX####P!m#f#be#S#STTTWVTTSRQPQRS
#~#fkc!i#d#]`#########^```_^^`a
87 87 -18.8 1.53 0 1 0 0 0 0 0 0 0
qux{|}}~~{zyzzzxvvutqjiiheba_ZWTNIC=
#g*g.k0P2F4C6'9{:`;1<#>;>t?=?o@M@xGeH3HoIwJ8JTK:LGLm

eeeeeeeeeeeeeeeeeeeeeeee
o}ndmejbhfkmaa_[VV\ZWQPUSR!#######c#]WBVOOWYTXVPQNG
p~ncme`Z_]cfZZ\WSKPNKEDIGJ!#######Y#UP?JCCLMLKHDEB;
s}pgodb\[[ad[]\WPEFFA>#??;!#######\#WU#E?>CF@>;
t}qkqde`\Z]^Y\YTL???####=;!#######ZJXT#A>=CC?:
r}t_mhf]_XXS#QUQH<B?####=!M#Z####`O]Z;@>>BB>
q|xZsmk_]VY[DPSUL>BC####?!k#f#YY^cX_[MC@AFDA<
rv{]voi[]USYKNVSN!n#h#\[\bV`[K###F
ow|[uogWYROT#NS!j#b#[UW`UZU
[q|[wol!h#b#]##^
)",
