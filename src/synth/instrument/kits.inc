// Made by scripts/measure-instruments from isolated notes of FluidR3_GM, which is copyright
// 2000-2002, 2008 Frank Wen, under the MIT licence. docs/instruments.md has the format.
// The drums in which the other kits differ from the standard one.
// Room
R"(49,0,3.2 51,0,3.2 52,0,3.2 53,0,3.2 55,0,3.2 57,0,3.2 59,0,3.2
35 35 -18.2 0.52 0 1 0 0 0 0 0 0 0
xy{}}~}|zwvvurqqnpmkigfdc`]\ZXVTPMIA
CMEPIoR+c4gEiunXq@

dfbccaXXdfbccaXXecgeeflm
zzuoffXUF!####c^#heihggiknidb`[VM@
zzui__QN?!####d_#b`ba``bdgb]ZXSNE
zzv`[UHA!####c\#YWZYW[_`^WTNMF@
zzvVXKH<!####^S#QVV[X[]\[QMHFA?
z{tVOG>!####ZU#RPQWUVTRRNIEB?
}vqTJ!q###\VKTORTQRONMIGC
}rpQ!s##`VQPRMMNII
}je!viY\U#R
zed!|f`]]\
36 36 -18.2 0.49 0 1 0 0 0 0 0 0 0
xy{}}~}|ywvwuqqqnplkhgfec`]\ZYVTPNJB
CDENIxR%c4gEiunXq@

ddbbb`XWddbbb`XWebgfefmo
zyunfdQTL!####c^dgeijgfhjnkeb_[UMC
{yui_]JMD!####c^_b_bc`_bcgc^[WTME;
{zv`\SBB!####c]UZWYZX[___YUPLG@
{zuVXHF<!####aUPPVSZY[\[[TNIFB?
|yrVME!####ZUNSPOVTVRTROKFB?
}vqTI!r###\WNUQPTQQPNMKGD
|no!y`#^ZOTROKN#I
}mc!xad]V#R
zh_!|fe^]\Z
)",
// Power
R"(49,0,3.2 51,0,3.2 52,0,3.2 53,0,3.2 55,0,3.2 57,0,3.2 59,0,3.2
35 35 -19.5 0.82 0 1 0 0 0 0 0 0 0.02
yz|}~~|zz{yw{{svvvsrskjlcb_ZXOLLJC@:
?|I>KkMeNh[H_U`Hc,cYeqf]fygPgyiMigjQk3l.l_m]nfo0oqp0pdq>r'rLr~s?

ddddcb\Yddddcb\Yeefeeejp
xwjehOk^fflmidhjimkmljhcia_X\YTL!#####IliiniegikqopqrnaVF
zymgjLfYaafhd^bddheiife`e^[TYVQI!#####Ljggkfbcdflikmnj^SC
|ynhi#^SXY^`\XZZ^_]fa][S]VRPRPH!#####Jb]^a^[[]_dbdgidYL=
|zkieNWWGTVTRWWRYKTaYR#OSQ#NMM!#####C\WXYXVWXZ^[`cf^TC
}uif]#PP#RVHPUSQRFRZWVGKSK#NND!#####U]XXXYVWX\\[^bc\SB:
}qid]OORQGSVSRTTSQOWWVNJQM#OOE!trd##]\ZZXYVXZ\^\_aa[RB
ptmg]SSUSUYXUS\YV[VWZVVSVSLLPG!}p_`Qb\[\\\XZ\]b_aba\SC
xnlafT\YWW_`XWdcYe\]]\ZY[V!{u_^#_b^_b_\]_agdfgd^T
yun#g#########i##n!zt####b########edicb
36 36 -18.5 0.76 0 1 0 0 0 0 0 0 0.02
vxz|}~~}}|zvx||zvxztuwqqlhgaZVRNGB@=
BwEtI7JWKTO;Q>TkZ&ZH\FaHagbYd>f/g<h$hGi0iWj,k`mCmtn?nnoToopaq3qS

ce`cbaZXce`cbaZXeegeffjr
yxj`j^mYffhige^cgjichifcarhjebdc!#######abd_eefgjieoqrkcQ
{zkbl`hT^^`a_]V\`cb\ab^\Zj`c^[\\!#######\]\X]]^_cb^hikd\J
|yoejafSXXW\Z[NV[]]X\\\Z[g\`WVZX!#######Z[WRWXZ[^_WefiaYF
|yncfZYWSTMSQYIUVYZVYYXV[_[[UFWU!#######TWURUUYYZ]Uabe^U>
{{pgg^Y[SR@OQRQUNUXVUUPTW[WXT#SQ!L#####>SXXTWXYY[]Y^`bZR
z{tmi_[ZPMTNEUMU#NSOKEQFMXXWQ#QQ!dN#YgYOWYZYWZZZ^]_^__ZO
w|vll[X]Q@LQNXQT#RSPPPTOTVUUODNP!c[lRb``X[YZY\[\_^^___YN
x|rrgS^]PQM#NS#SL[VSLNSPNSM#P!l#f#ca]UZVWVUUWZ[Z\YXP
t}rpk#c`#########d!h#p#ca############f
38 38 -19.8 0.84 0 1 0 0 0 0 0 0 0.03
sx{}~~}z{yyvtutsppoonmkhgeb^[WTQMHB<
8&DYJZLsNCP9Q8TuUTZV\~]__Echdde1eijdk3kalbm2min*nOnkoUp0peq(q]q}

edcccc_Yedcccc_Yeeefeegn
^jqvvidofnnjohjX#ffbfhmkkkkmiied!########CiloQmllpprqlkgW
`jrxxoishkjilejZ_aebagkiiijkhfb_!########LghjXkjionooiieT
dgmuuooql\nokeijhgjhklokomnmjhhb!########MihoanmknoorllhW
f`kroqsomalnghei_ghkkkonnonid`ab!######cq`igkflnnoqrroriX
]`lvsmnc_#jdYefgcdhg_effbh`iaaP`!#######rplinnnoopqrssphV
Ybmusolp`b_[fbefcbfhbehede]b``U[!##`N###snmlnpqppprrrqmeR
]cjtromnbbi__UcjagUe`gfg_bad^ZTZ!##aN###uqmmonqpqprrrplbQ
_djrsqnnchlkjfgg^g`faXgddb_bZ_PU!##cS###tqnkopqprqrqpnh\
#dkutqmnfanmkfgf#c#ga#b_^!##g####urmjppqqpqpolha
40 40 -19.4 0.86 0 1 0 0 0 0 0 0 0.02
t{~~|zzzyxwusqppnlkjjihfdc`]ZWSPKGB;
G(K2MIOoUbVMWAXpYZYv[c]M]laPbzd1e2eefTg4gqhpi^j5k-kYkxlFm;m}n[oh

fcadcd_Yfcadcd_Xeefefegn
nuutusmljlja#bkifiliemjggjhh^[a]!########o###[sqgW#dfhg]J
krtusqsqnnnf#gjjgknljnkjiljjV[`\!########m###_rrg^#eilj^J
dpwpnpuronomjfeggjlikg[emllhc`bh!R#######k###bnmmccokplcN
\mvolrpopomko#gjihdcef[ajfgcec`f!\J####Wfk_#lnnmmeppurofP
_ntmmprjrXielbdghebgbfgdgckfbbZh!^S#####koffsoronmoqsrofO
alslqpsosjicnggdfdgiagddhbga_^\a!^[#####osihqmrpoloorokbK
`jtmsqrrqknjlggchfgccdb`b`_`\YW_!^Y#####osifonqpolooqmi^G
`hrlsptqpjmpmgjeefeg\\_daabY_][^!_Y#####nsjhroqonmnnpjeY
dktnrpttpkmlngggffbe_a#``#_!#######nrjgrqqonkmlmd
41 41 -20.8 1.29 0 1 0 0 0 0 0 0 -0.01
z{|}}~~~}||zywuroknpsssplediga`]YTMA
83BwG]HtK+KcMfSOWTZX\=\~]N_S_ma&cEdZe*eUf#fGg=gch1hli9izjWkSlZmT

