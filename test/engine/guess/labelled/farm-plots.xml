<?label record="/exploitations/exploitation/terres/bloc/parcelles/parcelle" also="/exploitations/exploitation/terres/bloc"?>
<exploitations>
 <exploitation numero="57700" annee="2025">
  <demandeur><nom>Vale larch</nom><siret>CO-86550</siret><grade>elder</grade><visible>true</visible><status>maple</status></demandeur>
  <terres>
   <bloc numero="1">
    <commune>UP-20850</commune>
    <contour>aCfD/59aE5Bg1C/7d+G2fAdCfEFgB79cfah06ABC6693+dG+ecECh31Ch38B35D20G228GbbehFh5aC3B3d03F0f7F8hdEcb7/hEDHCHcf81AD6bFGa2/25Fb5BH9g8He0aG22cE/0DC7e5ED+B6eG++efCcD3HhG/fFc/ea619D/692d5D4454+Ec1841b/1c3Efde70e5CChG6CDaEd+h47fCC</contour>
    <parcelles>
     <parcelle>
      <descriptif numero="1"><culture>kelp</culture><visible>false</visible><limit>365</limit><format>hazel</format><zone>pond</zone></descriptif>
      <contour>d7BHb3025a12ha/9eC8D71cGBeBHBgEf2gF1CCHBgeGG0B3e8H819f5EcEgedcC8FF43eA2790Ee3dG3C5G6GGAfe//GD44Hed2g6F53HD7HfABg27DgaDh6aaHga56D+127d/fH0aeD/8c999+cba47+gB9G125ech+AEAc+/ACaeAgf32g93+BcCf92h+50e1/+27bGCg0gD1B+0he+H650e+A</contour>
      <surface>8.078</surface>
     </parcelle>
     <parcelle>
      <descriptif numero="2"><culture>kiln</culture><visible>false</visible><limit>235</limit><format>heath</format><zone>pond</zone></descriptif>
      <contour>9CH0B3gCbd++a/FE3B3059C43B8D7aH3HD08BafB/7Edf8c1D5/356fDbf2eA4ggB5a7d3cd343baD6gfh1cd0D//6h8Gf9d35EgC571A45649d9FAde7ceAb5cGC4G+B9G243edf6592e8CAC/a9h42390HFCFEEHAah5A7deDg5aFbCb5C2aFGAde20a2d+0DBeE52ecd8f4e/d/72DAbCDaG6</contour>
      <surface>66.590</surface>
     </parcelle>
    </parcelles>
   </bloc>
   <bloc numero="2">
    <commune>UP-20857</commune>
    <contour>b4gBHg4gGaHBhd/4e92aCFc7d2FbACeD6a4Df6b++830bc3a348GEgeD3+Be+/heF13eDd91ac+c1/hdEb17BFDHeH34263+4H5+HH3323GGHaff1+e331+/28fC/84e8eb3B6cGD7D7A8Ha0+Ch1C3E/dD9AEdcDfCA/6a0Bgd+hF32fHe4F46D80H8/d/hfh/g6eD098b22FF85g7f13FgFC83</contour>
    <parcelles>
     <parcelle>
      <descriptif numero="1"><culture>kelp</culture><visible>false</visible><limit>144</limit><format>heath</format><zone>orchard</zone></descriptif>
      <contour>BH+ECaAdFAeHgF9+Baf047Ch809g6FhEbD18b18h/7ghcgfGD58e94C4bg1463gga9BeEH9dD8d98f/F58h1bE4928d+42FHC97e5EF6A44C914H21a79a67e8c5Bb/33/F28d0dbhgaD7D5+9fE7C5780Hh5h7G/H89+HDC3150810ceG0Ed961fb5f+Ca3G2fA+6885ED17630+ea3g9A5+0+A</contour>
      <surface>15.532</surface>
     </parcelle>
     <parcelle>
      <descriptif numero="2"><culture>kiln</culture><visible>false</visible><limit>111</limit><format>heath</format><zone>orchard</zone></descriptif>
      <contour>6946eF084DC28B2988//6H7+b9eGEbha8dg58b/Hc+d5B12B6bhC0GH1G301g9Ed4abFAD5fDHgBEFGGAeD/H98A58Ga28d6g7ceH36Cb7/bbbd4ff63a21c6C3CBh56864c72ehCDEfC9DDh6dg6e7dg23hc0++aHeg/3DAEc0/77a8DHbGAFAFG2/EHd/8g698/5ehc4H0e86D96h76aD1gh48</contour>
      <surface>34.024</surface>
     </parcelle>
    </parcelles>
   </bloc>
   <bloc numero="3">
    <commune>UP-20864</commune>
    <contour>DegcEG3C+H4aBD93d3eADAFDCAa4g8GHD35h8+fDDEggFFB5a/7Ff3a+92G0Dghd0gA7FFge/GCfd5fhDE3FHeE85dE3GF5c929/46BcFc0CH6ff70e11F57CAB24daCB2HD/A5E+bdeeEH6AB1gAgGHgd64/8a4f4dFBhDh009Gcd/fFc3+DD308ahDcc8b/5H81D1DaE+71GecBeH/0H6b5013</contour>
    <parcelles>
     <parcelle>
      <descriptif numero="1"><culture>kiln</culture><visible>false</visible><limit>34</limit><format>heath</format><zone>orchard</zone></descriptif>
      <contour>0e1H8f38Hcb4gAD2D+DeeD26C9e71+hGGGdAddEgADD+aA/a53D5560H9CDab+h4c+/8/a1b9/E97bhg4dh2aBFDFa9Ah+046+c0A6fe64a1Df1h2EE9Eag3g57febD5bg1FEEhDe+3065CE7Fg+DcHCbgH5Fhaadb0EhhdBdB27hCF0f+c7aghHf08G454c32F3/g1/A02d9b810a/03A4FACEH</contour>
      <surface>19.110</surface>
     </parcelle>
     <parcelle>
      <descriptif numero="2"><culture>kiln</culture><visible>false</visible><limit>105</limit><format>heath</format><zone>pond</zone></descriptif>
      <contour>EGG20B57d66D5DA4D29bh9C746F95a4ECE96559E58Gf6G5DgE35hf//63+e1F82b8Bb1A29aDHd8AGHH+1fDg553BC0G7e857d1GfCCe38bG39fgFEb35+8f57A1ChFh42F1E9hgeb6bFE7aA5FcaB2E56d3g7h9A300+ga7aFDge2+e/dc3cAb/7FGCCCg8+3BF8C/eGED+8FHF63E469dF3D2</contour>
      <surface>22.459</surface>
     </parcelle>
    </parcelles>
   </bloc>
   <bloc numero="4">
    <commune>UP-20871</commune>
    <contour>18H90f4/aCH7BcA04eF9b7GAG372E54H2F9bFd205dga0EAD17+efgeAeFDD+GEdf4dbeeEd5Hd854+aACc16+FCH5BDc5884Chg3C0A//d1++dGbD2FCAa2E468C511F2HEHEDG8H6/CHD50FdE+29C+A0CGc/GF9A+F/+3F6d9BcEgE9gE2+B1dgbB6F8b21A/12607bHA68+/Ehg58hEcBH8A</contour>
    <parcelles>
     <parcelle>
      <descriptif numero="1"><culture>kelp</culture><visible>true</visible><limit>151</limit><format>hazel</format><zone>pond</zone></descriptif>
      <contour>6c810gb59gA7C5E9c/g0FHcFaba+F6cE484gcDhe/6264Ab1fc5H4e872gD0C+Dg4Cd71ae4FAc31EBe0cg/F2C7E6EF9CHadc5GD6G7hFbGad2DbhcB6Gd+fGbH4CCbEh1BBbd2ba9D9fH41E53f+0fB/Cc8h+F+/a5fh7feC7EGdgf9D+HCDFFa6+aC12gbf3cbd1g9AG095+1062E2cadbh8E</contour>
      <surface>17.234</surface>
     </parcelle>
     <parcelle>
      <descriptif numero="2"><culture>kelp</culture><visible>true</visible><limit>216</limit><format>heath</format><zone>pond</zone></descriptif>
      <contour>FH8aH1g5dE4cgHHAaHD9f9e8GHCf1CEdFA6f++784/h9H6A1Cd7Dh3g1AEa50523e+b8Gb6G22CaGd48aaeeDAAEH0/bCB6DaEf26dBfG716g356GDcgFebC6dFc36g0cE2d2/f756adafbCe33b10g6hEeAEc0f5Cb34e282hCd3A7D/1CG3/7D8D9c7fehhD6Feh0F9heed/Gd096aF9H8cfab</contour>
      <surface>56.710</surface>
     </parcelle>
    </parcelles>
   </bloc>
   <bloc numero="5">
    <commune>UP-20878</commune>
    <contour>a38cb37/F20CDH/FH3f33h/8dGBC6b0a1+gdgFB4GEGcEC/h804D8/4D21GE9EedCfBbd/Gb1f0d7cC//DcBFc653G7eb+GC+dEBGa0g0fgg2AA1d8/Be/3gH7aHgeC70bH4Ag37D3DB4g+E5eA0DGB1eaahe9aFBHb/EAf6aAGh28/f6gf+eb1He4795e2+e/a3b+ge0Ae1H9g67Ea6A+ea/h0c</contour>
    <parcelles>
     <parcelle>
      <descriptif numero="1"><culture>kelp</culture><visible>false</visible><limit>129</limit><format>hazel</format><zone>orchard</zone></descriptif>
      <contour>1g6CDD39ach7H9EB899a28B/EgBaDDf39GdegBEGD28afF0bh/1h6HD765GD90H44BG0eD1c4+B1E56a+c0E+a3AFc3Bd0H+c6Ef77H08aB21HE02D/9G99ff+HaDA+D+cABbBHe1G9+C9Cbge/8b9//6e5h9860ae9h+e65EhB+8EF/G9E7eF817+F/Baaaeee62eHBeDABCG2H9fE3bg75d4ba</contour>
      <surface>10.713</surface>
     </parcelle>
    </parcelles>
   </bloc>
   <bloc numero="6">
    <commune>UP-20885</commune>
    <contour>d58++C7adEgahhG4fa4B3E4EH9DF65B62FADf77/7b5abEH+GhFaF81g1+FdgCC119bd4fd+B+b8f7F01D/Bd//953F02H585192FFggdAcbHBcd01aB3/F1b0DDHe4eC44g154g+5a1ca2a56339A6+0abE41D7B/H0+00+GA1GD2c9CbDhD5dGa07F04bE6Hc78AG2CE64f7gAfHE7h179ahH9</contour>
    <parcelles>
     <parcelle>
      <descriptif numero="1"><culture>kiln</culture><visible>false</visible><limit>5</limit><format>hazel</format><zone>orchard</zone></descriptif>
      <contour>gh+Fe8B3Dc+8Cc/h8HG57aBf9bh/18b8F8F92/e40D34G2Eb067e2aEc8578E7/02782DB9G8/1HDFd8hD1aa3a+3dBhDfcEg/Hh4E9cHaaHE8BF0Fh2+beFace5e0h3d18+60B8+5DB5B5076b+c5+7766BH7b5cCh/AFgA0dCc8E2b5Eh4ec52dG+b/+BC32e+c6DD+30fH3//0Fd4a7dc03HE</contour>
      <surface>42.671</surface>
     </parcelle>
    </parcelles>
   </bloc>
   <haie>
    <numero>TH-25330</numero><categorie>larch</categorie><type>pond</type>
    <contour>0gb1FG+g1ce9ee2gGC7A5dDh4Cb0ggCBAc64c35/8g12+6dec3aF2/4dDe69GBa0AH2bdC1hfe7abfGa5H7601CcbGH2d9b+5cA/A03hh5a9+HaDb45a4dC3cGHFGce771dAf75355ea8aeh3e7fECF57a4BDd5Ba4d/88FHF5e57b53D3gbAf6A1FCH46bgBaEEF+e6ddH0c2hb3CF4577B6Cf0</contour>
   </haie>
   <haie>
    <numero>TH-25337</numero><categorie>kiln</categorie><type>pond</type>
    <contour>9e6E/g0A8gbA/A/gD/fCAHf9g7ba5eAeaHACBE9e/FBf0Cd/3+++2eGCG9GHFFgHhe5E81D0Gef9Hd17fH0CcDF0ggGEG11+a6C1853dfC2hEb+7B8hDb8A05e6527b8GF3CCb6a77c/FGh/bgDFF8/5GaDFaf+//7H18+D9dba15a71daE0HdG/g+B+120dAfg31DdF817Gh/4A36fBDh/++40C</contour>
   </haie>
   <haie>
    <numero>TH-25344</numero><categorie>kiln</categorie><type>orchard</type>
    <contour>ACGCC7G+gGFeBc672eD06ef/1/+Hc18ccDDHDE69aD4E9a+HF+d7fc7fgGBdgA4g531F9BED25696hhF3hD5g/0cF7/ebAgBD1ecGcFD4GGD6ea2DD0f+5C0hEcdb0C992Ae5C+aBG57+5adbAE27b3h++e10Be9d2GAb6DFHF8+egC8+0Bc5eBhD4F250FgfH662C5+C4Ea+0deH1h6289fD6/c</contour>
   </haie>
   <haie>
    <numero>TH-25351</numero><categorie>kiln</categorie><type>pond</type>
    <contour>9hCHFC+7/+1AaGff63fg26G2f6hBD3ga9Ced/HcCCh5EFHFd0Ah4c59GAd8bE+gC3e7d6c+E6203CBgE5+bD8724Gbbd7+BBHDhGG3C33+ebB0fdh6B2g0aHeehB5DcHcha+fAEC5cg+dcaDdhB8BbH67AB9/a10cFG0542eGF777bAehGaHfgf+/B6B1ga6hhha0+0DE1dcf+f9fE9H79g1ae38</contour>
   </haie>
   <haie>
    <numero>TH-25358</numero><categorie>larch</categorie><type>orchard</type>
    <contour>HdGe/H4E/efgd1DhB3bfdahag1aeD5HA10hAfa6c645G8h05cc+2DcDgHB6e74DedhE3aHb86gC79e3c3+C3922a7/b66EeFfe70ABH+3f1b1HBg75H2b8271Egc/gECBF+F8gDde/AG7B9Ch3//h8ge700F5b2/2aB4gD067/C2CgE31D3gh809DHADe/C3/e1e4d5HdAd4AEg5BfH42hh6Bfa9</contour>
   </haie>
   <haie>
    <numero>TH-25365</numero><categorie>larch</categorie><type>orchard</type>
    <contour>525a+9+E9aD2dgC9GC000/bG/6De4g9E8HD7B+b63GAg73f4d+aB5+9Bc1Bga0/Hb4b3A10c9gGHd8edgE4EH903h20d+1f1Hcgef8AfeADcDd47Bcg9G77+3H2730/41aC91B+hga8F87HA6+4a2/0EB3fA46F8dEB2cEBhddC4892c38h472HBGd4/9g5He3Dch5bgH954FbD77f+BDBg945Dh</contour>
   </haie>
   <haie>
    <numero>TH-25372</numero><categorie>kiln</categorie><type>orchard</type>
    <contour>cF0E40A/D/8cbE2CHHe/48Hehcdf6Hb+AfbG9g019HHa9/86G/5+bGC5HB48daccF2a6B+E379a/E++/2B51610/e0/6AbBc0200dfAaGgehA+5DC139ggA2Af/ga7/D/ADB/fe+82874e917eFEgD/1Ac9b3fCeDH58C36fdGc22f5a9e00AG5h55A8E0E4C3A+56e3hab5d6FCBA2/E5ACC+ae</contour>
   </haie>
   <haie>
    <numero>TH-25379</numero><categorie>larch</categorie><type>pond</type>
    <contour>g0Fhf8A01cD4gfH9FE8BDga8DFCdbDBh6ddg1g8+e+ghD37d+973f6750G37FdFdbfdbaB/5+5eG/8EHG483AceBc6DG/b+135dB4Dcgb6BH2DHD/BhbE6faG71a3+CFD0gbg+FaEHh57ggeegAF03b6e4Hf5dEA2dB136h71ccF/79G0hdahGEd+C8agB5fH2a2H5B346/CGFA5c04B9gEcC6h3</contour>
   </haie>
  </terres>
 </exploitation>
</exploitations>
