/**
 * Column names of published catalogs and archives that are not the position of their rows. A unit
 * follows its name in brackets.
 */
export const DECOYS = [
  // Gaia, Hipparcos and Tycho
  'source_id ref_epoch ra_error dec_error parallax pmra pmdec pmra_error ra_dec_corr ra_parallax_corr',
  'dec_pmra_corr l b l[deg] b[deg] ecl_lon ecl_lat phot_g_mean_mag bp_rp radial_velocity ag_gspphot',
  'e_RA_ICRS e_DE_ICRS RADEcor pmRA pmDE e_pmRA EpRA-1990 EpDE-1990 RAPlxcor Hpmag B-V r_RAJ2000 n_RAJ2000',
  // SDSS, Pan-STARRS, DES and LSST
  'raErr decErr raDecCorr offsetRa_r offsetDec_r deVRad_r deVAB_g fracDeV_i expRad_r racen deccen',
  'plate fiberid Ar Ag Ai Av A_r a_r extinction_r u g r i z raMeanErr decMeanErr epochMean',
  'fieldRA fieldDec ra_PS_Sigma decl_PS_Sigma raRange declRange muRa_PS muDecl_PS TILERA TILEDEC',
  'DELTA_X DELTA_Y MEAN_DELTA_X STD_FIBER_RA STD_FIBER_DEC FIBER_RA FIBER_DEC PLATE_RA PLATE_DEC',
  // 2MASS, WISE and image logs
  'err_maj err_ang j_m h_m k_m h_msigcom sigra sigdec sigradec dist_opt ra_pm dec_pm cc_flg rd_flg',
  'ra1 dec1 ra2 dec2 ra3 dec3 ra4 dec4 crval1 crval2 ra_min ra_max dec_min dec_max minra maxdec',
  'RA_LL DEC_LL RA_UR DEC_UR corner_ra corner_dec TELRA TELDEC RA_PNT DEC_PNT RA_NOM DEC_NOM',
  'sun_ra sun_dec SUNRA SUNDEC moon_ra moon_dec moonRA moonDec RA_SUN DEC_SUN RA_ZENITH DEC_ZENITH',
  'RA_SCZ DEC_SCZ LAT_GEO LON_GEO GEOLAT GEOLON SITELAT SITELONG lon lat latitude longitude HA airmass',
  // Planets and small bodies
  'a/R* a/Rs aR a_over_r koi_dor Rp/R* pl_ratdor pl_orbsmax pl_imppar pl_projobliq lambda beta',
  'st_rad st_radv sy_pmra sy_pmdec sy_dist raerr1 decerr1 rad radius alpha delta alpha[deg] delta[au]',
  'Delta deldot dRA dDec dRA*cosD d(DEC)/dt RA_3sigma DEC_3sigma RA_rate DEC_rate RA_app DEC_app e q H G',
  // Spectra, galaxies, transients and pulsars
  'H_alpha Halpha H_beta H_delta Hdelta H_alpha_flux Ly_alpha EW_H_alpha alpha_Fe [alpha/Fe] alpha_ox',
  'alpha_m d_alpha D_delta h d m s D_L D4000 Dn4000 L B L_X logL b/a Re R_e PA T DE_flag decay decade',
  'delta_mag delta_t deltaRA deltaDec delta_ra delta_dec ra_off dec_off RAOFFSET oRA oDE DRA DDEC',
  'host_ra host_dec HOSTGAL_RA HOSTGAL_DEC RA_BCG DEC_BCG ra_cluster dec_cluster ranr decnr ra_nn dec_nn',
  'DM RM PMELONG PMELAT POSEPOCH Gl Gb AD AR ad pos position coord_flag sign RAflag Decflag',
  'RA1950 DE1950 RAB1900 DEB1900 X_IMAGE Y_IMAGE THETA_J2000 ERRTHETA_J2000 A_WORLD B_WORLD',
].flatMap((line) => line.split(' '));