eeeeeeeeeeeeeeeeeeeeeeee
d|shomnililhfddZkXb_bcd^\b]\\_YX!#####Bajlhghjpkogbicac\W
e|thonqhihiebacYgT^[_^_YW[UUTXQR!#####Eakjedhgmkld]a\[YSR
g}qklqpkbcaXTZW[]LUSWYXRRVQOKNKK!#####B_hhfeedgdc]U[WURKE
f}mmnrkh^a]Z][T]NCEPUVROMILLHBJ>!######cgehfgdeaa\PVUUPHC
^}nnrqec#V#WXUJJJ#KHINMLG@;HG>E@!k#####hffgcca^[YXWURQLB=
@}dahfYU<GJMCKE>E##B@B>A>>!wafW`\b_^^XWWWVRPLJGC>
E}j`db]PQAGLL#CCC##@?=##>>!x`i#b_^XXZ\ZZURQNJGC@=
#}^\WWWUO#H!xWa#YURVY[VPLNJJF
#}W###TT!xVb##UZ[[R
42 42 -31.9 0.71 0 1 0 0 0 0 0 0 0.19
|~|{{zzzzzyxwvtrpnjgc_\YVSOMIFEBA?=9
J,MMN[X}dSe)e^fOgAgdh$h^iRiyjckNk}lImRn[o,oOp$pGphq?q[r)rNr|sGsw

eeeeeeeeeeeeeeeeeeeeeeee
mklisvoqohkljrkkmmmppoglqlmllllk!#########d]#cjnkp###fh
hkkllrllmmnmhonllmnmoplpppprproq!#######ZfggYijijjV_cjmjm
gfhihjkhnnvmgmnkgkifnlnpomoqqpor!HH######ceaYhhhkh`gipsno
hgcbejkffnumdjijejhakl#iefkmmmkn!BCIC##Xcfhbdfhgijhnpqsvw
ijgYfkmgclsibniijjkajmTk]hmlmkjl!DFOL##Rdgjagfhihkhnprtwu
flm#hijjgkop`qfkjeofmjMh`^fijdd]!SLTN##Odjfcigjijmmprrsvu
hgk[kljlfrrsbthmngobhhahc#decba`!a#VX###bcgcccfjimnqrprtr
ecj#jse#dwqwgqjhi#f#ie#aa!l########ce##cmhmopplnto
#####s###xoy!s#############o#lnl###o
43 43 -21 1.15 0 1 0 0 0 0 0 0 0
{|}}~~~}|||zxwtqnjpqssrpkcfiga`]YTMA
8TBnF>GcHqK.KaMfSOWUZW\=\~_mcEd[e6f&fog@h5hZiRl]m,mWnVn~oDpF

eeeeeeeeeeeeeeeeeeeeeeee
c{qfelosogkkj_m\d_bjbee[Y]YY[V!#######klbeejmpoojmkhea^
e|shfnrpkghhg^hW`\^bZ]]USWRRTP!#######hhbddgjmjkeec`^ZX
g}qikkroiba`\#ZHSNNTLPNPKL=FJD!#######dgfededf``ZZXXVOK
m}mjnnskeb^]WN#;MTNKCNIOJH#?H@!#######fgjfegcb^\\][ZVNH
\}jlmqqebRQMQNMMJOJE#@JADGA#A!i######geec_`\][\ZXVTQHA
@~gb_geTSLMLN>DECBC=#<@#=!qIa#_Za`\\XWXYWTRONKHC>;
B|kd^bbXFWDND@@D?A?!y#g#c^`ZU\][ZWSSQNKIDA?>
#|_^ZUWTQP#J!y#a#[OUVX]XQNMLKJH
#|aV##SSU!y#^###Z\[V
44 44 -31.9 0.49 0 1 0 0 0 0 0 0 0.19
uvx{}~~}~~|{ywurnlkhec_][YURPLHEB?=<
I(IxL>M[R0RqWsX3Za[q\9_AeFfxgQh'hIhyj0jnk~lJn$nDo5oOp/poqCr#rAro

eeeeeeeeeeeeeeeeeeeeeeee
otwpmijhgkhefji`[klhclighkfnilgj!_YN######Yf]i]jkllloprtr
ptwpojjgfigdfii_Zjje`kgfcjenklgj!_YN######\f\h]ikmllnorts
kntpihhcigicanlgflceajikghhoqnio!^UJ######\fWh`hijnnoqsuv
ikpphjfcgeigfnkhjjjkenomikiknlhj!ZL#####]C[eZibkijmnnqrvw
mmrpfj^XjbigmmlZiiiq\cliejlkolUg!\SWYK#Zhfhjifgjjllnnprvv
lmtqgg`]lXifgti^iminYjjedggcldag!aSX\R##ojijgghjkmmoopqvt
hltsc^^`j__hjsgajqhl_khabjfiha\^!cW]aQ#_olhgedhjkooqqqquq
ilwr#`##gbc]lrj#jrkjchh`^nfdh#^!ndji##^nikmbcehhnoqpqprl
qqvu#########m###i#######j!tlss###nnps#####klmlkkl
45 45 -20 1.24 0 1 0 0 0 0 0 0 0
{|}}}~~~}|{yxxwxwvurqqqomljfda_\WMG>
5'CGI_L?MBSRT#W+ZM[A[_\{`WajeMf#fZgmh{i\izjMl(lGm*mKmhn+og

eeeeeeeeeeeeeeeeeeeeeeee
[{nch_jokjlpljiehfb\fb]a]`\_R!######\ngehmkisnqqjmh`d]
]}pff\glgehkgfdac^ZS^ZX\XXTWH!######_lgeekhepklleec[\Z
\~mijcgcbcbcSaZYXUR#VPKOIKHJ!######[hdceffahgdd^]WMOG
Z~kifcd^b]\]UYONKJLGLJGKHDDA!###h_#Yfecfcfeeea_[XRIHB
C~efea\`[^QZ#GNLFLGKII#DB##:!]`]jc_Vfdbdacb``[YWTOKE@
@}Ya^][ZRYVSOIJG=I?DDE#C!Us#kbeZfaaeb`_\[YVTQKGC@
E{#`ZT[XNNVKJIGBBA#=?A!XzjlcdZf``b]\YYWVSPMGDBA
#yMaYURT##NN![|lhc_Zb_\\VVSRQPMJH
Uz#_X!^|kfc[^\ZWTS###########S
46 46 -32.3 2.91 0 1 0 0 0 0 0 0 0.14
~}zyyxyxwwwwwwvuttsrqonnkjihec_[UME;
Q8Q]WK[9[t]m^B^f`Iamb@d\e0eVeyfKgjhUi(iSixjMkGkak~ldm.msn7nboZpg

eeeeeeeeeeeeeeeeeeeeeeee
ohomjh_egnqknjkmtookromilqmjmnp_!^X[afkh#########\ngofdkv
lionf^ej]ikfljmmolg#^ekmarkgonnj!PQW[\ahi#Ycjkoihgmgpsruu
plrj#enq^mjghkjnnokfehklirkgmkjn!IFMPUZehicchfmhkhllmpqut
pqrrcennclkjmjlnpqjifjmnkpkjjkil!CAHJQU\afbbfdifijmklopsr
puqqeenfmknljkpmnqjfginniljdkffg!ECGHMQZ_kfdfdihkkpnlqprq
rvpjgilhgkomgmomonkgihmlakiakged!GBGHMPY_lhfddmjmoqnmqoqp
osoljkjlhinngollomjij`imfkkamde_!JCGGLQX^mhfcdnllpsnlrorq
lppohkkohjolgolkoniikbfngkkZlgd`!L#IILQW^lgfcfnnmpsnlsprr
ppopgilpcnqidmmkomgjgdfnfjmclgda!######Y`mifegnnoprnktnqp
47 47 -19.7 1.01 0 1 0 0 0 0 0 0 0
z{|}~~~~|{yyyxxwvtstsplmllkhd`_[RIE<
6AD6J;M/N$SxT8TeWpY%YNZ;[2\&\G\h]b^nb#bPc{dqf#f?gAiXjJjlk?m7m`nv

eeeeeeeeeeeeeeeeeeeeeeee
]{oakcckpheimkidqmhhfhedcaY_c^ZY!########ng\i##dpqqmokfeb
^}qdicaileafhgc_mhcdbca`_YRY\XSP!########kgZg##`lkkhgc_\Y
\}okjdehgb`bdd^bd_^bUYVTUNKOPKGE!########hbVd##\hgcb^ZUQN
[~kihcccc]a_da`daWPWLOGQJFHEHGA!####i\#YfeXdZ#Ydd^]YUPLF
L~bch^``a#Z#W_[\\L#HNJEMCEIEIDA!N[##ief#gcYeacZ`^YXVRMHD
?}Naa\Y_[#RWJWVRSOHLKDBE@@C>DB<!NXx]kacMf_`dc`]\ZXVSPJEC
#z#`ZUPXXMMTMMTL#LHFDF#B!NZ|Zj`bRc]^_[XWVTSPMJDB
Ix#bXW#GO##QH#L#I!R_}]fa_Ub][ZUQQQONKHF##E
Yy#bZ![c|^hc_W^[XUU#S########T
48 48 -20.1 0.86 0 1 0 0 0 0 0 0 0
z{|}~~~~|zyyxxxwvtstsplmllkhd_^\THF?
6\D_JnMaNVPxTNTjU:WyXFZ#Zm[d\W\z]>^7_Eb4bUc'cLeFeufUfqgqh<i4j/jv

eeeeeeeeeeeeeeeeeeeeeeee
]{o^lm]bklojiljidqmillkg`egfada`!#########[egcb#ipjpjkifd
^}rbklY_hhkfegfd`libeedb[abaZ]YY!#########Zdc_^#dkckedc_[
\}oklgbdhagcbcc_bec_aa\UVWXQOPOP!#########Wbe]_#ah]b^\YTP
Z~khic`_`]a]Yc`_c\X[YXWJPPS#HHGL!#####fT#TddeacUddX]YVSPI
L~g\geX\XT][SW]SXYIMG<#AJJMAHGAJ!JW`Yjf#fcabedab`_YXVSPLF
H}_[]^[R\W[GRQVTQQMLLLA=GGG#AF#F!KPt#kg^dcc`dcb^]ZWWTQMID
H}]V#[SOXNXFQNMSM#JJHEBDABD!KPwXjf^cb_^`][WWTSRNLGDB
L|]`#ZV#MJP#OIFL#G!PRyVfd\aa\^ZVUPRONMIF
W}\]!YUxSfgYa^[ZSTS#########R
50 50 -20.1 0.7 0 1 0 0 0 0 0 0 0
z{}}~~~}{zyyxxxwusttrnllkkjfb]\ZSFC=
6xE5KDN6O,QNU#U?UlXPXwZU[C\:]-]P]p^j_vaObfc+cYexfKg+gGhGifj`kLkz

eeeeeeeeeeeeeeeeeeeeeeee
]{pblldbjlnhhkjiepkfXihi#dgfda_c!#########Oeahh]bnopoijfd
^}rflj``ggiddffdakgbTcbc#_a`\YW[!#########Mc`ceZ^jkjjdb_\
[}rnnhggjUgedfeaeb`_\bbVTX[SSRQT!#########Mb_ghW]iidc_\XT
X~kgid_a`^`a^c`^c\X#VUPJKNSFKHKF!##YS#ab##TfadaXXcc\[XUQN
K~ebgdY_YZ_YNY_Z[YOPLKIEJGMAHDJC!BMYj#jda`cabebbZ_^XWURNJ
I}#a`^\Z]X\RWPUTPSLNKNMAAHH>G?FA!BITs\kdc[e__db`^\YWVSPKG
H}#W#TVSYRYMTNNTM#KJIIFE##E!GFUxijbabc]\`[YVVTSQMJEB
N|#`#RW#OLQ#QG#K#H!MKYzlfd_ab^[[VRQQONKH
U|#]!W#Zzkff\`^ZX
)",
// Electronic
R"(42,2,0 44,2,0 46,2,0 49,0,3.2 51,0,3.2 52,0,3.2 53,0,3.2 55,0,3.2 57,0,3.2 59,0,3.2
35 35 -19.2 0.4 0 1 0 0 0 0 0 0 0
y{|}}~~~}}{xvwz{zx{{wxwtrqojhc`\YVSG
DBF\IBLLMDMyP6^i_(aGe&f>hWi@i^j/jakdl\m1n'nhoTozp:q*r)r{sht>u_vr

eeeeeeeeeeeeeeeeeeeeeeee
zznkggc_`fccab``a`]Z^]^^W\UWYYTU!W####=kmlmkkfglefbghfaa_
zznkggc^_eccab``a_[Y]\]]V[XY[[WX!W####=ghgighefkefafgeddb
{zojffdZ\bba_a__`]ZX][[\UZWY[[WW!Z####=]_^baacchefaeedcca
|yob_\cTW[^Z[]Z\]WYYZTOXPSSURRRR!`####=Y\_]abb`ded[a`^^]\
|zkdeb`QTYRZIVVTVLMLKGAJ#==?;;>D!d####>YY]\\][]bbaUYVSNMN
~rmf`b`T#XU\KVVRVJJB>B#I####=!j#####`\^\Z]\\dbbVXTMKGF
|vje\^bPKXW[#UU#VJACHHCI>##:@<;!x#####c[]\]^Y]cda[ZWNLIG
zwrgaadKM\WZ#WVFSOJIMFGEE!y####Wf]`_`^[^dec]\WPOLK
yrkebbd##TTW##S#S!|#YhT^c^_]^][^bcaZYS
36 36 -19.5 0.3 0 1 0 0 0 0 0 0 0
{|}~~~~}|{xxz{{z{|yyxussqklfd`][XTK>
C}G^ItL_M}OmP[Q:SOb%bAcMd_h=iVknlwmGmznJo,otpHpkr$rls7sQtBuvv=w$

eeeeeeeeeeeeeeeeeeeeeeee
t{wleg^ppdccaa__]]_Y\\Z_ZV\UYQVW!N#######kjjmjkeehhgcedcc
t{wmeg_kkaa`aa__]]^Y\[Y_ZW]UYRWW!N#######fffighceghfcddcc
u|wmeg^ee\\[_`]^[\]W[ZX]YU\TXQVV!Q#######_^_abc^dffebccbb
t|ykca`_bVYSXZYVRRSFRRQQLDRJLBKG!Z#######XY]]^`]^ab_][ZYV
y{wicddc_QNNXPZ#P?P#NJBC?#F;##=!]#######]Y_[Z]Z]ba^XUQLI
}uqidd\`cVMSUUY#Q#S#MD#LG#I?<<>!b#######aY_Z[^Y_cb^[VSLI
{wxmic]`cLIYXW\#R#P#NC;BD#GB##?=!n######We[^]^]W]dc][XTMK
y{prlfb_gSRVZTZ#VLT#OJ#JF!p#####T_a]b`__Z_dd`\ZUON
{xvklldc`##S#T!n######a`^\\[\X\a`[WS
38 38 -20.8 0.7 0 1 0 0 0 0 0 0 -0.03
wz|}~~~~}||{zyxwxstqnmiifgb]XXXTMIJB
I1N7NsV3V]_CbkdPdtf5fegmhMiCk&kjlNm%m]n'ngo`p0q#qXq}r=risVt5t\u:

cfc`dc_Zcfc`dc_Zeefheehn
|mejhkiid[acgh`ikjjeeghiedga[_`V!dU####[ff^igoinjonpllnjb
}nfbdbgfbW^_bd]egggabddea`c^Y]^T!eV####^``Zc`ggkgkjliikh`
}tq^YW^``\ZYY^[[^a^V]]]_TWXYOZXN!`T####d^^R[\bcedgfhffge]
~ei^Y[Z^^[\]\Y[_ZZ[ZSF\SRV[UUVWS!_U####QY\Q[^aabdfehgffd]
~gdWXP[[ZM[[ZXIVOWY[WU\PTZZVRUSQ!_nd#e#`\]W^^`bddfegfeeb\
{gXYNSZW^[V\[\VUWVWSTQTKTUZXSUQL!`wx#nHca^\``bdhghfgedeb[
{\^VUI]Y_[OYQ\VNRMRTNPQSNQPRNQOK!`wwop^faa\\_bchefdcb_`^W
{[dYXQ[P[W#TVU!fqzoqUda`[\_``gab_]YWWT
w]_!gs|qr#a]\####[][[
40 40 -20.6 0.51 0 1 0 0 0 0 0 0 -0.03
sx{}}~~}|{{{yxzwuunollkkie]^^]YSOQJ?
6xK|LpM[QWRcS.XPY%YC]7__b'cle5eRfVg:glhOiQiyjIk9l-l`m1munIo6oepK

aecbab_Zaecbab_Zfeeggfhn
gwwyb`eghfaemj#millkhic`igigghdd!########>d`iffmkmbfmcjig
gxxzfeiddbW^fd#gcfffde^\ececbca_!########Da\d`_ffg]bi_feb
a|wubee`[RQ^VX_]`bcaa`^]_b_^^[\T!########B^W[\Zacb]]d\ca]
^}trhb_ZQOOZY#ZT^_bb`_^\X_^\_NPR!#Qc^#####[_]Z_`bcZac]b_[
\|tug^b#Q#UQYS_ZTU_ZX[\T[\YUTSPO!LUer##a#V^^___abfdfeca^Z
Xyws`_bYVKUT#\c#V][Y#V[XV\TTNULG!SYfyq#j]da`^_`dejfgec`[X
Szvsba_WIUKYK[_[YZ]ZVLQUTXRPDMI!WYhtxfhWcaa]\`cbgbc`\YTQ
Xvurc_XU#U#R#SWTT#UR###R!\^bt{icV__^WZ\]_a\]XQ
\prr_!`^ay{cb#]
41 41 -20.9 1.07 0 1 0 0 0 0 0 0 -0.04
jmpsvxz|}~}{zyxxwvuttsrrrpnolhd][VSK
7=<fH<PBY3Za[I\K\u]M^vaHaud\eZf$f}gPh6hsi4iTizk?knlDlomXn2npoHp3

eeeeeeeeeeeeeeeeeeeeeeee
cftgdceeaddkkmlljktqnqkf^ihac_ZZ!#ZQ#T]_S_ad`UkpqsvptmhaU
dgvgbcdd`ccklnmmjlsomojd]hg`b^YY!#[S#T__S__b^Tjortworkg`T
knxffdddabdhhnilhntolnme#feYb]ZX!#e_#W`\RbacbTinqsunslf_S
jk}_^_`aVZc^Xd]eahmjigi[K_]U[WVO!#c]#\adR]Z]]Rdhlnokmg`YL
lc}X<XYYUQVV``]]]^ZYDM]VIWRJJG#@!UjwJZ_^\XXXZV_egiiid\QMC
d#r_SQJTQKX_cadf]cebY]^[CTSNKLD@!hy{#i`_ZZZZ[]afiiihd[QID
]#t[RQOMT#U]]]`_Z^`\WW\QJMLFEB>!u{xjl_\ZYXZYY_ceeee_TI??
Z#u]WQMFN#DWY\[^UY]VUOWF@HB!vyzlh]YVVUXWW]adba`XKDBA
Z#u^XT##T#WZ\[ZZST[U##Q!vyyoi_ZYXW[WY\adba^WVWV
43 43 -21.2 0.96 0 1 0 0 0 0 0 0 -0.05
lortwy{}~~}{zyxxwvuttsrrqpnolhd][VSK
7-<dH.P>Y1Z`[H\K\u]M^L^v_AaHaudJeZf$f}h6hsi3iTizk?knlDlomKmon2np

eeeeeeeeeeeeeeeeeeeeeeee
bgthefffgh#b#iklklksoknliTbb_dd]!#[X##a_W[cda]Xnpquwsrkf\
civhcddeef#a#klmlmkrnjmkhSaa^bb[!#]Z##c_X[ab_[WlqrvvrqhdZ
koyfeddddeSa#hhlhlgrmijmfN_\^_`Z!#fg##d^V[ccb[WkoqturphdY
jj}[]_`a]_``_b][_eaigg^g^UU#[VWO!#bb##dd][Z\[XTehlnpmjb]S
lb}[QSUYZYRWZYb]]]][_Z\[[PRCPLEA!#`t#O\`ZZXYW\Wafhjje`VOG
e`g\TTPOVQZZW`c^cf]ec\_]\PPONKHI!Ys|wn_^`Y[[YZ_aghjje`VNB
Z#pZTRPMUK\UZ\\Y_^Z_^YZ\SNIFIFD>!nyzuo]^[XZYXXY_deff`YME
W#m\WSQCSLX#PWYYZ]W\YWTVKGD!rw{wl]\ZUWXVTX]cccbZRFDB
V#p]XT##U#TWTZ]WXYTZV!sxzxm`^ZXX[WVY]ccc`YVWWT
45 45 -21.2 0.85 0 1 0 0 0 0 0 0 -0.05
mpsuwz{}~~|zyyxxwvtttsrrqoonlhc][VTK
7:<LH8PAVRY1Za[H\K\v^M^u_BaHaudJe[f$f}gPh6hsi3iUizk?k[lDlomon2np

eeeeeeeeeeeeeeeeeeeeeeee
dftiahefgaUd#ijnklimsmhlmg#gjbfb!#[^U#Zc_Xa`_eZloqtuuspjd
fiviafcde_Sb#jkollilslglmf#gg_c_!#]`W#\d`Yba_cXjpqtutsmga
noye`dcdd^^b#gglhkfkrkghmd#eeXb]!#eia#a`^Ub``bWimprttrlf`
li}TXY^^`L``^\YZ^b`cgcdWfYV\Y#WT!#^b_#_]cY[XY]Ucfjmnnke_X
kb|\RKXYYVWWQXb__a]^^\LE\X#VR#IH!#YmyMZ`^[XYWZX_ehiihd\RM
d`r^WTRJSV[XS`b_df]ceaY\^[RTRBKL!Qjz{#k`_[ZZX[]`fiiihd[QI
cdsZWSRPNU\UZ\\Z_^Y]_\XW\QKMKDEA!bu{xok_[ZYXVXX[beeed^SI?
ees]VWQNIRYLIXZZZ^UX]WVQWGBGB!jvyyqh]XXVVTWW[adbb`XKEE
acs]XXR##UUWSZ]WYZST[T!mvyyti_ZZXWWWXZacb`^XWYX
47 47 -21.3 0.76 0 1 0 0 0 0 0 0 -0.05
oqtvxz|~~}{zyyxxwvtttssrqopnkgc\[WTK
7)<:H/P@VPY2Za[I\1\K\v^v_BaHaud*e[f$fPf}gPh6hsi3iUizk?k[l1l\mXn2

eeeeeeeeeeeeeeeeeeeeeeee
agsjagde#_bd#jjehkdhksnjlnhYacdf!##]]SGgcc\d`dcjlpqvusuni
divjafcc#]ad#jjfhldiksnjlnhU]_`b!##``VJgcc[d_cbilqqvvsqje
kozd_dbc#_^dOggbdj`fiqmiimf[\^^`!##ggXLc`_\b^bahjnpttrphc
ki}#WY[[S[O_^_\]_aa`adee_d]YOVVS!##_d[E[`[[WXY^aegklnkg`Z
kb|\PQUSSNUXW[cZ_`V]^^`Z][[QPQQD!IUbwnV]`]ZYXX[^aghjie`VO
dai[VUTPXNWYW`bYceV]cec\_^\VPQPH!#\u|vo_^`Y\YYZ^bghjid_VM
cdoZWTRONNUTZ[[U_]TZ]^]YY\RNJJGB!Zmyzuo]^[XZUXXY`cdfe_XMC
een\WXRPQHSKPXZQY]KWX\XWTVKHD!brwzwm][[UWTVUX_cccaZQGE
abm\XWR###UWTZ]TWX#TTZU!bsxzxm_^[XXWWVY]bbc_YWXX
48 48 -21.6 0.6 0 1 0 0 0 0 0 0 -0.05
qtvxz|}~~|{zyyxwvutusssrqopmjgb][WTM
82>#I4QzZl\@]&^)^T`,`S`|b:bac&cSd6edf:g8g^h[i.ipjQjmk2kXlym9mkn:

eeeeeeeeeeeeeeeeeeeeeeee
afrcfdeddbfVlimmhdlimhjrnklqj_`b!##U^]Rp^Z_Zbddbiljpuvusl
diueecdddbfVlhllhdlimhjsnkjoh]^`!##YaaVr`\a\dcdbiljpuvsqj
imzbcbca_bcYheiicbjfkfhpligme^\^!##]eeXtb`_\bab`figostqoi
lh~#UVUZS\[^^_``__^]]]`_bd_a\XSS!##\]dXjXaZ[VYX^`c_iklie^
ia|]RVRQSSXUc`afbYbbc^_ab[^]\RRR!##Zixle^`_YZYX[_a_gjje`X
dbsZTSONW\ZY_Y`a_Z_ce]cdb\_][UOP!##`v|pp^^`Y[[YZ^aegiid^V
bdpYTRPMT[SYZY[[[T[_]Z\]\YX[QMIG!F^nyzun]^[WYXWWX^bced^WM
ecm\XROITXORZVY[^S\Z^XW\XWTVKGD@!Yerwzwo][[UWYVUY]bbbaYQH
`at[WQ##UTWUYVZ]\UZXYTTZU!Ycsxyvn_^\XXZWVY\a`b_YWY
50 50 -22.1 0.45 0 1 0 0 0 0 0 0 -0.05
uvxz|}~~}{zyyxxwuuutttsrpqomif`^ZXTN
9e?aJhS(SH\I^`_c`2afb1bZcnd?d`e1epfKgBgth?hsi<i|j9jhkNl/lKllm6nW

eeeeeeeeeeeeeeeeeeeeeeee
gjqZabddcdf_hekhhkenmln`hjsnliog!##LVadXq_aaZa``fbioruvtr
hku\ceddbde_gdjggidmlkm_hjrmkhnf!##MWbe[tccc\cccfbinqtusr
jkzR_abb`cc^bafbcfaihgi\egojiekd!##OZce_we`b[```dagkmpsqo
mg}#HKRVT[[^W[Z\`]^^\][S[^^]_[\X!##OZ\etn[_]\WXX]_`dfikie
g^kZ^P#E#V[Tc^`eb`Lcbcfa_aeb[^\\!##MXdx|lba^YZ[Y\`_dgiifb
dcjRZSEIW^Z[^Z``]bX__bd^\bda[]\X!##J\t|vrf__Y[[YZ]^cehge`
beqUYTPMTZSY[ZZ[[_R\Y^]WX[^ZWUZP!C#Tjx{wo`_YXYXVWW[`acd_Z
eaqT]YMJTYTT[WZ\^[T\WZ^TWV\XVSUK!\Vcnv{xp`]WYXYVWX[abba[U
^_sW[W##UTWUUVZ^\ZUZWWZTTTZS!^Y_qxyxpb_XYYZWWYY_aa_[Z
)",
// TR-808
R"(49,0,3.2 52,0,3.2 53,0,3.2 55,0,3.2 57,0,3.2 59,0,3.2
35 35 -13.6 0.21 0 1 0 0 0 0 0 0 0
}~~~~~~}}~}}}|{zzxvutsqpnljhfda^[XQC
BFJo

eeeeeeeeeeeeeeeeeeeeeeee
~l!####]\jgdb^[WQKEGD@@?>=<
~l!####]\igdb^[WQKEGD@@?==;
~m!####]\[XUPLIE@
~k!####ZXQNJ?;
~g!####URHD>
~\!####QM?D
~^!####IMBI
~Z!####JUIR##########E##F#E
~_!e]##R\#Y
36 36 -13.4 0.2 0 1 0 0 0 0 0 0 0
}}}~~~~~~~~~}}}}}||{{zyxwwusngb\TOE?
B[Ji

eeeeeeeeeeeeeeeeeeeeeeee
~k!####^[iec^ZWSQNJHDB@>==?
~k!####^[ieb^ZWSQMJGDB?=
~k!####^[\XUMHFB@<
~k!####]XPMJA=:
~i!####YXIK@<
~e!####TQFB:
~b!####POJCA=
~d!####JJIC>:
~X!haY
38 38 -16.7 0.12 0 1 0 0 0 0 0 0 0
}}~~~~~}}||||{{zyxwwwutrqpomlkigcb_V
K6P}\Yg\haotpIr't6

eeeeeeeeeeeeeeeeeeeeeeee
wtnoncgfa!YVO####V_^kfhmmrurturnlg
urlqndigc!WTM####T\[hefknsvrtusomh
tpkqndhfb!URK####RZYfdejouwrturnlg
sldnsihfc!PMH####LXYachiptvquvspmj
sf`fpihdb!OPL####ESX^dimrtvuvtspmi
s^accgef`!MOJ####EQZ^aenrswswusomi
sUfnkjbfb!OOJ####CP]accnstutuutqmj
sSWojicad!PPL#####LW_egkpsvuuuspnj
t]^kb_dcb!][####HTRX_dhlrrswwusomk
39 39 -16.7 0.43 0 1 0 0 0 0 0 0 0
wzyvu}|xw{x|~}zyyvuqojihfeddcb_^\ZWS
7DG+V^W,ZB[-]__<d@e&eufZgKgqhCjCk@n>nvo8oSpYp~qZr%rQs,sRslt<t^u<

eeeeeeeeeeeeeeeeeeeeeeee
XYcksoxsopiejijof##begejcie_be_`!#######PJ#####mv`Tsqrj#a
ffhntuttqqjnklmlgc#ehhadbac__^]^!######V_#####esv#^ommfZ\
jdiktsxtoplmlim_bd\^^\Xcbcb__TZT!#####JX]^M##l#rs##onmkae
dYjftussooomlkmhagdb`]bcabb\]XZT!#####OUZcbnXvirqbbqomjbe
bImkttqionnmlknefbacb```[YZX]\[Z!####NUX^edpgusrrlgqpnkhe
bNnhqth#kfee#edce_Y^a_]]Z\NY]ZVP!L##CTZbdjltowusqpnooljhc
XSnmttf#acd]]XXHXRLTRL#PNOONOMM!M##NX]cgknwqxtqokhgeb_[X
TU^duvlU^e_ZV[##T##JMK#L!P##NXZafmovpxtqokifc`[VR
YXjftvf#_`_`^WZRX!W##QY_`elpvpwuqokifc`[WT
40 40 -17.5 0.12 0 1 0 0 0 0 0 0 0
}}~~~~}}||{zzyxwvvusrponmkhgecb_]YN4
J&Os])m%mVpS

eeeeeeeeeeeeeeeeeeeeeeee
q{hic^!Y=#####Zlio]binpprspqnmg
pzhjc_!Y=#####Zjfm]biprrrsqqomg
nxlld`!W@#####Wdahafmqrstusroni
mtjmje!RC#####U\[ccgmrqvvvsspni
nofjia!OB#####QRT\ehlrqwuvusqni
ph^jib!P@#####LQW_dfjqsuuvvtqok
qbdeec!QD#####KTZ^biopsuvvvsqoj
qY_hc[!YM#####IR\]`imrstwvusqnj
t_fih`!a\######S^Zdknrsuuwtqpni
41 41 -12.9 0.39 0 1 0 0 0 0 0 0 0
|}}}~~~~~~}}}||{zzyxwvutrqomkigeb_Y@
DE

eeeeeeeeeeeeeeeeeeeeeeee
~!^SNYYTlha__VRMJGBABA?===
~!^TNYYTgc\^^URLIFA@A@>
~!^SOZYSWSMKJA=
~!^SR]ZXXQQNEC>
~!^SNZYXWUTPIGB;
~!]N#[\[[XTQNFC>
~![L#[Z]]XUSOIC@<#######;
~!`Q\`^`_ZUUPLGC@####@AABA
~!lhjeba`\ZXSNL
42 42 -17.6 0.09 0 1 0 0 0 0 0 0 0
uy|}~}}|{{|{{{zwwxxutsppnmlhhedb`\R3
e6f\gJgth>hli2j$jZk&krl4lUmnoXqdq~s)

eeeeeeeeeeeeeeeeeeeeeeee
_fgeghiqrtrclmodph!MHILMNMNJKOSRVX]_##Qswwu
aggefhhpqtrYglpjqg!GBDFHHHIFHLOQUV_`##Oswwu
`iegbilmosnmdlsloi!FABBBCCDEGJNQTU^]##Rtwwu
aedceeknorsfjenZok!G??;######;AHHS[\##Qtuyt
^bc`ddillquihihpqk!E>?<;:#####BGMRV\##Sttyu
`^fcafikkqufdlg#qT!LFCB@@=##<;AGPVX^U#]tuyw
`ccccgkknrskfnhimh!LCDDDED>#A##EPRX\Z#bruyv
Xe```ejlmrtiifjgqg!TMKKLNLIFG##GLPU\_#dtvxv
U_aZdfjlnstjhiops_![TPMQTSONL###LPY]^Rgutwv
43 43 -13.1 0.27 0 1 0 0 0 0 0 0 0
|}}~~~~~~~}}}|{{zyxwvutrqpnljifda^[U
EHOs

eeeeeeeeeeeeeeeeeeeeeeee
~p!_###YXROa__XVSOMIGEB?A@@
~i!_###YXRHZW^WURNLHFDA?@
~^!_###[WR>PMJCA<
~]!]###_VR@OPLDA;
~Y!\###iebAQPLEA=
~Y!^###]ZZEURPID@
~^!\O##aa_NZVSNHC?######;;<
~d![`X[decZ^\VRMHE###ABBCDC
~!dh^keghhd\XVSO#####J##KK
44 44 -17.1 0.94 0 1 0 0 0 0 0 0 0
z~~}|}|{zywuuusrrpomljhfca^[XURNJFA<
`eaXbHcPd>d]eTfFfkg:geh,hch~iUi}jmk-kNl)lPlwm9mjn'nRnroBosp=pvq9

eeeeeeeeeeeeeeeeeeeeeeee
\b]b`effffeljjqnulmvnttqorpqmnmg!JFGHIJLKKPNQQSXJ######fj
Z^\`abdddhellmptuomunrqoorppoomi!LEEDEFHIKLKNRVXR###[femm
VZ[`d_dieggkjmotwontmrnqoqmldggi!F#=>?@>BAEFJPUZ[[]Udllun
[]\ce]iifgilmlqtuoiqjooopqjiiikg!E##<#;###DKNRY\^df^mtoto
^c`gi_iighikkkpsuokpkoopmpjihjih!D##@#?##AFORU\_cfhcrtoun
cgdikckjgiilllpsuoloionoloiihgjh!G##A#A##DISUXacfiicrtptn
gkhlncllhjjkklptunmnhnnmjmihd_ie!K#######GNUX[cejlkfstotn
imkpofmlhjklllptunlnflklileed_ge!##########WZ]ehlmmfstmrm
knlpqgmmjjjklkptunjmflkjhjbec`fe!#############finoohstmql
45 45 -13.3 0.24 0 1 0 0 0 0 0 0 0
}}~~~~~~~~~}}|{zzyxwvusrqonljhfca]\T
3uEl

eeeeeeeeeeeeeeeeeeeeeeee
U~!^VK#`Ugam\_WWQMHDCCA@??>
U~!^VK#`Ud^j\^VVPLGDCC@?
U~!^WL#`UWQ]KMED?:
W~!ZYP#bVWTZJHBA<
W~!U[R#pigYWTMHB@:
Z~!]d]#a[\^YVSLHD>
N~!Y^W#`bc_^XSQMFB=###;<<<=
F~!bd##hkhgd_[WRMHECBBBDEEE
U}!fkpfrnjjdba\WRN
46 46 -17.3 2.47 0 1 0 0 0 0 0 0 0
|~~}}|{zxwwvuusrqpnmkigfdb`^[YURMHB<
_^`Pa@bHc6cVdMe>edf2f]g$g[gvhMhuifj%jFj}kHkol1lbl{mJmjn:nko5onp1

eeeeeeeeeeeeeeeeeeeeeeee
\c[_^cdddddkkkqqunmvottqoropmmmh!KGHHIJLLLONPRVYK######ej
W\[`b_dfdgfkknotuomtmrpporppnnki!JCCCDCFFJIILQVYZY]Tajlom
XZYad]giffhklmptvnhrjqnpoqkjdfji!D##<:=#><DHLQWZ\bd^ktpun
^b_fh_iifgikkkpsuokpjoopnpjiijih!D##?#>##@ENQU\_bfgcrtpuo
dhdikbkkhiikllpsunloionoloihhfjh!H##B#B:=DJSVXacgjjdstptn
hlinnellhjkkklptunlngmmmjmggc]he!L##F#E#BHOVY\dfkmlfstnsn
knlppfmlijjkllptunknflkkhjbec`fe!O##I#J##IPX[^fimoogstmql
lomqqgmmijklllpstmjnfljjhiacbbec!R########QY]_gjnpohstlpl
nqnsrgnmiikkllprsmikejihgh`b``dc!###########^`hkpqqhrskok
47 47 -13 0.36 0 1 0 0 0 0 0 0 0
{}}~~~~~~~~~}}||{zyxwvutrqomkigda^[T
Fl

eeeeeeeeeeeeeeeeeeeeeeee
~!XZ###G[SOg^\WVSOLHFF@AAB
~!XZ###G[Rbe[[VUQMJGEE;;<
~!SX###FfWWP#B<
~!SX###EYMGK#:
~!PV###CUI??
~!JMZT#[LD
~!GFQ^#YGA#@#=#########:;<
~!PGM\MUFB#J#EC@####@BCCDE
~![Z_fZc[TPR#OK######JKKMM
48 48 -13.2 0.31 0 1 0 0 0 0 0 0 0
}}~~~~~~~~~~}}||{zyxwvutsqpnljhec`]R
2vH(

eeeeeeeeeeeeeeeeeeeeeeee
D~!JGLSM;m]]eiQVPLHFCA@?;<;
D~!JGLSM;l]]aeMVOLGEB@@>
E~!IGKSM;l\\QU=B<
O~!OOR`\#XFHOQ#<
G~!JLSVT#bQRHF
C~!JKQ^\#UEFB>
A~!ACFR_QUCA=
E~!LGJQ]VSJEGA#B#########@A
L~!ZY\akjd\VSOJJ
50 50 -13 0.17 0 1 0 0 0 0 0 0 0
{|}~~~~}}}}}||{zyxwvutsrqonljhfdb`\K
I#

eeeeeeeeeeeeeeeeeeeeeeee
~!UPVZS##`WSgb\[XRPNIJCC@>
~!TOVZS##`Vdd`[ZVQNLGHB#:
~!OJTXP##__TYM<C=
~!OMTWP##]SGHF
~!URZ^V##_TKB;
~!JJOW\##\QD=
~!KFJP[#G\K?C>#A<##<<===>?
~!SILOYM#ZOHKF#GDCDDCDDEFF
~!\X[^djdg^XTQJOJ#J###JKKL
51 51 -16.1 1.81 0 1 0 0 0 0 0 0 0
z~|}|{zxxvvutssrqponlkigeb`]ZWQNJFA:
\y]m^R_c`Q`xagbYc$cNcwd?dve8ehf4g$gAgbh?hci.iLj'jBjok?kml4lTlsmK

eeeeeeeeeeeeeeeeeeeeeeee
[_dZ_aheceiimlopwmqroosoqqqnmnpp!WTUUUSRQQUZ`Y]]P#######n
T_a]deefehiikjoswpopmrqnsqpppnkj!RJJJMNQWROR^S^X[XWY`illp
W_dZcgejfijlklotunknmpoqnqooonmi!MDEELJY\TSV_X_[\df]ltpoo
^`gcgjhigihkkjpstmlmblgmcnkjde`g!IDADIG\^UUX`^`^ahhdrtvuo
bfihiokjghijjkpstnlldmjkdjggd#eg!JEDEHH]aXYZa`dadijgrtvuo
gklllplkgiklkkostmkk#lhj\jcfaZ^f!NEGHLM_e^_]gaifimkhrtuto
jponornlijkkjinrrlik#hce\ea^c`Uc!VKNQQTbidfdmhnjmpoirssrm
ktqoorqkjkjmfaikmdcdXc^bT\^^T[R[![RWXY\eniljrnsnorqjqomkf
hup#cqqfijhl##d!####`aepkpmvrwpnrmgjd`
56 56 -14.1 0.34 0 1 0 0 0 0 0 0 0
t{~~~}|zywvtsrqqpoonmmlkjihgedb`^\YQ
-aL*OmRYVCY-Z1[7\t^E^{_^`bagb.b]cHdOdveQfEffg6gzh;h`i:iXiwjJk&kO

eeeeeeeeeeeeeeeeeeeeeeee
Xn}utghb\_`_`[[X`ZV\YTTWPURPUOPO!#####PO#####U[W#####G<#U
Ym~olcd^][][_XXT\WSVTPSRLROLPLJI!######O######PG#?@##E@#Q
Vm~nicd]dY][]WXTYVRWSOSQKQNKNLKI!####;;CKB###OVJ#B@=#MF#O
Wm~ofcd^cY][]XXTZURVSPSQKQNKNMLK!###<;;=F#OTVQUH#DFE<RK#N
On~olcd^cY][]XXTZTRVQOSPKQNKNLLK!##=@#A??JOZYNPF=BA@ARO#N
Km~okcd]bX]Z\WWSYSQVPOSNJQMJMLKJ!###A#C##HIUQLQD@CA@ARQBM
Jm~nkcd]bX\Z\WVRYRQUONRLIPLILKJI!E##F#G##GJTSJQD#CC##QPDM
Nm~njbc\aW\Y[VUQXQPTMLQJHOKHKIIH!I##J#J##ILWUKP######POHL
Sm~mi`c[`U\WYTS#VO#R##O!P##O#O##VYfdVRO#####NO#N
62 62 -13 0.22 0 1 0 0 0 0 0 0 -0.79
y}~~}}||{zzyxwvutsrpomljhfc`]YUQLHB<
Fm

eeeeeeeeeeeeeeeeeeeeeeee
~!]UQNUXP##_WQ]RYNONJEBA>?
~![ROMTXN##_UMSHNFGFC>;;
~!RJNMUXN##^TG?:
~!REFFMTQ##YNC
~!M;?@ENY##[G=
~!K###AERYIUA
~!E#####MZYP
~!#######[`
~!#######bc
63 63 -13.2 0.25 0 1 0 0 0 0 0 0 -0.79
{}~~~}}|{{zyyxwvutsqpnmkifc`]YUPKFA;
B0

eeeeeeeeeeeeeeeeeeeeeeee
~!`RSWQ##IWMGXRNJC;=>:#:;
~!_QSWQ##Ih^WUOKIA#:<
~!XNTXQ##KYLD>
~!]SY]W##HVK@
~!RHNTZ##\QC
~!N@DMZ>#[J=#############<
~!H##HS`IWF##############C
~!####P^YW
~!#####^
64 64 -13 0.38 0 1 0 0 0 0 0 0 -0.79
{}~~~}}}|||{{zyyxwvvusqoljfc_\WSNHB<
>J

eeeeeeeeeeeeeeeeeeeeeeee
~!^VM##HXPFVPLFA=
~!]WM##HXPYVOKE@<
~!XXN##Hc[OF;
~!UXN##HWSG@
~!LOX###[I>
~!HHP[RTRCB
~!GBJYM\M#F
~!###YYZJ
~!
75 75 -13.4 0.03 0 1 0 0 0 0 0 0 0
y{|}~~~~}}}}}||||{{{zzyyxxwuqjc[SLD?
OY^d

eeeeeeeeeeeeeeeeeeeeeeee
~W!ROPPPPOHPSVVS_rUWF]UZROT
~S!KHIIIJHAJMOOQ]pUWFZRWNKP
~A!><=<==<#;>AAP[oSUBG;D##=
~@!D=>;##:;###?NWmQR:G#B##=
~?!E>?########:NXmQR:F#@##=
~=!D<<#######:=SZnSS@F#=##=
~;!EABBAAABCDGNRYb]_OHAA;;>
~<!SMNKJGGGHILPT[idcSJFB@?A
~!qiic`U#######Uidg
)",
// Jazz
R"(42,2,0 44,2,0 46,2,0 49,0,3.2 51,0,3.2 52,0,3.2 53,0,3.2 55,0,3.2 57,0,3.2 59,0,3.2
35 35 -17.4 0.39 0 1 0 0 0 0 0 0 -0.02
vxz{}~~~}|{zzzxvtsqonmkifc`_[WQMID<;
@KIsL%N[U\]7`nd9e:f3f^gRi&m+nfpBpm

dcecec^^dcecec^^edeeeehh
}uojna^]`Z\[[XLLL!#####Cigdhebaab`__a[VQG
}upjh\XW[UWVVRGGG!#####Ccb_c_\[[\[ZZ\UQJ@
}vojfXVTUOQPPI=>>!#####C`_\^[XXXYUTTSLH@
}wpg_PTMMIIIK@#<;!#####>YWTXUTTSTPPKMKI=
~rlaXMKC>IEFC@?!######TVRTORPNIGLMLLG<
~qcXT#>#?E>@!#####KPMMLKLF@=GIIGB?
~k_YH!blc##OHI
~i^Z!oq###Q
}pd!rvg
36 36 -17.4 0.37 0 1 0 0 0 0 0 0 -0.02
wyz|}~~~}|zzzzwutrponljifb`_[WQMID<;
@9IpK~NXU]]6d9e:f3i&m+nfpB

dbdcdc]]dbdcdc]]edeeeeii
}vnjnb]_Z[VMI!#####ChhVgfa_cbab^`\USI:
}vnji]XZTVQHD!#####CbcQba\Y^\\]Y[WPLB
}wnifYTTOPI@<!#####C``N^]XVZYVWSSOIC
}wnf^ONLHJ@!#####=YXGWVUSWSQQKLLIB
~slaYNC=GA?@!######TTFTPRPPHHMNLLG>
~peYT##?D!######PN#MJKFB#FJIFB@
~l]YH!#ld##JLH
~j`Y!dpj##U
|ne!turd
38 38 -21.9 0.36 0 1 0 0 0 0 0 0 0.01
xz}~~}}|zzywvtrqnmljigecb`][ZXUSQNKC
MhQYUEV;WfYn[c\N]>^&_Q`$bsdieKfBfsg8hPj0kdk}lxmJo'oBpsq@qnr-rks)

ce`dca_Yce`dca_Y`fjdgfhn
{oellljoifdhfhilkjjdhokh#cWNSTSU!ZZ^##########Xog\pqmnh\L
}pjpiggiccbgeachgee_djea#\RGQQPR!Z[_##########UmfUlmiibYJ
}nikbnnkadckhabde`eXcdjfYT]LQ\VR!XSW##########XmhVfkhlg^Q
|oiegsojfgeihegggbhhghojZ`\#T`]V!TTY##########ZmjWknkpkaU
ztlcjqoejikjicjghcidVVj`Zgb^W`\W!QKR\N###c##V#_mmdlqsrldV
xxlbjtraigmgb]gff]eXfbhb`\YWU^XV!VINSW#Vak#X\#fmkfkpppkbU
pzk\lwragemcY#]_Pa[#Ygd^]][#T[YW!W#LQY#[cjW]_#ejijjnppjaT
b{m^mym^b]lb[#\#\Y]T[Z[bVZ###WUS!X###W#[cj]^aRdfefikmlf^
a{r`lyo]`#f^##]#a\^^\_`]!^#####dgl_ef#dfggikmje]
40 40 -22.6 0.42 0 1 0 0 0 0 0 0 0.01
x{}~~}}{zzxwvtqonmljigecb`^\ZXUSOLHA
L]PPRiTrUjV_XgZY\v]J^v_6a;ajc`d-d]e9ekgHhRi(j]jukplAmGmen:okp8pR

bebdca_Ybeadca_Y_ghefgho
{memgonnekihTcigglkk#diokhgffVP!YZ^Y########_VkfSppmmh^N
}njpkkjkgjih_ecadhhfP`ekfbb``SK!Z[_Y########[VkfPmlggb[K
|komieoqkikibhcbbcfb#Wcejfb_X^#Z!XUYT########cYkhOglhkgaQ
{osjihsqlgjjhhffgfhgfhghoj^#b]Q@!XRXO########h`njXlnkpjeU
wuwkihso#cni\jefighhfb]Zh_]`f`[!NJQXP#####]aoimlVkprqleV
qxxklhtr`#hg#aYdfddac[ccfabc^YQR!UIJRWG\#_#ihpmmj`jnonjcS
hxyimjupc_fb]ZXb_^_Z`#Xd`]^aYU!T#KLUPW[d#lkoligahjmmg`Q
hxzjphvj`fd]Y\T^_[^\X#T[\^VZW!Y###U#WZh#mjmhgc]ehiga[
`wznqhvmad_]###^_^b##]]#]!a#####`am#ojmded_fhiga
)",
// Brush
R"(35,5,0 36,5,0 49,0,3.2 51,0,3.2 52,0,3.2 53,0,3.2 55,0,3.2 57,0,3.2 59,0,3.2
38 38 -25.6 0.34 0 1 0 0 0 0 0 0 -0.05
x|~~}|{yustspnommjkigcc`][ZZWTROMID>
9yMnPjUnZG[0^9_$_DajeMgBi/j&jmk@l2m)n6ozpGr*r[s]t,tKtfu:

^cbdcd_Y^cadcd_Y`iefffho
hzxvciiabb_jkhiceb`]#T_QVTQP!#########ch#fZfhjl_kjecW
gyxvchldfebmmkkffdc_#V`RXVSR!#########di#e]jlmocmmheY
iwzskjkdhfkqhligbc_\Z\WEQTPK!#########jn#laknopfmjfaT
gq{rnlchhckhmojideUb[ZYUUWRN!#########fn#kdinqqknkhcU
cxxikhadgfhelf#]cZ]b[^^TTXRL!##YaX##kqjiblkjprqromicX
bxwhlkhdfg#iha#_debc^_\NTWRP!QXaij#_snlliigmospromidW
dwvm##g_c`_jgi]_ca`aYZZSSTOL!bbchk##tslmoljlorpqpliaV
bywjebc]_c[hegbda`^^#WX!e_ehp#ioulkklikmppomje_T
#uyqfai`bhbkded`ba_!leloq#hptjjmkjimoooljd_
39 39 -25.6 0.49 0 1 0 0 0 0 0 0 -0.08
wy{}~}|{ywvutrrpmkjigfda_][XURPNJGB;
JpM5OWTTVXWNWhY#[g\E]T^p_/_q`maAa_bOc&c|e-f$fkh6i%j#jCjek5k`lnm:

deadcd`Yde`dcc`Yedhefegn
zsstghgfn^kdicekfnime[hbnijihfff!cc^####\O#SiV##boqjnle^K
{ttqedcbn^kdjcfgcjfjaUdcnjjigfff!cc^####`R#NeV##_kmjnlf^K
yturjccbpdkdhegdfjihd]Tfmnmmiche![YT####gY#NgW##\lmjqoiaP
wqrtkdd_nemiekijjkllfUXdionnnkem!`]X####jY#KhX##`opltrmdT
uonupdeeggmjgojojjknfi#gfgjgj`dl!ZYa###]kc##g^bddpptuqldS
tpkwo\\iejimhnmmlkggddadachehgcd!\ahb###mfaPi^himpqtrqkbQ
rqmxl``lijlmesjgkm]effe^eigjee]g!]`^a#^dmgbZigjnmopqrpiaQ
qmjvl`^phuppcumjii_gfhc\h_edif`c!`^bg#Y^lhbYkgjmlopqqnh`
ndhqe##q#ysp#ul#dhceheg#c#hbhfae!d#ac###ica#kejmlopppnf
40 40 -33.1 0.61 0 1 0 0 0 0 0 0 -0.07
lorvz}~~|{{{yvuttsrrrppnmljihfda]YSE
@NBPH7OnQ.SVV6VgX;YiZC]h^/^c_Nb,cdd:dVdveDeyfogNgzh9iEm3m[oxq+r0

ccdcdd`Zccdcdc_Zeeeeeegn
lcfnnhmqkktjgjnpdgjmnionlimkjcd\!#####\R##a#LhPql#iuvlmf_
kbeooqrvggqfclorfjlolglkifkigabZ!#####[Q##j#IdLsn#gstjkd\
kelmmnqtikokjnmpaklpmiqmlhjgc^`X!#####aU##f#FgOtq#ittljd\
qirnnmonopmkmmlgjmjnljrnklkd^X^W!#####^P##d#LkStr#jstmhc\
qksmkjmppkojjlnkomjmlkoh[e]caUZS!####]_##Wndclbrqcrtsoke^
qjgjmcppjkroklj_nkjlkmnb_fcedU^Y!o##M\_`beiqkkjqqistrple]
o#dgjRiskhqffgcchiikjh^\e_ed[#^W!t[]V\\bliormmqtqkrsrokd\
d#eheeephkofghWjilkklh]SebgfHW]V!s^bW_^bmkqploqsrmtrspkd\
sXhqbckmj#edccVfgklighl]dhec^X]S!uc`T]]dkmkmnprsrlrqrojc[
)",
// Orchestra
R"(55,0,2.3
27 27 -25.5 0.49 0 1 0 0 0 0 0 0 -0.06
|}}}}~~~}{xtrqpnmkifb_\YVSPNKGEB?><;
IhOtThlcm8mkn\oOp2per*rqsHt.tUu`vhw:w\wwxUxvyMyiz7z\{.{U|)

eeeeeeeeeeeeeeeeeeeeeeee
oxkjnnjprghkgeii`ddcgbadeeead!Y####Hqnnkjmppponnnlnlln
s|ocfgcik`ad`^bb^bbae`_bccc`c!]####Lnkkjjmjjjgffgegjjl
u|q^aa^dm`bda_cb_dcbfa`cdedae!`####Njfd`_b``acbahfhkln
usfeiiegtkihgchgdkkikjiklmkkm!c####Dbadeaffgfihhpoprtv
Pekejlg^uhkighjhaimimfinlmmkm!T####Hedfibgfhihjgpprtuv
MUhfkmhbolpjijhnemkhkcijljhig!O###b`ndigbhfiijlkqqstwv
X#bjhjkhqsscmkfmdiinhc]ghgda\!T#U#hfoehgbffhhimmsrrstt
`#ajnjidstujknfn`jirffaddb`!c###bakbaecbackimourppqq
####t###qxp########s!##############n#loxo###n
28 28 -24 0.62 0 1 0 0 0 0 0 0 0.02
s|}}}}~~~~}}|{{zyxwutrpnkheb^[VRNIC<
ClK,MqO*QlRQSsTkVA_|fclfoipsqRrCs>sZu2uVusw$wLx8xby'ySz'zc{%{R

eeeeeeeeeeeeeeeeeeeeeeee
ei#m#n#kqqnarrnphqokokonfghdfcd!#########l##klcsstihqkf[
Y_#dij#jlhonbqoroiknm#lighiggef!########iicChhfqrutmttjc
XXVY``dfigapdln[phgkh#dddeffd_d!#######Saedbghnqsuvvungl
QTUZ]^bdd#gnmnm`jogibRZZ[T[^]YY!######Uaaceghjorsuwwtlih
TVXZ`a\baXmhcjhfkmcfa#[VPKUYTDR!#######ecbcfikoqtvwwtlea
WWWY]]]a`XjU_gkhmnafaK\RROUUFF;!######Lbccdhjnottvwwsme]
XX]\]^]`bfhdmgjjllafb#_VROTVK!######Mbdfgilmousuvwtng^
U^abb]\bcbh_ckb`hjfhf[^UL#XV!######Pggfijknorstvxvoi_
^abacb_aa#b#jgilhlehf#_!#######hhghkllmorsvxwpi`
29 29 -24.5 2.44 0 1 0 0 0 0 0 0 0.04
z{|~~~}zuusqponllkkjihfeeba`_\ZWSMF>
HDN.O`T+VhZt]7^M`baDb:c0dOgWg|i\kVmrnFo3oaq%qkr>sct]twuzvDwMwxy}

eeeeeeeeeeeeeeeeeeeeeeee
}lpholdf]\ae[VUZ]Adbdfa]^edg`eba!Q######fhdVeOfeeighgkgkj
}nqjiehh`_be\OYY[#a^ab]ZZaaf_c`a![######^agXfQhfbgeedgfji
{rriilkmkkihami`[]`agggdaefkegdg!e######]dh\l\nlnlhjhklon
ikjY`rdcrkmkqnmaghljmopjilmpkijl!o]\L[^_cfd^ldkkoommlppsr
NIDE#vN#p]`Zqofmmkjpnoqijnomklhi!MIM#MP[_lhdjajijooolqprq
#GDH#w[#p\aYllginmgomonkjomljkid!D#F#MOY_nkehamllqqqmrorp
###J#v[#o[_^kkkgnnelmomjgkmkimga!####LOY^nlfhaonmqrrmsorq
#####qX#o]bbokniomflkonhfinkkmh`!#####PV]mkekcoomqsrmtprr
#####p##n[bcplocqiakjplgghnklmia!######Y`nmfkdnonqsqmtosq
35 35 -22.5 2.01 0 1 0 0 0 0 0 0 -0.01
vz|~~{y}~y~{zwwvwyqttspnmkhfb^ZVOHB:
@EG$JmMIOqSGWUXZY3`4c&cQd;e,f/fNfkh,h^iZiyjak5l>mBmnnBpV

bbcbdb^^bbcbdb^^ffefefhh
zxxpknjafYXYXTXSQRNKCJJTQNPE!######``fT_a^d`[YTWUSK?
zxxpkokglZZ[ZY]XVWTPFNNOKIKD!######abhZef`fb`^YRPRH<
vyzoomfbe^\]QTLSTWVNJ#IFCCB!######_agZcfceb`\XQLF;
wxzroiffc^\\TU#KUQPIJ#CB?=!#####\kegRfgecb_ZTME>
vvvnmbbbaXILFNHDL#A@A!ydud^gkfg_eec`\VRJC;
ytmh`g_^^QJD>E#<C=>!z#qn_jiff^ba]XSLHC:
}pigff^[\JHC#?##?!t#oiahhfd]^[VOLGD?
}mgidc\VYH!r#kj`jibaUXUPLJ
}ljm`a!u#ilbljc^
36 36 -22.3 1.9 0 1 0 0 0 0 0 0 -0.01
wz|~}zz}}y~zzwwvxxqtsspnmkhfa^ZVPHB;
@HG&JlMGOqSHWWXZY3\#]U`4aFc&cQd<d[e+f/fNflh%h^iZiyjak5l>mBmnnBod

bbcbcb]]bbcbcb]]ffeeefii
zwxologbg_\\aSXZQRZVRURLANRSNINJ!######a#gR^]_^b]ZVWVRLC
zwxololhlda^cJY[TU]ZUYVQEQNNIEMJ!######b#hXdaa`d`]ZSRQH?
wyznolgcd`_]Y[]VUSVWTWWKFIFA???;!######_#gXcccec`[YRMG<
wxzrnkgf_b^\U[\XQUQTTPRGG>@>;!######jZgXfeedb_ZVOG@
vuvmm`bb[^]VUCDLDKJHK<D:=!ygu#dekhfcfcc`]XRLD>
ztp#adWOZWTN#H>EDD@?C>?!z#qekgjiedb`^YTLGE<
}omXfeS#YUKGAGAA#?!s#oahghgcc^ZVPMGCA
}mkbfaV#XK!r#k_jekf`_XUPNJ
}lniZ_!u#i`lhmf^\
38 38 -24.5 0.85 0 1 0 0 0 0 0 0 0.08
sx|~~}zxvuyxtqnmpmjhhffba`_\ZWUSQMGA
J*KhMKNPOmQ|RxTMU#V.VTVzX]^[_P`ma=bacndUfJg>hji/iOivjvkhl<lvmho0

dddddd`Zdddddd`Zcffeeegn
ktuzwpqlglhghcgicebc_c^`[L^`]`_[!S#########^aaW[[efedcb[P
ksuzvpqmhkgfheijefdc^cde_#bdafda!S#########]bcZ^[ghkjhibW
lnryvoookjfljjijfkjhdfeg\cfffjaj!Y#########[df]__lmopoph\
mouwunnmmciogliigihigfbhbiedkgbl!\ZT#######`ciagemonppoi]
gsqztnrjmhgjgeeha`d]_cbeacbcgf]\!YUZM#####^f`ghgjklkmljdW
gqu{rpqiophicedg^d_Z[aZda^bcadU_!Z^^###_#g_dbfhijklihgf_S
gsuzrotionhmefch\f`\ab_b``^``_X]!Y\_###f#g`ebfhhkkkiged\P
guvzpppkmnglcddi]d^]`a^b`_]^`^Z^!^[a###d#caebfigkjkgfdbZ
ess|nmohjkgh^adg]a]\]_^`##\\]^!d]]###c#b^d`cgeihifdb`
40 40 -24.5 0.86 0 1 0 0 0 0 0 0 0.08
sx|~~}zxuuyxtqnmpmjigffba`_\YWUSPLG@
H}J^LBMFNdPsQnSBSuU%UKUoWS]Q^E_c`2aWbdcJe?f4g_h%hDhlilj]k7kkl]n&

dddddd`Zdddddd`Zcffeeegn
ktuzvpqlfkgfgcgibebc_c^`[K]`\`_[!S#########]aaV\\efedcb[O
ksuzvpqmhkffheijdfcc_cdf_#adafda!S#########]bcZ_\ghkjhibU
lnryvoookjfljjijfljhdgfg\dfeejaj!Y#########[df]__lmopoph[
mouwumommcioclijfiiigfbhbiedjgbl!\ZT#######gcibgfmonppoi\
grr{tnqjmhgjgedhbad]_dbdacbcee]\!YUZM#####_f`ghgjklkmljcV
gpu{rprhopgjcedg]d_][aZda^bc`dU_!Z^_R##a#fadbfhijkliige^R
fsuzsothonhmefch]f`]ab_b``^`_^X]!Y\_S##h#fbdbfhhkkkhged\O
fuvzqopkmnfldddi^d^^`a^b`_]^_^Z^!^[bV##f#abdbfigkjkggdbZ
esr|plogjkfh_adg^b]^]_^`##\[#^!d]]###e#a`d_cgeihhfdb`
41 41 -24.9 2.46 0 1 0 0 0 0 0 0 -0.01
twz|~}zyz{{xwxxwwvtttrqoligec^ZXUOI?
8T>RC]GPI$JMN,PuQkR:U}VvXb\a^&_X`Aa-a]bncNfWg'g^gyhIipj2j{kBl,lX

eeeeeeeeeeeeeeeeeeeeeeee
Wntt{tlsmligj`Z]][S\URRPPWEMQGPL!########jcdge^\\]\[WTSLB
Wots{wpnjhjhj`X\\ZQZTPQONP@GNCLH!########fdcfd^Z[\[USPNG=
Uqytzpnmljhgh]R_\ZPYVNLNMNHIIAFC!########gfchfdY]]YTOKJ@
T`}sslokfdXb\Z\YUWVSVE#FIJBEA?B@!#####df\igghec_\YVPJFD:
WZ}ppkpgcc]^ZXZTUSM#IA>;DA=<:#;![R`QPhjgggeed`\XTQKE@=
UU}pmilffbW`ZVWKNLKEG##;=<!^#\#Ugjgfhaba]XRNLF?;
VV|wgjid^]^_[UNFLGACF!]#]#Mimgijca^YVOKIC>
ZVz{cdlb_]X]TNH!Z#^#Jhldfia]ZTQK
Y#s}`fdb^[#Y!##]##fncdg[
42 42 -24.9 2.33 0 1 0 0 0 0 0 0 -0.01
uwz}~}zz{{{xwxxwwuuttrqolihfc^ZYVPJ@
9/>FC`GPH~JHN*PqQiR:U}VvXb\_^&_X`Ba7a]bncNetfWg'g^gyhIhzipj2j{l,

eeeeeeeeeeeeeeeeeeeeeeee
Xlut{sprmmjgjaXVXYQ\TUSUTUWT#JNN!########edaff]`\^[UXTTNC
Xmvt{smnjhkgibWUYYOZSSQSSQRO<ELK!########adaff^`[\ZPUQOH=
Wnztyonllkigf_SZ#YRYV#DPPOQLGGGE!########df`hgcb\][PQMJB
Ug}srlpjfhbeW]]NPWVTUH>EFGG<@C>@!#####eXfch`hfbb\ZWRLHE<
WY}opjoged`^XZZPSRLGGC?A;B?==:![#`ISgkhegdfe`^YURLGB=
UR}plilfgb``YXV=JKIHF?#<#;!`#\#Sdkhdh`ca]ZSOLGB<
WT|xgjiaa`c_ZWM#IH>FE!_#\#Temjekbb_YXPMIE?
ZTz|cdl]a_a^QQ!\#\#Qelicj`^[URKH
Y#s}`fi__^]Y!V#[##dlj_hZW
43 43 -27.7 2.27 0 1 0 0 0 0 0 0 0.09
wz|}~}|||{yxxxusrrrpmjmjhgca\XVQNLE:
9aC_HkJ-MlO9PpQdR.T)X:XzYe[1\n^u_E`Kb/c<ctdce5eXf{gMh&hJhsi9j1lg

eeeeeeeeeeeeeeeeeeeeeeee
_utmnzslpnrjihga]_TT\]TUUWXXQROR!#########jpggjff^\W]^_UK
bxxqjvqkmoriigg`]_UT\\TTURRTKMLM!#########jpghjff^\SZ[XQF
dxyrsuoklkmjkkd^a_\PYXRQUTSUHPKD!#########fmjkkgea]TXXUK@
\ywnvqmilggkige`c_VXSURMJLB#LIDC!]##gLf^#cqnimkig`\XUTQH=
Vuvvttnmklh^i_aZW\QQPQLGJAE#FE@!eeitXfjpgpmlkjic^XTPOKB;
#vwutqmjhcf^e\aXGXPMDLFEDCB=BC!djhw_iknjmkjgfd^YTPLJF@=
Wxruroid]jb^cZYTMTGKCKCB!cegy`hikkkihfcaZUOLHFDB
gwqwqrge]ld]cXZT#U!ecfxanknikkgeb`XSO
iununqa^#e^!ib`|akeligfb_
44 44 -27.7 2.18 0 1 0 0 0 0 0 0 0.09
wz|}~}|||zywxwtsrrqplkmjhgca[XWQOLD;
9QChHmJ+MjO9PqQbR-T'X9XzYe[2\n^u_E`Ja:avc<ctd\e5eXf{gMh&hJhsi9j1

eeeeeeeeeeeeeeeeeeeeeeee
^utnozslonqiifh\Z_a[T]]WXRNRTNQN!#########bqmgiie^UZ]^]WN
axxrkuqkmnqhifg[Y_a[S]]VXRILQHMK!#########`rmhhie_VZX[ZQJ
cxxsttokkkhikkcY`^[]?[ZWWNEIQBNJ!#########alokkifbZ[XXVNC
\yvnvqmikg#hhhd`b^W\VUOM>DHDFKFB!Z##l#af#Uqommljga^YUURI?
Wuvvtuomjli`i`_XYZRWPRNB#H=FBDC:!dgZroggngonkljid^ZUQPLD<
#vwusqnkife_d^`WTW#SLLJB?AAAA?@!bi_utiklclljhed`ZUQMJGA>
Zxruqpkhdjb_b\XTSRFKJIJ!cd_wvgkkbkjhgda^UQLIGEC
gwrwqrjgcmd]c[ZSPS!fb^uujonajkhfb`]TP
iunumqfeac]!ib#yxgkl_hfb_
45 45 -27.7 2.08 0 1 0 0 0 0 0 0 0.09
wz|~~}|||yywxwtsrsqollmjigc`[YWQPME;
9VCaHjJ*MnO8PqQdR-T(U)X9XzYf[1\n^v_E`Ja:avc<ctd@d[e5eXf{gMh&hJhs

eeeeeeeeeeeeeeeeeeeeeeee
_vumnyslonoqjieg\]_b[W]U]VVQMTUQ!#########_kmeije]SZ\]^YP
byyqkuoiklnqiidf[^^b[W]V]VVPGOQI!#########\jmgiie^S[XZZSL
axyrtuoklkjjjkid\b^^\Y[WYWRG?KP?!#########adojlhfbV\YXVPF
\yvqvrmi#kcdkkhebd^^\ZYXVVP#BHCJ!^Ybnc#g#_qomgljh`Z[VUSLB
#uqvtuomdlii\haa\]ZXWSROL#JG;I@C!bg]iwbgejollljie^[VRPMG>
#vlusqlggfgd_c^`XXVQRNJCH?H=@D?=!bf#izmlgllijied`ZVQNKHC>
\xluqphc[jba_b[ZUUQPKKGDI#D!cb#jzjlfkkiigdb^VSNJGFDB
hwlwqse_Tlac_c[[TUS!fb#iykojljjjfca^TQM
iufunq^##c!ic#k|ekejgec_
46 46 -27.8 1.98 0 1 0 0 0 0 0 0 0.09
wz|~~}|||yyxxvtsrsqokmmjigc`[YWRQME<
9zChHmJ,MqO9PqQcR,T(X9XzYf[2\m^u_E`J`{a;avc;ctd@d[e5eXeqfpg6h&hI

eeeeeeeeeeeeeeeeeeeeeeee
`vunnysloerjhcha]`^a[X]U]TSSQSTU!#########Yqo[jie\XZ\]^\S
cyxpjvoikeqihag`\^_a[X]V]UTTQOOR!#########Upo[kif^Y[XZ[VN
fxyqttolliljjgf_b^_Z\[[XYTRTIOLP!#########TlnYoigb[\YXWSI
^ytqvrm##mhkkgecd^`\[WROKTPS?ND!V_#arcgT_qnnalkhb`YWUSOD
#uuvtulkelhPg^bZXX[WVOOJFLIKDKH>!ah_hu#fioonlmkif_\URPNI@
#vvusplihfe_b]`YUTTOQMD#CHFI=CB=!ae`ey#iolkljigdb[XQNKID?
]xqupphe_kb^aY[UQKSOJJC#FDCE!ba[cy#inkjjihfb`VTMKHFDC
hwqwpredZld]bZ[VSQQ!ebYby#nplikjgea^USM
julumq]`#c!hd#^|#kijgeda]
47 47 -27.9 1.9 0 1 0 0 0 0 0 0 0.08
x{}~~}||{yxxxutsssqnknljifd`\ZXRRNE<
9YBNCfHnJ*MkO:PqQcR-T)X8XzYf[2\m]H^v_E`J`{a;avc;ctd@d[e5eXeqg5h&

eeeeeeeeeeeeeeeeeeeeeeee
`rtunpyrlonrjhhhe`[c_a\S[S\TSRSR!##########hpfgifT]Z^]^]U
buwxqlvpiknqiigfc_[b`a\R\S\TSSNL!##########gogihfU_[ZZ[WP
dsvyrusokklljkld\^bba]_DUOWSQTKG!##########cmjkkgZb\ZXWTK
]qxvpvrmjlj#ehfd^abba^]VRRTSORM=!####o#f_#eqnnmkj``[WUTPG
RntvvttnmjjiXi]`NSP[YUSONJPJFIJG!`cYit#gkpfolljiha]VSPNJB
#jvwuspmjiee_d]_XWPXPBLL?FLGEGA@!`_Vgx#ikmfmjhgec]XROLIE@
^ixruqpigdjc_cWZTT#TRKDJ#EKBBD!b^Vgy#jklekigfcaXUNKHFED
hhvswqrhfdld]cZZXT#TP!ebTey#nkndkjgea`WSN
jdunumpdcaa!gd#_|#kdkcfd`]
48 48 -27.9 1.8 0 1 0 0 0 0 0 0 0.08
x{}~~|||{yxxxutssrqnknljifd`\ZXSRNF=
BdCfHmJ,MoO:PpQbR-T)X9XzYf[2\n^]^v_E`Ja;avc;ctd[e5eXeqfpg5h&hIhs

eeeeeeeeeeeeeeeeeeeeeeee
stvnqyrkomqhhfhZ#Y_`ZS\]VUURQRTN!ZP########_qmghid]R]\]_V
vwxpovojkmpgiffZ#X_a[R]]WVVRLMSG!]S########_pnihie_TZYZYR
twxqtsnklkchkkdTKa^[]JZYWVVKFIPB!]T########clokkifbX[YWUM
twvqvsmjjjahhfb#`a^U[VTOJ#MFKDFK!\P#WmVgg##qommljg`^XTTQH
otwvttomjji\h_`U#TYRWNPL##@GIGBB!`bCdqohiognnkkihc]YTQOKC
jvwuspnjhgd`c^_PVUV#QKKJC#CA>>@>!__Q`vthllbkkjgec_YTPLIGA
kxruqpjhdkc_cZYQSQR#LJHI!c^Pawuhllbkjhfca^UQLIGED
ivsvpsihclc\c\Y#SPR!jbS^vujon`jkheb`\SP
euotmqed``!ld##zxfkk]fea^
49 49 -27.8 1.71 0 1 0 0 0 0 0 0 0.08
x{}~~|||zywxwttrsrpmlnljifd_\[XTSOF>
?CBLCfHqJ*MmO8PqQbR.T)U&X>XzYfZG[2\m]H^]^v_E`J`{a;avb=c;ctd\e5eX

eeeeeeeeeeeeeeeeeeeeeeee
hruvopyrkomnqjhheigc_ab_`ZYX\]VV!C##########llUga_XUZ]]]Y
juvxqnvojllmpihjegfb^ab``[[X]]VV!E##########jmUg`^YW[ZZZT
gswxrusnkmkjgjjkjfebaeba]^][[YWS!E##########doWka`[Z\YWVP
aqxvqvsmj#legkkffc\#bd]]][TWRL#O!\P##lo#g##qolaljg__ZVTRK
cmtsvtuljfjihXhV`aTSXZXUVVKQPH#I!_K#Wiwmgionklkihd^ZURNLF
`kvkusqlhfgfb`b^^_YOXXUKQPLLII@G!_O##hzlieklijgec`YUQMJGB
_lxluqqfbWkba_bXY[XQUURNOLJJGH#D!cR##hykkelkiigda^USMJGFE
cjvmvqscaRlba]bU\ZX#TUR!jS##hzjnhljjifc_]SQ
egudtnq###`##[!l###k|ekajfdc^[
50 50 -27.7 1.63 0 1 0 0 0 0 0 0 0.08
w{}~}|||yywxvtsrsrpmmnljifd_\[WTSOF>
?EBRChHtJ'MmO:PqQcR.S4T*U'X>XzYfZG[2\n]H^]^v_E`J`{a;avcPctd@d[e5

eeeeeeeeeeeeeeeeeeeeeeee
isuvomyrknfmnriggeigb_ab_a[Y\U\S!H###########oVhd_[X\]\]\
juvxqlvojkelmqihiegeb^ab^`[Y]W\T!I###########nWhe^_Y][ZZW
eqxxqusnkkjjijjjijgbaaeb`Y]TVJHS!S##########\nUkh`b`]ZXVR
atvurvsmkknokikk\ec[[bc]`\YWRQMR!\###fsQg#c#dnelkgb_ZWTRN
bntvvstlmjkjih#g_^bW\YWXYVVRNFAI!_###gughoobkkljhe^[USOMH
`jvtuspljhiheb_`a^_YVXWSSPNLC#FG!_M##eydimk`jjiec`ZWQNJHD
`lxpvqpfgcfk_a]a\V\XWVTQSNJL##E!dO##dy\jnl`jihea_VTNJHGE
cjvqvprdfcfk^bY`XZZXSUUQP!kT##az]mok_jjhd_]URN
efujtmp]cab`!l###^|#khj\ec`\
51 51 -27.7 1.58 0 1 0 0 0 0 0 0 0.08
w{}~}|||yyxxutsssrolnmkjhec^\[VUSNE<
?7BWCeGWHtJ+MkO:PrQcR-S4T+U%V,X?XzYfZG[2\n]H^]^v_E`J`za;avcPctd[

eeeeeeeeeeeeeeeeeeeeeeee
hrurunnxrknfmmlqjgighfa]_c_a\U[\!I###########kf?heU]]^\]]
itvtwomvojjelkipiikgfb`Z^a_`\R[[!J###########mhLifU_][YZX
itwtvpusnkkkjfXjkjkld][]bba]_RTU!S######[###Ymj_kg[a]ZXVS
bsvusrusnkknokjadkgibZR``_^XRWRS!\#####Qgbe##knfkje`[WTSN
cottwvstnmjkkjdhRh_^aSVP#ZWTSQLN!`P##jcUhkp`ejkihg`\VSOMI
`kvyvuspmjhiigab_ca^]WPWRVOJFLAL!_P##haShkk_ciiddb[WRNKHE
`mxyqvqphhcflecc^d\UZUSS#URKEL#J!dR##h^Qklm_fhgec`XTOKHGF
dkvzrvpsggcfldfaYbVYXVOTPS!kX##c_Rmkm^eggd`^VRN
ehu|ktmpcc`ab^Z##Z!l[##__#kdjY`b`\Y
52 52 -27.6 1.49 0 1 0 0 0 0 0 0 0.08
w{}~}||{yxxwussssrnknmkjhec^\\WVTOF=
9Q?<BQCiGSHtJ&MnO:PqQcR.S4T*U%V,X>XzYfZG[2\n]K^$^]^v_E`Ja;avcPct

eeeeeeeeeeeeeeeeeeeeeeee
Zisustpoxrlmimnmqhghfhfcb_`_`[U[!########b####m[gRe]_Z]]\
\itvuvrnvpjiglllogikgfdbb_a^`[R[!########b####n]hSd_`[ZYY
\frwturusnljkjij]ijkkddbbbd^Y]QW!#######[^###Zn#kTfb_[YVT
\bsvussutnlknokkehkgg`ce`dd]LZVU!P#####Qggc##flgkag`]XTSO
]bnutwvstomjihhbi[h\^a`a_][XQVPP!]###deVjhpgkkjjhbb\XTPMJ
]`iwyvtspmihhhea``b_^\\]YZZT#OKJ![###bdThjkdhiifd[_WTOLHF
d`jxyqvqpigc_lbcc_cWXZ[ZYXVS#LKH!\###bbVilmdjihfcZ]TRLIGG
jehvzrvprhfbakaf`ZaO[WZYUVVQ!d###]`UimmcihgeaW[RO
lfdu|ktmpdb`^^Z###Z!d###Y^#fkj`dca]Z
53 53 -27.7 1.42 0 1 0 0 0 0 0 0 0.08
w{}~}||zyxxwtsssrqnlomkkheb^]\WVTOG=
9d?8@gBVCfGSHrJ)MlO:PpQcR.S4T+U&V,X>XzYgZG[2\n]d^$^]^v_E`Ja;avct

eeeeeeeeeeeeeeeeeeeeeeee
Zapruttonxrkngmmmqihheif\b]]^aZ[!#############l#gae]_\]\]
\aqruvvqnvojjellkpiijfhe]b]_^a[[!#############m#h`e``]ZYZ
\^lpxtvpvrnljkkigckjjjgcba`c^]]V!########\####nSk`gb`\YWU
]^gpwustutnlknokkhjkfeece`bb[]YS!R####_#[g#f#elekeg`_YUSP
S_boutwvttljjkiichWgY_bY\QWWXUVO!`K##ZhUfiioeikkhgc]ZTQMK
U^_lwyuusplghiiebaaa^^\PX#WXRQMH!_N##XfSdjdkchjgdb_XUPLIG
a_^mxyqvqqdadelbcc_bWX[JTOUSSOLG!cR##VfQemglehhgda^USNJHG
ebbkvzqvpsb`cfkae`[aS[X#U#STP!jX##UbPamgkcggeb^\SQ
hdchu|ktnq\Yaa`X##ZZ!kZ###`#]kbi_ca][
57 57 -28.9 3.91 0 1 0 0 0 0 0 0 0.13
puuvxxy}~}{{zy{zyxwwvvtqnlifc_ZWQKD=
ACD/E5IoJ0L}MMSvT6T[U3W?Yv[\\L\j]v_:`/`oatbuc@eMf6g`h+hIhriCimj>

eeeeeeeeeeeeeeeeeeeeeeee
oprihiih\glihijkhlkjkeel\lrtvurl!###########eV##]#b#cpr#n
mprkjlhheeebndjiilikh#_hlkqssqpl!]`Q######Xiiibfjmokorrsm
nnpljomkhe[fmirhhiijhf^diehplgjg!Z`ea##_f`ojlkhimpospqqvk
cdgqmnqchbikqmqljjibdcdakkmng`hb!WWYW##df_ljlmilmsqqnpstk
]acnkpmbiajkokpmjpgkifnhkijjeNa[!UUWS##_ebmmklikkorttstnb
Z\aihkdL]\faujurkrkkjdi_cfbbbYZS!TQRL##^a`mghgbfmquurpogY
XX]hhm\_bdlevhsp[olil_jccaa\_PWM!XNNI##]a_neeiilqrutsplcU
VY[bciYPgeo^uirqhqibj\ib`^\U\#P!cQQL##Z_^iflpmlrtvtrmg]U
`]dcdoeadakcsiptjpifl_h#]\W#Y!r`aZ##\b_olmmmmsrutqmieb
59 59 -27.1 1.93 0 1 0 0 0 0 0 0 0.12
msssuvww}~}||{yzzyxxwusqpmifc_ZUPJC=
@wC]DfI'IFIfK_LVM%SkVtYN[9\$\C]O]u^n_b`GaLbMbpeiflg8gWg}hAhei0iJ

eeeeeeeeeeeeeeeeeeeeeeee
nosm#dhfglighglcgjkik_a#lmquuvkq!###########bg#g]###cos#p
koqjefjjkfZnelkkiljfh#`lmlpsutnp!ZM########Rggiigldlnpris
lnnfbgjlhkcigpff[cbjfc_jmoputqnn!X]b####bQ#hihhfikmooprrs
edfhhjgmmbgolpkiakjjfghk`lmnnlmk!SSX\O#Od#[eihjiipqrqqsvp
[^agjkgklfjroromkkjjgckjiijjdede!QRUUI#Lb#^giilkkrttsrsqh
W[^acfglg`jtnsqlnoilgdkggfbaJ\`^!POQQD#J`#_ejhmkmrtusqqna
WY]acfijc\evjtrilplmidgbbe\Y#X\Z!QMONA#I_#_dhjmkmpsutqok\
UUY`chln`Zctitp`nolhjaib_aXWTWTY!UJKJ##I_#_gjkolnquutqmhW
###_agnoc`_tirpklq_ijfi`#^!\######^#biknqnnttvsojc
88 88 -27 1.36 0 1 0 0 0 0 0 0 0.01
Zelpuuyzzzyz|{|}~}|{yxvurpmjfb]YTMF>
#g%R+*-(>.F0LyPcSWT}UMWjX9XTYb

eeeeeeeeeeeeeeeeeeeeeeee
\^_etwff#RE###<!#######cf_#lswhwtqnf`RLA
XVZ^ra#`#PN!#####S\^ck#oswxtvqlg`UI>
SUYYkqedRVS!####LY[ZajfqqvwwvrnjdYL?
NVTViggf]XQ!####RWY]aiiptuwxuppjf\N@
JWOTggibXWN!####RW\`ehkptuvxvqpmh\M>
NWQTcld`RSJ!####SV\]dhkqsvwxuqolf[L;
PVRUen`aPSN!####SY[\cgkptvwwvqokf[K:
MXTVgl]cTTM!####VY\^chlpsuwxvrpleZH
#W##ek^`!#####Z[\cilpsvwwvqojcW
)",
